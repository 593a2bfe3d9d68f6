// swc's pass for standard decorators keeps a class's computed keys and decorators in variables beside the
// statement around it. For a class expression that is the wrong scope or the wrong time: in an arrow's
// body, a default value, a field or a branch.
import type { ParserConfig } from '@swc/core';
import type { AnyNode } from 'acorn';
import { walk } from '../../read/nodes.ts';

type Swc = Pick<typeof import('@swc/core'), 'parseSync'>;

/** Whether swc would move a part of a class expression out of its place. */
export function swcWouldMisplace(swc: Swc, source: string, parser: ParserConfig): boolean {
  if (!/(?<!\bexport )\bclass\b/.test(source)) return false;
  const expressions = nodesOf(parseOrNothing(swc, source, parser)).filter(
    ({ type }) => type === 'ClassExpression',
  );
  return expressions
    .flatMap(nodesOf)
    .some(({ type }) => type === 'Computed' || type === 'Decorator');
}

/** A syntax error is for the compiler to report, with the file's name. */
function parseOrNothing(swc: Swc, source: string, parser: ParserConfig): object {
  try {
    return swc.parseSync(source, { ...parser, target: 'esnext' });
  } catch {
    return {};
  }
}

function nodesOf(root: object): { type: string }[] {
  const nodes: { type: string }[] = [];
  walk(root as AnyNode, (node) => nodes.push(node));
  return nodes;
}
