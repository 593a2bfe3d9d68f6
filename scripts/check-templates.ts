// Templates are overlays, so they are type-checked where they meet: in generated projects.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import spawn from 'cross-spawn';
import { allFeatures } from '../src/select/catalogue.ts';
import type { TemplateFile } from '../src/shared/makes.ts';
import type { Request } from '../src/shared/request.ts';
import { generate, skeleton } from './lib/generate.ts';
import { kit, readJson } from './lib/repository.ts';
import type { Manifest } from './lib/repository.ts';
import { selectionsCovering, validPairs } from './lib/selections.ts';
import { installKit, linkPackages, toolchain } from './lib/toolchain.ts';
import { writeFiles } from './lib/write-files.ts';

const toolsConfig = {
  compilerOptions: {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
  },
  include: ['**/*.mts', join(kit, 'untyped.d.ts')],
};

/** Like the skeleton's own first step, except that the configuration files keep their types. */
function keepTypes({ features }: Request): Transform {
  return new Transform({
    objectMode: true,
    transform: (file: TemplateFile, _, done) =>
      done(null, file.path.endsWith('.mts') ? file : skeleton.adaptTemplate(file, features)),
  });
}

installKit();
const { devDependencies = {} } = readJson<Manifest>(join(toolchain, 'package.json'));
const typePackages = [
  '@types/node',
  '@types/gulp',
  ...Object.keys(devDependencies).filter((name) => name.startsWith('@types/')),
];
const wanted = [
  ...allFeatures.map(({ name }) => [name]),
  ...validPairs().filter((pair) => pair.includes('typescript')),
];

for (const features of selectionsCovering(wanted)) {
  const folder = mkdtempSync(join(tmpdir(), 'kit-types-'));
  const files = await generate(features, { prepend: keepTypes });
  files.set('tools.tsconfig.json', Buffer.from(JSON.stringify(toolsConfig)));
  writeFiles(folder, files);
  linkPackages(folder, typePackages);
  for (const config of [...files.keys()].filter((path) => /tsconfig[\w.]*\.json$/.test(path))) {
    const tsc = join(toolchain, 'node_modules/.bin/tsc');
    // The editor's configuration has the kit translate the views.
    const args = ['-p', config, '--runExternalCode'];
    if (spawn.sync(tsc, args, { cwd: folder, stdio: 'inherit' }).status !== 0) {
      console.error(`Type errors in ${config} of -s ${features.join(',')}\n`);
      process.exitCode = 1;
    }
  }
  rmSync(folder, { recursive: true });
}
