import {
  parseOptions,
  presets,
  settingArguments,
  settings,
  settleSettings
} from "./chunk-KIAXVWMZ.js";
import {
  applyEdits,
  deriveLock,
  describePlan,
  endDryRun,
  kitName,
  kitUnit,
  loadData,
  modify,
  parse2 as parse,
  planProject,
  replaceClosingLine,
  sourceFolderOf,
  writeHere,
  writeNewProject
} from "./chunk-7RM7J5NF.js";
import {
  Refusal,
  abbreviate,
  allFeatures,
  availablePackageManagers,
  baselineOf,
  catalogue,
  checkProjectName,
  complete,
  declineInstallScripts,
  emptyBaseline,
  extendSelection,
  featuresNamed,
  formatRecord,
  hashFile,
  isInstalled,
  journalPath,
  keysOf,
  listSources,
  packageName,
  parseSelection,
  questionOf,
  readRecord,
  readTarget,
  reasonOf,
  recordPath,
  resolveSelection,
  succeeds,
  tidyManifest,
  titleOf
} from "./chunk-VRS77D4V.js";
import "./chunk-CZ7CSFO4.js";

// src/hooks/before.ts
import { existsSync as existsSync2 } from "node:fs";

// src/select/changes.ts
function changeFeatures(present, named) {
  const before2 = present.length > 0 ? extendSelection(present, []) : [];
  for (const name of named) {
    const question = questionOf(name);
    const answer = before2.find((other) => questionOf(other) === question);
    if (question.isFixed && answer && answer !== name) {
      throw new Refusal(
        `This project has "${answer}", and --here cannot change its ${question.label.toLowerCase()}. Nothing was changed. Make a new project with -s ${name}, and move the code over.`
      );
    }
  }
  const features = extendSelection(present, named);
  for (const { name, needs = [] } of featuresNamed(present)) {
    const question = questionOf(name);
    const replacement = features.find((other) => questionOf(other) === question);
    const fits = needs.every(
      (alternatives) => alternatives.some((each) => features.includes(each))
    );
    if (!fits || features.includes(name) || !replacement || named.includes(replacement)) continue;
    throw new Refusal(
      `-s ${named.join(",")} needs "${replacement}", but this project has "${name}". To switch, add ${replacement} to -s.`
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

// src/plan/existing.ts
import { statSync } from "node:fs";
import { join } from "node:path";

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
  return [
    "",
    "Undo this and add --migrate to have the rest done for you.",
    "Left to do by hand:",
    ...chores.filter(Boolean).map((chore) => `  - ${chore}`),
    ""
  ];
}

// src/plan/existing.ts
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
function hasSources(folder) {
  return [sourceFolderOf(readTarget(folder)), "dev-app"].some(
    (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() && listSources(folder, `${name}/`).length > 0
  );
}
function reliesOnPnpmWorkspace(target) {
  return target("pnpm-lock.yaml") !== void 0 && readRecord(target)?.files.has("pnpm-workspace.yaml") === true;
}

// src/select/questions.ts
function refuseWithoutTerminal() {
  throw new Refusal(
    "There is no terminal to ask questions in. Give a project name and choose features with -s, as in: my-app -s webpack,typescript"
  );
}
var NamePrompt = class {
  answer = "";
  question = {
    name: "name",
    message: "What is the project called?",
    default: "my-app",
    validate: (answer) => {
      this.answer = String(answer);
      return checkProjectName(this.answer);
    },
    // With no terminal, makes would draw this prompt and then exit 0 with nothing made.
    ...process.stdin.isTTY ? {} : { out: { write: refuseWithoutTerminal } }
  };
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
var featureQuestions = catalogue.map((question) => {
  const choices = choicesOf(question);
  return {
    message: question.message,
    multiple: question.answers === "many",
    if: choices.every((choice) => choice.if) && choices.map((choice) => choice.if).join(" or "),
    choices
  };
});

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

// src/plan/workspace.ts
import { existsSync, readFileSync } from "node:fs";
import { dirname, join as join2, relative, resolve, sep } from "node:path";
async function workspaceAround(folder) {
  const member = resolve(folder);
  for (let root = dirname(member); root !== dirname(root); root = dirname(root)) {
    const path = relative(root, member).replaceAll(sep, "/");
    if (lists((await settingsIn(root, "pnpm-workspace.yaml")).packages, path))
      return { root, packageManager: "pnpm" };
    const { workspaces, packageManager } = await settingsIn(root, "package.json");
    if (lists(Object(workspaces).packages ?? workspaces, path))
      return { root, packageManager: managerAt(root, String(packageManager)) };
  }
  return void 0;
}
async function parseYaml(text) {
  return (await import("./yaml-7HFPGSEI.js")).parseSyml(text);
}
async function settingsIn(folder, name) {
  try {
    const text = readFileSync(join2(folder, name), "utf8").trim();
    return Object(name.endsWith(".json") ? JSON.parse(text) : await parseYaml(text));
  } catch (error) {
    if (!existsSync(join2(folder, name))) return {};
    console.warn(`${join2(folder, name)} is not taken for a workspace: ${reasonOf(error)}`);
    return {};
  }
}
function managerAt(root, declared) {
  const has = (name) => existsSync(join2(root, name));
  if (declared.startsWith("yarn@") || has("yarn.lock") || has(".yarnrc.yml")) return "yarn";
  return declared.startsWith("npm@") || has("package-lock.json") ? "npm" : void 0;
}
function lists(patterns, path) {
  const matching = (Array.isArray(patterns) ? patterns.map(String) : []).filter(
    (pattern) => expressionOf(pattern.replace(/^!/, "")).test(`${path}/`)
  );
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith("!"));
}
function expressionOf(pattern) {
  const parts = pattern.split("/").filter((part) => part !== "" && part !== ".");
  const translate = (part) => part.replace(/[.+^$()|[\]\\]/g, "\\$&").replace(/[*?]/g, (sign) => sign === "*" ? "[^/]*" : "[^/]").replace(/\{([^{}]*)\}/g, (_, names) => `(${names.replaceAll(",", "|")})`);
  return new RegExp(
    `^${parts.map((part) => part === "**" ? "(.+/)?" : `${translate(part)}/`).join("")}$`
  );
}
function refuseOtherInstaller(workspace, installer) {
  if (!workspace || !installer) return;
  const { root, packageManager = installer === "pnpm" ? "npm" : installer } = workspace;
  if (installer !== packageManager)
    throw new Refusal(
      `The project is in the ${packageManager} workspace at ${root}, so ${installer} cannot install it. Use --install ${packageManager}. Nothing was written.`
    );
}

// src/hooks/before.ts
async function settleRun(context, answeredName) {
  try {
    const request = await settle(context, answeredName);
    const folders = featuresNamed(request.features).flatMap(({ folders: folders2 = [] }) => folders2).map((folder) => questionOf(folder) ? `./${folder}` : folder);
    const hasPnpmWorkspace = request.packageManager === "pnpm" || request.isUpgrade && reliesOnPnpmWorkspace(readTarget("."));
    return {
      silentQuestions: true,
      // makes treats every name here as a template folder and as a condition.
      preselectedFeatures: [
        ...request.features,
        ...folders,
        request.packageManager,
        ...hasPnpmWorkspace ? ["pnpm-workspace"] : [],
        ...request.isMigrated ? ["migrated"] : []
      ],
      predefinedProperties: request
    };
  } catch (error) {
    const cancelled = error instanceof Error && error.message.includes("abort with answer");
    throw cancelled ? new Refusal("Cancelled. Nothing was written.") : error;
  }
}
async function isMoving(isAsked, here) {
  if (isAsked && !here) throw new Refusal("--migrate needs --here. Run it in the app's folder.");
  return here && (existsSync2(journalPath) || isAsked && !existsSync2(recordPath));
}
async function inspectOldApp() {
  const { featuresOfOldApp } = await import("./migrate-R7YWMB5N.js");
  return { features: featuresOfOldApp(), isMigrated: true };
}
async function settle(context, answeredName) {
  const { unattended, here, prompts } = context;
  const options = parseOptions(context.predefinedProperties);
  const named = parseSelection(context.preselectedFeatures);
  const migrate = await isMoving(options.migrate, here);
  const present = migrate ? await inspectOldApp() : here ? inspectFolder(readTarget(".")) : {};
  const interactive = !unattended && process.stdin.isTTY === true;
  const isChosen = unattended || options.preset !== void 0 || present.features !== void 0;
  if (!isChosen && !interactive) refuseWithoutTerminal();
  const chosen = options.preset ? extendSelection(options.preset.features, named) : named;
  const features = isChosen ? changeFeatures(present.features ?? [], chosen) : await askFeatures(prompts);
  if (migrate && features.includes("plugin"))
    throw new Refusal("--migrate cannot turn an app into a plugin. Nothing was changed.");
  const name = present.name ?? answeredName;
  const settings2 = await settleSettings(
    { name, features, settings: present.settings ?? {} },
    options.settings,
    interactive ? prompts : void 0
  );
  const workspace = migrate ? void 0 : await workspaceAround(here ? "." : name);
  const usual = workspace?.packageManager ?? present.packageManager;
  const installer = options.install ?? (interactive ? await askPackageManager(prompts, usual) : void 0);
  refuseOtherInstaller(workspace, installer);
  return {
    name,
    features,
    settings: settings2,
    packageManager: installer ?? usual ?? "npm",
    workspace,
    here,
    migrate,
    isMigrated: present.isMigrated,
    failsOnViewErrors: present.failsOnViewErrors ?? !(here && (present.features || hasSources("."))),
    isUpgrade: present.name !== void 0,
    install: installer !== void 0,
    git: options.git ?? (interactive && !present.features && await askGit(prompts)),
    dryRun: options.dryRun
  };
}

// src/compose/template-files.ts
import { basename, dirname as dirname2, join as join3, sep as sep2 } from "node:path";
function javascriptOf(file) {
  const key = [basename(file.base), ...file.relative.split(sep2)].join("/");
  return Buffer.from(loadData("./javascript.json")[key]);
}
function adaptTemplate(file, features) {
  const typescript = features.includes("typescript");
  let name = basename(file.path).replace(/^dot\./, ".");
  if (name.endsWith(".d.ts")) return typescript ? file : void 0;
  if (name.endsWith(".mts") || name.endsWith(".ts") && !typescript) {
    file.contents = javascriptOf(file);
    name = name.replace(/ts$/, "js");
  }
  file.path = join3(dirname2(file.path), name);
  return file;
}

// src/deliver/next-steps.ts
import { basename as basename2 } from "node:path";
function yarnRootOf({ packageManager, workspace }) {
  return packageManager === "yarn" ? workspace?.root : void 0;
}
function nextSteps(request, argv) {
  const { here, name, install, packageManager } = request;
  const root = yarnRootOf(request);
  const installing = root ? `yarn --cwd ${quote(root)} install` : `${packageManager} install`;
  const commands2 = [
    ...here ? [] : [`cd ${name}`],
    ...install ? [] : [installing],
    `${packageManager} start`
  ];
  return [
    "\nNext:",
    ...commands2.map((command) => `  ${command}`),
    ...request.isUpgrade || request.migrate ? [] : [
      "\nTo make the same project without questions:",
      `  ${silentCommand(request, argv).map(quote).join(" ")}`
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
  if (!basename2(script).startsWith("makes")) return ["create-aurelia-kit"];
  const takesValue = (arg = "") => /^-[^=]*$/.test(arg) && arg !== "--here";
  const skeleton = args.find((arg, index) => !arg.startsWith("-") && !takesValue(args[index - 1]));
  return ["npx", "makes", skeleton ?? "<repo>"];
}
function quote(word) {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  return process.platform === "win32" ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

// src/shared/request.ts
function folderOf({ here, name }) {
  return here ? "." : name;
}

// src/hooks/after.ts
async function after({ properties: request }) {
  const folder = folderOf(request);
  if (request.git) await startRepository(folder);
  delete process.env.npm_config_location;
  const flag = request.workspace?.packageManager === "pnpm" ? " --config.strict-dep-builds=false" : "";
  if (request.install)
    await runOrRefuse(`${request.packageManager} install${flag}`, yarnRootOf(request) ?? folder);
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

// src/hooks/transforms.ts
import { Transform } from "node:stream";

// src/compose/compose.ts
import { sep as sep3 } from "node:path";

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
function fillPlaceholders(path, text, values) {
  return text.replace(/\{\{(\w+)\}\}/g, (whole, key) => {
    const value = values.get(key);
    if (value === void 0) return whole;
    if (/\.(json|webmanifest)$/.test(path)) return JSON.stringify(value).slice(1, -1);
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
function fillSlots(text, slots) {
  return text.replace(
    marker,
    (_, indent, name) => fillSlots(slots.get(name) ?? "", slots).replace(/^(?=.)/gm, indent)
  );
}

// src/compose/compose.ts
var samplePattern = /^(src|test|static|aurelia_project\/environments)\/|^(index\.html|README\.md)$/;
function composeProject(templates, blueprint) {
  const isSlots = (file) => file.path.endsWith(".slots");
  const slots = readSlots(templates.filter(isSlots).map(({ contents }) => contents.toString()));
  const kit = kitUnit();
  const features = featuresNamed(blueprint.features);
  const placeholders = placeholdersOf(blueprint);
  const pathOf = (file) => {
    const path = file.relative.replaceAll(sep3, "/");
    const isPlain = features.some(({ plainStylesheets }) => plainStylesheets?.includes(path));
    return isPlain ? path : path.replace(/\.css$/, `.${placeholders.get("style")}`);
  };
  const finish = (path, contents) => {
    if (contents.includes(0)) return contents;
    let text = fillSlots(contents.toString(), slots);
    if (path === "package.json") text = tidyManifest(text, { [kitName]: kit.spec });
    if (/\/.*\.html$/.test(path))
      for (const { adaptView } of features) text = adaptView?.(text, path) ?? text;
    if (path.endsWith(".json")) text += "\n";
    return Buffer.from(fillPlaceholders(path, text, placeholders));
  };
  const files = new Map(
    templates.filter((file) => !isSlots(file)).map((file) => ({ path: pathOf(file), contents: file.contents })).sort((a, b) => a.path < b.path ? -1 : 1).filter(({ path }) => !(blueprint.isMigrated && samplePattern.test(path))).map(({ path, contents }) => [path, finish(path, contents)])
  );
  for (const [path, contents] of kit.files) files.set(path, contents);
  if (blueprint.packageManager === "npm" && !blueprint.workspace) {
    const manifest = String(files.get("package.json"));
    const lock = deriveLock(manifest, kit.lockEntry);
    files.set("package-lock.json", Buffer.from(lock));
    files.set("package.json", Buffer.from(declineInstallScripts(manifest, lock)));
  }
  return files;
}

// src/plan/tools-folder/exposure.ts
var faultyTool = "tools/vite/modules-plugin.mjs";
function warnOfExposure(before2, kept) {
  if (!before2.files.has(faultyTool)) return [];
  return [
    "",
    "SECURITY: the Vite dev server of version 0.1 gives out .env and other private files.",
    "Any program on this machine could ask for them, and with --host anyone on the network.",
    ...kept.files.has(faultyTool) ? [
      "  - This project is STILL EXPOSED, because tools/vite/ stays. Deal with each file that the",
      "    plan keeps for the sake of the tools, and run the upgrade again.",
      "  - Until then, do not start the dev server with --host, or on a machine that others use."
    ] : ["  - This upgrade mends it. Stop any dev server that is running, then install."],
    "  - If others could have reached the dev server, replace the keys and passwords in those files.",
    ""
  ];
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
  [/\bnode (\.\/)?tools\/vite\/cli\.mjs serve\b/g, "vite --bypass-lock"],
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
function forward(path, text, toolAt) {
  if (path === "tsconfig.json") return forwardTsconfig(text);
  const rules = rulesByFile.filter(([pattern]) => pattern.test(path)).flatMap(([, each]) => each);
  const edited = rules.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    text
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
  let text = original.slice(mark.length).replace(/,\s*"tools\/\w+\/runtime"|"tools\/\w+\/runtime",?\s*/, "");
  const { compilerOptions = {}, include = [], references = [] } = parse(text) ?? {};
  const { types = [], noUncheckedSideEffectImports } = compilerOptions;
  const set = (keys, value) => {
    const formattingOptions = { insertSpaces: !text.includes("\n	"), tabSize: 2 };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  if (!types.includes("aurelia-kit/client"))
    set(["compilerOptions", "types"], ["aurelia-kit/client", ...types]);
  if (noUncheckedSideEffectImports === void 0)
    set(["compilerOptions", "noUncheckedSideEffectImports"], false);
  if (include.includes("electron")) {
    set(
      ["include"],
      include.map((path) => path === "electron" ? "electron/bridge.d.ts" : path)
    );
    set(["compilerOptions", "paths", "electron"], ["./electron/polyfill.ts"]);
    set(["references"], [...references, { path: "./electron" }]);
  }
  return mark + text;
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
  in(from, text) {
    const code = text.replace(/^\s*(\/\/|#).*/gm, "").replaceAll("\\\\", "/");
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
  const baseline = { files: new Map(record.files), entries: new Map(record.entries) };
  const kept = { files: /* @__PURE__ */ new Map(), entries: /* @__PURE__ */ new Map() };
  const recordedTools = [...record.files.keys()].filter((path) => path.startsWith("tools/"));
  if (recordedTools.length === 0) return { files, baseline, kept, target, steps: [] };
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
  for (const [path, text] of texts) {
    if (!isOwners(path) || editedTools.includes(path) || path === "package.json") continue;
    let next = forward(path, text, (specifier) => mentions.toolAt(specifier, path));
    if (!keepsHook)
      next = next?.replace(
        /(?<=afterSign: ['"]?(\.\/)?)tools\/electron\/notarize\.mjs/,
        "electron/notarize.mjs"
      );
    const needs = mentions.in(path, next ?? text).filter((tool) => !(keepsHook && tool === hook));
    if (next === void 0 || needs.length > 0) stuck.push(path);
    else if (next !== text) forwarded.set(path, next);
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
    baseline.files.delete(path);
  };
  for (const path of staying) keepFile(path);
  const ours = JSON.parse(String(files.get("package.json")));
  const remaining = [...texts].filter(([path]) => staying.has(path) || isOwners(path));
  const isImported = (name) => remaining.some(
    ([path, text]) => new RegExp(`\\b(from|import|require)\\W{1,3}(?<=['"])${name}['"/]`).test(
      forwarded.get(path) ?? text
    )
  );
  for (const [pointer, hash] of record.entries) {
    const [section = "", name = ""] = keysOf(pointer);
    const isDropped = section === "devDependencies" && !(name in ours.devDependencies);
    const stays = section === "scripts" ? manifest.staying.includes(name) : isDropped && (keepsBuild || isImported(name));
    if (!stays) continue;
    baseline.entries.delete(pointer);
    baseline.files.delete("package.json");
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
    ...[...forwarded].map(([path, text]) => ({
      action: "update",
      path,
      notes: ["it now uses aurelia-kit; your edits stay"],
      write: { path, contents: Buffer.from(text) }
    })),
    ...[.../* @__PURE__ */ new Set([...causes, ...stuck])].map((path) => ({
      action: "keep",
      path,
      notes: [editedTools.includes(path) ? editedNote : stuckNote]
    }))
  ];
  if (!keepsGenerators) steps.push(...planTemplates(recordedTools, texts, isOwners, baseline));
  return {
    files,
    baseline,
    kept,
    steps,
    target: (path) => forwarded.has(path) ? Buffer.from(forwarded.get(path)) : target(path)
  };
}
var consequence = "the tools that it needs stay, and get no fixes or features";
var editedNote = `you edited it, so ${consequence}; delete it and run again to move to aurelia-kit`;
var stuckNote = `it uses a part of tools/ that aurelia-kit lacks, so ${consequence}; take that out and run again`;
function planScripts(text, mentions, { keepsBuild, keepsGenerators }) {
  const result = { text, staying: [], needs: [] };
  const { scripts = {} } = parseLeniently(text);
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
function parseLeniently(text) {
  try {
    return Object(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch {
    return {};
  }
}
function planTemplates(recorded, texts, isOwners, baseline) {
  return recorded.filter(isTemplate).flatMap((path) => {
    if (texts.has(path) && !isOwners(path)) return [];
    baseline.files.delete(path);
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

// src/deliver/workspace.ts
import { existsSync as existsSync3 } from "node:fs";
import { join as join4 } from "node:path";
var managersFiles = ["pnpm-workspace.yaml", ".pnpmfile.cjs", ".yarnrc.yml"];
function asMember(files) {
  return new Map([...files].filter(([path]) => !managersFiles.includes(path)));
}
async function choresIn({ root, packageManager }, files) {
  if (packageManager === "pnpm") {
    const { allowBuilds: ours } = await parseYaml(String(files.get("pnpm-workspace.yaml")));
    const { allowBuilds: theirs } = await settingsIn(root, "pnpm-workspace.yaml");
    const open = Object.keys(Object(ours)).filter(
      (name) => !/^(true|false)$/.test(Object(theirs)[name])
    );
    if (open.length === 0) return [];
    return [
      `pnpm asks about install scripts, and the project needs none. Add this to ${join4(root, "pnpm-workspace.yaml")}:`,
      "allowBuilds:",
      ...open.map((name) => `  '${name}': false`)
    ];
  }
  const isModernYarn = existsSync3(join4(root, ".yarnrc.yml")) || /^yarn@(?!1\.)/.test(String((await settingsIn(root, "package.json")).packageManager));
  if (!isModernYarn) return [];
  const { nodeLinker = "pnp" } = await settingsIn(root, ".yarnrc.yml");
  return nodeLinker === "pnp" ? [
    `Aurelia's tools need node_modules. Add "nodeLinker: node-modules" to ${join4(root, ".yarnrc.yml")}.`
  ] : [];
}

// src/deliver/deliver.ts
var viewCheckNotice = "Builds now check views, and warn of mistakes in them. To make those count, set viewErrors: 'fail' in aurelia.config.mjs.";
async function deliver(request, composed) {
  const { workspace } = request;
  const files = workspace ? asMember(composed) : composed;
  const chores = workspace ? await choresIn(workspace, composed) : [];
  const target = request.here ? readTarget(".") : () => void 0;
  const record = readRecord(target);
  const adjusted = adjustForTools(files, target, record ?? emptyBaseline(), () => listSources("."));
  const planned = planProject(adjusted.files, adjusted.target, adjusted.baseline);
  const fileSteps = [
    ...adjusted.steps.filter(
      ({ path, write }) => !write || !planned.some((step) => step.write?.path === path)
    ),
    ...planned
  ];
  const baseline = baselineOf(adjusted.files, adjusted.kept);
  const steps = [...fileSteps, ...planRecord(formatRecord(request, baseline), target)];
  const changes = steps.filter(({ action, write }) => write ?? action === "remove");
  const report = [
    ...record ? describeChange(record.features, request.features) : [],
    ...describePlan(steps),
    ...changes.length > 0 ? [] : ["Nothing to change."],
    ...!record && featuresOfLegacyProject(target) ? legacyChores(steps, files, target) : [],
    ...warnOfExposure(record ?? emptyBaseline(), adjusted.kept),
    ...record && !record.entries.has("/scripts/check") ? [viewCheckNotice] : [],
    ...chores
  ];
  if (request.dryRun) return endDryRun(request, report);
  if (!request.here) {
    writeNewProject(request.name, steps);
    for (const line of chores) console.log(line);
    return;
  }
  console.log(report.join("\n"));
  const intent = { path: recordPath, contents: formatRecord(request, record ?? emptyBaseline()) };
  if (changes.length > 0)
    writeHere(intent, fileSteps, steps.find(({ path }) => path === recordPath)?.write);
  if (record) replaceClosingLine(`${request.name} is up to date.`);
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

// src/hooks/transforms.ts
function prepend({ features }) {
  return new Transform({
    objectMode: true,
    transform: (file, _, done) => done(null, adaptTemplate(file, features))
  });
}
function append(request) {
  return collectProject(request, async (files) => {
    if (!request.migrate) return deliver(request, files);
    const { migrate } = await import("./migrate-R7YWMB5N.js");
    return migrate(request, files);
  });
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

// src/index.ts
var namePrompt = new NamePrompt();
var questions = [namePrompt.question, ...featureQuestions];
var before = (context) => settleRun(context, namePrompt.answer);
export {
  adaptTemplate,
  after,
  append,
  before,
  collectProject,
  prepend,
  questions
};
