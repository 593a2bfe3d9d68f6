import { defineConfig } from 'vite';
import { outputDir, root, staticDir } from './tools/paths.mjs';
import { aurelia } from './tools/vite/plugin.mjs';

export default defineConfig(({ mode }) => {
  const isDevelopment = ['dev', 'development'].includes(mode);
  return {
    root,
    publicDir: staticDir,
    plugins: [aurelia()],
    server: { port: 8080, strictPort: true },
    build: {
      outDir: outputDir,
      minify: !isDevelopment,
      sourcemap: isDevelopment || mode === 'stage',
      reportCompressedSize: false,
    },
  };
});
