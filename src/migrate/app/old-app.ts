// What an app made by other tools holds, and what its configuration meant.
import { posix } from 'node:path';
import type { Settings } from '../../../kit/core/project/settings.ts';
import type { Code, EnvironmentName, Writable } from './code.ts';
import { textsOf } from './json-shape.ts';
import type { Table } from './json-shape.ts';
import { OldFiles } from './old-files.ts';

/** The settings of the moved app. Each value is known, or is an expression. */
export interface NewSettings extends Pick<
  Settings,
  'src' | 'output' | 'typeErrors' | 'unresolved'
> {
  base?: string | Code;
  proxy: Record<string, Writable>;
  constants: Record<string, Writable>;
  globals: Record<string, string | [string, string]>;
  shims: Record<string, Writable>;
  prepend: string[];
  preload: string[];
  include: string[];
  copy: Record<string, string | false>;
  replace: Record<string, Writable>;
  sass: { loadPaths?: string[]; additionalData?: string };
}

export interface BabelEntry {
  kind: 'presets' | 'plugins';
  range: string;
  options?: Writable;
}

export class OldApp extends OldFiles {
  readonly #asked = new Set<string>();
  readonly #left = new Set<string>();

  /** The folder of the sources. */
  src = 'src';
  /** The id of the module that configures Aurelia. */
  main = 'main';
  /** Where the old build went, and the address at which the page found that folder. */
  oldOutput?: string;
  oldAddress?: string;
  /** The names of the scripts that the old build wrote. */
  oldScripts = new Set<string>();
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
    sass: {},
  };
  /** The keys of `copy` that some environments lack. */
  copiedOnlyIn = new Map<string, EnvironmentName[]>();
  /** The constants that could not be worked out. */
  lackingConstants: string[] = [];
  /** What Babel needs besides the usual, by package. */
  babel = new Map<string, BabelEntry>();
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
  /** The installed packages that aurelia.json names, each with its place. */
  bundled = new Map<string, string>();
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

  /** A further folder in which ids are looked up. */
  addRoot(folder: string): void {
    const target = `./${posix.join(folder, '*')}`;
    if (![this.src, 'node_modules'].includes(folder) && !this.aliases['*']?.includes(target))
      (this.aliases['*'] ??= []).push(target);
  }

  isSource(path: string): boolean {
    return path.startsWith(`${this.src}/`);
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
