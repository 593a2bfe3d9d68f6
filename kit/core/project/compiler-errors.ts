// Each compiler has its own way to say where a mistake is.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { linesOf } from './places.ts';
import type { Mistake } from './places.ts';

interface CompilerError {
  message: string;
  code?: string;
  /** Babel's. */
  loc?: { line: number; column: number };
  /** PostCSS's. */
  reason?: string;
  file?: string;
  line?: number;
  column?: number;
  /** Sass's. */
  sassMessage?: string;
  span?: { url?: URL; start: { line: number; column: number } };
  /** esbuild's. */
  errors?: { text?: string; location?: { file: string; line: number; column: number } }[];
}

type Reader = (error: CompilerError) => Mistake | undefined;

const fromBabel: Reader = ({ code, message, loc }) => {
  const [, file, cause] = /^(.*?): (.*?):? \(\d+:\d+\)/.exec(message) ?? [];
  if (code !== 'BABEL_PARSE_ERROR' || !loc || !file) return undefined;
  return { file, line: loc.line, column: loc.column + 1, cause };
};

const fromPostcss: Reader = ({ reason, file, line, column = 1 }) =>
  reason && file && line ? { file, line, column, cause: reason } : undefined;

const fromSass: Reader = ({ sassMessage, span }) => {
  if (!sassMessage || span?.url?.protocol !== 'file:') return undefined;
  const { line, column } = span.start;
  return { file: fileURLToPath(span.url), line: line + 1, column: column + 1, cause: sassMessage };
};

const fromStylus: Reader = ({ message }) => {
  const [, file, line, column, cause] =
    /^(.*\.styl):(\d+):(\d+)\n[^]*?\n\n(.+)/.exec(message) ?? [];
  return cause ? { file: resolve(file), line: +line, column: +column, cause } : undefined;
};

const fromEsbuild: Reader = ({ errors: [{ text, location } = {}] = [] }) =>
  text && location
    ? {
        file: resolve(location.file),
        line: location.line,
        column: location.column + 1,
        cause: text,
      }
    : undefined;

/** swc gives only a drawing: the cause, the file, some numbered lines, and marks under one of them. */
const fromSwc: Reader = ({ message }) => {
  const drawing =
    /^\s*[x×] (.*)\n\s*(?:,-|╭─)\[(.*):\d+:\d+\]\n(?:.*\n)*? *(\d+) [|│] (.*)\n *[:·] ( *)[\^─┬]/;
  const [, cause, file, number, drawn, indent] =
    drawing.exec(stripVTControlCharacters(message)) ?? [];
  if (!cause) return undefined;
  // Aurelia 2's conventions add lines above the owner's, and the drawing has spaces for tabs.
  const lines = linesOf(file).slice(0, Number(number));
  const index = lines.findLastIndex((text) => text.trim() === drawn.trim());
  if (index < 0) return { file, line: Number(number), column: indent.length + 1, cause };
  const shift = lines[index].search(/\S/) - drawn.search(/\S/);
  return { file, line: index + 1, column: Math.max(indent.length + shift, 0) + 1, cause };
};

export function mistakeIn(error: unknown): Mistake | undefined {
  if (typeof Object(error).message !== 'string') return undefined;
  return [fromBabel, fromPostcss, fromSass, fromStylus, fromEsbuild, fromSwc]
    .map((read) => read(error as CompilerError))
    .find(Boolean);
}
