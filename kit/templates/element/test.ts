import { stage } from './stage';

describe('<kebab-name>', () => {
  it('shows its value', async () => {
    const { element } = await stage('<kebab-name value="Hello"></kebab-name>');
    expect(element.textContent).toContain('Hello');
  });
});
