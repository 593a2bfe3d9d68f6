import assert from 'node:assert/strict';
import { test } from 'node:test';
import { only, required, resourcesFor, typed, untyped, viewModel } from './view-cases.js';
import { assertMarked, check } from './view-support.js';

const fussy = {
  noUnusedLocals: false,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
};
const setups = {
  'TypeScript 7': { typescript: 7, options: fussy, hasVite: true },
  'TypeScript 5, not strict': { typescript: 5, options: { strict: false } },
  'no types': {},
};

for (const framework of ['aurelia1', 'aurelia2']) {
  for (const [name, setup] of Object.entries(setups)) {
    test(`${framework}, ${name}`, async (t) => {
      const head = required.map((id) => `<require from="${id}"></require>`).join('');
      const typedCases = [...typed, ...only[framework].typed];
      const cases = [
        ...untyped,
        ...only[framework].untyped,
        // With no types, these draw no word, wrong or not.
        ...(setup.typescript
          ? typedCases
          : typedCases.map(([markup]) => [markup.replace(/[«»]/g, '')])),
      ].map(([markup, ...patterns], index) => ({
        markup,
        patterns,
        folder: `src/case${index}`,
        view: `<template>${head}\r\n  ${markup}\n</template>\n`
          .replaceAll('from="./', 'from="../')
          .replace('«./', '«../'),
      }));
      const files = Object.fromEntries(
        cases.flatMap(({ folder, view }) => [
          [`${folder}/app.ts`, viewModel.replace('./person', '../person')],
          [`${folder}/app.html`, view],
        ]),
      );
      const aurelia = framework === 'aurelia1' ? 'aurelia-framework' : 'aurelia';
      const { views, types } = await check(
        framework,
        { ...resourcesFor(aurelia), ...files },
        setup,
      );
      assert.equal(types, '');
      assert.deepEqual(
        views.filter(({ file }) => !(file in files)),
        [],
      );
      for (const { markup, patterns, folder, view } of cases)
        await t.test(markup.slice(0, 100), () =>
          assertMarked(views, `${folder}/app.html`, view, patterns),
        );
    });
  }
}
