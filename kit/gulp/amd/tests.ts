import { writeFile } from 'node:fs/promises';
import { currentProject, flags } from '../../au/command.ts';
import { isInside } from '../../core/project/files.ts';
import { idOf } from '../../core/resolve/ids.ts';
import { scripts, testBuildDir } from './modules.ts';
import { startId, write } from './write.ts';

const isSpec = (file: string): boolean => /\.(spec|test)\.\w+$/.test(file);

/** The app with its tests, and the script with which Karma starts them. */
export async function writeTestBundles(): Promise<void> {
  const project = currentProject();
  if (flags.coverage) instrumentSources();
  await write(project.path(testBuildDir), true);
  const specs = [...scripts.keys()].filter(isSpec).map((file) => idOf(project, file));
  // Karma would start before the AMD loader has fetched the specs, and at a path that is no route.
  const starter = `__karma__.loaded = () => {};
    history.replaceState(null, '', '/');
    const fail = (error) => __karma__.error(error.stack ?? String(error));
    require(['${startId}'], ({ started }) =>
      started.then(() => require(${JSON.stringify(specs)}, () => __karma__.start(), fail), fail), fail);
    // Built at ${Date.now()}`;
  await writeFile(project.path(`${testBuildDir}/start.js`), starter);
}

function instrumentSources(): void {
  const project = currentProject();
  const { createInstrumenter } = project.load<typeof import('istanbul-lib-instrument')>(
    'istanbul-lib-instrument',
    'Coverage',
  );
  const instrumenter = createInstrumenter({ esModules: true });
  for (const [file, { code, map }] of scripts) {
    if (!isInside(file, project.sourceDir) || isSpec(file)) continue;
    scripts.set(file, {
      code: instrumenter.instrumentSync(code, file, map && { ...JSON.parse(map), sources: [file] }),
    });
  }
}
