// Runs before a project's scripts: aurelia-cli reads its JSON before the kit can, and dies with a stack.
import { reasonOf } from './core/project/problems.ts';
import { listedBrowsers } from './core/project/browsers.ts';
import { checkJsonConfigs } from './core/project/json.ts';

try {
  checkJsonConfigs(process.cwd());
  // So does Babel, over the browserslist, while aurelia-cli loads a task.
  for (const mode of ['development', 'production'] as const)
    listedBrowsers({ root: process.cwd(), mode });
} catch (error) {
  console.error(reasonOf(error));
  process.exitCode = 1;
}
