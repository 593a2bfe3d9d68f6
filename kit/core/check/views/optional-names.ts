// The names and members that a view may use although no type has them.
import { partsOf } from '../../read/expression.ts';
import type { Expression } from '../../read/expression.ts';
import type { Clues } from '../app/clues.ts';
import type { Template } from './scope.ts';

type Use = 'reads' | 'writes' | 'tests';

/** How an expression that is used in some way uses one of its parts. */
function useOfPart(expression: Expression, use: Use, index: number): Use {
  if (expression.kind === 'operator' && /^(!|&&|\|\||\?\?)$/.test(expression.operator))
    return index === 0 || use === 'tests' ? 'tests' : 'reads';
  const isCompared = expression.kind === 'operator' && /^[<>=!]/.test(expression.operator);
  if (use === 'tests' && (isCompared || expression.kind === 'member')) return use;
  if (index > 0) return 'reads';
  if (expression.kind === 'conditional') return 'tests';
  if (expression.kind === 'assignment') return 'writes';
  return expression.kind === 'converter' || expression.kind === 'behavior' ? use : 'reads';
}

/**
 * Each as "name x" or "member x". Aurelia makes a property when a view first assigns to it; one that is
 * used only once is more likely a slip. And a view that sets a member, or asks whether it is there, does
 * not rely on the type, if the app knows the key at all.
 */
export function optionalNames({ bindings }: Template, clues: Clues): Set<string> {
  const counts = new Map<string, number>();
  const written = new Set<string>();
  const known = new Set<string>();
  function visit(expression: Expression, use: Use): void {
    if (expression.kind === 'name' || expression.kind === 'member') {
      const key = `${expression.kind} ${expression.word.name}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      if (use === 'writes') written.add(key);
      if (use !== 'reads' && expression.kind === 'member' && clues.isKey(expression.word.name))
        known.add(key);
    }
    for (const [index, part] of partsOf(expression).entries())
      visit(part, useOfPart(expression, use, index));
  }
  for (const { expression, writes, isCondition } of bindings)
    visit(expression, writes ? 'writes' : isCondition ? 'tests' : 'reads');
  return new Set([...[...written].filter((key) => counts.get(key)! > 1), ...known]);
}
