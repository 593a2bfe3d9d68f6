// Writes each chunk as an AMD module, in the file of its bundle.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { currentProject, hashNames, minify } from '../../au/command.ts';
import { isFile } from '../../core/project/files.ts';
import { renderPage } from '../../core/link/page.ts';
import { publishFiles } from '../../core/project/public-files.ts';
import { used } from '../each-file.ts';
import { layoutOf } from './bundles.ts';
import { link } from './link.ts';
import type { Chunk } from './link.ts';

const json = JSON.stringify;
const written = new Map<string, string>();

/** The AMD id of the module that starts the app. */
export const startId = '__chunks/start';

export function writeBundles(folder: string = currentProject().outputDir): Promise<void> {
  return write(folder, false);
}

export async function write(folder: string, isForTests: boolean): Promise<void> {
  const inputs = used();
  const { bundles, vendor, baseUrl, loaderConfig } = layoutOf(inputs.project);
  const chunks = await link(inputs, isForTests);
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

  const vendorChunk = chunks.find(({ fileName }) => fileName === `${vendor.name}.js`);
  const vendorFile = saveFile(vendor.name, await scriptsAt(vendor.prepend), vendorChunk, [
    ...chunks
      .filter((each) => each !== vendorChunk && !paths[amdId(each.fileName)])
      .map((each) => `${opening(each, chunks)}\n${body(each)}\n});`),
    `requirejs.config(${json({ baseUrl, ...loaderConfig, paths: { ...loaderConfig.paths, ...paths } })});`,
    ...(await scriptsAt(vendor.append)),
    `requirejs([${json(startId)}], () => {}, (error) => reportError(error));`,
  ]);
  save('index.html', renderPage(inputs, [`${baseUrl}/${vendorFile}.js`]));
  await publishFiles(inputs.assets, folder);
  inputs.assets.clear();
}

const stemOf = (fileName: string): string => fileName.replace(/\.js$/, '');
const amdId = (fileName: string): string => `__chunks/${stemOf(fileName)}`;

/** Gives CommonJS code its `require`. With `define` hidden, a UMD package takes its CommonJS branch. */
function opening({ fileName, imports, dynamicImports }: Chunk, chunks: Chunk[]): string {
  const all = [...imports, ...dynamicImports];
  const isChunk = (id: string): boolean => chunks.some((chunk) => chunk.fileName === id);
  const ids = all.map((id) => (isChunk(id) ? amdId(id) : id));
  const requests = all.map((id) => (isChunk(id) ? `./${id}` : id));
  const load = `,__load=(n)=>new Promise((yes,no)=>__amd([${json(ids)}[n]],(m)=>yes(void(__deps[n]=m)),no))`;
  return (
    `define(${json(amdId(fileName))},${json(['require', 'exports', 'module', ...ids.slice(0, imports.length)])},function(__amd,exports,module,...__deps){` +
    `var define,require=(id)=>__deps[${json(requests)}.indexOf(id)]${dynamicImports.length > 0 ? load : ''};(function(){`
  );
}

/** In CommonJS, `import()` has become a `require` after a promise. That promise now fetches the chunk. */
function body({ code, imports, dynamicImports }: Chunk): string {
  const lateRequire =
    /Promise\.resolve\(\)(?=\.then\(\(\)\s*=>[\w$\s.(/*@]*?\brequire\(['"`](?:\.\/)?([^'"`]+)['"`]\))/g;
  const loading = code.replace(lateRequire, (promise, id: string) => {
    const index = [...imports, ...dynamicImports].indexOf(id);
    // At the same length, the source map holds.
    return index < imports.length ? promise : `__load(${index})`.padEnd(promise.length);
  });
  return `${loading}\n})();`;
}

async function classicScript(path: string): Promise<string> {
  const code = used().read(currentProject().path(path));
  if (!minify) return `${code}\n;`;
  const { transform } = await import('esbuild');
  return (await transform(code, { minify: true })).code;
}
