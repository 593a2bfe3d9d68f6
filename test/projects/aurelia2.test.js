import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { expectStyle, expectText, openApp, serveFolder } from '../support/browser.js';
import { Project } from '../support/project.js';
import { expectFeatures, proveProject } from '../support/prove.js';
import { makes, snapshot } from '../support/shell.js';

const kinds = ['element', 'component', 'attribute', 'value-converter', 'binding-behavior'];

for (const [features, install] of [
  [
    'typescript sass css-modules htmlmin vitest playwright scaffold-navigation http i18n validation dialog tailwindcss',
    'pnpm',
  ],
  ['babel less cssnext vitest electron vscode docker github-actions http dialog'],
  ['typescript stylus postcss'],
]) {
  test(`an Aurelia 2 app with ${features}`, async (t) => {
    const project = await Project.create(['aurelia2', ...features.split(' ')], { install });
    if (project.has('vitest'))
      for (const kind of kinds) await project.script('generate', [kind, `my ${kind}`]);
    assert.doesNotMatch(
      JSON.stringify(snapshot(project.path('src'))),
      /moduleName|'aurelia-|<require/,
    );
    await proveProject(t, project);
    await expectFeatures(await openApp((await project.serve(t)).url), project, ['htmlmin']);
  });
}

for (const features of [
  'typescript plugin-scaffold-basic vitest sass css-modules',
  'babel htmlmin',
]) {
  test(`an Aurelia 2 plugin with ${features} works in an app`, async (t) => {
    const plugin = await Project.create(['aurelia2', 'plugin', ...features.split(' ')], {
      name: 'my-plugin',
    });
    await plugin.script('generate', ['element', 'extra']);
    await proveProject(t, plugin);
    assert.ok(existsSync(plugin.path('dist/types/index.d.ts')));

    const app = await Project.create(['aurelia2', 'typescript']);
    for (const [path, text] of Object.entries(snapshot(plugin.path('dist'))))
      app.write({ [`node_modules/my-plugin/dist/${path}`]: text });
    app.write({
      'node_modules/my-plugin/package.json': plugin.read('package.json'),
      'src/registrations.ts':
        "import plugin from 'my-plugin';\nexport const registrations = [plugin];",
      'src/app.html': '<hello-world name="Ada"></hello-world><extra value="more"></extra>',
    });
    await app.script('build');
    const page = await app.openBuild();
    await expectText(page, 'h1', 'Hello, Ada!');
    await expectStyle(page, 'h1', 'color', 'rgb(109, 59, 212)');
    await expectText(page, 'extra', 'more');
  });
}

test('saving an Aurelia 2 view or stylesheet keeps the state', async (t) => {
  const project = await Project.create([
    'aurelia2',
    'typescript',
    'css-modules',
    'scaffold-navigation',
  ]);
  project.write({ 'src/pages/badge.html': '<b>new badge</b>' });
  const page = await openApp((await project.serve(t)).url);
  await page.getByLabel('Your name').fill('Ada');
  await page.getByLabel('Highlight').check();
  await page.evaluate(() => (window.isSamePage = true));

  project.replace(
    'src/pages/home.html',
    '<h1>',
    '<import from="./badge.html"></import><badge></badge><h1>',
  );
  await expectText(page, 'badge', 'new badge');
  project.write({ 'src/pages/badge.html': '<b>saved badge</b>' });
  await expectText(page, 'badge', 'saved badge');
  project.replace('src/app.html', '<main', '<aside class="late">root</aside><main');
  await expectText(page, 'aside', 'root');
  project.write({ 'src/app.css': `${project.read('src/app.css')}\n.late { order: 4 }` });
  await expectStyle(page, 'aside', 'order', '4');
  await expectText(page, 'h1', 'Hello, Ada!');
  assert.ok(await page.getByLabel('Highlight').isChecked());

  await page.getByLabel('Your name').fill('Bo');
  await expectText(page, 'h1', 'Hello, Bo!');
  await page.getByRole('link', { name: 'Items' }).click();
  await expectText(page, 'h1', 'Items');
  await page.getByRole('link', { name: 'Home' }).click();
  await expectText(page, 'badge', 'saved badge');
  assert.deepEqual([await page.evaluate(() => window.isSamePage), page.problems], [true, []]);

  project.replace('src/pages/home.ts', 'World', 'Script');
  await expectText(page, 'h1', 'Hello, Script!');
});

test("Aurelia 2's class syntax, shadow DOM, decorators and the settings", async (t) => {
  const project = await Project.create(['aurelia2', 'babel', 'css-modules', 'tailwindcss']);
  project.write({
    'aurelia.config.mjs':
      "export default { base: '/shop/', constants: { EDITION: 3 }, prepend: ['first.js'], globals: { Words: ['./src/words', 'words'] }, copy: { 'first.js': 'copied.txt' } };",
    'first.js': "var first = 'first';",
    'src/words.js': "export const words = 'global';",
    'src/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    'src/MyShade.html': '<use-shadow-dom></use-shadow-dom><i class="inner">shade</i>',
    'src/MyShade.css': '.inner { order: 5 }',
    'src/app.js': `import { observable } from 'aurelia';
      export class App { @observable on = true; words = [EDITION, first, Words].join(' '); }`,
    'src/app.css': '.base { z-index: 2 } .one { composes: base; order: 1 } .two { flex-grow: 3 }',
    'src/app.html': `<import from="./tailwind.css"></import><import from="./MyShade.html"></import>
      <h1 one,two.class="on" underline.class="on" click.trigger="on = false">\${words}</h1><img src="./logo.svg"><my-shade></my-shade>`,
  });
  await project.script('build');
  for (const url of [
    await serveFolder(project.path('dist'), '/shop/'),
    (await project.serve(t)).url,
  ]) {
    const page = await openApp(url);
    await expectText(page, 'h1', '3 first global');
    for (const [property, value] of Object.entries({
      order: '1',
      'z-index': '2',
      'flex-grow': '3',
      'text-decoration-line': 'underline',
    }))
      await expectStyle(page, 'h1', property, value);
    await expectStyle(page, 'my-shade i', 'order', '5');
    await expectStyle(page, 'img', 'width', '9px');
    await page.click('h1');
    await expectStyle(page, 'h1', 'order', '0');
    assert.deepEqual(page.problems, []);
  }
  project.write({ 'src/app.html': '\n<import from="./absent"></import>' });
  await project.refuses('build', [], /src\/app\.html:2.*absent/);
});

test("--here adds features to an Aurelia 2 project, and changes no project's framework", async () => {
  for (const [own, other] of [
    ['aurelia1', 'aurelia2'],
    ['aurelia2', 'aurelia1'],
  ]) {
    const project = await Project.create([own, 'vite']);
    const before = snapshot(project.dir);
    const refused = await makes(project.dir, ['my-app', '--here', '-s', other]);
    assert.equal(refused.status, 1);
    assert.match(refused.output, /cannot change its framework/);
    assert.deepEqual(snapshot(project.dir), before);
    const added = await makes(project.dir, ['my-app', '--here', '-s', 'vitest']);
    assert.equal(added.status, 0, added.output);
    assert.match(added.output, /Adding: vitest$/m);
    assert.equal(project.read('package.json').includes('@aurelia/testing'), own === 'aurelia2');
  }
});
