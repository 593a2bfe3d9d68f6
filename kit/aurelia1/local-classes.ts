// A bundler gives each top-level name a place of its own, and must not shorten a class's. In a block,
// every script can use the same short variables, which compresses far better.
import { insertion } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import type { ClassModule } from '../core/read/classes.ts';

interface Block {
  edits: Edit[];
  /** Goes after the last statement that uses the script's names. */
  closing: string;
}

/** Puts a script's statements into a block. */
export function localClassesBlock({ bodyStart, classes }: ClassModule): Block {
  const outer = (name: string): string => `aureliaExport$${name}`;
  const names = classes.map(({ name }) => name);
  return {
    edits: [
      insertion(bodyStart, `let ${names.map(outer).join()}; {`),
      ...classes.flatMap(({ name, exportStart, declaration }) => [
        { start: exportStart, end: declaration.start, text: `let ${name} = ${outer(name)} = ` },
        insertion(declaration.end, ';'),
      ]),
      ...classes.flatMap(({ name, replacements }) =>
        replacements.map(({ start }) => insertion(start, `${outer(name)} = `)),
      ),
    ],
    closing: `}\nexport { ${names.map((name) => `${outer(name)} as ${name}`).join()} };`,
  };
}
