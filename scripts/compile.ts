// Writes everything that is derived from src/, kit/ and the templates. With --check, only compares.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { buildKit } from './lib/build-kit.ts';
import { deriveJavaScript } from './lib/derive-javascript.ts';
import { refreshTables } from './lib/features-page.ts';
import { licencesOf } from './lib/licences.ts';
import { packKit } from './lib/pack-kit.ts';
import { kitManifest, listFiles, root, templateFiles } from './lib/repository.ts';
import { installToolchain, runOrExit, toolchain, toolchainManifest } from './lib/toolchain.ts';
import { writeFiles } from './lib/write-files.ts';

const read = (path: string): string => readFileSync(join(root, path), 'utf8');
const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const isCheck = process.argv.includes('--check');
const outputs = new Map<string, string | Buffer>([['toolchain/package.json', toolchainManifest()]]);

// The kit is built with the toolchain's packages.
if (!isCheck && read('toolchain/package.json') !== toolchainManifest()) {
  writeFileSync(join(toolchain, 'package.json'), toolchainManifest());
  runOrExit(
    'npm',
    ['install', '--package-lock-only', '--ignore-scripts', '--loglevel=error'],
    toolchain,
  );
}
installToolchain();

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['src/index.ts', 'src/bin.ts'],
  outdir: 'dist',
  bundle: true,
  // Only a move loads the code that reads other tools' configuration.
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  // The kit's readers would bring a second copy.
  alias: { acorn: 'acorn' },
  metafile: true,
  write: false,
});
for (const { path, text } of outputFiles)
  outputs.set(relative(root, path).replaceAll('\\', '/'), text);
outputs.set('dist/THIRD-PARTY-LICENSES.md', licencesOf(root, Object.keys(metafile.inputs)));

const javascript: Record<string, string> = {};
for (const file of templateFiles().filter((path) => /(?<!\.d)\.m?ts$/.test(path))) {
  javascript[file] = await deriveJavaScript(read(file), join(root, file));
}
outputs.set('dist/javascript.json', toJson(javascript));

const { name, tarball } = packKit(await buildKit());
const { version, license, dependencies, bin, engines, peerDependencies, peerDependenciesMeta } =
  kitManifest;
const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
const lockEntry = {
  version,
  integrity,
  license,
  dependencies,
  bin,
  engines,
  peerDependencies,
  peerDependenciesMeta,
};
outputs.set(`dist/${name}`, tarball);
outputs.set('dist/kit.json', toJson({ file: name, lockEntry }));
outputs.set('docs/features.md', refreshTables(read('docs/features.md')));

const present = existsSync(join(root, 'dist')) ? listFiles(join(root, 'dist')) : [];
const surplus = present.map((file) => `dist/${file}`).filter((path) => !outputs.has(path));
const stale = [...outputs].filter(
  ([path, text]) =>
    !existsSync(join(root, path)) || !readFileSync(join(root, path)).equals(Buffer.from(text)),
);

if (!isCheck) {
  for (const path of surplus) rmSync(join(root, path));
  writeFiles(root, stale);
} else if (stale.length + surplus.length > 0) {
  const paths = [...stale.map(([path]) => path), ...surplus];
  console.error(`Out of date: ${paths.join(', ')}. Run "npm run compile" and commit the result.`);
  process.exit(1);
}
