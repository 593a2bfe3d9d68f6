import { createReadStream } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import { isFile, pageFile } from '../paths.mjs';
import { readText } from '../read-text.mjs';
import { servedAssetsDir } from './modules-plugin.mjs';

const baseTag = /(<base href=")(\/[^"]*)/;

/** Adds the app's script to index.html, and keeps its `<base>` and Vite's `base` the same. */
export function pagePlugin(options: { isHot: boolean }): Plugin {
  let base = '/';
  return {
    name: 'aurelia:page',
    config: (config) => ({ base: config.base ?? baseTag.exec(readText(pageFile))?.[2] }),
    configResolved: (config) => void ({ base } = config),

    transformIndexHtml: {
      order: 'pre',
      handler: (html) => ({
        html: html.replace(baseTag, (_, opening) => opening + base),
        tags: [...(options.isHot ? ['hot'] : []), 'start'].map((name) => ({
          tag: 'script',
          attrs: { type: 'module', src: `/tools/vite/runtime/${name}.{{ext}}` },
          injectTo: 'head',
        })),
      }),
    },

    configureServer({ middlewares }) {
      middlewares.use(`${base}assets`, ({ url = '' }, response, next) => {
        const file = join(servedAssetsDir, 'assets', basename(url));
        if (!isFile(file)) return next();
        // Browsers recognise other images and fonts by their contents.
        if (file.endsWith('.svg')) response.setHeader('content-type', 'image/svg+xml');
        createReadStream(file).pipe(response);
      });
    },
  };
}
