import { defineConfig, mergeConfig } from 'vitest/config';
import { aureliaPackages } from './tools/vite/resolve.mjs';
import viteConfig from './vite.config.mjs';

export default defineConfig((env) =>
  mergeConfig(viteConfig(env), {
    test: {
      include: ['{src,test/unit}/**/*.{spec,test}.{{ext}}'],
      environment: 'jsdom',
      globals: true,
      setupFiles: ['tools/vite/runtime/setup.{{ext}}'],
      // Node cannot load Aurelia's packages as they are, nor their views.
      deps: { optimizer: { client: { enabled: true, include: [...aureliaPackages.keys()] } } },
      coverage: { include: ['src/**/*.{{ext}}'] },
      // The first test in a file also compiles the views and stylesheets.
      testTimeout: 30_000,
    },
  }),
);
