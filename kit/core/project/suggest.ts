/** The sentence that follows "unknown": the nearest known word, or else all of them. */
export function suggest(typed: string, known: string[]): string {
  return didYouMean(typed, known).trim() || `Choose from: ${known.join(', ')}.`;
}

/** A sentence with a space before it, or nothing. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const word = nearest(typed, known);
  return word ? ` Did you mean "${word}"?` : '';
}

/** The known word that `typed` is a slip for. By default, a slip is one edit for every four letters. */
export function nearest(
  typed: string,
  known: Iterable<string>,
  mostEdits = Infinity,
): string | undefined {
  let best: { word: string; edits: number } | undefined;
  for (const word of known) {
    const limit = Math.min(mostEdits, Math.max(1, word.length / 4));
    if (Math.abs(word.length - typed.length) > limit) continue;
    const edits = isJumbled(typed, word) ? 1 : editDistance(typed, word);
    if (edits <= limit && !(best && best.edits <= edits)) best = { word, edits };
  }
  return best?.word;
}

/** Letters typed in the wrong order, or in the wrong case. */
function isJumbled(a: string, b: string): boolean {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join();
  return a.length === b.length && letters(a) === letters(b);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length]!;
}
