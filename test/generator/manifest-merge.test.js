import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { entriesOf, hashEntries } from '../../src/plan/hashes.ts';
import { mergeManifest } from '../../src/plan/manifest-merge.ts';

const name = fc.constantFrom('a', 'b', '@scope/c', 'd~e', 'é', 'constructor', 'x"y');
const section = fc.dictionary(name, fc.string(), { minKeys: 1, noNullPrototype: true });
const manifest = fc.record(
  { name: fc.string(), scripts: section, devDependencies: section, files: fc.array(fc.string()) },
  { requiredKeys: ['name'], noNullPrototype: true },
);
const layout = fc.record({
  indent: fc.constantFrom(2, 4, '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  mark: fc.constantFrom('', '\uFEFF'),
});
const textOf = (json, { indent, lineEnd, mark }) =>
  mark + JSON.stringify(json, null, indent).replaceAll('\n', lineEnd);
const entriesIn = (text) => new Map(entriesOf(JSON.parse(text.replace('\uFEFF', ''))));
const seeded = { seed: 31, numRuns: 300 };

test("a merge keeps every entry and byte of the owner's, adds the rest, and settles", () => {
  fc.assert(
    fc.property(manifest, manifest, layout, (theirs, ours, style) => {
      const before = textOf(theirs, style);
      const { text } = mergeManifest(before, ours, new Map());
      assert.deepEqual(entriesIn(text), new Map([...entriesOf(ours), ...entriesOf(theirs)]));
      let position = 0;
      for (const character of before) assert.ok((position = text.indexOf(character, position) + 1));
      assert.equal(mergeManifest(text, ours, hashEntries(ours)).text, text);
    }),
    seeded,
  );
});

test('an untouched manifest follows ours, whatever was generated before', () => {
  fc.assert(
    fc.property(manifest, manifest, layout, (old, ours, style) => {
      const { text } = mergeManifest(textOf(old, style), ours, hashEntries(old));
      assert.deepEqual(entriesIn(text), new Map(entriesOf(ours)));
    }),
    seeded,
  );
});
