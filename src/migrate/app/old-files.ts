// The files of an app that other tools made. Each is read and parsed once.
import { parse, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { JSONPath, Node, ParseError } from 'jsonc-parser';
import { decodeText } from '../../../kit/core/project/files.ts';
import type { Target } from '../../plan/target.ts';
import { Refusal, reasonOf } from '../../shared/refusal.ts';
import { isTable } from './json-shape.ts';
import type { Table } from './json-shape.ts';
import { limits, offsetPastDepth, tooDeep } from './limits.ts';

export interface Found {
  place: string;
  path: string;
  match: RegExpExecArray;
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!known.has(key)) known.set(key, find());
  return known.get(key)!;
}

export class OldFiles {
  /** Every file, outside packages and git. */
  readonly paths: string[];
  readonly #target: Target;
  readonly #files: Set<string>;
  readonly #folders = new Map<string, string[]>();
  readonly #texts = new Map<string, string>();
  readonly #configs = new Map<string, string>();
  readonly #lineStarts = new Map<string, number[]>();
  readonly #trees = new Map<string, Node | undefined>();
  readonly #children = new Map<Node, Map<string | number, Node | undefined>>();

  constructor(target: Target, paths: string[]) {
    this.#target = target;
    this.paths = paths;
    this.#files = new Set(paths);
    for (const path of paths)
      for (const { index } of path.matchAll(/\//g))
        remember(this.#folders, path.slice(0, index), () => []).push(path);
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  hasFolder(path: string): boolean {
    return this.#folders.has(path);
  }

  /** At any depth. */
  filesIn(folder: string): string[] {
    return folder === '.' ? this.paths : (this.#folders.get(folder) ?? []);
  }

  matching(pattern: RegExp): string[] {
    return this.paths.filter((path) => pattern.test(path));
  }

  /** For a source, in which a stray byte does no harm. */
  text(path: string): string {
    return remember(this.#texts, path, () =>
      this.has(path) ? String(this.#target(path)).replace(/^\uFEFF/, '') : '',
    );
  }

  /** For a configuration file, which must be read rightly or not at all. */
  config(path: string): string {
    return remember(this.#configs, path, () => {
      const bytes = this.#target(path) as Buffer;
      const megabytes = /\block\b|shrinkwrap/.test(path) ? limits.lockMegabytes : limits.megabytes;
      if (bytes.length > megabytes * 1e6)
        this.damaged(path, `it is larger than ${megabytes} MB, which is the limit`);
      try {
        return decodeText(bytes, path);
      } catch (error) {
        return this.damaged(path, reasonOf(error));
      }
    });
  }

  /** A fresh copy, which the caller may change. */
  json(path: string): Table {
    const value = this.anyJson(path);
    return isTable(value) ? value : this.damaged(path, 'it is not an object');
  }

  anyJson(path: string): unknown {
    const text = this.config(path);
    const deepest = offsetPastDepth(text);
    if (deepest !== undefined) this.damaged(this.placeAt(path, deepest, text), tooDeep);
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    if (errors[0])
      this.damaged(
        this.placeAt(path, errors[0].offset, text),
        printParseErrorCode(errors[0].error),
      );
    return value;
  }

  damaged(place: string, reason: string): never {
    throw new Refusal(
      `${place} cannot be read (${reason}). Nothing was changed. Repair it, then run again.`,
    );
  }

  /** The file and the line of an offset. */
  placeAt(path: string, offset: number, text = this.text(path)): string {
    const starts = remember(this.#lineStarts, text, () =>
      [...text.matchAll(/\n/g)].map(({ index }) => index + 1),
    );
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return `${path}:${low + 1}`;
  }

  placeInJson(path: string, keys: JSONPath): string {
    const text = this.config(path);
    const root = remember(this.#trees, path, () =>
      parseTree(text, [], { allowTrailingComma: true }),
    );
    const node = keys.reduce((parent, key) => parent && this.#childrenOf(parent).get(key), root);
    return this.placeAt(path, node?.offset ?? 0, text);
  }

  #childrenOf(node: Node): Map<string | number, Node | undefined> {
    return remember(
      this.#children,
      node,
      () =>
        new Map(
          node.children?.map((child, index) =>
            node.type === 'object'
              ? [String(child.children?.[0]?.value), child.children?.[1]]
              : [index, child],
          ) as [string | number, Node | undefined][],
        ),
    );
  }

  /** Each match in these files, with its file and line. */
  search(paths: string[], pattern: RegExp): Found[] {
    return paths.flatMap((path) =>
      [...this.text(path).matchAll(pattern)].map((match) => ({
        path,
        match,
        place: this.placeAt(path, match.index),
      })),
    );
  }
}
