// Writes an expression as TypeScript, a statement for each step.
import type { Expression, Word } from '../../read/expression.ts';
import type { Span } from '../../read/nodes.ts';
import type { Finding } from '../../read/view-tree.ts';
import type { App } from '../app/app.ts';
import { remembered } from '../app/modules.ts';
import type { Context } from '../app/owners.ts';
import { any } from './code.ts';
import type { Code } from './code.ts';
import { Lookup } from './lookup.ts';
import { childOf } from './scope.ts';
import type { Binding, Local, Scope, Template } from './scope.ts';
import type { Visible } from './visible.ts';

const quote = JSON.stringify;

type Of<Kind> = Expression & { kind: Kind };

/** Where an expression stands. */
interface Place {
  binding: Binding;
  scope: Scope;
}

export interface Surroundings {
  app: App;
  visible: Visible;
  context: Context;
  code: Code;
  findings: Finding[];
}

export class ExpressionWriter {
  readonly #around: Surroundings;
  readonly #template: Template;
  readonly #code: Code;
  readonly #lookup: Lookup;
  /** The members that need no check. An editor may hold a later text of the view-model than the one that was read. */
  readonly #declared: Set<string>;
  readonly model: string;
  /** The function that gives a binding's or a local's value. */
  readonly functionOf = remembered<Binding | Local, string>(() => this.#code.fresh('f'));

  constructor(around: Surroundings, template: Template) {
    this.#around = around;
    this.#template = template;
    this.#code = around.code;
    const { owners, members } = around.context;
    this.#declared = new Set(
      owners.length > 1 || around.code.destination.isForEditor ? [] : members,
    );
    this.#lookup = new Lookup(around.app, template, around.context);
    this.model = around.code.instanceOf(around.context.owners);
  }

