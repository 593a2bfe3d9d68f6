// The app's page, without what the old build put there.
import { posix } from 'node:path';
import { lineAt } from '../../../kit/core/project/files.ts';
import type { OldApp } from './old-app.ts';
import { evaluateFile } from './evaluate.ts';
import { publishMention } from './published.ts';
import { Unknown, isTable } from './values.ts';

/** Fills in html-webpack-plugin's template, by reading it as the script that it stands for. */
export function renderTemplate(app: OldApp, path: string, options: unknown): string {
  const template = app.config(path);
  if (path !== 'index.html' && !path.startsWith('src/')) app.removed.add(path);
  let page = '';
  const print = (value: unknown, line: number, isEscaped: boolean): void => {
    if (value instanceof Object)
      app.leave(
        `${path}:${line}`,
        `\`${value instanceof Unknown ? value.source : 'this value'}\` could not be filled in. Write it in index.html.`,
      );
    else
      page += isEscaped
        ? String(value ?? '').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
        : (value ?? '');
  };
  // Each part stays on its line, so that a report can name it.
  const script = template.replace(
    /<%([=-]?)([^]*?)-?%>|(?:(?!<%)[^])+/g,
    (part, kind: string | undefined, code: string, offset: number) => {
      if (kind === undefined) return `print(${JSON.stringify(part)});${part.replace(/[^\n]/g, '')}`;
      return kind
        ? `print((${code.replace(/;\s*$/, '')}), ${lineAt(template, offset)}, ${kind === '-'});`
        : `${code}${/[{:]\s*$/.test(code) ? '' : ';'}`;
    },
  );
  const parameters =
    isTable(options) && isTable(options.templateParameters) ? options.templateParameters : {};
  evaluateFile(
    path,
    { app, isProduction: true, steps: 0 },
    { ...parameters, print, htmlWebpackPlugin: { options } },
    script,
  );
  return page;
}

const loaderScript =
  /(^|\/)(webpack-dev-server|require(\.min)?|alameda|system(\.src)?)\.js$|[-.]bundle[\w.-]*\.js$/;

export function readPage(app: OldApp, source = 'index.html'): void {
  if (!app.page && app.has(source))
    app.page = app.config(source).includes('<%')
      ? renderTemplate(app, source, {})
      : app.config(source);
  if (!app.page) {
    app.leave('index.html:1', 'the app had no page of its own, so this one is new. Check it.');
    app.page =
      '<!doctype html>\n<html>\n  <head>\n    <meta charset="utf-8">\n  </head>\n  <body aurelia-app="main"></body>\n</html>\n';
  }
  app.page = app.page.replace(
    /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
    (tag, attributes: string, code: string) => {
      const [, address = ''] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
      const isLoader =
        attributes.includes('aurelia-bootstrapper') ||
        (loaderScript.test(address) &&
          !/^(https?:)?\/\/|bootstrap|node_modules\/(?!requirejs|systemjs|alameda)/.test(address));
      if (isLoader) return '';
      if (!code.includes('aurelia-bootstrapper')) return tag;
      if (
        /[\w$]\s*\(/.test(
          code.replace(
            /\b(System(JS)?\.\w+|require(js)?|then|catch|function|console\.\w+(\.bind)?)\s*\(/g,
            '',
          ),
        )
      )
        app.leave(
          `${source}:${lineAt(app.text(source), app.text(source).indexOf(code))}`,
          'this script started the loader, and is gone. Move whatever else it did to src/main.',
        );
      return '';
    },
  );
  // The scripts' addresses are relative, so a route with slashes needs a base.
  const usesPushState = app.search(app.sources, /pushState\s*[=:]\s*true/g).length > 0;
  if (usesPushState && !/<base\b/i.test(app.page))
    app.page = app.page.replace(/<head\b[^>]*>/i, '$&\n    <base href="/">');
  app.page = app.page.replace(
    /^[ \t]*(<!-- imported CSS are concatenated[^>]*>)?[ \t]*\r?\n(?=\s*<\/(head|body)>)/gm,
    '',
  );
}

/** aurelia-cli served the project's whole folder. Now only what the app mentions is published. */
export function readServedFiles(app: OldApp, folder: string): void {
  const { copy } = app.settings;
  if (folder !== '.') {
    for (const name of new Set(
      app.paths
        .filter((path) => path.startsWith(`${folder}/`))
        .map((path) => path.slice(folder.length + 1).split('/')[0]!),
    ))
      if (!/^(index\.html|scripts)$/.test(name)) copy[`${folder}/${name}`] = name;
    return;
  }
  const texts = [app.page, ...app.sources.map((path) => app.text(path))];
  const mentions = (text: string): string[] =>
    [
      ...text
        .replace(/\b(from|import|require|@import|@use)[\s(=]*['"][^'"]*['"]/g, '')
        .matchAll(/['"`(]\s*(?:\.{0,2}\/)*([\w@][\w@. -]*(?:\/[\w@./ -]*)?)/g),
    ].map(([, path]) => path!);
  const inPage = mentions(app.page);
  const placeOf = (text: string): string => {
    const path = app.sources.find((each) => app.text(each).includes(text));
    return path
      ? `${path}:${lineAt(app.text(path), app.text(path).indexOf(text))}`
      : 'index.html:1';
  };
  for (const path of new Set(['favicon.ico', ...texts.flatMap(mentions)])) {
    const [top = '', name = ''] = path.split('/');
    if (
      /^(aurelia_project|test|dist|index\.html|package\.json|README\.md|LICENSE)$/.test(top) ||
      app.removed.has(path)
    )
      continue;
    if (top === 'src') {
      if (inPage.includes(path) && app.has(path)) copy[path] = path;
      copy[
        'src/**/*.{png,jpg,jpeg,gif,svg,ico,webp,json,woff,woff2,ttf,eot,mp3,mp4,ogg,wav,pdf,md,txt,csv,xml}'
      ] = 'src';
    } else if (/^(node_modules|bower_components|jspm_packages)$/.test(top)) {
      const owner = posix.join(top, name, name.startsWith('@') ? path.split('/')[2]! : '');
      if (!inPage.includes(path)) continue;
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
