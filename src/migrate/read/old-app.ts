// What an app made by other tools holds, and what its configuration meant.
import { findNodeAtLocation, parse, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { JSONPath, ParseError } from 'jsonc-parser';
import { decodeText, lineAt } from '../../../kit/core/project/files.ts';
import type { Settings } from '../../../kit/core/project/settings.ts';
import type { Target } from '../../plan/target.ts';
import { Refusal, reasonOf } from '../../shared/refusal.ts';

/** JSON that people wrote, whose shape is checked where it is used. */
export type Loose = any;

/** An expression for aurelia.config.mjs, where a plain value will not do. */
export class Code {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

type Tables = 'proxy' | 'constants' | 'globals' | 'copy' | 'replace' | 'shims';
export type NewSettings = Pick<Settings, 'base' | 'typeErrors' | 'unresolved'> &
  Record<Tables, Record<string, unknown>> &
  Record<'prepend' | 'preload' | 'include', string[]>;

export class OldApp {
  readonly #target: Target;
  readonly #asked = new Set<string>();
  /** Every file, outside packages and git. */
  readonly paths: string[];

  features: string[] = [];
  settings: NewSettings = {
    proxy: {},
    constants: {},
    globals: {},
    shims: {},
    prepend: [],
    preload: [],
    include: [],
    copy: {},
    replace: {},
  };
  /** For tsconfig's `paths`, relative to the project. */
  aliases: Record<string, string[]> = {};
  page = '';
  port?: number;
  /** What only the CLI bundler can take over. */
  amd: { bundles: object[]; paths: object; place?: string } = { bundles: [], paths: {} };
  /** Whether its build filled in Node's modules. */
  hadNodeModules = false;
  /** Packages that the app relies on and does not declare. */
  needs: Record<string, string> = {};
  /** The old build's files, and new contents for some of the owner's. */
  removed = new Set<string>();
  rewritten = new Map<string, string>();
  carried: string[] = [];
  left: string[] = [];

  constructor(target: Target, paths: string[]) {
    this.#target = target;
    this.paths = paths;
  }

  has(path: string): boolean {
    return this.paths.includes(path);
  }

  hasFolder(path: string): boolean {
    return this.paths.some((each) => each.startsWith(`${path}/`));
  }

  matching(pattern: RegExp): string[] {
    return this.paths.filter((path) => pattern.test(path));
  }

  /** For a source, in which a stray byte does no harm. */
  text(path: string): string {
    return this.has(path) ? String(this.#target(path)).replace(/^\uFEFF/, '') : '';
  }

  /** For a configuration file, which must be read rightly or not at all. */
  config(path: string): string {
    try {
      return decodeText(this.#target(path) as Buffer, path);
    } catch (error) {
      return this.damaged(path, reasonOf(error));
    }
  }

  json(path: string): Loose {
    const text = this.config(path);
    const errors: ParseError[] = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    if (errors[0])
      this.damaged(
        `${path}:${lineAt(text, errors[0].offset)}`,
        printParseErrorCode(errors[0].error),
      );
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      this.damaged(path, 'it is not an object');
    return value;
  }

  damaged(place: string, reason: string): never {
    throw new Refusal(
      `${place} cannot be read (${reason}). Nothing was changed. Repair it, then run again.`,
    );
  }

  placeInJson(path: string, keys: JSONPath): string {
    const text = this.config(path);
    const node = findNodeAtLocation(parseTree(text, [], { allowTrailingComma: true })!, keys);
    return `${path}:${lineAt(text, node?.offset ?? 0)}`;
  }

  /** Each match in these files, with its file and line. */
  search(
    paths: string[],
    pattern: RegExp,
  ): { place: string; path: string; match: RegExpExecArray }[] {
    return paths.flatMap((path) => {
      const text = this.text(path);
      return [...text.matchAll(pattern)].map((match) => ({
        path,
        match,
        place: `${path}:${lineAt(text, match.index)}`,
      }));
    });
  }

  /** Notes something that was not carried over, with what to do about it. */
  leave(place: string, advice: string): void {
    const line = `${place}: ${advice}`;
    if (!this.left.includes(line)) this.left.push(line);
  }

  /** Notes a question for the owner, unless one has been asked on the same subject. */
  ask(subject: string, question: string): void {
    if (!this.#asked.has(subject)) this.left.push(question);
    this.#asked.add(subject);
  }

  remove(pattern: RegExp): void {
    for (const path of this.matching(pattern)) this.removed.add(path);
  }

  get sources(): string[] {
    return this.matching(/^src\/.*\.([jt]sx?|html|css|scss|sass|less|styl)$/);
  }
}

export function declaredPackages(manifest: Loose): Record<string, string> {
  return { ...manifest.devDependencies, ...manifest.dependencies };
}
