// What an attribute binds its expression to.
import { didYouMean } from '../../project/suggest.ts';
import { spanOf } from '../../read/excerpt.ts';
import type { TreeElement } from '../../read/view-tree.ts';
import type { Bindable } from '../app/bindables.ts';
import type { Resource } from '../app/resources.ts';
import { faultOfTarget, isStandardAttribute, meaningOf } from './attributes.ts';
import type { Attribute, Collector } from './collector.ts';
import { optionsIn } from './expressions.ts';
import { anything } from './scope.ts';
import type { Binding, Origin, Scope } from './scope.ts';

/** As in `href="params.bind: …"`, where an attribute of a plugin's has a standard name. */
const hasBoundOption = /(^|;)\s*[\w-]+\.[\w-]+\s*:/;

/** What Aurelia binds both ways on an element of HTML's. */
const twoWayProperties =
  /^(value|checked|files|textcontent|innerhtml|scrolltop|scrollleft|value-as-\w+)$/;

export function bindAttribute(
  into: Collector,
  attribute: Attribute,
  element: TreeElement,
  resource: Resource | undefined,
  scope: Scope,
  isNative: boolean,
): void {
  const { target, command, value, start } = attribute;
  if (command === 'other' || target.startsWith('...') || /^[:@]/.test(target)) return;
  if (command === 'listens')
    return void into.add(into.parse(attribute), scope, { event: { name: target, element } });
  if (command === 'styles') return void into.add(into.parse(attribute), scope);
  if (command === 'refers') {
    const source = /^(view-model|component)$/.test(target)
      ? resource?.source
      : /^(element|controller|view)$/.test(target)
        ? undefined
        : into.visible.find('attribute', target)?.source;
    const origin: Origin =
      target === 'element' && !resource
        ? { kind: 'element', element }
        : source
          ? { kind: 'instance', source }
          : anything;
    return into.assign(into.parse(attribute), scope, into.template.root, origin);
  }
  const bindable = resource?.bindables.find((each) => each.attribute === target);
  const span = { start, end: start + target.length };
  if (bindable) into.link(span, resource, bindable.property);
  if (bindable) return bindProperty(into, attribute, resource, bindable, scope);
  const custom =
    isStandardAttribute(target) && !hasBoundOption.test(value.text)
      ? into.visible.findLocal('attribute', target)
      : into.visible.find('attribute', target);
  into.link(span, custom);
  if (custom) return bindCustomAttribute(into, attribute, custom, scope);
  // With `& attr`, the owner says that an attribute is meant, and no property.
  const fault =
    element.isForeign || /&\s*attr\s*$/.test(value.text)
      ? undefined
      : faultOfTarget(into.visible, attribute, resource, isNative);
  // An attribute of the app's may have a standard name.
  if (fault && !into.visible.find('attribute', target)) into.note(span, fault);
  if (!command) return into.interpolate(value, scope);
  const mayWrite = !isNative || !isStandardAttribute(target) || twoWayProperties.test(target);
  bindValue(into, attribute, scope, mayWrite);
}

function bindValue(
  into: Collector,
  attribute: Attribute,
  scope: Scope,
  mayWrite: boolean,
  target?: Binding['target'],
): void {
  const { command } = attribute;
  const writes = command === 'writes' || command === 'both' || (command === 'either' && mayWrite);
  into.add(
    into.parse(attribute),
    scope,
    command === 'calls'
      ? { isCalled: true }
      : { writes, target, isCondition: /^(if|show|hide)$/.test(attribute.target) },
  );
}

function bindProperty(
  into: Collector,
  attribute: Attribute,
  resource: Resource | undefined,
  bindable: Bindable | undefined,
  scope: Scope,
): void {
  if (!attribute.command) return into.interpolate(attribute.value, scope);
  if (attribute.command === 'other') return;
  const { source, kind, name } = resource ?? {};
  const label = kind === 'element' ? `"${attribute.target}" of <${name}>` : `"${attribute.target}"`;
  const target =
    source && bindable && !bindable.isCoerced ? { source, bindable, label } : undefined;
  bindValue(
    into,
    attribute,
    scope,
    bindable ? Boolean(bindable.hasMode) : resource !== undefined && !/^(show|hide)$/.test(name!),
    target,
  );
}

export function bindCustomAttribute(
  into: Collector,
  attribute: Attribute,
  resource: Resource | undefined,
  scope: Scope,
): void {
  const { command, value } = attribute;
  const { bindables = [], isClosed, source } = resource ?? {};
  const colon = command ? -1 : value.text.indexOf(':');
  const isInterpolated = into.app.dialect.inheritsScope
    ? value.text.includes('${')
    : value.text.slice(0, colon).includes('${');
  const options =
    colon < 0 || isInterpolated
      ? []
      : optionsIn(value).map(({ name, value: text }) => ({
          ...spanOf(name),
          ...meaningOf(into.app, into.visible, name.text),
          name: name.text,
          value: text,
        }));
  const takesOptions =
    source && isClosed
      ? bindables.some(({ property }) => property !== 'value')
      : options.some((each) => each.command && each.command !== 'other');
  if (options.length === 0 || !takesOptions) {
    const only =
      bindables.length === 1 && bindables[0].property === 'value' ? bindables[0] : undefined;
    return bindProperty(
      into,
      attribute,
      resource,
      bindables.find(({ isPrimary }) => isPrimary) ?? only,
      scope,
    );
  }
  for (const option of options) {
    const { target, start, fault } = option;
    const bindable = bindables.find(
      (each) => each.attribute === target || each.property === target,
    );
    const names = bindables.map((each) => each.attribute);
    if (source && isClosed && /^[\w-]+$/.test(target))
      into.note(
        { start, end: start + target.length },
        bindable
          ? fault
          : `"${resource!.name}" has no bindable "${target}".${didYouMean(target, names)}`,
      );
    bindProperty(into, option, resource, bindable, scope);
  }
}
