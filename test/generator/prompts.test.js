import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import pty from '@lydell/node-pty';
import { root } from '../../scripts/lib/repository.ts';
import {
  cleanEnv,
  eventually,
  makesBin,
  snapshot,
  succeedMakes,
  temporaryFolder,
} from '../support/shell.js';

const titleOf = (line) => line.replace(/^[^a-z]+/i, '').trim();

function terminal(t, args, env) {
  const cwd = temporaryFolder();
  const child = pty.spawn(process.execPath, [makesBin, root, ...args], {
    cwd,
    cols: 160,
    rows: 60,
    env: { ...cleanEnv, ...env },
  });
  let output = '';
  let seen = 0;
  let status;
  child.onData((data) => (output += data));
  child.onExit(({ exitCode }) => (status = exitCode));
  t.after(() => status === undefined && child.kill());
  const text = () => stripVTControlCharacters(output);

  /** Waits for a prompt and all that is drawn with it, and returns that screen. */
  async function prompt(message) {
    let length;
    await eventually(() => {
      const isSettled = length === (length = text().length);
      assert.ok(
        isSettled && text().includes(message, seen),
        `no "${message}" in:\n${text().slice(seen)}`,
      );
    }, 30);
    const screen = text().slice(text().indexOf(message, seen));
    seen = text().length;
    return screen;
  }

  return {
    cwd,
    text,
    prompt,
    type: (keys) => child.write(keys),
    async choose(message, ...titles) {
      const screen = await prompt(message);
      const choices = screen
        .split(/\r?\n/)
        .slice(1)
        .filter((line) => /^([❯>•] | {2})\S/.test(line) && !/\.\s*$/.test(line));
      for (const title of titles) {
        const index = choices.findIndex((line) => titleOf(line) === title);
        assert.ok(index >= 0, `no "${title}" in:\n${screen}`);
        child.write(String(index + 1));
      }
      child.write('\r');
      return choices.map(titleOf);
    },
    exit: () => eventually(() => (assert.notEqual(status, undefined, text()), status)),
  };
}

async function assertSameAsSilent(session, args) {
  assert.equal(await session.exit(), 0, session.text());
  const cwd = temporaryFolder();
  await succeedMakes(cwd, ['shop', ...args]);
  assert.deepEqual(snapshot(join(session.cwd, 'shop')), snapshot(join(cwd, 'shop')));
}

test('the picker starts with the TypeScript app, and offers the invoking package manager first', async (t) => {
  const session = terminal(t, [], { npm_config_user_agent: 'pnpm/10.0.0' });
  await session.prompt('What is the project called?');
  session.type('shop\r');
  const presets = await session.choose('What would you like to make?');
  assert.deepEqual(
    [presets[0], presets[1], presets.at(-1)],
    ['TypeScript app', 'ESNext app', 'Custom'],
  );
  const installers = await session.choose('Install the dependencies?', 'No');
  assert.deepEqual(installers, ['Yes, with pnpm', 'Yes, with npm', 'Yes, with yarn', 'No']);
  await session.choose('Start a git repository?', 'No');
  await assertSameAsSilent(session, ['--preset', 'typescript']);
});

test('the questionnaire gives the project that its answers name', async (t) => {
  const session = terminal(t, ['shop']);
  await session.choose('What would you like to make?', 'Custom');
  await session.choose('Which Aurelia?', 'Aurelia 1');
  await session.choose('An app or a plugin?', 'App');
  await session.choose('Which bundler?', 'CLI bundler');
  await session.choose('Which AMD loader?', 'Alameda');
  await session.choose('Where will it run?', 'Electron');
  await session.choose('Which language?', 'TypeScript');
  await session.choose('Minify the views?', 'Minified views');
  await session.choose('Which CSS preprocessor?', 'Less');
  await session.choose("Compile tomorrow's CSS", 'None');
  await session.choose('Scope each stylesheet', 'CSS Modules');
  await session.choose('Add utility classes?', 'None');
  assert.deepEqual(await session.choose('Which runner for unit tests?', 'Karma'), [
    'None',
    'Jest',
    'Karma',
  ]);
  await session.choose('Add end-to-end tests?', 'None');
  await session.choose('Which sample to start from?', 'Navigation');
  await session.choose('Which add-ons?', 'HTTP', 'Store');
  await session.choose('Which extras?');
  await session.prompt('What is the desktop app called?');
  session.type('Corner Shop\r');
  await session.prompt("What is the app's id?");
  session.type('\r');
  await session.choose('Install the dependencies?', 'No');
  await session.choose('Start a git repository?', 'No');
  await assertSameAsSilent(session, [
    '-s',
    'alameda,typescript,htmlmin,less,css-modules,electron,karma,scaffold-navigation,http,store',
    '--product-name',
    'Corner Shop',
  ]);
});

test('--preset skips the picker, and the offer of a repository is carried out', async (t) => {
  const session = terminal(t, ['shop', '--preset', 'esnext']);
  await session.choose('Install the dependencies?', 'No');
  await session.choose('Start a git repository?', 'Yes');
  assert.equal(await session.exit(), 0);
  assert.ok(existsSync(join(session.cwd, 'shop/.git')));
});

test('Ctrl-C at the last prompt exits non-zero with nothing written', async (t) => {
  const session = terminal(t, ['shop', '--preset', 'esnext']);
  await session.choose('Install the dependencies?', 'No');
  await session.prompt('Start a git repository?');
  session.type('\x03');
  assert.equal(await session.exit(), 1);
  assert.match(session.text(), /Cancelled/);
  assert.deepEqual(readdirSync(session.cwd), []);
});
