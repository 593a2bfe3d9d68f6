import { findRoot } from '../core/project/manifest.ts';
import { projectAt } from '../open/project.ts';

export const project = projectAt(
  findRoot(),
  'dev',
  JSON.parse(process.env.AURELIA_KIT_SETTINGS ?? '{}'),
);
