// The files that the old dev server and host gave the page, besides the build.
import { posix } from 'node:path';
import type { OldApp } from '../app/old-app.ts';
import { publishMention } from './published.ts';
import { siteFolderOf } from './server-pages.ts';

/** aurelia-cli served the project's whole folder. Now only what the app mentions is published. */
export function readServedFiles(app: OldApp, folder: string): void {
  const { copy } = app.settings;
  // They stay where they are.
  if (siteFolderOf(app)) return;
  if (folder !== '.') {
    const paths = app.filesIn(folder).filter((path) => !app.removed.has(path));
    for (const name of new Set(paths.map((path) => path.slice(folder.length + 1).split('/')[0]!)))
      if (name !== 'index.html') copy[`${folder}/${name}`] = name;
    return;
  }
  const texts = [app.page, ...app.sources.map((path) => app.text(path))];
  const mentions = (text: string): string[] =>
    [
      ...text
        .replace(/\b(from|import|require|@import|@use)[\s(=]*['"][^'"]*['"]/g, '')
        .matchAll(/['"`(]\s*(?:\.{0,2}\/)*([\w@][\w@. -]*(?:\/[\w@./ -]*)?)/g),
    ].map(([, path]) => path!);
  const inPage = new Set(mentions(app.page));
  const placeOf = (text: string): string => {
    const path = app.sources.find((each) => app.text(each).includes(text));
    return path ? app.placeAt(path, app.text(path).indexOf(text)) : 'index.html:1';
  };
  for (const path of new Set(['favicon.ico', ...texts.flatMap(mentions)])) {
    const [top = '', name = ''] = path.split('/');
    if (
      /^(aurelia_project|test|dist|index\.html|package\.json|README\.md|LICENSE)$/.test(top) ||
      app.removed.has(path)
    )
      continue;
    if (`${path}/`.startsWith(`${app.src}/`)) {
      if (inPage.has(path) && app.has(path)) copy[path] = path;
      const named = path.replace(/\/$/, '');
      if (named !== app.src && app.filesIn(named).some((each) => each.endsWith('.js')))
        app.ask(
          named,
          `${placeOf(path)}: does the app fetch scripts from ${named}/? Sources are not published. List any such under copy in aurelia.config.mjs.`,
        );
      copy[
        `${app.src}/**/*.{png,jpg,jpeg,gif,svg,ico,webp,json,woff,woff2,ttf,eot,mp3,mp4,ogg,wav,pdf,md,txt,csv,xml}`
      ] = app.src;
    } else if (/^(node_modules|bower_components|jspm_packages)$/.test(top)) {
      const owner = posix.join(top, name, name.startsWith('@') ? path.split('/')[2]! : '');
      if (!inPage.has(path)) continue;
      if (top !== 'node_modules' && !app.has(path))
        app.leave(
          'index.html:1',
          `${path} is not in the project. Install that package with npm, and import it.`,
        );
      else if (path.endsWith('.css'))
        copy[`${owner}/**/*.{css,png,gif,jpg,svg,woff,woff2,ttf,eot}`] = owner;
      else copy[path] = path;
    } else if (top === 'scripts' || !path.includes('/')) {
      if (app.has(path) && !/^(tsconfig|jsconfig|aurelia)/.test(path)) copy[path] = path;
    } else if (app.hasFolder(top)) publishMention(app, path, () => placeOf(path));
  }
}
