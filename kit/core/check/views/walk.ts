// Goes through a view as Aurelia's compiler does, and collects its bindings and scopes.
import { didYouMean } from '../../project/suggest.ts';
import { spanOf } from '../../read/excerpt.ts';
import type { Excerpt } from '../../read/excerpt.ts';
import { htmlTags } from '../../read/html-names.ts';
import type { Span } from '../../read/nodes.ts';
import { attributeOf } from '../../read/view-tree.ts';
import type { Finding, TreeAttribute, TreeElement } from '../../read/view-tree.ts';
import type { App } from '../app/app.ts';
import type { Bindable } from '../app/bindables.ts';
import type { Resource } from '../app/resources.ts';
import { isLocalElement, propertyName } from '../app/view-facts.ts';
import { faultOfTarget, isStandardAttribute, meaningOf } from './attributes.ts';
import type { Meaning } from './attributes.ts';
import { Expressions, impliedExpression, optionsIn } from './expressions.ts';
import type { Parsed } from './expressions.ts';
import { anything, childOf, declare } from './scope.ts';
import type { Binding, Origin, Scope, Template } from './scope.ts';
import type { Visible } from './visible.ts';

type Attribute = TreeAttribute & Meaning;

/** What Aurelia binds both ways on an element of HTML's. */
const twoWayProperties =
  /^(value|checked|files|textcontent|innerhtml|scrolltop|scrollleft|value-as-\w+)$/;

export class Walk {
  readonly template: Template = {
    root: childOf(undefined),
    bindings: [],
    locals: [],
    hasUnknownScopes: false,
  };
  readonly #app: App;
  readonly #visible: Visible;
  readonly #findings: Finding[];
  readonly #expressions: Expressions;
  /** What each `promise` waits for, by the scope that it makes. */
  readonly #promises = new Map<Scope, Binding | undefined>();

  constructor(app: App, visible: Visible, findings: Finding[]) {
    this.#app = app;
    this.#visible = visible;
    this.#findings = findings;
    this.#expressions = new Expressions(app.parser(), findings);
  }

  element(element: TreeElement, outer: Scope): void {
    const { dialect } = this.#app;
    if (dialect.metaTags.includes(element.name) || element.name === 'require') return;
    const name = attributeOf(element, 'as-element')?.toLowerCase() ?? element.name;
    const isNative = htmlTags.has(element.name) || element.isForeign || !element.name;
    const isPlain = isNative && name === element.name;
    const resource = isPlain
      ? this.#visible.findLocal('element', name)
      : this.#visible.find('element', name);
    if (!resource && !isPlain) this.#note(element, this.#visible.explain('element', name));
    const attributes = element.attributes.map((each) => ({
      ...each,
      ...meaningOf(this.#app, this.#visible, each.name),
    }));
    for (const { fault, name: written, start, end } of attributes)
      this.#note({ start: start + written.lastIndexOf('.') + 1, end }, fault);
    if (name === 'let' && !resource?.source) return this.#let(attributes, outer);

    // Each controller takes in those that follow it, and all the other attributes.
    let scope =
      attributeOf(element, 'replace-part') === undefined ? outer : childOf(outer, { isOpen: true });
    const rest = attributes.filter((attribute) => {
      const inner = this.#control(attribute, scope, resource);
      scope = inner ?? scope;
      return !inner;
    });
    for (const attribute of rest) this.#attribute(attribute, element, resource, scope, isNative);
    if (resource?.controlsContent) return;
    // Aurelia 2 gives projected content a scope, and an unknown element may do anything.
    this.template.hasUnknownScopes ||=
      !isPlain &&
      element.children.length + element.texts.length > 0 &&
      (!resource?.source || !dialect.inheritsScope);
    if (!/^(script|xmp|noscript)$/.test(name))
      for (const text of element.texts) this.#interpolate(text, scope);
    for (const child of element.children) if (!isLocalElement(child)) this.element(child, scope);
  }

  #note({ start, end }: Span, cause: string | undefined): void {
    if (cause) this.#findings.push({ start, end, cause });
  }

