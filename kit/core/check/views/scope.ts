// The scopes of a view, and the expressions that are evaluated in them.
import type { Expression, Word } from '../../read/expression.ts';
import type { Span } from '../../read/nodes.ts';
import type { TreeElement } from '../../read/view-tree.ts';
import type { Bindable } from '../app/bindables.ts';
import type { ClassFacts } from '../app/classes.ts';

/** One expression, in its place. */
export interface Binding extends Span {
  expression: Expression;
  scope: Scope;
  /** Whether Aurelia may assign to it. */
  writes?: boolean;
  /** The bindable that gets or gives its value. */
  target?: { source: ClassFacts; bindable: Bindable; label: string };
  event?: { name: string; element: TreeElement };
  /** Whether the element that calls it adds names of its own. */
  isCalled?: boolean;
  /** Whether names get their types from it. */
  isSource?: boolean;
  isRepeated?: boolean;
  /** Whether it decides if something shows. */
  isCondition?: boolean;
}

/** Where a name that the view declares gets its type. */
export type Origin =
  | { kind: 'code'; code: string }
  /** An arrow function's. */
  | { kind: 'parameter'; code: string }
  | { kind: 'element'; element: TreeElement }
  | { kind: 'instance'; source: ClassFacts }
  /** `key` takes a part of the value, for a pattern. */
  | { kind: 'value' | 'item' | 'awaited'; binding: Binding; key?: string };

export const anything: Origin = { kind: 'code', code: '$.any' };

export interface Local extends Word {
  origin: Origin;
  /** Whether it is assigned to the view-model, which may declare it. */
  isMember?: boolean;
}

export interface Scope {
  parent?: Scope;
  locals: Map<string, Local>;
  /** What `with` gives it. */
  context?: Binding;
  /** What `promise` waits for in it. */
  promise?: Binding;
  /** Whether it may have names that cannot be known. */
  isOpen?: boolean;
  isLoop?: boolean;
}

/** One view, or one element that a view defines for itself. */
export interface Template {
  root: Scope;
  bindings: Binding[];
  locals: Local[];
  /** The tags and attributes that stand for one of the app's classes, or for a member of it. */
  links: (Span & { source: ClassFacts; member?: string })[];
  /** Where something unknown may have added a scope, so that `$parent` cannot be counted. */
  hasUnknownScopes: boolean;
}

export function childOf(parent: Scope | undefined, traits: Partial<Scope> = {}): Scope {
  return { parent, locals: new Map(), ...traits };
}

export function declare(template: Template, scope: Scope, local: Local): void {
  const earlier = scope.locals.get(local.name);
  if (!earlier) {
    scope.locals.set(local.name, local);
    template.locals.push(local);
  } else if (!isSameTag(earlier.origin, local.origin)) earlier.origin = anything;
}

function isSameTag(one: Origin, other: Origin): boolean {
  return (
    one.kind === 'element' && other.kind === 'element' && one.element.name === other.element.name
  );
}

/** The scope and those around it, the nearest first. */
export function* scopesFrom(start: Scope | undefined): Generator<Scope> {
  for (let scope = start; scope; scope = scope.parent) yield scope;
}
