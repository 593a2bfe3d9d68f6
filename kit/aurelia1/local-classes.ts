// A bundler gives each top-level name a place of its own, and must not shorten a class's. In a block,
// every script can use the same short variables, which compresses far better.
import type { ClassDeclaration, Program } from 'acorn';
import type { Edit } from '../core/compile/edits.ts';
import { nameOf, walk } from '../core/read/syntax.ts';

interface Block {
  edits: Edit[];
  /** Goes after the last statement that uses the script's names. */
  closing: string;
}

/** Puts a script's statements into a block. Nothing, unless it exports classes alone, after its imports. */
export function withLocalClasses(program: Program): Block | undefined {
  const { body } = program;
  const statements = body.slice(body.findIndex(({ type }) => type !== 'ImportDeclaration'));
  const classes: { start: number; declaration: ClassDeclaration }[] = [];
  for (const statement of statements) {
    const { type, start } = statement;
    if (type === 'ExportNamedDeclaration' && statement.declaration?.type === 'ClassDeclaration')
      classes.push({ start, declaration: statement.declaration });
    else if (/^(Import|Export)/.test(type)) return undefined;
  }
  if (classes.length === 0) return undefined;

  const names = classes.map(({ declaration }) => declaration.id.name);
  const exported = (name: string): string => `aureliaExport$${name}`;
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  const edits = [
    insert(statements[0].start, `let ${names.map(exported).join()}; {`),
    ...classes.flatMap(({ start, declaration: { id, start: end, end: last } }) => [
      { start, end, text: `let ${id.name} = ${exported(id.name)} = ` },
      insert(last, ';'),
    ]),
  ];
  // A class's decorator replaces it, in a statement of its own. Any other assignment may be a namesake's.
  const topLevel = new Set(statements.map((each) => Object(each).expression));
  let isPlain = true;
  walk(program, (node) => {
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'Identifier') return;
    if (!names.includes(nameOf(node.left))) return;
    if (topLevel.has(node)) edits.push(insert(node.start, `${exported(nameOf(node.left))} = `));
    else isPlain = false;
  });
  const closing = `}\nexport { ${names.map((name) => `${exported(name)} as ${name}`).join()} };`;
  return isPlain ? { edits, closing } : undefined;
}
