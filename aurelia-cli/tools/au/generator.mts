import { CLIOptions } from 'aurelia-cli';
import { runGenerator } from '../generate/run.mjs';

export function generator(kind: string): () => void {
  return () => runGenerator([kind, ...CLIOptions.instance.args]);
}
