import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import spawn from 'cross-spawn';
import { parseTar } from 'nanotar';
import { kit, readJson, root, templateFiles } from './repository.ts';
import type { Manifest } from './repository.ts';
import { writeFiles } from './write-files.ts';

export const toolchain = join(root, 'toolchain');
const packages = join(toolchain, 'node_modules');

export function manifestFiles(): string[] {
  return [...templateFiles().filter((path) => path.endsWith('/package.json')), 'kit/package.json'];
}

/** Every package that a template or the kit declares. One range each, so that one lock serves all projects. */
export function templateDependencies(): Record<string, string> {
  const ranges = new Map<string, string>();
  for (const file of manifestFiles()) {
    const { dependencies, devDependencies } = readJson<Manifest>(join(root, file));
    for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(
          `${file} asks for ${name}@${range}, another template for ${ranges.get(name)}.`,
        );
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => a.localeCompare(b, 'en')));
}

export function runOrExit(command: string, args: string[], cwd: string): void {
  const { status } = spawn.sync(command, args, { cwd, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

export const libraries = join(root, 'test/libraries');

export function installLocked(folder: string): void {
  once(folder, 'lock', readFileSync(join(folder, 'package-lock.json'), 'utf8'), () =>
    runOrExit('npm', ['ci', '--prefer-offline', '--ignore-scripts', '--loglevel=error'], folder),
  );
}

export function installToolchain(): void {
  installLocked(toolchain);
  // The kit's source is checked and tested against the same packages.
  if (!existsSync(join(kit, 'node_modules')))
    symlinkSync(packages, join(kit, 'node_modules'), 'junction');
}

/** Puts the packed kit among the toolchain's packages, as an install would. */
export function installKit(): void {
  installToolchain();
  const { file } = readJson<{ file: string }>(join(root, 'dist/kit.json'));
  once(toolchain, 'kit', file, () => {
    const entries = parseTar(gunzipSync(readFileSync(join(root, 'dist', file))));
    for (const old of ['aurelia-kit', '.bin/aurelia-kit'])
      rmSync(join(packages, old), { recursive: true, force: true });
    writeFiles(
      packages,
      entries.map(({ name, text }) => [name.replace('package', 'aurelia-kit'), text]),
    );
    runOrExit(
      'npm',
      ['rebuild', 'aurelia-kit', '--ignore-scripts', '--loglevel=silent'],
      toolchain,
    );
  });
}

function once(folder: string, name: string, version: string, install: () => void): void {
  const stamp = join(folder, `node_modules/.installed-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return;
  install();
  writeFileSync(stamp, version);
}

/** Stands in for an install. Only declared packages are linked, so an undeclared import still fails. */
export function linkPackages(project: string, extras: string[] = []): void {
  const { dependencies, devDependencies } = readJson<Manifest>(join(project, 'package.json'));
  for (const name of ['.bin', ...extras, ...Object.keys({ ...dependencies, ...devDependencies })]) {
    const link = join(project, 'node_modules', name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(packages, name), link, 'junction');
  }
}

export function toolchainManifest(): string {
  const manifest = readJson<object>(join(toolchain, 'package.json'));
  return `${JSON.stringify({ ...manifest, dependencies: templateDependencies() }, null, 2)}\n`;
}
