import type { AnyNode } from 'acorn';
import { nameOf, propertiesOf, stringOf } from './nodes.ts';
import type { NodeOf, Span } from './nodes.ts';
import type { Syntax } from './syntax.ts';

/** A `new URL('./x', import.meta.url)`, with which a script points at a file. */
export interface FileUrl extends Span {
  /** With `*` for each part that is worked out at run time. */
  request: string;
  /** If there are such parts: the texts around them, and the range of the whole path. */
  computed?: Span & { texts: string[] };
  /** Whether it is what a worker is started with. */
  isWorker: boolean;
  /** The `type` of each such worker. Nothing, where its options are not written out. */
  workerTypes: (string | undefined)[];
}

export function fileUrlsOf(syntax: Syntax): FileUrl[] {
  if (!/\bmeta\b/.test(syntax.code) || !syntax.code.includes('URL')) return [];
  return syntax.nodes('NewExpression').flatMap((node) => {
    const [path, base] = node.arguments;
    if (!isOwnUrl(base) || !syntax.isGlobal(node.callee, 'URL')) return [];
    const texts = textsOf(path);
    if (!texts[0]) return [];
    const workers = workersOf(syntax, node);
    return {
      request: texts.join('*'),
      computed: texts.length > 1 ? { texts, start: path.start, end: path.end } : undefined,
      isWorker: workers.length > 0,
      workerTypes: workers.map(({ arguments: [, options] }) => typeIn(options)),
      start: node.start,
      end: node.end,
    };
  });
}

/** The fixed texts of a string, a template or a sum. Between each two stands something unknown. */
function textsOf(node: AnyNode): string[] {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const [left, [first, ...rest]] = [textsOf(node.left), textsOf(node.right)];
    return [...left.slice(0, -1), left.at(-1) + first, ...rest];
  }
  const literal = stringOf(node);
  return literal ? [literal.text] : ['', ''];
}

type Call = NodeOf<'NewExpression' | 'CallExpression'>;

/** The calls that start a worker with this URL: at once, or by way of a variable. */
function workersOf(syntax: Syntax, url: AnyNode): Call[] {
  return syntax.nodes('NewExpression', 'CallExpression').filter((call) => {
    if (!startsWorker(call) || !call.arguments[0]) return false;
    const given = urlIn(call.arguments[0]);
    return (
      given === url ||
      (given.type === 'Identifier' &&
        syntax
          .nodes('VariableDeclarator')
          .some(({ id, init }) => init && urlIn(init) === url && nameOf(id) === given.name))
    );
  });
}

function typeIn(options?: AnyNode): string | undefined {
  const type = propertiesOf(options).get('type');
  if (type) return stringOf(type)?.text;
  const isWrittenOut =
    !options ||
    options.type === 'Literal' ||
    (options.type === 'ObjectExpression' &&
      options.properties.every((each) => each.type === 'Property'));
  return isWrittenOut ? 'classic' : undefined;
}

function startsWorker({ type, callee }: Call): boolean {
  if (type === 'NewExpression') return ['Worker', 'SharedWorker'].includes(nameOf(callee));
  return (
    callee.type === 'MemberExpression' &&
    nameOf(callee) === 'register' &&
    nameOf(callee.object) === 'serviceWorker'
  );
}

/** `url` for `url.href`, `url.pathname` and `url.toString()`. */
function urlIn(node: AnyNode): AnyNode {
  const member = node.type === 'CallExpression' ? node.callee : node;
  return member.type === 'MemberExpression' && /^(href|pathname|toString)$/.test(nameOf(member))
    ? member.object
    : node;
}

function isOwnUrl(node?: AnyNode): boolean {
  return (
    node?.type === 'MemberExpression' &&
    node.object.type === 'MetaProperty' &&
    nameOf(node) === 'url'
  );
}
