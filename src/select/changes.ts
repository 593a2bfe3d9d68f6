import { Refusal } from '../shared/refusal.ts';
import { featuresNamed, questionOf } from './catalogue.ts';
import { extendSelection } from './selection.ts';

/** Adds or swaps features. A change as large as another bundler must be asked for by name. */
export function changeFeatures(present: string[], named: string[]): string[] {
  const before = present.length > 0 ? extendSelection(present, []) : [];
  for (const name of named) {
    const question = questionOf(name)!;
    const answer = before.find((other) => questionOf(other) === question);
    if (question.isFixed && answer && answer !== name) {
      throw new Refusal(
        `This project has "${answer}", and --here cannot change its ${question.label.toLowerCase()}. Nothing was changed. Make a new project with -s ${name}, and move the code over.`,
      );
    }
  }
  const features = extendSelection(present, named);
  for (const { name, needs = [] } of featuresNamed(present)) {
    const question = questionOf(name);
    const replacement = features.find((other) => questionOf(other) === question);
    const fits = needs.every((alternatives) =>
      alternatives.some((each) => features.includes(each)),
    );
    if (!fits || features.includes(name) || !replacement || named.includes(replacement)) continue;
    throw new Refusal(
      `-s ${named.join(',')} needs "${replacement}", but this project has "${name}". To switch, add ${replacement} to -s.`,
    );
  }
  return features;
}

export function describeChange(before: string[], after: string[]): string[] {
  const list = (label: string, names: string[]): string[] =>
    names.length > 0 ? [`${label}: ${names.join(', ')}`] : [];
  return [
    ...list(
      'Adding',
      after.filter((name) => !before.includes(name)),
    ),
    ...list(
      'Dropping',
      before.filter((name) => !after.includes(name)),
    ),
  ];
}
