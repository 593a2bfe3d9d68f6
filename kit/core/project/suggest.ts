/** The sentence that follows "unknown": the nearest known word, or else all of them. */
export function suggest(typed: string, known: string[]): string {
  const [nearest] = known
    .map((word) => ({ word, edits: isAnagram(typed, word) ? 1 : editDistance(typed, word) }))
    .filter(({ word, edits }) => edits <= Math.max(1, word.length / 4))
    .sort((a, b) => a.edits - b.edits);
  return nearest ? `Did you mean "${nearest.word}"?` : `Choose from: ${known.join(', ')}.`;
}

/** Letters typed in the wrong order. */
function isAnagram(a: string, b: string): boolean {
  return [...a].sort().join() === [...b].sort().join();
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
