import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { isFile } from './files.ts';
import { findPackageDir } from './project.ts';
import type { Project } from './project.ts';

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
  await runTsc(project, 'tsconfig.json');
}
