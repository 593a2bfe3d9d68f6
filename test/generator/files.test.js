import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import { parse as parseYaml } from 'yaml';
import { generate } from '../../scripts/lib/generate.ts';
import { root, templateFiles } from '../../scripts/lib/repository.ts';
import {
  selectionsCovering,
  singleFeatureSelections,
  validPairs,
} from '../../scripts/lib/selections.ts';
import { templateDependencies } from '../../scripts/lib/toolchain.ts';
import { importsOf, packageOf } from '../support/imports.js';
import { namesOf } from '../support/project.js';
import { nodesOf, parseSources } from '../support/sources.js';
import { loadedByKit, unusedPackages } from '../support/unused-packages.js';

function checkProject(files, features) {
  const texts = [...files]
    .filter(([, bytes]) => !bytes.includes(0))
    .map(([path, bytes]) => [path, String(bytes)]);
  const manifest = JSON.parse(files.get('package.json'));
  const declared = { ...manifest.dependencies, ...manifest.devDependencies };
  const exists = (path) =>
    ['', '.ts', '.js', '/index.ts', '/index.js'].some((end) => files.has(path + end));

  for (const [path, text] of texts) {
    assert.doesNotMatch(path, /__if_|\.slots$|\.mts$|(^|\/)dot\./);
    assert.doesNotMatch(text, /@(if|endif|echo|eval|slot|into)\b|\{\{\w+\}\}/, path);
    assert.doesNotMatch(text, /\n\n\n|[ \t]\n|[^\n]$/, `stray white space in ${path}`);
    if (/\.json$|\.swcrc$/.test(path)) JSON.parse(text);
    if (/\.ya?ml$/.test(path)) parseYaml(text);
    if (!/(?<!\.d)\.[cm]?[jt]s$/.test(path)) continue;
    for (const id of importsOf(text)) {
      if (id.startsWith('.'))
        assert.ok(exists(posix.join(path, '..', id)), `${path} imports ${id}`);
      else if (id.startsWith('/')) assert.ok(exists(id.slice(1)), `${path} imports ${id}`);
      else
        assert.ok(
          packageOf(id) in declared ||
            ['environment', manifest.name].includes(id) ||
            exists(`src/${id}`) ||
            exists(`dev-app/${id}`),
          `${path} imports undeclared ${id}`,
        );
    }
  }

  for (const [name, range] of Object.entries(declared)) {
    if (name === 'aurelia-kit') assert.ok(files.has(range.replace(/^file:/, '')), range);
    else assert.match(range, /^[\^~]?\d+\.\d+\.\d+/, name);
  }
  assert.deepEqual(unusedPackages(files, features, Object.keys(declared)), []);
}

/** pnpm fails an install that has a script about which nothing is said. */
function checkInstallScripts(files, forPnpm) {
  const { allowBuilds } = parseYaml(String(forPnpm.get('pnpm-workspace.yaml')));
  for (const [path, { hasInstallScript }] of Object.entries(
    JSON.parse(files.get('package-lock.json')).packages,
  )) {
    const name = path.split('node_modules/').at(-1);
    if (hasInstallScript) assert.ok(name in allowBuilds, `pnpm is not told about ${name}`);
  }
}

/** The README has a row for each add-on, whose package and file are in the project. */
function checkAddons(files, features) {
  const readme = String(files.get('README.md'));
  const chosen = namesOf('addons').filter((name) => features.includes(name));
  const rows = [...readme.matchAll(/^\| [\w ]+ \(`(.+)`\) \| `(.+)` \| `(.+)` \|$/gm)];
  assert.equal(readme.includes('## Add-ons'), chosen.length > 0);
  assert.deepEqual(rows.map(([, name]) => name).sort(), chosen.sort());
  for (const [, , name, path] of rows) {
    assert.ok(name in JSON.parse(files.get('package.json')).dependencies, name);
    assert.ok(files.has(path), path);
  }
}

for (const features of [
  ...selectionsCovering(validPairs()),
  ...new Map(singleFeatureSelections().map((each) => [String(each), each])).values(),
]) {
  test(`consistent files: ${features}`, async () => {
    const files = await generate(features);
    checkProject(files, features);
    checkInstallScripts(files, await generate(features, { options: { install: 'pnpm' } }));
    checkAddons(files, features);
  });
}

for (const features of [['vite'], ['webpack', 'typescript'], ['cli-bundler'], ['aurelia2']]) {
  test(`any further package would count as unused in ${features}`, async () => {
    const files = await generate(features);
    const { dependencies, devDependencies } = JSON.parse(files.get('package.json'));
    const others = Object.keys(templateDependencies()).filter(
      (name) => !(name in { ...dependencies, ...devDependencies }),
    );
    assert.deepEqual(unusedPackages(files, features, others), others);
  });
}

test('the kit names each package that it is said to load', () => {
  const named = [...parseSources('kit').values()]
    .flatMap((tree) => [...nodesOf(tree)])
    .flatMap(({ type, value }) => (type === 'Literal' ? packageOf(String(value)) : []));
  assert.deepEqual(
    Object.keys(loadedByKit).filter((name) => !named.includes(name)),
    [],
  );
});

test('the sample of selections covers every valid pair', () => {
  const selections = selectionsCovering(validPairs());
  for (const pair of validPairs()) {
    assert.ok(
      selections.some((features) => pair.every((name) => features.includes(name))),
      String(pair),
    );
  }
});

test('every contribution has a slot, and JSON templates are JSON', () => {
  const texts = templateFiles().map((file) => [file, readFileSync(join(root, file), 'utf8')]);
  const named = (pattern) =>
    new Set(texts.flatMap(([, text]) => [...text.matchAll(pattern)].map(([, name]) => name)));
  const slots = named(/@slot (\S+)/g);
  for (const name of named(/^@into (\S+)/gm)) assert.ok(slots.has(name), name);
  for (const [file, text] of texts) if (file.endsWith('.json')) JSON.parse(text);
});

test('a Babel project holds no TypeScript, and keeps the comments', async () => {
  const files = await generate(['babel']);
  assert.deepEqual(
    [...files.keys()].filter((path) => /\.ts$|tsconfig/.test(path)),
    [],
  );
  assert.match(
    String(files.get('src/resources/index.js')),
    /^\/\*\* Resources listed .*\nexport function configure\(config\) \{\n/,
  );
});

for (const [selection, limit] of [
  ['vite,typescript', 25],
  ['webpack,typescript,electron,css-modules,jest', 70],
]) {
  test(`${selection} has at most ${limit} files besides the kit`, async () => {
    const paths = [...(await generate([selection])).keys(), '.aurelia-kit.json'];
    assert.equal(paths.filter((path) => path.startsWith('vendor/')).length, 1);
    assert.ok(paths.length - 1 <= limit, paths.join('\n'));
  });
}

test('no two slot files that can meet share a name, as makes would keep only one', () => {
  const names = templateFiles()
    .filter(
      (file) => file.endsWith('.slots') && !/__if_aurelia1\/|__if_aurelia2\/__if_plugin/.test(file),
    )
    .map((file) => posix.basename(file));
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});
