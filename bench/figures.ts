export const median = (samples: number[]): number =>
  samples.toSorted((a, b) => a - b)[samples.length >> 1]!;

/** The median, and the lowest and highest, unless they would read the same. */
export function withSpread(samples: number[], digits: number, unit: string): string {
  const [middle, low, high] = [median(samples), Math.min(...samples), Math.max(...samples)].map(
    (value) => value.toFixed(digits),
  );
  return `${middle}${unit}${low === high ? '' : ` (${low}–${high})`}`;
}

/** Each sample against the one that was taken in the same turn. */
export function ratios(samples: number[], base: number[]): string {
  return withSpread(
    samples.map((value, turn) => value / base[turn]!),
    2,
    '×',
  );
}

export const printTable = (rows: unknown[][]): void =>
  console.log(`\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}`);
