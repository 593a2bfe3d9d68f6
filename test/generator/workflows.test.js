import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { root } from '../../scripts/lib/repository.ts';
import { generate } from '../../scripts/lib/generate.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { succeed, temporaryFolder } from '../support/shell.js';

const files = await generate(['auto-update', 'github-actions']);
const { installers, publish } = parse(String(files.get('.github/workflows/release.yml'))).jobs;

test("a release's version is its tag's", async () => {
  const cwd = temporaryFolder();
  writeFiles(cwd, files);
  const step = installers.steps.find((each) => each.run?.includes('GITHUB_REF_NAME'));
  await succeed('bash', ['-c', step.run], { cwd, env: { GITHUB_REF_NAME: 'v2.3.4-beta.1' } });
  assert.equal(JSON.parse(readFileSync(join(cwd, 'package.json'))).version, '2.3.4-beta.1');
});

test('git ignores the file that holds the credentials for notarizing', async () => {
  const cwd = temporaryFolder();
  writeFiles(cwd, files);
  await succeed('git', ['init'], { cwd });
  const output = await succeed('git', ['check-ignore', '.env', '.env.example'], { cwd });
  assert.equal(output.trim(), '.env');
});

test('a release needs no certificate, survives one system, and holds the feed', () => {
  const builds = installers.steps.filter((step) => step.run?.includes('run dist'));
  assert.deepEqual(
    builds.map((step) => [step.if, 'env' in step]),
    [
      ["env.SIGNS != 'true'", false],
      ["env.SIGNS == 'true'", true],
    ],
  );
  assert.equal(installers.strategy.matrix.include[0].architectures, '--x64 --arm64');
  assert.deepEqual([installers.strategy['fail-fast'], publish.if], [false, '${{ !cancelled() }}']);
  assert.match(installers.steps.at(-1).with.path, /\*\.zip[^]*blockmap[^]*latest\*\.yml/);
  assert.deepEqual(parse(String(files.get('electron-builder.yml'))).mac.target, ['dmg', 'zip']);
});

for (const [tag, isPrerelease] of [
  ['v2.0.0', false],
  ['v2.0.0+build-7', false],
  ['v2.0.0-beta.1', true],
  ['v2.0.0-0', true],
]) {
  test(`${tag} is ${isPrerelease ? 'a' : 'no'} prerelease`, async () => {
    const script = `gh() { echo "$@"; }\n${publish.steps.at(-1).run}`;
    const env = { GITHUB_REF_NAME: tag };
    const output = await succeed('bash', ['-ec', script], { cwd: temporaryFolder(), env });
    assert.ok(
      output.startsWith(`release create ${tag} --draft --prerelease=${isPrerelease} `),
      output,
    );
  });
}

const readOwnWorkflow = (name) => readFileSync(join(root, '.github/workflows', name), 'utf8');

test("this repository's pull requests run its whole check, with the history that it needs", () => {
  const { on, jobs } = parse(readOwnWorkflow('check.yml'));
  assert.ok('pull_request' in on);
  assert.equal(jobs.check.steps[0].with['fetch-depth'], 0);
  assert.equal(jobs.check.steps.at(-1).run, '.ci/run');
});

test("the projects' workflows and this repository's use the same, current actions", () => {
  const workflows = [
    files.get('.github/workflows/ci.yml'),
    files.get('.github/workflows/release.yml'),
    ...readdirSync(join(root, '.github/workflows')).map(readOwnWorkflow),
  ];
  const steps = workflows.flatMap((text) =>
    Object.values(parse(String(text)).jobs).flatMap((job) => job.steps),
  );
  assert.deepEqual([...new Set(steps.flatMap(({ uses }) => uses ?? []))].sort(), [
    'actions/checkout@v7',
    'actions/download-artifact@v8',
    'actions/setup-node@v7',
    'actions/upload-artifact@v7',
  ]);
});
