import { catalogue } from './select/catalogue.ts';
import { flags } from './select/options.ts';
import { presets } from './select/presets.ts';

const row = (term: string, text: string): string => `  ${term.padEnd(26)}${text}`;

export function helpText(): string {
  return [
    'Usage: create-aurelia-kit [name] [-s feature,feature] [options]',
    '\nOptions',
    row('-s, --select FEATURES', 'Ask nothing; questions left open get their default.'),
    row('--here', 'Use the current folder. Your files are never overwritten.'),
    ...flags.map(({ name, value = '', hint }) => row(`--${name} ${value}`, hint)),
    row('-v, --version', 'Print the version.'),
    row('-h, --help', 'Show this page.'),
    '\nPresets',
    ...presets.map(({ name, features }) => row(name, features.join(','))),
    ...catalogue.flatMap(({ label, answers, features }) => [
      `\n${label} (${{ one: 'the first is the default', optional: 'at most one', many: 'any number' }[answers]})`,
      ...features.map(({ name, hint }) => row(name, hint)),
    ]),
  ].join('\n');
}
