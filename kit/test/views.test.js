import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Inputs } from '../core/project/inputs.ts';
import { addToHead, withBase } from '../core/link/page.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { renameClasses } from '../core/compile/views/classes.ts';
import { compileMarkup } from '../core/compile/views/compile.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { parseView } from '../core/read/view.ts';
import { projectWith, write } from './support.js';

const project = projectWith(
  {
    'package.json': { cssModules: { pattern: '[local]_x' }, htmlmin: true },
    'src/look.css': '.scoped { order: 1 }',
    'src/a.png': 'a',
    'static/b.png': 'b',
    'node_modules/icons/c.png': 'c',
    'node_modules/icons/dead.css': 'a { background: url(gone.png) }',
  },
  { settings: { base: '/shop/', proxy: { '/files': 'http://127.0.0.1:1' } } },
);
const compile = async (source, minify = false) =>
  (
    await compileMarkup(source, {
      file: project.path('src/app.html'),
      inputs: new Inputs(project),
      minify,
    })
  ).html;

const scrap = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 5 }),
  fc.constantFrom(
    '<',
    '>',
    '</',
    '/>',
    '<p ',
    '<tr>',
    '<svg viewBox=',
    '<!--',
    '-->',
    ' class=',
    ' class.bind=',
    '"',
    "'",
    '`',
    '${',
    '}',
    '&amp;',
    '&&',
    ' ? ',
    ' : ',
    '\r\n',
    'plain',
    '\\',
  ),
);
const soup = fc.array(scrap, { maxLength: 40 }).map((parts) => parts.join(''));

test('any text with no scoped class comes out byte for byte', () =>
  fc.assert(
    fc.asyncProperty(soup, async (text) => {
      const view = `<require from="./look.css"></require>${text}`;
      assert.equal(await compile(view), view);
    }),
    { seed: 21, numRuns: 1000 },
  ));

test('minifying any text without comments changes only white space', () =>
  fc.assert(
    fc.asyncProperty(
      soup.filter((text) => !text.includes('<!--')),
      async (text) =>
        assert.equal((await compile(text, true)).replace(/\s/g, ''), text.replace(/\s/g, '')),
    ),
    { seed: 22, numRuns: 500 },
  ));

test('a rewritten class expression gives the scoped names of what the original gives', () => {
  const names = new Map(['a', 'b'].map((name) => [name, `${name}_x`]));
  const flag = fc.constantFrom('yes', 'no', "kind === 'a'", "kind !== 'b'");
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("'a'", "'b a'", "'other'", "''"),
      fc
        .tuple(flag, tie('expression'), tie('expression'))
        .map(([test, yes, no]) => `(${test} ? ${yes} : ${no})`),
      fc
        .tuple(tie('expression'), tie('expression'))
        .map(([left, right]) => `(${left} + ' ' + ${right})`),
      fc
        .tuple(tie('expression'), tie('expression'))
        .map(([left, right]) => `(${left} || ${right})`),
      fc.array(tie('expression'), { maxLength: 3 }).map((items) => `[${items}].join(' ')`),
    ),
  }));
  const evaluate = (code) =>
    new Function('yes', 'no', 'kind', `return ${code}`)(true, false, 'a').split(' ');
  fc.assert(
    fc.property(expression, (code) => {
      const view = `<i class.bind="${code}">`;
      const rewritten = applyEdits(view, renameClasses(parseView(view), names)).slice(
        '<i class.bind="'.length,
        -2,
      );
      assert.deepEqual(
        evaluate(rewritten),
        evaluate(code).map((name) => names.get(name) ?? name),
      );
    }),
    { seed: 23, numRuns: 500 },
  );
});

for (const [url, expected] of [
  ['a.png', /^assets\/a-\w{10}\.png$/],
  ['src/a.png', /^assets\/a-/],
  ['~icons/c.png?v=1#top', /^assets\/c-\w+\.png#top$/],
  ['b.png', /^b\.png$/],
  ['/b.png', /^\/shop\/b\.png$/],
  ['/served-elsewhere.png', /^\/served/],
  ['files/7.png', /^files\/7\.png$/],
  ['avatar', /^avatar$/],
]) {
  test(`a picture at ${url} becomes ${expected}`, async () =>
    assert.match((await compile(`<img src="${url}">`)).slice(10, -2), expected));
}

test("a dead link names its line, but a package's own is only a warning", async (t) => {
  write(project, {
    'src/dead.css': "@import './part.css';",
    'src/part.css': '\n\n.a { background: url(img/gone.png) }',
    'src/lost.css': '\n@import "gone.css";',
  });
  const compileFile = (file) =>
    compileStylesheet(project.path(file), new Inputs(project), { minify: false });
  await assert.rejects(compileFile('src/dead.css'), /src\/part\.css:3 links to img\/gone\.png/);
  await assert.rejects(compileFile('src/lost.css'), /src\/lost\.css:2 imports gone\.css/);
  const warn = t.mock.method(console, 'warn', () => {});
  await compileFile('node_modules/icons/dead.css');
  assert.match(warn.mock.calls[0].arguments[0], /icons\/dead\.css:1 links to gone\.png/);
});

test('a page needs neither a head nor a base', () => {
  assert.equal(withBase('<!doctype html><body>', '/a/'), '<!doctype html><base href="/a/"><body>');
  assert.equal(withBase("<head><BASE href='/'>", '/a/'), "<head><BASE href='/a/'>");
  assert.match(addToHead('<!-- </head> --><body>', ['<x>']), /-->\s*<x>\s*<body>/);
});

test("a package's small folder of pictures keeps its names, and comes whole", async () => {
  write(project, {
    'node_modules/maps/maps.css': 'a { background: url(images/pin.png) }',
    'node_modules/maps/images/pin.png': 'a',
    'node_modules/maps/images/shadow.png': 'b',
  });
  const inputs = new Inputs(project);
  const { css } = await compileStylesheet(project.path('node_modules/maps/maps.css'), inputs, {
    minify: false,
  });
  const [, folder] = /url\((assets\/images-\w+)\/pin\.png\)/.exec(css);
  assert.deepEqual([...inputs.assets.keys()], [`${folder}/pin.png`, `${folder}/shadow.png`]);
});
