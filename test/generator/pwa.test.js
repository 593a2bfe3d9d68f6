import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fillPlaceholders } from '../../src/compose/placeholders.ts';
import { changeFeatures } from '../../src/select/changes.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { folderWith, migrate } from '../support/moving.js';
import { cliApp } from '../support/old-apps.js';
import { makes, snapshot } from '../support/shell.js';

test('pwa is refused for a desktop app or a plugin, new or existing', () => {
  assert.throws(() => resolveSelection(['electron', 'pwa']), /do not go together.*"auto-update"/);
  assert.throws(() => resolveSelection(['plugin', 'pwa']), /app that uses the plugin/);
  for (const name of ['electron', 'plugin'])
    assert.throws(
      () => changeFeatures(resolveSelection([name]), ['pwa']),
      new RegExp(`but this project has "${name}"`),
    );
});

test('a name stays text in the manifest', () => {
  const title = 'A "b" \\';
  const text = fillPlaceholders('a.webmanifest', '"{{title}}"', new Map([['title', title]]));
  assert.equal(JSON.parse(text), title);
});

test("a moved app gets all of pwa/, and none of its owner's files change", async () => {
  const cwd = folderWith(cliApp);
  await migrate(cwd);
  const before = snapshot(cwd);
  const { status, output } = await makes(cwd, ['shop', '--here', '-s', 'pwa']);
  assert.equal(status, 0, output);
  const after = snapshot(cwd);
  assert.deepEqual(
    Object.keys(after)
      .filter((path) => after[path] !== before[path])
      .sort(),
    [
      '.aurelia-kit.json',
      'package.json',
      'pwa/register.js',
      'pwa/service-worker.js',
      'pwa/static/icons/icon-192.png',
      'pwa/static/icons/icon-512.png',
      'pwa/static/icons/maskable-512.png',
      'pwa/static/manifest.webmanifest',
      'pwa/update-offer.js',
    ],
  );
});
