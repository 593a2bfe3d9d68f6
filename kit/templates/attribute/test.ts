import { stage } from './stage';

describe('the kebab-name attribute', () => {
  it('marks its element', async () => {
    const { element } = await stage('<p kebab-name="Hello"></p>');
    expect(element.getAttribute('data-kebab-name')).toBe('Hello');
  });
});
