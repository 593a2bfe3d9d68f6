// Runs before a project's scripts: aurelia-cli reads its JSON before the kit can, and dies with a stack.
import { reasonOf } from './core/project/problems.ts';
import { checkJsonConfigs } from './core/project/json.ts';

try {
  checkJsonConfigs(process.cwd());
} catch (error) {
  console.error(reasonOf(error));
  process.exitCode = 1;
}
