/** A problem that the user can fix. makes prints errors of this name without a stack trace. */
export class Refusal extends Error {
  override name = 'SoftError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
