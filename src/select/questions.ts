import { allFeatures, catalogue, questionOf } from './catalogue.ts';
import type { Feature, Question } from './catalogue.ts';
import type { Choice } from '../shared/makes.ts';
import { checkProjectName } from './names.ts';
import { Refusal } from '../shared/refusal.ts';

export function refuseWithoutTerminal(): never {
  throw new Refusal(
    'There is no terminal to ask questions in. Give a project name and choose features with -s, ' +
      'as in: my-app -s webpack,typescript',
  );
}

/** makes asks for the name before it calls `before`, and does not pass the answer on: this keeps it. */
export class NamePrompt {
  answer = '';
  readonly question = {
    name: 'name',
    message: 'What is the project called?',
    default: 'my-app',
    validate: (answer: string | number): string | undefined => {
      this.answer = String(answer);
      return checkProjectName(this.answer);
    },
    // With no terminal, makes would draw this prompt and then exit 0 with nothing made.
    ...(process.stdin.isTTY ? {} : { out: { write: refuseWithoutTerminal } }),
  };
}

/** When makes may list a feature. It knows only the answers to earlier questions. */
function conditionOf({ name, needs = [] }: Feature): string | undefined {
  const position = (feature = ''): number => catalogue.indexOf(questionOf(feature)!);
  const needed = needs.filter(([first]) => position(first) < position(name));
  const rivals = allFeatures.filter(
    (other) =>
      position(other.name) < position(name) &&
      other.needs?.some((names) => position(names[0]) === position(name) && !names.includes(name)),
  );
  const terms = [
    ...needed.map((names) => `(${names.join(' or ')})`),
    ...rivals.map((rival) => `not ${rival.name}`),
  ];
  return terms.join(' and ') || undefined;
}

export function choicesOf({ answers, features }: Question): Choice[] {
  const choices = features.map((feature) => ({
    value: feature.name,
    title: feature.title,
    hint: feature.hint,
    if: conditionOf(feature),
  }));
  return answers === 'optional' ? [{ title: 'None' }, ...choices] : choices;
}

/** `before` settles the answers; makes then replays them through these to pick template folders. */
export const featureQuestions = catalogue.map((question) => {
  const choices = choicesOf(question);
  return {
    message: question.message,
    multiple: question.answers === 'many',
    if: choices.every((choice) => choice.if) && choices.map((choice) => choice.if).join(' or '),
    choices,
  };
});
