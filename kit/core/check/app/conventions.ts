// The names by which both Aurelias define resources.
import type { Dialect, Kind } from './dialect.ts';

/** By decorator, by a class name's ending with its first letter lowered, and by `type` in a definition. */
const kinds = new Map<string, Kind>([
  ['customElement', 'element'],
  ['custom-element', 'element'],
  ['customElements', 'element'],
  ['element', 'element'],
  ['customAttribute', 'attribute'],
  ['custom-attribute', 'attribute'],
  ['attribute', 'attribute'],
  ['templateController', 'attribute'],
  ['valueConverter', 'converter'],
  ['value-converter', 'converter'],
  ['bindingBehavior', 'behavior'],
  ['binding-behavior', 'behavior'],
  ['bindingCommand', 'command'],
  ['binding-command', 'command'],
]);

export const kindNamed = (name: string): Kind | undefined =>
  kinds.get(name.replace(/^./, (first) => first.toLowerCase()));

export const definers =
  /^(customElement|customAttribute|templateController|valueConverter|bindingBehavior|bindingCommand)$/;

/** The static members that hold a class's definition. */
export const definitionKeys = ['$resource', '$au'];

const endings =
  /^(.+?)(CustomElement|CustomAttribute|TemplateController|ValueConverter|BindingBehavior|BindingCommand)$/;

export function conventionalName(dialect: Dialect, kind: Kind, className: string): string {
  const stem = endings.exec(className)?.[1] ?? className;
  return kind === 'converter' || kind === 'behavior'
    ? dialect.camelCase(stem)
    : dialect.kebabCase(stem);
}

/** What a class is by the ending of its name. */
export function conventionalKind(className: string): Kind | undefined {
  return kindNamed(endings.exec(className)?.[2] ?? '');
}

export const isAureliaPackage = (specifier: string): boolean =>
  /^(aurelia(-(framework|templating|binding|dependency-injection|router))?|@aurelia\/(?!state|store)[\w-]+)$/.test(
    specifier,
  );
