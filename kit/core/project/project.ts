import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isFile, isFolder, isInside, pathFrom, readText } from './files.ts';
import { reasonOf } from './problems.ts';
import type { Settings } from './settings.ts';

export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  module?: string;
  browser?: string | Record<string, string | false>;
  exports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  cssModules?: { pattern?: string };
  htmlmin?: boolean;
  /** Packages that the desktop shell loads at run time, instead of having them bundled. */
  electronExternals?: string[];
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return isFile(file) ? JSON.parse(readText(file)) : {};
  } catch (error) {
    throw new Error(`${pathFrom(process.cwd(), file)} cannot be read: ${reasonOf(error)}`);
  }
}

/** The nearest folder that has a package.json. */
export function findRoot(from: string = process.cwd()): string {
  for (let folder = resolve(from); folder !== dirname(folder); folder = dirname(folder)) {
    if (isFile(join(folder, 'package.json'))) return folder;
  }
  return resolve(from);
}

/** Where a project's files are, and what it has chosen. After its settings change, make a new one. */
export class Project {
  readonly root: string;
  readonly manifest: Manifest;
  readonly environment: string;
  readonly settings: Settings;
  readonly sourceDir: string;
  readonly staticDir: string;
  readonly outputDir: string;
  readonly pageFile: string;
  /** A plugin is published as a package, and developed in dev-app/. */
  readonly isPlugin: boolean;
  readonly language: 'ts' | 'js';
  readonly framework: 'aurelia1' | 'aurelia2';
  /** The folders that hold modules, and what their ids start with. */
  readonly moduleRoots: { dir: string; prefix: string }[];
  /** Aliases from a bundler's own configuration, in the form of tsconfig's `paths`. */
  readonly extraPaths: Record<string, string[]> = {};
  /** Packages whose dependencies stand in for Node's modules. */
  readonly twinSources = ['node-stdlib-browser'];
  /** What the addresses of assets start with. Empty, they follow the page's `<base>`. */
  publicPath = '';
  /** What packages get as `process.env.NODE_ENV`. */
  mode: 'development' | 'production' = 'development';
  #linkedDirs?: string[];
  #ownership = new Map<string, boolean>();
  #loaded = new Map<string, unknown>();

  constructor(root: string, environment = 'dev', settings: Settings = {}) {
    // Bundlers report real paths, so ids must be measured from one.
    this.root = realpathSync.native(root);
    this.manifest = readManifest(findRoot(this.root));
    this.environment = environment;
    this.settings = settings;
    this.sourceDir = this.path('src');
    this.staticDir = this.path('static');
    this.pageFile = this.path('index.html');
    this.isPlugin = isFolder(this.path('dev-app')) && this.manifest.main !== undefined;
    this.outputDir = this.path(this.isPlugin ? '.generated/dev-app' : 'dist');
    this.language = isFile(this.path('tsconfig.json')) ? 'ts' : 'js';
    this.framework =
      this.declares('@aurelia/plugin-conventions') ||
      (this.declares('aurelia') && !this.declares('aurelia-bootstrapper'))
        ? 'aurelia2'
        : 'aurelia1';
    this.moduleRoots = this.isPlugin
      ? [
          { dir: this.path('dev-app'), prefix: '' },
          { dir: this.sourceDir, prefix: `${this.manifest.name}/` },
        ]
      : [{ dir: this.sourceDir, prefix: '' }];
  }

  path(relativePath: string): string {
    return resolve(this.root, relativePath);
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
    const { dependencies = {}, devDependencies = {} } = this.manifest;
    return Object.hasOwn(dependencies, name) || Object.hasOwn(devDependencies, name);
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

  #findOwnership(file: string): boolean {
    if (this.isInstalled(file)) return false;
    this.#linkedDirs ??= this.dependencies
      .flatMap((name) => findPackageDir(name, this.root) ?? [])
      .filter((dir) => !this.isInstalled(dir) && !isInside(this.sourceDir, dir));
    return !this.#linkedDirs.some((dir) => isInside(file, dir));
  }

  /** Loads a package that only some projects need, and so is theirs to install. */
  load<Exports>(name: string, purpose: string): Exports {
    if (this.#loaded.has(name)) return this.#loaded.get(name) as Exports;
    if (!findPackageDir(packageNameOf(name), this.root)) {
      throw new Error(
        `${purpose} needs ${packageNameOf(name)}. Add it to devDependencies, and install.`,
      );
    }
    // The allocator of swc and Rolldown would otherwise take some 40 MB that a build never uses, and keep what it has freed.
    process.env.MIMALLOC_ARENA_EAGER_COMMIT ??= '0';
    process.env.MIMALLOC_PURGE_DELAY ??= '0';
    const exports = createRequire(this.pageFile)(name);
    this.#loaded.set(name, exports);
    return exports;
  }
}

export function packageNameOf(request: string): string {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

/** The real folder of the package that a file in `from` gets by this name. */
export function findPackageDir(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const dir = join(folder, 'node_modules', name);
    if (isFolder(dir)) return realpathSync.native(dir);
    if (folder === dirname(folder)) return undefined;
  }
}

/** Works something out once for each project, so that new settings start afresh. */
export function perProject<Value>(
  create: (project: Project) => Value,
): (project: Project) => Value {
  const values = new WeakMap<Project, Value>();
  return (project) => {
    if (!values.has(project)) values.set(project, create(project));
    return values.get(project)!;
  };
}
