import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { backgroundWidth, png, windowsText } from '../support/fixtures.js';
import { Project, bundlers } from '../support/project.js';
import { eventually } from '../support/shell.js';

function writeApp(project) {
  const typescript = project.has('typescript');
  project.write({
    [`src/app.${project.ext}`]: windowsText(`
      import { ${typescript ? 'autoinject' : 'inject'}, observable } from 'aurelia-framework';
      import environment from 'environment';
      import { Clock } from './time';
      import data from 'time/data.json';
      import './imported.global.css';

      ${typescript ? '@autoinject' : '@inject(Clock)'}
      export class App {
        @observable count = 0;
        seen = '';
        later = '';
        photo = 'favicon.svg';
        about = environment.name + ' ' + data.zone;
        constructor(${typescript ? 'public clock: Clock' : 'clock'}) {
          this.clock = clock;
          import('./later').then(({ word }) => (this.later = word));
        }
        countChanged() { this.seen = 'count is ' + this.count; }
      }`),
    [`src/later.${project.ext}`]: "export const word = 'loaded';",
    [`src/time/index.${project.ext}`]: "export class Clock { now = 'noon'; }",
    'src/time/data.json': '{ "zone": "UTC" }',
    'src/imported.global.css': 'h1 { margin-left: 7px }',
    'src/app.html': windowsText(`<template>
      <require from="./parts/banner.html"></require>
      <h1>\${about} \${clock.now} \${later} é</h1>
      <button click.trigger="count = count + 1">\${seen}</button>
      <img id="bound" src="\${photo}"><banner></banner>
    </template>`),
    'src/parts/banner.html':
      '<template><require from="./banner.css"></require><p><img src="./my logo.png"></p></template>',
    'src/parts/banner.css': windowsText('@import "../shared/look.css";\n'),
    'src/shared/look.css': 'p { background: url(./bg.png) }',
    'src/parts/my logo.png': png,
    'src/shared/bg.png': png,
    'static/robots.txt': 'Allow: /',
  });
}

async function expectApp(page, environment) {
  await expectText(page, 'h1', `${environment} UTC noon loaded é`);
  await expectStyle(page, 'h1', 'margin-left', '7px');
  await page.click('button');
  await expectText(page, 'button', 'count is 1');
  assert.equal(await backgroundWidth(page, 'p'), 3);
  assert.equal(
    await page.locator('p img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
    3,
  );
  assert.equal(await page.getAttribute('#bound', 'src'), 'favicon.svg');
  assert.equal(
    await page.evaluate(() => fetch('robots.txt').then((reply) => reply.text())),
    'Allow: /',
  );
  assert.deepEqual(page.problems, []);
}

for (const bundler of bundlers) {
  describe(bundler, () => {
    for (const language of ['typescript', 'babel']) {
      test(`${language}: decorators, assets and Windows files, in production and development`, async (t) => {
        const project = await Project.create([bundler, language]);
        writeApp(project);
        await project.script('build');
        await expectApp(await project.openBuild('items/7'), 'prod');
        for (const file of readdirSync(project.path('dist/assets'))) {
          assert.match(file, /-[\w-]{8,}\.(js|png|js\.LICENSE\.txt)$/);
          assert.doesNotMatch(project.read(`dist/assets/${file}`), /constructor\(clock\)/);
        }
        await expectApp(await openApp(`${(await project.serve(t)).url}items/7`), 'dev');
      });
    }

    test('dev and stage builds have their own settings, and source maps', async () => {
      const project = await Project.create([bundler, 'typescript']);
      writeApp(project);
      for (const name of ['dev', 'stage']) {
        await project.script('build', project.environment(name));
        await expectApp(await project.openBuild(), name);
        const sources = readdirSync(project.path('dist/assets'))
          .filter((file) => file.endsWith('.map'))
          .flatMap((file) => JSON.parse(project.read(`dist/assets/${file}`)).sourcesContent ?? []);
        assert.ok(
          sources.some((source) => source?.includes('public clock: Clock')),
          name,
        );
      }
    });

    test('a fault fails the build, and the message names the file', async () => {
      const project = await Project.create([bundler, 'typescript']);
      const faults = [
        ['src/app.ts', "export const count: number = 'one';", /app\.ts.*TS2322/],
        [
          'src/app.html',
          '<template><require from="./absent"></require></template>',
          /absent[^]*app\.html|app\.html[^]*absent/,
        ],
        [
          'src/app.html',
          '<template><img src="./absent.png"></template>',
          /app\.html:1 links to \.\/absent\.png/,
        ],
        [
          'src/app.html',
          Buffer.from('<template>café</template>', 'latin1'),
          /app\.html .* Save it as UTF-8/,
        ],
        ['src/app.css', '\n.box { color:', /app\.css:2/],
      ];
      for (const [file, contents, message] of faults) {
        const original = project.read(file);
        project.write({ [file]: contents });
        await project.refuses('build', [], message);
        project.write({ [file]: original });
      }
    });

    test('a missing import fails the build without a type checker too', async () => {
      const project = await Project.create([bundler, 'babel']);
      for (const id of ['./absent', 'absent-package']) {
        project.write({ 'src/app.js': `import '${id}';\nexport class App {}` });
        await project.refuses('build', [], /absent[^]*app\.js|app\.js[^]*absent/);
      }
    });
  });
}

test("webpack: the kit's own way to a file keeps links, sideEffects and a loader's checks", async (t) => {
  const project = await Project.create(['webpack', 'babel']);
  project.write({
    'node_modules/pure/package.json': '{ "name": "pure", "sideEffects": false }',
    'node_modules/pure/index.js': "document.title = 'an unused module'; export const unused = 1;",
    'shared/linked.js': "export { default } from './beside';",
    'shared/beside.js': "export default 'beside the real file';",
    'src/app.html': '<template><h1>${text}</h1></template>',
    'src/app.js':
      "import { unused } from 'pure';\nimport text from './linked';\nexport class App { text = text; }",
  });
  symlinkSync(project.path('shared/linked.js'), project.path('src/linked.js'));
  await project.script('build');
  const page = await project.openBuild();
  await expectText(page, 'h1', 'beside the real file');
  assert.notEqual(await page.title(), 'an unused module');

  project.write({
    'strict-loader.cjs':
      "module.exports = function (code) { this.getOptions({ type: 'object', additionalProperties: false }); return code; };",
  });
  project.replace(
    'webpack.config.mjs',
    'module: {',
    "module: { rules: [{ test: /beside/, loader: './strict-loader.cjs', options: { mistyped: 1 } }],",
  );
  const server = await project.serve(t);
  await eventually(() => assert.match(server.output, /unknown property 'mistyped'/));
});
