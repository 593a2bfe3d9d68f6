import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { allFeatures, catalogue, featuresNamed, questionOf } from '../../src/select/catalogue.ts';
import { presets } from '../../src/select/presets.ts';
import {
  abbreviate,
  extendSelection,
  parseSelection,
  resolveSelection,
} from '../../src/select/selection.ts';

fc.configureGlobal({ seed: 20261221, numRuns: 500 });
const names = allFeatures.map(({ name }) => name);
const someNames = fc.shuffledSubarray(names, { maxLength: 6 });

function resolveOrRefuse(typed) {
  try {
    return resolveSelection(parseSelection(typed));
  } catch (error) {
    assert.equal(error.name, 'SoftError');
    return undefined;
  }
}

test('silent defaults are those of the official skeleton', () => {
  const withoutKind = (features) => features.filter((name) => !['app', 'aurelia1'].includes(name));
  assert.deepEqual(withoutKind(resolveSelection([])), [
    'webpack',
    'web',
    'babel',
    'scaffold-minimum',
  ]);
  assert.deepEqual(withoutKind(resolveSelection(['alameda'])), [
    'cli-bundler',
    'alameda',
    'web',
    'babel',
    'scaffold-minimum',
  ]);
  assert.ok(resolveSelection(['cli-bundler']).includes('requirejs'));
});

test('order, case, separators and repeats make no difference', () => {
  const separator = fc.constantFrom(',', ', ', ' ', ':', ',,', '\t');
  fc.assert(
    fc.property(someNames, separator, (chosen, between) => {
      const typed = [...chosen.map((name) => name.toUpperCase()), ...chosen, ''].join(between);
      assert.deepEqual(
        parseSelection([typed]),
        names.filter((name) => chosen.includes(name)),
      );
    }),
  );
});

test('a resolved selection keeps what was named, meets every need, and can be repeated', () => {
  fc.assert(
    fc.property(someNames, (chosen) => {
      const features = resolveOrRefuse(chosen);
      fc.pre(features !== undefined);
      for (const name of chosen) assert.ok(features.includes(name));
      for (const { needs = [] } of featuresNamed(features)) {
        for (const alternatives of needs)
          assert.ok(alternatives.some((name) => features.includes(name)));
      }
      for (const question of catalogue.filter(({ answers }) => answers !== 'many')) {
        assert.ok(features.filter((name) => questionOf(name) === question).length <= 1);
      }
      assert.deepEqual(resolveSelection(abbreviate(features)), features);
    }),
  );
});

test('any text is either understood or refused', () => {
  const word = fc.oneof(
    fc.string(),
    fc.constantFrom('__proto__', 'constructor', '..', 'common', ...names),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 4 }), (typed) => {
      for (const name of resolveOrRefuse(typed) ?? []) assert.ok(names.includes(name));
    }),
  );
});

test('every preset is valid, and -s swaps within a question', () => {
  for (const { features } of presets) resolveSelection(parseSelection(features));
  const swapped = extendSelection(resolveSelection(['alameda', 'typescript', 'htmlmin']), [
    'webpack',
  ]);
  assert.deepEqual(abbreviate(swapped), ['webpack', 'typescript', 'htmlmin']);
});

test('Aurelia 2 is chosen by name alone, and says what to use instead', () => {
  assert.deepEqual(abbreviate(resolveSelection(['aurelia2'])), ['aurelia2', 'vite', 'babel']);
  assert.ok(resolveSelection(['aurelia2', 'plugin']).includes('vite'));
  assert.throws(() => resolveSelection(['plugin', 'vite']), /"plugin" needs "cli-bundler"/);
  for (const [name, advice] of [
    ['webpack', /use "vite"/],
    ['jest', /Use "vitest"/],
    ['karma', /Use "vitest"/],
    ['store', /no package.*resolve\(\)/],
    ['virtual-list', /no package/],
    ['animation', /no package/],
  ])
    assert.throws(() => resolveSelection(['aurelia2', name]), advice);
  assert.throws(() => extendSelection(resolveSelection(['aurelia2']), ['jest']), /Use "vitest"/);
});
