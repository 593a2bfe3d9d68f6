// What a bare name in an expression stands for.
import { didYouMean } from '../../project/suggest.ts';
import type { App } from '../app/app.ts';
import type { Context } from '../app/owners.ts';
import { optionalNames } from './optional-names.ts';
import { scopesFrom } from './scope.ts';
import type { Binding, Local, Scope, Template } from './scope.ts';
import { mostSearches } from './visible.ts';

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

export class Lookup {
  readonly #app: App;
  readonly #template: Template;
  readonly #context: Context;
  readonly #optional: Set<string>;
  readonly #names: Set<string>;
  #searches = 0;

  constructor(app: App, template: Template, context: Context) {
    this.#app = app;
    this.#template = template;
    this.#context = context;
    this.#names = new Set(context.names);
    this.#optional = optionalNames(template, app.clues);
  }

  isOptional(kind: 'name' | 'member', name: string): boolean {
    return this.#optional.has(`${kind} ${name}`);
  }

  /** Nothing, beyond the view's own scopes. */
  ancestorOf(scope: Scope, steps: number): Scope | undefined {
    let found: Scope | undefined = scope;
    for (let step = 0; found && step < steps; step++) found = found.parent;
    return steps === Infinity ? this.#template.root : found;
  }

  find(name: string, ancestor: number, from: Scope): Found {
    const { loopNames, entryNames } = this.#app.dialect;
    const { root, hasUnknownScopes } = this.#template;
    const unknown: Found = { kind: 'typed', type: 'any', contexts: [] };
    const start = this.ancestorOf(from, ancestor);
    if (!start || (ancestor > 0 && hasUnknownScopes && start !== root)) return unknown;
    const contexts: Binding[] = [];
    let isOpen = false;
    let mayBeEntry = false;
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
        !this.isOptional('name', name)
      )
        return {
          kind: 'mistake',
          contexts,
          cause: `Here $parent is the scope of a loop, which has no "${name}".${didYouMean(name, scope.locals.keys()) || ' Leave $parent out, or add one for each loop around.'}`,
        };
      if (scope.context && contexts.push(scope.context) > mostContexts) return unknown;
      isOpen ||= scope.isOpen === true;
      mayBeEntry ||= scope.isLoop === true && entryNames.includes(name);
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
    const mayBeMissing = mayBeEntry || this.#mayBeMissing(name);
    const isBare = this.#context.owners.length === 0 && contexts.length === 0;
    const slip =
      name.startsWith('$') &&
      [...scopesFrom(start)].some(({ isLoop }) => isLoop) &&
      didYouMean(name, Object.keys(loopNames));
    if (slip && !this.isOptional('name', name))
      return { kind: 'mistake', contexts, cause: `A loop has no "${name}".${slip}` };
    if (isBare && !mayBeMissing && !this.#app.clues.isAddedToScopes(name))
      return {
        kind: 'mistake',
        contexts,
        cause: `This element has no bindable "${name}".${didYouMean(name, this.namesInReach(from))}`,
      };
    return {
      kind: 'member',
      contexts,
      mayBeMissing: mayBeMissing || this.#app.clues.isAddedToScopes(name),
    };
  }

  #mayBeMissing(name: string): boolean {
    const { isOpen, isGuest } = this.#context;
    const isSpecial =
      name.startsWith('$') && !(name in this.#app.dialect.loopNames) && name !== '$event';
    const isHosts = isGuest && this.#app.owners.hostsNames().has(name);
    return (
      isOpen ||
      isSpecial ||
      isHosts ||
      this.#names.has(name) ||
      this.#isAssigned(name) ||
      this.isOptional('name', name)
    );
  }

  #isAssigned(name: string): boolean {
    const { modules, clues } = this.#app;
    const { owners, members } = this.#context;
    if (members.includes(name)) return false;
    return owners.some((owner) =>
      modules.lineageOf(owner).classes.some(({ file }) => clues.assignedIn(file).has(name)),
    );
  }

  /** For a suggestion. */
  namesInReach(from: Scope): string[] {
    if (this.#searches++ >= mostSearches) return [];
    const locals = [...scopesFrom(from)].flatMap((scope) => [...scope.locals.keys()]);
    return [...locals, ...this.#context.names, ...this.#context.members];
  }
}
