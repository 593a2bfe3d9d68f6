// No comment, string or unrelated name changes what the kit finds in a script or a view.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tokenizer } from 'acorn';
import fc from 'fast-check';
import { moduleIdsOf } from '../aurelia1/module-ids.ts';
import { amdDependenciesOf } from '../core/read/amd.ts';
import { classModuleOf } from '../core/read/classes.ts';
import {
  commonJsExportsOf,
  hasDefaultExport,
  isCompiledEsModule,
  localExportsOf,
} from '../core/read/exports.ts';
import { fileUrlsOf } from '../core/read/file-urls.ts';
import * as imports from '../core/read/imports.ts';
import { sourceSyntax } from '../core/read/source.ts';
import { Syntax } from '../core/read/syntax.ts';
import { requestAttributesOf } from '../core/read/view-requests.ts';
import { parseView } from '../core/read/view.ts';

const seeded = { seed: 20, numRuns: 300 };

/** Every fact, with each position as the text that stands there. */
function factsOf(syntax) {
  assert.ok(syntax.body.length > 0, `${syntax.failure} in ${syntax.code}`);
  const { requests, inlineViews, choosesViews } = moduleIdsOf(syntax);
  const at = (span) => span && syntax.code.slice(span.start, span.end);
  return {
    ids: requests.map(({ range, ...request }) => ({ ...request, at: at(range) })),
    inlineViews: inlineViews.map(at),
    choosesViews,
    specifiers: imports.specifiersOf(syntax).map(at),
    namespaces: imports
      .namespaceImportsOf(syntax)
      .map((facts) => ({ ...facts, star: at(facts.star)[0] })),
    partlyUsed: imports.partlyUsedImportsOf(syntax).map(({ used }) => used.length),
    urls: fileUrlsOf(syntax).map(({ request, isWorker }) => [request, isWorker]),
    exports: localExportsOf(syntax),
    commonJs: commonJsExportsOf(syntax),
    isCompiled: isCompiledEsModule(syntax),
    amd: amdDependenciesOf(syntax),
    classes: classModuleOf(syntax)?.classes.map(({ name }) => name),
    isEsModule: [imports.hasModuleSyntax(syntax), hasDefaultExport(syntax)],
  };
}

const scripts = [
  [
    `import * as api from './api'; import * as moment from 'moment';
    import { PLATFORM, useView, inlineView, unused } from 'aurelia-framework';
    export class Page { size = api.size; now = moment(); part = PLATFORM.moduleName('./part', 'parts'); }
    Page = useView('./other.html')(inlineView('<template></template>')(Page));
    new Worker(new URL('./till.js', import.meta.url));`,
    (facts) => {
      assert.deepEqual(
        facts.ids.map(({ at }) => at),
        ["'./part'", "'./other.html'"],
      );
      assert.deepEqual(
        facts.namespaces.map((each) => each.isUsedAsValue),
        [false, true],
      );
      assert.deepEqual([facts.urls, facts.partlyUsed], [[['./till.js', true]], [3]]);
    },
  ],
  [
    "export function configure(config) { config.feature('a').plugin('b'); config.globalResources(['./c']); }",
    ({ ids }) =>
      assert.deepEqual(
        ids.map(({ id }) => id),
        ['b', 'a/index', 'a', './c'],
      ),
  ],
  [
    "const a = require('./a'); exports.b = a; module.exports = { c: 1, d() {} };",
    ({ commonJs, isCompiled }) =>
      assert.deepEqual([commonJs, isCompiled], [['b', 'c', 'd'], false]),
  ],
  [
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 1;",
    ({ isCompiled }) => assert.equal(isCompiled, true),
  ],
  [
    "define(['require', './a'], function (require, a) { return require('./b'); });",
    ({ amd }) => assert.deepEqual(amd, ['./a', './b']),
  ],
  ['globalThis.count = 1;', ({ isEsModule }) => assert.deepEqual(isEsModule, [false, false])],
];

