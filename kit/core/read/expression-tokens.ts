// Aurelia's parsers give no positions. Their trees hold the words in the order written, so the words are found again here.
import type { Span } from './nodes.ts';

export interface Token extends Span {
  kind: 'word' | 'string' | 'number' | 'sign';
  text: string;
}

const tokenPattern =
  /(?<string>'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(?<number>\d*\.?\d+(?:e[+-]?\d+)?)|(?<word>[\p{ID_Start}$_][\p{ID_Continue}$]*)|\?\.(?!\d)|\?\?|=>|\S/gisu;
const templatePart = /(?:\\.|\$(?!\{)|[^`\\$])*(`|\$\{|$)/sy;

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  /** For each open brace, whether it is a template's. */
  const braces: boolean[] = [];
  tokenPattern.lastIndex = 0;
  for (let match; (match = tokenPattern.exec(text));) {
    const { string, number, word } = match.groups!;
    const kind = string ? 'string' : number ? 'number' : word ? 'word' : 'sign';
    tokens.push({ kind, text: match[0], start: match.index, end: tokenPattern.lastIndex });
    if (match[0] === '{') braces.push(false);
    if (match[0] !== '`' && !(match[0] === '}' && braces.pop())) continue;
    templatePart.lastIndex = tokenPattern.lastIndex;
    const [part = '', ending] = templatePart.exec(text) ?? [];
    if (ending === '${') braces.push(true);
    tokenPattern.lastIndex += part.length;
  }
  return tokens;
}

/** Hands out the places of words and literals, from left to right. */
export class TokenCursor {
  readonly #tokens: Token[];
  #next = 0;

  constructor(text: string) {
    this.#tokens = tokensOf(text);
  }

  word(name: string): Span | undefined {
    for (let index = this.#next; index < this.#tokens.length; index++) {
      if (this.#tokens[index].text !== name) continue;
      this.#next = index + 1;
      return this.#tokens[index];
    }
    return undefined;
  }

  /** A parser may make up a literal, such as the zero of a negation. That has no place. */
  literal(value: unknown): Span | undefined {
    return this.#take(value, () => true);
  }

  /** In `{ user }`, the word is left for the value. */
  key(value: unknown): Span | undefined {
    return this.#take(value, (index) => this.#tokens[index + 1]?.text === ':');
  }

  #take(value: unknown, isWanted: (index: number) => boolean): Span | undefined {
    let index = this.#next;
    while (this.#tokens[index]?.kind === 'sign') index++;
    const token = this.#tokens[index];
    const isIt =
      token?.text === String(value) ||
      (token?.kind === 'string' && typeof value === 'string') ||
      (token?.kind === 'number' && Number(token.text) === value);
    if (!isIt || !isWanted(index)) return undefined;
    this.#next = index + 1;
    return token;
  }
}
