// Classes that Aurelia will be asked to show, and that have no view; and modules that do not exist.
import { basename, dirname, resolve } from 'node:path';
import { didYouMean } from '../../project/suggest.ts';
import type { Span } from '../../read/nodes.ts';
import type { Finding } from '../../read/view-tree.ts';
import { isRelative } from '../../resolve/locations.ts';
import type { App } from './app.ts';
import type { ClassFacts } from './classes.ts';

/** The cause, if every one of the classes is sure to lack a view. */
export function missingViewOf({ modules, owners }: App, classes: ClassFacts[]): string | undefined {
  const lacksView = (facts: ClassFacts): boolean =>
    modules.lineageOf(facts).isWhole &&
    owners.choiceOf(facts).view.kind === 'conventional' &&
    !modules.pairedView(facts.file) &&
    // Aurelia 2 takes an element with a definition and no template.
    (modules.dialect.takesAnyClass || !facts.isNamed);
  if (classes.length === 0 || !classes.every(lacksView)) return undefined;
  const [{ name, file }] = classes;
  const wanted = modules.project.relativePath(modules.conventionalViews(file).at(-1)!);
  return `${name} has no view: ${wanted} does not exist.`;
}

/** Only for a path: a bare name may be one that the bundler's own configuration gives. */
export function deadLinkOf(
  { modules, findsDeadLinks }: App,
  id: string,
  referrer: string,
  span: Span,
): Finding[] {
  if (!findsDeadLinks || !isRelative(id) || id.includes('${') || modules.resolve(id, referrer))
    return [];
  const folder = resolve(referrer, '..', id, '..');
  const siblings = [
    ...modules.scriptFiles.map((file) => file.replace(/\.\w+$/, '')),
    ...modules.viewFiles,
    ...modules.styleFiles,
  ].filter((file) => dirname(file) === folder);
  return [
    {
      ...span,
      cause: `"${id}" cannot be found.${didYouMean(
        basename(id),
        siblings.map((file) => basename(file)),
      )}`,
    },
  ];
}

/** For the pages and roots that a script names. */
export function missingViewsIn(app: App, script: string): Finding[] {
  const { modules } = app;
  return modules.script(script).shown.flatMap(({ id, name, start, end }) => {
    const target = id ? modules.resolve(id, script) : script;
    if (!modules.isOwnScript(target))
      return name ? [] : deadLinkOf(app, id, script, { start, end });
    const classes = name
      ? [modules.findClass(script, id, name)].filter((each) => each !== undefined)
      : modules.mainClassesOf(target);
    const cause = missingViewOf(app, classes);
    return cause ? { start, end, cause } : [];
  });
}
