import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allFeatures } from '../../src/select/catalogue.ts';
import { inBrowser, notInBrowser } from '../support/in-browser.js';

test('each feature has a check in the browser, or is listed as having nothing to show there', () => {
  assert.deepEqual(
    [...Object.keys(inBrowser), ...notInBrowser].sort(),
    allFeatures.map(({ name }) => name).sort(),
  );
});
