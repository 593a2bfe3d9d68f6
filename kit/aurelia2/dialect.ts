// What Aurelia 2's views may hold.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { AnyNode } from 'acorn';
import type { Dialect, Parser, Shown } from '../core/check/app/dialect.ts';
import { isFile } from '../core/project/files.ts';
import { importOf, settled } from '../core/read/declared-classes.ts';
import type { AureliaNode } from '../core/read/expression.ts';
import { nameOf, propertiesOf } from '../core/read/nodes.ts';
import type { Syntax } from '../core/read/syntax.ts';

type Parse = (text: string, type: string) => AureliaNode & { semiIdx: number };

function loadParser(folder: string): Parser {
  // Only the development build has messages.
  const file = [join(folder, 'dist/cjs/index.dev.cjs')].find(isFile) ?? folder;
  const { parseExpression: parse }: { parseExpression: Parse } = createRequire(
    join(folder, 'package.json'),
  )(file);
  return {
    expression: (text) => parse(text, 'IsProperty'),
    loop(text) {
      const { $kind, semiIdx } = parse(text, 'IsIterator');
      if ($kind !== 'ForOfStatement') throw new Error('A loop is written "item of items"');
      return semiIdx > 0 ? semiIdx : text.length;
    },
    acceptsText(text) {
      try {
        parse(text, 'Interpolation');
        return true;
      } catch {
        return false;
      }
    },
    explain(error) {
      // After the cause comes the whole expression again, and before that sometimes a token.
      const [, cause, token] =
        /^(?:AUR\d+:\s*)?(?:Expression error: )?(.*?)(?:(?<=consumed token):( "[^"]*")| at position|(?: in|:) "|$)/m.exec(
          Object(error).message,
        )!;
      return { cause: cause + (token ?? '') };
    },
  };
}

function shownBy(syntax: Syntax): Shown[] {
  if (!/\b(component|routes|app)\b/.test(syntax.code)) return [];
  const listed = (node?: AnyNode | null): (AnyNode | null)[] => {
    const list = settled(syntax, node);
    return list?.type === 'ArrayExpression' ? list.elements : [];
  };
  const pages = [
    ...syntax.nodes('ObjectExpression').flatMap((object) => {
      const entries = propertiesOf(object);
      return [
        ...(entries.has('path') ? [entries.get('component')] : []),
        ...listed(entries.get('routes')),
      ];
    }),
    ...syntax
      .nodes('PropertyDefinition')
      .flatMap((each) => (each.static && nameOf(each.key) === 'routes' ? listed(each.value) : [])),
  ];
  return pages.flatMap((given): Shown[] => {
    const node = given?.type === 'ArrowFunctionExpression' ? given.body : given;
    if (!node || !/^(Identifier|ImportExpression)$/.test(node.type)) return [];
    const { specifier = '', name } = importOf(syntax, node) ?? { name: nameOf(node) };
    return specifier || name
      ? [{ id: specifier, name, start: node.start, end: node.end, role: 'page' }]
      : [];
  });
}

const wordsOf = (name: string): string[] =>
  name
    .split(/[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})|(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());

export const aurelia2Dialect: Dialect = {
  parserPackage: '@aurelia/expression-parser',
  parserDependents: ['@aurelia/runtime-html'],
  loadParser,
  commands: {
    bind: 'either',
    'to-view': 'reads',
    'one-time': 'reads',
    'from-view': 'writes',
    'two-way': 'both',
    trigger: 'listens',
    capture: 'listens',
    for: 'loops',
    ref: 'refers',
    attr: 'styles',
    class: 'styles',
    style: 'styles',
    spread: 'styles',
  },
  retiredCommands: {
    delegate: { does: 'listens', advice: 'Write "trigger".' },
    call: { does: 'calls', advice: 'Write "bind", with an arrow function.' },
    'one-way': { does: 'reads', advice: 'Write "to-view".' },
  },
  splitAttribute(name) {
    if (name === 'ref') return { target: 'element', command: name };
    if (name === 'then' || name === 'catch') return { target: name, command: 'from-view' };
    if (name === 'promise.resolve') return { target: 'promise', command: 'bind' };
    const [, target = name, command] =
      /^([^.].*)\.(trigger|capture):.+$/.exec(name) ?? /^([^.].*)\.([^.]+)$/.exec(name) ?? [];
    return { target, command };
  },
  hasShorthand: true,
  elements: {
    'au-compose': undefined,
    'au-slot': undefined,
    let: undefined,
  },
  attributes: [
    'if',
    'else',
    'with',
    'repeat',
    'show',
    'hide',
    'focus',
    'portal',
    'switch',
    'case',
    'default-case',
    'promise',
    'pending',
    'then',
    'catch',
  ],
  converters: ['sanitize'],
  behaviors: [
    'attr',
    'debounce',
    'fromView',
    'oneTime',
    'self',
    'signal',
    'throttle',
    'toView',
    'twoWay',
    'updateTrigger',
  ],
  loopNames: {
    $index: 'number',
    $length: 'number',
    $first: 'boolean',
    $last: 'boolean',
    $middle: 'boolean',
    $odd: 'boolean',
    $even: 'boolean',
    $previous: 'any',
  },
  entryNames: [],
  metaTags: [
    'import',
    'require',
    'bindable',
    'alias',
    'capture',
    'containerless',
    'use-shadow-dom',
  ],
  requireTag: 'import',
  needsTemplate: false,
  inheritsScope: false,
  takesAnyClass: false,
  kebabCase: (name) => wordsOf(name).join('-'),
  camelCase: (name) =>
    wordsOf(name)
      .join('-')
      .replace(/-(.)/gu, (_, first: string) => first.toUpperCase()),
  viewEndings: ['-view.html', '.html'],
  isCorePackage: (name) =>
    /^(aurelia|@aurelia\/(expression-parser|fetch-client|kernel|metadata|platform.*|route-recognizer|runtime|runtime-html|template-compiler))$/.test(
      name,
    ),
  shownBy,
};
