import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile, isFolder } from './files.ts';
import { findPackageDir } from './project.ts';
import type { Project } from './project.ts';
import { compilerOptionsOf } from './resolve/aliases.ts';

const shellConfig = 'electron/tsconfig.json';

export async function runTsc(project: Project, config: string): Promise<void> {
  const typescript = findPackageDir('typescript', project.root);
  if (!typescript)
    throw new Error('Checking types needs typescript. Add it to devDependencies, and install.');
  const compiler = spawn(process.execPath, [join(typescript, 'bin/tsc'), '-p', config], {
    cwd: project.root,
    stdio: 'inherit',
  });
  const [status] = await once(compiler, 'exit');
  if (status === 0) return;
  if (project.settings.typeErrors !== 'warn')
    throw new Error('The type check failed: see the errors above.');
  console.warn("Warning: the type check failed. The build goes on, since typeErrors is 'warn'.");
}

export function hasTypes(project: Project): boolean {
  return project.declares('typescript') && isFile(project.path('tsconfig.json'));
}

export async function runTypeCheck(project: Project): Promise<void> {
  if (project.manifest.cssModules) {
    const { declareImportedStylesheets } = await import('./styles/declarations.ts');
    await declareImportedStylesheets(project);
  }
  const hasShell = isFile(project.path(shellConfig));
  // The app reads the declarations that the shell's check writes. Both sides' errors are shown.
  const shellFailure = hasShell && (await runTsc(project, shellConfig).catch((error) => error));
  await runTsc(project, 'tsconfig.json');
  if (shellFailure) throw shellFailure;
  if (hasShell && isFolder(project.path('test')) && project.settings.typeErrors !== 'warn')
    await runTsc(project, writeAppOnlyConfig(project));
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
