import type { Literal } from './nodes.ts';

/** The addresses in a `srcset`, by HTML's rules: one may hold commas, but not start or end with one. */
export function addressesInSrcset(srcset: string): Literal[] {
  const candidate = /[\s,]*(\S*[^\s,])(?:,+|(?:\([^)]*\)|[^,])*)/dgy;
  return [...srcset.matchAll(candidate)].map(({ 1: text, indices }) => {
    const [start, end] = indices![1]!;
    return { text, start, end };
  });
}
