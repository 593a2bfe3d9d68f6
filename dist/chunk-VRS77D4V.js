// src/plan/hashes.ts
import { createHash } from "node:crypto";

// src/compose/manifest.ts
var dependencySections = ["dependencies", "peerDependencies", "devDependencies"];
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
var everydayScripts = ["start", "build", "lint", "test"];
function tidyManifest(text, tools) {
  const manifest = JSON.parse(text);
  manifest.devDependencies = { ...Object(manifest.devDependencies), ...tools };
  for (const key of ["scripts", ...dependencySections]) {
    const section = manifest[key];
    if (!isObject(section)) continue;
    const sorted = Object.keys(section).sort((a, b) => a.localeCompare(b, "en"));
    const first = key === "scripts" ? everydayScripts.filter((name) => name in section) : [];
    delete manifest[key];
    manifest[key] = Object.fromEntries([...first, ...sorted].map((name) => [name, section[name]]));
  }
  return JSON.stringify(manifest, null, 2);
}
function declineInstallScripts(text, lock) {
  const names = Object.entries(JSON.parse(lock).packages).filter(([, { hasInstallScript }]) => hasInstallScript).map(([path]) => path.split("node_modules/").pop());
  const allowScripts = Object.fromEntries(names.map((name) => [name, false]));
  return `${JSON.stringify({ ...JSON.parse(text), allowScripts }, null, 2)}
`;
}

