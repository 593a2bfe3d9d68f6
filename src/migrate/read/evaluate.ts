// Works out what a configuration script gives, from its syntax alone. Nothing in it is run: no package
// is loaded, and the only functions are the script's own and a few harmless stubs.
import { posix } from 'node:path';
import { parse } from 'acorn';
import type { AnyNode, Function as FunctionNode, Pattern } from 'acorn';
import { reasonOf } from '../../shared/refusal.ts';
import type { Loose, OldApp } from './old-app.ts';
import { stubs } from './stubs.ts';
import { Foreign, Unknown, Variable, assign, isTable, notePlace, rootPath } from './values.ts';

type Scope = Record<string, unknown>;

export interface Reading {
  app: OldApp;
  isProduction: boolean;
  /** Bounds the work, since a script may recurse. */
  steps: number;
}

const operators: Record<string, (left: Loose, right: Loose) => unknown> = {
  '+': (left, right) => left + right,
  '===': (left, right) => left === right,
  '==': (left, right) => left === right || (left ?? null) === (right ?? null),
  '!==': (left, right) => left !== right,
  '!=': (left, right) => left !== right && (left ?? null) !== (right ?? null),
};

const isOpaque = (value: unknown): boolean => value instanceof Unknown || value instanceof Foreign;

/** What a script exports. `given` are its globals, and `source` stands in for its text. */
export function evaluateFile(
  path: string,
  reading: Reading,
  given: Scope = {},
  source = reading.app.config(path),
): unknown {
  const { app } = reading;
  const { globals, methods, modules } = stubs(reading.isProduction);
  const placeOf = (node: AnyNode): string => `${path}:${node.loc!.start.line}`;
  const unknown = (node: AnyNode): Unknown =>
    new Unknown(placeOf(node), source.slice(node.start, node.end));

  function load(request: unknown, node: AnyNode): unknown {
    if (typeof request !== 'string') return unknown(node);
    const name = request.replace(/^node:|^.*!/, '');
    if (!name.startsWith('.'))
      return Object.hasOwn(modules, name) ? modules[name] : new Foreign(name, placeOf(node));
    const file = ['', '.js', '.json']
      .map((ending) => posix.join(posix.dirname(path), name + ending))
      .find((each) => app.has(each));
    if (!file) return unknown(node);
    if (file.endsWith('.json')) return app.json(file);
    return /\.[cm]?js$/.test(file) ? evaluateFile(file, reading) : app.text(file);
  }

  function isTrue(node: AnyNode, value: unknown): boolean {
    if (value instanceof Unknown || value instanceof Variable)
      app.leave(
        placeOf(node),
        `\`${unknown(node).source}\` is not known without running the file, and was taken as false. Check what depended on it.`,
      );
    return value instanceof Variable
      ? Boolean(value.fallback)
      : !(value instanceof Unknown) && Boolean(value);
  }

  function member(object: Loose, key: unknown, node: AnyNode): unknown {
    if (object instanceof Foreign && !object.args)
      return key === 'default' ? object : new Foreign(`${object.name}.${key}`, placeOf(node));
    if (object === undefined || object === null) return undefined;
    if (isOpaque(object) || object instanceof Variable || isOpaque(key)) return unknown(node);
    if (typeof object === 'function' && key !== 'resolve') return object;
    if (Object.hasOwn(Object(object), String(key))) return object[String(key)];
    if (object === Object(globals.process).env) return new Variable(`process.env.${key}`);
    return methods(object, String(key)) ?? (isTable(object) ? undefined : unknown(node));
  }

  function bind(pattern: Pattern, value: unknown, scope: Scope): void {
    if (pattern.type === 'Identifier') scope[pattern.name] = value;
    else if (pattern.type === 'AssignmentPattern')
      bind(pattern.left, value === undefined ? of(pattern.right, scope) : value, scope);
    else if (pattern.type === 'ObjectPattern') {
      for (const each of pattern.properties)
        if (each.type === 'Property')
          bind(
            each.value,
            member(value, keyOf(each.key, each.computed, scope), each as AnyNode),
            scope,
          );
    }
  }

  const keyOf = (key: AnyNode, isComputed: boolean, scope: Scope): unknown =>
    !isComputed && key.type === 'Identifier' ? key.name : of(key, scope);

  let depth = 0;
  const closure = (node: FunctionNode, outer: Scope): unknown =>
    Object.assign(
      (...args: unknown[]) => {
        const scope: Scope = Object.create(outer);
        for (const [index, parameter] of node.params.entries())
          bind(
            parameter.type === 'RestElement' ? parameter.argument : parameter,
            parameter.type === 'RestElement' ? args.slice(index) : args[index],
            scope,
          );
        depth++;
        const value =
          node.body.type === 'BlockStatement'
            ? run(node.body.body, scope)?.value
            : of(node.body, scope);
        depth--;
        return value;
      },
      { place: placeOf(node as AnyNode) },
    );

  const listed = (nodes: (AnyNode | null)[], scope: Scope): unknown[] =>
    nodes.flatMap((node) =>
      node?.type === 'SpreadElement'
        ? [of(node.argument, scope)].flat()
        : [node && of(node, scope)],
    );

  function of(node: AnyNode, scope: Scope): Loose {
    if (++reading.steps > 200_000 || depth > 300)
      app.damaged(placeOf(node), 'it does not come to an end');
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier':
        return node.name in scope
          ? scope[node.name]
          : node.name === 'undefined'
            ? undefined
            : unknown(node);
      case 'TemplateLiteral': {
        const parts = node.expressions.map((each) => of(each, scope));
        if (parts.some((part) => typeof part === 'object' && part !== null)) return unknown(node);
        return node.quasis
          .map(({ value, tail }, index) => value.cooked + (tail ? '' : String(parts[index])))
          .join('');
      }
      case 'ArrayExpression':
        return listed(node.elements, scope);
      case 'ObjectExpression': {
        const table: Scope = {};
        for (const each of node.properties) {
          const value = of(each.type === 'Property' ? each.value : each.argument, scope);
          const key =
            each.type === 'Property'
              ? String(keyOf(each.key, each.computed, scope))
              : `...${unknown(each.argument).source}`;
          if (each.type === 'SpreadElement' && !isOpaque(value))
            assign(table, isTable(value) ? value : {});
          else if (key !== '__proto__') {
            table[key] = value;
            notePlace(table, key, placeOf(each as AnyNode));
          }
        }
        return table;
      }
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return closure(node, scope);
      case 'ChainExpression':
        return of(node.expression, scope);
      case 'AwaitExpression':
        return of(node.argument, scope);
      case 'MemberExpression':
        return member(of(node.object, scope), keyOf(node.property, node.computed, scope), node);
      case 'ConditionalExpression':
        return of(
          isTrue(node.test, of(node.test, scope)) ? node.consequent : node.alternate,
          scope,
        );
      case 'LogicalExpression': {
        const left = of(node.left, scope);
        if (left instanceof Variable && node.operator !== '&&') {
          const right = of(node.right, scope);
          return new Variable(
            `${left.code} ${node.operator} ${right instanceof Variable ? right.code : JSON.stringify(right)}`,
            right,
          );
        }
        if (left instanceof Unknown) return unknown(node);
        const isSettled =
          node.operator === '??'
            ? left !== undefined && left !== null
            : isTrue(node.left, left) === (node.operator === '||');
        return isSettled ? (left instanceof Variable ? false : left) : of(node.right, scope);
      }
      case 'UnaryExpression': {
        const value = of(node.argument, scope);
        if (node.operator === '!') return !isTrue(node.argument, value);
        return node.operator === '-' && typeof value === 'number' ? -value : unknown(node);
      }
      case 'BinaryExpression': {
        const sides = [of(node.left, scope), of(node.right, scope)];
        const isKnown = !sides.some((side) => isOpaque(side) || side instanceof Variable);
        return isKnown && operators[node.operator]
          ? operators[node.operator]!(sides[0], sides[1])
          : unknown(node);
      }
      case 'AssignmentExpression': {
        const value = node.operator === '=' ? of(node.right, scope) : unknown(node);
        if (node.left.type === 'Identifier') {
          let owner = scope;
          while (Object.getPrototypeOf(owner) && !Object.hasOwn(owner, node.left.name))
            owner = Object.getPrototypeOf(owner);
          owner[node.left.name] = value;
        } else if (node.left.type === 'MemberExpression') {
          const [object, key] = [
            of(node.left.object, scope),
            String(keyOf(node.left.property, node.left.computed, scope)),
          ];
          if (isTable(object) && key !== '__proto__') {
            object[key] = value;
            notePlace(object, key, placeOf(node));
          }
        }
        return value;
      }
      case 'CallExpression':
      case 'NewExpression': {
        const args = listed(node.arguments, scope);
        if (node.callee.type === 'Identifier' && node.callee.name === 'require')
          return load(args[0], node);
        const callee = of(node.callee, scope);
        if (callee instanceof Foreign) return new Foreign(callee.name, placeOf(node), args);
        // A stub answers with the class itself when it cannot tell.
        const result = typeof callee === 'function' ? callee(...args) : Unknown;
        return result === Unknown ? unknown(node) : result;
      }
      default:
        return unknown(node);
    }
  }

  /** Gives the value, once a statement returns one. */
  function run(statements: AnyNode[], scope: Scope): { value: unknown } | undefined {
    for (const node of statements)
      if (node.type === 'FunctionDeclaration' && node.id)
        scope[node.id.name] = closure(node, scope);
    for (const node of statements) {
      if (node.type === 'ReturnStatement')
        return { value: node.argument && of(node.argument, scope) };
      if (node.type === 'ExpressionStatement') of(node.expression, scope);
      else if (node.type === 'VariableDeclaration')
        for (const { id, init } of node.declarations)
          bind(id, init ? of(init, scope) : undefined, scope);
      else if (node.type === 'ExportDefaultDeclaration')
        module.exports =
          node.declaration.type === 'FunctionDeclaration'
            ? closure(node.declaration, scope)
            : of(node.declaration, scope);
      else if (node.type === 'ImportDeclaration') {
        const loaded = load(node.source.value, node);
        for (const each of node.specifiers)
          scope[each.local.name] =
            each.type === 'ImportSpecifier'
              ? member(loaded, keyOf(each.imported, false, scope), node)
              : loaded;
      } else if (node.type === 'BlockStatement' || node.type === 'IfStatement') {
        const branch =
          node.type === 'IfStatement' &&
          (isTrue(node.test, of(node.test, scope)) ? node.consequent : node.alternate);
        const result = run(
          node.type === 'BlockStatement' ? node.body : branch ? [branch] : [],
          scope,
        );
        if (result) return result;
      } else if (!/^(Empty|FunctionDecl)/.test(node.type)) {
        app.leave(
          placeOf(node),
          `\`${unknown(node).source}\` cannot be followed without running the file. Carry over by hand what it did.`,
        );
      }
    }
    return undefined;
  }

  const exports = {};
  const module: { exports: unknown } = { exports };
  const scope: Scope = Object.assign(Object.create(null), globals, given, {
    module,
    exports,
    __dirname: posix.join(rootPath, posix.dirname(path)),
  });
  run(statementsOf(source, path, app), scope);
  return module.exports;
}

function statementsOf(source: string, path: string, app: OldApp): AnyNode[] {
  try {
    const sourceType = /^(import|export)\s/m.test(source) ? 'module' : 'script';
    return parse(source, {
      ecmaVersion: 'latest',
      sourceType,
      locations: true,
      allowReturnOutsideFunction: true,
    }).body;
  } catch (error) {
    return app.damaged(
      `${path}:${Object(error).loc?.line}`,
      reasonOf(error).replace(/ \(\d+:\d+\)$/, ''),
    );
  }
}
