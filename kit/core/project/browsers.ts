// The browsers that a project's browserslist names, as the engines that compilers know.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isFile, readText } from './files.ts';
import { Problem, reasonOf } from './problems.ts';
import { perProject } from './project.ts';
import type { Project } from './project.ts';

/** The first to have `import()`, `globalThis` and `Object.fromEntries`, which every build may use. */
const oldest = { chrome: 73, edge: 79, firefox: 67, ios: 12.2, opera: 60, safari: 12.1 };
type Engine = keyof typeof oldest;
type Release = [engine: Engine, version: number];

const engines: Record<string, Engine | undefined> = {
  and_chr: 'chrome',
  and_ff: 'firefox',
  android: 'chrome',
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  ie: 'edge',
  ie_mob: 'edge',
  ios_saf: 'ios',
  opera: 'opera',
  safari: 'safari',
};

/** The Chromium inside a browser, from each of these versions on. */
const chromiums: Record<string, Record<number, number> | undefined> = {
  samsung: { 11: 75, 12: 79, 13: 83, 14: 87, 15: 90, 17: 96, 19: 102, 21: 110, 23: 115, 25: 121 },
  op_mob: { 64: 91, 73: 108, 80: 117 },
};

/** Nothing, for a browser of which compilers know nothing. */
function releaseOf(browser: string): Release | undefined {
  const [name, range] = browser.split(' ');
  const version = range === 'TP' ? Infinity : parseFloat(range);
  const inside = chromiums[name];
  if (inside)
    return ['chrome', Object.entries(inside).findLast(([from]) => +from <= version)?.[1] ?? 0];
  const engine = engines[name];
  return engine && [engine, version];
}

function isOutOfReach(browser: string): boolean {
  const release = releaseOf(browser);
  return release ? release[1] < oldest[release[0]] : /^(op_mini|bb) /.test(browser);
}

/** The lowest version of each engine, as in `safari13.1`. */
function lowestOf(releases: Release[]): string[] {
  const lowest = new Map(releases.toSorted(([, a], [, b]) => b - a));
  return [...lowest]
    .filter(([, version]) => version < Infinity)
    .map(([engine, version]) => engine + Math.max(version, oldest[engine]))
    .sort();
}

/** Loading browserslist takes a while, which a project that has no list is spared. */
function mayHaveList(root: string): boolean {
  if (process.env.BROWSERSLIST || process.env.BROWSERSLIST_CONFIG) return true;
  const folders = new Set([root]);
  for (const folder of folders) folders.add(dirname(folder));
  return [...folders].some((folder) => {
    const manifest = join(folder, 'package.json');
    return (
      ['.browserslistrc', 'browserslist'].some((name) => isFile(join(folder, name))) ||
      (isFile(manifest) && readText(manifest).includes('"browserslist"'))
    );
  });
}

export function listedBrowsers({
  root,
  mode,
}: Pick<Project, 'root' | 'mode'>): string[] | undefined {
  if (!mayHaveList(root)) return undefined;
  const browserslist: typeof import('browserslist') = createRequire(import.meta.url)(
    'browserslist',
  );
  const options = { path: root, env: process.env.BROWSERSLIST_ENV ?? mode };
  try {
    const queries = browserslist.loadConfig(options);
    const browsers = queries && browserslist(queries, options);
    if (browsers?.length === 0) throw new Error('It matches no browser');
    return browsers;
  } catch (error) {
    throw new Problem(
      `The browserslist cannot be used: ${reasonOf(error).replace(/\.$/, '')}. Correct it in package.json or .browserslistrc.`,
    );
  }
}

export interface Browsers {
  /** What to compile for. Empty, nothing is lowered. */
  targets: string[];
  /** The same, without those that only stand in for a browser that is out of reach. */
  promised: string[];
}

export const browsersOf = perProject((project): Browsers => {
  const own = project.bundlerTargets;
  const listed = listedBrowsers(project);
  if (!listed) return { targets: own, promised: own };
  const releasesOf = (browsers: string[]): Release[] =>
    browsers.map(releaseOf).filter((release) => release !== undefined);
  const known = releasesOf(listed);
  const targets = lowestOf(known.length > 0 ? known : (Object.entries(oldest) as Release[]));
  const missed = known.length > 0 ? listed.filter(isOutOfReach) : listed;
  if (missed.length > 0) {
    const more = missed.length > 8 ? ` and ${missed.length - 8} more` : '';
    project.warnOnce(
      `The browserslist includes ${missed.slice(0, 8).join(', ')}${more}, for which the app cannot be built. It is built for the nearest that can run it: ${targets.join(', ')}. Leave the others out of the list, as with "not ${missed[0]}".`,
    );
  }
  const promised = lowestOf(releasesOf(listed.filter((browser) => !isOutOfReach(browser))));
  return { targets: [...targets, ...own], promised: [...promised, ...own] };
});