  fit(target: string, value: string, expression: Expression, lead: string): void {
    // A literal's parts cannot be given the types that they would take from their place.
    const isLiteral =
      expression.kind === 'object' ||
      (expression.kind === 'array' && expression.parts.some(({ kind }) => kind === 'object'));
    if (target === any || value === any || isLiteral) return;
    this.#code.check(`$.fit(${target}, ${value}).value = ${value}!`, expression, {
      kind: 'type',
      lead,
    });
    this.#code.write(';\n');
  }

  /** Writes the statements that an expression takes, and gives the name of its value. */
  value(expression: Expression, place: Place): string {
    const code = this.#code;
    const valuesOf = (parts: Expression[]): string[] =>
      parts.map((part) => this.value(part, place));
    switch (expression.kind) {
      case 'name':
        return this.#name(expression, place);
      case 'this': {
        const scope = this.#lookup.ancestorOf(place.scope, expression.ancestor);
        const isSure =
          expression.ancestor === 0 ||
          expression.ancestor === Infinity ||
          !this.#template.hasUnknownScopes;
        if (!isSure || this.#around.context.isOpen) return any;
        return scope?.context
          ? code.keep(`${this.functionOf(scope.context)}()`)
          : scope === this.#template.root
            ? this.model
            : any;
      }
      case 'member':
        return this.#member(expression, place);
      case 'call':
        return this.#call(expression, place);
      case 'assignment': {
        const [target, value] = valuesOf([expression.target, expression.value]);
        const isLocal =
          expression.target.kind === 'name' &&
          this.#lookup.find(expression.target.word.name, expression.target.ancestor, place.scope)
            .kind === 'local';
        if (expression.operator === '=' && !isLocal)
          this.fit(target, value, expression.value, 'This cannot be assigned.');
        return value;
      }
      case 'arrow': {
        const name = code.fresh('t');
        code.write(`const ${name} = `);
        this.#arrow(expression, place);
        code.write(';\n');
        return name;
      }
      case 'converter':
      case 'behavior':
        return this.#filter(expression, place);
      case 'constant':
        return code.keep(
          expression.code.startsWith('"') ? `${expression.code} as const` : expression.code,
        );
      case 'keyed': {
        const [object, key] = valuesOf(expression.parts);
        return object === any ? any : code.keep(`${object}![${key}!]`);
      }
      case 'array':
        return code.keep(`[${valuesOf(expression.parts)}]`);
      case 'object':
        return code.keep(
          `{ ${valuesOf(expression.parts).map((value, index) => `${quote(expression.keys[index])}: ${value}`)} }`,
        );
      case 'conditional': {
        const [, yes, no] = valuesOf(expression.parts);
        return code.keep(`$.either(${yes}, ${no})`);
      }
      case 'operator': {
        const [left, right] = valuesOf(expression.parts);
        const { operator } = expression;
        if (right)
          return code.keep(
            /^(&&|\|\||\?\?)$/.test(operator)
              ? `$.either(${left}, ${right})`
              : `${left}! ${operator} ${right}!`,
          );
        return code.keep(
          operator === '!'
            ? '$.as<boolean>()'
            : operator === 'typeof'
              ? '$.as<string>()'
              : operator === 'void'
                ? any
                : '$.as<number>()',
        );
      }
      default:
        valuesOf(expression.parts);
        return expression.kind === 'template' ? code.keep('$.as<string>()') : any;
    }
  }

  #read(helper: 'own' | 'member', object: string, word: Word, nearby: () => string[]): string {
    const name = this.#code.fresh('t');
    this.#code.write(`const ${name} = $.${helper}(${object}, ${quote(word.name)}).`);
    this.#code.check(word.name, word, { kind: 'member', name: word.name, nearby });
    this.#code.write(';\n');
    return name;
  }

  #peek(object: string, { name }: Word): string {
    return this.#code.keep(`$.peek(${object}, ${quote(name)}, ${any})`);
  }

  #name({ word, ancestor }: Of<'name'>, { binding, scope }: Place, isCallee = false): string {
    const code = this.#code;
    if (word.name === '$event' && (binding.event || binding.isCalled)) {
      const { name, element } = binding.event ?? {};
      return !element || element.name.includes('-') ? any : code.keep(`$.event(${quote(name)})`);
    }
    const found = this.#lookup.find(word.name, ancestor, scope);
    // An element that calls back may add any name, and hide the view-model's.
    const mayBeGiven = binding.isCalled && !isCallee && found.kind !== 'local';
    if (found.kind === 'mistake' && !mayBeGiven)
      this.#around.findings.push({ start: word.start, end: word.end, cause: found.cause });
    if (found.kind === 'typed')
      return found.type === 'any' ? any : code.keep(`$.as<${found.type}>()`);
    if (found.kind === 'mistake') return any;

    let holder = found.kind === 'local' ? `${this.functionOf(found.local)}()` : this.model;
    if (found.kind === 'local' && found.local.origin.kind === 'parameter')
      return found.local.origin.code;
    if (found.contexts.length === 0) code.link(holder, word);
    if (mayBeGiven || (holder === any && found.contexts.length === 0)) return any;
    for (const context of found.contexts.toReversed())
      holder = `$.owner(${this.functionOf(context)}(), ${holder}, ${quote(word.name)})`;
    if (found.contexts.length > 0) code.link(holder, word);
    const isSure = found.kind === 'local' || this.#declared.has(word.name);
    if (isSure && found.contexts.length === 0) return code.keep(`${holder}.${word.name}`);
    if (found.kind === 'local' || found.mayBeMissing) return this.#peek(holder, word);
    return this.#read(found.contexts.length > 0 ? 'member' : 'own', holder, word, () =>
      this.#lookup.namesInReach(scope),
    );
  }

  #member({ object, word }: Of<'member'>, place: Place): string {
    const value = this.value(object, place);
    if (value === any) return any;
    const { event } = place.binding;
    const isOfEvent = event && object.kind === 'name' && object.word.name === '$event';
    // Handlers leave marks on events for each other.
    if (isOfEvent && /^(\w*[tT]arget|srcElement|detail|path|_.*)$/.test(word.name)) {
      // Events come up from other elements too, but not to these.
      const isOwn =
        /^(input|textarea)$/.test(event.element.name) && /^(target|currentTarget)$/.test(word.name);
      return isOwn ? this.#code.keep(`$.element(${quote(event.element.name)})`) : any;
    }
    this.#code.link(value, word);
    // Aurelia and its plugins add members of their own, such as `$controller`.
    return /^(\$|au$)/.test(word.name) || this.#lookup.isOptional('member', word.name)
      ? this.#peek(value, word)
      : this.#read('member', value, word, () => []);
  }

  #call({ callee, args }: Of<'call'>, place: Place): string {
    const value =
      callee.kind === 'name' ? this.#name(callee, place, true) : this.value(callee, place);
    const label = 'word' in callee ? `"${callee.word.name}"` : 'the function';
    if (value !== any) {
      const blanks = args.map(() => any);
      const span: Span = 'word' in callee ? callee.word : callee;
      this.#code.check(`$.callable(${[value, ...blanks]})(${blanks})`, span, {
        kind: 'type',
        lead: `${label} cannot be called like this.`,
      });
      this.#code.write(';\n');
    }
    return this.#apply(value, args, place, () => label);
  }

  /** `isLoose` says that the first argument may be any plain value. */
  #apply(
    callee: string,
    args: Expression[],
    place: Place,
    labelOf: (index: number) => string,
    isLoose = false,
  ): string {
    const code = this.#code;
    const values = args.map((each) =>
      each.kind === 'arrow' && callee !== any ? '' : this.value(each, place),
    );
    if (callee === any) return any;
    for (const [index, value] of values.entries())
      if (value) {
        const given = isLoose && index === 0 && value !== any ? `$.unlessPlain(${value})` : value;
        this.fit(
          `$.parameter(${callee}, ${index})`,
          given,
          args[index],
          `This does not fit ${labelOf(index)}.`,
        );
      }
    const name = code.fresh('t');
    code.write(`const ${name} = ${callee}!(`);
    for (const [index, each] of args.entries()) {
      // Only in its place does an arrow function get its parameters' types.
      if (each.kind === 'arrow') this.#arrow(each, place);
      else code.write(`${values[index]}!`);
      code.write(', ');
    }
    code.write(');\n');
    return name;
  }

  #arrow({ parameters, hasRest, body }: Of<'arrow'>, { binding, scope }: Place): void {
    const code = this.#code;
    const inner = childOf(scope);
    const names = parameters.map((word) => {
      const name = code.fresh('p');
      inner.locals.set(word.name, { ...word, origin: { kind: 'parameter', code: name } });
      return name;
    });
    code.write(
      `(${names.map((name, index) => (hasRest && index === names.length - 1 ? `...${name}` : name))}) => {\n`,
    );
    const result = this.value(body, { binding, scope: inner });
    code.write(`return ${result};\n}`);
  }

  #filter({ kind, input, word, args }: Of<'converter' | 'behavior'>, place: Place): string {
    const { visible, findings } = this.#around;
    const resource = visible.find(kind, word.name);
    const cause = resource ? undefined : visible.explain(kind, word.name);
    if (cause) findings.push({ start: word.start, end: word.end, cause });
    if (resource?.source) this.#code.linkTo(resource.source, undefined, word);
    if (kind === 'behavior') {
      const [value] = [input, ...args].map((part) => this.value(part, place));
      // Others may change the value, as one that waits for a stream does.
      return this.#around.app.dialect.behaviors.includes(word.name) ? value : any;
    }
    const instance =
      resource?.source && !resource.source.takesContext
        ? this.#code.instanceOf([resource.source])
        : any;
    const method = instance === any ? any : this.#peek(instance, { ...word, name: 'toView' });
    const labelOf = (index: number): string =>
      `the converter "${word.name}"${index > 0 ? ' as an argument' : ''}`;
    // Only views call a converter, so its types have met no caller. They count where it relies on them.
    return this.#apply(method, [input, ...args], place, labelOf, !resource?.source?.readsInput);
  }
}
