import {
  allFeatures,
  catalogue,
  featuresNamed,
  unsupportedFeatures,
  questionOf,
} from './catalogue.ts';
import type { Feature, Question } from './catalogue.ts';
import { Refusal } from '../shared/refusal.ts';
import { suggest } from '../../kit/core/project/suggest.ts';

/** Feature names by question id. An empty list is the answer "none"; no entry leaves it open. */
export type Answers = Map<string, string[]>;

/** Turns what was typed after `-s` into known feature names, in the catalogue's order. */
export function parseSelection(typed: string[]): string[] {
  const names = typed.flatMap((text) => text.toLowerCase().split(/[\s,:]+/)).filter(Boolean);
  const known = allFeatures.map(({ name }) => name);
  for (const name of names) {
    if (unsupportedFeatures.has(name)) {
      throw new Refusal(`The feature "${name}" is not offered. ${unsupportedFeatures.get(name)}`);
    }
    if (!known.includes(name)) {
      throw new Refusal(`Unknown feature "${name}". ${suggest(name, known)}`);
    }
  }
  return known.filter((name) => names.includes(name));
}

/** Completes the named features with defaults and with what they need, or says why they clash. */
export function resolveSelection(names: string[]): string[] {
  const answers = answersOf(names);
  for (const { id, label, answers: kind } of catalogue) {
    const given = answers.get(id) ?? [];
    if (kind !== 'many' && given.length > 1) {
      throw new Refusal(`${quote(given, 'and')} answer the same question (${label}). Keep one.`);
    }
  }
  const features = complete(answers);
  if (!features) throw new Refusal(explainClash(names));
  return features;
}

/**
 * Like `resolveSelection`, on top of an earlier selection. A named feature replaces the earlier
 * answer to its question. An earlier feature that no longer fits gives way to a sibling that does,
 * as Jest to Vitest, or is left out.
 */
export function extendSelection(earlier: string[], names: string[]): string[] {
  const isOpen = (name: string): boolean =>
    !names.some((other) => questionOf(other) === questionOf(name));
  const fixed = parseSelection(earlier).filter((name) => questionOf(name)!.isFixed && isOpen(name));
  const kept = [...fixed, ...names];
  resolveSelection(kept);
  for (const name of parseSelection(earlier)) {
    const question = questionOf(name)!;
    const replaced =
      question.answers !== 'many' && names.some((other) => questionOf(other) === question);
    const siblings =
      question.answers === 'optional' ? question.features.map((each) => each.name) : [];
    const fitting = [name, ...siblings].find((each) => complete(answersOf([...kept, each])));
    if (!replaced && fitting) kept.push(fitting);
  }
  return resolveSelection(kept);
}

/** The first valid selection that keeps these answers, trying each open question's default first. */
export function complete(answers: Answers): string[] | undefined {
  if (unmetNeed(answers)) return undefined;
  const open = catalogue.find(({ id }) => !answers.has(id));
  if (!open) return catalogue.flatMap(({ id }) => answers.get(id)!);
  for (const candidate of candidates(open)) {
    const features = complete(new Map(answers).set(open.id, candidate));
    if (features) return features;
  }
  return undefined;
}

/** The shortest `-s` list that gives this selection, always naming bundler and language. */
export function abbreviate(features: string[]): string[] {
  const defaults = resolveSelection([]);
  return features.filter(
    (name) => !defaults.includes(name) || ['bundler', 'language'].includes(questionOf(name)!.id),
  );
}

function candidates({ answers, features, isFixed }: Question): string[][] {
  const each = features.map(({ name }) => [name]);
  if (isFixed) return each.slice(0, 1);
  if (answers === 'one') return [...each, []];
  return answers === 'optional' ? [[], ...each] : [[]];
}

function answersOf(names: string[]): Answers {
  const answers: Answers = new Map();
  for (const { name } of featuresNamed(names)) {
    const { id } = questionOf(name)!;
    answers.set(id, [...(answers.get(id) ?? []), name]);
  }
  return answers;
}

function needsOf({ needs = [], needsWith = {} }: Feature, chosen: string[]): string[][] {
  return [...needs, ...chosen.flatMap((name) => needsWith[name] ?? [])];
}

function unmetNeed(answers: Answers): boolean {
  const chosen = [...answers.values()].flat();
  return featuresNamed(chosen).some((feature) =>
    needsOf(feature, chosen).some((alternatives) => {
      const given = answers.get(questionOf(alternatives[0]!)!.id);
      return given !== undefined && !given.some((name) => alternatives.includes(name));
    }),
  );
}

function explainClash(names: string[]): string {
  // Leave out every name that the clash does not depend on.
  let culprits = names;
  for (const name of names) {
    const others = culprits.filter((other) => other !== name);
    if (!complete(answersOf(others))) culprits = others;
  }
  const chosen = [...resolveSelection([]), ...culprits];
  const reasons = featuresNamed(culprits).flatMap((feature) => {
    const needs = needsOf(feature, chosen).map((names) => quote(names, 'or'));
    return needs.length > 0 ? [`"${feature.name}" needs ${needs.join(', and ')}`] : [];
  });
  const advice = featuresNamed(culprits).flatMap(({ instead = {} }) =>
    culprits.flatMap((name) => instead[name] ?? []),
  );
  return `${quote(culprits, 'and')} do not go together: ${reasons.join('; ')}. ${advice[0] ?? 'Leave one out.'}`;
}

function quote(names: string[], conjunction: string): string {
  return names.map((name) => `"${name}"`).join(` ${conjunction} `);
}
