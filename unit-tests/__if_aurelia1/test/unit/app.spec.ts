import { PLATFORM } from 'aurelia-framework';
import { stage } from './stage';

describe('App', () => {
  it('greets the world', async () => {
    const app = await stage('<app></app>', [PLATFORM.moduleName('app')]);
    const heading = await app.waitForElement('h1');
    expect(heading.textContent).toBe('Hello, World!');
  });
});
