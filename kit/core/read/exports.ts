// What a script imports and exports.
import type { Program } from 'acorn';
import { declaredNames, hasModuleSyntax, nameOf, stringsIn } from './syntax.ts';

export interface Outline {
  hasModuleSyntax: boolean;
  /** Its own exports, as an object literal. Nothing, if one has no name in the module. */
  exports?: string;
  /** The requests of its static imports and re-exports. */
  imports: string[];
}

export function outlineOf(program: Program): Outline {
  return {
    hasModuleSyntax: hasModuleSyntax(program),
    exports: exportsLiteral(program),
    imports: importsOf(program),
  };
}

/** The same without a parse, for a script that exports classes and functions by name. A lexer must guess at other forms. */
export async function quickOutline(code: string): Promise<Outline | undefined> {
  if (/\bexport\b(?!\s+(class|function|async)\b)/.test(code)) return undefined;
  const { ImportType, init, parse } = await import('es-module-lexer');
  await init;
  try {
    const [imports, exports] = parse(code);
    if (exports.length === 0) return undefined;
    return {
      hasModuleSyntax: true,
      exports: literalOf(exports.map(({ n: name }) => [name, name])),
      imports: imports.flatMap(({ t: type, n: request }) =>
        type === ImportType.Static ? request! : [],
      ),
    };
  } catch {
    return undefined;
  }
}

function literalOf(entries: [name: string, local: string][]): string {
  return `{ ${entries.map(([name, local]) => `${JSON.stringify(name)}: ${local}`).join(', ')} }`;
}

function exportsLiteral({ body }: Program): string | undefined {
  const entries: [string, string][] = [];
  for (const statement of body) {
    if (statement.type === 'ExportAllDeclaration') return undefined;
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const named = declaration.type.endsWith('Declaration')
        ? Reflect.get(declaration, 'id')
        : declaration;
      entries.push(['default', named?.type === 'Identifier' ? named.name : '']);
    } else if (statement.type === 'ExportNamedDeclaration') {
      if (statement.source) return undefined;
      const body = statement.declaration ? [statement.declaration] : [];
      for (const name of declaredNames({ body } as Program)) entries.push([name, name]);
      for (const { exported, local } of statement.specifiers)
        entries.push([nameOf(exported), nameOf(local)]);
    }
  }
  if (entries.some(([, local]) => !local)) return undefined;
  return literalOf(entries);
}

function importsOf({ body }: Program): string[] {
  return body.flatMap((statement) =>
    'source' in statement ? stringsIn(statement.source).map(({ text }) => text) : [],
  );
}
