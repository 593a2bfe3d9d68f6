// The elements, attributes, converters and behaviors that views can use.
import { packageAround } from '../../resolve/packages.ts';
import type { Bindable } from './bindables.ts';
import type { ClassFacts } from './classes.ts';
import { mayDefine } from './definitions.ts';
import type { Definition } from './definitions.ts';
import type { Kind } from './dialect.ts';
import { lazily, remembered } from './modules.ts';
import type { Modules } from './modules.ts';
import { definitionsOfFile, pluginDefinitions } from './plugins.ts';
import { mayRegister } from './scripts.ts';
import type { Header } from './view-facts.ts';

export interface Resource {
  kind: Kind;
  name: string;
  /** The app's own class, if it has one. */
  source?: ClassFacts;
  /** The app's own file, if it has one. */
  file?: string;
  bindables: Bindable[];
  /** Whether it has no bindables but those. */
  isClosed: boolean;
  controlsContent: boolean;
}

export const opaqueResource = (kind: Kind, name: string, controlsContent = false): Resource => ({
  kind,
  name,
  bindables: [],
  isClosed: false,
  controlsContent,
});

export const viewElement = (
  name: string,
  { bindables, takesAnyAttribute }: Header,
  file?: string,
): Resource => ({
  ...opaqueResource('element', name),
  file,
  bindables,
  isClosed: !takesAnyAttribute,
});

export const keyOf = (kind: string, name = ''): string => `${kind} ${name}`;

export function grouped<Item>(items: Item[], key: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(key(item))?.push(item)) groups.set(key(item), [item]);
  return groups;
}

export class Resources {
  readonly #modules: Modules;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** What one of the app's own files defines. */
  readonly definedIn = remembered((file: string): Resource[] => {
    const modules = this.#modules;
    if (file.endsWith('.html')) {
      const view = modules.view(file);
      return [modules.elementName(file), ...view.aliases].map((name) => ({
        ...viewElement(name, view, file),
        isClosed: view.tree.isReadable && !view.takesAnyAttribute,
      }));
    }
    if (!modules.isOwnScript(file)) return [];
    const main = modules.mainClassesOf(file);
    return modules.script(file).classes.flatMap((source) => {
      const { classes, isWhole } = modules.lineageOf(source);
      const isElement =
        main.includes(source) || classes.some(({ bindables }) => bindables.length > 0);
      const kind = source.kind ?? (isElement ? 'element' : undefined);
      if (!kind) return [];
      const paired =
        main.includes(source) && !modules.dialect.takesAnyClass && modules.pairedView(file);
      const view = paired ? modules.view(paired) : undefined;
      const names = [
        ...source.names,
        ...(view ? [...(source.isNamed ? [] : [modules.elementName(file)]), ...view.aliases] : []),
      ];
      return [...new Set(names)].map((name) => ({
        kind,
        name,
        source,
        file,
        bindables: [...classes, ...(view ? [view] : [])].flatMap(({ bindables }) => bindables),
        isClosed: isWhole && ![...classes, view].some((each) => each?.takesAnyAttribute),
        controlsContent: classes.some(({ controlsContent }) => controlsContent),
      }));
    });
  });

  /** The files that some script may register, and whether those are all. */
  readonly registered = lazily((): { files: Set<string>; areAll: boolean } => {
    const modules = this.#modules;
    const files = new Set<string>();
    let areAll = true;
    for (const script of modules.scriptsMatching(mayRegister)) {
      const { registers, shown, isReadable } = modules.script(script);
      const pages = new Set(shown.map(({ id }) => id));
      areAll &&= isReadable;
      const named = registers.flatMap((id) =>
        pages.has(id) && modules.dialect.takesAnyClass ? [] : (modules.resolve(id, script) ?? []),
      );
      for (const file of [script, ...named].flatMap(modules.passedOnBy)) files.add(file);
    }
    areAll &&= ![...files].some(
      (file) => modules.isOwnScript(file) && modules.script(file).registersUnknown,
    );
    return { files, areAll };
  });

  /** All that the app defines, wherever it can be used. */
  readonly own = lazily((): Map<string, Resource[]> => {
    const modules = this.#modules;
    const { files } = this.registered();
    const paired = new Set(modules.scriptFiles.map((file) => modules.pairedView(file)));
    const sources = [
      ...modules.scriptFiles.filter(
        (file) =>
          files.has(file) ||
          modules.pairedView(file) ||
          mayDefine.test(modules.text(file)) ||
          /View\b|\bbindable\b/.test(modules.text(file)),
      ),
      ...modules.viewFiles.filter((file) => files.has(file) || !paired.has(file)),
    ];
    return grouped(sources.flatMap(this.definedIn), ({ kind, name }) => keyOf(kind, name));
  });

  /** What packages define, and what the app does in ways that give only a name. */
  readonly others = lazily((): Map<string, Definition[]> => {
    const modules = this.#modules;
    const { project, dialect } = modules;
    const required = modules.viewFiles.flatMap((file) =>
      modules
        .view(file)
        .requires.flatMap(({ from }) => modules.resolve(from.value.text, file) ?? []),
    );
    const foreign = [...new Set(required)].filter(
      (file) => !project.isOwn(file) && !dialect.isCorePackage(packageAround(project, file).name),
    );
    const definitions = [
      ...modules.scriptsMatching(mayDefine).flatMap((file): Definition[] => {
        const { definitions: found, isReadable, classes } = modules.script(file);
        const computed = classes.flatMap(({ kind, names }) =>
          kind && names.length === 0 ? { kind } : [],
        );
        return isReadable ? [...found, ...computed] : [{ kind: 'any' }];
      }),
      ...pluginDefinitions(project, dialect, [...this.registered().files, ...required]),
      ...foreign.flatMap((file) => definitionsOfFile(dialect, file)),
    ];
    return grouped(definitions, ({ kind, name }) => keyOf(kind, name));
  });

  /** The resource of this name that any view may have. */
  global(kind: Kind, name: string): Resource | undefined {
    const { files, areAll } = this.registered();
    const own = (this.own().get(keyOf(kind, name)) ?? []).filter(
      ({ file }) => !areAll || files.has(file!),
    );
    const others = [kind, 'any'].flatMap((each) => this.others().get(keyOf(each, name)) ?? []);
    if (own.length + others.length === 0) return undefined;
    const isControlling = [...own, ...others].some(({ controlsContent }) => controlsContent);
    return own.length === 1 && others.length === 0
      ? own[0]
      : opaqueResource(kind, name, isControlling);
  }

  /** Whether something of this kind is defined under a name that cannot be read. */
  hasUnnamed(kind: Definition['kind']): boolean {
    return this.others().has(keyOf(kind)) || this.others().has(keyOf('any'));
  }

  hasOwnRepeats(): boolean {
    return this.others().has(keyOf('strategy'));
  }

  /** Every name of this kind, in the app and in its packages. */
  readonly namesOf = remembered((kind: Definition['kind']): string[] =>
    [...this.own().values(), ...this.others().values()].flatMap(([each]) =>
      each.name && (each.kind === kind || (each.kind === 'any' && kind !== 'pattern'))
        ? each.name
        : [],
    ),
  );
}
