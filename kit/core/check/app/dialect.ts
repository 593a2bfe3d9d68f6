import type { AureliaNode } from '../../read/expression.ts';
import type { Span } from '../../read/nodes.ts';
import type { Syntax } from '../../read/syntax.ts';

export type Kind = 'element' | 'attribute' | 'converter' | 'behavior' | 'command';

/** What a binding command does with its expression. `either` leaves the direction to the target. */
export type Command =
  'reads' | 'writes' | 'both' | 'either' | 'listens' | 'calls' | 'loops' | 'refers' | 'styles';

/** The project's own copy of Aurelia's parser. Each function throws what that throws. */
export interface Parser {
  expression(text: string): AureliaNode;
  /** For `item of items`. Gives the index at which the part about the items ends. */
  loop(text: string): number;
  /** Whether Aurelia takes a text with `${}` in it, however that was split here. */
  acceptsText(text: string): boolean;
  /** The cause in our words, and where in the text it is, if the parser says. */
  explain(error: unknown, text: string): { cause: string; index?: number };
}

/** A module that a script has Aurelia show. */
export interface Shown extends Span {
  /** Empty, for a class of the script's own. */
  id: string;
  /** The class, where one is named. */
  name?: string;
  role: 'root' | 'page';
}

/** What the check must know of a version of Aurelia. */
export interface Dialect {
  /** The package that has the parser. */
  parserPackage: string;
  /** The packages through which an app depends on it. */
  parserDependents: string[];
  loadParser(folder: string): Parser;
  commands: Record<string, Command>;
  /** Commands that only a plugin brings, each with what to write without it. */
  retiredCommands: Record<string, { does: Command; advice: string }>;
  splitAttribute(name: string): { target: string; command?: string };
  /** Whether a bare `value.bind` means `value.bind="value"`. */
  hasShorthand: boolean;
  /** The attributes of each built-in element. With none listed, it takes any. */
  elements: Record<string, string[] | undefined>;
  attributes: string[];
  converters: string[];
  behaviors: string[];
  /** The types of the names that a loop adds. */
  loopNames: Record<string, 'number' | 'boolean' | 'any'>;
  /** The names that a loop over a `Map` adds, if it has no pattern. */
  entryNames: string[];
  /** The tags that say something about a view, and need no end. */
  metaTags: string[];
  /** The tag that brings a resource into a view. */
  requireTag: string;
  /** Whether a view is one `<template>`. */
  needsTemplate: boolean;
  /** Whether a routed or composed view sees the scope of the view that shows it. */
  inheritsScope: boolean;
  /** Whether any exported class can be its module's element, and not only the one that is named like the file. */
  takesAnyClass: boolean;
  /** From a class's or a property's name to an element's or an attribute's. */
  kebabCase(name: string): string;
  /** From a class's name to a converter's or a behavior's. */
  camelCase(name: string): string;
  /** The endings that a script's own view may have in place of the script's, the preferred one first. */
  viewEndings: string[];
  /** Whether the lists above cover the package. */
  isCorePackage(name: string): boolean;
  shownBy(syntax: Syntax): Shown[];
}