// src/plan/hashes.ts
var digest = (text, encoding) => createHash("sha256").update(text, encoding).digest("hex").slice(0, 16);
function hashFile(contents) {
  return digest(contents.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}
function hashValue(value) {
  return digest(JSON.stringify(value), "utf8");
}
function entriesOf(object, parent = "") {
  return Object.entries(object).flatMap(([key, value = null]) => {
    const pointer = `${parent}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
    return isObject(value) ? entriesOf(value, pointer) : [[pointer, value]];
  });
}
function keysOf(pointer) {
  return pointer.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}
function hashEntries(manifest) {
  return new Map(entriesOf(manifest).map(([pointer, value]) => [pointer, hashValue(value)]));
}

// src/shared/refusal.ts
var Refusal = class extends Error {
  name = "SoftError";
};
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// kit/aurelia2/bare-view.ts
function withoutWrapper(html, path) {
  const ownStylesheet = `from="./${/([^/]*)\.html$/.exec(path)[1]}.`;
  const inner = /^<template>\n([^]*)<\/template>\n$/.exec(html)?.[1]?.replace(/^ {2}/gm, "");
  return (inner ?? html).split("\n").filter((line) => !line.includes(ownStylesheet)).join("\n").replace(/(?<=<\/?)require\b/g, "import").trimStart();
}

// src/select/catalogue.ts
var forApps = [["app"]];
var addon = { needs: forApps, folders: ["addons"] };
var aurelia1Addon = { ...addon, needs: [["app"], ["aurelia1"]] };
var notAtThisVersion = "Aurelia 2 has no package for it at this version";
var catalogue = [
  {
    id: "framework",
    label: "Framework",
    message: "Which Aurelia?",
    answers: "one",
    isFixed: true,
    features: [
      {
        name: "aurelia1",
        title: "Aurelia 1",
        hint: "The stable framework, on any of three bundlers.",
        placeholders: {
          framework: "Aurelia 1",
          frameworkPackage: "aurelia-framework",
          import: "require"
        }
      },
      {
        name: "aurelia2",
        title: "Aurelia 2",
        hint: "The next framework, which is still a release candidate.",
        placeholders: { framework: "Aurelia 2", frameworkPackage: "aurelia", import: "import" },
        needs: [["vite"]],
        adaptView: withoutWrapper,
        instead: {
          webpack: 'Aurelia 2 builds with Vite here: use "vite".',
          "cli-bundler": 'Aurelia 2 builds with Vite here: use "vite".',
          requirejs: "Vite needs no AMD loader.",
          alameda: "Vite needs no AMD loader.",
          jest: 'Use "vitest".',
          karma: 'Use "vitest".',
          store: `${notAtThisVersion}: keep shared state in a class, and resolve() it.`,
          "virtual-list": `${notAtThisVersion}: show a long list a page at a time.`,
          animation: `${notAtThisVersion}: call element.animate() in attaching() and detaching().`
        }
      }
    ]
  },
  {
    id: "kind",
    label: "Kind",
    message: "An app or a plugin?",
    answers: "one",
    features: [
      {
        name: "app",
        title: "App",
        hint: "An application."
      },
      {
        name: "plugin",
        title: "Plugin",
        hint: "A package for other Aurelia apps, with an app to develop it in.",
        needsWith: { aurelia1: [["cli-bundler"]] }
      }
    ]
  },
  {
    id: "bundler",
    label: "Bundler",
    message: "Which bundler?",
    answers: "one",
    features: [
      {
        name: "webpack",
        title: "webpack",
        hint: "webpack 5, driven by the au command.",
        placeholders: { build: "au build --env prod" },
        folders: ["aurelia-cli"]
      },
      {
        name: "cli-bundler",
        title: "CLI bundler",
        hint: "aurelia-cli's own AMD bundler, driven by gulp tasks.",
        placeholders: { build: "au build --env prod" },
        folders: ["aurelia-cli"]
      },
      {
        name: "vite",
        title: "Vite",
        hint: "The quickest builds and updates.",
        placeholders: { build: "vite build" }
      }
    ]
  },
  {
    id: "loader",
    label: "AMD loader",
    message: "Which AMD loader?",
    answers: "one",
    features: [
      {
        name: "requirejs",
        title: "RequireJS",
        hint: "The classic AMD loader.",
        placeholders: { loaderScript: "requirejs/require.js" },
        needs: [["cli-bundler"]]
      },
      {
        name: "alameda",
        title: "Alameda",
        hint: "A smaller RequireJS, built on promises.",
        placeholders: { loaderScript: "alameda/alameda.js" },
        needs: [["cli-bundler"]]
      }
    ]
  },
  {
    id: "platform",
    label: "Platform",
    message: "Where will it run?",
    answers: "one",
    features: [
      { name: "web", title: "Web", hint: "In a browser." },
      {
        name: "electron",
        title: "Electron",
        hint: "In a browser, and as a desktop app for macOS, Windows and Linux.",
        needs: forApps
      }
    ]
  },
  {
    id: "language",
    label: "Language",
    message: "Which language?",
    answers: "one",
    features: [
      {
        name: "babel",
        title: "ESNext",
        hint: "JavaScript with decorators, compiled by Babel.",
        placeholders: { ext: "js", language: "babel" }
      },
      {
        name: "typescript",
        title: "TypeScript",
        hint: "Strict, and checked in every build.",
        placeholders: { ext: "ts", language: "typescript" }
      }
    ]
  },
  {
    id: "markup",
    label: "Markup",
    message: "Minify the views?",
    answers: "optional",
    features: [
      {
        name: "htmlmin",
        title: "Minified views",
        hint: "Production builds drop comments and spare white space."
      }
    ]
  },
  {
    id: "preprocessor",
    label: "Preprocessor",
    message: "Which CSS preprocessor?",
    answers: "optional",
    features: [
      {
        name: "sass",
        title: "Sass",
        hint: "Compiles .scss and .sass files.",
        folders: ["preprocessors"],
        placeholders: { style: "scss" }
      },
      {
        name: "less",
        title: "Less",
        hint: "Compiles .less files.",
        folders: ["preprocessors"],
        placeholders: { style: "less" }
      },
      {
        name: "stylus",
        title: "Stylus",
        hint: "Compiles .styl files.",
        folders: ["preprocessors"],
        placeholders: { style: "styl" }
      }
    ]
  },
  {
    id: "postcss",
    label: "PostCSS",
    message: "Compile tomorrow's CSS for today's browsers?",
    answers: "optional",
    features: [
      {
        name: "postcss",
        title: "PostCSS",
        hint: "postcss-preset-env: new syntax and prefixes, for the project's browserslist."
      },
      {
        name: "cssnext",
        title: "cssnext",
        hint: "postcss-cssnext, for stylesheets that rely on it. It is no longer maintained.",
        folders: ["postcss"]
      }
    ]
  },
  {
    id: "scoping",
    label: "Scoping",
    message: "Scope each stylesheet to its view?",
    answers: "optional",
    features: [
      {
        name: "css-modules",
        title: "CSS Modules",
        hint: "The build renames classes in stylesheets and views alike.",
        needs: [["postcss", "cssnext"]]
      }
    ]
  },
  {
    id: "utilities",
    label: "Utility classes",
    message: "Add utility classes?",
    answers: "optional",
    features: [
      {
        name: "tailwindcss",
        title: "Tailwind CSS",
        hint: "Classes such as p-4 in views, and @apply in stylesheets.",
        needs: forApps,
        folders: ["postcss"],
        plainStylesheets: ["src/tailwind.css"]
      }
    ]
  },
  {
    id: "unit",
    label: "Unit tests",
    message: "Which runner for unit tests?",
    answers: "optional",
    features: [
      {
        name: "jest",
        title: "Jest",
        hint: "In Node, with jsdom.",
        needs: [["webpack", "cli-bundler"]],
        folders: ["unit-tests"]
      },
      {
        name: "karma",
        title: "Karma",
        hint: "Jasmine, in headless Chromium.",
        needs: [["cli-bundler"]],
        folders: ["unit-tests"]
      },
      {
        name: "vitest",
        title: "Vitest",
        hint: "Vite's own runner, with jsdom.",
        needs: [["vite"]],
        folders: ["unit-tests"]
      }
    ]
  },
  {
    id: "e2e",
    label: "End to end",
    message: "Add end-to-end tests?",
    answers: "optional",
    features: [
      {
        name: "playwright",
        title: "Playwright",
        hint: "Starts the app, and drives it in Chromium.",
        folders: ["extras"]
      }
    ]
  },
  {
    id: "sample",
    label: "Sample",
    message: "Which sample to start from?",
    answers: "one",
    features: [
      {
        name: "scaffold-minimum",
        title: "Minimum",
        hint: "One page.",
        needs: forApps,
        folders: ["samples"]
      },
      {
        name: "scaffold-navigation",
        title: "Navigation",
        hint: "A router, a lazy route, a child router and a not-found page.",
        needs: forApps,
        folders: ["samples"]
      },
      {
        name: "plugin-scaffold-minimum",
        title: "Minimum",
        hint: "One global element.",
        needs: [["plugin"]]
      },
      {
        name: "plugin-scaffold-basic",
        title: "Basic",
        hint: "An element, an attribute, a value converter and a binding behavior.",
        needs: [["plugin"]]
      }
    ]
  },
  {
    id: "addons",
    label: "Add-ons",
    message: "Which add-ons?",
    answers: "many",
    features: [
      {
        name: "http",
        title: "HTTP",
        hint: "Aurelia's fetch client, with an API service.",
        ...addon
      },
      {
        name: "i18n",
        title: "Translations",
        hint: "Aurelia's i18n plugin, with two locales.",
        ...addon
      },
      {
        name: "validation",
        title: "Validation",
        hint: "Aurelia's validation plugin, with a form.",
        ...addon
      },
      {
        name: "dialog",
        title: "Dialogs",
        hint: "Aurelia's dialog plugin, with a confirmation.",
        ...addon
      },
      { name: "store", title: "Store", hint: "aurelia-store, with a counter.", ...aurelia1Addon },
      {
        name: "virtual-list",
        title: "Virtual list",
        hint: "aurelia-ui-virtualization, with 100,000 rows.",
        ...aurelia1Addon
      },
      {
        name: "animation",
        title: "Animation",
        hint: "aurelia-animator-css, animating a changed value.",
        ...aurelia1Addon
      }
    ]
  },
  {
    id: "extras",
    label: "Extras",
    message: "Which extras?",
    answers: "many",
    features: [
      {
        name: "vscode",
        title: "VS Code",
        hint: "Settings, extensions, a debug launch, and types in views.",
        folders: ["extras"]
      },
      {
        name: "docker",
        title: "Docker",
        hint: "An image that serves the build with unprivileged nginx.",
        needs: forApps,
        folders: ["extras"]
      },
      {
        name: "github-actions",
        title: "GitHub Actions",
        hint: "Lints, tests and builds; with Electron, also releases.",
        folders: ["extras"]
      },
      {
        name: "auto-update",
        title: "Auto-update",
        hint: "The desktop app downloads its new versions, with electron-updater.",
        needs: [["electron"]]
      },
      {
        name: "pwa",
        title: "Progressive web app",
        hint: "Installs, opens offline and offers its new versions, with Workbox.",
        needs: [["app"], ["web"]],
        instead: {
          electron: 'A desktop app is offline already: for new versions, use "auto-update".',
          "auto-update": 'Keep "pwa" for a web app, or "auto-update" for a desktop app.',
          plugin: 'Add "pwa" to the app that uses the plugin.'
        },
        folders: ["extras"]
      }
    ]
  }
];
var unsupportedFeatures = /* @__PURE__ */ new Map([
  ["dotnet-core", 'Use "web", and serve the built dist/ folder from your .NET app.'],
  ["cypress", 'Use "playwright" for end-to-end tests.'],
  ["protractor", 'Use "playwright" for end-to-end tests.']
]);
var allFeatures = catalogue.flatMap((question) => question.features);
var questionsByFeature = new Map(
  catalogue.flatMap((question) => question.features.map(({ name }) => [name, question]))
);
function questionOf(feature) {
  return questionsByFeature.get(feature);
}
function featuresNamed(names) {
  return allFeatures.filter(({ name }) => names.includes(name));
}

// kit/core/project/suggest.ts
function suggest(typed, known) {
  return didYouMean(typed, known).trim() || `Choose from: ${known.join(", ")}.`;
}
function didYouMean(typed, known) {
  const word = nearest(typed, known);
  return word ? ` Did you mean "${word}"?` : "";
}
function nearest(typed, known, mostEdits = Infinity) {
  let best;
  for (const word of known) {
    const limit = Math.min(mostEdits, Math.max(1, word.length / 4));
    if (Math.abs(word.length - typed.length) > limit) continue;
    const edits = isJumbled(typed, word) ? 1 : editDistance(typed, word);
    if (edits <= limit && !(best && best.edits <= edits)) best = { word, edits };
  }
  return best?.word;
}
function isJumbled(a, b) {
  const letters = (word) => [...word.toLowerCase()].sort().join();
  return a.length === b.length && letters(a) === letters(b);
}
function editDistance(from, to) {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length];
}

// src/select/selection.ts
function parseSelection(typed) {
  const names = typed.flatMap((text) => text.toLowerCase().split(/[\s,:]+/)).filter(Boolean);
  const known = allFeatures.map(({ name }) => name);
  for (const name of names) {
    if (unsupportedFeatures.has(name)) {
      throw new Refusal(`The feature "${name}" is not offered. ${unsupportedFeatures.get(name)}`);
    }
    if (!known.includes(name)) {
      throw new Refusal(`Unknown feature "${name}". ${suggest(name, known)}`);
    }
  }
  return known.filter((name) => names.includes(name));
}
function resolveSelection(names) {
  const answers = answersOf(names);
  for (const { id, label, answers: kind } of catalogue) {
    const given = answers.get(id) ?? [];
    if (kind !== "many" && given.length > 1) {
      throw new Refusal(`${quote(given, "and")} answer the same question (${label}). Keep one.`);
    }
  }
  const features = complete(answers);
  if (!features) throw new Refusal(explainClash(names));
  return features;
}
function extendSelection(earlier, names) {
  const isOpen = (name) => !names.some((other) => questionOf(other) === questionOf(name));
  const fixed = parseSelection(earlier).filter((name) => questionOf(name).isFixed && isOpen(name));
  const kept = [...fixed, ...names];
  resolveSelection(kept);
  for (const name of parseSelection(earlier)) {
    const question = questionOf(name);
    const replaced = question.answers !== "many" && names.some((other) => questionOf(other) === question);
    const siblings = question.answers === "optional" ? question.features.map((each) => each.name) : [];
    const fitting = [name, ...siblings].find((each) => complete(answersOf([...kept, each])));
    if (!replaced && fitting) kept.push(fitting);
  }
  return resolveSelection(kept);
}
function complete(answers) {
  if (unmetNeed(answers)) return void 0;
  const open = catalogue.find(({ id }) => !answers.has(id));
  if (!open) return catalogue.flatMap(({ id }) => answers.get(id));
  for (const candidate of candidates(open)) {
    const features = complete(new Map(answers).set(open.id, candidate));
    if (features) return features;
  }
  return void 0;
}
function abbreviate(features) {
  const defaults = resolveSelection([]);
  return features.filter(
    (name) => !defaults.includes(name) || ["bundler", "language"].includes(questionOf(name).id)
  );
}
function candidates({ answers, features, isFixed }) {
  const each = features.map(({ name }) => [name]);
  if (isFixed) return each.slice(0, 1);
  if (answers === "one") return [...each, []];
  return answers === "optional" ? [[], ...each] : [[]];
}
function answersOf(names) {
  const answers = /* @__PURE__ */ new Map();
  for (const { name } of featuresNamed(names)) {
    const { id } = questionOf(name);
    answers.set(id, [...answers.get(id) ?? [], name]);
  }
  return answers;
}
function needsOf({ needs = [], needsWith = {} }, chosen) {
  return [...needs, ...chosen.flatMap((name) => needsWith[name] ?? [])];
}
function unmetNeed(answers) {
  const chosen = [...answers.values()].flat();
  return featuresNamed(chosen).some(
    (feature) => needsOf(feature, chosen).some((alternatives) => {
      const given = answers.get(questionOf(alternatives[0]).id);
      return given !== void 0 && !given.some((name) => alternatives.includes(name));
    })
  );
}
function explainClash(names) {
  let culprits = names;
  for (const name of names) {
    const others = culprits.filter((other) => other !== name);
    if (!complete(answersOf(others))) culprits = others;
  }
  const chosen = [...resolveSelection([]), ...culprits];
  const reasons = featuresNamed(culprits).flatMap((feature) => {
    const needs = needsOf(feature, chosen).map((names2) => quote(names2, "or"));
    return needs.length > 0 ? [`"${feature.name}" needs ${needs.join(", and ")}`] : [];
  });
  const advice = featuresNamed(culprits).flatMap(
    ({ instead = {} }) => culprits.flatMap((name) => instead[name] ?? [])
  );
  return `${quote(culprits, "and")} do not go together: ${reasons.join("; ")}. ${advice[0] ?? "Leave one out."}`;
}
function quote(names, conjunction) {
  return names.map((name) => `"${name}"`).join(` ${conjunction} `);
}

// src/plan/record.ts
import { readFileSync } from "node:fs";

// src/select/names.ts
function checkProjectName(name) {
  if (!/^[\w.-]+$/.test(name) || !/[a-z\d]/i.test(name)) {
    return "Use letters or digits, with dots, dashes and underscores if you like, as in my-app.";
  }
  return name.length > 200 ? "Use at most 200 characters." : void 0;
}
function packageName(projectName) {
  const name = projectName.toLowerCase().replace(/^[._-]+/, "");
  return ["node_modules", "favicon.ico"].includes(name) ? `${name}-app` : name;
}
function titleOf(projectName) {
  return projectName.split(/[._-]+/).filter(Boolean).map((word) => word[0].toUpperCase() + word.slice(1)).join(" ");
}

// src/shared/programs.ts
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
var packageManagers = ["npm", "pnpm", "yarn"];
var isWindows = process.platform === "win32";
function isInstalled(program) {
  const files = isWindows ? [`${program}.cmd`, `${program}.exe`] : [program];
  return (process.env.PATH ?? "").split(delimiter).some((folder) => files.some((file) => existsSync(join(folder, file))));
}
function availablePackageManagers(usual) {
  const invoker = usual ?? process.env.npm_config_user_agent?.split("/")[0];
  return packageManagers.filter(isInstalled).sort((a, b) => Number(b === invoker) - Number(a === invoker));
}
async function succeeds(command, cwd, stdio = "inherit") {
  const { spawnSync } = await import("node:child_process");
  return spawnSync(command, { cwd, stdio, shell: true }).status === 0;
}

// src/plan/record.ts
var recordPath = ".aurelia-kit.json";
var journalPath = ".aurelia-kit-move.json";
var format = 1;
var version = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8")
).version;
function emptyBaseline() {
  return { files: /* @__PURE__ */ new Map(), entries: /* @__PURE__ */ new Map() };
}
function baselineOf(files, kept) {
  const hashes = [...files].map(([path, contents]) => [path, hashFile(contents)]);
  return {
    files: new Map([...hashes, ...kept.files]),
    entries: new Map([
      ...hashEntries(JSON.parse(String(files.get("package.json")))),
      ...kept.entries
    ])
  };
}
function formatRecord({ name, features, packageManager, settings, isMigrated, failsOnViewErrors }, { files, entries }) {
  const record = {
    format,
    skeleton: version,
    name,
    features,
    options: { "package-manager": packageManager, ...settings },
    migrated: isMigrated || void 0,
    // The kit reads this, as the default of the setting of that name.
    viewErrors: failsOnViewErrors ? "fail" : void 0,
    files: Object.fromEntries(files),
    packageJson: Object.fromEntries(entries)
  };
  return Buffer.from(`${JSON.stringify(record, null, 2)}
`);
}
function readRecord(target) {
  const contents = target(recordPath);
  if (contents === void 0) return void 0;
  try {
    if (contents === "not a file") throw new Error("it is not a file");
    return parseRecord(JSON.parse(String(contents).replace(/^\uFEFF/, "")));
  } catch (error) {
    if (error instanceof NewerRecord) throw error;
    throw new Refusal(
      `${recordPath} is damaged: ${reasonOf(error)}
Nothing was changed. Restore it from version control, or delete it to have every file treated as yours.`
    );
  }
}
var NewerRecord = class extends Refusal {
};
function parseRecord(record) {
  if (!isObject(record)) throw new Error("it is not a JSON object");
  const { skeleton, name, features } = record;
  const hasVersion = typeof skeleton === "string" && /^\d+\.\d+\.\d+/.test(skeleton);
  if (Number(record.format) > format || hasVersion && skeleton.localeCompare(version, "en", { numeric: true }) > 0) {
    throw new NewerRecord(
      `${recordPath} was written by a newer create-aurelia-kit than this one (${version}). Nothing was changed. Update the skeleton, then run again.`
    );
  }
  if (record.format !== format || !hasVersion)
    throw new Error('"format" or "skeleton" is not valid');
  if (typeof name !== "string" || checkProjectName(name))
    throw new Error('"name" is not a project name');
  if (!Array.isArray(features) || features.length === 0)
    throw new Error('"features" is not a list of features');
  const unknown = features.find((feature) => typeof feature !== "string" || !questionOf(feature));
  if (unknown !== void 0) throw new Error(`${JSON.stringify(unknown)} is not a feature`);
  const { "package-manager": manager, ...settings } = Object.fromEntries(
    textsIn(record.options, "options")
  );
  const packageManager = packageManagers.find((each) => each === manager);
  if (!packageManager) throw new Error('"options" names no package manager');
  const files = textsIn(record.files, "files");
  const stray = [...files.keys()].find((path) => !isInProject(path));
  if (stray !== void 0) throw new Error(`${JSON.stringify(stray)} is not a path in the project`);
  const entries = textsIn(record.packageJson, "packageJson");
  return {
    name,
    features: resolveSelection(features.map(String)),
    packageManager,
    isMigrated: record.migrated === true,
    failsOnViewErrors: record.viewErrors === "fail",
    settings,
    files,
    entries
  };
}
function textsIn(section, key) {
  if (!isObject(section) || Object.values(section).some((value) => typeof value !== "string")) {
    throw new Error(`"${key}" is not an object of strings`);
  }
  return new Map(Object.entries(section).map(([name, value]) => [name, String(value)]));
}
function isInProject(path) {
  return path.split("/").every((part) => !/^(\.git|node_modules|)[. ]*$|[\\:\0]/i.test(part));
}

// src/plan/target.ts
import { lstatSync, readFileSync as readFileSync2, readdirSync } from "node:fs";
import { join as join2 } from "node:path";
function readTarget(folder) {
  return (path) => {
    try {
      const parts = path.split("/");
      for (let depth = 1; depth < parts.length; depth++) {
        const parent = parts.slice(0, depth).join("/");
        const stats2 = lstatSync(join2(folder, parent), { throwIfNoEntry: false });
        if (!stats2) return void 0;
        if (!stats2.isDirectory()) throw new Error(`${parent} is a file or a link, not a folder`);
      }
      const stats = lstatSync(join2(folder, path), { throwIfNoEntry: false });
      return stats && (stats.isFile() ? readFileSync2(join2(folder, path)) : "not a file");
    } catch (error) {
      throw new Refusal(
        `Cannot use ${path}: ${reasonOf(error)}. Nothing was changed. Move it away or fix its permissions, then run again.`
      );
    }
  };
}
function listSources(folder, parent = "") {
  return readdirSync(join2(folder, parent), { withFileTypes: true }).flatMap((entry) => {
    const path = parent + entry.name;
    if (/(^|\/)(node_modules|\.git)$|^(dist|dist-electron|release|coverage|static|vendor|\.generated|\.yarn)$/.test(
      path
    ))
      return [];
    if (entry.isDirectory()) return listSources(folder, `${path}/`);
    return entry.isFile() && !/\.md$|lock\b|__makes\d*$|\.makes-staging$|^\.aurelia-kit\.json$/.test(path) ? [path] : [];
  });
}

export {
  catalogue,
  allFeatures,
  questionOf,
  featuresNamed,
  dependencySections,
  isObject,
  tidyManifest,
  declineInstallScripts,
  hashFile,
  hashValue,
  entriesOf,
  keysOf,
  checkProjectName,
  packageName,
  titleOf,
  packageManagers,
  isInstalled,
  availablePackageManagers,
  succeeds,
  Refusal,
  reasonOf,
  suggest,
  parseSelection,
  resolveSelection,
  extendSelection,
  complete,
  abbreviate,
  recordPath,
  journalPath,
  version,
  emptyBaseline,
  baselineOf,
  formatRecord,
  readRecord,
  isInProject,
  readTarget,
  listSources
};
