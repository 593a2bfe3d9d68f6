// The few questions that a lexer can answer, for packages' scripts, which can be megabytes long.
import { initSync, parse } from 'es-module-lexer';
import type { ImportSpecifier } from 'es-module-lexer';

export interface Lexed {
  isEsModule: boolean;
  staticImports: ImportSpecifier[];
  exportNames: string[];
}

export function lex(code: string): Lexed {
  const nothing = { isEsModule: false, staticImports: [], exportNames: [] };
  if (!/\b(import|export)\b/.test(code)) return nothing;
  initSync();
  try {
    const [imports, exports, , isEsModule] = parse(code);
    const staticImports = imports.filter(({ d: dynamicStart }) => dynamicStart === -1);
    return { isEsModule, staticImports, exportNames: exports.map(({ n: name }) => name) };
  } catch {
    // The compiler or the bundler will have its own complaint.
    return nothing;
  }
}
