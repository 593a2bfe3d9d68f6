// aurelia-cli exits with 0 when a task or generator does not exist, and has no hook for that. It finds
// one by adding `transpiler.fileExtension` to the name, so a project makes that a path to one file,
// which calls this.
import { readdirSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { running } from '../au/command.ts';
import { isFile } from '../core/project/files.ts';
import { suggest } from '../core/project/suggest.ts';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Makes the calling module stand for the task or generator that was named, or fails. */
export function dispatch(caller: NodeJS.Module): void {
  const project = running.project;
  const { CLIOptions } = project.load<{ CLIOptions: { instance: object } }>(
    'aurelia-cli/lib/cli-options.js',
    'au',
  );
  const kind = 'generatorPath' in CLIOptions.instance ? 'generator' : 'task';
  const [name = '', exportName = 'default'] = process.argv[kind === 'task' ? 2 : 3].split(':');
  const ending = extname(caller.filename);
  const folder = project.path(`aurelia_project/${kind}s`);
  const file = join(folder, name + ending);

  if (!isFile(file)) {
    if (kind === 'task' && name === 'test')
      fail(
        'This project has no test runner. Add one by running create-aurelia-kit here, with --here -s jest.',
      );
    const known = readdirSync(folder)
      .filter((each) => each.endsWith('.json'))
      .map((each) => parse(each).name);
    fail(`There is no ${kind} "${name}". ${suggest(name, known)}`);
  }
  // Tasks that read these expect what aurelia-cli would have given them.
  caller.require('./aurelia.json').transpiler.fileExtension = ending;
  Object.assign(CLIOptions.instance, { [`${kind}Path`]: file });
  caller.exports = caller.require(file);
  if (!caller.exports[exportName])
    fail(`${project.relativePath(file)} has no export "${exportName}".`);
}
