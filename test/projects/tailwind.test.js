import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectStyle, openApp } from '../support/browser.js';
import { Project } from '../support/project.js';
import { expectFeatures } from '../support/prove.js';
import { snapshot } from '../support/shell.js';

for (const features of [
  ['vite', 'typescript', 'less', 'dialog', 'http'],
  ['webpack', 'sass', 'css-modules', 'jest'],
  ['cli-bundler', 'stylus', 'cssnext'],
  ['aurelia2', 'dialog', 'http'],
]) {
  test(`tailwindcss with ${features}`, async (t) => {
    const project = await Project.create([...features, 'tailwindcss']);
    // As in a home folder that is kept in git.
    project.write({ '../.git/HEAD': 'ref: refs/heads/main\n', '../.gitignore': '*\n' });
    await project.script('build');
    await expectFeatures(await project.openBuild(), project);
    const shipped = Object.values(snapshot(project.path('dist'))).join();
    assert.match(shipped, /\.rounded-lg/);
    assert.doesNotMatch(shipped, /\.order-7/);
    if (project.has('jest'))
      assert.doesNotMatch(await project.script('test'), /Could not parse CSS/);

    const page = await openApp((await project.serve(t)).url);
    project.replace('src/examples/tailwind-card.html', 'rounded-lg', 'order-7');
    await expectStyle(page, 'tailwind-card p', 'order', '7');
    project.replace('src/tailwind.css', '#6d3bd4', '#010203');
    project.replace('src/examples/tailwind-card.html', "'italic'", "'text-brand'");
    await expectStyle(page, 'tailwind-card p', 'color', 'rgb(1, 2, 3)');
    assert.deepEqual(page.problems, []);
  });
}
