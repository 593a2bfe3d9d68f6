// Works out what a configuration script gives, from its syntax alone. Nothing in it is run: no package
// is loaded, and the only functions are the script's own and a few harmless stubs.
import { posix } from 'node:path';
import type { AnyNode, Pattern } from 'acorn';
import type { FunctionNode, NodeOf } from '../../../kit/core/read/nodes.ts';
import { isPrimitive, rootPath } from '../app/code.ts';
import { isTable } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { movedCall } from './moved-call.ts';
import * as operations from './operations.ts';
import { Scope, Script } from './script.ts';
import type { Reading } from './script.ts';
import { run } from './statements.ts';
import type { Evaluator } from './statements.ts';
import { globalsOf, methodOf, modulesOf, packageVersion } from './stubs.ts';
import {
  Expression,
  Foreign,
  PartlyKnown,
  addUnknownEntries,
  assign,
  cannotTell,
  inProject,
  isKnownObject,
  isOpaque,
  notePlace,
} from './values.ts';

/** What a script exports. `given` are its globals, and `source` stands in for its text. */
export function evaluateFile(
  path: string,
  reading: Reading,
  given: Table = {},
  source?: string,
): unknown {
  return new Evaluation(new Script(path, reading, source), given).runAll();
}

export class Evaluation implements Evaluator {
  readonly script: Script;
  readonly module: { exports: unknown } = { exports: {} };
  readonly topScope = new Scope();
  readonly #reading: Reading;

  constructor(script: Script, given: Table = {}) {
    this.script = script;
    this.#reading = script.reading;
    const { module } = this;
    const __dirname = posix.join(rootPath, posix.dirname(script.path));
    const globals = { ...globalsOf(script.reading), ...given, module, __dirname };
    for (const [name, value] of Object.entries({ ...globals, exports: module.exports }))
      this.topScope.names.set(name, value);
  }

  runAll(): unknown {
    run(this, this.script.syntax.body, this.topScope);
    return this.module.exports;
  }

