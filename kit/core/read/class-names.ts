import type { Form, Value } from './class-values.ts';

export interface ClassName {
  text: string;
  start: number;
  form: Form;
}

type Side = 'start' | 'end';

/** The words that reach the page whole: whatever the bindings give, nothing is glued to them. */
export function wholeNames(value: Value, freeBefore = true, freeAfter = true): ClassName[] {
  if (value.kind === 'unknown') return [];
  if (value.kind === 'text') {
    const { text, start, form } = value;
    return [...text.matchAll(/[^ \t\r\n\f]+/g)]
      .filter(
        ({ 0: word, index }) =>
          (index > 0 || freeBefore) && (index + word.length < text.length || freeAfter),
      )
      .map(({ 0: word, index }) => ({ text: word, start: start + index, form }));
  }
  const { kind, parts } = value;
  if (kind === 'choice') return parts.flatMap((part) => wholeNames(part, freeBefore, freeAfter));

  const before = [freeBefore];
  for (const part of parts) before.push(isFree(part, 'end', before[before.length - 1]));
  const after = [freeAfter];
  for (const part of parts.toReversed()) after.push(isFree(part, 'start', after[after.length - 1]));
  return parts.flatMap((part, index) =>
    wholeNames(part, before[index], after[parts.length - 1 - index]),
  );
}

/** Whether a word may stand against this side of the value. `beyond` is the answer if it is empty. */
function isFree(value: Value, side: Side, beyond: boolean): boolean {
  if (value.kind === 'unknown') return false;
  if (value.kind === 'text') {
    return value.text === '' ? beyond : /\s/.test(value.text.at(side === 'start' ? 0 : -1) ?? '');
  }
  if (value.kind === 'choice') return value.parts.every((part) => isFree(part, side, beyond));
  const farthestFirst = side === 'start' ? value.parts.toReversed() : value.parts;
  return farthestFirst.reduce((free, part) => isFree(part, side, free), beyond);
}
