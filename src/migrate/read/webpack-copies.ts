// What copy-webpack-plugin published, in each environment.
import { posix } from 'node:path';
import { rootPath } from '../app/code.ts';
import type { EnvironmentName } from '../app/code.ts';
import { at, isTable, listOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { inProject } from '../evaluate/values.ts';
import { pluginsOf } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';

interface Copy {
  source: string;
  target: string;
  /** Globs of the files that it left out. */
  ignored: string[];
}

const isText = (value: unknown): value is string => typeof value === 'string';

function copyOf(
  app: OldApp,
  config: Table,
  pattern: unknown,
  shared: unknown,
  place: string,
): Copy[] {
  const given = isTable(pattern) ? pattern : { from: pattern };
  const { from, to = '', context = at(shared, 'context') ?? '', noErrorOnMissing, flatten } = given;
  const ignored = listOf([given.ignore, at(given, 'globOptions', 'ignore'), at(shared, 'ignore')]);
  const isPlain = Object.keys(given).every((key) =>
    /^(from|to|context|globOptions|ignore|toType|noErrorOnMissing|flatten|force|cache|info)$/.test(
      key,
    ),
  );
  const folder = isText(to) ? to.replace(/\[name\]\.?\[ext\]$/, '') : undefined;
  if (
    !isText(from) ||
    !isText(context) ||
    !isPlain ||
    folder?.includes('[') !== false ||
    !ignored.every(isText)
  ) {
    app.leave(
      place,
      'a copied file could not be carried over whole. Add it to `copy` in aurelia.config.mjs.',
    );
    return [];
  }
  const source = posix
    .join(inProject(from) ? '' : (inProject(context) ?? context), inProject(from) ?? from)
    .replace(/\/$/, '');
  const output = at(config, 'output', 'path');
  let target = folder.startsWith(rootPath)
    ? posix.relative(isText(output) ? output : `${rootPath}/dist`, folder)
    : folder;
  // A glob's matches kept the folders that it named.
  if (source.includes('*') && !flatten && folder === to && !inProject(from))
    target = posix.join(target, from.replace(/[^/]*\*.*/, ''));
  if (!posix.extname(target) && posix.extname(source) && given.toType !== 'file')
    target = `${target || '.'}/`.replace('//', '/');
  const base = source.replace(/\/[^/]*\*.*/, '');
  const isThere = source.startsWith('node_modules/') || app.has(source) || app.hasFolder(base);
  if (target.startsWith('..') || !isThere) {
    if (!noErrorOnMissing)
      app.leave(
        place,
        `${source} is ${isThere ? 'copied out of the build' : 'not there'}, so it is not in \`copy\`. Add it if the app needs it.`,
      );
    return [];
  }
  const inBase = (glob: string): string =>
    inProject(glob) ?? posix.join(base, glob.includes('/') ? glob : `**/${glob}`);
  return [{ source, target: target || '.', ignored: app.has(source) ? [] : ignored.map(inBase) }];
}

function copiesOf(app: OldApp, config: Table): Copy[] {
  return pluginsOf(config, 'copy-webpack-plugin').flatMap(
    ({ args: [options, shared] = [], place }) =>
      listOf(at(options, 'patterns') ?? options).flatMap((pattern) =>
        copyOf(app, config, pattern, shared, place),
      ),
  );
}

export function readCopies({ app, configs }: Webpack): void {
  const copies = new Map([...configs].map(([name, config]) => [name, copiesOf(app, config)]));
  const ofProduction = copies.get('prod')!;
  const ofDevelopment = copies.get('dev')!;
  // The old dev server showed the last build's files too.
  const taken = new Set(ofDevelopment.map(({ target }) => target).filter(posix.extname));
  ofDevelopment.push(...ofProduction.filter(({ target }) => !taken.has(target)));

  const users = new Map<string, Set<EnvironmentName>>();
  for (const [environment, list] of copies) {
    for (const { source, target, ignored } of list) {
      const earlier = app.settings.copy[source];
      if (earlier !== undefined && earlier !== target)
        app.leave(
          `${source}:1`,
          `it was copied to both ${earlier} and ${target}, and \`copy\` takes one place. Add the other by hand if the app needs it.`,
        );
      app.settings.copy[source] = target;
      for (const glob of ignored) app.settings.copy[glob] ??= false;
      users.set(source, (users.get(source) ?? new Set()).add(environment));
    }
  }
  for (const [source, environments] of users) {
    if (environments.has('prod') && !copies.has('stage')) environments.add('stage');
    if (environments.size < 3) app.copiedOnlyIn.set(source, [...environments]);
  }
}
