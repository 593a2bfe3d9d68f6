import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { kitDir } from '../core/project/kit.ts';
import { findErrors } from '../open/check.ts';
import { projectWith } from './support.js';

const packages = {
  aurelia1: ['aurelia-bootstrapper', 'aurelia-framework', 'aurelia-binding'],
  aurelia2: ['aurelia'],
};

const unmarked = (text) => text.replace(/[«»]/g, '');

/** Checks a project of these files. `typescript` is the compiler's major version, if there is one. */
export async function check(
  framework,
  files,
  { typescript, options, plugins = [], settings, hasVite } = {},
) {
  const link = [...packages[framework], ...plugins, ...(hasVite ? ['vite'] : [])];
  const manifest = files['package.json'] ?? {};
  const names = [...link, ...(typescript ? ['typescript'] : [])];
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    experimentalDecorators: framework === 'aurelia1',
    ...options,
  };
  const project = projectWith(
    {
      ...(typescript && { 'tsconfig.json': { compilerOptions, include: ['src', 'dev-app'] } }),
      ...Object.fromEntries(
        Object.entries(files).map(([path, text]) => [
          path,
          typeof text === 'string' ? unmarked(text) : text,
        ]),
      ),
      'package.json': {
        ...manifest,
        dependencies: {
          ...manifest.dependencies,
          ...Object.fromEntries(names.map((name) => [name, '*'])),
        },
      },
    },
    { link: typescript === 7 ? names : link, settings },
  );
  if (typescript === 5) {
    mkdirSync(project.path('node_modules'), { recursive: true });
    symlinkSync(
      join(kitDir, '../test/libraries/node_modules/typescript-5'),
      project.path('node_modules/typescript'),
      'junction',
    );
  }
  const { views, types } = await findErrors(project, { isAlone: true });
  return {
    types,
    views: views.map((each) => ({ ...each, file: project.relativePath(each.file) })),
  };
}

/** The errors of a file are at its «marks», and say what the patterns do. */
export function assertMarked(views, file, text, patterns) {
  const found = views.filter((each) => each.file === file);
  const marks = [...text.matchAll(/«([^»]*)»/g)].map(({ 1: marked, index }) => {
    const lines = unmarked(text.slice(0, index))
      .replace(/^\uFEFF/, '')
      .split('\n');
    return `${lines.length}:${lines.at(-1).length + 1}+${marked.length}`;
  });
  const told = found.map(({ line, column, length }) => `${line}:${column}+${length}`);
  assert.deepEqual(
    told,
    marks,
    `${file}: expected ${marks}, found ${told}\n${found.map(({ cause }) => cause).join('\n')}`,
  );
  assert.equal(patterns.length, found.length);
  for (const [index, { cause }] of found.entries()) assert.match(cause, patterns[index]);
}

/** Checks the files, whose scripts must be right, against all their marks. The patterns are in the files' order. */
export async function assertApp(framework, files, patterns, options) {
  // With Vite, another parser reads the scripts.
  for (const hasVite of [false, true])
    await assertOnce(framework, files, patterns, { ...options, hasVite });
}

async function assertOnce(framework, files, patterns, options) {
  const { views, types } = await check(framework, files, options);
  assert.equal(types, '');
  const left = [...patterns];
  for (const [file, text] of Object.entries(files))
    if (typeof text === 'string')
      assertMarked(views, file, text, left.splice(0, text.split('«').length - 1));
  assert.deepEqual(left, []);
}
