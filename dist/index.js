// src/deliver/next-steps.ts
import { basename } from "node:path";

// src/select/catalogue.ts
var forApps = [["app"]];
var addon = { needs: forApps, folders: ["addons"] };
var catalogue = [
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
        needs: [["cli-bundler"]]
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
      { name: "http", title: "HTTP", hint: "aurelia-fetch-client, with an API service.", ...addon },
      { name: "i18n", title: "Translations", hint: "aurelia-i18n, with two locales.", ...addon },
      {
        name: "validation",
        title: "Validation",
        hint: "aurelia-validation, with a form.",
        ...addon
      },
      { name: "dialog", title: "Dialogs", hint: "aurelia-dialog, with a confirmation.", ...addon },
      { name: "store", title: "Store", hint: "aurelia-store, with a counter.", ...addon },
      {
        name: "virtual-list",
        title: "Virtual list",
        hint: "aurelia-ui-virtualization, with 100,000 rows.",
        ...addon
      },
      {
        name: "animation",
        title: "Animation",
        hint: "aurelia-animator-css, animating a changed value.",
        ...addon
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
        hint: "Settings, recommended extensions and a debug launch.",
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
        hint: "Lints, tests and builds; with Electron, also signed releases.",
        folders: ["extras"]
      }
    ]
  }
];
var notOffered = /* @__PURE__ */ new Map([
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

// src/refusal.ts
var Refusal = class extends Error {
  name = "SoftError";
};
function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

// kit/core/suggest.ts
function suggest(typed, known) {
  const [nearest] = known.map((word) => ({ word, edits: isAnagram(typed, word) ? 1 : editDistance(typed, word) })).filter(({ word, edits }) => edits <= Math.max(1, word.length / 4)).sort((a, b) => a.edits - b.edits);
  return nearest ? `Did you mean "${nearest.word}"?` : `Choose from: ${known.join(", ")}.`;
}
function isAnagram(a, b) {
  return [...a].sort().join() === [...b].sort().join();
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
  const names = typed.flatMap((text2) => text2.toLowerCase().split(/[\s,:]+/)).filter(Boolean);
  const known = allFeatures.map(({ name }) => name);
  for (const name of names) {
    if (notOffered.has(name)) {
      throw new Refusal(`The feature "${name}" is not offered. ${notOffered.get(name)}`);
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
  resolveSelection(names);
  const kept = [...names];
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
function candidates({ answers, features }) {
  const each = features.map(({ name }) => [name]);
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
function unmetNeed(answers) {
  return featuresNamed([...answers.values()].flat()).some(
    ({ needs = [] }) => needs.some((alternatives) => {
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
  const reasons = featuresNamed(culprits).flatMap(
    ({ name, needs }) => needs ? [`"${name}" needs ${needs.map((names2) => quote(names2, "or")).join(", and ")}`] : []
  );
  return `${quote(culprits, "and")} do not go together: ${reasons.join("; ")}. Leave one out.`;
}
function quote(names, conjunction) {
  return names.map((name) => `"${name}"`).join(` ${conjunction} `);
}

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

// src/select/settings.ts
var settings = [
  {
    flag: "product-name",
    value: "TEXT",
    hint: "With electron: the app's name in its title bar and installers.",
    feature: "electron",
    message: "What is the desktop app called?",
    placeholder: "title",
    defaultFor: (name) => titleOf(name).slice(0, 100).trim(),
    check: (text2) => /^(?![\s.-])[^<>:"/\\|?*$`\p{Cc}\p{Zl}\p{Zp}]{1,100}(?<![\s.])$/u.test(text2) ? void 0 : 'It becomes a file name, so use 1 to 100 characters, none of < > : " / \\ | ? * $ `, with no dot or space at either end and no dash first.'
  },
  {
    flag: "app-id",
    value: "ID",
    hint: "With electron: the app's id, in reverse domain form.",
    feature: "electron",
    message: "What is the app's id?",
    placeholder: "appId",
    defaultFor: (name) => `com.example.${packageName(name).replace(/[._]+/g, "-")}`,
    check: (text2) => /^[a-z][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i.test(text2) ? void 0 : "Use letters, digits and dashes, in two or more parts with dots between, as in com.example.shop."
  }
];
async function settleSettings({ name, features, settings: recorded }, given, prompts) {
  const values = {};
  for (const { flag, feature, message, defaultFor, check } of settings) {
    if (!features.includes(feature)) {
      if (flag in given)
        throw new Refusal(
          `--${flag} is for "${feature}". Add that to -s, or leave the option out.`
        );
      continue;
    }
    const fallback = defaultFor(name);
    const value = given[flag] ?? recorded[flag] ?? await prompts?.text({ message, default: fallback, validate: check }) ?? fallback;
    const problem = check(value);
    if (problem) throw new Refusal(`--${flag} cannot be ${JSON.stringify(value)}. ${problem}`);
    values[flag] = value;
  }
  return values;
}
function settingArguments({ name, settings: values }) {
  return settings.flatMap(({ flag, defaultFor }) => {
    const value = values[flag];
    return value === void 0 || value === defaultFor(name) ? [] : [`--${flag}`, value];
  });
}

// src/deliver/next-steps.ts
function nextSteps(request, argv) {
  const { here, name, install, packageManager } = request;
  const commands2 = [
    ...here ? [] : [`cd ${name}`],
    ...install ? [] : [`${packageManager} install`],
    `${packageManager} start`
  ];
  return [
    "\nNext:",
    ...commands2.map((command) => `  ${command}`),
    ...request.isUpgrade ? [] : [
      "\nTo make the same project without questions:",
      `  ${silentCommand(request, argv).map(quote2).join(" ")}`
    ],
    ""
  ].join("\n");
}
function silentCommand(request, argv) {
  return [
    ...launcher(argv),
    request.name,
    ...request.here ? ["--here"] : [],
    "-s",
    abbreviate(request.features).join(","),
    ...settingArguments(request),
    ...request.install ? ["--install", request.packageManager] : [],
    ...request.git ? ["--git"] : []
  ];
}
function launcher([, script = "", ...args]) {
  if (!basename(script).startsWith("makes")) return ["create-aurelia-kit"];
  const takesValue = (arg = "") => /^-[^=]*$/.test(arg) && arg !== "--here";
  const skeleton = args.find((arg, index) => !arg.startsWith("-") && !takesValue(args[index - 1]));
  return ["npx", "makes", skeleton ?? "<repo>"];
}
function quote2(word) {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

// src/programs.ts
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

// src/request.ts
function folderOf({ here, name }) {
  return here ? "." : name;
}

// src/deliver/after.ts
async function after({ properties: request }) {
  const folder = folderOf(request);
  if (request.git) await startRepository(folder);
  if (request.install) await runOrRefuse(`${request.packageManager} install`, folder);
  console.log(nextSteps(request, process.argv));
}
async function startRepository(folder) {
  if (!isInstalled("git")) {
    console.warn(
      'git is not on the PATH, so no repository was started. Run "git init" once it is.'
    );
  } else if (await succeeds("git rev-parse --is-inside-work-tree", folder, "ignore")) {
    console.log("The project is inside a git repository already, so no new one was started.");
  } else {
    await runOrRefuse("git init --quiet", folder);
  }
}
async function runOrRefuse(command, folder) {
  if (await succeeds(command, folder)) return;
  const retry = [...folder === "." ? [] : [`cd ${folder}`], command].join("\n  ");
  throw new Refusal(
    `"${command}" failed. The project's files are all in place. To retry:
  ${retry}`
  );
}

// src/plan/legacy.ts
var settingsPath = "aurelia_project/aurelia.json";
function featuresOfLegacyProject(target) {
  const contents = target(settingsPath);
  if (contents === void 0) return void 0;
  try {
    const { type, bundler, build, transpiler, cssProcessor } = JSON.parse(
      String(contents).replace(/^\uFEFF/, "")
    );
    if (!["babel", "typescript"].includes(transpiler?.id))
      throw new Error('transpiler.id is neither "babel" nor "typescript"');
    const isCliBundler = bundler?.id ? bundler.id === "cli" : Array.isArray(build?.bundles);
    const dialect = { ".scss": "sass", ".sass": "sass", ".less": "less", ".styl": "stylus" }[String(cssProcessor?.fileExtension)];
    return [
      type === "project:plugin" ? "plugin" : "app",
      isCliBundler ? "cli-bundler" : "webpack",
      transpiler.id,
      ...dialect ? [dialect] : []
    ];
  } catch (error) {
    throw new Refusal(
      `${settingsPath} cannot be read: ${reasonOf(error)}. Nothing was changed. Repair it, then run again.`
    );
  }
}
var superseded = [
  [
    "webpack.config.js",
    "Carry what you changed in webpack.config.js over to the new configuration, then delete it."
  ],
  ["index.ejs", "Carry what you changed in index.ejs over to index.html, then delete it."],
  [
    "config/environment.json",
    "Move the settings in config/ to aurelia_project/environments/, and import them from 'environment'."
  ],
  [".babelrc.js", "Delete .babelrc.js."],
  [".babelrc", "Delete .babelrc."]
];
function legacyChores(steps, files, target) {
  const beside = steps.filter(({ action, notes }) => action === "keep" && notes?.[0]?.includes("__makes")).map(({ path }) => path);
  const isOwnCode = (path) => /^(src|test|dev-app|static)\/|^README/.test(path);
  const tooling = beside.filter((path) => !isOwnCode(path));
  const chores = [
    tooling.length > 0 && `Replace each of these with its __makes file, keeping the changes that you made to it: ${tooling.join(", ")}.`,
    beside.some(isOwnCode) && "Your own code stays as it is. Delete the __makes files beside it once you have looked at them.",
    "In package.json, take our value for each entry listed as kept above, and remove the packages of the old build.",
    ...superseded.map(([path, chore]) => !files.has(path) && target(path) !== void 0 && chore),
    "Write every module id as PLATFORM.moduleName('id')."
  ];
  return ["", "Left to do by hand:", ...chores.filter(Boolean).map((chore) => `  - ${chore}`), ""];
}

// src/plan/record.ts
import { readFileSync } from "node:fs";

// src/plan/hashes.ts
import { createHash } from "node:crypto";

// src/compose/manifest.ts
var dependencySections = ["dependencies", "peerDependencies", "devDependencies"];
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
var everydayScripts = ["start", "build", "lint", "test"];
function tidyManifest(text2, tools) {
  const manifest = JSON.parse(text2);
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

// src/plan/hashes.ts
var digest = (text2, encoding) => createHash("sha256").update(text2, encoding).digest("hex").slice(0, 16);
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

// src/plan/record.ts
var recordPath = ".aurelia-kit.json";
var format = 1;
var version = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8")
).version;
var nothingOffered = { files: /* @__PURE__ */ new Map(), entries: /* @__PURE__ */ new Map() };
function offeredIn(files, kept) {
  const hashes = [...files].map(([path, contents]) => [path, hashFile(contents)]);
  return {
    files: new Map([...hashes, ...kept.files]),
    entries: new Map([
      ...hashEntries(JSON.parse(String(files.get("package.json")))),
      ...kept.entries
    ])
  };
}
function formatRecord({ name, features, packageManager, settings: settings2 }, { files, entries }) {
  const record = {
    format,
    skeleton: version,
    name,
    features,
    options: { "package-manager": packageManager, ...settings2 },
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
  const { "package-manager": manager, ...settings2 } = Object.fromEntries(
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
    settings: settings2,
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

// src/select/existing.ts
function inspectFolder(target) {
  return readRecord(target) ?? {
    features: featuresOfLegacyProject(target),
    packageManager: packageManagerOf(target)
  };
}
function packageManagerOf(target) {
  if (target("pnpm-lock.yaml")) return "pnpm";
  return target("yarn.lock") ? "yarn" : void 0;
}
function changeFeatures(present, named) {
  const features = extendSelection(present, named);
  for (const { name, needs } of featuresNamed(present)) {
    const question = questionOf(name);
    const heir = features.find((other) => questionOf(other) === question);
    if (needs || features.includes(name) || !heir || named.includes(heir)) continue;
    throw new Refusal(
      `-s ${named.join(",")} needs "${heir}", but this project has "${name}". To switch, add ${heir} to -s.`
    );
  }
  return features;
}
function describeChange(before2, after2) {
  const list = (label, names) => names.length > 0 ? [`${label}: ${names.join(", ")}`] : [];
  return [
    ...list(
      "Adding",
      after2.filter((name) => !before2.includes(name))
    ),
    ...list(
      "Dropping",
      before2.filter((name) => !after2.includes(name))
    )
  ];
}

// src/select/presets.ts
var presets = [
  {
    name: "typescript",
    title: "TypeScript app",
    hint: "webpack, TypeScript and Jest.",
    features: ["webpack", "typescript", "jest", "vscode"]
  },
  {
    name: "esnext",
    title: "ESNext app",
    hint: "webpack, Babel and Jest.",
    features: ["webpack", "babel", "jest", "vscode"]
  },
  {
    name: "vite",
    title: "Vite + TypeScript",
    hint: "Vite, TypeScript and Vitest.",
    features: ["vite", "typescript", "vitest", "vscode"]
  },
  {
    name: "desktop",
    title: "Desktop app",
    hint: "Electron, webpack, TypeScript and Jest.",
    features: ["webpack", "electron", "typescript", "jest", "vscode"]
  },
  {
    name: "typescript-plugin",
    title: "TypeScript plugin",
    hint: "A package for other apps, with TypeScript and Jest.",
    features: ["plugin", "typescript", "jest", "vscode"]
  },
  {
    name: "esnext-plugin",
    title: "ESNext plugin",
    hint: "A package for other apps, with Babel and Jest.",
    features: ["plugin", "babel", "jest", "vscode"]
  }
];

// src/select/questions.ts
var lastName = "";
function answeredName() {
  return lastName;
}
function refuseWithoutTerminal() {
  throw new Refusal(
    "There is no terminal to ask questions in. Give a project name and choose features with -s, as in: my-app -s webpack,typescript"
  );
}
var nameQuestion = {
  name: "name",
  message: "What is the project called?",
  default: "my-app",
  validate(answer) {
    lastName = String(answer);
    return checkProjectName(lastName);
  },
  // With no terminal, makes would draw this prompt and then exit 0 with nothing made.
  ...process.stdin.isTTY ? {} : { out: { write: refuseWithoutTerminal } }
};
function conditionOf({ name, needs = [] }) {
  const position = (feature = "") => catalogue.indexOf(questionOf(feature));
  const needed = needs.filter(([first]) => position(first) < position(name));
  const rivals = allFeatures.filter(
    (other) => position(other.name) < position(name) && other.needs?.some((names) => position(names[0]) === position(name) && !names.includes(name))
  );
  const terms = [
    ...needed.map((names) => `(${names.join(" or ")})`),
    ...rivals.map((rival) => `not ${rival.name}`)
  ];
  return terms.join(" and ") || void 0;
}
function choicesOf({ answers, features }) {
  const choices = features.map((feature) => ({
    value: feature.name,
    title: feature.title,
    hint: feature.hint,
    if: conditionOf(feature)
  }));
  return answers === "optional" ? [{ title: "None" }, ...choices] : choices;
}
var questions = [
  nameQuestion,
  ...catalogue.map((question) => {
    const choices = choicesOf(question);
    return {
      message: question.message,
      multiple: question.answers === "many",
      if: choices.every((choice) => choice.if) && choices.map((choice) => choice.if).join(" or "),
      choices
    };
  })
];

// src/select/interview.ts
async function askFeatures(prompts) {
  const picked = await prompts.select({
    message: "What would you like to make?",
    choices: [
      ...presets.map(({ name, title, hint }) => ({ value: name, title, hint })),
      { title: "Custom", hint: "Choose each feature yourself." }
    ]
  });
  const preset = presets.find(({ name }) => name === picked);
  return resolveSelection(preset ? preset.features : await askEachQuestion(prompts));
}
async function askEachQuestion(prompts) {
  const answers = /* @__PURE__ */ new Map();
  for (const question of catalogue) {
    const { id, message } = question;
    const choices = choicesOf(question).filter(
      ({ value }) => !value || complete(new Map(answers).set(id, [value]))
    );
    if (question.answers === "many") {
      answers.set(
        id,
        choices.length ? await prompts.select({ message, choices, multiple: true }) : []
      );
    } else {
      const answer = choices.length > 1 ? await prompts.select({ message, choices }) : choices[0]?.value;
      if (answer) answers.set(id, [answer]);
    }
  }
  return [...answers.values()].flat();
}
async function askPackageManager(prompts, usual) {
  const available = availablePackageManagers(usual);
  const answer = await prompts.select({
    message: "Install the dependencies?",
    choices: [
      ...available.map((name) => ({ value: name, title: `Yes, with ${name}` })),
      { title: "No" }
    ]
  });
  return available.find((name) => name === answer);
}
async function askGit(prompts) {
  if (!isInstalled("git")) return false;
  const answer = await prompts.select({
    message: "Start a git repository?",
    choices: [{ value: "yes", title: "Yes" }, { title: "No" }]
  });
  return answer === "yes";
}

// src/select/options.ts
var flags = [
  { name: "preset", value: "NAME", hint: "Start from a preset; -s then adds or swaps features." },
  { name: "install", value: "npm|pnpm|yarn", hint: "Install the dependencies." },
  { name: "git", hint: "Run git init, unless the folder is in a repository already." },
  { name: "dry-run", hint: "List what would happen, and change nothing." },
  ...settings.map(({ flag, value, hint }) => ({ name: flag, value, hint }))
];
function parseOptions(given) {
  const known = flags.map(({ name }) => `--${name}`);
  for (const key of Object.keys(given)) {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (key !== "name" && !known.includes(flag)) {
      throw new Refusal(
        `Unknown option ${flag}. ${suggest(flag, [...known, "--here", "--select"])}`
      );
    }
  }
  const presetName = oneOf(
    given,
    "preset",
    presets.map(({ name }) => name)
  );
  const install = oneOf(given, "install", [...packageManagers]);
  if (install && !isInstalled(install)) {
    throw new Refusal(
      `--install ${install}: ${install} is not on the PATH. Install it, or name another.`
    );
  }
  return {
    preset: presets.find(({ name }) => name === presetName),
    install,
    git: toggle(given, "git"),
    dryRun: toggle(given, "dry-run") ?? toggle(given, "dryRun") ?? false,
    settings: Object.fromEntries(
      settings.filter(({ flag }) => flag in given).map(({ flag }) => [flag, text(given, flag)])
    )
  };
}
function text(given, flag) {
  const value = given[flag];
  if (typeof value === "string") return value;
  if (typeof value !== "number") throw new Refusal(`--${flag} needs one value.`);
  const args = process.argv.flatMap((arg) => arg.split("="));
  return args.includes(`--${flag}`) ? args[args.indexOf(`--${flag}`) + 1] : String(value);
}
function toggle(given, flag) {
  const value = given[flag];
  if (value === void 0 || typeof value === "boolean") return value;
  throw new Refusal(`--${flag} takes no value, but got "${value}". Put it last, and give it once.`);
}
function oneOf(given, flag, values) {
  if (given[flag] === void 0) return void 0;
  const typed = typeof given[flag] === "boolean" ? "" : String(given[flag]);
  const match = values.find((value) => value === typed.toLowerCase());
  if (match) return match;
  const problem = typed ? `does not know "${typed}"` : "needs a value";
  throw new Refusal(`--${flag} ${problem}. ${suggest(typed, values)}`);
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

// src/select/before.ts
async function before(context) {
  try {
    const request = await settle(context);
    const folders = featuresNamed(request.features).flatMap(({ folders: folders2 = [] }) => folders2).map((folder) => questionOf(folder) ? `./${folder}` : folder);
    return {
      silentQuestions: true,
      // makes treats every name here as a template folder and as a condition.
      preselectedFeatures: [...request.features, ...folders, request.packageManager],
      predefinedProperties: request
    };
  } catch (error) {
    const cancelled = error instanceof Error && error.message.includes("abort with answer");
    throw cancelled ? new Refusal("Cancelled. Nothing was written.") : error;
  }
}
async function settle(context) {
  const { unattended, here, prompts } = context;
  const options = parseOptions(context.predefinedProperties);
  const named = parseSelection(context.preselectedFeatures);
  const present = here ? inspectFolder(readTarget(".")) : {};
  const interactive = !unattended && process.stdin.isTTY === true;
  const isChosen = unattended || options.preset !== void 0 || present.features !== void 0;
  if (!isChosen && !interactive) refuseWithoutTerminal();
  const chosen = options.preset ? extendSelection(options.preset.features, named) : named;
  const features = isChosen ? changeFeatures(present.features ?? [], chosen) : await askFeatures(prompts);
  const name = present.name ?? answeredName();
  const settings2 = await settleSettings(
    { name, features, settings: present.settings ?? {} },
    options.settings,
    interactive ? prompts : void 0
  );
  const installer = options.install ?? (interactive ? await askPackageManager(prompts, present.packageManager) : void 0);
  return {
    name,
    features,
    settings: settings2,
    packageManager: installer ?? present.packageManager ?? "npm",
    here,
    isUpgrade: present.name !== void 0,
    install: installer !== void 0,
    git: options.git ?? (interactive && !present.features && await askGit(prompts)),
    dryRun: options.dryRun
  };
}

// src/compose/template-files.ts
import { readFileSync as readFileSync3 } from "node:fs";
import { basename as basename2, dirname, join as join3, sep } from "node:path";
var derived;
function javascriptOf(file) {
  derived ??= JSON.parse(readFileSync3(new URL("javascript.json", import.meta.url), "utf8"));
  const key = [basename2(file.base), ...file.relative.split(sep)].join("/");
  return Buffer.from(derived[key]);
}
function adaptTemplate(file, features) {
  const typescript = features.includes("typescript");
  let name = basename2(file.path).replace(/^dot\./, ".");
  if (name.endsWith(".d.ts")) return typescript ? file : void 0;
  if (name.endsWith(".mts") || name.endsWith(".ts") && !typescript) {
    file.contents = javascriptOf(file);
    name = name.replace(/ts$/, "js");
  }
  file.path = join3(dirname(file.path), name);
  return file;
}

// src/compose/transforms.ts
import { Transform } from "node:stream";

// src/compose/compose.ts
import { sep as sep2 } from "node:path";

// src/compose/kit.ts
import { readFileSync as readFileSync4 } from "node:fs";
var registryRange = void 0;
var kitName = "aurelia-kit";
function kitUnit() {
  const { file, lockEntry } = JSON.parse(
    readFileSync4(new URL("kit.json", import.meta.url), "utf8")
  );
  if (registryRange) return { spec: registryRange, files: [], lockEntry };
  const spec = `file:vendor/${file}`;
  return {
    spec,
    files: [[`vendor/${file}`, readFileSync4(new URL(file, import.meta.url))]],
    lockEntry: { ...lockEntry, resolved: spec }
  };
}

// src/compose/lock.ts
import { readFileSync as readFileSync5 } from "node:fs";
var flagNames = ["dev", "optional", "devOptional", "peer"];
function deriveLock(manifestText, kitEntry) {
  const { name, version: version2, dependencies, devDependencies, engines, peerDependencies } = JSON.parse(manifestText);
  const tested = JSON.parse(
    readFileSync5(new URL("../toolchain/package-lock.json", import.meta.url), "utf8")
  );
  const entries = {
    ...tested.packages,
    "node_modules/aurelia-kit": kitEntry,
    "": { name, version: version2, dependencies, devDependencies, engines, peerDependencies }
  };
  const edges = /* @__PURE__ */ new Map();
  const reach = (follow) => {
    const reached = /* @__PURE__ */ new Set([""]);
    for (const path of reached) {
      if (!edges.has(path)) edges.set(path, edgesOf(path, entries));
      for (const edge of edges.get(path)) if (follow(edge)) reached.add(edge.to);
    }
    return reached;
  };
  const all = reach(({ optional, peer }) => !(optional && peer));
  const notDev = reach(({ to, dev }) => all.has(to) && !dev);
  const notOptional = reach(({ optional }) => !optional);
  const neither = reach(({ dev, optional }) => !dev && !optional);
  const notPeer = reach(({ peer }) => !peer);
  const packages = Object.keys(entries).filter((path) => all.has(path)).sort((a, b) => a.localeCompare(b, "en")).map((path) => {
    const [dev, optional] = [!notDev.has(path), !notOptional.has(path)];
    const flags2 = {
      dev,
      optional,
      devOptional: !dev && !optional && !neither.has(path),
      peer: !notPeer.has(path)
    };
    return [path, withFlags(entries[path], flags2)];
  });
  return `${JSON.stringify({ name, version: version2, lockfileVersion: 3, requires: true, packages: Object.fromEntries(packages) }, null, 2)}
`;
}
function edgesOf(path, entries) {
  const entry = entries[path];
  const kinds = /* @__PURE__ */ new Map();
  for (const name in entry.peerDependencies)
    kinds.set(name, { peer: true, optional: entry.peerDependenciesMeta?.[name]?.optional });
  for (const name in entry.dependencies) kinds.set(name, {});
  for (const name in entry.optionalDependencies) kinds.set(name, { optional: true });
  for (const name in entry.devDependencies) kinds.set(name, { dev: true });
  return [...kinds].flatMap(([name, kind]) => {
    const to = locate(name, path, entries);
    return to ? [{ to, ...kind }] : [];
  });
}
function locate(name, from, entries) {
  const path = `${from}${from && "/"}node_modules/${name}`;
  if (path in entries) return path;
  return from ? locate(name, from.slice(0, Math.max(from.lastIndexOf("/node_modules/"), 0)), entries) : void 0;
}
function withFlags(entry, flags2) {
  const fields = [
    ...Object.entries(entry).filter(([key]) => !flagNames.includes(key)),
    ...Object.entries(flags2).filter(([, isSet]) => isSet)
  ];
  const rank = ([key, value]) => {
    const isObject2 = typeof value === "object" && !Array.isArray(value);
    const leading = ["name", "version", "resolved", "integrity", "dependencies"].indexOf(key);
    return `${Number(isObject2)}${leading < 0 ? 9 : leading}${key}`;
  };
  return Object.fromEntries(fields.sort((a, b) => rank(a) < rank(b) ? -1 : 1));
}

// src/compose/placeholders.ts
function placeholdersOf({
  name,
  features,
  settings: values,
  packageManager
}) {
  const chosen = settings.filter(({ flag }) => flag in values);
  return new Map(
    Object.entries({
      name: packageName(name),
      title: titleOf(name),
      style: "css",
      ...Object.assign({}, ...featuresNamed(features).map(({ placeholders }) => placeholders)),
      ...Object.fromEntries(chosen.map(({ flag, placeholder }) => [placeholder, values[flag]])),
      pm: packageManager,
      run: `${packageManager} run`,
      cleanInstall: packageManager === "npm" ? "npm ci" : `${packageManager} install --frozen-lockfile`,
      // Only npm wants "--" between a script's name and its arguments.
      dashes: packageManager === "npm" ? " --" : ""
    })
  );
}
function fillPlaceholders(path, text2, values) {
  return text2.replace(/\{\{(\w+)\}\}/g, (whole, key) => {
    const value = values.get(key);
    if (value === void 0) return whole;
    if (path.endsWith(".json")) return JSON.stringify(value).slice(1, -1);
    if (path.endsWith(".html"))
      return value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return /\.m?[jt]s$/.test(path) ? value.replace(/['\\]/g, "\\$&") : value;
  });
}

// src/compose/slots.ts
var marker = /^([ \t]*)(?:\/\/|#|<!--|\/\*) @slot ([\w-]+)(?: -->| \*\/)?\n/gm;
function readSlots(sources) {
  const slots = /* @__PURE__ */ new Map();
  for (const source of sources) {
    for (const section of source.split(/^@into /m).slice(1)) {
      const lineEnd = section.indexOf("\n");
      const name = section.slice(0, lineEnd);
      slots.set(name, `${slots.get(name) ?? ""}${section.slice(lineEnd + 1).trimEnd()}
`);
    }
  }
  return slots;
}
function fillSlots(text2, slots) {
  return text2.replace(
    marker,
    (_, indent, name) => (slots.get(name) ?? "").replace(/^(?=.)/gm, indent)
  );
}

// src/compose/compose.ts
function composeProject(templates, blueprint) {
  const isSlots = (file) => file.path.endsWith(".slots");
  const slots = readSlots(templates.filter(isSlots).map(({ contents }) => contents.toString()));
  const kit = kitUnit();
  const placeholders = placeholdersOf(blueprint);
  const pathOf = (file) => file.relative.replaceAll(sep2, "/").replace(/\.css$/, `.${placeholders.get("style")}`);
  const finish = (path, contents) => {
    if (contents.includes(0)) return contents;
    let text2 = fillSlots(contents.toString(), slots);
    if (path === "package.json") text2 = tidyManifest(text2, { [kitName]: kit.spec });
    if (path.endsWith(".json")) text2 += "\n";
    return Buffer.from(fillPlaceholders(path, text2, placeholders));
  };
  const files = new Map(
    templates.filter((file) => !isSlots(file)).map((file) => ({ path: pathOf(file), contents: file.contents })).sort((a, b) => a.path < b.path ? -1 : 1).map(({ path, contents }) => [path, finish(path, contents)])
  );
  for (const [path, contents] of kit.files) files.set(path, contents);
  if (blueprint.packageManager === "npm") {
    files.set(
      "package-lock.json",
      Buffer.from(deriveLock(String(files.get("package.json")), kit.lockEntry))
    );
  }
  return files;
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text2, ignoreTrivia = false) {
  const len = text2.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text2.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text2.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text2.length && text2.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
        while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text2.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text2.length && (text2.charCodeAt(pos) === 69 || text2.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text2.length && text2.charCodeAt(pos) === 43 || text2.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
        pos++;
        while (pos < text2.length && isDigit(text2.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text2.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text2.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text2.charCodeAt(pos);
      if (ch === 34) {
        result += text2.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text2.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text2.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text2.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text2.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text2.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text2.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text2.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text2.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text2.substring(start, pos);
          return token = 12;
        }
        if (text2.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text2.charCodeAt(pos);
            if (ch === 42 && text2.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text2.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text2.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text2.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text2.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text2.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};
var supportedEols = ["\n", "\r", "\r\n"];

// node_modules/jsonc-parser/lib/esm/impl/format.js
function format2(documentText, range, options) {
  let initialIndentLevel;
  let formatText;
  let formatTextStart;
  let rangeStart;
  let rangeEnd;
  if (range) {
    rangeStart = range.offset;
    rangeEnd = rangeStart + range.length;
    formatTextStart = rangeStart;
    while (formatTextStart > 0 && !isEOL(documentText, formatTextStart - 1)) {
      formatTextStart--;
    }
    let endOffset = rangeEnd;
    while (endOffset < documentText.length && !isEOL(documentText, endOffset)) {
      endOffset++;
    }
    formatText = documentText.substring(formatTextStart, endOffset);
    initialIndentLevel = computeIndentLevel(formatText, options);
  } else {
    formatText = documentText;
    initialIndentLevel = 0;
    formatTextStart = 0;
    rangeStart = 0;
    rangeEnd = documentText.length;
  }
  const eol = getEOL(options, documentText);
  const eolFastPathSupported = supportedEols.includes(eol);
  let numberLineBreaks = 0;
  let indentLevel = 0;
  let indentValue;
  if (options.insertSpaces) {
    indentValue = cachedSpaces[options.tabSize || 4] ?? repeat(cachedSpaces[1], options.tabSize || 4);
  } else {
    indentValue = "	";
  }
  const indentType = indentValue === "	" ? "	" : " ";
  let scanner = createScanner(formatText, false);
  let hasError = false;
  function newLinesAndIndent() {
    if (numberLineBreaks > 1) {
      return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
    }
    const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
    if (!eolFastPathSupported || amountOfSpaces > cachedBreakLinesWithSpaces[indentType][eol].length) {
      return eol + repeat(indentValue, initialIndentLevel + indentLevel);
    }
    if (amountOfSpaces <= 0) {
      return eol;
    }
    return cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
  }
  function scanNext() {
    let token = scanner.scan();
    numberLineBreaks = 0;
    while (token === 15 || token === 14) {
      if (token === 14 && options.keepLines) {
        numberLineBreaks += 1;
      } else if (token === 14) {
        numberLineBreaks = 1;
      }
      token = scanner.scan();
    }
    hasError = token === 16 || scanner.getTokenError() !== 0;
    return token;
  }
  const editOperations = [];
  function addEdit(text2, startOffset, endOffset) {
    if (!hasError && (!range || startOffset < rangeEnd && endOffset > rangeStart) && documentText.substring(startOffset, endOffset) !== text2) {
      editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text2 });
    }
  }
  let firstToken = scanNext();
  if (options.keepLines && numberLineBreaks > 0) {
    addEdit(repeat(eol, numberLineBreaks), 0, 0);
  }
  if (firstToken !== 17) {
    let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
    let initialIndent = indentValue.length * initialIndentLevel < 20 && options.insertSpaces ? cachedSpaces[indentValue.length * initialIndentLevel] : repeat(indentValue, initialIndentLevel);
    addEdit(initialIndent, formatTextStart, firstTokenStart);
  }
  while (firstToken !== 17) {
    let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
    let secondToken = scanNext();
    let replaceContent = "";
    let needsLineBreak = false;
    while (numberLineBreaks === 0 && (secondToken === 12 || secondToken === 13)) {
      let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
      addEdit(cachedSpaces[1], firstTokenEnd, commentTokenStart);
      firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
      needsLineBreak = secondToken === 12;
      replaceContent = needsLineBreak ? newLinesAndIndent() : "";
      secondToken = scanNext();
    }
    if (secondToken === 2) {
      if (firstToken !== 1) {
        indentLevel--;
      }
      ;
      if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1) {
        replaceContent = newLinesAndIndent();
      } else if (options.keepLines) {
        replaceContent = cachedSpaces[1];
      }
    } else if (secondToken === 4) {
      if (firstToken !== 3) {
        indentLevel--;
      }
      ;
      if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3) {
        replaceContent = newLinesAndIndent();
      } else if (options.keepLines) {
        replaceContent = cachedSpaces[1];
      }
    } else {
      switch (firstToken) {
        case 3:
        case 1:
          indentLevel++;
          if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
            replaceContent = newLinesAndIndent();
          } else {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 5:
          if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
            replaceContent = newLinesAndIndent();
          } else {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 12:
          replaceContent = newLinesAndIndent();
          break;
        case 13:
          if (numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (!needsLineBreak) {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 6:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (!needsLineBreak) {
            replaceContent = cachedSpaces[1];
          }
          break;
        case 10:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else if (secondToken === 6 && !needsLineBreak) {
            replaceContent = "";
          }
          break;
        case 7:
        case 8:
        case 9:
        case 11:
        case 2:
        case 4:
          if (options.keepLines && numberLineBreaks > 0) {
            replaceContent = newLinesAndIndent();
          } else {
            if ((secondToken === 12 || secondToken === 13) && !needsLineBreak) {
              replaceContent = cachedSpaces[1];
            } else if (secondToken !== 5 && secondToken !== 17) {
              hasError = true;
            }
          }
          break;
        case 16:
          hasError = true;
          break;
      }
      if (numberLineBreaks > 0 && (secondToken === 12 || secondToken === 13)) {
        replaceContent = newLinesAndIndent();
      }
    }
    if (secondToken === 17) {
      if (options.keepLines && numberLineBreaks > 0) {
        replaceContent = newLinesAndIndent();
      } else {
        replaceContent = options.insertFinalNewline ? eol : "";
      }
    }
    const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
    addEdit(replaceContent, firstTokenEnd, secondTokenStart);
    firstToken = secondToken;
  }
  return editOperations;
}
function repeat(s, count) {
  let result = "";
  for (let i = 0; i < count; i++) {
    result += s;
  }
  return result;
}
function computeIndentLevel(content, options) {
  let i = 0;
  let nChars = 0;
  const tabSize = options.tabSize || 4;
  while (i < content.length) {
    let ch = content.charAt(i);
    if (ch === cachedSpaces[1]) {
      nChars++;
    } else if (ch === "	") {
      nChars += tabSize;
    } else {
      break;
    }
    i++;
  }
  return Math.floor(nChars / tabSize);
}
function getEOL(options, text2) {
  for (let i = 0; i < text2.length; i++) {
    const ch = text2.charAt(i);
    if (ch === "\r") {
      if (i + 1 < text2.length && text2.charAt(i + 1) === "\n") {
        return "\r\n";
      }
      return "\r";
    } else if (ch === "\n") {
      return "\n";
    }
  }
  return options && options.eol || "\n";
}
function isEOL(text2, offset) {
  return "\r\n".indexOf(text2.charAt(offset)) !== -1;
}

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parse(text2, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object = {};
      onValue(object);
      previousParents.push(currentParent);
      currentParent = object;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array = [];
      onValue(array);
      previousParents.push(currentParent);
      currentParent = array;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text2, visitor, options);
  return currentParent[0];
}
function parseTree(text2, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep3, offset, length) => {
      if (currentParent.type === "property") {
        if (sep3 === ":") {
          currentParent.colonOffset = offset;
        } else if (sep3 === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text2, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path) {
  if (!root) {
    return void 0;
  }
  let node = root;
  for (let segment of path) {
    if (typeof segment === "string") {
      if (node.type !== "object" || !Array.isArray(node.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
          node = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment;
      if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
        return void 0;
      }
      node = node.children[index];
    }
  }
  return node;
}
function visit(text2, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text2, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// node_modules/jsonc-parser/lib/esm/impl/edit.js
function setProperty(text2, originalPath, value, options) {
  const path = originalPath.slice();
  const errors = [];
  const root = parseTree(text2, errors);
  let parent = void 0;
  let lastSegment = void 0;
  while (path.length > 0) {
    lastSegment = path.pop();
    parent = findNodeAtLocation(root, path);
    if (parent === void 0 && value !== void 0) {
      if (typeof lastSegment === "string") {
        value = { [lastSegment]: value };
      } else {
        value = [value];
      }
    } else {
      break;
    }
  }
  if (!parent) {
    if (value === void 0) {
      throw new Error("Can not delete in empty document");
    }
    return withFormatting(text2, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
  } else if (parent.type === "object" && typeof lastSegment === "string" && Array.isArray(parent.children)) {
    const existing = findNodeAtLocation(parent, [lastSegment]);
    if (existing !== void 0) {
      if (value === void 0) {
        if (!existing.parent) {
          throw new Error("Malformed AST");
        }
        const propertyIndex = parent.children.indexOf(existing.parent);
        let removeBegin;
        let removeEnd = existing.parent.offset + existing.parent.length;
        if (propertyIndex > 0) {
          let previous = parent.children[propertyIndex - 1];
          removeBegin = previous.offset + previous.length;
        } else {
          removeBegin = parent.offset + 1;
          if (parent.children.length > 1) {
            let next = parent.children[1];
            removeEnd = next.offset;
          }
        }
        return withFormatting(text2, { offset: removeBegin, length: removeEnd - removeBegin, content: "" }, options);
      } else {
        return withFormatting(text2, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
      }
    } else {
      if (value === void 0) {
        return [];
      }
      const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
      const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map((p) => p.children[0].value)) : parent.children.length;
      let edit;
      if (index > 0) {
        let previous = parent.children[index - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      } else if (parent.children.length === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty };
      } else {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty + "," };
      }
      return withFormatting(text2, edit, options);
    }
  } else if (parent.type === "array" && typeof lastSegment === "number" && Array.isArray(parent.children)) {
    const insertIndex = lastSegment;
    if (insertIndex === -1) {
      const newProperty = `${JSON.stringify(value)}`;
      let edit;
      if (parent.children.length === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: newProperty };
      } else {
        const previous = parent.children[parent.children.length - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      }
      return withFormatting(text2, edit, options);
    } else if (value === void 0 && parent.children.length >= 0) {
      const removalIndex = lastSegment;
      const toRemove = parent.children[removalIndex];
      let edit;
      if (parent.children.length === 1) {
        edit = { offset: parent.offset + 1, length: parent.length - 2, content: "" };
      } else if (parent.children.length - 1 === removalIndex) {
        let previous = parent.children[removalIndex - 1];
        let offset = previous.offset + previous.length;
        let parentEndOffset = parent.offset + parent.length;
        edit = { offset, length: parentEndOffset - 2 - offset, content: "" };
      } else {
        edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: "" };
      }
      return withFormatting(text2, edit, options);
    } else if (value !== void 0) {
      let edit;
      const newProperty = `${JSON.stringify(value)}`;
      if (!options.isArrayInsertion && parent.children.length > lastSegment) {
        const toModify = parent.children[lastSegment];
        edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
      } else if (parent.children.length === 0 || lastSegment === 0) {
        edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + "," };
      } else {
        const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
        const previous = parent.children[index - 1];
        edit = { offset: previous.offset + previous.length, length: 0, content: "," + newProperty };
      }
      return withFormatting(text2, edit, options);
    } else {
      throw new Error(`Can not ${value === void 0 ? "remove" : options.isArrayInsertion ? "insert" : "modify"} Array index ${insertIndex} as length is not sufficient`);
    }
  } else {
    throw new Error(`Can not add ${typeof lastSegment !== "number" ? "index" : "property"} to parent of type ${parent.type}`);
  }
}
function withFormatting(text2, edit, options) {
  if (!options.formattingOptions) {
    return [edit];
  }
  let newText = applyEdit(text2, edit);
  let begin = edit.offset;
  let end = edit.offset + edit.content.length;
  if (edit.length === 0 || edit.content.length === 0) {
    while (begin > 0 && !isEOL(newText, begin - 1)) {
      begin--;
    }
    while (end < newText.length && !isEOL(newText, end)) {
      end++;
    }
  }
  const edits = format2(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
  for (let i = edits.length - 1; i >= 0; i--) {
    const edit2 = edits[i];
    newText = applyEdit(newText, edit2);
    begin = Math.min(begin, edit2.offset);
    end = Math.max(end, edit2.offset + edit2.length);
    end += edit2.content.length - edit2.length;
  }
  const editLength = text2.length - (newText.length - end) - begin;
  return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
}
function applyEdit(text2, edit) {
  return text2.substring(0, edit.offset) + edit.content + text2.substring(edit.offset + edit.length);
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parse2 = parse;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function modify(text2, path, value, options) {
  return setProperty(text2, path, value, options);
}
function applyEdits(text2, edits) {
  let sortedEdits = edits.slice(0).sort((a, b) => {
    const diff = a.offset - b.offset;
    if (diff === 0) {
      return a.length - b.length;
    }
    return diff;
  });
  let lastModifiedOffset = text2.length;
  for (let i = sortedEdits.length - 1; i >= 0; i--) {
    let e = sortedEdits[i];
    if (e.offset + e.length <= lastModifiedOffset) {
      text2 = applyEdit(text2, e);
    } else {
      throw new Error("Overlapping edit");
    }
    lastModifiedOffset = e.offset;
  }
  return text2;
}

// src/plan/manifest-merge.ts
function mergeManifest(existing, ours, offered) {
  const mark = existing.startsWith("\uFEFF") ? "\uFEFF" : "";
  let text2 = existing.slice(mark.length);
  let theirs = parseManifest(text2);
  const notes = [];
  const set = (keys, value) => {
    text2 = editText(text2, keys, value);
    theirs = JSON.parse(text2);
  };
  const wanted = new Map(entriesOf(ours));
  for (const [pointer, hash] of offered) {
    const keys = keysOf(pointer);
    const current = valueAt(theirs, keys);
    if (wanted.has(pointer) || current === void 0) continue;
    if (hashValue(current) !== hash) {
      notes.push(`kept your ${keys.join(".")}, which the skeleton no longer has`);
      continue;
    }
    const parent = valueAt(theirs, keys.slice(0, -1));
    const isLast = keys.length > 1 && isObject(parent) && Object.keys(parent).length === 1;
    set(isLast ? keys.slice(0, -1) : keys, void 0);
    notes.push(`removed ${keys.join(".")}`);
  }
  for (const [pointer, value] of wanted) {
    const keys = placeOf(keysOf(pointer), theirs);
    const current = valueAt(theirs, keys);
    const before2 = offered.get(pointer);
    if (before2 === hashValue(value) || JSON.stringify(current) === JSON.stringify(value)) continue;
    if (current === void 0 && before2 !== void 0) continue;
    if (current === void 0 || hashValue(current) === before2) {
      set(keys, value);
      if (offered.size > 0) notes.push(`set ${keys.join(".")}`);
    } else {
      notes.push(`kept your ${keys.join(".")} (ours is ${JSON.stringify(value)})`);
    }
  }
  return { text: mark + text2, notes };
}
function valueAt(object, keys) {
  return keys.reduce(
    (value, key) => isObject(value) ? Object.hasOwn(value, key) ? value[key] : void 0 : value,
    object
  );
}
function placeOf(keys, theirs) {
  const [section = "", name = ""] = keys;
  const installed = ["dependencies", "devDependencies"];
  if (!installed.includes(section)) return keys;
  return [section, ...installed].map((each) => [each, name]).find((place) => valueAt(theirs, place) !== void 0) ?? keys;
}
function editText(text2, keys, value) {
  const indent = /^[ \t]+/m.exec(text2)?.[0] ?? "  ";
  const formattingOptions = {
    insertSpaces: indent[0] === " ",
    tabSize: indent[0] === " " ? indent.length : 4
  };
  const isSorted = dependencySections.includes(keys[0] ?? "");
  const getInsertionIndex = (names) => {
    const isSection = names.includes(keys[0]) || !isObject(JSON.parse(text2)[keys[0]]);
    const index = isSorted && !isSection ? names.findIndex((name) => name.localeCompare(keys[1], "en") > 0) : -1;
    return index < 0 ? names.length : index;
  };
  return applyEdits(text2, modify(text2, keys, value, { formattingOptions, getInsertionIndex }));
}
function parseManifest(text2) {
  try {
    const manifest = JSON.parse(text2);
    if (!isObject(manifest)) throw new Error("it is not an object");
    if (text2.includes("\uFFFD")) throw new Error("it is in another encoding");
    return manifest;
  } catch (error) {
    throw new Refusal(
      `package.json cannot be read as UTF-8 JSON (${reasonOf(error)}). Repair or remove it, then run again.`
    );
  }
}

// src/plan/plan.ts
function planProject(files, target, offered) {
  const dropped = [...offered.files.keys()].filter((path) => !files.has(path));
  return [
    ...[...files].flatMap(([path, contents]) => planFile(path, contents, files, target, offered)),
    ...dropped.flatMap((path) => planDropped(path, files, target, offered))
  ];
}
function planFile(path, contents, files, target, offered) {
  const existing = target(path);
  const before2 = offered.files.get(path);
  const hash = hashFile(contents);
  if (before2 === hash) return [];
  if (existing === void 0) {
    if (before2 !== void 0 || path === "package-lock.json" && hasOwnManifest(files, target, offered))
      return [];
    return [{ action: "create", path, write: { path, contents } }];
  }
  if (existing === "not a file") return [keepBoth(path, contents, target, before2)];
  if (hashFile(existing) === hash) return [];
  if (hashFile(existing) === before2) {
    return [
      { action: "replace", path, write: { path, contents: withLineEndsOf(existing, contents) } }
    ];
  }
  if (path === "package.json") return planManifest(existing, contents, offered);
  if (path === "package-lock.json")
    return [{ action: "keep", path, notes: ["an install brings it up to date"] }];
  return [keepBoth(path, contents, target, before2)];
}
function hasOwnManifest(files, target, offered) {
  const existing = target("package.json");
  if (existing === void 0 || offered.files.has("package.json")) return false;
  return existing === "not a file" || hashFile(existing) !== hashFile(files.get("package.json"));
}
function planDropped(path, files, target, offered) {
  const isUntouched = (each) => {
    const existing = target(each);
    return existing instanceof Buffer && hashFile(existing) === offered.files.get(path);
  };
  const removals = [path, `${path}__makes`].filter(isUntouched).map((each) => ({ action: "remove", path: each }));
  if (isUntouched(path) || target(path) === void 0) return removals;
  const stem = path.replace(/\w+$/, "");
  const heir = [...files.keys()].find(
    (each) => !offered.files.has(each) && each.replace(/\w+$/, "") === stem
  );
  const note = heir ? `${heir} takes its place: move your edits there, then delete it` : "you edited it, but the skeleton no longer has it";
  return [...removals, { action: "keep", path, notes: [note] }];
}
function keepBoth(path, contents, target, before2) {
  for (let attempt2 = 1; ; attempt2++) {
    const beside = `${path}__makes${attempt2 > 1 ? attempt2 : ""}`;
    const existing = target(beside);
    const step = { action: "keep", path, notes: [`ours is beside it, as ${beside}`] };
    if (existing === "not a file") continue;
    if (existing === void 0 || hashFile(existing) === before2)
      return { ...step, write: { path: beside, contents } };
    if (hashFile(existing) === hashFile(contents)) return step;
  }
}
function planManifest(existing, ours, offered) {
  const path = "package.json";
  const { text: text2, notes } = mergeManifest(
    String(existing),
    JSON.parse(String(ours)),
    offered.entries
  );
  if (text2 === String(existing)) return notes.length > 0 ? [{ action: "keep", path, notes }] : [];
  return [{ action: "merge", path, notes, write: { path, contents: Buffer.from(text2) } }];
}
function withLineEndsOf(model, contents) {
  const wantsCrlf = model.includes("\r\n") && !contents.includes(0);
  return wantsCrlf ? Buffer.from(String(contents).replaceAll("\n", "\r\n")) : contents;
}
function describePlan(steps) {
  return steps.flatMap(({ action, path, notes = [] }) => [
    `  ${action.padEnd(8)}${path}`,
    ...notes.map((note) => `            ${note}`)
  ]);
}

// src/plan/tools-folder/forward.ts
var successors = {
  paths: [
    "paths",
    "root sourceDir staticDir outputDir pageFile moduleRoots aliasesFor relativePath moduleIdOf isOwn isFile"
  ],
  "read-text": ["paths", "readText"],
  "find-browser": ["", "findBrowser"],
  "vite/plugin": ["vite", "aurelia"],
  "webpack/bundle": ["webpack", "bundle"],
  "webpack/serve": ["webpack", "serve"],
  "webpack/watch": ["webpack", "watchBundle"],
  "electron/develop": ["electron", "develop"],
  "electron/credentials": ["electron", "readCredentials"],
  "karma/run": ["karma", "runKarma"],
  "karma/bundles": ["gulp", "includeTests writeTestBundles"],
  "au/command": ["gulp", "command"],
  "au/each-file": ["gulp", "eachFile"],
  "au/generator": ["gulp", "generator"],
  "au/output": ["gulp", "clean copyStatic"],
  "au/settings": ["gulp", "project flags environment minify sourceMaps hashNames port *"],
  "amd/modules": ["gulp", "openBundles addScript addView addStylesheet requestedStylesheets"],
  "amd/serve": ["gulp", "serve"],
  "amd/watch": ["gulp", "watchBuild"],
  "amd/write": ["gulp", "writeBundles"],
  "package/build": ["gulp", "buildPackage"],
  "package/declarations": ["gulp", "emitDeclarations"],
  "styles/compile": ["gulp", "compileStylesheet"],
  "views/compile": ["gulp", "compileView"],
  inputs: ["gulp", "cached"],
  script: ["gulp", "compileScript"],
  sources: ["gulp", "sources"],
  "type-check": ["gulp", "checkTypes"]
};
var importOf = (name, from) => new RegExp(`^import \\{\\s*${name},?\\s*\\} from ['"]${from}['"];?\\r?\\n`, "m");
var commands = [
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs serve\b/g, "vite"],
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs build\b/g, "vite build"],
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs electron\b/g, "aurelia-kit electron"],
  [/\bnode (\.\/)?tools\/generate\/cli\.mjs\b/g, "aurelia-kit generate"],
  [/\bnode (\.\/)?tools\/electron\/build\.mjs\b/g, "aurelia-kit shell"]
];
var rulesByFile = [
  [/^package\.json$/, commands],
  [
    /^Dockerfile$/,
    [[/^(COPY package\*\.json.*?)(\r?\n)(?!COPY vendor)/m, "$1$2COPY vendor vendor$2"]]
  ],
  [
    /^aurelia_project\/tasks\//,
    [
      [
        /^(?=[^]*\brunKarma\(series\([^()]*\)\))(\uFEFF?)/,
        "$1import { watchBuild } from 'aurelia-kit/gulp';\n"
      ],
      [/\brunKarma\((series\([^()]*\))\)/, "runKarma($1, watchBuild)"]
    ]
  ],
  [
    /^webpack\.config\.mjs$/,
    [
      [
        /^\s*new AureliaPlugin\(\{\s*noHtmlLoader: true,\s*features: \{\s*ie: false,\s*polyfills: ['"]esnext['"],?\s*\},?\s*\}\),\r?\n/m,
        ""
      ],
      [importOf("AureliaPlugin", "aurelia-webpack-plugin"), ""],
      [
        /\{\s*pagePlugin\s*\} from (['"])\.\/tools\/webpack\/page-plugin\.mjs['"]/,
        "{ aurelia } from $1aurelia-kit/webpack$1"
      ],
      [/\bpagePlugin\b/, "aurelia(settings)"],
      [importOf("rules", "./tools/webpack/rules.mjs"), ""],
      [/\.\.\.rules\(\{\s*minify\s*\}\),?\s*/, ""],
      [/\brules\(\{\s*minify\s*\}\)/, "[]"],
      [
        /^.*['"]aurelia-hot-module-reload['"]:\s*join\(root, ['"]tools\/webpack\/runtime\/hot\.\w+['"]\),\r?\n/m,
        ""
      ],
      [/^.*\/\/ AureliaPlugin strips these.*\r?\n/m, ""],
      [/^import \{ join \} from ['"]node:path['"];?\r?\n(?![^]*\bjoin\()/m, ""]
    ]
  ],
  [
    /^jest\.config\.mjs$/,
    [
      [
        /(?:\.|<rootDir>)\/tools\/jest\/(environment|setup|transformer)\.\w+/g,
        "aurelia-kit/jest/$1"
      ]
    ]
  ],
  [
    /^vitest\.config\.mjs$/,
    [
      [importOf("namesToPrebundle", "./tools/vite/packages.mjs"), ""],
      [importOf("aureliaPackages", "./tools/vite/resolve.mjs"), ""],
      [/\bnamesToPrebundle\(aureliaPackages\)/, "[]"],
      [/['"]tools\/vite\/runtime\/setup\.\w+['"],?\s*/, ""]
    ]
  ]
];
var leftovers = /\b(AureliaPlugin|rules\(|pagePlugin|namesToPrebundle|aureliaPackages)|['"]aurelia-webpack-plugin/;
function forward(path, text2, toolAt) {
  if (path === "tsconfig.json") return forwardTsconfig(text2);
  const rules = rulesByFile.filter(([pattern]) => pattern.test(path)).flatMap(([, each]) => each);
  const edited = rules.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    text2
  );
  if (/^(webpack|vitest)\.config\.mjs$/.test(path) && leftovers.test(edited.replace(/\/\/.*/g, "")))
    return void 0;
  const runsUnderAu = /^(aurelia_project|tools\/generate\/templates)\/|^webpack\.config/.test(path);
  return edited.replace(
    /\b((?:import|export)\s*(\{[^}]*\}|\*\s*as\s+\w+)\s*from\s*['"])([^'"]+)/g,
    (whole, opening, clause, specifier) => {
      const tool = toolAt(specifier)?.replace(/^tools\/|\.mjs$/g, "") ?? "";
      if (!Object.hasOwn(successors, tool)) return whole;
      const [entry, names] = successors[tool];
      const used = clause.replace(/\bas\s+\w+/g, "").match(/[\w*]+/g) ?? [];
      const fits = used.every((name) => names.split(" ").includes(name)) && (entry !== "gulp" || runsUnderAu);
      return fits ? `${opening}aurelia-kit${entry && "/"}${entry}` : whole;
    }
  );
}
function forwardTsconfig(original) {
  const mark = original.startsWith("\uFEFF") ? "\uFEFF" : "";
  let text2 = original.slice(mark.length).replace(/,\s*"tools\/\w+\/runtime"|"tools\/\w+\/runtime",?\s*/, "");
  const { types = [], noUncheckedSideEffectImports } = parse2(text2)?.compilerOptions ?? {};
  const set = (key, value) => {
    const formattingOptions = { insertSpaces: !text2.includes("\n	"), tabSize: 2 };
    text2 = applyEdits(text2, modify(text2, ["compilerOptions", key], value, { formattingOptions }));
  };
  if (!types.includes("aurelia-kit/client")) set("types", ["aurelia-kit/client", ...types]);
  if (noUncheckedSideEffectImports === void 0) set("noUncheckedSideEffectImports", false);
  return mark + text2;
}

// src/plan/tools-folder/mentions.ts
import { posix } from "node:path";
var Mentions = class {
  #byStem = /* @__PURE__ */ new Map();
  constructor(tools) {
    for (const tool of tools) this.#byStem.set(tool, tool).set(tool.replace(/\.\w+$/, ""), tool);
  }
  /** The tool that a path means, as it is written in the file `from`. */
  toolAt(path, from) {
    const beside = posix.join(posix.dirname(from), path);
    return this.#byStem.get(beside) ?? this.#byStem.get(/(?<![\w-])tools\/.*/.exec(path)?.[0] ?? "");
  }
  in(from, text2) {
    const code = text2.replace(/^\s*(\/\/|#).*/gm, "").replaceAll("\\\\", "/");
    const paths = code.match(/[\w./-]+\.\w+|[\w.-]*\/[\w./-]+/g) ?? [];
    return [...new Set(paths.flatMap((path) => this.toolAt(path, from) ?? []))];
  }
};

// src/plan/tools-folder/upgrade.ts
var hook = "tools/electron/notarize.mjs";
var isTemplate = (path) => path.startsWith("tools/generate/templates/");
var isGenerator = (path) => /^(tools\/(generate\/|au\/generator\.)|aurelia_project\/generators\/)/.test(path);
function adjustForTools(newFiles, target, record, paths) {
  const files = new Map(newFiles);
  const offered = { files: new Map(record.files), entries: new Map(record.entries) };
  const kept = { files: /* @__PURE__ */ new Map(), entries: /* @__PURE__ */ new Map() };
  const recordedTools = [...record.files.keys()].filter((path) => path.startsWith("tools/"));
  if (recordedTools.length === 0) return { files, offered, kept, target, steps: [] };
  const texts = new Map(
    paths().flatMap((path) => {
      const contents = target(path);
      return contents instanceof Buffer && !contents.includes(0) ? [[path, String(contents)]] : [];
    })
  );
  const isOwners = (path) => hashFile(target(path)) !== record.files.get(path);
  const tools = recordedTools.filter((path) => texts.has(path) && !isTemplate(path));
  const mentions = new Mentions(tools);
  const editedTools = tools.filter((path) => path !== hook && isOwners(path));
  const keepsHook = tools.includes(hook) && isOwners(hook);
  const forwarded = /* @__PURE__ */ new Map();
  const stuck = [];
  for (const [path, text2] of texts) {
    if (!isOwners(path) || editedTools.includes(path) || path === "package.json") continue;
    let next = forward(path, text2, (specifier) => mentions.toolAt(specifier, path));
    if (!keepsHook)
      next = next?.replace(
        /(?<=afterSign: ['"]?(\.\/)?)tools\/electron\/notarize\.mjs/,
        "electron/notarize.mjs"
      );
    const needs = mentions.in(path, next ?? text2).filter((tool) => !(keepsHook && tool === hook));
    if (next === void 0 || needs.length > 0) stuck.push(path);
    else if (next !== text2) forwarded.set(path, next);
  }
  const causes = [
    ...editedTools,
    ...stuck.filter((path) => record.files.has(path) || path.startsWith("aurelia_project/"))
  ];
  const keepsGenerators = causes.some(isGenerator);
  const keepsBuild = causes.some((path) => !isGenerator(path));
  const isPartOfBuild = (path) => /^(tools\/|aurelia_project\/(aurelia|tsconfig)\.json|tsconfig\.json|src\/stylesheets\.d\.ts)/.test(
    path
  ) || mentions.in(path, texts.get(path) ?? "").length > 0;
  const staying = new Set(stuck);
  for (const path of texts.keys()) {
    const isWanted = isGenerator(path) ? keepsGenerators : keepsBuild && isPartOfBuild(path);
    if (isWanted && path !== "package.json") staying.add(path);
  }
  const manifest = planScripts(texts.get("package.json") ?? "{}", mentions, {
    keepsBuild,
    keepsGenerators
  });
  for (const tool of manifest.needs) staying.add(tool);
  for (const path of staying) {
    forwarded.delete(path);
    for (const tool of mentions.in(path, texts.get(path))) staying.add(tool);
  }
  if (keepsHook || staying.has(hook)) {
    staying.add(hook);
    files.delete("electron/notarize.mjs");
    const builder = files.get("electron-builder.yml");
    if (builder)
      files.set(
        "electron-builder.yml",
        Buffer.from(String(builder).replace("electron/notarize.mjs", hook))
      );
  }
  const keepFile = (path) => {
    const hash = record.files.get(path);
    if (hash) kept.files.set(path, hash);
    files.delete(path);
    offered.files.delete(path);
  };
  for (const path of staying) keepFile(path);
  const ours = JSON.parse(String(files.get("package.json")));
  const remaining = [...texts].filter(([path]) => staying.has(path) || isOwners(path));
  const isImported = (name) => remaining.some(
    ([path, text2]) => new RegExp(`\\b(from|import|require)\\W{1,3}(?<=['"])${name}['"/]`).test(
      forwarded.get(path) ?? text2
    )
  );
  for (const [pointer, hash] of record.entries) {
    const [section = "", name = ""] = keysOf(pointer);
    const isDropped = section === "devDependencies" && !(name in ours.devDependencies);
    const stays = section === "scripts" ? manifest.staying.includes(name) : isDropped && (keepsBuild || isImported(name));
    if (!stays) continue;
    offered.entries.delete(pointer);
    offered.files.delete("package.json");
    delete ours[section][name];
    if (staying.size > 0) kept.entries.set(pointer, hash);
    if (isDropped) keepFile("package-lock.json");
  }
  if (keepsBuild) delete ours.scripts.analyze;
  files.set("package.json", Buffer.from(`${JSON.stringify(ours, null, 2)}
`));
  if (manifest.text !== texts.get("package.json") && isOwners("package.json"))
    forwarded.set("package.json", manifest.text);
  const steps = [
    ...[...forwarded].map(([path, text2]) => ({
      action: "update",
      path,
      notes: ["it now uses aurelia-kit; your edits stay"],
      write: { path, contents: Buffer.from(text2) }
    })),
    ...[.../* @__PURE__ */ new Set([...causes, ...stuck])].map((path) => ({
      action: "keep",
      path,
      notes: [editedTools.includes(path) ? editedNote : stuckNote]
    }))
  ];
  if (!keepsGenerators) steps.push(...planTemplates(recordedTools, texts, isOwners, offered));
  return {
    files,
    offered,
    kept,
    steps,
    target: (path) => forwarded.has(path) ? Buffer.from(forwarded.get(path)) : target(path)
  };
}
var consequence = "the tools that it needs stay, and get no fixes or features";
var editedNote = `you edited it, so ${consequence}; delete it and run again to move to aurelia-kit`;
var stuckNote = `it uses a part of tools/ that aurelia-kit lacks, so ${consequence}; take that out and run again`;
function planScripts(text2, mentions, { keepsBuild, keepsGenerators }) {
  const result = { text: text2, staying: [], needs: [] };
  const { scripts = {} } = parseLeniently(text2);
  for (const [name, command] of Object.entries(scripts)) {
    const used = mentions.in("package.json", command);
    const next = forward("package.json", command, () => void 0);
    if (used.some((tool) => isGenerator(tool) ? keepsGenerators : keepsBuild) || mentions.in("package.json", next).length > 0) {
      result.staying.push(name);
      result.needs.push(...used);
    } else {
      result.text = result.text.replace(JSON.stringify(command), () => JSON.stringify(next));
    }
  }
  return result;
}
function parseLeniently(text2) {
  try {
    return Object(JSON.parse(text2.replace(/^\uFEFF/, "")));
  } catch {
    return {};
  }
}
function planTemplates(recorded, texts, isOwners, offered) {
  return recorded.filter(isTemplate).flatMap((path) => {
    if (texts.has(path) && !isOwners(path)) return [];
    offered.files.delete(path);
    if (texts.has(path))
      return [{ action: "keep", path, notes: ["it overrides the kit's template"] }];
    const folder = path.replace(/[^/]+$/, "");
    const isKindKept = [...texts.keys()].some((other) => other.startsWith(folder));
    const write = { path: path.replace(/\w+$/, "none"), contents: Buffer.alloc(0) };
    return isKindKept ? [
      {
        action: "create",
        path: write.path,
        notes: ["it stands for the template that you deleted"],
        write
      }
    ] : [];
  });
}

// src/deliver/write.ts
import {
  chmodSync,
  mkdirSync,
  readdirSync as readdirSync2,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname as dirname2, join as join4 } from "node:path";
var stagingSuffix = ".makes-staging";
function writeNewProject(folder, steps) {
  const staging = `.${folder}${stagingSuffix}`;
  attempt(folder, [staging], () => {
    rmSync(staging, { recursive: true, force: true });
    for (const { write } of steps) {
      if (!write) continue;
      mkdirSync(dirname2(join4(staging, write.path)), { recursive: true });
      writeFileSync(join4(staging, write.path), write.contents);
    }
    renameSync(staging, folder);
  });
}
function writeHere(first, steps, last = first) {
  const writes = [first, ...steps.flatMap(({ write }) => write ?? []), last];
  const staged = writes.map(
    ({ path }, index) => `${path}${index === 0 ? ".first" : ""}${stagingSuffix}`
  );
  const made = [];
  attempt("this folder", made, () => {
    for (const [index, { path, contents }] of writes.entries()) {
      const newFolder = mkdirSync(dirname2(path), { recursive: true });
      const file = staged[index];
      made.push(newFolder ?? file);
      rmSync(file, { force: true });
      writeFileSync(file, contents, { flag: "wx" });
      const replaced = statSync(path, { throwIfNoEntry: false });
      if (replaced) chmodSync(file, replaced.mode);
    }
  });
  attempt("this folder", staged, () => {
    for (const [index, { path }] of writes.slice(0, -1).entries()) renameSync(staged[index], path);
    for (const { action, path } of steps) if (action === "remove") remove(path);
    renameSync(staged.at(-1), last.path);
  });
}
function remove(path) {
  rmSync(path);
  for (let folder = dirname2(path); folder !== "." && readdirSync2(folder).length === 0; folder = dirname2(folder))
    rmdirSync(folder);
}
function attempt(place, leftovers2, work) {
  try {
    work();
  } catch (error) {
    for (const path of leftovers2) {
      try {
        rmSync(path, { recursive: true, force: true });
      } catch {
      }
    }
    throw new Refusal(
      `Could not write ${place}: ${reasonOf(error)}. Check permissions and free space, then run again.`
    );
  }
}

// src/deliver/deliver.ts
async function deliver(request, files) {
  const target = request.here ? readTarget(".") : () => void 0;
  const record = readRecord(target);
  const adjusted = adjustForTools(files, target, record ?? nothingOffered, () => listSources("."));
  const planned = planProject(adjusted.files, adjusted.target, adjusted.offered);
  const fileSteps = [
    ...adjusted.steps.filter(
      ({ path, write }) => !write || !planned.some((step) => step.write?.path === path)
    ),
    ...planned
  ];
  const offered = offeredIn(adjusted.files, adjusted.kept);
  const steps = [...fileSteps, ...planRecord(formatRecord(request, offered), target)];
  const changes = steps.filter(({ action, write }) => write ?? action === "remove");
  const report = [
    ...record ? describeChange(record.features, request.features) : [],
    ...describePlan(steps),
    ...changes.length > 0 ? [] : ["Nothing to change."],
    ...!record && featuresOfLegacyProject(target) ? legacyChores(steps, files, target) : []
  ];
  if (request.dryRun) return endDryRun(request, report);
  if (!request.here) return writeNewProject(request.name, steps);
  console.log(report.join("\n"));
  const intent = { path: recordPath, contents: formatRecord(request, record ?? nothingOffered) };
  if (changes.length > 0)
    writeHere(intent, fileSteps, steps.find(({ path }) => path === recordPath)?.write);
  if (record) replaceClosingLine(`${request.name} is up to date.`);
}
function replaceClosingLine(line) {
  const { info } = console;
  console.info = (...args) => info(...String(args[0]).includes("has been created") ? [line] : args);
}
function planRecord(contents, target) {
  const existing = target(recordPath);
  if (existing instanceof Buffer && hashFile(existing) === hashFile(contents)) return [];
  return [
    {
      action: existing ? "replace" : "create",
      path: recordPath,
      write: { path: recordPath, contents }
    }
  ];
}
async function endDryRun({ git, install, packageManager }, report) {
  const lines = [
    ...report,
    ...git ? ["  run     git init"] : [],
    ...install ? [`  run     ${packageManager} install`] : [],
    "This was a dry run: nothing was changed.\n"
  ];
  await new Promise((written) => process.stdout.write(lines.join("\n"), written));
  process.exit(0);
}

// src/compose/transforms.ts
function prepend({ features }) {
  return new Transform({
    objectMode: true,
    transform: (file, _, done) => done(null, adaptTemplate(file, features))
  });
}
function append(request) {
  return collectProject(request, (files) => deliver(request, files));
}
function collectProject(request, use) {
  const templates = [];
  return new Transform({
    objectMode: true,
    transform(file, _, done) {
      templates.push(file);
      done();
    },
    flush(done) {
      use(composeProject(templates, request)).then(() => done(), done);
    }
  });
}
export {
  adaptTemplate,
  after,
  append,
  before,
  collectProject,
  prepend,
  questions
};
