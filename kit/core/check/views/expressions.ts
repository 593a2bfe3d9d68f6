// Takes expressions out of attributes and text, and has Aurelia's parser read them.
import { excerptAt, sliceOf, spanOf, trimmed } from '../../read/excerpt.ts';
import type { Excerpt } from '../../read/excerpt.ts';
import { tokensOf } from '../../read/expression-tokens.ts';
import { deepestExpression, placeExpression } from '../../read/expression.ts';
import type { Expression, Word } from '../../read/expression.ts';
import { findInterpolations } from '../../read/interpolations.ts';
import type { Span } from '../../read/nodes.ts';
import type { Finding } from '../../read/view-tree.ts';
import type { Parser } from '../app/dialect.ts';

export type Parsed = Span & { expression: Expression };

const longestExpression = 10_000;
const tooLarge = `This expression is too large to check: the limit is ${longestExpression} characters, and ${deepestExpression} levels`;

export class Expressions {
  readonly #parser: Parser | undefined;
  readonly #findings: Finding[];

  constructor(parser: Parser | undefined, findings: Finding[]) {
    this.#parser = parser;
    this.#findings = findings;
  }

  /** Nothing, after a fault has been noted. */
  parse(source: Excerpt): Parsed | undefined {
    const excerpt = trimmed(source);
    return this.#attempt(excerpt, (parser) => ({
      ...spanOf(excerpt),
      expression: placeExpression(parser.expression(excerpt.text), excerpt),
    }));
  }

  #attempt<Result>(excerpt: Excerpt, read: (parser: Parser) => Result): Result | undefined {
    const { text, at } = excerpt;
    try {
      if (text.length > longestExpression) throw new RangeError();
      return this.#parser && read(this.#parser);
    } catch (error) {
      const { cause, index } =
        error instanceof RangeError
          ? { cause: tooLarge, index: undefined }
          : this.#parser!.explain(error, text);
      const isOurs = error instanceof RangeError || /^(Aurelia|A loop)/.test(cause);
      const isUnfinished = /end of expression/.test(cause);
      const span =
        index === undefined || isUnfinished || index >= text.length
          ? spanOf(excerpt)
          : { start: at(index), end: at(index + tokensOf(text.slice(index))[0].end) };
      const quoted = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
      const sentence = !text
        ? 'The expression is empty'
        : isOurs
          ? cause
          : isUnfinished
            ? `The expression ${quoted} is unfinished`
            : `Aurelia cannot read the expression ${quoted}: ${cause.replace(/^./, (first) => first.toLowerCase())}`;
      this.#findings.push({ ...span, cause: `${sentence}.` });
      return undefined;
    }
  }

  /** Those in `${}`. */
  interpolated(source: Excerpt): Parsed[] {
    const { text, at } = source;
    if (!text.includes('${')) return [];
    const before = this.#findings.length;
    const isEscaped = (start: number): boolean =>
      text[start - 1] === '\\' && text[start - 2] !== '\\';
    const ranges = findInterpolations(text);
    const parsed = ranges.flatMap(({ start, end }) =>
      isEscaped(start) ? [] : (this.parse(sliceOf(source, start + 2, end - 1)) ?? []),
    );
    const open = text.indexOf('${', ranges.at(-1)?.end);
    if (open >= 0 && !isEscaped(open))
      this.#findings.push({
        start: at(open),
        end: at(open + 2),
        cause: 'This "${" is never closed. Add the "}", or look for an open quote.',
      });
    const faults = this.#findings.slice(before);
    if (
      faults.length === 0 ||
      faults.some(({ cause }) => cause.startsWith(tooLarge)) ||
      !this.#parser?.acceptsText(text)
    )
      return parsed;
    this.#findings.length = before;
    return [];
  }

  /** `item of items`. Each name has the key by which a pattern takes it. */
  loop(source: Excerpt): { names: (Word & { key?: string })[]; items?: Parsed } | undefined {
    const excerpt = trimmed(source);
    const end = this.#attempt(excerpt, (parser) => parser.loop(excerpt.text));
    const tokens = tokensOf(excerpt.text.slice(0, end));
    const of = tokens.findIndex(({ text }, index) => text === 'of' && index > 0);
    if (end === undefined || of < 0) return undefined;
    const opening = tokens[0].text;
    let position = 0;
    const names = tokens.slice(0, of).flatMap(({ kind, text, start }, index) => {
      if (text === ',') position++;
      if (kind !== 'word' || tokens[index + 1].text === ':') return [];
      const property = tokens[index - 1]?.text === ':' ? tokens[index - 2].text : text;
      const key = opening === '[' ? String(position) : opening === '{' ? property : undefined;
      return { name: text, start: excerpt.at(start), end: excerpt.at(start + text.length), key };
    });
    return { names, items: this.parse(sliceOf(excerpt, tokens[of].end, end)) };
  }
}

/** The parts of `name: value; other.bind: value`. */
export function optionsIn(source: Excerpt): { name: Excerpt; value: Excerpt }[] {
  return [...source.text.matchAll(/(?:\\.|'(?:\\.|[^'\\])*'|[^;])+/gs)].flatMap(
    ({ 0: part, index }) => {
      const colon = part.indexOf(':');
      if (colon < 0) return [];
      return {
        name: trimmed(sliceOf(source, index, index + colon)),
        value: sliceOf(source, index + colon + 1, index + part.length),
      };
    },
  );
}

/** A name that stands for itself as an expression, marked where its attribute is. */
export function impliedExpression(name: string, { start, end }: Span): Excerpt {
  return { ...excerptAt(name), at: (index) => (index === 0 ? start : end) };
}
