// A jspm app's page, without SystemJS, and with its links led into node_modules/.
import { posix } from 'node:path';
import type { Jspm } from './jspm-config.ts';
import { registryPackageOf } from './jspm-packages.ts';
import { tableOf } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { readPage } from './page.ts';
import { readServedFiles } from './served-files.ts';

/** `folders` are where the packages' files are now, by jspm's name for each without its version. */
export function readJspmPage(app: OldApp, jspm: Jspm, folders: Map<string, string>): void {
  const source = posix.join(jspm.served, 'index.html');
  const placeOf = (text: string): string =>
    app.placeAt(source, Math.max(app.text(source).indexOf(text), 0));
  const bundles = Object.keys(tableOf(jspm.config.bundles)).map((name) => posix.basename(name));
  const isLoader = (address: string): boolean => {
    const path = posix.join(jspm.served, address);
    return (
      jspm.files.includes(path) ||
      posix.dirname(path) === jspm.packagesFolder ||
      bundles.includes(posix.basename(address))
    );
  };
  readPage(app, source);
  app.page = app.page
    .replace(
      /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
      (tag, attributes: string, code: string) => {
        const [, address] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
        if (address && isLoader(address)) return '';
        if (address && /^\.?\/?dist\//.test(address)) {
          app.leave(
            placeOf(address),
            `the old build made ${address}, so its tag is gone. If it was more than a bundle, list its parts under prepend.`,
          );
          return '';
        }
        if (!/\bSystem(JS)?\s*\./.test(code)) return tag;
        app.leave(
          placeOf(code),
          `this script used SystemJS, and is gone. Move what it did to ${app.src}/main.`,
        );
        return '';
      },
    )
    .replace(
      /(?<=["'=(])[\w./-]*?([\w-]+)\/(npm|github)\/((?:@?[\w.-]+\/)?[\w.-]+)@([\w.+-]+)\//g,
      (link, parent: string, registry: string, name: string, version: string) => {
        if (parent !== posix.basename(jspm.packagesFolder)) return link;
        const id = `${registry}:${name}`;
        const found = registryPackageOf(`${id}@${version}`);
        if (!found) return link;
        app.needs[found.name] ??= found.version;
        return `${folders.get(id) ?? posix.join('node_modules', found.name, found.folder ?? '')}/`;
      },
    );
  readServedFiles(app, jspm.served);
  const { copy } = app.settings;
  delete copy[jspm.packagesFolder];
  // node_modules/ lies outside a served folder.
  const links = app.page.matchAll(/(?<=["'=(])(node_modules\/(?:@[^/]+\/)?[^/]+)\/[^"'\s>)?#]+/g);
  for (const [path, owner = ''] of jspm.served === '.' ? [] : links)
    if (path.endsWith('.css'))
      copy[`${owner}/**/*.{css,png,gif,jpg,svg,woff,woff2,ttf,eot}`] = owner;
    else copy[path] = path;
}
