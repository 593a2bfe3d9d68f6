import { TestEnvironment } from 'jest-environment-jsdom';

/** jsdom, with the web APIs that it lacks and Node has. */
export default class extends TestEnvironment {
  override async setup(): Promise<void> {
    await super.setup();
    Object.assign(this.global, {
      fetch,
      Request,
      Response,
      Headers,
      structuredClone,
      TextDecoder,
      TextEncoder,
    });
  }
}
