export { after } from './deliver/after.ts';
export { before } from './select/before.ts';
export { questions } from './select/questions.ts';
export { adaptTemplate } from './compose/template-files.ts';
export { append, collectProject, prepend } from './compose/transforms.ts';
