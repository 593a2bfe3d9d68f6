import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { findBrowser } from '../core/project/find-browser.ts';
import { projectAt } from '../open/project.ts';
import { idOf, resolveId } from '../core/resolve/ids.ts';

function folderWith(t, path) {
  const folder = mkdtempSync(join(tmpdir(), 'kit-places-'));
  t.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), '');
  return folder;
}

test('a Chrome that is installed for one Windows user is found', (t) => {
  const chrome = 'Google/Chrome/Application/chrome.exe';
  const LOCALAPPDATA = folderWith(t, chrome);
  const { env } = process;
  t.after(() => (process.env = env));
  process.env = { PATH: '', LOCALAPPDATA };
  assert.equal(findBrowser(), join(LOCALAPPDATA, chrome));
});

test('module ids are the same through a link to the project', (t) => {
  const folder = folderWith(t, 'real/src/pages/home.js');
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  const project = projectAt(join(folder, 'link'));
  assert.equal(
    idOf(project, resolveId(project, 'pages/home', project.layout.pageFile)),
    'pages/home',
  );
});
