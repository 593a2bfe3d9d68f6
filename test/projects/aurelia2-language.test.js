import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesOf, readTexts, spec, texts, textsAt } from '../support/aurelia2/app.js';
import { expectStyle, expectText, openApp, styleOf } from '../support/browser.js';
import { Project } from '../support/project.js';
import { eventually } from '../support/shell.js';

const expectTexts = (page, expected) =>
  eventually(
    async () => assert.deepEqual(await page.evaluate(readTexts, Object.keys(texts)), expected),
    8,
  );

async function expectEverything(page) {
  await expectTexts(page, textsAt(0));
  await expectStyle(page, '#classes b', 'order', '0');
  await page.click('#change');
  await expectTexts(page, textsAt(1));
  for (const [selector, property, value] of [
    ['#classes b', 'order', '7'],
    ['#classes b', 'flex-grow', '8'],
    ['#classes i', 'order', '7'],
    ['in-folder b', 'order', '3'],
    ['shady-view', 'order', '6'],
    ['h1', 'order', '0'],
  ])
    await expectStyle(page, selector, property, value);
  assert.deepEqual(page.problems, []);
}

for (const features of [['typescript', 'css-modules'], ['babel']]) {
  test(`each decorator and convention of Aurelia 2, with ${features}`, async (t) => {
    const project = await Project.create([
      'aurelia2',
      'vitest',
      'scaffold-navigation',
      ...features,
    ]);
    project.remove('test/unit');
    project.write({
      ...filesOf('everything', project),
      [`test/unit/app.spec.${project.ext}`]: spec,
    });

    await t.test('in production', async () => {
      await project.script('build');
      await expectEverything(await project.openBuild());
    });
    await t.test('in unit tests', () => project.script('test'));
    await t.test('in development, and after a save', async (t) => {
      const page = await openApp((await project.serve(t)).url);
      await expectEverything(page);

      await page.evaluate(() => (window.isSamePage = true));
      project.replace('src/app.html', 'Everything', 'Saved');
      await expectText(page, 'h1', 'Saved');
      // The elements are new, so none has seen a change.
      await expectTexts(page, { ...textsAt(1), bindables: '1 1 1 1 1 5 number £7 1>0 all' });
      // Rendering in place draws these warnings from Aurelia, as the manual says, and no others.
      const known = /AUR0153: Element "other-view"|AUR0007: .*local-one|@children is readonly/;
      const others = page.problems.splice(0).filter((problem) => !known.test(problem));
      assert.deepEqual([await page.evaluate(() => window.isSamePage), others], [true, []]);

      project.replace('src/app.html', 'local ${value}', 'saved local');
      await expectText(page, '#local', 'saved local');
      for (const [file, word] of [
        ['note', 'note'],
        ['raw', 'raw'],
        ['notes/one', 'globbed'],
      ]) {
        project.replace(`src/${file}.html`, word, `saved ${word}`);
        await expectText(page, '#text', new RegExp(`saved ${word}`));
      }
      project.write({
        'src/host-setter.html': '<template class="after" title="after">saved</template>',
      });
      await expectText(page, 'host-setter', 'saved');
      const attributes = await page
        .locator('host-setter')
        .evaluate((host) => [host.className, host.title, host.dataset.old]);
      assert.deepEqual(attributes, ['after', 'after', undefined]);

      project.replace(`src/app.${project.ext}`, "'mine'", "'saved'");
      await expectText(page, '#bound', 'saved');
      await page.click('#change');
      await expectText(page, '#observable', texts.observable[1]);
      assert.deepEqual(page.problems, []);
    });
  });
}

