import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { expectText, openApp, serveFolder } from '../support/browser.js';
import { Project, bundlers, namesOf } from '../support/project.js';
import { expectFeatures } from '../support/prove.js';

for (const bundler of bundlers) {
  test(`${bundler}: the items route is lazy, and the app works below the site's root`, async () => {
    const project = await Project.create([bundler, 'scaffold-navigation']);
    project.replace('index.html', '<base href="/">', '<base href="/shop/">');
    await project.script('build');
    const page = await openApp(await serveFolder(project.path('dist'), '/shop/'));
    const lateScript = page.waitForResponse(/\/shop\/assets\/items.*\.js$/);
    await page.getByRole('link', { name: 'Items' }).click();
    assert.match(await (await lateScript).text(), /child router/);
    await page.getByRole('link', { name: 'Home' }).click();
    await expectText(page, 'h1', 'Hello, World!');
    await expectFeatures(page, project);
  });
}

test('every page is accessible and fits a phone, in light and dark', async () => {
  const project = await Project.create([
    'scaffold-navigation',
    'css-modules',
    'electron',
    ...namesOf('addons'),
  ]);
  await project.script('build');
  for (const colorScheme of ['light', 'dark']) {
    for (const route of ['', 'items/7', 'absent']) {
      const page = await project.openBuild(route, {
        colorScheme,
        viewport: { width: 320, height: 640 },
      });
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      await page.close();
    }
  }
});
