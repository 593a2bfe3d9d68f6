// Goes through a view's elements as Aurelia's compiler does.
import { htmlTags } from '../../read/html-names.ts';
import { attributeOf } from '../../read/view-tree.ts';
import type { TreeElement } from '../../read/view-tree.ts';
import { isLocalElement, propertyName } from '../app/view-facts.ts';
import { meaningOf } from './attributes.ts';
import { bindAttribute } from './bindings.ts';
import type { Attribute, Collector } from './collector.ts';
import { enterController } from './controllers.ts';
import { anything, childOf, declare } from './scope.ts';
import type { Origin, Scope } from './scope.ts';

export function walkElement(into: Collector, element: TreeElement, outer: Scope): void {
  const { dialect } = into.app;
  if (dialect.metaTags.includes(element.name) || element.name === 'require') return;
  const name = attributeOf(element, 'as-element')?.toLowerCase() ?? element.name;
  const isNative = htmlTags.has(element.name) || element.isForeign || !element.name;
  const isPlain = isNative && name === element.name;
  const resource = isPlain
    ? into.visible.findLocal('element', name)
    : into.visible.find('element', name);
  if (!resource && !isPlain) into.note(element, into.visible.explain('element', name));
  into.link(element, resource);
  const attributes = element.attributes.map((each) =>
    Object.assign(meaningOf(into.app, into.visible, each.name), each),
  );
  for (const { fault, name: written, start, end } of attributes)
    into.note({ start: start + written.lastIndexOf('.') + 1, end }, fault);
  if (name === 'let' && !resource?.source) return declareLet(into, attributes, outer);

  // Each controller takes in those that follow it, and all the other attributes.
  let scope =
    attributeOf(element, 'replace-part') === undefined ? outer : childOf(outer, { isOpen: true });
  const rest = attributes.filter((attribute) => {
    const inner = enterController(into, attribute, scope, resource);
    scope = inner ?? scope;
    return !inner;
  });
  for (const attribute of rest) bindAttribute(into, attribute, element, resource, scope, isNative);
  if (resource?.controlsContent) return;
  // Aurelia 2 gives projected content a scope, and an unknown element may do anything.
  into.template.hasUnknownScopes ||=
    !isPlain &&
    element.children.length + element.texts.length > 0 &&
    (!resource?.source || !dialect.inheritsScope);
  if (!/^(script|xmp|noscript)$/.test(name))
    for (const text of element.texts) into.interpolate(text, scope);
  for (const child of element.children) if (!isLocalElement(child)) walkElement(into, child, scope);
}

function declareLet(into: Collector, attributes: Attribute[], scope: Scope): void {
  const isMember = attributes.some(({ name }) => name === 'to-binding-context');
  for (const attribute of attributes) {
    const { target, command, start, value } = attribute;
    if (target === 'to-binding-context') continue;
    if (!command) into.interpolate(value, scope);
    const binding =
      command && command !== 'other'
        ? into.add(into.parse(attribute), scope, { isSource: true })
        : undefined;
    const origin: Origin = binding
      ? { kind: 'value', binding }
      : command
        ? anything
        : { kind: 'code', code: '$.as<string>()' };
    declare(into.template, scope, {
      name: propertyName(target),
      start,
      end: start + target.length,
      origin,
      isMember,
    });
  }
}
