import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withLocalClasses } from '../aurelia1/local-classes.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { bytesBySource } from '../core/analysis/sizes.ts';
import { withCallableNamespaces } from '../core/link/interop.ts';
import { scanScript } from '../aurelia1/module-ids.ts';
import { outlineOf, quickOutline } from '../core/read/exports.ts';
import { parseScript } from '../core/read/syntax.ts';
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
  ["// PLATFORM.moduleName('a')\nPLATFORM.moduleName('b/' + c)", ''],
]) {
  test(`finds "${expected}" in ${code}`, () => {
    const { requests } = scanScript(parseScript(code), code);
    assert.equal(requests.map(({ id, isGuess }) => (isGuess ? `(${id})` : id)).join(' '), expected);
  });
}

test('exports are listed where each has a name', () => {
  const literal = (code) => outlineOf(parseScript(code)).exports;
  assert.equal(
    literal('let a; export { a as b }; export default class C {}; export const d = 1'),
    '{ "b": a, "default": C, "d": d }',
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
    !withCallableNamespaces(
      project,
      `import * as x from '${name}';\n${use}`,
      project.path('src/a.js'),
    ).includes('*');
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
    const block = withLocalClasses(parseScript(code));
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

test('the outline that needs no parse is the same, or is not given', async () => {
  for (const code of [
    "import { a } from './a';\nimport './b';\nexport class A { b = import('./c'); }",
    'export async function* a() {}\nexport function b() { return /export class C {}/; }',
    'const text = `${"}"} export class B {}`; // export class C {}\nexport class É {}',
  ])
    assert.deepEqual(await quickOutline(code), outlineOf(parseScript(code)));
  for (const code of [
    'export default class extends Base {}',
    "export class A {}\nexport * from './b';",
    'export class A {}\nexport const b = 1, c = 2;',
    'module.exports = import.meta.url;',
    'export class A {',
  ])
    assert.equal(await quickOutline(code), undefined, code);
});
