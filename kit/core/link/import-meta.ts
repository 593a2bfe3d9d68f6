// Vite's `import.meta.env` and `import.meta.glob`, for the bundlers that lack them.
import { dirname, resolve } from 'node:path';
import type { AnyNode, CallExpression } from 'acorn';
import picomatch from 'picomatch';
import { insertion, replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { publicVariablesOf } from '../project/env-files.ts';
import { pathFrom } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { plainError } from '../project/problems.ts';
import { placeOf } from '../project/unresolved.ts';
import { nameOf, propertiesOf, stringsIn } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';
import type { LinkOptions } from './options.ts';
import { baseOf } from './page.ts';

const json = JSON.stringify;

function envOf({ project }: Inputs): string {
  const { environment, mode, settings } = project;
  const own = Object.entries(settings.constants ?? {}).flatMap(([name, value]) =>
    name.startsWith('import.meta.env.') ? [[name.slice('import.meta.env.'.length), value]] : [],
  );
  return `(${json({
    BASE_URL: baseOf(project),
    MODE: /^(dev|prod)$/.test(environment) ? mode : environment,
    DEV: mode === 'development',
    PROD: mode === 'production',
    SSR: false,
    ...Object.fromEntries([...publicVariablesOf(project), ...own]),
  })})`;
}

export function importMetaEdits(syntax: Syntax, inputs: Inputs, options: LinkOptions): Edit[] {
  if (options.hasViteMeta || !/\bimport\s*\.\s*meta\s*\??\.\s*(env|glob)\b/.test(syntax.code))
    return [];
  const imports: string[] = [];
  const edits = syntax.nodes('MetaProperty').flatMap((meta): Edit[] => {
    const member = syntax.parentOf(meta)!;
    if (meta.meta.name !== 'import' || member.type !== 'MemberExpression') return [];
    if (nameOf(member) === 'env') return [replacement(syntax.code, member, envOf(inputs))];
    const call = syntax.parentOf(member)!;
    // webpack follows these itself.
    if (nameOf(member) !== 'glob' || call.type !== 'CallExpression' || options.hasContexts)
      return [];
    return [replacement(syntax.code, call, globTable(call, syntax, inputs, imports))];
  });
  return imports.length > 0
    ? [...edits, insertion(syntax.code.length, `\n;${imports.join('\n')}`)]
    : edits;
}

/** The code of the table. `imports` gains what that needs. */
function globTable(
  { arguments: [first, second] }: CallExpression,
  { file: script }: Syntax,
  inputs: Inputs,
  imports: string[],
): string {
  const { project } = inputs;
  const globs = stringsIn(first).map(({ text }) => text);
  const given = new Map([...propertiesOf(second)].map(([key, node]) => [key, literalOf(node)]));
  const isWrittenOut =
    globs.length === (first?.type === 'ArrayExpression' ? first.elements.length : 1) &&
    globs.every((glob) => /^(!|\.{0,2}\/)/.test(glob)) &&
    (!second || (second.type === 'ObjectExpression' && second.properties.length === given.size)) &&
    [...given].every(([key, value]) => /^(eager|import|query)$/.test(key) && value !== undefined);
  if (!isWrittenOut)
    throw plainError(
      `${placeOf(project, script, 'import.meta.glob')} has an import.meta.glob() that only Vite can follow. Here, write out patterns that start with . or /, and no options but eager, import and query.`,
    );

  const keyOf = (file: string, glob: string): string =>
    glob.startsWith('/')
      ? `/${project.relativePath(file)}`
      : pathFrom(dirname(script), file).replace(/^(?!\.\.\/)/, './');
  const matches = (file: string, glob: string): boolean =>
    picomatch.isMatch(
      glob.startsWith('**') ? project.relativePath(file) : keyOf(file, glob).replace(/^\.\//, ''),
      glob.replace(/^\.\//, ''),
    );
  const ignored = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const files = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => {
      const { base, isGlob } = picomatch.scan(glob);
      const start = glob.startsWith('/') ? project.path(`.${base}`) : resolve(script, '..', base);
      return inputs
        .list(isGlob ? start : dirname(start))
        .filter((file) => file !== script && !file.endsWith('.d.ts') && matches(file, glob))
        .filter((file) => !ignored.some((each) => matches(file, each)))
        .map((file): [string, string] => [keyOf(file, glob), keyOf(file, '.')]);
    });

  const picked = given.has('import') ? `[${json(given.get('import'))}]` : '';
  const query = String(given.get('query') ?? '').replace(/^(?=[^?])/, '?');
  const entries = [...new Map(files)].map(([key, path]) => {
    const request = json(path + query);
    if (!given.get('eager'))
      return `${json(key)}: () => import(${request}).then((module) => module${picked})`;
    const name = `aureliaGlob${imports.length}`;
    imports.push(`import * as ${name} from ${request};`);
    return `${json(key)}: ${name}${picked}`;
  });
  return `({ ${entries.join(', ')} })`;
}

const literalOf = (node: AnyNode): unknown => (node.type === 'Literal' ? node.value : undefined);
