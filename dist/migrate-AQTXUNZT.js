import {
  SyntaxKind,
  applyEdits,
  createScanner,
  describePlan,
  describeRaise,
  endDryRun,
  modify,
  parse,
  parseTree,
  peerFloors,
  printParseErrorCode,
  raisedRange,
  removeFile,
  replaceClosingLine,
  testedVersion
} from "./chunk-VVHA6BZQ.js";
import {
  Refusal,
  abbreviate,
  baselineOf,
  emptyBaseline,
  formatRecord,
  hashFile,
  isInProject,
  journalPath,
  readTarget,
  reasonOf,
  recordPath
} from "./chunk-BEK4CWNJ.js";

// src/migrate/index.ts
import { existsSync as existsSync2, readFileSync as readFileSync2, readdirSync, statSync } from "node:fs";

// src/migrate/git.ts
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
function git(...args) {
  const { status, stdout } = spawnSync("git", args, { encoding: "utf8", maxBuffer: 1 << 28 });
  return status === 0 ? stdout.split("\0").filter(Boolean) : [];
}
function readHistory() {
  const blobs = new Map(
    git("ls-tree", "-r", "-z", "HEAD").map((line) => {
      const [, id, path] = /^\S+ \S+ (\S+)\t(.*)$/s.exec(line);
      return [path, id];
    })
  );
  return {
    isEmpty: blobs.size === 0,
    has(path, contents) {
      const id = blobs.get(path);
      const forms = [
        contents,
        Buffer.from(contents.toString("latin1").replaceAll("\r\n", "\n"), "latin1")
      ];
      return forms.some(
        (form) => createHash(id?.length === 64 ? "sha256" : "sha1").update(`blob ${form.length}\0`).update(form).digest("hex") === id
      );
    }
  };
}
function uncommittedChanges() {
  if (git("ls-files", "-z").length === 0) return void 0;
  const changed = git("status", "--porcelain", "-z", "--no-renames", "--", ".").map((line) => line.slice(3)).filter((path) => !/(\.makes-staging|node_modules\/)$/.test(path));
  if (changed.length === 0) return void 0;
  const more = changed.length > 3 ? ` and ${changed.length - 3} more` : "";
  return new Refusal(
    `There are uncommitted changes (${changed.slice(0, 3).join(", ")}${more}). Nothing was changed. Commit or stash them, then run again.`
  );
}

// src/migrate/journal.ts
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

// src/migrate/write/packages.ts
import { isBuiltin as isBuiltin2 } from "node:module";

// src/migrate/read/core-packages.ts
var corePackages = "binding bootstrapper dependency-injection event-aggregator framework history history-browser loader loader-default logging logging-console metadata pal pal-browser path polyfills route-recognizer router task-queue templating templating-binding templating-resources templating-router".split(" ").map((name) => `aurelia-${name}`);

// src/migrate/read/json-shape.ts
function isTable(value) {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
function tableOf(value) {
  return isTable(value) ? value : {};
}
function textsOf(value) {
  return Object.fromEntries(
    Object.entries(tableOf(value)).filter(
      (entry) => typeof entry[1] === "string"
    )
  );
}
function listOf(value) {
  return [value].flat(Infinity).filter(Boolean);
}

// kit/core/project/files.ts
import { isAscii } from "node:buffer";
import { join, relative, sep } from "node:path";
var scriptPattern = /(?<!\.d)\.[cm]?[jt]sx?$/;
function isInside(file, folder) {
  return file.startsWith(folder + sep);
}
function withSlashes(path) {
  return path.replaceAll(sep, "/");
}
function pathFrom(folder, file) {
  return withSlashes(
    isInside(file, folder) ? file.slice(folder.length + 1) : relative(folder, file)
  );
}
function decodeText(bytes, file) {
  if (isAscii(bytes) && !bytes.includes(0)) return bytes.toString("latin1");
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0") || scriptPattern.test(file)) return text;
  } catch {
  }
  throw new Error(
    `${pathFrom(process.cwd(), file)} is in an encoding that cannot be read. Save it as UTF-8.`
  );
}
function lineAt(text, offset2) {
  return text.slice(0, Math.max(offset2, 0)).split("\n").length;
}

// src/migrate/read/limits.ts
var limits = {
  depth: 200,
  megabytes: 5,
  /** A lock lists every package. */
  lockMegabytes: 100,
  /** The expressions worked out in one reading of a script, which may loop or recurse. */
  steps: 2e6
};
var tooDeep = `it is nested more than ${limits.depth} deep, which is the limit`;
function offsetPastDepth(text) {
  const scanner = createScanner(text, true);
  let depth = 0;
  for (let kind = scanner.scan(); kind !== SyntaxKind.EOF; kind = scanner.scan()) {
    if (kind === SyntaxKind.OpenBraceToken || kind === SyntaxKind.OpenBracketToken) depth++;
    if (kind === SyntaxKind.CloseBraceToken || kind === SyntaxKind.CloseBracketToken) depth--;
    if (depth > limits.depth) return scanner.getTokenOffset();
  }
  return void 0;
}

// src/migrate/read/old-files.ts
function remember(known, key, find) {
  if (!known.has(key)) known.set(key, find());
  return known.get(key);
}
var OldFiles = class {
  /** Every file, outside packages and git. */
  paths;
  #target;
  #files;
  #folders = /* @__PURE__ */ new Map();
  #texts = /* @__PURE__ */ new Map();
  #configs = /* @__PURE__ */ new Map();
  #lineStarts = /* @__PURE__ */ new Map();
  #trees = /* @__PURE__ */ new Map();
  #children = /* @__PURE__ */ new Map();
  constructor(target2, paths) {
    this.#target = target2;
    this.paths = paths;
    this.#files = new Set(paths);
    for (const path of paths)
      for (const { index } of path.matchAll(/\//g))
        remember(this.#folders, path.slice(0, index), () => []).push(path);
  }
  has(path) {
    return this.#files.has(path);
  }
  hasFolder(path) {
    return this.#folders.has(path);
  }
  /** At any depth. */
  filesIn(folder) {
    return folder === "." ? this.paths : this.#folders.get(folder) ?? [];
  }
  matching(pattern) {
    return this.paths.filter((path) => pattern.test(path));
  }
  /** For a source, in which a stray byte does no harm. */
  text(path) {
    return remember(
      this.#texts,
      path,
      () => this.has(path) ? String(this.#target(path)).replace(/^\uFEFF/, "") : ""
    );
  }
  /** For a configuration file, which must be read rightly or not at all. */
  config(path) {
    return remember(this.#configs, path, () => {
      const bytes = this.#target(path);
      const megabytes = /\block\b|shrinkwrap/.test(path) ? limits.lockMegabytes : limits.megabytes;
      if (bytes.length > megabytes * 1e6)
        this.damaged(path, `it is larger than ${megabytes} MB, which is the limit`);
      try {
        return decodeText(bytes, path);
      } catch (error) {
        return this.damaged(path, reasonOf(error));
      }
    });
  }
  /** A fresh copy, which the caller may change. */
  json(path) {
    const value = this.anyJson(path);
    return isTable(value) ? value : this.damaged(path, "it is not an object");
  }
  anyJson(path) {
    const text = this.config(path);
    const deepest = offsetPastDepth(text);
    if (deepest !== void 0) this.damaged(this.placeAt(path, deepest, text), tooDeep);
    const errors = [];
    const value = parse(text, errors, { allowTrailingComma: true });
    if (errors[0])
      this.damaged(
        this.placeAt(path, errors[0].offset, text),
        printParseErrorCode(errors[0].error)
      );
    return value;
  }
  damaged(place, reason) {
    throw new Refusal(
      `${place} cannot be read (${reason}). Nothing was changed. Repair it, then run again.`
    );
  }
  /** The file and the line of an offset. */
  placeAt(path, offset2, text = this.text(path)) {
    const starts = remember(
      this.#lineStarts,
      text,
      () => [...text.matchAll(/\n/g)].map(({ index }) => index + 1)
    );
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (starts[middle] <= offset2) low = middle + 1;
      else high = middle;
    }
    return `${path}:${low + 1}`;
  }
  placeInJson(path, keys) {
    const text = this.config(path);
    const root = remember(
      this.#trees,
      path,
      () => parseTree(text, [], { allowTrailingComma: true })
    );
    const node = keys.reduce((parent, key) => parent && this.#childrenOf(parent).get(key), root);
    return this.placeAt(path, node?.offset ?? 0, text);
  }
  #childrenOf(node) {
    return remember(
      this.#children,
      node,
      () => new Map(
        node.children?.map(
          (child, index) => node.type === "object" ? [String(child.children?.[0]?.value), child.children?.[1]] : [index, child]
        )
      )
    );
  }
  /** Each match in these files, with its file and line. */
  search(paths, pattern) {
    return paths.flatMap(
      (path) => [...this.text(path).matchAll(pattern)].map((match) => ({
        path,
        match,
        place: this.placeAt(path, match.index)
      }))
    );
  }
};

// src/migrate/read/old-app.ts
var Code = class {
  text;
  constructor(text) {
    this.text = text;
  }
};
var OldApp = class extends OldFiles {
  #asked = /* @__PURE__ */ new Set();
  #left = /* @__PURE__ */ new Set();
  /** The folder of the sources. */
  src = "src";
  features = [];
  settings = {
    proxy: {},
    constants: {},
    globals: {},
    shims: {},
    prepend: [],
    preload: [],
    include: [],
    copy: {},
    replace: {}
  };
  /** For tsconfig's `paths`, relative to the project. */
  aliases = {};
  page = "";
  port;
  /** What only the CLI bundler can take over. */
  amd = { bundles: [], paths: {} };
  /** Whether its build filled in Node's modules. */
  hadNodeModules = false;
  /** Packages that the app relies on and does not declare. */
  needs = {};
  /** The old build's files, and new contents for some of the owner's. */
  removed = /* @__PURE__ */ new Set();
  rewritten = /* @__PURE__ */ new Map();
  carried = [];
  get left() {
    return [...this.#left];
  }
  /** Notes something that was not carried over, with what to do about it. */
  leave(place, advice) {
    this.#left.add(`${place}: ${advice}`);
  }
  /** Notes a question for the owner, unless one has been asked on the same subject. */
  ask(subject, question) {
    if (!this.#asked.has(subject)) this.#left.add(question);
    this.#asked.add(subject);
  }
  remove(pattern) {
    for (const path of this.matching(pattern)) this.removed.add(path);
  }
  get sources() {
    return this.filesIn(this.src).filter(
      (path) => /\.([jt]sx?|html|css|scss|sass|less|styl)$/.test(path)
    );
  }
};
function declaredPackages(manifest) {
  return { ...textsOf(manifest.devDependencies), ...textsOf(manifest.dependencies) };
}

// src/migrate/read/sources.ts
import { isBuiltin } from "node:module";
import { posix } from "node:path";

// kit/core/resolve/polyfills.ts
var polyfillNames = {
  console: "console-browserify",
  constants: "constants-browserify",
  crypto: "crypto-browserify",
  domain: "domain-browser",
  http: "stream-http",
  https: "https-browserify",
  os: "os-browserify",
  path: "path-browserify",
  querystring: "querystring-es3",
  stream: "stream-browserify",
  timers: "timers-browserify",
  tty: "tty-browserify",
  vm: "vm-browserify",
  zlib: "browserify-zlib"
};

// src/migrate/read/values.ts
var Unknown = class {
  place;
  source;
  constructor(place, source) {
    this.place = place;
    this.source = source.replace(/\s+/g, " ").slice(0, 60);
  }
};
var Foreign = class {
  name;
  place;
  args;
  constructor(name, place, args) {
    this.name = name;
    this.place = place;
    this.args = args;
  }
};
var Variable = class {
  code;
  fallback;
  isStringified;
  constructor(code, fallback, isStringified = false) {
    this.code = code;
    this.fallback = fallback;
    this.isStringified = isStringified;
  }
};
var rootPath = "/project";
function inProject(path) {
  if (typeof path !== "string") return void 0;
  return path === rootPath ? "." : path.startsWith(`${rootPath}/`) ? path.slice(rootPath.length + 1).replace(/\/$/, "") : void 0;
}
var places = /* @__PURE__ */ Symbol("places");
var placesIn = (table) => Object(table)[places];
function notePlace(table, key, place) {
  if (!placesIn(table)) Object.defineProperty(table, places, { value: /* @__PURE__ */ new Map() });
  placesIn(table).set(key, place);
}
function placeOf(table, key) {
  return placesIn(table)?.get(key) ?? placesIn(table)?.values().next().value;
}
function assign(target2, source, isDeep = false) {
  for (const [key, value] of Object.entries(source)) {
    const earlier = target2[key];
    if (key === "__proto__") continue;
    if (isDeep && Array.isArray(earlier) && Array.isArray(value))
      target2[key] = [...earlier, ...value];
    else
      target2[key] = isDeep && isTable(earlier) && isTable(value) ? assign(assign({}, earlier), value, true) : value;
    notePlace(target2, key, placeOf(source, key) ?? "");
  }
  return target2;
}

// src/migrate/read/sources.ts
var request = /(?:\bfrom|\bimport|\brequire|@use|\bmoduleName|\.plugin)\s*[(=]?\s*['"]~?([^'"\s]+)['"]/g;
var packageOf = (id) => id.replace(/^(text!|.*node_modules\/)/, "").split("/", /^(text!|.*node_modules\/)?@/.test(id) ? 2 : 1).join("/");
function packagesNamedIn(app, paths) {
  const found = app.search(paths, request).filter(({ match }) => !match[1].startsWith(".") || match[1].includes("node_modules/"));
  return new Map(found.reverse().map(({ match, place }) => [packageOf(match[1]), place]));
}
var polyfillRanges = {
  assert: "^2.1.0",
  buffer: "^6.0.3",
  events: "^3.3.0",
  path: "^1.0.1",
  punycode: "^2.3.1",
  querystring: "^0.2.1",
  url: "^0.11.4",
  util: "^0.12.5"
};
var madeForBrowsers = /aurelia|polyfill|^au-|^@(types|fortawesome|popperjs|material)\/|bootstrap|jquery|^(bluebird|bulma.*|chart.*|core-js|d3.*|date-fns|font-awesome|i18next.*|lodash.*|luxon|marked|materialize-css|moment.*|normalize\.css|nprogress|numeral|popper\.js|rxjs|toastr|uikit|whatwg-fetch|isomorphic-fetch|regenerator-runtime|reflect-metadata|tslib|querystringify)$/;
function readSources(app, manifest) {
  const declared = declaredPackages(manifest);
  const scripts = app.sources.filter((path) => /\.[jt]sx?$/.test(path));
  const named = packagesNamedIn(app, app.sources);
  for (const [dialect, pattern] of [
    ["sass", /\.s[ac]ss\b/],
    ["less", /\.less\b(?!\s*\()/],
    ["stylus", /\.styl\b/]
  ]) {
    const isNamed = app.search(app.sources, new RegExp(`${pattern.source}['"]`, "g")).length > 0;
    if (isNamed || app.sources.some((path) => pattern.test(path))) app.features.unshift(dialect);
  }
  const builtins = [...named.keys()].map((name) => name.replace("node:", "")).filter(
    (name) => isBuiltin(name) && !(name in declared) && !app.matching(new RegExp(`^src/${name}[./]`))[0]
  );
  for (const name of builtins.filter((each) => polyfillRanges[each]))
    app.needs[polyfillNames[name] ?? name] = polyfillRanges[name];
  const usesGlobals = app.search(scripts, /(?<![.\w])(Buffer\b[.(]|process\.(?!env\b)\w)/g).length > 0;
  const mayNeedNode = [...named.keys()].some(
    (name) => name in declared && !madeForBrowsers.test(name)
  );
  if (usesGlobals || builtins.some((name) => !polyfillRanges[name]) || app.hadNodeModules && mayNeedNode) {
    app.needs["node-stdlib-browser"] = "^1.3.1";
    app.settings.globals = {
      process: "process",
      Buffer: ["buffer", "Buffer"],
      ...app.settings.globals
    };
    app.carried.push(
      "Node's modules, from node-stdlib-browser. If no package needs them, drop it with the globals process and Buffer."
    );
  }
  if (named.has("regenerator-runtime") && !("regenerator-runtime" in declared))
    app.needs["regenerator-runtime"] = "^0.14.1";
  if (named.has("aurelia-bootstrapper-webpack"))
    app.aliases["aurelia-bootstrapper-webpack"] = ["./node_modules/aurelia-bootstrapper"];
  const lacksPlatform = (text) => /(?<![.\w])PLATFORM\./.test(text) && !/\{[^}]*\bPLATFORM\b[^}]*\}\s*(from|=)/.test(text);
  if (scripts.some((path) => lacksPlatform(app.text(path))))
    app.settings.globals.PLATFORM = ["aurelia-pal", "PLATFORM"];
  for (const { place, match } of app.search(
    app.sources,
    /['"]!*[\w-]+-loader[?!][^'"]*['"]|\$\{require\(|\brequire\.(context|ensure)\b/g
  ))
    app.leave(
      place,
      `${match[0]} is webpack's own. Use a plain import, with ?raw or ?url, or \`include\` in aurelia.config.mjs.`
    );
  reportDeadLinks(app);
  readEnvironmentJson(app);
}
function reportDeadLinks(app) {
  const links = [
    ...app.search(
      app.sources.filter((path) => /(ss|styl)$/.test(path)),
      /(?<!^\s*\/\/.*)\burl\(\s*['"]?([^'")?#]+)/gm
    ),
    ...app.search(
      app.sources.filter((path) => path.endsWith(".html")),
      /<(?:img|source|video|audio)\b[^>]*\ssrc=["']([^"'?#]+)/g
    )
  ];
  for (const { path, place, match } of links) {
    const url = match[1].trim();
    if (/^([a-z]+:|\/|~)|[${}@]|node_modules/i.test(url) || !/\.\w+$/.test(url)) continue;
    const name = posix.basename(url).replaceAll("%20", " ");
    const tail = url.replace(/^(\.\.?\/)+/, "").replaceAll("%20", " ");
    const candidates = [
      posix.join(posix.dirname(path), posix.dirname(url), name),
      tail,
      `src/${tail}`,
      `static/${tail}`
    ];
    const isCopied = Object.values(app.settings.copy).some(
      (target2) => target2 !== "." && tail.startsWith(String(target2)) && !app.hasFolder(String(target2))
    );
    if (!isCopied && !candidates.some((each) => app.has(each)))
      app.leave(place, `warning: ${url} does not exist. Mend or remove the link.`);
  }
}
function readEnvironmentJson(app) {
  const [base, production] = ["config/environment.json", "config/environment.production.json"];
  if (!app.has(base) || !app.has(production)) return;
  const overlay = (under, over) => [under, over].every((each) => each?.constructor === Object) ? assign(
    { ...under },
    Object.fromEntries(
      Object.entries(over).map(([key, value]) => [key, overlay(under[key], value)])
    )
  ) : over;
  const merged = overlay(app.json(base), app.json(production));
  const size = (json) => JSON.stringify(json).length;
  if (size(merged) !== size(app.json(production))) {
    app.rewritten.set(production, `${JSON.stringify(merged, null, 2)}
`);
    app.carried.push(
      `${production} now takes the place of ${base} whole, so it has gained the values that it lacked.`
    );
  }
  app.settings.replace[base] = new Code(`environment === 'dev' ? '${base}' : '${production}'`);
}

// src/migrate/write/scripts.ts
var oldTool = /^(?:(?:cross-env|npx|node)\s+|\w+=\S+\s+|\S*\/)*(au|nps|gulp|webpack(-dev-server|-cli)?|karma|jest|protractor|webdriver-manager|typings)(\.js)?(\s|$)/;
var buildsForProduction = /^(au build --env[ =]prod|nps (webpack\.)?build|webpack(-cli)?( (-p|--env[ .=]production|--mode[ =]production))+)( --(progress|color))*$/;
var testsOnce = /^(au (test|jest|karma)|nps test|jest|karma start --single-run)$/;
var isPlain = /^(au|nps|webpack|webpack-dev-server|jest|karma)( (run|build|test|start|server?))?( --(env[ .=]?\w*|watch|color|analyze|hot|hmr|mode[ =]\w+|progress))*$/;
function translateStep(app, step, name, ours) {
  if (!step.split(/\s*[;|&]+\s*/).some((part) => oldTool.test(part))) return step;
  const task = /^au ([\w-]+)/.exec(step)?.[1];
  const isOwnTask = ["js", "ts"].map((ending) => `aurelia_project/tasks/${task}.${ending}`).some((path) => app.has(path) && !app.removed.has(path));
  if (isOwnTask || ours.test === "jest" && /^jest\b/.test(step) && !(name in ours)) return step;
  const call = (script, command) => script in ours && ![`pre${script}`, `post${script}`].includes(name) ? command : void 0;
  if (buildsForProduction.test(step)) return call("build", "npm run build");
  return testsOnce.test(step) ? call("test", "npm test") : void 0;
}
function moveScripts(app, theirs, generated) {
  const ours = Object.fromEntries(
    Object.entries(generated).filter(([name]) => !(/^(pre|check$)/.test(name) && name in theirs))
  );
  const scripts = { ...ours, lint: "oxlint" };
  for (const [name, command] of Object.entries(theirs)) {
    const place = app.placeInJson("package.json", ["scripts", name]);
    const steps = String(command).split(/\s*&&\s*/);
    const moved = steps.map((step) => translateStep(app, step, name, ours));
    const isOldAlone = steps.every(
      (step, index) => oldTool.test(step) && moved[index] !== step && !/[;|&]/.test(step) || name in ours && /^(rimraf|rm -rf|del) /.test(step)
    );
    const [, hooked = ""] = /^(?:pre|post)(.+)/.exec(name) ?? [];
    if (isOldAlone && !hooked) {
      if (!(name in ours) || !isPlain.test(command))
        app.leave(
          place,
          `the script ${name} (${command}) ran the old build. ${name in ours ? "Ours has its name now" : "It is gone"}; after the install, node_modules/aurelia-kit/docs/working.md lists ours.`
        );
      continue;
    }
    const isWhole = !moved.includes(void 0);
    const text = isWhole && moved.join() !== steps.join() ? moved.join(" && ") : command;
    const wouldBlock = !isWhole && (hooked in ours || hooked === "install" || name === "prepare");
    const newName = name in ours && name !== "lint" || wouldBlock ? `${name}:old` : name;
    scripts[newName] = text;
    if (!isWhole)
      app.leave(
        place,
        `the script ${name} is left as it was${newName === name ? "" : `, under the name ${newName}`}. Rewrite its step "${steps[moved.indexOf(void 0)]}", which is for the old build.`
      );
    else if (newName !== name)
      app.leave(place, `your script ${name} is now ${newName}, since ours has that name.`);
    else if (text !== command) app.leave(place, `the script ${name} now runs: ${text}. Check it.`);
  }
  for (const { place, match } of app.search(
    app.matching(/^package-scripts\.js$/),
    /^ {4}['"]?(?!default|test|e2e|build|webpack|serve|lint)([\w:-]+)['"]?:/gm
  ))
    app.leave(place, `the nps script ${match[1]} is gone. Add it to package.json if you need it.`);
  scripts.check ??= generated.check;
  return scripts;
}

// src/migrate/write/packages.ts
var oldBuild = new RegExp(
  [
    "^(@babel/|babel-|@easy-webpack/|gulp($|-)|vinyl|karma($|-)|webpack($|-)|jest($|-(cli|jasmine2|matchers|transform-stub|environment-.*)$)|ts-jest$|@jest/|jasmine-core$|istanbul|isparta|protractor|nps($|-))",
    "-(loader|extract-plugin)$|webpack",
    "^aurelia-(cli|tools|webpack-plugin|protractor-plugin|bundler|loader-(nodejs|webpack)|pal-nodejs|bootstrapper-webpack|hot-module-reload)$",
    "^(requirejs|requirejs-text|text|alameda|systemjs|systemjs-plugin-text|promise-polyfill|regenerator-runtime|whatwg-fetch|tslib|typings)$",
    "^(node-sass|sass|less|stylus|autoprefixer|cssnano|postcss|postcss-(url|cssnext)|html-minifier|uglify-js|terser|typescript|ts-node)$",
    "^(browser-sync|connect|connect-(history-api-fallback|injector)|debounce|del|event-stream|merge2|minimatch|ope?n|serve-static|server-destroy|socket\\.io|through2|tree-kill|wait-on|http-server|cross-env|rimraf|run-sequence)$",
    "^@types/(webpack.*|tapable|gulp.*|jest|jasmine|karma)$"
  ].join("|")
);
var linter = /eslint|tslint|^globals$/;
function moveManifest(app, ours, ownFiles) {
  const theirs = app.json("package.json");
  const scripts = moveScripts(app, theirs.scripts ?? {}, ours.scripts);
  const commands = Object.values(scripts).filter((command) => !Object.values(ours.scripts).includes(command)).join(" ");
  const inSources = packagesNamedIn(app, app.sources);
  const { settings } = app;
  const inSettings = [
    ...Object.values(settings.globals).flat(),
    ...settings.prepend,
    ...settings.preload,
    ...Object.keys(settings.copy),
    ...Object.values(app.aliases).flat()
  ];
  const postcssConfig = app.matching(/^postcss\.config\./).map((path) => app.text(path)).join();
  const used = /* @__PURE__ */ new Set([
    ...inSources.keys(),
    ...packagesNamedIn(app, ownFiles).keys(),
    ...inSettings.map((id) => packageOf(String(id)))
  ]);
  const isUsed = (name) => used.has(name) || commands.split(/[\s&|;]+/).includes(name) || new RegExp(`['"\\s]${name}['":]`).test(postcssConfig);
  const keepsLinter = /\b[et]slint\b/.test(commands);
  if (!keepsLinter)
    app.remove(/^(\.eslintrc(\.\w+)?|\.eslintignore|eslint\.config\.m?js|tslint\.json)$/);
  const generated = declaredPackages(ours);
  const dropped2 = [];
  const kept = (section) => Object.fromEntries(
    Object.entries(theirs[section] ?? {}).flatMap(([name, range]) => {
      const isOld = linter.test(name) ? !keepsLinter || /^(gulp|babel)-|-loader$/.test(name) : oldBuild.test(name) && !isUsed(name);
      if (name in generated || isOld || /^aurelia-.*(webpack|nodejs)$/.test(name)) {
        dropped2.push(name);
        return [];
      }
      if (/^(git|https?:|github:|[\w.-]+\/)/.test(range))
        app.leave(
          app.placeInJson("package.json", [section, name]),
          `${name} comes from ${range}, not from the registry. If that is gone, name a published version.`
        );
      return [[name, rangeFor(app, name, range)]];
    })
  );
  const [dependencies, devDependencies] = [kept("dependencies"), kept("devDependencies")];
  const needs = { ...app.needs };
  for (const name of used) {
    if (name in dependencies || name in devDependencies || name in generated || isBuiltin2(name))
      continue;
    const isLocal = app.paths.some((path) => path.startsWith(`src/${name}`)) || app.hasFolder(name) || app.has(name) || Object.keys(app.aliases).some((alias) => packageOf(alias) === name);
    const version2 = corePackages.includes(name) ? testedVersion(name) : !isLocal && !dropped2.includes(name) && lockedVersion(app, name);
    if (version2) needs[name] ??= `^${version2}`;
  }
  const manifest = { ...theirs };
  for (const [key, value] of Object.entries(ours))
    if (!(key in theirs) || key === "engines") manifest[key] = value;
  if (ours.main || String(theirs.main).endsWith("bundle.js")) manifest.main = ours.main;
  manifest.scripts = scripts;
  manifest.dependencies = sorted({ ...needs, ...dependencies, ...ours.dependencies });
  manifest.devDependencies = sorted({ ...devDependencies, ...ours.devDependencies });
  for (const name of Object.keys(manifest.dependencies)) delete manifest.devDependencies[name];
  const floors = peerFloors();
  if (app.features.includes("typescript"))
    manifest.devDependencies.typescript = `^${floors.get("typescript")}`;
  raisePeers(app, manifest, floors);
  manifest.overrides = overridesFor(manifest, theirs.overrides);
  if (manifest.babel)
    app.leave(
      app.placeInJson("package.json", ["babel"]),
      "this Babel configuration was not carried over. Add what the app needs of it to babel.config.json."
    );
  for (const key of ["jest", "babel", "aurelia", "jspm"]) delete manifest[key];
  const gone = dropped2.filter((name) => !(name in generated));
  app.carried.push(
    `${Object.keys({ ...dependencies, ...devDependencies }).length} packages of the app's own stay, and ${gone.length} of the old build are gone.`
  );
  if (gone.some((name) => name.includes("protractor")))
    app.leave(
      app.placeInJson("package.json", ["devDependencies", "protractor"]),
      "Protractor has ended, so the end-to-end tests do not run. Add the playwright feature, and port them."
    );
  return manifest;
}
function raisePeers(app, manifest, floors) {
  for (const section of ["dependencies", "devDependencies"]) {
    for (const [name, range] of Object.entries(manifest[section])) {
      const raised = raisedRange(range, floors.get(name));
      if (!raised) continue;
      manifest[section][name] = raised;
      app.leave(
        app.placeInJson("package.json", [section, name]),
        `the move raised ${describeRaise(name, range, raised)}. Check what of yours uses it.`
      );
    }
  }
}
var sorted = (table) => Object.fromEntries(Object.entries(table).sort(([a], [b]) => a.localeCompare(b, "en")));
function rangeFor(app, name, range) {
  if (corePackages.includes(name) || name === "aurelia-testing" || name === "@types/node")
    return `^${testedVersion(name)}`;
  if (name.startsWith("aurelia-") && /^\d+\.\d+\.\d+$/.test(range)) return `^${range}`;
  const locked = /^(\*|latest|next|x|>.*|)$/.test(range) && lockedVersion(app, name);
  return locked ? `^${locked}` : range;
}
function lockedVersion(app, name) {
  const quoted = name.replace(/[^\w@/-]/g, "\\$&");
  const inNpm = new RegExp(
    `^(?: {4}|\\t\\t)"(?:node_modules/)?${quoted}": \\{\\s*"version": "(\\d[^"]*)"`,
    "m"
  );
  const inYarn = new RegExp(`^"?${quoted}@.*\\s+version:? "?(\\d[^"\\s]*)`, "m");
  return (inNpm.exec(app.text("package-lock.json")) ?? inYarn.exec(app.text("yarn.lock")))?.[1];
}
function overridesFor(manifest, theirs = {}) {
  const declared = declaredPackages(manifest);
  const isPlugin = (name) => /aurelia|^au-/.test(name) && !corePackages.includes(name) && !/^aurelia-(kit|cli|testing|animator-css|(fetch|http)-client)$/.test(name);
  const own = Object.entries(theirs).filter(
    ([name]) => !/^(chokidar|glob-stream|glob-parent|micromatch)$/.test(name) && !corePackages.includes(name)
  );
  const shared = Object.keys(declared).some(isPlugin) ? corePackages.map((name) => [name, declared[name] ?? `^${testedVersion(name)}`]) : [];
  const ofVite = Object.entries(declared).filter(
    ([name]) => "vite" in declared && /^(esbuild|jiti|terser|tsx|yaml)$/.test(name)
  );
  const vite = ofVite.length > 0 ? [["vite", Object.fromEntries(ofVite)]] : [];
  const all = [...own, ...shared, ...vite];
  return all.length > 0 ? Object.fromEntries(all) : void 0;
}

// src/migrate/write/settings-file.ts
var quote = (text) => `'${JSON.stringify(text).slice(1, -1).replace(/\\.|'/g, (sign) => sign === '\\"' ? '"' : sign === "'" ? "\\'" : sign)}'`;
function formatValue(value, indent = "") {
  if (value instanceof Code) return value.text;
  if (value instanceof Variable) return value.code;
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const items = Array.isArray(value) ? value.map((item) => formatValue(item, inner)) : Object.entries(value).filter(([, item]) => item !== void 0).map(
    ([key, item]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)}: ${formatValue(item, inner)}`
  );
  const [open, close] = Array.isArray(value) ? ["[", "]"] : ["{ ", " }"];
  const line = open + items.join(", ") + close;
  return line.length + indent.length < 80 && !line.includes("\n") ? line : `${open.trim()}
${items.map((item) => `${inner}${item},
`).join("")}${indent}${close.trim()}`;
}
var comments = {
  typeErrors: "Remove this once the build prints no type errors, so that new ones count.",
  unresolved: "Remove this once the build prints no warnings, so that a dead link or import counts."
};
function chosenSettings(settings) {
  return Object.entries(settings).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...new Set(value)] : value
  ]).filter(([, value]) => value !== void 0 && Object.keys(Object(value)).length > 0);
}
function formatSettings(settings) {
  const body = chosenSettings(settings).map(
    ([key, value]) => `${comments[key] ? `  // ${comments[key]}
` : ""}  ${key}: ${formatValue(value, "  ")},
`
  ).join("");
  const object = /environment( ===|\})/.test(body) ? `({ environment }) => ({
${body}})` : `{
${body}}`;
  return `import { defineConfig } from 'aurelia-kit';

export default defineConfig(${object});
`;
}

// src/migrate/read/evaluate.ts
import { posix as posix3 } from "node:path";

// node_modules/acorn/dist/acorn.mjs
var astralIdentifierCodes = [509, 0, 227, 0, 150, 4, 294, 9, 1368, 2, 2, 1, 6, 3, 41, 2, 5, 0, 166, 1, 574, 3, 9, 9, 7, 9, 32, 4, 318, 1, 31, 4, 33, 15, 71, 10, 50, 3, 123, 2, 54, 14, 32, 10, 3, 1, 11, 3, 46, 10, 8, 0, 46, 9, 7, 2, 37, 13, 2, 9, 6, 1, 45, 0, 13, 2, 49, 13, 9, 3, 2, 11, 83, 11, 7, 0, 3, 0, 158, 11, 6, 9, 7, 3, 56, 1, 2, 6, 3, 1, 3, 2, 10, 0, 11, 1, 3, 6, 4, 4, 68, 8, 2, 0, 3, 0, 2, 3, 2, 4, 2, 0, 15, 1, 83, 17, 10, 9, 5, 0, 82, 19, 13, 9, 214, 6, 3, 8, 28, 1, 83, 16, 16, 9, 82, 12, 9, 9, 7, 19, 58, 14, 5, 9, 243, 14, 166, 9, 71, 5, 2, 1, 3, 3, 2, 0, 2, 1, 13, 9, 120, 6, 3, 6, 4, 0, 29, 9, 41, 6, 2, 3, 9, 0, 10, 10, 47, 15, 199, 7, 137, 9, 54, 7, 2, 7, 17, 9, 57, 21, 2, 13, 123, 5, 4, 0, 2, 1, 2, 6, 2, 0, 9, 9, 49, 4, 2, 1, 2, 4, 9, 9, 55, 9, 7, 0, 259, 3, 10, 1, 2, 0, 49, 6, 4, 4, 14, 10, 5350, 0, 7, 14, 11465, 27, 2343, 9, 87, 9, 39, 4, 60, 6, 26, 9, 535, 9, 470, 0, 2, 54, 8, 3, 82, 0, 12, 1, 19628, 1, 4178, 9, 519, 45, 3, 22, 481, 1, 61, 4, 4, 5, 9, 7, 3, 6, 31, 3, 149, 2, 12, 2, 9, 1, 3, 0, 33, 1, 1357, 49, 513, 54, 5, 49, 9, 0, 15, 0, 23, 4, 2, 14, 1361, 6, 2, 16, 3, 6, 2, 1, 2, 4, 101, 0, 161, 6, 10, 9, 357, 0, 62, 13, 499, 13, 245, 1, 2, 9, 233, 0, 3, 0, 8, 1, 6, 0, 475, 6, 110, 6, 6, 9, 4759, 9, 787719, 239];
var astralIdentifierStartCodes = [0, 11, 2, 25, 2, 18, 2, 1, 2, 14, 3, 13, 35, 122, 70, 52, 268, 28, 4, 48, 48, 31, 14, 29, 6, 37, 11, 29, 3, 35, 5, 7, 2, 4, 43, 157, 19, 35, 5, 35, 5, 39, 9, 51, 13, 10, 2, 14, 2, 6, 2, 1, 2, 10, 2, 14, 2, 6, 2, 1, 4, 51, 13, 310, 10, 21, 11, 7, 25, 5, 2, 41, 2, 13, 65, 5, 3, 0, 2, 43, 2, 1, 4, 0, 3, 22, 11, 22, 10, 30, 66, 18, 2, 1, 11, 21, 11, 25, 7, 25, 39, 55, 7, 1, 65, 0, 16, 3, 2, 2, 2, 28, 43, 28, 4, 28, 36, 7, 2, 27, 28, 53, 11, 21, 11, 18, 14, 17, 111, 72, 56, 50, 14, 50, 14, 35, 39, 27, 10, 22, 251, 41, 7, 1, 17, 5, 18, 21, 18, 28, 11, 0, 9, 21, 43, 17, 47, 20, 28, 22, 13, 52, 58, 1, 3, 0, 14, 44, 33, 24, 27, 35, 30, 0, 3, 0, 9, 34, 4, 0, 13, 47, 15, 3, 22, 0, 2, 0, 36, 17, 2, 24, 20, 1, 64, 6, 2, 0, 2, 3, 2, 14, 2, 9, 8, 46, 39, 7, 3, 1, 3, 21, 2, 6, 2, 1, 2, 4, 4, 0, 19, 0, 13, 4, 31, 9, 2, 0, 3, 0, 2, 37, 2, 0, 26, 0, 2, 0, 45, 52, 19, 3, 21, 2, 31, 47, 21, 1, 2, 0, 185, 46, 42, 3, 37, 47, 21, 0, 60, 42, 14, 0, 72, 26, 38, 6, 186, 43, 117, 63, 32, 7, 3, 0, 3, 7, 2, 1, 2, 23, 16, 0, 2, 0, 95, 7, 3, 38, 17, 0, 2, 0, 29, 0, 11, 39, 8, 0, 22, 0, 12, 45, 20, 0, 19, 72, 18, 0, 182, 32, 32, 8, 2, 36, 18, 0, 50, 29, 113, 6, 2, 1, 2, 37, 22, 0, 26, 5, 2, 1, 2, 31, 15, 0, 24, 43, 22, 0, 239, 18, 16, 0, 2, 12, 2, 33, 125, 0, 80, 921, 103, 111, 6, 206, 13, 310, 2314, 96, 16, 1071, 18, 5, 26, 3994, 6, 582, 6842, 29, 1763, 568, 8, 30, 18, 78, 18, 29, 19, 47, 17, 3, 32, 20, 6, 18, 433, 44, 212, 63, 33, 24, 3, 24, 45, 74, 6, 0, 67, 12, 65, 1, 2, 0, 15, 4, 10, 7386, 37, 33, 96, 114, 14, 913, 15, 50, 7710, 3, 2, 6, 2, 1, 2, 296, 10, 0, 30, 2, 3, 0, 15, 4, 8, 395, 2309, 106, 6, 12, 4, 8, 8, 9, 5991, 84, 2, 70, 2, 1, 3, 0, 3, 1, 3, 3, 2, 11, 2, 0, 2, 6, 2, 64, 2, 3, 3, 7, 2, 6, 2, 27, 2, 3, 2, 4, 2, 0, 4, 6, 2, 340, 2, 24, 2, 24, 2, 30, 2, 24, 2, 30, 2, 24, 2, 30, 2, 24, 2, 30, 2, 24, 2, 7, 1845, 129, 15, 6, 55, 50, 49, 61, 147, 44, 11, 6, 17, 0, 322, 29, 19, 43, 485, 27, 229, 29, 3, 0, 208, 30, 2, 2, 2, 1, 2, 6, 3, 4, 10, 1, 225, 6, 2, 3, 2, 1, 2, 14, 2, 196, 60, 67, 8, 0, 1205, 3, 2, 26, 2, 1, 2, 0, 3, 0, 2, 9, 2, 3, 2, 0, 2, 0, 7, 0, 5, 0, 2, 0, 2, 0, 2, 2, 2, 1, 2, 0, 3, 0, 2, 0, 2, 0, 2, 0, 2, 0, 2, 1, 2, 0, 3, 3, 2, 6, 2, 3, 2, 3, 2, 0, 2, 9, 2, 16, 6, 2, 2, 4, 2, 16, 4421, 42719, 33, 4382, 2, 5773, 3, 7472, 16, 621, 2467, 541, 1507, 4938, 6, 8489, 39815, 11327];
var nonASCIIidentifierChars = "\u200C\u200D\xB7\u0300-\u036F\u0387\u0483-\u0487\u0591-\u05BD\u05BF\u05C1\u05C2\u05C4\u05C5\u05C7-\u05C9\u0610-\u061A\u064B-\u0669\u0670\u06D6-\u06DC\u06DF-\u06E4\u06E7\u06E8\u06EA-\u06ED\u06F0-\u06F9\u0711\u0730-\u074A\u07A6-\u07B0\u07C0-\u07C9\u07EB-\u07F3\u07FD\u0816-\u0819\u081B-\u0823\u0825-\u0827\u0829-\u082D\u0859-\u085B\u0897-\u089F\u08CA-\u08E1\u08E3-\u0903\u093A-\u093C\u093E-\u094F\u0951-\u0957\u0962\u0963\u0966-\u096F\u0981-\u0983\u09BC\u09BE-\u09C4\u09C7\u09C8\u09CB-\u09CD\u09D7\u09E2\u09E3\u09E6-\u09EF\u09FE\u0A01-\u0A03\u0A3C\u0A3E-\u0A42\u0A47\u0A48\u0A4B-\u0A4D\u0A51\u0A66-\u0A71\u0A75\u0A81-\u0A83\u0ABC\u0ABE-\u0AC5\u0AC7-\u0AC9\u0ACB-\u0ACD\u0AE2\u0AE3\u0AE6-\u0AEF\u0AFA-\u0AFF\u0B01-\u0B03\u0B3C\u0B3E-\u0B44\u0B47\u0B48\u0B4B-\u0B4D\u0B53-\u0B57\u0B62\u0B63\u0B66-\u0B6F\u0B82\u0BBE-\u0BC2\u0BC6-\u0BC8\u0BCA-\u0BCD\u0BD7\u0BE6-\u0BEF\u0C00-\u0C04\u0C3C\u0C3E-\u0C44\u0C46-\u0C48\u0C4A-\u0C4D\u0C55\u0C56\u0C62\u0C63\u0C66-\u0C6F\u0C81-\u0C83\u0CBC\u0CBE-\u0CC4\u0CC6-\u0CC8\u0CCA-\u0CCD\u0CD5\u0CD6\u0CE2\u0CE3\u0CE6-\u0CEF\u0CF3\u0D00-\u0D03\u0D3B\u0D3C\u0D3E-\u0D44\u0D46-\u0D48\u0D4A-\u0D4D\u0D57\u0D62\u0D63\u0D66-\u0D6F\u0D81-\u0D83\u0DCA\u0DCF-\u0DD4\u0DD6\u0DD8-\u0DDF\u0DE6-\u0DEF\u0DF2\u0DF3\u0E31\u0E34-\u0E3A\u0E47-\u0E4E\u0E50-\u0E59\u0EB1\u0EB4-\u0EBC\u0EC8-\u0ECE\u0ED0-\u0ED9\u0F18\u0F19\u0F20-\u0F29\u0F35\u0F37\u0F39\u0F3E\u0F3F\u0F71-\u0F84\u0F86\u0F87\u0F8D-\u0F97\u0F99-\u0FBC\u0FC6\u102B-\u103E\u1040-\u1049\u1056-\u1059\u105E-\u1060\u1062-\u1064\u1067-\u106D\u1071-\u1074\u1082-\u108D\u108F-\u109D\u135D-\u135F\u1369-\u1371\u1712-\u1715\u1732-\u1734\u1752\u1753\u1772\u1773\u17B4-\u17D3\u17DD\u17E0-\u17E9\u180B-\u180D\u180F-\u1819\u18A9\u1920-\u192B\u1930-\u193B\u1946-\u194F\u19D0-\u19DA\u1A17-\u1A1B\u1A55-\u1A5E\u1A60-\u1A7C\u1A7F-\u1A89\u1A90-\u1A99\u1AB0-\u1ABD\u1ABF-\u1AF0\u1B00-\u1B04\u1B34-\u1B44\u1B50-\u1B59\u1B6B-\u1B73\u1B80-\u1B82\u1BA1-\u1BAD\u1BB0-\u1BB9\u1BE6-\u1BF3\u1C24-\u1C37\u1C40-\u1C49\u1C50-\u1C59\u1CD0-\u1CD2\u1CD4-\u1CE8\u1CED\u1CF4\u1CF7-\u1CF9\u1DC0-\u1DFF\u200C\u200D\u203F\u2040\u2054\u20D0-\u20DC\u20E1\u20E5-\u20F0\u2CEF-\u2CF1\u2D7F\u2DE0-\u2DFF\u302A-\u302F\u3099\u309A\u30FB\uA620-\uA629\uA66F\uA674-\uA67D\uA69E\uA69F\uA6F0\uA6F1\uA802\uA806\uA80B\uA823-\uA827\uA82C\uA880\uA881\uA8B4-\uA8C5\uA8D0-\uA8D9\uA8E0-\uA8F1\uA8FF-\uA909\uA926-\uA92D\uA947-\uA953\uA980-\uA983\uA9B3-\uA9C0\uA9D0-\uA9D9\uA9E5\uA9F0-\uA9F9\uAA29-\uAA36\uAA43\uAA4C\uAA4D\uAA50-\uAA59\uAA7B-\uAA7D\uAAB0\uAAB2-\uAAB4\uAAB7\uAAB8\uAABE\uAABF\uAAC1\uAAEB-\uAAEF\uAAF5\uAAF6\uABE3-\uABEA\uABEC\uABED\uABF0-\uABF9\uFB1E\uFE00-\uFE0F\uFE20-\uFE2F\uFE33\uFE34\uFE4D-\uFE4F\uFF10-\uFF19\uFF3F\uFF65";
var nonASCIIidentifierStartChars = "\xAA\xB5\xBA\xC0-\xD6\xD8-\xF6\xF8-\u02C1\u02C6-\u02D1\u02E0-\u02E4\u02EC\u02EE\u0370-\u0374\u0376\u0377\u037A-\u037D\u037F\u0386\u0388-\u038A\u038C\u038E-\u03A1\u03A3-\u03F5\u03F7-\u0481\u048A-\u052F\u0531-\u0556\u0558\u0559\u0560-\u0588\u058B\u058C\u05D0-\u05EA\u05EF-\u05F2\u0620-\u064A\u066E\u066F\u0671-\u06D3\u06D5\u06E5\u06E6\u06EE\u06EF\u06FA-\u06FC\u06FF\u0710\u0712-\u072F\u074D-\u07A5\u07B1\u07CA-\u07EA\u07F4\u07F5\u07FA\u0800-\u0815\u081A\u0824\u0828\u0840-\u0858\u0860-\u086A\u0870-\u0887\u0889-\u088F\u08A0-\u08C9\u0904-\u0939\u093D\u0950\u0958-\u0961\u0971-\u0980\u0985-\u098C\u098F\u0990\u0993-\u09A8\u09AA-\u09B0\u09B2\u09B6-\u09B9\u09BD\u09CE\u09DC\u09DD\u09DF-\u09E1\u09F0\u09F1\u09FC\u0A05-\u0A0A\u0A0F\u0A10\u0A13-\u0A28\u0A2A-\u0A30\u0A32\u0A33\u0A35\u0A36\u0A38\u0A39\u0A59-\u0A5C\u0A5E\u0A72-\u0A74\u0A85-\u0A8D\u0A8F-\u0A91\u0A93-\u0AA8\u0AAA-\u0AB0\u0AB2\u0AB3\u0AB5-\u0AB9\u0ABD\u0AD0\u0AE0\u0AE1\u0AF9\u0B05-\u0B0C\u0B0F\u0B10\u0B13-\u0B28\u0B2A-\u0B30\u0B32\u0B33\u0B35-\u0B39\u0B3D\u0B5C\u0B5D\u0B5F-\u0B61\u0B71\u0B83\u0B85-\u0B8A\u0B8E-\u0B90\u0B92-\u0B95\u0B99\u0B9A\u0B9C\u0B9E\u0B9F\u0BA3\u0BA4\u0BA8-\u0BAA\u0BAE-\u0BB9\u0BD0\u0C05-\u0C0C\u0C0E-\u0C10\u0C12-\u0C28\u0C2A-\u0C39\u0C3D\u0C58-\u0C5A\u0C5C\u0C5D\u0C60\u0C61\u0C80\u0C85-\u0C8C\u0C8E-\u0C90\u0C92-\u0CA8\u0CAA-\u0CB3\u0CB5-\u0CB9\u0CBD\u0CDC-\u0CDE\u0CE0\u0CE1\u0CF1\u0CF2\u0D04-\u0D0C\u0D0E-\u0D10\u0D12-\u0D3A\u0D3D\u0D4E\u0D54-\u0D56\u0D5F-\u0D61\u0D7A-\u0D7F\u0D85-\u0D96\u0D9A-\u0DB1\u0DB3-\u0DBB\u0DBD\u0DC0-\u0DC6\u0E01-\u0E30\u0E32\u0E33\u0E40-\u0E46\u0E81\u0E82\u0E84\u0E86-\u0E8A\u0E8C-\u0EA3\u0EA5\u0EA7-\u0EB0\u0EB2\u0EB3\u0EBD\u0EC0-\u0EC4\u0EC6\u0EDC-\u0EDF\u0F00\u0F40-\u0F47\u0F49-\u0F6C\u0F88-\u0F8C\u1000-\u102A\u103F\u1050-\u1055\u105A-\u105D\u1061\u1065\u1066\u106E-\u1070\u1075-\u1081\u108E\u10A0-\u10C5\u10C7\u10CD\u10D0-\u10FA\u10FC-\u1248\u124A-\u124D\u1250-\u1256\u1258\u125A-\u125D\u1260-\u1288\u128A-\u128D\u1290-\u12B0\u12B2-\u12B5\u12B8-\u12BE\u12C0\u12C2-\u12C5\u12C8-\u12D6\u12D8-\u1310\u1312-\u1315\u1318-\u135A\u1380-\u138F\u13A0-\u13F5\u13F8-\u13FD\u1401-\u166C\u166F-\u167F\u1681-\u169A\u16A0-\u16EA\u16EE-\u16F8\u1700-\u1711\u171F-\u1731\u1740-\u1751\u1760-\u176C\u176E-\u1770\u1780-\u17B3\u17D7\u17DC\u1820-\u1878\u1880-\u18A8\u18AA\u18B0-\u18F5\u1900-\u191E\u1950-\u196D\u1970-\u1974\u1980-\u19AB\u19B0-\u19C9\u1A00-\u1A16\u1A20-\u1A54\u1AA7\u1B05-\u1B33\u1B45-\u1B4C\u1B83-\u1BA0\u1BAE\u1BAF\u1BBA-\u1BE5\u1C00-\u1C23\u1C4D-\u1C4F\u1C5A-\u1C7D\u1C80-\u1C8A\u1C90-\u1CBA\u1CBD-\u1CBF\u1CE9-\u1CEC\u1CEE-\u1CF3\u1CF5\u1CF6\u1CFA\u1D00-\u1DBF\u1E00-\u1F15\u1F18-\u1F1D\u1F20-\u1F45\u1F48-\u1F4D\u1F50-\u1F57\u1F59\u1F5B\u1F5D\u1F5F-\u1F7D\u1F80-\u1FB4\u1FB6-\u1FBC\u1FBE\u1FC2-\u1FC4\u1FC6-\u1FCC\u1FD0-\u1FD3\u1FD6-\u1FDB\u1FE0-\u1FEC\u1FF2-\u1FF4\u1FF6-\u1FFC\u2071\u207F\u208F-\u209F\u2102\u2107\u210A-\u2113\u2115\u2118-\u211D\u2124\u2126\u2128\u212A-\u2139\u213C-\u213F\u2145-\u2149\u214E\u2160-\u2188\u2C00-\u2CE4\u2CEB-\u2CEE\u2CF2\u2CF3\u2D00-\u2D25\u2D27\u2D2D\u2D30-\u2D67\u2D6F\u2D80-\u2D96\u2DA0-\u2DA6\u2DA8-\u2DAE\u2DB0-\u2DB6\u2DB8-\u2DBE\u2DC0-\u2DC6\u2DC8-\u2DCE\u2DD0-\u2DD6\u2DD8-\u2DDE\u3005-\u3007\u3021-\u3029\u3031-\u3035\u3038-\u303C\u3041-\u3096\u309B-\u309F\u30A1-\u30FA\u30FC-\u30FF\u3105-\u312F\u3131-\u318E\u31A0-\u31BF\u31F0-\u31FF\u3400-\u4DBF\u4E00-\uA48C\uA4D0-\uA4FD\uA500-\uA60C\uA610-\uA61F\uA62A\uA62B\uA640-\uA66E\uA67F-\uA69D\uA6A0-\uA6EF\uA717-\uA71F\uA722-\uA788\uA78B-\uA7DD\uA7E2\uA7F1-\uA801\uA803-\uA805\uA807-\uA80A\uA80C-\uA822\uA840-\uA873\uA882-\uA8B3\uA8F2-\uA8F7\uA8FB\uA8FD\uA8FE\uA90A-\uA925\uA930-\uA946\uA960-\uA97C\uA984-\uA9B2\uA9CF\uA9E0-\uA9E4\uA9E6-\uA9EF\uA9FA-\uA9FE\uAA00-\uAA28\uAA40-\uAA42\uAA44-\uAA4B\uAA60-\uAA76\uAA7A\uAA7E-\uAAAF\uAAB1\uAAB5\uAAB6\uAAB9-\uAABD\uAAC0\uAAC2\uAADB-\uAADD\uAAE0-\uAAEA\uAAF2-\uAAF4\uAB01-\uAB06\uAB09-\uAB0E\uAB11-\uAB16\uAB20-\uAB26\uAB28-\uAB2E\uAB30-\uAB5A\uAB5C-\uAB69\uAB6C\uAB6D\uAB70-\uABE2\uAC00-\uD7A3\uD7B0-\uD7C6\uD7CB-\uD7FB\uF900-\uFA6D\uFA70-\uFAD9\uFB00-\uFB06\uFB13-\uFB17\uFB1D\uFB1F-\uFB28\uFB2A-\uFB36\uFB38-\uFB3C\uFB3E\uFB40\uFB41\uFB43\uFB44\uFB46-\uFBB1\uFBD3-\uFD3D\uFD50-\uFD8F\uFD92-\uFDC7\uFDF0-\uFDFB\uFE70-\uFE74\uFE76-\uFEFC\uFF21-\uFF3A\uFF41-\uFF5A\uFF66-\uFFBE\uFFC2-\uFFC7\uFFCA-\uFFCF\uFFD2-\uFFD7\uFFDA-\uFFDC";
var reservedWords = {
  3: "abstract boolean byte char class double enum export extends final float goto implements import int interface long native package private protected public short static super synchronized throws transient volatile",
  5: "class enum extends super const export import",
  6: "enum",
  strict: "implements interface let package private protected public static yield",
  strictBind: "eval arguments"
};
var ecma5AndLessKeywords = "break case catch continue debugger default do else finally for function if return switch throw try var while with null true false instanceof typeof void delete new in this";
var keywords$1 = {
  5: ecma5AndLessKeywords,
  "5module": ecma5AndLessKeywords + " export import",
  6: ecma5AndLessKeywords + " const class extends export import super"
};
var keywordRelationalOperator = /^in(stanceof)?$/;
var nonASCIIidentifierStart = new RegExp("[" + nonASCIIidentifierStartChars + "]");
var nonASCIIidentifier = new RegExp("[" + nonASCIIidentifierStartChars + nonASCIIidentifierChars + "]");
function isInAstralSet(code, set) {
  var pos = 65536;
  for (var i2 = 0; i2 < set.length; i2 += 2) {
    pos += set[i2];
    if (pos > code) {
      return false;
    }
    pos += set[i2 + 1];
    if (pos >= code) {
      return true;
    }
  }
  return false;
}
function isIdentifierStart(code, astral) {
  if (code < 65) {
    return code === 36;
  }
  if (code < 91) {
    return true;
  }
  if (code < 97) {
    return code === 95;
  }
  if (code < 123) {
    return true;
  }
  if (code <= 65535) {
    return code >= 170 && nonASCIIidentifierStart.test(String.fromCharCode(code));
  }
  if (astral === false) {
    return false;
  }
  return isInAstralSet(code, astralIdentifierStartCodes);
}
function isIdentifierChar(code, astral) {
  if (code < 48) {
    return code === 36;
  }
  if (code < 58) {
    return true;
  }
  if (code < 65) {
    return false;
  }
  if (code < 91) {
    return true;
  }
  if (code < 97) {
    return code === 95;
  }
  if (code < 123) {
    return true;
  }
  if (code <= 65535) {
    return code >= 170 && nonASCIIidentifier.test(String.fromCharCode(code));
  }
  if (astral === false) {
    return false;
  }
  return isInAstralSet(code, astralIdentifierStartCodes) || isInAstralSet(code, astralIdentifierCodes);
}
var TokenType = function TokenType2(label, conf) {
  if (conf === void 0) conf = {};
  this.label = label;
  this.keyword = conf.keyword;
  this.beforeExpr = !!conf.beforeExpr;
  this.startsExpr = !!conf.startsExpr;
  this.isLoop = !!conf.isLoop;
  this.isAssign = !!conf.isAssign;
  this.prefix = !!conf.prefix;
  this.postfix = !!conf.postfix;
  this.binop = conf.binop || null;
  this.updateContext = null;
};
function binop(name, prec) {
  return new TokenType(name, { beforeExpr: true, binop: prec });
}
var beforeExpr = { beforeExpr: true };
var startsExpr = { startsExpr: true };
var keywords = {};
function kw(name, options2) {
  if (options2 === void 0) options2 = {};
  options2.keyword = name;
  return keywords[name] = new TokenType(name, options2);
}
var types$1 = {
  num: new TokenType("num", startsExpr),
  regexp: new TokenType("regexp", startsExpr),
  string: new TokenType("string", startsExpr),
  name: new TokenType("name", startsExpr),
  privateId: new TokenType("privateId", startsExpr),
  eof: new TokenType("eof"),
  // Punctuation token types.
  bracketL: new TokenType("[", { beforeExpr: true, startsExpr: true }),
  bracketR: new TokenType("]"),
  braceL: new TokenType("{", { beforeExpr: true, startsExpr: true }),
  braceR: new TokenType("}"),
  parenL: new TokenType("(", { beforeExpr: true, startsExpr: true }),
  parenR: new TokenType(")"),
  comma: new TokenType(",", beforeExpr),
  semi: new TokenType(";", beforeExpr),
  colon: new TokenType(":", beforeExpr),
  dot: new TokenType("."),
  question: new TokenType("?", beforeExpr),
  questionDot: new TokenType("?."),
  arrow: new TokenType("=>", beforeExpr),
  template: new TokenType("template"),
  invalidTemplate: new TokenType("invalidTemplate"),
  ellipsis: new TokenType("...", beforeExpr),
  backQuote: new TokenType("`", startsExpr),
  dollarBraceL: new TokenType("${", { beforeExpr: true, startsExpr: true }),
  // Operators. These carry several kinds of properties to help the
  // parser use them properly (the presence of these properties is
  // what categorizes them as operators).
  //
  // `binop`, when present, specifies that this operator is a binary
  // operator, and will refer to its precedence.
  //
  // `prefix` and `postfix` mark the operator as a prefix or postfix
  // unary operator.
  //
  // `isAssign` marks all of `=`, `+=`, `-=` etcetera, which act as
  // binary operators with a very low precedence, that should result
  // in AssignmentExpression nodes.
  eq: new TokenType("=", { beforeExpr: true, isAssign: true }),
  assign: new TokenType("_=", { beforeExpr: true, isAssign: true }),
  incDec: new TokenType("++/--", { prefix: true, postfix: true, startsExpr: true }),
  prefix: new TokenType("!/~", { beforeExpr: true, prefix: true, startsExpr: true }),
  logicalOR: binop("||", 1),
  logicalAND: binop("&&", 2),
  bitwiseOR: binop("|", 3),
  bitwiseXOR: binop("^", 4),
  bitwiseAND: binop("&", 5),
  equality: binop("==/!=/===/!==", 6),
  relational: binop("</>/<=/>=", 7),
  bitShift: binop("<</>>/>>>", 8),
  plusMin: new TokenType("+/-", { beforeExpr: true, binop: 9, prefix: true, startsExpr: true }),
  modulo: binop("%", 10),
  star: binop("*", 10),
  slash: binop("/", 10),
  starstar: new TokenType("**", { beforeExpr: true }),
  coalesce: binop("??", 1),
  // Keyword token types.
  _break: kw("break"),
  _case: kw("case", beforeExpr),
  _catch: kw("catch"),
  _continue: kw("continue"),
  _debugger: kw("debugger"),
  _default: kw("default", beforeExpr),
  _do: kw("do", { isLoop: true, beforeExpr: true }),
  _else: kw("else", beforeExpr),
  _finally: kw("finally"),
  _for: kw("for", { isLoop: true }),
  _function: kw("function", startsExpr),
  _if: kw("if"),
  _return: kw("return", beforeExpr),
  _switch: kw("switch"),
  _throw: kw("throw", beforeExpr),
  _try: kw("try"),
  _var: kw("var"),
  _const: kw("const"),
  _while: kw("while", { isLoop: true }),
  _with: kw("with"),
  _new: kw("new", { beforeExpr: true, startsExpr: true }),
  _this: kw("this", startsExpr),
  _super: kw("super", startsExpr),
  _class: kw("class", startsExpr),
  _extends: kw("extends", beforeExpr),
  _export: kw("export"),
  _import: kw("import", startsExpr),
  _null: kw("null", startsExpr),
  _true: kw("true", startsExpr),
  _false: kw("false", startsExpr),
  _in: kw("in", { beforeExpr: true, binop: 7 }),
  _instanceof: kw("instanceof", { beforeExpr: true, binop: 7 }),
  _typeof: kw("typeof", { beforeExpr: true, prefix: true, startsExpr: true }),
  _void: kw("void", { beforeExpr: true, prefix: true, startsExpr: true }),
  _delete: kw("delete", { beforeExpr: true, prefix: true, startsExpr: true })
};
var keywordMap = typeof Map === "function" ? new Map(Object.entries(keywords)) : null;
var getKeyword = keywordMap ? function(name) {
  return keywordMap.get(name);
} : function(name) {
  return keywords[name];
};
var lineBreak = /\r\n?|\n|\u2028|\u2029/;
var lineBreakG = new RegExp(lineBreak.source, "g");
function isNewLine(code) {
  return code === 10 || code === 13 || code === 8232 || code === 8233;
}
function nextLineBreak(code, from, end) {
  if (end === void 0) end = code.length;
  for (var i2 = from; i2 < end; i2++) {
    var next = code.charCodeAt(i2);
    if (isNewLine(next)) {
      return i2 < end - 1 && next === 13 && code.charCodeAt(i2 + 1) === 10 ? i2 + 2 : i2 + 1;
    }
  }
  return -1;
}
var nonASCIIwhitespace = /[\u1680\u2000-\u200a\u202f\u205f\u3000\ufeff]/;
var skipWhitespace = /(?:[\n\r\u2028\u2029]\s*(:?-->.*)?|\s|\/\/.*|<!--.*|\/\*[^]*?\*\/)*/g;
var skipWhitespaceModule = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/g;
function whitespaceRE(mod) {
  return mod ? skipWhitespaceModule : skipWhitespace;
}
var ref = Object.prototype;
var hasOwnProperty = ref.hasOwnProperty;
var toString = ref.toString;
var hasOwn = Object.hasOwn || (function(obj, propName) {
  return hasOwnProperty.call(obj, propName);
});
var isArray = Array.isArray || (function(obj) {
  return toString.call(obj) === "[object Array]";
});
var regexpCache = /* @__PURE__ */ Object.create(null);
function wordsRegexp(words) {
  return regexpCache[words] || (regexpCache[words] = new RegExp("^(?:" + words.replace(/ /g, "|") + ")$"));
}
function codePointToString(code) {
  if (code <= 65535) {
    return String.fromCharCode(code);
  }
  code -= 65536;
  return String.fromCharCode((code >> 10) + 55296, (code & 1023) + 56320);
}
var loneSurrogate = /(?:[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF])/;
var Position = function Position2(line, col) {
  this.line = line;
  this.column = col;
};
Position.prototype.offset = function offset(n) {
  return new Position(this.line, this.column + n);
};
var SourceLocation = function SourceLocation2(p, start, end) {
  this.start = start;
  this.end = end;
  if (p.sourceFile !== null) {
    this.source = p.sourceFile;
  }
};
function getLineInfo(input, offset2) {
  for (var line = 1, cur = 0; ; ) {
    var nextBreak = nextLineBreak(input, cur, offset2);
    if (nextBreak < 0) {
      return new Position(line, offset2 - cur);
    }
    ++line;
    cur = nextBreak;
  }
}
var defaultOptions = {
  // `ecmaVersion` indicates the ECMAScript version to parse. Must be
  // either 3, 5, 6 (or 2015), 7 (2016), 8 (2017), 9 (2018), 10
  // (2019), 11 (2020), 12 (2021), 13 (2022), 14 (2023), or `"latest"`
  // (the latest version the library supports). This influences
  // support for strict mode, the set of reserved words, and support
  // for new syntax features.
  ecmaVersion: null,
  // `sourceType` indicates the mode the code should be parsed in.
  // Can be either `"script"`, `"module"` or `"commonjs"`. This influences global
  // strict mode and parsing of `import` and `export` declarations.
  sourceType: "script",
  // When set to true, enable strict parsing mode even if `sourceType`
  // is `"script"`.
  strict: false,
  // `onInsertedSemicolon` can be a callback that will be called when
  // a semicolon is automatically inserted. It will be passed the
  // position of the inserted semicolon as an offset, and if
  // `locations` is enabled, it is given the location as a `{line,
  // column}` object as second argument.
  onInsertedSemicolon: null,
  // `onTrailingComma` is similar to `onInsertedSemicolon`, but for
  // trailing commas.
  onTrailingComma: null,
  // By default, reserved words are only enforced if ecmaVersion >= 5.
  // Set `allowReserved` to a boolean value to explicitly turn this on
  // an off. When this option has the value "never", reserved words
  // and keywords can also not be used as property names.
  allowReserved: null,
  // When enabled, a return at the top level is not considered an
  // error.
  allowReturnOutsideFunction: false,
  // When enabled, import/export statements are not constrained to
  // appearing at the top of the program, and an import.meta expression
  // in a script isn't considered an error.
  allowImportExportEverywhere: false,
  // By default, await identifiers are allowed to appear at the top-level scope only if ecmaVersion >= 2022.
  // When enabled, await identifiers are allowed to appear at the top-level scope,
  // but they are still not allowed in non-async functions.
  allowAwaitOutsideFunction: null,
  // When enabled, super identifiers are not constrained to
  // appearing in methods and do not raise an error when they appear elsewhere.
  allowSuperOutsideMethod: null,
  // When enabled, hashbang directive in the beginning of file is
  // allowed and treated as a line comment. Enabled by default when
  // `ecmaVersion` >= 2023.
  allowHashBang: false,
  // By default, the parser will verify that private properties are
  // only used in places where they are valid and have been declared.
  // Set this to false to turn such checks off.
  checkPrivateFields: true,
  // When `locations` is on, `loc` properties holding objects with
  // `start` and `end` properties in `{line, column}` form (with
  // line being 1-based and column 0-based) will be attached to the
  // nodes.
  locations: false,
  // Pass an optional `{line, column}` object to use for the start of
  // the parse. This is mostly useful when using `parseExpressionAt`
  // with `locations: true`, to prevent the parser from having to
  // determine the line position at the start position.
  startLocation: null,
  // A function can be passed as `onToken` option, which will
  // cause Acorn to call that function with object in the same
  // format as tokens returned from `tokenizer().getToken()`. Note
  // that you are not allowed to call the parser from the
  // callback—that will corrupt its internal state.
  onToken: null,
  // A function can be passed as `onComment` option, which will
  // cause Acorn to call that function with `(block, text, start,
  // end)` parameters whenever a comment is skipped. `block` is a
  // boolean indicating whether this is a block (`/* */`) comment,
  // `text` is the content of the comment, and `start` and `end` are
  // character offsets that denote the start and end of the comment.
  // When the `locations` option is on, two more parameters are
  // passed, the full `{line, column}` locations of the start and
  // end of the comments. Note that you are not allowed to call the
  // parser from the callback—that will corrupt its internal state.
  // When this option has an array as value, objects representing the
  // comments are pushed to it.
  onComment: null,
  // Nodes have their start and end characters offsets recorded in
  // `start` and `end` properties (directly on the node, rather than
  // the `loc` object, which holds line/column data. To also add a
  // [semi-standardized][range] `range` property holding a `[start,
  // end]` array with the same numbers, set the `ranges` option to
  // `true`.
  //
  // [range]: https://bugzilla.mozilla.org/show_bug.cgi?id=745678
  ranges: false,
  // It is possible to parse multiple files into a single AST by
  // passing the tree produced by parsing the first file as
  // `program` option in subsequent parses. This will add the
  // toplevel forms of the parsed file to the `Program` (top) node
  // of an existing parse tree.
  program: null,
  // When `locations` is on, you can pass this to record the source
  // file in every node's `loc` object.
  sourceFile: null,
  // This value, if given, is stored in every node, whether
  // `locations` is on or off.
  directSourceFile: null,
  // When enabled, parenthesized expressions are represented by
  // (non-standard) ParenthesizedExpression nodes
  preserveParens: false
};
var warnedAboutEcmaVersion = false;
function getOptions(opts) {
  var options2 = {};
  for (var opt in defaultOptions) {
    options2[opt] = opts && hasOwn(opts, opt) ? opts[opt] : defaultOptions[opt];
  }
  if (options2.ecmaVersion === "latest") {
    options2.ecmaVersion = 1e8;
  } else if (options2.ecmaVersion == null) {
    if (!warnedAboutEcmaVersion && typeof console === "object" && console.warn) {
      warnedAboutEcmaVersion = true;
      console.warn("Since Acorn 8.0.0, options.ecmaVersion is required.\nDefaulting to 2020, but this will stop working in the future.");
    }
    options2.ecmaVersion = 11;
  } else if (options2.ecmaVersion >= 2015) {
    options2.ecmaVersion -= 2009;
  }
  if (options2.allowReserved == null) {
    options2.allowReserved = options2.ecmaVersion < 5;
  }
  if (!opts || opts.allowHashBang == null) {
    options2.allowHashBang = options2.ecmaVersion >= 14;
  }
  if (isArray(options2.onToken)) {
    var tokens = options2.onToken;
    options2.onToken = function(token) {
      return tokens.push(token);
    };
  }
  if (isArray(options2.onComment)) {
    options2.onComment = pushComment(options2, options2.onComment);
  }
  if (options2.sourceType === "commonjs" && options2.allowAwaitOutsideFunction) {
    throw new Error("Cannot use allowAwaitOutsideFunction with sourceType: commonjs");
  }
  return options2;
}
function pushComment(options2, array) {
  return function(block, text, start, end, startLoc, endLoc) {
    var comment = {
      type: block ? "Block" : "Line",
      value: text,
      start,
      end
    };
    if (options2.locations) {
      comment.loc = new SourceLocation(this, startLoc, endLoc);
    }
    if (options2.ranges) {
      comment.range = [start, end];
    }
    array.push(comment);
  };
}
var SCOPE_TOP = 1;
var SCOPE_FUNCTION = 2;
var SCOPE_ASYNC = 4;
var SCOPE_GENERATOR = 8;
var SCOPE_ARROW = 16;
var SCOPE_SIMPLE_CATCH = 32;
var SCOPE_SUPER = 64;
var SCOPE_DIRECT_SUPER = 128;
var SCOPE_CLASS_STATIC_BLOCK = 256;
var SCOPE_CLASS_FIELD_INIT = 512;
var SCOPE_SWITCH = 1024;
var SCOPE_VAR = SCOPE_TOP | SCOPE_FUNCTION | SCOPE_CLASS_STATIC_BLOCK;
function functionFlags(async, generator) {
  return SCOPE_FUNCTION | (async ? SCOPE_ASYNC : 0) | (generator ? SCOPE_GENERATOR : 0);
}
var BIND_NONE = 0;
var BIND_VAR = 1;
var BIND_LEXICAL = 2;
var BIND_FUNCTION = 3;
var BIND_SIMPLE_CATCH = 4;
var BIND_OUTSIDE = 5;
var Parser = function Parser2(options2, input, startPos) {
  this.options = options2 = getOptions(options2);
  this.sourceFile = options2.sourceFile;
  this.keywords = wordsRegexp(keywords$1[options2.ecmaVersion >= 6 ? 6 : options2.sourceType === "module" ? "5module" : 5]);
  var reserved = "";
  if (options2.allowReserved !== true) {
    reserved = reservedWords[options2.ecmaVersion >= 6 ? 6 : options2.ecmaVersion === 5 ? 5 : 3];
    if (options2.sourceType === "module") {
      reserved += " await";
    }
  }
  this.reservedWords = wordsRegexp(reserved);
  var reservedStrict = (reserved ? reserved + " " : "") + reservedWords.strict;
  this.reservedWordsStrict = wordsRegexp(reservedStrict);
  this.reservedWordsStrictBind = wordsRegexp(reservedStrict + " " + reservedWords.strictBind);
  this.input = String(input);
  this.containsEsc = false;
  this.pos = startPos || 0;
  this.curLine = 1;
  if (options2.startLocation) {
    this.lineStart = this.pos - options2.startLocation.column;
    this.curLine = options2.startLocation.line;
  } else if (startPos) {
    this.lineStart = this.input.lastIndexOf("\n", startPos - 1) + 1;
    if (this.options.locations) {
      this.curLine = this.input.slice(0, this.lineStart).split(lineBreak).length;
    }
  } else {
    this.lineStart = 0;
  }
  this.type = types$1.eof;
  this.value = null;
  this.start = this.end = this.pos;
  this.startLoc = this.endLoc = this.curPosition();
  this.lastTokEndLoc = this.lastTokStartLoc = null;
  this.lastTokStart = this.lastTokEnd = this.pos;
  this.context = this.initialContext();
  this.exprAllowed = true;
  this.inModule = options2.sourceType === "module";
  this.strict = this.inModule || options2.strict === true || this.strictDirective(this.pos);
  this.potentialArrowAt = -1;
  this.potentialArrowInForAwait = false;
  this.statementStart = -1;
  this.yieldPos = this.awaitPos = this.awaitIdentPos = 0;
  this.labels = [];
  this.undefinedExports = /* @__PURE__ */ Object.create(null);
  if (this.pos === 0 && options2.allowHashBang && this.input.slice(0, 2) === "#!") {
    this.skipLineComment(2);
  }
  this.scopeStack = [];
  this.enterScope(
    this.options.sourceType === "commonjs" ? SCOPE_FUNCTION : SCOPE_TOP
  );
  this.regexpState = null;
  this.privateNameStack = [];
};
var prototypeAccessors = { inFunction: { configurable: true }, inGenerator: { configurable: true }, inAsync: { configurable: true }, canAwait: { configurable: true }, allowReturn: { configurable: true }, allowSuper: { configurable: true }, allowDirectSuper: { configurable: true }, treatFunctionsAsVar: { configurable: true }, allowNewDotTarget: { configurable: true }, allowUsing: { configurable: true }, inClassStaticBlock: { configurable: true } };
Parser.prototype.parse = function parse2() {
  var this$1$1 = this;
  var node = this.options.program || this.startNode();
  this.nextToken();
  return this.catchStackOverflow(function() {
    return this$1$1.parseTopLevel(node);
  });
};
prototypeAccessors.inFunction.get = function() {
  return (this.currentVarScope().flags & SCOPE_FUNCTION) > 0;
};
prototypeAccessors.inGenerator.get = function() {
  return (this.currentVarScope().flags & SCOPE_GENERATOR) > 0;
};
prototypeAccessors.inAsync.get = function() {
  return (this.currentVarScope().flags & SCOPE_ASYNC) > 0;
};
prototypeAccessors.canAwait.get = function() {
  for (var i2 = this.scopeStack.length - 1; i2 >= 0; i2--) {
    var ref2 = this.scopeStack[i2];
    var flags = ref2.flags;
    if (flags & (SCOPE_CLASS_STATIC_BLOCK | SCOPE_CLASS_FIELD_INIT)) {
      return false;
    }
    if (flags & SCOPE_FUNCTION) {
      return (flags & SCOPE_ASYNC) > 0;
    }
  }
  return this.inModule && this.options.ecmaVersion >= 13 || this.options.allowAwaitOutsideFunction;
};
prototypeAccessors.allowReturn.get = function() {
  if (this.inFunction) {
    return true;
  }
  if (this.options.allowReturnOutsideFunction && this.currentVarScope().flags & SCOPE_TOP) {
    return true;
  }
  return false;
};
prototypeAccessors.allowSuper.get = function() {
  var ref2 = this.currentThisScope();
  var flags = ref2.flags;
  return (flags & SCOPE_SUPER) > 0 || this.options.allowSuperOutsideMethod;
};
prototypeAccessors.allowDirectSuper.get = function() {
  return (this.currentThisScope().flags & SCOPE_DIRECT_SUPER) > 0;
};
prototypeAccessors.treatFunctionsAsVar.get = function() {
  return this.treatFunctionsAsVarInScope(this.currentScope());
};
prototypeAccessors.allowNewDotTarget.get = function() {
  for (var i2 = this.scopeStack.length - 1; i2 >= 0; i2--) {
    var ref2 = this.scopeStack[i2];
    var flags = ref2.flags;
    if (flags & (SCOPE_CLASS_STATIC_BLOCK | SCOPE_CLASS_FIELD_INIT) || flags & SCOPE_FUNCTION && !(flags & SCOPE_ARROW)) {
      return true;
    }
  }
  return false;
};
prototypeAccessors.allowUsing.get = function() {
  var ref2 = this.currentScope();
  var flags = ref2.flags;
  if (flags & SCOPE_SWITCH) {
    return false;
  }
  if (!this.inModule && flags & SCOPE_TOP) {
    return false;
  }
  return true;
};
prototypeAccessors.inClassStaticBlock.get = function() {
  return (this.currentVarScope().flags & SCOPE_CLASS_STATIC_BLOCK) > 0;
};
Parser.extend = function extend() {
  var plugins = [], len = arguments.length;
  while (len--) plugins[len] = arguments[len];
  var cls = this;
  for (var i2 = 0; i2 < plugins.length; i2++) {
    cls = plugins[i2](cls);
  }
  return cls;
};
Parser.parse = function parse3(input, options2) {
  return new this(options2, input).parse();
};
Parser.parseExpressionAt = function parseExpressionAt(input, pos, options2) {
  var parser = new this(options2, input, pos);
  parser.nextToken();
  return parser.parseExpression();
};
Parser.tokenizer = function tokenizer(input, options2) {
  return new this(options2, input);
};
Object.defineProperties(Parser.prototype, prototypeAccessors);
var pp$9 = Parser.prototype;
var literal = /^(?:'((?:\\[^]|[^'\\])*?)'|"((?:\\[^]|[^"\\])*?)")/;
pp$9.strictDirective = function(start) {
  if (this.options.ecmaVersion < 5) {
    return false;
  }
  var skip = whitespaceRE(this.inModule);
  for (; ; ) {
    skip.lastIndex = start;
    start += skip.exec(this.input)[0].length;
    var match = literal.exec(this.input.slice(start));
    if (!match) {
      return false;
    }
    if ((match[1] || match[2]) === "use strict") {
      skip.lastIndex = start + match[0].length;
      var spaceAfter = skip.exec(this.input), end = spaceAfter.index + spaceAfter[0].length;
      var next = this.input.charAt(end);
      return end === this.input.length || next === ";" || next === "}" || lineBreak.test(spaceAfter[0]) && // After a line break, ++/-- start a new statement (ASI), while a
      // single + or - can continue the expression. Same for `in` /
      // `instanceof` vs an identifier that only looks like those keywords.
      !(/[(`.[/*%<>=,?^&]/.test(next) || (next === "+" || next === "-") && this.input.charAt(end + 1) !== next || next === "!" && this.input.charAt(end + 1) === "=" || next === "i" && keywordOpAt(this, end));
    }
    start += match[0].length;
    skip.lastIndex = start;
    start += skip.exec(this.input)[0].length;
    if (this.input[start] === ";") {
      start++;
    }
  }
};
function keywordOpAt(parser, pos) {
  var end = pos + 1, stop = Math.min(parser.input.length, pos + 11);
  while (end < stop) {
    var ch = parser.fullCharCodeAt(end);
    if (!isIdentifierChar(ch, true)) {
      break;
    }
    end += ch <= 65535 ? 1 : 2;
  }
  if (parser.input.charCodeAt(end) === 92) {
    return false;
  }
  return end === pos + 2 && parser.input.slice(pos, end) === "in" || end === pos + 10 && parser.input.slice(pos, end) === "instanceof";
}
pp$9.eat = function(type) {
  if (this.type === type) {
    this.next();
    return true;
  } else {
    return false;
  }
};
pp$9.isContextual = function(name) {
  return this.type === types$1.name && this.value === name && !this.containsEsc;
};
pp$9.eatContextual = function(name) {
  if (!this.isContextual(name)) {
    return false;
  }
  this.next();
  return true;
};
pp$9.catchStackOverflow = function(f) {
  try {
    return f();
  } catch (e) {
    if (e instanceof Error && (/\bstack\b.*\b(exceeded|overflow)\b/i.test(e.message) || /\btoo much recursion\b/i.test(e.message))) {
      this.raise(this.start, "Not enough stack space to parse input");
    } else {
      throw e;
    }
  }
};
pp$9.expectContextual = function(name) {
  if (!this.eatContextual(name)) {
    this.unexpected();
  }
};
pp$9.canInsertSemicolon = function() {
  return this.type === types$1.eof || this.type === types$1.braceR || lineBreak.test(this.input.slice(this.lastTokEnd, this.start));
};
pp$9.insertSemicolon = function() {
  if (this.canInsertSemicolon()) {
    if (this.options.onInsertedSemicolon) {
      this.options.onInsertedSemicolon(this.lastTokEnd, this.lastTokEndLoc);
    }
    return true;
  }
};
pp$9.semicolon = function() {
  if (!this.eat(types$1.semi) && !this.insertSemicolon()) {
    this.unexpected();
  }
};
pp$9.afterTrailingComma = function(tokType, notNext) {
  if (this.type === tokType) {
    if (this.options.onTrailingComma) {
      this.options.onTrailingComma(this.lastTokStart, this.lastTokStartLoc);
    }
    if (!notNext) {
      this.next();
    }
    return true;
  }
};
pp$9.expect = function(type) {
  this.eat(type) || this.unexpected();
};
pp$9.unexpected = function(pos) {
  this.raise(pos != null ? pos : this.start, "Unexpected token");
};
var DestructuringErrors = function DestructuringErrors2() {
  this.shorthandAssign = this.trailingComma = this.parenthesizedAssign = this.parenthesizedBind = this.doubleProto = -1;
};
pp$9.checkPatternErrors = function(refDestructuringErrors, isAssign) {
  if (!refDestructuringErrors) {
    return;
  }
  if (refDestructuringErrors.trailingComma > -1) {
    this.raiseRecoverable(refDestructuringErrors.trailingComma, "Comma is not permitted after the rest element");
  }
  var parens = isAssign ? refDestructuringErrors.parenthesizedAssign : refDestructuringErrors.parenthesizedBind;
  if (parens > -1) {
    this.raiseRecoverable(parens, isAssign ? "Assigning to rvalue" : "Parenthesized pattern");
  }
};
pp$9.checkExpressionErrors = function(refDestructuringErrors, andThrow) {
  if (!refDestructuringErrors) {
    return false;
  }
  var shorthandAssign = refDestructuringErrors.shorthandAssign;
  var doubleProto = refDestructuringErrors.doubleProto;
  if (!andThrow) {
    return shorthandAssign >= 0 || doubleProto >= 0;
  }
  if (shorthandAssign >= 0) {
    this.raise(shorthandAssign, "Shorthand property assignments are valid only in destructuring patterns");
  }
  if (doubleProto >= 0) {
    this.raiseRecoverable(doubleProto, "Redefinition of __proto__ property");
  }
};
pp$9.checkYieldAwaitInDefaultParams = function() {
  if (this.yieldPos && (!this.awaitPos || this.yieldPos < this.awaitPos)) {
    this.raise(this.yieldPos, "Yield expression cannot be a default value");
  }
  if (this.awaitPos) {
    this.raise(this.awaitPos, "Await expression cannot be a default value");
  }
};
pp$9.isSimpleAssignTarget = function(expr) {
  if (expr.type === "ParenthesizedExpression") {
    return this.isSimpleAssignTarget(expr.expression);
  }
  return expr.type === "Identifier" || expr.type === "MemberExpression";
};
var pp$8 = Parser.prototype;
pp$8.parseTopLevel = function(node) {
  var exports$1 = /* @__PURE__ */ Object.create(null);
  if (!node.body) {
    node.body = [];
  }
  while (this.type !== types$1.eof) {
    var stmt = this.parseStatement(null, true, exports$1);
    node.body.push(stmt);
  }
  if (this.inModule) {
    for (var i2 = 0, list2 = Object.keys(this.undefinedExports); i2 < list2.length; i2 += 1) {
      var name = list2[i2];
      this.raiseRecoverable(this.undefinedExports[name].start, "Export '" + name + "' is not defined");
    }
  }
  this.adaptDirectivePrologue(node.body);
  this.next();
  node.sourceType = this.options.sourceType === "commonjs" ? "script" : this.options.sourceType;
  return this.finishNode(node, "Program");
};
var loopLabel = { kind: "loop" };
var switchLabel = { kind: "switch" };
pp$8.isLet = function(context) {
  if (this.options.ecmaVersion < 6 || !this.isContextual("let")) {
    return false;
  }
  var skipRE = whitespaceRE(this.inModule);
  skipRE.lastIndex = this.pos;
  var skip = skipRE.exec(this.input);
  var next = this.pos + skip[0].length, nextCh = this.fullCharCodeAt(next);
  if (nextCh === 91 || nextCh === 92) {
    return true;
  }
  if (context) {
    return false;
  }
  if (nextCh === 123) {
    return true;
  }
  if (isIdentifierStart(nextCh)) {
    var start = next;
    do {
      next += nextCh <= 65535 ? 1 : 2;
    } while (isIdentifierChar(nextCh = this.fullCharCodeAt(next)));
    if (nextCh === 92) {
      return true;
    }
    var ident = this.input.slice(start, next);
    if (!keywordRelationalOperator.test(ident)) {
      return true;
    }
  }
  return false;
};
pp$8.isAsyncFunction = function() {
  if (this.options.ecmaVersion < 8 || !this.isContextual("async")) {
    return false;
  }
  var skipRE = whitespaceRE(this.inModule);
  skipRE.lastIndex = this.pos;
  var skip = skipRE.exec(this.input);
  var next = this.pos + skip[0].length, after;
  return !lineBreak.test(this.input.slice(this.pos, next)) && this.input.slice(next, next + 8) === "function" && (next + 8 === this.input.length || !(isIdentifierChar(after = this.fullCharCodeAt(next + 8)) || after === 92));
};
pp$8.isUsingKeyword = function(isAwaitUsing, isFor) {
  if (this.options.ecmaVersion < 17 || !this.isContextual(isAwaitUsing ? "await" : "using")) {
    return false;
  }
  var skipRE = whitespaceRE(this.inModule);
  skipRE.lastIndex = this.pos;
  var skip = skipRE.exec(this.input);
  var next = this.pos + skip[0].length;
  if (lineBreak.test(this.input.slice(this.pos, next))) {
    return false;
  }
  if (isAwaitUsing) {
    var usingEndPos = next + 5, after;
    if (this.input.slice(next, usingEndPos) !== "using" || usingEndPos === this.input.length || isIdentifierChar(after = this.fullCharCodeAt(usingEndPos)) || after === 92) {
      return false;
    }
    skipRE.lastIndex = usingEndPos;
    var skipAfterUsing = skipRE.exec(this.input);
    next = usingEndPos + skipAfterUsing[0].length;
    if (skipAfterUsing && lineBreak.test(this.input.slice(usingEndPos, next))) {
      return false;
    }
  }
  var ch = this.fullCharCodeAt(next);
  if (!isIdentifierStart(ch) && ch !== 92) {
    return false;
  }
  var idStart = next;
  do {
    next += ch <= 65535 ? 1 : 2;
  } while (isIdentifierChar(ch = this.fullCharCodeAt(next)));
  if (ch === 92) {
    return true;
  }
  var id = this.input.slice(idStart, next);
  if (keywordRelationalOperator.test(id)) {
    return false;
  }
  if (isFor && !isAwaitUsing && id === "of") {
    skipRE.lastIndex = next;
    var skipAfterOf = skipRE.exec(this.input);
    next = next + skipAfterOf[0].length;
    if (this.input.charCodeAt(next) !== 61 || // Check for ==, === and => operators
    (ch = this.input.charCodeAt(next + 1)) === 61 || ch === 62) {
      return false;
    }
  }
  return true;
};
pp$8.isAwaitUsing = function(isFor) {
  return this.isUsingKeyword(true, isFor);
};
pp$8.isUsing = function(isFor) {
  return this.isUsingKeyword(false, isFor);
};
pp$8.parseStatement = function(context, topLevel, exports$1) {
  var starttype = this.type, node = this.startNode(), kind;
  this.statementStart = this.start;
  if (this.isLet(context)) {
    starttype = types$1._var;
    kind = "let";
  }
  switch (starttype) {
    case types$1._break:
    case types$1._continue:
      return this.parseBreakContinueStatement(node, starttype.keyword);
    case types$1._debugger:
      return this.parseDebuggerStatement(node);
    case types$1._do:
      return this.parseDoStatement(node);
    case types$1._for:
      return this.parseForStatement(node);
    case types$1._function:
      if (context && (this.strict || context !== "if" && context !== "label") && this.options.ecmaVersion >= 6) {
        this.unexpected();
      }
      return this.parseFunctionStatement(node, false, !context);
    case types$1._class:
      if (context) {
        this.unexpected();
      }
      return this.parseClass(node, true);
    case types$1._if:
      return this.parseIfStatement(node);
    case types$1._return:
      return this.parseReturnStatement(node);
    case types$1._switch:
      return this.parseSwitchStatement(node);
    case types$1._throw:
      return this.parseThrowStatement(node);
    case types$1._try:
      return this.parseTryStatement(node);
    case types$1._const:
    case types$1._var:
      kind = kind || this.value;
      if (context && kind !== "var") {
        this.unexpected();
      }
      return this.parseVarStatement(node, kind);
    case types$1._while:
      return this.parseWhileStatement(node);
    case types$1._with:
      return this.parseWithStatement(node);
    case types$1.braceL:
      return this.parseBlock(true, node);
    case types$1.semi:
      return this.parseEmptyStatement(node);
    case types$1._export:
    case types$1._import:
      if (this.options.ecmaVersion > 10 && starttype === types$1._import) {
        var skipRE = whitespaceRE(this.inModule);
        skipRE.lastIndex = this.pos;
        var skip = skipRE.exec(this.input);
        var next = this.pos + skip[0].length, nextCh = this.input.charCodeAt(next);
        if (nextCh === 40 || nextCh === 46) {
          return this.parseExpressionStatement(node, this.parseExpression());
        }
      }
      if (!this.options.allowImportExportEverywhere) {
        if (!topLevel) {
          this.raise(this.start, "'import' and 'export' may only appear at the top level");
        }
        if (!this.inModule) {
          this.raise(this.start, "'import' and 'export' may appear only with 'sourceType: module'");
        }
      }
      return starttype === types$1._import ? this.parseImport(node) : this.parseExport(node, exports$1);
    // If the statement does not start with a statement keyword or a
    // brace, it's an ExpressionStatement or LabeledStatement. We
    // simply start parsing an expression, and afterwards, if the
    // next token is a colon and the expression was a simple
    // Identifier node, we switch to interpreting it as a label.
    default:
      if (this.isAsyncFunction()) {
        if (context) {
          this.unexpected();
        }
        this.next();
        return this.parseFunctionStatement(node, true, !context);
      }
      var usingKind = this.isAwaitUsing(false) ? "await using" : this.isUsing(false) ? "using" : null;
      if (usingKind) {
        if (!this.allowUsing) {
          this.raise(this.start, "Using declaration cannot appear in the top level when source type is `script` or in the bare case statement");
        }
        if (context) {
          this.raise(this.start, "Using declaration is not allowed in single-statement positions");
        }
        if (usingKind === "await using") {
          if (!this.canAwait) {
            this.raise(this.start, "Await using cannot appear outside of async function");
          }
          this.next();
        }
        this.next();
        this.parseVar(node, false, usingKind);
        this.semicolon();
        return this.finishNode(node, "VariableDeclaration");
      }
      var maybeName = this.value, expr = this.parseExpression();
      if (starttype === types$1.name && expr.type === "Identifier" && this.eat(types$1.colon)) {
        return this.parseLabeledStatement(node, maybeName, expr, context);
      } else {
        return this.parseExpressionStatement(node, expr);
      }
  }
};
pp$8.parseBreakContinueStatement = function(node, keyword) {
  var isBreak = keyword === "break";
  this.next();
  if (this.eat(types$1.semi) || this.insertSemicolon()) {
    node.label = null;
  } else if (this.type !== types$1.name) {
    this.unexpected();
  } else {
    node.label = this.parseIdent(true);
    this.semicolon();
  }
  var i2 = 0;
  for (; i2 < this.labels.length; ++i2) {
    var lab = this.labels[i2];
    if (node.label == null || lab.name === node.label.name) {
      if (lab.kind != null && (isBreak || lab.kind === "loop")) {
        break;
      }
      if (node.label && isBreak) {
        break;
      }
    }
  }
  if (i2 === this.labels.length) {
    this.raise(node.start, "Unsyntactic " + keyword);
  }
  return this.finishNode(node, isBreak ? "BreakStatement" : "ContinueStatement");
};
pp$8.parseDebuggerStatement = function(node) {
  this.next();
  this.semicolon();
  return this.finishNode(node, "DebuggerStatement");
};
pp$8.parseDoStatement = function(node) {
  this.next();
  this.labels.push(loopLabel);
  node.body = this.parseStatement("do");
  this.labels.pop();
  this.expect(types$1._while);
  node.test = this.parseParenExpression();
  if (this.options.ecmaVersion >= 6) {
    this.eat(types$1.semi);
  } else {
    this.semicolon();
  }
  return this.finishNode(node, "DoWhileStatement");
};
pp$8.parseForStatement = function(node) {
  this.next();
  var awaitAt = this.options.ecmaVersion >= 9 && this.canAwait && this.eatContextual("await") ? this.lastTokStart : -1;
  this.labels.push(loopLabel);
  this.enterScope(0);
  this.expect(types$1.parenL);
  if (this.type === types$1.semi) {
    if (awaitAt > -1) {
      this.unexpected(awaitAt);
    }
    return this.parseFor(node, null);
  }
  var isLet = this.isLet();
  if (this.type === types$1._var || this.type === types$1._const || isLet) {
    var init$1 = this.startNode(), kind = isLet ? "let" : this.value;
    this.next();
    this.parseVar(init$1, true, kind);
    this.finishNode(init$1, "VariableDeclaration");
    return this.parseForAfterInit(node, init$1, awaitAt);
  }
  var startsWithLet = this.isContextual("let"), isForOf = false;
  var usingKind = this.isUsing(true) ? "using" : this.isAwaitUsing(true) ? "await using" : null;
  if (usingKind) {
    var init$2 = this.startNode();
    this.next();
    if (usingKind === "await using") {
      if (!this.canAwait) {
        this.raise(this.start, "Await using cannot appear outside of async function");
      }
      this.next();
    }
    this.parseVar(init$2, true, usingKind);
    this.finishNode(init$2, "VariableDeclaration");
    return this.parseForAfterInit(node, init$2, awaitAt);
  }
  var containsEsc = this.containsEsc;
  var refDestructuringErrors = new DestructuringErrors();
  var initPos = this.start;
  var init = awaitAt > -1 ? this.parseExprSubscripts(refDestructuringErrors, "await") : this.parseExpression(true, refDestructuringErrors);
  if (this.type === types$1._in || (isForOf = this.options.ecmaVersion >= 6 && this.isContextual("of"))) {
    if (awaitAt > -1) {
      if (this.type === types$1._in) {
        this.unexpected(awaitAt);
      }
      node.await = true;
    } else if (isForOf && this.options.ecmaVersion >= 8) {
      if (init.start === initPos && !containsEsc && init.type === "Identifier" && init.name === "async") {
        this.unexpected();
      } else if (this.options.ecmaVersion >= 9) {
        node.await = false;
      }
    }
    if (startsWithLet && isForOf) {
      this.raise(init.start, "The left-hand side of a for-of loop may not start with 'let'.");
    }
    this.toAssignable(init, false, refDestructuringErrors);
    this.checkLValPattern(init);
    return this.parseForIn(node, init);
  } else {
    this.checkExpressionErrors(refDestructuringErrors, true);
  }
  if (awaitAt > -1) {
    this.unexpected(awaitAt);
  }
  return this.parseFor(node, init);
};
pp$8.parseForAfterInit = function(node, init, awaitAt) {
  if ((this.type === types$1._in || this.options.ecmaVersion >= 6 && this.isContextual("of")) && init.declarations.length === 1) {
    if (this.type === types$1._in) {
      if ((init.kind === "using" || init.kind === "await using") && !init.declarations[0].init) {
        this.raise(this.start, "Using declaration is not allowed in for-in loops");
      }
      if (this.options.ecmaVersion >= 9 && awaitAt > -1) {
        this.unexpected(awaitAt);
      }
    } else if (this.options.ecmaVersion >= 9) {
      node.await = awaitAt > -1;
    }
    return this.parseForIn(node, init);
  }
  if (awaitAt > -1) {
    this.unexpected(awaitAt);
  }
  return this.parseFor(node, init);
};
pp$8.parseFunctionStatement = function(node, isAsync, declarationPosition) {
  this.next();
  return this.parseFunction(node, FUNC_STATEMENT | (declarationPosition ? 0 : FUNC_HANGING_STATEMENT), false, isAsync);
};
pp$8.parseIfStatement = function(node) {
  this.next();
  node.test = this.parseParenExpression();
  node.consequent = this.parseStatement("if");
  node.alternate = this.eat(types$1._else) ? this.parseStatement("if") : null;
  return this.finishNode(node, "IfStatement");
};
pp$8.parseReturnStatement = function(node) {
  if (!this.allowReturn) {
    this.raise(this.start, "'return' outside of function");
  }
  this.next();
  if (this.eat(types$1.semi) || this.insertSemicolon()) {
    node.argument = null;
  } else {
    node.argument = this.parseExpression();
    this.semicolon();
  }
  return this.finishNode(node, "ReturnStatement");
};
pp$8.parseSwitchStatement = function(node) {
  this.next();
  node.discriminant = this.parseParenExpression();
  node.cases = [];
  this.expect(types$1.braceL);
  this.labels.push(switchLabel);
  this.enterScope(SCOPE_SWITCH);
  var cur;
  for (var sawDefault = false; this.type !== types$1.braceR; ) {
    if (this.type === types$1._case || this.type === types$1._default) {
      var isCase = this.type === types$1._case;
      if (cur) {
        this.finishNode(cur, "SwitchCase");
      }
      node.cases.push(cur = this.startNode());
      cur.consequent = [];
      this.next();
      if (isCase) {
        cur.test = this.parseExpression();
      } else {
        if (sawDefault) {
          this.raiseRecoverable(this.lastTokStart, "Multiple default clauses");
        }
        sawDefault = true;
        cur.test = null;
      }
      this.expect(types$1.colon);
    } else {
      if (!cur) {
        this.unexpected();
      }
      cur.consequent.push(this.parseStatement(null));
    }
  }
  this.exitScope();
  if (cur) {
    this.finishNode(cur, "SwitchCase");
  }
  this.next();
  this.labels.pop();
  return this.finishNode(node, "SwitchStatement");
};
pp$8.parseThrowStatement = function(node) {
  this.next();
  if (lineBreak.test(this.input.slice(this.lastTokEnd, this.start))) {
    this.raise(this.lastTokEnd, "Illegal newline after throw");
  }
  node.argument = this.parseExpression();
  this.semicolon();
  return this.finishNode(node, "ThrowStatement");
};
var empty$1 = [];
pp$8.parseCatchClauseParam = function() {
  var param = this.parseBindingAtom();
  var simple = param.type === "Identifier";
  this.enterScope(simple ? SCOPE_SIMPLE_CATCH : 0);
  this.checkLValPattern(param, simple ? BIND_SIMPLE_CATCH : BIND_LEXICAL);
  this.expect(types$1.parenR);
  return param;
};
pp$8.parseTryStatement = function(node) {
  this.next();
  node.block = this.parseBlock();
  node.handler = null;
  if (this.type === types$1._catch) {
    var clause = this.startNode();
    this.next();
    if (this.eat(types$1.parenL)) {
      clause.param = this.parseCatchClauseParam();
    } else {
      if (this.options.ecmaVersion < 10) {
        this.unexpected();
      }
      clause.param = null;
      this.enterScope(0);
    }
    clause.body = this.parseBlock(false);
    this.exitScope();
    node.handler = this.finishNode(clause, "CatchClause");
  }
  node.finalizer = this.eat(types$1._finally) ? this.parseBlock() : null;
  if (!node.handler && !node.finalizer) {
    this.raise(node.start, "Missing catch or finally clause");
  }
  return this.finishNode(node, "TryStatement");
};
pp$8.parseVarStatement = function(node, kind, allowMissingInitializer) {
  this.next();
  this.parseVar(node, false, kind, allowMissingInitializer);
  this.semicolon();
  return this.finishNode(node, "VariableDeclaration");
};
pp$8.parseWhileStatement = function(node) {
  this.next();
  node.test = this.parseParenExpression();
  this.labels.push(loopLabel);
  node.body = this.parseStatement("while");
  this.labels.pop();
  return this.finishNode(node, "WhileStatement");
};
pp$8.parseWithStatement = function(node) {
  if (this.strict) {
    this.raise(this.start, "'with' in strict mode");
  }
  this.next();
  node.object = this.parseParenExpression();
  node.body = this.parseStatement("with");
  return this.finishNode(node, "WithStatement");
};
pp$8.parseEmptyStatement = function(node) {
  this.next();
  return this.finishNode(node, "EmptyStatement");
};
pp$8.parseLabeledStatement = function(node, maybeName, expr, context) {
  for (var i$1 = 0, list2 = this.labels; i$1 < list2.length; i$1 += 1) {
    var label = list2[i$1];
    if (label.name === maybeName) {
      this.raise(expr.start, "Label '" + maybeName + "' is already declared");
    }
  }
  var kind = this.type.isLoop ? "loop" : this.type === types$1._switch ? "switch" : null;
  for (var i2 = this.labels.length - 1; i2 >= 0; i2--) {
    var label$1 = this.labels[i2];
    if (label$1.statementStart === node.start) {
      label$1.statementStart = this.start;
      label$1.kind = kind;
    } else {
      break;
    }
  }
  this.labels.push({ name: maybeName, kind, statementStart: this.start });
  node.body = this.parseStatement(context ? context.indexOf("label") === -1 ? context + "label" : context : "label");
  this.labels.pop();
  node.label = expr;
  return this.finishNode(node, "LabeledStatement");
};
pp$8.parseExpressionStatement = function(node, expr) {
  node.expression = expr;
  this.semicolon();
  return this.finishNode(node, "ExpressionStatement");
};
pp$8.parseBlock = function(createNewLexicalScope, node, exitStrict) {
  if (createNewLexicalScope === void 0) createNewLexicalScope = true;
  if (node === void 0) node = this.startNode();
  node.body = [];
  this.expect(types$1.braceL);
  if (createNewLexicalScope) {
    this.enterScope(0);
  }
  while (this.type !== types$1.braceR) {
    var stmt = this.parseStatement(null);
    node.body.push(stmt);
  }
  if (exitStrict) {
    this.strict = false;
  }
  this.next();
  if (createNewLexicalScope) {
    this.exitScope();
  }
  return this.finishNode(node, "BlockStatement");
};
pp$8.parseFor = function(node, init) {
  node.init = init;
  this.expect(types$1.semi);
  node.test = this.type === types$1.semi ? null : this.parseExpression();
  this.expect(types$1.semi);
  node.update = this.type === types$1.parenR ? null : this.parseExpression();
  this.expect(types$1.parenR);
  node.body = this.parseStatement("for");
  this.exitScope();
  this.labels.pop();
  return this.finishNode(node, "ForStatement");
};
pp$8.parseForIn = function(node, init) {
  var isForIn = this.type === types$1._in;
  this.next();
  if (init.type === "VariableDeclaration" && init.declarations[0].init != null && (!isForIn || this.options.ecmaVersion < 8 || this.strict || init.kind !== "var" || init.declarations[0].id.type !== "Identifier")) {
    this.raise(
      init.start,
      (isForIn ? "for-in" : "for-of") + " loop variable declaration may not have an initializer"
    );
  }
  node.left = init;
  node.right = isForIn ? this.parseExpression() : this.parseMaybeAssign();
  this.expect(types$1.parenR);
  node.body = this.parseStatement("for");
  this.exitScope();
  this.labels.pop();
  return this.finishNode(node, isForIn ? "ForInStatement" : "ForOfStatement");
};
pp$8.parseVar = function(node, isFor, kind, allowMissingInitializer) {
  node.declarations = [];
  node.kind = kind;
  for (; ; ) {
    var decl = this.startNode();
    this.parseVarId(decl, kind);
    if (this.eat(types$1.eq)) {
      decl.init = this.parseMaybeAssign(isFor);
    } else if (!allowMissingInitializer && (kind === "const" || kind === "using" || kind === "await using" || decl.id.type !== "Identifier") && !(isFor && (this.type === types$1._in || this.options.ecmaVersion >= 6 && this.isContextual("of")))) {
      this.raise(this.lastTokEnd, decl.id.type !== "Identifier" ? "Complex binding patterns require an initialization value" : "Missing initializer in " + kind + " declaration");
    } else {
      decl.init = null;
    }
    node.declarations.push(this.finishNode(decl, "VariableDeclarator"));
    if (!this.eat(types$1.comma)) {
      break;
    }
  }
  return node;
};
pp$8.parseVarId = function(decl, kind) {
  decl.id = kind === "using" || kind === "await using" ? this.parseIdent() : this.parseBindingAtom();
  this.checkLValPattern(decl.id, kind === "var" ? BIND_VAR : BIND_LEXICAL, false);
};
var FUNC_STATEMENT = 1;
var FUNC_HANGING_STATEMENT = 2;
var FUNC_NULLABLE_ID = 4;
pp$8.parseFunction = function(node, statement, allowExpressionBody, isAsync, forInit) {
  this.initFunction(node);
  if (this.options.ecmaVersion >= 9 || this.options.ecmaVersion >= 6 && !isAsync) {
    if (this.type === types$1.star && statement & FUNC_HANGING_STATEMENT) {
      this.unexpected();
    }
    node.generator = this.eat(types$1.star);
  }
  if (this.options.ecmaVersion >= 8) {
    node.async = !!isAsync;
  }
  if (statement & FUNC_STATEMENT) {
    node.id = statement & FUNC_NULLABLE_ID && this.type !== types$1.name ? null : this.parseIdent();
    if (node.id && !(statement & FUNC_HANGING_STATEMENT)) {
      this.checkLValSimple(node.id, this.strict || node.generator || node.async ? this.treatFunctionsAsVar ? BIND_VAR : BIND_LEXICAL : BIND_FUNCTION);
    }
  }
  var oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
  this.yieldPos = 0;
  this.awaitPos = 0;
  this.awaitIdentPos = 0;
  this.enterScope(functionFlags(node.async, node.generator));
  if (!(statement & FUNC_STATEMENT)) {
    node.id = this.type === types$1.name ? this.parseIdent() : null;
  }
  this.parseFunctionParams(node);
  this.parseFunctionBody(node, allowExpressionBody, false, forInit);
  this.yieldPos = oldYieldPos;
  this.awaitPos = oldAwaitPos;
  this.awaitIdentPos = oldAwaitIdentPos;
  return this.finishNode(node, statement & FUNC_STATEMENT ? "FunctionDeclaration" : "FunctionExpression");
};
pp$8.parseFunctionParams = function(node) {
  this.expect(types$1.parenL);
  node.params = this.parseBindingList(types$1.parenR, false, this.options.ecmaVersion >= 8);
  this.checkYieldAwaitInDefaultParams();
};
pp$8.parseClass = function(node, isStatement) {
  this.next();
  var oldStrict = this.strict;
  this.strict = true;
  this.parseClassId(node, isStatement);
  this.parseClassSuper(node);
  var privateNameMap = this.enterClassBody();
  var classBody = this.startNode();
  var hadConstructor = false;
  classBody.body = [];
  this.expect(types$1.braceL);
  while (this.type !== types$1.braceR) {
    var element = this.parseClassElement(node.superClass !== null);
    if (element) {
      classBody.body.push(element);
      if (element.type === "MethodDefinition" && element.kind === "constructor") {
        if (hadConstructor) {
          this.raiseRecoverable(element.start, "Duplicate constructor in the same class");
        }
        hadConstructor = true;
      } else if (element.key && element.key.type === "PrivateIdentifier" && isPrivateNameConflicted(privateNameMap, element)) {
        this.raiseRecoverable(element.key.start, "Identifier '#" + element.key.name + "' has already been declared");
      }
    }
  }
  this.strict = oldStrict;
  this.next();
  node.body = this.finishNode(classBody, "ClassBody");
  this.exitClassBody();
  return this.finishNode(node, isStatement ? "ClassDeclaration" : "ClassExpression");
};
pp$8.parseClassElement = function(constructorAllowsSuper) {
  if (this.eat(types$1.semi)) {
    return null;
  }
  var ecmaVersion2 = this.options.ecmaVersion;
  var node = this.startNode();
  var keyName = "";
  var isGenerator = false;
  var isAsync = false;
  var kind = "method";
  var isStatic = false;
  if (this.eatContextual("static")) {
    if (ecmaVersion2 >= 13 && this.eat(types$1.braceL)) {
      this.parseClassStaticBlock(node);
      return node;
    }
    if (this.isClassElementNameStart() || this.type === types$1.star) {
      isStatic = true;
    } else {
      keyName = "static";
    }
  }
  node.static = isStatic;
  if (!keyName && ecmaVersion2 >= 8 && this.eatContextual("async")) {
    if ((this.isClassElementNameStart() || this.type === types$1.star) && !this.canInsertSemicolon()) {
      isAsync = true;
    } else {
      keyName = "async";
    }
  }
  if (!keyName && (ecmaVersion2 >= 9 || !isAsync) && this.eat(types$1.star)) {
    isGenerator = true;
  }
  if (!keyName && !isAsync && !isGenerator) {
    var lastValue = this.value;
    if (this.eatContextual("get") || this.eatContextual("set")) {
      if (this.isClassElementNameStart()) {
        kind = lastValue;
      } else {
        keyName = lastValue;
      }
    }
  }
  if (keyName) {
    node.computed = false;
    node.key = this.startNodeAt(this.lastTokStart, this.lastTokStartLoc);
    node.key.name = keyName;
    this.finishNode(node.key, "Identifier");
  } else {
    this.parseClassElementName(node);
  }
  if (ecmaVersion2 < 13 || this.type === types$1.parenL || kind !== "method" || isGenerator || isAsync) {
    var isConstructor = !node.static && checkKeyName(node, "constructor");
    var allowsDirectSuper = isConstructor && constructorAllowsSuper;
    if (isConstructor && kind !== "method") {
      this.raise(node.key.start, "Constructor can't have get/set modifier");
    }
    node.kind = isConstructor ? "constructor" : kind;
    this.parseClassMethod(node, isGenerator, isAsync, allowsDirectSuper);
  } else {
    this.parseClassField(node);
  }
  return node;
};
pp$8.isClassElementNameStart = function() {
  return this.type === types$1.name || this.type === types$1.privateId || this.type === types$1.num || this.type === types$1.string || this.type === types$1.bracketL || this.type.keyword;
};
pp$8.parseClassElementName = function(element) {
  if (this.type === types$1.privateId) {
    if (this.value === "constructor") {
      this.raise(this.start, "Classes can't have an element named '#constructor'");
    }
    element.computed = false;
    element.key = this.parsePrivateIdent();
  } else {
    this.parsePropertyName(element);
  }
};
pp$8.parseClassMethod = function(method, isGenerator, isAsync, allowsDirectSuper) {
  var key = method.key;
  if (method.kind === "constructor") {
    if (isGenerator) {
      this.raise(key.start, "Constructor can't be a generator");
    }
    if (isAsync) {
      this.raise(key.start, "Constructor can't be an async method");
    }
  } else if (method.static && checkKeyName(method, "prototype")) {
    this.raise(key.start, "Classes may not have a static property named prototype");
  }
  var value = method.value = this.parseMethod(isGenerator, isAsync, allowsDirectSuper);
  if (method.kind === "get" && value.params.length !== 0) {
    this.raiseRecoverable(value.start, "getter should have no params");
  }
  if (method.kind === "set" && value.params.length !== 1) {
    this.raiseRecoverable(value.start, "setter should have exactly one param");
  }
  if (method.kind === "set" && value.params[0].type === "RestElement") {
    this.raiseRecoverable(value.params[0].start, "Setter cannot use rest params");
  }
  return this.finishNode(method, "MethodDefinition");
};
pp$8.parseClassField = function(field) {
  if (checkKeyName(field, "constructor")) {
    this.raise(field.key.start, "Classes can't have a field named 'constructor'");
  } else if (field.static && checkKeyName(field, "prototype")) {
    this.raise(field.key.start, "Classes can't have a static field named 'prototype'");
  }
  if (this.eat(types$1.eq)) {
    this.enterScope(SCOPE_CLASS_FIELD_INIT | SCOPE_SUPER);
    field.value = this.parseMaybeAssign();
    this.exitScope();
  } else {
    field.value = null;
  }
  this.semicolon();
  return this.finishNode(field, "PropertyDefinition");
};
pp$8.parseClassStaticBlock = function(node) {
  node.body = [];
  var oldLabels = this.labels;
  this.labels = [];
  this.enterScope(SCOPE_CLASS_STATIC_BLOCK | SCOPE_SUPER);
  while (this.type !== types$1.braceR) {
    var stmt = this.parseStatement(null);
    node.body.push(stmt);
  }
  this.next();
  this.exitScope();
  this.labels = oldLabels;
  return this.finishNode(node, "StaticBlock");
};
pp$8.parseClassId = function(node, isStatement) {
  if (this.type === types$1.name) {
    node.id = this.parseIdent();
    if (isStatement) {
      this.checkLValSimple(node.id, BIND_LEXICAL, false);
    } else if (this.strict && this.reservedWordsStrictBind.test(node.id.name)) {
      this.raiseRecoverable(node.id.start, "Binding " + node.id.name + " in strict mode");
    }
  } else {
    if (isStatement === true) {
      this.unexpected();
    }
    node.id = null;
  }
};
pp$8.parseClassSuper = function(node) {
  node.superClass = this.eat(types$1._extends) ? this.parseExprSubscripts(null, false) : null;
};
pp$8.enterClassBody = function() {
  var element = { declared: /* @__PURE__ */ Object.create(null), used: [] };
  this.privateNameStack.push(element);
  return element.declared;
};
pp$8.exitClassBody = function() {
  var ref2 = this.privateNameStack.pop();
  var declared = ref2.declared;
  var used = ref2.used;
  if (!this.options.checkPrivateFields) {
    return;
  }
  var len = this.privateNameStack.length;
  var parent = len === 0 ? null : this.privateNameStack[len - 1];
  for (var i2 = 0; i2 < used.length; ++i2) {
    var id = used[i2];
    if (!hasOwn(declared, id.name)) {
      if (parent) {
        parent.used.push(id);
      } else {
        this.raiseRecoverable(id.start, "Private field '#" + id.name + "' must be declared in an enclosing class");
      }
    }
  }
};
function isPrivateNameConflicted(privateNameMap, element) {
  var name = element.key.name;
  var curr = privateNameMap[name];
  var next = "true";
  if (element.type === "MethodDefinition" && (element.kind === "get" || element.kind === "set")) {
    next = (element.static ? "s" : "i") + element.kind;
  }
  if (curr === "iget" && next === "iset" || curr === "iset" && next === "iget" || curr === "sget" && next === "sset" || curr === "sset" && next === "sget") {
    privateNameMap[name] = "true";
    return false;
  } else if (!curr) {
    privateNameMap[name] = next;
    return false;
  } else {
    return true;
  }
}
function checkKeyName(node, name) {
  var computed = node.computed;
  var key = node.key;
  return !computed && (key.type === "Identifier" && key.name === name || key.type === "Literal" && key.value === name);
}
pp$8.parseExportAllDeclaration = function(node, exports$1) {
  if (this.options.ecmaVersion >= 11) {
    if (this.eatContextual("as")) {
      node.exported = this.parseModuleExportName();
      this.checkExport(exports$1, node.exported, this.lastTokStart);
    } else {
      node.exported = null;
    }
  }
  this.expectContextual("from");
  if (this.type !== types$1.string) {
    this.unexpected();
  }
  node.source = this.parseExprAtom();
  if (this.options.ecmaVersion >= 16) {
    node.attributes = this.parseWithClause();
  }
  this.semicolon();
  return this.finishNode(node, "ExportAllDeclaration");
};
pp$8.parseExport = function(node, exports$1) {
  this.next();
  if (this.eat(types$1.star)) {
    return this.parseExportAllDeclaration(node, exports$1);
  }
  if (this.eat(types$1._default)) {
    this.checkExport(exports$1, "default", this.lastTokStart);
    node.declaration = this.parseExportDefaultDeclaration();
    return this.finishNode(node, "ExportDefaultDeclaration");
  }
  if (this.shouldParseExportStatement()) {
    node.declaration = this.parseExportDeclaration(node);
    if (node.declaration.type === "VariableDeclaration") {
      this.checkVariableExport(exports$1, node.declaration.declarations);
    } else {
      this.checkExport(exports$1, node.declaration.id, node.declaration.id.start);
    }
    node.specifiers = [];
    node.source = null;
    if (this.options.ecmaVersion >= 16) {
      node.attributes = [];
    }
  } else {
    node.declaration = null;
    node.specifiers = this.parseExportSpecifiers(exports$1);
    if (this.eatContextual("from")) {
      if (this.type !== types$1.string) {
        this.unexpected();
      }
      node.source = this.parseExprAtom();
      if (this.options.ecmaVersion >= 16) {
        node.attributes = this.parseWithClause();
      }
    } else {
      for (var i2 = 0, list2 = node.specifiers; i2 < list2.length; i2 += 1) {
        var spec = list2[i2];
        this.checkUnreserved(spec.local);
        this.checkLocalExport(spec.local);
        if (spec.local.type === "Literal") {
          this.raise(spec.local.start, "A string literal cannot be used as an exported binding without `from`.");
        }
      }
      node.source = null;
      if (this.options.ecmaVersion >= 16) {
        node.attributes = [];
      }
    }
    this.semicolon();
  }
  return this.finishNode(node, "ExportNamedDeclaration");
};
pp$8.parseExportDeclaration = function(node) {
  return this.parseStatement(null);
};
pp$8.parseExportDefaultDeclaration = function() {
  var isAsync;
  if (this.type === types$1._function || (isAsync = this.isAsyncFunction())) {
    var fNode = this.startNode();
    this.next();
    if (isAsync) {
      this.next();
    }
    return this.parseFunction(fNode, FUNC_STATEMENT | FUNC_NULLABLE_ID, false, isAsync);
  } else if (this.type === types$1._class) {
    var cNode = this.startNode();
    return this.parseClass(cNode, "nullableID");
  } else {
    var declaration = this.parseMaybeAssign();
    this.semicolon();
    return declaration;
  }
};
pp$8.checkExport = function(exports$1, name, pos) {
  if (!exports$1) {
    return;
  }
  if (typeof name !== "string") {
    name = name.type === "Identifier" ? name.name : name.value;
  }
  if (hasOwn(exports$1, name)) {
    this.raiseRecoverable(pos, "Duplicate export '" + name + "'");
  }
  exports$1[name] = true;
};
pp$8.checkPatternExport = function(exports$1, pat) {
  var type = pat.type;
  if (type === "Identifier") {
    this.checkExport(exports$1, pat, pat.start);
  } else if (type === "ObjectPattern") {
    for (var i2 = 0, list2 = pat.properties; i2 < list2.length; i2 += 1) {
      var prop = list2[i2];
      this.checkPatternExport(exports$1, prop);
    }
  } else if (type === "ArrayPattern") {
    for (var i$1 = 0, list$1 = pat.elements; i$1 < list$1.length; i$1 += 1) {
      var elt = list$1[i$1];
      if (elt) {
        this.checkPatternExport(exports$1, elt);
      }
    }
  } else if (type === "Property") {
    this.checkPatternExport(exports$1, pat.value);
  } else if (type === "AssignmentPattern") {
    this.checkPatternExport(exports$1, pat.left);
  } else if (type === "RestElement") {
    this.checkPatternExport(exports$1, pat.argument);
  }
};
pp$8.checkVariableExport = function(exports$1, decls) {
  if (!exports$1) {
    return;
  }
  for (var i2 = 0, list2 = decls; i2 < list2.length; i2 += 1) {
    var decl = list2[i2];
    this.checkPatternExport(exports$1, decl.id);
  }
};
pp$8.shouldParseExportStatement = function() {
  return this.type.keyword === "var" || this.type.keyword === "const" || this.type.keyword === "class" || this.type.keyword === "function" || this.isLet() || this.isAsyncFunction();
};
pp$8.parseExportSpecifier = function(exports$1) {
  var node = this.startNode();
  node.local = this.parseModuleExportName();
  node.exported = this.eatContextual("as") ? this.parseModuleExportName() : node.local;
  this.checkExport(
    exports$1,
    node.exported,
    node.exported.start
  );
  return this.finishNode(node, "ExportSpecifier");
};
pp$8.parseExportSpecifiers = function(exports$1) {
  var nodes = [], first = true;
  this.expect(types$1.braceL);
  while (!this.eat(types$1.braceR)) {
    if (!first) {
      this.expect(types$1.comma);
      if (this.afterTrailingComma(types$1.braceR)) {
        break;
      }
    } else {
      first = false;
    }
    nodes.push(this.parseExportSpecifier(exports$1));
  }
  return nodes;
};
pp$8.parseImport = function(node) {
  this.next();
  if (this.type === types$1.string) {
    node.specifiers = empty$1;
    node.source = this.parseExprAtom();
  } else {
    node.specifiers = this.parseImportSpecifiers();
    this.expectContextual("from");
    node.source = this.type === types$1.string ? this.parseExprAtom() : this.unexpected();
  }
  if (this.options.ecmaVersion >= 16) {
    node.attributes = this.parseWithClause();
  }
  this.semicolon();
  return this.finishNode(node, "ImportDeclaration");
};
pp$8.parseImportSpecifier = function() {
  var node = this.startNode();
  node.imported = this.parseModuleExportName();
  if (this.eatContextual("as")) {
    node.local = this.parseIdent();
  } else {
    this.checkUnreserved(node.imported);
    node.local = node.imported;
  }
  this.checkLValSimple(node.local, BIND_LEXICAL);
  return this.finishNode(node, "ImportSpecifier");
};
pp$8.parseImportDefaultSpecifier = function() {
  var node = this.startNode();
  node.local = this.parseIdent();
  this.checkLValSimple(node.local, BIND_LEXICAL);
  return this.finishNode(node, "ImportDefaultSpecifier");
};
pp$8.parseImportNamespaceSpecifier = function() {
  var node = this.startNode();
  this.next();
  this.expectContextual("as");
  node.local = this.parseIdent();
  this.checkLValSimple(node.local, BIND_LEXICAL);
  return this.finishNode(node, "ImportNamespaceSpecifier");
};
pp$8.parseImportSpecifiers = function() {
  var nodes = [], first = true;
  if (this.type === types$1.name) {
    nodes.push(this.parseImportDefaultSpecifier());
    if (!this.eat(types$1.comma)) {
      return nodes;
    }
  }
  if (this.type === types$1.star) {
    nodes.push(this.parseImportNamespaceSpecifier());
    return nodes;
  }
  this.expect(types$1.braceL);
  while (!this.eat(types$1.braceR)) {
    if (!first) {
      this.expect(types$1.comma);
      if (this.afterTrailingComma(types$1.braceR)) {
        break;
      }
    } else {
      first = false;
    }
    nodes.push(this.parseImportSpecifier());
  }
  return nodes;
};
pp$8.parseWithClause = function() {
  var nodes = [];
  if (!this.eat(types$1._with)) {
    return nodes;
  }
  this.expect(types$1.braceL);
  var attributeKeys = {};
  var first = true;
  while (!this.eat(types$1.braceR)) {
    if (!first) {
      this.expect(types$1.comma);
      if (this.afterTrailingComma(types$1.braceR)) {
        break;
      }
    } else {
      first = false;
    }
    var attr = this.parseImportAttribute();
    var keyName = attr.key.type === "Identifier" ? attr.key.name : attr.key.value;
    if (hasOwn(attributeKeys, keyName)) {
      this.raiseRecoverable(attr.key.start, "Duplicate attribute key '" + keyName + "'");
    }
    attributeKeys[keyName] = true;
    nodes.push(attr);
  }
  return nodes;
};
pp$8.parseImportAttribute = function() {
  var node = this.startNode();
  node.key = this.type === types$1.string ? this.parseExprAtom() : this.parseIdent(this.options.allowReserved !== "never");
  this.expect(types$1.colon);
  if (this.type !== types$1.string) {
    this.unexpected();
  }
  node.value = this.parseExprAtom();
  return this.finishNode(node, "ImportAttribute");
};
pp$8.parseModuleExportName = function() {
  if (this.options.ecmaVersion >= 13 && this.type === types$1.string) {
    var stringLiteral = this.parseLiteral(this.value);
    if (loneSurrogate.test(stringLiteral.value)) {
      this.raise(stringLiteral.start, "An export name cannot include a lone surrogate.");
    }
    return stringLiteral;
  }
  return this.parseIdent(true);
};
pp$8.adaptDirectivePrologue = function(statements) {
  for (var i2 = 0; i2 < statements.length && this.isDirectiveCandidate(statements[i2]); ++i2) {
    statements[i2].directive = statements[i2].expression.raw.slice(1, -1);
  }
};
pp$8.isDirectiveCandidate = function(statement) {
  return this.options.ecmaVersion >= 5 && statement.type === "ExpressionStatement" && statement.expression.type === "Literal" && typeof statement.expression.value === "string" && // Reject parenthesized strings.
  (this.input[statement.start] === '"' || this.input[statement.start] === "'");
};
var pp$7 = Parser.prototype;
pp$7.toAssignable = function(node, isBinding, refDestructuringErrors) {
  if (this.options.ecmaVersion >= 6 && node) {
    switch (node.type) {
      case "Identifier":
        if (this.inAsync && node.name === "await") {
          this.raise(node.start, "Cannot use 'await' as identifier inside an async function");
        }
        break;
      case "ObjectPattern":
      case "ArrayPattern":
      case "AssignmentPattern":
      case "RestElement":
        break;
      case "ObjectExpression":
        node.type = "ObjectPattern";
        if (refDestructuringErrors) {
          this.checkPatternErrors(refDestructuringErrors, true);
        }
        for (var i2 = 0, list2 = node.properties; i2 < list2.length; i2 += 1) {
          var prop = list2[i2];
          this.toAssignable(prop, isBinding);
          if (prop.type === "RestElement" && (prop.argument.type === "ArrayPattern" || prop.argument.type === "ObjectPattern")) {
            this.raise(prop.argument.start, "Unexpected token");
          }
        }
        break;
      case "Property":
        if (node.kind !== "init") {
          this.raise(node.key.start, "Object pattern can't contain getter or setter");
        }
        this.toAssignable(node.value, isBinding);
        break;
      case "ArrayExpression":
        node.type = "ArrayPattern";
        if (refDestructuringErrors) {
          this.checkPatternErrors(refDestructuringErrors, true);
        }
        this.toAssignableList(node.elements, isBinding);
        break;
      case "SpreadElement":
        node.type = "RestElement";
        this.toAssignable(node.argument, isBinding);
        if (node.argument.type === "AssignmentPattern") {
          this.raise(node.argument.start, "Rest elements cannot have a default value");
        }
        break;
      case "AssignmentExpression":
        if (node.operator !== "=") {
          this.raise(node.left.end, "Only '=' operator can be used for specifying default value.");
        }
        node.type = "AssignmentPattern";
        delete node.operator;
        this.toAssignable(node.left, isBinding);
        break;
      case "ParenthesizedExpression":
        this.toAssignable(node.expression, isBinding, refDestructuringErrors);
        break;
      case "ChainExpression":
        this.raiseRecoverable(node.start, "Optional chaining cannot appear in left-hand side");
        break;
      case "MemberExpression":
        if (!isBinding) {
          break;
        }
      default:
        this.raise(node.start, "Assigning to rvalue");
    }
  } else if (refDestructuringErrors) {
    this.checkPatternErrors(refDestructuringErrors, true);
  }
  return node;
};
pp$7.toAssignableList = function(exprList, isBinding) {
  var end = exprList.length;
  for (var i2 = 0; i2 < end; i2++) {
    var elt = exprList[i2];
    if (elt) {
      this.toAssignable(elt, isBinding);
    }
  }
  if (end) {
    var last = exprList[end - 1];
    if (this.options.ecmaVersion === 6 && isBinding && last && last.type === "RestElement" && last.argument.type !== "Identifier") {
      this.unexpected(last.argument.start);
    }
  }
  return exprList;
};
pp$7.parseSpread = function(refDestructuringErrors) {
  var node = this.startNode();
  this.next();
  node.argument = this.parseMaybeAssign(false, refDestructuringErrors);
  return this.finishNode(node, "SpreadElement");
};
pp$7.parseRestBinding = function() {
  var node = this.startNode();
  this.next();
  if (this.options.ecmaVersion === 6 && this.type !== types$1.name) {
    this.unexpected();
  }
  node.argument = this.parseBindingAtom();
  return this.finishNode(node, "RestElement");
};
pp$7.parseBindingAtom = function() {
  if (this.options.ecmaVersion >= 6) {
    switch (this.type) {
      case types$1.bracketL:
        var node = this.startNode();
        this.next();
        node.elements = this.parseBindingList(types$1.bracketR, true, true);
        return this.finishNode(node, "ArrayPattern");
      case types$1.braceL:
        return this.parseObj(true);
    }
  }
  return this.parseIdent();
};
pp$7.parseBindingList = function(close, allowEmpty, allowTrailingComma, allowModifiers) {
  var elts = [], first = true;
  while (!this.eat(close)) {
    if (first) {
      first = false;
    } else {
      this.expect(types$1.comma);
    }
    if (allowEmpty && this.type === types$1.comma) {
      elts.push(null);
    } else if (allowTrailingComma && this.afterTrailingComma(close)) {
      break;
    } else if (this.type === types$1.ellipsis) {
      var rest = this.parseRestBinding();
      this.parseBindingListItem(rest);
      elts.push(rest);
      if (this.type === types$1.comma) {
        this.raiseRecoverable(this.start, "Comma is not permitted after the rest element");
      }
      this.expect(close);
      break;
    } else {
      elts.push(this.parseAssignableListItem(allowModifiers));
    }
  }
  return elts;
};
pp$7.parseAssignableListItem = function(allowModifiers) {
  var elem = this.parseMaybeDefault(this.start, this.startLoc);
  this.parseBindingListItem(elem);
  return elem;
};
pp$7.parseBindingListItem = function(param) {
  return param;
};
pp$7.parseMaybeDefault = function(startPos, startLoc, left) {
  left = left || this.parseBindingAtom();
  if (this.options.ecmaVersion < 6 || !this.eat(types$1.eq)) {
    return left;
  }
  var node = this.startNodeAt(startPos, startLoc);
  node.left = left;
  node.right = this.parseMaybeAssign();
  return this.finishNode(node, "AssignmentPattern");
};
pp$7.checkLValSimple = function(expr, bindingType, checkClashes) {
  if (bindingType === void 0) bindingType = BIND_NONE;
  var isBind = bindingType !== BIND_NONE;
  switch (expr.type) {
    case "Identifier":
      if (this.strict && this.reservedWordsStrictBind.test(expr.name)) {
        this.raiseRecoverable(expr.start, (isBind ? "Binding " : "Assigning to ") + expr.name + " in strict mode");
      }
      if (isBind) {
        if (bindingType === BIND_LEXICAL && expr.name === "let") {
          this.raiseRecoverable(expr.start, "let is disallowed as a lexically bound name");
        }
        if (checkClashes) {
          if (hasOwn(checkClashes, expr.name)) {
            this.raiseRecoverable(expr.start, "Argument name clash");
          }
          checkClashes[expr.name] = true;
        }
        if (bindingType !== BIND_OUTSIDE) {
          this.declareName(expr.name, bindingType, expr.start);
        }
      }
      break;
    case "ChainExpression":
      this.raiseRecoverable(expr.start, "Optional chaining cannot appear in left-hand side");
      break;
    case "MemberExpression":
      if (isBind) {
        this.raiseRecoverable(expr.start, "Binding member expression");
      }
      break;
    case "ParenthesizedExpression":
      if (isBind) {
        this.raiseRecoverable(expr.start, "Binding parenthesized expression");
      }
      return this.checkLValSimple(expr.expression, bindingType, checkClashes);
    default:
      this.raise(expr.start, (isBind ? "Binding" : "Assigning to") + " rvalue");
  }
};
pp$7.checkLValPattern = function(expr, bindingType, checkClashes) {
  if (bindingType === void 0) bindingType = BIND_NONE;
  switch (expr.type) {
    case "ObjectPattern":
      for (var i2 = 0, list2 = expr.properties; i2 < list2.length; i2 += 1) {
        var prop = list2[i2];
        this.checkLValInnerPattern(prop, bindingType, checkClashes);
      }
      break;
    case "ArrayPattern":
      for (var i$1 = 0, list$1 = expr.elements; i$1 < list$1.length; i$1 += 1) {
        var elem = list$1[i$1];
        if (elem) {
          this.checkLValInnerPattern(elem, bindingType, checkClashes);
        }
      }
      break;
    default:
      this.checkLValSimple(expr, bindingType, checkClashes);
  }
};
pp$7.checkLValInnerPattern = function(expr, bindingType, checkClashes) {
  if (bindingType === void 0) bindingType = BIND_NONE;
  switch (expr.type) {
    case "Property":
      this.checkLValInnerPattern(expr.value, bindingType, checkClashes);
      break;
    case "AssignmentPattern":
      this.checkLValPattern(expr.left, bindingType, checkClashes);
      break;
    case "RestElement":
      this.checkLValPattern(expr.argument, bindingType, checkClashes);
      break;
    default:
      this.checkLValPattern(expr, bindingType, checkClashes);
  }
};
var TokContext = function TokContext2(token, isExpr, preserveSpace, override, generator) {
  this.token = token;
  this.isExpr = !!isExpr;
  this.preserveSpace = !!preserveSpace;
  this.override = override;
  this.generator = !!generator;
};
var types = {
  b_stat: new TokContext("{", false),
  b_expr: new TokContext("{", true),
  b_tmpl: new TokContext("${", false),
  p_stat: new TokContext("(", false),
  p_expr: new TokContext("(", true),
  q_tmpl: new TokContext("`", true, true, function(p) {
    return p.tryReadTemplateToken();
  }),
  f_stat: new TokContext("function", false),
  f_expr: new TokContext("function", true),
  f_expr_gen: new TokContext("function", true, false, null, true),
  f_gen: new TokContext("function", false, false, null, true)
};
var pp$6 = Parser.prototype;
pp$6.initialContext = function() {
  return [types.b_stat];
};
pp$6.curContext = function() {
  return this.context[this.context.length - 1];
};
pp$6.braceIsBlock = function(prevType) {
  var parent = this.curContext();
  if (parent === types.f_expr || parent === types.f_stat) {
    return true;
  }
  if (prevType === types$1.colon && (parent === types.b_stat || parent === types.b_expr)) {
    return !parent.isExpr;
  }
  if (prevType === types$1._return || prevType === types$1.name && this.exprAllowed) {
    return lineBreak.test(this.input.slice(this.lastTokEnd, this.start));
  }
  if (prevType === types$1._else || prevType === types$1.semi || prevType === types$1.eof || prevType === types$1.parenR || prevType === types$1.arrow) {
    return true;
  }
  if (prevType === types$1.braceL) {
    return parent === types.b_stat;
  }
  if (prevType === types$1._var || prevType === types$1._const || prevType === types$1.name) {
    return false;
  }
  return !this.exprAllowed;
};
pp$6.inGeneratorContext = function() {
  for (var i2 = this.context.length - 1; i2 >= 1; i2--) {
    var context = this.context[i2];
    if (context.token === "function") {
      return context.generator;
    }
  }
  return false;
};
pp$6.updateContext = function(prevType) {
  var update, type = this.type;
  if (type.keyword && (prevType === types$1.dot || prevType === types$1.questionDot)) {
    this.exprAllowed = false;
  } else if (update = type.updateContext) {
    update.call(this, prevType);
  } else {
    this.exprAllowed = type.beforeExpr;
  }
};
pp$6.overrideContext = function(tokenCtx) {
  if (this.curContext() !== tokenCtx) {
    this.context[this.context.length - 1] = tokenCtx;
  }
};
types$1.parenR.updateContext = types$1.braceR.updateContext = function() {
  if (this.context.length === 1) {
    this.exprAllowed = true;
    return;
  }
  var out = this.context.pop();
  if (out === types.b_stat && this.curContext().token === "function") {
    out = this.context.pop();
  }
  this.exprAllowed = !out.isExpr;
};
types$1.braceL.updateContext = function(prevType) {
  this.context.push(this.braceIsBlock(prevType) ? types.b_stat : types.b_expr);
  this.exprAllowed = true;
};
types$1.dollarBraceL.updateContext = function() {
  this.context.push(types.b_tmpl);
  this.exprAllowed = true;
};
types$1.parenL.updateContext = function(prevType) {
  var statementParens = prevType === types$1._if || prevType === types$1._for || prevType === types$1._with || prevType === types$1._while;
  this.context.push(statementParens ? types.p_stat : types.p_expr);
  this.exprAllowed = true;
};
types$1.incDec.updateContext = function() {
};
types$1._function.updateContext = types$1._class.updateContext = function(prevType) {
  if (prevType.beforeExpr && prevType !== types$1._else && !(prevType === types$1.semi && this.curContext() !== types.p_stat) && !(prevType === types$1._return && lineBreak.test(this.input.slice(this.lastTokEnd, this.start))) && !((prevType === types$1.colon || prevType === types$1.braceL) && this.curContext() === types.b_stat)) {
    this.context.push(types.f_expr);
  } else {
    this.context.push(types.f_stat);
  }
  this.exprAllowed = false;
};
types$1.colon.updateContext = function() {
  if (this.curContext().token === "function") {
    this.context.pop();
  }
  this.exprAllowed = true;
};
types$1.backQuote.updateContext = function() {
  if (this.curContext() === types.q_tmpl) {
    this.context.pop();
  } else {
    this.context.push(types.q_tmpl);
  }
  this.exprAllowed = false;
};
types$1.star.updateContext = function(prevType) {
  if (prevType === types$1._function) {
    var index = this.context.length - 1;
    if (this.context[index] === types.f_expr) {
      this.context[index] = types.f_expr_gen;
    } else {
      this.context[index] = types.f_gen;
    }
  }
  this.exprAllowed = true;
};
types$1.name.updateContext = function(prevType) {
  var allowed = false;
  if (this.options.ecmaVersion >= 6 && (prevType !== types$1.dot && prevType !== types$1.questionDot)) {
    if (this.value === "of" && !this.exprAllowed || this.value === "yield" && this.inGeneratorContext()) {
      allowed = true;
    }
  }
  this.exprAllowed = allowed;
};
var pp$5 = Parser.prototype;
pp$5.checkPropClash = function(prop, propHash, refDestructuringErrors) {
  if (this.options.ecmaVersion >= 9 && prop.type === "SpreadElement") {
    return;
  }
  if (this.options.ecmaVersion >= 6 && (prop.computed || prop.method || prop.shorthand)) {
    return;
  }
  var key = prop.key;
  var name;
  switch (key.type) {
    case "Identifier":
      name = key.name;
      break;
    case "Literal":
      name = String(key.value);
      break;
    default:
      return;
  }
  var kind = prop.kind;
  if (this.options.ecmaVersion >= 6) {
    if (name === "__proto__" && kind === "init") {
      if (propHash.proto) {
        if (refDestructuringErrors) {
          if (refDestructuringErrors.doubleProto < 0) {
            refDestructuringErrors.doubleProto = key.start;
          }
        } else {
          this.raiseRecoverable(key.start, "Redefinition of __proto__ property");
        }
      }
      propHash.proto = true;
    }
    return;
  }
  name = "$" + name;
  var other = propHash[name];
  if (other) {
    var redefinition;
    if (kind === "init") {
      redefinition = this.strict && other.init || other.get || other.set;
    } else {
      redefinition = other.init || other[kind];
    }
    if (redefinition) {
      this.raiseRecoverable(key.start, "Redefinition of property");
    }
  } else {
    other = propHash[name] = {
      init: false,
      get: false,
      set: false
    };
  }
  other[kind] = true;
};
pp$5.parseExpression = function(forInit, refDestructuringErrors) {
  var this$1$1 = this;
  return this.catchStackOverflow(function() {
    var startPos = this$1$1.start, startLoc = this$1$1.startLoc;
    var expr = this$1$1.parseMaybeAssign(forInit, refDestructuringErrors);
    if (this$1$1.type === types$1.comma) {
      var node = this$1$1.startNodeAt(startPos, startLoc);
      node.expressions = [expr];
      while (this$1$1.eat(types$1.comma)) {
        node.expressions.push(this$1$1.parseMaybeAssign(forInit, refDestructuringErrors));
      }
      return this$1$1.finishNode(node, "SequenceExpression");
    }
    return expr;
  });
};
pp$5.parseMaybeAssign = function(forInit, refDestructuringErrors, afterLeftParse) {
  if (this.isContextual("yield")) {
    if (this.inGenerator) {
      return this.parseYield(forInit);
    } else {
      this.exprAllowed = false;
    }
  }
  var ownDestructuringErrors = false, oldParenAssign = -1, oldTrailingComma = -1, oldDoubleProto = -1;
  if (refDestructuringErrors) {
    oldParenAssign = refDestructuringErrors.parenthesizedAssign;
    oldTrailingComma = refDestructuringErrors.trailingComma;
    oldDoubleProto = refDestructuringErrors.doubleProto;
    refDestructuringErrors.parenthesizedAssign = refDestructuringErrors.trailingComma = -1;
  } else {
    refDestructuringErrors = new DestructuringErrors();
    ownDestructuringErrors = true;
  }
  var startPos = this.start, startLoc = this.startLoc;
  if (this.type === types$1.parenL || this.type === types$1.name) {
    this.potentialArrowAt = this.start;
    this.potentialArrowInForAwait = forInit === "await";
  }
  var left = this.parseMaybeConditional(forInit, refDestructuringErrors);
  if (afterLeftParse) {
    left = afterLeftParse.call(this, left, startPos, startLoc);
  }
  if (this.type.isAssign) {
    var node = this.startNodeAt(startPos, startLoc);
    node.operator = this.value;
    if (this.type === types$1.eq) {
      left = this.toAssignable(left, false, refDestructuringErrors);
    }
    if (!ownDestructuringErrors) {
      refDestructuringErrors.parenthesizedAssign = refDestructuringErrors.trailingComma = -1;
      if (refDestructuringErrors.shorthandAssign >= left.start) {
        refDestructuringErrors.shorthandAssign = -1;
      }
      if (refDestructuringErrors.doubleProto >= left.start) {
        refDestructuringErrors.doubleProto = -1;
      }
    }
    if (this.type === types$1.eq) {
      this.checkLValPattern(left);
    } else {
      this.checkLValSimple(left);
    }
    node.left = left;
    this.next();
    node.right = this.parseMaybeAssign(forInit);
    if (oldDoubleProto > -1) {
      refDestructuringErrors.doubleProto = oldDoubleProto;
    }
    if (oldTrailingComma > -1) {
      refDestructuringErrors.trailingComma = oldTrailingComma;
    }
    if (oldParenAssign > -1) {
      refDestructuringErrors.parenthesizedAssign = oldParenAssign;
    }
    return this.finishNode(node, "AssignmentExpression");
  } else {
    if (ownDestructuringErrors) {
      this.checkExpressionErrors(refDestructuringErrors, true);
    }
  }
  if (oldParenAssign > -1) {
    refDestructuringErrors.parenthesizedAssign = oldParenAssign;
  }
  if (oldTrailingComma > -1) {
    refDestructuringErrors.trailingComma = oldTrailingComma;
  }
  return left;
};
pp$5.parseMaybeConditional = function(forInit, refDestructuringErrors) {
  var startPos = this.start, startLoc = this.startLoc;
  var expr = this.parseExprOps(forInit, refDestructuringErrors);
  if (this.checkExpressionErrors(refDestructuringErrors)) {
    return expr;
  }
  if (!(expr.type === "ArrowFunctionExpression" && expr.start === startPos) && this.eat(types$1.question)) {
    var node = this.startNodeAt(startPos, startLoc);
    node.test = expr;
    node.consequent = this.parseMaybeAssign();
    this.expect(types$1.colon);
    node.alternate = this.parseMaybeAssign(forInit);
    return this.finishNode(node, "ConditionalExpression");
  }
  return expr;
};
pp$5.parseExprOps = function(forInit, refDestructuringErrors) {
  var startPos = this.start, startLoc = this.startLoc;
  var expr = this.parseMaybeUnary(refDestructuringErrors, false, false, forInit);
  if (this.checkExpressionErrors(refDestructuringErrors)) {
    return expr;
  }
  return expr.start === startPos && expr.type === "ArrowFunctionExpression" ? expr : this.parseExprOp(expr, startPos, startLoc, -1, forInit);
};
pp$5.parseExprOp = function(left, leftStartPos, leftStartLoc, minPrec, forInit) {
  var prec = this.type.binop;
  if (prec != null && (!forInit || this.type !== types$1._in)) {
    if (prec > minPrec) {
      var logical = this.type === types$1.logicalOR || this.type === types$1.logicalAND;
      var coalesce = this.type === types$1.coalesce;
      if (coalesce) {
        prec = types$1.logicalAND.binop;
      }
      var op = this.value;
      this.next();
      var startPos = this.start, startLoc = this.startLoc;
      var right = this.parseExprOp(this.parseMaybeUnary(null, false, false, forInit), startPos, startLoc, prec, forInit);
      var node = this.buildBinary(leftStartPos, leftStartLoc, left, right, op, logical || coalesce);
      if (logical && this.type === types$1.coalesce || coalesce && (this.type === types$1.logicalOR || this.type === types$1.logicalAND)) {
        this.raiseRecoverable(this.start, "Logical expressions and coalesce expressions cannot be mixed. Wrap either by parentheses");
      }
      return this.parseExprOp(node, leftStartPos, leftStartLoc, minPrec, forInit);
    }
  }
  return left;
};
pp$5.buildBinary = function(startPos, startLoc, left, right, op, logical) {
  if (right.type === "PrivateIdentifier") {
    this.raise(right.start, "Private identifier can only be left side of binary expression");
  }
  var node = this.startNodeAt(startPos, startLoc);
  node.left = left;
  node.operator = op;
  node.right = right;
  return this.finishNode(node, logical ? "LogicalExpression" : "BinaryExpression");
};
pp$5.parseMaybeUnary = function(refDestructuringErrors, sawUnary, incDec, forInit) {
  var startPos = this.start, startLoc = this.startLoc, expr;
  if (this.isContextual("await") && this.canAwait) {
    expr = this.parseAwait(forInit);
    sawUnary = true;
  } else if (this.type.prefix) {
    var node = this.startNode(), update = this.type === types$1.incDec;
    node.operator = this.value;
    node.prefix = true;
    this.next();
    node.argument = this.parseMaybeUnary(null, true, update, forInit);
    this.checkExpressionErrors(refDestructuringErrors, true);
    if (update) {
      this.checkLValSimple(node.argument);
    } else if (this.strict && node.operator === "delete" && isLocalVariableAccess(node.argument)) {
      this.raiseRecoverable(node.start, "Deleting local variable in strict mode");
    } else if (node.operator === "delete" && isPrivateFieldAccess(node.argument)) {
      this.raiseRecoverable(node.start, "Private fields can not be deleted");
    } else {
      sawUnary = true;
    }
    expr = this.finishNode(node, update ? "UpdateExpression" : "UnaryExpression");
  } else if (!sawUnary && this.type === types$1.privateId) {
    if ((forInit || this.privateNameStack.length === 0) && this.options.checkPrivateFields) {
      this.unexpected();
    }
    expr = this.parsePrivateIdent();
    if (this.type !== types$1._in) {
      this.unexpected();
    }
  } else {
    expr = this.parseExprSubscripts(refDestructuringErrors, forInit);
    if (this.checkExpressionErrors(refDestructuringErrors)) {
      return expr;
    }
    while (this.type.postfix && !this.canInsertSemicolon()) {
      var node$1 = this.startNodeAt(startPos, startLoc);
      node$1.operator = this.value;
      node$1.prefix = false;
      node$1.argument = expr;
      this.checkLValSimple(expr);
      this.next();
      expr = this.finishNode(node$1, "UpdateExpression");
    }
  }
  if (!incDec && !(expr.type === "ArrowFunctionExpression" && expr.start === startPos) && this.eat(types$1.starstar)) {
    if (sawUnary) {
      this.unexpected(this.lastTokStart);
    } else {
      return this.buildBinary(startPos, startLoc, expr, this.parseMaybeUnary(null, false, false, forInit), "**", false);
    }
  } else {
    return expr;
  }
};
function isLocalVariableAccess(node) {
  return node.type === "Identifier" || node.type === "ParenthesizedExpression" && isLocalVariableAccess(node.expression);
}
function isPrivateFieldAccess(node) {
  return node.type === "MemberExpression" && node.property.type === "PrivateIdentifier" || node.type === "ChainExpression" && isPrivateFieldAccess(node.expression) || node.type === "ParenthesizedExpression" && isPrivateFieldAccess(node.expression);
}
pp$5.parseExprSubscripts = function(refDestructuringErrors, forInit) {
  var startPos = this.start, startLoc = this.startLoc;
  var oldDoubleProto = -1, oldShorthandAssign = -1;
  if (refDestructuringErrors) {
    oldDoubleProto = refDestructuringErrors.doubleProto;
    oldShorthandAssign = refDestructuringErrors.shorthandAssign;
    refDestructuringErrors.doubleProto = refDestructuringErrors.shorthandAssign = -1;
  }
  var expr = this.parseExprAtom(refDestructuringErrors, forInit);
  if (expr.type === "ArrowFunctionExpression" && this.input.slice(this.lastTokStart, this.lastTokEnd) !== ")") {
    return expr;
  }
  var result = this.parseSubscripts(expr, startPos, startLoc, false, forInit);
  if (refDestructuringErrors) {
    if (result.end > expr.end) {
      this.checkExpressionErrors(refDestructuringErrors, true);
      if (refDestructuringErrors.parenthesizedAssign >= result.start) {
        refDestructuringErrors.parenthesizedAssign = -1;
      }
      if (refDestructuringErrors.parenthesizedBind >= result.start) {
        refDestructuringErrors.parenthesizedBind = -1;
      }
      if (refDestructuringErrors.trailingComma >= result.start) {
        refDestructuringErrors.trailingComma = -1;
      }
    }
    if (oldDoubleProto > -1) {
      refDestructuringErrors.doubleProto = oldDoubleProto;
    }
    if (oldShorthandAssign > -1) {
      refDestructuringErrors.shorthandAssign = oldShorthandAssign;
    }
  }
  return result;
};
pp$5.parseSubscripts = function(base, startPos, startLoc, noCalls, forInit) {
  var maybeAsyncArrow = this.options.ecmaVersion >= 8 && base.type === "Identifier" && base.name === "async" && this.lastTokEnd === base.end && !this.canInsertSemicolon() && base.end - base.start === 5 && this.potentialArrowAt === base.start;
  var optionalChained = false;
  while (true) {
    var element = this.parseSubscript(base, startPos, startLoc, noCalls, maybeAsyncArrow, optionalChained, forInit);
    if (element.optional) {
      optionalChained = true;
    }
    if (element.end === base.end || element.type === "ArrowFunctionExpression") {
      if (optionalChained) {
        var chainNode = this.startNodeAt(startPos, startLoc);
        chainNode.expression = element;
        element = this.finishNode(chainNode, "ChainExpression");
      }
      return element;
    }
    base = element;
    maybeAsyncArrow = false;
  }
};
pp$5.shouldParseAsyncArrow = function() {
  return !this.canInsertSemicolon() && this.eat(types$1.arrow);
};
pp$5.parseSubscriptAsyncArrow = function(startPos, startLoc, exprList, forInit) {
  return this.parseArrowExpression(this.startNodeAt(startPos, startLoc), exprList, true, forInit);
};
pp$5.parseSubscript = function(base, startPos, startLoc, noCalls, maybeAsyncArrow, optionalChained, forInit) {
  var optionalSupported = this.options.ecmaVersion >= 11;
  var optional = optionalSupported && this.eat(types$1.questionDot);
  if (noCalls && optional) {
    this.raise(this.lastTokStart, "Optional chaining cannot appear in the callee of new expressions");
  }
  var computed = this.eat(types$1.bracketL);
  if (computed || optional && this.type !== types$1.parenL && this.type !== types$1.backQuote || this.eat(types$1.dot)) {
    var node = this.startNodeAt(startPos, startLoc);
    node.object = base;
    if (computed) {
      node.property = this.parseExpression();
      this.expect(types$1.bracketR);
    } else if (this.type === types$1.privateId && base.type !== "Super") {
      node.property = this.parsePrivateIdent();
    } else {
      node.property = this.parseIdent(this.options.allowReserved !== "never");
    }
    node.computed = !!computed;
    if (optionalSupported) {
      node.optional = optional;
    }
    base = this.finishNode(node, "MemberExpression");
  } else if (!noCalls && this.eat(types$1.parenL)) {
    var refDestructuringErrors = new DestructuringErrors(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
    this.yieldPos = 0;
    this.awaitPos = 0;
    this.awaitIdentPos = 0;
    var exprList = this.parseExprList(types$1.parenR, this.options.ecmaVersion >= 8, false, refDestructuringErrors);
    if (maybeAsyncArrow && !optional && this.shouldParseAsyncArrow()) {
      this.checkPatternErrors(refDestructuringErrors, false);
      this.checkYieldAwaitInDefaultParams();
      if (this.awaitIdentPos > 0) {
        this.raise(this.awaitIdentPos, "Cannot use 'await' as identifier inside an async function");
      }
      this.yieldPos = oldYieldPos;
      this.awaitPos = oldAwaitPos;
      this.awaitIdentPos = oldAwaitIdentPos;
      return this.parseSubscriptAsyncArrow(startPos, startLoc, exprList, forInit);
    }
    this.checkExpressionErrors(refDestructuringErrors, true);
    this.yieldPos = oldYieldPos || this.yieldPos;
    this.awaitPos = oldAwaitPos || this.awaitPos;
    this.awaitIdentPos = oldAwaitIdentPos || this.awaitIdentPos;
    var node$1 = this.startNodeAt(startPos, startLoc);
    node$1.callee = base;
    node$1.arguments = exprList;
    if (optionalSupported) {
      node$1.optional = optional;
    }
    base = this.finishNode(node$1, "CallExpression");
  } else if (this.type === types$1.backQuote) {
    if (optional || optionalChained) {
      this.raise(this.start, "Optional chaining cannot appear in the tag of tagged template expressions");
    }
    var node$2 = this.startNodeAt(startPos, startLoc);
    node$2.tag = base;
    node$2.quasi = this.parseTemplate({ isTagged: true });
    base = this.finishNode(node$2, "TaggedTemplateExpression");
  }
  return base;
};
pp$5.parseExprAtom = function(refDestructuringErrors, forInit, forNew) {
  if (this.type === types$1.slash) {
    this.readRegexp();
  }
  var node, canBeArrow = this.potentialArrowAt === this.start;
  switch (this.type) {
    case types$1._super:
      if (!this.allowSuper) {
        this.raise(this.start, "'super' keyword outside a method");
      }
      node = this.startNode();
      this.next();
      if (this.type === types$1.parenL && !this.allowDirectSuper) {
        this.raise(node.start, "super() call outside constructor of a subclass");
      }
      if (this.type !== types$1.dot && this.type !== types$1.bracketL && this.type !== types$1.parenL) {
        this.unexpected();
      }
      return this.finishNode(node, "Super");
    case types$1._this:
      node = this.startNode();
      this.next();
      return this.finishNode(node, "ThisExpression");
    case types$1.name:
      var startPos = this.start, startLoc = this.startLoc, containsEsc = this.containsEsc;
      var id = this.parseIdent(false);
      if (this.options.ecmaVersion >= 8 && !containsEsc && id.name === "async" && !this.canInsertSemicolon() && this.type === types$1._function) {
        this.overrideContext(types.f_expr);
        this.next();
        return this.parseFunction(this.startNodeAt(startPos, startLoc), 0, false, true, forInit);
      }
      if (canBeArrow && !this.canInsertSemicolon()) {
        if (this.eat(types$1.arrow)) {
          return this.parseArrowExpression(this.startNodeAt(startPos, startLoc), [id], false, forInit);
        }
        if (this.options.ecmaVersion >= 8 && id.name === "async" && this.type === types$1.name && !containsEsc && (!this.potentialArrowInForAwait || this.value !== "of" || this.containsEsc)) {
          id = this.parseIdent(false);
          if (this.canInsertSemicolon() || !this.eat(types$1.arrow)) {
            this.unexpected();
          }
          return this.parseArrowExpression(this.startNodeAt(startPos, startLoc), [id], true, forInit);
        }
      }
      return id;
    case types$1.regexp:
      var value = this.value;
      node = this.parseLiteral(value.value);
      node.regex = { pattern: value.pattern, flags: value.flags };
      return node;
    case types$1.num:
    case types$1.string:
      return this.parseLiteral(this.value);
    case types$1._null:
    case types$1._true:
    case types$1._false:
      node = this.startNode();
      node.value = this.type === types$1._null ? null : this.type === types$1._true;
      node.raw = this.type.keyword;
      this.next();
      return this.finishNode(node, "Literal");
    case types$1.parenL:
      var start = this.start, expr = this.parseParenAndDistinguishExpression(canBeArrow, forInit);
      if (refDestructuringErrors) {
        if (refDestructuringErrors.parenthesizedAssign < 0 && !this.isSimpleAssignTarget(expr)) {
          refDestructuringErrors.parenthesizedAssign = start;
        }
        if (refDestructuringErrors.parenthesizedBind < 0) {
          refDestructuringErrors.parenthesizedBind = start;
        }
      }
      return expr;
    case types$1.bracketL:
      node = this.startNode();
      this.next();
      node.elements = this.parseExprList(types$1.bracketR, true, true, refDestructuringErrors);
      return this.finishNode(node, "ArrayExpression");
    case types$1.braceL:
      this.overrideContext(types.b_expr);
      return this.parseObj(false, refDestructuringErrors);
    case types$1._function:
      node = this.startNode();
      this.next();
      return this.parseFunction(node, 0);
    case types$1._class:
      return this.parseClass(this.startNode(), false);
    case types$1._new:
      return this.parseNew();
    case types$1.backQuote:
      return this.parseTemplate();
    case types$1._import:
      if (this.options.ecmaVersion >= 11) {
        return this.parseExprImport(forNew);
      } else {
        return this.unexpected();
      }
    default:
      return this.parseExprAtomDefault();
  }
};
pp$5.parseExprAtomDefault = function() {
  this.unexpected();
};
pp$5.parseExprImport = function(forNew) {
  var node = this.startNode();
  if (this.containsEsc) {
    this.raiseRecoverable(this.start, "Escape sequence in keyword import");
  }
  this.next();
  if (this.type === types$1.parenL && !forNew) {
    return this.parseDynamicImport(node);
  } else if (this.type === types$1.dot) {
    var meta = this.startNodeAt(node.start, node.loc && node.loc.start);
    meta.name = "import";
    node.meta = this.finishNode(meta, "Identifier");
    return this.parseImportMeta(node);
  } else {
    this.unexpected();
  }
};
pp$5.parseDynamicImport = function(node) {
  this.next();
  node.source = this.parseMaybeAssign();
  if (this.options.ecmaVersion >= 16) {
    if (!this.eat(types$1.parenR)) {
      this.expect(types$1.comma);
      if (!this.afterTrailingComma(types$1.parenR)) {
        node.options = this.parseMaybeAssign();
        if (!this.eat(types$1.parenR)) {
          this.expect(types$1.comma);
          if (!this.afterTrailingComma(types$1.parenR)) {
            this.unexpected();
          }
        }
      } else {
        node.options = null;
      }
    } else {
      node.options = null;
    }
  } else {
    if (!this.eat(types$1.parenR)) {
      var errorPos = this.start;
      if (this.eat(types$1.comma) && this.eat(types$1.parenR)) {
        this.raiseRecoverable(errorPos, "Trailing comma is not allowed in import()");
      } else {
        this.unexpected(errorPos);
      }
    }
  }
  return this.finishNode(node, "ImportExpression");
};
pp$5.parseImportMeta = function(node) {
  this.next();
  var containsEsc = this.containsEsc;
  node.property = this.parseIdent(true);
  if (node.property.name !== "meta") {
    this.raiseRecoverable(node.property.start, "The only valid meta property for import is 'import.meta'");
  }
  if (containsEsc) {
    this.raiseRecoverable(node.start, "'import.meta' must not contain escaped characters");
  }
  if (this.options.sourceType !== "module" && !this.options.allowImportExportEverywhere) {
    this.raiseRecoverable(node.start, "Cannot use 'import.meta' outside a module");
  }
  return this.finishNode(node, "MetaProperty");
};
pp$5.parseLiteral = function(value) {
  var node = this.startNode();
  node.value = value;
  node.raw = this.input.slice(this.start, this.end);
  if (node.raw.charCodeAt(node.raw.length - 1) === 110) {
    node.bigint = node.value != null ? node.value.toString() : node.raw.slice(0, -1).replace(/_/g, "");
  }
  this.next();
  return this.finishNode(node, "Literal");
};
pp$5.parseParenExpression = function() {
  this.expect(types$1.parenL);
  var val = this.parseExpression();
  this.expect(types$1.parenR);
  return val;
};
pp$5.shouldParseArrow = function(exprList) {
  return !this.canInsertSemicolon();
};
pp$5.parseParenAndDistinguishExpression = function(canBeArrow, forInit) {
  var startPos = this.start, startLoc = this.startLoc, val, allowTrailingComma = this.options.ecmaVersion >= 8;
  if (this.options.ecmaVersion >= 6) {
    this.next();
    var innerStartPos = this.start, innerStartLoc = this.startLoc;
    var exprList = [], first = true, lastIsComma = false;
    var refDestructuringErrors = new DestructuringErrors(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, spreadStart;
    this.yieldPos = 0;
    this.awaitPos = 0;
    while (this.type !== types$1.parenR) {
      first ? first = false : this.expect(types$1.comma);
      if (allowTrailingComma && this.afterTrailingComma(types$1.parenR, true)) {
        lastIsComma = true;
        break;
      } else if (this.type === types$1.ellipsis) {
        spreadStart = this.start;
        exprList.push(this.parseParenItem(this.parseRestBinding()));
        if (this.type === types$1.comma) {
          this.raiseRecoverable(
            this.start,
            "Comma is not permitted after the rest element"
          );
        }
        break;
      } else {
        exprList.push(this.parseMaybeAssign(false, refDestructuringErrors, this.parseParenItem));
      }
    }
    var innerEndPos = this.lastTokEnd, innerEndLoc = this.lastTokEndLoc;
    this.expect(types$1.parenR);
    if (canBeArrow && this.shouldParseArrow(exprList) && this.eat(types$1.arrow)) {
      this.checkPatternErrors(refDestructuringErrors, false);
      this.checkYieldAwaitInDefaultParams();
      this.yieldPos = oldYieldPos;
      this.awaitPos = oldAwaitPos;
      return this.parseParenArrowList(startPos, startLoc, exprList, forInit);
    }
    if (!exprList.length || lastIsComma) {
      this.unexpected(this.lastTokStart);
    }
    if (spreadStart) {
      this.unexpected(spreadStart);
    }
    this.checkExpressionErrors(refDestructuringErrors, true);
    this.yieldPos = oldYieldPos || this.yieldPos;
    this.awaitPos = oldAwaitPos || this.awaitPos;
    if (exprList.length > 1) {
      val = this.startNodeAt(innerStartPos, innerStartLoc);
      val.expressions = exprList;
      this.finishNodeAt(val, "SequenceExpression", innerEndPos, innerEndLoc);
    } else {
      val = exprList[0];
    }
  } else {
    val = this.parseParenExpression();
  }
  if (this.options.preserveParens) {
    var par = this.startNodeAt(startPos, startLoc);
    par.expression = val;
    return this.finishNode(par, "ParenthesizedExpression");
  } else {
    return val;
  }
};
pp$5.parseParenItem = function(item) {
  return item;
};
pp$5.parseParenArrowList = function(startPos, startLoc, exprList, forInit) {
  return this.parseArrowExpression(this.startNodeAt(startPos, startLoc), exprList, false, forInit);
};
var empty = [];
pp$5.parseNew = function() {
  if (this.containsEsc) {
    this.raiseRecoverable(this.start, "Escape sequence in keyword new");
  }
  var node = this.startNode();
  this.next();
  if (this.options.ecmaVersion >= 6 && this.type === types$1.dot) {
    var meta = this.startNodeAt(node.start, node.loc && node.loc.start);
    meta.name = "new";
    node.meta = this.finishNode(meta, "Identifier");
    this.next();
    var containsEsc = this.containsEsc;
    node.property = this.parseIdent(true);
    if (node.property.name !== "target") {
      this.raiseRecoverable(node.property.start, "The only valid meta property for new is 'new.target'");
    }
    if (containsEsc) {
      this.raiseRecoverable(node.start, "'new.target' must not contain escaped characters");
    }
    if (!this.allowNewDotTarget) {
      this.raiseRecoverable(node.start, "'new.target' can only be used in functions and class static block");
    }
    return this.finishNode(node, "MetaProperty");
  }
  var startPos = this.start, startLoc = this.startLoc;
  node.callee = this.parseSubscripts(this.parseExprAtom(null, false, true), startPos, startLoc, true, false);
  if (node.callee.type === "Super") {
    this.raiseRecoverable(startPos, "Invalid use of 'super'");
  }
  if (this.eat(types$1.parenL)) {
    node.arguments = this.parseExprList(types$1.parenR, this.options.ecmaVersion >= 8, false);
  } else {
    node.arguments = empty;
  }
  return this.finishNode(node, "NewExpression");
};
pp$5.parseTemplateElement = function(ref2) {
  var isTagged = ref2.isTagged;
  var elem = this.startNode();
  if (this.type === types$1.invalidTemplate) {
    if (!isTagged) {
      this.raiseRecoverable(this.start, "Bad escape sequence in untagged template literal");
    }
    elem.value = {
      raw: this.value.replace(/\r\n?/g, "\n"),
      cooked: null
    };
  } else {
    elem.value = {
      raw: this.input.slice(this.start, this.end).replace(/\r\n?/g, "\n"),
      cooked: this.value
    };
  }
  this.next();
  elem.tail = this.type === types$1.backQuote;
  return this.finishNode(elem, "TemplateElement");
};
pp$5.parseTemplate = function(ref2) {
  if (ref2 === void 0) ref2 = {};
  var isTagged = ref2.isTagged;
  if (isTagged === void 0) isTagged = false;
  var node = this.startNode();
  this.next();
  node.expressions = [];
  var curElt = this.parseTemplateElement({ isTagged });
  node.quasis = [curElt];
  while (!curElt.tail) {
    if (this.type === types$1.eof) {
      this.raise(this.pos, "Unterminated template literal");
    }
    this.expect(types$1.dollarBraceL);
    node.expressions.push(this.parseExpression());
    this.expect(types$1.braceR);
    node.quasis.push(curElt = this.parseTemplateElement({ isTagged }));
  }
  this.next();
  return this.finishNode(node, "TemplateLiteral");
};
pp$5.isAsyncProp = function(prop) {
  return !prop.computed && prop.key.type === "Identifier" && prop.key.name === "async" && (this.type === types$1.name || this.type === types$1.num || this.type === types$1.string || this.type === types$1.bracketL || this.type.keyword || this.options.ecmaVersion >= 9 && this.type === types$1.star) && !lineBreak.test(this.input.slice(this.lastTokEnd, this.start));
};
pp$5.parseObj = function(isPattern, refDestructuringErrors) {
  var node = this.startNode(), first = true, propHash = {};
  node.properties = [];
  this.next();
  while (!this.eat(types$1.braceR)) {
    if (!first) {
      this.expect(types$1.comma);
      if (this.options.ecmaVersion >= 5 && this.afterTrailingComma(types$1.braceR)) {
        break;
      }
    } else {
      first = false;
    }
    var prop = this.parseProperty(isPattern, refDestructuringErrors);
    if (!isPattern) {
      this.checkPropClash(prop, propHash, refDestructuringErrors);
    }
    node.properties.push(prop);
  }
  return this.finishNode(node, isPattern ? "ObjectPattern" : "ObjectExpression");
};
pp$5.parseProperty = function(isPattern, refDestructuringErrors) {
  var prop = this.startNode(), isGenerator, isAsync, startPos, startLoc;
  if (this.options.ecmaVersion >= 9 && this.eat(types$1.ellipsis)) {
    if (isPattern) {
      prop.argument = this.parseIdent(false);
      if (this.type === types$1.comma) {
        this.raiseRecoverable(this.start, "Comma is not permitted after the rest element");
      }
      return this.finishNode(prop, "RestElement");
    }
    prop.argument = this.parseMaybeAssign(false, refDestructuringErrors);
    if (this.type === types$1.comma && refDestructuringErrors && refDestructuringErrors.trailingComma < 0) {
      refDestructuringErrors.trailingComma = this.start;
    }
    return this.finishNode(prop, "SpreadElement");
  }
  if (this.options.ecmaVersion >= 6) {
    prop.method = false;
    prop.shorthand = false;
    if (isPattern || refDestructuringErrors) {
      startPos = this.start;
      startLoc = this.startLoc;
    }
    if (!isPattern) {
      isGenerator = this.eat(types$1.star);
    }
  }
  var containsEsc = this.containsEsc;
  this.parsePropertyName(prop);
  if (!isPattern && !containsEsc && this.options.ecmaVersion >= 8 && !isGenerator && this.isAsyncProp(prop)) {
    isAsync = true;
    isGenerator = this.options.ecmaVersion >= 9 && this.eat(types$1.star);
    this.parsePropertyName(prop);
  } else {
    isAsync = false;
  }
  this.parsePropertyValue(prop, isPattern, isGenerator, isAsync, startPos, startLoc, refDestructuringErrors, containsEsc);
  return this.finishNode(prop, "Property");
};
pp$5.parseGetterSetter = function(prop) {
  var kind = prop.key.name;
  this.parsePropertyName(prop);
  prop.value = this.parseMethod(false);
  prop.kind = kind;
  var paramCount = prop.kind === "get" ? 0 : 1;
  if (prop.value.params.length !== paramCount) {
    var start = prop.value.start;
    if (prop.kind === "get") {
      this.raiseRecoverable(start, "getter should have no params");
    } else {
      this.raiseRecoverable(start, "setter should have exactly one param");
    }
  } else {
    if (prop.kind === "set" && prop.value.params[0].type === "RestElement") {
      this.raiseRecoverable(prop.value.params[0].start, "Setter cannot use rest params");
    }
  }
};
pp$5.parsePropertyValue = function(prop, isPattern, isGenerator, isAsync, startPos, startLoc, refDestructuringErrors, containsEsc) {
  if ((isGenerator || isAsync) && this.type === types$1.colon) {
    this.unexpected();
  }
  if (this.eat(types$1.colon)) {
    prop.value = isPattern ? this.parseMaybeDefault(this.start, this.startLoc) : this.parseMaybeAssign(false, refDestructuringErrors);
    prop.kind = "init";
  } else if (this.options.ecmaVersion >= 6 && this.type === types$1.parenL) {
    if (isPattern) {
      this.unexpected();
    }
    prop.method = true;
    prop.value = this.parseMethod(isGenerator, isAsync);
    prop.kind = "init";
  } else if (!isPattern && !containsEsc && this.options.ecmaVersion >= 5 && !prop.computed && prop.key.type === "Identifier" && (prop.key.name === "get" || prop.key.name === "set") && (this.type !== types$1.comma && this.type !== types$1.braceR && this.type !== types$1.eq)) {
    if (isGenerator || isAsync) {
      this.unexpected();
    }
    this.parseGetterSetter(prop);
  } else if (this.options.ecmaVersion >= 6 && !prop.computed && prop.key.type === "Identifier") {
    if (isGenerator || isAsync) {
      this.unexpected();
    }
    this.checkUnreserved(prop.key);
    if (prop.key.name === "await" && !this.awaitIdentPos) {
      this.awaitIdentPos = startPos;
    }
    if (isPattern) {
      prop.value = this.parseMaybeDefault(startPos, startLoc, this.copyNode(prop.key));
    } else if (this.type === types$1.eq && refDestructuringErrors) {
      if (refDestructuringErrors.shorthandAssign < 0) {
        refDestructuringErrors.shorthandAssign = this.start;
      }
      prop.value = this.parseMaybeDefault(startPos, startLoc, this.copyNode(prop.key));
    } else {
      prop.value = this.copyNode(prop.key);
    }
    prop.kind = "init";
    prop.shorthand = true;
  } else {
    this.unexpected();
  }
};
pp$5.parsePropertyName = function(prop) {
  if (this.options.ecmaVersion >= 6) {
    if (this.eat(types$1.bracketL)) {
      prop.computed = true;
      prop.key = this.parseMaybeAssign();
      this.expect(types$1.bracketR);
      return prop.key;
    } else {
      prop.computed = false;
    }
  }
  return prop.key = this.type === types$1.num || this.type === types$1.string ? this.parseExprAtom() : this.parseIdent(this.options.allowReserved !== "never");
};
pp$5.initFunction = function(node) {
  node.id = null;
  if (this.options.ecmaVersion >= 6) {
    node.generator = node.expression = false;
  }
  if (this.options.ecmaVersion >= 8) {
    node.async = false;
  }
};
pp$5.parseMethod = function(isGenerator, isAsync, allowDirectSuper) {
  var node = this.startNode(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
  this.initFunction(node);
  if (this.options.ecmaVersion >= 6) {
    node.generator = isGenerator;
  }
  if (this.options.ecmaVersion >= 8) {
    node.async = !!isAsync;
  }
  this.yieldPos = 0;
  this.awaitPos = 0;
  this.awaitIdentPos = 0;
  this.enterScope(functionFlags(isAsync, node.generator) | SCOPE_SUPER | (allowDirectSuper ? SCOPE_DIRECT_SUPER : 0));
  this.expect(types$1.parenL);
  node.params = this.parseBindingList(types$1.parenR, false, this.options.ecmaVersion >= 8);
  this.checkYieldAwaitInDefaultParams();
  this.parseFunctionBody(node, false, true, false);
  this.yieldPos = oldYieldPos;
  this.awaitPos = oldAwaitPos;
  this.awaitIdentPos = oldAwaitIdentPos;
  return this.finishNode(node, "FunctionExpression");
};
pp$5.parseArrowExpression = function(node, params, isAsync, forInit) {
  var oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
  this.enterScope(functionFlags(isAsync, false) | SCOPE_ARROW);
  this.initFunction(node);
  if (this.options.ecmaVersion >= 8) {
    node.async = !!isAsync;
  }
  this.yieldPos = 0;
  this.awaitPos = 0;
  this.awaitIdentPos = 0;
  node.params = this.toAssignableList(params, true);
  this.parseFunctionBody(node, true, false, forInit);
  this.yieldPos = oldYieldPos;
  this.awaitPos = oldAwaitPos;
  this.awaitIdentPos = oldAwaitIdentPos;
  return this.finishNode(node, "ArrowFunctionExpression");
};
pp$5.parseFunctionBody = function(node, isArrowFunction, isMethod, forInit) {
  var isExpression = isArrowFunction && this.type !== types$1.braceL;
  var oldStrict = this.strict, useStrict = false;
  if (isExpression) {
    node.body = this.parseMaybeAssign(forInit);
    node.expression = true;
    this.checkParams(node, false);
  } else {
    var nonSimple = this.options.ecmaVersion >= 7 && !this.isSimpleParamList(node.params);
    if (!oldStrict || nonSimple) {
      useStrict = this.strictDirective(this.end);
      if (useStrict && nonSimple) {
        this.raiseRecoverable(node.start, "Illegal 'use strict' directive in function with non-simple parameter list");
      }
    }
    var oldLabels = this.labels;
    this.labels = [];
    if (useStrict) {
      this.strict = true;
    }
    this.checkParams(node, !oldStrict && !useStrict && !isArrowFunction && !isMethod && this.isSimpleParamList(node.params));
    if (this.strict && node.id) {
      this.checkLValSimple(node.id, BIND_OUTSIDE);
    }
    node.body = this.parseBlock(false, void 0, useStrict && !oldStrict);
    node.expression = false;
    this.adaptDirectivePrologue(node.body.body);
    this.labels = oldLabels;
  }
  this.exitScope();
};
pp$5.isSimpleParamList = function(params) {
  for (var i2 = 0, list2 = params; i2 < list2.length; i2 += 1) {
    var param = list2[i2];
    if (param.type !== "Identifier") {
      return false;
    }
  }
  return true;
};
pp$5.checkParams = function(node, allowDuplicates) {
  var nameHash = /* @__PURE__ */ Object.create(null);
  for (var i2 = 0, list2 = node.params; i2 < list2.length; i2 += 1) {
    var param = list2[i2];
    this.checkLValInnerPattern(param, BIND_VAR, allowDuplicates ? null : nameHash);
  }
};
pp$5.parseExprList = function(close, allowTrailingComma, allowEmpty, refDestructuringErrors) {
  var elts = [], first = true;
  while (!this.eat(close)) {
    if (!first) {
      this.expect(types$1.comma);
      if (allowTrailingComma && this.afterTrailingComma(close)) {
        break;
      }
    } else {
      first = false;
    }
    var elt = void 0;
    if (allowEmpty && this.type === types$1.comma) {
      elt = null;
    } else if (this.type === types$1.ellipsis) {
      elt = this.parseSpread(refDestructuringErrors);
      if (refDestructuringErrors && this.type === types$1.comma && refDestructuringErrors.trailingComma < 0) {
        refDestructuringErrors.trailingComma = this.start;
      }
    } else {
      elt = this.parseMaybeAssign(false, refDestructuringErrors);
    }
    elts.push(elt);
  }
  return elts;
};
pp$5.checkUnreserved = function(ref2) {
  var start = ref2.start;
  var end = ref2.end;
  var name = ref2.name;
  if (this.inGenerator && name === "yield") {
    this.raiseRecoverable(start, "Cannot use 'yield' as identifier inside a generator");
  }
  if (this.inAsync && name === "await") {
    this.raiseRecoverable(start, "Cannot use 'await' as identifier inside an async function");
  }
  var isArgumentsID = name === "arguments" && !(start === this.statementStart && this.type === types$1.colon);
  if (!(this.currentThisScope().flags & SCOPE_VAR) && isArgumentsID) {
    this.raiseRecoverable(start, "Cannot use 'arguments' in class field initializer");
  }
  if (this.inClassStaticBlock && (isArgumentsID || name === "await")) {
    this.raise(start, "Cannot use " + name + " in class static initialization block");
  }
  if (this.keywords.test(name)) {
    this.raise(start, "Unexpected keyword '" + name + "'");
  }
  if (this.options.ecmaVersion < 6 && this.input.slice(start, end).indexOf("\\") !== -1) {
    return;
  }
  var re = this.strict ? this.reservedWordsStrict : this.reservedWords;
  if (re.test(name)) {
    if (!this.inAsync && name === "await") {
      this.raiseRecoverable(start, "Cannot use keyword 'await' outside an async function");
    }
    this.raiseRecoverable(start, "The keyword '" + name + "' is reserved");
  }
};
pp$5.parseIdent = function(liberal) {
  var node = this.parseIdentNode();
  this.next(!!liberal);
  this.finishNode(node, "Identifier");
  if (!liberal) {
    this.checkUnreserved(node);
    if (node.name === "await" && !this.awaitIdentPos) {
      this.awaitIdentPos = node.start;
    }
  }
  return node;
};
pp$5.parseIdentNode = function() {
  var node = this.startNode();
  if (this.type === types$1.name) {
    node.name = this.value;
  } else if (this.type.keyword) {
    node.name = this.type.keyword;
    if ((node.name === "class" || node.name === "function") && !(this.lastTokEnd === this.lastTokStart + 1 && this.input.charCodeAt(this.lastTokStart) === 46 || this.lastTokEnd === this.lastTokStart + 2 && this.input.slice(this.lastTokStart, this.lastTokEnd) === "?.")) {
      this.context.pop();
    }
    this.type = types$1.name;
  } else {
    this.unexpected();
  }
  return node;
};
pp$5.parsePrivateIdent = function() {
  var node = this.startNode();
  if (this.type === types$1.privateId) {
    node.name = this.value;
  } else {
    this.unexpected();
  }
  this.next();
  this.finishNode(node, "PrivateIdentifier");
  if (this.options.checkPrivateFields) {
    if (this.privateNameStack.length === 0) {
      this.raise(node.start, "Private field '#" + node.name + "' must be declared in an enclosing class");
    } else {
      this.privateNameStack[this.privateNameStack.length - 1].used.push(node);
    }
  }
  return node;
};
pp$5.parseYield = function(forInit) {
  if (!this.yieldPos) {
    this.yieldPos = this.start;
  }
  var node = this.startNode();
  this.next();
  if (this.type === types$1.semi || this.canInsertSemicolon() || this.type !== types$1.star && !this.type.startsExpr) {
    node.delegate = false;
    node.argument = null;
  } else {
    node.delegate = this.eat(types$1.star);
    node.argument = this.parseMaybeAssign(forInit);
  }
  return this.finishNode(node, "YieldExpression");
};
pp$5.parseAwait = function(forInit) {
  if (!this.awaitPos) {
    this.awaitPos = this.start;
  }
  var node = this.startNode();
  this.next();
  node.argument = this.parseMaybeUnary(null, true, false, forInit);
  return this.finishNode(node, "AwaitExpression");
};
var pp$4 = Parser.prototype;
pp$4.raise = function(pos, message) {
  var loc = getLineInfo(this.input, pos);
  message += " (" + loc.line + ":" + loc.column + ")";
  if (this.sourceFile) {
    message += " in " + this.sourceFile;
  }
  var err = new SyntaxError(message);
  err.pos = pos;
  err.loc = loc;
  err.raisedAt = this.pos;
  throw err;
};
pp$4.raiseRecoverable = pp$4.raise;
pp$4.curPosition = function() {
  if (this.options.locations) {
    return new Position(this.curLine, this.pos - this.lineStart);
  }
};
var pp$3 = Parser.prototype;
var Scope = function Scope2(flags) {
  this.flags = flags;
  this.var = [];
  this.lexical = [];
  this.functions = [];
};
pp$3.enterScope = function(flags) {
  this.scopeStack.push(new Scope(flags));
};
pp$3.exitScope = function() {
  this.scopeStack.pop();
};
pp$3.treatFunctionsAsVarInScope = function(scope) {
  return scope.flags & SCOPE_FUNCTION || !this.inModule && scope.flags & SCOPE_TOP;
};
pp$3.declareName = function(name, bindingType, pos) {
  var redeclared = false;
  if (bindingType === BIND_LEXICAL) {
    var scope = this.currentScope();
    redeclared = scope.lexical.indexOf(name) > -1 || scope.functions.indexOf(name) > -1 || scope.var.indexOf(name) > -1;
    scope.lexical.push(name);
    if (this.inModule && scope.flags & SCOPE_TOP) {
      delete this.undefinedExports[name];
    }
  } else if (bindingType === BIND_SIMPLE_CATCH) {
    var scope$1 = this.currentScope();
    scope$1.lexical.push(name);
  } else if (bindingType === BIND_FUNCTION) {
    var scope$2 = this.currentScope();
    if (this.treatFunctionsAsVar) {
      redeclared = scope$2.lexical.indexOf(name) > -1;
    } else {
      redeclared = scope$2.lexical.indexOf(name) > -1 || scope$2.var.indexOf(name) > -1;
    }
    scope$2.functions.push(name);
  } else {
    for (var i2 = this.scopeStack.length - 1; i2 >= 0; --i2) {
      var scope$3 = this.scopeStack[i2];
      if (scope$3.lexical.indexOf(name) > -1 && !(scope$3.flags & SCOPE_SIMPLE_CATCH && scope$3.lexical[0] === name) || !this.treatFunctionsAsVarInScope(scope$3) && scope$3.functions.indexOf(name) > -1) {
        redeclared = true;
        break;
      }
      scope$3.var.push(name);
      if (this.inModule && scope$3.flags & SCOPE_TOP) {
        delete this.undefinedExports[name];
      }
      if (scope$3.flags & SCOPE_VAR) {
        break;
      }
    }
  }
  if (redeclared) {
    this.raiseRecoverable(pos, "Identifier '" + name + "' has already been declared");
  }
};
pp$3.checkLocalExport = function(id) {
  if (this.scopeStack[0].lexical.indexOf(id.name) === -1 && this.scopeStack[0].var.indexOf(id.name) === -1) {
    this.undefinedExports[id.name] = id;
  }
};
pp$3.currentScope = function() {
  return this.scopeStack[this.scopeStack.length - 1];
};
pp$3.currentVarScope = function() {
  for (var i2 = this.scopeStack.length - 1; ; i2--) {
    var scope = this.scopeStack[i2];
    if (scope.flags & (SCOPE_VAR | SCOPE_CLASS_FIELD_INIT | SCOPE_CLASS_STATIC_BLOCK)) {
      return scope;
    }
  }
};
pp$3.currentThisScope = function() {
  for (var i2 = this.scopeStack.length - 1; ; i2--) {
    var scope = this.scopeStack[i2];
    if (scope.flags & (SCOPE_VAR | SCOPE_CLASS_FIELD_INIT | SCOPE_CLASS_STATIC_BLOCK) && !(scope.flags & SCOPE_ARROW)) {
      return scope;
    }
  }
};
var Node = function Node2(parser, pos, loc) {
  this.type = "";
  this.start = pos;
  this.end = 0;
  if (parser.options.locations) {
    this.loc = new SourceLocation(parser, loc);
  }
  if (parser.options.directSourceFile) {
    this.sourceFile = parser.options.directSourceFile;
  }
  if (parser.options.ranges) {
    this.range = [pos, 0];
  }
};
var pp$2 = Parser.prototype;
pp$2.startNode = function() {
  return new Node(this, this.start, this.startLoc);
};
pp$2.startNodeAt = function(pos, loc) {
  return new Node(this, pos, loc);
};
function finishNodeAt(node, type, pos, loc) {
  node.type = type;
  node.end = pos;
  if (this.options.locations) {
    node.loc.end = loc;
  }
  if (this.options.ranges) {
    node.range[1] = pos;
  }
  return node;
}
pp$2.finishNode = function(node, type) {
  return finishNodeAt.call(this, node, type, this.lastTokEnd, this.lastTokEndLoc);
};
pp$2.finishNodeAt = function(node, type, pos, loc) {
  return finishNodeAt.call(this, node, type, pos, loc);
};
pp$2.copyNode = function(node) {
  var newNode = new Node(this, node.start, this.startLoc);
  for (var prop in node) {
    newNode[prop] = node[prop];
  }
  return newNode;
};
var scriptValuesAddedInUnicode = "Berf Beria_Erfe Gara Garay Gukh Gurung_Khema Hrkt Katakana_Or_Hiragana Kawi Kirat_Rai Krai Nag_Mundari Nagm Ol_Onal Onao Sidetic Sidt Sunu Sunuwar Tai_Yo Tayo Todhri Todr Tolong_Siki Tols Tulu_Tigalari Tutg Unknown Zzzz";
var ecma9BinaryProperties = "ASCII ASCII_Hex_Digit AHex Alphabetic Alpha Any Assigned Bidi_Control Bidi_C Bidi_Mirrored Bidi_M Case_Ignorable CI Cased Changes_When_Casefolded CWCF Changes_When_Casemapped CWCM Changes_When_Lowercased CWL Changes_When_NFKC_Casefolded CWKCF Changes_When_Titlecased CWT Changes_When_Uppercased CWU Dash Default_Ignorable_Code_Point DI Deprecated Dep Diacritic Dia Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation Extender Ext Grapheme_Base Gr_Base Grapheme_Extend Gr_Ext Hex_Digit Hex IDS_Binary_Operator IDSB IDS_Trinary_Operator IDST ID_Continue IDC ID_Start IDS Ideographic Ideo Join_Control Join_C Logical_Order_Exception LOE Lowercase Lower Math Noncharacter_Code_Point NChar Pattern_Syntax Pat_Syn Pattern_White_Space Pat_WS Quotation_Mark QMark Radical Regional_Indicator RI Sentence_Terminal STerm Soft_Dotted SD Terminal_Punctuation Term Unified_Ideograph UIdeo Uppercase Upper Variation_Selector VS White_Space space XID_Continue XIDC XID_Start XIDS";
var ecma10BinaryProperties = ecma9BinaryProperties + " Extended_Pictographic";
var ecma11BinaryProperties = ecma10BinaryProperties;
var ecma12BinaryProperties = ecma11BinaryProperties + " EBase EComp EMod EPres ExtPict";
var ecma13BinaryProperties = ecma12BinaryProperties;
var ecma14BinaryProperties = ecma13BinaryProperties;
var unicodeBinaryProperties = {
  9: ecma9BinaryProperties,
  10: ecma10BinaryProperties,
  11: ecma11BinaryProperties,
  12: ecma12BinaryProperties,
  13: ecma13BinaryProperties,
  14: ecma14BinaryProperties
};
var ecma14BinaryPropertiesOfStrings = "Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji_Modifier_Sequence RGI_Emoji_Flag_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence RGI_Emoji";
var unicodeBinaryPropertiesOfStrings = {
  9: "",
  10: "",
  11: "",
  12: "",
  13: "",
  14: ecma14BinaryPropertiesOfStrings
};
var unicodeGeneralCategoryValues = "Cased_Letter LC Close_Punctuation Pe Connector_Punctuation Pc Control Cc cntrl Currency_Symbol Sc Dash_Punctuation Pd Decimal_Number Nd digit Enclosing_Mark Me Final_Punctuation Pf Format Cf Initial_Punctuation Pi Letter L Letter_Number Nl Line_Separator Zl Lowercase_Letter Ll Mark M Combining_Mark Math_Symbol Sm Modifier_Letter Lm Modifier_Symbol Sk Nonspacing_Mark Mn Number N Open_Punctuation Ps Other C Other_Letter Lo Other_Number No Other_Punctuation Po Other_Symbol So Paragraph_Separator Zp Private_Use Co Punctuation P punct Separator Z Space_Separator Zs Spacing_Mark Mc Surrogate Cs Symbol S Titlecase_Letter Lt Unassigned Cn Uppercase_Letter Lu";
var ecma9ScriptValues = "Adlam Adlm Ahom Anatolian_Hieroglyphs Hluw Arabic Arab Armenian Armn Avestan Avst Balinese Bali Bamum Bamu Bassa_Vah Bass Batak Batk Bengali Beng Bhaiksuki Bhks Bopomofo Bopo Brahmi Brah Braille Brai Buginese Bugi Buhid Buhd Canadian_Aboriginal Cans Carian Cari Caucasian_Albanian Aghb Chakma Cakm Cham Cham Cherokee Cher Common Zyyy Coptic Copt Qaac Cuneiform Xsux Cypriot Cprt Cyrillic Cyrl Deseret Dsrt Devanagari Deva Duployan Dupl Egyptian_Hieroglyphs Egyp Elbasan Elba Ethiopic Ethi Georgian Geor Glagolitic Glag Gothic Goth Grantha Gran Greek Grek Gujarati Gujr Gurmukhi Guru Han Hani Hangul Hang Hanunoo Hano Hatran Hatr Hebrew Hebr Hiragana Hira Imperial_Aramaic Armi Inherited Zinh Qaai Inscriptional_Pahlavi Phli Inscriptional_Parthian Prti Javanese Java Kaithi Kthi Kannada Knda Katakana Kana Kayah_Li Kali Kharoshthi Khar Khmer Khmr Khojki Khoj Khudawadi Sind Lao Laoo Latin Latn Lepcha Lepc Limbu Limb Linear_A Lina Linear_B Linb Lisu Lisu Lycian Lyci Lydian Lydi Mahajani Mahj Malayalam Mlym Mandaic Mand Manichaean Mani Marchen Marc Masaram_Gondi Gonm Meetei_Mayek Mtei Mende_Kikakui Mend Meroitic_Cursive Merc Meroitic_Hieroglyphs Mero Miao Plrd Modi Mongolian Mong Mro Mroo Multani Mult Myanmar Mymr Nabataean Nbat New_Tai_Lue Talu Newa Newa Nko Nkoo Nushu Nshu Ogham Ogam Ol_Chiki Olck Old_Hungarian Hung Old_Italic Ital Old_North_Arabian Narb Old_Permic Perm Old_Persian Xpeo Old_South_Arabian Sarb Old_Turkic Orkh Oriya Orya Osage Osge Osmanya Osma Pahawh_Hmong Hmng Palmyrene Palm Pau_Cin_Hau Pauc Phags_Pa Phag Phoenician Phnx Psalter_Pahlavi Phlp Rejang Rjng Runic Runr Samaritan Samr Saurashtra Saur Sharada Shrd Shavian Shaw Siddham Sidd SignWriting Sgnw Sinhala Sinh Sora_Sompeng Sora Soyombo Soyo Sundanese Sund Syloti_Nagri Sylo Syriac Syrc Tagalog Tglg Tagbanwa Tagb Tai_Le Tale Tai_Tham Lana Tai_Viet Tavt Takri Takr Tamil Taml Tangut Tang Telugu Telu Thaana Thaa Thai Thai Tibetan Tibt Tifinagh Tfng Tirhuta Tirh Ugaritic Ugar Vai Vaii Warang_Citi Wara Yi Yiii Zanabazar_Square Zanb";
var ecma10ScriptValues = ecma9ScriptValues + " Dogra Dogr Gunjala_Gondi Gong Hanifi_Rohingya Rohg Makasar Maka Medefaidrin Medf Old_Sogdian Sogo Sogdian Sogd";
var ecma11ScriptValues = ecma10ScriptValues + " Elymaic Elym Nandinagari Nand Nyiakeng_Puachue_Hmong Hmnp Wancho Wcho";
var ecma12ScriptValues = ecma11ScriptValues + " Chorasmian Chrs Diak Dives_Akuru Khitan_Small_Script Kits Yezi Yezidi";
var ecma13ScriptValues = ecma12ScriptValues + " Cypro_Minoan Cpmn Old_Uyghur Ougr Tangsa Tnsa Toto Vithkuqi Vith";
var ecma14ScriptValues = ecma13ScriptValues + " " + scriptValuesAddedInUnicode;
var unicodeScriptValues = {
  9: ecma9ScriptValues,
  10: ecma10ScriptValues,
  11: ecma11ScriptValues,
  12: ecma12ScriptValues,
  13: ecma13ScriptValues,
  14: ecma14ScriptValues
};
var data = {};
function buildUnicodeData(ecmaVersion2) {
  var d = data[ecmaVersion2] = {
    binary: wordsRegexp(unicodeBinaryProperties[ecmaVersion2] + " " + unicodeGeneralCategoryValues),
    binaryOfStrings: wordsRegexp(unicodeBinaryPropertiesOfStrings[ecmaVersion2]),
    nonBinary: {
      General_Category: wordsRegexp(unicodeGeneralCategoryValues),
      Script: wordsRegexp(unicodeScriptValues[ecmaVersion2])
    }
  };
  d.nonBinary.Script_Extensions = d.nonBinary.Script;
  d.nonBinary.gc = d.nonBinary.General_Category;
  d.nonBinary.sc = d.nonBinary.Script;
  d.nonBinary.scx = d.nonBinary.Script_Extensions;
}
for (i = 0, list = [9, 10, 11, 12, 13, 14]; i < list.length; i += 1) {
  ecmaVersion = list[i];
  buildUnicodeData(ecmaVersion);
}
var ecmaVersion;
var i;
var list;
var pp$1 = Parser.prototype;
var BranchID = function BranchID2(parent, base) {
  this.parent = parent;
  this.mark = null;
};
BranchID.prototype.separatedFrom = function separatedFrom(alt) {
  for (var mark = this; mark; mark = mark.parent) {
    mark.mark = this;
  }
  for (var scan = alt; scan; scan = scan.parent) {
    if (scan.mark === this) {
      return scan !== alt && scan !== this;
    }
  }
  return alt !== this;
};
var RegExpValidationState = function RegExpValidationState2(parser) {
  this.parser = parser;
  this.validFlags = "gim" + (parser.options.ecmaVersion >= 6 ? "uy" : "") + (parser.options.ecmaVersion >= 9 ? "s" : "") + (parser.options.ecmaVersion >= 13 ? "d" : "") + (parser.options.ecmaVersion >= 15 ? "v" : "");
  this.unicodeProperties = data[parser.options.ecmaVersion >= 14 ? 14 : parser.options.ecmaVersion];
  this.source = "";
  this.flags = "";
  this.start = 0;
  this.switchU = false;
  this.switchV = false;
  this.switchN = false;
  this.pos = 0;
  this.lastIntValue = 0;
  this.lastStringValue = "";
  this.lastAssertionIsQuantifiable = false;
  this.numCapturingParens = 0;
  this.maxBackReference = 0;
  this.groupNames = /* @__PURE__ */ Object.create(null);
  this.backReferenceNames = [];
  this.branchID = null;
};
RegExpValidationState.prototype.reset = function reset(start, pattern, flags) {
  var unicodeSets = flags.indexOf("v") !== -1;
  var unicode = flags.indexOf("u") !== -1;
  this.start = start | 0;
  this.source = pattern + "";
  this.flags = flags;
  if (unicodeSets && this.parser.options.ecmaVersion >= 15) {
    this.switchU = true;
    this.switchV = true;
    this.switchN = true;
  } else {
    this.switchU = unicode && this.parser.options.ecmaVersion >= 6;
    this.switchV = false;
    this.switchN = unicode && this.parser.options.ecmaVersion >= 9;
  }
};
RegExpValidationState.prototype.raise = function raise(message) {
  this.parser.raiseRecoverable(this.start, "Invalid regular expression: /" + this.source + "/: " + message);
};
RegExpValidationState.prototype.at = function at(i2, forceU) {
  if (forceU === void 0) forceU = false;
  var s = this.source;
  var l = s.length;
  if (i2 >= l) {
    return -1;
  }
  var c = s.charCodeAt(i2);
  if (!(forceU || this.switchU) || c <= 55295 || c >= 57344 || i2 + 1 >= l) {
    return c;
  }
  var next = s.charCodeAt(i2 + 1);
  return next >= 56320 && next <= 57343 ? (c << 10) + next - 56613888 : c;
};
RegExpValidationState.prototype.nextIndex = function nextIndex(i2, forceU) {
  if (forceU === void 0) forceU = false;
  var s = this.source;
  var l = s.length;
  if (i2 >= l) {
    return l;
  }
  var c = s.charCodeAt(i2), next;
  if (!(forceU || this.switchU) || c <= 55295 || c >= 57344 || i2 + 1 >= l || (next = s.charCodeAt(i2 + 1)) < 56320 || next > 57343) {
    return i2 + 1;
  }
  return i2 + 2;
};
RegExpValidationState.prototype.current = function current(forceU) {
  if (forceU === void 0) forceU = false;
  return this.at(this.pos, forceU);
};
RegExpValidationState.prototype.lookahead = function lookahead(forceU) {
  if (forceU === void 0) forceU = false;
  return this.at(this.nextIndex(this.pos, forceU), forceU);
};
RegExpValidationState.prototype.advance = function advance(forceU) {
  if (forceU === void 0) forceU = false;
  this.pos = this.nextIndex(this.pos, forceU);
};
RegExpValidationState.prototype.eat = function eat(ch, forceU) {
  if (forceU === void 0) forceU = false;
  if (this.current(forceU) === ch) {
    this.advance(forceU);
    return true;
  }
  return false;
};
RegExpValidationState.prototype.eatChars = function eatChars(chs, forceU) {
  if (forceU === void 0) forceU = false;
  var pos = this.pos;
  for (var i2 = 0, list2 = chs; i2 < list2.length; i2 += 1) {
    var ch = list2[i2];
    var current2 = this.at(pos, forceU);
    if (current2 === -1 || current2 !== ch) {
      return false;
    }
    pos = this.nextIndex(pos, forceU);
  }
  this.pos = pos;
  return true;
};
pp$1.validateRegExpFlags = function(state) {
  var validFlags = state.validFlags;
  var flags = state.flags;
  var u = false;
  var v = false;
  for (var i2 = 0; i2 < flags.length; i2++) {
    var flag = flags.charAt(i2);
    if (validFlags.indexOf(flag) === -1) {
      this.raise(state.start, "Invalid regular expression flag");
    }
    if (flags.indexOf(flag, i2 + 1) > -1) {
      this.raise(state.start, "Duplicate regular expression flag");
    }
    if (flag === "u") {
      u = true;
    }
    if (flag === "v") {
      v = true;
    }
  }
  if (this.options.ecmaVersion >= 15 && u && v) {
    this.raise(state.start, "Invalid regular expression flag");
  }
};
function hasProp(obj) {
  for (var _ in obj) {
    return true;
  }
  return false;
}
pp$1.validateRegExpPattern = function(state) {
  this.regexp_pattern(state);
  if (!state.switchN && this.options.ecmaVersion >= 9 && hasProp(state.groupNames)) {
    state.switchN = true;
    this.regexp_pattern(state);
  }
};
pp$1.regexp_pattern = function(state) {
  state.pos = 0;
  state.lastIntValue = 0;
  state.lastStringValue = "";
  state.lastAssertionIsQuantifiable = false;
  state.numCapturingParens = 0;
  state.maxBackReference = 0;
  state.groupNames = /* @__PURE__ */ Object.create(null);
  state.backReferenceNames.length = 0;
  state.branchID = null;
  this.regexp_disjunction(state);
  if (state.pos !== state.source.length) {
    if (state.eat(
      41
      /* ) */
    )) {
      state.raise("Unmatched ')'");
    }
    if (state.eat(
      93
      /* ] */
    ) || state.eat(
      125
      /* } */
    )) {
      state.raise("Lone quantifier brackets");
    }
  }
  if (state.maxBackReference > state.numCapturingParens) {
    state.raise("Invalid escape");
  }
  for (var i2 = 0, list2 = state.backReferenceNames; i2 < list2.length; i2 += 1) {
    var name = list2[i2];
    if (!state.groupNames[name]) {
      state.raise("Invalid named capture referenced");
    }
  }
};
pp$1.regexp_disjunction = function(state) {
  var trackDisjunction = this.options.ecmaVersion >= 16;
  if (trackDisjunction) {
    state.branchID = new BranchID(state.branchID);
  }
  this.regexp_alternative(state);
  while (state.eat(
    124
    /* | */
  )) {
    if (trackDisjunction) {
      state.branchID = new BranchID(state.branchID.parent);
    }
    this.regexp_alternative(state);
  }
  if (trackDisjunction) {
    state.branchID = state.branchID.parent;
  }
  if (this.regexp_eatQuantifier(state, true)) {
    state.raise("Nothing to repeat");
  }
  if (state.eat(
    123
    /* { */
  )) {
    state.raise("Lone quantifier brackets");
  }
};
pp$1.regexp_alternative = function(state) {
  while (state.pos < state.source.length && this.regexp_eatTerm(state)) {
  }
};
pp$1.regexp_eatTerm = function(state) {
  if (this.regexp_eatAssertion(state)) {
    if (state.lastAssertionIsQuantifiable && this.regexp_eatQuantifier(state)) {
      if (state.switchU) {
        state.raise("Invalid quantifier");
      }
    }
    return true;
  }
  if (state.switchU ? this.regexp_eatAtom(state) : this.regexp_eatExtendedAtom(state)) {
    this.regexp_eatQuantifier(state);
    return true;
  }
  return false;
};
pp$1.regexp_eatAssertion = function(state) {
  var start = state.pos;
  state.lastAssertionIsQuantifiable = false;
  if (state.eat(
    94
    /* ^ */
  ) || state.eat(
    36
    /* $ */
  )) {
    return true;
  }
  if (state.eat(
    92
    /* \ */
  )) {
    if (state.eat(
      66
      /* B */
    ) || state.eat(
      98
      /* b */
    )) {
      return true;
    }
    state.pos = start;
  }
  if (state.eat(
    40
    /* ( */
  ) && state.eat(
    63
    /* ? */
  )) {
    var lookbehind = false;
    if (this.options.ecmaVersion >= 9) {
      lookbehind = state.eat(
        60
        /* < */
      );
    }
    if (state.eat(
      61
      /* = */
    ) || state.eat(
      33
      /* ! */
    )) {
      this.regexp_disjunction(state);
      if (!state.eat(
        41
        /* ) */
      )) {
        state.raise("Unterminated group");
      }
      state.lastAssertionIsQuantifiable = !lookbehind;
      return true;
    }
  }
  state.pos = start;
  return false;
};
pp$1.regexp_eatQuantifier = function(state, noError) {
  if (noError === void 0) noError = false;
  if (this.regexp_eatQuantifierPrefix(state, noError)) {
    state.eat(
      63
      /* ? */
    );
    return true;
  }
  return false;
};
pp$1.regexp_eatQuantifierPrefix = function(state, noError) {
  return state.eat(
    42
    /* * */
  ) || state.eat(
    43
    /* + */
  ) || state.eat(
    63
    /* ? */
  ) || this.regexp_eatBracedQuantifier(state, noError);
};
pp$1.regexp_eatBracedQuantifier = function(state, noError) {
  var start = state.pos;
  if (state.eat(
    123
    /* { */
  )) {
    var min = 0, max = -1;
    if (this.regexp_eatDecimalDigits(state)) {
      min = state.lastIntValue;
      if (state.eat(
        44
        /* , */
      ) && this.regexp_eatDecimalDigits(state)) {
        max = state.lastIntValue;
      }
      if (state.eat(
        125
        /* } */
      )) {
        if (max !== -1 && max < min && !noError) {
          state.raise("numbers out of order in {} quantifier");
        }
        return true;
      }
    }
    if (state.switchU && !noError) {
      state.raise("Incomplete quantifier");
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatAtom = function(state) {
  return this.regexp_eatPatternCharacters(state) || state.eat(
    46
    /* . */
  ) || this.regexp_eatReverseSolidusAtomEscape(state) || this.regexp_eatCharacterClass(state) || this.regexp_eatUncapturingGroup(state) || this.regexp_eatCapturingGroup(state);
};
pp$1.regexp_eatReverseSolidusAtomEscape = function(state) {
  var start = state.pos;
  if (state.eat(
    92
    /* \ */
  )) {
    if (this.regexp_eatAtomEscape(state)) {
      return true;
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatUncapturingGroup = function(state) {
  var start = state.pos;
  if (state.eat(
    40
    /* ( */
  )) {
    if (state.eat(
      63
      /* ? */
    )) {
      if (this.options.ecmaVersion >= 16) {
        var addModifiers = this.regexp_eatModifiers(state);
        var hasHyphen = state.eat(
          45
          /* - */
        );
        if (addModifiers || hasHyphen) {
          for (var i2 = 0; i2 < addModifiers.length; i2++) {
            var modifier = addModifiers.charAt(i2);
            if (addModifiers.indexOf(modifier, i2 + 1) > -1) {
              state.raise("Duplicate regular expression modifiers");
            }
          }
          if (hasHyphen) {
            var removeModifiers = this.regexp_eatModifiers(state);
            if (!addModifiers && !removeModifiers && state.current() === 58) {
              state.raise("Invalid regular expression modifiers");
            }
            for (var i$1 = 0; i$1 < removeModifiers.length; i$1++) {
              var modifier$1 = removeModifiers.charAt(i$1);
              if (removeModifiers.indexOf(modifier$1, i$1 + 1) > -1 || addModifiers.indexOf(modifier$1) > -1) {
                state.raise("Duplicate regular expression modifiers");
              }
            }
          }
        }
      }
      if (state.eat(
        58
        /* : */
      )) {
        this.regexp_disjunction(state);
        if (state.eat(
          41
          /* ) */
        )) {
          return true;
        }
        state.raise("Unterminated group");
      }
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatCapturingGroup = function(state) {
  if (state.eat(
    40
    /* ( */
  )) {
    if (this.options.ecmaVersion >= 9) {
      this.regexp_groupSpecifier(state);
    } else if (state.current() === 63) {
      state.raise("Invalid group");
    }
    this.regexp_disjunction(state);
    if (state.eat(
      41
      /* ) */
    )) {
      state.numCapturingParens += 1;
      return true;
    }
    state.raise("Unterminated group");
  }
  return false;
};
pp$1.regexp_eatModifiers = function(state) {
  var modifiers = "";
  var ch = 0;
  while ((ch = state.current()) !== -1 && isRegularExpressionModifier(ch)) {
    modifiers += codePointToString(ch);
    state.advance();
  }
  return modifiers;
};
function isRegularExpressionModifier(ch) {
  return ch === 105 || ch === 109 || ch === 115;
}
pp$1.regexp_eatExtendedAtom = function(state) {
  return state.eat(
    46
    /* . */
  ) || this.regexp_eatReverseSolidusAtomEscape(state) || this.regexp_eatCharacterClass(state) || this.regexp_eatUncapturingGroup(state) || this.regexp_eatCapturingGroup(state) || this.regexp_eatInvalidBracedQuantifier(state) || this.regexp_eatExtendedPatternCharacter(state);
};
pp$1.regexp_eatInvalidBracedQuantifier = function(state) {
  if (this.regexp_eatBracedQuantifier(state, true)) {
    state.raise("Nothing to repeat");
  }
  return false;
};
pp$1.regexp_eatSyntaxCharacter = function(state) {
  var ch = state.current();
  if (isSyntaxCharacter(ch)) {
    state.lastIntValue = ch;
    state.advance();
    return true;
  }
  return false;
};
function isSyntaxCharacter(ch) {
  return ch === 36 || ch >= 40 && ch <= 43 || ch === 46 || ch === 63 || ch >= 91 && ch <= 94 || ch >= 123 && ch <= 125;
}
pp$1.regexp_eatPatternCharacters = function(state) {
  var start = state.pos;
  var ch = 0;
  while ((ch = state.current()) !== -1 && !isSyntaxCharacter(ch)) {
    state.advance();
  }
  return state.pos !== start;
};
pp$1.regexp_eatExtendedPatternCharacter = function(state) {
  var ch = state.current();
  if (ch !== -1 && ch !== 36 && !(ch >= 40 && ch <= 43) && ch !== 46 && ch !== 63 && ch !== 91 && ch !== 94 && ch !== 124) {
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_groupSpecifier = function(state) {
  if (state.eat(
    63
    /* ? */
  )) {
    if (!this.regexp_eatGroupName(state)) {
      state.raise("Invalid group");
    }
    var trackDisjunction = this.options.ecmaVersion >= 16;
    var known = state.groupNames[state.lastStringValue];
    if (known) {
      if (trackDisjunction) {
        for (var i2 = 0, list2 = known; i2 < list2.length; i2 += 1) {
          var altID = list2[i2];
          if (!altID.separatedFrom(state.branchID)) {
            state.raise("Duplicate capture group name");
          }
        }
      } else {
        state.raise("Duplicate capture group name");
      }
    }
    if (trackDisjunction) {
      (known || (state.groupNames[state.lastStringValue] = [])).push(state.branchID);
    } else {
      state.groupNames[state.lastStringValue] = true;
    }
  }
};
pp$1.regexp_eatGroupName = function(state) {
  state.lastStringValue = "";
  if (state.eat(
    60
    /* < */
  )) {
    if (this.regexp_eatRegExpIdentifierName(state) && state.eat(
      62
      /* > */
    )) {
      return true;
    }
    state.raise("Invalid capture group name");
  }
  return false;
};
pp$1.regexp_eatRegExpIdentifierName = function(state) {
  state.lastStringValue = "";
  if (this.regexp_eatRegExpIdentifierStart(state)) {
    state.lastStringValue += codePointToString(state.lastIntValue);
    while (this.regexp_eatRegExpIdentifierPart(state)) {
      state.lastStringValue += codePointToString(state.lastIntValue);
    }
    return true;
  }
  return false;
};
pp$1.regexp_eatRegExpIdentifierStart = function(state) {
  var start = state.pos;
  var forceU = this.options.ecmaVersion >= 11;
  var ch = state.current(forceU);
  state.advance(forceU);
  if (ch === 92 && this.regexp_eatRegExpUnicodeEscapeSequence(state, forceU)) {
    ch = state.lastIntValue;
  }
  if (isRegExpIdentifierStart(ch)) {
    state.lastIntValue = ch;
    return true;
  }
  state.pos = start;
  return false;
};
function isRegExpIdentifierStart(ch) {
  return isIdentifierStart(ch, true) || ch === 36 || ch === 95;
}
pp$1.regexp_eatRegExpIdentifierPart = function(state) {
  var start = state.pos;
  var forceU = this.options.ecmaVersion >= 11;
  var ch = state.current(forceU);
  state.advance(forceU);
  if (ch === 92 && this.regexp_eatRegExpUnicodeEscapeSequence(state, forceU)) {
    ch = state.lastIntValue;
  }
  if (isRegExpIdentifierPart(ch)) {
    state.lastIntValue = ch;
    return true;
  }
  state.pos = start;
  return false;
};
function isRegExpIdentifierPart(ch) {
  return isIdentifierChar(ch, true) || ch === 36 || ch === 95 || ch === 8204 || ch === 8205;
}
pp$1.regexp_eatAtomEscape = function(state) {
  if (this.regexp_eatBackReference(state) || this.regexp_eatCharacterClassEscape(state) || this.regexp_eatCharacterEscape(state) || state.switchN && this.regexp_eatKGroupName(state)) {
    return true;
  }
  if (state.switchU) {
    if (state.current() === 99) {
      state.raise("Invalid unicode escape");
    }
    state.raise("Invalid escape");
  }
  return false;
};
pp$1.regexp_eatBackReference = function(state) {
  var start = state.pos;
  if (this.regexp_eatDecimalEscape(state)) {
    var n = state.lastIntValue;
    if (state.switchU) {
      if (n > state.maxBackReference) {
        state.maxBackReference = n;
      }
      return true;
    }
    if (n <= state.numCapturingParens) {
      return true;
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatKGroupName = function(state) {
  if (state.eat(
    107
    /* k */
  )) {
    if (this.regexp_eatGroupName(state)) {
      state.backReferenceNames.push(state.lastStringValue);
      return true;
    }
    state.raise("Invalid named reference");
  }
  return false;
};
pp$1.regexp_eatCharacterEscape = function(state) {
  return this.regexp_eatControlEscape(state) || this.regexp_eatCControlLetter(state) || this.regexp_eatZero(state) || this.regexp_eatHexEscapeSequence(state) || this.regexp_eatRegExpUnicodeEscapeSequence(state, false) || !state.switchU && this.regexp_eatLegacyOctalEscapeSequence(state) || this.regexp_eatIdentityEscape(state);
};
pp$1.regexp_eatCControlLetter = function(state) {
  var start = state.pos;
  if (state.eat(
    99
    /* c */
  )) {
    if (this.regexp_eatControlLetter(state)) {
      return true;
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatZero = function(state) {
  if (state.current() === 48 && !isDecimalDigit(state.lookahead())) {
    state.lastIntValue = 0;
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_eatControlEscape = function(state) {
  var ch = state.current();
  if (ch === 116) {
    state.lastIntValue = 9;
    state.advance();
    return true;
  }
  if (ch === 110) {
    state.lastIntValue = 10;
    state.advance();
    return true;
  }
  if (ch === 118) {
    state.lastIntValue = 11;
    state.advance();
    return true;
  }
  if (ch === 102) {
    state.lastIntValue = 12;
    state.advance();
    return true;
  }
  if (ch === 114) {
    state.lastIntValue = 13;
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_eatControlLetter = function(state) {
  var ch = state.current();
  if (isControlLetter(ch)) {
    state.lastIntValue = ch % 32;
    state.advance();
    return true;
  }
  return false;
};
function isControlLetter(ch) {
  return ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122;
}
pp$1.regexp_eatRegExpUnicodeEscapeSequence = function(state, forceU) {
  if (forceU === void 0) forceU = false;
  var start = state.pos;
  var switchU = forceU || state.switchU;
  if (state.eat(
    117
    /* u */
  )) {
    if (this.regexp_eatFixedHexDigits(state, 4)) {
      var lead = state.lastIntValue;
      if (switchU && lead >= 55296 && lead <= 56319) {
        var leadSurrogateEnd = state.pos;
        if (state.eat(
          92
          /* \ */
        ) && state.eat(
          117
          /* u */
        ) && this.regexp_eatFixedHexDigits(state, 4)) {
          var trail = state.lastIntValue;
          if (trail >= 56320 && trail <= 57343) {
            state.lastIntValue = (lead - 55296) * 1024 + (trail - 56320) + 65536;
            return true;
          }
        }
        state.pos = leadSurrogateEnd;
        state.lastIntValue = lead;
      }
      return true;
    }
    if (switchU && state.eat(
      123
      /* { */
    ) && this.regexp_eatHexDigits(state) && state.eat(
      125
      /* } */
    ) && isValidUnicode(state.lastIntValue)) {
      return true;
    }
    if (switchU) {
      state.raise("Invalid unicode escape");
    }
    state.pos = start;
  }
  return false;
};
function isValidUnicode(ch) {
  return ch >= 0 && ch <= 1114111;
}
pp$1.regexp_eatIdentityEscape = function(state) {
  if (state.switchU) {
    if (this.regexp_eatSyntaxCharacter(state)) {
      return true;
    }
    if (state.eat(
      47
      /* / */
    )) {
      state.lastIntValue = 47;
      return true;
    }
    return false;
  }
  var ch = state.current();
  if (ch !== 99 && (!state.switchN || ch !== 107)) {
    state.lastIntValue = ch;
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_eatDecimalEscape = function(state) {
  state.lastIntValue = 0;
  var ch = state.current();
  if (ch >= 49 && ch <= 57) {
    do {
      state.lastIntValue = 10 * state.lastIntValue + (ch - 48);
      state.advance();
    } while ((ch = state.current()) >= 48 && ch <= 57);
    return true;
  }
  return false;
};
var CharSetNone = 0;
var CharSetOk = 1;
var CharSetString = 2;
pp$1.regexp_eatCharacterClassEscape = function(state) {
  var ch = state.current();
  if (isCharacterClassEscape(ch)) {
    state.lastIntValue = -1;
    state.advance();
    return CharSetOk;
  }
  var negate = false;
  if (state.switchU && this.options.ecmaVersion >= 9 && ((negate = ch === 80) || ch === 112)) {
    state.lastIntValue = -1;
    state.advance();
    var result;
    if (state.eat(
      123
      /* { */
    ) && (result = this.regexp_eatUnicodePropertyValueExpression(state)) && state.eat(
      125
      /* } */
    )) {
      if (negate && result === CharSetString) {
        state.raise("Invalid property name");
      }
      return result;
    }
    state.raise("Invalid property name");
  }
  return CharSetNone;
};
function isCharacterClassEscape(ch) {
  return ch === 100 || ch === 68 || ch === 115 || ch === 83 || ch === 119 || ch === 87;
}
pp$1.regexp_eatUnicodePropertyValueExpression = function(state) {
  var start = state.pos;
  if (this.regexp_eatUnicodePropertyName(state) && state.eat(
    61
    /* = */
  )) {
    var name = state.lastStringValue;
    if (this.regexp_eatUnicodePropertyValue(state)) {
      var value = state.lastStringValue;
      this.regexp_validateUnicodePropertyNameAndValue(state, name, value);
      return CharSetOk;
    }
  }
  state.pos = start;
  if (this.regexp_eatLoneUnicodePropertyNameOrValue(state)) {
    var nameOrValue = state.lastStringValue;
    return this.regexp_validateUnicodePropertyNameOrValue(state, nameOrValue);
  }
  return CharSetNone;
};
pp$1.regexp_validateUnicodePropertyNameAndValue = function(state, name, value) {
  if (!hasOwn(state.unicodeProperties.nonBinary, name)) {
    state.raise("Invalid property name");
  }
  if (!state.unicodeProperties.nonBinary[name].test(value)) {
    state.raise("Invalid property value");
  }
};
pp$1.regexp_validateUnicodePropertyNameOrValue = function(state, nameOrValue) {
  if (state.unicodeProperties.binary.test(nameOrValue)) {
    return CharSetOk;
  }
  if (state.switchV && state.unicodeProperties.binaryOfStrings.test(nameOrValue)) {
    return CharSetString;
  }
  state.raise("Invalid property name");
};
pp$1.regexp_eatUnicodePropertyName = function(state) {
  var ch = 0;
  state.lastStringValue = "";
  while (isUnicodePropertyNameCharacter(ch = state.current())) {
    state.lastStringValue += codePointToString(ch);
    state.advance();
  }
  return state.lastStringValue !== "";
};
function isUnicodePropertyNameCharacter(ch) {
  return isControlLetter(ch) || ch === 95;
}
pp$1.regexp_eatUnicodePropertyValue = function(state) {
  var ch = 0;
  state.lastStringValue = "";
  while (isUnicodePropertyValueCharacter(ch = state.current())) {
    state.lastStringValue += codePointToString(ch);
    state.advance();
  }
  return state.lastStringValue !== "";
};
function isUnicodePropertyValueCharacter(ch) {
  return isUnicodePropertyNameCharacter(ch) || isDecimalDigit(ch);
}
pp$1.regexp_eatLoneUnicodePropertyNameOrValue = function(state) {
  return this.regexp_eatUnicodePropertyValue(state);
};
pp$1.regexp_eatCharacterClass = function(state) {
  if (state.eat(
    91
    /* [ */
  )) {
    var negate = state.eat(
      94
      /* ^ */
    );
    var result = this.regexp_classContents(state);
    if (!state.eat(
      93
      /* ] */
    )) {
      state.raise("Unterminated character class");
    }
    if (negate && result === CharSetString) {
      state.raise("Negated character class may contain strings");
    }
    return true;
  }
  return false;
};
pp$1.regexp_classContents = function(state) {
  if (state.current() === 93) {
    return CharSetOk;
  }
  if (state.switchV) {
    return this.regexp_classSetExpression(state);
  }
  this.regexp_nonEmptyClassRanges(state);
  return CharSetOk;
};
pp$1.regexp_nonEmptyClassRanges = function(state) {
  while (this.regexp_eatClassAtom(state)) {
    var left = state.lastIntValue;
    if (state.eat(
      45
      /* - */
    ) && this.regexp_eatClassAtom(state)) {
      var right = state.lastIntValue;
      if (state.switchU && (left === -1 || right === -1)) {
        state.raise("Invalid character class");
      }
      if (left !== -1 && right !== -1 && left > right) {
        state.raise("Range out of order in character class");
      }
    }
  }
};
pp$1.regexp_eatClassAtom = function(state) {
  var start = state.pos;
  if (state.eat(
    92
    /* \ */
  )) {
    if (this.regexp_eatClassEscape(state)) {
      return true;
    }
    if (state.switchU) {
      var ch$1 = state.current();
      if (ch$1 === 99 || isOctalDigit(ch$1)) {
        state.raise("Invalid class escape");
      }
      state.raise("Invalid escape");
    }
    state.pos = start;
  }
  var ch = state.current();
  if (ch !== 93) {
    state.lastIntValue = ch;
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_eatClassEscape = function(state) {
  var start = state.pos;
  if (state.eat(
    98
    /* b */
  )) {
    state.lastIntValue = 8;
    return true;
  }
  if (state.switchU && state.eat(
    45
    /* - */
  )) {
    state.lastIntValue = 45;
    return true;
  }
  if (!state.switchU && state.eat(
    99
    /* c */
  )) {
    if (this.regexp_eatClassControlLetter(state)) {
      return true;
    }
    state.pos = start;
  }
  return this.regexp_eatCharacterClassEscape(state) || this.regexp_eatCharacterEscape(state);
};
pp$1.regexp_classSetExpression = function(state) {
  var result = CharSetOk, subResult;
  if (this.regexp_eatClassSetRange(state)) ;
  else if (subResult = this.regexp_eatClassSetOperand(state)) {
    if (subResult === CharSetString) {
      result = CharSetString;
    }
    var start = state.pos;
    while (state.eatChars(
      [38, 38]
      /* && */
    )) {
      if (state.current() !== 38 && (subResult = this.regexp_eatClassSetOperand(state))) {
        if (subResult !== CharSetString) {
          result = CharSetOk;
        }
        continue;
      }
      state.raise("Invalid character in character class");
    }
    if (start !== state.pos) {
      return result;
    }
    while (state.eatChars(
      [45, 45]
      /* -- */
    )) {
      if (this.regexp_eatClassSetOperand(state)) {
        continue;
      }
      state.raise("Invalid character in character class");
    }
    if (start !== state.pos) {
      return result;
    }
  } else {
    state.raise("Invalid character in character class");
  }
  for (; ; ) {
    if (this.regexp_eatClassSetRange(state)) {
      continue;
    }
    subResult = this.regexp_eatClassSetOperand(state);
    if (!subResult) {
      return result;
    }
    if (subResult === CharSetString) {
      result = CharSetString;
    }
  }
};
pp$1.regexp_eatClassSetRange = function(state) {
  var start = state.pos;
  if (this.regexp_eatClassSetCharacter(state)) {
    var left = state.lastIntValue;
    if (state.eat(
      45
      /* - */
    ) && this.regexp_eatClassSetCharacter(state)) {
      var right = state.lastIntValue;
      if (left !== -1 && right !== -1 && left > right) {
        state.raise("Range out of order in character class");
      }
      return true;
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatClassSetOperand = function(state) {
  if (this.regexp_eatClassSetCharacter(state)) {
    return CharSetOk;
  }
  return this.regexp_eatClassStringDisjunction(state) || this.regexp_eatNestedClass(state);
};
pp$1.regexp_eatNestedClass = function(state) {
  var start = state.pos;
  if (state.eat(
    91
    /* [ */
  )) {
    var negate = state.eat(
      94
      /* ^ */
    );
    var result = this.regexp_classContents(state);
    if (state.eat(
      93
      /* ] */
    )) {
      if (negate && result === CharSetString) {
        state.raise("Negated character class may contain strings");
      }
      return result;
    }
    state.pos = start;
  }
  if (state.eat(
    92
    /* \ */
  )) {
    var result$1 = this.regexp_eatCharacterClassEscape(state);
    if (result$1) {
      return result$1;
    }
    state.pos = start;
  }
  return null;
};
pp$1.regexp_eatClassStringDisjunction = function(state) {
  var start = state.pos;
  if (state.eatChars(
    [92, 113]
    /* \q */
  )) {
    if (state.eat(
      123
      /* { */
    )) {
      var result = this.regexp_classStringDisjunctionContents(state);
      if (state.eat(
        125
        /* } */
      )) {
        return result;
      }
    } else {
      state.raise("Invalid escape");
    }
    state.pos = start;
  }
  return null;
};
pp$1.regexp_classStringDisjunctionContents = function(state) {
  var result = this.regexp_classString(state);
  while (state.eat(
    124
    /* | */
  )) {
    if (this.regexp_classString(state) === CharSetString) {
      result = CharSetString;
    }
  }
  return result;
};
pp$1.regexp_classString = function(state) {
  var count = 0;
  while (this.regexp_eatClassSetCharacter(state)) {
    count++;
  }
  return count === 1 ? CharSetOk : CharSetString;
};
pp$1.regexp_eatClassSetCharacter = function(state) {
  var start = state.pos;
  if (state.eat(
    92
    /* \ */
  )) {
    if (this.regexp_eatCharacterEscape(state) || this.regexp_eatClassSetReservedPunctuator(state)) {
      return true;
    }
    if (state.eat(
      98
      /* b */
    )) {
      state.lastIntValue = 8;
      return true;
    }
    state.pos = start;
    return false;
  }
  var ch = state.current();
  if (ch < 0 || ch === state.lookahead() && isClassSetReservedDoublePunctuatorCharacter(ch)) {
    return false;
  }
  if (isClassSetSyntaxCharacter(ch)) {
    return false;
  }
  state.advance();
  state.lastIntValue = ch;
  return true;
};
function isClassSetReservedDoublePunctuatorCharacter(ch) {
  return ch === 33 || ch >= 35 && ch <= 38 || ch >= 42 && ch <= 44 || ch === 46 || ch >= 58 && ch <= 64 || ch === 94 || ch === 96 || ch === 126;
}
function isClassSetSyntaxCharacter(ch) {
  return ch === 40 || ch === 41 || ch === 45 || ch === 47 || ch >= 91 && ch <= 93 || ch >= 123 && ch <= 125;
}
pp$1.regexp_eatClassSetReservedPunctuator = function(state) {
  var ch = state.current();
  if (isClassSetReservedPunctuator(ch)) {
    state.lastIntValue = ch;
    state.advance();
    return true;
  }
  return false;
};
function isClassSetReservedPunctuator(ch) {
  return ch === 33 || ch === 35 || ch === 37 || ch === 38 || ch === 44 || ch === 45 || ch >= 58 && ch <= 62 || ch === 64 || ch === 96 || ch === 126;
}
pp$1.regexp_eatClassControlLetter = function(state) {
  var ch = state.current();
  if (isDecimalDigit(ch) || ch === 95) {
    state.lastIntValue = ch % 32;
    state.advance();
    return true;
  }
  return false;
};
pp$1.regexp_eatHexEscapeSequence = function(state) {
  var start = state.pos;
  if (state.eat(
    120
    /* x */
  )) {
    if (this.regexp_eatFixedHexDigits(state, 2)) {
      return true;
    }
    if (state.switchU) {
      state.raise("Invalid escape");
    }
    state.pos = start;
  }
  return false;
};
pp$1.regexp_eatDecimalDigits = function(state) {
  var start = state.pos;
  var ch = 0;
  state.lastIntValue = 0;
  while (isDecimalDigit(ch = state.current())) {
    state.lastIntValue = 10 * state.lastIntValue + (ch - 48);
    state.advance();
  }
  return state.pos !== start;
};
function isDecimalDigit(ch) {
  return ch >= 48 && ch <= 57;
}
pp$1.regexp_eatHexDigits = function(state) {
  var start = state.pos;
  var ch = 0;
  state.lastIntValue = 0;
  while (isHexDigit(ch = state.current())) {
    state.lastIntValue = 16 * state.lastIntValue + hexToInt(ch);
    state.advance();
  }
  return state.pos !== start;
};
function isHexDigit(ch) {
  return ch >= 48 && ch <= 57 || ch >= 65 && ch <= 70 || ch >= 97 && ch <= 102;
}
function hexToInt(ch) {
  if (ch >= 65 && ch <= 70) {
    return 10 + (ch - 65);
  }
  if (ch >= 97 && ch <= 102) {
    return 10 + (ch - 97);
  }
  return ch - 48;
}
pp$1.regexp_eatLegacyOctalEscapeSequence = function(state) {
  if (this.regexp_eatOctalDigit(state)) {
    var n1 = state.lastIntValue;
    if (this.regexp_eatOctalDigit(state)) {
      var n2 = state.lastIntValue;
      if (n1 <= 3 && this.regexp_eatOctalDigit(state)) {
        state.lastIntValue = n1 * 64 + n2 * 8 + state.lastIntValue;
      } else {
        state.lastIntValue = n1 * 8 + n2;
      }
    } else {
      state.lastIntValue = n1;
    }
    return true;
  }
  return false;
};
pp$1.regexp_eatOctalDigit = function(state) {
  var ch = state.current();
  if (isOctalDigit(ch)) {
    state.lastIntValue = ch - 48;
    state.advance();
    return true;
  }
  state.lastIntValue = 0;
  return false;
};
function isOctalDigit(ch) {
  return ch >= 48 && ch <= 55;
}
pp$1.regexp_eatFixedHexDigits = function(state, length) {
  var start = state.pos;
  state.lastIntValue = 0;
  for (var i2 = 0; i2 < length; ++i2) {
    var ch = state.current();
    if (!isHexDigit(ch)) {
      state.pos = start;
      return false;
    }
    state.lastIntValue = 16 * state.lastIntValue + hexToInt(ch);
    state.advance();
  }
  return true;
};
var Token = function Token2(p) {
  this.type = p.type;
  this.value = p.value;
  this.start = p.start;
  this.end = p.end;
  if (p.options.locations) {
    this.loc = new SourceLocation(p, p.startLoc, p.endLoc);
  }
  if (p.options.ranges) {
    this.range = [p.start, p.end];
  }
};
var pp = Parser.prototype;
pp.next = function(ignoreEscapeSequenceInKeyword) {
  if (!ignoreEscapeSequenceInKeyword && this.type.keyword && this.containsEsc) {
    this.raiseRecoverable(this.start, "Escape sequence in keyword " + this.type.keyword);
  }
  if (this.options.onToken) {
    this.options.onToken(new Token(this));
  }
  this.lastTokEnd = this.end;
  this.lastTokStart = this.start;
  this.lastTokEndLoc = this.endLoc;
  this.lastTokStartLoc = this.startLoc;
  this.nextToken();
};
pp.getToken = function() {
  this.next();
  return new Token(this);
};
if (typeof Symbol !== "undefined") {
  pp[Symbol.iterator] = function() {
    var this$1$1 = this;
    return {
      next: function() {
        var token = this$1$1.getToken();
        return {
          done: token.type === types$1.eof,
          value: token
        };
      }
    };
  };
}
pp.nextToken = function() {
  var curContext = this.curContext();
  if (!curContext || !curContext.preserveSpace) {
    this.skipSpace();
  }
  this.start = this.pos;
  if (this.options.locations) {
    this.startLoc = this.curPosition();
  }
  if (this.pos >= this.input.length) {
    return this.finishToken(types$1.eof);
  }
  if (curContext.override) {
    return curContext.override(this);
  } else {
    this.readToken(this.fullCharCodeAtPos());
  }
};
pp.readToken = function(code) {
  if (isIdentifierStart(code, this.options.ecmaVersion >= 6) || code === 92) {
    return this.readWord();
  }
  return this.getTokenFromCode(code);
};
pp.fullCharCodeAt = function(pos) {
  var code = this.input.charCodeAt(pos);
  if (code <= 55295 || code >= 56320) {
    return code;
  }
  var next = this.input.charCodeAt(pos + 1);
  return next <= 56319 || next >= 57344 ? code : (code << 10) + next - 56613888;
};
pp.fullCharCodeAtPos = function() {
  return this.fullCharCodeAt(this.pos);
};
pp.skipBlockComment = function() {
  var startLoc = this.options.onComment && this.curPosition();
  var start = this.pos, end = this.input.indexOf("*/", this.pos += 2);
  if (end === -1) {
    this.raise(this.pos - 2, "Unterminated comment");
  }
  this.pos = end + 2;
  if (this.options.locations) {
    for (var nextBreak = void 0, pos = start; (nextBreak = nextLineBreak(this.input, pos, this.pos)) > -1; ) {
      ++this.curLine;
      pos = this.lineStart = nextBreak;
    }
  }
  if (this.options.onComment) {
    this.options.onComment(
      true,
      this.input.slice(start + 2, end),
      start,
      this.pos,
      startLoc,
      this.curPosition()
    );
  }
};
pp.skipLineComment = function(startSkip) {
  var start = this.pos;
  var startLoc = this.options.onComment && this.curPosition();
  var ch = this.input.charCodeAt(this.pos += startSkip);
  while (this.pos < this.input.length && !isNewLine(ch)) {
    ch = this.input.charCodeAt(++this.pos);
  }
  if (this.options.onComment) {
    this.options.onComment(
      false,
      this.input.slice(start + startSkip, this.pos),
      start,
      this.pos,
      startLoc,
      this.curPosition()
    );
  }
};
pp.skipSpace = function() {
  loop: while (this.pos < this.input.length) {
    var ch = this.input.charCodeAt(this.pos);
    switch (ch) {
      case 32:
      case 160:
        ++this.pos;
        break;
      case 13:
        if (this.input.charCodeAt(this.pos + 1) === 10) {
          ++this.pos;
        }
      case 10:
      case 8232:
      case 8233:
        ++this.pos;
        if (this.options.locations) {
          ++this.curLine;
          this.lineStart = this.pos;
        }
        break;
      case 47:
        switch (this.input.charCodeAt(this.pos + 1)) {
          case 42:
            this.skipBlockComment();
            break;
          case 47:
            this.skipLineComment(2);
            break;
          default:
            break loop;
        }
        break;
      default:
        if (ch > 8 && ch < 14 || ch >= 5760 && nonASCIIwhitespace.test(String.fromCharCode(ch))) {
          ++this.pos;
        } else {
          break loop;
        }
    }
  }
};
pp.finishToken = function(type, val) {
  this.end = this.pos;
  if (this.options.locations) {
    this.endLoc = this.curPosition();
  }
  var prevType = this.type;
  this.type = type;
  this.value = val;
  this.updateContext(prevType);
};
pp.readToken_dot = function() {
  var next = this.input.charCodeAt(this.pos + 1);
  if (next >= 48 && next <= 57) {
    return this.readNumber(true);
  }
  var next2 = this.input.charCodeAt(this.pos + 2);
  if (this.options.ecmaVersion >= 6 && next === 46 && next2 === 46) {
    this.pos += 3;
    return this.finishToken(types$1.ellipsis);
  } else {
    ++this.pos;
    return this.finishToken(types$1.dot);
  }
};
pp.readToken_slash = function() {
  var next = this.input.charCodeAt(this.pos + 1);
  if (this.exprAllowed) {
    ++this.pos;
    return this.readRegexp();
  }
  if (next === 61) {
    return this.finishOp(types$1.assign, 2);
  }
  return this.finishOp(types$1.slash, 1);
};
pp.readToken_mult_modulo_exp = function(code) {
  var next = this.input.charCodeAt(this.pos + 1);
  var size = 1;
  var tokentype = code === 42 ? types$1.star : types$1.modulo;
  if (this.options.ecmaVersion >= 7 && code === 42 && next === 42) {
    ++size;
    tokentype = types$1.starstar;
    next = this.input.charCodeAt(this.pos + 2);
  }
  if (next === 61) {
    return this.finishOp(types$1.assign, size + 1);
  }
  return this.finishOp(tokentype, size);
};
pp.readToken_pipe_amp = function(code) {
  var next = this.input.charCodeAt(this.pos + 1);
  if (next === code) {
    if (this.options.ecmaVersion >= 12) {
      var next2 = this.input.charCodeAt(this.pos + 2);
      if (next2 === 61) {
        return this.finishOp(types$1.assign, 3);
      }
    }
    return this.finishOp(code === 124 ? types$1.logicalOR : types$1.logicalAND, 2);
  }
  if (next === 61) {
    return this.finishOp(types$1.assign, 2);
  }
  return this.finishOp(code === 124 ? types$1.bitwiseOR : types$1.bitwiseAND, 1);
};
pp.readToken_caret = function() {
  var next = this.input.charCodeAt(this.pos + 1);
  if (next === 61) {
    return this.finishOp(types$1.assign, 2);
  }
  return this.finishOp(types$1.bitwiseXOR, 1);
};
pp.readToken_plus_min = function(code) {
  var next = this.input.charCodeAt(this.pos + 1);
  if (next === code) {
    if (next === 45 && !this.inModule && this.input.charCodeAt(this.pos + 2) === 62 && (this.lastTokEnd === 0 || lineBreak.test(this.input.slice(this.lastTokEnd, this.pos)))) {
      this.skipLineComment(3);
      this.skipSpace();
      return this.nextToken();
    }
    return this.finishOp(types$1.incDec, 2);
  }
  if (next === 61) {
    return this.finishOp(types$1.assign, 2);
  }
  return this.finishOp(types$1.plusMin, 1);
};
pp.readToken_lt_gt = function(code) {
  var next = this.input.charCodeAt(this.pos + 1);
  var size = 1;
  if (next === code) {
    size = code === 62 && this.input.charCodeAt(this.pos + 2) === 62 ? 3 : 2;
    if (this.input.charCodeAt(this.pos + size) === 61) {
      return this.finishOp(types$1.assign, size + 1);
    }
    return this.finishOp(types$1.bitShift, size);
  }
  if (next === 33 && code === 60 && !this.inModule && this.input.charCodeAt(this.pos + 2) === 45 && this.input.charCodeAt(this.pos + 3) === 45) {
    this.skipLineComment(4);
    this.skipSpace();
    return this.nextToken();
  }
  if (next === 61) {
    size = 2;
  }
  return this.finishOp(types$1.relational, size);
};
pp.readToken_eq_excl = function(code) {
  var next = this.input.charCodeAt(this.pos + 1);
  if (next === 61) {
    return this.finishOp(types$1.equality, this.input.charCodeAt(this.pos + 2) === 61 ? 3 : 2);
  }
  if (code === 61 && next === 62 && this.options.ecmaVersion >= 6) {
    this.pos += 2;
    return this.finishToken(types$1.arrow);
  }
  return this.finishOp(code === 61 ? types$1.eq : types$1.prefix, 1);
};
pp.readToken_question = function() {
  var ecmaVersion2 = this.options.ecmaVersion;
  if (ecmaVersion2 >= 11) {
    var next = this.input.charCodeAt(this.pos + 1);
    if (next === 46) {
      var next2 = this.input.charCodeAt(this.pos + 2);
      if (next2 < 48 || next2 > 57) {
        return this.finishOp(types$1.questionDot, 2);
      }
    }
    if (next === 63) {
      if (ecmaVersion2 >= 12) {
        var next2$1 = this.input.charCodeAt(this.pos + 2);
        if (next2$1 === 61) {
          return this.finishOp(types$1.assign, 3);
        }
      }
      return this.finishOp(types$1.coalesce, 2);
    }
  }
  return this.finishOp(types$1.question, 1);
};
pp.readToken_numberSign = function() {
  var ecmaVersion2 = this.options.ecmaVersion;
  var code = 35;
  if (ecmaVersion2 >= 13 && this.pos < this.input.length - 1) {
    ++this.pos;
    code = this.fullCharCodeAtPos();
    if (isIdentifierStart(code, true) || code === 92) {
      return this.finishToken(types$1.privateId, this.readWord1());
    }
  }
  this.raise(this.pos, "Unexpected character '" + codePointToString(code) + "'");
};
pp.getTokenFromCode = function(code) {
  switch (code) {
    // The interpretation of a dot depends on whether it is followed
    // by a digit or another two dots.
    case 46:
      return this.readToken_dot();
    // Punctuation tokens.
    case 40:
      ++this.pos;
      return this.finishToken(types$1.parenL);
    case 41:
      ++this.pos;
      return this.finishToken(types$1.parenR);
    case 59:
      ++this.pos;
      return this.finishToken(types$1.semi);
    case 44:
      ++this.pos;
      return this.finishToken(types$1.comma);
    case 91:
      ++this.pos;
      return this.finishToken(types$1.bracketL);
    case 93:
      ++this.pos;
      return this.finishToken(types$1.bracketR);
    case 123:
      ++this.pos;
      return this.finishToken(types$1.braceL);
    case 125:
      ++this.pos;
      return this.finishToken(types$1.braceR);
    case 58:
      ++this.pos;
      return this.finishToken(types$1.colon);
    case 96:
      if (this.options.ecmaVersion < 6) {
        break;
      }
      ++this.pos;
      return this.finishToken(types$1.backQuote);
    case 48:
      var next = this.input.charCodeAt(this.pos + 1);
      if (next === 120 || next === 88) {
        return this.readRadixNumber(16);
      }
      if (this.options.ecmaVersion >= 6) {
        if (next === 111 || next === 79) {
          return this.readRadixNumber(8);
        }
        if (next === 98 || next === 66) {
          return this.readRadixNumber(2);
        }
      }
    // Anything else beginning with a digit is an integer, octal
    // number, or float.
    case 49:
    case 50:
    case 51:
    case 52:
    case 53:
    case 54:
    case 55:
    case 56:
    case 57:
      return this.readNumber(false);
    // Quotes produce strings.
    case 34:
    case 39:
      return this.readString(code);
    // Operators are parsed inline in tiny state machines. '=' (61) is
    // often referred to. `finishOp` simply skips the amount of
    // characters it is given as second argument, and returns a token
    // of the type given by its first argument.
    case 47:
      return this.readToken_slash();
    case 37:
    case 42:
      return this.readToken_mult_modulo_exp(code);
    case 124:
    case 38:
      return this.readToken_pipe_amp(code);
    case 94:
      return this.readToken_caret();
    case 43:
    case 45:
      return this.readToken_plus_min(code);
    case 60:
    case 62:
      return this.readToken_lt_gt(code);
    case 61:
    case 33:
      return this.readToken_eq_excl(code);
    case 63:
      return this.readToken_question();
    case 126:
      return this.finishOp(types$1.prefix, 1);
    case 35:
      return this.readToken_numberSign();
  }
  this.raise(this.pos, "Unexpected character '" + codePointToString(code) + "'");
};
pp.finishOp = function(type, size) {
  var str = this.input.slice(this.pos, this.pos + size);
  this.pos += size;
  return this.finishToken(type, str);
};
pp.readRegexp = function() {
  var escaped, inClass, start = this.pos;
  for (; ; ) {
    if (this.pos >= this.input.length) {
      this.raise(start, "Unterminated regular expression");
    }
    var ch = this.input.charAt(this.pos);
    if (lineBreak.test(ch)) {
      this.raise(start, "Unterminated regular expression");
    }
    if (!escaped) {
      if (ch === "[") {
        inClass = true;
      } else if (ch === "]" && inClass) {
        inClass = false;
      } else if (ch === "/" && !inClass) {
        break;
      }
      escaped = ch === "\\";
    } else {
      escaped = false;
    }
    ++this.pos;
  }
  var pattern = this.input.slice(start, this.pos);
  ++this.pos;
  var flagsStart = this.pos;
  var flags = this.readWord1();
  if (this.containsEsc) {
    this.unexpected(flagsStart);
  }
  var state = this.regexpState || (this.regexpState = new RegExpValidationState(this));
  state.reset(start, pattern, flags);
  this.validateRegExpFlags(state);
  this.validateRegExpPattern(state);
  var value = null;
  try {
    value = new RegExp(pattern, flags);
  } catch (e) {
  }
  return this.finishToken(types$1.regexp, { pattern, flags, value });
};
pp.readInt = function(radix, len, maybeLegacyOctalNumericLiteral) {
  var allowSeparators = this.options.ecmaVersion >= 12 && len === void 0;
  var isLegacyOctalNumericLiteral = maybeLegacyOctalNumericLiteral && this.input.charCodeAt(this.pos) === 48;
  var start = this.pos, total = 0, lastCode = 0;
  for (var i2 = 0, e = len == null ? Infinity : len; i2 < e; ++i2, ++this.pos) {
    var code = this.input.charCodeAt(this.pos), val = void 0;
    if (allowSeparators && code === 95) {
      if (isLegacyOctalNumericLiteral) {
        this.raiseRecoverable(this.pos, "Numeric separator is not allowed in legacy octal numeric literals");
      }
      if (lastCode === 95) {
        this.raiseRecoverable(this.pos, "Numeric separator must be exactly one underscore");
      }
      if (i2 === 0) {
        this.raiseRecoverable(this.pos, "Numeric separator is not allowed at the first of digits");
      }
      lastCode = code;
      continue;
    }
    if (code >= 97) {
      val = code - 97 + 10;
    } else if (code >= 65) {
      val = code - 65 + 10;
    } else if (code >= 48 && code <= 57) {
      val = code - 48;
    } else {
      val = Infinity;
    }
    if (val >= radix) {
      break;
    }
    lastCode = code;
    total = total * radix + val;
  }
  if (allowSeparators && lastCode === 95) {
    this.raiseRecoverable(this.pos - 1, "Numeric separator is not allowed at the last of digits");
  }
  if (this.pos === start || len != null && this.pos - start !== len) {
    return null;
  }
  return total;
};
function stringToNumber(str, isLegacyOctalNumericLiteral) {
  if (isLegacyOctalNumericLiteral) {
    return parseInt(str, 8);
  }
  return parseFloat(str.replace(/_/g, ""));
}
function stringToBigInt(str) {
  if (typeof BigInt !== "function") {
    return null;
  }
  return BigInt(str.replace(/_/g, ""));
}
pp.readRadixNumber = function(radix) {
  var start = this.pos;
  this.pos += 2;
  var val = this.readInt(radix);
  if (val == null) {
    this.raise(this.start + 2, "Expected number in radix " + radix);
  }
  if (this.options.ecmaVersion >= 11 && this.input.charCodeAt(this.pos) === 110) {
    val = stringToBigInt(this.input.slice(start, this.pos));
    ++this.pos;
  } else if (isIdentifierStart(this.fullCharCodeAtPos())) {
    this.raise(this.pos, "Identifier directly after number");
  }
  return this.finishToken(types$1.num, val);
};
pp.readNumber = function(startsWithDot) {
  var start = this.pos;
  if (!startsWithDot && this.readInt(10, void 0, true) === null) {
    this.raise(start, "Invalid number");
  }
  var octal = this.pos - start >= 2 && this.input.charCodeAt(start) === 48;
  if (octal && this.strict) {
    this.raise(start, "Invalid number");
  }
  var next = this.input.charCodeAt(this.pos);
  if (!octal && !startsWithDot && this.options.ecmaVersion >= 11 && next === 110) {
    var val$1 = stringToBigInt(this.input.slice(start, this.pos));
    ++this.pos;
    if (isIdentifierStart(this.fullCharCodeAtPos())) {
      this.raise(this.pos, "Identifier directly after number");
    }
    return this.finishToken(types$1.num, val$1);
  }
  if (octal && /[89]/.test(this.input.slice(start, this.pos))) {
    octal = false;
  }
  if (next === 46 && !octal) {
    ++this.pos;
    this.readInt(10);
    next = this.input.charCodeAt(this.pos);
  }
  if ((next === 69 || next === 101) && !octal) {
    next = this.input.charCodeAt(++this.pos);
    if (next === 43 || next === 45) {
      ++this.pos;
    }
    if (this.readInt(10) === null) {
      this.raise(start, "Invalid number");
    }
  }
  if (isIdentifierStart(this.fullCharCodeAtPos())) {
    this.raise(this.pos, "Identifier directly after number");
  }
  var val = stringToNumber(this.input.slice(start, this.pos), octal);
  return this.finishToken(types$1.num, val);
};
pp.readCodePoint = function() {
  var ch = this.input.charCodeAt(this.pos), code;
  if (ch === 123) {
    if (this.options.ecmaVersion < 6) {
      this.unexpected();
    }
    var codePos = ++this.pos;
    code = this.readHexChar(this.input.indexOf("}", this.pos) - this.pos);
    ++this.pos;
    if (code > 1114111) {
      this.invalidStringToken(codePos, "Code point out of bounds");
    }
  } else {
    code = this.readHexChar(4);
  }
  return code;
};
pp.readString = function(quote2) {
  var out = "", chunkStart = ++this.pos;
  for (; ; ) {
    if (this.pos >= this.input.length) {
      this.raise(this.start, "Unterminated string constant");
    }
    var ch = this.input.charCodeAt(this.pos);
    if (ch === quote2) {
      break;
    }
    if (ch === 92) {
      out += this.input.slice(chunkStart, this.pos);
      out += this.readEscapedChar(false);
      chunkStart = this.pos;
    } else if (ch === 8232 || ch === 8233) {
      if (this.options.ecmaVersion < 10) {
        this.raise(this.start, "Unterminated string constant");
      }
      ++this.pos;
      if (this.options.locations) {
        this.curLine++;
        this.lineStart = this.pos;
      }
    } else {
      if (isNewLine(ch)) {
        this.raise(this.start, "Unterminated string constant");
      }
      ++this.pos;
    }
  }
  out += this.input.slice(chunkStart, this.pos++);
  return this.finishToken(types$1.string, out);
};
var INVALID_TEMPLATE_ESCAPE_ERROR = {};
pp.tryReadTemplateToken = function() {
  this.inTemplateElement = true;
  try {
    this.readTmplToken();
  } catch (err) {
    if (err === INVALID_TEMPLATE_ESCAPE_ERROR) {
      this.readInvalidTemplateToken();
    } else {
      throw err;
    }
  }
  this.inTemplateElement = false;
};
pp.invalidStringToken = function(position, message) {
  if (this.inTemplateElement && this.options.ecmaVersion >= 9) {
    throw INVALID_TEMPLATE_ESCAPE_ERROR;
  } else {
    this.raise(position, message);
  }
};
pp.readTmplToken = function() {
  var out = "", chunkStart = this.pos;
  for (; ; ) {
    if (this.pos >= this.input.length) {
      this.raise(this.start, "Unterminated template");
    }
    var ch = this.input.charCodeAt(this.pos);
    if (ch === 96 || ch === 36 && this.input.charCodeAt(this.pos + 1) === 123) {
      if (this.pos === this.start && (this.type === types$1.template || this.type === types$1.invalidTemplate)) {
        if (ch === 36) {
          this.pos += 2;
          return this.finishToken(types$1.dollarBraceL);
        } else {
          ++this.pos;
          return this.finishToken(types$1.backQuote);
        }
      }
      out += this.input.slice(chunkStart, this.pos);
      return this.finishToken(types$1.template, out);
    }
    if (ch === 92) {
      out += this.input.slice(chunkStart, this.pos);
      out += this.readEscapedChar(true);
      chunkStart = this.pos;
    } else if (isNewLine(ch)) {
      out += this.input.slice(chunkStart, this.pos);
      ++this.pos;
      switch (ch) {
        case 13:
          if (this.input.charCodeAt(this.pos) === 10) {
            ++this.pos;
          }
        case 10:
          out += "\n";
          break;
        default:
          out += String.fromCharCode(ch);
          break;
      }
      if (this.options.locations) {
        ++this.curLine;
        this.lineStart = this.pos;
      }
      chunkStart = this.pos;
    } else {
      ++this.pos;
    }
  }
};
pp.readInvalidTemplateToken = function() {
  for (; this.pos < this.input.length; this.pos++) {
    switch (this.input[this.pos]) {
      case "\\":
        ++this.pos;
        break;
      case "$":
        if (this.input[this.pos + 1] !== "{") {
          break;
        }
      // fall through
      case "`":
        return this.finishToken(types$1.invalidTemplate, this.input.slice(this.start, this.pos));
      case "\r":
        if (this.input[this.pos + 1] === "\n") {
          ++this.pos;
        }
      // fall through
      case "\n":
      case "\u2028":
      case "\u2029":
        ++this.curLine;
        this.lineStart = this.pos + 1;
        break;
    }
  }
  this.raise(this.start, "Unterminated template");
};
pp.readEscapedChar = function(inTemplate) {
  var ch = this.input.charCodeAt(++this.pos);
  ++this.pos;
  switch (ch) {
    case 110:
      return "\n";
    // 'n' -> '\n'
    case 114:
      return "\r";
    // 'r' -> '\r'
    case 120:
      return String.fromCharCode(this.readHexChar(2));
    // 'x'
    case 117:
      return codePointToString(this.readCodePoint());
    // 'u'
    case 116:
      return "	";
    // 't' -> '\t'
    case 98:
      return "\b";
    // 'b' -> '\b'
    case 118:
      return "\v";
    // 'v' -> '\u000b'
    case 102:
      return "\f";
    // 'f' -> '\f'
    case 13:
      if (this.input.charCodeAt(this.pos) === 10) {
        ++this.pos;
      }
    // '\r\n'
    case 10:
      if (this.options.locations) {
        this.lineStart = this.pos;
        ++this.curLine;
      }
      return "";
    case 56:
    case 57:
      if (this.strict) {
        this.invalidStringToken(
          this.pos - 1,
          "Invalid escape sequence"
        );
      }
      if (inTemplate) {
        var codePos = this.pos - 1;
        this.invalidStringToken(
          codePos,
          "Invalid escape sequence in template string"
        );
      }
    default:
      if (ch >= 48 && ch <= 55) {
        var octalStr = this.input.substr(this.pos - 1, 3).match(/^[0-7]+/)[0];
        var octal = parseInt(octalStr, 8);
        if (octal > 255) {
          octalStr = octalStr.slice(0, -1);
          octal = parseInt(octalStr, 8);
        }
        this.pos += octalStr.length - 1;
        ch = this.input.charCodeAt(this.pos);
        if ((octalStr !== "0" || ch === 56 || ch === 57) && (this.strict || inTemplate)) {
          this.invalidStringToken(
            this.pos - 1 - octalStr.length,
            inTemplate ? "Octal literal in template string" : "Octal literal in strict mode"
          );
        }
        return String.fromCharCode(octal);
      }
      if (isNewLine(ch)) {
        if (this.options.locations) {
          this.lineStart = this.pos;
          ++this.curLine;
        }
        return "";
      }
      return String.fromCharCode(ch);
  }
};
pp.readHexChar = function(len) {
  var codePos = this.pos;
  var n = this.readInt(16, len);
  if (n === null) {
    this.invalidStringToken(codePos, "Bad character escape sequence");
  }
  return n;
};
pp.readWord1 = function() {
  this.containsEsc = false;
  var word = "", first = true, chunkStart = this.pos;
  var astral = this.options.ecmaVersion >= 6;
  while (this.pos < this.input.length) {
    var ch = this.fullCharCodeAtPos();
    if (isIdentifierChar(ch, astral)) {
      this.pos += ch <= 65535 ? 1 : 2;
    } else if (ch === 92) {
      this.containsEsc = true;
      word += this.input.slice(chunkStart, this.pos);
      var escStart = this.pos;
      if (this.input.charCodeAt(++this.pos) !== 117) {
        this.invalidStringToken(this.pos, "Expecting Unicode escape sequence \\uXXXX");
      }
      ++this.pos;
      var esc = this.readCodePoint();
      if (!(first ? isIdentifierStart : isIdentifierChar)(esc, astral)) {
        this.invalidStringToken(escStart, "Invalid Unicode escape");
      }
      word += codePointToString(esc);
      chunkStart = this.pos;
    } else {
      break;
    }
    first = false;
  }
  return word + this.input.slice(chunkStart, this.pos);
};
pp.readWord = function() {
  var word = this.readWord1();
  var type = types$1.name;
  if (this.keywords.test(word)) {
    var kw2 = getKeyword(word);
    if (!this.containsEsc || kw2 !== types$1._in && kw2 !== types$1._instanceof) {
      type = kw2;
    }
  }
  return this.finishToken(type, word);
};
var version = "8.19.2";
Parser.acorn = {
  Parser,
  version,
  defaultOptions,
  Position,
  SourceLocation,
  getLineInfo,
  Node,
  TokenType,
  tokTypes: types$1,
  keywordTypes: keywords,
  TokContext,
  tokContexts: types,
  isIdentifierChar,
  isIdentifierStart,
  Token,
  isNewLine,
  lineBreak,
  lineBreakG,
  nonASCIIwhitespace
};
function parse4(input, options2) {
  return Parser.parse(input, options2);
}
function tokenizer2(input, options2) {
  return Parser.tokenizer(input, options2);
}

// src/migrate/read/stubs.ts
import { posix as posix2 } from "node:path";
var onStrings = (use) => (...parts) => parts.every((part) => typeof part === "string") ? use(...parts.map((part) => part.replaceAll("\\", "/"))) : Unknown;
var isPlain2 = (value) => Array.isArray(value) || isTable(value) ? Object.values(value).every(isPlain2) : !(value instanceof Object);
var merging = (isDeep) => (...tables) => tables.some((each) => each instanceof Unknown || each instanceof Foreign) ? Unknown : tables.filter(isTable).reduce((all, each) => assign(all, each, isDeep));
var safeMethods = /^(concat|filter|map|forEach|push|unshift|join|includes|indexOf|slice|toString|toLowerCase|toUpperCase|startsWith|endsWith|trim|split)$/;
function stubs(isProduction) {
  const merge = (...tables) => merging(true)({}, ...tables);
  return {
    globals: {
      process: {
        env: { NODE_ENV: isProduction ? "production" : "development" },
        argv: [],
        cwd: () => rootPath
      },
      require: {
        resolve: onStrings(
          (name) => posix2.resolve(rootPath, name.startsWith(".") ? "" : "node_modules", name)
        )
      },
      console: { log: () => {
      } },
      Array: { isArray: Array.isArray },
      Boolean: (value) => Boolean(value),
      Object: {
        assign: (first, ...rest) => isTable(first) ? merging(false)(first, ...rest) : Unknown
      },
      JSON: {
        stringify: (value) => value instanceof Variable ? new Variable(value.code, value.fallback, true) : isPlain2(value) ? JSON.stringify(value) : Unknown
      }
    },
    modules: {
      path: {
        resolve: onStrings((...parts) => posix2.resolve(rootPath, ...parts)),
        join: onStrings(posix2.join)
      },
      "webpack-merge": merge
    },
    methods(object, name) {
      if (!safeMethods.test(name) || isTable(object) || !(name in Object(object))) return void 0;
      return (...args) => {
        const isCallable = !/^(filter|map|forEach)$/.test(name) || typeof args[0] === "function";
        return isCallable ? Object(object)[name].apply(object, args) : Unknown;
      };
    }
  };
}

// src/migrate/read/evaluate.ts
var operators = {
  "+": (left, right) => left + right,
  "===": (left, right) => left === right,
  "==": (left, right) => left === right || (left ?? null) === (right ?? null),
  "!==": (left, right) => left !== right,
  "!=": (left, right) => left !== right && (left ?? null) !== (right ?? null)
};
var isOpaque = (value) => value instanceof Unknown || value instanceof Foreign;
function evaluateFile(path, reading, given = {}, source = reading.app.config(path)) {
  const { app } = reading;
  const { globals, methods, modules } = stubs(reading.isProduction);
  const placeOf2 = (node) => `${path}:${node.loc.start.line}`;
  const unknown = (node) => new Unknown(placeOf2(node), source.slice(node.start, node.end));
  function load(request2, node) {
    if (typeof request2 !== "string") return unknown(node);
    const name = request2.replace(/^node:|^.*!/, "");
    if (!name.startsWith("."))
      return Object.hasOwn(modules, name) ? modules[name] : new Foreign(name, placeOf2(node));
    const file = ["", ".js", ".json"].map((ending) => posix3.join(posix3.dirname(path), name + ending)).find((each) => app.has(each));
    if (!file) return unknown(node);
    if (file.endsWith(".json")) return app.json(file);
    return /\.[cm]?js$/.test(file) ? evaluateFile(file, reading) : app.text(file);
  }
  function isTrue(node, value) {
    if (value instanceof Unknown || value instanceof Variable)
      app.leave(
        placeOf2(node),
        `\`${unknown(node).source}\` is not known without running the file, and was taken as false. Check what depended on it.`
      );
    return value instanceof Variable ? Boolean(value.fallback) : !(value instanceof Unknown) && Boolean(value);
  }
  function member(object, key, node) {
    if (object instanceof Foreign && !object.args)
      return key === "default" ? object : new Foreign(`${object.name}.${key}`, placeOf2(node));
    if (object === void 0 || object === null) return void 0;
    if (isOpaque(object) || object instanceof Variable || isOpaque(key)) return unknown(node);
    if (typeof object === "function" && key !== "resolve") return object;
    if (Object.hasOwn(Object(object), String(key))) return object[String(key)];
    if (object === Object(globals.process).env) return new Variable(`process.env.${key}`);
    return methods(object, String(key)) ?? (isTable(object) ? void 0 : unknown(node));
  }
  function bind(pattern, value, scope2) {
    if (pattern.type === "Identifier") scope2[pattern.name] = value;
    else if (pattern.type === "AssignmentPattern")
      bind(pattern.left, value === void 0 ? of(pattern.right, scope2) : value, scope2);
    else if (pattern.type === "ObjectPattern") {
      for (const each of pattern.properties)
        if (each.type === "Property")
          bind(
            each.value,
            member(value, keyOf(each.key, each.computed, scope2), each),
            scope2
          );
    }
  }
  const keyOf = (key, isComputed, scope2) => !isComputed && key.type === "Identifier" ? key.name : of(key, scope2);
  let depth = 0;
  const closure = (node, outer) => Object.assign(
    (...args) => {
      const scope2 = Object.create(outer);
      for (const [index, parameter] of node.params.entries())
        bind(
          parameter.type === "RestElement" ? parameter.argument : parameter,
          parameter.type === "RestElement" ? args.slice(index) : args[index],
          scope2
        );
      depth++;
      const value = node.body.type === "BlockStatement" ? run(node.body.body, scope2)?.value : of(node.body, scope2);
      depth--;
      return value;
    },
    { place: placeOf2(node) }
  );
  const listed = (nodes, scope2) => nodes.flatMap(
    (node) => node?.type === "SpreadElement" ? [of(node.argument, scope2)].flat() : [node && of(node, scope2)]
  );
  function of(node, scope2) {
    if (++reading.steps > 2e5 || depth > 300)
      app.damaged(placeOf2(node), "it does not come to an end");
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return node.name in scope2 ? scope2[node.name] : node.name === "undefined" ? void 0 : unknown(node);
      case "TemplateLiteral": {
        const parts = node.expressions.map((each) => of(each, scope2));
        if (parts.some((part) => typeof part === "object" && part !== null)) return unknown(node);
        return node.quasis.map(({ value, tail }, index) => value.cooked + (tail ? "" : String(parts[index]))).join("");
      }
      case "ArrayExpression":
        return listed(node.elements, scope2);
      case "ObjectExpression": {
        const table = {};
        for (const each of node.properties) {
          const value = of(each.type === "Property" ? each.value : each.argument, scope2);
          const key = each.type === "Property" ? String(keyOf(each.key, each.computed, scope2)) : `...${unknown(each.argument).source}`;
          if (each.type === "SpreadElement" && !isOpaque(value))
            assign(table, isTable(value) ? value : {});
          else if (key !== "__proto__") {
            table[key] = value;
            notePlace(table, key, placeOf2(each));
          }
        }
        return table;
      }
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return closure(node, scope2);
      case "ChainExpression":
        return of(node.expression, scope2);
      case "AwaitExpression":
        return of(node.argument, scope2);
      case "MemberExpression":
        return member(of(node.object, scope2), keyOf(node.property, node.computed, scope2), node);
      case "ConditionalExpression":
        return of(
          isTrue(node.test, of(node.test, scope2)) ? node.consequent : node.alternate,
          scope2
        );
      case "LogicalExpression": {
        const left = of(node.left, scope2);
        if (left instanceof Variable && node.operator !== "&&") {
          const right = of(node.right, scope2);
          return new Variable(
            `${left.code} ${node.operator} ${right instanceof Variable ? right.code : JSON.stringify(right)}`,
            right
          );
        }
        if (left instanceof Unknown) return unknown(node);
        const isSettled = node.operator === "??" ? left !== void 0 && left !== null : isTrue(node.left, left) === (node.operator === "||");
        return isSettled ? left instanceof Variable ? false : left : of(node.right, scope2);
      }
      case "UnaryExpression": {
        const value = of(node.argument, scope2);
        if (node.operator === "!") return !isTrue(node.argument, value);
        return node.operator === "-" && typeof value === "number" ? -value : unknown(node);
      }
      case "BinaryExpression": {
        const sides = [of(node.left, scope2), of(node.right, scope2)];
        const isKnown = !sides.some((side) => isOpaque(side) || side instanceof Variable);
        return isKnown && operators[node.operator] ? operators[node.operator](sides[0], sides[1]) : unknown(node);
      }
      case "AssignmentExpression": {
        const value = node.operator === "=" ? of(node.right, scope2) : unknown(node);
        if (node.left.type === "Identifier") {
          let owner = scope2;
          while (Object.getPrototypeOf(owner) && !Object.hasOwn(owner, node.left.name))
            owner = Object.getPrototypeOf(owner);
          owner[node.left.name] = value;
        } else if (node.left.type === "MemberExpression") {
          const [object, key] = [
            of(node.left.object, scope2),
            String(keyOf(node.left.property, node.left.computed, scope2))
          ];
          if (isTable(object) && key !== "__proto__") {
            object[key] = value;
            notePlace(object, key, placeOf2(node));
          }
        }
        return value;
      }
      case "CallExpression":
      case "NewExpression": {
        const args = listed(node.arguments, scope2);
        if (node.callee.type === "Identifier" && node.callee.name === "require")
          return load(args[0], node);
        const callee = of(node.callee, scope2);
        if (callee instanceof Foreign) return new Foreign(callee.name, placeOf2(node), args);
        const result = typeof callee === "function" ? callee(...args) : Unknown;
        return result === Unknown ? unknown(node) : result;
      }
      default:
        return unknown(node);
    }
  }
  function run(statements, scope2) {
    for (const node of statements)
      if (node.type === "FunctionDeclaration" && node.id)
        scope2[node.id.name] = closure(node, scope2);
    for (const node of statements) {
      if (node.type === "ReturnStatement")
        return { value: node.argument && of(node.argument, scope2) };
      if (node.type === "ExpressionStatement") of(node.expression, scope2);
      else if (node.type === "VariableDeclaration")
        for (const { id, init } of node.declarations)
          bind(id, init ? of(init, scope2) : void 0, scope2);
      else if (node.type === "ExportDefaultDeclaration")
        module.exports = node.declaration.type === "FunctionDeclaration" ? closure(node.declaration, scope2) : of(node.declaration, scope2);
      else if (node.type === "ImportDeclaration") {
        const loaded = load(node.source.value, node);
        for (const each of node.specifiers)
          scope2[each.local.name] = each.type === "ImportSpecifier" ? member(loaded, keyOf(each.imported, false, scope2), node) : loaded;
      } else if (node.type === "BlockStatement" || node.type === "IfStatement") {
        const branch = node.type === "IfStatement" && (isTrue(node.test, of(node.test, scope2)) ? node.consequent : node.alternate);
        const result = run(
          node.type === "BlockStatement" ? node.body : branch ? [branch] : [],
          scope2
        );
        if (result) return result;
      } else if (!/^(Empty|FunctionDecl)/.test(node.type)) {
        app.leave(
          placeOf2(node),
          `\`${unknown(node).source}\` cannot be followed without running the file. Carry over by hand what it did.`
        );
      }
    }
    return void 0;
  }
  const exports = {};
  const module = { exports };
  const scope = Object.assign(/* @__PURE__ */ Object.create(null), globals, given, {
    module,
    exports,
    __dirname: posix3.join(rootPath, posix3.dirname(path))
  });
  run(statementsOf(source, path, app), scope);
  return module.exports;
}
function statementsOf(source, path, app) {
  try {
    const sourceType = /^(import|export)\s/m.test(source) ? "module" : "script";
    return parse4(source, {
      ecmaVersion: "latest",
      sourceType,
      locations: true,
      allowReturnOutsideFunction: true
    }).body;
  } catch (error) {
    return app.damaged(
      `${path}:${Object(error).loc?.line}`,
      reasonOf(error).replace(/ \(\d+:\d+\)$/, "")
    );
  }
}

// src/migrate/read/aurelia-json.ts
import { posix as posix6 } from "node:path";

// kit/core/project/dependency-entries.ts
import { posix as posix4 } from "node:path";
function pathsOfEntry({ name, path, main }, sourceRoot = "src") {
  if (path === void 0 && !main) return {};
  const place = path === void 0 ? `node_modules/${name}` : posix4.join(sourceRoot, path.replaceAll("\\", "/"));
  const inProject2 = (target2) => [
    target2.startsWith("../") ? target2 : `./${target2}`
  ];
  return {
    [name]: inProject2(main ? posix4.join(place, main) : place),
    [`${name}/*`]: inProject2(`${place.replace(/\/$/, "")}/*`)
  };
}
function shimOfEntry({ deps, exports }) {
  return deps?.length || exports ? { ...deps?.length && { deps }, ...exports && { exports } } : void 0;
}

// src/migrate/read/page.ts
import { posix as posix5 } from "node:path";

// src/migrate/read/published.ts
var secretNames = [
  ".*",
  "*.pem",
  "*.key",
  "*.pfx",
  "*.p12",
  "*.jks",
  "*.keystore",
  "id_rsa*",
  "id_ecdsa*",
  "id_ed25519*"
];
var secret = new RegExp(
  `(^|/)(${secretNames.map((name) => name.replaceAll(".", "\\.").replaceAll("*", "[^/]*")).join("|")})$`,
  "i"
);
var clutter = /(^|\/)\.(gitkeep|keep|gitignore|DS_Store)$/;
var stylesAndMedia = "css,png,jpg,jpeg,gif,svg,ico,webp,avif,woff,woff2,ttf,otf,eot,mp3,mp4,ogg,wav,webm";
var plainKinds = new RegExp(
  `\\.(${stylesAndMedia.replaceAll(",", "|")}|map|scss|less|pdf|json|md|txt|csv|xml|html|webmanifest|vtt)$`,
  "i"
);
var filesIn = (app, folder) => app.paths.filter((path) => path.startsWith(`${folder}/`));
function publishMention(app, mention, place) {
  const { copy } = app.settings;
  const top = mention.split("/")[0];
  const isFile = app.has(mention);
  const startsFiles = !isFile && app.paths.some((path) => path.startsWith(mention) && /[/_-]$/.test(mention));
  const holdsOnlyPlainFiles = filesIn(app, top).every(
    (path) => clutter.test(path) || plainKinds.test(path) && !/\/(package|appsettings[^/]*)\.json$/.test(path)
  );
  if (holdsOnlyPlainFiles && (isFile || startsFiles)) return void (copy[top] = top);
  if (isFile) copy[mention] = mention;
  if (isFile && mention.endsWith(".css")) copy[`${top}/**/*.{${stylesAndMedia}}`] = top;
  if (isFile ? mention.endsWith(".js") : !(top in copy))
    app.ask(
      top,
      `${place()}: does the app load ${isFile ? "further " : ""}files from ${top}/? Only those that it names in full are published. List any others under copy in aurelia.config.mjs.`
    );
}
function withholdSecrets(app) {
  const { copy } = app.settings;
  for (const [source, target2] of Object.entries(copy)) {
    const [, folder = source, depth = "**/"] = /^([^*{]*)\/(\*\*\/)?\*(?:\*|\.\*)?$/.exec(source) ?? [];
    const isShallow = /(?<!\*\*)\/\*(\.\*)?$/.test(source);
    const secrets = (app.has(source) ? [source] : filesIn(app, folder)).filter(
      (path) => secret.test(path) && !(isShallow && path.slice(folder.length + 1).includes("/"))
    );
    if (secrets.length === 0) continue;
    delete copy[source];
    if (!app.has(source))
      copy[`${folder}/${isShallow ? "" : depth}!(${secretNames.join("|")})`] = target2;
    for (const path of secrets.filter((each) => !clutter.test(each)))
      app.leave(
        `${path}:1`,
        "hidden files and keys are not published. If visitors need this one, name it under copy in aurelia.config.mjs."
      );
  }
}

// src/migrate/read/page.ts
function renderTemplate(app, path, options2) {
  const template = app.config(path);
  if (path !== "index.html" && !path.startsWith("src/")) app.removed.add(path);
  let page = "";
  const print = (value, line, isEscaped) => {
    if (value instanceof Object)
      app.leave(
        `${path}:${line}`,
        `\`${value instanceof Unknown ? value.source : "this value"}\` could not be filled in. Write it in index.html.`
      );
    else
      page += isEscaped ? String(value ?? "").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`) : value ?? "";
  };
  const script = template.replace(
    /<%([=-]?)([^]*?)-?%>|(?:(?!<%)[^])+/g,
    (part, kind, code, offset2) => {
      if (kind === void 0) return `print(${JSON.stringify(part)});${part.replace(/[^\n]/g, "")}`;
      return kind ? `print((${code.replace(/;\s*$/, "")}), ${lineAt(template, offset2)}, ${kind === "-"});` : `${code}${/[{:]\s*$/.test(code) ? "" : ";"}`;
    }
  );
  const parameters = isTable(options2) && isTable(options2.templateParameters) ? options2.templateParameters : {};
  evaluateFile(
    path,
    { app, isProduction: true, steps: 0 },
    { ...parameters, print, htmlWebpackPlugin: { options: options2 } },
    script
  );
  return page;
}
var loaderScript = /(^|\/)(webpack-dev-server|require(\.min)?|alameda|system(\.src)?)\.js$|[-.]bundle[\w.-]*\.js$/;
function readPage(app, source = "index.html") {
  if (!app.page && app.has(source))
    app.page = app.config(source).includes("<%") ? renderTemplate(app, source, {}) : app.config(source);
  if (!app.page) {
    app.leave("index.html:1", "the app had no page of its own, so this one is new. Check it.");
    app.page = '<!doctype html>\n<html>\n  <head>\n    <meta charset="utf-8">\n  </head>\n  <body aurelia-app="main"></body>\n</html>\n';
  }
  app.page = app.page.replace(
    /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
    (tag, attributes, code) => {
      const [, address = ""] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
      const isLoader = attributes.includes("aurelia-bootstrapper") || loaderScript.test(address) && !/^(https?:)?\/\/|bootstrap|node_modules\/(?!requirejs|systemjs|alameda)/.test(address);
      if (isLoader) return "";
      if (!code.includes("aurelia-bootstrapper")) return tag;
      if (/[\w$]\s*\(/.test(
        code.replace(
          /\b(System(JS)?\.\w+|require(js)?|then|catch|function|console\.\w+(\.bind)?)\s*\(/g,
          ""
        )
      ))
        app.leave(
          `${source}:${lineAt(app.text(source), app.text(source).indexOf(code))}`,
          "this script started the loader, and is gone. Move whatever else it did to src/main."
        );
      return "";
    }
  );
  const usesPushState = app.search(app.sources, /pushState\s*[=:]\s*true/g).length > 0;
  if (usesPushState && !/<base\b/i.test(app.page))
    app.page = app.page.replace(/<head\b[^>]*>/i, '$&\n    <base href="/">');
  app.page = app.page.replace(
    /^[ \t]*(<!-- imported CSS are concatenated[^>]*>)?[ \t]*\r?\n(?=\s*<\/(head|body)>)/gm,
    ""
  );
}
function readServedFiles(app, folder) {
  const { copy } = app.settings;
  if (folder !== ".") {
    for (const name of new Set(
      app.paths.filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1).split("/")[0])
    ))
      if (!/^(index\.html|scripts)$/.test(name)) copy[`${folder}/${name}`] = name;
    return;
  }
  const texts = [app.page, ...app.sources.map((path) => app.text(path))];
  const mentions = (text) => [
    ...text.replace(/\b(from|import|require|@import|@use)[\s(=]*['"][^'"]*['"]/g, "").matchAll(/['"`(]\s*(?:\.{0,2}\/)*([\w@][\w@. -]*(?:\/[\w@./ -]*)?)/g)
  ].map(([, path]) => path);
  const inPage = mentions(app.page);
  const placeOf2 = (text) => {
    const path = app.sources.find((each) => app.text(each).includes(text));
    return path ? `${path}:${lineAt(app.text(path), app.text(path).indexOf(text))}` : "index.html:1";
  };
  for (const path of /* @__PURE__ */ new Set(["favicon.ico", ...texts.flatMap(mentions)])) {
    const [top = "", name = ""] = path.split("/");
    if (/^(aurelia_project|test|dist|index\.html|package\.json|README\.md|LICENSE)$/.test(top) || app.removed.has(path))
      continue;
    if (top === "src") {
      if (inPage.includes(path) && app.has(path)) copy[path] = path;
      copy["src/**/*.{png,jpg,jpeg,gif,svg,ico,webp,json,woff,woff2,ttf,eot,mp3,mp4,ogg,wav,pdf,md,txt,csv,xml}"] = "src";
    } else if (/^(node_modules|bower_components|jspm_packages)$/.test(top)) {
      const owner = posix5.join(top, name, name.startsWith("@") ? path.split("/")[2] : "");
      if (!inPage.includes(path)) continue;
      if (top !== "node_modules" && !app.has(path))
        app.leave(
          "index.html:1",
          `${path} is not in the project. Install that package with npm, and import it.`
        );
      else if (path.endsWith(".css"))
        copy[`${owner}/**/*.{css,png,gif,jpg,svg,woff,woff2,ttf,eot}`] = owner;
      else copy[path] = path;
    } else if (top === "scripts" || !path.includes("/")) {
      if (app.has(path) && !/^(tsconfig|jsconfig|aurelia)/.test(path)) copy[path] = path;
    } else if (app.hasFolder(top)) publishMention(app, path, () => placeOf2(path));
  }
}

// src/migrate/read/aurelia-json.ts
var aureliaJson = "aurelia_project/aurelia.json";
var usualKeys = /^(name|type|bundler|build|platform|loader|transpiler|markupProcessor|cssProcessor|jsonProcessor|editor|unitTestRunners?|integrationTestRunner|testFramework|paths|httpProtocol|features|packageManager|\$schema)$/;
var usualTasks = /^(build|build-plugin|clear-cache|copy-files|cypress|dev-server|dotnet-run|environment|jest|karma|lint|process-(css|json|markup)|protractor|run|test|transpile|watch)$/;
var usualGenerators = /^(attribute|binding-behavior|component|element|generator|task|value-converter)$/;
var usualImports = /^(\.|gulp(-(babel|cache|changed-in-place|dart-sass|eslint(-new)?|htmlmin|if|less|notify|plumber|postcss|protractor|rename|util|sass|sourcemaps|stylus|tslint|typescript|watch))?$|aurelia-|(node:)?(fs|path|net|https?|child_process|os|util|_?stream)$|webpack|browser-sync|connect|debounce|del$|event-stream|merge2|minimatch|through2|karma|@?jest|autoprefixer|cssnano|postcss|ope?n$|serve|socket\.io|tree-kill|typescript|ts-node|protractor|cypress|sass|node-sass|npm-which|supports-color|[et]slint|resolve$)/;
var loaderScripts = /(^|\/)(require|alameda|system(\.src)?|text)(\.min)?\.js$|promise-polyfill|babel.polyfill|whatwg-fetch|regenerator-runtime|configure-bluebird/;
function readAureliaProject(app, json) {
  for (const key of Object.keys(json).filter((each) => !usualKeys.test(each)))
    app.leave(
      app.placeInJson(aureliaJson, [key]),
      `"${key}" is not aurelia-cli's. Move it to wherever it is read.`
    );
  app.port = Number(json.platform?.port) || void 0;
  app.removed.add(aureliaJson);
  for (const path of app.matching(/^aurelia_project\/(tasks|generators)\//)) {
    const name = posix6.parse(path).name;
    const isTask = path.includes("/tasks/");
    if ((isTask ? usualTasks : usualGenerators).test(name)) app.removed.add(path);
    else if (!path.endsWith(".json"))
      app.leave(
        `${path}:1`,
        `your own ${isTask ? "task" : "generator"} stays, but no build calls it. It runs with au, which Vite projects lack.`
      );
  }
  const oldTasks = app.matching(/^aurelia_project\/tasks\/.*\.[jt]s$/).filter((path) => app.removed.has(path));
  for (const { place, match } of app.search(
    oldTasks,
    /(?:\bfrom\s*|\brequire\()['"]([^'"]+)['"]/g
  )) {
    if (/autoprefixer|postcss/.test(match[1])) app.features.push("postcss");
    if (!usualImports.test(match[1]))
      app.leave(
        place,
        `this task used ${match[1]}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`
      );
  }
}
function readBundles(app, json) {
  const { bundles, loader = {}, copyFiles = {}, targets = [] } = json.build;
  const { settings } = app;
  const platform = { ...targets[0], ...json.platform };
  const output = posix6.normalize(platform.output ?? "scripts");
  const served = posix6.normalize(platform.baseDir ?? (posix6.dirname(output) === "wwwroot" ? "wwwroot" : ".")).replace(/\/$/, "");
  app.features.push(JSON.stringify(bundles).includes("alameda") ? "alameda" : "requirejs");
  settings.include.push("**");
  app.hadNodeModules = true;
  for (const [index, bundle] of bundles.entries()) {
    const place = (...keys) => app.placeInJson(aureliaJson, ["build", "bundles", index, ...keys]);
    for (const key of ["prepend", "append"]) {
      for (const [position, script] of listOf(bundle[key]).entries()) {
        const path = posix6.normalize(String(Object(script).path ?? script));
        if (loaderScripts.test(path)) {
          app.removed.add(path);
          continue;
        }
        if (!path.startsWith("node_modules/") && !app.has(path))
          app.leave(place(key, position), `${path} is not there, so it is not in \`prepend\`.`);
        else settings.prepend.push(path);
        if (key === "append" || Object(script).env)
          app.leave(
            place(key, position),
            `${path} now runs before the app, in every environment. Check that it may.`
          );
      }
    }
    for (const entry of listOf(bundle.dependencies))
      readDependency(app, typeof entry === "string" ? { name: entry } : entry);
    const isPart = bundle.source && !listOf(bundle.source.include ?? bundle.source).some(
      (glob) => /^\[?\*\*\/\*(\.|$)/.test(String(glob))
    );
    if (isPart)
      app.amd = {
        ...app.amd,
        place: place("name"),
        bundles: [...app.amd.bundles, { name: bundle.name, source: bundle.source }]
      };
    app.remove(
      new RegExp(
        `^${output}/${String(bundle.name).replace(/\.js$/, "").replace(/\W/g, ".")}(-\\w+)?\\.js(\\.map)?$`
      )
    );
  }
  app.remove(new RegExp(`^${output}/(require|text)\\.js$`));
  const { paths = {}, shim = {}, ...otherConfig } = loader.config ?? {};
  for (const [name, value] of Object.entries(shim))
    readDependency(app, { name, ...Array.isArray(value) ? { deps: value } : value });
  if (Object.keys(paths).length > 0)
    app.amd = {
      ...app.amd,
      paths,
      place: app.placeInJson(aureliaJson, ["build", "loader", "config", "paths"])
    };
  for (const key of Object.keys(otherConfig).filter(
    (each) => !/^(waitSeconds|wrapShim|baseUrl)$/.test(each)
  ))
    app.leave(
      app.placeInJson(aureliaJson, ["build", "loader", "config", key]),
      `the loader's ${key} was not carried over. Use \`paths\` in the tsconfig for aliases.`
    );
  for (const [index, { name }] of listOf(loader.plugins).entries())
    if (!/^(text|json|css)$/.test(name))
      app.leave(
        app.placeInJson(aureliaJson, ["build", "loader", "plugins", index]),
        `the loader plugin ${name} has no counterpart. Import such files with ?raw.`
      );
  for (const [name, folder] of Object.entries(json.paths ?? {})) {
    const path = posix6.join("src", folder.replace(/^src\//, ""));
    const isUsed = name !== "root" && path !== `src/${name}` && app.sources.some((source) => new RegExp(`['"]${name}/`).test(app.text(source)));
    if (isUsed) app.aliases[`${name}/*`] = [`./${path}/*`];
  }
  for (const [source, target2] of Object.entries(copyFiles)) {
    const path = posix6.normalize(source);
    const inDist = posix6.relative(served, posix6.normalize(target2)) || ".";
    const isThere = path.startsWith("node_modules/") || app.has(path) || app.hasFolder(path.replace(/\/[^/]*[*{].*/, ""));
    if (isThere && !inDist.startsWith(".."))
      settings.copy[path] = path.includes("*") ? inDist : `${inDist}/`;
    else
      app.leave(
        app.placeInJson(aureliaJson, ["build", "copyFiles", source]),
        `${source} could not be carried over. Add it to \`copy\` if the app needs it.`
      );
  }
  readPage(app, posix6.normalize(platform.index ?? posix6.join(served, "index.html")));
  readServedFiles(app, served);
  app.carried.push(`The build goes to dist/, with the page, instead of ${output}/.`);
}
function readDependency(app, entry) {
  const { name, path = "", resources = [] } = entry;
  const { settings } = app;
  if (corePackages.includes(name) || /^(text|aurelia-testing)$/.test(name)) return;
  if (name === "jquery") Object.assign(settings.globals, { $: "jquery", jQuery: "jquery" });
  const isPlugin = path.includes(`node_modules/${name}/`) && /\/dist\/(amd|commonjs)\b/.test(path);
  if (isPlugin) return void (resources.length > 0 && settings.include.push(`${name}/**`));
  if (path !== `../node_modules/${name}` || entry.main)
    Object.assign(app.aliases, pathsOfEntry(entry));
  const shim = shimOfEntry(entry);
  if (shim) settings.shims[name] = shim;
}
function readEnvironments(app) {
  const files = app.matching(/^aurelia_project\/environments\/(dev|prod)\.[jt]s$/);
  if (!files[0]) return;
  const ending = posix6.extname(files[0]);
  app.settings.replace[`src/environment${ending}`] = files.length > 1 ? new Code(`\`aurelia_project/environments/\${environment}${ending}\``) : files[0];
}

// src/migrate/read/webpack-config.ts
var byHand = "Carry it over by hand if the app needs it.";

// src/migrate/read/webpack-plugins.ts
import { posix as posix7 } from "node:path";
var usual = /extract|clean|duplicate|analyzer|terser|uglify|optimize|minimi|commonschunk|hotmodule|namedmodules|hashedmodule|noemit|progress|tsconfigpaths|checker|loaderoptions|sourcemap/i;
var readers = {
  ProvidePlugin({ app, leave }, _, table) {
    for (const [name, value] of Object.entries(table)) {
      const [id, exportName = "default"] = listOf(value);
      if (typeof id !== "string")
        leave(
          table,
          name,
          `the global ${name} could not be read. Add it to \`globals\` in aurelia.config.mjs.`
        );
      else if (!/promise-polyfill|regenerator|whatwg-fetch/.test(id))
        app.settings.globals[name.replace(/^(window|global)\./, "")] = exportName === "default" ? idOf(id) : [idOf(id), exportName];
    }
  },
  // Both environments are read together, below.
  DefinePlugin() {
  },
  EnvironmentPlugin({ app }, { args = [] }, given) {
    const defaults = isTable(given) ? given : Object.fromEntries(listOf(args).map((name) => [name, void 0]));
    for (const [name, value] of Object.entries(defaults).filter(([each]) => each !== "NODE_ENV"))
      app.settings.constants[`process.env.${name}`] = new Code(
        `process.env.${name}${value === void 0 ? "" : ` ?? ${JSON.stringify(value)}`}`
      );
  },
  "copy-webpack-plugin"({ app, production }, { place }, options2) {
    for (const pattern of listOf(options2.patterns ?? options2)) {
      const {
        from,
        to = "",
        context = "",
        globOptions: _,
        ignore: __,
        toType: ___,
        noErrorOnMissing,
        flatten,
        ...rest
      } = isTable(pattern) ? pattern : { from: pattern };
      if (![from, to, context].every((each) => typeof each === "string") || Object.keys(rest).length > 0 || to.includes("[")) {
        app.leave(
          place,
          "a copied file could not be carried over whole. Add it to `copy` in aurelia.config.mjs."
        );
        continue;
      }
      const source = posix7.join(inProject(from) ? "" : inProject(context) ?? context, inProject(from) ?? from).replace(/\/$/, "");
      const output = production.output?.path;
      let target2 = to.startsWith("/") && typeof output === "string" ? posix7.relative(output, to) : to;
      if (source.includes("*") && !flatten)
        target2 = posix7.join(target2, from.replace(/[^/]*\*.*/, ""));
      if (!posix7.extname(target2) && posix7.extname(source))
        target2 = `${target2 || "."}/`.replace("//", "/");
      const isThere = source.startsWith("node_modules/") || app.has(source) || app.hasFolder(source.replace(/\/[^/]*\*.*/, ""));
      if (target2.startsWith("..") || !isThere) {
        if (!noErrorOnMissing)
          app.leave(
            place,
            `${source} is ${isThere ? "copied out of the build" : "not there"}, so it is not in \`copy\`. Add it if the app needs it.`
          );
      } else if (source !== posix7.join("static", target2).replace(/\/$/, ""))
        app.settings.copy[source] = target2 || ".";
    }
  },
  "html-webpack-plugin"({ app }, _, options2) {
    const template = inProject(options2.template) ?? String(options2.template ?? "").replace(/^.*!|^\.\//g, "");
    if (app.has(template) && !app.page) app.page = renderTemplate(app, template, options2);
  },
  ModuleDependenciesPlugin({ app }, _, table) {
    for (const [owner, ids] of Object.entries(table).filter(
      ([name]) => name !== "aurelia-testing"
    )) {
      for (const id of listOf(ids).map((each) => String(Object(each).name ?? each))) {
        const isOwn = app.matching(new RegExp(`^src/${owner}\\.[jt]s$`)).length > 0;
        app.settings.include.push(
          id.startsWith(".") ? posix7.join(isOwn ? posix7.dirname(owner) : owner, id) : id
        );
      }
    }
  },
  GlobDependenciesPlugin({ app }, _, table) {
    app.settings.include.push(
      ...listOf(Object.values(table)).map((glob) => String(glob).replace(/^(\.\/)?src\//, ""))
    );
  },
  AureliaPlugin({ app, leave }, _, options2) {
    if (options2.includeAll) app.settings.include.push("**");
    for (const key of Object.keys(options2).filter(
      (each) => !/^(includeAll|features|aureliaApp|dist|pal|noHtmlLoader|noWebpackLoader)$/.test(each)
    ))
      leave(options2, key, `AureliaPlugin's option ${key} has no counterpart. ${byHand}`);
  },
  // Its first version took in all of src/.
  "aurelia-webpack-plugin": ({ app }) => void app.settings.include.push("**")
};
var idOf = (request2) => inProject(request2)?.replace(/^node_modules\/|^src\//, "") ?? request2;
var kindOf = (plugin) => plugin.name.split(".").at(-1);
function readPlugins(webpack) {
  const { app, production, development } = webpack;
  const plugins = listOf(production.plugins);
  const isNew = (plugin) => !plugins.some((each) => Object(each).place === Object(plugin).place);
  for (const plugin of [...plugins, ...listOf(development.plugins).filter(isNew)]) {
    const kind = plugin instanceof Foreign ? kindOf(plugin) : "";
    const [options2 = {}] = Object(plugin).args ?? [];
    if (plugin instanceof Foreign && Object.hasOwn(readers, kind) && !(options2 instanceof Unknown || options2 instanceof Foreign))
      readers[kind](webpack, plugin, options2);
    else if (!usual.test(Object(plugin).name ?? "")) {
      const name = plugin instanceof Foreign ? plugin.name : Object(plugin).source ?? "a plugin";
      app.leave(
        Object(plugin).place ?? "webpack.config.js",
        `${name} was not carried over. Add it to the bundler's configuration if the app needs it.`
      );
    }
  }
  readConstants(webpack);
}
function readConstants({ app, production, development, leave }) {
  const read = (table, prefix = "") => Object.entries(table).flatMap(([key, code]) => {
    if (isTable(code)) return read(code, `${prefix}${key}.`);
    if (code instanceof Variable && code.isStringified)
      return [[prefix + key, new Code(code.code)]];
    try {
      if (code instanceof Object || !/^[\w$.]+$/.test(prefix + key))
        throw new Error("not a plain value");
      return [
        [
          prefix + key,
          typeof code === "string" ? JSON.parse(code.replace(/^'([^'"\\]*)'$/, '"$1"')) : code
        ]
      ];
    } catch {
      leave(
        table,
        key,
        `the constant ${prefix}${key} is not a plain value. Add it to \`constants\` in aurelia.config.mjs.`
      );
      return [];
    }
  });
  const [built, served] = [production, development].map(
    ({ plugins }) => new Map(
      listOf(plugins).flatMap(
        (plugin) => plugin instanceof Foreign && kindOf(plugin) === "DefinePlugin" && isTable(plugin.args?.[0]) ? read(plugin.args[0]) : []
      )
    )
  );
  for (const name of /* @__PURE__ */ new Set([...built.keys(), ...served.keys()])) {
    if (name === "process.env.NODE_ENV") continue;
    const [inBuild, inServer] = [built, served].map(
      (values) => Object(values.get(name)).text ?? String(JSON.stringify(values.get(name)))
    );
    app.settings.constants[name] = inBuild === inServer ? built.get(name) : new Code(`environment === 'dev' ? ${inServer} : ${inBuild}`);
  }
}

// src/migrate/read/webpack.ts
var usual2 = {
  top: /^(mode|entry|output|resolve|module|plugins|optimization|performance|devtool|devServer|stats|context|cache|watchOptions|resolveLoader|name|bail|node)$/,
  resolve: /^(extensions|modules|alias|symlinks|fallback|plugins)$/,
  devServer: /^(contentBase|static|historyApiFallback|hot|port|proxy|open|host|stats|inline|compress|overlay|client|publicPath)$/,
  loader: /^(babel|ts|awesome-typescript|css|style|html|json|file|url|sass|less|stylus|postcss|resolve-url|expose|istanbul-instrumenter|app-settings|source-map|cache|thread|eslint|tslint|raw)(-loader)?$|extract/i
};
function readWebpack(app, path) {
  const [production, development] = [true, false].map(
    (isProduction) => configOf(app, path, isProduction)
  );
  const leave = (table, key, advice) => app.leave(placeOf(table, key) || path, advice);
  const webpack = { app, production, development, leave };
  app.removed.add(path);
  const leaveOthers = (table, pattern, prefix) => {
    if (table instanceof Unknown)
      app.leave(
        table.place,
        `\`${table.source}\` is not known without running the file. ${byHand}`
      );
    for (const key of isTable(table) ? Object.keys(table) : [])
      if (!pattern.test(key) && Object(table)[key] && Object(table)[key] !== "web")
        leave(table, key, `${prefix}${key} has no counterpart in the settings. ${byHand}`);
  };
  leaveOthers(production, usual2.top, "");
  leaveOthers(production.resolve, usual2.resolve, "resolve.");
  leaveOthers(development.devServer, usual2.devServer, "devServer.");
  readOutput(webpack);
  readResolve(webpack);
  readRules(webpack);
  readPlugins(webpack);
  readEntries(webpack);
  readProxy(webpack);
  const { port } = development.devServer ?? {};
  app.port = Number(port instanceof Variable ? port.fallback : port) || app.port;
}
function configOf(app, path, isProduction) {
  const exported = evaluateFile(path, { app, isProduction, steps: 0 });
  const env = {
    production: isProduction,
    prod: isProduction,
    server: !isProduction,
    extractCss: isProduction
  };
  const [config, ...others] = listOf(
    typeof exported === "function" ? exported(env, { mode: isProduction ? "production" : "development" }) : exported
  );
  if (others.length > 0)
    app.leave(`${path}:1`, `only the first of its configurations was read. ${byHand}`);
  if (isTable(config)) return config;
  app.leave(
    Object(config).place ?? `${path}:1`,
    "this configuration is not known without running it. Carry its globals, aliases and copied files over to aurelia.config.mjs."
  );
  app.settings.include.push("**");
  return {};
}
function readOutput({ app, production: { output = {} }, leave }) {
  const { publicPath } = output;
  if (typeof publicPath === "string" && /^\/[^/]/.test(publicPath)) app.settings.base = publicPath;
  else if (publicPath && !/^(\.?\/|auto)$/.test(publicPath))
    leave(
      output,
      "publicPath",
      "assets are now served beside the page. Set `base` if that is a folder of the site."
    );
  const folder = inProject(output.path);
  if (folder && folder !== "dist")
    leave(
      output,
      "path",
      `the build now goes to dist/, not ${folder}/. Point your deployment there.`
    );
}
function readResolve({ app, production: { resolve = {} }, leave }) {
  for (const table of [resolve.alias, resolve.fallback].filter(isTable)) {
    for (const [key, value] of Object.entries(table)) {
      const name = key.replace(/\$$/, "");
      const target2 = inProject(value) ?? (typeof value === "string" && /^[\w@]/.test(value) ? `node_modules/${value}` : void 0);
      if (target2 === `node_modules/${name}` || value === false && table === resolve.fallback)
        continue;
      if (!target2)
        leave(
          table,
          key,
          `the alias ${key} could not be read. Add it to \`paths\` in the tsconfig.`
        );
      else
        Object.assign(
          app.aliases,
          { [name]: [`./${target2}`] },
          name === key && !/\.\w+$/.test(target2) && { [`${name}/*`]: [`./${target2}/*`] }
        );
    }
  }
  for (const folder of listOf(resolve.modules)) addRoot(app, folder);
}
function addRoot(app, folder) {
  const path = inProject(folder) ?? String(folder).replace(/^\.\/|\/$/g, "");
  if (typeof folder === "string" && !["src", "node_modules"].includes(path))
    (app.aliases["*"] ??= []).push(`./${path}/*`);
}
function readRules({ app, production, development, leave }) {
  const rulesOf = (rules) => listOf(rules).flatMap((rule) => [rule, ...rulesOf(rule.oneOf ?? rule.rules)]);
  for (const rule of [production, development].flatMap(
    ({ module }) => rulesOf(module?.rules ?? module?.loaders)
  )) {
    if (rule instanceof Unknown)
      app.leave(rule.place, `the rule \`${rule.source}\` could not be read. ${byHand}`);
    if (!isTable(rule)) continue;
    for (const use of listOf([rule.use, rule.loaders, rule.loader && rule])) {
      const loader = use.loader ?? use;
      const options2 = use.options ?? {};
      for (const [name = "", query = ""] of (loader instanceof Foreign ? [loader.name] : String(loader.source ?? loader).split("!")).map((each) => each.split("?"))) {
        if (!usual2.loader.test(name))
          leave(
            rule,
            "test",
            `${name} for ${rule.test} has no counterpart. Import such files with ?raw or ?url, or add it to the bundler's configuration.`
          );
        if (/^(sass|less|stylus)/.test(name)) app.features.push(name.replace("-loader", ""));
        if (name.startsWith("postcss")) app.features.push("postcss");
        if (name.startsWith("css") && (options2.modules || query.includes("modules")))
          leave(
            rule,
            "test",
            "css-loader scoped these classes. Add the css-modules feature, and name global stylesheets *.global.css."
          );
        if (name.startsWith("sass") && rule.test instanceof RegExp && rule.test.test("a.css") && app.matching(/^src\/.*\.css$/).length > 0)
          leave(
            rule,
            "test",
            ".css files went through Sass. Rename those that use its syntax to .scss; views may go on naming them .css."
          );
        for (const folder of listOf(options2.includePaths ?? options2.sassOptions?.includePaths))
          addRoot(app, folder);
        for (const key of ["data", "prependData", "additionalData"].filter((each) => options2[each]))
          leave(
            options2,
            key,
            `${key} was put before each stylesheet. Import it where it is needed.`
          );
        if (name.startsWith("expose"))
          readExposed(
            app,
            rule,
            listOf([query, options2.exposes ?? (typeof options2 === "string" && options2)]),
            leave
          );
      }
    }
  }
}
function readExposed(app, rule, names, leave) {
  const [, name] = /node_modules\W+([\w.-]*\w)/.exec(String(rule.test)) ?? [];
  if (!name)
    return leave(
      rule,
      "test",
      "expose-loader set a global. Add it to `globals` in aurelia.config.mjs."
    );
  for (const each of names)
    app.settings.globals[each.globalName ?? String(each).replace("exposes=", "")] = name;
}
function readEntries({ app, production, leave }) {
  const { entry } = production;
  const provided = Object.values(app.settings.globals).flat();
  for (const each of listOf(isTable(entry) ? Object.values(entry) : entry)) {
    const id = (inProject(each) ?? String(each)).replace(/^\.\//, "");
    if (typeof each !== "string")
      leave(
        production,
        "entry",
        "an entry could not be read. List it under `preload` in aurelia.config.mjs."
      );
    else if (!/^aurelia-|^src\/main(\.\w+)?$|^webpack|^(whatwg-fetch|promise-polyfill|regenerator-runtime)/.test(
      id
    ) && !provided.includes(id))
      app.settings.preload.push(id === each ? id : `./${id}`);
  }
}
function readProxy({ app, development: { devServer = {} }, leave }) {
  const { proxy = {} } = devServer;
  const rules = isTable(proxy) && !proxy.target ? Object.entries(proxy) : listOf(proxy).map((rule) => [rule.context ?? rule.path, rule]);
  for (const [paths, rule] of rules) {
    const { target: target2, pathRewrite, secure, ...rest } = isTable(rule) ? rule : { target: rule };
    const prefixes = listOf(paths).map((path) => String(path).replace(/\/?\*+$/, "") || "/");
    const isReadable = (typeof target2 === "string" || target2 instanceof Variable) && prefixes.length > 0 && prefixes.every((path) => /^\/[^*]*$/.test(path));
    if (!isReadable || pathRewrite && !isTable(pathRewrite)) {
      leave(
        devServer,
        "proxy",
        "a proxy rule could not be read. Add it to `proxy` in aurelia.config.mjs."
      );
      continue;
    }
    for (const key of Object.keys(rest).filter(
      (each) => !/^(context|path|changeOrigin|ws|logLevel)$/.test(each)
    ))
      leave(rule, key, `the proxy's option ${key} has no counterpart. ${byHand}`);
    for (const prefix of prefixes)
      app.settings.proxy[prefix] = pathRewrite || secure === false ? { target: target2, pathRewrite, secure } : target2;
  }
}

// src/migrate/read/recognise.ts
function refuse(what) {
  throw new Refusal(
    `--migrate cannot move ${what}. Nothing was changed. It takes Aurelia 1 apps made with aurelia-cli, the official skeleton or a webpack skeleton.`
  );
}
function refuseOthers(app, manifest, json, webpackConfig) {
  const declared = declaredPackages(manifest);
  if ("aurelia" in declared || Object.keys(declared).some((name) => name.startsWith("@aurelia/")))
    refuse("an Aurelia 2 app");
  if (manifest.jspm && !json && !webpackConfig) refuse("a jspm app: its packages are not from npm");
  if (!Object.keys(declared).some((name) => name.startsWith("aurelia-")))
    refuse("this folder, whose package.json names no Aurelia package");
  if (json?.type === "project:plugin" || app.hasFolder("dev-app")) refuse("a plugin project");
  if (!json?.build?.bundles && !webpackConfig) {
    const [tool] = app.matching(
      /^(vite|rollup|snowpack)\.config\.|^(gulpfile|Gruntfile|fuse|brunch-config)\./i
    );
    refuse(
      tool ? `an app that is built by ${tool}` : "an app with neither webpack.config.js nor bundles in aurelia_project/aurelia.json"
    );
  }
  const root = String(json?.paths?.root ?? "src").replace(/^\.\/|\/$/g, "");
  if (root !== "src" || app.sources.length === 0)
    refuse(`an app whose sources are not in src/${root === "src" ? "" : `, but in ${root}/`}`);
}
function readOldApp(app) {
  if (!app.has("package.json")) refuse("a folder with no package.json");
  const manifest = app.json("package.json");
  const json = app.has(aureliaJson) ? app.json(aureliaJson) : void 0;
  const [webpackConfig] = app.matching(/^webpack\.config(\.babel)?\.[cm]?js$/);
  refuseOthers(app, manifest, json, webpackConfig);
  const declared = declaredPackages(manifest);
  if (json) readAureliaProject(app, json);
  if (Array.isArray(json?.build?.bundles) && (json.bundler?.id !== "webpack" || !webpackConfig))
    readBundles(app, json);
  else {
    app.features.push("webpack");
    app.hadNodeModules = !/^\D*[5-9]/.test(declared.webpack ?? "");
    readWebpack(app, webpackConfig);
    readPage(app);
  }
  readEnvironments(app);
  readSources(app, manifest);
  withholdSecrets(app);
  const hasTypeScript = app.matching(/^src\/.*(?<!\.d)\.ts$/).length > 0;
  app.features.push(hasTypeScript ? "typescript" : "babel");
  Object.assign(app.settings, { unresolved: "warn" }, hasTypeScript && { typeErrors: "warn" });
  if (app.matching(/^postcss\.config\.[cm]?js$/)[0])
    app.features = app.features.filter((name) => name !== "postcss");
  else if ("postcss-cssnext" in declared)
    app.features = [...app.features.filter((name) => name !== "postcss"), "cssnext"];
  const [dialect, ...others] = new Set(
    app.features.filter((name) => /^(sass|less|stylus)$/.test(name))
  );
  app.features = [
    ...new Set(app.features.filter((name) => name === dialect || !others.includes(name)))
  ];
  for (const name of others) app.needs[name] = `^${testedVersion(name)}`;
  if (app.matching(specPattern).length > 0)
    app.features.push(
      "jest" in declared || "jest-cli" in declared || app.features.includes("webpack") ? "jest" : "karma"
    );
}
var specPattern = /^(src|tests?|spec)\/(?!e2e\/).*[.-](spec|test)\.[jt]s$/;

// src/migrate/write/setup-file.ts
var oldPackage = /^aurelia-(polyfills|loader-nodejs|pal-nodejs)$/;
var options = { ecmaVersion: "latest", sourceType: "module" };
function moduleOf(statement) {
  const { source, expression, declarations } = Object(statement);
  const call = expression ?? (declarations?.length === 1 && declarations[0].init);
  return String(
    source?.value ?? (call?.callee?.name === "require" ? call.arguments[0]?.value : "")
  );
}
function setsAureliaUp(statement) {
  const { callee, left } = Object(Object(statement).expression);
  return oldPackage.test(moduleOf(statement)) || (callee?.property ?? callee)?.name === "globalize" || left?.property?.name === "relativeToDir";
}
function without(text, isRemoved) {
  return parse4(text, options).body.filter(isRemoved).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(end).replace(/^[ \t]*\r?\n/, ""),
    text
  );
}
var wordsOf = (text) => [...tokenizer2(text, options)].map((token) => token.type.label === "name" && Object(token).value);
function moveSetupFile(app, path) {
  if (!app.has(path)) return [];
  let text = app.text(path);
  if (path.startsWith("src/") || !/aurelia-(polyfills|loader-nodejs|pal-nodejs)/.test(text))
    return [path];
  try {
    text = without(text, setsAureliaUp);
    if (wordsOf(text).filter((word) => word === "path").length === 1)
      text = without(text, (statement) => moduleOf(statement) === "path");
  } catch {
    app.leave(
      `${path}:1`,
      "take out the statements that set Aurelia's platform up, which the kit now does. The file is not plain JavaScript, so it was left as it is."
    );
    return [path];
  }
  if (text.trim()) app.rewritten.set(path, text);
  else app.removed.add(path);
  return text.trim() ? [path] : [];
}

// src/migrate/write/tests.ts
var usualKeys2 = /^(modulePaths|moduleFileExtensions|moduleDirectories|transform|transformIgnorePatterns|testEnvironment|testRegex|testMatch|testURL|roots|preset|globals|verbose|collectCoverage.*|coverage(Directory|Reporters|Provider)|mapCoverage|setupFiles|moduleNameMapper|testPathIgnorePatterns|reporters)$/;
function moveTests(app, features, files) {
  const specs = app.matching(specPattern);
  const { place, options: options2 } = readJestOptions(app);
  app.remove(
    /^(test\/)?(karma\.conf\.js|karma-bundle\.[jt]s|aurelia-karma\.js|protractor\.conf\.js)$/
  );
  const setupFiles = [options2.setupFiles ?? []].flat().flatMap((entry) => moveSetupFile(app, entry.replace(/^(<rootDir>|\.)\//, "")));
  if (specs.length === 0) return;
  const folders = [.../* @__PURE__ */ new Set(["src", ...specs.map((path) => path.split("/")[0])])];
  const glob = `{${[...folders, "test"].filter((each, index, all) => all.indexOf(each) === index)}}/**/*[.-]{spec,test}.{js,ts}`;
  const edit = (path, from, to) => files.set(
    path,
    files.get(path).replace(from, () => to)
  );
  const others = Object.entries(options2).filter(([key]) => !usualKeys2.test(key));
  const mapped = Object.entries(options2.moduleNameMapper ?? {}).filter(
    ([, target2]) => !/node_modules\/aurelia-|stub|mock-css|identity-obj/.test(String(target2))
  );
  const report = (pattern, advice) => {
    for (const path of specs)
      for (const found of app.search([path], pattern).slice(0, 1))
        app.leave(found.place, `\`${found.match[0].trim()}\` ${advice}`);
  };
  if (features.includes("jest")) {
    const roots = [...folders, ...app.hasFolder("__mocks__") ? ["__mocks__"] : []].map(
      (folder) => `<rootDir>/${folder}`
    );
    const entries = {
      roots,
      testMatch: [`<rootDir>/${glob}`, "!**/e2e/**"],
      setupFilesAfterEnv: setupFiles.map((path) => `<rootDir>/${path}`),
      moduleNameMapper: Object.fromEntries(mapped),
      snapshotFormat: hasOldSnapshots(app) ? { escapeString: true, printBasicPrototype: true } : {}
    };
    for (const [key, value] of others)
      Object.assign(entries, {
        [key]: key === "setupFilesAfterEnv" ? [...entries.setupFilesAfterEnv, ...value] : value
      });
    const lines = Object.entries(entries).filter(([, value]) => typeof value !== "object" || Object.keys(value ?? {}).length > 0).map(([key, value]) => `${key}: ${formatValue(value, "  ")},`);
    edit("jest.config.mjs", /roots: .*/, lines.join("\n  "));
    report(
      /(?<![.\w])(jasmine\.\w+|spyOn\()/g,
      "is Jasmine's. Karma needs the CLI bundler, so these tests run on Jest: use jest.fn and jest.spyOn."
    );
    report(
      /(?<![.\w])fail\(/g,
      "is gone from Jest, so a failure here shows as a timeout. Throw instead."
    );
  } else if (features.includes("vitest")) {
    if (app.search([...specs, ...setupFiles], /(?<![.\w])jest\b(?!-)/g).length > 0) {
      files.set(
        "test/jest-global.js",
        "import { vi } from 'vitest';\n\n// The tests were written for Jest, whose functions Vitest has too.\nglobalThis.jest = { ...vi, setTimeout: (testTimeout) => vi.setConfig({ testTimeout }) };\n"
      );
      setupFiles.unshift("test/jest-global.js");
    }
    const setup = setupFiles.length > 0 ? `
      setupFiles: ${formatValue(setupFiles, "      ")},` : "";
    edit("vitest.config.mjs", /include: \['\{src.*/, `include: ['${glob}', '!**/e2e/**'],${setup}`);
    for (const [key] of [...others, ...mapped.length > 0 ? [["moduleNameMapper"]] : []])
      app.leave(
        place,
        `Jest's ${key} was not carried over. Add its counterpart to vitest.config.mjs.`
      );
    report(
      /(?<![.\w])(jasmine\.\w+|jest\.(mock|unmock|require\w+)|spyOn\()/g,
      "does not work in Vitest, so this file fails. Use its counterpart on vi."
    );
    report(
      /\(?\bdone\b\)?\s*=>|function\s*\(done\)/g,
      "is not supported by Vitest, so this file fails. Return a promise instead."
    );
  } else {
    for (const path of specs.filter((each) => !/^(src|test\/unit)\/.*\.(spec|test)\./.test(each)))
      app.leave(`${path}:1`, "Karma runs *.spec files in src/ and test/unit/. Move it there.");
  }
  app.carried.push(`${specs.length} test file${specs.length > 1 ? "s" : ""}, for npm test.`);
}
function hasOldSnapshots(app) {
  const major = Number(/\d+/.exec(declaredPackages(app.json("package.json")).jest ?? "")?.[0]);
  return major < 29 && app.matching(/\.snap$/).length > 0;
}
function readJestOptions(app) {
  const [path] = app.matching(/^jest\.config\.(json|[cm]?js|ts)$/);
  if (!path)
    return {
      place: app.placeInJson("package.json", ["jest"]),
      options: app.json("package.json").jest ?? {}
    };
  app.removed.add(path);
  const script = app.config(path).replace(/^import type .*/gm, "").replace(/(?<=const \w+): [\w.]+/, "");
  const options2 = path.endsWith(".json") ? app.json(path) : evaluateFile(path, { app, isProduction: false, steps: 0 }, {}, script);
  if (!isTable(options2))
    app.leave(
      `${path}:1`,
      "it is not known without running it. Carry it over to the new runner's configuration."
    );
  return { place: `${path}:1`, options: isTable(options2) ? options2 : {} };
}

// src/migrate/write/tsconfig.ts
import { posix as posix8 } from "node:path";
var dropped = /^(suppress\w+Errors|noImplicitUseStrict|noStrictGenericChecks|keyofStringsOnly|charset|importsNotUsedAsValues|preserveValueImports)$/;
var aboutOutput = /^(out|outFile|outDir|declaration|declarationDir|importHelpers|noEmitHelpers|noEmitOnError|inlineSourceMap|inlineSources|composite|incremental)$/;
function moveTsconfig(app, path, ours, manifest, backup) {
  const isTheirs = app.has(path);
  let text = isTheirs ? app.config(path) : `${JSON.stringify({ compilerOptions: { target: "es2022", experimentalDecorators: true }, include: ["src"] }, null, 2)}
`;
  const {
    compilerOptions: options2 = {},
    include,
    exclude = ["node_modules"],
    files,
    extends: parent
  } = isTheirs ? app.json(path) : JSON.parse(text);
  const set = (keys, value) => {
    const formattingOptions = {
      insertSpaces: !text.includes("\n	"),
      tabSize: /^ +/m.exec(text)?.[0].length ?? 2
    };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  const option = (name, value) => set(["compilerOptions", name], value);
  const base = options2.baseUrl ?? ".";
  const declared = declaredPackages(manifest);
  const fromBase = (target2) => posix8.relative(base, target2).replace(/^(?!\.\.\/)/, "./");
  for (const [name, targets] of Object.entries(app.aliases)) {
    const types2 = `@types/${name}` in declared ? [`node_modules/@types/${name}`] : [];
    const earlier = options2.paths?.[name] ?? [];
    const added = [...types2, ...targets].map(fromBase).filter(
      (target2) => !earlier.some((each) => posix8.normalize(each) === posix8.normalize(target2))
    );
    if (added.length > 0) set(["compilerOptions", "paths", name], [...earlier, ...added]);
  }
  if (path === "jsconfig.json") return text;
  for (const name of Object.keys(options2).filter(
    (each) => dropped.test(each) || aboutOutput.test(each)
  )) {
    if (dropped.test(name))
      app.leave(
        app.placeInJson(path, ["compilerOptions", name]),
        `TypeScript no longer has ${name}, so it is gone. Expect more type errors.`
      );
    option(name, void 0);
  }
  if (!options2.baseUrl && !options2.paths?.["*"] && !app.aliases["*"] && !parent)
    set(["compilerOptions", "paths", "*"], ["./src/*"]);
  if (/^es3$/i.test(options2.target)) option("target", "es5");
  if (!/^(es|preserve)/i.test(options2.module ?? "")) option("module", "esnext");
  if (!options2.moduleResolution) option("moduleResolution", "node");
  option("noEmit", true);
  option("skipLibCheck", true);
  option("useDefineForClassFields", false);
  if (options2.types) {
    const remaining = options2.types.filter(
      (name) => !/^(jest|jasmine|webpack.*|protractor)$/.test(name) || `@types/${name}` in declared
    );
    option("types", [.../* @__PURE__ */ new Set([...remaining, ...ours.compilerOptions.types])]);
  }
  if (!options2.types && "vitest" in declared) {
    const installed = Object.keys(declared).flatMap(
      (name) => /^@types\/(.+)/.exec(name)?.[1] ?? []
    );
    option("types", [...installed, "vitest/globals"]);
  }
  if (!include && !files)
    set(
      ["exclude"],
      [
        .../* @__PURE__ */ new Set([
          ...exclude,
          "aurelia_project/*.ts",
          "aurelia_project/tasks",
          "aurelia_project/generators",
          "dist",
          backup
        ])
      ]
    );
  return text;
}

// src/migrate/write/project.ts
var backupFolder = ".before-aurelia-kit";
var toJson = (value) => `${JSON.stringify(value, null, 2)}
`;
function moveProject(app, skeleton, features) {
  const texts = new Map(
    [...skeleton].filter(([, contents]) => !contents.includes(0)).map(([path, contents]) => [path, String(contents)])
  );
  const editJson = (path, edit) => {
    const json = JSON.parse(texts.get(path));
    edit(json);
    texts.set(path, toJson(json));
  };
  app.remove(
    /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|package-scripts\.js|typings\.json)$/
  );
  const annotated = moveBabel(app, texts, editJson);
  moveTests(app, features, texts);
  if (features.includes("cli-bundler")) {
    app.settings.include = app.settings.include.filter(
      (glob) => glob !== "**" || app.matching(/^src\/.*\.js$/).length * app.matching(/^src\/.*\.ts$/).length > 0
    );
    editJson("aurelia_project/aurelia.json", ({ build }) => {
      build.bundles.push(...app.amd.bundles);
      if (Object.keys(app.amd.paths).length > 0) build.loader.config.paths = app.amd.paths;
    });
  } else if (app.amd.place) {
    app.leave(
      app.amd.place,
      "extra bundles and the loader's paths are the CLI bundler's. Name a lazy chunk in PLATFORM.moduleName, and install what was fetched from elsewhere."
    );
  }
  if (app.port && app.port !== 8080) {
    if (features.includes("vite"))
      texts.set("vite.config.mjs", texts.get("vite.config.mjs").replace("8080", String(app.port)));
    else editJson("aurelia_project/aurelia.json", ({ platform }) => platform.port = app.port);
    app.carried.push(`The dev server's port, ${app.port}.`);
  }
  for (const [path, text] of app.rewritten) texts.set(path, text);
  const ownFiles = app.matching(/^(?!src\/).*\.[cm]?[jt]s$/).filter(
    (path) => !app.removed.has(path) && !app.rewritten.has(path) && !/^(dist|docs|static|bower_components|wwwroot)\/|\/e2e\/|^wallaby|\.min\.js$/.test(path)
  );
  const manifest = moveManifest(app, JSON.parse(texts.get("package.json")), ownFiles);
  const indent = /^[ \t]+/m.exec(app.text("package.json"))?.[0] ?? 2;
  texts.set("package.json", `${JSON.stringify(manifest, null, indent)}
`);
  const tsconfig = features.includes("typescript") ? "tsconfig.json" : "jsconfig.json";
  texts.set(
    tsconfig,
    moveTsconfig(
      app,
      app.has("tsconfig.json") ? "tsconfig.json" : tsconfig,
      JSON.parse(texts.get(tsconfig)),
      manifest,
      backupFolder
    )
  );
  texts.delete(".swcrc");
  texts.set("index.html", app.page);
  texts.set("aurelia.config.mjs", formatSettings(app.settings));
  editJson(".oxlintrc.json", (json) => {
    json.categories.correctness = "warn";
    json.ignorePatterns.push(backupFolder, ...annotated);
  });
  texts.set(".gitignore", moveIgnored(app, texts.get(".gitignore")));
  moveNpmrc(app, texts);
  const keys = chosenSettings(app.settings).map(([key]) => key).filter((key) => !/^(typeErrors|unresolved)$/.test(key));
  if (keys.length > 0) app.carried.unshift(`Settings, in aurelia.config.mjs: ${keys.join(", ")}.`);
  if (Object.keys(app.aliases).length > 0)
    app.carried.push(
      `Aliases, in ${tsconfig}: ${Object.keys(app.aliases).filter((name) => !name.endsWith("/*")).join(", ") || Object.keys(app.aliases).join(", ")}.`
    );
  const isOurs = /^(package(-lock)?\.json|[jt]sconfig\.json|index\.html|\.gitignore|\.npmrc|\.oxlintrc\.json|aurelia\.config\.mjs)$/;
  const files = new Map([...skeleton].filter(([, contents]) => contents.includes(0)));
  for (const [path, text] of texts)
    if (!app.has(path) || app.removed.has(path) || app.rewritten.has(path) || isOurs.test(path))
      files.set(path, Buffer.from(text));
  return files;
}
function moveBabel(app, texts, editJson) {
  const configs = app.matching(/^(\.babelrc(\.js(on)?)?|babel\.config\.(c?js|json))$/);
  for (const path of configs) app.removed.add(path);
  const usual3 = /env|es20\d\d|stage-\d|decorators|class-properties|flow|modules-|dynamic-import|istanbul|runtime|regenerator|async|object-rest|optional-chaining|nullish|private-/;
  for (const { place, match } of app.search(
    configs,
    /['"]((?:@babel\/|babel-)?(?:plugin-|preset-|transform-|syntax-|react)[\w-]*)['"]/g
  ))
    if (!usual3.test(match[1]))
      app.leave(
        place,
        `Babel's ${match[1]} was not carried over. Add its version for Babel 7 to babel.config.json.`
      );
  const annotations = app.search(
    app.matching(/^(src|test)\/.*\.js$/),
    /\(\s*\w+\s*:\s*[A-Za-z]|\)\s*:\s*\w+(<.*>)?\s*\{|^\s*(@\w+(\(.*\))?\s+)*((let|const|var|static)\s+)?\w+\s*:\s*[A-Za-z][\w<>[\]]*\s*[=;]/gm
  );
  if (texts.has("babel.config.json") && annotations.length > 0 && configs.some((path) => app.text(path).includes("flow"))) {
    editJson(
      "babel.config.json",
      ({ plugins }) => plugins.unshift("@babel/plugin-transform-flow-strip-types")
    );
    editJson(
      "package.json",
      (manifest) => Object(manifest).devDependencies["@babel/plugin-transform-flow-strip-types"] = "^7.27.1"
    );
    return [...new Set(annotations.map(({ place }) => place.replace(/:\d+$/, "")))];
  }
  return [];
}
function moveIgnored(app, ours) {
  const theirs = app.text(".gitignore");
  const names = theirs.split(/\r?\n/).map((line) => line.trim().replace(/^\/|\/$/g, ""));
  const wanted = [...ours.split("\n").filter(Boolean), `${backupFolder}/`].filter(
    (line) => !names.includes(line.replace(/\/$/, ""))
  );
  const kit = names.some((name) => /tgz|^vendor/.test(name)) ? ["!/vendor/", "!/vendor/aurelia-kit-*.tgz"] : [];
  return [...theirs ? [theirs.trimEnd(), ""] : [], ...wanted, ...kit, ""].join(
    theirs.includes("\r\n") ? "\r\n" : "\n"
  );
}
function moveNpmrc(app, texts) {
  const text = app.text(".npmrc");
  const rest = text.replace(/^(legacy-peer-deps|shamefully-hoist|force)\s*=.*\r?\n?/gm, "");
  if (rest === text) return;
  if (rest.replace(/^[#;].*/gm, "").trim()) texts.set(".npmrc", rest);
  else app.removed.add(".npmrc");
}

// src/migrate/journal.ts
function readJournal() {
  if (!existsSync(journalPath)) return void 0;
  try {
    const journal = JSON.parse(readFileSync(journalPath, "utf8"));
    if (![
      ...journal.writes.map(([path]) => path),
      ...journal.removals,
      ...journal.keptAside ?? []
    ].every(isInProject))
      throw new Error("it names a path outside the project");
    return journal;
  } catch (error) {
    throw new Refusal(
      `${journalPath} is damaged: ${reasonOf(error)}. Restore the app from git or from ${backupFolder}/, delete the file, and run again.`
    );
  }
}
function replaceFile(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.makes-staging`, contents);
  renameSync(`${path}.makes-staging`, path);
}
function carryOut(journal) {
  try {
    replaceFile(journalPath, JSON.stringify(journal));
    for (const [path, contents] of journal.writes)
      replaceFile(path, Buffer.from(contents, "base64"));
    for (const path of journal.removals) removeFile(path);
    for (const path of (journal.keptAside ?? []).filter((each) => existsSync(each))) {
      mkdirSync(dirname(`${backupFolder}/${path}`), { recursive: true });
      renameSync(path, `${backupFolder}/${path}`);
    }
    if (existsSync("node_modules")) {
      mkdirSync(backupFolder, { recursive: true });
      renameSync(
        "node_modules",
        `${backupFolder}/node_modules${existsSync(`${backupFolder}/node_modules`) ? Date.now() : ""}`
      );
    }
    rmSync(journalPath);
  } catch (error) {
    throw new Refusal(
      `Could not finish the move: ${reasonOf(error)}. Check permissions and free space, then run it again.`
    );
  }
}

// src/migrate/resume.ts
function resumed(journal, target2, history) {
  const planned = new Map(
    journal.writes.map(([path, text]) => [path, Buffer.from(text, "base64")])
  );
  const contentsOf = (path) => [target2(path)].find(Buffer.isBuffer);
  const holds = (path, wanted) => wanted !== void 0 && contentsOf(path)?.equals(wanted) === true;
  function isEdited(path) {
    const now = contentsOf(path);
    if (!now || path.startsWith(`${backupFolder}/`) || holds(path, planned.get(path))) return false;
    if (journal.before) return hashFile(now) !== journal.before[path];
    return !holds(path, planned.get(`${backupFolder}/${path}`)) && !history.has(path, now);
  }
  const paths = [...planned.keys()];
  const lastDone = paths.findLastIndex(
    (path) => !path.startsWith(`${backupFolder}/`) && holds(path, planned.get(path))
  );
  const inPlace = paths.slice(0, Math.max(lastDone, 0)).filter(isEdited);
  const aside = [...paths, ...journal.removals].filter(
    (path) => !inPlace.includes(path) && isEdited(path)
  );
  const copyOf = (path) => `${backupFolder}/edited-${hashFile(contentsOf(path)).slice(0, 6)}/${path}`;
  const notes = [
    ...inPlace.map((path) => `  - ${path} keeps your edit.`),
    ...aside.map(
      (path) => `  - ${path} had not been moved yet. Your version is now ${copyOf(path)}: carry the edit over.`
    )
  ];
  return {
    ...journal,
    writes: [
      ...aside.map((path) => [
        copyOf(path),
        contentsOf(path).toString("base64")
      ]),
      ...journal.writes.filter(([path]) => !inPlace.includes(path))
    ],
    report: [
      ...journal.report,
      ...notes.length > 0 ? ["", "Edited since the move was planned:", ...notes] : []
    ]
  };
}

// src/migrate/index.ts
function isLinkedFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
var target = (path) => {
  const found = readTarget(".")(path);
  return found === "not a file" && isLinkedFile(path) ? readFileSync2(path) : found;
};
function listFiles(parent = "") {
  return readdirSync(parent || ".", { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", ".git", backupFolder].includes(entry.name) || entry.name.endsWith(".makes-staging"))
      return [];
    if (entry.isDirectory()) return listFiles(`${parent}${entry.name}/`);
    return entry.isFile() || isLinkedFile(parent + entry.name) ? [parent + entry.name] : [];
  }).sort();
}
function openApp() {
  const app = new OldApp(target, listFiles());
  readOldApp(app);
  return app;
}
function featuresOfOldApp() {
  return readJournal()?.features ?? openApp().features;
}
async function migrate(request2, skeleton) {
  const { lines, journal } = planMove(request2, skeleton);
  if (request2.dryRun) return endDryRun(request2, lines);
  carryOut(journal);
  console.log(lines.join("\n"));
  replaceClosingLine(`${request2.name} has been moved.`);
}
function planMove(request2, skeleton) {
  const history = readHistory();
  const unfinished = readJournal();
  if (unfinished) {
    const journal2 = resumed(unfinished, target, history);
    return { lines: ["Finishing the move that was interrupted.", ...journal2.report], journal: journal2 };
  }
  const app = openApp();
  const refusal = uncommittedChanges();
  if (refusal && !request2.dryRun) throw refusal;
  if (refusal) console.warn(`The real run will be refused. ${refusal.message}`);
  const files = moveProject(app, skeleton, request2.features);
  files.set(recordPath, formatRecord(request2, baselineOf(skeleton, emptyBaseline())));
  const steps = [
    ...[...files].flatMap(([path, contents]) => {
      const existing = target(path);
      if (existing instanceof Buffer && hashFile(existing) === hashFile(contents)) return [];
      return [{ action: existing ? "replace" : "create", path, write: { path, contents } }];
    }),
    ...[...app.removed].filter((path) => app.has(path) && !files.has(path) && !path.startsWith("src/")).map((path) => ({ action: "remove", path }))
  ];
  const contentsOf = (path) => target(path);
  const isOnlyHere = (path) => !history.has(path, contentsOf(path));
  const touched = steps.filter(({ action, path }) => action !== "create" && app.has(path)).map(({ path }) => path);
  const saved = touched.filter(isOnlyHere);
  const keptAside = app.matching(/^dist\//).filter((path) => !touched.includes(path) && isOnlyHere(path));
  if (keptAside.length > 0)
    app.leave(
      "dist/",
      `each build empties this folder, so what git cannot bring back is now in ${backupFolder}/dist/. Put any file of your own into static/.`
    );
  const journal = {
    features: request2.features,
    writes: [
      ...saved.map((path) => [
        `${backupFolder}/${path}`,
        contentsOf(path).toString("base64")
      ]),
      ...steps.flatMap(
        ({ write }) => write ? [[write.path, write.contents.toString("base64")]] : []
      )
    ],
    removals: steps.filter(({ action }) => action === "remove").map(({ path }) => path),
    keptAside,
    before: Object.fromEntries(touched.map((path) => [path, hashFile(contentsOf(path))])),
    report: reportOf(
      app,
      request2,
      saved.length + keptAside.length > 0 || existsSync2("node_modules"),
      !history.isEmpty
    )
  };
  return { lines: [...describePlan(steps), ...journal.report], journal };
}
function reportOf(app, { features }, hasBackup, isInGit) {
  const section = (title, lines) => lines.length > 0 ? ["", title, ...lines.map((line) => `  - ${line}`)] : [];
  const places2 = [isInGit && "in git's history", hasBackup && `in ${backupFolder}/`].filter(Boolean).join(", or ");
  return [
    ...section("Carried over:", [
      `The app, as ${abbreviate(features).join(", ")}. Nothing in src/ has changed.`,
      ...app.carried
    ]),
    ...section("Not carried over:", app.left),
    ...section("To make old findings count again:", [
      `Remove ${app.settings.typeErrors ? "typeErrors and " : ""}unresolved from aurelia.config.mjs, once the build prints no ${app.settings.typeErrors ? "type errors or " : ""}warnings.`,
      "Set viewErrors to 'fail' in aurelia.config.mjs, once the build prints no view errors.",
      'Set correctness to "error" in .oxlintrc.json, once oxlint finds nothing.'
    ]),
    "",
    `The old files are ${places2}.`
  ];
}
export {
  featuresOfOldApp,
  migrate
};
