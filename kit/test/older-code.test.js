// What apps that were made with other tools hold.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { compileScript } from '../core/compile/scripts/compile.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { withCharset } from '../core/link/charset.ts';
import { parseVirtual, resolveImport, resolveMissing } from '../core/link/specifiers.ts';
import { contextEdits } from '../core/link/webpack-idioms.ts';
import { Inputs } from '../core/project/inputs.ts';
import { reasonOf, reasonsOf } from '../core/project/problems.ts';
import { Syntax } from '../core/read/syntax.ts';
import { resolveFile } from '../core/resolve/resolve.ts';
import { projectWith, write } from './support.js';

const declaring = (...names) => ({
  'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
});

test('a loader in a request gives what it meant', () => {
  const project = projectWith({
    'src/a.scss': '',
    'src/a.html': '',
    'src/a.js': '',
    'src/a.json': '',
  });
  const kindOf = (request) => {
    const target = resolveImport(project, request, project.path('src/main.js'));
    return target && (parseVirtual(target)?.kind ?? project.relativePath(target));
  };
  const expected = {
    'style!css!sass!./a.scss': 'style',
    '-!style-loader!css-loader?modules=false!sass-loader!./a.scss': 'style',
    'css!./a.scss': 'style',
    'to-string-loader!css-loader!sass-loader!./a.scss': 'inline',
    '!raw-loader!sass-loader!./a.scss': 'inline',
    '!raw-loader!./a.scss': 'raw',
    'html-loader!./a.html': 'text',
    './a.html!text': 'text',
    'text!./a.js': 'raw',
    'json-loader!./a.json': 'src/a.json',
    'babel-loader!./a': 'src/a.js',
    '!!./a': 'src/a.js',
    'null-loader!./a': 'empty',
    'file?name=[hash].[ext]!./a.html': 'url',
    'pug-loader!./a.html': undefined,
  };
  const actual = Object.keys(expected).map((request) => [request, kindOf(request)]);
  assert.deepEqual(Object.fromEntries(actual), expected);
});

test('a loader that the kit cannot stand in for stops the build, even where a missing module would not', () => {
  const project = projectWith(
    { 'src/main.js': "\nimport 'pug-loader!./a.js';", 'src/a.js': '', 'src/a.css': '' },
    { settings: { unresolved: 'warn' } },
  );
  const main = project.path('src/main.js');
  for (const importer of [main, project.path('src/a.js')])
    assert.throws(
      () => resolveMissing(project, 'pug-loader!./a.js', importer),
      /src\/main\.js:2 .* does not know the loader "pug"\. Import the file itself/,
    );
  for (const request of [
    'imports-loader?wrapper=window!./a.js',
    'file-loader!babel-loader!./a.js',
    'style-loader!css-loader?modules!./a.css',
  ])
    assert.throws(() => resolveImport(project, request, main), /cannot follow these loaders/);
});

test('a require.context that is not written out stops the build at its line', () => {
  const code = "\nrequire.context('.', true, pattern);";
  const project = projectWith({ 'src/main.js': code });
  assert.throws(
    () => contextEdits(new Syntax(code, project.path('src/main.js')), new Inputs(project), {}),
    /src\/main\.js:2 has a require\.context\(\)/,
  );
});

test("Aurelia's packages have the major version that the framework depends on", () => {
  const at = (folder, version, ...names) => ({
    [`node_modules/${folder}/package.json`]: {
      name: folder.split('/').at(-1),
      version,
      ...declaring(...names)['package.json'],
    },
    [`node_modules/${folder}/index.js`]: '',
  });
  const nested = (name) => `aurelia-framework/node_modules/${name}`;
  for (const declared of [['aurelia-a-plugin'], ['aurelia-binding']]) {
    const project = projectWith({
      ...declaring(...declared, 'aurelia-bootstrapper', 'aurelia-pal'),
      ...at('aurelia-a-plugin', '1.0.0', 'aurelia-binding'),
      ...at('aurelia-binding', '1.7.0'),
      ...at('aurelia-pal', '1.8.0'),
      ...at('aurelia-bootstrapper', '2.0.0', 'aurelia-framework'),
      ...at('aurelia-framework', '1.0.0', 'aurelia-binding', 'aurelia-pal'),
      ...at(nested('aurelia-binding'), '2.5.0'),
      ...at(nested('aurelia-pal'), '1.1.0'),
    });
    assert.deepEqual(
      ['aurelia-binding', 'aurelia-pal'].map((name) =>
        project.relativePath(resolveFile(project, name, project.path('src/main.js'))),
      ),
      [`node_modules/${nested('aurelia-binding')}/index.js`, 'node_modules/aurelia-pal/index.js'],
    );
  }
});

