import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inputs } from '../core/project/inputs.ts';
import { reasonOf } from '../core/project/problems.ts';
import { compileScript } from '../core/compile/scripts/compile.ts';
import { openProject } from '../open/project.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { projectWith, write } from './support.js';

const failureOf = (promise) => promise.then(() => assert.fail('It passed.'), reasonOf);

for (const compiler of ['@swc/core', '@babel/core', 'esbuild']) {
  test(`${compiler}: a syntax error has its place, its line and a mark`, async () => {
    const source = 'let one = 1;\n\tlet two = ;\nlet three = 3;\n';
    const project = projectWith(
      {
        'package.json': { devDependencies: { [compiler]: '*' } },
        'babel.config.json': {},
        'src/a.js': source,
      },
      { link: [compiler] },
    );
    const message = await failureOf(
      compileScript(project, source, project.path('src/a.js'), { sourceMaps: false }),
    );
    assert.match(message, /^src\/a\.js:2:12 {2}\w.*\n {2}2 \| \tlet two = ;\n {6}\t {10}~$/);
  });
}

for (const [file, source, expected] of [
  ['a.scss', '\na { color: $gone }', /^src\/a\.scss:2:12 {2}Undefined variable/],
  ['a.css', '\na { color:', /^src\/a\.css:2:1 {2}Unclosed block/],
  ['a.less', '\na { color: @gone }', /^src\/a\.less:2.*@gone is undefined/],
  ['a.styl', '\na\n  color: (', /^src\/a\.styl:3:\d+ {2}\w.*(\n.*\n *~)?$/],
]) {
  test(`a mistake in ${file} has its place`, async () => {
    const project = projectWith({ [`src/${file}`]: source }, { link: ['sass', 'less', 'stylus'] });
    const path = project.path(`src/${file}`);
    assert.match(
      await failureOf(compileStylesheet(path, new Inputs(project), { minify: false })),
      expected,
    );
  });
}

for (const file of [
  'package.json',
  'aurelia_project/aurelia.json',
  'jsconfig.json',
  'config/base.json',
  '.swcrc',
  'babel.config.json',
]) {
  test(`a damaged ${file} is refused at its place`, async () => {
    const project = projectWith({ 'tsconfig.json': { extends: './config/base' } });
    write(project, { [file]: '{\r\n  "a": 1\r\n  "b": 2\r\n}' });
    const message = await failureOf(openProject(project.root));
    assert.ok(message.startsWith(`${file}:3:3  This is not valid JSON`), message);
  });
}

test('comments and spare commas pass where the file allows them', async () => {
  const project = projectWith({
    'tsconfig.json': '\uFEFF// Types.\n{ "include": ["src",], }',
    '.babelrc': "{ plugins: ['a'] }",
  });
  assert.equal((await openProject(project.root)).language, 'ts');
});
