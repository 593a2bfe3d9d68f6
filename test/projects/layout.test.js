// The settings `src` and `output`, as an ASP.NET site uses them.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { expectStyle, expectText, openApp, serveFolder } from '../support/browser.js';
import { png } from '../support/fixtures.js';
import { Project } from '../support/project.js';
import { snapshot } from '../support/shell.js';
import { addViewError, viewError } from '../support/view-errors.js';

const cases = [
  { features: ['vite', 'typescript', 'vitest'], src: 'ClientApp/src', output: 'wwwroot/dist' },
  { features: ['webpack', 'babel', 'jest'], src: 'ClientApp', output: '../wwwroot/dist' },
  { features: ['cli-bundler', 'babel', 'karma'], src: 'ClientApp', output: 'wwwroot/dist' },
  { features: ['aurelia2', 'babel'], src: 'ClientApp', output: 'wwwroot/dist' },
];

async function movedProject({ features, src, output }) {
  const project = await Project.create([...features, 'scaffold-minimum']);
  mkdirSync(dirname(project.path(src)), { recursive: true });
  renameSync(project.path('src'), project.path(src));
  const settings = { src, output, prepend: ['first.js', 'second.js'] };
  project.write({
    'aurelia.config.mjs': `export default async () => (${JSON.stringify(settings)});`,
    'first.js': "var order = ['first'];",
    'second.js': "order.push('second');",
    'static/site.css': 'h1 { order: 7 }',
  });
  const config = project.has('typescript') ? 'tsconfig.json' : 'jsconfig.json';
  if (project.has('typescript'))
    await project.refuses('check', [], /tsconfig\.json: add "ClientApp\/src" to "include"/);
  project.replace(config, '"./src/*"', `"./${src}/*"`);
  project.replace(config, '"src"', `"${src}"`);
  project.replace('index.html', '</head>', '<link rel="stylesheet" href="site.css"></head>');
  if (project.has('aurelia2')) project.replace('index.html', '/src/', `/${src}/`);
  else project.remove(`test/unit/app.spec.${project.ext}`);
  return project;
}

/** A picture in a view, and one each in the stylesheet and the script of a lazy chunk. */
function addAssets(project, src) {
  project.write({
    [`${src}/a.png`]: png,
    [`${src}/late.css`]: 'h1 { background-image: url(./a.png) }',
    [`${src}/late.${project.ext}`]: `import './late.css';
      import url from './a.png';
      document.body.append(Object.assign(new Image(), { id: 'late', src: url }));`,
  });
  const main = `${src}/main.${project.ext}`;
  project.write({
    [main]: `${project.read(main)}
      document.title = String(Reflect.get(window, 'order'));
      addEventListener('click', () => void import('./late'));`,
  });
  project.replace(`${src}/app.html`, '<img ', '<img id="early" src="./a.png"><img id="static" ');
}

async function expectApp(url) {
  const page = await openApp(url);
  await expectText(page, 'title', 'first,second');
  await expectStyle(page, 'h1', 'order', '7');
  await page.click('h1');
  for (const id of ['#early', '#static', '#late'])
    await page.locator(id).evaluate((image) => image.decode(), undefined, { timeout: 10_000 });
  await expectStyle(page, 'h1', 'background-image', await imageOf(page));
  assert.deepEqual(page.problems, []);
}

const imageOf = (page) => page.locator('#early').evaluate(({ src }) => `url("${src}")`);

for (const each of cases) {
  const { features, src, output } = each;
  test(`${features}: sources in ${src} are built into ${output}, for a server's page`, async (t) => {
    const project = await movedProject(each);
    addAssets(project, src);
    const host = project.has('aurelia2')
      ? /<body>([^]*?)<script/.exec(project.read('index.html'))[1]
      : '<div aurelia-app="main"></div>';
    const owners = {
      [`${output}/../shop/cart/index.html`]: `<title></title><link rel="icon" href="data:,"><script src="/dist/aurelia-app.js?v=1"></script>${host}`,
      [`${output}/assets/mine.txt`]: 'mine',
    };
    project.write(owners);

    await project.script(project.has('webpack') ? 'build:dev' : 'build');
    await expectApp(`${await serveFolder(project.path(`${output}/..`))}shop/cart/`);
    await expectApp(await serveFolder(project.path(output)));
    for (const [path, text] of Object.entries(owners)) assert.equal(project.read(path), text);
    assert.ok(!existsSync(project.path('dist')));
    if (project.has('aurelia2')) return;

    const published = snapshot(project.path(output));
    await project.script('generate', ['element', 'user-card']);
    assert.ok(readdirSync(project.path(`${src}/resources/elements`)).includes('user-card.html'));
    assert.ok(!existsSync(project.path('src')));
    project.write({
      [`${src}/beside.spec.${project.ext}`]: "it('runs', () => expect(1 + 1).toBe(2));",
    });
    assert.match(await project.script('test'), /Tests:? +2 passed|Executed 2 of 2/);

    // Neither a dev server nor a build that fails touches the folder.
    const server = await project.serve(t);
    await expectApp(server.url);
    await server.stop();
    // webpack's build ends in the same step of `au` as the CLI bundler's.
    if (!project.has('webpack')) {
      addViewError(project, `${src}/app.html`);
      assert.match(await project.refuses('build', [], viewError), /ClientApp\/(src\/)?app\.html:/);
    }
    assert.deepEqual(snapshot(project.path(output)), published);
  });
}
