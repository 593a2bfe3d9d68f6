import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { isFile, isFolder, isInside, pathFrom } from './files.ts';
import type { Framework } from './framework.ts';
import { layoutOf } from './layout.ts';
import type { Layout } from './layout.ts';
import { declares, findPackageDir, findRoot, packageNameOf, readManifest } from './manifest.ts';
import type { Manifest } from './manifest.ts';
import { warningOnce } from './problems.ts';
import type { Settings } from './settings.ts';

/** What a project has chosen, and where its files are. After its settings change, make a new one. */
export class Project {
  readonly root: string;
  readonly manifest: Manifest;
  readonly framework: Framework;
  readonly layout: Layout;
  readonly environment: string;
  readonly settings: Settings;
  /** A plugin is published as a package, and developed in an app beside it. */
  readonly isPlugin: boolean;
  readonly language: 'ts' | 'js';
  /** Aliases from a bundler's own configuration, in the form of tsconfig's `paths`. */
  readonly extraPaths: Record<string, string[]> = {};
  /** What a bundler's own configuration compiles for, such as `es2018`. */
  readonly bundlerTargets: string[] = [];
  /** Packages whose dependencies stand in for Node's modules. */
  readonly polyfillSources = ['node-stdlib-browser'];
  /** What the addresses of assets start with. Empty, they follow the page's `<base>`. */
  publicPath = '';
  /** What packages get as `process.env.NODE_ENV`. */
  mode: 'development' | 'production' = 'development';
  readonly warnings = new Set<string>();
  readonly warnOnce = warningOnce(this.warnings);
  #linkedDirs?: string[];
  readonly #ownership = new Map<string, boolean>();
  readonly #loaded = new Map<string, unknown>();
  readonly #derived = new Map<object, unknown>();

  constructor(
    root: string,
    frameworkOf: (manifest: Manifest) => Framework,
    environment = 'dev',
    settings: Settings = {},
  ) {
    // Bundlers report real paths, so ids must be measured from one.
    this.root = realpathSync.native(root);
    this.manifest = readManifest(findRoot(this.root));
    this.framework = frameworkOf(this.manifest);
    this.layout = layoutOf(this.root, this.manifest, settings);
    this.environment = environment;
    this.settings = settings;
    this.isPlugin = this.layout.packageDir !== undefined;
    this.language = isFile(this.path('tsconfig.json')) ? 'ts' : 'js';
  }

  /** @deprecated Kept for owners' gulp tasks. Use `layout`. */
  get sourceDir(): Layout['sourceDir'] {
    return this.layout.sourceDir;
  }

  /** @deprecated Kept for owners' gulp tasks. Use `layout`. */
  get staticDir(): Layout['staticDir'] {
    return this.layout.staticDir;
  }

  /** @deprecated Kept for owners' gulp tasks. Use `layout`. */
  get outputDir(): Layout['outputDir'] {
    return this.layout.outputDir;
  }

  /** @deprecated Kept for owners' gulp tasks. Use `layout`. */
  get pageFile(): Layout['pageFile'] {
    return this.layout.pageFile;
  }

  /** @deprecated Kept for owners' gulp tasks. Use `layout`. */
  get moduleRoots(): Layout['moduleRoots'] {
    return this.layout.moduleRoots;
  }

  /** A path into a package holds in a workspace too, where the package may be installed further up. */
  path(relativePath: string): string {
    const path = resolve(this.root, relativePath);
    const [, name, rest] =
      /^(?:\.\/)?node_modules\/((?:@[^/]+\/)?[^./@][^/]*)(.*)/.exec(relativePath) ?? [];
    const isAbove = name && !isFolder(join(this.root, 'node_modules', name));
    const dir = isAbove && findPackageDir(name, this.root);
    return dir ? join(dir, rest) : path;
  }

  relativePath(file: string): string {
    return pathFrom(this.root, file);
  }

  /** The script of this name, in the project's language or else the other. */
  findScript(stem: string): string | undefined {
    return [this.language, 'ts', 'js'].map((ending) => this.path(`${stem}.${ending}`)).find(isFile);
  }

  get dependencies(): string[] {
    return Object.keys({ ...this.manifest.dependencies, ...this.manifest.devDependencies });
  }

  declares(name: string): boolean {
    return declares(this.manifest, name);
  }

  /** Whether the file is the project's own, and not a package's, installed or linked. */
  isOwn(file: string): boolean {
    if (!this.#ownership.has(file)) this.#ownership.set(file, this.#findOwnership(file));
    return this.#ownership.get(file)!;
  }

  /** Whether a package manager put the file there. The folders above the project do not count. */
  isInstalled(file: string): boolean {
    return /(^|\/)node_modules\//.test(this.relativePath(file));
  }

  /** The folders of the packages that are linked, as a workspace's siblings are. */
  get linkedDirs(): string[] {
    this.#linkedDirs ??= this.dependencies
      .flatMap((name) => findPackageDir(name, this.root) ?? [])
      .filter((dir) => !this.isInstalled(dir) && !isInside(this.layout.sourceDir, dir));
    return this.#linkedDirs;
  }

  #findOwnership(file: string): boolean {
    return !this.isInstalled(file) && !this.linkedDirs.some((dir) => isInside(file, dir));
  }

  /** Loads a package that only some projects need, and so is theirs to install. */
  load<Exports>(name: string, purpose: string): Exports {
    if (this.#loaded.has(name)) return this.#loaded.get(name) as Exports;
    if (!findPackageDir(packageNameOf(name), this.root)) {
      throw new Error(
        `${purpose} needs ${packageNameOf(name)}. Add it to devDependencies, and install.`,
      );
    }
    const exports = createRequire(this.path('package.json'))(name);
    this.#loaded.set(name, exports);
    return exports;
  }

  /** The result of the first call of `create` for this project. */
  derive<Value>(create: (project: Project) => Value): Value {
    if (!this.#derived.has(create)) this.#derived.set(create, create(this));
    return this.#derived.get(create) as Value;
  }
}

/** Works something out once for each project, which keeps it, so that new settings start afresh. */
export function perProject<Value>(
  create: (project: Project) => Value,
): (project: Project) => Value {
  return (project) => project.derive(create);
}
