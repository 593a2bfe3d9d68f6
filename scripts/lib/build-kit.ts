// Builds the files of the aurelia-kit package.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { deriveJavaScript } from './derive-javascript.ts';
import { refreshTables } from './features-page.ts';
import { licencesOf } from './licences.ts';
import { kit, kitManifest, listFiles, root } from './repository.ts';
import { runOrExit, toolchain } from './toolchain.ts';

type Texts = Map<string, string>;

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r', '');

const nodeEntries = [
  'index',
  'paths',
  'bin',
  'preflight',
  'open/check-worker',
  'webpack/loader',
  'jest/environment',
  'jest/resolver',
  'jest/transformer',
  'jest/worker',
  'editor/mapper',
];
const adapters = ['vite', 'webpack', 'gulp', 'jest', 'karma', 'electron'];
const pageEntries = [
  'setup',
  'amd',
  'batches',
  'default-root',
  'error-overlay',
  'hot',
  'hot-hooks',
  'placeholder',
  'aurelia2/hot',
  'aurelia2/shadow-default',
];
const ambientTypes = [
  'client.d.ts',
  'vite-client.d.ts',
  'aurelia2-client.d.ts',
  'pwa.d.ts',
  'view-types.d.ts',
];
const contributorsPages = ['architecture.md', 'dependencies.md', 'performance.md'];

/** The index of htmlparser2 would bring a second set of entity tables along. */
const parserAlone: Plugin = {
  name: 'htmlparser2',
  setup: ({ onLoad }) =>
    onLoad({ filter: /htmlparser2.dist.esm.index\.js$/ }, () => ({
      contents:
        "export { Parser } from './Parser.js'; export { default as Tokenizer } from './Tokenizer.js';",
    })),
};

export async function buildKit(): Promise<Texts> {
  const { devDependencies: _, ...manifest } = kitManifest;
  const files: Texts = new Map([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ...manual(),
    ['LICENSE', read(join(root, 'LICENSE'))],
    ...ambientTypes.map((name): [string, string] => [name, read(join(kit, name))]),
    ['dist/types/empty.d.cts', 'export {};\n'],
    ...declarations(),
  ]);

  const bundle = async (entries: string[], options: BuildOptions): Promise<Metafile> => {
    const { outputFiles = [], metafile } = await build({
      absWorkingDir: kit,
      entryPoints: entries.map((entry) => `${entry}.ts`),
      outbase: '.',
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      // So that the result does not name the folder that kit/node_modules leads to.
      preserveSymlinks: true,
      metafile: true,
      write: false,
      ...options,
    });
    for (const { path, text } of outputFiles)
      files.set(relative(kit, path).replaceAll('\\', '/'), text);
    return metafile!;
  };

  // Its devDependencies are small libraries, which load sooner as a part of it.
  const { inputs } = await bundle([...nodeEntries, ...adapters.map((name) => `${name}/index`)], {
    platform: 'node',
    mainFields: ['module', 'main'],
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    plugins: [parserAlone],
  });
  await bundle(
    pageEntries.map((name) => `runtime/${name}`),
    { packages: 'external', splitting: true, chunkNames: 'runtime/[name]-[hash]' },
  );
  await bundle(['runtime/jest-setup'], {
    packages: 'external',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
  });
  files.set('dist/THIRD-PARTY-LICENSES.md', licencesOf(kit, Object.keys(inputs)));

  for (const path of listFiles(join(kit, 'templates'))) {
    const file = join(kit, 'templates', path);
    files.set(`dist/templates/ts/${path}`, read(file));
    files.set(
      `dist/templates/js/${path.replace(/\.ts$/, '.js')}`,
      path.endsWith('.ts') ? await deriveJavaScript(read(file), file) : read(file),
    );
  }
  return files;
}

/** The pages that a project's owner needs, laid out as in the repository, so that their links hold. */
function manual(): Texts {
  const pages = listFiles(join(root, 'docs'))
    .filter((name) => name.endsWith('.md') && !contributorsPages.includes(name))
    .map((name) => `docs/${name}`);
  return new Map([
    // In the repository, it is one folder further down.
    ['README.md', read(join(kit, 'README.md')).replaceAll('](../', '](')],
    ['CHANGELOG.md', read(join(root, 'CHANGELOG.md'))],
    // The same compile that packs the kit rewrites the generated tables.
    ...pages.map((path): [string, string] => [path, refreshTables(read(join(root, path)))]),
  ]);
}

function declarations(): [string, string][] {
  const folder = mkdtempSync(join(tmpdir(), 'kit-types-'));
  const flags = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', folder];
  runOrExit(join(toolchain, 'node_modules/.bin/tsc'), ['-p', kit, ...flags], root);
  const files = listFiles(folder)
    .filter((path) => !path.startsWith('runtime/'))
    .map((path): [string, string] => [
      `dist/types/${path}`,
      read(join(folder, path)).replace(/(['"]\.[^'"]*)\.ts(?=['"])/g, '$1.js'),
    ]);
  rmSync(folder, { recursive: true });
  return files;
}
