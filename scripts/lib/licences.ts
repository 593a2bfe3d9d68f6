import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './repository.ts';

/** The licence of each package in a bundle. `inputs` are its files, from `root`. */
export function licencesOf(root: string, inputs: string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const sections = [...folders].sort().map((folder) => {
    const { name, license } = readJson<{ name: string; license: string }>(
      join(root, folder, 'package.json'),
    );
    const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `## ${name}\n\n${
      file
        ? readFileSync(join(root, folder, file), 'utf8')
            .replaceAll('\r', '')
            .trim()
        : license
    }\n`;
  });
  return ['# Libraries bundled in this package\n', ...new Set(sections)].join('\n');
}
