// TypeScript that stands for views, with the way back to them.
import { dirname } from 'node:path';
import { pathFrom } from '../../project/files.ts';
import type { Span } from '../../read/nodes.ts';
import type { Finding } from '../../read/view-tree.ts';

/** Why a compiler error in a check would arise. */
export type Question =
  /** `nearby` are the names in reach that the compiler does not list. */
  | { kind: 'member'; name: string; nearby: () => string[] }
  /** `lead` goes before the compiler's own sentence. */
  | { kind: 'type'; lead: string };

export interface Check {
  generated: Span;
  original: Span;
  question: Question;
}

export interface Translation {
  code: string;
  /** Verbatim copies, for hover, definition and rename. Only an editor's translation has them. */
  names: { generated: number; original: number; length: number }[];
  /** Names that the view spells otherwise, as a tag does its class. They are for hover and definition alone. */
  aliases: { generated: Span; original: Span }[];
  /** A compiler error counts only if it starts inside one of these. */
  checks: Check[];
  /** The mistakes that take no types to find. */
  findings: Finding[];
}

export interface Destination {
  /** Where the code is to stand. */
  file: string;
  isForEditor: boolean;
  /** Whether the compiler has this script. */
  isTyped(script: string): boolean;
}

export function importType(from: string, file: string): string {
  const path = pathFrom(dirname(from), file).replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
  return `import(${JSON.stringify(/^(\.\.\/|\w:)/.test(path) ? path : `./${path}`)})`;
}
