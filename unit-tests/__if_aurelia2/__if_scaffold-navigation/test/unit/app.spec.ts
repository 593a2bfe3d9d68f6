import { Aurelia } from 'aurelia';
import { App } from '../../src/app';
import { registrations } from '../../src/registrations';

describe('App', () => {
  it('greets the world on its first route', async () => {
    // The router takes its routes from the root component, so App cannot be staged inside another.
    const aurelia = Aurelia.register(...registrations).app(App);
    await aurelia.start();
    expect(document.querySelector('h1')?.textContent).toBe('Hello, World!');
    await aurelia.stop(true);
  });
});
