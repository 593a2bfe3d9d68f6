import { defineConfig, mergeConfig } from 'vitest/config';
import { namesToPrebundle } from './tools/vite/packages.mjs';
import { aureliaPackages } from './tools/vite/resolve.mjs';
import viteConfig from './vite.config.mjs';

export default defineConfig((env) =>
  mergeConfig(viteConfig(env), {
    test: {
      include: ['{src,test/unit}/**/*.{spec,test}.{{ext}}'],
      environment: 'jsdom',
      // In other pools, jsdom's elements are not instances of the tests' Object, so Aurelia cannot bind them.
      pool: 'vmThreads',
      globals: true,
      setupFiles: ['tools/vite/runtime/setup.{{ext}}'],
      // Node cannot load Aurelia's packages as they are, nor their views.
      deps: {
        optimizer: { client: { enabled: true, include: namesToPrebundle(aureliaPackages) } },
      },
      // Left to Node, a prebundled file would run twice: with a version in its URL, and without.
      server: { deps: { inline: [/\.vite\/vitest\//] } },
      coverage: { include: ['src/**/*.{{ext}}'] },
      // The first test in a file also compiles the views and stylesheets.
      testTimeout: 30_000,
    },
  }),
);
