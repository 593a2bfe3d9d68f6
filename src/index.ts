// What makes loads, through the four scripts in the repository's root.
import { settleRun } from './hooks/before.ts';
import type { Settled } from './hooks/before.ts';
import { NamePrompt, featureQuestions } from './select/questions.ts';
import type { BeforeContext } from './shared/makes.ts';

export { adaptTemplate } from './compose/template-files.ts';
export { after } from './hooks/after.ts';
export { append, collectProject, prepend } from './hooks/transforms.ts';

// makes wants these two as separate exports, and only the first hears the project's name.
const namePrompt = new NamePrompt();
export const questions = [namePrompt.question, ...featureQuestions];
export const before = (context: BeforeContext): Promise<Settled> =>
  settleRun(context, namePrompt.answer);
