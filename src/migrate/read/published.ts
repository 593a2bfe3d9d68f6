// Which of the project's files a moved app may publish.
import { posix } from 'node:path';
import type { OldApp } from '../app/old-app.ts';

const secretNames = [
  '.*',
  '*.pem',
  '*.key',
  '*.pfx',
  '*.p12',
  '*.jks',
  '*.keystore',
  'id_rsa*',
  'id_ecdsa*',
  'id_ed25519*',
];
const secret = new RegExp(
  `(^|/)(${secretNames.map((name) => name.replaceAll('.', '\\.').replaceAll('*', '[^/]*')).join('|')})(/|$)`,
  'i',
);
/** These are harmless, and not worth a line in the report. */
const clutter = /(^|\/)\.(gitkeep|keep|gitignore|DS_Store)$/;

const stylesAndMedia =
  'css,png,jpg,jpeg,gif,svg,ico,webp,avif,woff,woff2,ttf,otf,eot,mp3,mp4,ogg,wav,webm';
const plainKinds = new RegExp(
  `\\.(${stylesAndMedia.replaceAll(',', '|')}|map|scss|less|pdf|json|md|txt|csv|xml|html|webmanifest|vtt)$`,
  'i',
);

/**
 * For a string that starts with the name of one of the project's folders. It may as well be a route,
 * or the address of an API whose server lies in that folder.
 */
export function publishMention(app: OldApp, mention: string, place: () => string): void {
  const { copy } = app.settings;
  const top = mention.split('/')[0]!;
  const isFile = app.has(mention);
  // As in `images/${name}.png`, or `images/icon-${name}.png`.
  const startsFiles =
    !isFile && /[/_-]$/.test(mention) && app.filesIn(top).some((path) => path.startsWith(mention));
  const holdsOnlyPlainFiles = app
    .filesIn(top)
    .every(
      (path) =>
        clutter.test(path) ||
        (plainKinds.test(path) && !/\/(package|appsettings[^/]*)\.json$/.test(path)),
    );
  if (holdsOnlyPlainFiles && (isFile || startsFiles)) return void (copy[top] = top);
  if (isFile) copy[mention] = mention;
  // A stylesheet names pictures and fonts of its own.
  if (isFile && mention.endsWith('.css')) copy[`${top}/**/*.{${stylesAndMedia}}`] = top;
  if (isFile ? mention.endsWith('.js') : !(top in copy))
    app.ask(
      top,
      `${place()}: does the app load ${isFile ? 'further ' : ''}files from ${top}/? Only those that it names in full are published. List any others under copy in aurelia.config.mjs.`,
    );
}

/** The kit publishes static/ whole, which the old build may not have done. Says whether it did. */
function fitStaticFolder(app: OldApp): boolean {
  const { copy } = app.settings;
  const placeInSite = (source: string, target: string): string =>
    app.has(source) && /(^\.?|\/)$/.test(target)
      ? posix.join(target, posix.basename(source))
      : target;
  const alike = Object.entries(copy).flatMap(([source, target]) =>
    target !== false &&
    !app.copiedOnlyIn.has(source) &&
    posix.resolve('/static', placeInSite(source, target)) === `/${source}`
      ? [source]
      : [],
  );
  const isWhole = app
    .filesIn('static')
    .every(
      (path) => clutter.test(path) || alike.some((source) => `${path}/`.startsWith(`${source}/`)),
    );
  if (isWhole) for (const source of alike) delete copy[source];
  else {
    app.settings.copy = {
      [['static', 'static/**'].find((key) => !(key in copy)) ?? 'static/']: false,
      ...copy,
    };
    app.carried.push(
      'Of static/, only what the old build published. To publish all of it, remove the first entry of `copy`.',
    );
  }
  return isWhole;
}

/** Leaves out of what is published all that the old build did, and hidden files and keys. */
export function withholdSecrets(app: OldApp): void {
  const implied = fitStaticFolder(app) ? ['static'] : [];
  const { copy } = app.settings;
  for (const source of [...implied, ...Object.keys(copy).filter((key) => copy[key] !== false)]) {
    const folder = source.replace(/\/?[^/]*[*{].*/, '') || '.';
    const takesAll = folder === source || /\*(\.\*)?$/.test(source);
    const isShallow = folder !== source && !source.includes('**');
    const secrets = (app.has(source) ? [source] : takesAll ? app.filesIn(folder) : []).filter(
      (path) => secret.test(path) && !(isShallow && posix.dirname(path) !== folder),
    );
    if (secrets.length === 0) continue;
    if (app.has(source)) delete copy[source];
    else {
      const names = secrets.every((path) => path.includes('/.')) ? '.*' : `{${secretNames.join()}}`;
      const glob = posix.join(folder, `**/${names}`);
      // It must come last, to take back what every entry before it gave.
      delete copy[glob];
      copy[glob] = false;
    }
    for (const path of secrets.filter((each) => !clutter.test(each)))
      app.leave(
        `${path}:1`,
        'hidden files and keys are not published. If visitors need this one, name it last under copy in aurelia.config.mjs.',
      );
  }
}
