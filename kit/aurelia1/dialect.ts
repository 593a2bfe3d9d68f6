// What Aurelia 1's views may hold.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Dialect, Parser, Shown } from '../core/check/app/dialect.ts';
import { settled } from '../core/read/declared-classes.ts';
import { tokensOf } from '../core/read/expression-tokens.ts';
import type { AureliaNode } from '../core/read/expression.ts';
import { nameOf, propertiesOf, stringOf } from '../core/read/nodes.ts';
import type { Syntax } from '../core/read/syntax.ts';

const newerSyntax: Record<string, string> = {
  '?.': 'and need none: a path through null or undefined gives undefined. Write "."',
  '??': 'so use "||", or a condition',
  '=>': 'so move the function into the view-model or a value converter',
};

function loadParser(folder: string): Parser {
  const binding: { Parser: new () => { parse(text: string): AureliaNode } } = createRequire(
    join(folder, 'package.json'),
  )(folder);
  const parser = new binding.Parser();
  return {
    expression: (text) => parser.parse(text),
    loop(text) {
      if (text.split(/^ *\[.+\]/.test(text) ? 'of ' : ' of ').length === 2) return text.length;
      throw new Error('A loop is written "item of items", or "[key, value] of map"');
    },
    acceptsText: () => false,
    explain(error, text) {
      const newer = tokensOf(text).find((token) => Object.hasOwn(newerSyntax, token.text));
      if (newer)
        return {
          cause: `Aurelia 1's expressions have no "${newer.text}", ${newerSyntax[newer.text]}`,
          index: newer.start,
        };
      const { message } = Object(error);
      const [, cause = message, column] =
        /^(?:Parser|Lexer) Error: (.*?) at (?:column (\d+) in|the end)/s.exec(message) ?? [];
      return { cause, index: column ? Number(column) : undefined };
    },
  };
}

function shownBy(syntax: Syntax): Shown[] {
  if (!/\b(moduleId|setRoot|mapUnknownRoutes)\b/.test(syntax.code)) return [];
  const named = [
    ...syntax.nodes('ObjectExpression').flatMap((object) => {
      const { callee } = Object(syntax.parentOf(object));
      const isRoute =
        propertiesOf(object).has('route') || (callee && nameOf(callee) === 'mapUnknownRoutes');
      const ports = [...propertiesOf(propertiesOf(object).get('viewPorts')).values()];
      return (isRoute ? [object, ...ports] : []).map((each) => ({
        node: propertiesOf(each).get('moduleId'),
        role: 'page' as const,
      }));
    }),
    ...syntax.nodes('CallExpression').flatMap(({ callee, arguments: [node] }) => {
      const role = nameOf(callee) === 'setRoot' ? ('root' as const) : ('page' as const);
      return /^(setRoot|mapUnknownRoutes)$/.test(nameOf(callee)) ? { node, role } : [];
    }),
  ];
  return named.flatMap(({ node, role }) => {
    const literal = stringOf(settled(syntax, node));
    return literal ? { id: literal.text, start: literal.start, end: literal.end, role } : [];
  });
}

const lowerFirst = (name: string): string => name.replace(/^./, (first) => first.toLowerCase());

export const aurelia1Dialect: Dialect = {
  parserPackage: 'aurelia-binding',
  parserDependents: ['aurelia-framework'],
  loadParser,
  commands: {
    bind: 'either',
    'to-view': 'reads',
    'one-way': 'reads',
    'one-time': 'reads',
    'from-view': 'writes',
    'two-way': 'both',
    trigger: 'listens',
    delegate: 'listens',
    capture: 'listens',
    call: 'calls',
    for: 'loops',
    ref: 'refers',
  },
  retiredCommands: {},
  splitAttribute(name) {
    if (name === 'ref') return { target: 'element', command: name };
    const [target, command, more] = name.split('.');
    return more === undefined ? { target, command } : { target: name };
  },
  hasShorthand: false,
  elements: {
    compose: ['model', 'view', 'view-model', 'swap-order', 'activation-strategy'],
    'router-view': undefined,
    require: undefined,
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
    'replaceable',
    'route-href',
  ],
  converters: ['sanitizeHTML'],
  behaviors: [
    'attr',
    'debounce',
    'fromView',
    'oneTime',
    'oneWay',
    'self',
    'signal',
    'throttle',
    'toView',
    'twoWay',
    'updateTrigger',
  ],
  loopNames: {
    $index: 'number',
    $first: 'boolean',
    $last: 'boolean',
    $middle: 'boolean',
    $odd: 'boolean',
    $even: 'boolean',
  },
  entryNames: ['key', 'value'],
  metaTags: [],
  requireTag: 'require',
  needsTemplate: true,
  inheritsScope: true,
  takesAnyClass: true,
  kebabCase: (name) => lowerFirst(name).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  camelCase: lowerFirst,
  viewEndings: ['.html'],
  isCorePackage: (name) =>
    /^aurelia-(binding|bootstrapper.*|dependency-injection|event-aggregator|framework|history.*|logging.*|metadata|path|polyfills|route-recognizer|router|task-queue|templating(-binding|-resources|-router)?)$/.test(
      name,
    ),
  shownBy,
};
