import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { moduleIdOf, relativePath, root } from '../paths.mjs';
import { readText } from '../read-text.mjs';
import { kinds } from './kinds.mjs';
import { parseName } from './names.mjs';
import { register } from './register.mjs';

export function runGenerator(args: string[]): void {
  try {
    generate(args);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}

function generate([kindName = '', typedName, ...rest]: string[]): void {
  const kind = kinds.get(kindName);
  if (!kind)
    throw new Error(`Name one of ${[...kinds.keys()].join(', ')}, as in: element user-card`);
  if (typedName === undefined) throw new Error(`Give a name, as in: ${kindName} user-card`);
  const subfolder = kindName === 'component' ? (rest.shift() ?? '.') : '.';
  if (rest.length > 0)
    throw new Error(`"${rest[0]}" is one word too many. Put a name with spaces in quotes.`);
  if (!/^(\.|[\w-]+(\/[\w-]+)*)$/.test(subfolder)) {
    throw new Error(`"${subfolder}" is not a folder in src/. Write it like pages/admin.`);
  }

  const { kebab, pascal, camel } = parseName(typedName);
  const modulePath = join(root, kind.folder, subfolder, kebab);
  const words: Record<string, string> = {
    'kebab-name': kebab,
    PascalName: pascal,
    camelName: camel,
    'module-id': moduleIdOf(modulePath),
  };
  const templatesDir = join(root, 'tools/generate/templates', kindName);
  const files = readdirSync(templatesDir).map((template) => ({
    path: template.startsWith('test.')
      ? join(root, 'test/unit', `${kebab}${kind.specSuffix ?? ''}.spec${extname(template)}`)
      : modulePath + extname(template),
    text: readText(join(templatesDir, template)).replace(
      new RegExp(Object.keys(words).join('|'), 'g'),
      (word) => words[word],
    ),
  }));

  const clash = files.find(({ path }) => existsSync(path));
  if (clash)
    throw new Error(
      `${relativePath(clash.path)} exists, so nothing was written. Choose another name.`,
    );
  for (const { path, text } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
    console.log(`Created ${relativePath(path)}`);
  }
  if (kind.isGlobal) console.log(register(modulePath));
}
