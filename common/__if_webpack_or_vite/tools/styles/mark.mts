/** The mark by which runtime/hot-updates finds the rules in the page. */
export function markStyle(id: string, css: string): string {
  return `/* ${id} */\n${css}`;
}
