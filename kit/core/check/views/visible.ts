// The resources that one view can use, and what to say of a name that is none of them.
import { basename, dirname } from 'node:path';
import { pathFrom } from '../../project/files.ts';
import { nearest } from '../../project/suggest.ts';
import { htmlTags } from '../../read/html-names.ts';
import type { App } from '../app/app.ts';
import type { ClassFacts } from '../app/classes.ts';
import type { Kind } from '../app/dialect.ts';
import { remembered } from '../app/modules.ts';
import { keyOf, opaqueResource, viewElement } from '../app/resources.ts';
import type { Resource } from '../app/resources.ts';
import type { ViewFacts } from '../app/view-facts.ts';

const labels: Record<Kind, string> = {
  element: 'element',
  attribute: 'attribute',
  converter: 'value converter',
  behavior: 'binding behavior',
  command: 'binding command',
};

/** A search for the nearest name goes through all names, so only so many are made for one view. */
export const mostSearches = 200;

export class Visible {
  readonly #app: App;
  readonly #file: string;
  readonly #local = new Map<string, Resource>();
  readonly #aliases = new Set<string>();
  /** Whether it brings in a module that cannot be read. */
  #isOpen = false;
  #searches = 0;

  constructor(app: App, view: ViewFacts, owners: ClassFacts[]) {
    this.#app = app;
    this.#file = view.file;
    const { modules, resources } = app;
    const required = view.requires.flatMap(({ from, aliases }) => {
      for (const alias of aliases) this.#aliases.add(alias);
      if (/\.(css|scss|sass|less|styl)$/.test(from.value.text)) return [];
      const file = modules.resolve(from.value.text, view.file);
      this.#isOpen ||= !file || (modules.isOwnScript(file) && !modules.script(file).isReadable);
      return file ? modules.passedOnBy(file) : [];
    });
    const files = [
      ...(owners.length > 0 ? owners.map(({ file }) => file) : [view.file]),
      ...required,
    ];
    for (const resource of files
      .filter((file) => modules.project.isOwn(file))
      .flatMap(resources.definedIn))
      this.#local.set(keyOf(resource.kind, resource.name), resource);
    for (const [name, header] of view.localElements)
      this.#local.set(keyOf('element', name), viewElement(name, header));
  }

  #builtIn(kind: Kind): string[] {
    const { elements, attributes, converters, behaviors, commands } = this.#app.dialect;
    return {
      element: Object.keys(elements),
      attribute: attributes,
      converter: converters,
      behavior: behaviors,
      command: Object.keys(commands),
    }[kind];
  }

  /** Among what the view brings in itself. */
  findLocal(kind: Kind, name: string): Resource | undefined {
    return (
      this.#local.get(keyOf(kind, name)) ??
      (this.#aliases.has(name) ? opaqueResource(kind, name) : undefined)
    );
  }

  find(kind: Kind, name: string): Resource | undefined {
    const local = this.findLocal(kind, name);
    if (local || !this.#builtIn(kind).includes(name))
      return local ?? this.#app.resources.global(kind, name);
    const attributes = kind === 'element' ? this.#app.dialect.elements[name] : undefined;
    const bindables = attributes?.map((attribute) => ({ property: attribute, attribute })) ?? [];
    return { ...opaqueResource(kind, name), bindables, isClosed: attributes !== undefined };
  }

  readonly #namesOf = remembered((kind: Kind): string[] => [
    ...[...this.#local.values()].flatMap((each) => (each.kind === kind ? each.name : [])),
    ...this.#builtIn(kind),
    ...(kind === 'element' ? htmlTags : []),
    ...this.#app.resources.namesOf(kind),
  ]);

  /** Whether a name that is not found cannot exist. */
  isComplete(kind: Kind): boolean {
    return !this.#isOpen && !this.#app.resources.hasUnnamed(kind);
  }

  /**
   * What is wrong with a name that is not found, as far as that is sure. Any tag or attribute is valid
   * HTML, so those count only as a slip for another, or if the app defines them out of this view's reach.
   */
  explain(kind: Kind, name: string, mayBeSlip = true): string | undefined {
    const key = keyOf(kind, name);
    return mayBeSlip || this.#app.resources.own().has(key) ? this.#explanations(key) : undefined;
  }

  readonly #explanations = remembered((key: string): string | undefined => {
    const [kind, name] = key.split(' ') as [Kind, string];
    const isMarkup = kind === 'element' || kind === 'attribute';
    if (this.#isOpen || (!isMarkup && !this.isComplete(kind))) return undefined;
    const shown = kind === 'element' ? `<${name}>` : `"${name}"`;
    const [{ file = '' } = {}] = this.#app.resources.own().get(key) ?? [];
    if (file) {
      const { requireTag: tag } = this.#app.dialect;
      const path = pathFrom(dirname(this.#file), file).replace(/^(?!\.\.\/)/, './');
      const id = basename(file).endsWith('.html') ? path : path.replace(/\.\w+$/, '');
      return `The ${labels[kind]} ${shown} is not known in this view. Add <${tag} from="${id}"></${tag}>, or register it for the whole app.`;
    }
    const near =
      this.#searches++ < mostSearches
        ? nearest(name, this.#namesOf(kind), isMarkup ? 1 : Infinity)
        : undefined;
    const hint = near ? ` Did you mean ${kind === 'element' ? `<${near}>` : `"${near}"`}?` : '';
    const isSlip =
      hint && name.length > 2 && !(kind === 'element' && this.#app.clues.isStyled(name));
    return isMarkup && !isSlip ? undefined : `There is no ${labels[kind]} ${shown}.${hint}`;
  });
}
