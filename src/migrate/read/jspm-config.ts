// What a jspm app told SystemJS, in config.js or jspm.config.js.
import { posix } from 'node:path';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { at, isTable, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { assign } from '../evaluate/values.ts';

export interface Jspm {
  /** The folder that was served, and the one in the project that held the packages. */
  served: string;
  packagesFolder: string;
  files: string[];
  /** All calls of System.config, merged. */
  config: Table;
  /** By the name that the app imports: what was locked, or else what package.json asks for. */
  targets: Record<string, string>;
  overrides: Table;
}

export function readJspmConfig(app: OldApp, manifest: Table): Jspm {
  // Its keys may stand beside npm's, or under its own.
  const jspm = { ...manifest, dependencies: {}, devDependencies: {}, ...tableOf(manifest.jspm) };
  const folder = (value: unknown, usual: string): string =>
    posix.normalize(textOf(value) ?? usual).replace(/\/$/, '');
  const served = folder(at(jspm, 'directories', 'baseURL'), '.');
  const named = [at(jspm, 'configFile'), ...Object.values(tableOf(at(jspm, 'configFiles')))]
    .flatMap((path) => textOf(path) ?? [])
    .map((path) => posix.normalize(path));
  const present = (...names: string[]): string[] =>
    names.map((name) => posix.join(served, name)).filter((path) => app.has(path));
  const found = [
    ...named.filter((path) => app.has(path)),
    ...present('jspm.browser.js', 'jspm.dev.js', 'jspm.config.js'),
  ];
  const files = found.length > 0 ? [...new Set(found)] : present('config.js');

  const config: Table = {};
  const loader = {
    config(given: unknown): void {
      for (const part of [given, at(given, 'devConfig'), at(given, 'browserConfig')])
        if (isTable(part)) assign(config, part, true);
    },
  };
  const reading = new Reading(app);
  for (const path of files) evaluateFile(path, reading, { System: loader, SystemJS: loader });
  reading.report();

  const asked = ['devDependencies', 'peerDependencies', 'dependencies']
    .flatMap((section) => Object.entries(textsOf(at(jspm, section))))
    .map(([name, spec]): [string, string] => {
      if (spec.includes(':')) return [name, spec];
      return [name, spec.includes('/') ? `github:${spec}` : `npm:${name}@${spec}`];
    });
  const map = textsOf(config.map);
  for (const [name, spec] of asked)
    if (!(name in map))
      app.leave(
        app.placeInJson('package.json', ['jspm']),
        `${files[0] ?? 'config.js'} holds no version of ${name}, so the newest of ${spec} is installed. Check it.`,
      );
  return {
    served,
    packagesFolder: folder(
      at(jspm, 'directories', 'packages'),
      posix.join(served, 'jspm_packages'),
    ),
    files,
    config,
    targets: { ...Object.fromEntries(asked), ...map },
    overrides: tableOf(at(jspm, 'overrides')),
  };
}
