// The moved app's aurelia.config.mjs.
import { Code, Spread, codeIn, formatValue, needsOf } from '../app/code.ts';
import type { Writable } from '../app/code.ts';
import type { OldApp } from '../app/old-app.ts';

const comments: Record<string, string> = {
  typeErrors: 'Remove this once the build prints no type errors, so that new ones count.',
  unresolved:
    'Remove this once the build prints no warnings, so that a dead link or import counts.',
};

function copiesOf({ settings, copiedOnlyIn }: OldApp): Writable {
  return Object.fromEntries(
    Object.entries(settings.copy).map(([source, target]) => {
      const only = copiedOnlyIn.get(source);
      if (!only) return [source, target];
      const lacking = (['dev', 'stage', 'prod'] as const).find((name) => !only.includes(name));
      const test = only.length === 1 ? `=== '${only[0]}'` : `!== '${lacking}'`;
      return [
        source,
        new Spread(`environment ${test} && ${formatValue({ [source]: target }, '    ')}`),
      ];
    }),
  );
}

export function chosenSettings(app: OldApp): [string, Writable][] {
  const { output, base, ...others } = app.settings;
  const src = app.src === 'src' ? undefined : app.src;
  return Object.entries<Writable>({ src, output, base, ...others, copy: copiesOf(app) })
    .map(([key, value]): [string, Writable] => [
      key,
      Array.isArray(value) ? [...new Set(value)] : value,
    ])
    .filter(([, value]) => value instanceof Code || Object.keys(Object(value)).length > 0);
}

/** Left unsaid, such a name would give a green build and a blank page. */
function warningOf({ lackingConstants }: OldApp): string[] {
  if (lackingConstants.length === 0) return [];
  const text = `Undefined since the move: ${lackingConstants.join(', ')}. See aurelia.config.mjs.`;
  return [
    `// Give these their values under \`constants\`, and then remove this warning.\nconsole.warn(${formatValue(text)});`,
  ];
}

export function formatSettings(app: OldApp): string {
  const chosen = chosenSettings(app);
  const values = chosen.map(([, value]) => value);
  const body = chosen
    .map(
      ([key, value]) =>
        `${comments[key] ? `  // ${comments[key]}\n` : ''}  ${key}: ${formatValue(value, '  ')},\n`,
    )
    .join('');
  const object = codeIn(values).some(({ text }) => /\benvironment( [=!]==|\})/.test(text))
    ? `({ environment }) => ({\n${body}})`
    : `{\n${body}}`;
  const needs = [...new Set(needsOf(values))];
  const isImport = (statement: string): boolean => statement.startsWith('import ');
  const imports = [...needs.filter(isImport), "import { defineConfig } from 'aurelia-kit';"];
  return `${[
    imports.join('\n'),
    ...needs.filter((each) => !isImport(each)),
    ...warningOf(app),
    `export default defineConfig(${object});`,
  ].join('\n\n')}\n`;
}
