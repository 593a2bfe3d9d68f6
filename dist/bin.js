#!/usr/bin/env node
import {
  flags,
  presets
} from "./chunk-KIAXVWMZ.js";
import {
  Refusal,
  catalogue,
  readRecord,
  readTarget,
  version
} from "./chunk-VRS77D4V.js";
import "./chunk-CZ7CSFO4.js";

// src/bin.ts
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

// src/help.ts
var row = (term, text) => `  ${term.padEnd(26)}${text}`;
function helpText() {
  return [
    "Usage: create-aurelia-kit [name] [-s feature,feature] [options]",
    "\nOptions",
    row("-s, --select FEATURES", "Ask nothing; questions left open get their default."),
    row("--here", "Use the current folder. Your files are never overwritten."),
    ...flags.map(({ name, value = "", hint }) => row(`--${name} ${value}`, hint)),
    row("-v, --version", "Print the version."),
    row("-h, --help", "Show this page."),
    "\nPresets",
    ...presets.map(({ name, features }) => row(name, features.join(","))),
    ...catalogue.flatMap(({ label, answers, features }) => [
      `
${label} (${{ one: "the first is the default", optional: "at most one", many: "any number" }[answers]})`,
      ...features.map(({ name, hint }) => row(name, hint))
    ])
  ].join("\n");
}

// src/bin.ts
async function main(args) {
  if (args.includes("--help") || args.includes("-h")) return console.log(helpText());
  if (args.includes("--version") || args.includes("-v")) return console.log(version);
  if (args.filter((arg) => /^(-s|--select)(=|$)/.test(arg)).length > 1) {
    throw new Refusal("Give -s once, with commas between the features: -s webpack,typescript");
  }
  process.env.npm_config_location = "global";
  const makes = createRequire(import.meta.url)("makes");
  const skeleton = fileURLToPath(new URL("..", import.meta.url));
  const options = makes.getOpts([skeleton, ...args]);
  if (options.here) options.predefinedProperties.name ??= readRecord(readTarget("."))?.name;
  if (options.unattended && !options.predefinedProperties.name) {
    throw new Refusal(
      "-s needs a project name first: create-aurelia-kit my-app -s webpack,typescript"
    );
  }
  await makes(skeleton, options);
}
main(process.argv.slice(2)).catch((error) => {
  console.error(error.name === "SoftError" ? error.message : error);
  process.exit(1);
});
