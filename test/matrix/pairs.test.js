import { test } from 'node:test';
import { selectionsCovering, validPairs } from '../../scripts/lib/selections.ts';
import { Project } from '../support/project.js';
import { proveProject } from '../support/prove.js';

for (const features of selectionsCovering(validPairs())) {
  test(`installs and runs: ${features}`, async (t) => {
    const project = await Project.create(features, { install: 'npm' });
    await proveProject(t, project);
    project.remove('node_modules');
  });
}
