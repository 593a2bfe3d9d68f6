// What a view says about itself, and about the views around it.
import type { Excerpt } from '../../read/excerpt.ts';
import { parseViewTree } from '../../read/parse-tree.ts';
import { attributeOf, elementsIn } from '../../read/view-tree.ts';
import type { TreeAttribute, TreeElement, ViewTree } from '../../read/view-tree.ts';
import type { Bindable } from './bindables.ts';
import type { Dialect } from './dialect.ts';

/** What a view adds to its element's definition. */
export interface Header {
  bindables: Bindable[];
  aliases: string[];
  takesAnyAttribute: boolean;
}

export interface ViewFacts extends Header {
  /** Its own file, or the script that it stands in. */
  file: string;
  /** The tree's positions are in this text. */
  markup: Excerpt;
  tree: ViewTree;
  /** The `from` of each tag that brings resources in, with the further names that it gives them. */
  requires: { from: TreeAttribute; aliases: string[] }[];
  /** The modules that it composes by a fixed id. */
  composes: TreeAttribute[];
  /** If it shows other views in its own scope, the names that it declares. */
  namesForGuests?: string[];
  /** The elements that it defines for itself. */
  localElements: Map<string, Header>;
}

export const propertyName = (attribute: string): string =>
  attribute.replace(/[_.-](\w|$)/g, (_, letter: string) => letter.toUpperCase());

export const isLocalElement = (element: TreeElement): boolean =>
  element.name === 'template' && attributeOf(element, 'as-custom-element') !== undefined;

/** The `<template>` around the whole view, or else the tree's root. */
export function wrapperOf(dialect: Dialect, { root }: ViewTree): TreeElement {
  const [first, second] = root.children.filter(({ name }) => !dialect.metaTags.includes(name));
  const isWrapper =
    first?.name === 'template' &&
    (dialect.needsTemplate || (!second && root.texts.length === 0 && !isLocalElement(first)));
  return isWrapper ? first : root;
}

export function headerOf(dialect: Dialect, ...holders: TreeElement[]): Header {
  const listed = (text = ''): string[] =>
    text
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean);
  const bindable = (property: string, attribute = dialect.kebabCase(property)): Bindable => ({
    property,
    attribute,
    hasMode: true,
  });
  const tags = (name: string): TreeElement[] =>
    dialect.metaTags.includes(name)
      ? holders.flatMap(({ children }) => children.filter((each) => each.name === name))
      : [];
  const own = (name: string): (string | undefined)[] =>
    holders.map((each) => attributeOf(each, name));
  return {
    bindables: [
      ...own('bindable')
        .flatMap(listed)
        .map((name) => bindable(name)),
      ...tags('bindable').map((tag) =>
        bindable(
          attributeOf(tag, 'name') ?? attributeOf(tag, 'property') ?? '',
          attributeOf(tag, 'attribute'),
        ),
      ),
    ],
    aliases: [...own('alias'), ...tags('alias').map((tag) => attributeOf(tag, 'name'))].flatMap(
      listed,
    ),
    takesAnyAttribute:
      tags('capture').length > 0 || own('capture').some((value) => value !== undefined),
  };
}

/** Errs towards too many: every word of a loop's left side, a `ref`, and what a `<let>` names. */
function declaredNames({ loopNames }: Dialect, elements: TreeElement[]): string[] {
  return elements.flatMap((element) =>
    element.attributes.flatMap(({ name, value }) => {
      if (element.name === 'let') return propertyName(name.replace(/\..*/, ''));
      return /(^|\.)(ref|for)$/.test(name) && name !== 'for'
        ? [
            ...(value.text.replace(/\sof\s[^]*/, '').match(/[\w$]+/g) ?? []),
            ...(name.endsWith('for') ? Object.keys(loopNames) : []),
          ]
        : [];
    }),
  );
}

export function readView(dialect: Dialect, markup: Excerpt, file: string): ViewFacts {
  const tree = parseViewTree(markup.text, dialect.metaTags);
  const elements = elementsIn(tree.root);
  const hosts = elements.filter((each) =>
    /^(compose|router-view)$/.test(attributeOf(each, 'as-element') ?? each.name),
  );
  const isFixed = ({ value: { text } }: TreeAttribute): boolean =>
    text.trim() !== '' && !text.includes('${');
  const {
    bindables,
    aliases: ownAliases,
    takesAnyAttribute,
  } = headerOf(dialect, ...new Set([tree.root, wrapperOf(dialect, tree)]));
  return {
    bindables,
    aliases: ownAliases,
    takesAnyAttribute,
    file,
    markup,
    tree,
    requires: elements
      .filter(({ name }) => name === 'require' || name === dialect.requireTag)
      .flatMap(({ attributes }) => {
        const from = attributes.find(({ name }) => name === 'from');
        const aliases = attributes
          .filter(({ name }) => /(^|\.)as$/.test(name))
          .map(({ value }) => value.text);
        return from ? { from, aliases } : [];
      }),
    composes: hosts.flatMap(({ attributes }) =>
      attributes.filter((each) => /^(layout-)?view(-model)?$/.test(each.name) && isFixed(each)),
    ),
    namesForGuests: hosts.length > 0 ? declaredNames(dialect, elements) : undefined,
    localElements: new Map(
      elements
        .filter(isLocalElement)
        .map((each) => [attributeOf(each, 'as-custom-element')!, headerOf(dialect, each)]),
    ),
  };
}
