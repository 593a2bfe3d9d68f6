import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { releasedProject, upgrade } from '../support/released.js';
import { snapshot, succeedMakes, temporaryFolder } from '../support/shell.js';

const record = '.aurelia-kit.json';
const toolsOf = (project) =>
  Object.keys(snapshot(project.dir)).filter((path) => path.startsWith('tools/'));

async function expectSettled(project) {
  const before = snapshot(project.dir);
  assert.match(await upgrade(project), /Nothing to change/);
  assert.deepEqual(snapshot(project.dir), before);
}

for (const features of [
  ['vite', 'typescript', 'vitest', 'electron', 'htmlmin', 'docker'],
  ['webpack', 'babel', 'jest', 'electron', 'css-modules', 'playwright'],
  ['cli-bundler', 'typescript', 'karma', 'sass'],
  ['plugin', 'babel'],
]) {
  test(`an untouched project becomes a fresh one: ${features}`, async () => {
    const project = await releasedProject(features);
    const output = await upgrade(project);
    assert.match(output, /my-app is up to date/);
    assert.doesNotMatch(output, /created|To make the same/);
    const fresh = temporaryFolder();
    await succeedMakes(fresh, ['my-app', '-s', features.join()]);
    const expected = snapshot(`${fresh}/my-app`);
    // The one difference: views that are older than the check only warn.
    expected[record] = expected[record].replace('  "viewErrors": "fail",\n', '');
    assert.deepEqual(snapshot(project.dir), expected);
    assert.match(output, /Builds now check views.*viewErrors: 'fail'/);
  });
}

test('an edited generator keeps the generators, and nothing else', async () => {
  const project = await releasedProject(['vite']);
  project.replace('tools/generate/kinds.mjs', "folder: 'src',", "folder: 'src/pages',");
  assert.match(await upgrade(project), /keep +tools\/generate\/kinds\.mjs\s+you edited it/);
  assert.deepEqual(
    toolsOf(project).filter((path) => !path.startsWith('tools/generate/')),
    ['tools/paths.mjs', 'tools/read-text.mjs'],
  );
  await project.script('generate', ['component', 'cart']);
  assert.ok(existsSync(project.path('src/pages/cart.html')));
  await expectSettled(project);

  project.remove('tools/generate/kinds.mjs');
  await upgrade(project);
  assert.deepEqual(toolsOf(project), []);
  assert.equal(JSON.parse(project.read('package.json')).scripts.generate, 'aurelia-kit generate');
});

test("a script of the owner's keeps the tools and packages that it imports", async () => {
  const project = await releasedProject(['vite']);
  project.write({
    'scripts/count.mjs': "import { parseView } from '../tools/views/parse.mjs';",
    'src/quote.js': "export { default } from 'postcss-value-parser';",
  });
  project.replace('package.json', 'cli.mjs serve', 'cli.mjs serve --open');
  await upgrade(project);
  assert.deepEqual(toolsOf(project), ['tools/views/parse.mjs']);
  const { scripts, devDependencies } = JSON.parse(project.read('package.json'));
  assert.equal(scripts.start, 'vite --bypass-lock --open');
  assert.deepEqual(
    ['cheerio', 'entities', 'postcss-value-parser', 'esbuild'].filter(
      (name) => name in devDependencies,
    ),
    ['cheerio', 'entities', 'postcss-value-parser'],
  );
  await expectSettled(project);
});

test('an edited notarize hook stays the hook, and an edited Dockerfile gets the kit', async () => {
  const project = await releasedProject(['electron', 'docker']);
  project.replace('tools/electron/notarize.mjs', 'some minutes', 'a coffee');
  project.replace('Dockerfile', 'node:24-slim', 'node:22-slim');
  await upgrade(project);
  assert.deepEqual(toolsOf(project), ['tools/electron/notarize.mjs']);
  assert.match(project.read('tools/electron/notarize.mjs'), /'aurelia-kit\/electron'[^]*a coffee/);
  assert.match(project.read('electron-builder.yml'), /afterSign: tools\/electron\/notarize\.mjs/);
  assert.match(project.read('Dockerfile'), /node:22-slim[^]*COPY vendor vendor\nRUN npm ci/);
  await expectSettled(project);
});

test('an upgrade tells the owner of a Vite project of 0.1 that .env was given out', async () => {
  const project = await releasedProject(['vite']);
  project.replace('tools/views/compile.mjs', 'import', '// Mine.\nimport');
  for (const args of [['--dry-run'], [], []])
    assert.match(await upgrade(project, ...args), /gives out \.env[^]*STILL EXPOSED/);

  project.remove('tools/views/compile.mjs');
  const output = await upgrade(project);
  assert.match(output, /gives out \.env[^]*mends it[^]*replace the keys/);
  assert.doesNotMatch(output, /STILL EXPOSED/);
  assert.deepEqual(toolsOf(project), []);
  assert.doesNotMatch(await upgrade(project), /SECURITY/);
});

test('no other upgrade warns of it', async () => {
  assert.doesNotMatch(await upgrade(await releasedProject(['webpack'])), /SECURITY/);
  assert.doesNotMatch(await upgrade(await releasedProject(['vite'], '0.2')), /SECURITY/);
});
