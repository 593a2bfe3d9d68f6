#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { findRoot, readManifest } from './core/project/manifest.ts';
import { reasonOf } from './core/project/problems.ts';

const usage = `Usage: aurelia-kit COMMAND
  check                Checks scripts and views, and builds nothing.
  generate KIND NAME   Adds an element, a component, an attribute, ...
  electron             Opens a Vite app in Electron. It takes --mode and --base.
  shell                Bundles the Electron shell for packaging.
  folders [ENV]        Prints the settings src and output, as JSON.
  nginx-base           Prints the nginx rules that serve the build below its base.`;

const commands: Record<string, (args: string[]) => Promise<void>> = {
  async check(args) {
    if (args.length > 0) throw new Error(`check takes no arguments, but got "${args[0]}".`);
    await (await import('./check.ts')).runCheck();
  },
  async generate(args) {
    await (await import('./generate/run.ts')).runGenerator(args);
  },
  async electron(args) {
    const text = { type: 'string' } as const;
    const { mode, base } = parseArgs({
      args,
      options: { mode: text, base: text, port: text, host: text, open: { type: 'boolean' } },
    }).values;
    const [{ develop }, { watchBuild }] = await Promise.all([
      import('./electron/index.ts'),
      import('./vite/watch.ts'),
    ]);
    await develop((onBuilt) =>
      watchBuild({ root: findRoot(), mode, base, clearScreen: false }, onBuilt),
    );
  },
  async shell() {
    await (await import('./electron/index.ts')).buildShell();
  },
  async folders([environment = 'dev']) {
    await (await import('./open/folders.ts')).printFolders(findRoot(), environment);
  },
  async 'nginx-base'() {
    const { openProject } = await import('./open/project.ts');
    const { nginxBaseRules } = await import('./core/serve/nginx.ts');
    process.stdout.write(nginxBaseRules(await openProject(findRoot(), 'prod')));
  },
  async '--version'() {
    console.log(readManifest((await import('./core/project/kit.ts')).kitDir).version);
  },
  '--help': async () => console.log(usage),
};

const [name = '', ...args] = process.argv.slice(2);
const running = Object.hasOwn(commands, name) ? commands[name](args) : Promise.reject(usage);
running.catch((error) => {
  console.error(reasonOf(error).replace(/\n\s+at .*/g, ''));
  process.exit(1);
});
