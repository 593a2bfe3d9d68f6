import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { marked } from 'marked';
import { parseTar } from 'nanotar';
import { listFiles, readJson, root } from '../../scripts/lib/repository.ts';

function tokensOf(text, ...types) {
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => {
    if (types.includes(token.type)) tokens.push(token);
  });
  return tokens;
}

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(text) {
  const slugs = tokensOf(text, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((each) => each === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks(pages, exists) {
  return [...pages].flatMap(([page, text]) =>
    tokensOf(text, 'link', 'image')
      .filter(({ href }) => !URL.canParse(href))
      .filter(({ href }) => {
        const [path, anchor] = href.split('#');
        const target = path ? posix.join(posix.dirname(page), path) : page;
        return !exists(target) || (anchor && !anchorsOf(pages.get(target) ?? '').includes(anchor));
      })
      .map(({ href }) => `${page}: ${href}`),
  );
}

const isPage = (path) => path.endsWith('.md');
const isInRepository = (path) => existsSync(join(root, path));
const pages = new Map(
  [
    ...readdirSync(root),
    'kit/README.md',
    ...listFiles(join(root, 'docs')).map((name) => `docs/${name}`),
  ]
    .filter(isPage)
    .map((path) => [path, readFileSync(join(root, path), 'utf8')]),
);

const tarball = join(root, 'dist', readJson(join(root, 'dist/kit.json')).file);
const packed = new Map(
  parseTar(gunzipSync(readFileSync(tarball))).map(({ name, text }) => [
    name.replace('package/', ''),
    text,
  ]),
);
const contributorsPages = ['docs/architecture.md', 'docs/dependencies.md', 'docs/performance.md'];

test('a link to a missing page or heading is noticed', () => {
  const sample = new Map([
    ['a.md', '# A\n# A\n| x |\n| - |\n| [1](#a-1) [2](#a-2) [3](docs/b.md#the-b) [4](c.md) |'],
    ['docs/b.md', '## The `b`\n[5](../a.md) [6](a.md) `[7](code.md)` [8](https://example.com/)'],
  ]);
  assert.deepEqual(
    brokenLinks(sample, (path) => sample.has(path)),
    ['a.md: #a-2', 'a.md: c.md', 'docs/b.md: a.md'],
  );
});

test('each link in the docs leads to a file and a heading', () => {
  assert.deepEqual(brokenLinks(pages, isInRepository), []);
});

test('each path of the repository that the docs name exists', () => {
  const named = [...pages].flatMap(([page, text]) => {
    // On the other pages, src/ and test/ are a project's.
    const folders = [...contributorsPages, 'CONTRIBUTING.md'].includes(page)
      ? ['kit', 'src', 'test', 'scripts', 'bench', 'toolchain', 'docs', 'postcss']
      : ['kit'];
    return tokensOf(text, 'codespan')
      .map(({ text }) => text)
      .filter((code) => /^[\w.-]+\/[\w./-]*$/.test(code) && folders.includes(code.split('/')[0]))
      .map((path) => [page, path]);
  });
  assert.ok(named.some(([, path]) => path === 'kit/core/read/syntax.ts'));
  assert.deepEqual(
    named.filter(([, path]) => !isInRepository(path)),
    [],
  );
});

test("the packed kit has the owner's pages, and their links hold there", () => {
  const manual = new Map([...packed].filter(([path]) => isPage(path) && !path.startsWith('dist/')));
  const forOwners = [...pages.keys()].filter(
    (path) => path.startsWith('docs/') && !contributorsPages.includes(path),
  );
  assert.deepEqual([...manual.keys()].sort(), ['CHANGELOG.md', 'README.md', ...forOwners].sort());
  assert.deepEqual(
    brokenLinks(manual, (path) => packed.has(path)),
    [],
  );
  const listed = tokensOf(manual.get('README.md'), 'link').map(({ href }) => href);
  assert.deepEqual(
    forOwners.filter((path) => !listed.includes(path)),
    [],
  );
});

test("a project's README names pages that the kit has", () => {
  const codes = tokensOf(readFileSync(join(root, 'common/README.md'), 'utf8'), 'codespan');
  const named = codes.map(({ text }) => text).filter(isPage);
  assert.ok(named.includes('node_modules/aurelia-kit/docs/working.md'));
  for (const path of named) assert.ok(packed.has(`docs/${posix.basename(path)}`), path);
});
