import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { pathFrom, readText } from './files.ts';
import { Problem, reasonOf } from './problems.ts';

/** Runs a configuration file as it stands now, and then `use`. A failure of either names the file and its line. */
export async function importConfig<Config, Result = Config>(
  file: string,
  use: (config: Config) => Result | Promise<Result> = (config) => config as never,
  /** What else its result depends on. */
  circumstances = '',
): Promise<Result> {
  const bytes = readFileSync(file);
  // Node would answer with the first version that it saw.
  const url = `${pathToFileURL(file).href}?${createHash('sha1').update(bytes).update(circumstances).digest('hex')}`;
  const source = readText(file);
  try {
    if (bytes.includes(0)) throw new Error('Node cannot run UTF-16. Save it as UTF-8.');
    return await use((await import(url)).default);
  } catch (error) {
    const line = lineOfFailure(error, source, url);
    const { code } = Object(error);
    const advice = code === 'ERR_MODULE_NOT_FOUND' ? '. Check the spelling, or install it.' : '';
    throw new Problem(
      `${pathFrom(process.cwd(), file)}${line ? `:${line}` : ''}: ${reasonOf(error)}${advice}`,
    );
  }
}

function lineOfFailure(error: unknown, source: string, url: string): number | undefined {
  try {
    // Node's own report of a syntax error in a module has no line.
    if (Object(error).name === 'SyntaxError')
      parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    return parseInt(String(Object(error).stack).split(`${url}:`)[1]) || undefined;
  } catch (syntaxError) {
    return Object(syntaxError).loc?.line;
  }
}