test('a page gets a charset only if it declares none', () => {
  assert.equal(withCharset('<!doctype html><p>'), '<!doctype html><meta charset="utf-8"><p>');
  const declared = '<head><meta http-equiv="Content-Type" content="text/html; charset=utf-8">';
  assert.equal(withCharset(declared), declared);
});

test('JSX compiles as tsconfig.json says, with swc and with no compiler', async () => {
  for (const link of [['@swc/core'], []])
    for (const [compilerOptions, expected] of [
      [{ jsx: 'preserve' }, /React\.createElement\("b"/],
      [{ jsx: 'react-jsx', jsxImportSource: 'preact' }, /from "preact\/jsx-runtime"/],
    ]) {
      const project = projectWith(
        { ...declaring(...link), 'tsconfig.json': { compilerOptions } },
        { link },
      );
      const compile = async (source, name) =>
        (await compileScript(project, source, project.path(`src/${name}`), {})).code;
      for (const name of ['a.tsx', 'a.jsx', 'a.js'])
        assert.match(await compile('export default <b />;', name), expected);
      assert.match(
        await compile('export default <number>one;', 'a.ts'),
        /export default one|= one/,
      );
    }
});

function babelProject(config, files) {
  const project = projectWith(
    { ...declaring('@babel/core'), 'babel.config.json': config, ...files },
    { link: ['@babel/core', '@babel/plugin-syntax-jsx'] },
  );
  return (source, name) => compileScript(project, source, project.path(`src/${name}`), {});
}

test("Babel's configuration decides what JSX becomes", async () => {
  const compile = babelProject(
    { plugins: ['@babel/plugin-syntax-jsx', './tags.cjs'] },
    {
      'tags.cjs':
        'module.exports = ({ types }) => ({ visitor: { JSXElement: (path) => void path.replaceWith(types.stringLiteral(path.node.openingElement.name.name)) } });',
    },
  );
  for (const name of ['a.jsx', 'a.js'])
    assert.equal((await compile('export default <b />;', name)).code, 'export default "b";');
});

test("a mistake in Babel's configuration is told in the same words for each file", async () => {
  for (const config of [{ plugins: ['gone'] }, { plugins: ['./bad.cjs'] }, { plugin: [] }]) {
    const compile = babelProject(config, {
      'bad.cjs': "module.exports = () => { throw new Error('bad option'); };",
    });
    const [a, b] = await Promise.all(
      ['a.js', 'b.js'].map((name) => compile('', name).catch(reasonOf)),
    );
    assert.match(a, /gone|bad option|Unknown option/);
    assert.equal(a, b);
  }
});

test('so is one in .swcrc', async () => {
  const project = projectWith(
    { ...declaring('@swc/core'), '.swcrc': { jsc: { bad: 1 } } },
    { link: ['@swc/core'] },
  );
  const [a, b] = await Promise.all(
    ['src/a.ts', 'src/b.ts'].map((path) =>
      compileScript(project, '', project.path(path), {}).catch(reasonOf),
    ),
  );
  assert.match(a, /^\.swcrc cannot be used:[^]*unknown field `bad`/);
  assert.equal(a, b);
});

test('what many files miss is one warning, with a count, until the first of them is mended', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const project = projectWith(
    {
      'src/a.js': "import 'gone/a'; import './lost'; import 'parts/x';",
      'src/parts/b.js': "import 'gone'; import '../lost'; import 'parts/y';",
      'src/c.html': '<template><require from="gone/c"></require></template>',
      'src/d.js': "// import 'gone';",
    },
    { settings: { unresolved: 'warn' } },
  );
  const miss = (file, ...requests) =>
    requests.map((request) => resolveMissing(project, request, project.path(file)));
  miss('src/a.js', 'gone/a', './lost', 'parts/x');
  miss('src/parts/b.js', 'gone', '../lost', 'parts/y');
  await new Promise((done) => setTimeout(done, 30));
  write(project, { 'src/a.js': '' });
  miss('src/parts/b.js', 'gone');
  assert.deepEqual(
    warn.mock.calls.map(({ arguments: [text] }) => text.replace(/, which.*package\./, '')),
    [
      'Warning: src/a.js:1 needs "gone/a" 2 other files need it too.',
      'Warning: src/a.js:1 needs "./lost" 1 other file needs it too.',
      'Warning: src/a.js:1 needs "parts/x"',
      'Warning: src/parts/b.js:1 needs "parts/y"',
      'Warning: src/parts/b.js:1 needs "gone" 1 other file needs it too.',
    ],
  );
});

