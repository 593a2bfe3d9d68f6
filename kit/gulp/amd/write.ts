// Writes each chunk as an AMD module, in the file of its bundle.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { joinedCheck } from '../../au/check.ts';
import { aureliaJson, hashNames, minify, running } from '../../au/command.ts';
import { renderPages } from '../../core/link/render-pages.ts';
import { isFile } from '../../core/project/files.ts';
import { perProject } from '../../core/project/project.ts';
import type { Project } from '../../core/project/project.ts';
import { publishFiles } from '../../core/project/public-files.ts';
import { bundlingOf } from './bundles.ts';
import { closeCache, reusing } from './cache.ts';
import { amdId, body, opening, stemOf } from './chunks.ts';
import { link } from './link.ts';
import type { Chunk } from './link.ts';
import { compiledOf, used } from './modules.ts';
import { finishClassicScript, lowerChunks } from './target.ts';

const json = JSON.stringify;
const writtenOf = perProject(() => new Map<string, string>());

/** The AMD id of the module that starts the app. */
export const startId = '__chunks/start';

export async function writeBundles(
  folder: string = running.project.layout.outputDir,
): Promise<void> {
  await write(folder, false);
  await (await joinedCheck(running.project, 'bundle'))?.report();
  running.hasBuilt = folder === running.project.layout.outputDir;
}

export async function write(folder: string, isForTests: boolean): Promise<void> {
  const inputs = used();
  const { bundles, vendor, baseUrl, loaderConfig } = bundlingOf(inputs.project);
  const { chunks } = await reusing(linkKey(inputs.project), inputs, async (own) => ({
    chunks: await lowerChunks(own.project, await link(own, isForTests)),
  }));
  const written = writtenOf(inputs.project);
  const save = (url: string, text: string): void => {
    const file = join(folder, url);
    // Left alone, a bundle that has not changed stays in the browser's cache.
    if (written.get(file) === text && isFile(file)) return;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    written.set(file, text);
  };

  /** Only the file's main chunk has a source map, which the lines before it shift. */
  function saveFile(
    name: string,
    before: string[],
    chunk: Chunk | undefined,
    after: string[],
  ): string {
    const head = [...before, chunk ? opening(chunk, chunks) : ''].join('\n');
    const code = [head, chunk ? `${body(chunk)}\n});` : '', ...after].join('\n');
    const stem = hashNames
      ? `${name}-${createHash('sha256').update(code).digest('hex').slice(0, 10)}`
      : name;
    const map = chunk?.map
      ?.replace(/"file":"[^"]*"/, () => `"file":${json(`${stem}.js`)}`)
      .replace('"mappings":"', `$&${';'.repeat(head.split('\n').length)}`);
    if (map) save(`${baseUrl}/${stem}.js.map`, map);
    save(`${baseUrl}/${stem}.js`, map ? `${code}\n//# sourceMappingURL=${stem}.js.map\n` : code);
    return stem;
  }

  const scriptsAt = (paths: string[]): Promise<string[]> => Promise.all(paths.map(classicScript));
  const startsApp = ({ isEntry, name }: Chunk): boolean => isEntry || name === 'rolldown-runtime';
  const paths: Record<string, string> = {};
  for (const chunk of chunks.filter((each) => !startsApp(each) && each.name !== vendor.name)) {
    const { prepend = [], append = [] } =
      bundles.find(({ name }) => name === stemOf(chunk.fileName)) ?? {};
    paths[amdId(chunk.fileName)] = saveFile(
      stemOf(chunk.fileName),
      await scriptsAt(prepend),
      chunk,
      await scriptsAt(append),
    );
  }

  const { publicPath } = inputs.project;
  const loaderBase = publicPath ? posix.join(publicPath, baseUrl) : baseUrl;
  const vendorChunk = chunks.find(({ fileName }) => fileName === `${vendor.name}.js`);
  const starting = [
    ...chunks
      .filter((each) => each !== vendorChunk && !paths[amdId(each.fileName)])
      .map((each) => `${opening(each, chunks)}\n${body(each)}\n});`),
    `requirejs.config(${json({ baseUrl: loaderBase, ...loaderConfig, paths: { ...loaderConfig.paths, ...paths } })});`,
    ...(await scriptsAt(vendor.append)),
    `requirejs([${json(startId)}], () => {}, (error) => reportError(error));`,
  ];
  // The start names the other files, so it would change the vendor bundle's hash with theirs.
  const scripts = [
    saveFile(vendor.name, await scriptsAt(vendor.prepend), vendorChunk, hashNames ? [] : starting),
    ...(hashNames ? [saveFile('start', [], undefined, starting)] : []),
  ].map((stem) => `${baseUrl}/${stem}.js`);
  for (const [path, html] of await renderPages(inputs, scripts, { minify })) save(path, html);
  await publishFiles(inputs.assets, folder);
  inputs.assets.clear();
  closeCache(inputs.project);
}

/** The project's tasks decide what is linked, and may change it. */
function linkKey(project: Project): unknown[] {
  if (running.isWatching) return [];
  const { scripts, views, stylesheets } = compiledOf(project);
  return [
    aureliaJson,
    [...scripts].map(([file, { code, map }]) => [file, code, map]),
    [...views],
    [...stylesheets].map(([file, { css, names = [] }]) => [file, css, [...names]]),
  ];
}

async function classicScript(path: string): Promise<string> {
  const code = used().read(running.project.path(path));
  return finishClassicScript(running.project, code, path);
}
