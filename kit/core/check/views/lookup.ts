// What a bare name in an expression stands for.
import { didYouMean } from '../../project/suggest.ts';
import { partsOf } from '../../read/expression.ts';
import type { Expression } from '../../read/expression.ts';
import type { App } from '../app/app.ts';
import type { Context } from '../app/owners.ts';
import { scopesFrom } from './scope.ts';
import type { Binding, Local, Scope, Template } from './scope.ts';

/** Each has the `with` bindings that come first, the nearest first. */
export type Found = { contexts: Binding[] } & (
  | { kind: 'local'; local: Local }
  | { kind: 'typed'; type: string }
  /** A member of the view-model. With `mayBeMissing`, it exists even if the type lacks it. */
  | { kind: 'member'; mayBeMissing: boolean }
  | { kind: 'mistake'; cause: string }
);

/** Past this many `with`, a name is not followed. */
const mostContexts = 8;

/** Aurelia makes a property when a view first assigns to it. Used only once, it is more likely a slip. */
function madeByView({ bindings }: Template): Set<string> {
  const counts = new Map<string, number>();
  const written = new Set<string>();
  function visit(expression: Expression, isWritten: boolean): void {
    if (expression.kind === 'name' || expression.kind === 'member') {
      const key = `${expression.kind} ${expression.word.name}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if (isWritten) written.add(key);
    }
    const passesOn = expression.kind === 'converter' || expression.kind === 'behavior';
    partsOf(expression).forEach((part, index) =>
      visit(part, index === 0 && (expression.kind === 'assignment' || (isWritten && passesOn))),
    );
  }
  for (const { expression, writes = false } of bindings) visit(expression, writes);
  return new Set([...written].filter((key) => counts.get(key)! > 1));
}

export class Lookup {
  readonly #app: App;
  readonly #template: Template;
  readonly #context: Context;
  readonly #made: Set<string>;

  constructor(app: App, template: Template, context: Context) {
    this.#app = app;
    this.#template = template;
    this.#context = context;
    this.#made = madeByView(template);
  }

  isMadeByView(kind: 'name' | 'member', name: string): boolean {
    return this.#made.has(`${kind} ${name}`);
  }

  /** Nothing, beyond the view's own scopes. */
  ancestorOf(scope: Scope, steps: number): Scope | undefined {
    let found: Scope | undefined = scope;
    for (let step = 0; found && step < steps; step++) found = found.parent;
    return steps === Infinity ? this.#template.root : found;
  }

  find(name: string, ancestor: number, from: Scope): Found {
    const { loopNames } = this.#app.dialect;
    const { root, hasUnknownScopes } = this.#template;
    const unknown: Found = { kind: 'typed', type: 'any', contexts: [] };
    const start = this.ancestorOf(from, ancestor);
    if (!start || (ancestor > 0 && hasUnknownScopes && start !== root)) return unknown;
    const contexts: Binding[] = [];
    let isOpen = false;
    for (const scope of scopesFrom(start)) {
      const local = scope.locals.get(name);
      if (local) return { kind: 'local', local, contexts };
      if (scope.isLoop && Object.hasOwn(loopNames, name))
        return { kind: 'typed', type: loopNames[name], contexts: [] };
      // With `$parent`, Aurelia looks no further.
      if (
        ancestor > 0 &&
        scope.isLoop &&
        !scope.isOpen &&
        !root.locals.has(name) &&
        !this.isMadeByView('name', name)
      )
        return {
          kind: 'mistake',
          contexts,
          cause: `Here $parent is the scope of a loop, which has no "${name}".${didYouMean(name, scope.locals.keys()) || ' Leave $parent out, or add one for each loop around.'}`,
        };
      if (scope.context && contexts.push(scope.context) > mostContexts) return unknown;
      isOpen ||= scope.isOpen === true;
    }
    if (
      ancestor > 0 &&
      hasUnknownScopes &&
      [...scopesFrom(from)].some(
        (scope) => scope.locals.has(name) || scope.context || (scope.isLoop && name in loopNames),
      )
    )
      return unknown;
    if (isOpen) return unknown;
    const mayBeMissing = this.#mayBeMissing(name);
    const isBare = this.#context.owners.length === 0 && contexts.length === 0;
    const slip =
      name.startsWith('$') &&
      [...scopesFrom(start)].some(({ isLoop }) => isLoop) &&
      didYouMean(name, Object.keys(loopNames));
    if (slip && !this.isMadeByView('name', name))
      return { kind: 'mistake', contexts, cause: `A loop has no "${name}".${slip}` };
    if (isBare && !mayBeMissing && !this.#isAdded(name))
      return {
        kind: 'mistake',
        contexts,
        cause: `This element has no bindable "${name}".${didYouMean(name, this.namesInReach(from))}`,
      };
    return { kind: 'member', contexts, mayBeMissing: mayBeMissing || this.#isAdded(name) };
  }

  #mayBeMissing(name: string): boolean {
    const { isOpen, isGuest, names } = this.#context;
    const isSpecial =
      name.startsWith('$') && !(name in this.#app.dialect.loopNames) && name !== '$event';
    const isHosts = isGuest && this.#isHosts(name);
    return (
      isOpen || isSpecial || isHosts || names.includes(name) || this.isMadeByView('name', name)
    );
  }

  #isHosts(name: string): boolean {
    const { names } = this.#app.owners.hosts();
    return names.has(name) || (names.size > 0 && name in this.#app.dialect.loopNames);
  }

  /** By a hook of the app's, for every view. */
  #isAdded(name: string): boolean {
    return this.#app.resources.addsMember(name);
  }

  namesInReach(from: Scope): string[] {
    return [
      ...[...scopesFrom(from)].flatMap(({ locals }) => [...locals.keys()].slice(0, 1000)),
      ...this.#context.names,
    ];
  }
}
