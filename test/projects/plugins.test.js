import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { test } from 'node:test';
import { listFiles } from '../../scripts/lib/repository.ts';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { backgroundWidth, png } from '../support/fixtures.js';
import { Project, bundlers } from '../support/project.js';
import { run } from '../support/shell.js';

async function succeed(cwd, command, ...args) {
  const { status, output } = await run(command, args, { cwd });
  assert.equal(status, 0, output);
}

async function packPlugin(name, features, edit) {
  const plugin = await Project.create(features, { name });
  await edit(plugin);
  await succeed(plugin.dir, 'npm', 'pack');
  assert.doesNotMatch(listFiles(plugin.path('dist')).join(), /tsconfig/);
  return [name, plugin.path(`${name}-0.1.0.tgz`)];
}

const tarballs = [
  await packPlugin(
    'greeter',
    ['plugin-scaffold-basic', 'typescript', 'sass', 'css-modules', 'vscode'],
    (plugin) =>
      plugin.write({
        'src/elements/hello-world.scss':
          '$ink: #010203; .hello-world { color: $ink; background: url(./bg.png) }',
        'src/elements/bg.png': png,
      }),
  ),
  await packPlugin('badges', ['plugin', 'babel', 'css-modules'], async (plugin) => {
    await plugin.script('generate', ['element', 'star-badge']);
    plugin.replace('src/index.js', /PLATFORM.moduleName\('.\/elements\/hello-world'\),?/, '');
    plugin.replace('dev-app/app.html', /<hello-world.*/, '');
    plugin.write({
      'src/elements/star-badge.js':
        "import names from './gold.css';\nexport class StarBadge { look = names.gold; }",
      'src/elements/star-badge.html': '<template><b class="${look}">star</b></template>',
      'src/elements/gold.css': '.gold { order: 5 }',
    });
  }),
];

for (const bundler of bundlers) {
  test(`${bundler}: an app uses packed plugins, with their scoped styles and declarations`, async (t) => {
    const app = await Project.create([
      bundler,
      'typescript',
      'css-modules',
      ...(bundler === 'webpack' ? ['jest'] : []),
    ]);
    for (const [name, tarball] of tarballs) {
      // npm would replace the links that stand in for this project's install.
      mkdirSync(app.path(`node_modules/${name}`));
      await succeed(
        app.path(`node_modules/${name}`),
        'tar',
        '-xzf',
        tarball,
        '--strip-components=1',
      );
      app.replace(
        'src/resources/index.ts',
        'config.globalResources',
        `config.plugin(PLATFORM.moduleName('${name}'));\nconfig.globalResources`,
      );
    }
    app.replace(
      'src/resources/index.ts',
      'import type',
      "import { PLATFORM } from 'aurelia-framework';\nimport type",
    );
    app.write({
      'src/typed.ts':
        "import type * as A from 'greeter'; import type * as B from 'badges'; export type Both = [typeof A.configure, typeof B.configure];",
      'src/app.html': `<template><require from="./app.css"></require><hello-world></hello-world><star-badge></star-badge>
        <p class="hello-world" tint="teal">\${'Old Oak' | initials}</p></template>`,
      'src/app.css': '.hello-world { order: 6 }',
    });
    await app.script('build');
    for (const page of [await app.openBuild(), await openApp((await app.serve(t)).url)]) {
      await expectText(page, 'p', 'OO');
      await expectStyle(page, 'p', 'color', 'rgb(0, 128, 128)');
      await expectStyle(page, 'h1', 'color', 'rgb(1, 2, 3)');
      await expectStyle(page, 'h1', 'order', '0');
      await expectStyle(page, 'b', 'order', '5');
      assert.equal(await backgroundWidth(page, 'h1'), 3);
      assert.deepEqual(page.problems, []);
    }
    if (app.has('jest')) await app.script('test');
  });
}
