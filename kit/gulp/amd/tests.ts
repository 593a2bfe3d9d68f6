import { writeFile } from 'node:fs/promises';
import { flags, running } from '../../au/command.ts';
import { inlineCall } from '../../core/compile/inline-call.ts';
import { isInside } from '../../core/project/files.ts';
import { idOf } from '../../core/resolve/ids.ts';
import { startKarma } from '../../runtime/inline/amd-page.ts';
import { compiledOf, testBuildDir } from './modules.ts';
import { startId, write } from './write.ts';

const isSpec = (file: string): boolean => /\.(spec|test)\.\w+$/.test(file);

/** The app with its tests, and the script with which Karma starts them. */
export async function writeTestBundles(): Promise<void> {
  const project = running.project;
  if (flags.coverage) instrumentSources();
  await write(project.path(testBuildDir), true);
  const specs = [...compiledOf(project).scripts.keys()]
    .filter(isSpec)
    .map((file) => idOf(project, file));
  const args = [startId, specs].map((value) => JSON.stringify(value));
  // Karma runs again only when a file that it watches has changed.
  const starter = `${inlineCall(startKarma, '__karma__', 'require', ...args)};\n// Built at ${Date.now()}`;
  await writeFile(project.path(`${testBuildDir}/start.js`), starter);
}

function instrumentSources(): void {
  const project = running.project;
  const { createInstrumenter } = project.load<typeof import('istanbul-lib-instrument')>(
    'istanbul-lib-instrument',
    'Coverage',
  );
  const instrumenter = createInstrumenter({ esModules: true });
  const { scripts } = compiledOf(project);
  for (const [file, { code, map }] of scripts) {
    if (!isInside(file, project.layout.sourceDir) || isSpec(file)) continue;
    scripts.set(file, {
      code: instrumenter.instrumentSync(code, file, map && { ...JSON.parse(map), sources: [file] }),
    });
  }
}
