// One app for each bundler, in a workspace, with a browserslist.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'acorn';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { expectStyle, expectText, newPage } from '../support/browser.js';
import { Project } from '../support/project.js';
import { makes, temporaryFolder } from '../support/shell.js';
import { siblingFiles, useSibling } from '../support/workspace.js';

const modernCode = {
  '.browserslistrc': 'safari 13.1\n',
  'src/till.ts':
    'class Till { #sum?: number; add() { return (this.#sum ??= 5); } }\npostMessage(new Till().add());\n',
  'src/words.ts':
    'export const shout = (word: string): string => `${word} and shared`.toUpperCase();\n',
  'src/pages/home.ts': `import { Basket } from 'basket';
import { shout } from '../words';

export class Home {
  static self = Home;
  #mark?: string;
  name = shout('first');
  sum = 0;
  greeting = [Home.self.name, Basket.name, new Basket().count(), (this.#mark ??= 'ok')].join();

  attached(): void {
    const worker = new Worker(new URL('../till.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => (document.body.dataset.sum = data);
  }
}
`,
  'src/modern.css': 'h1 { user-select: none; & + p { inset: 1px; } }\n',
};

const basket = {
  'package.json': '{ "name": "basket", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'index.js':
    'export class Basket { static all = [Basket]; #count; count() { return (this.#count ||= 3); } }',
  'index.d.ts': 'export class Basket { count(): number }',
};

/** With every package in the workspace's node_modules, as npm and Yarn lay them out. */
async function createMember(features) {
  const root = temporaryFolder();
  writeFiles(root, [['package.json', '{ "workspaces": ["apps/*", "packages/*"] }']]);
  mkdirSync(join(root, 'apps'));
  const { status, output } = await makes(join(root, 'apps'), ['shop', '-s', features.join()]);
  assert.equal(status, 0, output);
  const project = new Project(join(root, 'apps/shop'), resolveSelection(features));
  linkPackages(project.dir);
  renameSync(project.path('node_modules'), join(root, 'node_modules'));
  const sibling = new Project(join(root, 'packages/ui'), []);
  sibling.write(siblingFiles(project.has('aurelia2')));
  mkdirSync(join(root, 'node_modules/@shop'));
  symlinkSync(sibling.dir, join(root, 'node_modules/@shop/ui'), 'junction');
  writeFiles(join(root, 'node_modules/basket'), Object.entries(basket));
  useSibling(project);
  return { project, sibling };
}

const scriptsOf = (project) =>
  readdirSync(project.path('dist/assets')).filter((name) => name.endsWith('.js'));

/** Safari 13.1 has ES2020, and nothing later. */
function expectEs2020(code, name) {
  assert.doesNotThrow(() => parse(code, { ecmaVersion: 2020, sourceType: 'module' }), name);
}

async function expectApp(page) {
  await expectText(page, 'h1', 'Home,Basket,3,ok');
  await page.locator('body[data-sum="5"]').waitFor();
  await expectText(page, '.price', '12 euros');
  await expectStyle(page, '.price', 'color', 'rgb(1, 2, 3)');
  const css = (await page.locator('style').allTextContents()).join();
  assert.match(css, /-webkit-user-select: ?none[^]*h1 ?\+ ?p ?\{\s*top: ?1px/);
  assert.deepEqual(page.problems, []);
}

for (const choice of [['vite'], ['vite', 'aurelia2'], ['webpack'], ['cli-bundler']]) {
  test(`${choice}: a workspace's app is built for its browsers, under names that last`, async (t) => {
    const features = [...choice, 'typescript', 'sass', 'scaffold-navigation'];
    const { project, sibling } = await createMember(features);
    assert.ok(!existsSync(project.path('package-lock.json')));
    project.write(modernCode);
    project.replace('src/main.ts', /^/, "import './modern.css';\n");
    project.replace('src/pages/items/items.ts', /^/, "import { shout } from '../../words';\n");
    project.replace(
      'src/pages/items/items.ts',
      'class Items {',
      "class Items {\n  word = shout('lazy');",
    );
    // A second lazy page, which shares a module with the first page.
    project.write({
      'src/pages/later.ts':
        "import { shout } from '../words';\nexport const word = shout('later page');\n",
    });
    project.replace(
      'src/main.ts',
      /^/,
      "Object.assign(window, { later: () => import('./pages/later') });\n",
    );
    if (project.has('cli-bundler'))
      project.replace(
        'aurelia_project/aurelia.json',
        '"bundles": [',
        '"bundles": [{ "name": "later.js", "source": ["**/later.*"] },',
      );

    assert.doesNotMatch(await project.script('build'), /codeSplitting|Warning/);
    const before = scriptsOf(project);
    for (const name of before) expectEs2020(project.read(`dist/assets/${name}`), name);
    const holding = (text) =>
      before.filter((name) => project.read(`dist/assets/${name}`).includes(text));
    const lasting = [before.filter((name) => name.startsWith('vendor-')), holding('later page')];
    const changing = [holding('<h1>Items'), holding('Your name')];
    for (const names of [...lasting, ...changing]) assert.equal(names.length, 1, before.join());
    const built = await project.openBuild();
    await expectApp(built);
    await built.getByRole('link', { name: 'Items' }).click();
    await expectText(built, 'h1', 'Items');
    assert.equal(await built.evaluate('later().then(({ word }) => word)'), 'LATER PAGE AND SHARED');

    project.replace('src/pages/items/items.html', '<h1>Items', '<h1>Things');
    project.replace('src/pages/home.html', 'Your name', 'Their name');
    await project.script('build');
    const isKept = (name) => scriptsOf(project).includes(name);
    assert.deepEqual([...lasting, ...changing].flat().filter(isKept), lasting.flat());

    const page = await newPage();
    const served = new Map();
    page.on('response', (response) => {
      if (response.request().resourceType() === 'script' && response.ok())
        served.set(
          response.url().slice(0, 200),
          response.text().catch(() => ''),
        );
    });
    await page.goto((await project.serve(t)).url);
    await expectApp(page);
    assert.match((await Promise.all(served.values())).join(), /Basket/);
    for (const [url, code] of served) expectEs2020(await code, url);
    sibling.replace('src/price-tag.html', 'euros', 'pounds');
    await expectText(page, '.price', '12 pounds');
    sibling.replace('src/_colors.scss', '1, 2, 3', '4, 5, 6');
    await expectStyle(page, '.price', 'color', 'rgb(4, 5, 6)');
    sibling.replace('src/price-tag.ts', '12', '13');
    await expectText(page, '.price', '13 pounds');
  });
}
