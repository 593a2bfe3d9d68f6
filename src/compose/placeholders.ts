import { featuresNamed } from '../select/catalogue.ts';
import { packageName, titleOf } from '../select/names.ts';
import type { Blueprint } from '../shared/request.ts';
import { settings } from '../select/settings.ts';

export type Placeholders = Map<string, string>;

export function placeholdersOf({
  name,
  features,
  settings: values,
  packageManager,
}: Blueprint): Placeholders {
  const chosen = settings.filter(({ flag }) => flag in values);
  return new Map(
    Object.entries({
      name: packageName(name),
      title: titleOf(name),
      style: 'css',
      ...Object.assign({}, ...featuresNamed(features).map(({ placeholders }) => placeholders)),
      ...Object.fromEntries(chosen.map(({ flag, placeholder }) => [placeholder, values[flag]])),
      pm: packageManager,
      run: `${packageManager} run`,
      cleanInstall:
        packageManager === 'npm' ? 'npm ci' : `${packageManager} install --frozen-lockfile`,
      // Only npm wants "--" between a script's name and its arguments.
      dashes: packageManager === 'npm' ? ' --' : '',
    }),
  );
}

/** Replaces each `{{key}}`, escaped so that the value stays text in that kind of file. */
export function fillPlaceholders(path: string, text: string, values: Placeholders): string {
  return text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => {
    const value = values.get(key);
    if (value === undefined) return whole;
    if (/\.(json|webmanifest)$/.test(path)) return JSON.stringify(value).slice(1, -1);
    if (path.endsWith('.html'))
      return value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return /\.m?[jt]s$/.test(path) ? value.replace(/['\\]/g, '\\$&') : value;
  });
}
