import assert from 'node:assert/strict';
import { test } from 'node:test';
import { copiedFiles } from '../core/project/public-files.ts';
import { proxyFor } from '../core/project/proxy-rules.ts';
import { openProject } from '../open/project.ts';
import { projectWith } from './support.js';

const open = (source, files, environment) =>
  openProject(projectWith({ 'aurelia.config.mjs': source, ...files }).root, environment);

const mistakes = [
  [
    'export default {\n  base: "/a/"\n  proxy: {},\n};',
    /^aurelia\.config\.mjs:3: Unexpected identifier/,
  ],
  ['\n\nexport default { base: absent };', /^aurelia\.config\.mjs:3: absent is not defined/],
  ['export default () => {\n  throw new Error("no");\n};', /^aurelia\.config\.mjs:2: no$/],
  ['export const base = "/";', /the default export must be an object, but is undefined/],
  ['export default { proxi: {} };', /unknown key "proxi"\. Did you mean "proxy"\?/],
  ['export default { bsae: "/" };', /Did you mean "base"\?/],
  [
    'export default { toString: 1 };',
    /unknown key "toString"\. Choose from: src, output, base, proxy/,
  ],
  [
    'export default { base: "shop" };',
    /base must be a folder of the site, as in '\/shop\/', but is "shop"/,
  ],
  [
    'export default { include: "widgets/**" };',
    /include must be a list, as in \['widgets\/\*\*'\]/,
  ],
  ['export default { proxy: { api: "http://localhost" } };', /each key of proxy must be a path/],
  [
    'export default { proxy: { "/api": 3000 } };',
    /proxy\["\/api"\] must be an address.* but is 3000/,
  ],
  ['export default { proxy: { "/api": { targt: "http://localhost" } } };', /Did you mean "target"/],
  ['export default { constants: { A: () => 1 } };', /constants\["A"\] must be a plain value/],
  ['export default { constants: { A: new Date() } };', /must be a plain value/],
  ['export default { constants: { "a-b": 1 } };', /each key of constants must be a name/],
  ['export default { typeErrors: "warning" };', /'fail' or 'warn'/],
  ['export default { copy: { a: "../out" } };', /must be a path inside the build's folder/],
  ['export default { prepend: ["lib/x.js"] };', /prepend names "lib\/x\.js", which does not exist/],
  ['export default { copy: { "words/*": "x" } };', /copy names "words\/\*", which does not exist/],
  [Buffer.from('\uFEFFexport default {};', 'utf16le'), /Save it as UTF-8/],
];
for (const [source, message] of mistakes) {
  test(`refused: ${message.source}`, () =>
    assert.rejects(
      open(source),
      (error) => (assert.match(error.message, message), error.stack === error.message),
    ));
}

test('a function gets the environment, a base gets its slash, and Windows text is read', async () => {
  const { settings } = await open(
    '\uFEFFexport default async ({ environment }) => ({\r\n base: `/${environment}` });',
    {},
    'stage',
  );
  assert.equal(settings.base, '/stage/');
});

test('a proxy path covers itself and what is below it, and the longest wins', () => {
  const project = { settings: { proxy: { '/api': 'http://a', '/api/v2/': 'http://b' } } };
  const targets = ['/api', '/api?x=1', '/api/v2', '/api/v2/x', '/api-docs', '/apiary'].map(
    (url) => proxyFor(project, url)?.target,
  );
  assert.deepEqual(targets, ['http://a', 'http://a', 'http://b', 'http://b', undefined, undefined]);
});

test('copy takes a file, a folder or a glob', () => {
  const copy = { 'a.txt': 'b.txt', 'c.txt': 'in/', words: '.', 'notes/**/*.md': '/docs' };
  const files = {
    'a.txt': '',
    'c.txt': '',
    'words/de/x.json': '',
    'notes/deep/y.md': '',
    'notes/z.txt': '',
  };
  assert.deepEqual(
    [...copiedFiles(projectWith(files, { settings: { copy } })).keys()],
    ['b.txt', 'in/c.txt', 'de/x.json', 'docs/deep/y.md'],
  );
});

test('.env files reach the settings by environment, and are gone afterwards', async () => {
  const { root } = projectWith({
    '.env': 'FILE_A=base\nFILE_B=base\nFILE_C=base\nPATH=nowhere',
    '.env.production': '\uFEFFFILE_B=long\r\nFILE_C=long\r\n',
    '.env.prod.local': 'FILE_C="short # local"',
    'aurelia.config.mjs':
      'const { FILE_A, FILE_B, FILE_C, PATH } = process.env;\nexport default { constants: { FILE_A, FILE_B, FILE_C, PATH } };',
  });
  const valuesIn = async (name) =>
    Object.values((await openProject(root, name)).settings.constants);
  assert.deepEqual(await valuesIn('prod'), ['base', 'long', 'short # local', process.env.PATH]);
  assert.deepEqual(await valuesIn('dev'), ['base', 'base', 'base', process.env.PATH]);
  assert.equal(process.env.FILE_A, undefined);
});
