// Points a file that was written against tools/ at aurelia-kit.
import { applyEdits, modify, parse } from 'jsonc-parser';

/** For each tool, the entry point that has these exports of it now. */
const successors: Record<string, [entry: string, names: string]> = {
  paths: [
    'paths',
    'root sourceDir staticDir outputDir pageFile moduleRoots aliasesFor relativePath moduleIdOf isOwn isFile',
  ],
  'read-text': ['paths', 'readText'],
  'find-browser': ['', 'findBrowser'],
  'vite/plugin': ['vite', 'aurelia'],
  'webpack/bundle': ['webpack', 'bundle'],
  'webpack/serve': ['webpack', 'serve'],
  'webpack/watch': ['webpack', 'watchBundle'],
  'electron/develop': ['electron', 'develop'],
  'electron/credentials': ['electron', 'readCredentials'],
  'karma/run': ['karma', 'runKarma'],
  'karma/bundles': ['gulp', 'includeTests writeTestBundles'],
  'au/command': ['gulp', 'command'],
  'au/each-file': ['gulp', 'eachFile'],
  'au/generator': ['gulp', 'generator'],
  'au/output': ['gulp', 'clean copyStatic'],
  'au/settings': ['gulp', 'project flags environment minify sourceMaps hashNames port *'],
  'amd/modules': ['gulp', 'openBundles addScript addView addStylesheet requestedStylesheets'],
  'amd/serve': ['gulp', 'serve'],
  'amd/watch': ['gulp', 'watchBuild'],
  'amd/write': ['gulp', 'writeBundles'],
  'package/build': ['gulp', 'buildPackage'],
  'package/declarations': ['gulp', 'emitDeclarations'],
  'styles/compile': ['gulp', 'compileStylesheet'],
  'views/compile': ['gulp', 'compileView'],
  inputs: ['gulp', 'cached'],
  script: ['gulp', 'compileScript'],
  sources: ['gulp', 'sources'],
  'type-check': ['gulp', 'checkTypes'],
};

type Rule = [pattern: RegExp, replacement: string];

const importOf = (name: string, from: string): RegExp =>
  new RegExp(`^import \\{\\s*${name},?\\s*\\} from ['"]${from}['"];?\\r?\\n`, 'm');

const commands: Rule[] = [
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs serve\b/g, 'vite --bypass-lock'],
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs build\b/g, 'vite build'],
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs electron\b/g, 'aurelia-kit electron'],
  [/\bnode (\.\/)?tools\/generate\/cli\.mjs\b/g, 'aurelia-kit generate'],
  [/\bnode (\.\/)?tools\/electron\/build\.mjs\b/g, 'aurelia-kit shell'],
];

