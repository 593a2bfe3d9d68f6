import {
  Refusal,
  isInstalled,
  packageManagers,
  packageName,
  suggest,
  titleOf
} from "./chunk-VRS77D4V.js";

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
    name: "aurelia2",
    title: "Aurelia 2 app",
    hint: "The release candidate, with Vite, TypeScript and Vitest.",
    features: ["aurelia2", "typescript", "vitest", "vscode"]
  },
  {
    name: "aurelia2-desktop",
    title: "Aurelia 2 desktop app",
    hint: "The release candidate, with Electron, Vite, TypeScript and Vitest.",
    features: ["aurelia2", "electron", "typescript", "vitest", "vscode"]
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

// src/select/options.ts
var flags = [
  { name: "preset", value: "NAME", hint: "Start from a preset; -s then adds or swaps features." },
  { name: "install", value: "npm|pnpm|yarn", hint: "Install the dependencies." },
  { name: "git", hint: "Run git init, unless the folder is in a repository already." },
  { name: "migrate", hint: "With --here: move an Aurelia 1 app that other tools made." },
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
    migrate: toggle(given, "migrate") ?? false,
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

export {
  presets,
  settings,
  settleSettings,
  settingArguments,
  flags,
  parseOptions
};