test('shadowDom makes shadow DOM the default, and the sample keeps its look', async (t) => {
  const project = await Project.create([
    'aurelia2',
    'typescript',
    'vitest',
    'scaffold-navigation',
    'dialog',
  ]);
  const settings = (mode) => ({ 'aurelia.config.mjs': `export default { shadowDom: '${mode}' };` });
  project.write({
    ...settings('open'),
    'src/outer-box.html': `<import from="./word.html"></import><import from="./no-box"></import>
      <b>outer</b><slot></slot><word></word><no-box></no-box><section></section>`,
    'src/outer-box.css': ':host { order: 4 } b { order: 1 }',
    'src/word.html': '<i>word</i>',
    'src/word.css': 'i { order: 2 }',
    'src/no-box.ts':
      "import { containerless } from 'aurelia';\n@containerless export class NoBox {}",
    'src/no-box.html': '<u>bare</u>',
    'src/no-box.css': 'u { order: 3 }',
  });
  project.replace(
    'src/app.html',
    '<main',
    '<import from="./outer-box.html"></import><outer-box></outer-box><b id="out">b</b><main',
  );
  // As the manual has it.
  project.replace(
    'src/registrations.ts',
    'import * as resources',
    "import { StyleConfiguration } from 'aurelia';\nimport theme from './theme.css?inline';\nimport * as resources",
  );
  project.replace(
    'src/registrations.ts',
    'resources,',
    'resources, StyleConfiguration.shadowDOM({ sharedStyles: [theme] }),',
  );
  const isOpen = (page) => page.locator('outer-box').evaluate((host) => host.shadowRoot !== null);

  await project.script('test');
  const server = await project.serve(t);
  const page = await openApp(server.url);
  assert.ok(await isOpen(page));
  for (const [selector, order] of Object.entries({
    'outer-box b': '1',
    'word i': '2',
    'outer-box u': '3',
    '#out': '0',
  }))
    await expectStyle(page, selector, 'order', order);
  await expectStyle(page, 'outer-box section', 'padding-top', '20px');
  await expectStyle(page, 'header', 'display', 'flex');
  await page.getByRole('link', { name: 'Items' }).click();
  await expectText(page, 'h1', 'Items');
  assert.notEqual(await styleOf(page, '.tiles', 'display'), 'block');

  await page.evaluate(() => (window.isSamePage = true));
  project.replace('src/outer-box.html', '>outer<', '>saved<');
  await expectText(page, 'outer-box b', 'saved');
  await expectStyle(page, 'word i', 'order', '2');
  assert.ok(await page.evaluate(() => window.isSamePage));
  project.replace('src/outer-box.css', 'order: 1', 'order: 5');
  await expectStyle(page, 'outer-box b', 'order', '5');
  assert.deepEqual(page.problems, []);
  await server.stop();

  project.write(settings('closed'));
  await project.script('build');
  const built = await project.openBuild();
  await expectStyle(built, 'outer-box', 'order', '4');
  assert.deepEqual([await isOpen(built), built.problems], [false, []]);
});

test('a *.module.css stops the build, until css-modules scopes it', async () => {
  const project = await Project.create(['aurelia2', 'babel']);
  const files = {
    'src/app.html': `<import from="./a-one.html"></import><import from="./a-two.html"></import>
      <a-one></a-one><a-two></a-two><h1 class="title">plain</h1>`,
    'src/a-one.html': '<p class="title">one</p>',
    'src/a-one.module.css': '.title { order: 1 }',
    'src/a-two.html': '<p class.bind="{ title: true }">two</p>',
    'src/a-two.module.css': '.title { order: 2 }',
  };
  project.write(files);
  await project.refuses('build', [], /src\/a-(one|two)\.module\.css .*css-modules/);

  const scoped = await Project.create(['aurelia2', 'babel', 'css-modules']);
  scoped.write(files);
  await scoped.script('build');
  const page = await scoped.openBuild();
  for (const [selector, order] of Object.entries({ 'a-one p': '1', 'a-two p': '2', h1: '0' }))
    await expectStyle(page, selector, 'order', order);
  assert.deepEqual(page.problems, []);
});

test("Aurelia 1 refuses shadowDom, and has Vite's types on Vite alone", async () => {
  const uses =
    "import rules from './app.css?inline';\nexport const all = [rules.length, import.meta.env.DEV, import.meta.glob('./*.html')];";
  const vite = await Project.create(['vite', 'typescript']);
  vite.write({ 'src/uses.ts': uses });
  await vite.script('build');
  vite.write({ 'aurelia.config.mjs': "export default { shadowDom: 'open' };" });
  await vite.refuses('build', [], /aurelia\.config\.mjs: shadowDom is for Aurelia 2/);

  const webpack = await Project.create(['webpack', 'typescript']);
  webpack.write({ 'src/uses.ts': uses });
  const output = await webpack.refuses('build', [], /'env' does not exist/);
  assert.match(output, /'glob' does not exist/);
});

test("an owner's own declarations pass the type check, with the kit's newer ones and without", async () => {
  const project = await Project.create(['aurelia2', 'typescript']);
  project.write({
    'src/own.d.ts': `/// <reference types="vite/client" />
      declare module '*.html' { export const name: string; export const template: string; }`,
    'src/uses.ts': `import rules from './app.css?inline';
      import markup, { name } from './app.html';
      export const all: string[] = [rules, markup, name, import.meta.env.MODE];`,
  });
  await project.script('build');
  const tsconfig = JSON.parse(project.read('tsconfig.json'));
  tsconfig.compilerOptions.types = ['aurelia-kit/client'];
  project.write({ 'tsconfig.json': JSON.stringify(tsconfig) });
  await project.script('build');
});
