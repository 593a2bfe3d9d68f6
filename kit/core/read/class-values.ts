import { parseExpressionAt, tokenizer } from 'acorn';
import type { AnyNode } from 'acorn';
import { findInterpolations } from './interpolations.ts';

/** How text is written: in the markup, in a string, or as the bare key of `{ key: on }` or of `{ key }`. */
export type Form = 'markup' | 'string' | 'key' | 'shorthand';

/** What is known, without running it, about the text that an attribute will hold. */
export type Value =
  | { kind: 'text'; text: string; start: number; form: Form }
  | { kind: 'sequence' | 'choice'; parts: Value[] }
  | { kind: 'unknown' };

const unknown: Value = { kind: 'unknown' };
const space: Value = { kind: 'text', text: ' ', start: 0, form: 'markup' };
const aureliaKeywords = new Set(['true', 'false', 'null', 'typeof', 'void', 'in', 'instanceof']);

export function interpolatedValue(source: string): Value {
  const parts: Value[] = [];
  let position = 0;
  const addText = (end: number): number =>
    parts.push({
      kind: 'text',
      text: source.slice(position, end),
      start: position,
      form: 'markup',
    });
  for (const { start, end } of findInterpolations(source)) {
    addText(start);
    parts.push(expressionValue(source.slice(start + 2, end - 1), start + 2));
    position = end;
  }
  addText(source.length);
  return { kind: 'sequence', parts };
}

/** With `takesCollections`, an array's items and an object's keys count as classes. */
export function expressionValue(source: string, offset: number, takesCollections = false): Value {
  try {
    const script = asJavaScript(source);
    if (!script) return unknown;
    const node = parseExpressionAt(script, 0, { ecmaVersion: 2022 });
    return takesCollections ? collectionValue(node, source, offset) : valueOf(node, script, offset);
  } catch {
    // Aurelia reports a broken expression, in its own terms.
    return unknown;
  }
}

/** Aurelia's syntax as JavaScript, with every position kept. Nothing, if a converter has the last word. */
function asJavaScript(source: string): string | undefined {
  let script = source.replace(/[\r\n]/g, ' ');
  for (const { type, start, end } of tokenizer(script, { ecmaVersion: 2022 })) {
    if (type.label === '|') return undefined;
    if (type.label === '&') return script.slice(0, start);
    const isProperty = script.slice(0, start).trimEnd().endsWith('.');
    if (type.keyword && !aureliaKeywords.has(type.keyword) && !isProperty) {
      script = script.slice(0, start) + '_'.repeat(end - start) + script.slice(end);
    }
  }
  return script;
}

function collectionValue(node: AnyNode | null, source: string, offset: number): Value {
  const of = (child: AnyNode | null): Value => collectionValue(child, source, offset);
  switch (node?.type) {
    case 'ArrayExpression':
      return { kind: 'choice', parts: node.elements.map(of) };
    case 'ObjectExpression': {
      const parts = node.properties.map((entry): Value => {
        if (entry.type !== 'Property' || entry.computed) return unknown;
        const { type, start, end } = entry.key;
        if (type !== 'Identifier') return of(entry.key);
        const form = entry.shorthand ? 'shorthand' : 'key';
        return { kind: 'text', text: source.slice(start, end), start: offset + start, form };
      });
      return { kind: 'choice', parts };
    }
    case 'ConditionalExpression':
      return { kind: 'choice', parts: [of(node.consequent), of(node.alternate)] };
    case 'LogicalExpression':
      return {
        kind: 'choice',
        parts: [node.operator === '&&' ? unknown : of(node.left), of(node.right)],
      };
    default:
      return valueOf(node, source, offset);
  }
}

function valueOf(node: AnyNode | null, script: string, offset: number): Value {
  const of = (child: AnyNode | null): Value => valueOf(child, script, offset);
  const text = (start: number, end: number): Value => ({
    kind: 'text',
    text: script.slice(start, end),
    start: offset + start,
    form: 'string',
  });

  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? text(node.start + 1, node.end - 1) : unknown;
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap(({ start, end, tail }, index) =>
        tail ? [text(start, end)] : [text(start, end), of(node.expressions[index])],
      );
      return { kind: 'sequence', parts };
    }
    case 'BinaryExpression':
      return node.operator === '+'
        ? { kind: 'sequence', parts: [of(node.left), of(node.right)] }
        : unknown;
    case 'ConditionalExpression':
      return { kind: 'choice', parts: [of(node.consequent), of(node.alternate)] };
    case 'LogicalExpression':
      return {
        kind: 'choice',
        parts: [node.operator === '&&' ? unknown : of(node.left), of(node.right)],
      };
    case 'MemberExpression': {
      // A table, as in {ok: 'green', bad: 'red'}[state].
      const { object } = node;
      if (object.type === 'ArrayExpression')
        return { kind: 'choice', parts: [unknown, ...object.elements.map(of)] };
      if (object.type !== 'ObjectExpression') return unknown;
      const parts = object.properties.map((entry) =>
        entry.type === 'Property' ? of(entry.value) : unknown,
      );
      return { kind: 'choice', parts: [unknown, ...parts] };
    }
    case 'CallExpression': {
      // A list, as in ['row', wide ? 'wide' : ''].join(' ').
      const { callee } = node;
      const isJoin = /^\s*\.\s*join\s*\(\s*(['"]) +\1\s*\)$/;
      if (callee.type !== 'MemberExpression' || callee.object.type !== 'ArrayExpression')
        return unknown;
      if (!isJoin.test(script.slice(callee.object.end, node.end))) return unknown;
      return {
        kind: 'sequence',
        parts: callee.object.elements.flatMap((item) => [space, of(item)]).slice(1),
      };
    }
    default:
      return unknown;
  }
}
