// Finds the lock that the app was installed from, and what it holds for an entry of package.json.
import { parseSyml } from '@yarnpkg/parsers';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { reasonOf } from '../../shared/refusal.ts';
import { isTable, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { requested } from './locked.ts';
import type { Lock } from './locked.ts';
import { readNpmLock } from './npm-lock.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { readPnpmLock } from './pnpm-lock.ts';
import { readYarnLock } from './yarn-lock.ts';

/** In the order that settles a tie. */
const managers = {
  'npm-shrinkwrap.json': 'npm',
  'package-lock.json': 'npm',
  'yarn.lock': 'yarn',
  'pnpm-lock.yaml': 'pnpm',
};

function parseYaml(app: OldApp, path: string): Table {
  const text = app.config(path);
  const isYarn1 = path === 'yarn.lock' && !/^"?__metadata"?:/m.test(text);
  // The parser knows Yarn 1's format by this line. pnpm may put a document about itself first.
  const start = isYarn1 ? 0 : text.lastIndexOf('\n---') + 1;
  const [before, linesBefore] = isYarn1
    ? ['# yarn lockfile v1\n', -1]
    : ['', text.slice(0, start).split('\n').length - 1];
  try {
    return parseSyml(before + text.slice(start));
  } catch (error) {
    const { mark, location }: { mark?: { line: number }; location?: { start: { line: number } } } =
      Object(error);
    const line = mark ? mark.line + 1 : location?.start.line;
    return app.damaged(
      line ? `${path}:${line + linesBefore}` : path,
      mark ? reasonOf(error).split(/ \(\d+:\d+\)/)[0]! : "it is not in Yarn's format",
    );
  }
}

function readLockFile(app: OldApp, path: string): Lock {
  const conflict = /^<{7} /m.exec(app.config(path));
  if (conflict) app.damaged(app.placeAt(path, conflict.index), 'it holds a merge conflict');
  if (path.endsWith('.json')) return readNpmLock(path, app.json(path));
  const table = parseYaml(app, path);
  if (path === 'pnpm-lock.yaml')
    return table.lockfileVersion
      ? readPnpmLock(path, table)
      : app.damaged(path, 'it has no lockfileVersion');
  const broken = Object.entries(table).find(([, entry]) => !isTable(entry) || !entry.version);
  return broken ? app.damaged(path, `${broken[0]} has no version`) : readYarnLock(path, table);
}

const isGit = (spec: string): boolean =>
  /^(git[+:@]|github:|gitlab:|bitbucket:|\w[\w.-]*\/[\w.-]+(#|$))|^https?:.*(\.git|github\.com\/[^/]+\/[^/]+)(#|$)/.test(
    spec,
  );

/** The spec that gives just what the lock holds. Nothing, if it holds nothing that fits this one. */
export function lockedSpec(lock: Lock, name: string, spec: string): string | undefined {
  const locked = lock.declared(name, spec);
  if (isGit(spec)) return locked?.commit && `${spec.split('#')[0]}#${locked.commit}`;
  const [realName, range] = requested(name, spec);
  if (!locked?.version || locked.name !== realName) return undefined;
  const fits =
    validRange(range, true) === null
      ? /^[a-z][\w.-]*$/i.test(range)
      : satisfies(locked.version, range, { loose: true, includePrerelease: true });
  if (!fits) return undefined;
  return spec.startsWith('npm:') ? `npm:${realName}@${locked.version}` : locked.version;
}

/** Of several locks: that of the manager which package.json names, or else the one that fits it best. */
export function readLock(app: OldApp, manifest: Table): Lock | undefined {
  const present = Object.entries(managers).filter(([path]) => app.text(path).trim());
  const named = present.filter(([, manager]) =>
    textOf(manifest.packageManager)?.startsWith(`${manager}@`),
  );
  const specs = Object.entries({
    ...declaredPackages(manifest),
    ...textsOf(manifest.optionalDependencies),
  });
  const [best] = (named.length > 0 ? named : present)
    .map(([path]) => readLockFile(app, path))
    .map((lock) => ({ lock, fit: specs.filter((entry) => lockedSpec(lock, ...entry)).length }))
    .sort((a, b) => b.fit - a.fit);
  for (const [path] of present)
    if (path !== best?.lock.path)
      app.leave(
        `${path}:1`,
        `this lock was passed over for ${best?.lock.path}. If you installed from this one, go back, delete the other, and move again.`,
      );
  return best?.lock;
}
