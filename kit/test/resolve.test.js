import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { parseVirtual, resolveImport, virtual } from '../core/link/specifiers.ts';
import { projectAt } from '../open/project.ts';
import { absoluteId, idOf, resolveId } from '../core/resolve/ids.ts';
import { projectWith, write } from './support.js';

const inPackage = (name, manifest, ...files) => ({
  [`node_modules/${name}/package.json`]: { name: name.split('node_modules/').at(-1), ...manifest },
  ...Object.fromEntries(files.map((file) => [`node_modules/${name}/${file}`, ''])),
});

const project = projectWith({
  'package.json': {
    dependencies: { 'aurelia-plugin': '*', 'aurelia-pal': '*', 'path-browserify': '*' },
  },
  'config/base.json':
    '// Shared.\n{ "compilerOptions": { "paths": { "@/*": ["../src/*"], "@/deep/*": ["../lib/*"], "utils": ["../src/utils"], "slim": ["../node_modules/lib/slim.js"], "lib": ["../node_modules/@types/lib"], }, }, }',
  'tsconfig.json': '\uFEFF{ "extends": "./config/base.json" }',
  ...Object.fromEntries(
    [
      'src/app.ts',
      'src/utils/index.js',
      'src/lib.ts',
      'src/a.b.ts',
      'src/look.scss',
      'src/types.d.ts',
      'lib/x.ts',
    ].map((file) => [file, '']),
  ),
  ...inPackage('lib', { main: 'dist/js/lib.js' }, 'dist/js/lib.js', 'dist/css/lib.css', 'slim.js'),
  ...inPackage('@types/lib', {}, 'index.d.ts'),
  ...inPackage('utils', {}, 'index.js'),
  ...inPackage('path-browserify', {}, 'index.js'),
  ...inPackage(
    'closed',
    { exports: { '.': { node: './node.js', default: './page.js' } } },
    'node.js',
    'page.js',
    'look.css',
  ),
  ...inPackage('aurelia-pal', {}, 'index.js'),
  ...inPackage(
    'aurelia-plugin',
    { main: 'dist/commonjs/index.js', module: 'dist/es2015/index.js' },
    ...['commonjs', 'es2015', 'native-modules'].flatMap((build) => [
      `dist/${build}/index.js`,
      `dist/${build}/tag.js`,
    ]),
  ),
  ...inPackage('aurelia-plugin/node_modules/aurelia-pal', {}, 'index.js'),
  ...inPackage('aurelia-plugin/node_modules/lib', {}, 'index.js'),
});
const plugin = 'node_modules/aurelia-plugin/dist/native-modules/index.js';

for (const [request, referrer, expected] of [
  ['@/app', 'src/lib.ts', 'src/app.ts'],
  ['@/deep/x', 'src/app.ts', 'lib/x.ts'],
  ['./app.js', 'src/lib.ts', 'src/app.ts'],
  ['a.b', 'src/app.ts', 'src/a.b.ts'],
  [' /look.css', 'src/app.html', 'src/look.scss'],
  ['text!./look.scss', 'src/app.ts', 'src/look.scss'],
  ['./types', 'src/app.ts', undefined],
  ['lib', 'src/app.ts', 'src/lib.ts'],
  ['lib', 'src/lib.ts', 'node_modules/lib/dist/js/lib.js'],
  ['lib/css/lib.css', 'src/app.html', 'node_modules/lib/dist/css/lib.css'],
  ['closed', 'src/app.ts', 'node_modules/closed/page.js'],
  ['closed/look.css', 'src/app.html', 'node_modules/closed/look.css'],
  ['node:path', 'src/app.ts', 'node_modules/path-browserify/index.js'],
  ['fs', 'src/app.ts', undefined],
  ['aurelia-plugin', 'src/app.ts', plugin],
  ['aurelia-plugin/tag', 'src/app.html', 'node_modules/aurelia-plugin/dist/native-modules/tag.js'],
  [
    'aurelia-plugin/dist/commonjs/tag',
    'src/app.ts',
    'node_modules/aurelia-plugin/dist/native-modules/tag.js',
  ],
  ['app', 'src/app.ts', 'src/app.ts'],
  ['aurelia-pal', plugin, 'node_modules/aurelia-pal/index.js'],
  ['lib', plugin, 'node_modules/aurelia-plugin/node_modules/lib/index.js'],
  ['utils', plugin, 'node_modules/utils/index.js'],
  ['slim', plugin, 'node_modules/lib/slim.js'],
]) {
  test(`"${request}" in ${referrer} is ${expected}`, () =>
    assert.equal(
      resolveId(project, request, project.path(referrer)),
      expected && project.path(expected),
    ));
}

test("Node's modules are empty for a package", () => {
  assert.equal(resolveImport(project, 'fs', project.path(plugin)), virtual('empty'));
});

test('ids are the same when the project is reached through a link', () => {
  symlinkSync(project.root, `${project.root}-link`, 'junction');
  const linked = projectAt(`${project.root}-link`);
  assert.equal(idOf(linked, resolveId(linked, 'app', linked.pageFile)), 'app');
});

const segment = fc.stringMatching(/^[a-z][a-z\d é_-]{0,5}[a-z]$/);
const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));

test("a file's id leads back to it, and so does any relative spelling, which Aurelia reads as that id", () => {
  const app = projectWith({ 'tsconfig.json': {} });
  fc.assert(
    fc.property(path, path, fc.constantFrom('.ts', '.html', '.css'), (target, from, ending) => {
      const [file, referrer] = [app.path(`src/${target}${ending}`), app.path(`src/${from}.html`)];
      write(app, { [`src/${target}${ending}`]: '' });
      const id = idOf(app, file);
      assert.equal(id, target + ending.replace('.ts', ''));
      const relative = `./${posix.relative(posix.dirname(from), id)}`;
      fc.pre(file !== referrer && !/\.$|\/$/.test(relative));
      assert.equal(resolveId(app, id, referrer), file);
      assert.equal(resolveId(app, relative, referrer), file);
      assert.equal(absoluteId(relative, idOf(app, referrer)), id);
    }),
    { seed: 11, numRuns: 200 },
  );
});

test("any path survives as the name of one of the kit's modules, with nothing that a bundler would read", () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          fc.string({ unit: 'grapheme' }),
          fc.constantFrom('../', '~~', '%20', '!', '?', '#'),
        ),
      ),
      (parts) => {
        const specifier = virtual('text', parts.join(''));
        assert.deepEqual(parseVirtual(specifier), { kind: 'text', argument: parts.join('') });
        assert.doesNotMatch(specifier, /[!?#%\s]|\.\.\//);
      },
    ),
    { seed: 12, numRuns: 500 },
  );
});

test("a new file of the app takes over a package's name without a restart", async () => {
  const running = projectWith({ 'src/app.js': '', ...inPackage('words', {}, 'index.js') });
  const find = () =>
    running.relativePath(resolveImport(running, 'words', running.path('src/app.js')));
  assert.equal(find(), 'node_modules/words/index.js');
  write(running, { 'src/words.js': '' });
  await setImmediate();
  assert.equal(find(), 'src/words.js');
});