/** What the kit now does by itself, in the files that used to spell it out. */
const rulesByFile: [RegExp, Rule[]][] = [
  [/^package\.json$/, commands],
  [
    /^Dockerfile$/,
    [[/^(COPY package\*\.json.*?)(\r?\n)(?!COPY vendor)/m, '$1$2COPY vendor vendor$2']],
  ],
  [
    /^aurelia_project\/tasks\//,
    [
      [
        /^(?=[^]*\brunKarma\(series\([^()]*\)\))(\uFEFF?)/,
        "$1import { watchBuild } from 'aurelia-kit/gulp';\n",
      ],
      [/\brunKarma\((series\([^()]*\))\)/, 'runKarma($1, watchBuild)'],
    ],
  ],
  [
    /^webpack\.config\.mjs$/,
    [
      [
        /^\s*new AureliaPlugin\(\{\s*noHtmlLoader: true,\s*features: \{\s*ie: false,\s*polyfills: ['"]esnext['"],?\s*\},?\s*\}\),\r?\n/m,
        '',
      ],
      [importOf('AureliaPlugin', 'aurelia-webpack-plugin'), ''],
      [
        /\{\s*pagePlugin\s*\} from (['"])\.\/tools\/webpack\/page-plugin\.mjs['"]/,
        '{ aurelia } from $1aurelia-kit/webpack$1',
      ],
      [/\bpagePlugin\b/, 'aurelia(settings)'],
      [importOf('rules', './tools/webpack/rules.mjs'), ''],
      [/\.\.\.rules\(\{\s*minify\s*\}\),?\s*/, ''],
      [/\brules\(\{\s*minify\s*\}\)/, '[]'],
      [
        /^.*['"]aurelia-hot-module-reload['"]:\s*join\(root, ['"]tools\/webpack\/runtime\/hot\.\w+['"]\),\r?\n/m,
        '',
      ],
      [/^.*\/\/ AureliaPlugin strips these.*\r?\n/m, ''],
      [/^import \{ join \} from ['"]node:path['"];?\r?\n(?![^]*\bjoin\()/m, ''],
    ],
  ],
  [
    /^jest\.config\.mjs$/,
    [
      [
        /(?:\.|<rootDir>)\/tools\/jest\/(environment|setup|transformer)\.\w+/g,
        'aurelia-kit/jest/$1',
      ],
    ],
  ],
  [
    /^vitest\.config\.mjs$/,
    [
      [importOf('namesToPrebundle', './tools/vite/packages.mjs'), ''],
      [importOf('aureliaPackages', './tools/vite/resolve.mjs'), ''],
      [/\bnamesToPrebundle\(aureliaPackages\)/, '[]'],
      [/['"]tools\/vite\/runtime\/setup\.\w+['"],?\s*/, ''],
    ],
  ],
];

/** Names that the rules above leave behind only where the owner has changed how they are used. */
const leftovers =
  /\b(AureliaPlugin|rules\(|pagePlugin|namesToPrebundle|aureliaPackages)|['"]aurelia-webpack-plugin/;

/** `toolAt` names the tool that a specifier in this file leads to. Nothing, if a part has no successor. */
export function forward(
  path: string,
  text: string,
  toolAt: (specifier: string) => string | undefined,
): string | undefined {
  if (path === 'tsconfig.json') return forwardTsconfig(text);
  const rules = rulesByFile.filter(([pattern]) => pattern.test(path)).flatMap(([, each]) => each);
  const edited = rules.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    text,
  );
  if (/^(webpack|vitest)\.config\.mjs$/.test(path) && leftovers.test(edited.replace(/\/\/.*/g, '')))
    return undefined;

  // The gulp entry point reads the arguments of `au`.
  const runsUnderAu = /^(aurelia_project|tools\/generate\/templates)\/|^webpack\.config/.test(path);
  return edited.replace(
    /\b((?:import|export)\s*(\{[^}]*\}|\*\s*as\s+\w+)\s*from\s*['"])([^'"]+)/g,
    (whole, opening: string, clause: string, specifier: string) => {
      const tool = toolAt(specifier)?.replace(/^tools\/|\.mjs$/g, '') ?? '';
      if (!Object.hasOwn(successors, tool)) return whole;
      const [entry, names] = successors[tool]!;
      const used = clause.replace(/\bas\s+\w+/g, '').match(/[\w*]+/g) ?? [];
      const fits =
        used.every((name) => names.split(' ').includes(name)) && (entry !== 'gulp' || runsUnderAu);
      return fits ? `${opening}aurelia-kit${entry && '/'}${entry}` : whole;
    },
  );
}

/** The kit's declarations take the place of src/stylesheets.d.ts, and the shell is checked apart. */
function forwardTsconfig(original: string): string {
  const mark = original.startsWith('\uFEFF') ? '\uFEFF' : '';
  let text = original
    .slice(mark.length)
    .replace(/,\s*"tools\/\w+\/runtime"|"tools\/\w+\/runtime",?\s*/, '');
  const { compilerOptions = {}, include = [], references = [] } = parse(text) ?? {};
  const { types = [], noUncheckedSideEffectImports } = compilerOptions;
  const set = (keys: string[], value: unknown): void => {
    const formattingOptions = { insertSpaces: !text.includes('\n\t'), tabSize: 2 };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  if (!types.includes('aurelia-kit/client'))
    set(['compilerOptions', 'types'], ['aurelia-kit/client', ...types]);
  if (noUncheckedSideEffectImports === undefined)
    set(['compilerOptions', 'noUncheckedSideEffectImports'], false);
  if (include.includes('electron')) {
    set(
      ['include'],
      include.map((path: string) => (path === 'electron' ? 'electron/bridge.d.ts' : path)),
    );
    set(['compilerOptions', 'paths', 'electron'], ['./electron/polyfill.ts']);
    set(['references'], [...references, { path: './electron' }]);
  }
  return mark + text;
}
