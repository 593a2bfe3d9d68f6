/** The code of a call to a function of runtime/inline, on one line. The arguments are code too. */
export function inlineCall(inline: (...args: never[]) => unknown, ...args: string[]): string {
  return `(${String(inline).replace(/\n\s*/g, ' ')})(${args.join(', ')})`;
}
