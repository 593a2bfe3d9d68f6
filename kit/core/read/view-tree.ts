// A view's elements, nested as a browser nests them.
import type { Excerpt } from './excerpt.ts';
import type { Span } from './nodes.ts';

export interface Finding extends Span {
  cause: string;
}

/** The span is that of its name. */
export interface TreeAttribute extends Span {
  name: string;
  value: Excerpt;
}

/** The span is that of its name. */
export interface TreeElement extends Span {
  name: string;
  attributes: TreeAttribute[];
  children: TreeElement[];
  /** The runs of text that hold a `${`. */
  texts: Excerpt[];
  /** Whether it is in an `<svg>` or a `<math>`. */
  isForeign: boolean;
}

export interface ViewTree {
  /** It has no name, and holds the view. Empty, if a fault leaves the rest unreadable. */
  root: TreeElement;
  isReadable: boolean;
  faults: Finding[];
  /** The elements that follow an ignore comment, with all that they hold, in order. */
  ignored: Span[];
}

/** The element and all below it, in the order of the source. */
export function elementsIn(element: TreeElement, found: TreeElement[] = []): TreeElement[] {
  found.push(element);
  for (const child of element.children) elementsIn(child, found);
  return found;
}

export function attributeOf({ attributes }: TreeElement, name: string): string | undefined {
  return attributes.find((each) => each.name === name)?.value.text;
}
