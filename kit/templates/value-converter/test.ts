import { stage } from './stage';

describe('the camelName value converter', () => {
  it('turns a value into text', async () => {
    const { element } = await stage('<p>${7 | camelName}</p>');
    expect(element.textContent).toBe('7');
  });
});
