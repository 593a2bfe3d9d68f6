// Writes everything that is derived from src/ and the templates. With --check, only compares.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { deriveJavaScript } from './lib/derive-javascript.ts';
import { refreshTables } from './lib/features-page.ts';
import { listFiles, readJson, root, templateFiles } from './lib/repository.ts';
import { templateDependencies } from './lib/toolchain.ts';
import { writeFiles } from './lib/write-files.ts';

const read = (path: string): string => readFileSync(join(root, path), 'utf8');
const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const outputs = new Map<string, string>();

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ['src/index.ts', 'src/bin.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  write: false,
});
for (const { path, text } of outputFiles)
  outputs.set(relative(root, path).replaceAll('\\', '/'), text);
outputs.set(
  'dist/jsonc-parser.LICENSE.md',
  read('node_modules/jsonc-parser/LICENSE.md').replaceAll('\r', ''),
);

const javascript: Record<string, string> = {};
for (const file of templateFiles().filter((path) => /(?<!\.d)\.m?ts$/.test(path))) {
  javascript[file] = await deriveJavaScript(read(file), join(root, file));
}
outputs.set('dist/javascript.json', toJson(javascript));

const toolchain = readJson<object>(join(root, 'toolchain/package.json'));
outputs.set(
  'toolchain/package.json',
  toJson({ ...toolchain, dependencies: templateDependencies() }),
);
outputs.set('docs/features.md', refreshTables(read('docs/features.md')));

const present = existsSync(join(root, 'dist')) ? listFiles(join(root, 'dist')) : [];
const surplus = present.map((file) => `dist/${file}`).filter((path) => !outputs.has(path));
const stale = [...outputs].filter(
  ([path, text]) => !existsSync(join(root, path)) || read(path) !== text,
);

if (!process.argv.includes('--check')) {
  for (const path of surplus) rmSync(join(root, path));
  writeFiles(root, stale);
} else if (stale.length + surplus.length > 0) {
  const paths = [...stale.map(([path]) => path), ...surplus];
  console.error(`Out of date: ${paths.join(', ')}. Run "npm run compile" and commit the result.`);
  process.exit(1);
}
