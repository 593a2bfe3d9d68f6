import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { catalogue } from '../../src/select/catalogue.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { openApp, serveFolder } from './browser.js';
import { eventually, makes, run, start, temporaryFolder } from './shell.js';

export const namesOf = (question) =>
  catalogue.find(({ id }) => id === question).features.map(({ name }) => name);
export const bundlers = namesOf('bundler');

export async function freePort() {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Project {
  /** Scaffolds with real makes. Without `install`, the packages are linked from the toolchain. */
  static async create(selection, { install, name = 'my-app', under = '', flags = [] } = {}) {
    const parent = join(temporaryFolder(), under);
    mkdirSync(parent, { recursive: true });
    const args = [
      name,
      '-s',
      selection.join(','),
      ...flags,
      ...(install ? ['--install', install] : []),
    ];
    const { status, output } = await makes(parent, args, {
      env: { npm_config_prefer_offline: 'true' },
    });
    assert.equal(status, 0, output);
    const project = new Project(join(parent, name), resolveSelection(selection), install);
    if (!install) linkPackages(project.dir);
    return project;
  }

  constructor(dir, features, packageManager = 'npm') {
    Object.assign(this, { dir, features, packageManager });
    this.ext = this.has('typescript') ? 'ts' : 'js';
  }

  has(feature) {
    return this.features.includes(feature);
  }

  path(file) {
    return join(this.dir, file);
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  write(files) {
    writeFiles(this.dir, Object.entries(files));
  }

  remove(file) {
    rmSync(this.path(file), { recursive: true });
  }

  replace(file, from, to) {
    const edited = this.read(file).replace(from, () => to);
    assert.notEqual(edited, this.read(file), `${from} is not in ${file}`);
    this.write({ [file]: edited });
  }

  #scriptArguments(name, args) {
    return ['run', name, ...(this.packageManager === 'npm' ? ['--'] : []), ...args];
  }

  attempt(name, args = [], env = {}) {
    return run(this.packageManager, this.#scriptArguments(name, args), { cwd: this.dir, env });
  }

  async script(name, args, env) {
    const { status, output } = await this.attempt(name, args, env);
    assert.equal(status, 0, `${name} failed in ${this.features}:\n${output}`);
    return output;
  }

  /** Expects a non-zero exit with this message and no stack trace. */
  async refuses(name, args, message, env) {
    const { status, output } = await this.attempt(name, args, env);
    assert.notEqual(status, 0, output);
    // A package manager repeats the command, where a message could match the test's own arguments.
    const isEcho = (line) => args.length > 0 && /^[>$] /.test(line) && line.includes(args.at(-1));
    const printed = output.split('\n').filter((line) => !isEcho(line));
    assert.match(printed.join('\n'), message);
    assert.doesNotMatch(output, /^\s+at .*:\d+:\d+\)?$/m);
    return output;
  }

  /** Starts a script that ends with the test. */
  launch(t, name, args = [], env = {}) {
    const running = start(this.packageManager, this.#scriptArguments(name, args), {
      cwd: this.dir,
      env,
    });
    t.after(() => running.stop());
    return running;
  }

  async serve(t, args = []) {
    const port = await freePort();
    const server = this.launch(t, 'start', ['--port', String(port), ...args]);
    server.url = `http://localhost:${port}/`;
    await eventually(async () => {
      const response = await fetch(server.url, { headers: { accept: 'text/html' } }).catch(() =>
        assert.fail(server.output),
      );
      assert.match(await response.text(), /aurelia-app|aurelia-kit:start/, server.output);
    }, 120);
    return server;
  }

  async openBuild(route = '', options) {
    return openApp((await serveFolder(this.path('dist'))) + route, options);
  }

  /** The arguments that choose an environment. */
  environment(name) {
    return [this.has('vite') ? '--mode' : '--env', name];
  }
}
