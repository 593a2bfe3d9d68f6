import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config.mjs';

export default defineConfig((env) =>
  mergeConfig(viteConfig(env), {
    test: {
      include: ['{src,test/unit}/**/*.{spec,test}.{{ext}}'],
      environment: 'jsdom',
      // In other pools, jsdom's elements are not instances of the tests' Object, so Aurelia cannot bind them.
      pool: 'vmThreads',
      globals: true,
      coverage: { include: ['src/**/*.{{ext}}'] },
      // The first test in a file also compiles the views and stylesheets.
      testTimeout: 30_000,
    },
  }),
);
