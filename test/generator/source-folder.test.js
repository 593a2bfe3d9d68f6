import assert from 'node:assert/strict';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Project } from '../support/project.js';
import { makes, snapshot, succeedMakes, temporaryFolder } from '../support/shell.js';

test('a feature that is added to a project with the src setting goes into that folder', async () => {
  const parent = temporaryFolder();
  await succeedMakes(parent, ['shop', '-s', 'vite,typescript,vitest']);
  const project = new Project(join(parent, 'shop'), []);
  const add = () => makes(project.dir, ['shop', '--here', '-s', 'http,tailwindcss,vscode']);
  mkdirSync(project.path('Client'));
  renameSync(project.path('src'), project.path('Client/app'));

  project.write({ 'aurelia.config.mjs': 'export default { src: process.env.SOURCES };' });
  const before = snapshot(project.dir);
  const refused = await add();
  assert.notEqual(refused.status, 0);
  assert.match(refused.output, /src is computed\. Nothing was changed/);
  assert.deepEqual(snapshot(project.dir), before);

  project.write({
    'aurelia.config.mjs': "export default () => ({ src: './Client/app/', copy: { src: 'x' } });",
  });
  const { status, output } = await add();
  assert.equal(status, 0, output);
  assert.ok(!existsSync(project.path('src')), output);
  assert.match(project.read('Client/app/api/notes-api.ts'), /class NotesApi/);
  assert.match(project.read('Client/app/plugins.ts'), /createHttpClient/);
  assert.match(project.read('Client/app/tailwind.css'), /@source '\.\.\/\.\.\/index\.html'/);
  assert.match(project.read('Client/app/tsconfig.json'), /"\.\.\/\.\.\/tsconfig\.json"/);
  assert.match(project.read('test/unit/notes-api.spec.ts'), /'\.\.\/\.\.\/Client\/app\/api\//);
  assert.match((await add()).output, /Nothing to change/);
});
