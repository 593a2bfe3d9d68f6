import assert from 'node:assert/strict';
import { test } from 'node:test';
import { patternEdits } from '../core/link/path-patterns.ts';
import { Inputs } from '../core/project/inputs.ts';
import { Syntax } from '../core/read/syntax.ts';
import { projectWith } from './support.js';

function pathsOf(code) {
  const project = projectWith({ 'src/a.js': code, 'src/w/de.json': {}, 'src/w/notes.md': '' });
  const syntax = new Syntax(code, project.path('src/a.js'));
  return patternEdits(syntax, new Inputs(project), { isBundled: true }).flatMap(({ text }) =>
    [...text.matchAll(/"([^"]*)": \(\)/g)].map(([, path]) => path),
  );
}

for (const [code, paths] of [
  ["import('./w/'.concat(x, '.json'))", ['./w/de.json']],
  ['import(`./w/${x}`)', ['./w/de.json', './w/de']],
  ['import(`./w/${x}.md?raw`)', ['./w/notes.md?raw']],
  ['import(/* @vite-ignore */ `./w/${x}.json`)', []],
  ['import(`https://cdn.example/${x}.js`); import(`/w/${x}.json`); import(x)', []],
])
  test(`the paths of ${code}`, () => assert.deepEqual(pathsOf(code), paths));

test('a path that can match no file stops the build', () => {
  assert.throws(
    () => pathsOf('\nimport(`./v/${x}.json`)'),
    /src\/a\.js:2 needs "\.\/v\/\*\.json", which matches no file/,
  );
});
