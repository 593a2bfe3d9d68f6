import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Program } from 'acorn';
import { findPackageDir } from '../core/project/manifest.ts';
import type { Project } from '../core/project/project.ts';
import type { Parse } from '../core/read/syntax.ts';

type ParseSync = (
  name: string,
  code: string,
  options: object,
) => { program: Program; errors: { message: string }[] };

/** Oxc's parser, in a project that has it by way of Vite or Rolldown. It gives the same trees as ours, in about half the time. */
export function nativeParser({ root }: Project): Parse | undefined {
  const from = findPackageDir('vite', root) ?? root;
  let parseSync: ParseSync;
  try {
    ({ parseSync } = createRequire(join(from, 'package.json'))('rolldown/utils'));
  } catch {
    return undefined;
  }
  return (code) => {
    const { program, errors } = parseSync('script.ts', code, {
      sourceType: 'module',
      preserveParens: false,
    });
    if (errors[0]) throw new SyntaxError(errors[0].message);
    return program;
  };
}
