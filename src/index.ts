export { after } from './after.ts';
export { before } from './before.ts';
export { questions } from './questions.ts';
export { adaptTemplate } from './template-files.ts';
export { append, collectProject, prepend } from './transforms.ts';
