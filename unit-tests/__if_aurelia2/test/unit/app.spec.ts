import { Aurelia } from 'aurelia';
// @slot app-import
// @slot test-registrations

describe('App', () => {
  it('greets the world', async () => {
    // As the root component, App is started rather than staged inside another.
    const aurelia = Aurelia.register(registrations).app(App);
    await aurelia.start();
    await expect.poll(() => document.querySelector('h1')?.textContent).toBe('Hello, World!');
    await aurelia.stop(true);
  });
});
