import { Project, findRoot } from '../core/project/project.ts';

export const project = new Project(
  findRoot(),
  'dev',
  JSON.parse(process.env.AURELIA_KIT_SETTINGS ?? '{}'),
);
