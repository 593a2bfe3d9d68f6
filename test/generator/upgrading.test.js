import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { Project } from '../support/project.js';
import { makes, snapshot, succeedMakes, temporaryFolder } from '../support/shell.js';

const record = '.aurelia-kit.json';
const hash = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

async function scaffold(...args) {
  const parent = temporaryFolder();
  await succeedMakes(parent, ['shop', ...args]);
  return new Project(join(parent, 'shop'), []);
}

async function rerun(project, ...args) {
  const { status, output } = await makes(project.dir, ['shop', '--here', ...args]);
  assert.equal(status, 0, output);
  return output;
}

function editJson(project, file, edit, indent = 2) {
  const json = JSON.parse(project.read(file));
  edit(json);
  project.write({ [file]: JSON.stringify(json, null, indent) });
}

function copyOf(project) {
  const dir = temporaryFolder();
  cpSync(project.dir, dir, { recursive: true });
  return new Project(dir, []);
}

const original = await scaffold(
  '-s',
  'webpack,typescript,jest,electron',
  '--product-name',
  'Corner Shop',
);

test('an untouched project becomes the one that the new features give, even from a CRLF checkout', async () => {
  const project = copyOf(original);
  const crlf = copyOf(original);
  for (const [path, text] of Object.entries(snapshot(crlf.dir))) {
    if (!text.includes('\0'))
      crlf.write({ [path]: Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1') });
  }
  assert.match(await rerun(crlf), /Nothing to change/);
  assert.match(
    await rerun(project, '-s', 'vite,sass'),
    /Adding: vite, sass, vitest\s+Dropping: webpack, jest[^]*remove +webpack\.config\.mjs/,
  );
  await rerun(crlf, '-s', 'vite,sass');

  const fresh = await scaffold(
    '-s',
    'vite,typescript,vitest,electron,sass',
    '--product-name',
    'Corner Shop',
  );
  assert.deepEqual(snapshot(project.dir), snapshot(fresh.dir));
  assert.ok(!existsSync(project.path('aurelia_project/tasks')));
  assert.deepEqual(Object.keys(snapshot(crlf.dir)), Object.keys(snapshot(fresh.dir)));
  assert.equal(crlf.read('README.md'), fresh.read('README.md').replaceAll('\n', '\r\n'));
});

test("an upgrade replaces what is old and untouched, and respects the owner's edits and deletions", async () => {
  const project = copyOf(original);
  // As an older skeleton would have left it.
  editJson(project, record, ({ files, packageJson }) => {
    for (const path of [
      'jest.config.mjs',
      'src/app.html',
      'README.md',
      'old/gone.txt',
      'old.txt',
      'package.json',
    ])
      files[path] = hash('old');
    for (const entry of [
      '/devDependencies/webpack',
      '/scripts/build',
      '/scripts/lint',
      '/devDependencies/@old~1tool',
      '/scripts/old',
    ])
      packageJson[entry] = hash('"old"');
    delete packageJson['/devDependencies/jest'];
  });
  project.write({
    'jest.config.mjs': 'old',
    'old/gone.txt': 'old',
    'old.txt': 'mine',
    'src/app.html': 'mine',
    'src/app.ts': 'mine',
  });
  project.remove('README.md');
  editJson(
    project,
    'package.json',
    ({ scripts, devDependencies }) => {
      Object.assign(devDependencies, {
        webpack: 'old',
        '@old/tool': 'old',
        zod: 'mine',
        jest: undefined,
      });
      Object.assign(scripts, { build: 'mine', start: 'mine', old: 'mine', lint: undefined });
    },
    '\t',
  );

  const before = snapshot(project.dir);
  const plan = await rerun(project, '--dry-run');
  assert.deepEqual(snapshot(project.dir), before);
  assert.match(plan, /replace jest\.config\.mjs[^]*kept your scripts\.build/);
  await rerun(project);

  const after = snapshot(project.dir);
  assert.equal(after['jest.config.mjs'], snapshot(original.dir)['jest.config.mjs']);
  assert.deepEqual(
    Object.keys(after).filter((path) => /__makes|^old|README/.test(path)),
    ['old.txt', 'src/app.html__makes'],
  );
  assert.deepEqual([after['src/app.html'], after['src/app.ts']], ['mine', 'mine']);
  const expected = JSON.parse(original.read('package.json'));
  Object.assign(expected.scripts, { build: 'mine', start: 'mine', old: 'mine', lint: undefined });
  expected.devDependencies.zod = 'mine';
  assert.deepEqual(JSON.parse(after['package.json']), JSON.parse(JSON.stringify(expected)));
  assert.doesNotMatch(after['package.json'], /^ /m);

  assert.match(await rerun(project), /Nothing to change/);
  assert.deepEqual(snapshot(project.dir), after);
});

test('only a project that began with the view check records that its errors fail', async () => {
  const recorded = (project) => JSON.parse(project.read(record)).viewErrors;
  const project = copyOf(original);
  assert.doesNotMatch(await rerun(project, '-s', 'docker'), /check views/);
  assert.equal(recorded(project), 'fail');
  assert.doesNotMatch(project.read('.dockerignore'), /aurelia|json|^\.?\*/m);

  for (const [file, expected] of [
    ['notes.txt', 'fail'],
    ['src/old.html', undefined],
  ]) {
    const folder = new Project(temporaryFolder(), []);
    folder.write({ [file]: '' });
    await rerun(folder, '-s', 'vite');
    await rerun(folder, '-s', 'sass');
    assert.equal(recorded(folder), expected, file);
  }
});

test('an upgrade adds the check script, unless the owner has one', async () => {
  for (const own of [undefined, 'mine']) {
    const project = copyOf(original);
    editJson(project, record, (json) => {
      delete json.packageJson['/scripts/check'];
      delete json.viewErrors;
      json.files['package.json'] = hash('old');
    });
    editJson(project, 'package.json', ({ scripts }) => (scripts.check = own));
    assert.match(await rerun(project), /Builds now check views/);
    assert.doesNotMatch(await rerun(project), /check views/);
    assert.equal(
      JSON.parse(project.read('package.json')).scripts.check,
      own ?? 'aurelia-kit check',
    );
  }
});

test('a run that is killed at any stage is finished by the next', async () => {
  const start = copyOf(original);
  start.write({ 'src/app.html': 'mine', 'webpack.config.mjs': 'mine' });
  editJson(start, 'package.json', ({ scripts }) => (scripts.mine = 'mine'));
  const finished = copyOf(start);
  await rerun(finished, '-s', 'vite,css-modules');

  const points = [
    ['writeFileSync', 5],
    ['renameSync', 1],
    ['renameSync', 2],
    ['renameSync', 8],
    ['rmdirSync', 1],
  ];
  for (const [call, count] of points) {
    const project = copyOf(start);
    const preload = join(temporaryFolder(), 'kill.cjs');
    const killer = `const fs = require('fs'), real = fs.${call};
      let left = ${count};
      fs.${call} = (...args) => (--left ? real(...args) : process.kill(process.pid, 'SIGKILL'));
      require('module').syncBuiltinESMExports();`;
    writeFiles('', [[preload, killer]]);
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
    assert.equal(
      (await makes(project.dir, ['shop', '--here', '-s', 'vite,css-modules'], { env })).status,
      'SIGKILL',
    );
    // Once a file has changed, the record holds the new features, so they need not be named again.
    await rerun(project, ...(count === 8 ? [] : ['-s', 'vite,css-modules']));
    assert.deepEqual(snapshot(project.dir), snapshot(finished.dir), `${call} ${count}`);
  }
});

const damages = {
  'a newer format': [(json) => (json.format = 2), /newer create-aurelia-kit/],
  'a newer skeleton': [(json) => (json.skeleton = '99.0.0'), /newer create-aurelia-kit/],
  'an unknown feature': [
    (json) => json.features.push('../docs'),
    /damaged: "\.\.\/docs" is not a feature/,
  ],
  'no files': [(json) => delete json.files, /damaged: "files"/],
  'a path above': [
    (json) => (json.files['src/../../outside.txt'] = hash('safe')),
    /not a path in the project/,
  ],
  'an absolute path': [
    (json, outside) => (json.files[outside] = hash('safe')),
    /not a path in the project/,
  ],
  'a path through a link': [
    (json) => (json.files['link/outside.txt'] = hash('safe')),
    /link is a file or a link/,
  ],
};
for (const [name, [damage, message]] of Object.entries(damages)) {
  test(`a record with ${name} is refused`, async () => {
    const parent = temporaryFolder();
    const project = new Project(join(parent, 'shop'), []);
    cpSync(original.dir, project.dir, { recursive: true });
    const linked = temporaryFolder();
    for (const folder of [parent, linked]) writeFiles(folder, [['outside.txt', 'safe']]);
    symlinkSync(linked, project.path('link'), 'junction');
    editJson(project, record, (json) => damage(json, join(parent, 'outside.txt')));
    const before = [snapshot(parent), snapshot(linked)];
    const { status, output } = await makes(project.dir, ['shop', '--here', '-s', 'sass']);
    assert.equal(status, 1);
    assert.match(output, message);
    assert.deepEqual([snapshot(parent), snapshot(linked)], before);
  });
}

test('a record with a merge conflict, and a feature that needs another bundler, are refused', async () => {
  const project = copyOf(original);
  const refused = await makes(project.dir, ['shop', '--here', '-s', 'karma']);
  assert.equal(refused.status, 1);
  assert.match(refused.output, /has "webpack"\. To switch, add cli-bundler/);
  project.replace(record, '"files"', '<<<<<<< HEAD\n"files"');
  const { status, output } = await makes(project.dir, ['shop', '--here']);
  assert.equal(status, 1);
  assert.match(output, /is damaged[^]*Restore it/);
});

const legacyProjects = {
  'webpack,typescript,sass': {
    bundler: { id: 'webpack' },
    transpiler: { id: 'typescript' },
    cssProcessor: { fileExtension: '.scss' },
  },
  'cli-bundler,requirejs,babel': { transpiler: { id: 'babel' }, build: { bundles: [] } },
};
for (const [features, settings] of Object.entries(legacyProjects)) {
  test(`an aurelia-cli project with no record keeps every file: ${features}`, async () => {
    const project = new Project(temporaryFolder(), []);
    const own = {
      'aurelia_project/aurelia.json': JSON.stringify(settings),
      'src/app.html': 'mine',
      'index.ejs': 'mine',
      'yarn.lock': '#',
    };
    project.write({ ...own, 'package.json': '{ "scripts": { "start": "au run" } }' });
    const output = await rerun(project);
    assert.match(output, /Left to do by hand:[^]*aurelia_project\/aurelia\.json[^]*index\.ejs/);
    assert.match(output, new RegExp(`yarn install[^]*-s ${features}\\s`));
    for (const [path, text] of Object.entries(own)) assert.equal(project.read(path), text);
    assert.ok(!existsSync(project.path('package-lock.json')));
    assert.match(await rerun(project), /Nothing to change/);
  });
}
