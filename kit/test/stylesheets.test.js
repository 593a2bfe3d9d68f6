import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { transform } from 'esbuild';
import { Inputs } from '../core/project/inputs.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { minifyCss } from '../core/compile/styles/minify.ts';
import { projectWith } from './support.js';

const anyProject = projectWith({});
const together = (sheets) => Promise.all(sheets.map((css) => minifyCss(anyProject, css, false)));

test('stylesheets that are minified at the same time keep their own rules', async () => {
  assert.deepEqual(
    await together([
      'a { color: #ff0000 }',
      '',
      'a { color: #ff0000 }',
      'b {}',
      'b { top: calc(1px + (2px * 3)) }',
      'i::after { content: "}@media sheet0{" }',
    ]),
    ['a{color:red}', '', 'a{color:red}', '', 'b{top:7px}', 'i:after{content:"}@media sheet0{"}'],
  );
});

test('each comes out as it would alone, whatever the others leave open', async () => {
  const selector = fc.constantFrom('a', '.b, .c', ':root', 'a:not(.x)', '&:hover', '[a', '<!--a');
  const declaration = fc.constantFrom(
    'margin: 0px 0px',
    '--x:  a b',
    'background: url(a.png)',
    '*zoom: 1',
    'a: (',
    'b: )',
    'c: "',
    '/* } */',
    'd { order: 1 }',
    '',
  );
  const rule = fc.tuple(selector, declaration).map(([head, body]) => `${head} { ${body} }`);
  const sheets = fc.sample(
    fc.array(rule, { maxLength: 2 }).map((rules) => rules.join('\n')),
    { numRuns: 400, seed: 1 },
  );
  const alone = async (css) =>
    (await transform(css, { loader: 'css', minify: true })).code.trimEnd();
  assert.deepEqual(await together(sheets), await Promise.all(sheets.map(alone)));
});

test('a remembered stylesheet still comes with or without its map, as asked', async () => {
  const project = projectWith({ 'src/a.css': 'a { order: 1 }' });
  const compile = async (sourceMaps) =>
    (await compileStylesheet(project.path('src/a.css'), new Inputs(project), { sourceMaps })).css;
  assert.equal(await compile(false), 'a { order: 1 }');
  assert.match(await compile(true), /^a \{ order: 1 \}\n\/\*# sourceMappingURL=data:/);
  assert.equal(await compile(false), 'a { order: 1 }');
});
