// The app's package.json, without the old build and with ours.
import { isBuiltin } from 'node:module';
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { peerFloors } from '../../compose/kit.ts';
import { testedVersion } from '../../compose/lock.ts';
import { describeRaise, raisedRange } from '../../plan/peers.ts';
import { corePackages, isOfficial } from '../app/core-packages.ts';
import { at, tableOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { Lock, Locked, Ranges } from '../locks/locked.ts';
import { lockedSpec, readLock } from '../locks/locks.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { packageOf } from '../read/sources.ts';
import { extendLock } from './npm-lock.ts';
import { readUsage } from './old-tools.ts';
import { overridesFor } from './overrides.ts';
import { moveScripts } from './scripts.ts';

export interface MovedPackages {
  manifest: Table;
  /** Fits package-lock.json and .npmrc, among the new project's files, to the manifest. */
  fitInstall(texts: Map<string, string>): void;
}

export function movePackages(app: OldApp, ours: Table, ownFiles: string[]): MovedPackages {
  const theirs = app.json('package.json');
  const lock = readLock(app, theirs);
  const generated = declaredPackages(ours);
  const ourScripts = textsOf(ours.scripts);
  const scripts = moveScripts(app, textsOf(theirs.scripts), ourScripts);
  const { inApp, used, isOld } = readUsage(app, theirs, generated, {
    scripts: Object.fromEntries(
      Object.entries(scripts).filter(([name, command]) => ourScripts[name] !== command),
    ),
    files: ownFiles.filter((path) => !/(^|\/)jspm_packages\//.test(path)),
    lock,
  });

  const gone = new Set<string>();
  const pins = new Map<string, { spec: string; locked: Locked }>();
  const kept = (section: string): Ranges =>
    Object.fromEntries(
      Object.entries(textsOf(theirs[section])).flatMap(([name, range]) => {
        if (name in generated || name in app.needs) return [];
        if (isOld(name)) {
          gone.add(name);
          return [];
        }
        const moved = movedRange(name, range, lock);
        if (moved) return [[name, moved]];
        const spec = ownSpec(app, [section, name], range, lock);
        if (spec) pins.set(name, { spec, locked: lock!.declared(name, range)! });
        return [[name, spec ?? range]];
      }),
    );
  const [dependencies, devDependencies, optionalDependencies] = [
    kept('dependencies'),
    kept('devDependencies'),
    kept('optionalDependencies'),
  ];
  const own = { ...dependencies, ...devDependencies, ...optionalDependencies };

  // What came along with another package must be declared, since that one may be gone.
  const needs = Object.fromEntries(
    Object.entries(app.needs).map(([name, range]) => [name, movedRange(name, range) ?? range]),
  );
  const isLocal = localNames(app);
  for (const name of used) {
    if (name in own || name in needs || name in generated || isBuiltin(name)) continue;
    // npm's package of that name need not be the one that jspm installed.
    if (at(theirs, 'jspm', 'dependencies', name) && !corePackages.includes(name)) continue;
    const locked = !gone.has(name) && !isLocal(name) && !isOld(name) && lock?.hoisted(name);
    if (corePackages.includes(name)) needs[name] = `^${testedVersion(name)}`;
    else if (locked && locked.version && locked.name === name) {
      needs[name] = movedRange(name, locked.version) ?? locked.version;
      pins.set(name, { spec: locked.version, locked });
    } else if (app.bundled.has(name) && !gone.has(name) && !isOld(name)) {
      needs[name] = '*';
      app.leave(
        app.bundled.get(name)!,
        `the old build took ${name} from node_modules/, but neither package.json nor a lock names its version. The newest is installed: put in the one that you had.`,
      );
    }
  }

  const sections = {
    dependencies: sorted({ ...needs, ...dependencies, ...textsOf(ours.dependencies) }),
    devDependencies: sorted({ ...devDependencies, ...textsOf(ours.devDependencies) }),
    ...(theirs.optionalDependencies !== undefined && { optionalDependencies }),
  };
  for (const name of Object.keys(sections.dependencies)) delete sections.devDependencies[name];
  // The app's code may need the compiler that sees the whole program.
  const floors = peerFloors();
  if (app.features.includes('typescript'))
    sections.devDependencies.typescript = `^${floors.get('typescript')}`;
  raisePeers(app, sections, floors);
  const declared = { ...optionalDependencies, ...declaredPackages(sections) };
  const pinned = new Map(
    [...pins].flatMap(([name, { spec, locked }]) =>
      declared[name] === spec ? [[name, locked] as const] : [],
    ),
  );

  const manifest = { ...theirs };
  for (const [key, value] of Object.entries(ours))
    if (!(key in theirs) || key === 'engines') manifest[key] = value;
  if (ours.main || String(theirs.main).endsWith('bundle.js')) manifest.main = ours.main;
  Object.assign(manifest, { scripts }, sections);
  manifest.overrides = overridesFor(app, declared, pinned.values(), tableOf(theirs.overrides));
  for (const key of ['jest', 'babel', 'aurelia', 'jspm']) delete manifest[key];

  const staying = Object.keys({ ...own, ...(theirs.jspm !== undefined && app.needs) });
  app.carried.push(
    `${staying.length} packages of the app's own stay, and ${gone.size} of the old build are gone.`,
  );
  if (lock && pinned.size > 0)
    app.carried.push(
      `The versions that ${lock.path} held, as exact ones in package.json: ${[...pinned.keys()].join(', ')}.`,
    );
  if ([...gone].some((name) => name.includes('protractor')))
    app.leave(
      app.placeInJson('package.json', ['devDependencies', 'protractor']),
      'Protractor has ended, so the end-to-end tests do not run. Add the playwright feature, and port them.',
    );

  return {
    manifest,
    fitInstall(texts) {
      // Without npm's own entry, a tool would lose its command. A library for the page has none to lose.
      const known = [...pinned].filter(([name, { npmEntry }]) => npmEntry ?? inApp.has(name));
      const ofTools = texts.get('package-lock.json');
      if (ofTools) texts.set('package-lock.json', extendLock(ofTools, new Map(known), declared));
      if (staying.some((name) => !isOfficial(name)) && hasUncheckedPeers(app, theirs, lock))
        ignorePeers(app, texts);
    },
  };
}

const sorted = (table: Ranges): Ranges =>
  Object.fromEntries(Object.entries(table).sort(([a], [b]) => a.localeCompare(b, 'en')));

/** Whether a bare name means something in the project. */
function localNames(app: OldApp): (name: string) => boolean {
  const names = new Set([
    ...app
      .filesIn(app.src)
      .map((path) => packageOf(path.slice(app.src.length + 1)))
      .flatMap((name) => [name, name.replace(/\.\w+$/, '')]),
    ...Object.keys(app.aliases).map(packageOf),
  ]);
  return (name) => names.has(name) || app.hasFolder(name) || app.has(name);
}

/** For what moves with the tools. Nothing, for a package of the app's own. */
function movedRange(name: string, range: string, lock?: Lock): string | undefined {
  if (corePackages.includes(name) || name === 'aurelia-testing' || name === '@types/node')
    return `^${testedVersion(name)}`;
  if (!isOfficial(name) || /[:/]/.test(range)) return undefined;
  // An exact version would hold on to an Aurelia of its day, and an open range jump to a new major one.
  const isOpen = /^(\*|latest|next|x|>.*|)$/.test(range);
  const start = valid(range) ?? (isOpen && lock && lockedSpec(lock, name, range));
  return start ? `^${start}` : range;
}

/** An exact version means the same to every package manager, where a lock speaks to only one. */
function ownSpec(
  app: OldApp,
  keys: [section: string, name: string],
  range: string,
  lock?: Lock,
): string | undefined {
  const [, name] = keys;
  const spec = lock && lockedSpec(lock, name, range);
  const leave = (advice: string): void => app.leave(app.placeInJson('package.json', keys), advice);
  if (/^(git|https?:|\w[\w.-]*\/)/.test(range))
    leave(
      `${name} comes from ${range}, not from the registry. If that is gone, name a published version.`,
    );
  else if (lock && !spec && !valid(range) && !/^(file:|link:|workspace:|[./]|~\/)/.test(range))
    leave(
      `${lock.path} holds ${lock.declared(name, range)?.version ?? 'no version'} of ${name}, where this asks for ${range}. The newest in that range is installed: check it.`,
    );
  return spec;
}

/** The app's own scripts may have kept a tool that the kit can use too. */
function raisePeers(
  app: OldApp,
  sections: Record<string, Ranges>,
  floors: Map<string, string>,
): void {
  for (const [section, ranges] of Object.entries(sections)) {
    for (const [name, range] of Object.entries(ranges)) {
      // gulp 4 was long to be had only from git, as a prerelease.
      const isFromGit = !validRange(range) && /^git|#/.test(range);
      const raised = raisedRange(isFromGit ? '*' : range, floors.get(name));
      if (!raised) continue;
      ranges[name] = raised;
      app.leave(
        app.placeInJson('package.json', [section, name]),
        `the move raised ${describeRaise(name, range, raised)}. Check what of yours uses it.`,
      );
    }
  }
}

/** Whether the app was installed by something that let peers clash, and left no note of them. */
function hasUncheckedPeers(app: OldApp, theirs: Table, lock?: Lock): boolean {
  if (theirs.jspm !== undefined) return true;
  if (lock) return !lock.knowsPeers;
  const { webpack = '', 'aurelia-cli': cli = '' } = declaredPackages(theirs);
  const isBeforeNpm7 = /^\D*[1-4]\./.test(webpack) || /^\D*[01]\./.test(cli);
  return isBeforeNpm7 || /^(legacy-peer-deps|force)\s*=\s*true/m.test(app.text('.npmrc'));
}

function ignorePeers(app: OldApp, texts: Map<string, string>): void {
  const rest = texts.get('.npmrc') ?? (app.removed.has('.npmrc') ? '' : app.text('.npmrc'));
  texts.set('.npmrc', `${rest.trimEnd()}\nlegacy-peer-deps=true\n`.trimStart());
  app.carried.push(
    "The old install's disregard of peers, as legacy-peer-deps in .npmrc. Remove that line if npm installs without it.",
  );
}
