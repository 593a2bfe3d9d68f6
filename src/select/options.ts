import { presets } from './presets.ts';
import type { Preset } from './presets.ts';
import { isInstalled, packageManagers } from '../shared/programs.ts';
import type { PackageManager } from '../shared/programs.ts';
import { Refusal } from '../shared/refusal.ts';
import { settings } from './settings.ts';
import { suggest } from '../../kit/core/project/suggest.ts';

export const flags = [
  { name: 'preset', value: 'NAME', hint: 'Start from a preset; -s then adds or swaps features.' },
  { name: 'install', value: 'npm|pnpm|yarn', hint: 'Install the dependencies.' },
  { name: 'git', hint: 'Run git init, unless the folder is in a repository already.' },
  { name: 'migrate', hint: 'With --here: move an Aurelia 1 app that other tools made.' },
  { name: 'dry-run', hint: 'List what would happen, and change nothing.' },
  ...settings.map(({ flag, value, hint }) => ({ name: flag, value, hint })),
];

export interface Options {
  preset?: Preset;
  install?: PackageManager;
  git?: boolean;
  dryRun: boolean;
  migrate: boolean;
  settings: Record<string, string>;
}

type Given = Record<string, unknown>;

/** Validates the flags that makes passes on without knowing them. */
export function parseOptions(given: Given): Options {
  const known = flags.map(({ name }) => `--${name}`);
  for (const key of Object.keys(given)) {
    // makes repeats each flag in camel case.
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (key !== 'name' && !known.includes(flag)) {
      throw new Refusal(
        `Unknown option ${flag}. ${suggest(flag, [...known, '--here', '--select'])}`,
      );
    }
  }

  const presetName = oneOf(
    given,
    'preset',
    presets.map(({ name }) => name),
  );
  const install = oneOf(given, 'install', [...packageManagers]);
  if (install && !isInstalled(install)) {
    throw new Refusal(
      `--install ${install}: ${install} is not on the PATH. Install it, or name another.`,
    );
  }
  return {
    preset: presets.find(({ name }) => name === presetName),
    install,
    git: toggle(given, 'git'),
    migrate: toggle(given, 'migrate') ?? false,
    dryRun: toggle(given, 'dry-run') ?? toggle(given, 'dryRun') ?? false,
    settings: Object.fromEntries(
      settings.filter(({ flag }) => flag in given).map(({ flag }) => [flag, text(given, flag)]),
    ),
  };
}

function text(given: Given, flag: string): string {
  const value = given[flag];
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') throw new Refusal(`--${flag} needs one value.`);
  // makes has read "007" as 7.
  const args = process.argv.flatMap((arg) => arg.split('='));
  return args.includes(`--${flag}`) ? args[args.indexOf(`--${flag}`) + 1]! : String(value);
}

function toggle(given: Given, flag: string): boolean | undefined {
  const value = given[flag];
  if (value === undefined || typeof value === 'boolean') return value;
  throw new Refusal(`--${flag} takes no value, but got "${value}". Put it last, and give it once.`);
}

function oneOf<Value extends string>(
  given: Given,
  flag: string,
  values: Value[],
): Value | undefined {
  if (given[flag] === undefined) return undefined;
  const typed = typeof given[flag] === 'boolean' ? '' : String(given[flag]);
  const match = values.find((value) => value === typed.toLowerCase());
  if (match) return match;
  const problem = typed ? `does not know "${typed}"` : 'needs a value';
  throw new Refusal(`--${flag} ${problem}. ${suggest(typed, values)}`);
}
