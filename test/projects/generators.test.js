import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectStyle, expectText } from '../support/browser.js';
import { windowsText } from '../support/fixtures.js';
import { Project } from '../support/project.js';
import { run, snapshot } from '../support/shell.js';

const au = (project, ...args) =>
  run(project.path('node_modules/.bin/au'), args, { cwd: project.dir });

const selections = [
  ['webpack', 'typescript', 'jest', 'stylus', 'css-modules'],
  ['karma', 'babel', 'less'],
  ['vitest', 'typescript', 'sass'],
];

for (const features of selections) {
  test(`what the generators write passes lint, build and tests: ${features}`, async () => {
    const project = await Project.create(features);
    const index = `src/resources/index.${project.ext}`;
    project.write({ [index]: windowsText(project.read(index)) });
    for (const args of [
      ['element', 'User Card'],
      ['element', 'Item2'],
      ['component', 'shop-page', 'pages/admin'],
      ['attribute', 'userCard2'],
      ['value-converter', 'user-card'],
      ['binding-behavior', 'UserCard'],
    ]) {
      await project.script('generate', args);
    }
    assert.match(project.read(index), /^\uFEFF/);
    assert.doesNotMatch(project.read(index), /[^\r]\n/);
    if (!project.has('vite')) {
      for (const args of [
        ['generate', 'task', 'Say Hello'],
        ['say-hello'],
        ['generate', 'generator', 'service'],
        ['generate', 'service', 'billing'],
      ]) {
        const { status, output } = await au(project, ...args);
        assert.equal(status, 0, output);
        assert.match(output, /Created|say-hello has run/);
      }
    }
    project.replace(
      'src/app.html',
      '</main>',
      '<user-card value="${7 | userCard & userCard}"></user-card></main>',
    );

    await project.script('lint');
    await project.script('build');
    assert.match(await project.script('test'), /\b7 (passed|of 7)/);
    const page = await project.openBuild();
    await expectText(page, 'user-card', '7');
    await expectStyle(page, 'user-card div', 'padding-top', '8px');
  });
}

test('bad input and existing files are refused, with nothing changed', async () => {
  const project = await Project.create(['webpack']);
  await project.script('generate', ['element', 'user-card']);
  const before = snapshot(project.path('src'));
  const refusals = [
    [['element', 'UserCard'], /user-card\.js exists/],
    [['component', 'app'], /src\/app\.js exists/],
    [['element', '../card'], /cannot be a name/],
    [['element', '2fast'], /Start with a letter/],
    [['element', 'User', 'Card'], /in quotes/],
    [['component', 'page', '../..'], /not a folder in src/],
    [['element'], /Give a name/],
    [['elephant', 'card'], /Name one of element, component/],
  ];
  for (const [args, message] of refusals) await project.refuses('generate', args, message);
  assert.equal((await au(project, 'generate', 'element', 'user-card')).status, 1);
  assert.deepEqual(snapshot(project.path('src')), before);
});
