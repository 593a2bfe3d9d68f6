import { aurelia } from 'aurelia-kit/jest';
import { relativePath, sourceDir } from 'aurelia-kit/paths';
import type { Config } from 'jest';

export default {
  ...(await aurelia()),
  roots: [sourceDir, '<rootDir>/test/unit'],
  collectCoverageFrom: [`${relativePath(sourceDir)}/**/*.{{ext}}`, '!**/*.d.ts'],
  coverageProvider: 'v8',
  // The first test in a file also compiles the views and stylesheets.
  testTimeout: 30_000,
} satisfies Config;
