import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { loadPackageScript, loadScript } from '../core/link/modules.ts';
import { Inputs } from '../core/project/inputs.ts';
import { positionAt } from '../core/project/places.ts';
import { linkerOf } from '../open/linker.ts';
import { projectWith } from './support.js';

const optionsFor = (project, more) => ({
  linker: linkerOf(project),
  minify: false,
  sourceMaps: true,
  isBundled: true,
  defer: (specifier) => `require(${JSON.stringify(specifier)})`,
  ...more,
});

function expectMapped({ code, map }, source, word) {
  const [from, to] = [code, source].map((text) => positionAt(text, text.indexOf(word)));
  assert.notDeepEqual(from, to, 'The edit must move the word.');
  const { line, column } = originalPositionFor(new TraceMap(map), {
    ...from,
    column: from.column - 1,
  });
  assert.deepEqual({ line, column: column + 1 }, to);
}

for (const [name, source, more] of [
  [
    'a respelt id and an address',
    `import { PLATFORM } from 'aurelia-framework';
    export const all: unknown[] = [PLATFORM.moduleName('./b'), new URL('./c.svg', import.meta.url), marker];`,
  ],
  ['a class that is made local', 'export class A extends marker {}', { minify: true }],
  ['CommonJS for the browser', "module.exports = [require('./b'), marker];", { isBundled: false }],
]) {
  test(`the source map holds after ${name}`, async () => {
    const project = projectWith({
      'src/deep/down/a.ts': source,
      'src/deep/down/a.html': '<template></template>',
      'src/deep/down/b.ts': '',
      'src/deep/down/c.svg': '<svg/>',
    });
    const file = project.path('src/deep/down/a.ts');
    const script = await loadScript(file, new Inputs(project), optionsFor(project, more));
    expectMapped(script, source, 'marker');
    assert.deepEqual(JSON.parse(script.map).sourcesContent, [source]);
  });
}

test("a package's AMD module gets a map to itself", async () => {
  const code = 'define([], function () { return marker; });';
  const project = projectWith({ 'node_modules/old/package.json': { name: 'old' } });
  const file = project.path('node_modules/old/index.js');
  const script = await loadPackageScript({ code }, file, new Inputs(project), optionsFor(project));
  expectMapped(script, code, 'marker');
});
