// Projects that version 0.1 made and their owners edited, upgraded and then run.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { expectText, openApp } from '../support/browser.js';
import { freePort } from '../support/project.js';
import { proveProject } from '../support/prove.js';
import { releasedProject, upgrade } from '../support/released.js';
import { eventually, run, snapshot, succeed } from '../support/shell.js';

const toolsOf = (project) => Object.keys(snapshot(project.path('tools')));

async function install(project) {
  const { status, output } = await run('npm', ['install', '--prefer-offline'], {
    cwd: project.dir,
  });
  assert.equal(status, 0, output);
}

/** A comment makes a file the owner's, so that it is carried over instead of replaced. */
function touch(project, ...files) {
  for (const file of files) project.write({ [file]: `${project.read(file)}// Mine.\n` });
}

test('vite: a port, a generator template and a tsconfig keep their effect', async (t) => {
  const project = await releasedProject([
    'vite',
    'typescript',
    'vitest',
    'electron',
    'css-modules',
  ]);
  const port = await freePort();
  project.replace('vite.config.mjs', '8080', String(port));
  project.replace('tools/generate/templates/element/view.html', '${value}', 'Mine: ${value}');
  project.remove('tools/generate/templates/component/test.ts');
  project.replace('src/app.ts', 'export', "import './app.css';\nexport");
  touch(project, 'vitest.config.mjs', 'tsconfig.json');
  await upgrade(project);
  assert.deepEqual(toolsOf(project), [
    'generate/templates/component/test.none',
    'generate/templates/element/view.html',
  ]);
  await install(project);

  await project.script('generate', ['element', 'card']);
  await project.script('generate', ['component', 'cart']);
  assert.match(project.read('src/resources/elements/card.html'), /Mine: /);
  assert.ok(!existsSync(project.path('test/unit/cart-component.spec.ts')));
  await proveProject(t, project);
  const server = project.launch(t, 'start');
  await eventually(() => assert.match(server.output, new RegExp(`localhost:${port}`)));
  await expectText(await openApp(`http://localhost:${port}/`), 'h1', 'Hello, World!');
});

test("webpack: the configuration, Jest's and a task of the owner's keep their effect", async (t) => {
  const project = await releasedProject(['webpack', 'typescript', 'jest', 'electron']);
  project.replace('webpack.config.mjs', 'assets/[name]-', 'assets/mine-[name]-');
  project.write({
    'aurelia_project/tasks/where.ts': `import { command } from '../../tools/au/command.mjs';
      import { outputDir, relativePath } from '../../tools/paths.mjs';
      export default command(async () => console.log('Output: ' + relativePath(outputDir)));`,
  });
  touch(
    project,
    'jest.config.mjs',
    'aurelia_project/tasks/build.ts',
    'aurelia_project/tasks/run.ts',
  );
  await upgrade(project);
  assert.ok(!existsSync(project.path('tools')));
  linkPackages(project.dir);
  await proveProject(t, project);
  assert.match(project.read('dist/index.html'), /assets\/mine-app-/);
  assert.match(
    await succeed(project.path('node_modules/.bin/au'), ['where'], { cwd: project.dir }),
    /Output: dist/,
  );
  assert.deepEqual((await openApp((await project.serve(t)).url)).problems, []);
});

test('cli-bundler: the tasks and aurelia.json keep their effect', async (t) => {
  const project = await releasedProject([
    'alameda',
    'babel',
    'karma',
    'electron',
    'scaffold-navigation',
  ]);
  project.replace('aurelia_project/aurelia.json', 'app-bundle', 'shop-bundle');
  project.replace(
    'aurelia_project/tasks/process-markup.js',
    'await compile(file, inputs)',
    "await compile(file, inputs).then((view) => ({ ...view, html: view.html.replace('and save', 'and SAVE') }))",
  );
  const tasks = ['build', 'bundle', 'process-css', 'run', 'test', 'transpile'];
  touch(project, 'karma.config.mjs', ...tasks.map((name) => `aurelia_project/tasks/${name}.js`));
  await upgrade(project);
  assert.ok(!existsSync(project.path('tools')));
  linkPackages(project.dir);
  await proveProject(t, project);
  assert.match(Object.keys(snapshot(project.path('dist'))).join(), /shop-bundle/);
  await expectText(await project.openBuild(), 'main p', /and SAVE/);
});

test('an edited tool keeps its effect, and the build stays on the tools', async (t) => {
  const project = await releasedProject(['vite', 'typescript']);
  project.replace(
    'tools/views/compile.mjs',
    'parseView(inputs.read(file))',
    "parseView(inputs.read(file).replace('and save', 'and SAVE'))",
  );
  assert.match(await upgrade(project), /keep +tools\/views\/compile\.mjs\s+you edited it/);
  assert.ok(!existsSync(project.path('tools/generate')));
  await install(project);
  await proveProject(t, project);
  await expectText(await project.openBuild(), 'main p', /and SAVE/);
  assert.match(await upgrade(project), /Nothing to change/);
});
