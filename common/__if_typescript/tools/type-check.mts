import { runTsc } from './tsc.mjs';
// @slot type-check-imports

export async function checkTypes(): Promise<void> {
  // @slot type-check-steps
  await runTsc('tsconfig.json');
}
