// Nests tags as a browser does, and notes the faults that a browser passes over in silence.
import { nearest } from '../project/suggest.ts';
import { blockTags, tagsWithOptionalEnd, voidTags } from './html-names.ts';
import type { Span } from './nodes.ts';
import type { Finding, TreeElement } from './view-tree.ts';

/** Chromium nests no deeper. */
const deepestNesting = 512;

const siblings: Record<string, RegExp> = {
  li: /^(li|p)$/,
  dd: /^(dd|dt|p)$/,
  dt: /^(dd|dt|p)$/,
  option: /^option$/,
  optgroup: /^(option|optgroup)$/,
  td: /^(td|th|p)$/,
  th: /^(td|th|p)$/,
  tr: /^(tr|td|th|p|caption|colgroup)$/,
  tbody: /^(thead|tbody|tr|td|th|p|caption|colgroup)$/,
  tfoot: /^(thead|tbody|tr|td|th|p)$/,
};

const endsOpenElement = (name: string, open: string): boolean =>
  Object.hasOwn(siblings, name) ? siblings[name].test(open) : open === 'p' && blockTags.has(name);

export const elementAt = (name: string, { start, end }: Span, isForeign = false): TreeElement => ({
  name,
  start,
  end,
  attributes: [],
  children: [],
  texts: [],
  isForeign,
});

interface Open {
  element: TreeElement;
  isSelfClosed?: boolean;
  hasContent?: boolean;
  ignored?: Span;
}

export class TreeBuilder {
  readonly root = elementAt('', { start: 0, end: 0 });
  readonly faults: Finding[] = [];
  readonly ignored: Span[] = [];
  /** The fault after which nothing can be trusted. */
  fatal?: Finding;
  isNextIgnored = false;
  readonly #open: Open[] = [{ element: this.root }];
  readonly #emptyTags: string[];
  #isIgnoring = false;
  /** The last element that another's end tag has ended, with the fault that says so. */
  #cutOff?: { name: string; fault: Finding; by: string; at: Span };
  /** An end tag that will be left over, since one of its name came too early. */
  #surplus?: string;

  constructor(emptyTags: string[]) {
    this.#emptyTags = emptyTags;
  }

  get current(): Open {
    return this.#open.at(-1)!;
  }

  open(element: TreeElement, end: number, isSelfClosed: boolean): void {
    const { name } = element;
    while (endsOpenElement(name, this.current.element.name)) this.#pop(element.start - 1);
    const parent = this.current;
    parent.element.children.push(element);
    parent.hasContent = true;
    element.isForeign =
      /^(svg|math)$/.test(name) ||
      (parent.element.isForeign && parent.element.name !== 'foreignobject');
    const open: Open = { element, isSelfClosed };
    if (this.isNextIgnored && !this.#isIgnoring) {
      this.ignored.push((open.ignored = { start: element.start - 1, end: Infinity }));
      this.#isIgnoring = true;
    }
    this.isNextIgnored = false;
    this.#open.push(open);
    if (this.#isEmpty(name) || (isSelfClosed && element.isForeign)) this.#pop(end);
    else if (this.#open.length > deepestNesting + 1)
      this.stop(
        element,
        `Elements nest more than ${deepestNesting} deep here, which is too deep to check. Look for missing end tags, or split the view.`,
      );
  }

  close(name: string, span: Span): void {
    if (this.#isEmpty(name)) return;
    const index = this.#open.findLastIndex(({ element }) =>
      [name, 'template'].includes(element.name),
    );
    if (this.#open[index]?.element.name === name) {
      while (this.#open.length > index + 1) {
        const inner = this.current.element.name;
        const fault = this.#abandon(span.start);
        if (fault) this.#cutOff = { name: inner, fault, by: name, at: span };
      }
      return this.#pop(span.end);
    }
    if (tagsWithOptionalEnd.has(name)) return;
    if (name === this.#surplus) return void (this.#surplus = undefined);
    if (name === this.#cutOff?.name) {
      const { fault, by, at } = this.#cutOff;
      Object.assign(fault, at, {
        cause: `This </${by}> ends <${name}> before its own end tag. Look for one </${by}> too many, or swap the two.`,
      });
      this.#cutOff = undefined;
      return void (this.#surplus = by);
    }
    const open = this.current.element.name;
    if (open && open !== 'template' && nearest(name, [open])) {
      this.#fault(span, `</${name}> closes nothing. Did you mean </${open}>?`);
      this.#pop(span.end);
    } else {
      this.#fault(span, `</${name}> closes nothing: no <${name}> is open here.`);
    }
  }

  finish(end: number): void {
    while (this.#open.length > 1) this.#abandon(end);
  }

  stop({ start, end }: Span, cause: string): void {
    this.fatal ??= { start, end, cause };
  }

  #isEmpty(name: string): boolean {
    return voidTags.has(name) || this.#emptyTags.includes(name);
  }

  #fault({ start, end }: Span, cause: string): void {
    this.faults.push({ start, end, cause });
  }

  #pop(end: number): void {
    const { ignored } = this.#open.pop()!;
    if (!ignored) return;
    ignored.end = end;
    this.#isIgnoring = false;
  }

  /** Ends an element that has no end tag. */
  #abandon(end: number): Finding | undefined {
    const { element, isSelfClosed, hasContent } = this.current;
    const { name } = element;
    this.#pop(end);
    if (tagsWithOptionalEnd.has(name) || (isSelfClosed && !hasContent)) return undefined;
    this.#fault(
      element,
      isSelfClosed
        ? `"/>" does not close <${name}>, which takes in all that follows. Write <${name}></${name}>.`
        : `<${name}> is never closed. Add </${name}>.`,
    );
    return this.faults.at(-1);
  }
}
