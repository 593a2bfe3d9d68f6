// The files that views, pages and scripts name. projects/ordinary loads them in a browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { aurelia2Linker } from '../aurelia2/linker.ts';
import { compileMarkup } from '../core/compile/views/compile.ts';
import { loadScript } from '../core/link/modules.ts';
import { renderPages } from '../core/link/render-pages.ts';
import { Inputs } from '../core/project/inputs.ts';
import { pageInputsPlugin } from '../vite/page-inputs.ts';
import { withStart } from '../webpack/pages.ts';
import { projectWith } from './support.js';

const files = { 'src/a.png': 'a', 'src/terms.pdf': 'terms', 'static/site.css': '' };
const unhashed = (text) => text.replace(/-[\da-f]{10}\./g, '.');

async function view(source) {
  const project = projectWith({ ...files, 'src/view.html': source });
  const context = { file: project.path('src/view.html'), inputs: new Inputs(project) };
  return unhashed((await compileMarkup(source, context)).html);
}

async function pages(more, settings) {
  const inputs = new Inputs(projectWith({ ...files, 'index.html': '', ...more }, { settings }));
  return Object.fromEntries(await renderPages(inputs, ['app.js'], { minify: false }));
}

async function script(source, more) {
  const project = projectWith({ ...files, 'src/main.js': source, ...more });
  const inputs = new Inputs(project);
  const compiled = { script: (file) => ({ code: readFileSync(file, 'utf8') }) };
  const options = { linker: aurelia2Linker, compiled, isBundled: true };
  const { code } = await loadScript(project.path('src/main.js'), inputs, options);
  return { code: unhashed(code), assets: [...inputs.assets.keys()].map(unhashed) };
}

for (const source of [
  '<a href="items/7">',
  '<a href="./about.html">',
  '<a href="users/ann.txt">',
  '<a href="/api/report.csv" download>',
  '<use href="#own">',
  '<i css="background: url(${picture})">',
  '<i css="background: url(./img/${name}.png)">',
  "<i css=\"${on ? 'background: url(gone.png)' : ''}\">",
  '<i style="content: \'url(./gone.png)\'; fill: url(#fade)">',
  '<link rel="canonical" href="./gone">',
  '<meta name="description" content="./gone.png">',
]) {
  test(`${source} names no file`, async () => assert.equal(await view(source), source));
}

test('a link to a file leads to its copy, and a download keeps its name', async () =>
  assert.equal(
    await view(
      '<a href=terms.pdf#page=2><a download="" href="a.png"><a href="a.png" download="b">',
    ),
    '<a href=assets/terms.pdf#page=2><a download="a.png" href="assets/a.png"><a href="assets/a.png" download="b">',
  ));

for (const source of [
  '<i style="background: url(./gone.png)">',
  '<style>i { mask: url("./gone.png") }</style>',
  '<object data="./gone.png">',
  '<a href="./gone.png" download>',
  '<link rel="stylesheet" href="./gone.png">',
]) {
  test(`${source} is a dead link, in a view and in the page`, async () => {
    await assert.rejects(
      view(`\n${source}`),
      /view\.html:2 links to \.\/gone\.png, which does not/,
    );
    await assert.rejects(pages({ 'index.html': `\n${source}` }), /index\.html:2 links to \.\/gone/);
  });
}

test('the page may name what a task or the server supplies', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const links = '<link rel=stylesheet href="site.css"><img src="/logo.png"><img src="made.png">';
  assert.ok((await pages({ 'index.html': links }))['index.html'].includes(links));
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /index\.html:1 links to made\.png/);
});

for (const [source, message] of [
  ['<script type="module" src="/src/gone.ts"></script>', /links to \/src\/gone\.ts/],
  ['<script src="src/extra.ts"></script>', /must be compiled\. Add type="module"/],
  ['<script type="module">import "./src/extra.ts"</script>', /which only Vite bundles/],
]) {
  test(`${source} is refused`, () =>
    assert.rejects(pages({ 'index.html': source, 'src/extra.ts': '' }), message));
}

test('a page must exist, and one that is not listed is pointed out', async (t) => {
  await assert.rejects(pages({}, { pages: ['gone.html'] }), /pages names "gone\.html"/);
  const warn = t.mock.method(console, 'warn', () => {});
  await pages({ 'admin.html': '<body aurelia-app="admin">', 'notes.html': '<p>' });
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /add pages: \['admin\.html'\]/);
});

test('with no base, a page in a folder finds its way up; one with no script gets none', async () => {
  const built = await pages({ 'a/b.html': '<img src="../src/a.png">' }, { pages: ['a/b.html'] });
  assert.match(built['a/b.html'], /<base href="\.\.\/">[^]*<img src="assets\/a-/);
  assert.doesNotMatch(built['a/b.html'], /<script/);
});

test("a page among Vite's inputs is one of the pages, and index.html stays", () => {
  const project = projectWith({ 'index.html': '', 'admin.html': '' }, { settings: {} });
  const config = { build: { rolldownOptions: { input: { admin: 'admin.html' } } } };
  pageInputsPlugin({ project }).config(config);
  assert.deepEqual(project.settings.pages, ['admin.html']);
  assert.deepEqual(config.build.rolldownOptions.input, {
    'index.html': project.path('index.html'),
    admin: 'admin.html',
  });
});

test("webpack's entry may be a function, but may not start two apps", async () => {
  const entry = () => ({ import: ['aurelia-bootstrapper'] });
  assert.match((await withStart(async () => ({ app: entry() }))()).app.import[0], /:start/);
  assert.throws(() => withStart({ app: entry(), admin: entry() }), /"admin"[^]*pages: \[/);
});

test('a computed address publishes what it can match, and no sources', async () => {
  const address = (path) => script(`new URL(\`${path}\`, import.meta.url);`, { 'src/b.js': '' });
  assert.deepEqual((await address('./${name}.png?v=${v}')).assets, ['assets/a.png']);
  assert.deepEqual((await address('./${name}')).assets, ['assets/a.png', 'assets/terms.pdf']);
  assert.deepEqual((await address('/api/${name}.png')).assets, []);
  await assert.rejects(address('./img/${name}.png'), /main\.js:1 links to \.\/img\/\*\.png/);
  assert.match((await address('./a.png#top')).code, /"assets\/a\.png#top"/);
});

test('a worker whose options are not written out may await', async () => {
  const source = "new Worker(new URL('./a.js', import.meta.url), options);";
  assert.deepEqual((await script(source, { 'src/a.js': 'await 1;' })).assets, ['assets/a.js']);
});

test('a worker that cannot be built says why', async () => {
  const start = (name) => `new Worker(new URL('./${name}.js', import.meta.url));`;
  await assert.rejects(
    script(start('a'), { 'src/a.js': 'await 1;' }),
    /src\/a\.js needs top-level await[^]*type: 'module'/,
  );
  await assert.rejects(
    script(start('a'), { 'src/a.js': start('b'), 'src/b.js': start('a') }),
    /src\/a\.js starts src\/b\.js starts src\/a\.js/,
  );
});
