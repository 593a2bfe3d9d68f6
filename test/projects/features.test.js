import { test } from 'node:test';
import { allFeatures } from '../../src/catalogue.ts';
import { selectionsCovering } from '../../scripts/lib/selections.ts';
import { Project, bundlers } from '../support/project.js';
import { proveProject } from '../support/prove.js';

const wanted = [
  ...allFeatures.map(({ name }) => [name]),
  ...bundlers.flatMap((bundler) => ['babel', 'typescript'].map((language) => [bundler, language])),
];

for (const features of selectionsCovering(wanted)) {
  test(`runs: ${features}`, async () => proveProject(await Project.create(features)));
}