const lookalike = fc.constantFrom(
  'api (cached)',
  'new api',
  'api.default',
  'api.size = 1',
  'unused',
  "import * as x from 'x'",
  "import './a.css'",
  '; export default class B {}',
  "new URL('./gone.svg', import.meta.url)",
  "PLATFORM.moduleName('gone')",
  "useView('gone')",
  "{ route: '', moduleId: 'gone' }",
  'configureRouter',
  "require('gone')",
  "define(['gone'], f)",
  'typeof module',
  'exports.gone = 1',
  'exports.__esModule = true',
  'module.exports = exports.default',
);
const words = fc.array(lookalike, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));

/** Code that has the same words for other things. */
const namesakes = [
  '((api, moment, unused) => [api(), new api(), (api.size = api.default), moment.default, unused])',
  '((Page) => (Page = null))',
  '({ api() {}, unused: 1 }).api()',
  '((table) => table.unused.api())',
  "(() => { const table = new Map(); table.useView('gone'); table.plugin('gone'); table.moduleName('gone'); table.globalResources('gone'); table.setRoot(); })",
  "(() => { function useView() {} function inlineView() {} useView('gone'); inlineView('<template></template>'); })",
  "((URL) => new URL('./gone.svg', { url: 1 }.url))",
  "(() => { try {} catch (define) { define(['gone'], Object); } })",
  '(() => { const [exports, module] = [{}, {}]; exports.gone = module.exports = 1; })',
];

const statement = fc.oneof(
  words.map((text) => JSON.stringify(text)),
  words.map((text) => `\`\n${text}\``),
  words.map((text) => `/${text.replace(/\W/g, '\\$&')}/`),
  fc.constantFrom(...namesakes),
);

for (const [code, expectFacts] of scripts) {
  const tokenEnds = [...tokenizer(code, { ecmaVersion: 'latest' })].map(({ end }) => end);
  const comment = fc.tuple(fc.constantFrom(0, ...tokenEnds), words);
  const noisy = fc
    .tuple(fc.array(comment, { maxLength: 6 }), fc.array(statement, { maxLength: 4 }), words)
    .map(([comments, statements, last]) => {
      const commented = comments
        .toSorted(([a], [b]) => b - a)
        .reduce(
          (text, [at, inside]) => `${text.slice(0, at)}/* ${inside} */${text.slice(at)}`,
          code,
        );
      return `${commented}\n${statements.map((each) => `void ${each};`).join('\n')}\n// ${last}`;
    });

  test(`text and namesakes change nothing in: ${code.slice(0, 50)}`, () => {
    const facts = factsOf(new Syntax(code));
    expectFacts(facts);
    fc.assert(
      fc.property(noisy, (text) => assert.deepEqual(factsOf(new Syntax(text)), facts)),
      seeded,
    );
  });
}

test('a source is read with its types and decorators', () => {
  const source = `import type { A } from 'types'; import { useView } from 'aurelia-framework';
    // import 'gone';
    @useView('./a.html') export class B<T> { constructor(@inject() private useView: A) { useView('gone'); } c = <T>d; }`;
  const { specifiers, ids } = factsOf(sourceSyntax(source, 'a.ts'));
  assert.deepEqual([specifiers, ids.map(({ id }) => id)], [["'aurelia-framework'"], ['./a.html']]);
});

test('comments, text and other attributes name no module in a view', () => {
  const fake = '<require from="./gone"></require>';
  const noise = fc.constantFrom(
    `<!-- ${fake} -->`,
    `<textarea>${fake}</textarea>`,
    `<script>'${fake}'</script>`,
    `<p title='${fake}' from="./gone">require from="./gone"</p>`,
    '&lt;compose view="./gone.html">',
  );
  fc.assert(
    fc.property(fc.array(noise), fc.array(noise), (before, after) => {
      const view = parseView(
        `${before.join('')}<require from="./real"></require>${after.join('')}`,
      );
      assert.deepEqual(
        requestAttributesOf(view).map(({ value }) => value),
        ['./real'],
      );
    }),
    seeded,
  );
});
