/** The range of each `${...}`, braces included, found by Aurelia's own rules. */
export function findInterpolations(text: string): { start: number; end: number }[] {
  const found = [];
  for (let start = text.indexOf('${'); start >= 0;) {
    const end = endOfExpression(text, start + 2);
    if (end < 0) break;
    found.push({ start, end });
    start = text.indexOf('${', end);
  }
  return found;
}

function endOfExpression(text: string, from: number): number {
  let depth = 1;
  let quote = '';
  for (let index = from; index < text.length; index++) {
    const sign = text[index];
    if (sign === '\\') index++;
    else if (quote) quote = sign === quote ? '' : quote;
    else if (sign === '"' || sign === "'") quote = sign;
    else if (sign === '{') depth++;
    else if (sign === '}' && --depth === 0) return index + 1;
  }
  return -1;
}
