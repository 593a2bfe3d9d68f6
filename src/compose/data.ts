import { createRequire } from 'node:module';

/** A JSON file of the skeleton, by its path from dist/. As a module, it is parsed once: do not change it. */
export function loadData<Shape>(path: string): Readonly<Shape> {
  return createRequire(import.meta.url)(path);
}