  load = (request: unknown, node: AnyNode): unknown => {
    const { app, loaded } = this.#reading;
    if (typeof request !== 'string') return this.script.unknown(node);
    const name = request.replace(/^node:|^.*!/, '');
    const own =
      inProject(name) ?? (name.startsWith('.') && posix.join(this.script.path, '..', name));
    if (!own) {
      const modules = modulesOf(this.#reading);
      if (name === 'dotenv/config')
        return this.#call(this.member(modules.dotenv, 'config', node), [], node);
      return Object.hasOwn(modules, name)
        ? modules[name]
        : new Foreign(name, this.script.placeOf(node));
    }
    const file = ['', '.js', '.json', '.ts', '/index.js']
      .map((ending) => own + ending)
      .find((each) => app.has(each));
    if (!file) return this.script.unknown(node);
    if (!/\.([cm]?[jt]s|json)$/.test(file)) return app.text(file);
    if (!loaded.has(file)) {
      loaded.set(file, this.script.unknown(node));
      const value = file.endsWith('.json') ? app.anyJson(file) : evaluateFile(file, this.#reading);
      // It changes with each release, so a copy would go stale.
      if (file === 'package.json' && isTable(value)) value.version = packageVersion(value.version);
      loaded.set(file, value);
    }
    return loaded.get(file);
  };

  member = (object: unknown, given: unknown, node: AnyNode): unknown => {
    const key = this.script.settled(node, given);
    return this.#told(isPrimitive(key) ? this.#read(object, String(key), node) : cannotTell, node);
  };

  #read(object: unknown, key: string, node: AnyNode): unknown {
    if (object instanceof Expression) return operations.memberOf(object, key);
    if (object instanceof Foreign && !object.args)
      return key === 'default'
        ? object
        : new Foreign(`${object.name}.${key}`, this.script.placeOf(node));
    if (object instanceof PartlyKnown) {
      if (object.known === this.#reading.variables && key === 'NODE_ENV' && !(key in object.known))
        return this.#usualNodeEnv(node);
      return Object.hasOwn(object.known, key) ? object.known[key] : object.other(key);
    }
    if (isOpaque(object)) return cannotTell;
    if (object == null) return undefined;
    if (
      Object.hasOwn(Object(object), key) &&
      (typeof object !== 'function' || /^(merge|smart)$/.test(key))
    )
      return Object(object)[key];
    if (isTable(object))
      return key in object || Object.keys(object).some((each) => each.startsWith('...'))
        ? cannotTell
        : undefined;
    // As `env.production` is, where `env` is a word.
    if (typeof object !== 'function' && !(key in Object(object))) return undefined;
    return methodOf(this.#reading, object, key);
  }

  #usualNodeEnv(node: AnyNode): string {
    if (this.#reading.launch.environment === 'dev') return 'development';
    this.script.note(
      node,
      "is set by none of the app's scripts. A production build was read with 'production'. Check what depended on it.",
    );
    return 'production';
  }

  #told(value: unknown, node: AnyNode): unknown {
    return value === cannotTell ? this.script.unknown(node) : value;
  }

  bind = (pattern: Pattern, value: unknown, scope: Scope, owner = scope): void => {
    const bind = (inner: Pattern, part: unknown): void => this.bind(inner, part, scope, owner);
    if (pattern.type === 'Identifier') this.#set(owner, pattern.name, value);
    else if (pattern.type === 'AssignmentPattern') {
      const fallback = (): unknown => this.valueOf(pattern.right, scope);
      const usual = value instanceof Expression && fallback();
      if (!(value instanceof Expression))
        bind(pattern.left, value === undefined ? fallback() : value);
      else if (operations.isOperand(usual))
        bind(pattern.left, operations.logical('??', value, usual));
      else bind(pattern.left, this.script.unknown(pattern));
    } else if (pattern.type === 'RestElement') bind(pattern.argument, this.script.unknown(pattern));
    else if (pattern.type === 'ArrayPattern') {
      for (const [index, each] of pattern.elements.entries())
        if (each) bind(each, this.member(value, index, each));
    } else if (pattern.type === 'ObjectPattern') {
      for (const each of pattern.properties)
        if (each.type === 'RestElement') bind(each, undefined);
        else
          bind(each.value, this.member(value, this.#keyOf(each.key, each.computed, scope), each));
    }
  };

  #set(owner: Scope, name: string, value: unknown): void {
    const { doubt } = this.#reading;
    owner.names.set(name, doubt && doubt !== owner.doubt ? doubt : value);
  }

  #keyOf(key: AnyNode, isComputed: boolean, scope: Scope): unknown {
    return !isComputed && key.type === 'Identifier' ? key.name : this.valueOf(key, scope);
  }

  #closure(node: FunctionNode, outer: Scope): unknown {
    return (...args: unknown[]): unknown => {
      const scope = new Scope(outer, this.#reading.doubt, true);
      for (const [index, parameter] of node.params.entries())
        if (parameter.type === 'RestElement')
          this.bind(parameter.argument, args.slice(index), scope);
        else this.bind(parameter, args[index], scope);
      return node.body.type === 'BlockStatement'
        ? run(this, node.body.body, scope)?.value
        : this.valueOf(node.body, scope);
    };
  }

  #listed(nodes: (AnyNode | null)[], scope: Scope): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type !== 'SpreadElement') return [node && this.valueOf(node, scope)];
      const value = this.valueOf(node.argument, scope);
      return Array.isArray(value)
        ? value
        : [value instanceof Foreign ? value : this.script.unknown(node.argument)];
    });
  }

  valueOf = (node: AnyNode, scope: Scope): unknown =>
    this.#told(
      this.script.step(node, () => this.#workOut(node, scope)),
      node,
    );

  #workOut(node: AnyNode, scope: Scope): unknown {
    const of = (inner: AnyNode): unknown => this.valueOf(inner, scope);
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier': {
        const { names } = scope.ownerOf(node.name);
        return names.has(node.name) ? names.get(node.name) : cannotTell;
      }
      case 'TemplateLiteral':
        return operations.joined(
          node.quasis.flatMap(({ value, tail }, index) =>
            tail ? [value.cooked] : [value.cooked, of(node.expressions[index]!)],
          ),
        );
      case 'ArrayExpression':
        return this.#listed(node.elements, scope);
      case 'ObjectExpression':
        return this.#table(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#closure(node, scope);
      case 'AwaitExpression':
        return of(node.argument);
      case 'SequenceExpression':
        return node.expressions.map(of).at(-1);
      case 'MemberExpression':
        return this.member(of(node.object), this.#keyOf(node.property, node.computed, scope), node);
      case 'ConditionalExpression':
        return this.#choose(node, scope);
      case 'LogicalExpression':
        return this.#either(node, scope);
      case 'UnaryExpression': {
        const { operator, argument } = node;
        if (operator === 'delete') return this.#assign(argument, undefined, scope);
        return operations.unary(operator, of(argument));
      }
      case 'BinaryExpression':
        return operations.binary(node.operator, of(node.left), of(node.right));
      case 'UpdateExpression':
        return this.#assign(node.argument, this.script.unknown(node), scope);
      case 'AssignmentExpression': {
        const { operator, left, right } = node;
        const value =
          operator === '='
            ? of(right)
            : operations.binary(operator.slice(0, -1), of(left), of(right));
        return this.#assign(left, this.#told(value, node), scope);
      }
      case 'CallExpression':
      case 'NewExpression': {
        const args = this.#listed(node.arguments, scope);
        if (this.script.syntax.isGlobal(node.callee, 'require')) return this.load(args[0], node);
        const callee = of(node.callee);
        return movedCall(this.script, node, args, () => this.#call(callee, args, node));
      }
      default:
        // An optional chain, or one of TypeScript's assertions.
        return /^(Chain|TS)/.test(node.type) && 'expression' in node
          ? of(node.expression as AnyNode)
          : cannotTell;
    }
  }

  #table(node: NodeOf<'ObjectExpression'>, scope: Scope): Table {
    const table: Table = {};
    for (const each of node.properties) {
      if (each.type === 'SpreadElement') {
        const value = this.script.settled(each.argument, this.valueOf(each.argument, scope));
        if (isTable(value)) assign(table, value);
        else if (!isPrimitive(value)) addUnknownEntries(table, this.script.unknown(each.argument));
        continue;
      }
      const key = this.#keyOf(each.key, each.computed, scope);
      this.#put(table, key, this.valueOf(each.value, scope), each);
    }
    return table;
  }

  #put(table: Table, key: unknown, value: unknown, node: AnyNode): void {
    if (!isPrimitive(key)) return addUnknownEntries(table, this.script.unknown(node));
    if (key === '__proto__') return;
    table[String(key)] = value;
    notePlace(table, String(key), this.script.placeOf(node));
  }

  #assign(target: AnyNode, value: unknown, scope: Scope): unknown {
    if (target.type === 'Identifier') this.#set(scope.ownerOf(target.name), target.name, value);
    else if (target.type === 'MemberExpression') {
      const object = this.valueOf(target.object, scope);
      const key = this.#keyOf(target.property, target.computed, scope);
      const table = object instanceof PartlyKnown ? object.known : object;
      const certain = this.#reading.doubt ?? value;
      if (isTable(table)) this.#put(table, key, certain, target);
      else if (Array.isArray(table) && typeof key === 'number' && key <= table.length)
        table[key] = certain;
      else if (typeof table !== 'function')
        this.script.note(target, 'could not be followed. Carry over by hand what it set.');
    } else this.bind(target as Pattern, value, scope);
    return value;
  }

  /** The value of what may or may not be reached. */
  #perhaps(reason: AnyNode, node: AnyNode, scope: Scope): unknown {
    return this.script.doubting(reason, () => this.valueOf(node, scope));
  }

  #choose({ test, consequent, alternate }: NodeOf<'ConditionalExpression'>, scope: Scope): unknown {
    const value = this.valueOf(test, scope);
    if (isOpaque(value) && !isKnownObject(value)) {
      const [yes, no] = [consequent, alternate].map((each) => this.#perhaps(test, each, scope));
      if (value instanceof Expression && operations.isOperand(yes) && operations.isOperand(no))
        return operations.conditional(value, yes, no);
    }
    const isTrue = this.script.isTrue(test, value);
    return isTrue === undefined ? cannotTell : this.valueOf(isTrue ? consequent : alternate, scope);
  }

  #either({ operator, left, right }: NodeOf<'LogicalExpression'>, scope: Scope): unknown {
    const given = this.valueOf(left, scope);
    if (isOpaque(given) && !isKnownObject(given)) {
      const other = this.#perhaps(left, right, scope);
      if (given instanceof Expression && operations.isOperand(other))
        return operations.logical(operator, given, other);
    }
    const value = this.script.settled(left, given);
    if (isOpaque(value) && !isKnownObject(value)) return cannotTell;
    return operations.isSettledBy(operator, value) ? value : this.valueOf(right, scope);
  }

  #call(callee: unknown, args: unknown[], node: AnyNode): unknown {
    const result: unknown =
      callee instanceof Expression
        ? operations.callOf(callee, args, node.type === 'NewExpression')
        : typeof callee === 'function'
          ? callee(...args)
          : cannotTell;
    if (result !== cannotTell) return result;
    // Whoever got these functions may have called them.
    const unknown = this.script.unknown(node);
    const { followed } = this.#reading;
    for (const each of args) {
      if (typeof each !== 'function' || followed.has(each)) continue;
      followed.add(each);
      this.script.doubting(node, () => each(unknown, unknown, unknown));
      followed.delete(each);
    }
    return callee instanceof Foreign
      ? new Foreign(callee.name, unknown.place, args, node.type === 'NewExpression')
      : unknown;
  }
}
