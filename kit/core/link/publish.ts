// The last step of a build with the `output` setting, whichever bundler made it.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { loadApp } from '../../runtime/inline/app-loader.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { isFile, withSlashes } from '../project/files.ts';
import { replaceBuild } from '../project/output-folder.ts';
import { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.ts';
import { parseView } from '../read/view.ts';
import { folderMark, folderVariable, resolveMarks } from './output-address.ts';
import { baseAttribute } from './page.ts';

const loaderName = 'aurelia-app.js';

/** Settles the build's addresses, adds aurelia-app.js, and puts the result into the `output` folder. */
export function publishBuild(project: Project, ownPublicPath = ''): void {
  const { outputDir, publishDir } = project.layout;
  if (!project.settings.output) return;
  const built = new Map(
    readdirSync(outputDir, { recursive: true, encoding: 'utf8' })
      .filter((path) => isFile(join(outputDir, path)))
      .map((path) => [withSlashes(path), readFileSync(join(outputDir, path))]),
  );
  const files = new Map(
    [...built].map(([path, contents]) => [path, withAddresses(path, contents, ownPublicPath)]),
  );
  if (publishDir && files.has(loaderName))
    throw new Problem(`The build writes ${loaderName} itself. Give your file another name.`);
  files.set(loaderName, Buffer.from(loaderFor(files)));

  if (publishDir) {
    replaceBuild(project, publishDir, files);
    console.log(`The build is in ${project.relativePath(publishDir)}/.`);
  } else {
    for (const [path, contents] of files)
      if (contents !== built.get(path)) writeFileSync(join(outputDir, path), contents);
  }
}

function withAddresses(path: string, contents: Buffer, ownPublicPath: string): Buffer {
  if (!/\.([cm]?js|css|html)$/.test(path) || !contents.includes(folderMark)) return contents;
  const text = String(contents);
  if (path.endsWith('js')) return Buffer.from(resolveMarks(text, path, ownPublicPath));
  const wayUp = `${posix.relative(posix.dirname(`/${path}`), '/') || '.'}/`;
  return Buffer.from(text.replaceAll(folderMark, path.endsWith('.css') ? wayUp : ownPublicPath));
}

/** It loads those of the build's files that the build's own page does. */
function loaderFor(files: Map<string, Buffer>): string {
  const page = String(files.get('index.html') ?? '');
  const base = new URL('.', new URL(baseAttribute(page)?.value ?? '/', 'http://site'));
  const isBuilt = (path: string): boolean => files.has(unescape(path.replace(/[?#].*/, '')));
  const pathOf = (address = ''): string | undefined =>
    [URL.parse(address, base.href)?.href ?? '']
      .filter((href) => href.startsWith(base.href))
      .map((href) => href.slice(base.href.length))
      .find(isBuilt);

  const elements = new Map<number, Record<string, string | undefined>>();
  for (const { tagStart, element, name, value } of parseView(page).attributes)
    elements.set(tagStart, { ...elements.get(tagStart), [`${element} ${name}`]: value });
  const stylesheets = [...elements.values()]
    .filter((element) => element['link rel'] === 'stylesheet')
    .flatMap((element) => pathOf(element['link href']) ?? []);
  const scripts = [...elements.values()]
    .filter((element) => !('script nomodule' in element))
    .map((element) => ({
      path: pathOf(element['script src']),
      type: element['script type'] ?? '',
      isDeferred: 'script defer' in element || element['script type'] === 'module',
    }))
    .filter(({ path }) => path !== undefined)
    .sort((a, b) => Number(a.isDeferred) - Number(b.isDeferred))
    .map(({ path, type }) => ({ path, type }));
  if (scripts.length === 0)
    throw new Problem(
      `${loaderName} cannot be written, as the built index.html loads none of the build's scripts. Take any public path out of the bundler's own configuration.`,
    );
  const args = [folderVariable, stylesheets, scripts].map((value) => JSON.stringify(value));
  return `${inlineCall(loadApp, ...args)};\n`;
}
