// The app's scripts and views, each read at the first question about it.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isAppModule } from '../../project/app-modules.ts';
import {
  filesUnder,
  isFile,
  readText,
  scriptPattern,
  stylesheetPattern,
} from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import type { Project } from '../../project/project.ts';
import { excerptAt } from '../../read/excerpt.ts';
import { sourceSyntax } from '../../read/source.ts';
import type { Parse } from '../../read/syntax.ts';
import { resolveId } from '../../resolve/ids.ts';
import type { ClassFacts } from './classes.ts';
import type { Dialect } from './dialect.ts';
import { readScript } from './scripts.ts';
import type { ScriptFacts } from './scripts.ts';
import { readView } from './view-facts.ts';
import type { ViewFacts } from './view-facts.ts';

export function remembered<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, create(key));
    return known.get(key)!;
  };
}

export function lazily<Value>(create: () => Value): () => Value {
  return remembered<void, Value>(create);
}

export interface Reading {
  /** For a caller that watches what is read. */
  inputs?: Inputs;
  /** A faster parser for scripts. */
  parse?: Parse;
}

export class Modules {
  readonly project: Project;
  readonly dialect: Dialect;
  readonly scriptFiles: string[];
  readonly viewFiles: string[];
  readonly styleFiles: string[];
  readonly #reading: Reading;
  readonly #files: Set<string>;

  constructor(project: Project, dialect: Dialect, reading: Reading) {
    this.project = project;
    this.dialect = dialect;
    this.#reading = reading;
    const all = this.project.layout.moduleRoots.flatMap(
      ({ dir }) => reading.inputs?.list(dir) ?? filesUnder(dir),
    );
    const files = all.filter((file) => isAppModule(this.project, file));
    this.styleFiles = all.filter((file) => stylesheetPattern.test(file));
    this.#files = new Set(files);
    this.scriptFiles = files.filter((file) => scriptPattern.test(file));
    this.viewFiles = files.filter((file) => file.endsWith('.html'));
  }

  /** A file in another encoding is read as far as it can be. A build that needs it says what to do. */
  readonly text = remembered((file: string): string => {
    this.#reading.inputs?.track(file);
    let text = '';
    try {
      text = readFileSync(file, 'utf8');
      return ['\0', '\uFFFD', '\uFEFF'].some((sign) => text.includes(sign)) ? readText(file) : text;
    } catch {
      return text;
    }
  });

  readonly script = remembered((file: string): ScriptFacts =>
    readScript(this.dialect, sourceSyntax(this.text(file), file, this.#reading.parse)),
  );

  readonly view = remembered((file: string): ViewFacts =>
    readView(this.dialect, excerptAt(this.text(file)), file),
  );

  /** The scripts whose text does not rule them out. */
  scriptsMatching(pattern: RegExp): string[] {
    return this.scriptFiles.filter((file) => pattern.test(this.text(file)));
  }

  resolve(id: string, referrer: string): string | undefined {
    // Most ids are paths to files that have been listed, and need no look at the disk.
    const path = id.startsWith('.') && !this.project.settings.replace && join(referrer, '..', id);
    const listed =
      path && [path, `${path}.${this.project.language}`].find((file) => this.#files.has(file));
    return listed || this.#resolverFor(referrer)(id);
  }

  readonly #resolverFor = remembered((referrer: string) =>
    remembered((id: string) => resolveId(this.project, id.replace(/\?raw$/, ''), referrer)),
  );

  isOwnScript(file: string | undefined): file is string {
    return file !== undefined && scriptPattern.test(file) && this.project.isOwn(file);
  }

  /** The files that a script's view may be by convention, the preferred one first. */
  conventionalViews(script: string): string[] {
    return this.dialect.viewEndings.map((ending) => script.replace(/\.\w+$/, ending));
  }

  pairedView(script: string): string | undefined {
    return this.conventionalViews(script).find(
      (file) => this.#files.has(file) || (!this.#files.has(script) && isFile(file)),
    );
  }

  /** The name that a file gives to its element. */
  elementName(file: string): string {
    const stem = basename(file).replace(/\.\w+$/, '');
    if (this.dialect.takesAnyClass) return stem.toLowerCase();
    return this.dialect.kebabCase(stem === 'index' ? basename(dirname(file)) : stem);
  }

  /** The script, and every module whose exports it may pass on. */
  readonly passedOnBy = remembered((script: string): string[] => {
    const files = new Set([script]);
    for (const file of files)
      for (const id of this.isOwnScript(file) ? this.script(file).passesOn : []) {
        const target = this.resolve(id, file);
        if (target) files.add(target);
      }
    return [...files];
  });

  /** The class that a script knows by this name, from the module `specifier` or as its own. */
  findClass(script: string, specifier: string, name: string): ClassFacts | undefined {
    if (!specifier) return this.script(script).classes.find((each) => each.name === name);
    const module = this.resolve(specifier, script);
    if (!this.isOwnScript(module)) return undefined;
    for (const file of name === 'default' ? [module] : this.passedOnBy(module)) {
      const found =
        this.isOwnScript(file) &&
        this.script(file).classes.find(({ exportName }) => exportName === name);
      if (found) return found;
    }
    return undefined;
  }

  /** A class and its bases, as far as they can be read. */
  readonly lineageOf = remembered(
    (facts: ClassFacts): { classes: ClassFacts[]; isWhole: boolean } => {
      const classes = [facts];
      for (const { base, file, isOpaque } of classes) {
        const parent = base && this.findClass(file, base.specifier, base.name);
        if (parent && !classes.includes(parent)) classes.push(parent);
        else
          return {
            classes,
            isWhole: !base && !isOpaque && classes.every((each) => !each.isOpaque),
          };
      }
      return { classes, isWhole: false };
    },
  );

  /** The classes of a script that can be the one which Aurelia shows for it. */
  readonly mainClassesOf = remembered((script: string): ClassFacts[] => {
    const { takesAnyClass, kebabCase } = this.dialect;
    const candidates = this.script(script).classes.filter(
      ({ kind, exportName, name }) =>
        (kind ?? 'element') === 'element' &&
        (exportName || !takesAnyClass) &&
        !name.endsWith('ViewEngineHooks'),
    );
    const letters = (name: string): string =>
      name.replace(/[^\p{L}\d]|custom-?element$/giu, '').toLowerCase();
    const fileName = letters(this.elementName(script));
    const namesakes = candidates.filter(({ name }) => letters(kebabCase(name)) === fileName);
    if (!takesAnyClass) return namesakes;
    const marked = candidates.filter(({ kind, bindables }) => kind || bindables.length > 0);
    return [marked, namesakes, candidates].find(({ length }) => length > 0) ?? [];
  });
}
