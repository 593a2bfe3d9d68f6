// Which configurations' builds can be used again, and what such a build leaves.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import type { Compilation, Configuration } from 'webpack';
import { filesUnder } from '../core/project/files.ts';
import { isPlainObject } from '../core/project/settings.ts';
import { AureliaPlugin } from './plugin.ts';

/**
 * The configuration as data. Nothing, if it holds code of the owner's choosing: a plugin, a loader or a
 * function may ask the clock or the network, or do something besides building.
 */
export function configurationAsData(config: Configuration): unknown {
  const { plugins = [], optimization: { minimizer = [], ...optimization } = {}, ...rest } = config;
  const usualOptions = (plugin: unknown): unknown => {
    if (plugin instanceof AureliaPlugin) return { ...plugin };
    const isMinimizer = /^(Minimizer|Terser)Plugin$/.test(Object(plugin).constructor.name);
    if (!isMinimizer) return plugin;
    const { constructor, options } = Object(plugin);
    const own = Object.keys(constructor);
    return replacing(options, (value) => own.find((key) => constructor[key] === value));
  };
  const data = [rest, optimization, [...plugins, ...minimizer].map(usualOptions)];
  return config.module?.rules?.length || !isData(data) ? undefined : inspect(data, whole);
}

const whole = { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity };

/** A copy of plain data, with its functions by the names that `nameOf` has for them. */
function replacing(value: unknown, nameOf: (value: unknown) => string | undefined): unknown {
  if (typeof value === 'function') return nameOf(value) ?? value;
  if (!Array.isArray(value) && !isLiteral(value)) return value;
  return Object.entries(value).map(([key, each]) => [key, replacing(each, nameOf)]);
}

const isLiteral = (value: unknown): value is object =>
  isPlainObject(value) && Object.getPrototypeOf(value) === Object.prototype;

function isData(value: unknown): boolean {
  if (Array.isArray(value) || isLiteral(value)) return Object.values(value).every(isData);
  return Object(value) !== value || value instanceof RegExp;
}

export interface Output {
  /** The contents of each file, by its path. */
  files: Map<string, Buffer>;
  report: string;
}

export function filesWrittenBy({ outputOptions, assets }: Compilation): Output['files'] {
  // A name may end in a query, which is not a part of the file's.
  const paths = Object.keys(assets).map((name) => join(outputOptions.path!, name.split('?')[0]));
  return new Map(paths.map((path) => [path, readFileSync(path)]));
}

export function filesUsedBy(compilation: Compilation): string[] {
  return [
    ...compilation.fileDependencies,
    ...compilation.missingDependencies,
    ...[...compilation.contextDependencies].flatMap(filesUnder),
  ];
}
