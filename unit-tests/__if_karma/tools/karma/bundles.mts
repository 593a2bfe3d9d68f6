import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { addModule, modules } from '../amd/modules.mjs';
import { writeBundles } from '../amd/write.mjs';
import { flags } from '../au/settings.mjs';
import { moduleRoots, relativePath, root } from '../paths.mjs';

export const testBuildDir = join(root, '.generated/karma');

export async function includeTests(): Promise<void> {
  moduleRoots.push({ dir: join(root, 'test/unit'), prefix: 'test/unit/' });
  await rm(testBuildDir, { recursive: true, force: true });
}

export async function writeTestBundles(): Promise<void> {
  if (flags.coverage) instrumentSources();
  await writeBundles(testBuildDir);
  const specs = [...modules.keys()].filter((id) => /\.(spec|test)$/.test(id));
  // Karma would start before the AMD loader has fetched the specs, and at a path that is no route.
  const starter = `__karma__.loaded = () => {};
    history.replaceState(null, '', '/');
    const fail = (error) => __karma__.error(error.stack ?? String(error));
    require(['aurelia-bootstrapper'], ({ starting }) =>
      starting.then(() => require(${JSON.stringify(specs)}, () => __karma__.start(), fail), fail), fail);
    // Built at ${Date.now()}`;
  await writeFile(join(testBuildDir, 'start.js'), starter);
}

function instrumentSources(): void {
  const instrumenter = createInstrumenter();
  for (const [id, module] of modules) {
    const { file, contents, sourceMap } = module;
    if (!/^src\/.*\.{{ext}}$/.test(relativePath(file)) || contents.includes('__coverage__'))
      continue;
    const inputMap = sourceMap && {
      version: '3',
      names: [],
      mappings: '',
      ...sourceMap,
      sources: [file],
    };
    addModule(id, {
      ...module,
      contents: instrumenter.instrumentSync(contents, file, inputMap),
      sourceMap: undefined,
    });
  }
}
