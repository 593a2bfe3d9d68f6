import { stage } from './stage';

describe('the camelName binding behavior', () => {
  it('lets the value through', async () => {
    const { element } = await stage('<p>${7 & camelName}</p>');
    expect(element.textContent).toBe('7');
  });
});
