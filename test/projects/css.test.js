import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { expectStyle, openApp } from '../support/browser.js';
import { backgroundWidth, png } from '../support/fixtures.js';
import { Project, bundlers } from '../support/project.js';
import { expectScopedApp, writeScopedApp } from '../support/scoped-app.js';
import { eventually } from '../support/shell.js';

const dialects = {
  sass: {
    ext: 'scss',
    use: "@use 'parts/colours' as *;",
    define: (value) => `$ink: ${value};`,
    ink: '$ink',
  },
  less: {
    ext: 'less',
    use: "@import 'parts/_colours';",
    define: (value) => `@ink: ${value};`,
    ink: '@ink',
  },
  stylus: {
    ext: 'styl',
    use: "@import 'parts/_colours'",
    define: (value) => `$ink = ${value}`,
    ink: '$ink',
  },
};

const tomorrow = `
  :root { --gap: 3px; --brand: rgb(200, 0, 0) }
  @custom-media --wide (min-width: 10px);
  @custom-selector :--heading h1, h2;
  .box { margin-left: var(--gap); user-select: none; & .inner { order: 1 } }
  @media (--wide) { .inner { z-index: 2 } }
  :--heading { flex-grow: 3 }`;

for (const [index, bundler] of bundlers.entries()) {
  test(`${bundler}: scoped classes, in production and while watching`, async (t) => {
    const project = await Project.create([
      bundler,
      index % 2 ? 'babel' : 'typescript',
      'css-modules',
      'htmlmin',
    ]);
    writeScopedApp(project);
    const sources = readdirSync(project.path('src'), { recursive: true });
    await project.script('build');
    await expectScopedApp(await project.openBuild());

    const page = await openApp((await project.serve(t)).url);
    await expectScopedApp(page);
    assert.deepEqual(readdirSync(project.path('src'), { recursive: true }), sources);
    project.write({ 'src/second.css': '.btn-row {} .loud { flex-grow: 30 }' });
    await expectStyle(page, '#global', 'flex-grow', '30');
    project.replace('src/base.css', '18', '31');
    await expectStyle(page, '#ok', 'z-index', '31');
  });

  for (const [offset, [dialect, { ext, use, define, ink }]] of Object.entries(dialects).entries()) {
    const postcss = (index + offset) % 2 ? 'cssnext' : 'postcss';
    test(`${bundler}: ${dialect} and ${postcss}, in production and while watching`, async (t) => {
      const project = await Project.create([
        bundler,
        dialect,
        postcss,
        'css-modules',
        offset % 2 ? 'typescript' : 'babel',
      ]);
      const colours = (value) => ({
        [`src/parts/_colours.${ext}`]: `${define(value)}\n.picture {\n  background: url("./bg.png");\n}\n`,
      });
      const tint = postcss === 'cssnext' ? 'color(var(--brand) alpha(40%))' : 'rgb(200 0 0 / 40%)';
      project.write({
        ...colours('#010203'),
        'src/parts/bg.png': png,
        [`src/app.${ext}`]: `${use}\n.header {\n  color: ${ink};\n}\n`,
        'src/tomorrow.css': `${tomorrow} .tint { color: ${tint} }`,
        'src/app.html': `<template><require from="./app.css"></require><require from="./tomorrow.css"></require>
          <h1 class="header">Styled</h1><p class="box picture"><b class="inner tint">b</b></p></template>`,
      });
      const expectStyled = async (page) => {
        await expectStyle(page, 'h1', 'color', 'rgb(1, 2, 3)');
        await expectStyle(page, 'h1', 'flex-grow', '3');
        await expectStyle(page, 'p', 'margin-left', '3px');
        await expectStyle(page, 'b', 'order', '1');
        await expectStyle(page, 'b', 'z-index', '2');
        await expectStyle(page, 'b', 'color', 'rgba(200, 0, 0, 0.4)');
        assert.equal(await backgroundWidth(page, 'p'), 3);
        assert.deepEqual(page.problems, []);
        const css = (await page.locator('style').allTextContents()).find((text) =>
          text.includes('__box'),
        );
        assert.match(css, /-webkit-user-select/);
        assert.doesNotMatch(css, /&/);
        return css;
      };
      await project.script('build');
      assert.doesNotMatch(await expectStyled(await project.openBuild()), /\n|order: /);

      const server = await project.serve(t);
      const page = await openApp(server.url);
      await expectStyled(page);
      project.write(colours('#040506'));
      await expectStyle(page, 'h1', 'color', 'rgb(4, 5, 6)');
      project.write({ [`src/parts/_colours.${ext}`]: '\n\n.box { color:' });
      await eventually(() => assert.match(server.output, /_colours\.\w+[: ]3/), 20);
      project.write(colours('#070809'));
      await expectStyle(page, 'h1', 'color', 'rgb(7, 8, 9)');
    });
  }
}

test('a name map has a type with exactly its classes', async () => {
  const project = await Project.create(['typescript', 'sass', 'css-modules']);
  const script = (name) => ({
    'src/app.ts': `import names from './app.scss';\nexport class App { greeting = 1; name: string = names.${name}; }`,
  });
  project.write(script('header'));
  await project.script('build');
  project.write(script('haeder'));
  await project.refuses('build', [], /'haeder' does not exist/);
});
