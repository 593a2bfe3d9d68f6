// @slot app-import
import { stage } from './stage';

describe('App', () => {
  it('greets the world', async () => {
    const { element } = await stage('<app></app>', [App]);
    await expect.poll(() => element.querySelector('h1')?.textContent).toBe('Hello, World!');
  });
});
