import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importMetaEdits } from '../core/link/import-meta.ts';
import { warnOfUnlistedVariables } from '../core/link/unlisted-variables.ts';
import { Inputs } from '../core/project/inputs.ts';
import { Syntax } from '../core/read/syntax.ts';
import { projectAt } from '../open/project.ts';
import { projectWith } from './support.js';

test('a variable that a script reads, a .env file sets and the settings lack is a warning', () => {
  const { root } = projectWith({ '.env': 'READ=1\nTAKEN=1\nLISTED=1\nQUOTED=1\nNODE_ENV=x' });
  const project = projectAt(root, 'dev', { constants: { 'process.env.LISTED': '1' } });
  const warned = [];
  Object.assign(project, { warnOnce: (text) => warned.push(text.split(' ')[0]) });
  const code = `const { TAKEN } = process.env;
    use(process.env.READ, process.env.LISTED, process.env.NODE_ENV, 'process.env.QUOTED');`;
  warnOfUnlistedVariables(project, new Syntax(code));
  assert.deepEqual(warned.sort(), ['process.env.READ', 'process.env.TAKEN']);
});

for (const args of ['name', "'./*.ts', { base: './x' }", "'./*.ts', options", "'@/*.ts'"]) {
  test(`import.meta.glob(${args}) stops a bundler that cannot follow it`, () => {
    const code = `\nimport.meta.glob(${args});`;
    const project = projectWith({ 'src/a.js': code });
    const edit = (options) =>
      importMetaEdits(new Syntax(code, project.path('src/a.js')), new Inputs(project), options);
    assert.throws(() => edit({}), /src\/a\.js:2.* only Vite can follow/);
    assert.deepEqual(edit({ hasViteMeta: true }), []);
  });
}
