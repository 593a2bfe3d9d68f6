import type { EnvironmentModuleNode } from 'vite';
import { sep } from 'node:path';
import { moduleIdOf, sourceDir } from '../paths.mjs';
import { textPrefix } from './resolve.mjs';

export const hotImport = "import * as hot from '/tools/vite/runtime/hot.{{ext}}';";

export function acceptUpdates(script: string): string {
  if (!script.startsWith(sourceDir + sep)) return '';
  return `\n${hotImport}\nimport.meta.hot.accept((next) => next && hot.replaceScript(${JSON.stringify(moduleIdOf(script))}, next));`;
}

/** A script can be replaced in place only if nothing but views refer to it. */
export function needsReload(module: EnvironmentModuleNode): boolean {
  const isView = ({ id }: EnvironmentModuleNode): boolean =>
    Boolean(id?.startsWith(`\0${textPrefix}`));
  return [...module.importers].some((importer) => importer !== module && !isView(importer));
}
