import { aurelia } from 'aurelia-kit/jest';
import type { Config } from 'jest';

export default {
  ...(await aurelia()),
  roots: ['<rootDir>/src', '<rootDir>/test/unit'],
  collectCoverageFrom: ['src/**/*.{{ext}}', '!**/*.d.ts'],
  coverageProvider: 'v8',
  // The first test in a file also compiles the views and stylesheets.
  testTimeout: 30_000,
} satisfies Config;
