import { aurelia } from 'aurelia-kit/vite';
import { defineConfig } from 'vite';

export default defineConfig(() => ({
  plugins: [aurelia()],
  server: { port: 8080, strictPort: true },
}));
