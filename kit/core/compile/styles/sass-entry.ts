// A stylesheet with the `additionalData` setting put into it, and the way back to the lines as written.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { CompileResult, Exception, SourceSpan } from 'sass';
import { settingsFile } from '../../project/load-settings.ts';
import { describeMistake } from '../../project/places.ts';
import type { Mistake } from '../../project/places.ts';

export type Place = Pick<Mistake, 'file' | 'line' | 'column'>;
type SourceMap = NonNullable<CompileResult['sourceMap']>;

export class SassEntry {
  readonly file: string;
  readonly #data: string[];
  /** How many of the stylesheet's lines come before the data. */
  #above = 0;

  constructor(file: string, data = '') {
    this.file = file;
    const lines = data.trim() === '' ? [] : data.trim().split(/\r\n|[\r\n]/);
    // One setting serves both syntaxes, and the indented one takes a statement to a line.
    this.#data = file.endsWith('.sass')
      ? lines.flatMap((line) => line.trim().split(/;\s*(?=[@$]|$)/))
      : lines;
  }

  withData(source: string): string {
    if (this.#data.length === 0) return source;
    return source
      .split('\n')
      .toSpliced(this.#above, 0, ...this.#data)
      .join('\n');
  }

  /** Where Sass wants a `@use` of the stylesheet before the data, puts the data after that rule. */
  moveDataDown({ sassMessage, span }: Exception, source: string): boolean {
    const isLate = /^@(use|forward) rules must be written before/.test(sassMessage);
    if (!isLate || this.#data.length === 0 || this.placeOf(span)?.file !== this.file) return false;
    const end = this.#lineAsWritten(span.end.line)!;
    if (end < this.#above || end >= source.split('\n').length) return false;
    this.#above = end + 1;
    return true;
  }

  /** Counted from 0. Nothing, for a line of the data. */
  #lineAsWritten(line: number): number | undefined {
    if (line < this.#above) return line;
    return line < this.#above + this.#data.length ? undefined : line - this.#data.length;
  }

  /** Nothing, for a place in the data. */
  placeOf({ url, start }: SourceSpan): Place | undefined {
    const file = url?.protocol === 'file:' ? fileURLToPath(url) : this.file;
    const line = file === this.file ? this.#lineAsWritten(start.line) : start.line;
    return line === undefined ? undefined : { file, line: line + 1, column: start.column + 1 };
  }

  errorFor({ sassMessage: cause, span }: Exception, advice?: string): Error {
    const place = this.placeOf(span);
    const mistake = place
      ? describeMistake({ ...place, cause })
      : `${settingsFile}: sass.additionalData has a mistake in "${span.context?.trim()}": ${cause}`;
    return new Error(advice ? `${mistake}\n${advice}` : mistake);
  }

  withoutData(map: SourceMap): SourceMap {
    if (this.#data.length === 0) return map;
    const own = map.sources.indexOf(pathToFileURL(this.file).href);
    const asWritten = (segment: SourceMapSegment): SourceMapSegment => {
      if (segment.length === 1 || segment[1] !== own) return segment;
      const line = this.#lineAsWritten(segment[2]);
      return [segment[0], own, line ?? 0, line === undefined ? 0 : segment[3]];
    };
    return { ...map, mappings: encode(decode(map.mappings).map((line) => line.map(asWritten))) };
  }
}