test('an error that many files meet is told once, with their number', () => {
  const errors = ['broken', 'other', 'broken', 'broken'].map((text) => new Error(text));
  assert.equal(reasonsOf({ errors }), 'broken\nThis stops 2 other files too.\n\nother');
});

function sassProject(files, sass) {
  const project = projectWith(files, { settings: { sass }, link: ['sass'] });
  return (name, options = { minify: true }) =>
    compileStylesheet(project.path(`src/${name}`), new Inputs(project), options).then(
      ({ css }) => css,
      reasonOf,
    );
}

test('additionalData goes before a stylesheet, or after its @use, and moves no line', async (t) => {
  t.mock.method(console, 'warn', () => {});
  const compile = sassProject(
    {
      'theme/_tones.scss': '$tone: 2;',
      'src/uses.scss': "@use 'sass:math';\n@use 'sass:list';\n\na { order: math.div($tone, 2) }",
      'src/indented.sass': 'a\n  order: $tone + $more',
      'src/wrong.scss': "@use 'sass:math';\na { order: $none }",
    },
    { loadPaths: ['theme'], additionalData: "// Shared.\n@import 'tones'; $more: 1;" },
  );
  assert.equal(await compile('uses.scss'), 'a{order:1}');
  assert.equal(await compile('indented.sass'), 'a{order:3}');
  assert.match(await compile('wrong.scss'), /^src\/wrong\.scss:2:12 {2}Undefined variable/);
  const [, map] = /base64,(\S+)/.exec(await compile('uses.scss', { sourceMaps: true }));
  const trace = new TraceMap(String(Buffer.from(map, 'base64')));
  const { source, line } = originalPositionFor(trace, { line: 1, column: 0 });
  assert.deepEqual([source, line], ['/src/uses.scss', 4]);

  const broken = sassProject({ 'src/a.scss': 'a { order: 1 }' }, { additionalData: '$a: $b;' });
  assert.match(await broken('a.scss'), /sass\.additionalData has a mistake in "\$a: \$b;"/);
});

test('a compound @extend takes the rules that have all its parts', async (t) => {
  t.mock.method(console, 'warn', () => {});
  const compile = sassProject({
    'src/a.scss': "@import '~old/all';\n.c { @extend .b; }",
    'node_modules/old/package.json': { name: 'old' },
    'node_modules/old/_all.scss': "@import 'deep/part';\n.b { @extend .a:hover; }",
    'node_modules/old/deep/_part.scss': `@import './plain.css';
      .a { order: 1 } p .a.x:hover { order: 2 }
      @media print { i.k { order: 3 } .m { @extend i.k !optional; top: 0 } } i.k { order: 4 }`,
    'node_modules/old/deep/plain.css': 'q { order: 0 }',
  });
  assert.equal(
    await compile('a.scss'),
    'q{order:0}.a{order:1}p .a.x:hover,p .x.b,p .x.c{order:2}@media print{i.k,.m{order:3}.m{top:0}}i.k{order:4}',
  );
});

test('Sass whose meaning is not certain is one finding that says what to do', async () => {
  const compile = sassProject({
    'src/a.scss': "@use 'units';",
    'src/b.scss': "\n@use 'units';",
    'src/_units.scss': 'a { top: 1px + 1em }',
    'src/deep.scss': 'a /deep/ b { top: 0 }',
    'src/package.scss': "@use 'old/all';",
    'node_modules/old/package.json': { name: 'old' },
    'node_modules/old/_all.scss': 'a { top: 1px + 1em }',
  });
  assert.match(await compile('a.scss'), /^src\/_units\.scss:1:10 [^]*units that fit/);
  assert.equal(await compile('b.scss'), await compile('a.scss'));
  assert.match(await compile('deep.scss'), /Put a space in its place/);
  assert.match(await compile('package.scss'), /package old\. .* import its compiled CSS/);
});

test('each of the deprecations is told once', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const source = "@import 'part';\na { color: darken(red, 1%) }";
  const compile = sassProject({ 'src/a.scss': source, 'src/b.scss': source, 'src/_part.scss': '' });
  await compile('a.scss');
  await compile('b.scss');
  assert.deepEqual(
    warn.mock.calls.map(({ arguments: [text] }) => /(src\S+): .*\((\S+)\)/.exec(text).slice(1)),
    [
      ['src/a.scss:1', 'import'],
      ['src/a.scss:2', 'global-builtin'],
      ['src/a.scss:2', 'color-functions'],
    ],
  );
});
