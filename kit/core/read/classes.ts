import type { AssignmentExpression, ClassDeclaration } from 'acorn';
import type { Syntax } from './syntax.ts';

export interface ExportedClass {
  name: string;
  /** Where its `export` starts. */
  exportStart: number;
  declaration: ClassDeclaration;
  /** The statements in which a compiled decorator replaces it. */
  replacements: AssignmentExpression[];
}

export interface ClassModule {
  /** Where the statements after the imports start. */
  bodyStart: number;
  classes: ExportedClass[];
}

/** Nothing, unless a script exports classes alone, after its imports, and they are final once it has run. */
export function classModuleOf(syntax: Syntax): ClassModule | undefined {
  const { body } = syntax;
  const statements = body.slice(body.findIndex(({ type }) => type !== 'ImportDeclaration'));
  const classes: ExportedClass[] = [];
  for (const statement of statements) {
    if (!/^(Import|Export)/.test(statement.type)) continue;
    const declaration = statement.type === 'ExportNamedDeclaration' && statement.declaration;
    if (!declaration || declaration.type !== 'ClassDeclaration') return undefined;
    const { name } = declaration.id;
    // A name that stands only in its declaration is never assigned.
    const isNamedAgain = syntax.code.indexOf(name) < syntax.code.lastIndexOf(name);
    const replacements = (isNamedAgain ? syntax.nodes('AssignmentExpression') : []).filter(
      ({ left }) =>
        left.type === 'Identifier' &&
        left.name === name &&
        syntax.bindingOf(left)?.declaration === declaration,
    );
    if (replacements.some((each) => [...syntax.ancestorsOf(each)].length > 2)) return undefined;
    classes.push({ name, exportStart: statement.start, declaration, replacements });
  }
  return classes.length > 0 ? { bodyStart: statements[0].start, classes } : undefined;
}
