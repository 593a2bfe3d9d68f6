import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { stripVTControlCharacters as withoutColours } from 'node:util';
import { isFile, isFolder } from '../project/files.ts';
import { findPackageDir } from '../project/manifest.ts';
import { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.ts';
import { compilerOptionsOf } from '../resolve/aliases.ts';

const shellConfig = 'electron/tsconfig.json';
const pwaConfig = 'pwa/tsconfig.json';

/** What the compiler has to say, if it fails. A bundler often finds the same mistake first, so nothing is printed here. */
export async function findTypeErrors(
  project: Project,
  config: string,
  { isPlain = !process.stdout.isTTY } = {},
): Promise<string> {
  const typescript = findPackageDir('typescript', project.root);
  if (!typescript)
    throw new Error('Checking types needs typescript. Add it to devDependencies, and install.');
  const args = [join(typescript, 'bin/tsc'), '-p', config, '--pretty', String(!isPlain)];
  // An app's own configuration may say where to write, for other tools.
  if (config === 'tsconfig.json') args.push('--noEmit');
  const compiler = spawn(process.execPath, args, {
    cwd: project.root,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  // A build that fails elsewhere does not wait for it.
  const stop = (): void => void compiler.kill();
  process.once('exit', stop);
  const [report, complaints, [status]] = await Promise.all([
    text(compiler.stdout),
    text(compiler.stderr),
    once(compiler, 'exit'),
  ]);
  process.off('exit', stop);
  if (status === 0) return '';
  return withoutFollowUps(report) + complaints || `tsc ended with ${status ?? 'a signal'}.\n`;
}

/** One slip of syntax draws several errors from the rest of its line. */
function withoutFollowUps(report: string): string {
  const seen = new Set<string>();
  return report
    .split(/^(?=\S.*error.* TS\d+)/m)
    .filter((diagnostic) => {
      const [, line] = /^(.*?[(:]\d+)[,:]\d+.* TS1\d{3}:/.exec(withoutColours(diagnostic)) ?? [];
      return !line || (!seen.has(line) && seen.add(line));
    })
    .join('');
}

/** Fails, or warns where the settings say so. */
export function reportTypeErrors(project: Project, errors: string): void {
  if (!errors) return;
  if (project.settings.typeErrors !== 'warn')
    throw new Problem(`${errors}The type check failed: see the errors above.`);
  console.warn(
    `${errors}Warning: the type check failed. The build goes on, since typeErrors is 'warn'.`,
  );
}

export async function runTsc(project: Project, config: string): Promise<void> {
  reportTypeErrors(project, await findTypeErrors(project, config));
}

export function hasTypes(project: Project): boolean {
  return project.declares('typescript') && isFile(project.path('tsconfig.json'));
}

/** `checkApp` is the compiler's run over the app's own scripts. */
export async function typeErrorsOf(
  project: Project,
  checkApp = (): Promise<string> => findTypeErrors(project, 'tsconfig.json'),
): Promise<string> {
  if (project.manifest.cssModules) {
    const { declareImportedStylesheets } = await import('./declarations.ts');
    await declareImportedStylesheets(project);
  }
  const hasShell = isFile(project.path(shellConfig));
  // The app reads the declarations that the shell's check writes. Both sides' errors are shown.
  const errors =
    (hasShell ? await findTypeErrors(project, shellConfig) : '') +
    (await checkApp()) +
    (isFile(project.path(pwaConfig)) ? await findTypeErrors(project, pwaConfig) : '');
  const checksAppAlone =
    hasShell && isFolder(project.layout.testDir) && project.settings.typeErrors !== 'warn';
  return !errors && checksAppAlone ? findTypeErrors(project, writeAppOnlyConfig(project)) : errors;
}

/** Test runners' types bring Node's globals along, which a desktop app's page does not have. */
function writeAppOnlyConfig(project: Project): string {
  const { types = [] } = compilerOptionsOf(project);
  const config = {
    extends: '../tsconfig.json',
    compilerOptions: { types: types.filter((name) => !/^(jest|jasmine|vitest)\b/.test(name)) },
    exclude: ['../test', '../**/*.spec.*', '../**/*.test.*', '../**/__*__'],
    references: [{ path: `../${shellConfig}` }],
  };
  const file = project.path('.generated/tsconfig.app.json');
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(config));
  return file;
}
