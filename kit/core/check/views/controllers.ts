// The attributes that decide whether, how often and in which scope their element shows.
import type { Resource } from '../app/resources.ts';
import { faultOfTarget, isStandardAttribute } from './attributes.ts';
import { bindCustomAttribute } from './bindings.ts';
import type { Attribute, Collector } from './collector.ts';
import { anything, childOf, declare } from './scope.ts';
import type { Binding, Scope } from './scope.ts';

/** The scope inside, if the attribute controls its element. */
export function enterController(
  into: Collector,
  attribute: Attribute,
  scope: Scope,
  element: Resource | undefined,
): Scope | undefined {
  const { target, command } = attribute;
  if (command === 'loops') return enterLoop(into, attribute, scope);
  if (command === 'listens' || command === 'refers' || command === 'styles') return undefined;
  if (!into.app.dialect.attributes.includes(target)) {
    const isCandidate =
      !isStandardAttribute(target) && !element?.bindables.some((each) => each.attribute === target);
    const resource = isCandidate ? into.visible.find('attribute', target) : undefined;
    if (!resource?.controlsContent) return undefined;
    bindCustomAttribute(into, attribute, resource, scope);
    into.template.hasUnknownScopes = true;
    return childOf(scope, { isOpen: true });
  }
  if (
    element?.bindables.some((each) => each.attribute === target) &&
    !into.app.dialect.inheritsScope
  )
    return undefined;
  const bound = (): Binding | undefined =>
    command && command !== 'other'
      ? into.add(into.parse(attribute), scope, { isSource: true })
      : undefined;
  if (target === 'with') {
    const context = bound();
    return childOf(scope, { context, isOpen: !context });
  }
  if (target === 'promise') {
    return childOf(scope, { promise: bound() });
  }
  if (target === 'then' || target === 'catch') {
    const promise = target === 'then' ? scope.promise : undefined;
    if (attribute.value.text.trim())
      into.assign(
        into.parse(attribute),
        scope,
        scope,
        promise ? { kind: 'awaited', binding: promise } : anything,
      );
    return scope;
  }
  if (/^(show|hide|focus|route-href)$/.test(target)) return undefined;
  bindCustomAttribute(into, attribute, undefined, scope);
  return scope;
}

function enterLoop(into: Collector, attribute: Attribute, outer: Scope): Scope {
  const { target, value, start } = attribute;
  const isKnown = into.visible.find('attribute', target) !== undefined;
  if (!isKnown)
    into.note(
      { start, end: start + target.length },
      faultOfTarget(into.visible, attribute, undefined, true),
    );
  const loop = into.expressions.loop(value);
  const isRepeat = /^(virtual-)?repeat$/.test(target);
  const binding = into.add(loop?.items, outer, { isRepeated: isRepeat, isSource: true });
  const scope = childOf(outer, { isOpen: !loop || !isRepeat, isLoop: true });
  const names = loop?.names ?? [];
  const isOneName = names.length === 1 && names[0].key === undefined;
  for (const { key, ...word } of names)
    declare(into.template, scope, {
      ...word,
      origin:
        binding && isRepeat && (isOneName || key !== undefined)
          ? { kind: 'item', binding, key }
          : anything,
    });
  return scope;
}
