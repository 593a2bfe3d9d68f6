import assert from 'node:assert/strict';
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { makes, run, temporaryFolder } from '../support/shell.js';

const cwd = temporaryFolder();
writeFiles(cwd, [['yarn.lock', '']]);
const made = await makes(cwd, ['my-app', '--here', '-s', 'vite,docker,github-actions']);
assert.equal(made.status, 0, made.output);
const read = (file) => readFileSync(join(cwd, file), 'utf8');

const commands = {
  Dockerfile: [...read('Dockerfile').matchAll(/^RUN (.*)/gm)].map(([, command]) => command),
  workflow: parse(read('.github/workflows/ci.yml')).jobs.check.steps.flatMap(
    (step) => step.run ?? [],
  ),
};

for (const [name, steps] of Object.entries(commands)) {
  test(`the ${name} gets Yarn on a Node with no Corepack, over an older Yarn`, async () => {
    const prefix = temporaryFolder();
    const bin = join(prefix, 'bin');
    writeFiles(bin, [['yarn', 'the Yarn that the image came with']]);
    for (const tool of ['node', 'npm', 'sh', 'grep']) {
      const { output } = await run('sh', ['-c', `command -v ${tool}`], {});
      symlinkSync(realpathSync(output.trim()), join(bin, tool));
    }
    const env = { PATH: bin, npm_config_prefix: prefix, npm_config_prefer_offline: 'true' };
    const setup = steps.slice(0, steps.indexOf('yarn install --frozen-lockfile'));
    const { status, output } = await run('sh', ['-ec', setup.join('\n')], { cwd, env });
    assert.equal(status, 0, output);
    assert.equal(
      realpathSync(join(bin, 'yarn')),
      join(prefix, 'lib/node_modules/corepack/dist/yarn.js'),
    );
  });
}
