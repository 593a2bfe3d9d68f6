import { catalogue } from '../../src/select/catalogue.ts';
import { flags } from '../../src/select/options.ts';
import { presets } from '../../src/select/presets.ts';

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const anyOf = (names: string[]): string => names.map(code).join(' or ');
const table = (...rows: string[][]): string =>
  [rows[0]!, rows[0]!.map(() => '---'), ...rows.slice(1)]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

const tables: Record<string, string> = {
  features: table(
    ['Question', 'Feature', 'What it is', 'Needs'],
    ...catalogue.flatMap(({ label, answers, features }) =>
      features.map(({ name, hint, needs = [], needsWith = {} }, index) => [
        index > 0
          ? ''
          : label + { one: '', optional: ' (optional)', many: ' (any number)' }[answers],
        code(name),
        hint,
        [
          ...needs.map(anyOf),
          ...Object.entries(needsWith).map(
            ([other, more]) => `${more.map(anyOf).join(', ')} with ${code(other)}`,
          ),
        ].join(', '),
      ]),
    ),
  ),
  presets: table(
    ['Preset', 'In the picker', 'Features'],
    ...presets.map(({ name, title, features }) => [code(name), title, code(features.join(','))]),
  ),
  options: table(
    ['Option', 'Does'],
    ...flags.map(({ name, value, hint }) => [code(`--${name} ${value ?? ''}`.trim()), hint]),
  ),
};

/** Rewrites the table under each `<!-- generated: NAME -->` line. */
export function refreshTables(page: string): string {
  return page.replace(
    /(<!-- generated: (\w+) -->\n)\n(?:\|.*\n)+/g,
    (_, marker: string, name: string) => `${marker}\n${tables[name]}\n`,
  );
}
