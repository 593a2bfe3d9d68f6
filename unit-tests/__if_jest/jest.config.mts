import type { Config } from 'jest';
import { aliasesFor, moduleRoots } from './tools/paths.mjs';

const aliases = Object.entries(aliasesFor('dev')).map(([id, file]) => [`^${id}$`, file]);
// @if plugin
aliases.push(['^{{name}}(/.*)?$', '<rootDir>/src$1']);
// @endif

export default {
  roots: ['<rootDir>/src', '<rootDir>/test/unit'],
  testEnvironment: './tools/jest/environment.mjs',
  setupFiles: ['./tools/jest/setup.{{ext}}'],
  modulePaths: [moduleRoots[0].dir],
  moduleNameMapper: Object.fromEntries(aliases),
  transform: {
    // @if typescript
    '\\.ts$': '@swc/jest',
    // @endif
    // @if babel
    '\\.js$': [
      'babel-jest',
      {
        plugins: [
          '@babel/plugin-transform-modules-commonjs',
          '@babel/plugin-transform-dynamic-import',
        ],
      },
    ],
    // @endif
    '\\.(html|css|scss|sass|less|styl)$': './tools/jest/transformer.mjs',
  },
  transformIgnorePatterns: ['/node_modules/.*\\.[cm]?js$'],
  collectCoverageFrom: ['src/**/*.{{ext}}', '!**/*.d.ts'],
  coverageProvider: 'v8',
  // The first test in a file also compiles the views and stylesheets.
  testTimeout: 30_000,
} satisfies Config;
