// JavaScript's operators, on values that may be expressions for the new settings.
import { formatValue, isName, isPrimitive, isWritable, needsOf } from '../app/code.ts';
import type { Primitive, Writable } from '../app/code.ts';
import { Expression, cannotTell, inProject, isKnownObject, isOpaque } from './values.ts';
import type { Traits } from './values.ts';

export type Operand = Primitive | Expression;

export const isOperand = (value: unknown): value is Operand =>
  value instanceof Expression || (isPrimitive(value) && isWritable(value));

const part = (value: Writable): string =>
  value instanceof Expression && value.traits.isLoose ? `(${value.text})` : formatValue(value);

const todayOf = (value: Operand): Traits['today'] =>
  value instanceof Expression ? value.traits.today : { value };

/** What `work` gives for today's values, if all are known. */
function today(operands: Operand[], work: (values: unknown[]) => unknown): Traits['today'] {
  const known = operands.map(todayOf);
  if (!known.every((each) => each !== undefined)) return undefined;
  const value = work(known.map((each) => each.value));
  return value === cannotTell ? undefined : { value };
}

/** As in a template literal. */
export function joined(values: unknown[]): unknown {
  if (values.every(isPrimitive)) return values.map(String).join('');
  if (!values.every(isOperand)) return cannotTell;
  const parts = values
    .flatMap((each) => (each instanceof Expression ? (each.traits.parts ?? [each]) : String(each)))
    .filter((each) => each !== '');
  const inTemplate = (each: string | Expression): string =>
    each instanceof Expression
      ? `\${${each.text}}`
      : JSON.stringify(each)
          .slice(1, -1)
          .replace(/\\.|`|\$/g, (sign) => (sign === '\\"' ? '"' : sign.padStart(2, '\\')));
  return new Expression(`\`${parts.map(inTemplate).join('')}\``, needsOf(values), {
    parts,
    today: today(values, joined),
  });
}

const onNumbers: Record<string, (left: number, right: number) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
};

function isLooselyEqual(left: unknown, right: unknown): boolean {
  if (left == null || right == null || typeof left === typeof right)
    return (left ?? null) === (right ?? null);
  return Number(left) === Number(right);
}

export function binary(operator: string, left: unknown, right: unknown): unknown {
  const isText = (value: unknown): boolean =>
    typeof value === 'string' || (value instanceof Expression && value.traits.parts !== undefined);
  if (operator === '+' && (isText(left) || isText(right))) return joined([left, right]);
  if (left instanceof Expression || right instanceof Expression) {
    if (!isOperand(left) || !isOperand(right)) return cannotTell;
    return new Expression(`${part(left)} ${operator} ${part(right)}`, needsOf([left, right]), {
      isLoose: true,
      kind: operator === '+' ? undefined : 'literal',
      today: today([left, right], ([a, b]) => binary(operator, a, b)),
    });
  }
  const isBesideNothing = [left, right].some(isKnownObject) && [left, right].some((each) => !each);
  if (isBesideNothing && /^[=!]=/.test(operator)) return operator.startsWith('!');
  if (isOpaque(left) || isOpaque(right)) return cannotTell;
  if (operator === '===' || operator === '!==') return (left === right) === (operator === '===');
  const arePrimitive = isPrimitive(left) && isPrimitive(right);
  if ((operator === '==' || operator === '!=') && (arePrimitive || left == null || right == null))
    return isLooselyEqual(left, right) === (operator === '==');
  return typeof left === 'number' && typeof right === 'number' && Object.hasOwn(onNumbers, operator)
    ? onNumbers[operator]!(left, right)
    : cannotTell;
}

export function unary(operator: string, value: unknown): unknown {
  if (operator === 'void') return undefined;
  if (value instanceof Expression && operator !== 'delete')
    return new Expression(`${operator.replace(/\w$/, '$& ')}${part(value)}`, value.needs, {
      isLoose: true,
      kind: operator === 'typeof' ? undefined : 'literal',
      today: today([value], ([known]) => unary(operator, known)),
    });
  if (operator === '!' && isKnownObject(value)) return false;
  if (isOpaque(value)) return cannotTell;
  if (operator === '!') return !value;
  if (operator === 'typeof') return typeof value;
  if (!isPrimitive(value)) return cannotTell;
  return operator === '-' ? -Number(value) : operator === '+' ? Number(value) : cannotTell;
}

/** Whether `left` alone is the result of `&&`, `||` or `??`. */
export function isSettledBy(operator: string, left: unknown): boolean {
  return operator === '??' ? left != null : Boolean(left) === (operator === '||');
}

const isLiteral = (value: Operand): boolean =>
  value instanceof Expression ? value.traits.kind === 'literal' : typeof value !== 'string';

export function logical(operator: string, left: Expression, right: Operand): Expression {
  const known = left.traits.today;
  const first = left.text.includes(` ${operator} `) && !/[?&]|[=!]=/.test(left.text);
  return new Expression(
    `${first ? left.text : part(left)} ${operator} ${part(right)}`,
    needsOf([left, right]),
    {
      isLoose: true,
      kind: isLiteral(left) && isLiteral(right) ? 'literal' : undefined,
      today: known && (isSettledBy(operator, known.value) ? known : todayOf(right)),
    },
  );
}

export function conditional(test: Expression, yes: Operand, no: Operand): Expression {
  const known = test.traits.today;
  return new Expression(
    `${part(test)} ? ${formatValue(yes)} : ${formatValue(no)}`,
    needsOf([test, yes, no]),
    {
      isLoose: true,
      kind: isLiteral(yes) && isLiteral(no) ? 'literal' : undefined,
      today: known && todayOf(known.value ? yes : no),
    },
  );
}

export function memberOf(object: Expression, key: string): Expression {
  const access = isName(key) ? `.${key}` : `[${formatValue(key)}]`;
  return new Expression(part(object) + access, object.needs);
}

/** A build runs in the project's folder, so a path in it can be written from there. */
export function callOf(callee: Expression, args: unknown[], isNew = false): unknown {
  const given = args.map((each) => inProject(each) ?? each);
  if (!isWritable(given)) return cannotTell;
  return new Expression(
    `${isNew ? 'new ' : ''}${part(callee)}(${given.map((each) => formatValue(each)).join(', ')})`,
    needsOf([callee, ...given]),
    { kind: /^(Date\.now|Number|parse\w+)$|\.getTime$/.test(callee.text) ? 'literal' : undefined },
  );
}
