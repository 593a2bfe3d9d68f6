import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../scripts/lib/generate.ts';
import { root } from '../scripts/lib/repository.ts';
import { linkPackages, runOrExit } from '../scripts/lib/toolchain.ts';
import { writeFiles } from '../scripts/lib/write-files.ts';

const baseline = join(root, 'bench/baseline');

const main = `import { PLATFORM } from 'aurelia-framework';
import type { Aurelia } from 'aurelia-framework';

export async function configure(aurelia: Aurelia): Promise<void> {
  aurelia.use.standardConfiguration().developmentLogging('warn');
  await aurelia.start();
  await aurelia.setRoot(PLATFORM.moduleName('app'));
}
`;

export const script = (
  index: number,
  word = 'script',
): string => `import { bindable, observable } from 'aurelia-framework';

export class Part${index} {
  @bindable label = '${word} ${index}';
  @observable count = 0;
  history: number[] = [];

  countChanged(value: number): void {
    this.history?.push(value + ${index});
  }
}
`;

export const view = (index: number, word = 'view'): string => `<template>
  <require from="./part${index}.css"></require>
  <div class="box \${count > 0 ? 'used' : ''}">
    <h2 class="header">${word} ${index} \${label}</h2>
    <button click.trigger="count = count + 1">\${count}</button>
  </div>
</template>
`;

const stylesheet = (index: number): string =>
  `.box {\n  padding: ${index % 20}px;\n}\n\n.used {\n  order: ${index};\n}\n\n.header {\n  color: #333;\n}\n`;

function sources(size: number): [string, string][] {
  const indexes = Array.from({ length: size }, (_, index) => index);
  const parts = indexes.map(
    (index) => `<require from="./parts/part${index}"></require><part${index}></part${index}>`,
  );
  return [
    ['src/main.ts', main],
    ['src/app.ts', 'export class App {}\n'],
    ['src/app.html', `<template><h1>Parts</h1>\n${parts.join('\n')}</template>\n`],
    ...indexes.flatMap((index): [string, string][] => [
      [`src/parts/part${index}.ts`, script(index)],
      [`src/parts/part${index}.html`, view(index)],
      [`src/parts/part${index}.css`, stylesheet(index)],
    ]),
  ];
}

/** Writes the same app for the baseline, or for a selection such as "vite,css-modules". */
export async function writeApp(folder: string, setup: string, size: number): Promise<void> {
  if (setup === 'baseline') {
    if (!existsSync(join(baseline, 'node_modules')))
      runOrExit('npm', ['ci', '--ignore-scripts'], baseline);
    cpSync(baseline, folder, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
    symlinkSync(join(baseline, 'node_modules'), join(folder, 'node_modules'));
  } else {
    writeFiles(folder, await generate([...setup.split(','), 'typescript']));
    linkPackages(folder);
    rmSync(join(folder, 'src'), { recursive: true });
  }
  writeFiles(folder, sources(size));
}
