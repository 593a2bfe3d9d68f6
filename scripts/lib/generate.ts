import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Files } from '../../src/compose/compose.ts';
import type { Request } from '../../src/shared/request.ts';
import { root } from './repository.ts';

const makes = createRequire(import.meta.url)('makes');
export const skeleton: typeof import('../../src/index.ts') = await import(
  pathToFileURL(join(root, 'dist/index.js')).href
);

/** Runs real makes on the compiled skeleton, and returns the project instead of writing it. */
export async function generate(
  features: string[],
  { name = 'my-app', prepend = skeleton.prepend, options = {} } = {},
): Promise<Files> {
  let project: Files = new Map();
  const [nameQuestion, ...questions] = skeleton.questions;
  const capture = (request: Request): unknown =>
    skeleton.collectProject(request, async (files) => void (project = files));
  const config = {
    nameQuestion: { ...nameQuestion },
    questions,
    before: skeleton.before,
    prependTransforms: [prepend],
    appendTransforms: [capture],
  };
  const { info } = console;
  console.info = () => {};
  try {
    await makes(
      root,
      {
        predefinedProperties: { name, ...options },
        preselectedFeatures: features,
        unattended: true,
      },
      { _skeletonConfig: () => config },
    );
  } finally {
    console.info = info;
  }
  return project;
}
