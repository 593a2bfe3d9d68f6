// What an Aurelia 2 view exports besides its markup. Name "aurelia-kit/aurelia2-client" under `types` in tsconfig.json.

declare module '*.html' {
  import type { IContainer, Key, PartialBindableDefinition } from 'aurelia';

  export const name: string;
  export const template: string;
  export const dependencies: Key[];
  export const bindables: Record<string, PartialBindableDefinition>;
  export const aliases: string[] | undefined;
  export const capture: true | undefined;
  export const containerless: true | undefined;
  export const shadowOptions: { mode: 'open' | 'closed' } | undefined;
  export function register(container: IContainer): void;
}
