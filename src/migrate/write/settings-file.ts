import { Code } from '../read/old-app.ts';
import type { NewSettings } from '../read/old-app.ts';
import { Variable } from '../read/values.ts';

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (sign) => (sign === '\\"' ? '"' : sign === "'" ? "\\'" : sign))}'`;

/** A value as a person would write it in a script. */
export function formatValue(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (value instanceof Variable) return value.code;
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const items = Array.isArray(value)
    ? value.map((item) => formatValue(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(
          ([key, item]) =>
            `${/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)}: ${formatValue(item, inner)}`,
        );
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{ ', ' }'];
  const line = open + items.join(', ') + close;
  return line.length + indent.length < 80 && !line.includes('\n')
    ? line
    : `${open.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close.trim()}`;
}

const comments: Record<string, string> = {
  typeErrors: 'Remove this once the build prints no type errors, so that new ones count.',
  unresolved:
    'Remove this once the build prints no warnings, so that a dead link or import counts.',
};

export function chosenSettings(settings: NewSettings): [string, unknown][] {
  return Object.entries(settings)
    .map(([key, value]): [string, unknown] => [
      key,
      Array.isArray(value) ? [...new Set(value)] : value,
    ])
    .filter(([, value]) => value !== undefined && Object.keys(Object(value)).length > 0);
}

export function formatSettings(settings: NewSettings): string {
  const body = chosenSettings(settings)
    .map(
      ([key, value]) =>
        `${comments[key] ? `  // ${comments[key]}\n` : ''}  ${key}: ${formatValue(value, '  ')},\n`,
    )
    .join('');
  const object = /environment( ===|\})/.test(body)
    ? `({ environment }) => ({\n${body}})`
    : `{\n${body}}`;
  return `import { defineConfig } from 'aurelia-kit';\n\nexport default defineConfig(${object});\n`;
}
