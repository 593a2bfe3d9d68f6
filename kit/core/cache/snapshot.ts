// The state of everything that a build can depend on.
import { readFileSync, readdirSync, realpathSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { filesUnder, isFile, isFolder, statOf } from '../project/files.ts';
import { kitDir } from '../project/kit.ts';
import type { Project } from '../project/project.ts';
import { specifiersOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import { compilerOptionsOf } from '../resolve/aliases.ts';

/** Each file's version, by its path. */
export type Versions = Record<string, string>;

/** Beyond this, looking at a project would cost more than it can save. */
const mostFiles = 50_000;

/** With the time of the last change of any kind, which `cp -p` and archives cannot set back. */
export function versionOf(path: string): string {
  const stats = statOf(path);
  if (!stats) return 'missing';
  return stats.isDirectory() ? 'folder' : `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}`;
}

/** Every file of the project, but for packages and what builds write. Nothing, if they are too many. */
export function projectVersions(project: Project): Versions | undefined {
  const { outputDir, publishDir } = project.layout;
  const skipped = [outputDir, publishDir, project.path('.generated'), project.path('.git')];
  const versions: Versions = {};
  const folders = new Set([project.root]);
  let count = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.name === 'node_modules' || skipped.includes(path)) continue;
      if (++count > mostFiles) return undefined;
      if (entry.isDirectory()) folders.add(path);
      else if (entry.isSymbolicLink() && isFolder(path)) {
        versions[path] = realpathSync.native(path);
        folders.add(versions[path]);
      } else versions[path] = versionOf(path);
    }
  }
  return versions;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // What cannot be read here cannot be read by the build.
    return [];
  }
}

/** What an install writes, and what tools look for in every folder upwards. */
const surroundings = [
  'package.json',
  '.browserslistrc',
  'browserslist',
  ...['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'].map(
    (name) => `node_modules/${name}`,
  ),
];

/** The files that decide which tools run, and how. */
export function toolFiles(project: Project): string[] {
  const folders = new Set([project.root]);
  for (const folder of folders) folders.add(dirname(folder));
  return [
    ...[...folders].flatMap((folder) => surroundings.map((name) => join(folder, name))),
    ...project.dependencies.map((name) => project.path(`node_modules/${name}/package.json`)),
    ...filesUnder(join(kitDir, 'dist/chunks')),
    ...Object.keys(createRequire(import.meta.url).cache),
    ...importedByConfigs(project),
  ];
}

/** Node lists the CommonJS modules that it has run, but not the ES modules. */
function importedByConfigs({ root }: Project): Set<string> {
  const configs = readdirSync(root).filter((name) => /\.config\.m?js$/.test(name));
  const files = new Set(configs.map((name) => join(root, name)));
  for (const file of files) {
    const syntax = new Syntax(isFile(file) ? readFileSync(file, 'utf8') : '', file);
    for (const { text } of specifiersOf(syntax))
      if (text.startsWith('.')) files.add(resolve(dirname(file), text));
  }
  return files;
}

/** What is not a file. Any tool may read any variable of the environment. */
export function circumstances(project: Project): unknown {
  const { settings, environment, mode } = project;
  const packages = entriesOf(project.path('node_modules'))
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('.'));
  return [
    [process.version, process.platform, process.arch, process.argv, process.env],
    [settings, environment, mode, compilerOptionsOf(project), packages],
  ];
}
