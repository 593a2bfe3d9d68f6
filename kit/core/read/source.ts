// Reading a script before it is compiled, with its types, decorators and JSX.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { Syntax } from './syntax.ts';
import type { Parse } from './syntax.ts';

const parseWith = (jsx: boolean): Parse => {
  const parser = Parser.extend(tsPlugin({ jsx }));
  return (code) =>
    parser.parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
};

const dialects = [parseWith(false), parseWith(true)];

export function sourceSyntax(source: string, file: string): Syntax {
  return new Syntax(source, file, dialects);
}
