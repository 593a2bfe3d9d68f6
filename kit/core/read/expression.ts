// One form for the trees of both Aurelias' expression parsers, with positions.
import type { Excerpt } from './excerpt.ts';
import { TokenCursor } from './expression-tokens.ts';
import type { Span } from './nodes.ts';

export interface Word extends Span {
  name: string;
}

/** The span reaches from its first word or literal to its last. */
export type Expression = Span &
  (
    | { kind: 'name'; word: Word; ancestor: number }
    /** `Infinity` is the view-model, however many scopes lie between. */
    | { kind: 'this'; ancestor: number }
    | { kind: 'member'; object: Expression; word: Word }
    | { kind: 'call'; callee: Expression; args: Expression[] }
    | { kind: 'assignment'; target: Expression; value: Expression; operator: string }
    | { kind: 'arrow'; parameters: Word[]; hasRest: boolean; body: Expression }
    | { kind: 'converter' | 'behavior'; input: Expression; word: Word; args: Expression[] }
    | { kind: 'keyed' | 'array' | 'template' | 'conditional' | 'unknown'; parts: Expression[] }
    | { kind: 'operator'; operator: string; parts: Expression[] }
    | { kind: 'object'; keys: string[]; parts: Expression[] }
    /** A literal, or a global's name, as JavaScript. */
    | { kind: 'constant'; code: string }
  );

/** The fields that either parser's nodes have. */
export interface AureliaNode {
  $kind?: string;
  name: string;
  ancestor: number;
  operation: string;
  op?: string;
  rest: boolean;
  keys: (string | number)[];
  value: AureliaNode;
  object: AureliaNode;
  key: AureliaNode;
  func: AureliaNode;
  target: AureliaNode;
  expression: AureliaNode;
  condition: AureliaNode;
  yes: AureliaNode;
  no: AureliaNode;
  left: AureliaNode;
  right: AureliaNode;
  body: AureliaNode;
  args: AureliaNode[];
  values: AureliaNode[];
  elements: AureliaNode[];
  expressions?: AureliaNode[];
}

export const deepestExpression = 200;

type Unplaced<Each = Expression> = Each extends unknown ? Omit<Each, keyof Span> : never;

/** Throws a RangeError past `deepestExpression`. */
export function placeExpression(tree: AureliaNode, source: Excerpt): Expression {
  const cursor = new TokenCursor(source.text);
  /** The places that have been handed out, in order. */
  const places: Span[] = [];
  const whole = { start: source.at(0), end: source.at(source.text.length) };
  let depth = 0;

  function note(place: Span | undefined): Span {
    if (place) places.push({ start: source.at(place.start), end: source.at(place.end) });
    return place ? places.at(-1)! : whole;
  }
  const word = (name: string): Word => ({ name, ...note(cursor.word(name)) });

  function placed(make: () => Unplaced): Expression {
    if (++depth > deepestExpression) throw new RangeError();
    const first = places.length;
    const made = make();
    depth--;
    const isPlaced = places.length > first;
    return Object.assign(
      made,
      isPlaced ? { start: places[first].start, end: places.at(-1)!.end } : whole,
    );
  }
  const one = (node: AureliaNode): Expression => placed(() => convert(node));
  const all = (nodes: AureliaNode[] = []): Expression[] => nodes.map(one);
  const call = (callee: () => Unplaced, node: AureliaNode): Unplaced => ({
    kind: 'call',
    callee: placed(callee),
    args: all(node.args),
  });

  function convert(node: AureliaNode): Unplaced {
    const name = (): Unplaced => ({ kind: 'name', word: word(node.name), ancestor: node.ancestor });
    const member = (): Unplaced => ({
      kind: 'member',
      object: one(node.object),
      word: word(node.name),
    });
    const global = (): Unplaced => ({ kind: 'constant', code: word(node.name).name });
    const kind = (node.$kind ?? node.constructor.name).replace(/^Literal(\w+)/, '$1Literal');
    switch (kind) {
      case 'AccessScope':
        return name();
      case 'CallScope':
        return call(name, node);
      case 'AccessMember':
        return member();
      case 'CallMember':
        return call(member, node);
      case 'AccessGlobal':
        return global();
      case 'CallGlobal':
        return call(global, node);
      case 'CallFunction':
        return call(() => convert(node.func), node);
      case 'AccessThis':
        return { kind: 'this', ancestor: node.ancestor };
      case 'AccessBoundary':
        return { kind: 'this', ancestor: Infinity };
      case 'AccessKeyed':
        return { kind: 'keyed', parts: all([node.object, node.key]) };
      case 'Assign':
        return {
          kind: 'assignment',
          target: one(node.target),
          value: one(node.value),
          operator: node.op ?? '=',
        };
      case 'ArrowFunction':
        return {
          kind: 'arrow',
          parameters: node.args.map((each) => word(each.name)),
          hasRest: node.rest,
          body: one(node.body),
        };
      case 'ValueConverter':
      case 'BindingBehavior':
        return {
          kind: kind === 'ValueConverter' ? 'converter' : 'behavior',
          input: one(node.expression),
          word: word(node.name),
          args: all(node.args),
        };
      case 'Conditional':
        return { kind: 'conditional', parts: all([node.condition, node.yes, node.no]) };
      case 'Binary':
        return { kind: 'operator', operator: node.operation, parts: all([node.left, node.right]) };
      case 'Unary':
      case 'PrefixNot':
        return { kind: 'operator', operator: node.operation, parts: [one(node.expression)] };
      case 'PrimitiveLiteral':
      case 'StringLiteral': {
        const value: unknown = node.value;
        note(cursor.literal(value));
        return {
          kind: 'constant',
          code: typeof value === 'string' ? JSON.stringify(value) : String(value),
        };
      }
      case 'ArrayLiteral':
        return { kind: 'array', parts: all(node.elements) };
      case 'ObjectLiteral':
        return {
          kind: 'object',
          keys: node.keys.map(String),
          parts: node.values.map((value, index) => {
            note(cursor.key(node.keys[index]));
            return one(value);
          }),
        };
      case 'Template':
      case 'TemplateLiteral':
      case 'TaggedTemplate':
      case 'New':
        return {
          kind: node.func ? 'unknown' : 'template',
          parts: all([...(node.func ? [node.func] : []), ...(node.args ?? node.expressions ?? [])]),
        };
      default:
        return { kind: 'unknown', parts: [] };
    }
  }
  return one(tree);
}

/** The expressions that one is made of, in order. */
export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'member':
      return [expression.object];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'assignment':
      return [expression.target, expression.value];
    case 'arrow':
      return [expression.body];
    case 'converter':
    case 'behavior':
      return [expression.input, ...expression.args];
    default:
      return 'parts' in expression ? expression.parts : [];
  }
}
