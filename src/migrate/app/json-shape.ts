// Narrows data that people wrote, whose shape nothing promises.

export type Table = Record<string, unknown>;

export function isTable(value: unknown): value is Table {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** The value if it is a table, or else an empty one. */
export function tableOf(value: unknown): Table {
  return isTable(value) ? value : {};
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** The entries of a table that hold text. */
export function textsOf(value: unknown): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tableOf(value)).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );
}

/** One value or many, as a flat list without the blanks that conditions leave. */
export function listOf(value: unknown): unknown[] {
  return [value].flat(Infinity).filter(Boolean);
}

/** What lies at these keys, if each step is a table. */
export function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce(
    (table, key) => (isTable(table) && Object.hasOwn(table, key) ? table[key] : undefined),
    value,
  );
}
