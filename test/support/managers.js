import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readJson } from '../../scripts/lib/repository.ts';
import { libraries } from '../../scripts/lib/toolchain.ts';
import { cleanEnv, run, temporaryFolder } from './shell.js';

/** Makes one version of a package manager, such as pnpm-9, the one that this test's commands find. */
export async function useManager(t, manager) {
  const [name, major] = manager.split('-');
  if (!major) return name;
  const [folder, shims] = [join(libraries, 'node_modules', manager), temporaryFolder()];
  symlinkSync(join(folder, readJson(join(folder, 'package.json')).bin[name]), join(shims, name));
  const registry = await run('npm', ['config', 'get', 'registry'], {});
  const added = {
    PATH: shims + delimiter + cleanEnv.PATH,
    // Yarn 4 does not read npm's settings, and under CI it would not write a first lock.
    ...(name === 'yarn' && {
      YARN_NPM_REGISTRY_SERVER: registry.output.trim(),
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    }),
  };
  const before = Object.fromEntries(Object.keys(added).map((key) => [key, cleanEnv[key]]));
  t.after(() => Object.assign(cleanEnv, before));
  Object.assign(cleanEnv, added);
  assert.match((await run(name, ['--version'], { cwd: shims })).output, new RegExp(`^${major}\\.`));
  return name;
}
