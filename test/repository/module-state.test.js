import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nodesOf, parseSources, parseTypeScript } from '../support/sources.js';

/** Whether it runs as the module loads, and not at each call or for each instance. */
const runsOnLoad = (node) =>
  !node.type.includes('Function') && !(node.type === 'PropertyDefinition' && !node.static);

const isEmptyCollection = ({ type, callee, arguments: args }) =>
  type === 'NewExpression' &&
  ['Map', 'Set', 'WeakMap', 'WeakSet'].includes(callee.name) &&
  (args.length === 0 || args[0].elements?.length === 0);

/** The lines on which a module makes a place to keep something between calls. */
function linesWithState(tree) {
  const variables = tree.body
    .map((statement) => statement.declaration ?? statement)
    .filter(({ kind, declare }) => ['let', 'var'].includes(kind) && !declare);
  const collections = [...nodesOf(tree, runsOnLoad)].filter(isEmptyCollection);
  return [...variables, ...collections].map(({ loc }) => loc.start.line);
}

test('state is told from what only looks like it', () => {
  for (const code of [
    'let cache: string | undefined;',
    'export var count = 0;',
    'const cache = new Map<string, number>();',
    'export const seen = new Set([]);',
    'export default { places: new WeakMap() };',
    'class Reader { static cache = new WeakSet(); }',
  ])
    assert.deepEqual(linesWithState(parseTypeScript(code)), [1], code);
  for (const code of [
    "const names = new Set(['a']);",
    'const fresh = () => new Map();',
    'function count() { let total = 0; return total; }',
    'class Reader { cache = new Map(); }',
    'declare let injected: string;',
    'const text = `\nlet a = new Map();`;',
  ])
    assert.deepEqual(linesWithState(parseTypeScript(code)), [], code);
});

test('only code that runs in the page keeps state in its module', () => {
  const places = [...parseSources('kit', 'src')].flatMap(([path, tree]) =>
    linesWithState(tree).map((line) => `${path}:${line}`),
  );
  const isInPage = (place) => place.startsWith('kit/runtime/');
  assert.ok(places.some(isInPage), 'the sources were not read');
  assert.deepEqual(
    places.filter((place) => !isInPage(place)),
    [],
  );
});
