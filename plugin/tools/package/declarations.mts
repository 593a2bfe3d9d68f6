import { runTsc } from '../tsc.mjs';

export function emitDeclarations(): Promise<void> {
  return runTsc('tsconfig.package.json');
}
