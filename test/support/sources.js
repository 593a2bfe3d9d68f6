// The source of the kit and of the generator, as syntax trees.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { kit, listFiles, root } from '../../scripts/lib/repository.ts';

const importFromKit = (name) =>
  import(pathToFileURL(createRequire(join(kit, 'package.json')).resolve(name)));
const [{ Parser }, { tsPlugin }] = await Promise.all(
  ['acorn', '@sveltejs/acorn-typescript'].map(importFromKit),
);
const TypeScriptParser = Parser.extend(tsPlugin());

export function parseTypeScript(code) {
  return TypeScriptParser.parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
  });
}

/** Each script below these folders, by its path in the repository. Templates and tests are not source. */
export function parseSources(...folders) {
  return new Map(
    folders
      .flatMap((folder) => listFiles(join(root, folder)).map((path) => `${folder}/${path}`))
      .filter(
        (path) => /(?<!\.d)\.[cm]?[jt]s$/.test(path) && !/^kit\/(templates|test)\//.test(path),
      )
      .map((path) => [path, parseTypeScript(readFileSync(join(root, path), 'utf8'))]),
  );
}

/** A node and all that it holds, but for what `enters` turns down. */
export function* nodesOf(node, enters = () => true) {
  if (typeof node?.type !== 'string' || !enters(node)) return;
  yield node;
  for (const child of Object.values(node).flat()) yield* nodesOf(child, enters);
}
