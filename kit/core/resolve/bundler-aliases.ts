// The aliases in a bundler's own configuration, taken on so that views can use them too.
import { isAbsolute } from 'node:path';
import type { Project } from '../project/project.ts';
import { addAlias } from './aliases.ts';

export const webpackConfigFile = 'webpack.config.mjs';

export interface WebpackAlias {
  name: string;
  alias: unknown;
  onlyModule?: boolean;
}

interface Configuration<Entry> {
  resolve?: { alias?: readonly Entry[] | object };
}

export function webpackAliasesOf({ resolve }: Configuration<WebpackAlias>): WebpackAlias[] {
  const { alias = [] } = resolve ?? {};
  if (Array.isArray(alias)) return alias;
  return Object.entries(alias).map(([key, value]) => ({
    name: key.replace(/\$$/, ''),
    alias: value,
    onlyModule: key.endsWith('$'),
  }));
}

export function adoptWebpackAliases(project: Project, config: Configuration<WebpackAlias>): void {
  for (const { name, alias, onlyModule } of webpackAliasesOf(config))
    if (typeof alias === 'string' && isAbsolute(alias))
      addAlias(project, name, alias, { isExact: onlyModule });
}

export function adoptViteAliases(
  project: Project,
  { resolve }: Configuration<{ find: string | RegExp; replacement: string }>,
): void {
  const { alias = [] } = resolve ?? {};
  const aliases = Array.isArray(alias)
    ? alias
    : Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
  for (const { find, replacement } of aliases)
    if (typeof find === 'string') addAlias(project, find, replacement);
}
