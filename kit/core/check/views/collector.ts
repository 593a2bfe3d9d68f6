// Gathers a template's bindings, and the mistakes met on the way.
import type { Excerpt } from '../../read/excerpt.ts';
import type { Span } from '../../read/nodes.ts';
import type { Finding, TreeAttribute } from '../../read/view-tree.ts';
import type { App } from '../app/app.ts';
import type { Resource } from '../app/resources.ts';
import { propertyName } from '../app/view-facts.ts';
import type { Meaning } from './attributes.ts';
import { Expressions, impliedExpression } from './expressions.ts';
import type { Parsed } from './expressions.ts';
import { childOf, declare } from './scope.ts';
import type { Binding, Origin, Scope, Template } from './scope.ts';
import type { Visible } from './visible.ts';

export type Attribute = TreeAttribute & Meaning;

export class Collector {
  readonly template: Template = {
    root: childOf(undefined),
    bindings: [],
    locals: [],
    links: [],
    hasUnknownScopes: false,
  };
  readonly app: App;
  readonly visible: Visible;
  readonly expressions: Expressions;
  readonly #findings: Finding[];

  constructor(app: App, visible: Visible, findings: Finding[]) {
    this.app = app;
    this.visible = visible;
    this.expressions = new Expressions(app.parser(), findings);
    this.#findings = findings;
  }

  note({ start, end }: Span, cause: string | undefined): void {
    if (cause) this.#findings.push({ start, end, cause });
  }

  add(
    parsed: Parsed | undefined,
    scope: Scope,
    traits: Partial<Binding> = {},
  ): Binding | undefined {
    const binding = parsed && { ...parsed, scope, ...traits };
    if (binding) this.template.bindings.push(binding);
    return binding;
  }

  link({ start, end }: Span, resource: Resource | undefined, member?: string): void {
    if (resource?.source) this.template.links.push({ start, end, source: resource.source, member });
  }

  interpolate(text: Excerpt, scope: Scope): void {
    for (const parsed of this.expressions.interpolated(text)) this.add(parsed, scope);
  }

  parse(attribute: Attribute): Parsed | undefined {
    const { value, target, command } = attribute;
    if (value.text.trim() || !this.app.dialect.hasShorthand) return this.expressions.parse(value);
    const isImplied = command !== 'listens' && command !== 'refers' && /^[a-z][\w-]*$/.test(target);
    const span = { start: attribute.start, end: attribute.start + target.length };
    return isImplied
      ? this.expressions.parse(impliedExpression(propertyName(target), span))
      : undefined;
  }

  /** For a `ref` and the like, which declare a bare name, and assign to anything else. */
  assign(parsed: Parsed | undefined, scope: Scope, home: Scope, origin: Origin): void {
    const { expression } = parsed ?? {};
    if (expression?.kind === 'name')
      declare(this.template, home, { ...expression.word, origin, isMember: true });
    else this.add(parsed, scope, { writes: true });
  }
}
