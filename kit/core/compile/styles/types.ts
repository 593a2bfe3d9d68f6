import type { Root } from 'postcss';

export interface Preprocessed {
  css: string;
  map?: object;
}

export interface Rules {
  root: Root;
  /** What each class is called in the rules, where that differs from the source. */
  names?: Map<string, string>;
}

export type Rename = (local: string) => string;
