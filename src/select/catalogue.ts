import { withoutWrapper } from '../../kit/aurelia2/bare-view.ts';

export interface Question {
  id: string;
  label: string;
  message: string;
  /** `one` always has an answer, by default its first feature that fits. The others default to none. */
  answers: 'one' | 'optional' | 'many';
  /** Whether only the user's own word gives another answer than the first, and only in a new project. */
  isFixed?: boolean;
  features: Feature[];
}

export interface Feature {
  name: string;
  title: string;
  hint: string;
  /** Each inner list holds alternatives from one question. Their siblings are the conflicts. */
  needs?: string[][];
  /** Further needs, when the feature that is the key is chosen too. */
  needsWith?: Record<string, string[][]>;
  /** What to do instead, for each feature that clashes with this one. */
  instead?: Record<string, string>;
  /** Rewrites the views that the templates share. */
  adaptView?(html: string, path: string): string;
  /** Its stylesheets that must stay CSS beside a preprocessor. */
  plainStylesheets?: string[];
  /** Template folders shared with other features. A folder named after the feature needs no entry. */
  folders?: string[];
  /** Values for `{{key}}` in the templates. Those of a later feature win. */
  placeholders?: Record<string, string>;
}

const forApps = [['app']];
const addon = { needs: forApps, folders: ['addons'] };

const aurelia1Addon = { ...addon, needs: [['app'], ['aurelia1']] };
const notAtThisVersion = 'Aurelia 2 has no package for it at this version';

