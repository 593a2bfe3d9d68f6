// Which of the project's files a moved app may publish.
import type { OldApp } from './old-app.ts';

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
  `(^|/)(${secretNames.map((name) => name.replaceAll('.', '\\.').replaceAll('*', '[^/]*')).join('|')})$`,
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

const filesIn = (app: OldApp, folder: string): string[] =>
  app.paths.filter((path) => path.startsWith(`${folder}/`));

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
    !isFile && app.paths.some((path) => path.startsWith(mention) && /[/_-]$/.test(mention));
  const holdsOnlyPlainFiles = filesIn(app, top).every(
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

/** Takes hidden files and keys out of the `copy` setting. */
export function withholdSecrets(app: OldApp): void {
  const { copy } = app.settings;
  for (const [source, target] of Object.entries(copy)) {
    const [, folder = source, depth = '**/'] =
      /^([^*{]*)\/(\*\*\/)?\*(?:\*|\.\*)?$/.exec(source) ?? [];
    const isShallow = /(?<!\*\*)\/\*(\.\*)?$/.test(source);
    const secrets = (app.has(source) ? [source] : filesIn(app, folder)).filter(
      (path) => secret.test(path) && !(isShallow && path.slice(folder.length + 1).includes('/')),
    );
    if (secrets.length === 0) continue;
    delete copy[source];
    if (!app.has(source))
      copy[`${folder}/${isShallow ? '' : depth}!(${secretNames.join('|')})`] = target;
    for (const path of secrets.filter((each) => !clutter.test(each)))
      app.leave(
        `${path}:1`,
        'hidden files and keys are not published. If visitors need this one, name it under copy in aurelia.config.mjs.',
      );
  }
}
