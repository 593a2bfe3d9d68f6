import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/repository.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { run, temporaryFolder } from '../support/shell.js';
import { nodesOf, parseSources, parseTypeScript } from '../support/sources.js';

/** From the bottom up. A folder imports from earlier rows only, and never from its own row. */
const orders = {
  kit: [
    'runtime/inline',
    'core/project',
    'core/resolve core/read',
    'core/compile',
    'core/compile/scripts core/compile/styles',
    'core/compile/views',
    'core/check/app',
    'core/check/views',
    'core/link core/check core/cache',
    'core/serve core/analysis',
    'aurelia1 aurelia2',
    'open',
    'au generate',
    'gulp/amd',
    'vite webpack gulp jest karma electron editor',
    '.',
  ],
  src: [
    'shared',
    'select',
    'compose',
    'plan',
    'plan/tools-folder',
    'deliver',
    'migrate/app',
    'migrate/evaluate migrate/locks',
    'migrate/read',
    'migrate/write',
    'migrate',
    'hooks',
    '.',
  ],
};
const pageOrder = ['runtime/inline', 'runtime', 'runtime/aurelia2'];

const rowsOf = (top, order) =>
  order.map((row) => row.split(' ').map((folder) => posix.join(top, folder)));
const sources = parseSources('kit', 'src');
const folders = [...new Set([...sources.keys()].map(posix.dirname))];

/** Lints these files under the repository's rules, and gives the errors as "file:line rule". */
async function lint(files) {
  const cwd = temporaryFolder();
  const rules = ['.oxlintrc.json', readFileSync(join(root, '.oxlintrc.json'))];
  writeFiles(cwd, [rules, ...files]);
  const { output } = await run(join(root, 'node_modules/.bin/oxlint'), ['-f', 'json'], { cwd });
  const { diagnostics, number_of_files: count } = JSON.parse(output);
  assert.equal(count, files.length);
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ filename, labels, code }) => `${filename}:${labels[0].span.line} ${code}`)
    .sort();
}

/** Of these pairs of a folder and a specifier, those that the linter lets through. */
async function admitted(imports) {
  const paths = imports.map(([folder], index) => `${folder}/probe-${index}.ts`);
  const errors = new Set(
    await lint(imports.map(([, specifier], index) => [paths[index], `import '${specifier}';`])),
  );
  return imports.filter(
    (_, index) => !errors.has(`${paths[index]}:1 eslint(no-restricted-imports)`),
  );
}

const importOf = (from, to) => [
  from,
  posix.relative(from, `${to}/other.ts`).replace(/^(?!\.)/, './'),
];

test('every folder has its place in the order, and a rule of its own', async () => {
  const placed = [
    ...rowsOf('kit', [...orders.kit, ...pageOrder]),
    ...rowsOf('src', orders.src),
  ].flat();
  assert.deepEqual(folders.toSorted(), [...new Set(placed)].sort());

  const withImports = folders.filter((folder) => folder !== 'kit/runtime/inline');
  const ownFiles = (each) => each.map((folder) => importOf(folder, folder));
  assert.deepEqual(
    await admitted(ownFiles([...folders, 'kit/new', 'kit/core/read/new', 'src/new'])),
    ownFiles(withImports),
  );
});

test('the linter refuses every import against the order', async () => {
  const wrongWay = (rows) =>
    rows.flatMap((row, index) =>
      row.flatMap((from) => rows.slice(index).flatMap((later) => later.map((to) => [from, to]))),
    );
  const between = (from, to) => from.flatMap((a) => to.map((b) => [a, b]));
  const below = (pattern) => folders.filter((folder) => pattern.test(folder));
  const pairs = [
    ...wrongWay(rowsOf('kit', orders.kit)),
    ...wrongWay(rowsOf('kit', pageOrder)),
    ...wrongWay(rowsOf('src', orders.src)),
    ...between(below(/^kit/), below(/^src/)),
    ...between(below(/^kit\/runtime/), below(/^kit(?!\/runtime)/)),
    ...between(below(/^kit(?!\/runtime)/), below(/^kit\/runtime(?!\/inline)/)),
    ...between(below(/^kit\/(vite|webpack|jest|karma|electron)/), ['kit/gulp/amd']),
  ].filter(([from, to]) => from !== to);
  assert.deepEqual(await admitted(pairs.map((pair) => importOf(...pair))), []);
});

test('the core imports no bundler, and inlined page code imports nothing', async () => {
  const bundlers = ['vite', 'vitest/config', 'webpack/lib/Module.js', 'rolldown', 'gulp', 'karma'];
  const core = folders.filter((folder) => /^kit\/(core|runtime|aurelia|open)/.test(folder));
  const allowed = [
    ['kit/core/read', 'acorn'],
    ['kit/vite', 'vite'],
  ];
  assert.deepEqual(
    await admitted([
      ...core.flatMap((folder) => bundlers.map((name) => [folder, name])),
      ['kit/runtime/inline', 'aurelia-framework'],
      ['kit/runtime/inline', 'node:path'],
      ...allowed,
    ]),
    allowed,
  );
});

for (const folder of ['kit/core/read', 'src/plan']) {
  test(`in ${folder}, the linter refuses a ring of files and a wrong way, for types too`, async () => {
    const errors = await lint([
      [`${folder}/a.ts`, "import type { B } from './b.ts';\nexport type A = B[];"],
      [`${folder}/b.ts`, "import type { A } from './a.ts';\nexport type B = A[];"],
      [`${folder}/c.ts`, "import type { D } from '../index.ts';\nexport type C = D[];"],
    ]);
    assert.deepEqual(errors, [
      `${folder}/a.ts:1 import(no-cycle)`,
      `${folder}/b.ts:1 import(no-cycle)`,
      `${folder}/c.ts:1 eslint(no-restricted-imports)`,
    ]);
  });
}

/** The linter follows no `import()` round a ring, and sees none in a type. It gets them as statements. */
function asImportStatements(tree) {
  const lines = Array(tree.loc.end.line).fill('');
  for (const node of nodesOf(tree)) {
    const { value } = Object(node.type === 'TSImportType' ? node.argument : node.source);
    if (typeof value === 'string') lines[node.loc.start.line - 1] += `import '${value}';`;
  }
  return lines.join('\n');
}

const lintAsStatements = (trees) =>
  lint([...trees].map(([path, tree]) => [path, asImportStatements(tree)]));

test('the source keeps to the order in its import() calls and types as well', async () => {
  assert.deepEqual(await lintAsStatements(sources), []);
  const faulty = Object.entries({
    'kit/core/read/a.ts': "export const a = () => import('./b.ts');",
    'kit/core/read/b.ts': "export { a } from './a.ts';",
    'kit/core/read/c.ts': "\nexport type C = typeof import('webpack');",
  });
  assert.deepEqual(
    await lintAsStatements(faulty.map(([path, code]) => [path, parseTypeScript(code)])),
    [
      'kit/core/read/a.ts:1 import(no-cycle)',
      'kit/core/read/b.ts:1 import(no-cycle)',
      'kit/core/read/c.ts:2 eslint(no-restricted-imports)',
    ],
  );
});
