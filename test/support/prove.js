import assert from 'node:assert/strict';
import { expectStyle, expectText } from './browser.js';
import { run } from './shell.js';

/** What each feature must show in the built app. */
const inBrowser = {
  async 'scaffold-minimum'(page) {
    await expectText(page, 'h1', 'Hello, World!');
    await expectStyle(page, 'h1', 'color', 'rgb(109, 59, 212)');
    await page.getByLabel('Your name').fill('Ada');
    await expectText(page, 'h1', 'Hello, Ada!');
  },
  async 'css-modules'(page) {
    await expectStyle(page, 'note-card h2', 'text-transform', 'uppercase');
    await expectStyle(page, 'note-card h2', 'color', 'rgb(34, 29, 46)');
    await expectStyle(page, 'h1', 'text-transform', 'none');
  },
  electron: (page) => expectText(page, 'desktop-card p', /In Electron, this card opens files/),
  async htmlmin(page) {
    assert.doesNotMatch(await page.locator('main').innerHTML(), /\n\s+</);
  },
};

/** Takes a fresh project through every script that it offers, and looks at the result in Chromium. */
export async function proveProject(project) {
  const git = (...args) => run('git', args, { cwd: project.dir });
  await git('init');
  await git('add', '.');

  await project.script('lint');
  await project.script('build');
  const page = await project.openBuild();
  for (const feature of project.features) await inBrowser[feature]?.(page, project);
  assert.deepEqual(page.problems, []);
  await page.close();

  const { output } = await git('ls-files', '--modified', '--others', '--exclude-standard');
  assert.equal(output, '', 'the scripts changed files that git would track');
}
