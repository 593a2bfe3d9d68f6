import { catalogue } from './catalogue.ts';
import type { Prompts } from '../shared/makes.ts';
import { presets } from './presets.ts';
import { availablePackageManagers, isInstalled } from '../shared/programs.ts';
import type { PackageManager } from '../shared/programs.ts';
import { choicesOf } from './questions.ts';
import { complete, resolveSelection } from './selection.ts';
import type { Answers } from './selection.ts';

export async function askFeatures(prompts: Prompts): Promise<string[]> {
  const picked = await prompts.select({
    message: 'What would you like to make?',
    choices: [
      ...presets.map(({ name, title, hint }) => ({ value: name, title, hint })),
      { title: 'Custom', hint: 'Choose each feature yourself.' },
    ],
  });
  const preset = presets.find(({ name }) => name === picked);
  return resolveSelection(preset ? preset.features : await askEachQuestion(prompts));
}

/** Offers only what fits the answers so far, and skips a question that leaves no choice. */
async function askEachQuestion(prompts: Prompts): Promise<string[]> {
  const answers: Answers = new Map();
  for (const question of catalogue) {
    const { id, message } = question;
    const choices = choicesOf(question).filter(
      ({ value }) => !value || complete(new Map(answers).set(id, [value])),
    );
    if (question.answers === 'many') {
      answers.set(
        id,
        choices.length ? await prompts.select({ message, choices, multiple: true }) : [],
      );
    } else {
      const answer =
        choices.length > 1 ? await prompts.select({ message, choices }) : choices[0]?.value;
      // "None" stays open, so that a later answer can still bring in what it needs.
      if (answer) answers.set(id, [answer]);
    }
  }
  return [...answers.values()].flat();
}

export async function askPackageManager(
  prompts: Prompts,
  usual?: PackageManager,
): Promise<PackageManager | undefined> {
  const available = availablePackageManagers(usual);
  const answer = await prompts.select({
    message: 'Install the dependencies?',
    choices: [
      ...available.map((name) => ({ value: name, title: `Yes, with ${name}` })),
      { title: 'No' },
    ],
  });
  return available.find((name) => name === answer);
}

export async function askGit(prompts: Prompts): Promise<boolean> {
  if (!isInstalled('git')) return false;
  const answer = await prompts.select({
    message: 'Start a git repository?',
    choices: [{ value: 'yes', title: 'Yes' }, { title: 'No' }],
  });
  return answer === 'yes';
}
