// What JSX becomes, for the compilers that do not read tsconfig.json themselves.
import type { Project } from '../../project/project.ts';
import { compilerOptionsOf } from '../../resolve/aliases.ts';

export interface Jsx {
  runtime: 'automatic' | 'classic';
  importSource?: string;
  pragma?: string;
  pragmaFrag?: string;
}

/** Nothing, for a file that cannot hold JSX. */
export function jsxOf(project: Project, file: string): Jsx | undefined {
  if (/\.[cm]?ts$/.test(file)) return undefined;
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = compilerOptionsOf(project);
  if (!jsx && !file.endsWith('x')) return undefined;
  return jsx?.startsWith('react-jsx') || jsxImportSource
    ? { runtime: 'automatic', importSource: jsxImportSource ?? 'react' }
    : { runtime: 'classic', pragma: jsxFactory, pragmaFrag: jsxFragmentFactory };
}

/** The module that compiled JSX may import, though no source names it. */
export function jsxRuntimes(project: Project): string[] {
  const source =
    jsxOf(project, 'any.jsx')?.importSource ?? (project.declares('@babel/preset-react') && 'react');
  return source ? [`${source}/jsx-runtime`] : [];
}
