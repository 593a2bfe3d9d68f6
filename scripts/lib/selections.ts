import { allFeatures } from '../../src/select/catalogue.ts';
import { resolveSelection } from '../../src/select/selection.ts';

const names = allFeatures.map(({ name }) => name);

function isValid(features: string[]): boolean {
  try {
    resolveSelection(features);
    return true;
  } catch {
    return false;
  }
}

export function validPairs(): string[][] {
  return names
    .flatMap((first, index) => names.slice(index + 1).map((second) => [first, second]))
    .filter(isValid);
}

/** Few selections that between them hold each wanted combination of features. */
export function selectionsCovering(wanted: string[][], seed = 1): string[][] {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 2147483647);
  const selections: string[][] = [];
  let left = wanted
    .map((combination) => ({ combination, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ combination }) => combination);

  while (left.length > 0) {
    let named: string[] = [];
    for (const combination of left) {
      const extended = [...new Set([...named, ...combination])];
      if (extended.length > named.length && isValid(extended)) named = extended;
    }
    const selection = resolveSelection(named);
    selections.push(selection);
    left = left.filter((combination) => !combination.every((name) => selection.includes(name)));
  }
  return selections;
}

/** Each feature with nothing but its defaults, which shows what it takes for granted. */
export function singleFeatureSelections(): string[][] {
  return names.map((name) => resolveSelection([name]));
}
