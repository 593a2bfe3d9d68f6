import assert from 'node:assert/strict';
import { test } from 'node:test';
import { localClassesBlock } from '../aurelia1/local-classes.ts';
import { moduleIdsOf } from '../aurelia1/module-ids.ts';
import { bytesBySource } from '../core/analysis/sizes.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { namespaceEdits } from '../core/link/interop.ts';
import { classModuleOf } from '../core/read/classes.ts';
import { localExportsOf } from '../core/read/exports.ts';
import { staticImportsOf } from '../core/read/imports.ts';
import { Syntax } from '../core/read/syntax.ts';
import { projectWith } from './support.js';

// An id in brackets is only a guess.
for (const [code, expected] of [
  ["PLATFORM.moduleName('a', 'chunk'); (0, pal.PLATFORM.moduleName)(`b`)", 'a b'],
  ["aurelia.use.feature('a').plugin('b').globalResources('c', ['d'])", 'c d b (a/index) a'],
  ["flags.feature('a'); chart.plugin('b'); tree.setRoot('c')", '(a/index) (a) (b) (c)'],
  ['aurelia.setRoot()', '(./app)'],
  [
    "[{ route: '', moduleId: 'a', layoutView: 'b.html' }, { moduleId: 'c', view: 'month' }]",
    'a (b.html) (c)',
  ],
  ["class A { getViewStrategy() { return wide ? 'a.html' : other('b'); } }", '(a.html)'],
  // What a name stands for counts, and not how it is spelt.
  [
    "import { useView as view, PLATFORM as P } from 'aurelia-framework'; const { moduleName } = P; view('a'); moduleName('b')",
    'a b',
  ],
  ["var au = _interopRequireWildcard(require('aurelia-templating')); (0, au.useView)('a')", 'a'],
  ["define(['exports', 'aurelia-pal'], function (e, t) { t.PLATFORM.moduleName('a'); })", 'a'],
  ["import { useView } from './shared'; useView('a')", '(a)'],
  ["export function configure(c) { c.globalResources('a').plugin('b'); }", 'b a'],
  ["class A { configureRouter(c) { c.mapUnknownRoutes('a'); } }", 'a'],
  ["export function fill(list) { list.globalResources('a'); list.useView('b'); }", '(a)'],
  [
    "import table from './table'; table.useView('a'); table.moduleName('b'); table.plugin('c')",
    '(c)',
  ],
  ["const aurelia = new Jellyfish(); function useView() {} useView('a'); ({}).plugin('b')", ''],
  ["import { useView } from 'aurelia-framework'; [].map((useView) => useView('a'))", ''],
  // An object that a script holds or is given may be Aurelia's.
  ["let aurelia; export const configure = (a) => (aurelia = a); aurelia.setRoot('a')", 'a'],
  [
    "import { app } from './boot'; const state = {}; app.setRoot('a'); state.app.setRoot('b')",
    '(a) (b)',
  ],
  ["function find() {} find().setRoot('a'); (one ?? other).setRoot('b')", '(a) (b)'],
  ["// PLATFORM.moduleName('a')\nPLATFORM.moduleName('b/' + c)", ''],
]) {
  test(`finds "${expected}" in ${code}`, () => {
    const { requests } = moduleIdsOf(new Syntax(code));
    assert.equal(requests.map(({ id, isGuess }) => (isGuess ? `(${id})` : id)).join(' '), expected);
  });
}

test('exports are listed where each has a name', () => {
  const literal = (code) => localExportsOf(new Syntax(code));
  assert.deepEqual(
    literal('let a; export { a as b }; export default class C {}; export const d = 1'),
    [
      ['b', 'a'],
      ['default', 'C'],
      ['d', 'd'],
    ],
  );
  for (const code of ['export default class {}', "export * from 'a'", 'export const { a } = b'])
    assert.equal(literal(code), undefined);
});

test("a namespace import becomes a default one only where it stands for the package's one value", () => {
  const project = projectWith({
    'node_modules/value/index.js': 'module.exports = function () {};',
    'node_modules/compiled/index.js':
      'Object.defineProperty(exports, "__esModule", { value: true }); exports.a = 1;',
    'node_modules/modern/index.js': 'export default function () {}\nexport const a = 1;',
  });
  const isChanged = (name, use) =>
    namespaceEdits(
      project,
      new Syntax(`import * as x from '${name}';\n${use}`, project.path('src/a.js')),
    ).length > 0;
  assert.deepEqual(
    [
      isChanged('value', 'use(x)'),
      isChanged('value', 'x.default()'),
      isChanged('compiled', 'x.a'),
      isChanged('modern', 'x.a()'),
      isChanged('modern', 'new x()'),
    ],
    [true, false, false, false, true],
  );
});

test('the analysis gives each byte to the source that its map names', () => {
  assert.deepEqual(
    [...bytesBySource('..aaaéb\nrest', 'EAAA,GCAA', ['a', 'b'])],
    [
      ['(other)', 6],
      ['a', 3],
      ['b', 3],
    ],
  );
});

test('a script whose classes are made local exports what it did', async () => {
  const localised = (code) => {
    const classes = classModuleOf(new Syntax(code));
    const block = classes && localClassesBlock(classes);
    return block && `${applyEdits(code, block.edits)}\n${block.closing}`;
  };
  const code = `import { sep } from 'node:path';
    const wrap = (Base) => class Wrapped extends Base {};
    export class First { static made = () => helper(); }export class Second extends First {}
    Second = wrap(Second);
    function helper() { return [new Second().constructor.name, sep.length]; }`;
  const { First, Second, ...rest } = await import(
    `data:text/javascript,${encodeURIComponent(localised(code))}`
  );
  assert.deepEqual(
    [First.name, Second.name, First.made(), rest],
    ['First', 'Wrapped', ['Wrapped', 1], {}],
  );

  for (const other of [
    'export class A {}\nexport function b() {}',
    'export default class A {}',
    "export class A {}\nimport 'late';",
    'export class A {}\nsetTimeout(() => (A = null));',
  ])
    assert.equal(localised(other), undefined, other);
});

test('imports and exports are found in code alone', () => {
  const outline = (code) => {
    const syntax = new Syntax(code);
    const imports = staticImportsOf(syntax).map(({ text }) => text);
    return `${imports} > ${localExportsOf(syntax)?.map(([name]) => name)}`;
  };
  for (const [code, expected] of [
    [
      "import { a } from './a';\nimport './b';\nexport class A { b = import('./c'); }",
      './a,./b > A',
    ],
    [
      'export async function* a() {}\nexport function b() { return /export class C {}/; }',
      ' > a,b',
    ],
    ['const text = `${"}"} export class B {}`; // export class C {}\nexport class É {}', ' > É'],
    ['export default class extends Base {}', ' > undefined'],
    ["export class A {}\nexport * from './b';", './b > undefined'],
    ['export class A {}\nexport const b = 1, c = 2;', ' > A,b,c'],
    ['module.exports = import.meta.url;', ' > '],
    ['export class A {', ' > '],
  ])
    assert.equal(outline(code), expected, code);
});
