import type { AnyNode } from 'acorn';
import { nameOf, stringOf } from './nodes.ts';
import type { Span } from './nodes.ts';
import type { Syntax } from './syntax.ts';

/** A `new URL('./x', import.meta.url)`, with which a script points at a file. */
export interface FileUrl extends Span {
  request: string;
  /** Whether it is what a worker is started with. */
  isWorker: boolean;
}

export function fileUrlsOf(syntax: Syntax): FileUrl[] {
  if (!/\bmeta\b/.test(syntax.code) || !syntax.code.includes('URL')) return [];
  return syntax.nodes('NewExpression').flatMap((node) => {
    const [path, base] = node.arguments;
    const request = stringOf(path)?.text;
    if (!request || !isOwnUrl(base) || !syntax.isGlobal(node.callee, 'URL')) return [];
    const parent = syntax.parentOf(node);
    const isWorker =
      parent?.type === 'NewExpression' &&
      ['Worker', 'SharedWorker'].includes(nameOf(parent.callee));
    return { request, isWorker, start: node.start, end: node.end };
  });
}

function isOwnUrl(node?: AnyNode): boolean {
  return (
    node?.type === 'MemberExpression' &&
    node.object.type === 'MetaProperty' &&
    nameOf(node) === 'url'
  );
}
