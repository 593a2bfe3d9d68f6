import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import spawn from 'cross-spawn';
import { readJson, root, templateFiles } from './repository.ts';
import type { Manifest } from './repository.ts';

export const toolchain = join(root, 'toolchain');
const packages = join(toolchain, 'node_modules');

/** Every package that a template declares. One range each, so that one lock serves all projects. */
export function templateDependencies(): Record<string, string> {
  const ranges = new Map<string, string>();
  for (const file of templateFiles().filter((path) => path.endsWith('/package.json'))) {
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

export function installToolchain(): void {
  const lock = readFileSync(join(toolchain, 'package-lock.json'), 'utf8');
  const stamp = join(packages, '.installed-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  runOrExit('npm', ['ci', '--prefer-offline', '--ignore-scripts', '--loglevel=error'], toolchain);
  writeFileSync(stamp, lock);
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
