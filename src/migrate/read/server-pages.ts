// Apps whose page is made by a server, as in ASP.NET. They stay where that server finds them.
import { posix } from 'node:path';
import type { OldApp } from '../app/old-app.ts';

const serverPage = /\.(cshtml|vbhtml|razor|aspx|master|php|erb|twig|jsp)$/i;

/** The pages that start the app. */
export function serverPagesOf(app: OldApp): ReturnType<OldApp['search']> {
  const pages = app.matching(serverPage).filter((path) => !/^(bin|obj)\//.test(path));
  return app.search(pages, /\saurelia-app(?:\s*=\s*["']([^"']*)["'])?/g);
}

/** The base, stylesheets and scripts that a page and its layout give the app, as far as they are plain HTML. */
export function sharedTagsOf(app: OldApp, page: string): string[] {
  const output = posix.basename(app.oldOutput ?? 'dist');
  const tags = app
    .search(
      [...app.matching(/(^|\/)_Layout\.cshtml$/).slice(0, 1), page],
      /<(base|link|script)\b[^>]*?\s(?:href|src)="([^"@<>]*)"[^>]*>/g,
    )
    .filter(({ match: [tag, name] }) => name !== 'link' || tag.includes('stylesheet'))
    .flatMap(({ match: [, name, given] }) => {
      const address = given!.replace(/^~/, '');
      const file = posix.join(siteFolderOf(app) ?? '.', address.replace(/\?.*/, ''));
      const isThere = /^(https?:)?\/\//.test(address) || app.has(file);
      if (name === 'base') return `<base href="${address}">`;
      if (!isThere || address.includes(`${output}/`)) return [];
      return name === 'link'
        ? `<link rel="stylesheet" href="${address}">`
        : `<script src="${address}"></script>`;
    });
  return [...new Set(tags)];
}

/** The folder whose files the server publishes, if the old build went there. */
export function siteFolderOf(app: OldApp): string | undefined {
  return /^(.*\/)?wwwroot(?=\/|$)/i.exec(app.oldOutput ?? '')?.[0];
}

/** Sets `output`, and says what each page must load. */
export function readOutput(app: OldApp): void {
  const { oldOutput: output = 'dist', oldAddress = '' } = app;
  const pages = serverPagesOf(app);
  const site = siteFolderOf(app);
  const canBeOutput = output !== '.' && !`${app.src}/`.startsWith(`${output}/`);
  if (!canBeOutput || (!site && pages.length === 0)) {
    if (output !== 'dist')
      app.carried.push(
        `The build goes to dist/, with the page, instead of ${output}/. Point your deployment there, or set \`output\` in aurelia.config.mjs.`,
      );
    return;
  }
  app.settings.output = output;
  // It told where the files were, and not where the routes start.
  if (site || pages.length > 0) delete app.settings.base;
  app.removed.add(`${output}/index.html`);

  const folder = site ? posix.relative(site, output) : oldAddress;
  const script = `<script src="${posix.join('/', folder, 'aurelia-app.js')}"></script>`;
  const own = site && app.has(`${site}/index.html`) && output !== site;
  const places = [...pages.map(({ place }) => place), ...(own ? [`${site}/index.html:1`] : [])];
  // A build into the site's own folder brings its page along.
  if (places.length === 0 && output !== site) places.push(`${output}/`);
  for (const place of places)
    app.leave(
      place,
      `a page that the server makes must load ${script} after the element with aurelia-app. That one file brings the build's scripts and stylesheets.`,
    );
  const name = posix.basename(output).replace(/\W/g, '\\$&');
  for (const { place, match } of app.search(
    app.matching(serverPage),
    new RegExp(`(?<=["'~/])${name}/[\\w.-]*(app|vendor|main|bundle)[\\w.-]*\\.(js|css)`, 'g'),
  ))
    app.leave(place, `${match[0]} is no longer built. Remove this line.`);
  for (const { place, match } of app.search(
    app.matching(/\.(csproj|cs)$/).filter((path) => !/^(bin|obj)\//.test(path)),
    /UseWebpackDevMiddleware|(?<=<Exec Command=")[^"]*\b(webpack|au build)\b[^"]*/g,
  ))
    app.leave(
      place,
      `${match[0]} is for the old build. Run npm run build before you publish, and npm run build:dev as you work.`,
    );
}
