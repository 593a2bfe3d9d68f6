// A variable of a .env file reaches the app only through `constants`, which is easy to forget.
import { readEnvFiles } from '../project/env-files.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { nameOf } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';

const unlistedOf = perProject(({ root, environment, settings: { constants = {} } }) =>
  Object.keys(readEnvFiles(root, environment)).filter(
    (name) =>
      name !== 'NODE_ENV' &&
      !Object.hasOwn(constants, `process.env.${name}`) &&
      !Object.hasOwn(Object(constants['process.env']), name),
  ),
);

export function warnOfUnlistedVariables(project: Project, syntax: Syntax): void {
  const mentioned = unlistedOf(project).filter((name) => syntax.code.includes(name));
  if (mentioned.length === 0) return;
  const read = syntax
    .nodes('MemberExpression')
    .filter((node) => nameOf(node) === 'env' && syntax.isGlobal(node.object, 'process'))
    .flatMap((node) => {
      const parent = syntax.parentOf(node)!;
      if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern')
        return nameOf(parent);
      return parent.id.properties.map((each) => (each.type === 'Property' ? nameOf(each.key) : ''));
    });
  for (const name of mentioned.filter((each) => read.includes(each)))
    project.warnOnce(
      `process.env.${name} is undefined in the app, though a .env file sets it. If visitors may see it, add 'process.env.${name}': process.env.${name} to constants in aurelia.config.mjs.`,
    );
}
