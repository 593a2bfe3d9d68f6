import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Project, bundlers } from '../support/project.js';
import { eventually, run } from '../support/shell.js';

for (const bundler of bundlers) {
  test(`${bundler}: what leads nowhere stops the build with its file and line, or is let pass by a setting`, async () => {
    const project = await Project.create([bundler, 'babel']);
    project.write({ 'aurelia.config.mjs': 'export default { proxi: {} };' });
    await project.refuses(
      'build',
      [],
      /aurelia\.config\.mjs: unknown key "proxi"\. Did you mean "proxy"\?/,
    );
    await project.refuses('start', [], /Did you mean "proxy"/);
    project.remove('aurelia.config.mjs');

    const main = project.read('src/main.js');
    project.write({ 'src/app.js': "// One.\n\n\nimport 'absent-package';\nexport class App {}" });
    await project.refuses('build', [], /src\/app\.js:4 needs "absent-package"/);
    project.write({
      'src/app.js':
        "export class App {\n  kind = 'clock';\n  later() { return import('./gone'); }\n}",
      'src/app.css': 'h1 {\n  background: url(img/absent.png);\n}',
      'src/main.js': main.replace(
        'await aurelia.start',
        "if (location.hash) aurelia.use.globalResources('./stamp');\nawait aurelia.start",
      ),
      'src/app.html':
        '<template><require from="./app.css"></require><h1>Up</h1>\n<img src="~absent/x.png"><compose view-model="widgets/${kind}"></compose></template>',
      'aurelia.config.mjs': "export default { unresolved: 'warn' };",
    });
    const output = await project.script('build:dev');
    for (const warning of [
      /src\/app\.css:2 links to img\/absent\.png/,
      /src\/app\.html:2 links to ~absent\/x\.png/,
      /src\/main\.js:\d+ needs "\.\/stamp"/,
      /src\/app\.js:3 needs "\.\/gone"/,
    ])
      assert.match(output, warning);

    const page = await project.openBuild().catch((error) => ({ problems: [error.message] }));
    await eventually(
      () => assert.match(page.problems.join(), /"widgets\/clock" is not in the app.*"include"/),
      10,
    );
  });
}

for (const bundler of ['webpack', 'cli-bundler']) {
  test(`${bundler}: au exits non-zero for what it does not have`, async () => {
    const project = await Project.create([bundler, bundler === 'webpack' ? 'typescript' : 'babel']);
    for (const [args, message] of [
      [['generate', 'nonsense'], /no generator "nonsense"\. Choose from: attribute/],
      [['test'], /no test runner/],
      [['biuld'], /no task "biuld"/],
      [['build:absent'], /has no export "absent"/],
      [['build', '--env', 'absent'], /"absent" is not defined/],
    ]) {
      const { status, output } = await run(project.path('node_modules/.bin/au'), args, {
        cwd: project.dir,
      });
      assert.equal(status, 1, output);
      assert.match(output, message);
      assert.doesNotMatch(output, /^\s+at /m);
    }
  });
}

test("a plugin's source is told why it cannot import the environment", async () => {
  const project = await Project.create(['plugin']);
  project.replace(
    'src/index.js',
    'import',
    "// Plugin.\nimport environment from 'environment';\nconsole.log(environment);\nimport",
  );
  await project.refuses(
    'build',
    [],
    /src\/index\.js:2 needs "environment".*second argument of its configure/,
  );
});
