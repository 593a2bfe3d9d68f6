import { test } from 'node:test';
import { allFeatures } from '../../src/select/catalogue.ts';
import { selectionsCovering } from '../../scripts/lib/selections.ts';
import { Project, bundlers, namesOf } from '../support/project.js';
import { proveProject } from '../support/prove.js';

const wanted = [
  ...allFeatures.map(({ name }) => [name]),
  // Add-ons are the features most likely to meet a bundler's or a runner's limits.
  ...[...bundlers, ...namesOf('unit')].flatMap((tool) =>
    namesOf('addons').map((addon) => [tool, addon]),
  ),
  ...bundlers.map((bundler) => [bundler, 'scaffold-navigation']),
  ...bundlers.flatMap((bundler) => ['babel', 'typescript'].map((language) => [bundler, language])),
];

for (const features of selectionsCovering(wanted)) {
  test(`runs: ${features}`, async (t) => proveProject(t, await Project.create(features)));
}
