import type { Root } from 'postcss';

export interface Preprocessed {
  css: string;
  map?: object;
  /** What is left to do once the CSS is parsed. */
  finish?(root: Root): void;
}

export interface Rules {
  root: Root;
  /** What each class is called in the rules, where that differs from the source. */
  names?: Map<string, string>;
}

export type Rename = (local: string) => string;
