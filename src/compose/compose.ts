import { sep } from 'node:path';
import { kitName, kitUnit } from './kit.ts';
import { deriveLock } from './lock.ts';
import type { TemplateFile } from '../shared/makes.ts';
import { declineInstallScripts, tidyManifest } from './manifest.ts';
import { fillPlaceholders, placeholdersOf } from './placeholders.ts';
import type { Blueprint } from '../shared/request.ts';
import { featuresNamed } from '../select/catalogue.ts';
import { fillSlots, readSlots } from './slots.ts';

/** Contents by project-relative path, with forward slashes. */
export type Files = Map<string, Buffer>;

const samplePattern =
  /^(src|test|static|aurelia_project\/environments)\/|^(index\.html|README\.md)$/;

/** Finishes what makes has selected and merged. User text goes in last, where nothing evaluates it. */
export function composeProject(templates: TemplateFile[], blueprint: Blueprint): Files {
  const isSlots = (file: TemplateFile): boolean => file.path.endsWith('.slots');
  const slots = readSlots(templates.filter(isSlots).map(({ contents }) => contents.toString()));
  const kit = kitUnit();
  const features = featuresNamed(blueprint.features);
  const placeholders = placeholdersOf(blueprint);

  // Stylesheets are written in the plain CSS that every dialect accepts.
  const pathOf = (file: TemplateFile): string => {
    const path = file.relative.replaceAll(sep, '/');
    const isPlain = features.some(({ plainStylesheets }) => plainStylesheets?.includes(path));
    return isPlain ? path : path.replace(/\.css$/, `.${placeholders.get('style')}`);
  };

  const finish = (path: string, contents: Buffer): Buffer => {
    if (contents.includes(0)) return contents;
    let text = fillSlots(contents.toString(), slots);
    if (path === 'package.json') text = tidyManifest(text, { [kitName]: kit.spec });
    if (/\/.*\.html$/.test(path))
      for (const { adaptView } of features) text = adaptView?.(text, path) ?? text;
    if (path.endsWith('.json')) text += '\n';
    return Buffer.from(fillPlaceholders(path, text, placeholders));
  };

  const files: Files = new Map(
    templates
      .filter((file) => !isSlots(file))
      .map((file) => ({ path: pathOf(file), contents: file.contents }))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .filter(({ path }) => !(blueprint.isMigrated && samplePattern.test(path)))
      .map(({ path, contents }) => [path, finish(path, contents)]),
  );
  for (const [path, contents] of kit.files) files.set(path, contents);
  if (blueprint.packageManager === 'npm' && !blueprint.workspace) {
    const manifest = String(files.get('package.json'));
    const lock = deriveLock(manifest, kit.lockEntry);
    files.set('package-lock.json', Buffer.from(lock));
    files.set('package.json', Buffer.from(declineInstallScripts(manifest, lock)));
  }
  return files;
}
