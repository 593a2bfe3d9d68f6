import type { Prompts } from '../shared/makes.ts';
import { packageName, titleOf } from './names.ts';
import { Refusal } from '../shared/refusal.ts';
import type { Blueprint } from '../shared/request.ts';

/** Text that a feature asks for, in a prompt or as a flag. */
interface Setting {
  flag: string;
  value: string;
  hint: string;
  feature: string;
  message: string;
  placeholder: string;
  defaultFor(projectName: string): string;
  /** Says what is wrong with the text, if anything. */
  check(text: string): string | undefined;
}

export const settings: Setting[] = [
  {
    flag: 'product-name',
    value: 'TEXT',
    hint: "With electron: the app's name in its title bar and installers.",
    feature: 'electron',
    message: 'What is the desktop app called?',
    placeholder: 'title',
    defaultFor: (name) => titleOf(name).slice(0, 100).trim(),
    check: (text) =>
      /^(?![\s.-])[^<>:"/\\|?*$`\p{Cc}\p{Zl}\p{Zp}]{1,100}(?<![\s.])$/u.test(text)
        ? undefined
        : 'It becomes a file name, so use 1 to 100 characters, none of < > : " / \\ | ? * $ `, with no dot or space at either end and no dash first.',
  },
  {
    flag: 'app-id',
    value: 'ID',
    hint: "With electron: the app's id, in reverse domain form.",
    feature: 'electron',
    message: "What is the app's id?",
    placeholder: 'appId',
    defaultFor: (name) => `com.example.${packageName(name).replace(/[._]+/g, '-')}`,
    check: (text) =>
      /^[a-z][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i.test(text)
        ? undefined
        : 'Use letters, digits and dashes, in two or more parts with dots between, as in com.example.shop.',
  },
];

/** A valid value for each setting of these features: given, recorded, asked for, or the default. */
export async function settleSettings(
  { name, features, settings: recorded }: Omit<Blueprint, 'packageManager'>,
  given: Record<string, string>,
  prompts?: Prompts,
): Promise<Record<string, string>> {
  const values: Record<string, string> = {};
  for (const { flag, feature, message, defaultFor, check } of settings) {
    if (!features.includes(feature)) {
      if (flag in given)
        throw new Refusal(
          `--${flag} is for "${feature}". Add that to -s, or leave the option out.`,
        );
      continue;
    }
    const fallback = defaultFor(name);
    const value =
      given[flag] ??
      recorded[flag] ??
      (await prompts?.text({ message, default: fallback, validate: check })) ??
      fallback;
    const problem = check(value);
    if (problem) throw new Refusal(`--${flag} cannot be ${JSON.stringify(value)}. ${problem}`);
    values[flag] = value;
  }
  return values;
}

/** The flags that repeat the settings that are not defaults. */
export function settingArguments({ name, settings: values }: Blueprint): string[] {
  return settings.flatMap(({ flag, defaultFor }) => {
    const value = values[flag];
    return value === undefined || value === defaultFor(name) ? [] : [`--${flag}`, value];
  });
}
