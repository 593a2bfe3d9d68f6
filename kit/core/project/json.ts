// Most tools read past a mistake in their JSON, or report it with no place.
import { dirname, resolve } from 'node:path';
import { parseExpressionAt } from 'acorn';
import { parse, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { isFile, readText } from './files.ts';
import { describeMistake, positionAt } from './places.ts';
import { Problem } from './problems.ts';

type Dialect = 'JSON' | 'JSON with comments' | 'JSON5';

const configurations: Record<string, Dialect> = {
  'package.json': 'JSON',
  'aurelia_project/aurelia.json': 'JSON',
  'tsconfig.json': 'JSON with comments',
  'jsconfig.json': 'JSON with comments',
  '.swcrc': 'JSON with comments',
  'babel.config.json': 'JSON5',
  '.babelrc': 'JSON5',
};

export const jsonConfigFiles = Object.keys(configurations);

function refuse(file: string, text: string, offset: number, what: string): never {
  const cause = `This is not valid JSON: ${what}. Repair it, or restore it from version control.`;
  throw new Problem(describeMistake({ file, ...positionAt(text, offset), cause }));
}

/** Stops at the first mistake, with its place. */
function parseJson(text: string, file: string, { isLenient = false } = {}): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, {
    disallowComments: !isLenient,
    allowTrailingComma: isLenient,
    allowEmptyContent: isLenient,
  });
  if (errors.length === 0) return value;
  const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  return refuse(file, text, errors[0].offset, words.toLowerCase());
}

/** For data, which may be large. */
export function checkJson(text: string, file: string): void {
  const json = text.replace(/^\uFEFF/, '');
  try {
    JSON.parse(json);
  } catch {
    parseJson(json, file);
  }
}

function checkJson5(text: string, file: string): void {
  try {
    parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
  } catch (error) {
    refuse(file, text, Object(error).pos, 'unexpected token');
  }
}

/** Checks the project's JSON configuration, and the files of its own that that extends. */
export function checkJsonConfigs(root: string): void {
  const files = new Map(jsonConfigFiles.map((name) => [resolve(root, name), configurations[name]]));
  for (const [file, dialect] of files) {
    if (!isFile(file)) continue;
    if (dialect === 'JSON5') checkJson5(readText(file), file);
    else {
      const config = parseJson(readText(file), file, { isLenient: dialect !== 'JSON' });
      for (const base of [Object(config).extends].flat())
        if (String(base).startsWith('.'))
          files.set(resolve(dirname(file), base.replace(/(?<!\.json)$/, '.json')), dialect);
    }
  }
}
