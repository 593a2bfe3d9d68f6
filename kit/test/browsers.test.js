import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { lowerScript } from '../core/compile/scripts/lower.ts';
import { browsersOf } from '../core/project/browsers.ts';
import { projectWith } from './support.js';

function projectFor(browserslist, files) {
  const project = projectWith({ 'package.json': { browserslist }, ...files });
  return Object.assign(project, {
    mode: 'production',
    warnOnce: (text) => project.warnings.add(text),
  });
}

const lower = (project, code, options) =>
  lowerScript(
    project,
    { code },
    { name: 'a.js', scope: 'none', minify: true, sourceMaps: false, ...options },
  );

test('a list gives the lowest version of each engine', () => {
  const project = projectFor(['safari >= 14', 'ios 13.4', 'chrome 100', 'samsung 16', 'kaios 2.5']);
  assert.deepEqual(browsersOf(project).targets, ['chrome90', 'ios13.4', 'safari14']);
  assert.deepEqual([...project.warnings], []);
});

test('the list may be above the project, or differ by mode', () => {
  const above = projectFor(undefined, { '../.browserslistrc': 'firefox 80' });
  assert.deepEqual(browsersOf(above).targets, ['firefox80']);
  const modes = projectFor({ production: ['firefox 70'], development: ['firefox 120'] });
  assert.deepEqual(browsersOf(modes).targets, ['firefox70']);
});

test('a browser that is out of reach gets a warning, and the nearest', async () => {
  const project = projectFor(['ie 11', 'safari 9', 'op_mini all', 'chrome 100']);
  assert.deepEqual(browsersOf(project).targets, ['chrome100', 'edge79', 'safari12.1']);
  assert.match(
    [...project.warnings].join(),
    /ie 11, op_mini all, safari 9, for which the app cannot/,
  );
  assert.doesNotMatch((await lower(project, 'await (a ??= 1)', { scope: 'module' })).code, /\?\?/);
  assert.ok(browsersOf(projectFor(['op_mini all'])).targets.includes('chrome73'));
});

test('a list that cannot be used says why', () => {
  assert.throws(() => browsersOf(projectFor(['safary 13'])), /safary.*Correct it in package\.json/);
  assert.throws(() => browsersOf(projectFor(['chrome 90', 'not chrome 90'])), /matches no browser/);
});

test('a script is left alone with no list, or where it suits the list', async () => {
  assert.equal(await lower(projectFor(undefined), 'a ??= 1'), undefined);
  assert.equal(await lower(projectFor(['chrome 100']), 'a ??= 1'), undefined);
});

test('lowering keeps names, and adds no globals', async () => {
  const source = `names.push((() => { const Shelf = class { static #all = []; }; return Shelf.name; })());
    { const Old = (function () { function Old() {} return Old; })(); names.push(Old.name); }`;
  const { code } = await lower(projectFor(['safari 13.1']), source);
  parse(code, { ecmaVersion: 2020 });
  const page = { names: [] };
  runInNewContext(code, page);
  assert.deepEqual(page, { names: ['Shelf', 'Old'] });
});

test('what cannot be lowered is reported', async () => {
  const project = projectFor(['safari 13.1']);
  await assert.rejects(
    lower(project, 'export default await 1', { scope: 'module' }),
    /a\.js: Top-level await is not available in all of safari13\.1\. Change/,
  );
  await lower(project, 'f(1n)');
  assert.match([...project.warnings].join(), /a\.js: Big integer literals are not available/);
});

test("a path into a package leads to a workspace's copy, unless the project has its own", () => {
  const project = projectWith({
    '../node_modules/@a/up/x.js': '',
    '../node_modules/both/x.js': '',
    'node_modules/both/x.js': '',
  });
  const found = (path) => project.relativePath(project.path(`node_modules/${path}`));
  assert.equal(found('@a/up/x.js'), '../node_modules/@a/up/x.js');
  assert.equal(found('both/x.js'), 'node_modules/both/x.js');
});

test("a bundler's target of a year before 2020 leaves import() and import.meta alone", async () => {
  const project = Object.assign(projectWith({}), { mode: 'production' });
  project.bundlerTargets.push('es2019');
  const { code } = await lowerScript(
    project,
    { code: "export const page = () => import(next?.name ?? './a.js'), url = import.meta.url;" },
    { name: 'a.js', scope: 'module', minify: false, sourceMaps: false },
  );
  assert.match(code, /import\(.*[^]*import\.meta\.url/);
  assert.doesNotMatch(code, /\?[?.]/);
});
