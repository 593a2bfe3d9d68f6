// Signs, anywhere in the app, that what looks like a mistake is meant. A clue only ever keeps the check
// silent, so some go by words alone.
import { filesUnder, statOf } from '../../project/files.ts';
import { elementsIn } from '../../read/view-tree.ts';
import type { ClassFacts } from './classes.ts';
import { lazily, remembered } from './modules.ts';
import type { Modules } from './modules.ts';
import { mayAddMembers } from './scripts.ts';

const largestData = 5_000_000;

export class Clues {
  readonly #modules: Modules;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  #wordsIn(files: string[], pattern: RegExp): Set<string> {
    const words = new Set<string>();
    for (const file of files)
      for (const word of this.#modules.text(file).match(pattern) ?? []) words.add(word);
    return words;
  }

  /** Whether a stylesheet may mean an element of this name, which then needs no definition. */
  isStyled(tag: string): boolean {
    return this.#styledTags().has(tag);
  }

  readonly #styledTags = lazily(() =>
    this.#wordsIn(this.#modules.styleFiles, /(?<![\w.#$@-])[a-z][\w-]*/g),
  );

  /** Whether some type or object in the scripts, or in the app's JSON, may have this key. */
  isKey(name: string): boolean {
    return this.#keysInScripts().has(name) || this.#keysInData().has(name);
  }

  readonly #keysInScripts = lazily(() =>
    this.#wordsIn(
      this.#modules.scriptFiles,
      /(?<![\w$])[\w$]+(?=['"]?[?!]?\s*[:=])|(?<=\.)[\w$]+/g,
    ),
  );

  readonly #keysInData = lazily(() => {
    const { sourceDir, staticDir } = this.#modules.project.layout;
    const files = [sourceDir, staticDir]
      .flatMap(filesUnder)
      .filter((file) => file.endsWith('.json') && statOf(file)!.size < largestData);
    return this.#wordsIn(files, /(?<=")[\w$]+(?="\s*:)/g);
  });

  /** The members that a script sets on `this`. If the class does not declare one, that is the script's error. */
  readonly assignedIn = remembered((script: string) =>
    this.#wordsIn([script], /(?<=\bthis\.)[\w$]+(?=\s*=[^=])/g),
  );

  /** Whether a hook may put this name into the scopes of views. */
  isAddedToScopes(name: string): boolean {
    return this.#addedNames().has(name) || this.#addedNames().has(undefined);
  }

  readonly #addedNames = lazily((): Set<string | undefined> => {
    const modules = this.#modules;
    const definitions = modules
      .scriptsMatching(/(override|binding)Context|[lL]ifecycleHooks/)
      .flatMap((file) => modules.script(file).definitions);
    return new Set(definitions.filter(({ kind }) => kind === 'member').map(({ name }) => name));
  });

  /** Whether some view gives this ending of an attribute's name a sentence. It is then for a build step, and no command. */
  takesProse(ending: string): boolean {
    return this.#proseEndings().has(ending);
  }

  readonly #proseEndings = lazily(() => {
    const { viewFiles, view } = this.#modules;
    const attributes = viewFiles
      .flatMap((file) => elementsIn(view(file).tree.root))
      .flatMap((element) => element.attributes);
    const prose = attributes.filter(
      ({ name, value }) => name.includes('.') && /^\$\{|^\p{Lu}\p{L}* \p{L}/u.test(value.text),
    );
    return new Set(prose.map(({ name }) => name.replace(/.*\./, '')));
  });

  /** The classes whose instances get members that their types do not show, and those that extend another of the app's. */
  readonly looseClasses = lazily((): { open: ClassFacts[]; derived: ClassFacts[] } => {
    const modules = this.#modules;
    const scripts = new Set([
      ...modules.scriptsMatching(mayAddMembers),
      ...modules.scriptsMatching(/\bextends\b/),
    ]);
    const classes = [...scripts]
      .filter((file) => !modules.pairedView(file))
      .flatMap((file) => modules.script(file).classes);
    const lineOf = (facts: ClassFacts): ClassFacts[] => modules.lineageOf(facts).classes;
    return {
      open: classes.filter((facts) =>
        lineOf(facts).some(({ file }) => modules.script(file).addedMembers.length > 0),
      ),
      derived: classes.filter((facts) => lineOf(facts).length > 1),
    };
  });
}
