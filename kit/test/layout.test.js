import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { folderMark, folderVariable, resolveMarks } from '../core/link/output-address.ts';
import { publishBuild } from '../core/link/publish.ts';
import { replaceBuild } from '../core/project/output-folder.ts';
import { nginxBaseRules } from '../core/serve/nginx.ts';
import { openProject } from '../open/project.ts';
import { projectWith, write } from './support.js';

const withSettings = (settings, files) =>
  projectWith({ 'aurelia.config.mjs': `export default ${JSON.stringify(settings)};`, ...files });
const client = { 'Client/main.ts': '' };
const typed = { ...client, 'package.json': { devDependencies: { typescript: '*' } } };

const refusals = [
  [{ output: './' }, {}, /is the project's own folder/],
  [{ output: '..' }, {}, /holds the project/],
  [{ output: '/' }, {}, /holds the project/],
  [{ output: 'src/out' }, {}, /is a part of src\//],
  [{ output: 'static' }, {}, /is a part of static\//],
  [{ output: '..\\.git\\x' }, {}, /is a part of \.git\//],
  [{ output: 'node_modules/x' }, {}, /is a part of node_modules\//],
  [{ output: 'package.json' }, {}, /is a file/],
  [{ output: 'Client', src: 'Client/src' }, { 'Client/src/a.js': '' }, /holds Client\/src\//],
  [{ output: 'www/dist', copy: { www: '.' } }, { 'www/a': '' }, /copy takes in as "www"/],
  [{ output: 'www' }, { 'electron/main.js': '' }, /cannot be used with Electron/],
  [{ output: 'www' }, { 'package.json': { main: 'x' }, 'dev-app/a': '' }, /output is for apps/],
  [{ src: 'dist/app' }, { 'dist/app/a.js': '' }, /a build empties dist\/, which holds dist\/app/],
  [{ src: '.' }, {}, /not a folder below the project's/],
  [{ src: 'Client' }, {}, /"Client", which is not a folder/],
  [{ src: 'static/app' }, { 'static/app/a.js': '' }, /static\/ is not for sources/],
  [{ src: 'Client' }, { ...typed, 'tsconfig.json': { include: ['src'] } }, /add "Client" to/],
  [
    { src: 'Client' },
    { ...client, 'jsconfig.json': { compilerOptions: { paths: { '*': ['./src/*'] } } } },
    /jsconfig\.json: in "paths", change "\.\/src\/\*" to "\.\/Client\/\*"/,
  ],
  [
    { src: 'Client' },
    { ...client, 'index.html': '<script src="/src/main.ts"></script>' },
    /index\.html: change "\/src\/main\.ts" to "\/Client\/main\.ts"/,
  ],
];
for (const [settings, files, message] of refusals) {
  test(`refused: ${JSON.stringify(settings)}, as ${message.source}`, () =>
    assert.rejects(openProject(withSettings(settings, files).root), message));
}

test('an output that leads to the sources through a link is refused', async () => {
  const project = withSettings({ output: 'www/new' }, { 'src/main.js': '' });
  symlinkSync(project.path('src'), project.path('www'), 'junction');
  await assert.rejects(openProject(project.root), /is a part of src\//);
});

function site(files) {
  const project = projectWith(files);
  const build = (built) =>
    replaceBuild(
      project,
      project.path('www'),
      new Map(Object.entries(built).map(([path, text]) => [path, Buffer.from(text)])),
    );
  const list = () =>
    readdirSync(project.path('www'), { recursive: true })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => path !== '.aurelia-output.json')
      .sort();
  return { project, build, list, read: (path) => readFileSync(project.path(path), 'utf8') };
}

test("a build removes the last one's files, and none of the owner's", () => {
  const { project, build, list, read } = site({ 'www/lib/mine.js': '', 'www/same.ico': 'icon' });
  build({ 'old/a.js': 'a', 'lib/b.js': 'b', 'edited.js': '', 'same.ico': 'icon', 'x.js': '1\n' });
  // The last is as a checkout on Windows would have it.
  write(project, { 'www/edited.js': 'mine now', 'www/x.js': '1\r\n' });
  build({ 'x.js': '2' });
  assert.deepEqual(list(), ['edited.js', 'lib', 'lib/mine.js', 'same.ico', 'x.js']);
  assert.equal(read('www/x.js'), '2');
});

test('a file in the way stops the build before anything changes', () => {
  const { project, build, list, read } = site({ 'www/index.html': 'mine', 'www/css': 'a file' });
  build({ 'old.js': '', 'app.js': '1' });
  write(project, { 'www/app.js': 'edited' });
  assert.throws(
    () => build({ 'index.html': 'built', 'app.js': '2', 'css/a.css': '', 'new.js': '' }),
    /edited since:\n {2}www\/app\.js\n {2}www\/css\/a\.css\n {2}www\/index\.html\nNothing/,
  );
  assert.deepEqual(list(), ['app.js', 'css', 'index.html', 'old.js']);
  assert.equal(read('www/index.html'), 'mine');
});

test('without its record, or with a damaged one, a folder loses nothing', () => {
  const { project, build, list } = site({});
  build({ 'a.js': '1' });
  rmSync(project.path('www/.aurelia-output.json'));
  assert.throws(() => build({ 'a.js': '2' }), /www\/a\.js/);
  for (const record of ['<<<<<<< HEAD', { files: { '../package.json': '' } }]) {
    write(project, { 'www/.aurelia-output.json': record });
    assert.throws(() => build({}), /www\/\.aurelia-output\.json is damaged/);
  }
  assert.deepEqual(list(), ['a.js']);
});

test('each kind of string gets the address of the folder, and no code moves', () => {
  const code = `["${folderMark}a".length, '<i src="${folderMark}b">', \`\${1} ${folderMark}c ${folderMark}d\`]`;
  const resolved = resolveMarks(code, 'a.js', '/');
  assert.equal(resolved.length, code.length);
  const run = (globals) => [...runInNewContext(resolved, globals)];
  assert.deepEqual(run({ [folderVariable]: '/x/' }), [4, '<i src="/x/b">', '1 /x/c /x/d']);
  assert.deepEqual(run({}), [2, '<i src="/b">', '1 /c /d']);
});

for (const [output, built] of [
  ['www', '.generated/build'],
  ['./dist/', 'dist'],
]) {
  test(`${output}/aurelia-app.js lists the build's own files, in the order in which they run`, (t) => {
    t.mock.method(console, 'log', () => {});
    const files = {
      'index.html': `<base href="/shop/"><script type="module" src="/shop/b.js"></script>
        <script src="https://other.example/a.js"></script><script src="${folderMark}a.js?1"></script>
        <link rel="icon" href="a.js"><link href="c.css" rel="stylesheet"><link rel="stylesheet" href="100%.css">`,
      'a.js': '',
      'b.js': '',
      'c.css': '',
    };
    const project = projectWith(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`${built}/${path}`, text])),
      { settings: { output } },
    );
    publishBuild(project);
    const [, lists] = readFileSync(project.path(`${output}/aurelia-app.js`), 'utf8').split(
      `"${folderVariable}", `,
    );
    assert.equal(
      lists,
      '["c.css"], [{"path":"a.js?1","type":""},{"path":"b.js","type":"module"}]);\n',
    );
    assert.equal(existsSync(project.path(`${output}/.aurelia-output.json`)), output === 'www');
  });
}

test('an image that would be made of dist/ is refused', () => {
  const files = { Dockerfile: 'COPY --from=build /app/dist /html', 'www/index.html': '' };
  const project = projectWith(files, { settings: { output: 'www' } });
  assert.throws(() => nginxBaseRules(project), /Dockerfile copies \/app\/dist/);
  write(project, { Dockerfile: 'COPY --from=build /app/www /html' });
  assert.equal(nginxBaseRules(project), '');
});