  #add(
    parsed: Parsed | undefined,
    scope: Scope,
    traits: Partial<Binding> = {},
  ): Binding | undefined {
    const binding = parsed && { ...parsed, scope, ...traits };
    if (binding) this.template.bindings.push(binding);
    return binding;
  }

  #interpolate(text: Excerpt, scope: Scope): void {
    for (const parsed of this.#expressions.interpolated(text)) this.#add(parsed, scope);
  }

  #parse(attribute: Attribute): Parsed | undefined {
    const { value, target, command } = attribute;
    if (value.text.trim() || !this.#app.dialect.hasShorthand) return this.#expressions.parse(value);
    const isImplied = command !== 'listens' && command !== 'refers' && /^[a-z][\w-]*$/.test(target);
    const span = { start: attribute.start, end: attribute.start + target.length };
    return isImplied
      ? this.#expressions.parse(impliedExpression(propertyName(target), span))
      : undefined;
  }

  #let(attributes: Attribute[], scope: Scope): void {
    const isMember = attributes.some(({ name }) => name === 'to-binding-context');
    for (const attribute of attributes) {
      const { target, command, start, value } = attribute;
      if (target === 'to-binding-context') continue;
      if (!command) this.#interpolate(value, scope);
      const binding =
        command && command !== 'other' ? this.#add(this.#parse(attribute), scope) : undefined;
      const origin: Origin = binding
        ? { kind: 'value', binding }
        : command
          ? anything
          : { kind: 'code', code: '$.as<string>()' };
      declare(this.template, scope, {
        name: propertyName(target),
        start,
        end: start + target.length,
        origin,
        isMember,
      });
    }
  }

  /** The scope inside, if the attribute controls its element. */
  #control(attribute: Attribute, scope: Scope, element: Resource | undefined): Scope | undefined {
    const { target, command } = attribute;
    if (command === 'loops') return this.#loop(attribute, scope);
    if (command === 'listens' || command === 'refers' || command === 'styles') return undefined;
    if (!this.#app.dialect.attributes.includes(target)) {
      const isCandidate =
        !isStandardAttribute(target) &&
        !element?.bindables.some((each) => each.attribute === target);
      const resource = isCandidate ? this.#visible.find('attribute', target) : undefined;
      if (!resource?.controlsContent) return undefined;
      this.#customAttribute(attribute, resource, scope);
      this.template.hasUnknownScopes = true;
      return childOf(scope, { isOpen: true });
    }
    if (
      element?.bindables.some((each) => each.attribute === target) &&
      !this.#app.dialect.inheritsScope
    )
      return undefined;
    const bound = (): Binding | undefined =>
      command && command !== 'other' ? this.#add(this.#parse(attribute), scope) : undefined;
    if (target === 'with') {
      const context = bound();
      return childOf(scope, { context, isOpen: !context });
    }
    if (target === 'promise') {
      const inner = childOf(scope);
      this.#promises.set(inner, bound());
      return inner;
    }
    if (target === 'then' || target === 'catch') {
      const promise = target === 'then' ? this.#promises.get(scope) : undefined;
      if (attribute.value.text.trim())
        this.#assign(
          this.#parse(attribute),
          scope,
          scope,
          promise ? { kind: 'awaited', binding: promise } : anything,
        );
      return scope;
    }
    if (/^(show|hide|focus|route-href)$/.test(target)) return undefined;
    this.#customAttribute(attribute, undefined, scope);
    return scope;
  }

  #loop(attribute: Attribute, outer: Scope): Scope {
    const { target, value, start } = attribute;
    const isKnown = this.#visible.find('attribute', target) !== undefined;
    if (!isKnown)
      this.#note(
        { start, end: start + target.length },
        faultOfTarget(this.#visible, attribute, undefined, true),
      );
    const loop = this.#expressions.loop(value);
    const isRepeat = /^(virtual-)?repeat$/.test(target);
    const binding = this.#add(loop?.items, outer, { isRepeated: isRepeat });
    const scope = childOf(outer, { isOpen: !loop || !isRepeat, isLoop: true });
    for (const { key, ...word } of loop?.names ?? [])
      declare(this.template, scope, {
        ...word,
        origin: binding && isRepeat ? { kind: 'item', binding, key } : anything,
      });
    return scope;
  }

  /** For a `ref` and the like, which declare a bare name, and assign to anything else. */
  #assign(parsed: Parsed | undefined, scope: Scope, home: Scope, origin: Origin): void {
    const { expression } = parsed ?? {};
    if (expression?.kind === 'name')
      declare(this.template, home, { ...expression.word, origin, isMember: true });
    else this.#add(parsed, scope, { writes: true });
  }

  #attribute(
    attribute: Attribute,
    element: TreeElement,
    resource: Resource | undefined,
    scope: Scope,
    isNative: boolean,
  ): void {
    const { target, command, value, start } = attribute;
    if (command === 'other' || target.startsWith('...') || /^[:@]/.test(target)) return;
    if (command === 'listens')
      return void this.#add(this.#parse(attribute), scope, { event: { name: target, element } });
    if (command === 'styles') return void this.#add(this.#parse(attribute), scope);
    if (command === 'refers') {
      const source = /^(view-model|component)$/.test(target)
        ? resource?.source
        : /^(element|controller|view)$/.test(target)
          ? undefined
          : this.#visible.find('attribute', target)?.source;
      const origin: Origin =
        target === 'element' && !resource
          ? { kind: 'element', element }
          : source
            ? { kind: 'instance', source }
            : anything;
      return this.#assign(this.#parse(attribute), scope, this.template.root, origin);
    }
    const bindable = resource?.bindables.find((each) => each.attribute === target);
    if (bindable) return this.#bind(attribute, resource, bindable, scope);
    const custom =
      isStandardAttribute(target) && !value.text.includes(':')
        ? this.#visible.findLocal('attribute', target)
        : this.#visible.find('attribute', target);
    if (custom) return this.#customAttribute(attribute, custom, scope);
    const fault = element.isForeign
      ? undefined
      : faultOfTarget(this.#visible, attribute, resource, isNative);
    // Only now are the app's global attributes worth a search.
    if (fault && !this.#visible.find('attribute', target))
      this.#note({ start, end: start + target.length }, fault);
    if (!command) return this.#interpolate(value, scope);
    const mayWrite = !isNative || !isStandardAttribute(target) || twoWayProperties.test(target);
    this.#bindValue(attribute, scope, mayWrite);
  }

  #bindValue(
    attribute: Attribute,
    scope: Scope,
    mayWrite: boolean,
    target?: Binding['target'],
  ): void {
    const { command } = attribute;
    const writes = command === 'writes' || command === 'both' || (command === 'either' && mayWrite);
    this.#add(
      this.#parse(attribute),
      scope,
      command === 'calls' ? { isCalled: true } : { writes, target },
    );
  }

  #bind(
    attribute: Attribute,
    resource: Resource | undefined,
    bindable: Bindable | undefined,
    scope: Scope,
  ): void {
    if (!attribute.command) return this.#interpolate(attribute.value, scope);
    if (attribute.command === 'other') return;
    const { source, kind, name } = resource ?? {};
    const label =
      kind === 'element' ? `"${attribute.target}" of <${name}>` : `"${attribute.target}"`;
    const target =
      source && bindable && !bindable.isCoerced ? { source, bindable, label } : undefined;
    this.#bindValue(
      attribute,
      scope,
      bindable ? Boolean(bindable.hasMode) : resource !== undefined && !/^(show|hide)$/.test(name!),
      target,
    );
  }

  #customAttribute(attribute: Attribute, resource: Resource | undefined, scope: Scope): void {
    const { command, value } = attribute;
    const { bindables = [], isClosed, source } = resource ?? {};
    const colon = command ? -1 : value.text.indexOf(':');
    const isInterpolated = this.#app.dialect.inheritsScope
      ? value.text.includes('${')
      : value.text.slice(0, colon).includes('${');
    const options =
      colon < 0 || isInterpolated
        ? []
        : optionsIn(value).map(({ name, value: text }) => ({
            ...spanOf(name),
            ...meaningOf(this.#app, this.#visible, name.text),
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
      return this.#bind(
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
        this.#note(
          { start, end: start + target.length },
          bindable
            ? fault
            : `"${resource!.name}" has no bindable "${target}".${didYouMean(target, names)}`,
        );
      this.#bind(option, resource, bindable, scope);
    }
  }
}
