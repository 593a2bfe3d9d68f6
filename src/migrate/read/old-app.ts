// What an app made by other tools holds, and what its configuration meant.
import type { Settings } from '../../../kit/core/project/settings.ts';
import { textsOf } from './json-shape.ts';
import type { Table } from './json-shape.ts';
import { OldFiles } from './old-files.ts';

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

export class OldApp extends OldFiles {
  readonly #asked = new Set<string>();
  readonly #left = new Set<string>();

  /** The folder of the sources. */
  src = 'src';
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

  get left(): string[] {
    return [...this.#left];
  }

  /** Notes something that was not carried over, with what to do about it. */
  leave(place: string, advice: string): void {
    this.#left.add(`${place}: ${advice}`);
  }

  /** Notes a question for the owner, unless one has been asked on the same subject. */
  ask(subject: string, question: string): void {
    if (!this.#asked.has(subject)) this.#left.add(question);
    this.#asked.add(subject);
  }

  remove(pattern: RegExp): void {
    for (const path of this.matching(pattern)) this.removed.add(path);
  }

  get sources(): string[] {
    return this.filesIn(this.src).filter((path) =>
      /\.([jt]sx?|html|css|scss|sass|less|styl)$/.test(path),
    );
  }
}

export function declaredPackages(manifest: Table): Record<string, string> {
  return { ...textsOf(manifest.devDependencies), ...textsOf(manifest.dependencies) };
}
