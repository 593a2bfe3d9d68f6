// The parser that builds use forgives broken markup without a word, so the check takes the tokens themselves.
import { Tokenizer } from 'htmlparser2';
import { excerptAt, withoutEntities } from './excerpt.ts';
import type { Span } from './nodes.ts';
import { TreeBuilder, elementAt } from './tree-builder.ts';
import type { Finding, TreeElement, ViewTree } from './view-tree.ts';

/** A tag that goes wrong after this attribute has most likely lost that attribute's closing quote. */
function openQuoteOf(source: string, { attributes }: TreeElement): Finding | undefined {
  for (const { name, value } of attributes) {
    const start = value.at(0) - 1;
    const after = source[value.at(value.text.length) + 1];
    const hasRunOn = after === undefined || (/[^\s/>]/.test(after) && /=\s*$|>/.test(value.text));
    if (/["']/.test(source[start]) && hasRunOn)
      return {
        start,
        end: start + 1,
        cause: `The quote that opens the value of ${name} is never closed. Add the closing ${source[start]}.`,
      };
  }
  return undefined;
}

/** `emptyTags` are those that need no end, besides HTML's own. */
export function parseViewTree(source: string, emptyTags: string[] = []): ViewTree {
  const tree = new TreeBuilder(emptyTags);
  const nameAt = (start: number, end: number): string => source.slice(start, end).toLowerCase();
  /** The start tag that is being read. */
  let tag: TreeElement | undefined;

  /** The text since the last tag or comment. */
  let text: Span | undefined;

  function endText(): void {
    const run = text && excerptAt(source.slice(text.start, text.end), text.start);
    text = undefined;
    if (!run?.text.trim()) return;
    tree.current.hasContent = true;
    if (run.text.includes('${')) tree.current.element.texts.push(withoutEntities(run, 'text'));
  }

  function endTag(end: number, isSelfClosed: boolean): void {
    const element = tag!;
    tag = undefined;
    endText();
    const quote = openQuoteOf(source, element);
    if (quote) tree.stop(quote, quote.cause);
    else if ([element, ...element.attributes].some(({ name }) => /<[a-z]|<$/.test(name)))
      tree.stop(element, `The tag <${element.name.replace(/<.*/, '')} has no ">".`);
    else tree.open(element, end + 1, isSelfClosed);
    if (tree.fatal) tokenizer.pause();
  }

  const unused = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: (start, end) => void (tag = elementAt(nameAt(start, end), { start, end })),
      onattribname: (start, end) =>
        void tag!.attributes.push({
          name: nameAt(start, end),
          start,
          end,
          value: excerptAt('', end),
        }),
      onattribdata(start, end) {
        const raw = excerptAt(source.slice(start, end), start);
        tag!.attributes.at(-1)!.value = withoutEntities(raw, 'attribute');
      },
      onopentagend: (end) => endTag(end, false),
      onselfclosingtag: (end) => endTag(end, true),
      onclosetag(start, end) {
        endText();
        tree.close(nameAt(start, end), { start, end });
      },
      ontext(start, end) {
        // A "<" that starts no tag splits a text.
        if (!tag && start >= 0) text = { start: text?.start ?? start, end };
      },
      oncomment(start, end) {
        endText();
        if (end >= source.length && source.startsWith('<!--', start - 4))
          tree.stop({ start: start - 4, end: start }, 'This comment is never closed. Add "-->".');
        tree.isNextIgnored ||= /^\s*aurelia-kit-ignore(?![\w-]*\w)/.test(source.slice(start, end));
      },
      onattribend: unused,
      onattribentity: unused,
      oncdata: unused,
      ondeclaration: unused,
      onend: unused,
      onprocessinginstruction: unused,
      ontextentity: unused,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
  endText();
  if (tag) {
    const last = tag.attributes.at(-1);
    const opening = last && /^\s*=\s*["']/.exec(source.slice(last.end));
    // The tokenizer gives no value for a quote that runs to the end.
    if (opening && !last.value.text)
      last.value = excerptAt(
        source.slice(last.end + opening[0].length),
        last.end + opening[0].length,
      );
    const quote = openQuoteOf(source, tag);
    tree.stop(quote ?? tag, quote?.cause ?? `The tag <${tag.name} has no ">".`);
  }
  const { fatal, root, faults, ignored } = tree;
  if (fatal) return { root: elementAt('', root), isReadable: false, faults: [fatal], ignored };
  tree.finish(source.length);
  return { root, isReadable: true, faults, ignored };
}
