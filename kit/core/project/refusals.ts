// What a bundler's own configuration says, and the kit would have to ignore.
import { plainError } from './problems.ts';

/** A key, whether its value cannot take effect, and what to do instead. */
export type Refusal = [key: string, isRefused: unknown, advice: string];

export const useSetting = (name: string): string => `Use ${name} in aurelia.config.mjs instead.`;

export const kitResolves =
  "The kit finds modules, for views too. Use an alias to choose a package's file, or replace in aurelia.config.mjs for your own.";

/** Names all of them at once. `file` may be left to a caller that adds it. */
export function refuse(refusals: Refusal[], file?: string): void {
  const lines = refusals
    .filter(([, isRefused]) => isRefused)
    .map(([key, , advice]) => `${file ? `${file}: ` : ''}${key} cannot take effect. ${advice}`);
  if (lines.length > 0) throw plainError(lines.join('\n'));
}
