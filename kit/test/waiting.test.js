import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../core/compile/edits.ts';
import { WaitingModules } from '../core/link/waiting.ts';
import { Syntax } from '../core/read/syntax.ts';
import { awaitsPlugin } from '../gulp/amd/awaits-plugin.ts';
import { awaitEdits } from '../gulp/amd/awaits.ts';
import { projectWith } from './support.js';

test('a module waits if it, or anything that it imports, awaits outside a function', () => {
  const project = projectWith({
    'src/slow.ts': 'export const n: number = await 1;',
    'src/ring.ts': "import './back'; import './slow';",
    'src/back.ts': "import './ring';",
    'src/later.ts': "export * from './back';",
    'src/quick.ts': "// await\nexport const load = async () => await import('./slow');",
  });
  const waiting = new WaitingModules(project);
  assert.deepEqual(
    ['ring', 'back', 'later', 'quick'].map((name) => waiting.has(project.path(`src/${name}.ts`))),
    [true, true, true, false],
  );
});

function lowered(code) {
  const project = projectWith({ 'src/a.js': code, 'src/slow.js': 'await 0; export {};' });
  const syntax = new Syntax(code, project.path('src/a.js'));
  return applyEdits(code, awaitEdits(project, syntax, new WaitingModules(project)));
}

for (const [code, expected] of [
  ['export default await 1', 1],
  ['await 0;export default function(){return 2}', 2],
  ['export default class A{static n=3}await 0', 3],
  ['let a=(await 4),b=(0,a);export{b as default}', 4],
  ['if(await 1){var a=5}export{a as default}', 5],
  ['export async function f(){}const[a]=await[6]\nexport default (a)', 6],
  ['class A{}class B{static n=7}await 0;export{B as default}', 7],
]) {
  test(`for AMD, ${code} keeps its export`, async () => {
    const module = await import(`data:text/javascript,${encodeURIComponent(lowered(code))}`);
    await globalThis.aureliaWaits.a;
    const value = module.default;
    assert.equal(typeof value === 'function' ? (value.n ?? value()) : value, expected);
  });
}

test('the CLI bundler stops where it cannot wait', () => {
  assert.throws(
    () => lowered("require('./slow');"),
    /src\/a\.js:1 requires "\.\/slow".*use import/,
  );
  const project = projectWith({ 'src/slow.js': 'await 0;' }, { settings: { preload: ['slow'] } });
  assert.throws(() => awaitsPlugin(project, {}), /names src\/slow\.js.*Vite and webpack can/);
});
