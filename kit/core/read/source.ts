// Reading a script before it is compiled, with its types, decorators and JSX.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { Syntax } from './syntax.ts';
import type { Parse } from './syntax.ts';

/** What the plugin below uses of the parser that it extends. */
interface Base {
  inType: boolean;
  parseExprList(close: unknown, allowsTrailingComma: boolean, ...more: unknown[]): unknown;
  getTokenFromCode(code: number): unknown;
}

const atSign = 64;

/** Decorators as formatters write them. */
function decoratorsPlugin(parser: typeof Parser): typeof Parser {
  return class extends (parser as unknown as new () => Base) {
    // https://github.com/sveltejs/acorn-typescript/issues/109
    parseExprList(close: unknown, _: boolean, ...more: unknown[]): unknown {
      return super.parseExprList(close, true, ...more);
    }

    // After a type with no semicolon: https://github.com/sveltejs/acorn-typescript/pull/110
    getTokenFromCode(code: number): unknown {
      const { inType } = this;
      this.inType &&= code !== atSign;
      const token = super.getTokenFromCode(code);
      this.inType = inType;
      return token;
    }
  } as unknown as typeof Parser;
}

const parseWith = (jsx: boolean): Parse => {
  const parser = Parser.extend(tsPlugin({ jsx }), decoratorsPlugin);
  return (code) =>
    parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
};

const dialects = [parseWith(false), parseWith(true)];

/** `faster` is tried first. */
export function sourceSyntax(source: string, file: string, faster?: Parse): Syntax {
  return new Syntax(source, file, faster ? [faster, ...dialects] : dialects);
}
