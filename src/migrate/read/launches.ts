// How the app's own scripts started webpack, for each environment.
import type { EnvironmentName } from '../app/code.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { isTable, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import type { Launch } from '../evaluate/script.ts';
import { PartlyKnown, cannotTell, fromProject } from '../evaluate/values.ts';

export interface WebpackLaunch extends Launch {
  /** The script that did so. Without one, the values are the usual ones. */
  script?: string;
  config?: string;
  /** What a configuration that is a function is called with. */
  env: unknown;
  argv: unknown;
}

interface Command {
  script: string;
  isServer: boolean;
  args: string[];
  variables: Record<string, string>;
}

/** The words of each command in a line of shell. */
function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [word] of line.matchAll(/[;&|]+|(?:"[^"]*"|'[^']*'|[^\s;&|"'])+/g))
    if (/^[;&|]/.test(word)) commands.push([]);
    else commands.at(-1)!.push(word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  return commands;
}

function scriptsOf(app: OldApp): Map<string, string> {
  const scripts = new Map(Object.entries(textsOf(app.json('package.json').scripts)));
  const add = (name: string, value: unknown): void => {
    if (typeof value === 'string') scripts.set(name.replace(/(\.default|\.script)+$/, ''), value);
    else if (isTable(value) && name.length < 100)
      for (const [key, inner] of Object.entries(value))
        add(name === 'nps' ? `nps ${key}` : `${name}.${key}`, inner);
  };
  if (app.has('package-scripts.js'))
    add('nps', Object(evaluateFile('package-scripts.js', new Reading(app))).scripts);
  for (const { match } of app.search(app.matching(/^[^/]*\.csproj$/), /<Exec Command="([^"]*)"/g))
    if (/webpack/.test(match[1]!)) scripts.set(`"${match[1]}"`, match[1]!);
  return scripts;
}

function webpackCommands(scripts: Map<string, string>): Command[] {
  function follow(name: string, given: Omit<Command, 'isServer'>, callers: string[]): Command[] {
    if (callers.includes(name) || callers.length > 5) return [];
    const lasting = { ...given.variables };
    const commands = commandsIn(scripts.get(name) ?? '');
    return commands.flatMap((all, index) => {
      const words = [...all, ...(index === commands.length - 1 ? given.args : [])];
      const variables = /^(set|export)$/i.test(words[0] ?? '') ? lasting : { ...lasting };
      const start = words.findIndex(
        (word) => !/^(\w+=|--?\w|(set|export|cross-env(-shell)?|env|npx|node)$)/i.test(word),
      );
      for (const word of start < 0 ? words : words.slice(0, start)) {
        const [, key, value] = /^(\w+)=(.*)/.exec(word) ?? [];
        if (key) variables[key] = value!;
      }
      const [program = '', ...args] = start < 0 ? [] : words.slice(start);
      if (/^(npm|yarn|pnpm|nps)$/.test(program)) {
        const [called, ...more] = args.filter((word) => !/^(run|run-script|--|-s)$/.test(word));
        const next = program === 'nps' ? `nps ${called}` : String(called);
        return follow(next, { ...given, args: more, variables }, [...callers, name]);
      }
      const tool = /(?:^|[/\\])webpack(-dev-server|-cli)?(\.js)?$/.exec(program);
      const isServer = tool?.[1] === '-dev-server' || /^(serve|server|s)$/.test(args[0] ?? '');
      return tool ? [{ script: given.script, isServer, args, variables }] : [];
    });
  }
  return [...scripts.keys()].flatMap((script) =>
    follow(script, { script, args: [], variables: {} }, []),
  );
}

/** webpack-cli 4 made `--env x` mean `{ x: true }`. Before, it was the word itself. */
function optionsOf({ args, isServer }: Command, hasModernCli: boolean): Table {
  const options: Table = {};
  const env: Table = hasModernCli ? { [isServer ? 'WEBPACK_SERVE' : 'WEBPACK_BUILD']: true } : {};
  for (const [index, word] of args.entries()) {
    if (!word.startsWith('-')) continue;
    const [, name = '', attached] = /^-+([^=]*)(?:=([^]*))?/.exec(word)!;
    const next = args[index + 1];
    const value = attached ?? (next === undefined || next.startsWith('-') ? true : next);
    if (name.startsWith('env.'))
      env[name.slice(4)] = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
    else if (name === 'env' && hasModernCli) {
      const [key = '', ...rest] = String(value).split('=');
      env[key] = rest.length > 0 ? rest.join('=') : true;
    } else options[name] = value;
  }
  if (Object.keys(env).length > 0) options.env = env;
  if (options.p) options.mode ??= 'production';
  if (options.d === true) options.mode ??= 'development';
  return options;
}

const wordsOf = ({ script, args, variables }: Command): string =>
  [script, ...args, ...Object.values(variables)].join(' ');

/** The one that people most likely run: `build` before `build:eu`. */
const first = (commands: Command[]): Command | undefined =>
  commands.toSorted((a, b) => {
    const rank = ({ script }: Command): number =>
      script.length + (/^(start|build|build:prod(uction)?)$/.test(script) ? 0 : 1000);
    return rank(a) - rank(b);
  })[0];

function chooseCommands(all: Command[]): Map<EnvironmentName, Command | undefined> {
  const commands = all.filter(
    (each) =>
      !/vendor|dll|analy[sz]|stats|karma|test\b|config[ =]\S*(server|ssr)/i.test(wordsOf(each)),
  );
  const says = (pattern: RegExp) => (each: Command) => pattern.test(wordsOf(each));
  const [isStage, isProduction] = [says(/stag(e|ing)/i), says(/prod|release|live|(^| )-p( |$)/i)];
  const saysDev = says(/(?<![a-z])(dev(elop(ment)?)?|debug|watch|local)(?![a-z])/i);
  const builds = commands.filter((each) => !each.isServer && !isStage(each));
  const dev =
    first(commands.filter((each) => each.isServer && !isStage(each) && !isProduction(each))) ??
    first(builds.filter((each) => saysDev(each) && !isProduction(each)));
  const givesValues = (each?: Command): boolean =>
    each !== undefined &&
    (Object.keys(each.variables).length > 0 ||
      each.args.some((word) => /^--(env|mode|config)/.test(word)));
  // A build that is told nothing is production's only if development's is told something.
  const prod =
    first(builds.filter(isProduction)) ??
    first(builds.filter((each) => !saysDev(each) && (givesValues(each) || givesValues(dev))));
  const stage = first(commands.filter((each) => !each.isServer && isStage(each)));
  const chosen = new Map<EnvironmentName, Command | undefined>([['dev', dev]]);
  if (stage) chosen.set('stage', stage);
  // As ASP.NET's middleware does, development may have run the plain command.
  const plain = prod && first(builds.filter((each) => !givesValues(each)));
  if (!dev && plain !== prod) chosen.set('dev', plain);
  return chosen.set('prod', prod);
}

/** What aurelia-cli's task gave, and what skeletons expect. Any other key is unknown. */
function usualLaunch(environment: EnvironmentName): WebpackLaunch {
  const production = environment === 'prod';
  const mode = production ? 'production' : 'development';
  const off = 'coverage analyze karma tests hmr port host ssr'.split(' ');
  const env = {
    ...Object.fromEntries(off.map((name) => [name, undefined])),
    production,
    prod: production,
    extractCss: production,
    development: !production,
    dev: !production,
    server: !production,
  };
  return {
    environment,
    variables: {},
    args: ['au', 'build', '--env', environment],
    env: new PartlyKnown(env, () => cannotTell),
    argv: new PartlyKnown(
      { mode, hmr: undefined, hot: undefined, port: undefined, host: undefined },
      () => cannotTell,
    ),
  };
}

export function webpackLaunches(app: OldApp): WebpackLaunch[] {
  const declared = declaredPackages(app.json('package.json'));
  const major = (name: string): number => Number(/\d+/.exec(declared[name] ?? '')?.[0]);
  const hasModernCli = (major('webpack-cli') || major('webpack') - 1) >= 4;
  return [...chooseCommands(webpackCommands(scriptsOf(app)))].map(([environment, command]) => {
    if (!command) return usualLaunch(environment);
    const argv = optionsOf(command, hasModernCli);
    const config = argv.config ?? argv.c;
    const nodeEnv = argv['node-env'] ?? argv['config-node-env'];
    return {
      environment,
      script: command.script,
      config: typeof config === 'string' ? fromProject(config) : undefined,
      args: [command.isServer ? 'webpack-dev-server' : 'webpack', ...command.args],
      variables: {
        npm_lifecycle_event: command.script,
        ...(typeof nodeEnv === 'string' && { NODE_ENV: nodeEnv }),
        ...command.variables,
      },
      env: argv.env,
      argv,
    };
  });
}
