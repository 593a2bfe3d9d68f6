// The templates and the record speak of src/. The `src` setting may have the sources elsewhere.
import { posix } from 'node:path';
import { parse } from 'acorn';
import type { AnyNode, Property } from 'acorn';
import { Refusal, reasonOf } from '../shared/refusal.ts';
import { isInProject } from './record.ts';
import type { Target } from './target.ts';

const settingsFile = 'aurelia.config.mjs';

/** The properties of the outermost objects. One further in belongs to a setting, such as `copy`. */
function outerProperties(node: unknown): Property[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type } = node as AnyNode;
  if (type === 'ObjectPattern') return [];
  return type === 'Property' ? [node as Property] : Object.values(node).flatMap(outerProperties);
}

/** Reads the setting without running the file, whose packages may not be installed. */
export function sourceFolderOf(target: Target): string {
  const source = target(settingsFile);
  if (!(source instanceof Buffer) || !/\bsrc\b/.test(String(source))) return 'src';
  const refuse = (reason: string): never => {
    throw new Refusal(
      `${settingsFile} does not tell where the sources are: ${reason}. Nothing was changed. Write the folder as plain text, as in src: 'ClientApp', then run again.`,
    );
  };
  let program: AnyNode;
  try {
    program = parse(String(source), { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    return refuse(reasonOf(error));
  }
  const folders = outerProperties(program)
    .filter(({ key, computed }) =>
      key.type === 'Identifier' ? !computed && key.name === 'src' : Object(key).value === 'src',
    )
    .map(({ value }) =>
      value.type === 'Literal' && typeof value.value === 'string'
        ? posix.normalize(value.value.replaceAll('\\', '/')).replace(/\/$/, '')
        : refuse('src is computed'),
    );
  const [folder = 'src', other] = new Set(folders);
  if (other !== undefined) refuse('src has several values');
  const isThere = folder === 'src' || (isInProject(folder) && target(folder) === 'not a file');
  return isThere ? folder : refuse(`"${folder}" is not a folder of the project`);
}

export function movedPath(path: string, folder: string): string {
  return path.replace(/^src(?=\/)/, () => folder);
}

/** A template's paths into src/, or out of it, made to fit the folder. */
export function movedContents(path: string, contents: Buffer, folder: string): Buffer {
  const text = String(contents);
  const wayUp = '../'.repeat(folder.split('/').length);
  if (/^src\/(tsconfig\.json|tailwind\.css)$/.test(path))
    return Buffer.from(text.replace(/(?<=['"])\.\.\//g, wayUp));
  if (!/^(test\/.*\.[jt]s|[jt]sconfig\.json|index\.html|README\.md)$/.test(path)) return contents;
  const inText = path.endsWith('.md') ? folder : JSON.stringify(folder).slice(1, -1);
  return Buffer.from(
    text.replace(/(?<=(['"`])(?:\.{0,2}\/)*)src(?=[/'"])/g, (_, quote) =>
      quote === "'" ? inText.replaceAll("'", "\\'") : inText,
    ),
  );
}
