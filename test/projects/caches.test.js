import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listFiles } from '../../scripts/lib/repository.ts';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { png } from '../support/fixtures.js';
import { Project, bundlers } from '../support/project.js';

const partial = (edition) => ({ 'src/_sizes.scss': `$order: ${edition};` });
const setting = (edition) => ({
  'aurelia.config.mjs': `export default { constants: { EDITION: ${edition} } };`,
});
const release = (edition) => ({
  'node_modules/words/package.json': `{ "name": "words", "version": "${edition}.0.0" }`,
  'node_modules/words/index.js': `exports.words = () => 'release ${edition} in edition ' + EDITION;`,
});

for (const bundler of bundlers) {
  test(`${bundler}: a second build or start shows a changed partial, setting and package version`, async (t) => {
    const project = await Project.create([bundler, 'babel', 'sass']);
    project.write({
      'src/app.js': "import { words } from 'words';\nexport class App { text = words(); }",
      'src/app.html': '<template><require from="./app.scss"></require><h1>${text}</h1></template>',
      'src/app.scss': "@use 'sizes';\nh1 { order: sizes.$order }",
    });
    // A new setting and a new version come apart, as either one could hide that the other was missed.
    for (const [changes, text, order, isBuilt] of [
      [{ ...partial(1), ...setting(1), ...release(1) }, 'release 1 in edition 1', '1', true],
      [{ ...partial(2), ...release(2) }, 'release 2 in edition 1', '2', false],
      [setting(3), 'release 2 in edition 3', '2', true],
    ]) {
      project.write(changes);
      const expectFresh = async (page) => {
        await expectText(page, 'h1', text);
        await expectStyle(page, 'h1', 'order', order);
        assert.deepEqual(page.problems, []);
        await page.close();
      };
      if (isBuilt) {
        await project.script('build');
        await expectFresh(await project.openBuild());
      }
      const server = await project.serve(t);
      await expectFresh(await openApp(server.url));
      await server.stop();
    }
  });
}

for (const bundler of ['webpack', 'cli-bundler']) {
  test(`${bundler}: a build with nothing changed is the last one, and DEBUG tells each step`, async () => {
    const project = await Project.create([bundler, 'typescript']);
    project.write({
      ...release(1),
      ...setting(1),
      'src/words.d.ts': "declare module 'words' { export const words: () => string }",
      'src/app.ts': `import { words } from 'words';\nimport './app.css';\nexport class App { text = words(); }`,
      'src/app.html': '<template><h1>${text}</h1><img src="./dot.png"></template>',
      'src/app.css': 'h1 { order: 4 }',
      'src/dot.png': png,
    });
    const build = () => project.script('build', [], { DEBUG: 'aurelia-kit*' });
    const contents = () =>
      listFiles(project.path('dist')).map((file) => [file, project.read(`dist/${file}`)]);
    const reused = /Nothing has changed since the last build/;

    const first = await build();
    assert.doesNotMatch(first, reused);
    assert.match(
      first,
      /aurelia-kit:resolve src\/app\.ts: words is node_modules\/words\/index\.js/,
    );
    assert.match(first, /aurelia-kit:link .*main\.ts: the id app is .*app\.ts/);
    const parsed = first.match(/(?<=aurelia-kit:read ).*src.*/g);
    assert.deepEqual(parsed, [...new Set(parsed)], 'A file is parsed twice.');
    for (const file of ['src/app.html', 'src/main.ts'])
      assert.ok(parsed.includes(project.path(file)));

    const built = contents();
    assert.match(await build(), reused);
    assert.deepEqual(contents(), built);

    project.replace('node_modules/words/index.js', 'release 1', 'patched 1');
    assert.match(await build(), /not used: .*words.index\.js has changed/);
    const page = await project.openBuild();
    await expectText(page, 'h1', 'patched 1 in edition 1');
    await expectStyle(page, 'h1', 'order', '4');
    assert.deepEqual(page.problems, []);
  });
}