export const catalogue: Question[] = [
  {
    id: 'framework',
    label: 'Framework',
    message: 'Which Aurelia?',
    answers: 'one',
    isFixed: true,
    features: [
      {
        name: 'aurelia1',
        title: 'Aurelia 1',
        hint: 'The stable framework, on any of three bundlers.',
        placeholders: {
          framework: 'Aurelia 1',
          frameworkPackage: 'aurelia-framework',
          import: 'require',
        },
      },
      {
        name: 'aurelia2',
        title: 'Aurelia 2',
        hint: 'The next framework, which is still a release candidate.',
        placeholders: { framework: 'Aurelia 2', frameworkPackage: 'aurelia', import: 'import' },
        needs: [['vite']],
        adaptView: withoutWrapper,
        instead: {
          webpack: 'Aurelia 2 builds with Vite here: use "vite".',
          'cli-bundler': 'Aurelia 2 builds with Vite here: use "vite".',
          requirejs: 'Vite needs no AMD loader.',
          alameda: 'Vite needs no AMD loader.',
          jest: 'Use "vitest".',
          karma: 'Use "vitest".',
          store: `${notAtThisVersion}: keep shared state in a class, and resolve() it.`,
          'virtual-list': `${notAtThisVersion}: show a long list a page at a time.`,
          animation: `${notAtThisVersion}: call element.animate() in attaching() and detaching().`,
        },
      },
    ],
  },
  {
    id: 'kind',
    label: 'Kind',
    message: 'An app or a plugin?',
    answers: 'one',
    features: [
      {
        name: 'app',
        title: 'App',
        hint: 'An application.',
      },
      {
        name: 'plugin',
        title: 'Plugin',
        hint: 'A package for other Aurelia apps, with an app to develop it in.',
        needsWith: { aurelia1: [['cli-bundler']] },
      },
    ],
  },
  {
    id: 'bundler',
    label: 'Bundler',
    message: 'Which bundler?',
    answers: 'one',
    features: [
      {
        name: 'webpack',
        title: 'webpack',
        hint: 'webpack 5, driven by the au command.',
        placeholders: { build: 'au build --env prod' },
        folders: ['aurelia-cli'],
      },
      {
        name: 'cli-bundler',
        title: 'CLI bundler',
        hint: "aurelia-cli's own AMD bundler, driven by gulp tasks.",
        placeholders: { build: 'au build --env prod' },
        folders: ['aurelia-cli'],
      },
      {
        name: 'vite',
        title: 'Vite',
        hint: 'The quickest builds and updates.',
        placeholders: { build: 'vite build' },
      },
    ],
  },
  {
    id: 'loader',
    label: 'AMD loader',
    message: 'Which AMD loader?',
    answers: 'one',
    features: [
      {
        name: 'requirejs',
        title: 'RequireJS',
        hint: 'The classic AMD loader.',
        placeholders: { loaderScript: 'requirejs/require.js' },
        needs: [['cli-bundler']],
      },
      {
        name: 'alameda',
        title: 'Alameda',
        hint: 'A smaller RequireJS, built on promises.',
        placeholders: { loaderScript: 'alameda/alameda.js' },
        needs: [['cli-bundler']],
      },
    ],
  },
  {
    id: 'platform',
    label: 'Platform',
    message: 'Where will it run?',
    answers: 'one',
    features: [
      { name: 'web', title: 'Web', hint: 'In a browser.' },
      {
        name: 'electron',
        title: 'Electron',
        hint: 'In a browser, and as a desktop app for macOS, Windows and Linux.',
        needs: forApps,
      },
    ],
  },
  {
    id: 'language',
    label: 'Language',
    message: 'Which language?',
    answers: 'one',
    features: [
      {
        name: 'babel',
        title: 'ESNext',
        hint: 'JavaScript with decorators, compiled by Babel.',
        placeholders: { ext: 'js', language: 'babel' },
      },
      {
        name: 'typescript',
        title: 'TypeScript',
        hint: 'Strict, and checked in every build.',
        placeholders: { ext: 'ts', language: 'typescript' },
      },
    ],
  },
  {
    id: 'markup',
    label: 'Markup',
    message: 'Minify the views?',
    answers: 'optional',
    features: [
      {
        name: 'htmlmin',
        title: 'Minified views',
        hint: 'Production builds drop comments and spare white space.',
      },
    ],
  },
  {
    id: 'preprocessor',
    label: 'Preprocessor',
    message: 'Which CSS preprocessor?',
    answers: 'optional',
    features: [
      {
        name: 'sass',
        title: 'Sass',
        hint: 'Compiles .scss and .sass files.',
        folders: ['preprocessors'],
        placeholders: { style: 'scss' },
      },
      {
        name: 'less',
        title: 'Less',
        hint: 'Compiles .less files.',
        folders: ['preprocessors'],
        placeholders: { style: 'less' },
      },
      {
        name: 'stylus',
        title: 'Stylus',
        hint: 'Compiles .styl files.',
        folders: ['preprocessors'],
        placeholders: { style: 'styl' },
      },
    ],
  },
  {
    id: 'postcss',
    label: 'PostCSS',
    message: "Compile tomorrow's CSS for today's browsers?",
    answers: 'optional',
    features: [
      {
        name: 'postcss',
        title: 'PostCSS',
        hint: "postcss-preset-env: new syntax and prefixes, for the project's browserslist.",
      },
      {
        name: 'cssnext',
        title: 'cssnext',
        hint: 'postcss-cssnext, for stylesheets that rely on it. It is no longer maintained.',
        folders: ['postcss'],
      },
    ],
  },
  {
    id: 'scoping',
    label: 'Scoping',
    message: 'Scope each stylesheet to its view?',
    answers: 'optional',
    features: [
      {
        name: 'css-modules',
        title: 'CSS Modules',
        hint: 'The build renames classes in stylesheets and views alike.',
        needs: [['postcss', 'cssnext']],
      },
    ],
  },
  {
    id: 'utilities',
    label: 'Utility classes',
    message: 'Add utility classes?',
    answers: 'optional',
    features: [
      {
        name: 'tailwindcss',
        title: 'Tailwind CSS',
        hint: 'Classes such as p-4 in views, and @apply in stylesheets.',
        needs: forApps,
        folders: ['postcss'],
        plainStylesheets: ['src/tailwind.css'],
      },
    ],
  },
  {
    id: 'unit',
    label: 'Unit tests',
    message: 'Which runner for unit tests?',
    answers: 'optional',
    features: [
      {
        name: 'jest',
        title: 'Jest',
        hint: 'In Node, with jsdom.',
        needs: [['webpack', 'cli-bundler']],
        folders: ['unit-tests'],
      },
      {
        name: 'karma',
        title: 'Karma',
        hint: 'Jasmine, in headless Chromium.',
        needs: [['cli-bundler']],
        folders: ['unit-tests'],
      },
      {
        name: 'vitest',
        title: 'Vitest',
        hint: "Vite's own runner, with jsdom.",
        needs: [['vite']],
        folders: ['unit-tests'],
      },
    ],
  },
  {
    id: 'e2e',
    label: 'End to end',
    message: 'Add end-to-end tests?',
    answers: 'optional',
    features: [
      {
        name: 'playwright',
        title: 'Playwright',
        hint: 'Starts the app, and drives it in Chromium.',
        folders: ['extras'],
      },
    ],
  },
  {
    id: 'sample',
    label: 'Sample',
    message: 'Which sample to start from?',
    answers: 'one',
    features: [
      {
        name: 'scaffold-minimum',
        title: 'Minimum',
        hint: 'One page.',
        needs: forApps,
        folders: ['samples'],
      },
      {
        name: 'scaffold-navigation',
        title: 'Navigation',
        hint: 'A router, a lazy route, a child router and a not-found page.',
        needs: forApps,
        folders: ['samples'],
      },
      {
        name: 'plugin-scaffold-minimum',
        title: 'Minimum',
        hint: 'One global element.',
        needs: [['plugin']],
      },
      {
        name: 'plugin-scaffold-basic',
        title: 'Basic',
        hint: 'An element, an attribute, a value converter and a binding behavior.',
        needs: [['plugin']],
      },
    ],
  },
  {
    id: 'addons',
    label: 'Add-ons',
    message: 'Which add-ons?',
    answers: 'many',
    features: [
      {
        name: 'http',
        title: 'HTTP',
        hint: "Aurelia's fetch client, with an API service.",
        ...addon,
      },
      {
        name: 'i18n',
        title: 'Translations',
        hint: "Aurelia's i18n plugin, with two locales.",
        ...addon,
      },
      {
        name: 'validation',
        title: 'Validation',
        hint: "Aurelia's validation plugin, with a form.",
        ...addon,
      },
      {
        name: 'dialog',
        title: 'Dialogs',
        hint: "Aurelia's dialog plugin, with a confirmation.",
        ...addon,
      },
      { name: 'store', title: 'Store', hint: 'aurelia-store, with a counter.', ...aurelia1Addon },
      {
        name: 'virtual-list',
        title: 'Virtual list',
        hint: 'aurelia-ui-virtualization, with 100,000 rows.',
        ...aurelia1Addon,
      },
      {
        name: 'animation',
        title: 'Animation',
        hint: 'aurelia-animator-css, animating a changed value.',
        ...aurelia1Addon,
      },
    ],
  },
  {
    id: 'extras',
    label: 'Extras',
    message: 'Which extras?',
    answers: 'many',
    features: [
      {
        name: 'vscode',
        title: 'VS Code',
        hint: 'Settings, extensions, a debug launch, and types in views.',
        folders: ['extras'],
      },
      {
        name: 'docker',
        title: 'Docker',
        hint: 'An image that serves the build with unprivileged nginx.',
        needs: forApps,
        folders: ['extras'],
      },
      {
        name: 'github-actions',
        title: 'GitHub Actions',
        hint: 'Lints, tests and builds; with Electron, also releases.',
        folders: ['extras'],
      },
      {
        name: 'auto-update',
        title: 'Auto-update',
        hint: 'The desktop app downloads its new versions, with electron-updater.',
        needs: [['electron']],
      },
      {
        name: 'pwa',
        title: 'Progressive web app',
        hint: 'Installs, opens offline and offers its new versions, with Workbox.',
        needs: [['app'], ['web']],
        instead: {
          electron: 'A desktop app is offline already: for new versions, use "auto-update".',
          'auto-update': 'Keep "pwa" for a web app, or "auto-update" for a desktop app.',
          plugin: 'Add "pwa" to the app that uses the plugin.',
        },
        folders: ['extras'],
      },
    ],
  },
];

/** Names that other Aurelia skeletons accept, with what to do instead. */
export const unsupportedFeatures = new Map<string, string>([
  ['dotnet-core', 'Use "web", and serve the built dist/ folder from your .NET app.'],
  ['cypress', 'Use "playwright" for end-to-end tests.'],
  ['protractor', 'Use "playwright" for end-to-end tests.'],
]);

export const allFeatures: Feature[] = catalogue.flatMap((question) => question.features);

const questionsByFeature = new Map<string, Question>(
  catalogue.flatMap((question) => question.features.map(({ name }) => [name, question] as const)),
);

export function questionOf(feature: string): Question | undefined {
  return questionsByFeature.get(feature);
}

export function featuresNamed(names: string[]): Feature[] {
  return allFeatures.filter(({ name }) => names.includes(name));
}
