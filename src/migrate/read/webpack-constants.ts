// The names that webpack's plugins replaced in the code, in each environment.
import { stringOf } from '../../../kit/core/read/nodes.ts';
import { Syntax } from '../../../kit/core/read/syntax.ts';
import { byEnvironment, isPlain, isWritable } from '../app/code.ts';
import type { Writable } from '../app/code.ts';
import { isTable, listOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { callOf, isOperand, joined, logical } from '../evaluate/operations.ts';
import type { Reading } from '../evaluate/script.ts';
import { loadVariables, variable } from '../evaluate/stubs.ts';
import { Expression, cannotTell, placeOf } from '../evaluate/values.ts';
import { pluginsOf } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';

interface Constant {
  name: string;
  value: unknown;
  place: string;
}

function valueOfText(code: string): unknown {
  try {
    return JSON.parse(code);
  } catch {
    const [statement, ...more] = new Syntax(`(${code})`).body;
    const isOne = statement?.type === 'ExpressionStatement' && more.length === 0;
    if (code === 'undefined') return undefined;
    return (isOne ? stringOf(statement.expression)?.text : undefined) ?? cannotTell;
  }
}

/** DefinePlugin takes a string as code. The settings take the value that it stands for. */
function valueOfCode(code: unknown): unknown {
  if (typeof code === 'string') return valueOfText(code);
  if (Array.isArray(code)) return code.map(valueOfCode);
  if (!(code instanceof Expression)) return isPlain(code) ? code : cannotTell;
  const { json, parts = [], kind } = code.traits;
  if (json) return json.value;
  if (kind) return kind === 'literal' ? code : callOf(new Expression('JSON.parse'), [code]);
  const [start, end] = [parts[0], parts.at(-1)];
  const inner = parts.map((part, index) =>
    typeof part === 'string'
      ? part.slice(index === 0 ? 1 : 0, index === parts.length - 1 ? -1 : undefined)
      : part,
  );
  const isQuoted =
    typeof start === 'string' &&
    typeof end === 'string' &&
    /^['"]/.test(start) &&
    end.endsWith(start[0]!) &&
    !inner.some((part) => typeof part === 'string' && /['"\\]/.test(part));
  return isQuoted ? joined(inner) : cannotTell;
}

function defined(table: unknown, place: string, prefix = '', depth = 0): Constant[] {
  if (!isTable(table) || depth > 20)
    return [{ name: prefix.slice(0, -1), value: cannotTell, place }];
  return Object.entries(table).flatMap(([key, code]) => {
    const own = placeOf(table, key) || place;
    return isTable(code)
      ? defined(code, own, `${prefix}${key}.`, depth + 1)
      : [{ name: prefix + key, value: valueOfCode(code), place: own }];
  });
}

function fromVariable(reading: Reading, name: string, place: string, usual?: unknown): Constant {
  const own = variable(reading, name);
  const value =
    reading.variables[name] ??
    (usual === undefined ? own : isOperand(usual) ? logical('??', own, usual) : cannotTell);
  return { name: `process.env.${name}`, value, place };
}

function constantsOf(config: Table, reading: Reading): Constant[] {
  const { app } = reading;
  return [
    ...pluginsOf(config, 'dotenv-webpack').flatMap(({ args = [], place }) => {
      const isLoaded = loadVariables(reading, args[0]) !== cannotTell;
      // It filled in those that the code names, and no others.
      const names = app.search(app.sources, /\bprocess\.env\.(\w+)/g).map(({ match }) => match[1]!);
      return [...new Set(names)].map((name) => ({
        ...fromVariable(reading, name, place),
        ...(!isLoaded && { value: cannotTell }),
      }));
    }),
    ...pluginsOf(config, 'EnvironmentPlugin').flatMap(({ args = [], place }) =>
      isTable(args[0])
        ? Object.entries(args[0]).map(([name, usual]) => fromVariable(reading, name, place, usual))
        : listOf(args).map((name) =>
            typeof name === 'string'
              ? fromVariable(reading, name, place)
              : { name: '', value: cannotTell, place },
          ),
    ),
    ...pluginsOf(config, 'DefinePlugin').flatMap(({ args = [], place }) => defined(args[0], place)),
  ].filter(({ name }) => name !== 'process.env.NODE_ENV');
}

export function readConstants({ app, configs, readings }: Webpack): void {
  const tables = [...configs].map(([environment, config]) => {
    const constants = constantsOf(config, readings.get(environment)!);
    return [environment, new Map(constants.map((each) => [each.name, each]))] as const;
  });
  const lacking: string[] = [];
  for (const name of new Set(tables.flatMap(([, table]) => [...table.keys()]))) {
    const isName = /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(name);
    const values = new Map<(typeof tables)[number][0], Writable>();
    let failure: string | undefined;
    for (const [environment, table] of tables) {
      const { value, place } = table.get(name) ?? {};
      if (isName && isWritable(value)) values.set(environment, value);
      else failure ??= place;
    }
    if (!failure) app.settings.constants[name] = byEnvironment(values);
    else {
      app.leave(
        failure,
        `${isName ? `the constant ${name} is` : 'these constants are'} not known without running the file. Add ${isName ? 'it' : 'them'} to \`constants\` in aurelia.config.mjs.`,
      );
      lacking.push(isName ? name : `each constant that ${failure} defined`);
    }
  }
  app.lackingConstants = lacking;

  const others = [...readings.values()].flatMap(({ loaded }) => [...loaded.keys()]);
  for (const path of new Set(Object.keys(app.settings.constants).length > 0 ? others : []))
    if (!/^(package|aurelia_project\/aurelia|tsconfig)\.json$|manifest|webpack/.test(path))
      app.leave(
        `${path}:1`,
        'the old configuration read this file, and the new one does not. Any constants from it are now written in aurelia.config.mjs: change them there, and look for secrets before you commit.',
      );
}
