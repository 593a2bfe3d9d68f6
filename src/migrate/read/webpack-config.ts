// A webpack configuration, evaluated for each environment, as its readers get it.
import type { EnvironmentName } from '../app/code.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { isTable, listOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { webpackLaunches } from './launches.ts';
import type { WebpackLaunch } from './launches.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { Foreign, Unknown, placeOf } from '../evaluate/values.ts';

export interface Webpack {
  app: OldApp;
  /** The file that production was built from. */
  path: string;
  configs: Map<EnvironmentName, Table>;
  readings: Map<EnvironmentName, Reading>;
  production: Table;
  development: Table;
  /** Reports a key of the configuration. */
  leave(table: object, key: string, advice: string): void;
}

export const byHand = 'Carry it over by hand if the app needs it.';

export const kindOf = (plugin: Foreign): string => plugin.name.split('.').at(-1)!;

export function pluginsOf(config: Table, kind: string): Foreign[] {
  return listOf(config.plugins).filter(
    (plugin): plugin is Foreign => plugin instanceof Foreign && kindOf(plugin) === kind,
  );
}

/** Reports each key that the pattern does not know, and a table that is unknown itself. */
export function leaveOthers(
  { app, leave }: Pick<Webpack, 'app' | 'leave'>,
  table: unknown,
  known: RegExp,
  nameOf: (key: string) => string,
): void {
  if (table instanceof Unknown)
    app.leave(table.place, `\`${table.source}\` is not known without running the file. ${byHand}`);
  if (!isTable(table)) return;
  for (const [key, value] of Object.entries(table))
    if (!known.test(key) && value !== undefined)
      leave(table, key, `${nameOf(key)} was not carried over. Add it by hand if the app needs it.`);
}

const pathOf = (app: OldApp, { config }: WebpackLaunch): string | undefined =>
  config && app.has(config) ? config : app.matching(/^webpack\.config(\.babel)?\.([cm]?js|ts)$/)[0];

/** The file that the app's production build used. */
export function findWebpackConfig(app: OldApp): string | undefined {
  return webpackLaunches(app)
    .map((launch) => pathOf(app, launch))
    .findLast(Boolean);
}

export function configOf(
  app: OldApp,
  path: string,
  launch: WebpackLaunch,
  reading: Reading,
): Table {
  const exported = evaluateFile(path, reading);
  const call = (each: unknown): unknown =>
    typeof each === 'function' ? each(launch.env, launch.argv) : each;
  const all = listOf(listOf(call(exported)).map(call));
  reading.report();
  const config = all.find((each) => !/^(node|electron-main)/.test(Object(each).target)) ?? all[0];
  if (all.length > 1)
    app.leave(`${path}:1`, `only one of its configurations, the page's, was read. ${byHand}`);
  if (isTable(config)) return config;
  app.leave(
    config instanceof Unknown || config instanceof Foreign ? config.place : `${path}:1`,
    'this configuration is not known without running it. Carry its globals, constants, aliases and copied files over to aurelia.config.mjs.',
  );
  app.settings.include.push('**');
  return {};
}

export function openWebpack(app: OldApp, path: string): Webpack {
  const launches = webpackLaunches(app);
  const readings = new Map(launches.map((each) => [each.environment, new Reading(app, each)]));
  const configs = new Map(
    launches.map((launch) => {
      const file = pathOf(app, launch) ?? path;
      app.removed.add(file);
      return [launch.environment, configOf(app, file, launch, readings.get(launch.environment)!)];
    }),
  );
  for (const { loaded } of readings.values())
    for (const part of loaded.keys())
      if (/(^|\/)webpack[^/]*\.[cm]?[jt]s$/.test(part)) app.removed.add(part);
  const ways = launches.map(
    ({ environment, script }) =>
      `${environment} ${script ? `as the script ${script} ran it` : `with --env ${environment === 'prod' ? 'production' : 'development'}, since no script says otherwise`}`,
  );
  app.carried.push(`What ${path} gave for each environment: ${ways.join('; ')}.`);
  return {
    app,
    path,
    configs,
    readings,
    production: configs.get('prod')!,
    development: configs.get('dev')!,
    leave: (table, key, advice) => app.leave(placeOf(table, key) || `${path}:1`, advice),
  };
}
