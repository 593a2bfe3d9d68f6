import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { attempt, backup, commitAll, folderWith, killMove, migrate } from '../support/moving.js';
import { cliApp, jspmApp, webpackApp } from '../support/old-apps.js';
import { snapshot, succeed } from '../support/shell.js';

for (const [name, app] of Object.entries({ cliApp, webpackApp, jspmApp })) {
  test(`${name}: nothing is lost, src/ is untouched, and a second run changes nothing`, async () => {
    const cwd = folderWith(app);
    const before = snapshot(cwd);
    assert.match(
      await migrate(cwd, '--dry-run', '-s', 'dialog,css-modules'),
      /replace package\.json[^]*Not carried over[^]*dry run/,
    );
    assert.deepEqual(snapshot(cwd), before);

    await migrate(cwd, '-s', 'dialog,css-modules');
    const after = snapshot(cwd);
    for (const [path, text] of Object.entries(before))
      assert.equal(after[backup + path] ?? after[path], text, path);
    const inSources = (files) => Object.entries(files).filter(([path]) => path.startsWith('src/'));
    assert.deepEqual(inSources(after), inSources(before));
    assert.doesNotMatch(Object.keys(after).join(), /__makes|was-run|-move\.json|staging/);
    assert.match(await migrate(cwd), /Nothing to change/);
    assert.deepEqual(snapshot(cwd), after);

    await migrate(cwd, '-s', 'electron,i18n');
    assert.deepEqual(inSources(snapshot(cwd)), inSources(before));
  });
}

