// A webpack configuration, evaluated for both environments, as its readers get it.
import type { Loose, OldApp } from './old-app.ts';

export interface Webpack {
  app: OldApp;
  production: Loose;
  development: Loose;
  /** Reports a key of the configuration. */
  leave(table: object, key: string, advice: string): void;
}

export const byHand = 'Carry it over by hand if the app needs it.';
