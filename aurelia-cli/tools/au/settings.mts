import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CLIOptions, Configuration } from 'aurelia-cli';
import { root } from '../paths.mjs';
import { readText } from '../read-text.mjs';

export const project = JSON.parse(readText(join(root, 'aurelia_project/aurelia.json')));

export const { values: flags } = parseArgs({
  args: CLIOptions.instance.args,
  options: { env: { type: 'string' }, port: { type: 'string' } },
  strict: false,
});

// aurelia-cli takes the first --env and misses --env=NAME. The last one typed should win.
if (typeof flags.env === 'string') CLIOptions.instance.args.unshift('--env', flags.env);

export const environment = CLIOptions.getEnvironment();

const options = new Configuration(project.build.options);
export const minify = options.isApplicable('minify');
export const sourceMaps = options.isApplicable('sourcemaps');
export const hashNames = options.isApplicable('rev');

export function port(): number {
  const typed = String(flags.port ?? project.platform.port);
  if (/^\d+$/.test(typed) && Number(typed) < 65536) return Number(typed);
  throw new Error('--port takes a number up to 65535, as in --port 9000.');
}