test("a moved app keeps the editor's TypeScript 5 server", async () => {
  const cwd = folderWith(webpackApp);
  await migrate(cwd, '-s', 'vscode');
  const files = snapshot(cwd);
  assert.match(files['package.json'], /"typescript": "\D?5/);
  assert.match(files['.vscode/settings.json'], /fileNesting/);
  assert.doesNotMatch(files['.vscode/settings.json'], /useTsgo/);
  assert.doesNotMatch(files['.vscode/extensions.json'], /native-preview/);
  assert.equal(files['src/tsconfig.json'], undefined);
});

test("the report names what was left, by file and line, and the app's own packages and scripts stay", async () => {
  const cwd = folderWith(cliApp);
  const report = await migrate(cwd);
  for (const line of [
    /aurelia\.json:6: "mine"/,
    /build\.js:2: this task used gulp-replace/,
    /plugin-transform-react-jsx, in babel\.config\.json/,
    /src\/app\.css:2: warning: gone\.png/,
    /package\.json:5: the script deploy now runs: npm run build && node upload\.js/,
  ])
    assert.match(report, line);
  const { name, scripts, dependencies, devDependencies } = JSON.parse(
    snapshot(cwd)['package.json'],
  );
  assert.deepEqual(
    [name, scripts.hello, devDependencies.jquery, dependencies['aurelia-dialog']],
    ['old-shop', 'node -p 1', '2.2.4', '^1.1.0'],
  );
  assert.doesNotMatch(JSON.stringify([dependencies, devDependencies]), /github|es2015|"text"/);
  assert.match(snapshot(cwd)['.gitignore'], /^!\/vendor\/aurelia-kit-\*\.tgz$/m);

  const other = folderWith(webpackApp);
  const otherReport = await migrate(other, '-s', 'vite');
  for (const line of [
    /config\.js:12: externals/,
    /config\.js:15: markdown-loader/,
    /config\.js:19: the constant BUILT_AT/,
    /config\.js:23: odd-plugin/,
    /tsconfig\.json:5: .*suppressImplicit/,
    /Remove typeErrors/,
  ])
    assert.match(otherReport, line);
  const files = snapshot(other);
  assert.match(
    files['aurelia.config.mjs'],
    /'\/api': \{ target: 'http:\/\/127\.0\.0\.1:1', pathRewrite: \{ '\^\/api': '' \} \}/,
  );
  assert.match(files['vite.config.mjs'], /port: 9100/);
  assert.match(files['tsconfig.json'], /\/\/ Not strict/);
  assert.doesNotMatch(files['tsconfig.json'], /"strict"/);
});

test('a moved app gets the check script, unless it has one that still runs', async () => {
  const manifest = JSON.parse(cliApp['package.json']);
  for (const [own, expected] of [
    [undefined, 'aurelia-kit check'],
    ['gulp check', 'aurelia-kit check'],
    ['node check.js', 'node check.js'],
  ]) {
    const scripts = { ...manifest.scripts, check: own };
    const cwd = folderWith({ ...cliApp, 'package.json': JSON.stringify({ ...manifest, scripts }) });
    assert.match(await migrate(cwd), /Set viewErrors to 'fail'/);
    assert.equal(JSON.parse(snapshot(cwd)['package.json']).scripts.check, expected);
  }
});

test('in git, uncommitted changes are refused, and only what git lacks is kept aside', async () => {
  const cwd = folderWith({
    ...cliApp,
    '.gitignore': 'yarn.lock\nnode_modules',
    'node_modules/old/index.js': '',
  });
  await commitAll(cwd);
  writeFiles(cwd, [['src/note.md', 'changed']]);
  const before = snapshot(cwd);
  const { status, output } = await attempt(cwd);
  assert.equal(status, 1);
  assert.match(output, /uncommitted changes \(src\/note\.md\)/);
  assert.deepEqual(snapshot(cwd), before);

  await succeed('git', ['checkout', '.'], { cwd });
  await migrate(cwd);
  assert.deepEqual(Object.keys(snapshot(join(cwd, backup))), ['yarn.lock']);
  assert.deepEqual(Object.keys(snapshot(join(cwd, backup, 'node_modules'))), ['old/index.js']);
  assert.match(await migrate(cwd), /Nothing to change/);
});

test('a run that is killed at any stage is finished by the next', async () => {
  const finished = folderWith(cliApp);
  await migrate(finished, '-s', 'vite');
  for (const [call, count] of [
    ['renameSync', 1],
    ['renameSync', 4],
    ['writeFileSync', 16],
    ['rmSync', 2],
  ]) {
    const cwd = folderWith(cliApp);
    await killMove(cwd, call, count, ['-s', 'vite']);
    await migrate(cwd, '-s', 'vite');
    assert.deepEqual(snapshot(cwd), snapshot(finished), `${call} ${count}`);
  }
});

const manifest = (fields) => ({ 'package.json': JSON.stringify(fields), 'src/main.js': '' });
for (const [files, message] of [
  [{ 'notes.txt': '' }, /no package\.json/],
  [{ ...jspmApp, 'config.js': 'System.config({\n  map: {{' }, /config\.js:2 cannot be read/],
  [{ ...webpackApp, 'yarn.lock': 'a@1:\n  version "1.0.0' }, /yarn\.lock:2 cannot be read/],
  [manifest({ dependencies: { aurelia: '2' } }), /an Aurelia 2 app/],
  [manifest({ dependencies: { react: '18' } }), /names no Aurelia package/],
  [
    { ...manifest({ dependencies: { 'aurelia-framework': '1' } }), 'gulpfile.js': '' },
    /built by gulpfile\.js/,
  ],
  [{ ...cliApp, 'dev-app/main.js': '' }, /a plugin project/],
  [
    { ...cliApp, 'aurelia_project/aurelia.json': '{\n"a": 1\n"b": 2 }' },
    /aurelia\.json:3 cannot be read/,
  ],
  [
    { ...webpackApp, 'webpack.config.js': '\nmodule.exports = {{' },
    /webpack\.config\.js:2 cannot be read/,
  ],
  [
    {
      ...webpackApp,
      'webpack.config.js': 'const again = () => again();\nmodule.exports = again();',
    },
    /does not come to an end/,
  ],
  [{ ...webpackApp, 'tsconfig.json': '{ "compilerOptions": ' }, /tsconfig\.json:1 cannot be read/],
]) {
  test(`refused, with nothing changed: ${message.source}`, async () => {
    const cwd = folderWith(files);
    const before = snapshot(cwd);
    const { status, output } = await attempt(cwd);
    assert.equal(status, 1);
    assert.match(output, message);
    assert.doesNotMatch(output, /^\s+at /m);
    assert.deepEqual(snapshot(cwd), before);
  });
}

test('a configuration cannot reach anything that would run code', async () => {
  const escapes = [
    "''.constructor.constructor",
    '(() => {}).constructor',
    '[].map.constructor',
    "JSON.stringify['constructor']",
  ];
  const calls = escapes.map(
    (way) => `${way}("process.mainModule.require('fs').writeFileSync('was-run', '')")();`,
  );
  const cwd = folderWith({
    ...webpackApp,
    'webpack.config.js': `${calls.join('\n')}\nmodule.exports = {};`,
  });
  await migrate(cwd);
  assert.ok(!('was-run' in snapshot(cwd)));
});
