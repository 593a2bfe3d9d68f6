// The app's page, without what the old build put there.
import { posix } from 'node:path';
import { lineAt } from '../../../kit/core/project/files.ts';
import { isPrimitive, isWritable } from '../app/code.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { at, tableOf } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { serverPagesOf, sharedTagsOf } from './server-pages.ts';
import { Expression, PartlyKnown, Unknown, cannotTell } from '../evaluate/values.ts';

/** Fills in html-webpack-plugin's template, by reading it as the script that it stands for. */
export function renderTemplate(
  app: OldApp,
  path: string,
  options: unknown,
  reading = new Reading(app),
): string {
  const template = app.config(path);
  if (path !== 'index.html' && !app.isSource(path)) app.removed.add(path);
  let page = '';
  const print = (given: unknown, line = 1, isEscaped = false): void => {
    const place = `${path}:${line}`;
    const today = given instanceof Expression ? given.traits.today : undefined;
    const value = today ? today.value : given;
    // A condition that is not known must not decide what is in the page.
    const unknown = reading.doubt ?? value;
    if (reading.doubt || !isPrimitive(value) || !isWritable(value))
      return app.leave(
        reading.doubt?.place ?? place,
        `${unknown instanceof Unknown ? `\`${unknown.source}\`` : 'this value'} could not be filled in. Write it in index.html.`,
      );
    if (today)
      app.leave(
        place,
        'this value was worked out for each build, and is now fixed in index.html. Check it.',
      );
    const text = String(value ?? '');
    page += isEscaped ? text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`) : text;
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
  const htmlWebpackPlugin = new PartlyKnown({ options }, () => cannotTell);
  const given = { ...tableOf(at(options, 'templateParameters')), print, htmlWebpackPlugin };
  evaluateFile(path, reading, given, script);
  reading.report();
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
    const [served] = serverPagesOf(app);
    const head = (served ? sharedTagsOf(app, served.path) : [])
      .map((tag) => `    ${tag}\n`)
      .join('');
    const main = (served?.match[1] || app.main).replace(/[^\w./-]/g, '');
    app.leave(
      'index.html:1',
      served
        ? `this page is new. It names the main module, and stands in for ${served.path} under npm start.`
        : 'the app had no page of its own, so this one is new. Check it.',
    );
    app.page = `<!doctype html>\n<html>\n  <head>\n    <meta charset="utf-8">\n${head}  </head>\n  <body aurelia-app="${main}"></body>\n</html>\n`;
  }
  app.page = app.page.replace(
    /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
    (tag, attributes: string, code: string) => {
      const [, address = ''] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
      const isLoader =
        attributes.includes('aurelia-bootstrapper') ||
        (!/^(https?:)?\/\//.test(address) && app.oldScripts.has(posix.basename(address, '.gz'))) ||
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
