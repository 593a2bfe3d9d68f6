import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { withoutWrapper } from '../kit/aurelia2/bare-view.ts';
import { generate } from '../scripts/lib/generate.ts';
import { root } from '../scripts/lib/repository.ts';
import { linkPackages, runOrExit } from '../scripts/lib/toolchain.ts';
import { writeFiles } from '../scripts/lib/write-files.ts';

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
    ['src/app.html', `<template>\n<h1>Parts</h1>\n${parts.join('\n')}</template>\n`],
    ...indexes.flatMap((index): [string, string][] => [
      [`src/parts/part${index}.ts`, script(index)],
      [`src/parts/part${index}.html`, view(index)],
      [`src/parts/part${index}.css`, stylesheet(index)],
    ]),
  ];
}

const main2 = `import { Aurelia } from 'aurelia';
import { App } from './app';

void Aurelia.app(App).start();
`;

function forAurelia2([path, text]: [string, string]): [string, string] {
  if (path === 'src/main.ts') return [path, main2];
  return [
    path,
    path.endsWith('.html')
      ? withoutWrapper(text, path)
      : text.replace('aurelia-framework', 'aurelia'),
  ];
}

/** Writes the same app for the baseline, or for a selection such as "vite,css-modules". */
export async function writeApp(folder: string, setup: string, size: number): Promise<void> {
  if (setup.startsWith('baseline')) {
    const baseline = join(root, 'bench', setup);
    if (!existsSync(join(baseline, 'node_modules')))
      runOrExit('npm', ['ci', '--ignore-scripts'], baseline);
    cpSync(baseline, folder, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
    symlinkSync(join(baseline, 'node_modules'), join(folder, 'node_modules'));
  } else {
    writeFiles(folder, await generate([...setup.split(','), 'typescript']));
    linkPackages(folder);
  }
  writeSources(folder, setup, size);
}

export function writeSources(folder: string, setup: string, size: number): void {
  rmSync(join(folder, 'src'), { recursive: true, force: true });
  writeFiles(folder, setup.includes('aurelia2') ? sources(size).map(forAurelia2) : sources(size));
}

export function turnViewCheckOff(folder: string): void {
  writeFiles(folder, [['aurelia.config.mjs', "export default { viewErrors: 'off' };\n"]]);
}

/** Removes all that an earlier build or dev server has left. */
export function clearCaches(folder: string): void {
  const caches = ['.vite', '.vite-aurelia', '.cache'].map((name) => `node_modules/${name}`);
  for (const path of ['dist', '.generated', ...caches])
    rmSync(join(folder, path), { recursive: true, force: true });
}
