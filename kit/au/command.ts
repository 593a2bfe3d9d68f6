// What the `au` command was asked, and what aurelia.json says for that.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { markAddresses } from '../core/link/output-address.ts';
import { readText } from '../core/project/files.ts';
import { findRoot } from '../core/project/manifest.ts';
import { Project } from '../core/project/project.ts';
import { serviceWorkerOf } from '../core/project/pwa.ts';
import { hostFlag, parseHost } from '../core/serve/address.ts';
import { parsePort } from '../core/serve/port.ts';
import { openProject, projectAt } from '../open/project.ts';
import { checkAureliaJson } from './own-settings.ts';

export interface BuildSettings {
  environment: string;
  minify: boolean;
  sourceMaps: boolean;
  hashNames: boolean;
}

const root = findRoot();
const fromProject = createRequire(join(root, 'package.json'));
const { CLIOptions } = fromProject('aurelia-cli/lib/cli-options.js');
const { Configuration } = fromProject('aurelia-cli/lib/configuration.js');

export const aureliaJson = JSON.parse(readText(join(root, 'aurelia_project/aurelia.json')));

// The project's own spelling is a path: see gulp/dispatch.ts.
if (aureliaJson.transpiler?.fileExtension)
  aureliaJson.transpiler.fileExtension = /\.\w+$/.exec(aureliaJson.transpiler.fileExtension)?.[0];

const options: { args: string[] } =
  CLIOptions.instance ?? Object.assign(new CLIOptions(), { args: [] });
export const args = [...options.args];
export const { values: flags } = parseArgs({
  args,
  options: { env: { type: 'string' }, port: { type: 'string' } },
  strict: false,
});
// Its value is optional, which parseArgs cannot be told.
flags.host &&= hostFlag(args);

// aurelia-cli takes the first --env and misses --env=NAME. The last one typed should win.
if (typeof flags.env === 'string') options.args.unshift('--env', flags.env);

// An app need not have a file for each of the usual environments.
if (/^(dev|stage|prod)$/.test(String(flags.env))) Object.assign(options, { _env: flags.env });

export const environment: string = CLIOptions.getEnvironment();

/** Whether an entry such as `"dev & stage"` holds in this environment. */
export function isApplicable(value: unknown): boolean {
  return new Configuration({ value }).isApplicable('value');
}

export const minify = isApplicable(aureliaJson.build?.options?.minify);
export const sourceMaps =
  isApplicable(aureliaJson.build?.options?.sourcemaps) || Boolean(flags.analyze);
export const hashNames = isApplicable(aureliaJson.build?.options?.rev);
export const buildSettings: BuildSettings = { environment, minify, sourceMaps, hashNames };

/** The command line goes before the bundler's own configuration, and that before aurelia.json. */
export function port(configured?: number | string): number {
  return parsePort(flags.port ?? configured ?? aureliaJson.platform?.port ?? 8080);
}

export function host(configured?: string): string | undefined {
  return parseHost(flags.host ?? configured ?? aureliaJson.platform?.host);
}

/** What changes while a command runs. */
class RunningCommand {
  /** Whether the build takes in the unit tests. */
  hasTests = false;
  /** Whether more builds will follow, so that results are worth keeping in memory. */
  isWatching = false;
  /** Why the builds since the last good one have failed. */
  failure?: string;
  /** Whether a bundle has been written that has yet to be published. */
  hasBuilt = false;
  #isPublishing = true;
  #project?: Project;
  #opened?: Promise<void>;

  /** A task that runs outside `command` sees it without its settings. */
  get project(): Project {
    if (!this.#project) this.project = projectAt(root, environment);
    return this.#project!;
  }

  set project(project: Project) {
    project.mode = minify ? 'production' : 'development';
    if (this.#isPublishing) markAddresses(project);
    this.#project = project;
  }

  /** For a dev server or a test run, whose builds stay out of the `output` folder. */
  keepBuildsPrivate(): void {
    this.#isPublishing = false;
    this.project.publicPath = '';
  }

  /** Once all the steps of a build have succeeded. */
  async publish(): Promise<void> {
    const isDue = this.hasBuilt && this.#isPublishing;
    this.hasBuilt = false;
    if (isDue && serviceWorkerOf(this.project))
      await (await import('../core/link/pwa.ts')).addPwa(this.project);
    if (isDue && this.project.settings.output)
      (await import('../core/link/publish.ts')).publishBuild(this.project);
  }

  async open(): Promise<Project> {
    await (this.#opened ??= openProject(root, environment).then((opened) => {
      checkAureliaJson(opened, aureliaJson);
      this.project = opened;
    }));
    return this.project;
  }
}

/** The kit's one shared state. A process runs one command, and the project's tasks call the kit with no handle on it. */
export const running = new RunningCommand();
