// A call of the script's own function, whose result only running it would tell.
import type { NodeOf } from '../../../kit/core/read/nodes.ts';
import { isPrimitive } from '../app/code.ts';
import { isTable } from '../app/json-shape.ts';
import { callOf, memberOf } from './operations.ts';
import { statementsFor } from './portable.ts';
import type { Script } from './script.ts';
import { Expression, Unknown } from './values.ts';

const hasUnknown = (value: unknown, depth = 3): boolean =>
  value instanceof Unknown ||
  (isTable(value) && depth > 0 && Object.values(value).some((each) => hasUnknown(each, depth - 1)));

/** The result of `call`. What that leaves open is left to the function itself, if it can move into the settings. */
export function movedCall(
  script: Script,
  node: NodeOf<'CallExpression' | 'NewExpression'>,
  args: unknown[],
  call: () => unknown,
): unknown {
  const { notes } = script.reading;
  const earlier = notes.length;
  const result = call();
  const wasAssumed = notes.length > earlier && isPrimitive(result) && result !== undefined;
  const isOwnCall = node.type === 'CallExpression' && node.callee.type === 'Identifier';
  if (!isOwnCall || !(wasAssumed || hasUnknown(result))) return result;
  const name = node.callee as NodeOf<'Identifier'>;
  const needs = statementsFor(script, name);
  const moved = needs && callOf(new Expression(name.name, needs), args);
  if (!(moved instanceof Expression)) return result;
  notes.length = earlier;

  const filledIn = (value: unknown, way: Expression): unknown => {
    if (
      isTable(value) &&
      hasUnknown(value) &&
      !Object.keys(value).some((key) => key.startsWith('...'))
    ) {
      for (const [key, item] of Object.entries(value))
        value[key] = filledIn(item, memberOf(way, key));
      return value;
    }
    if (!hasUnknown(value) && !wasAssumed) return value;
    return new Expression(way.text, way.needs, {
      kind: 'moved',
      today: wasAssumed ? { value } : undefined,
    });
  };
  return filledIn(result, moved);
}
