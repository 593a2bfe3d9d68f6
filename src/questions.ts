import { catalogue } from './catalogue.ts';
import type { Question } from './catalogue.ts';
import type { Choice } from './makes.ts';
import { checkProjectName } from './names.ts';
import { Refusal } from './refusal.ts';

let lastName = '';

/** makes asks for the name before it calls `before`, and does not pass the answer on. */
export function answeredName(): string {
  return lastName;
}

export function refuseWithoutTerminal(): never {
  throw new Refusal(
    'There is no terminal to ask questions in. Give a project name and choose features with -s, ' +
      'as in: my-app -s webpack,typescript',
  );
}

const nameQuestion = {
  name: 'name',
  message: 'What is the project called?',
  default: 'my-app',
  validate(answer: string | number): string | undefined {
    lastName = String(answer);
    return checkProjectName(lastName);
  },
  // With no terminal, makes would draw this prompt and then exit 0 with nothing made.
  ...(process.stdin.isTTY ? {} : { out: { write: refuseWithoutTerminal } }),
};

export function choicesOf({ answers, features }: Question): Choice[] {
  const choices = features.map(({ name, title, hint, needs }) => ({
    value: name,
    title,
    hint,
    if: needs?.map((alternatives) => `(${alternatives.join(' or ')})`).join(' and '),
  }));
  return answers === 'optional' ? [{ title: 'None' }, ...choices] : choices;
}

/** `before` settles the answers; makes then replays them through these to pick template folders. */
export const questions = [
  nameQuestion,
  ...catalogue.map((question) => {
    const choices = choicesOf(question);
    return {
      message: question.message,
      multiple: question.answers === 'many',
      if: choices.every((choice) => choice.if) && choices.map((choice) => choice.if).join(' or '),
      choices,
    };
  }),
];
