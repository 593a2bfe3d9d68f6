import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findRoot } from '../core/project/manifest.ts';
import { reasonOf } from '../core/project/problems.ts';
import { Project } from '../core/project/project.ts';
import { idOf } from '../core/resolve/ids.ts';
import { openProject } from '../open/project.ts';
import { kindsOf } from './kinds.ts';
import { parseName } from './names.ts';
import { registerResource } from './register.ts';
import { templatesOf } from './templates.ts';

export async function runGenerator(args: string[]): Promise<void> {
  try {
    generate(await openProject(findRoot()), args);
  } catch (error) {
    console.error(reasonOf(error));
    process.exitCode = 1;
  }
}

function generate(project: Project, [kindName = '', typedName, ...rest]: string[]): void {
  const kinds = kindsOf(project);
  const kind = kinds.get(kindName);
  if (!kind)
    throw new Error(`Name one of ${[...kinds.keys()].join(', ')}, as in: element user-card`);
  if (typedName === undefined) throw new Error(`Give a name, as in: ${kindName} user-card`);
  const subfolder = kindName === 'component' ? (rest.shift() ?? '.') : '.';
  if (rest.length > 0)
    throw new Error(`"${rest[0]}" is one word too many. Put a name with spaces in quotes.`);
  if (!/^(\.|[\w-]+(\/[\w-]+)*)$/.test(subfolder)) {
    const sources = project.relativePath(project.layout.sourceDir);
    throw new Error(`"${subfolder}" is not a folder in ${sources}/. Write it like pages/admin.`);
  }

  const { kebab, pascal, camel } = parseName(typedName);
  const modulePath = join(project.path(kind.folder), subfolder, kebab);
  const words: Record<string, string> = {
    'kebab-name': kebab,
    PascalName: pascal,
    camelName: camel,
    'module-path': project.relativePath(modulePath),
    'module-id': idOf(project, modulePath),
  };
  const files = templatesOf(project, kindName).map(({ role, ending, text }) => ({
    path:
      role === 'test'
        ? join(project.layout.testDir, `unit/${kebab}${kind.specSuffix ?? ''}.spec${ending}`)
        : modulePath + ending,
    text: text.replace(new RegExp(Object.keys(words).join('|'), 'g'), (word) => words[word]),
  }));

  const clash = files.find(({ path }) => existsSync(path));
  if (clash)
    throw new Error(
      `${project.relativePath(clash.path)} exists, so nothing was written. Choose another name.`,
    );
  for (const { path, text } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
    console.log(`Created ${project.relativePath(path)}`);
  }
  if (kind.isGlobal) console.log(registerResource(project, modulePath));
}
