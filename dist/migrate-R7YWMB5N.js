import {
  Parser,
  acorn_exports,
  applyEdits,
  createScanner,
  describePlan,
  describeRaise,
  endDryRun,
  locate,
  modify,
  parse,
  parse2,
  parseTree,
  peerFloors,
  printParseErrorCode,
  raisedRange,
  removeFile,
  replaceClosingLine,
  require_min_version,
  require_range,
  require_semver,
  require_valid,
  testedVersion,
  tokenizer
} from "./chunk-7RM7J5NF.js";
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
} from "./chunk-VRS77D4V.js";
import {
  require_lib
} from "./chunk-A4I3O4PB.js";
import {
  __commonJS,
  __toESM
} from "./chunk-CZ7CSFO4.js";

// node_modules/semver/functions/parse.js
var require_parse = __commonJS({
  "node_modules/semver/functions/parse.js"(exports, module) {
    "use strict";
    var SemVer = require_semver();
    var parse3 = (version, options2, throwErrors = false) => {
      if (version instanceof SemVer) {
        return version;
      }
      try {
        return new SemVer(version, options2);
      } catch (er) {
        if (!throwErrors) {
          return null;
        }
        throw er;
      }
    };
    module.exports = parse3;
  }
});

// node_modules/semver/functions/valid.js
var require_valid2 = __commonJS({
  "node_modules/semver/functions/valid.js"(exports, module) {
    "use strict";
    var parse3 = require_parse();
    var valid7 = (version, options2) => {
      const v = parse3(version, options2);
      return v ? v.version : null;
    };
    module.exports = valid7;
  }
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
  "node_modules/semver/functions/satisfies.js"(exports, module) {
    "use strict";
    var Range = require_range();
    var satisfies4 = (version, range, options2) => {
      try {
        range = new Range(range, options2);
      } catch (er) {
        return false;
      }
      return range.test(version);
    };
    module.exports = satisfies4;
  }
});

// src/migrate/index.ts
import { existsSync as existsSync2, readFileSync as readFileSync3, readdirSync as readdirSync2 } from "node:fs";

// kit/core/project/files.ts
import { isAscii } from "node:buffer";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
var stylesheetPattern = /\.(css|scss|sass|less|styl)$/;
var scriptPattern = /(?<!\.d)\.[cm]?[jt]sx?$/;
var assetPattern = /\.(a?png|avif|bmp|cur|gif|ico|jpe?g|svg|webp|eot|otf|ttf|woff2?|aac|flac|m4a|mov|mp3|mp4|ogg|opus|wav|webm|vtt|pdf|txt|webmanifest)$/i;
function isText(file) {
  return file.endsWith(".html") || stylesheetPattern.test(file);
}
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isFile(path) {
  return statOf(path)?.isFile() ?? false;
}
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
function lineAt(text, offset) {
  return text.slice(0, Math.max(offset, 0)).split("\n").length;
}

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
import { existsSync, mkdirSync, readFileSync as readFileSync2, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

// src/migrate/read/babel.ts
import { posix as posix4 } from "node:path";

// src/migrate/app/json-shape.ts
function isTable(value) {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
function tableOf(value) {
  return isTable(value) ? value : {};
}
function textOf(value) {
  return typeof value === "string" ? value : void 0;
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
function at(value, ...keys) {
  return keys.reduce(
    (table, key) => isTable(table) && Object.hasOwn(table, key) ? table[key] : void 0,
    value
  );
}

// src/migrate/app/code.ts
var rootPath = "/<project>";
var Code = class {
  text;
  /** The statements that must come before it in that file. */
  #needs;
  constructor(text, needs = []) {
    this.text = text;
    this.#needs = [...new Set(needs)];
  }
  get needs() {
    return this.#needs;
  }
};
function isPrimitive(value) {
  return value == null || ["string", "number", "boolean"].includes(typeof value);
}
function isWritable(value, outer = []) {
  if (typeof value === "string") return !value.includes(rootPath);
  if (isPrimitive(value) || value instanceof Code) return true;
  if (!(Array.isArray(value) || isTable(value)) || outer.includes(value)) return false;
  return Object.values(value).every((item) => isWritable(item, [...outer, value]));
}
function codeIn(value) {
  if (value instanceof Code) return [value];
  return isPrimitive(value) ? [] : Object.values(value).flatMap(codeIn);
}
function needsOf(value) {
  return codeIn(value).flatMap(({ needs }) => needs);
}
function isPlain(value) {
  return isWritable(value) && codeIn(value).length === 0;
}
var Spread = class extends Code {
};
var quote = (text) => `'${JSON.stringify(text).slice(1, -1).replace(/\\.|'/g, (sign) => sign === '\\"' ? '"' : sign === "'" ? "\\'" : sign)}'`;
var isName = (key) => /^[a-z_$][\w$]*$/i.test(key);
function formatValue(value, indent = "") {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return quote(value);
  if (isPrimitive(value)) return String(value);
  const inner = `${indent}  `;
  const items = Array.isArray(value) ? value.map((item) => formatValue(item, inner)) : Object.entries(value).filter(([, item]) => item !== void 0).map(
    ([key, item]) => item instanceof Spread ? `...(${item.text})` : `${isName(key) ? key : quote(key)}: ${formatValue(item, inner)}`
  );
  if (items.length === 0) return Array.isArray(value) ? "[]" : "{}";
  const [open, close] = Array.isArray(value) ? ["[", "]"] : ["{ ", " }"];
  const line = open + items.join(", ") + close;
  return line.length + indent.length < 80 && !line.includes("\n") ? line : `${open.trim()}
${items.map((item) => `${inner}${item},
`).join("")}${indent}${close.trim()}`;
}
function byEnvironment(values) {
  const inProduction = formatValue(values.get("prod"), "    ");
  const choices = [...values].map(([name, value]) => [name, formatValue(value, "    ")]).filter(([, text]) => text !== inProduction).map(([name, text]) => `environment === '${name}' ? ${text} : `);
  const [only] = choices;
  if (choices.length === 1 && inProduction === "false" && only.endsWith(" ? true : "))
    return new Code(only.replace(" ? true : ", ""));
  return choices.length === 0 ? values.get("prod") : new Code(choices.join("") + inProduction, needsOf([...values.values()]));
}

// src/migrate/evaluate/evaluate.ts
import { posix as posix2 } from "node:path";

// src/migrate/evaluate/values.ts
var Unknown = class {
  place;
  source;
  constructor(place, source) {
    this.place = place;
    this.source = source.slice(0, 200).replace(/\s+/g, " ").slice(0, 60);
  }
};
var Foreign = class {
  name;
  place;
  args;
  /** It was made with `new`, so it is at least known to be an object. */
  isObject;
  constructor(name, place, args, isObject = false) {
    this.isObject = isObject;
    this.name = name;
    this.place = place;
    this.args = args;
  }
};
var Expression = class extends Code {
  traits;
  constructor(text, needs = [], traits = {}) {
    super(text, needs);
    this.traits = traits;
  }
};
var PartlyKnown = class {
  known;
  other;
  constructor(known, other) {
    this.known = known;
    this.other = other;
  }
};
var cannotTell = /* @__PURE__ */ Symbol("cannot tell");
var isKnownObject = (value) => value instanceof PartlyKnown || value instanceof Foreign && value.isObject;
var isOpaque = (value) => [Unknown, Foreign, Expression, PartlyKnown].some((kind) => value instanceof kind);
function inProject(path) {
  if (typeof path !== "string") return void 0;
  return path === rootPath || path === `${rootPath}/` ? "." : path.startsWith(`${rootPath}/`) ? path.slice(rootPath.length + 1).replace(/\/$/, "") : void 0;
}
function fromProject(path) {
  const normal = inProject(path) ?? (path.startsWith("/") ? `..${path}` : path);
  return normal.replace(/^\.\/(?=.)|(?<=.)\/$/g, "");
}
var places = /* @__PURE__ */ Symbol("places");
var placesIn = (table) => Reflect.get(table, places);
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
function addUnknownEntries(table, unknown2) {
  table[`...${unknown2.source}`] = unknown2;
  notePlace(table, `...${unknown2.source}`, unknown2.place);
}

// src/migrate/evaluate/operations.ts
var isOperand = (value) => value instanceof Expression || isPrimitive(value) && isWritable(value);
var part = (value) => value instanceof Expression && value.traits.isLoose ? `(${value.text})` : formatValue(value);
var todayOf = (value) => value instanceof Expression ? value.traits.today : { value };
function today(operands, work) {
  const known = operands.map(todayOf);
  if (!known.every((each) => each !== void 0)) return void 0;
  const value = work(known.map((each) => each.value));
  return value === cannotTell ? void 0 : { value };
}
function joined(values) {
  if (values.every(isPrimitive)) return values.map(String).join("");
  if (!values.every(isOperand)) return cannotTell;
  const parts = values.flatMap((each) => each instanceof Expression ? each.traits.parts ?? [each] : String(each)).filter((each) => each !== "");
  const inTemplate = (each) => each instanceof Expression ? `\${${each.text}}` : JSON.stringify(each).slice(1, -1).replace(/\\.|`|\$/g, (sign) => sign === '\\"' ? '"' : sign.padStart(2, "\\"));
  return new Expression(`\`${parts.map(inTemplate).join("")}\``, needsOf(values), {
    parts,
    today: today(values, joined)
  });
}
var onNumbers = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right
};
function isLooselyEqual(left, right) {
  if (left == null || right == null || typeof left === typeof right)
    return (left ?? null) === (right ?? null);
  return Number(left) === Number(right);
}
function binary(operator, left, right) {
  const isText3 = (value) => typeof value === "string" || value instanceof Expression && value.traits.parts !== void 0;
  if (operator === "+" && (isText3(left) || isText3(right))) return joined([left, right]);
  if (left instanceof Expression || right instanceof Expression) {
    if (!isOperand(left) || !isOperand(right)) return cannotTell;
    return new Expression(`${part(left)} ${operator} ${part(right)}`, needsOf([left, right]), {
      isLoose: true,
      kind: operator === "+" ? void 0 : "literal",
      today: today([left, right], ([a, b]) => binary(operator, a, b))
    });
  }
  const isBesideNothing = [left, right].some(isKnownObject) && [left, right].some((each) => !each);
  if (isBesideNothing && /^[=!]=/.test(operator)) return operator.startsWith("!");
  if (isOpaque(left) || isOpaque(right)) return cannotTell;
  if (operator === "===" || operator === "!==") return left === right === (operator === "===");
  const arePrimitive = isPrimitive(left) && isPrimitive(right);
  if ((operator === "==" || operator === "!=") && (arePrimitive || left == null || right == null))
    return isLooselyEqual(left, right) === (operator === "==");
  return typeof left === "number" && typeof right === "number" && Object.hasOwn(onNumbers, operator) ? onNumbers[operator](left, right) : cannotTell;
}
function unary(operator, value) {
  if (operator === "void") return void 0;
  if (value instanceof Expression && operator !== "delete")
    return new Expression(`${operator.replace(/\w$/, "$& ")}${part(value)}`, value.needs, {
      isLoose: true,
      kind: operator === "typeof" ? void 0 : "literal",
      today: today([value], ([known]) => unary(operator, known))
    });
  if (operator === "!" && isKnownObject(value)) return false;
  if (isOpaque(value)) return cannotTell;
  if (operator === "!") return !value;
  if (operator === "typeof") return typeof value;
  if (!isPrimitive(value)) return cannotTell;
  return operator === "-" ? -Number(value) : operator === "+" ? Number(value) : cannotTell;
}
function isSettledBy(operator, left) {
  return operator === "??" ? left != null : Boolean(left) === (operator === "||");
}
var isLiteral = (value) => value instanceof Expression ? value.traits.kind === "literal" : typeof value !== "string";
function logical(operator, left, right) {
  const known = left.traits.today;
  const first2 = left.text.includes(` ${operator} `) && !/[?&]|[=!]=/.test(left.text);
  return new Expression(
    `${first2 ? left.text : part(left)} ${operator} ${part(right)}`,
    needsOf([left, right]),
    {
      isLoose: true,
      kind: isLiteral(left) && isLiteral(right) ? "literal" : void 0,
      today: known && (isSettledBy(operator, known.value) ? known : todayOf(right))
    }
  );
}
function conditional(test, yes, no) {
  const known = test.traits.today;
  return new Expression(
    `${part(test)} ? ${formatValue(yes)} : ${formatValue(no)}`,
    needsOf([test, yes, no]),
    {
      isLoose: true,
      kind: isLiteral(yes) && isLiteral(no) ? "literal" : void 0,
      today: known && todayOf(known.value ? yes : no)
    }
  );
}
function memberOf(object, key) {
  const access = isName(key) ? `.${key}` : `[${formatValue(key)}]`;
  return new Expression(part(object) + access, object.needs);
}
function callOf(callee, args, isNew = false) {
  const given = args.map((each) => inProject(each) ?? each);
  if (!isWritable(given)) return cannotTell;
  return new Expression(
    `${isNew ? "new " : ""}${part(callee)}(${given.map((each) => formatValue(each)).join(", ")})`,
    needsOf([callee, ...given]),
    { kind: /^(Date\.now|Number|parse\w+)$|\.getTime$/.test(callee.text) ? "literal" : void 0 }
  );
}

// src/migrate/evaluate/portable.ts
import { isBuiltin } from "node:module";

// kit/core/read/nodes.ts
function walk(root, visit) {
  const pending = [root];
  const parents = [void 0];
  while (pending.length > 0) {
    const value = pending.pop();
    let parent = parents.pop();
    const isList = Array.isArray(value);
    if (!isList && "type" in value) {
      visit(value, parent);
      parent = value;
      if (parent.type === "Literal") continue;
    }
    const children = isList ? value : Object.values(value);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (typeof child !== "object" || child === null) continue;
      pending.push(child);
      parents.push(parent);
    }
  }
}
function nameOf(node) {
  if (node.type === "SequenceExpression") return nameOf(node.expressions.at(-1));
  if (node.type === "MemberExpression")
    return node.computed ? stringOf(node.property)?.text ?? "" : nameOf(node.property);
  if (node.type === "Literal") return String(node.value);
  return node.type === "Identifier" ? node.name : "";
}
function stringOf(node) {
  const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  const text = isPlainTemplate ? node.quasis[0].value.cooked : node?.type === "Literal" && node.value;
  return node && typeof text === "string" ? { text, start: node.start, end: node.end } : void 0;
}
function stringsIn(node) {
  if (node?.type === "ArrayExpression") return node.elements.flatMap(stringsIn);
  const literal = stringOf(node);
  return literal ? [literal] : [];
}
function isFunction(node) {
  return node?.type === "FunctionDeclaration" || node?.type === "FunctionExpression" || node?.type === "ArrowFunctionExpression";
}

// src/migrate/evaluate/portable.ts
var needsRequire = [
  "import { createRequire } from 'node:module';",
  "const require = createRequire(import.meta.url);"
];
var taken = /^(environment|defineConfig|createRequire|require)$/;
function statementsFor(script, name) {
  const { syntax, path, reading } = script;
  if (path.includes("/") || !/\.[cm]?js$/.test(path)) return void 0;
  const moved = /* @__PURE__ */ new Set();
  const first2 = [];
  const canLoad = (request2 = "") => isBuiltin(request2) || /^\.\/.*\.json$/.test(request2);
  const outerOf = (node) => [node, ...syntax.ancestorsOf(node)].at(-2);
  function canUse(identifier) {
    const parent = syntax.parentOf(identifier);
    const isKey = parent.type === "MemberExpression" && parent.property === identifier && !parent.computed || parent.type === "Property" && parent.value !== identifier && !parent.computed || parent.type.startsWith("Import");
    if (isKey) return true;
    const declaration2 = syntax.bindingOf(identifier)?.declaration;
    if (declaration2) return canMove(declaration2, identifier.name);
    if (identifier.name === "__dirname") first2.push("const __dirname = import.meta.dirname;");
    if (identifier.name !== "require")
      return !/^(module|exports|__filename)$/.test(identifier.name);
    first2.push(...needsRequire);
    return parent.type === "CallExpression" && canLoad(stringOf(parent.arguments[0])?.text);
  }
  function isChanged(declaration2, declared) {
    return syntax.referencesTo(declaration2, declared).some((use) => {
      let target2 = use;
      while (syntax.parentOf(target2)?.type === "MemberExpression")
        target2 = syntax.parentOf(target2);
      const parent = syntax.parentOf(target2);
      return parent.type === "AssignmentExpression" && parent.left === target2 || parent.type === "UpdateExpression" || target2 !== use && /^(push|unshift|splice|set|add)$/.test(nameOf(target2));
    });
  }
  function canMove(declaration2, declared) {
    const outer = outerOf(declaration2);
    const isTopLevel = declaration2 === outer || syntax.parentOf(declaration2) === outer;
    const statement = isTopLevel && outer.type === "VariableDeclaration" ? declaration2 : outer;
    if (moved.has(statement)) return true;
    if (!isTopLevel || statement.type.startsWith("Export") || taken.test(declared)) return false;
    if (statement.type === "ImportDeclaration" && !isBuiltin(String(statement.source.value)))
      return false;
    moved.add(statement);
    const identifiers = [];
    walk(statement, (node) => node.type === "Identifier" && identifiers.push(node));
    return !isChanged(declaration2, declared) && identifiers.every(canUse);
  }
  const declaration = syntax.bindingOf(name)?.declaration;
  if (!declaration || !canMove(declaration, name.name)) return void 0;
  const texts = [...moved].sort((a, b) => a.start - b.start).map(({ type, start, end }) => {
    const text = syntax.code.slice(start, end).replaceAll("\r\n", "\n");
    return type === "VariableDeclarator" ? `const ${text};` : text;
  });
  const ofLaunch = ["argv", "NODE_ENV", "npm_lifecycle_event", ...Object.keys(reading.variables)];
  return texts.some((text) => ofLaunch.some((word) => text.includes(word))) ? void 0 : [...first2, ...texts];
}

// src/migrate/evaluate/moved-call.ts
var hasUnknown = (value, depth = 3) => value instanceof Unknown || isTable(value) && depth > 0 && Object.values(value).some((each) => hasUnknown(each, depth - 1));
function movedCall(script, node, args, call) {
  const { notes } = script.reading;
  const earlier = notes.length;
  const result = call();
  const wasAssumed = notes.length > earlier && isPrimitive(result) && result !== void 0;
  const isOwnCall = node.type === "CallExpression" && node.callee.type === "Identifier";
  if (!isOwnCall || !(wasAssumed || hasUnknown(result))) return result;
  const name = node.callee;
  const needs = statementsFor(script, name);
  const moved = needs && callOf(new Expression(name.name, needs), args);
  if (!(moved instanceof Expression)) return result;
  notes.length = earlier;
  const filledIn = (value, way) => {
    if (isTable(value) && hasUnknown(value) && !Object.keys(value).some((key) => key.startsWith("..."))) {
      for (const [key, item] of Object.entries(value))
        value[key] = filledIn(item, memberOf(way, key));
      return value;
    }
    if (!hasUnknown(value) && !wasAssumed) return value;
    return new Expression(way.text, way.needs, {
      kind: "moved",
      today: wasAssumed ? { value } : void 0
    });
  };
  return filledIn(result, moved);
}

// toolchain/node_modules/@sveltejs/acorn-typescript/index.js
var startsExpr = true;
var acornTypeScriptMap = /* @__PURE__ */ new WeakMap();
function generateAcornTypeScript(_acorn) {
  const acorn = _acorn.Parser.acorn || _acorn;
  let acornTypeScript = acornTypeScriptMap.get(acorn);
  if (!acornTypeScript) {
    let tokenIsLiteralPropertyName = function(token) {
      return token === tokTypes.name || token === tokTypes.string || token === tokTypes.num || keywordTypeValues.includes(token) || tsKwTokenTypeValues.includes(token);
    }, tokenIsKeywordOrIdentifier = function(token) {
      return token === tokTypes.name || keywordTypeValues.includes(token) || tsKwTokenTypeValues.includes(token);
    }, tokenIsIdentifier = function(token) {
      return token === tokTypes.name || tsKwTokenTypeValues.includes(token);
    }, tokenIsTSDeclarationStart = function(token) {
      return token === tsKwTokenType.abstract || token === tsKwTokenType.declare || token === tsKwTokenType.enum || token === tsKwTokenType.module || token === tsKwTokenType.namespace || token === tsKwTokenType.interface || token === tsKwTokenType.type;
    }, tokenIsTSTypeOperator = function(token) {
      return token === tsKwTokenType.keyof || token === tsKwTokenType.readonly || token === tsKwTokenType.unique;
    }, tokenIsTemplate = function(token) {
      return token === tokTypes.invalidTemplate;
    };
    const { tokTypes, keywordTypes } = acorn;
    const keywordTypeValues = Object.values(keywordTypes);
    const tsKwTokenType = generateTsKwTokenType();
    const tsKwTokenTypeValues = Object.values(tsKwTokenType);
    const tsTokenType = generateTsTokenType();
    const tsTokenContext = generateTsTokenContext();
    const tsKeywordsRegExp = new RegExp(`^(?:${Object.keys(tsKwTokenType).join("|")})$`);
    tsTokenType.jsxTagStart.updateContext = function() {
      this.context.push(tsTokenContext.tc_expr);
      this.context.push(tsTokenContext.tc_oTag);
      this.exprAllowed = false;
    };
    tsTokenType.jsxTagEnd.updateContext = function(prevType) {
      let out = this.context.pop();
      if (out === tsTokenContext.tc_oTag && prevType === tokTypes.slash || out === tsTokenContext.tc_cTag) {
        this.context.pop();
        this.exprAllowed = this.curContext() === tsTokenContext.tc_expr;
      } else {
        this.exprAllowed = true;
      }
    };
    acornTypeScript = {
      tokTypes: {
        ...tsKwTokenType,
        ...tsTokenType
      },
      tokContexts: {
        ...tsTokenContext
      },
      keywordsRegExp: tsKeywordsRegExp,
      tokenIsLiteralPropertyName,
      tokenIsKeywordOrIdentifier,
      tokenIsIdentifier,
      tokenIsTSDeclarationStart,
      tokenIsTSTypeOperator,
      tokenIsTemplate
    };
  }
  return acornTypeScript;
  function kwLike(_name, options2 = {}) {
    return new acorn.TokenType("name", options2);
  }
  function generateTsTokenContext() {
    return {
      tc_oTag: new acorn.TokContext("<tag", false, false),
      tc_cTag: new acorn.TokContext("</tag", false, false),
      tc_expr: new acorn.TokContext("<tag>...</tag>", true, true)
    };
  }
  function generateTsTokenType() {
    return {
      // @ts-expect-error
      at: new acorn.TokenType("@"),
      // @ts-expect-error
      jsxName: new acorn.TokenType("jsxName"),
      // @ts-expect-error
      jsxText: new acorn.TokenType("jsxText", { beforeExpr: true }),
      // @ts-expect-error
      jsxTagStart: new acorn.TokenType("jsxTagStart", { startsExpr: true }),
      // @ts-expect-error
      jsxTagEnd: new acorn.TokenType("jsxTagEnd")
    };
  }
  function generateTsKwTokenType() {
    return {
      assert: kwLike("assert", { startsExpr }),
      asserts: kwLike("asserts", { startsExpr }),
      global: kwLike("global", { startsExpr }),
      keyof: kwLike("keyof", { startsExpr }),
      readonly: kwLike("readonly", { startsExpr }),
      unique: kwLike("unique", { startsExpr }),
      abstract: kwLike("abstract", { startsExpr }),
      declare: kwLike("declare", { startsExpr }),
      enum: kwLike("enum", { startsExpr }),
      module: kwLike("module", { startsExpr }),
      namespace: kwLike("namespace", { startsExpr }),
      interface: kwLike("interface", { startsExpr }),
      type: kwLike("type", { startsExpr })
    };
  }
}
var TS_SCOPE_OTHER = 1 << 20;
var TS_SCOPE_TS_MODULE = 1 << 21;
var BIND_KIND_VALUE = 1;
var BIND_KIND_TYPE = 2;
var BIND_SCOPE_VAR = 4;
var BIND_SCOPE_LEXICAL = 8;
var BIND_SCOPE_FUNCTION = 16;
var BIND_FLAGS_NONE = 64;
var BIND_FLAGS_CLASS = 128;
var BIND_FLAGS_TS_ENUM = 256;
var BIND_FLAGS_TS_CONST_ENUM = 512;
var BIND_FLAGS_TS_EXPORT_ONLY = 1024;
var BIND_CLASS = BIND_KIND_VALUE | BIND_KIND_TYPE | BIND_SCOPE_LEXICAL | BIND_FLAGS_CLASS;
var BIND_LEXICAL = BIND_KIND_VALUE | 0 | BIND_SCOPE_LEXICAL | 0;
var BIND_VAR = BIND_KIND_VALUE | 0 | BIND_SCOPE_VAR | 0;
var BIND_FUNCTION = BIND_KIND_VALUE | 0 | BIND_SCOPE_FUNCTION | 0;
var BIND_TS_INTERFACE = 0 | BIND_KIND_TYPE | 0 | BIND_FLAGS_CLASS;
var BIND_TS_TYPE = 0 | BIND_KIND_TYPE | 0 | 0;
var BIND_TS_ENUM = BIND_KIND_VALUE | BIND_KIND_TYPE | BIND_SCOPE_LEXICAL | BIND_FLAGS_TS_ENUM;
var BIND_TS_AMBIENT = 0 | 0 | 0 | BIND_FLAGS_TS_EXPORT_ONLY;
var BIND_NONE = 0 | 0 | 0 | BIND_FLAGS_NONE;
var BIND_OUTSIDE = BIND_KIND_VALUE | 0 | 0 | BIND_FLAGS_NONE;
var BIND_TS_CONST_ENUM = BIND_TS_ENUM | BIND_FLAGS_TS_CONST_ENUM;
var BIND_TS_NAMESPACE = 0 | 0 | 0 | BIND_FLAGS_TS_EXPORT_ONLY;
var CLASS_ELEMENT_FLAG_STATIC = 4;
var CLASS_ELEMENT_KIND_GETTER = 2;
var CLASS_ELEMENT_KIND_SETTER = 1;
var CLASS_ELEMENT_KIND_ACCESSOR = CLASS_ELEMENT_KIND_GETTER | CLASS_ELEMENT_KIND_SETTER;
var CLASS_ELEMENT_STATIC_GETTER = CLASS_ELEMENT_KIND_GETTER | CLASS_ELEMENT_FLAG_STATIC;
var CLASS_ELEMENT_STATIC_SETTER = CLASS_ELEMENT_KIND_SETTER | CLASS_ELEMENT_FLAG_STATIC;
var skipWhiteSpaceInLine = /(?:[^\S\n\r\u2028\u2029]|\/\/.*|\/\*.*?\*\/)*/y;
var skipWhiteSpaceToLineBreak = new RegExp(
  // Unfortunately JS doesn't support Perl's atomic /(?>pattern)/ or
  // possessive quantifiers, so we use a trick to prevent backtracking
  // when the look-ahead for line terminator fails.
  "(?=(" + // Capture the whitespace and comments that should be skipped inside
  // a look-ahead assertion, and then re-match the group as a unit.
  skipWhiteSpaceInLine.source + "))\\1" + // Look-ahead for either line terminator, start of multi-line comment,
  // or end of string.
  /(?=[\n\r\u2028\u2029]|\/\*(?!.*?\*\/)|$)/.source,
  "y"
  // sticky
);
var DestructuringErrors = class {
  constructor() {
    this.shorthandAssign = this.trailingComma = this.parenthesizedAssign = this.parenthesizedBind = this.doubleProto = -1;
  }
};
function resolvePrivateNameConflict(current, element) {
  let next = "true";
  if (element.type === "MethodDefinition" && (element.kind === "get" || element.kind === "set")) {
    next = (element.static ? "s" : "i") + element.kind;
  }
  if (current === "iget" && next === "iset" || current === "iset" && next === "iget" || current === "sget" && next === "sset" || current === "sset" && next === "sget") {
    return [false, "true"];
  }
  if (!current) return [false, next];
  return [true, current];
}
function checkKeyName(node, name) {
  const { computed, key } = node;
  return !computed && (key.type === "Identifier" && key.name === name || key.type === "Literal" && key.value === name);
}
var TypeScriptError = {
  AbstractMethodHasImplementation: ({ methodName }) => `Method '${methodName}' cannot have an implementation because it is marked abstract.`,
  AbstractPropertyHasInitializer: ({ propertyName }) => `Property '${propertyName}' cannot have an initializer because it is marked abstract.`,
  AccesorCannotDeclareThisParameter: "'get' and 'set' accessors cannot declare 'this' parameters.",
  AccesorCannotHaveTypeParameters: "An accessor cannot have type parameters.",
  CannotFindName: ({ name }) => `Cannot find name '${name}'.`,
  ClassMethodHasDeclare: "Class methods cannot have the 'declare' modifier.",
  ClassMethodHasReadonly: "Class methods cannot have the 'readonly' modifier.",
  ConstInitiailizerMustBeStringOrNumericLiteralOrLiteralEnumReference: "A 'const' initializer in an ambient context must be a string or numeric literal or literal enum reference.",
  ConstructorHasTypeParameters: "Type parameters cannot appear on a constructor declaration.",
  DeclareAccessor: ({ kind }) => `'declare' is not allowed in ${kind}ters.`,
  DeclareClassFieldHasInitializer: "Initializers are not allowed in ambient contexts.",
  DeclareFunctionHasImplementation: "An implementation cannot be declared in ambient contexts.",
  DuplicateAccessibilityModifier: (
    // `Accessibility modifier already seen: ${modifier}` would be more helpful.
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    (() => `Accessibility modifier already seen.`)
  ),
  DuplicateModifier: ({ modifier }) => `Duplicate modifier: '${modifier}'.`,
  // `token` matches the terminology used by typescript:
  // https://github.com/microsoft/TypeScript/blob/main/src/compiler/types.ts#L2915
  EmptyHeritageClauseType: ({ token }) => `'${token}' list cannot be empty.`,
  EmptyTypeArguments: "Type argument list cannot be empty.",
  EmptyTypeParameters: "Type parameter list cannot be empty.",
  ExpectedAmbientAfterExportDeclare: "'export declare' must be followed by an ambient declaration.",
  ImportAliasHasImportType: "An import alias can not use 'import type'.",
  IncompatibleModifiers: ({ modifiers }) => `'${modifiers[0]}' modifier cannot be used with '${modifiers[1]}' modifier.`,
  IndexSignatureHasAbstract: "Index signatures cannot have the 'abstract' modifier.",
  IndexSignatureHasAccessibility: ({ modifier }) => `Index signatures cannot have an accessibility modifier ('${modifier}').`,
  IndexSignatureHasDeclare: "Index signatures cannot have the 'declare' modifier.",
  IndexSignatureHasOverride: "'override' modifier cannot appear on an index signature.",
  IndexSignatureHasStatic: "Index signatures cannot have the 'static' modifier.",
  InitializerNotAllowedInAmbientContext: "Initializers are not allowed in ambient contexts.",
  InvalidModifierOnTypeMember: ({ modifier }) => `'${modifier}' modifier cannot appear on a type member.`,
  InvalidModifierOnTypeParameter: ({ modifier }) => `'${modifier}' modifier cannot appear on a type parameter.`,
  InvalidModifierOnTypeParameterPositions: ({ modifier }) => `'${modifier}' modifier can only appear on a type parameter of a class, interface or type alias.`,
  InvalidModifiersOrder: ({ orderedModifiers }) => `'${orderedModifiers[0]}' modifier must precede '${orderedModifiers[1]}' modifier.`,
  InvalidPropertyAccessAfterInstantiationExpression: "Invalid property access after an instantiation expression. You can either wrap the instantiation expression in parentheses, or delete the type arguments.",
  InvalidTupleMemberLabel: "Tuple members must be labeled with a simple identifier.",
  MissingInterfaceName: "'interface' declarations must be followed by an identifier.",
  NonAbstractClassHasAbstractMethod: "Abstract methods can only appear within an abstract class.",
  NonClassMethodPropertyHasAbstractModifer: "'abstract' modifier can only appear on a class, method, or property declaration.",
  OptionalTypeBeforeRequired: "A required element cannot follow an optional element.",
  OverrideNotInSubClass: "This member cannot have an 'override' modifier because its containing class does not extend another class.",
  PatternIsOptional: "A binding pattern parameter cannot be optional in an implementation signature.",
  PrivateElementHasAbstract: "Private elements cannot have the 'abstract' modifier.",
  PrivateElementHasAccessibility: ({ modifier }) => `Private elements cannot have an accessibility modifier ('${modifier}').`,
  PrivateMethodsHasAccessibility: ({ modifier }) => `Private methods cannot have an accessibility modifier ('${modifier}').`,
  ReadonlyForMethodSignature: "'readonly' modifier can only appear on a property declaration or index signature.",
  ReservedArrowTypeParam: "This syntax is reserved in files with the .mts or .cts extension. Add a trailing comma, as in `<T,>() => ...`.",
  ReservedTypeAssertion: "This syntax is reserved in files with the .mts or .cts extension. Use an `as` expression instead.",
  SetAccesorCannotHaveOptionalParameter: "A 'set' accessor cannot have an optional parameter.",
  SetAccesorCannotHaveRestParameter: "A 'set' accessor cannot have rest parameter.",
  SetAccesorCannotHaveReturnType: "A 'set' accessor cannot have a return type annotation.",
  SingleTypeParameterWithoutTrailingComma: ({ typeParameterName }) => `Single type parameter ${typeParameterName} should have a trailing comma. Example usage: <${typeParameterName},>.`,
  StaticBlockCannotHaveModifier: "Static class blocks cannot have any modifier.",
  TypeAnnotationAfterAssign: "Type annotations must come before default assignments, e.g. instead of `age = 25: number` use `age: number = 25`.",
  TypeImportCannotSpecifyDefaultAndNamed: "A type-only import can specify a default import or named bindings, but not both.",
  TypeModifierIsUsedInTypeExports: "The 'type' modifier cannot be used on a named export when 'export type' is used on its export statement.",
  TypeModifierIsUsedInTypeImports: "The 'type' modifier cannot be used on a named import when 'import type' is used on its import statement.",
  UnexpectedParameterModifier: "A parameter property is only allowed in a constructor implementation.",
  UnexpectedReadonly: "'readonly' type modifier is only permitted on array and tuple literal types.",
  GenericsEndWithComma: `Trailing comma is not allowed at the end of generics.`,
  UnexpectedTypeAnnotation: "Did not expect a type annotation here.",
  UnexpectedTypeCastInParameter: "Unexpected type cast in parameter position.",
  UnsupportedImportTypeArgument: "Argument in a type import must be a string literal.",
  UnsupportedParameterPropertyKind: "A parameter property may not be declared using a binding pattern.",
  UnsupportedSignatureParameterKind: ({ type }) => `Name in a signature must be an Identifier, ObjectPattern or ArrayPattern, instead got ${type}.`,
  LetInLexicalBinding: "'let' is not allowed to be used as a name in 'let' or 'const' declarations."
};
var DecoratorsError = {
  UnexpectedLeadingDecorator: "Leading decorators must be attached to a class declaration.",
  DecoratorConstructor: "Decorators can't be used with a constructor. Did you mean '@dec class { ... }'?",
  TrailingDecorator: "Decorators must be attached to a class element.",
  SpreadElementDecorator: `Decorators can't be used with SpreadElement`
};
function generateParseDecorators(Parse, acornTypeScript, acorn) {
  const { tokTypes: tt } = acorn;
  const { tokTypes } = acornTypeScript;
  return class ParseDecorators extends Parse {
    takeDecorators(node) {
      const decorators = this.decoratorStack[this.decoratorStack.length - 1];
      if (decorators.length) {
        node.decorators = decorators;
        this.resetStartLocationFromNode(node, decorators[0]);
        this.decoratorStack[this.decoratorStack.length - 1] = [];
      }
    }
    parseDecorators(allowExport) {
      const currentContextDecorators = this.decoratorStack[this.decoratorStack.length - 1];
      while (this.match(tokTypes.at)) {
        const decorator = this.parseDecorator();
        currentContextDecorators.push(decorator);
      }
      if (this.match(tt._export)) {
        if (!allowExport) {
          this.unexpected();
        }
      } else if (!this.canHaveLeadingDecorator()) {
        this.raise(this.start, DecoratorsError.UnexpectedLeadingDecorator);
      }
    }
    parseDecorator() {
      const node = this.startNode();
      this.next();
      this.decoratorStack.push([]);
      const startPos = this.start;
      const startLoc = this.startLoc;
      let expr;
      if (this.match(tt.parenL)) {
        const startPos2 = this.start;
        const startLoc2 = this.startLoc;
        this.next();
        expr = this.parseExpression();
        this.expect(tt.parenR);
        if (this.options.preserveParens) {
          let par = this.startNodeAt(startPos2, startLoc2);
          par.expression = expr;
          expr = this.finishNode(par, "ParenthesizedExpression");
        }
      } else {
        expr = this.parseIdent(false);
        while (this.eat(tt.dot)) {
          const node2 = this.startNodeAt(startPos, startLoc);
          node2.object = expr;
          node2.property = this.parseIdent(true);
          node2.computed = false;
          expr = this.finishNode(node2, "MemberExpression");
        }
      }
      node.expression = this.parseMaybeDecoratorArguments(expr);
      this.decoratorStack.pop();
      return this.finishNode(node, "Decorator");
    }
    parseMaybeDecoratorArguments(expr) {
      if (this.eat(tt.parenL)) {
        const node = this.startNodeAtNode(expr);
        node.callee = expr;
        node.arguments = this.parseExprList(tt.parenR, false);
        return this.finishNode(node, "CallExpression");
      }
      return expr;
    }
  };
}
var xhtml_default = {
  quot: '"',
  amp: "&",
  apos: "'",
  lt: "<",
  gt: ">",
  nbsp: "\xA0",
  iexcl: "\xA1",
  cent: "\xA2",
  pound: "\xA3",
  curren: "\xA4",
  yen: "\xA5",
  brvbar: "\xA6",
  sect: "\xA7",
  uml: "\xA8",
  copy: "\xA9",
  ordf: "\xAA",
  laquo: "\xAB",
  not: "\xAC",
  shy: "\xAD",
  reg: "\xAE",
  macr: "\xAF",
  deg: "\xB0",
  plusmn: "\xB1",
  sup2: "\xB2",
  sup3: "\xB3",
  acute: "\xB4",
  micro: "\xB5",
  para: "\xB6",
  middot: "\xB7",
  cedil: "\xB8",
  sup1: "\xB9",
  ordm: "\xBA",
  raquo: "\xBB",
  frac14: "\xBC",
  frac12: "\xBD",
  frac34: "\xBE",
  iquest: "\xBF",
  Agrave: "\xC0",
  Aacute: "\xC1",
  Acirc: "\xC2",
  Atilde: "\xC3",
  Auml: "\xC4",
  Aring: "\xC5",
  AElig: "\xC6",
  Ccedil: "\xC7",
  Egrave: "\xC8",
  Eacute: "\xC9",
  Ecirc: "\xCA",
  Euml: "\xCB",
  Igrave: "\xCC",
  Iacute: "\xCD",
  Icirc: "\xCE",
  Iuml: "\xCF",
  ETH: "\xD0",
  Ntilde: "\xD1",
  Ograve: "\xD2",
  Oacute: "\xD3",
  Ocirc: "\xD4",
  Otilde: "\xD5",
  Ouml: "\xD6",
  times: "\xD7",
  Oslash: "\xD8",
  Ugrave: "\xD9",
  Uacute: "\xDA",
  Ucirc: "\xDB",
  Uuml: "\xDC",
  Yacute: "\xDD",
  THORN: "\xDE",
  szlig: "\xDF",
  agrave: "\xE0",
  aacute: "\xE1",
  acirc: "\xE2",
  atilde: "\xE3",
  auml: "\xE4",
  aring: "\xE5",
  aelig: "\xE6",
  ccedil: "\xE7",
  egrave: "\xE8",
  eacute: "\xE9",
  ecirc: "\xEA",
  euml: "\xEB",
  igrave: "\xEC",
  iacute: "\xED",
  icirc: "\xEE",
  iuml: "\xEF",
  eth: "\xF0",
  ntilde: "\xF1",
  ograve: "\xF2",
  oacute: "\xF3",
  ocirc: "\xF4",
  otilde: "\xF5",
  ouml: "\xF6",
  divide: "\xF7",
  oslash: "\xF8",
  ugrave: "\xF9",
  uacute: "\xFA",
  ucirc: "\xFB",
  uuml: "\xFC",
  yacute: "\xFD",
  thorn: "\xFE",
  yuml: "\xFF",
  OElig: "\u0152",
  oelig: "\u0153",
  Scaron: "\u0160",
  scaron: "\u0161",
  Yuml: "\u0178",
  fnof: "\u0192",
  circ: "\u02C6",
  tilde: "\u02DC",
  Alpha: "\u0391",
  Beta: "\u0392",
  Gamma: "\u0393",
  Delta: "\u0394",
  Epsilon: "\u0395",
  Zeta: "\u0396",
  Eta: "\u0397",
  Theta: "\u0398",
  Iota: "\u0399",
  Kappa: "\u039A",
  Lambda: "\u039B",
  Mu: "\u039C",
  Nu: "\u039D",
  Xi: "\u039E",
  Omicron: "\u039F",
  Pi: "\u03A0",
  Rho: "\u03A1",
  Sigma: "\u03A3",
  Tau: "\u03A4",
  Upsilon: "\u03A5",
  Phi: "\u03A6",
  Chi: "\u03A7",
  Psi: "\u03A8",
  Omega: "\u03A9",
  alpha: "\u03B1",
  beta: "\u03B2",
  gamma: "\u03B3",
  delta: "\u03B4",
  epsilon: "\u03B5",
  zeta: "\u03B6",
  eta: "\u03B7",
  theta: "\u03B8",
  iota: "\u03B9",
  kappa: "\u03BA",
  lambda: "\u03BB",
  mu: "\u03BC",
  nu: "\u03BD",
  xi: "\u03BE",
  omicron: "\u03BF",
  pi: "\u03C0",
  rho: "\u03C1",
  sigmaf: "\u03C2",
  sigma: "\u03C3",
  tau: "\u03C4",
  upsilon: "\u03C5",
  phi: "\u03C6",
  chi: "\u03C7",
  psi: "\u03C8",
  omega: "\u03C9",
  thetasym: "\u03D1",
  upsih: "\u03D2",
  piv: "\u03D6",
  ensp: "\u2002",
  emsp: "\u2003",
  thinsp: "\u2009",
  zwnj: "\u200C",
  zwj: "\u200D",
  lrm: "\u200E",
  rlm: "\u200F",
  ndash: "\u2013",
  mdash: "\u2014",
  lsquo: "\u2018",
  rsquo: "\u2019",
  sbquo: "\u201A",
  ldquo: "\u201C",
  rdquo: "\u201D",
  bdquo: "\u201E",
  dagger: "\u2020",
  Dagger: "\u2021",
  bull: "\u2022",
  hellip: "\u2026",
  permil: "\u2030",
  prime: "\u2032",
  Prime: "\u2033",
  lsaquo: "\u2039",
  rsaquo: "\u203A",
  oline: "\u203E",
  frasl: "\u2044",
  euro: "\u20AC",
  image: "\u2111",
  weierp: "\u2118",
  real: "\u211C",
  trade: "\u2122",
  alefsym: "\u2135",
  larr: "\u2190",
  uarr: "\u2191",
  rarr: "\u2192",
  darr: "\u2193",
  harr: "\u2194",
  crarr: "\u21B5",
  lArr: "\u21D0",
  uArr: "\u21D1",
  rArr: "\u21D2",
  dArr: "\u21D3",
  hArr: "\u21D4",
  forall: "\u2200",
  part: "\u2202",
  exist: "\u2203",
  empty: "\u2205",
  nabla: "\u2207",
  isin: "\u2208",
  notin: "\u2209",
  ni: "\u220B",
  prod: "\u220F",
  sum: "\u2211",
  minus: "\u2212",
  lowast: "\u2217",
  radic: "\u221A",
  prop: "\u221D",
  infin: "\u221E",
  ang: "\u2220",
  and: "\u2227",
  or: "\u2228",
  cap: "\u2229",
  cup: "\u222A",
  int: "\u222B",
  there4: "\u2234",
  sim: "\u223C",
  cong: "\u2245",
  asymp: "\u2248",
  ne: "\u2260",
  equiv: "\u2261",
  le: "\u2264",
  ge: "\u2265",
  sub: "\u2282",
  sup: "\u2283",
  nsub: "\u2284",
  sube: "\u2286",
  supe: "\u2287",
  oplus: "\u2295",
  otimes: "\u2297",
  perp: "\u22A5",
  sdot: "\u22C5",
  lceil: "\u2308",
  rceil: "\u2309",
  lfloor: "\u230A",
  rfloor: "\u230B",
  lang: "\u2329",
  rang: "\u232A",
  loz: "\u25CA",
  spades: "\u2660",
  clubs: "\u2663",
  hearts: "\u2665",
  diams: "\u2666"
};
var hexNumber = /^[\da-fA-F]+$/;
var decimalNumber = /^\d+$/;
function getQualifiedJSXName(object) {
  if (!object) return object;
  if (object.type === "JSXIdentifier") return object.name;
  if (object.type === "JSXNamespacedName") return object.namespace.name + ":" + object.name.name;
  if (object.type === "JSXMemberExpression")
    return getQualifiedJSXName(object.object) + "." + getQualifiedJSXName(object.property);
}
function generateJsxParser(acorn, acornTypeScript, Parser2, jsxOptions) {
  const tt = acorn.tokTypes;
  const tok = acornTypeScript.tokTypes;
  const isNewLine = acorn.isNewLine;
  const isIdentifierChar = acorn.isIdentifierChar;
  const options2 = Object.assign(
    {
      allowNamespaces: true,
      allowNamespacedObjects: true
    },
    jsxOptions || {}
  );
  return class JsxParser extends Parser2 {
    // Reads inline JSX contents token.
    jsx_readToken() {
      let out = "", chunkStart = this.pos;
      for (; ; ) {
        if (this.pos >= this.input.length) this.raise(this.start, "Unterminated JSX contents");
        let ch = this.input.charCodeAt(this.pos);
        switch (ch) {
          case 60:
          // '<'
          case 123:
            if (this.pos === this.start) {
              if (ch === 60 && this.exprAllowed) {
                ++this.pos;
                return this.finishToken(tok.jsxTagStart);
              }
              return this.getTokenFromCode(ch);
            }
            out += this.input.slice(chunkStart, this.pos);
            return this.finishToken(tok.jsxText, out);
          case 38:
            out += this.input.slice(chunkStart, this.pos);
            out += this.jsx_readEntity();
            chunkStart = this.pos;
            break;
          case 62:
          // '>'
          case 125:
            this.raise(
              this.pos,
              "Unexpected token `" + this.input[this.pos] + "`. Did you mean `" + (ch === 62 ? "&gt;" : "&rbrace;") + '` or `{"' + this.input[this.pos] + '"}`?'
            );
          default:
            if (isNewLine(ch)) {
              out += this.input.slice(chunkStart, this.pos);
              out += this.jsx_readNewLine(true);
              chunkStart = this.pos;
            } else {
              ++this.pos;
            }
        }
      }
    }
    jsx_readNewLine(normalizeCRLF) {
      let ch = this.input.charCodeAt(this.pos);
      let out;
      ++this.pos;
      if (ch === 13 && this.input.charCodeAt(this.pos) === 10) {
        ++this.pos;
        out = normalizeCRLF ? "\n" : "\r\n";
      } else {
        out = String.fromCharCode(ch);
      }
      if (this.options.locations) {
        ++this.curLine;
        this.lineStart = this.pos;
      }
      return out;
    }
    jsx_readString(quote2) {
      let out = "", chunkStart = ++this.pos;
      for (; ; ) {
        if (this.pos >= this.input.length) this.raise(this.start, "Unterminated string constant");
        let ch = this.input.charCodeAt(this.pos);
        if (ch === quote2) break;
        if (ch === 38) {
          out += this.input.slice(chunkStart, this.pos);
          out += this.jsx_readEntity();
          chunkStart = this.pos;
        } else if (isNewLine(ch)) {
          out += this.input.slice(chunkStart, this.pos);
          out += this.jsx_readNewLine(false);
          chunkStart = this.pos;
        } else {
          ++this.pos;
        }
      }
      out += this.input.slice(chunkStart, this.pos++);
      return this.finishToken(tt.string, out);
    }
    jsx_readEntity() {
      let str = "", count = 0, entity;
      let ch = this.input[this.pos];
      if (ch !== "&") this.raise(this.pos, "Entity must start with an ampersand");
      let startPos = ++this.pos;
      while (this.pos < this.input.length && count++ < 10) {
        ch = this.input[this.pos++];
        if (ch === ";") {
          if (str[0] === "#") {
            let value;
            if (str[1] === "x" || str[1] === "X") {
              str = str.substr(2);
              if (hexNumber.test(str)) value = parseInt(str, 16);
            } else {
              str = str.substr(1);
              if (decimalNumber.test(str)) value = parseInt(str, 10);
            }
            if (value !== void 0 && value <= 1114111) {
              entity = String.fromCodePoint(value);
            }
          } else if (Object.prototype.hasOwnProperty.call(xhtml_default, str)) {
            entity = xhtml_default[str];
          }
          break;
        }
        str += ch;
      }
      if (entity === void 0) {
        this.pos = startPos;
        return "&";
      }
      return entity;
    }
    // Read a JSX identifier (valid tag or attribute name).
    //
    // Optimized version since JSX identifiers can't contain
    // escape characters and so can be read as single slice.
    // Also assumes that first character was already checked
    // by isIdentifierStart in readToken.
    jsx_readWord() {
      let ch, start = this.pos;
      do {
        ch = this.input.charCodeAt(++this.pos);
      } while (isIdentifierChar(ch) || ch === 45);
      return this.finishToken(tok.jsxName, this.input.slice(start, this.pos));
    }
    // Parse next token as JSX identifier
    jsx_parseIdentifier() {
      let node = this.startNode();
      if (this.type === tok.jsxName) node.name = this.value;
      else if (this.type.keyword) node.name = this.type.keyword;
      else this.unexpected();
      this.next();
      return this.finishNode(node, "JSXIdentifier");
    }
    // Parse namespaced identifier.
    jsx_parseNamespacedName() {
      let startPos = this.start, startLoc = this.startLoc;
      let name = this.jsx_parseIdentifier();
      if (!options2.allowNamespaces || !this.eat(tt.colon)) return name;
      var node = this.startNodeAt(startPos, startLoc);
      node.namespace = name;
      node.name = this.jsx_parseIdentifier();
      return this.finishNode(node, "JSXNamespacedName");
    }
    // Parses element name in any form - namespaced, member
    // or single identifier.
    jsx_parseElementName() {
      if (this.type === tok.jsxTagEnd) return "";
      let startPos = this.start, startLoc = this.startLoc;
      let node = this.jsx_parseNamespacedName();
      if (this.type === tt.dot && node.type === "JSXNamespacedName" && !options2.allowNamespacedObjects) {
        this.unexpected();
      }
      while (this.eat(tt.dot)) {
        let newNode = this.startNodeAt(startPos, startLoc);
        newNode.object = node;
        newNode.property = this.jsx_parseIdentifier();
        node = this.finishNode(newNode, "JSXMemberExpression");
      }
      return node;
    }
    // Parses any type of JSX attribute value.
    jsx_parseAttributeValue() {
      switch (this.type) {
        case tt.braceL:
          let node = this.jsx_parseExpressionContainer();
          if (node.expression.type === "JSXEmptyExpression")
            this.raise(node.start, "JSX attributes must only be assigned a non-empty expression");
          return node;
        case tok.jsxTagStart:
        case tt.string:
          return this.parseExprAtom();
        default:
          this.raise(this.start, "JSX value should be either an expression or a quoted JSX text");
      }
    }
    // JSXEmptyExpression is unique type since it doesn't actually parse anything,
    // and so it should start at the end of last read token (left brace) and finish
    // at the beginning of the next one (right brace).
    jsx_parseEmptyExpression() {
      let node = this.startNodeAt(this.lastTokEnd, this.lastTokEndLoc);
      return this.finishNodeAt(node, "JSXEmptyExpression", this.start, this.startLoc);
    }
    // Parses JSX expression enclosed into curly brackets.
    jsx_parseExpressionContainer() {
      let node = this.startNode();
      this.next();
      if (this.eat(tt.ellipsis)) {
        node.expression = this.parseExpression();
        this.expect(tt.braceR);
        return this.finishNode(node, "JSXSpreadChild");
      }
      node.expression = this.type === tt.braceR ? this.jsx_parseEmptyExpression() : this.parseExpression();
      this.expect(tt.braceR);
      return this.finishNode(node, "JSXExpressionContainer");
    }
    // Parses following JSX attribute name-value pair.
    jsx_parseAttribute() {
      let node = this.startNode();
      if (this.eat(tt.braceL)) {
        this.expect(tt.ellipsis);
        node.argument = this.parseMaybeAssign();
        this.expect(tt.braceR);
        return this.finishNode(node, "JSXSpreadAttribute");
      }
      node.name = this.jsx_parseNamespacedName();
      node.value = this.eat(tt.eq) ? this.jsx_parseAttributeValue() : null;
      return this.finishNode(node, "JSXAttribute");
    }
    // Parses JSX opening tag starting after '<'.
    jsx_parseOpeningElementAt(startPos, startLoc) {
      let node = this.startNodeAt(startPos, startLoc);
      node.attributes = [];
      let nodeName = this.jsx_parseElementName();
      if (nodeName) node.name = nodeName;
      while (this.type !== tt.slash && this.type !== tok.jsxTagEnd)
        node.attributes.push(this.jsx_parseAttribute());
      node.selfClosing = this.eat(tt.slash);
      this.expect(tok.jsxTagEnd);
      return this.finishNode(node, nodeName ? "JSXOpeningElement" : "JSXOpeningFragment");
    }
    // Parses JSX closing tag starting after '</'.
    jsx_parseClosingElementAt(startPos, startLoc) {
      let node = this.startNodeAt(startPos, startLoc);
      let nodeName = this.jsx_parseElementName();
      if (nodeName) node.name = nodeName;
      this.expect(tok.jsxTagEnd);
      return this.finishNode(node, nodeName ? "JSXClosingElement" : "JSXClosingFragment");
    }
    // Parses entire JSX element, including it's opening tag
    // (starting after '<'), attributes, contents and closing tag.
    jsx_parseElementAt(startPos, startLoc) {
      let node = this.startNodeAt(startPos, startLoc);
      let children = [];
      let openingElement = this.jsx_parseOpeningElementAt(startPos, startLoc);
      let closingElement = null;
      if (!openingElement.selfClosing) {
        contents: for (; ; ) {
          switch (this.type) {
            case tok.jsxTagStart:
              startPos = this.start;
              startLoc = this.startLoc;
              this.next();
              if (this.eat(tt.slash)) {
                closingElement = this.jsx_parseClosingElementAt(startPos, startLoc);
                break contents;
              }
              children.push(this.jsx_parseElementAt(startPos, startLoc));
              break;
            case tok.jsxText:
              children.push(this.parseExprAtom());
              break;
            case tt.braceL:
              children.push(this.jsx_parseExpressionContainer());
              break;
            default:
              this.unexpected();
          }
        }
        if (getQualifiedJSXName(closingElement.name) !== getQualifiedJSXName(openingElement.name)) {
          this.raise(
            closingElement.start,
            "Expected corresponding JSX closing tag for <" + getQualifiedJSXName(openingElement.name) + ">"
          );
        }
      }
      let fragmentOrElement = openingElement.name ? "Element" : "Fragment";
      node["opening" + fragmentOrElement] = openingElement;
      node["closing" + fragmentOrElement] = closingElement;
      node.children = children;
      if (this.type === tt.relational && this.value === "<") {
        this.raise(this.start, "Adjacent JSX elements must be wrapped in an enclosing tag");
      }
      return this.finishNode(node, "JSX" + fragmentOrElement);
    }
    // Parse JSX text
    jsx_parseText() {
      let node = this.parseLiteral(this.value);
      node.type = "JSXText";
      return node;
    }
    // Parses entire JSX element from current position.
    jsx_parseElement() {
      let startPos = this.start, startLoc = this.startLoc;
      this.next();
      return this.jsx_parseElementAt(startPos, startLoc);
    }
  };
}
function generateParseImportAssertions(Parse, acornTypeScript, acorn) {
  const { tokTypes } = acornTypeScript;
  const { tokTypes: tt } = acorn;
  return class ImportAttributes extends Parse {
    parseMaybeImportAttributes(node) {
      if (this.type === tt._with || this.type === tokTypes.assert) {
        this.next();
        const attributes = this.parseImportAttributes();
        if (attributes) {
          node.attributes = attributes;
        }
      }
    }
    parseImportAttributes() {
      this.expect(tt.braceL);
      const attrs = this.parseWithEntries();
      this.expect(tt.braceR);
      return attrs;
    }
    parseWithEntries() {
      const attrs = [];
      const attrNames = /* @__PURE__ */ new Set();
      do {
        if (this.type === tt.braceR) {
          break;
        }
        const node = this.startNode();
        let withionKeyNode;
        if (this.type === tt.string) {
          withionKeyNode = this.parseLiteral(this.value);
        } else {
          withionKeyNode = this.parseIdent(true);
        }
        this.next();
        node.key = withionKeyNode;
        if (attrNames.has(node.key.name)) {
          this.raise(this.pos, "Duplicated key in attributes");
        }
        attrNames.add(node.key.name);
        if (this.type !== tt.string) {
          this.raise(this.pos, "Only string is supported as an attribute value");
        }
        node.value = this.parseLiteral(this.value);
        attrs.push(this.finishNode(node, "ImportAttribute"));
      } while (this.eat(tt.comma));
      return attrs;
    }
  };
}
var parserCallbackNames = [
  "onToken",
  "onComment",
  "onInsertedSemicolon",
  "onTrailingComma"
];
function makeOutputBuffer() {
  return {
    _tag: "BufferedParserEvents",
    segments: []
  };
}
var emptyOutputBuffer = makeOutputBuffer();
function hasEvents(output) {
  return output.segments.length > 0;
}
var ParseEffects = class {
  constructor(options2, state) {
    this.options = options2;
    this.state = state;
    this.callbacks = {};
    this.callbackWrappers = {};
    this.frames = [];
    this.undoLog = [];
    this.hasCallbacks = this.captureCallbacks();
  }
  get active() {
    return this.frames.length > 0;
  }
  begin() {
    const frame = {
      _tag: "ParseEffectFrame",
      depth: this.frames.length,
      undoMark: this.undoLog.length,
      checkpoint: this.state?.capture()
    };
    this.frames.push(frame);
    if (frame.depth === 0 && this.hasCallbacks) {
      this.activateCallbacks();
    }
    return frame;
  }
  commit(frame) {
    this.close(frame);
    const parent = this.currentFrame();
    if (parent) {
      if (frame.output) {
        this.appendOutput(this.outputFor(parent), frame.output);
      }
      return;
    }
    this.undoLog.length = frame.undoMark;
    if (frame.output) {
      this.flush(frame.output);
    }
  }
  rollback(frame) {
    this.close(frame);
    this.unwind(frame.undoMark);
    this.restore(frame);
  }
  rollbackWithEvents(frame) {
    this.close(frame);
    this.unwind(frame.undoMark);
    this.restore(frame);
    return frame.output ?? emptyOutputBuffer;
  }
  replay(events) {
    if (!hasEvents(events)) return;
    const frame = this.currentFrame();
    if (frame) {
      this.appendOutput(this.outputFor(frame), events);
      return;
    }
    this.flush(events);
  }
  set(target2, key, value) {
    this.willSet(target2, key);
    target2[key] = value;
  }
  remove(target2, key) {
    this.willSet(target2, key);
    delete target2[key];
  }
  append(target2, value) {
    this.willAppend(target2);
    target2.push(value);
  }
  pop(target2) {
    this.willMutateTail(target2, 1);
    return target2.pop();
  }
  truncate(target2, length) {
    if (length < target2.length) {
      this.willMutateTail(target2, target2.length - length);
    } else {
      this.willAppend(target2);
    }
    target2.length = length;
  }
  modify(target2, key, f) {
    const [result, next] = f(target2[key]);
    this.set(target2, key, next);
    return result;
  }
  /**
   * Compatibility write barriers for mutations performed by inherited Acorn
   * methods. New plugin-owned mutations should prefer the active operations
   * above.
   */
  willAppend(target2) {
    if (!this.active) return;
    this.undoLog.push({
      _tag: "ArrayLength",
      target: target2,
      length: target2.length
    });
  }
  willMutateTail(target2, count) {
    if (!this.active) return;
    const start = Math.max(0, target2.length - count);
    this.undoLog.push({
      _tag: "ArrayTail",
      target: target2,
      start,
      values: target2.slice(start)
    });
  }
  willSet(target2, key) {
    if (!this.active) return;
    const record = target2;
    this.undoLog.push({
      _tag: "Property",
      target: record,
      key,
      had: Object.prototype.hasOwnProperty.call(record, key),
      value: record[key]
    });
  }
  captureCallbacks() {
    let captured = false;
    for (const name of parserCallbackNames) {
      const callback = this.options[name];
      if (!callback) continue;
      captured = true;
      this.callbacks[name] = callback;
      this.callbackWrappers[name] = (...args) => {
        this.emit({
          name,
          args
        });
      };
    }
    return captured;
  }
  activateCallbacks() {
    for (const name of parserCallbackNames) {
      const callback = this.callbackWrappers[name];
      if (callback) {
        this.options[name] = callback;
      }
    }
  }
  deactivateCallbacks() {
    for (const name of parserCallbackNames) {
      const callback = this.callbacks[name];
      if (callback) {
        this.options[name] = callback;
      }
    }
  }
  emit(event) {
    const frame = this.currentFrame();
    if (!frame) {
      this.invoke(event);
      return;
    }
    const segments = this.outputFor(frame).segments;
    const tail = segments[segments.length - 1];
    if (Array.isArray(tail)) {
      tail.push(event);
    } else {
      segments.push([event]);
    }
  }
  appendOutput(target2, output) {
    if (hasEvents(output)) {
      target2.segments.push(output);
    }
  }
  outputFor(frame) {
    return frame.output ??= makeOutputBuffer();
  }
  flush(output) {
    const work = [];
    for (let i = output.segments.length - 1; i >= 0; i--) {
      work.push(output.segments[i]);
    }
    while (work.length > 0) {
      const segment = work.pop();
      if (Array.isArray(segment)) {
        for (const event of segment) {
          this.invoke(event);
        }
        continue;
      }
      for (let i = segment.segments.length - 1; i >= 0; i--) {
        work.push(segment.segments[i]);
      }
    }
  }
  invoke(event) {
    const callback = this.callbacks[event.name];
    callback?.apply(this.options, event.args);
  }
  currentFrame() {
    return this.frames[this.frames.length - 1];
  }
  close(frame) {
    if (this.currentFrame() !== frame || frame.depth !== this.frames.length - 1) {
      throw new Error("Parse effect scopes must be closed in order");
    }
    this.frames.pop();
    if (this.frames.length === 0 && this.hasCallbacks) {
      this.deactivateCallbacks();
    }
  }
  restore(frame) {
    if (this.state) {
      this.state.restore(frame.checkpoint);
    }
  }
  unwind(mark) {
    for (let i = this.undoLog.length - 1; i >= mark; i--) {
      const entry = this.undoLog[i];
      switch (entry._tag) {
        case "ArrayLength":
          if (entry.target.length < entry.length) {
            throw new Error("A parse effect shortened an append-only array");
          }
          entry.target.length = entry.length;
          break;
        case "ArrayTail":
          entry.target.length = entry.start;
          for (const value of entry.values) {
            entry.target.push(value);
          }
          break;
        case "Property":
          if (entry.had) {
            entry.target[entry.key] = entry.value;
          } else {
            delete entry.target[entry.key];
          }
          break;
      }
    }
    this.undoLog.length = mark;
  }
};
function restoreArrayMark(value, length, description) {
  if (value.length === length) {
    return value;
  }
  if (value.length < length) {
    throw new Error(`A parse branch shortened the ${description} below its checkpoint`);
  }
  value.length = length;
  return value;
}
function captureParserCheckpoint(parser) {
  return {
    lookahead: parser.getCurLookaheadState(),
    context: parser.context,
    contextLength: parser.context.length,
    scopeStack: parser.scopeStack,
    scopeStackLength: parser.scopeStack.length,
    importsStack: parser.importsStack,
    importsStackLength: parser.importsStack.length,
    labels: parser.labels,
    labelsLength: parser.labels.length,
    privateNameStack: parser.privateNameStack,
    privateNameStackLength: parser.privateNameStack.length,
    decoratorStack: parser.decoratorStack,
    decoratorStackLength: parser.decoratorStack.length,
    strict: parser.strict,
    potentialArrowAt: parser.potentialArrowAt,
    potentialArrowInForAwait: parser.potentialArrowInForAwait,
    yieldPos: parser.yieldPos,
    awaitPos: parser.awaitPos,
    awaitIdentPos: parser.awaitIdentPos,
    preValue: parser.preValue,
    preToken: parser.preToken,
    isLookahead: parser.isLookahead,
    isAmbientContext: parser.isAmbientContext,
    inAbstractClass: parser.inAbstractClass,
    inType: parser.inType,
    inDisallowConditionalTypesContext: parser.inDisallowConditionalTypesContext,
    maybeInArrowParameters: parser.maybeInArrowParameters,
    shouldParseArrowReturnType: parser.shouldParseArrowReturnType,
    shouldParseAsyncArrowReturnType: parser.shouldParseAsyncArrowReturnType,
    importOrExportOuterKind: parser.importOrExportOuterKind
  };
}
function restoreParserCheckpoint(parser, state) {
  parser.setLookaheadTokenState(state.lookahead);
  parser.context = restoreArrayMark(state.context, state.contextLength, "token context stack");
  parser.scopeStack = restoreArrayMark(state.scopeStack, state.scopeStackLength, "scope stack");
  parser.importsStack = restoreArrayMark(
    state.importsStack,
    state.importsStackLength,
    "import stack"
  );
  parser.labels = restoreArrayMark(state.labels, state.labelsLength, "label stack");
  parser.privateNameStack = restoreArrayMark(
    state.privateNameStack,
    state.privateNameStackLength,
    "private-name stack"
  );
  parser.decoratorStack = restoreArrayMark(
    state.decoratorStack,
    state.decoratorStackLength,
    "decorator stack"
  );
  parser.strict = state.strict;
  parser.potentialArrowAt = state.potentialArrowAt;
  parser.potentialArrowInForAwait = state.potentialArrowInForAwait;
  parser.yieldPos = state.yieldPos;
  parser.awaitPos = state.awaitPos;
  parser.awaitIdentPos = state.awaitIdentPos;
  parser.regexpState = null;
  parser.preValue = state.preValue;
  parser.preToken = state.preToken;
  parser.isLookahead = state.isLookahead;
  parser.isAmbientContext = state.isAmbientContext;
  parser.inAbstractClass = state.inAbstractClass;
  parser.inType = state.inType;
  parser.inDisallowConditionalTypesContext = state.inDisallowConditionalTypesContext;
  parser.maybeInArrowParameters = state.maybeInArrowParameters;
  parser.shouldParseArrowReturnType = state.shouldParseArrowReturnType;
  parser.shouldParseAsyncArrowReturnType = state.shouldParseAsyncArrowReturnType;
  parser.importOrExportOuterKind = state.importOrExportOuterKind;
}
function createParserStateAdapter(parser) {
  return {
    capture: () => captureParserCheckpoint(parser),
    restore: (state) => restoreParserCheckpoint(parser, state)
  };
}
function adaptParser(Parser2, config) {
  const tt = config.acornTokenTypes;
  const tsTokTypes = config.typeScriptTokenTypes;
  const scopeFlags = config.scope;
  const varScopeFlags = scopeFlags.SCOPE_TOP | scopeFlags.SCOPE_FUNCTION | scopeFlags.SCOPE_CLASS_STATIC_BLOCK;
  return class EffectAdapter extends Parser2 {
    constructor(options2, input, startPos) {
      super(options2, input, startPos);
      this.parseEffects = new ParseEffects(this.options, createParserStateAdapter(this));
    }
    overrideContext(context) {
      if (this.curContext() !== context) {
        this.parseEffects?.willMutateTail(this.context, 1);
      }
      return super.overrideContext(context);
    }
    takeDecorators(node) {
      const index = this.decoratorStack.length - 1;
      if (this.decoratorStack[index].length > 0) {
        this.parseEffects?.willSet(this.decoratorStack, String(index));
      }
      return super.takeDecorators(node);
    }
    parseDecorators(allowExport) {
      const decorators = this.decoratorStack[this.decoratorStack.length - 1];
      this.parseEffects?.willAppend(decorators);
      return super.parseDecorators(allowExport);
    }
    parseDecorator() {
      this.parseEffects?.willAppend(this.decoratorStack);
      return super.parseDecorator();
    }
    parseIdentNode() {
      const consumesKeywordContext = (this.type.keyword === "class" || this.type.keyword === "function") && (this.lastTokEnd !== this.lastTokStart + 1 || this.input.charCodeAt(this.lastTokStart) !== 46);
      if (consumesKeywordContext) {
        this.parseEffects?.willMutateTail(this.context, 1);
      }
      return super.parseIdentNode();
    }
    parseLabeledStatement(node, maybeName, expr, context) {
      for (let i = this.labels.length - 1; i >= 0; i--) {
        const label = this.labels[i];
        if (label.statementStart !== node.start) break;
        this.parseEffects?.willSet(label, "statementStart");
        this.parseEffects?.willSet(label, "kind");
      }
      this.parseEffects?.willAppend(this.labels);
      return super.parseLabeledStatement(node, maybeName, expr, context);
    }
    enterClassBody() {
      this.parseEffects?.willAppend(this.privateNameStack);
      return super.enterClassBody();
    }
    exitClassBody() {
      const parent = this.privateNameStack[this.privateNameStack.length - 2];
      if (parent) {
        this.parseEffects?.willAppend(parent.used);
      }
      this.parseEffects?.willMutateTail(this.privateNameStack, 1);
      return super.exitClassBody();
    }
    parsePrivateIdent() {
      if (this.options.checkPrivateFields && this.privateNameStack.length > 0) {
        const privateNames = this.privateNameStack[this.privateNameStack.length - 1];
        this.parseEffects?.willAppend(privateNames.used);
      }
      return super.parsePrivateIdent();
    }
    parseClassField(field) {
      this.parseEffects?.willSet(this.currentThisScope(), "inClassFieldInit");
      return super.parseClassField(field);
    }
    updateContext(prevType) {
      const { type } = this;
      const mutatesContext = type === tt.parenR || type === tt.braceR || type === tt.braceL || type === tt.dollarBraceL || type === tt.parenL || type === tt._function || type === tt._class || type === tt.colon || type === tt.backQuote || type === tt.star || type === tsTokTypes.jsxTagStart || type === tsTokTypes.jsxTagEnd || type === tt.slash && prevType === tsTokTypes.jsxTagStart;
      if (mutatesContext) {
        this.parseEffects?.willMutateTail(this.context, 2);
      }
      return super.updateContext(prevType);
    }
    enterScope(flags) {
      this.parseEffects?.willAppend(this.scopeStack);
      return super.enterScope(flags);
    }
    exitScope() {
      this.parseEffects?.willMutateTail(this.scopeStack, 1);
      return super.exitScope();
    }
    declareName(name, bindingType, pos) {
      const effects = this.parseEffects;
      if (effects?.active) {
        if (bindingType === scopeFlags.BIND_LEXICAL) {
          const scope = this.currentScope();
          effects.willAppend(scope.lexical);
          if (this.inModule && scope.flags & scopeFlags.SCOPE_TOP) {
            effects.willSet(this.undefinedExports, name);
          }
        } else if (bindingType === scopeFlags.BIND_SIMPLE_CATCH) {
          effects.willAppend(this.currentScope().lexical);
        } else if (bindingType === scopeFlags.BIND_FUNCTION) {
          effects.willAppend(this.currentScope().functions);
        } else {
          for (let i = this.scopeStack.length - 1; i >= 0; i--) {
            const scope = this.scopeStack[i];
            effects.willAppend(scope.var);
            if (this.inModule && scope.flags & scopeFlags.SCOPE_TOP) {
              effects.willSet(this.undefinedExports, name);
            }
            if (scope.flags & varScopeFlags) break;
          }
        }
      }
      return super.declareName(name, bindingType, pos);
    }
    checkLocalExport(id) {
      this.parseEffects?.willSet(this.undefinedExports, id.name);
      return super.checkLocalExport(id);
    }
  };
}
var skipWhiteSpace = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/g;
function assert(x) {
  if (!x) {
    throw new Error("Assert fail");
  }
}
function tsIsClassAccessor(modifier) {
  return modifier === "accessor";
}
function tsIsVarianceAnnotations(modifier) {
  return modifier === "in" || modifier === "out";
}
var FUNC_STATEMENT = 1;
var FUNC_HANGING_STATEMENT = 2;
var FUNC_NULLABLE_ID = 4;
var acornScope = {
  SCOPE_TOP: 1,
  SCOPE_FUNCTION: 2,
  SCOPE_ASYNC: 4,
  SCOPE_GENERATOR: 8,
  SCOPE_ARROW: 16,
  SCOPE_SIMPLE_CATCH: 32,
  SCOPE_SUPER: 64,
  SCOPE_DIRECT_SUPER: 128,
  SCOPE_CLASS_STATIC_BLOCK: 256,
  SCOPE_VAR: 256,
  BIND_NONE: 0,
  // Not a binding
  BIND_VAR: 1,
  // Var-style binding
  BIND_LEXICAL: 2,
  // Let- or const-style binding
  BIND_FUNCTION: 3,
  // Function declaration
  BIND_SIMPLE_CATCH: 4,
  // Simple (identifier pattern) catch binding
  BIND_OUTSIDE: 5,
  // Special case for function names as bound inside the
  BIND_TS_TYPE: 6,
  BIND_TS_INTERFACE: 7,
  BIND_TS_NAMESPACE: 8 | 1024,
  // includes BIND_FLAGS_TS_EXPORT_ONLY for declaration merging
  BIND_FLAGS_TS_EXPORT_ONLY: 1024,
  BIND_FLAGS_TS_IMPORT: 4096,
  BIND_FLAGS_TS_ENUM: 256,
  BIND_FLAGS_TS_CONST_ENUM: 512,
  BIND_TS_ENUM: 2 | 256,
  BIND_TS_CONST_ENUM: 2 | 256 | 512,
  BIND_FLAGS_CLASS: 128
  // function
};
function functionFlags(async, generator) {
  return acornScope.SCOPE_FUNCTION | (async ? acornScope.SCOPE_ASYNC : 0) | (generator ? acornScope.SCOPE_GENERATOR : 0);
}
function isPossiblyLiteralEnum(expression) {
  if (expression.type !== "MemberExpression") return false;
  const { computed, property } = expression;
  if (computed && (property.type !== "TemplateLiteral" || property.expressions.length > 0)) {
    return false;
  }
  return isUncomputedMemberExpressionChain(expression.object);
}
function isAmbientNumericUnaryExpression(expression) {
  return expression.type === "UnaryExpression" && (expression.operator === "-" || expression.operator === "+") && expression.argument.type === "Literal" && (typeof expression.argument.value === "number" || typeof expression.argument.value === "bigint");
}
function isUncomputedMemberExpressionChain(expression) {
  if (expression.type === "Identifier") return true;
  if (expression.type !== "MemberExpression") return false;
  if (expression.computed) return false;
  return isUncomputedMemberExpressionChain(expression.object);
}
function tsIsAccessModifier(modifier) {
  return modifier === "private" || modifier === "public" || modifier === "protected";
}
function tokenCanStartExpression(token) {
  return Boolean(token.startsExpr);
}
function nonNull(x) {
  if (x == null) {
    throw new Error(`Unexpected ${x} value.`);
  }
  return x;
}
function keywordTypeFromName(value) {
  switch (value) {
    case "any":
      return "TSAnyKeyword";
    case "boolean":
      return "TSBooleanKeyword";
    case "bigint":
      return "TSBigIntKeyword";
    case "never":
      return "TSNeverKeyword";
    case "number":
      return "TSNumberKeyword";
    case "object":
      return "TSObjectKeyword";
    case "string":
      return "TSStringKeyword";
    case "symbol":
      return "TSSymbolKeyword";
    case "undefined":
      return "TSUndefinedKeyword";
    case "unknown":
      return "TSUnknownKeyword";
    default:
      return void 0;
  }
}
function tsPlugin(options2) {
  const { dts = false } = options2 || {};
  const disallowAmbiguousJSXLike = !!options2?.jsx;
  return function(Parser2) {
    const _acorn = Parser2.acorn || acorn_exports;
    const acornTypeScript = generateAcornTypeScript(_acorn);
    const tt = _acorn.tokTypes;
    const keywordTypes = _acorn.keywordTypes;
    const isIdentifierStart = _acorn.isIdentifierStart;
    const lineBreak = _acorn.lineBreak;
    const isNewLine = _acorn.isNewLine;
    const tokContexts = _acorn.tokContexts;
    const isIdentifierChar = _acorn.isIdentifierChar;
    const {
      tokTypes,
      tokContexts: tsTokContexts,
      keywordsRegExp,
      tokenIsLiteralPropertyName,
      tokenIsTemplate,
      tokenIsTSDeclarationStart,
      tokenIsIdentifier,
      tokenIsKeywordOrIdentifier,
      tokenIsTSTypeOperator
    } = acornTypeScript;
    function nextLineBreak(code, from, end = code.length) {
      for (let i = from; i < end; i++) {
        let next = code.charCodeAt(i);
        if (isNewLine(next))
          return i < end - 1 && next === 13 && code.charCodeAt(i + 1) === 10 ? i + 2 : i + 1;
      }
      return -1;
    }
    Parser2 = generateParseDecorators(Parser2, acornTypeScript, _acorn);
    if (options2?.jsx) {
      Parser2 = generateJsxParser(
        _acorn,
        acornTypeScript,
        Parser2,
        typeof options2.jsx === "boolean" ? {} : options2.jsx
      );
    }
    Parser2 = generateParseImportAssertions(Parser2, acornTypeScript, _acorn);
    const EffectParser = adaptParser(Parser2, {
      acornTokenTypes: tt,
      typeScriptTokenTypes: tokTypes,
      scope: acornScope
    });
    class TypeScriptParser extends EffectParser {
      constructor(options22, input, startPos) {
        super(options22, input, startPos);
        this.preValue = null;
        this.preToken = null;
        this.isLookahead = false;
        this.isAmbientContext = false;
        this.inAbstractClass = false;
        this.inType = false;
        this.inDisallowConditionalTypesContext = false;
        this.maybeInArrowParameters = false;
        this.shouldParseArrowReturnType = void 0;
        this.shouldParseAsyncArrowReturnType = void 0;
        this.decoratorStack = [[]];
        this.importsStack = [[]];
        this.importOrExportOuterKind = void 0;
        this.tsParseConstModifier = (node) => {
          this.tsParseModifiers({
            modified: node,
            allowedModifiers: ["const"],
            // for better error recovery
            disallowedModifiers: ["in", "out"],
            errorTemplate: TypeScriptError.InvalidModifierOnTypeParameterPositions
          });
        };
        this.ecmaVersion = this.options.ecmaVersion;
      }
      // support in Class static
      static get acornTypeScript() {
        return acornTypeScript;
      }
      // support in runtime, get acornTypeScript be this
      get acornTypeScript() {
        return acornTypeScript;
      }
      getTokenFromCodeInType(code) {
        if (code === 62) {
          return this.finishOp(tt.relational, 1);
        }
        if (code === 60) {
          return this.finishOp(tt.relational, 1);
        }
        return super.getTokenFromCode(code);
      }
      readToken(code) {
        if (!this.inType) {
          let context = this.curContext();
          if (context === tsTokContexts.tc_expr) return this.jsx_readToken();
          if (context === tsTokContexts.tc_oTag || context === tsTokContexts.tc_cTag) {
            if (isIdentifierStart(code)) return this.jsx_readWord();
            if (code == 62) {
              ++this.pos;
              return this.finishToken(tokTypes.jsxTagEnd);
            }
            if ((code === 34 || code === 39) && context == tsTokContexts.tc_oTag)
              return this.jsx_readString(code);
          }
          if (code === 60 && this.exprAllowed && this.input.charCodeAt(this.pos + 1) !== 33) {
            ++this.pos;
            if (options2?.jsx) {
              return this.finishToken(tokTypes.jsxTagStart);
            } else {
              return this.finishToken(tt.relational, "<");
            }
          }
        }
        return super.readToken(code);
      }
      getTokenFromCode(code) {
        if (this.inType) {
          return this.getTokenFromCodeInType(code);
        }
        if (code === 64) {
          ++this.pos;
          return this.finishToken(tokTypes.at);
        }
        return super.getTokenFromCode(code);
      }
      isAbstractClass() {
        return this.ts_isContextual(tokTypes.abstract) && this.lookahead().type === tt._class;
      }
      isDeclareClass() {
        if (!this.ts_isContextual(tokTypes.declare)) return false;
        const afterDeclare = this.nextTokenStart();
        if (this.isUnparsedContextual(afterDeclare, "class")) return true;
        if (!this.isUnparsedContextual(afterDeclare, "abstract")) return false;
        const afterAbstract = this.nextTokenStartSince(afterDeclare + "abstract".length);
        return this.isUnparsedContextual(afterAbstract, "class");
      }
      finishNode(node, type) {
        if (node.type !== "" && node.end !== 0) {
          return node;
        }
        return super.finishNode(node, type);
      }
      tryParse(fn) {
        const abortSignal = {};
        const frame = this.beginParseEffectScope();
        let node;
        try {
          node = fn(() => {
            throw abortSignal;
          });
        } catch (error) {
          const aborted = error === abortSignal;
          if (!aborted && !(error instanceof SyntaxError)) {
            this.parseEffects.rollback(frame);
            throw error;
          }
          const failState = {
            events: this.parseEffects.rollbackWithEvents(frame),
            selected: false
          };
          return aborted ? { node: null, error: null, thrown: false, aborted: true, failState } : {
            node: null,
            error,
            thrown: true,
            aborted: false,
            failState
          };
        }
        this.parseEffects.commit(frame);
        return {
          node,
          error: null,
          thrown: false,
          aborted: false,
          failState: null
        };
      }
      setOptionalParametersError(refExpressionErrors, resultError) {
        refExpressionErrors.optionalParametersLoc = resultError?.loc ?? this.startLoc;
      }
      // used after we have finished parsing types
      reScan_lt_gt() {
        if (this.type === tt.relational) {
          this.pos -= 1;
          this.readToken_lt_gt(this.fullCharCodeAtPos());
        }
      }
      reScan_lt() {
        const { type } = this;
        if (type === tt.bitShift) {
          this.pos -= 2;
          this.finishOp(tt.relational, 1);
          return tt.relational;
        }
        return type;
      }
      resetEndLocation(node, endPos = this.lastTokEnd, endLoc = this.lastTokEndLoc) {
        node.end = endPos;
        node.loc.end = endLoc;
        if (this.options.ranges) node.range[1] = endPos;
      }
      startNodeAtNode(type) {
        return super.startNodeAt(type.start, type.loc.start);
      }
      nextTokenStart() {
        return this.nextTokenStartSince(this.pos);
      }
      tsHasSomeModifiers(member, modifiers) {
        return modifiers.some((modifier) => {
          if (tsIsAccessModifier(modifier)) {
            return member.accessibility === modifier;
          }
          return !!member[modifier];
        });
      }
      tsIsStartOfStaticBlocks() {
        return this.isContextual("static") && this.lookaheadCharCode() === 123;
      }
      tsCheckForInvalidTypeCasts(items) {
        items.forEach((node) => {
          if (node?.type === "TSTypeCastExpression") {
            this.raise(node.typeAnnotation.start, TypeScriptError.UnexpectedTypeAnnotation);
          }
        });
      }
      atPossibleAsyncArrow(base) {
        return base.type === "Identifier" && base.name === "async" && this.lastTokEnd === base.end && !this.canInsertSemicolon() && base.end - base.start === 5 && base.start === this.potentialArrowAt;
      }
      tsIsIdentifier() {
        return tokenIsIdentifier(this.type);
      }
      tsTryParseTypeOrTypePredicateAnnotation() {
        return this.match(tt.colon) ? this.tsParseTypeOrTypePredicateAnnotation(tt.colon) : void 0;
      }
      tsTryParseGenericAsyncArrowFunction(startPos, startLoc, forInit) {
        if (!this.tsMatchLeftRelational()) {
          return void 0;
        }
        const oldMaybeInArrowParameters = this.maybeInArrowParameters;
        this.maybeInArrowParameters = true;
        const res = this.tsTryParseAndCatch(() => {
          const node = this.startNodeAt(startPos, startLoc);
          node.typeParameters = this.tsParseTypeParameters(this.tsParseConstModifier);
          super.parseFunctionParams(node);
          node.returnType = this.tsTryParseTypeOrTypePredicateAnnotation();
          this.expect(tt.arrow);
          return node;
        });
        this.maybeInArrowParameters = oldMaybeInArrowParameters;
        if (!res) {
          return void 0;
        }
        return this.parseArrowExpression(
          res,
          res.params,
          /* async */
          true,
          /* forInit */
          forInit
        );
      }
      // Used when parsing type arguments from ES productions, where the first token
      // has been created without state.inType. Thus we need to rescan the lt token.
      tsParseTypeArgumentsInExpression() {
        if (this.reScan_lt() !== tt.relational) {
          return void 0;
        }
        return this.tsParseTypeArguments(true);
      }
      tsInNoContext(cb) {
        const oldContext = this.context;
        this.context = [oldContext[0]];
        try {
          return cb();
        } finally {
          this.context = oldContext;
        }
      }
      tsTryParseTypeAnnotation() {
        return this.match(tt.colon) ? this.tsParseTypeAnnotation() : void 0;
      }
      isUnparsedContextual(nameStart, name) {
        const nameEnd = nameStart + name.length;
        if (this.input.slice(nameStart, nameEnd) === name) {
          const nextCh = this.input.charCodeAt(nameEnd);
          return !(isIdentifierChar(nextCh) || // check if `nextCh is between 0xd800 - 0xdbff,
          // if `nextCh` is NaN, `NaN & 0xfc00` is 0, the function
          // returns true
          (nextCh & 64512) === 55296);
        }
        return false;
      }
      isAbstractConstructorSignature() {
        return this.ts_isContextual(tokTypes.abstract) && this.lookahead().type === tt._new;
      }
      nextTokenStartSince(pos) {
        skipWhiteSpace.lastIndex = pos;
        return skipWhiteSpace.test(this.input) ? skipWhiteSpace.lastIndex : pos;
      }
      lookaheadCharCode() {
        return this.input.charCodeAt(this.nextTokenStart());
      }
      createLookaheadState() {
        this.value = null;
        this.context = [this.curContext()];
      }
      getCurLookaheadState() {
        return {
          endLoc: this.endLoc,
          lastTokEnd: this.lastTokEnd,
          lastTokStart: this.lastTokStart,
          lastTokStartLoc: this.lastTokStartLoc,
          pos: this.pos,
          value: this.value,
          type: this.type,
          exprAllowed: this.exprAllowed,
          start: this.start,
          end: this.end,
          context: this.context,
          startLoc: this.startLoc,
          lastTokEndLoc: this.lastTokEndLoc,
          curLine: this.curLine,
          lineStart: this.lineStart,
          containsEsc: this.containsEsc
        };
      }
      // Token-only restore. Callers handle `context` separately according to
      // whether they need checkpoint identity restoration or a detached copy.
      setLookaheadTokenState(state) {
        this.pos = state.pos;
        this.value = state.value;
        this.exprAllowed = state.exprAllowed;
        this.endLoc = state.endLoc;
        this.lastTokEnd = state.lastTokEnd;
        this.lastTokStart = state.lastTokStart;
        this.lastTokStartLoc = state.lastTokStartLoc;
        this.type = state.type;
        this.start = state.start;
        this.end = state.end;
        this.startLoc = state.startLoc;
        this.lastTokEndLoc = state.lastTokEndLoc;
        this.curLine = state.curLine;
        this.lineStart = state.lineStart;
        this.containsEsc = state.containsEsc;
      }
      setLookaheadState(state) {
        this.setLookaheadTokenState(state);
        this.context = state.context && state.context.slice();
      }
      beginParseEffectScope() {
        return this.parseEffects.begin();
      }
      selectTryParseResult(result) {
        const failedBranch = result.failState;
        if (!failedBranch) return;
        if (failedBranch.selected) {
          throw new Error("A parse branch result can only be selected once");
        }
        failedBranch.selected = true;
        this.parseEffects.replay(failedBranch.events);
      }
      // Utilities
      tsLookAhead(f) {
        const frame = this.beginParseEffectScope();
        try {
          return f();
        } finally {
          this.parseEffects.rollback(frame);
        }
      }
      lookahead(number) {
        const oldState = this.getCurLookaheadState();
        const oldContext = this.context;
        const oldPreValue = this.preValue;
        const oldPreToken = this.preToken;
        const oldIsLookahead = this.isLookahead;
        try {
          this.createLookaheadState();
          this.isLookahead = true;
          if (number !== void 0) {
            for (let i = 0; i < number; i++) {
              this.nextToken();
            }
          } else {
            this.nextToken();
          }
          return this.getCurLookaheadState();
        } finally {
          this.setLookaheadTokenState(oldState);
          this.context = oldContext;
          this.preValue = oldPreValue;
          this.preToken = oldPreToken;
          this.isLookahead = oldIsLookahead;
        }
      }
      readWord() {
        let word = this.readWord1();
        let type = tt.name;
        if (this.keywords.test(word)) {
          type = keywordTypes[word];
        } else if (new RegExp(keywordsRegExp).test(word)) {
          type = tokTypes[word];
        }
        return this.finishToken(type, word);
      }
      skipBlockComment() {
        let startLoc;
        if (!this.isLookahead) startLoc = this.options.onComment && this.curPosition();
        let start = this.pos, end = this.input.indexOf("*/", this.pos += 2);
        if (end === -1) this.raise(this.pos - 2, "Unterminated comment");
        this.pos = end + 2;
        if (this.options.locations) {
          for (let nextBreak, pos = start; (nextBreak = nextLineBreak(this.input, pos, this.pos)) > -1; ) {
            ++this.curLine;
            pos = this.lineStart = nextBreak;
          }
        }
        if (this.isLookahead) return;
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
      }
      skipLineComment(startSkip) {
        let start = this.pos;
        let startLoc;
        if (!this.isLookahead) startLoc = this.options.onComment && this.curPosition();
        let ch = this.input.charCodeAt(this.pos += startSkip);
        while (this.pos < this.input.length && !isNewLine(ch)) {
          ch = this.input.charCodeAt(++this.pos);
        }
        if (this.isLookahead) return;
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
      }
      finishToken(type, val) {
        this.preValue = this.value;
        this.preToken = this.type;
        this.end = this.pos;
        if (this.options.locations) this.endLoc = this.curPosition();
        let prevType = this.type;
        this.type = type;
        this.value = val;
        if (!this.isLookahead) {
          this.updateContext(prevType);
        }
      }
      resetStartLocation(node, start, startLoc) {
        node.start = start;
        node.loc.start = startLoc;
        if (this.options.ranges) node.range[0] = start;
      }
      isLineTerminator() {
        return this.eat(tt.semi) || super.canInsertSemicolon();
      }
      hasFollowingLineBreak() {
        skipWhiteSpaceToLineBreak.lastIndex = this.end;
        return skipWhiteSpaceToLineBreak.test(this.input);
      }
      addExtra(node, key, value, enumerable = true) {
        if (!node) return;
        const extra = node.extra = node.extra || {};
        if (enumerable) {
          extra[key] = value;
        } else {
          Object.defineProperty(extra, key, { enumerable, value });
        }
      }
      /**
       * Test if current token is a literal property name
       * https://tc39.es/ecma262/#prod-LiteralPropertyName
       * LiteralPropertyName:
       *   IdentifierName
       *   StringLiteral
       *   NumericLiteral
       *   BigIntLiteral
       */
      isLiteralPropertyName() {
        return tokenIsLiteralPropertyName(this.type);
      }
      hasPrecedingLineBreak() {
        return lineBreak.test(this.input.slice(this.lastTokEnd, this.start));
      }
      createIdentifier(node, name) {
        node.name = name;
        return this.finishNode(node, "Identifier");
      }
      /**
       * Reset the start location of node to the start location of locationNode
       */
      resetStartLocationFromNode(node, locationNode) {
        this.resetStartLocation(node, locationNode.start, locationNode.loc.start);
      }
      // This is used in flow and typescript plugin
      // Determine whether a parameter is a this param
      isThisParam(param) {
        return param.type === "Identifier" && param.name === "this";
      }
      isLookaheadContextual(name) {
        const next = this.nextTokenStart();
        return this.isUnparsedContextual(next, name);
      }
      /**
       * ts type isContextual
       * @param {TokenType} type
       * @param {TokenType} token
       * @returns {boolean}
       * */
      ts_type_isContextual(type, token) {
        return type === token && !this.containsEsc;
      }
      /**
       * ts isContextual
       * @param {TokenType} token
       * @returns {boolean}
       * */
      ts_isContextual(token) {
        return this.type === token && !this.containsEsc;
      }
      ts_isContextualWithState(state, token) {
        return state.type === token && !state.containsEsc;
      }
      isContextualWithState(keyword, state) {
        return state.type === tt.name && state.value === keyword && !state.containsEsc;
      }
      tsIsStartOfMappedType() {
        this.next();
        if (this.eat(tt.plusMin)) {
          return this.ts_isContextual(tokTypes.readonly);
        }
        if (this.ts_isContextual(tokTypes.readonly)) {
          this.next();
        }
        if (!this.match(tt.bracketL)) {
          return false;
        }
        this.next();
        if (!this.tsIsIdentifier()) {
          return false;
        }
        this.next();
        return this.match(tt._in);
      }
      tsInDisallowConditionalTypesContext(cb) {
        const oldInDisallowConditionalTypesContext = this.inDisallowConditionalTypesContext;
        this.inDisallowConditionalTypesContext = true;
        try {
          return cb();
        } finally {
          this.inDisallowConditionalTypesContext = oldInDisallowConditionalTypesContext;
        }
      }
      tsTryParseType() {
        return this.tsEatThenParseType(tt.colon);
      }
      /**
       * Whether current token matches given type
       *
       * @param {TokenType} type
       * @returns {boolean}
       * @memberof Tokenizer
       */
      match(type) {
        return this.type === type;
      }
      matchJsx(type) {
        return this.type === acornTypeScript.tokTypes[type];
      }
      ts_eatWithState(type, nextCount, state) {
        const targetType = state.type;
        if (type === targetType) {
          for (let i = 0; i < nextCount; i++) {
            this.next();
          }
          return true;
        } else {
          return false;
        }
      }
      ts_eatContextualWithState(name, nextCount, state) {
        if (keywordsRegExp.test(name)) {
          if (this.ts_isContextualWithState(state, tokTypes[name])) {
            for (let i = 0; i < nextCount; i++) {
              this.next();
            }
            return true;
          }
          return false;
        } else {
          if (!this.isContextualWithState(name, state)) return false;
          for (let i = 0; i < nextCount; i++) {
            this.next();
          }
          return true;
        }
      }
      canHaveLeadingDecorator() {
        return this.match(tt._class) || this.isAbstractClass() || this.isDeclareClass();
      }
      eatContextual(name) {
        if (keywordsRegExp.test(name)) {
          if (this.ts_isContextual(tokTypes[name])) {
            this.next();
            return true;
          }
          return false;
        } else {
          return super.eatContextual(name);
        }
      }
      tsIsExternalModuleReference() {
        return this.isContextual("require") && this.lookaheadCharCode() === 40;
      }
      tsParseExternalModuleReference() {
        const node = this.startNode();
        this.expectContextual("require");
        this.expect(tt.parenL);
        if (!this.match(tt.string)) {
          this.unexpected();
        }
        node.expression = this.parseExprAtom();
        this.expect(tt.parenR);
        return this.finishNode(node, "TSExternalModuleReference");
      }
      tsParseEntityName(allowReservedWords = true) {
        let entity = this.parseIdent(allowReservedWords);
        while (this.eat(tt.dot)) {
          const node = this.startNodeAtNode(entity);
          node.left = entity;
          node.right = this.parseIdent(allowReservedWords);
          entity = this.finishNode(node, "TSQualifiedName");
        }
        return entity;
      }
      tsParseEnumMember() {
        const node = this.startNode();
        node.id = this.match(tt.string) ? this.parseLiteral(this.value) : this.parseIdent(
          /* liberal */
          true
        );
        if (this.eat(tt.eq)) {
          node.initializer = this.parseMaybeAssign();
        }
        return this.finishNode(node, "TSEnumMember");
      }
      tsParseEnumDeclaration(node, properties = {}) {
        if (properties.const) node.const = true;
        if (properties.declare) node.declare = true;
        this.expectContextual("enum");
        node.id = this.parseIdent();
        const bindingType = properties.const ? acornScope.BIND_TS_CONST_ENUM : acornScope.BIND_TS_ENUM;
        this.checkLValSimple(node.id, bindingType);
        this.expect(tt.braceL);
        node.members = this.tsParseDelimitedList("EnumMembers", this.tsParseEnumMember.bind(this));
        this.expect(tt.braceR);
        return this.finishNode(node, "TSEnumDeclaration");
      }
      tsParseModuleBlock() {
        const node = this.startNode();
        this.enterScope(TS_SCOPE_OTHER);
        this.expect(tt.braceL);
        node.body = [];
        while (this.type !== tt.braceR) {
          let stmt = this.parseStatement(null, true);
          node.body.push(stmt);
        }
        this.next();
        super.exitScope();
        return this.finishNode(node, "TSModuleBlock");
      }
      tsParseAmbientExternalModuleDeclaration(node) {
        if (this.ts_isContextual(tokTypes.global)) {
          node.global = true;
          node.id = this.parseIdent();
        } else if (this.match(tt.string)) {
          node.id = this.parseLiteral(this.value);
        } else {
          this.unexpected();
        }
        if (this.match(tt.braceL)) {
          this.enterScope(TS_SCOPE_TS_MODULE);
          node.body = this.tsParseModuleBlock();
          super.exitScope();
        } else {
          super.semicolon();
        }
        return this.finishNode(node, "TSModuleDeclaration");
      }
      tsTryParseDeclare(nany) {
        if (this.isLineTerminator()) {
          return;
        }
        let starttype = this.type;
        let kind;
        if (this.isContextual("let")) {
          starttype = tt._var;
          kind = "let";
        }
        return this.tsInAmbientContext(() => {
          if (starttype === tt._function) {
            nany.declare = true;
            return this.parseFunctionStatement(
              nany,
              /* async */
              false,
              /* declarationPosition */
              true
            );
          }
          if (starttype === tt._class) {
            nany.declare = true;
            return this.parseClass(nany, true);
          }
          if (starttype === tokTypes.enum) {
            return this.tsParseEnumDeclaration(nany, { declare: true });
          }
          if (starttype === tokTypes.global) {
            return this.tsParseAmbientExternalModuleDeclaration(nany);
          }
          if (starttype === tt._const || starttype === tt._var) {
            if (!this.match(tt._const) || !this.isLookaheadContextual("enum")) {
              nany.declare = true;
              return this.parseVarStatement(nany, kind || this.value, true);
            }
            this.expect(tt._const);
            return this.tsParseEnumDeclaration(nany, {
              const: true,
              declare: true
            });
          }
          if (starttype === tokTypes.interface) {
            const result = this.tsParseInterfaceDeclaration(nany, {
              declare: true
            });
            if (result) return result;
          }
          if (tokenIsIdentifier(starttype)) {
            return this.tsParseDeclaration(
              nany,
              this.value,
              /* next */
              true
            );
          }
        });
      }
      tsIsListTerminator(kind) {
        switch (kind) {
          case "EnumMembers":
          case "TypeMembers":
            return this.match(tt.braceR);
          case "HeritageClauseElement":
            return this.match(tt.braceL);
          case "TupleElementTypes":
            return this.match(tt.bracketR);
          case "TypeParametersOrArguments":
            return this.tsMatchRightRelational();
        }
      }
      /**
       * If !expectSuccess, returns undefined instead of failing to parse.
       * If expectSuccess, parseElement should always return a defined value.
       */
      tsParseDelimitedListWorker(kind, parseElement, expectSuccess, refTrailingCommaPos) {
        const result = [];
        let trailingCommaPos = -1;
        for (; ; ) {
          if (this.tsIsListTerminator(kind)) {
            break;
          }
          trailingCommaPos = -1;
          const element = parseElement();
          if (element == null) {
            return void 0;
          }
          result.push(element);
          if (this.eat(tt.comma)) {
            trailingCommaPos = this.lastTokStart;
            continue;
          }
          if (this.tsIsListTerminator(kind)) {
            break;
          }
          if (expectSuccess) {
            this.expect(tt.comma);
          }
          return void 0;
        }
        if (refTrailingCommaPos) {
          refTrailingCommaPos.value = trailingCommaPos;
        }
        return result;
      }
      tsParseDelimitedList(kind, parseElement, refTrailingCommaPos) {
        return nonNull(
          this.tsParseDelimitedListWorker(
            kind,
            parseElement,
            /* expectSuccess */
            true,
            refTrailingCommaPos
          )
        );
      }
      tsParseBracketedList(kind, parseElement, bracket, skipFirstToken, refTrailingCommaPos) {
        if (!skipFirstToken) {
          if (bracket) {
            this.expect(tt.bracketL);
          } else {
            this.expect(tt.relational);
          }
        }
        const result = this.tsParseDelimitedList(kind, parseElement, refTrailingCommaPos);
        if (bracket) {
          this.expect(tt.bracketR);
        } else {
          this.expect(tt.relational);
        }
        return result;
      }
      tsParseTypeParameterName() {
        const typeName = this.parseIdent();
        return typeName.name;
      }
      tsEatThenParseType(token) {
        return !this.match(token) ? void 0 : this.tsNextThenParseType();
      }
      tsExpectThenParseType(token) {
        return this.tsDoThenParseType(() => this.expect(token));
      }
      tsNextThenParseType() {
        return this.tsDoThenParseType(() => this.next());
      }
      tsDoThenParseType(cb) {
        return this.tsInType(() => {
          cb();
          return this.tsParseType();
        });
      }
      tsSkipParameterStart() {
        if (tokenIsIdentifier(this.type) || this.match(tt._this)) {
          this.next();
          return true;
        }
        if (this.match(tt.braceL)) {
          try {
            this.parseObj(true);
            return true;
          } catch {
            return false;
          }
        }
        if (this.match(tt.bracketL)) {
          this.next();
          try {
            this.parseBindingList(tt.bracketR, true, true);
            return true;
          } catch {
            return false;
          }
        }
        return false;
      }
      tsIsUnambiguouslyStartOfFunctionType() {
        this.next();
        if (this.match(tt.parenR) || this.match(tt.ellipsis)) {
          return true;
        }
        if (this.tsSkipParameterStart()) {
          if (this.match(tt.colon) || this.match(tt.comma) || this.match(tt.question) || this.match(tt.eq)) {
            return true;
          }
          if (this.match(tt.parenR)) {
            this.next();
            if (this.match(tt.arrow)) {
              return true;
            }
          }
        }
        return false;
      }
      tsIsStartOfFunctionType() {
        if (this.tsMatchLeftRelational()) {
          return true;
        }
        return this.match(tt.parenL) && this.tsLookAhead(this.tsIsUnambiguouslyStartOfFunctionType.bind(this));
      }
      tsInAllowConditionalTypesContext(cb) {
        const oldInDisallowConditionalTypesContext = this.inDisallowConditionalTypesContext;
        this.inDisallowConditionalTypesContext = false;
        try {
          return cb();
        } finally {
          this.inDisallowConditionalTypesContext = oldInDisallowConditionalTypesContext;
        }
      }
      tsParseBindingListForSignature() {
        return super.parseBindingList(tt.parenR, true, true).map((pattern) => {
          if (pattern.type !== "Identifier" && pattern.type !== "RestElement" && pattern.type !== "ObjectPattern" && pattern.type !== "ArrayPattern") {
            this.raise(
              pattern.start,
              TypeScriptError.UnsupportedSignatureParameterKind({ type: pattern.type })
            );
          }
          return pattern;
        });
      }
      tsParseTypePredicateAsserts() {
        if (this.type !== tokTypes.asserts) {
          return false;
        }
        const containsEsc = this.containsEsc;
        this.next();
        if (!tokenIsIdentifier(this.type) && !this.match(tt._this)) {
          return false;
        }
        if (containsEsc) {
          this.raise(this.lastTokStart, "Escape sequence in keyword asserts");
        }
        return true;
      }
      tsParseThisTypeNode() {
        const node = this.startNode();
        this.next();
        return this.finishNode(node, "TSThisType");
      }
      tsParseTypeAnnotation(eatColon = true, t = this.startNode()) {
        this.tsInType(() => {
          if (eatColon) this.expect(tt.colon);
          t.typeAnnotation = this.tsParseType();
        });
        return this.finishNode(t, "TSTypeAnnotation");
      }
      tsParseThisTypePredicate(lhs) {
        this.next();
        const node = this.startNodeAtNode(lhs);
        node.parameterName = lhs;
        node.typeAnnotation = this.tsParseTypeAnnotation(
          /* eatColon */
          false
        );
        node.asserts = false;
        return this.finishNode(node, "TSTypePredicate");
      }
      tsParseThisTypeOrThisTypePredicate() {
        const thisKeyword = this.tsParseThisTypeNode();
        if (this.isContextual("is") && !this.hasPrecedingLineBreak()) {
          return this.tsParseThisTypePredicate(thisKeyword);
        } else {
          return thisKeyword;
        }
      }
      tsParseTypePredicatePrefix() {
        const id = this.parseIdent();
        if (this.isContextual("is") && !this.hasPrecedingLineBreak()) {
          this.next();
          return id;
        }
      }
      tsParseTypeOrTypePredicateAnnotation(returnToken) {
        return this.tsInType(() => {
          const t = this.startNode();
          this.expect(returnToken);
          const node = this.startNode();
          const typePredicateVariable = this.tsIsIdentifier() && this.tsTryParse(this.tsParseTypePredicatePrefix.bind(this));
          if (typePredicateVariable) {
            const type2 = this.tsParseTypeAnnotation(
              /* eatColon */
              false
            );
            node.parameterName = typePredicateVariable;
            node.typeAnnotation = type2;
            node.asserts = false;
            t.typeAnnotation = this.finishNode(node, "TSTypePredicate");
            return this.finishNode(t, "TSTypeAnnotation");
          }
          const asserts = !!this.tsTryParse(this.tsParseTypePredicateAsserts.bind(this));
          if (asserts && this.match(tt._this)) {
            let thisTypePredicate = this.tsParseThisTypeOrThisTypePredicate();
            if (thisTypePredicate.type === "TSThisType") {
              node.parameterName = thisTypePredicate;
              node.asserts = true;
              node.typeAnnotation = null;
              thisTypePredicate = this.finishNode(node, "TSTypePredicate");
            } else {
              this.resetStartLocationFromNode(thisTypePredicate, node);
              thisTypePredicate.asserts = true;
            }
            t.typeAnnotation = thisTypePredicate;
            return this.finishNode(t, "TSTypeAnnotation");
          }
          const assertedTypePredicateVariable = asserts && this.tsIsIdentifier() && this.tsTryParse(this.tsParseTypePredicatePrefix.bind(this));
          if (!assertedTypePredicateVariable) {
            if (!asserts) {
              return this.tsParseTypeAnnotation(
                /* eatColon */
                false,
                t
              );
            }
            node.parameterName = this.parseIdent();
            node.asserts = asserts;
            node.typeAnnotation = null;
            t.typeAnnotation = this.finishNode(node, "TSTypePredicate");
            return this.finishNode(t, "TSTypeAnnotation");
          }
          const type = this.tsParseTypeAnnotation(
            /* eatColon */
            false
          );
          node.parameterName = assertedTypePredicateVariable;
          node.typeAnnotation = type;
          node.asserts = asserts;
          t.typeAnnotation = this.finishNode(node, "TSTypePredicate");
          return this.finishNode(t, "TSTypeAnnotation");
        });
      }
      // Note: In TypeScript implementation we must provide `yieldContext` and `awaitContext`,
      // but here it's always false, because this is only used for types.
      tsFillSignature(returnToken, signature) {
        const returnTokenRequired = returnToken === tt.arrow;
        const paramsKey = "parameters";
        const returnTypeKey = "typeAnnotation";
        signature.typeParameters = this.tsTryParseTypeParameters();
        this.expect(tt.parenL);
        signature[paramsKey] = this.tsParseBindingListForSignature();
        if (returnTokenRequired) {
          signature[returnTypeKey] = this.tsParseTypeOrTypePredicateAnnotation(returnToken);
        } else if (this.match(returnToken)) {
          signature[returnTypeKey] = this.tsParseTypeOrTypePredicateAnnotation(returnToken);
        }
      }
      tsTryNextParseConstantContext() {
        if (this.lookahead().type !== tt._const) return null;
        this.next();
        const typeReference = this.tsParseTypeReference();
        if (typeReference.typeParameters || typeReference.typeArguments) {
          this.raise(
            typeReference.typeName.start,
            TypeScriptError.CannotFindName({
              name: "const"
            })
          );
        }
        return typeReference;
      }
      tsParseFunctionOrConstructorType(type, abstract) {
        const node = this.startNode();
        if (type === "TSConstructorType") {
          node.abstract = !!abstract;
          if (abstract) this.next();
          this.next();
        }
        this.tsInAllowConditionalTypesContext(() => this.tsFillSignature(tt.arrow, node));
        return this.finishNode(node, type);
      }
      tsParseUnionOrIntersectionType(kind, parseConstituentType, operator) {
        const node = this.startNode();
        const hasLeadingOperator = this.eat(operator);
        const types = [];
        do {
          types.push(parseConstituentType());
        } while (this.eat(operator));
        if (types.length === 1 && !hasLeadingOperator) {
          return types[0];
        }
        node.types = types;
        return this.finishNode(node, kind);
      }
      tsCheckTypeAnnotationForReadOnly(node) {
        switch (node.typeAnnotation.type) {
          case "TSTupleType":
          case "TSArrayType":
            return;
          default:
            this.raise(node.start, TypeScriptError.UnexpectedReadonly);
        }
      }
      tsParseTypeOperator() {
        const node = this.startNode();
        const operator = this.value;
        this.next();
        node.operator = operator;
        node.typeAnnotation = this.tsParseTypeOperatorOrHigher();
        if (operator === "readonly") {
          this.tsCheckTypeAnnotationForReadOnly(node);
        }
        return this.finishNode(node, "TSTypeOperator");
      }
      tsParseConstraintForInferType() {
        if (this.eat(tt._extends)) {
          const constraint = this.tsInDisallowConditionalTypesContext(() => this.tsParseType());
          if (this.inDisallowConditionalTypesContext || !this.match(tt.question)) {
            return constraint;
          }
        }
      }
      tsParseInferType() {
        const node = this.startNode();
        this.expectContextual("infer");
        const typeParameter = this.startNode();
        typeParameter.name = this.tsParseTypeParameterName();
        typeParameter.constraint = this.tsTryParse(() => this.tsParseConstraintForInferType());
        node.typeParameter = this.finishNode(typeParameter, "TSTypeParameter");
        return this.finishNode(node, "TSInferType");
      }
      tsParseLiteralTypeNode() {
        const node = this.startNode();
        node.literal = (() => {
          switch (this.type) {
            case tt.num:
            // we don't need bigint type here
            // case tt.bigint:
            case tt.string:
            case tt._true:
            case tt._false:
              return this.parseExprAtom();
            default:
              this.unexpected();
          }
        })();
        return this.finishNode(node, "TSLiteralType");
      }
      tsParseImportType() {
        const node = this.startNode();
        this.expect(tt._import);
        this.expect(tt.parenL);
        if (!this.match(tt.string)) {
          this.raise(this.start, TypeScriptError.UnsupportedImportTypeArgument);
        }
        node.argument = this.parseExprAtom();
        this.expect(tt.parenR);
        if (this.eat(tt.dot)) {
          node.qualifier = this.tsParseEntityName();
        }
        if (this.tsMatchLeftRelational()) {
          node.typeArguments = this.tsParseTypeArguments();
        }
        return this.finishNode(node, "TSImportType");
      }
      tsParseTypeQuery() {
        const node = this.startNode();
        this.expect(tt._typeof);
        if (this.match(tt._import)) {
          node.exprName = this.tsParseImportType();
        } else {
          node.exprName = this.tsParseEntityName();
        }
        if (!this.hasPrecedingLineBreak() && this.tsMatchLeftRelational()) {
          node.typeArguments = this.tsParseTypeArguments();
        }
        return this.finishNode(node, "TSTypeQuery");
      }
      tsParseMappedTypeParameter() {
        const node = this.startNode();
        node.name = this.tsParseTypeParameterName();
        node.constraint = this.tsExpectThenParseType(tt._in);
        return this.finishNode(node, "TSTypeParameter");
      }
      tsParseMappedType() {
        const node = this.startNode();
        this.expect(tt.braceL);
        if (this.match(tt.plusMin)) {
          node.readonly = this.value;
          this.next();
          this.expectContextual("readonly");
        } else if (this.eatContextual("readonly")) {
          node.readonly = true;
        }
        this.expect(tt.bracketL);
        node.typeParameter = this.tsParseMappedTypeParameter();
        node.nameType = this.eatContextual("as") ? this.tsParseType() : null;
        this.expect(tt.bracketR);
        if (this.match(tt.plusMin)) {
          node.optional = this.value;
          this.next();
          this.expect(tt.question);
        } else if (this.eat(tt.question)) {
          node.optional = true;
        }
        node.typeAnnotation = this.tsTryParseType();
        this.semicolon();
        this.expect(tt.braceR);
        return this.finishNode(node, "TSMappedType");
      }
      tsParseTypeLiteral() {
        const node = this.startNode();
        node.members = this.tsParseObjectTypeMembers();
        return this.finishNode(node, "TSTypeLiteral");
      }
      tsIsTupleElementLabel() {
        if (!tokenIsKeywordOrIdentifier(this.type)) return false;
        const nextToken = this.lookahead();
        if (nextToken.type === tt.colon) return true;
        if (nextToken.type !== tt.question) return false;
        return this.lookahead(2).type === tt.colon;
      }
      tsParseTupleElementType() {
        const startLoc = this.startLoc;
        const startPos = this["start"];
        const rest = this.eat(tt.ellipsis);
        let type;
        if (this.tsIsTupleElementLabel()) {
          const labeledNode = this.startNode();
          labeledNode.label = this.parseIdent(true);
          labeledNode.optional = this.eat(tt.question);
          this.expect(tt.colon);
          labeledNode.elementType = this.tsParseType();
          type = this.finishNode(labeledNode, "TSNamedTupleMember");
        } else {
          type = this.tsParseType();
          const optional = this.eat(tt.question);
          if (this.eat(tt.colon)) {
            this.raise(type.start, TypeScriptError.InvalidTupleMemberLabel);
          }
          if (optional) {
            const optionalTypeNode = this.startNodeAtNode(type);
            optionalTypeNode.typeAnnotation = type;
            type = this.finishNode(optionalTypeNode, "TSOptionalType");
          }
        }
        if (rest) {
          const restNode = this.startNodeAt(startPos, startLoc);
          restNode.typeAnnotation = type;
          type = this.finishNode(restNode, "TSRestType");
        }
        return type;
      }
      tsParseTupleType() {
        const node = this.startNode();
        node.elementTypes = this.tsParseBracketedList(
          "TupleElementTypes",
          this.tsParseTupleElementType.bind(this),
          /* bracket */
          true,
          /* skipFirstToken */
          false
        );
        let seenOptionalElement = false;
        node.elementTypes.forEach((elementNode) => {
          const { type } = elementNode;
          if (seenOptionalElement && type !== "TSRestType" && type !== "TSOptionalType" && !(type === "TSNamedTupleMember" && elementNode.optional)) {
            this.raise(elementNode.start, TypeScriptError.OptionalTypeBeforeRequired);
          }
          seenOptionalElement ||= type === "TSNamedTupleMember" && elementNode.optional || type === "TSOptionalType";
          if (type === "TSRestType") {
            elementNode = elementNode.typeAnnotation;
          }
        });
        return this.finishNode(node, "TSTupleType");
      }
      tsParseTemplateLiteralType() {
        const node = this.startNode();
        node.literal = this.parseTemplate({ isTagged: false });
        return this.finishNode(node, "TSLiteralType");
      }
      tsParseTypeReference() {
        const node = this.startNode();
        node.typeName = this.tsParseEntityName();
        if (!this.hasPrecedingLineBreak() && this.tsMatchLeftRelational()) {
          node.typeArguments = this.tsParseTypeArguments();
        }
        return this.finishNode(node, "TSTypeReference");
      }
      tsMatchLeftRelational() {
        return this.match(tt.relational) && this.value === "<";
      }
      tsMatchRightRelational() {
        return this.match(tt.relational) && this.value === ">";
      }
      tsParseParenthesizedType() {
        const node = this.startNode();
        this.expect(tt.parenL);
        node.typeAnnotation = this.tsParseType();
        this.expect(tt.parenR);
        return this.finishNode(node, "TSParenthesizedType");
      }
      tsParseNonArrayType() {
        switch (this.type) {
          case tt.string:
          case tt.num:
          // we don't need bigint type here
          // case tt.bigint:
          case tt._true:
          case tt._false:
            return this.tsParseLiteralTypeNode();
          case tt.plusMin:
            if (this.value === "-") {
              const node = this.startNode();
              const nextToken = this.lookahead();
              if (nextToken.type !== tt.num) {
                this.unexpected();
              }
              node.literal = this.parseMaybeUnary();
              return this.finishNode(node, "TSLiteralType");
            }
            break;
          case tt._this:
            return this.tsParseThisTypeOrThisTypePredicate();
          case tt._typeof:
            return this.tsParseTypeQuery();
          case tt._import:
            return this.tsParseImportType();
          case tt.braceL:
            return this.tsLookAhead(this.tsIsStartOfMappedType.bind(this)) ? this.tsParseMappedType() : this.tsParseTypeLiteral();
          case tt.bracketL:
            return this.tsParseTupleType();
          case tt.parenL:
            return this.tsParseParenthesizedType();
          // parse template string here
          case tt.backQuote:
          case tt.dollarBraceL:
            return this.tsParseTemplateLiteralType();
          default: {
            const { type } = this;
            if (tokenIsKeywordOrIdentifier(type) || type === tt._void || type === tt._null) {
              const nodeType = type === tt._void ? "TSVoidKeyword" : type === tt._null ? "TSNullKeyword" : keywordTypeFromName(this.value);
              if (nodeType !== void 0 && this.lookaheadCharCode() !== 46) {
                const node = this.startNode();
                this.next();
                return this.finishNode(node, nodeType);
              }
              return this.tsParseTypeReference();
            }
          }
        }
        this.unexpected();
      }
      tsParseArrayTypeOrHigher() {
        let type = this.tsParseNonArrayType();
        while (!this.hasPrecedingLineBreak() && this.eat(tt.bracketL)) {
          if (this.match(tt.bracketR)) {
            const node = this.startNodeAtNode(type);
            node.elementType = type;
            this.expect(tt.bracketR);
            type = this.finishNode(node, "TSArrayType");
          } else {
            const node = this.startNodeAtNode(type);
            node.objectType = type;
            node.indexType = this.tsParseType();
            this.expect(tt.bracketR);
            type = this.finishNode(node, "TSIndexedAccessType");
          }
        }
        return type;
      }
      tsParseTypeOperatorOrHigher() {
        const isTypeOperator = tokenIsTSTypeOperator(this.type) && !this.containsEsc;
        return isTypeOperator ? this.tsParseTypeOperator() : this.isContextual("infer") ? this.tsParseInferType() : this.tsInAllowConditionalTypesContext(() => this.tsParseArrayTypeOrHigher());
      }
      tsParseIntersectionTypeOrHigher() {
        return this.tsParseUnionOrIntersectionType(
          "TSIntersectionType",
          this.tsParseTypeOperatorOrHigher.bind(this),
          tt.bitwiseAND
        );
      }
      tsParseUnionTypeOrHigher() {
        return this.tsParseUnionOrIntersectionType(
          "TSUnionType",
          this.tsParseIntersectionTypeOrHigher.bind(this),
          tt.bitwiseOR
        );
      }
      tsParseNonConditionalType() {
        if (this.tsIsStartOfFunctionType()) {
          return this.tsParseFunctionOrConstructorType("TSFunctionType");
        }
        if (this.match(tt._new)) {
          return this.tsParseFunctionOrConstructorType("TSConstructorType");
        } else if (this.isAbstractConstructorSignature()) {
          return this.tsParseFunctionOrConstructorType(
            "TSConstructorType",
            /* abstract */
            true
          );
        }
        return this.tsParseUnionTypeOrHigher();
      }
      /** Be sure to be in a type context before calling this, using `tsInType`. */
      tsParseType() {
        assert(this.inType);
        const type = this.tsParseNonConditionalType();
        if (this.inDisallowConditionalTypesContext || this.hasPrecedingLineBreak() || !this.eat(tt._extends)) {
          return type;
        }
        const node = this.startNodeAtNode(type);
        node.checkType = type;
        node.extendsType = this.tsInDisallowConditionalTypesContext(
          () => this.tsParseNonConditionalType()
        );
        this.expect(tt.question);
        node.trueType = this.tsInAllowConditionalTypesContext(() => this.tsParseType());
        this.expect(tt.colon);
        node.falseType = this.tsInAllowConditionalTypesContext(() => this.tsParseType());
        return this.finishNode(node, "TSConditionalType");
      }
      tsIsUnambiguouslyIndexSignature() {
        this.next();
        if (tokenIsIdentifier(this.type)) {
          this.next();
          return this.match(tt.colon);
        }
        return false;
      }
      /**
       * Runs `cb` in a type context.
       * This should be called one token *before* the first type token,
       * so that the call to `next()` is run in type context.
       */
      tsInType(cb) {
        const oldInType = this.inType;
        this.inType = true;
        try {
          return cb();
        } finally {
          this.inType = oldInType;
        }
      }
      tsTryParseIndexSignature(node) {
        if (!(this.match(tt.bracketL) && this.tsLookAhead(this.tsIsUnambiguouslyIndexSignature.bind(this)))) {
          return void 0;
        }
        this.expect(tt.bracketL);
        const id = this.parseIdent();
        id.typeAnnotation = this.tsParseTypeAnnotation();
        this.resetEndLocation(id);
        this.expect(tt.bracketR);
        node.parameters = [id];
        const type = this.tsTryParseTypeAnnotation();
        if (type) node.typeAnnotation = type;
        this.tsParseTypeMemberSemicolon();
        return this.finishNode(node, "TSIndexSignature");
      }
      // for better error recover
      tsParseNoneModifiers(node) {
        this.tsParseModifiers({
          modified: node,
          allowedModifiers: [],
          disallowedModifiers: ["in", "out"],
          errorTemplate: TypeScriptError.InvalidModifierOnTypeParameterPositions
        });
      }
      tsParseTypeParameter(parseModifiers = this.tsParseNoneModifiers.bind(this)) {
        const node = this.startNode();
        parseModifiers(node);
        node.name = this.tsParseTypeParameterName();
        node.constraint = this.tsEatThenParseType(tt._extends);
        node.default = this.tsEatThenParseType(tt.eq);
        return this.finishNode(node, "TSTypeParameter");
      }
      tsParseTypeParameters(parseModifiers) {
        const node = this.startNode();
        if (this.tsMatchLeftRelational() || this.matchJsx("jsxTagStart")) {
          this.next();
        } else {
          this.unexpected();
        }
        const refTrailingCommaPos = { value: -1 };
        node.params = this.tsParseBracketedList(
          "TypeParametersOrArguments",
          this.tsParseTypeParameter.bind(this, parseModifiers),
          /* bracket */
          false,
          /* skipFirstToken */
          true,
          refTrailingCommaPos
        );
        if (node.params.length === 0) {
          this.raise(this.start, TypeScriptError.EmptyTypeParameters);
        }
        if (refTrailingCommaPos.value !== -1) {
          this.addExtra(node, "trailingComma", refTrailingCommaPos.value);
        }
        return this.finishNode(node, "TSTypeParameterDeclaration");
      }
      tsTryParseTypeParameters(parseModifiers) {
        if (this.tsMatchLeftRelational()) {
          return this.tsParseTypeParameters(parseModifiers);
        }
      }
      tsTryParse(f) {
        const frame = this.beginParseEffectScope();
        let result;
        try {
          result = f();
        } catch (error) {
          this.parseEffects.rollback(frame);
          throw error;
        }
        if (result !== void 0 && result !== false) {
          this.parseEffects.commit(frame);
          return result;
        }
        this.parseEffects.rollback(frame);
        return void 0;
      }
      tsTokenCanFollowModifier() {
        return (this.match(tt.bracketL) || this.match(tt.braceL) || this.match(tt.star) || this.match(tt.ellipsis) || this.match(tt.privateId) || this.isLiteralPropertyName()) && !this.hasPrecedingLineBreak();
      }
      tsNextTokenCanFollowModifier() {
        this.next(true);
        return this.tsTokenCanFollowModifier();
      }
      /** Parses a modifier matching one the given modifier names. */
      tsParseModifier(allowedModifiers, stopOnStartOfClassStaticBlock) {
        const modifier = this.value;
        if (allowedModifiers.indexOf(modifier) !== -1 && !this.containsEsc) {
          if (stopOnStartOfClassStaticBlock && this.tsIsStartOfStaticBlocks()) {
            return void 0;
          }
          if (this.tsTryParse(this.tsNextTokenCanFollowModifier.bind(this))) {
            return modifier;
          }
        }
        return void 0;
      }
      tsParseModifiersByMap({
        modified,
        map
      }) {
        for (const key of Object.keys(map)) {
          modified[key] = map[key];
        }
      }
      /** Parses a list of modifiers, in any order.
       *  If you need a specific order, you must call this function multiple times:
       *    this.tsParseModifiers({ modified: node, allowedModifiers: ['public'] });
       *    this.tsParseModifiers({ modified: node, allowedModifiers: ["abstract", "readonly"] });
       */
      tsParseModifiers({
        modified,
        allowedModifiers,
        disallowedModifiers,
        stopOnStartOfClassStaticBlock,
        errorTemplate = TypeScriptError.InvalidModifierOnTypeMember
      }) {
        const modifiedMap = {};
        const enforceOrder = (loc, modifier, before, after) => {
          if (modifier === before && modified[after]) {
            this.raise(
              loc.column,
              TypeScriptError.InvalidModifiersOrder({ orderedModifiers: [before, after] })
            );
          }
        };
        const incompatible = (loc, modifier, mod1, mod2) => {
          if (modified[mod1] && modifier === mod2 || modified[mod2] && modifier === mod1) {
            this.raise(
              loc.column,
              TypeScriptError.IncompatibleModifiers({ modifiers: [mod1, mod2] })
            );
          }
        };
        for (; ; ) {
          const startLoc = this.startLoc;
          const modifier = this.tsParseModifier(
            allowedModifiers.concat(disallowedModifiers ?? []),
            stopOnStartOfClassStaticBlock
          );
          if (!modifier) break;
          if (tsIsAccessModifier(modifier)) {
            if (modified.accessibility) {
              this.raise(this.start, TypeScriptError.DuplicateAccessibilityModifier());
            } else {
              enforceOrder(startLoc, modifier, modifier, "override");
              enforceOrder(startLoc, modifier, modifier, "static");
              enforceOrder(startLoc, modifier, modifier, "readonly");
              enforceOrder(startLoc, modifier, modifier, "accessor");
              modifiedMap.accessibility = modifier;
              modified["accessibility"] = modifier;
            }
          } else if (tsIsVarianceAnnotations(modifier)) {
            if (modified[modifier]) {
              this.raise(this.start, TypeScriptError.DuplicateModifier({ modifier }));
            } else {
              enforceOrder(startLoc, modifier, "in", "out");
              modifiedMap[modifier] = modifier;
              modified[modifier] = true;
            }
          } else if (tsIsClassAccessor(modifier)) {
            if (modified[modifier]) {
              this.raise(this.start, TypeScriptError.DuplicateModifier({ modifier }));
            } else {
              incompatible(startLoc, modifier, "accessor", "readonly");
              incompatible(startLoc, modifier, "accessor", "override");
              modifiedMap[modifier] = modifier;
              modified[modifier] = true;
            }
          } else if (modifier === "const") {
            if (modified[modifier]) {
              this.raise(this.start, TypeScriptError.DuplicateModifier({ modifier }));
            } else {
              modifiedMap[modifier] = modifier;
              modified[modifier] = true;
            }
          } else {
            if (Object.hasOwnProperty.call(modified, modifier)) {
              this.raise(this.start, TypeScriptError.DuplicateModifier({ modifier }));
            } else {
              enforceOrder(startLoc, modifier, "static", "readonly");
              enforceOrder(startLoc, modifier, "static", "override");
              enforceOrder(startLoc, modifier, "override", "readonly");
              enforceOrder(startLoc, modifier, "abstract", "override");
              incompatible(startLoc, modifier, "declare", "override");
              incompatible(startLoc, modifier, "static", "abstract");
              modifiedMap[modifier] = modifier;
              modified[modifier] = true;
            }
          }
          if (disallowedModifiers?.includes(modifier)) {
            this.raise(this.start, errorTemplate);
          }
        }
        return modifiedMap;
      }
      tsParseInOutModifiers(node) {
        this.tsParseModifiers({
          modified: node,
          allowedModifiers: ["in", "out"],
          disallowedModifiers: [
            "public",
            "private",
            "protected",
            "readonly",
            "declare",
            "abstract",
            "override"
          ],
          errorTemplate: TypeScriptError.InvalidModifierOnTypeParameter
        });
      }
      tsParseClassTypeParameterModifiers(node) {
        this.tsParseModifiers({
          modified: node,
          allowedModifiers: ["const", "in", "out"],
          disallowedModifiers: [
            "public",
            "private",
            "protected",
            "readonly",
            "declare",
            "abstract",
            "override"
          ],
          errorTemplate: TypeScriptError.InvalidModifierOnTypeParameter
        });
      }
      // Handle type assertions
      parseMaybeUnary(refExpressionErrors, sawUnary, incDec, forInit) {
        if (!options2?.jsx && this.tsMatchLeftRelational()) {
          return this.tsParseTypeAssertion();
        } else {
          return super.parseMaybeUnary(refExpressionErrors, sawUnary, incDec, forInit);
        }
      }
      tsParseTypeAssertion() {
        if (disallowAmbiguousJSXLike) {
          this.raise(this.start, TypeScriptError.ReservedTypeAssertion);
        }
        const result = this.tryParse(() => {
          const node = this.startNode();
          const _const = this.tsTryNextParseConstantContext();
          node.typeAnnotation = _const || this.tsNextThenParseType();
          this.expect(tt.relational);
          node.expression = this.parseMaybeUnary();
          return this.finishNode(node, "TSTypeAssertion");
        });
        if (result.error) {
          return this.tsParseTypeParameters(this.tsParseConstModifier);
        } else {
          return result.node;
        }
      }
      tsParseTypeArguments(inExpression = false) {
        const node = this.startNode();
        node.params = this.tsInType(
          () => (
            // Temporarily remove a JSX parsing context, which makes us scan different tokens.
            this.tsInNoContext(() => {
              this.expect(tt.relational);
              return this.tsParseDelimitedList(
                "TypeParametersOrArguments",
                this.tsParseType.bind(this)
              );
            })
          )
        );
        if (node.params.length === 0) {
          this.raise(this.start, TypeScriptError.EmptyTypeArguments);
        }
        if (inExpression && this.curContext() !== tsTokContexts.tc_oTag) {
          this.reScan_lt_gt();
        }
        if (!this.tsMatchRightRelational()) {
          this.unexpected();
        }
        this.exprAllowed = false;
        this.next();
        return this.finishNode(node, "TSTypeParameterInstantiation");
      }
      tsParseHeritageClause(token) {
        const originalStart = this.start;
        const delimitedList = this.tsParseDelimitedList("HeritageClauseElement", () => {
          const node = this.startNode();
          node.expression = this.tsParseEntityName();
          if (this.tsMatchLeftRelational()) {
            node.typeParameters = this.tsParseTypeArguments();
          }
          return this.finishNode(node, "TSExpressionWithTypeArguments");
        });
        if (!delimitedList.length) {
          this.raise(originalStart, TypeScriptError.EmptyHeritageClauseType({ token }));
        }
        return delimitedList;
      }
      tsParseTypeMemberSemicolon() {
        if (!this.eat(tt.comma) && !this.isLineTerminator()) {
          this.expect(tt.semi);
        }
      }
      tsTryParseAndCatch(f) {
        const result = this.tryParse(
          (abort) => (
            // @ts-expect-error todo(flow->ts)
            f() || abort()
          )
        );
        if (result.aborted || !result.node) return void 0;
        return result.node;
      }
      tsParseSignatureMember(kind, node) {
        this.tsFillSignature(tt.colon, node);
        this.tsParseTypeMemberSemicolon();
        return this.finishNode(node, kind);
      }
      tsParsePropertyOrMethodSignature(node, readonly) {
        if (this.eat(tt.question)) node.optional = true;
        const nodeAny = node;
        if (this.match(tt.parenL) || this.tsMatchLeftRelational()) {
          if (readonly) {
            this.raise(node.start, TypeScriptError.ReadonlyForMethodSignature);
          }
          const method = nodeAny;
          if (method.kind && this.tsMatchLeftRelational()) {
            this.raise(this.start, TypeScriptError.AccesorCannotHaveTypeParameters);
          }
          this.tsFillSignature(tt.colon, method);
          this.tsParseTypeMemberSemicolon();
          const paramsKey = "parameters";
          const returnTypeKey = "typeAnnotation";
          if (method.kind === "get") {
            if (method[paramsKey].length > 0) {
              this.raise(this.start, "A 'get' accesor must not have any formal parameters.");
              if (this.isThisParam(method[paramsKey][0])) {
                this.raise(this.start, TypeScriptError.AccesorCannotDeclareThisParameter);
              }
            }
          } else if (method.kind === "set") {
            if (method[paramsKey].length !== 1) {
              this.raise(this.start, "A 'get' accesor must not have any formal parameters.");
            } else {
              const firstParameter = method[paramsKey][0];
              if (this.isThisParam(firstParameter)) {
                this.raise(this.start, TypeScriptError.AccesorCannotDeclareThisParameter);
              }
              if (firstParameter.type === "Identifier" && firstParameter.optional) {
                this.raise(this.start, TypeScriptError.SetAccesorCannotHaveOptionalParameter);
              }
              if (firstParameter.type === "RestElement") {
                this.raise(this.start, TypeScriptError.SetAccesorCannotHaveRestParameter);
              }
            }
            if (method[returnTypeKey]) {
              this.raise(
                method[returnTypeKey].start,
                TypeScriptError.SetAccesorCannotHaveReturnType
              );
            }
          } else {
            method.kind = "method";
          }
          return this.finishNode(method, "TSMethodSignature");
        } else {
          const property = nodeAny;
          if (readonly) property.readonly = true;
          const type = this.tsTryParseTypeAnnotation();
          if (type) property.typeAnnotation = type;
          this.tsParseTypeMemberSemicolon();
          return this.finishNode(property, "TSPropertySignature");
        }
      }
      tsParseTypeMember() {
        const node = this.startNode();
        if (this.match(tt.parenL) || this.tsMatchLeftRelational()) {
          return this.tsParseSignatureMember("TSCallSignatureDeclaration", node);
        }
        if (this.match(tt._new)) {
          const id = this.startNode();
          this.next();
          if (this.match(tt.parenL) || this.tsMatchLeftRelational()) {
            return this.tsParseSignatureMember("TSConstructSignatureDeclaration", node);
          } else {
            node.key = this.createIdentifier(id, "new");
            return this.tsParsePropertyOrMethodSignature(node, false);
          }
        }
        this.tsParseModifiers({
          modified: node,
          allowedModifiers: ["readonly"],
          disallowedModifiers: [
            "declare",
            "abstract",
            "private",
            "protected",
            "public",
            "static",
            "override"
          ]
        });
        const idx = this.tsTryParseIndexSignature(node);
        if (idx) {
          return idx;
        }
        this.parsePropertyName(node);
        if (!node.computed && node.key.type === "Identifier" && (node.key.name === "get" || node.key.name === "set") && this.tsTokenCanFollowModifier()) {
          node.kind = node.key.name;
          this.parsePropertyName(node);
        }
        return this.tsParsePropertyOrMethodSignature(node, !!node.readonly);
      }
      tsParseList(kind, parseElement) {
        const result = [];
        while (!this.tsIsListTerminator(kind)) {
          result.push(parseElement());
        }
        return result;
      }
      tsParseObjectTypeMembers() {
        this.expect(tt.braceL);
        const members = this.tsParseList("TypeMembers", this.tsParseTypeMember.bind(this));
        this.expect(tt.braceR);
        return members;
      }
      tsParseInterfaceDeclaration(node, properties = {}) {
        if (this.hasFollowingLineBreak()) return null;
        this.expectContextual("interface");
        if (properties.declare) node.declare = true;
        if (tokenIsIdentifier(this.type)) {
          node.id = this.parseIdent();
          this.checkLValSimple(node.id, acornScope.BIND_TS_INTERFACE);
          const scope = this.currentScope();
          this.maybeExportDefined(scope, node.id.name);
        } else {
          node.id = null;
          this.raise(this.start, TypeScriptError.MissingInterfaceName);
        }
        node.typeParameters = this.tsTryParseTypeParameters(this.tsParseInOutModifiers.bind(this));
        if (this.eat(tt._extends)) {
          node.extends = this.tsParseHeritageClause("extends");
        }
        const body = this.startNode();
        body.body = this.tsParseInterfaceBody();
        node.body = this.finishNode(body, "TSInterfaceBody");
        return this.finishNode(node, "TSInterfaceDeclaration");
      }
      /**
       * Parse interface body, ensuring the closing brace is read outside of type context
       * so that decorators following the interface are properly tokenized.
       */
      tsParseInterfaceBody() {
        this.expect(tt.braceL);
        const oldInType = this.inType;
        this.inType = true;
        let members = this.tsParseList("TypeMembers", this.tsParseTypeMember.bind(this));
        this.inType = oldInType;
        this.expect(tt.braceR);
        return members;
      }
      tsParseAbstractDeclaration(node) {
        if (this.match(tt._class)) {
          node.abstract = true;
          return this.parseClass(node, true);
        } else if (this.ts_isContextual(tokTypes.interface)) {
          if (!this.hasFollowingLineBreak()) {
            node.abstract = true;
            return this.tsParseInterfaceDeclaration(node);
          }
        } else {
          this.unexpected(node.start);
        }
      }
      tsIsDeclarationStart() {
        return tokenIsTSDeclarationStart(this.type);
      }
      tsParseExpressionStatement(node, expr) {
        switch (expr.name) {
          case "declare": {
            const declaration = this.tsTryParseDeclare(node);
            if (declaration) {
              declaration.declare = true;
              return declaration;
            }
            break;
          }
          case "global":
            if (this.match(tt.braceL)) {
              this.enterScope(TS_SCOPE_TS_MODULE);
              const mod = node;
              mod.global = true;
              mod.id = expr;
              mod.body = this.tsParseModuleBlock();
              super.exitScope();
              return this.finishNode(mod, "TSModuleDeclaration");
            }
            break;
          default:
            return this.tsParseDeclaration(
              node,
              expr.name,
              /* next */
              false
            );
        }
      }
      tsParseModuleReference() {
        return this.tsIsExternalModuleReference() ? this.tsParseExternalModuleReference() : this.tsParseEntityName(
          /* allowReservedWords */
          false
        );
      }
      tsIsExportDefaultSpecifier() {
        const { type } = this;
        const isAsync = this.isAsyncFunction();
        const isLet = this.isLet();
        if (tokenIsIdentifier(type)) {
          if (isAsync && !this.containsEsc || isLet) {
            return false;
          }
          if ((type === tokTypes.type || type === tokTypes.interface) && !this.containsEsc) {
            const ahead = this.lookahead();
            if (tokenIsIdentifier(ahead.type) && !this.isContextualWithState("from", ahead) || ahead.type === tt.braceL) {
              return false;
            }
          }
        } else if (!this.match(tt._default)) {
          return false;
        }
        const next = this.nextTokenStart();
        const hasFrom = this.isUnparsedContextual(next, "from");
        if (this.input.charCodeAt(next) === 44 || tokenIsIdentifier(this.type) && hasFrom) {
          return true;
        }
        if (this.match(tt._default) && hasFrom) {
          const nextAfterFrom = this.input.charCodeAt(this.nextTokenStartSince(next + 4));
          return nextAfterFrom === 34 || nextAfterFrom === 39;
        }
        return false;
      }
      tsInAmbientContext(cb) {
        const oldIsAmbientContext = this.isAmbientContext;
        this.isAmbientContext = true;
        try {
          return cb();
        } finally {
          this.isAmbientContext = oldIsAmbientContext;
        }
      }
      tsCheckLineTerminator(next) {
        if (next) {
          if (this.hasFollowingLineBreak()) return false;
          this.next();
          return true;
        }
        return !this.isLineTerminator();
      }
      tsParseModuleOrNamespaceDeclaration(node, nested = false) {
        node.id = this.parseIdent();
        if (!nested) {
          this.checkLValSimple(node.id, acornScope.BIND_TS_NAMESPACE);
        }
        if (this.eat(tt.dot)) {
          const inner = this.startNode();
          this.tsParseModuleOrNamespaceDeclaration(inner, true);
          node.body = inner;
        } else {
          this.enterScope(TS_SCOPE_TS_MODULE);
          node.body = this.tsParseModuleBlock();
          super.exitScope();
        }
        return this.finishNode(node, "TSModuleDeclaration");
      }
      checkLValSimple(expr, bindingType = acornScope.BIND_NONE, checkClashes) {
        while (expr.type === "TSNonNullExpression" || expr.type === "TSAsExpression" || expr.type === "TSSatisfiesExpression" || expr.type === "TSTypeAssertion") {
          expr = expr.expression;
        }
        return super.checkLValSimple(expr, bindingType, checkClashes);
      }
      isSimpleAssignTarget(expr) {
        while (expr.type === "TSNonNullExpression" || expr.type === "TSAsExpression" || expr.type === "TSSatisfiesExpression" || expr.type === "TSTypeAssertion") {
          expr = expr.expression;
        }
        return super.isSimpleAssignTarget(expr);
      }
      tsParseTypeAliasDeclaration(node) {
        node.id = this.parseIdent();
        this.checkLValSimple(node.id, acornScope.BIND_TS_TYPE);
        const scope = this.currentScope();
        this.maybeExportDefined(scope, node.id.name);
        node.typeAnnotation = this.tsInType(() => {
          node.typeParameters = this.tsTryParseTypeParameters(
            this.tsParseInOutModifiers.bind(this)
          );
          this.expect(tt.eq);
          if (this.ts_isContextual(tokTypes.interface) && this.lookahead().type !== tt.dot) {
            const node2 = this.startNode();
            this.next();
            return this.finishNode(node2, "TSIntrinsicKeyword");
          }
          return this.tsParseType();
        });
        this.semicolon();
        return this.finishNode(node, "TSTypeAliasDeclaration");
      }
      // Common to tsTryParseDeclare, tsTryParseExportDeclaration, and tsParseExpressionStatement.
      tsParseDeclaration(node, value, next) {
        switch (value) {
          case "abstract":
            if (this.tsCheckLineTerminator(next) && (this.match(tt._class) || tokenIsIdentifier(this.type))) {
              return this.tsParseAbstractDeclaration(node);
            }
            break;
          case "module":
            if (this.tsCheckLineTerminator(next)) {
              if (this.match(tt.string)) {
                return this.tsParseAmbientExternalModuleDeclaration(node);
              } else if (tokenIsIdentifier(this.type)) {
                return this.tsParseModuleOrNamespaceDeclaration(node);
              }
            }
            break;
          case "namespace":
            if (this.tsCheckLineTerminator(next) && tokenIsIdentifier(this.type)) {
              return this.tsParseModuleOrNamespaceDeclaration(node);
            }
            break;
          case "type":
            if (this.tsCheckLineTerminator(next) && tokenIsIdentifier(this.type)) {
              return this.tsParseTypeAliasDeclaration(node);
            }
            break;
        }
      }
      // Note: this won't b·e called unless the keyword is allowed in
      // `shouldParseExportDeclaration`.
      tsTryParseExportDeclaration() {
        return this.tsParseDeclaration(
          this.startNode(),
          this.value,
          /* next */
          true
        );
      }
      tsParseImportEqualsDeclaration(node, isExport) {
        node.isExport = isExport || false;
        node.id = this.parseIdent();
        this.checkLValSimple(node.id, acornScope.BIND_LEXICAL);
        super.expect(tt.eq);
        const moduleReference = this.tsParseModuleReference();
        if (node.importKind === "type" && moduleReference.type !== "TSExternalModuleReference") {
          this.raise(moduleReference.start, TypeScriptError.ImportAliasHasImportType);
        }
        node.moduleReference = moduleReference;
        super.semicolon();
        return this.finishNode(node, "TSImportEqualsDeclaration");
      }
      isExportDefaultSpecifier() {
        if (this.tsIsDeclarationStart()) return false;
        const { type } = this;
        if (tokenIsIdentifier(type)) {
          if (this.isContextual("async") || this.isContextual("let")) {
            return false;
          }
          if ((type === tokTypes.type || type === tokTypes.interface) && !this.containsEsc) {
            const ahead = this.lookahead();
            if (tokenIsIdentifier(ahead.type) && !this.isContextualWithState("from", ahead) || ahead.type === tt.braceL) {
              return false;
            }
          }
        } else if (!this.match(tt._default)) {
          return false;
        }
        const next = this.nextTokenStart();
        const hasFrom = this.isUnparsedContextual(next, "from");
        if (this.input.charCodeAt(next) === 44 || tokenIsIdentifier(this.type) && hasFrom) {
          return true;
        }
        if (this.match(tt._default) && hasFrom) {
          const nextAfterFrom = this.input.charCodeAt(this.nextTokenStartSince(next + 4));
          return nextAfterFrom === 34 || nextAfterFrom === 39;
        }
        return false;
      }
      parseTemplate({ isTagged = false } = {}) {
        let node = this.startNode();
        this.next();
        node.expressions = [];
        let curElt = this.parseTemplateElement({ isTagged });
        node.quasis = [curElt];
        while (!curElt.tail) {
          if (this.type === tt.eof) this.raise(this.pos, "Unterminated template literal");
          this.expect(tt.dollarBraceL);
          node.expressions.push(this.inType ? this.tsParseType() : this.parseExpression());
          this.expect(tt.braceR);
          node.quasis.push(curElt = this.parseTemplateElement({ isTagged }));
        }
        this.next();
        return this.finishNode(node, "TemplateLiteral");
      }
      parseFunction(node, statement, allowExpressionBody, isAsync, forInit) {
        this.initFunction(node);
        if (this.ecmaVersion >= 9 || this.ecmaVersion >= 6 && !isAsync) {
          if (this.type === tt.star && statement & FUNC_HANGING_STATEMENT) {
            this.unexpected();
          }
          node.generator = this.eat(tt.star);
        }
        if (this.ecmaVersion >= 8) {
          node.async = !!isAsync;
        }
        if (statement & FUNC_STATEMENT) {
          node.id = statement & FUNC_NULLABLE_ID && this.type !== tt.name ? null : this.parseIdent();
        }
        let oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
        const oldMaybeInArrowParameters = this.maybeInArrowParameters;
        this.maybeInArrowParameters = false;
        this.yieldPos = 0;
        this.awaitPos = 0;
        this.awaitIdentPos = 0;
        this.enterScope(functionFlags(node.async, node.generator));
        if (!(statement & FUNC_STATEMENT)) {
          node.id = this.type === tt.name ? this.parseIdent() : null;
        }
        this.parseFunctionParams(node);
        const isDeclaration = statement & FUNC_STATEMENT;
        this.parseFunctionBody(node, allowExpressionBody, false, forInit, {
          isFunctionDeclaration: isDeclaration
        });
        if (isDeclaration && this.isAmbientContext && node.id) {
          const scope = this.currentScope();
          if (scope.flags & acornScope.SCOPE_TOP) {
            this.declareName(node.id.name, acornScope.BIND_FLAGS_TS_EXPORT_ONLY, node.id.start);
          }
        }
        this.yieldPos = oldYieldPos;
        this.awaitPos = oldAwaitPos;
        this.awaitIdentPos = oldAwaitIdentPos;
        if (statement & FUNC_STATEMENT && node.id && !(statement & FUNC_HANGING_STATEMENT)) {
          if (node.body) {
            this.checkLValSimple(
              node.id,
              this.strict || node.generator || node.async ? this.treatFunctionsAsVar ? acornScope.BIND_VAR : acornScope.BIND_LEXICAL : acornScope.BIND_FUNCTION
            );
          } else {
            this.checkLValSimple(node.id, acornScope.BIND_NONE);
          }
        }
        this.maybeInArrowParameters = oldMaybeInArrowParameters;
        return this.finishNode(node, isDeclaration ? "FunctionDeclaration" : "FunctionExpression");
      }
      parseFunctionBody(node, isArrowFunction = false, isMethod = false, forInit = false, tsConfig) {
        if (this.match(tt.colon)) {
          node.returnType = this.tsParseTypeOrTypePredicateAnnotation(tt.colon);
        }
        const bodilessType = tsConfig?.isFunctionDeclaration ? "TSDeclareFunction" : tsConfig?.isClassMethod ? "TSDeclareMethod" : void 0;
        if (bodilessType && !this.match(tt.braceL) && this.isLineTerminator()) {
          this.exitScope();
          return this.finishNode(node, bodilessType);
        }
        if (bodilessType === "TSDeclareFunction" && this.isAmbientContext) {
          this.raise(node.start, TypeScriptError.DeclareFunctionHasImplementation);
          if (node.declare) {
            super.parseFunctionBody(node, isArrowFunction, isMethod, false);
            return this.finishNode(node, bodilessType);
          }
        }
        super.parseFunctionBody(node, isArrowFunction, isMethod, forInit);
        return node;
      }
      parseNew() {
        if (this.containsEsc) this.raiseRecoverable(this.start, "Escape sequence in keyword new");
        let node = this.startNode();
        let meta = this.parseIdent(true);
        if (this.ecmaVersion >= 6 && this.eat(tt.dot)) {
          node.meta = meta;
          let containsEsc = this.containsEsc;
          node.property = this.parseIdent(true);
          if (node.property.name !== "target")
            this.raiseRecoverable(
              node.property.start,
              "The only valid meta property for new is 'new.target'"
            );
          if (containsEsc)
            this.raiseRecoverable(node.start, "'new.target' must not contain escaped characters");
          if (!this["allowNewDotTarget"])
            this.raiseRecoverable(
              node.start,
              "'new.target' can only be used in functions and class static block"
            );
          return this.finishNode(node, "MetaProperty");
        }
        let startPos = this.start, startLoc = this.startLoc, isImport = this.type === tt._import;
        node.callee = this.parseSubscripts(this.parseExprAtom(), startPos, startLoc, true, false);
        if (isImport && node.callee.type === "ImportExpression") {
          this.raise(startPos, "Cannot use new with import()");
        }
        const { callee } = node;
        if (callee.type === "TSInstantiationExpression" && !callee.extra?.parenthesized) {
          node.typeArguments = callee.typeArguments;
          node.callee = callee.expression;
        }
        if (this.eat(tt.parenL))
          node.arguments = this.parseExprList(tt.parenR, this.ecmaVersion >= 8, false);
        else node.arguments = [];
        return this.finishNode(node, "NewExpression");
      }
      parseExprOp(left, leftStartPos, leftStartLoc, minPrec, forInit) {
        if (tt._in.binop > minPrec && !this.hasPrecedingLineBreak()) {
          let nodeType;
          if (this.isContextual("as")) {
            nodeType = "TSAsExpression";
          }
          if (this.isContextual("satisfies")) {
            nodeType = "TSSatisfiesExpression";
          }
          if (nodeType) {
            const node = this.startNodeAt(leftStartPos, leftStartLoc);
            node.expression = left;
            const _const = this.tsTryNextParseConstantContext();
            if (_const) {
              node.typeAnnotation = _const;
            } else {
              node.typeAnnotation = this.tsNextThenParseType();
            }
            this.finishNode(node, nodeType);
            this.reScan_lt_gt();
            return this.parseExprOp(node, leftStartPos, leftStartLoc, minPrec, forInit);
          }
        }
        return super.parseExprOp(left, leftStartPos, leftStartLoc, minPrec, forInit);
      }
      parseImportSpecifiers() {
        let nodes = [], first2 = true;
        if (acornTypeScript.tokenIsIdentifier(this.type)) {
          nodes.push(this.parseImportDefaultSpecifier());
          if (!this.eat(tt.comma)) return nodes;
        }
        if (this.type === tt.star) {
          nodes.push(this.parseImportNamespaceSpecifier());
          return nodes;
        }
        this.expect(tt.braceL);
        while (!this.eat(tt.braceR)) {
          if (!first2) {
            this.expect(tt.comma);
            if (this.afterTrailingComma(tt.braceR)) break;
          } else first2 = false;
          nodes.push(this.parseImportSpecifier());
        }
        return nodes;
      }
      /**
       * @param {Node} node this may be ImportDeclaration |
       * TsImportEqualsDeclaration
       * @returns AnyImport
       * */
      parseImport(node) {
        let enterHead = this.lookahead();
        node.importKind = "value";
        this.importOrExportOuterKind = "value";
        if (tokenIsIdentifier(enterHead.type) || this.match(tt.star) || this.match(tt.braceL)) {
          let ahead = this.lookahead(2);
          if (
            // import type, { a } from "b";
            ahead.type !== tt.comma && // import type from "a";
            !this.isContextualWithState("from", ahead) && // import type = require("a");
            ahead.type !== tt.eq && this.ts_eatContextualWithState("type", 1, enterHead)
          ) {
            this.importOrExportOuterKind = "type";
            node.importKind = "type";
            enterHead = this.lookahead();
            ahead = this.lookahead(2);
          }
          if (tokenIsIdentifier(enterHead.type) && ahead.type === tt.eq) {
            this.next();
            const importNode = this.tsParseImportEqualsDeclaration(node);
            this.importOrExportOuterKind = "value";
            return importNode;
          }
        }
        this.next();
        if (this.type === tt.string) {
          node.specifiers = [];
          node.source = this.parseExprAtom();
        } else {
          node.specifiers = this.parseImportSpecifiers();
          this.expectContextual("from");
          node.source = this.type === tt.string ? this.parseExprAtom() : this.unexpected();
        }
        this.parseMaybeImportAttributes(node);
        this.semicolon();
        this.finishNode(node, "ImportDeclaration");
        this.importOrExportOuterKind = "value";
        if (node.importKind === "type" && node.specifiers.length > 1 && node.specifiers[0].type === "ImportDefaultSpecifier") {
          this.raise(node.start, TypeScriptError.TypeImportCannotSpecifyDefaultAndNamed);
        }
        return node;
      }
      parseExportDefaultDeclaration() {
        if (this.isAbstractClass()) {
          const cls = this.startNode();
          this.next();
          cls.abstract = true;
          return this.parseClass(cls, true);
        }
        if (this.match(tokTypes.interface)) {
          const result = this.tsParseInterfaceDeclaration(this.startNode());
          if (result) return result;
        }
        return super.parseExportDefaultDeclaration();
      }
      parseExportAllDeclaration(node, exports) {
        if (this.ecmaVersion >= 11) {
          if (this.eatContextual("as")) {
            node.exported = this.parseModuleExportName();
            this.checkExport(exports, node.exported, this.lastTokStart);
          } else {
            node.exported = null;
          }
        }
        this.expectContextual("from");
        if (this.type !== tt.string) this.unexpected();
        node.source = this.parseExprAtom();
        this.parseMaybeImportAttributes(node);
        this.semicolon();
        return this.finishNode(node, "ExportAllDeclaration");
      }
      parseDynamicImport(node) {
        this.next();
        node.source = this.parseMaybeAssign();
        if (this.eat(tt.comma)) {
          const expr = this.parseExpression();
          node.arguments = [expr];
        }
        if (!this.eat(tt.parenR)) {
          const errorPos = this.start;
          if (this.eat(tt.comma) && this.eat(tt.parenR)) {
            this.raiseRecoverable(errorPos, "Trailing comma is not allowed in import()");
          } else {
            this.unexpected(errorPos);
          }
        }
        return this.finishNode(node, "ImportExpression");
      }
      parseExport(node, exports) {
        let enterHead = this.lookahead();
        if (this.ts_eatWithState(tt._import, 2, enterHead)) {
          if (this.ts_isContextual(tokTypes.type) && this.lookaheadCharCode() !== 61) {
            node.importKind = "type";
            this.importOrExportOuterKind = "type";
            this.next();
          } else {
            node.importKind = "value";
            this.importOrExportOuterKind = "value";
          }
          const exportEqualsNode = this.tsParseImportEqualsDeclaration(
            node,
            /* isExport */
            true
          );
          this.importOrExportOuterKind = void 0;
          return exportEqualsNode;
        } else if (this.ts_eatWithState(tt.eq, 2, enterHead)) {
          const assign2 = node;
          assign2.expression = this.parseExpression();
          this.semicolon();
          this.importOrExportOuterKind = void 0;
          return this.finishNode(assign2, "TSExportAssignment");
        } else if (this.ts_eatContextualWithState("as", 2, enterHead)) {
          const decl = node;
          this.expectContextual("namespace");
          decl.id = this.parseIdent();
          this.semicolon();
          this.importOrExportOuterKind = void 0;
          return this.finishNode(decl, "TSNamespaceExportDeclaration");
        } else {
          const lookahead2 = this.lookahead(2).type;
          if (this.ts_isContextualWithState(enterHead, tokTypes.type) && (lookahead2 === tt.braceL || // export type { ... }
          lookahead2 === tt.star)) {
            this.next();
            this.importOrExportOuterKind = "type";
            node.exportKind = "type";
          } else {
            this.importOrExportOuterKind = "value";
            node.exportKind = "value";
          }
          this.next();
          if (this.eat(tt.star)) {
            return this.parseExportAllDeclaration(node, exports);
          }
          if (this.eat(tt._default)) {
            this.checkExport(exports, "default", this.lastTokStart);
            node.declaration = this.parseExportDefaultDeclaration();
            return this.finishNode(node, "ExportDefaultDeclaration");
          }
          if (this.shouldParseExportStatement()) {
            node.declaration = this.parseExportDeclaration(node);
            if (node.declaration.type === "VariableDeclaration")
              this.checkVariableExport(exports, node.declaration.declarations);
            else this.checkExport(exports, node.declaration.id, node.declaration.id.start);
            node.specifiers = [];
            node.source = null;
          } else {
            node.declaration = null;
            node.specifiers = this.parseExportSpecifiers(exports);
            if (this.eatContextual("from")) {
              if (this.type !== tt.string) this.unexpected();
              node.source = this.parseExprAtom();
              this.parseMaybeImportAttributes(node);
            } else {
              for (let spec of node.specifiers) {
                this.checkUnreserved(spec.local);
                this.checkLocalExport(spec.local);
                if (spec.local.type === "Literal") {
                  this.raise(
                    spec.local.start,
                    "A string literal cannot be used as an exported binding without `from`."
                  );
                }
              }
              node.source = null;
            }
            this.semicolon();
          }
          return this.finishNode(node, "ExportNamedDeclaration");
        }
      }
      checkExport(exports, name, _) {
        if (!exports) {
          return;
        }
        if (typeof name !== "string") {
          name = name.type === "Identifier" ? name.name : name.value;
        }
        exports[name] = true;
      }
      parseMaybeDefault(startPos, startLoc, left) {
        const node = super.parseMaybeDefault(startPos, startLoc, left);
        if (node.type === "AssignmentPattern" && node.typeAnnotation && node.right.start < node.typeAnnotation.start) {
          this.raise(node.typeAnnotation.start, TypeScriptError.TypeAnnotationAfterAssign);
        }
        return node;
      }
      typeCastToParameter(node) {
        node.expression.typeAnnotation = node.typeAnnotation;
        this.resetEndLocation(
          node.expression,
          node.typeAnnotation.end,
          node.typeAnnotation.loc?.end
        );
        return node.expression;
      }
      toAssignableList(exprList, isBinding) {
        if (!exprList) exprList = [];
        for (let i = 0; i < exprList.length; i++) {
          const expr = exprList[i];
          if (expr?.type === "TSTypeCastExpression") {
            exprList[i] = this.typeCastToParameter(expr);
          }
        }
        return super.toAssignableList(exprList, isBinding);
      }
      reportReservedArrowTypeParam(node) {
        if (node.params.length === 1 && !node.extra?.trailingComma && disallowAmbiguousJSXLike) {
          this.raise(node.start, TypeScriptError.ReservedArrowTypeParam);
        }
      }
      parseExprAtom(refDestructuringErrors, forInit, forNew) {
        if (this.type === tokTypes.jsxText) {
          return this.jsx_parseText();
        } else if (this.type === tokTypes.jsxTagStart) {
          return this.jsx_parseElement();
        } else if (this.type === tokTypes.at) {
          this.parseDecorators();
          return this.parseExprAtom();
        } else if (tokenIsIdentifier(this.type)) {
          let canBeArrow = this.potentialArrowAt === this.start;
          let startPos = this.start, startLoc = this.startLoc, containsEsc = this.containsEsc;
          let id = this.parseIdent(false);
          if (this.ecmaVersion >= 8 && !containsEsc && id.name === "async" && !this.canInsertSemicolon() && this.eat(tt._function)) {
            this.overrideContext(tokContexts.f_expr);
            return this.parseFunction(
              this.startNodeAt(startPos, startLoc),
              0,
              false,
              true,
              forInit
            );
          }
          if (canBeArrow && !this.canInsertSemicolon()) {
            if (this.eat(tt.arrow))
              return this.parseArrowExpression(
                this.startNodeAt(startPos, startLoc),
                [id],
                false,
                forInit
              );
            if (this.ecmaVersion >= 8 && id.name === "async" && this.type === tt.name && !containsEsc && (!this.potentialArrowInForAwait || this.value !== "of" || this.containsEsc)) {
              id = this.parseIdent(false);
              if (this.canInsertSemicolon() || !this.eat(tt.arrow)) this.unexpected();
              return this.parseArrowExpression(
                this.startNodeAt(startPos, startLoc),
                [id],
                true,
                forInit
              );
            }
          }
          return id;
        } else {
          return super.parseExprAtom(refDestructuringErrors, forInit, forNew);
        }
      }
      parseExprAtomDefault() {
        if (tokenIsIdentifier(this.type)) {
          const canBeArrow = this["potentialArrowAt"] === this.start;
          const containsEsc = this.containsEsc;
          const id = this.parseIdent();
          if (!containsEsc && id.name === "async" && !this.canInsertSemicolon()) {
            const { type } = this;
            if (type === tt._function) {
              this.next();
              return this.parseFunction(this.startNodeAtNode(id), void 0, true, true);
            } else if (tokenIsIdentifier(type)) {
              if (this.lookaheadCharCode() === 61) {
                const paramId = this.parseIdent(false);
                if (this.canInsertSemicolon() || !this.eat(tt.arrow)) this.unexpected();
                return this.parseArrowExpression(this.startNodeAtNode(id), [paramId], true);
              } else {
                return id;
              }
            }
          }
          if (canBeArrow && this.match(tt.arrow) && !this.canInsertSemicolon()) {
            this.next();
            return this.parseArrowExpression(this.startNodeAtNode(id), [id], false);
          }
          return id;
        } else {
          this.unexpected();
        }
      }
      parseIdentNode() {
        let node = this.startNode();
        if (tokenIsKeywordOrIdentifier(this.type) && // Taken from super-class method
        !((this.type.keyword === "class" || this.type.keyword === "function") && (this.lastTokEnd !== this.lastTokStart + 1 || this.input.charCodeAt(this.lastTokStart) !== 46))) {
          node.name = this.value;
        } else {
          return super.parseIdentNode();
        }
        return node;
      }
      parseVarStatement(node, kind, allowMissingInitializer = false) {
        const { isAmbientContext } = this;
        this.next();
        super.parseVar(node, false, kind, allowMissingInitializer || isAmbientContext);
        this.semicolon();
        const declaration = this.finishNode(node, "VariableDeclaration");
        if (!isAmbientContext) return declaration;
        for (const { id, init } of declaration.declarations) {
          if (!init) continue;
          if (kind !== "const" || !!id.typeAnnotation) {
            this.raise(init.start, TypeScriptError.InitializerNotAllowedInAmbientContext);
          } else if (init.type !== "Literal" && (init.type !== "TemplateLiteral" || init.expressions.length > 0) && !isAmbientNumericUnaryExpression(init) && !isPossiblyLiteralEnum(init)) {
            this.raise(
              init.start,
              TypeScriptError.ConstInitiailizerMustBeStringOrNumericLiteralOrLiteralEnumReference
            );
          }
        }
        return declaration;
      }
      parseStatement(context, topLevel, exports) {
        if (this.match(tokTypes.at)) {
          this.parseDecorators(true);
        }
        if (this.match(tt._const) && this.isLookaheadContextual("enum")) {
          const node = this.startNode();
          this.expect(tt._const);
          return this.tsParseEnumDeclaration(node, { const: true });
        }
        if (this.ts_isContextual(tokTypes.enum)) {
          return this.tsParseEnumDeclaration(this.startNode());
        }
        if (this.ts_isContextual(tokTypes.interface)) {
          const result = this.tsParseInterfaceDeclaration(this.startNode());
          if (result) return result;
        }
        return super.parseStatement(context, topLevel, exports);
      }
      // NOTE: unused function
      parseAccessModifier() {
        return this.tsParseModifier(["public", "protected", "private"]);
      }
      parsePostMemberNameModifiers(methodOrProp) {
        const optional = this.eat(tt.question);
        if (optional) methodOrProp.optional = true;
        if (methodOrProp.readonly && this.match(tt.parenL)) {
          this.raise(methodOrProp.start, TypeScriptError.ClassMethodHasReadonly);
        }
        if (methodOrProp.declare && this.match(tt.parenL)) {
          this.raise(methodOrProp.start, TypeScriptError.ClassMethodHasDeclare);
        }
      }
      // Note: The reason we do this in `parseExpressionStatement` and not `parseStatement`
      // is that e.g. `type()` is valid JS, so we must try parsing that first.
      // If it's really a type, we will parse `type` as the statement, and can correct it here
      // by parsing the rest.
      parseExpressionStatement(node, expr) {
        const decl = expr.type === "Identifier" ? this.tsParseExpressionStatement(node, expr) : void 0;
        return decl || super.parseExpressionStatement(node, expr);
      }
      shouldParseExportStatement() {
        if (this.tsIsDeclarationStart()) return true;
        if (this.match(tokTypes.at)) {
          return true;
        }
        return super.shouldParseExportStatement();
      }
      parseConditional(expr, startPos, startLoc, forInit, refDestructuringErrors) {
        if (this.eat(tt.question)) {
          let node = this.startNodeAt(startPos, startLoc);
          node.test = expr;
          node.consequent = this.parseMaybeAssign();
          this.expect(tt.colon);
          node.alternate = this.parseMaybeAssign(forInit);
          return this.finishNode(node, "ConditionalExpression");
        }
        return expr;
      }
      parseMaybeConditional(forInit, refDestructuringErrors) {
        let startPos = this.start, startLoc = this.startLoc;
        let expr = this.parseExprOps(forInit, refDestructuringErrors);
        if (this.checkExpressionErrors(refDestructuringErrors)) return expr;
        if (!this.maybeInArrowParameters || !this.match(tt.question)) {
          return this.parseConditional(expr, startPos, startLoc, forInit, refDestructuringErrors);
        }
        const result = this.tryParse(
          () => this.parseConditional(expr, startPos, startLoc, forInit, refDestructuringErrors)
        );
        if (!result.node) {
          if (result.error) {
            this.setOptionalParametersError(refDestructuringErrors, result.error);
          }
          return expr;
        }
        return result.node;
      }
      parseParenItem(node) {
        const startPos = this.start;
        const startLoc = this.startLoc;
        node = super.parseParenItem(node);
        if (this.eat(tt.question)) {
          node.optional = true;
          this.resetEndLocation(node);
        }
        if (this.match(tt.colon)) {
          const typeCastNode = this.startNodeAt(startPos, startLoc);
          typeCastNode.expression = node;
          typeCastNode.typeAnnotation = this.tsParseTypeAnnotation();
          return this.finishNode(typeCastNode, "TSTypeCastExpression");
        }
        return node;
      }
      parseExportDeclaration(node) {
        if (!this.isAmbientContext && this.ts_isContextual(tokTypes.declare)) {
          return this.tsInAmbientContext(() => this.parseExportDeclaration(node));
        }
        const startPos = this.start;
        const startLoc = this.startLoc;
        const isDeclare = this.eatContextual("declare");
        if (isDeclare && (this.ts_isContextual(tokTypes.declare) || !this.shouldParseExportStatement())) {
          this.raise(this.start, TypeScriptError.ExpectedAmbientAfterExportDeclare);
        }
        const isIdentifier = tokenIsIdentifier(this.type);
        const declaration = isIdentifier && this.tsTryParseExportDeclaration() || this.parseStatement(null);
        if (!declaration) return null;
        if (declaration.type === "TSInterfaceDeclaration" || declaration.type === "TSTypeAliasDeclaration" || isDeclare) {
          node.exportKind = "type";
        }
        if (isDeclare) {
          this.resetStartLocation(declaration, startPos, startLoc);
          declaration.declare = true;
        }
        return declaration;
      }
      parseClassId(node, isStatement) {
        if (!isStatement && this.isContextual("implements")) {
          return;
        }
        super.parseClassId(node, isStatement);
        const typeParameters = this.tsTryParseTypeParameters(
          this.tsParseClassTypeParameterModifiers.bind(this)
        );
        if (typeParameters) node.typeParameters = typeParameters;
      }
      parseClassPropertyAnnotation(node) {
        if (!node.optional) {
          if (this.value === "!" && this.eat(tt.prefix)) {
            node.definite = true;
          } else if (this.eat(tt.question)) {
            node.optional = true;
          }
        }
        const type = this.tsTryParseTypeAnnotation();
        if (type) node.typeAnnotation = type;
      }
      parseClassField(field) {
        const isPrivate = field.key.type === "PrivateIdentifier";
        if (isPrivate) {
          if (field.abstract) {
            this.raise(field.start, TypeScriptError.PrivateElementHasAbstract);
          }
          if (field.accessibility) {
            this.raise(
              field.start,
              TypeScriptError.PrivateElementHasAccessibility({
                modifier: field.accessibility
              })
            );
          }
          this.parseClassPropertyAnnotation(field);
        } else {
          this.parseClassPropertyAnnotation(field);
          if (this.isAmbientContext && !(field.readonly && !field.typeAnnotation) && this.match(tt.eq)) {
            this.raise(this.start, TypeScriptError.DeclareClassFieldHasInitializer);
          }
          if (field.abstract && this.match(tt.eq)) {
            const { key } = field;
            this.raise(
              this.start,
              TypeScriptError.AbstractPropertyHasInitializer({
                propertyName: key.type === "Identifier" && !field.computed ? key.name : `[${this.input.slice(key.start, key.end)}]`
              })
            );
          }
        }
        return super.parseClassField(field);
      }
      parseClassMethod(method, isGenerator, isAsync, allowsDirectSuper) {
        const isConstructor = method.kind === "constructor";
        const isPrivate = method.key.type === "PrivateIdentifier";
        const typeParameters = this.tsTryParseTypeParameters(this.tsParseConstModifier);
        if (isPrivate) {
          if (typeParameters) method.typeParameters = typeParameters;
          if (method.accessibility) {
            this.raise(
              method.start,
              TypeScriptError.PrivateMethodsHasAccessibility({
                modifier: method.accessibility
              })
            );
          }
        } else {
          if (typeParameters && isConstructor) {
            this.raise(typeParameters.start, TypeScriptError.ConstructorHasTypeParameters);
          }
        }
        const { declare = false, kind } = method;
        if (declare && (kind === "get" || kind === "set")) {
          this.raise(method.start, TypeScriptError.DeclareAccessor({ kind }));
        }
        if (typeParameters) method.typeParameters = typeParameters;
        const key = method.key;
        if (method.kind === "constructor") {
          if (isGenerator) this.raise(key.start, "Constructor can't be a generator");
          if (isAsync) this.raise(key.start, "Constructor can't be an async method");
        } else if (method.static && checkKeyName(method, "prototype")) {
          this.raise(key.start, "Classes may not have a static property named prototype");
        }
        const value = method.value = this.parseMethod(
          isGenerator,
          isAsync,
          allowsDirectSuper,
          true,
          method
        );
        if (method.kind === "get" && value["params"].length !== 0)
          this.raiseRecoverable(value.start, "getter should have no params");
        if (method.kind === "set" && value["params"].length !== 1)
          this.raiseRecoverable(value.start, "setter should have exactly one param");
        if (method.kind === "set" && value["params"][0].type === "RestElement")
          this.raiseRecoverable(value["params"][0].start, "Setter cannot use rest params");
        return this.finishNode(method, "MethodDefinition");
      }
      isClassMethod() {
        return this.match(tt.relational);
      }
      parseClassElement(constructorAllowsSuper) {
        if (this.eat(tt.semi)) return null;
        let node = this.startNode();
        let keyName = "";
        let isGenerator = false;
        let isAsync = false;
        let kind = "method";
        let isStatic = false;
        const modifiers = [
          "declare",
          "private",
          "public",
          "protected",
          "accessor",
          "override",
          "abstract",
          "readonly",
          "static"
        ];
        const modifierMap = this.tsParseModifiers({
          modified: node,
          allowedModifiers: modifiers,
          disallowedModifiers: ["in", "out"],
          stopOnStartOfClassStaticBlock: true,
          errorTemplate: TypeScriptError.InvalidModifierOnTypeParameterPositions
        });
        isStatic = Boolean(modifierMap.static);
        const callParseClassMemberWithIsStatic = () => {
          if (this.tsIsStartOfStaticBlocks()) {
            this.next();
            this.next();
            if (this.tsHasSomeModifiers(node, modifiers)) {
              this.raise(this.start, TypeScriptError.StaticBlockCannotHaveModifier);
            }
            if (this.ecmaVersion >= 13) {
              super.parseClassStaticBlock(node);
              return node;
            }
          } else {
            const idx = this.tsTryParseIndexSignature(node);
            if (idx) {
              if (node.abstract) {
                this.raise(node.start, TypeScriptError.IndexSignatureHasAbstract);
              }
              if (node.accessibility) {
                this.raise(
                  node.start,
                  TypeScriptError.IndexSignatureHasAccessibility({
                    modifier: node.accessibility
                  })
                );
              }
              if (node.declare) {
                this.raise(node.start, TypeScriptError.IndexSignatureHasDeclare);
              }
              if (node.override) {
                this.raise(node.start, TypeScriptError.IndexSignatureHasOverride);
              }
              return idx;
            }
            if (!this.inAbstractClass && node.abstract) {
              this.raise(node.start, TypeScriptError.NonAbstractClassHasAbstractMethod);
            }
            if (node.override) {
              if (!constructorAllowsSuper) {
                this.raise(node.start, TypeScriptError.OverrideNotInSubClass);
              }
            }
            node.static = isStatic;
            if (isStatic) {
              if (!(this.isClassElementNameStart() || this.type === tt.star)) {
                keyName = "static";
              }
            }
            if (!keyName && this.ecmaVersion >= 8 && this.eatContextual("async")) {
              if ((this.isClassElementNameStart() || this.type === tt.star) && !this.canInsertSemicolon()) {
                isAsync = true;
              } else {
                keyName = "async";
              }
            }
            if (!keyName && (this.ecmaVersion >= 9 || !isAsync) && this.eat(tt.star)) {
              isGenerator = true;
            }
            if (!keyName && !isAsync && !isGenerator) {
              const lastValue = this.value;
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
            this.parsePostMemberNameModifiers(node);
            if (this.isClassMethod() || this.ecmaVersion < 13 || this.type === tt.parenL || kind !== "method" || isGenerator || isAsync) {
              const isConstructor = !node.static && checkKeyName(node, "constructor");
              const allowsDirectSuper = isConstructor && constructorAllowsSuper;
              if (isConstructor && kind !== "method")
                this.raise(node.key.start, "Constructor can't have get/set modifier");
              node.kind = isConstructor ? "constructor" : kind;
              this.parseClassMethod(node, isGenerator, isAsync, allowsDirectSuper);
            } else {
              this.parseClassField(node);
            }
            return node;
          }
        };
        if (node.declare) {
          this.tsInAmbientContext(callParseClassMemberWithIsStatic);
        } else {
          callParseClassMemberWithIsStatic();
        }
        return node;
      }
      isClassElementNameStart() {
        if (this.tsIsIdentifier()) {
          return true;
        }
        return super.isClassElementNameStart();
      }
      parseClassSuper(node) {
        super.parseClassSuper(node);
        if (node.superClass && (this.tsMatchLeftRelational() || this.match(tt.bitShift))) {
          node.superTypeParameters = this.tsParseTypeArgumentsInExpression();
        }
        if (this.eatContextual("implements")) {
          node.implements = this.tsParseHeritageClause("implements");
        }
      }
      parseFunctionParams(node) {
        const typeParameters = this.tsTryParseTypeParameters(this.tsParseConstModifier);
        if (typeParameters) node.typeParameters = typeParameters;
        super.parseFunctionParams(node);
      }
      // `let x: number;`
      parseVarId(decl, kind) {
        super.parseVarId(decl, kind);
        if (decl.id.type === "Identifier" && !this.hasPrecedingLineBreak() && this.value === "!" && this.eat(tt.prefix)) {
          decl.definite = true;
        }
        const type = this.tsTryParseTypeAnnotation();
        if (type) {
          decl.id.typeAnnotation = type;
          this.resetEndLocation(decl.id);
        }
      }
      // parse the return type of an async arrow function - let foo = (async (): number => {});
      parseArrowExpression(node, params, isAsync, forInit) {
        if (this.match(tt.colon)) {
          node.returnType = this.tsParseTypeAnnotation();
        }
        let oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
        this.enterScope(functionFlags(isAsync, false) | acornScope.SCOPE_ARROW);
        this.initFunction(node);
        const oldMaybeInArrowParameters = this.maybeInArrowParameters;
        if (this.ecmaVersion >= 8) node.async = !!isAsync;
        this.yieldPos = 0;
        this.awaitPos = 0;
        this.awaitIdentPos = 0;
        this.maybeInArrowParameters = true;
        node.params = this.toAssignableList(params, true);
        this.maybeInArrowParameters = false;
        this.parseFunctionBody(node, true, false, forInit);
        this.yieldPos = oldYieldPos;
        this.awaitPos = oldAwaitPos;
        this.awaitIdentPos = oldAwaitIdentPos;
        this.maybeInArrowParameters = oldMaybeInArrowParameters;
        return this.finishNode(node, "ArrowFunctionExpression");
      }
      parseYield(forInit) {
        if (!this.yieldPos) this.yieldPos = this.start;
        const node = this.startNode();
        this.next();
        const startsTypeScriptExpression = this.tsMatchLeftRelational();
        const hasArgument = !this.match(tt.semi) && !this.canInsertSemicolon() && (this.match(tt.star) || this.type.startsExpr || startsTypeScriptExpression);
        if (!hasArgument) {
          node.delegate = false;
          node.argument = null;
          return this.finishNode(node, "YieldExpression");
        }
        node.delegate = this.eat(tt.star);
        node.argument = this.parseMaybeAssign(forInit);
        return this.finishNode(node, "YieldExpression");
      }
      parseMaybeAssignOrigin(forInit, refDestructuringErrors, afterLeftParse) {
        if (this.isContextual("yield")) {
          if (this.inGenerator) return this.parseYield(forInit);
          else this.exprAllowed = false;
        }
        let ownDestructuringErrors = false, oldParenAssign = -1, oldTrailingComma = -1, oldDoubleProto = -1;
        if (refDestructuringErrors) {
          oldParenAssign = refDestructuringErrors.parenthesizedAssign;
          oldTrailingComma = refDestructuringErrors.trailingComma;
          oldDoubleProto = refDestructuringErrors.doubleProto;
          refDestructuringErrors.parenthesizedAssign = refDestructuringErrors.trailingComma = -1;
        } else {
          refDestructuringErrors = new DestructuringErrors();
          ownDestructuringErrors = true;
        }
        let startPos = this.start, startLoc = this.startLoc;
        if (this.type === tt.parenL || tokenIsIdentifier(this.type)) {
          this.potentialArrowAt = this.start;
          this.potentialArrowInForAwait = forInit === "await";
        }
        let left = this.parseMaybeConditional(forInit, refDestructuringErrors);
        if (afterLeftParse) left = afterLeftParse.call(this, left, startPos, startLoc);
        if (this.type.isAssign) {
          let node = this.startNodeAt(startPos, startLoc);
          node.operator = this.value;
          if (this.type === tt.eq)
            left = this.toAssignable(left, true, refDestructuringErrors, true);
          if (!ownDestructuringErrors) {
            refDestructuringErrors.parenthesizedAssign = refDestructuringErrors.trailingComma = refDestructuringErrors.doubleProto = -1;
          }
          if (refDestructuringErrors.shorthandAssign >= left.start)
            refDestructuringErrors.shorthandAssign = -1;
          if (!this.maybeInArrowParameters) {
            if (this.type === tt.eq) this.checkLValPattern(left);
            else this.checkLValSimple(left);
          }
          node.left = left;
          this.next();
          node.right = this.parseMaybeAssign(forInit);
          if (oldDoubleProto > -1) refDestructuringErrors.doubleProto = oldDoubleProto;
          return this.finishNode(node, "AssignmentExpression");
        } else {
          if (ownDestructuringErrors) this.checkExpressionErrors(refDestructuringErrors, true);
        }
        if (oldParenAssign > -1) refDestructuringErrors.parenthesizedAssign = oldParenAssign;
        if (oldTrailingComma > -1) refDestructuringErrors.trailingComma = oldTrailingComma;
        return left;
      }
      parseMaybeAssign(forInit, refExpressionErrors, afterLeftParse) {
        let jsx2;
        let typeCast;
        if (options2?.jsx && (this.matchJsx("jsxTagStart") || this.tsMatchLeftRelational())) {
          jsx2 = this.tryParse(
            () => this.parseMaybeAssignOrigin(forInit, refExpressionErrors, afterLeftParse)
          );
          if (!jsx2.error) return jsx2.node;
          const context = this.context;
          const currentContext = context[context.length - 1];
          const lastCurrentContext = context[context.length - 2];
          if (currentContext === acornTypeScript.tokContexts.tc_oTag && lastCurrentContext === acornTypeScript.tokContexts.tc_expr) {
            this.parseEffects.pop(context);
            this.parseEffects.pop(context);
          } else if (currentContext === acornTypeScript.tokContexts.tc_oTag || currentContext === acornTypeScript.tokContexts.tc_expr) {
            this.parseEffects.pop(context);
          }
        }
        if (!jsx2?.error && !this.tsMatchLeftRelational()) {
          return this.parseMaybeAssignOrigin(forInit, refExpressionErrors, afterLeftParse);
        }
        let typeParameters;
        const arrow = this.tryParse((abort) => {
          typeParameters = this.tsParseTypeParameters(this.tsParseConstModifier);
          const expr = this.parseMaybeAssignOrigin(forInit, refExpressionErrors, afterLeftParse);
          if (expr.type !== "ArrowFunctionExpression" || expr.extra?.parenthesized) {
            abort();
          }
          if (typeParameters?.params.length !== 0) {
            this.resetStartLocationFromNode(expr, typeParameters);
          }
          expr.typeParameters = typeParameters;
          return expr;
        });
        if (!arrow.error && !arrow.aborted) {
          if (typeParameters) this.reportReservedArrowTypeParam(typeParameters);
          return arrow.node;
        }
        if (!jsx2) {
          assert(true);
          typeCast = this.tryParse(
            () => this.parseMaybeAssignOrigin(forInit, refExpressionErrors, afterLeftParse)
          );
          if (!typeCast.error) return typeCast.node;
        }
        if (jsx2?.thrown) {
          this.selectTryParseResult(jsx2);
          throw jsx2.error;
        }
        if (arrow.thrown) {
          this.selectTryParseResult(arrow);
          throw arrow.error;
        }
        if (typeCast?.thrown) {
          this.selectTryParseResult(typeCast);
          throw typeCast.error;
        }
        throw jsx2?.error || arrow.error || typeCast?.error;
      }
      parseAssignableListItem(allowModifiers) {
        const decorators = [];
        while (this.match(tokTypes.at)) {
          decorators.push(this.parseDecorator());
        }
        const startPos = this.start;
        const startLoc = this.startLoc;
        let accessibility;
        let readonly = false;
        let override = false;
        if (allowModifiers !== void 0) {
          const modified = {};
          this.tsParseModifiers({
            modified,
            allowedModifiers: ["public", "private", "protected", "override", "readonly"]
          });
          accessibility = modified.accessibility;
          override = modified.override;
          readonly = modified.readonly;
          if (allowModifiers === false && (accessibility || readonly || override)) {
            this.raise(startLoc.column, TypeScriptError.UnexpectedParameterModifier);
          }
        }
        const left = this.parseMaybeDefault(startPos, startLoc);
        this.parseBindingListItem(left);
        const elt = this.parseMaybeDefault(left["start"], left["loc"].start, left);
        if (decorators.length) {
          elt.decorators = decorators;
        }
        if (accessibility || readonly || override) {
          const pp = this.startNodeAt(startPos, startLoc);
          if (accessibility) pp.accessibility = accessibility;
          if (readonly) pp.readonly = readonly;
          if (override) pp.override = override;
          if (elt.type !== "Identifier" && elt.type !== "AssignmentPattern") {
            this.raise(pp.start, TypeScriptError.UnsupportedParameterPropertyKind);
          }
          pp.parameter = elt;
          return this.finishNode(pp, "TSParameterProperty");
        }
        return elt;
      }
      // AssignmentPattern
      checkLValInnerPattern(expr, bindingType = acornScope.BIND_NONE, checkClashes) {
        switch (expr.type) {
          case "TSParameterProperty":
            this.checkLValInnerPattern(expr.parameter, bindingType, checkClashes);
            break;
          default: {
            super.checkLValInnerPattern(expr, bindingType, checkClashes);
            break;
          }
        }
      }
      // Allow type annotations inside of a parameter list.
      parseBindingListItem(param) {
        if (this.eat(tt.question)) {
          if (param.type !== "Identifier" && !this.isAmbientContext && !this.inType) {
            this.raise(param.start, TypeScriptError.PatternIsOptional);
          }
          param.optional = true;
        }
        const type = this.tsTryParseTypeAnnotation();
        if (type) param.typeAnnotation = type;
        this.resetEndLocation(param);
        return param;
      }
      isAssignable(node, isBinding) {
        switch (node.type) {
          case "TSTypeCastExpression":
            return this.isAssignable(node.expression, isBinding);
          case "TSParameterProperty":
            return true;
          case "Identifier":
          case "ObjectPattern":
          case "ArrayPattern":
          case "AssignmentPattern":
          case "RestElement":
            return true;
          case "ObjectExpression": {
            const last = node.properties.length - 1;
            return node.properties.every((prop, i) => {
              return prop.type !== "ObjectMethod" && (i === last || prop.type !== "SpreadElement") && this.isAssignable(prop);
            });
          }
          case "Property":
          case "ObjectProperty":
            return this.isAssignable(node.value);
          case "SpreadElement":
            return this.isAssignable(node.argument);
          case "ArrayExpression":
            return node.elements.every(
              (element) => element === null || this.isAssignable(element)
            );
          case "AssignmentExpression":
            return node.operator === "=";
          case "ParenthesizedExpression":
            return this.isAssignable(node.expression);
          case "MemberExpression":
          case "OptionalMemberExpression":
            return !isBinding;
          default:
            return false;
        }
      }
      toAssignable(node, isBinding = false, refDestructuringErrors = new DestructuringErrors(), preserveTypeScriptWrapper = false) {
        switch (node.type) {
          case "ParenthesizedExpression":
            return this.toAssignableParenthesizedExpression(
              node,
              isBinding,
              refDestructuringErrors,
              preserveTypeScriptWrapper
            );
          case "TSAsExpression":
          case "TSSatisfiesExpression":
          case "TSNonNullExpression":
          case "TSTypeAssertion":
            if (isBinding) {
            } else {
              this.raise(node.start, TypeScriptError.UnexpectedTypeCastInParameter);
            }
            const expression = this.toAssignable(
              node.expression,
              isBinding,
              refDestructuringErrors,
              preserveTypeScriptWrapper
            );
            if (preserveTypeScriptWrapper) {
              node.expression = expression;
              return node;
            }
            return expression;
          case "MemberExpression":
            break;
          case "AssignmentExpression":
            if (!isBinding && node.left.type === "TSTypeCastExpression") {
              node.left = this.typeCastToParameter(node.left);
            }
            return super.toAssignable(node, isBinding, refDestructuringErrors);
          case "TSTypeCastExpression": {
            return this.typeCastToParameter(node);
          }
          default:
            return super.toAssignable(node, isBinding, refDestructuringErrors);
        }
        return node;
      }
      toAssignableParenthesizedExpression(node, isBinding, refDestructuringErrors, preserveTypeScriptWrapper = false) {
        switch (node.expression.type) {
          case "TSAsExpression":
          case "TSSatisfiesExpression":
          case "TSNonNullExpression":
          case "TSTypeAssertion":
          case "ParenthesizedExpression":
            const expression = this.toAssignable(
              node.expression,
              isBinding,
              refDestructuringErrors,
              preserveTypeScriptWrapper
            );
            if (preserveTypeScriptWrapper) {
              node.expression = expression;
              return node;
            }
            return expression;
          default:
            return super.toAssignable(node, isBinding, refDestructuringErrors);
        }
      }
      parseBindingAtom() {
        switch (this.type) {
          case tt._this:
            return this.parseIdent(
              /* liberal */
              true
            );
          default:
            return super.parseBindingAtom();
        }
      }
      shouldParseArrow(exprList) {
        let shouldParseArrowRes;
        if (this.match(tt.colon)) {
          shouldParseArrowRes = exprList.every((expr) => this.isAssignable(expr, true));
        } else {
          shouldParseArrowRes = !this.canInsertSemicolon();
        }
        if (shouldParseArrowRes) {
          if (this.match(tt.colon)) {
            const result = this.tryParse((abort) => {
              const returnType = this.tsParseTypeOrTypePredicateAnnotation(tt.colon);
              if (this.canInsertSemicolon() || !this.match(tt.arrow)) abort();
              return returnType;
            });
            if (result.aborted) {
              this.shouldParseArrowReturnType = void 0;
              return false;
            }
            if (!result.thrown) {
              this.shouldParseArrowReturnType = result.node;
            }
          }
          if (!this.match(tt.arrow)) {
            this.shouldParseArrowReturnType = void 0;
            return false;
          }
          return true;
        }
        this.shouldParseArrowReturnType = void 0;
        return shouldParseArrowRes;
      }
      parseParenArrowList(startPos, startLoc, exprList, forInit) {
        const node = this.startNodeAt(startPos, startLoc);
        node.returnType = this.shouldParseArrowReturnType;
        this.shouldParseArrowReturnType = void 0;
        return this.parseArrowExpression(node, exprList, false, forInit);
      }
      parseParenAndDistinguishExpression(canBeArrow, forInit) {
        let startPos = this.start, startLoc = this.startLoc, val, allowTrailingComma = this.ecmaVersion >= 8;
        if (this.ecmaVersion >= 6) {
          const oldMaybeInArrowParameters = this.maybeInArrowParameters;
          this.maybeInArrowParameters = true;
          this.next();
          let innerStartPos = this.start, innerStartLoc = this.startLoc;
          let exprList = [], first2 = true, lastIsComma = false;
          let refDestructuringErrors = new DestructuringErrors(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, spreadStart;
          this.yieldPos = 0;
          this.awaitPos = 0;
          while (this.type !== tt.parenR) {
            first2 ? first2 = false : this.expect(tt.comma);
            if (allowTrailingComma && this.afterTrailingComma(tt.parenR, true)) {
              lastIsComma = true;
              break;
            } else if (this.type === tt.ellipsis) {
              spreadStart = this.start;
              exprList.push(this.parseParenItem(this.parseRestBinding()));
              if (this.type === tt.comma) {
                this.raise(this.start, "Comma is not permitted after the rest element");
              }
              break;
            } else {
              exprList.push(
                this.parseMaybeAssign(false, refDestructuringErrors, this.parseParenItem)
              );
            }
          }
          let innerEndPos = this.lastTokEnd, innerEndLoc = this.lastTokEndLoc;
          this.expect(tt.parenR);
          this.maybeInArrowParameters = oldMaybeInArrowParameters;
          if (canBeArrow && this.shouldParseArrow(exprList) && this.eat(tt.arrow)) {
            this.checkPatternErrors(refDestructuringErrors, false);
            this.checkYieldAwaitInDefaultParams();
            this.yieldPos = oldYieldPos;
            this.awaitPos = oldAwaitPos;
            return this.parseParenArrowList(startPos, startLoc, exprList, forInit);
          }
          if (!exprList.length || lastIsComma) this.unexpected(this.lastTokStart);
          if (spreadStart) this.unexpected(spreadStart);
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
          let par = this.startNodeAt(startPos, startLoc);
          par.expression = val;
          return this.finishNode(par, "ParenthesizedExpression");
        } else {
          return val;
        }
      }
      parseTaggedTemplateExpression(base, startPos, startLoc, optionalChainMember) {
        const node = this.startNodeAt(startPos, startLoc);
        node.tag = base;
        node.quasi = this.parseTemplate({ isTagged: true });
        if (optionalChainMember) {
          this.raise(
            startPos,
            "Tagged Template Literals are not allowed in optionalChain."
          );
        }
        return this.finishNode(node, "TaggedTemplateExpression");
      }
      shouldParseAsyncArrow() {
        if (this.match(tt.colon)) {
          const result = this.tryParse((abort) => {
            const returnType = this.tsParseTypeOrTypePredicateAnnotation(tt.colon);
            if (this.canInsertSemicolon() || !this.match(tt.arrow)) abort();
            return returnType;
          });
          if (result.aborted) {
            this.shouldParseAsyncArrowReturnType = void 0;
            return false;
          }
          if (!result.thrown) {
            this.shouldParseAsyncArrowReturnType = result.node;
            return !this.canInsertSemicolon() && this.eat(tt.arrow);
          }
        } else {
          return !this.canInsertSemicolon() && this.eat(tt.arrow);
        }
      }
      parseSubscriptAsyncArrow(startPos, startLoc, exprList, forInit) {
        const arrN = this.startNodeAt(startPos, startLoc);
        arrN.returnType = this.shouldParseAsyncArrowReturnType;
        this.shouldParseAsyncArrowReturnType = void 0;
        return this.parseArrowExpression(arrN, exprList, true, forInit);
      }
      parseExprList(close, allowTrailingComma, allowEmpty, refDestructuringErrors) {
        let elts = [], first2 = true;
        while (!this.eat(close)) {
          if (!first2) {
            this.expect(tt.comma);
            if (allowTrailingComma && this.afterTrailingComma(close)) break;
          } else first2 = false;
          let elt;
          if (allowEmpty && this.type === tt.comma) elt = null;
          else if (this.type === tt.ellipsis) {
            elt = this.parseSpread(refDestructuringErrors);
            if (this.maybeInArrowParameters && this.match(tt.colon)) {
              elt.typeAnnotation = this.tsParseTypeAnnotation();
            }
            if (refDestructuringErrors && this.type === tt.comma && refDestructuringErrors.trailingComma < 0)
              refDestructuringErrors.trailingComma = this.start;
          } else {
            elt = this.parseMaybeAssign(false, refDestructuringErrors, this.parseParenItem);
          }
          elts.push(elt);
        }
        return elts;
      }
      parseMaybeDecoratorArguments(expr) {
        const typeArguments = this.tsMatchLeftRelational() || this.match(tt.bitShift) ? this.tsParseTypeArgumentsInExpression() : void 0;
        if (this.eat(tt.parenL)) {
          const node = this.startNodeAtNode(expr);
          node.callee = expr;
          node.arguments = this.parseExprList(tt.parenR, false);
          if (typeArguments) node.typeArguments = typeArguments;
          return this.finishNode(node, "CallExpression");
        }
        if (typeArguments) {
          const node = this.startNodeAtNode(expr);
          node.expression = expr;
          node.typeArguments = typeArguments;
          return this.finishNode(node, "TSInstantiationExpression");
        }
        return expr;
      }
      parseSubscript(base, startPos, startLoc, noCalls, maybeAsyncArrow, optionalChained, forInit) {
        let _optionalChained = optionalChained;
        if (!this.hasPrecedingLineBreak() && // NODE: replace bang
        this.value === "!" && this.match(tt.prefix)) {
          this.exprAllowed = false;
          this.next();
          const nonNullExpression = this.startNodeAt(startPos, startLoc);
          nonNullExpression.expression = base;
          base = this.finishNode(nonNullExpression, "TSNonNullExpression");
          return base;
        }
        let isOptionalCall = false;
        if (this.match(tt.questionDot) && this.lookaheadCharCode() === 60) {
          if (noCalls) {
            return base;
          }
          base.optional = true;
          _optionalChained = isOptionalCall = true;
          this.next();
        }
        if (this.tsMatchLeftRelational() || this.match(tt.bitShift)) {
          let missingParenErrorLoc;
          const result = this.tsTryParseAndCatch(() => {
            if (!noCalls && this.atPossibleAsyncArrow(base)) {
              const asyncArrowFn = this.tsTryParseGenericAsyncArrowFunction(
                startPos,
                startLoc,
                forInit
              );
              if (asyncArrowFn) {
                base = asyncArrowFn;
                return base;
              }
            }
            const typeArguments = this.tsParseTypeArgumentsInExpression();
            if (!typeArguments) return base;
            if (isOptionalCall && !this.match(tt.parenL)) {
              missingParenErrorLoc = this.curPosition();
              return base;
            }
            if (tokenIsTemplate(this.type) || this.type === tt.backQuote) {
              const result2 = this.parseTaggedTemplateExpression(
                base,
                startPos,
                startLoc,
                _optionalChained
              );
              result2.typeArguments = typeArguments;
              return result2;
            }
            if (!noCalls && this.eat(tt.parenL)) {
              let refDestructuringErrors = new DestructuringErrors();
              const node2 = this.startNodeAt(startPos, startLoc);
              node2.callee = base;
              node2.arguments = this.parseExprList(
                tt.parenR,
                this.ecmaVersion >= 8,
                false,
                refDestructuringErrors
              );
              this.tsCheckForInvalidTypeCasts(node2.arguments);
              node2.typeArguments = typeArguments;
              if (_optionalChained) {
                node2.optional = isOptionalCall;
              }
              this.checkExpressionErrors(refDestructuringErrors, true);
              base = this.finishNode(node2, "CallExpression");
              return base;
            }
            const tokenType = this.type;
            if (
              // a<b>>c is not (a<b>)>c, but a<(b>>c)
              this.tsMatchRightRelational() || // a<b>>>c is not (a<b>)>>c, but a<(b>>>c)
              tokenType === tt.bitShift || // a<b>c is (a<b)>c
              tokenType !== tt.parenL && tokenCanStartExpression(tokenType) && !this.hasPrecedingLineBreak()
            ) {
              return;
            }
            const node = this.startNodeAt(startPos, startLoc);
            node.expression = base;
            node.typeArguments = typeArguments;
            return this.finishNode(node, "TSInstantiationExpression");
          });
          if (missingParenErrorLoc) {
            this.unexpected(missingParenErrorLoc);
          }
          if (result) {
            if (result.type === "TSInstantiationExpression" && (this.match(tt.dot) || this.match(tt.questionDot) && this.lookaheadCharCode() !== 40)) {
              this.raise(
                this.start,
                TypeScriptError.InvalidPropertyAccessAfterInstantiationExpression
              );
            }
            base = result;
            return base;
          }
        }
        let optionalSupported = this.ecmaVersion >= 11;
        let optional = optionalSupported && this.eat(tt.questionDot);
        if (noCalls && optional)
          this.raise(
            this.lastTokStart,
            "Optional chaining cannot appear in the callee of new expressions"
          );
        let computed = this.eat(tt.bracketL);
        if (computed || optional && this.type !== tt.parenL && this.type !== tt.backQuote || this.eat(tt.dot)) {
          let node = this.startNodeAt(startPos, startLoc);
          node.object = base;
          if (computed) {
            node.property = this.parseExpression();
            this.expect(tt.bracketR);
          } else if (this.type === tt.privateId && base.type !== "Super") {
            node.property = this.parsePrivateIdent();
          } else {
            node.property = this.parseIdent(this.options.allowReserved !== "never");
          }
          node.computed = !!computed;
          if (optionalSupported) {
            node.optional = optional;
          }
          base = this.finishNode(node, "MemberExpression");
        } else if (!noCalls && this.eat(tt.parenL)) {
          const oldMaybeInArrowParameters = this.maybeInArrowParameters;
          this.maybeInArrowParameters = true;
          let refDestructuringErrors = new DestructuringErrors(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
          this.yieldPos = 0;
          this.awaitPos = 0;
          this.awaitIdentPos = 0;
          let exprList = this.parseExprList(
            tt.parenR,
            this.ecmaVersion >= 8,
            false,
            refDestructuringErrors
          );
          if (maybeAsyncArrow && !optional && this.shouldParseAsyncArrow()) {
            this.checkPatternErrors(refDestructuringErrors, false);
            this.checkYieldAwaitInDefaultParams();
            if (this.awaitIdentPos > 0)
              this.raise(
                this.awaitIdentPos,
                "Cannot use 'await' as identifier inside an async function"
              );
            this.yieldPos = oldYieldPos;
            this.awaitPos = oldAwaitPos;
            this.awaitIdentPos = oldAwaitIdentPos;
            base = this.parseSubscriptAsyncArrow(startPos, startLoc, exprList, forInit);
          } else {
            this.checkExpressionErrors(refDestructuringErrors, true);
            this.yieldPos = oldYieldPos || this.yieldPos;
            this.awaitPos = oldAwaitPos || this.awaitPos;
            this.awaitIdentPos = oldAwaitIdentPos || this.awaitIdentPos;
            let node = this.startNodeAt(startPos, startLoc);
            node.callee = base;
            node.arguments = exprList;
            if (optionalSupported) {
              node.optional = optional;
            }
            base = this.finishNode(node, "CallExpression");
          }
          this.maybeInArrowParameters = oldMaybeInArrowParameters;
        } else if (this.type === tt.backQuote) {
          if (optional || _optionalChained) {
            this.raise(
              this.start,
              "Optional chaining cannot appear in the tag of tagged template expressions"
            );
          }
          let node = this.startNodeAt(startPos, startLoc);
          node.tag = base;
          node.quasi = this.parseTemplate({ isTagged: true });
          base = this.finishNode(node, "TaggedTemplateExpression");
        }
        return base;
      }
      parseGetterSetter(prop) {
        prop.kind = prop.key.name;
        this.parsePropertyName(prop);
        const typeParameters = this.tsTryParseTypeParameters(this.tsParseConstModifier);
        prop.value = this.parseMethod(false);
        if (typeParameters) prop.value.typeParameters = typeParameters;
        let paramCount = prop.kind === "get" ? 0 : 1;
        const firstParam = prop.value.params[0];
        const hasContextParam = firstParam && this.isThisParam(firstParam);
        paramCount = hasContextParam ? paramCount + 1 : paramCount;
        if (prop.value.params.length !== paramCount) {
          let start = prop.value.start;
          if (prop.kind === "get") this.raiseRecoverable(start, "getter should have no params");
          else this.raiseRecoverable(start, "setter should have exactly one param");
        } else {
          if (prop.kind === "set" && prop.value.params[0].type === "RestElement")
            this.raiseRecoverable(prop.value.params[0].start, "Setter cannot use rest params");
        }
      }
      parsePropertyValue(prop, isPattern, isGenerator, isAsync, startPos, startLoc, refDestructuringErrors, containsEsc) {
        if (this.tsMatchLeftRelational()) {
          if (isPattern) this.unexpected();
          prop.kind = "init";
          prop.method = true;
          const typeParameters = this.tsTryParseTypeParameters(this.tsParseConstModifier);
          prop.value = this.parseMethod(isGenerator, isAsync);
          if (typeParameters) prop.value.typeParameters = typeParameters;
          return;
        }
        return super.parsePropertyValue(
          prop,
          isPattern,
          isGenerator,
          isAsync,
          startPos,
          startLoc,
          refDestructuringErrors,
          containsEsc
        );
      }
      parseProperty(isPattern, refDestructuringErrors) {
        if (!isPattern) {
          let decorators = [];
          if (this.match(tokTypes.at)) {
            while (this.match(tokTypes.at)) {
              decorators.push(this.parseDecorator());
            }
          }
          const property = super.parseProperty(isPattern, refDestructuringErrors);
          if (property.type === "SpreadElement") {
            if (decorators.length)
              this.raise(property.start, DecoratorsError.SpreadElementDecorator);
          }
          if (decorators.length) {
            property.decorators = decorators;
            decorators = [];
          }
          return property;
        }
        return super.parseProperty(isPattern, refDestructuringErrors);
      }
      parseCatchClauseParam() {
        const param = this.parseBindingAtom();
        let simple = param.type === "Identifier";
        this.enterScope(simple ? acornScope.SCOPE_SIMPLE_CATCH : 0);
        this.checkLValPattern(
          param,
          simple ? acornScope.BIND_SIMPLE_CATCH : acornScope.BIND_LEXICAL
        );
        const type = this.tsTryParseTypeAnnotation();
        if (type) {
          param.typeAnnotation = type;
          this.resetEndLocation(param);
        }
        this.expect(tt.parenR);
        return param;
      }
      parseClass(node, isStatement) {
        const oldInAbstractClass = this.inAbstractClass;
        this.inAbstractClass = !!node.abstract;
        try {
          this.next();
          this.takeDecorators(node);
          const oldStrict = this.strict;
          this.strict = true;
          this.parseClassId(node, isStatement);
          this.parseClassSuper(node);
          const privateNameMap = this.enterClassBody();
          const classBody = this.startNode();
          let hadConstructor = false;
          classBody.body = [];
          let decorators = [];
          this.expect(tt.braceL);
          while (this.type !== tt.braceR) {
            if (this.match(tokTypes.at)) {
              decorators.push(this.parseDecorator());
              continue;
            }
            const element = this.parseClassElement(node.superClass !== null);
            if (decorators.length) {
              element.decorators = decorators;
              this.resetStartLocationFromNode(element, decorators[0]);
              decorators = [];
            }
            if (element) {
              classBody.body.push(element);
              if (element.type === "MethodDefinition" && element.kind === "constructor" && element.value.type === "FunctionExpression") {
                if (hadConstructor) {
                  this.raiseRecoverable(element.start, "Duplicate constructor in the same class");
                }
                hadConstructor = true;
                if (element.decorators && element.decorators.length > 0) {
                  this.raise(element.start, DecoratorsError.DecoratorConstructor);
                }
              } else if (element.key && element.key.type === "PrivateIdentifier" && element.value?.type !== "TSDeclareMethod") {
                const privateName = element.key.name;
                const conflicted = this.parseEffects.modify(
                  privateNameMap,
                  privateName,
                  (current) => resolvePrivateNameConflict(current, element)
                );
                if (conflicted) {
                  this.raiseRecoverable(
                    element.key.start,
                    `Identifier '#${privateName}' has already been declared`
                  );
                }
              }
            }
          }
          this.strict = oldStrict;
          this.next();
          if (decorators.length) {
            this.raise(this.start, DecoratorsError.TrailingDecorator);
          }
          node.body = this.finishNode(classBody, "ClassBody");
          this.exitClassBody();
          return this.finishNode(node, isStatement ? "ClassDeclaration" : "ClassExpression");
        } finally {
          this.inAbstractClass = oldInAbstractClass;
        }
      }
      parseClassFunctionParams() {
        const typeParameters = this.tsTryParseTypeParameters();
        let params = this.parseBindingList(tt.parenR, false, this.ecmaVersion >= 8, true);
        if (typeParameters) params.typeParameters = typeParameters;
        return params;
      }
      parseMethod(isGenerator, isAsync, allowDirectSuper, inClassScope, method) {
        let node = this.startNode(), oldYieldPos = this.yieldPos, oldAwaitPos = this.awaitPos, oldAwaitIdentPos = this.awaitIdentPos;
        this.initFunction(node);
        if (this.ecmaVersion >= 6) node.generator = isGenerator;
        if (this.ecmaVersion >= 8) node.async = !!isAsync;
        this.yieldPos = 0;
        this.awaitPos = 0;
        this.awaitIdentPos = 0;
        this.enterScope(
          functionFlags(isAsync, node.generator) | acornScope.SCOPE_SUPER | (allowDirectSuper ? acornScope.SCOPE_DIRECT_SUPER : 0)
        );
        this.expect(tt.parenL);
        node.params = this.parseClassFunctionParams();
        this.checkYieldAwaitInDefaultParams();
        this.parseFunctionBody(node, false, true, false, {
          isClassMethod: inClassScope
        });
        this.yieldPos = oldYieldPos;
        this.awaitPos = oldAwaitPos;
        this.awaitIdentPos = oldAwaitIdentPos;
        if (method && method.abstract) {
          const hasBody = !!node.body;
          if (hasBody) {
            const { key } = method;
            this.raise(
              method.start,
              TypeScriptError.AbstractMethodHasImplementation({
                methodName: key.type === "Identifier" && !method.computed ? key.name : `[${this.input.slice(key.start, key.end)}]`
              })
            );
          }
        }
        return this.finishNode(node, "FunctionExpression");
      }
      static parse(input, options22) {
        if (options22.locations === false) {
          throw new Error(`You have to enable options.locations while using acorn-typescript`);
        } else {
          options22.locations = true;
        }
        const parser = new this(options22, input);
        if (dts) {
          parser.isAmbientContext = true;
        }
        return parser.parse();
      }
      static parseExpressionAt(input, pos, options22) {
        if (options22.locations === false) {
          throw new Error(`You have to enable options.locations while using acorn-typescript`);
        } else {
          options22.locations = true;
        }
        const parser = new this(options22, input, pos);
        if (dts) {
          parser.isAmbientContext = true;
        }
        parser.nextToken();
        return parser.parseExpression();
      }
      parseImportSpecifier() {
        const isMaybeTypeOnly = this.ts_isContextual(tokTypes.type);
        if (isMaybeTypeOnly) {
          let node = this.startNode();
          node.imported = this.parseModuleExportName();
          this.parseTypeOnlyImportExportSpecifier(
            node,
            /* isImport */
            true,
            this.importOrExportOuterKind === "type"
          );
          return this.finishNode(node, "ImportSpecifier");
        } else {
          const node = super.parseImportSpecifier();
          node.importKind = "value";
          return node;
        }
      }
      parseExportSpecifier(exports) {
        const isMaybeTypeOnly = this.ts_isContextual(tokTypes.type);
        const isString = this.match(tt.string);
        if (!isString && isMaybeTypeOnly) {
          let node = this.startNode();
          node.local = this.parseModuleExportName();
          this.parseTypeOnlyImportExportSpecifier(
            node,
            /* isImport */
            false,
            this.importOrExportOuterKind === "type"
          );
          this.finishNode(node, "ExportSpecifier");
          this.checkExport(exports, node.exported, node.exported.start);
          return node;
        } else {
          const node = super.parseExportSpecifier(exports);
          node.exportKind = "value";
          return node;
        }
      }
      parseTypeOnlyImportExportSpecifier(node, isImport, isInTypeOnlyImportExport) {
        const leftOfAsKey = isImport ? "imported" : "local";
        const rightOfAsKey = isImport ? "local" : "exported";
        let leftOfAs = node[leftOfAsKey];
        let rightOfAs;
        let hasTypeSpecifier = false;
        let canParseAsKeyword = true;
        const loc = leftOfAs.start;
        if (this.isContextual("as")) {
          const firstAs = this.parseIdent();
          if (this.isContextual("as")) {
            const secondAs = this.parseIdent();
            if (tokenIsKeywordOrIdentifier(this.type)) {
              hasTypeSpecifier = true;
              leftOfAs = firstAs;
              rightOfAs = isImport ? this.parseIdent() : this.parseModuleExportName();
              canParseAsKeyword = false;
            } else {
              rightOfAs = secondAs;
              canParseAsKeyword = false;
            }
          } else if (tokenIsKeywordOrIdentifier(this.type)) {
            canParseAsKeyword = false;
            rightOfAs = isImport ? this.parseIdent() : this.parseModuleExportName();
          } else {
            hasTypeSpecifier = true;
            leftOfAs = firstAs;
          }
        } else if (tokenIsKeywordOrIdentifier(this.type)) {
          hasTypeSpecifier = true;
          if (isImport) {
            leftOfAs = super.parseIdent(true);
            if (!this.isContextual("as")) {
              this.checkUnreserved(leftOfAs);
            }
          } else {
            leftOfAs = this.parseModuleExportName();
          }
        }
        if (hasTypeSpecifier && isInTypeOnlyImportExport) {
          this.raise(
            loc,
            isImport ? TypeScriptError.TypeModifierIsUsedInTypeImports : TypeScriptError.TypeModifierIsUsedInTypeExports
          );
        }
        node[leftOfAsKey] = leftOfAs;
        node[rightOfAsKey] = rightOfAs;
        const kindKey = isImport ? "importKind" : "exportKind";
        node[kindKey] = hasTypeSpecifier ? "type" : "value";
        if (canParseAsKeyword && this.eatContextual("as")) {
          node[rightOfAsKey] = isImport ? this.parseIdent() : this.parseModuleExportName();
        }
        if (!node[rightOfAsKey]) {
          node[rightOfAsKey] = this.copyNode(node[leftOfAsKey]);
        }
        if (isImport) {
          this.checkLValSimple(node[rightOfAsKey], acornScope.BIND_LEXICAL);
        }
      }
      raiseCommonCheck(pos, message, recoverable) {
        switch (message) {
          case "Comma is not permitted after the rest element": {
            if (this.isAmbientContext && this.match(tt.comma) && this.lookaheadCharCode() === 41) {
              this.next();
              return;
            } else {
              return super.raise(pos, message);
            }
          }
        }
        return recoverable ? super.raiseRecoverable(pos, message) : super.raise(pos, message);
      }
      raiseRecoverable(pos, message) {
        return this.raiseCommonCheck(pos, message, true);
      }
      raise(pos, message) {
        return this.raiseCommonCheck(pos, message, true);
      }
      updateContext(prevType) {
        const { type } = this;
        if (type == tt.braceL) {
          var curContext = this.curContext();
          if (curContext == tsTokContexts.tc_oTag) {
            this.parseEffects.append(this.context, tokContexts.b_expr);
          } else if (curContext == tsTokContexts.tc_expr) {
            this.parseEffects.append(this.context, tokContexts.b_tmpl);
          } else {
            super.updateContext(prevType);
          }
          this.exprAllowed = true;
        } else if (type === tt.slash && prevType === tokTypes.jsxTagStart) {
          this.parseEffects.truncate(this.context, this.context.length - 2);
          this.parseEffects.append(this.context, tsTokContexts.tc_cTag);
          this.exprAllowed = false;
        } else {
          return super.updateContext(prevType);
        }
      }
      // Parses JSX opening tag starting after '<'.
      jsx_parseOpeningElementAt(startPos, startLoc) {
        let node = this.startNodeAt(startPos, startLoc);
        let nodeName = this.jsx_parseElementName();
        if (nodeName) node.name = nodeName;
        if (this.match(tt.relational) || this.match(tt.bitShift)) {
          const typeArguments = this.tsTryParseAndCatch(
            () => this.tsParseTypeArgumentsInExpression()
          );
          if (typeArguments) node.typeArguments = typeArguments;
        }
        node.attributes = [];
        while (this.type !== tt.slash && this.type !== tokTypes.jsxTagEnd)
          node.attributes.push(this.jsx_parseAttribute());
        node.selfClosing = this.eat(tt.slash);
        this.expect(tokTypes.jsxTagEnd);
        return this.finishNode(node, nodeName ? "JSXOpeningElement" : "JSXOpeningFragment");
      }
      enterScope(flags) {
        const isTypeScriptModule = flags === TS_SCOPE_TS_MODULE;
        if (isTypeScriptModule) {
          this.parseEffects.append(this.importsStack, []);
        }
        const acornFlags = isTypeScriptModule ? flags | acornScope.SCOPE_CLASS_STATIC_BLOCK : flags;
        super.enterScope(acornFlags);
        const scope = super.currentScope();
        scope.types = [];
        scope.enums = [];
        scope.constEnums = [];
        scope.classes = [];
        scope.exportOnlyBindings = [];
      }
      exitScope() {
        const scope = super.currentScope();
        if (scope.flags & TS_SCOPE_TS_MODULE) {
          this.parseEffects.pop(this.importsStack);
        }
        super.exitScope();
      }
      hasImport(name, allowShadow) {
        const len = this.importsStack.length;
        if (this.importsStack[len - 1].indexOf(name) > -1) {
          return true;
        }
        if (!allowShadow && len > 1) {
          for (let i = 0; i < len - 1; i++) {
            if (this.importsStack[i].indexOf(name) > -1) return true;
          }
        }
        return false;
      }
      maybeExportDefined(scope, name) {
        if (this.inModule && scope.flags & acornScope.SCOPE_TOP) {
          this.parseEffects.remove(this.undefinedExports, name);
        }
      }
      declareName(name, bindingType, pos) {
        if (bindingType & acornScope.BIND_FLAGS_TS_IMPORT) {
          if (this.hasImport(name, true)) {
            this.raise(pos, `Identifier '${name}' has already been declared.`);
          }
          this.parseEffects.append(this.importsStack[this.importsStack.length - 1], name);
          return;
        }
        const scope = this.currentScope();
        if (bindingType & acornScope.BIND_FLAGS_TS_EXPORT_ONLY) {
          this.maybeExportDefined(scope, name);
          this.parseEffects.append(scope.exportOnlyBindings, name);
          return;
        }
        if (bindingType === acornScope.BIND_TS_TYPE || bindingType === acornScope.BIND_TS_INTERFACE) {
          if (bindingType === acornScope.BIND_TS_TYPE && scope.types.includes(name)) {
            this.raise(pos, `type '${name}' has already been declared.`);
          }
          this.parseEffects.append(scope.types, name);
        } else if (bindingType & acornScope.BIND_FLAGS_TS_ENUM) {
          if (scope.enums.includes(name)) return;
          super.declareName(name, acornScope.BIND_LEXICAL, pos);
        } else {
          super.declareName(name, bindingType, pos);
        }
        if (bindingType & acornScope.BIND_FLAGS_TS_ENUM) {
          this.parseEffects.append(scope.enums, name);
        }
        if (bindingType & acornScope.BIND_FLAGS_TS_CONST_ENUM) {
          this.parseEffects.append(scope.constEnums, name);
        }
        if (bindingType & acornScope.BIND_FLAGS_CLASS) {
          this.parseEffects.append(scope.classes, name);
        }
      }
      checkLocalExport(id) {
        const { name } = id;
        if (this.hasImport(name)) return;
        const len = this.scopeStack.length;
        for (let i = len - 1; i >= 0; i--) {
          const scope = this.scopeStack[i];
          if (scope.types.indexOf(name) > -1 || scope.exportOnlyBindings.indexOf(name) > -1) return;
        }
        super.checkLocalExport(id);
      }
    }
    return TypeScriptParser;
  };
}

// kit/core/project/debug.ts
import { isMainThread } from "node:worker_threads";

// toolchain/node_modules/obug/dist/core.js
function coerce(value) {
  if (value instanceof Error) return value.stack || value.message;
  return value;
}
function selectColor(colors2, namespace) {
  let hash = 0;
  for (let i = 0; i < namespace.length; i++) {
    hash = (hash << 5) - hash + namespace.charCodeAt(i);
    hash |= 0;
  }
  return colors2[Math.abs(hash) % colors2.length];
}
function matchesTemplate(search, template) {
  let searchIndex = 0;
  let templateIndex = 0;
  let starIndex = -1;
  let matchIndex = 0;
  while (searchIndex < search.length) if (templateIndex < template.length && (template[templateIndex] === search[searchIndex] || template[templateIndex] === "*")) {
    if (template[templateIndex] === "*") {
      starIndex = templateIndex;
      matchIndex = searchIndex;
      templateIndex++;
    } else {
      searchIndex++;
      templateIndex++;
    }
  } else if (starIndex !== -1) {
    templateIndex = starIndex + 1;
    matchIndex++;
    searchIndex = matchIndex;
  } else return false;
  while (templateIndex < template.length && template[templateIndex] === "*") templateIndex++;
  return templateIndex === template.length;
}
function humanize(value) {
  if (value >= 1e3) return `${(value / 1e3).toFixed(1)}s`;
  return `${value}ms`;
}
var globalNamespaces = "";
function createDebug(namespace, options2) {
  let prevTime;
  let enableOverride;
  let namespacesCache;
  let enabledCache;
  const debug2 = ((...args) => {
    if (!debug2.enabled) return;
    const curr = Date.now();
    const diff = curr - (prevTime || curr);
    prevTime = curr;
    args[0] = coerce(args[0]);
    if (typeof args[0] !== "string") args.unshift("%O");
    let index = 0;
    args[0] = args[0].replace(/%([a-z%])/gi, (match, format) => {
      if (match === "%%") return "%";
      index++;
      const formatter = options2.formatters[format];
      if (typeof formatter === "function") {
        const value = args[index];
        match = formatter.call(debug2, value);
        args.splice(index, 1);
        index--;
      }
      return match;
    });
    options2.formatArgs.call(debug2, diff, args);
    debug2.log(...args);
  });
  debug2.extend = function(namespace2, delimiter = ":") {
    return createDebug(this.namespace + delimiter + namespace2, {
      useColors: this.useColors,
      color: this.color,
      formatArgs: this.formatArgs,
      formatters: this.formatters,
      inspectOpts: this.inspectOpts,
      log: this.log,
      humanize: this.humanize
    });
  };
  Object.assign(debug2, options2);
  debug2.namespace = namespace;
  Object.defineProperty(debug2, "enabled", {
    enumerable: true,
    configurable: false,
    get: () => {
      if (enableOverride != null) return enableOverride;
      if (namespacesCache !== globalNamespaces) {
        namespacesCache = globalNamespaces;
        enabledCache = enabled(namespace);
      }
      return enabledCache;
    },
    set: (v) => {
      enableOverride = v;
    }
  });
  return debug2;
}
var names = [];
var skips = [];
function enable(namespaces2) {
  globalNamespaces = namespaces2;
  names = [];
  skips = [];
  const split = globalNamespaces.trim().replace(/\s+/g, ",").split(",").filter(Boolean);
  for (const ns of split) if (ns[0] === "-") skips.push(ns.slice(1));
  else names.push(ns);
}
function enabled(name) {
  for (const skip of skips) if (matchesTemplate(name, skip)) return false;
  for (const ns of names) if (matchesTemplate(name, ns)) return true;
  return false;
}

// toolchain/node_modules/obug/dist/ansi.js
import { isatty } from "node:tty";
import { formatWithOptions, inspect } from "node:util";
var env = {};
try {
  process.env.DEBUG;
  env = process.env;
} catch (_unused) {
}
var colors = process.stderr.getColorDepth && process.stderr.getColorDepth(env) > 2 ? [
  20,
  21,
  26,
  27,
  32,
  33,
  38,
  39,
  40,
  41,
  42,
  43,
  44,
  45,
  56,
  57,
  62,
  63,
  68,
  69,
  74,
  75,
  76,
  77,
  78,
  79,
  80,
  81,
  92,
  93,
  98,
  99,
  112,
  113,
  128,
  129,
  134,
  135,
  148,
  149,
  160,
  161,
  162,
  163,
  164,
  165,
  166,
  167,
  168,
  169,
  170,
  171,
  172,
  173,
  178,
  179,
  184,
  185,
  196,
  197,
  198,
  199,
  200,
  201,
  202,
  203,
  204,
  205,
  206,
  207,
  208,
  209,
  214,
  215,
  220,
  221
] : [
  6,
  2,
  3,
  4,
  5,
  1
];
var inspectOpts = Object.keys(env).filter((key) => /^debug_/i.test(key)).reduce((obj, key) => {
  const prop = key.slice(6).toLowerCase().replace(/_([a-z])/g, (_, k) => k.toUpperCase());
  let value = env[key];
  const lowerCase = typeof value === "string" && value.toLowerCase();
  if (value === "null") value = null;
  else if (lowerCase === "yes" || lowerCase === "on" || lowerCase === "true" || lowerCase === "enabled") value = true;
  else if (lowerCase === "no" || lowerCase === "off" || lowerCase === "false" || lowerCase === "disabled") value = false;
  else value = Number(value);
  obj[prop] = value;
  return obj;
}, /* @__PURE__ */ Object.create(null));
function useColors() {
  return "colors" in inspectOpts ? Boolean(inspectOpts.colors) : isatty(process.stderr.fd);
}
function getDate() {
  if (inspectOpts.hideDate) return "";
  return `${(/* @__PURE__ */ new Date()).toISOString()} `;
}
function formatArgs(diff, args) {
  const { namespace: name, useColors: useColors2 } = this;
  if (useColors2) {
    const c = this.color;
    const colorCode = `\x1B[3${c < 8 ? c : `8;5;${c}`}`;
    const prefix2 = `  ${colorCode};1m${name} \x1B[0m`;
    args[0] = prefix2 + args[0].split("\n").join(`
${prefix2}`);
    args.push(`${colorCode}m+${this.humanize(diff)}\x1B[0m`);
  } else args[0] = `${getDate()}${name} ${args[0]}`;
}
function log(...args) {
  process.stderr.write(`${formatWithOptions(this.inspectOpts, ...args)}
`);
}
var defaultOptions = {
  useColors: useColors(),
  formatArgs,
  formatters: {
    /**
    * Map %o to `util.inspect()`, all on a single line.
    */
    o(v) {
      this.inspectOpts.colors = this.useColors;
      return inspect(v, this.inspectOpts).split("\n").map((str) => str.trim()).join(" ");
    },
    /**
    * Map %O to `util.inspect()`, allowing multiple lines if needed.
    */
    O(v) {
      this.inspectOpts.colors = this.useColors;
      return inspect(v, this.inspectOpts);
    }
  },
  inspectOpts,
  log,
  humanize
};
function createDebug2(namespace, options2) {
  var _ref;
  const color = (_ref = options2 && options2.color) !== null && _ref !== void 0 ? _ref : selectColor(colors, namespace);
  return createDebug(namespace, Object.assign(defaultOptions, { color }, options2));
}
enable(env.DEBUG || "");

// kit/core/project/debug.ts
var prefix = isMainThread ? "aurelia-kit" : "aurelia-kit:worker";
var debug = {
  resolve: createDebug2(`${prefix}:resolve`),
  read: createDebug2(`${prefix}:read`),
  link: createDebug2(`${prefix}:link`),
  cache: createDebug2(`${prefix}:cache`)
};

// kit/core/read/scopes.ts
var holdsVar = (node) => isFunction(node) || node.type === "Program" || node.type === "StaticBlock";
var holdsLet = (node) => holdsVar(node) || /^(Block|Switch|For|ForIn|ForOf)Statement$/.test(node.type);
function scopesOf(tree) {
  const scopes = /* @__PURE__ */ new Map();
  function declare(scope, pattern, declaration, parameter) {
    if (!scopes.has(scope)) scopes.set(scope, /* @__PURE__ */ new Map());
    for (const [name, keys] of namesIn(pattern))
      scopes.get(scope).set(name, { declaration, parameter, keys });
  }
  function around(node, isScope) {
    let outer = tree.parentOf(node);
    while (!isScope(outer)) outer = tree.parentOf(outer);
    return outer;
  }
  for (const node of tree.nodes("FunctionExpression", "ClassExpression"))
    declare(node, node.id, node);
  for (const node of tree.nodes("VariableDeclaration")) {
    const scope = around(node, node.kind === "var" ? holdsVar : holdsLet);
    for (const each of node.declarations) declare(scope, each.id, each);
  }
  for (const node of tree.nodes("FunctionDeclaration", "ClassDeclaration"))
    declare(around(node, holdsLet), node.id, node);
  for (const node of tree.nodes(
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression"
  ))
    for (const [index, each] of node.params.entries()) declare(node, each, node, index);
  for (const node of tree.nodes("CatchClause")) declare(node, node.param, node);
  for (const node of tree.nodes("ImportDeclaration"))
    for (const each of node.specifiers) declare(around(node, holdsVar), each.local, each);
  return scopes;
}
function namesIn(pattern, keys = []) {
  switch (pattern?.type) {
    case "Identifier":
      return [[pattern.name, keys]];
    case "AssignmentPattern":
      return namesIn(pattern.left, keys);
    case "RestElement":
      return namesIn(pattern.argument, [...keys, ""]);
    case "ArrayPattern":
      return pattern.elements.flatMap((each, index) => namesIn(each, [...keys, String(index)]));
    case "ObjectPattern":
      return pattern.properties.flatMap(
        (each) => each.type === "Property" ? namesIn(each.value, [...keys, each.computed ? "" : nameOf(each.key)]) : namesIn(each, keys)
      );
    default:
      return pattern && "parameter" in pattern ? namesIn(pattern.parameter, keys) : [];
  }
}

// kit/core/read/syntax.ts
var parseAs = (sourceType) => (code) => parse(code, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true });
var javaScript = [parseAs("module"), parseAs("script")];
var Syntax = class {
  code;
  file;
  /** Why it could not be parsed, if that was tried. It then has no nodes. */
  failure;
  #dialects;
  #parents = /* @__PURE__ */ new Map();
  #parsed;
  #byType;
  #scopes;
  constructor(code, file = "", dialects2 = javaScript) {
    this.code = code;
    this.file = file;
    this.#dialects = dialects2;
  }
  /** The statements at the top level. */
  get body() {
    return this.#program()?.body ?? [];
  }
  /** Those of each type are in the order of the source. */
  nodes(...types) {
    const byType = this.#byType ??= this.#index();
    const lists = types.map((type) => byType.get(type) ?? []);
    return lists.length === 1 ? lists[0] : lists.flat();
  }
  parentOf(node) {
    this.#byType ??= this.#index();
    return this.#parents.get(node);
  }
  /** The nodes that a node is in, the nearest first. */
  *ancestorsOf(node) {
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) yield outer;
  }
  /** Nothing, for a global. */
  bindingOf(identifier) {
    this.#scopes ??= scopesOf(this);
    for (const scope of this.ancestorsOf(identifier)) {
      const binding = this.#scopes.get(scope)?.get(identifier.name);
      if (binding) return binding;
    }
    return void 0;
  }
  isGlobal(node, name) {
    return node?.type === "Identifier" && node.name === name && !this.bindingOf(node);
  }
  /** Where the name that `declaration` gives is used. */
  referencesTo(declaration, name) {
    return this.nodes("Identifier").filter(
      (node) => node.name === name && isReference(node, this.parentOf(node)) && this.bindingOf(node)?.declaration === declaration
    );
  }
  /** The names that the top level declares. */
  get topLevelNames() {
    this.#scopes ??= scopesOf(this);
    return [...this.#scopes.get(this.nodes("Program")[0])?.keys() ?? []];
  }
  #index() {
    const byType = /* @__PURE__ */ new Map();
    const program = this.#program();
    if (program)
      walk(program, (node, parent) => {
        this.#parents.set(node, parent);
        if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node]);
      });
    return byType;
  }
  #program() {
    return (this.#parsed ??= { program: this.#parse() }).program;
  }
  #parse() {
    debug.read("%s", this.file);
    const reasons = [];
    for (const parseDialect of this.#dialects) {
      try {
        return parseDialect(this.code);
      } catch (error) {
        reasons.push(Object(error).message);
      }
    }
    this.failure = reasons[0];
    return void 0;
  }
};
function isReference(node, parent) {
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.object === node;
    case "Property":
    case "PropertyDefinition":
    case "MethodDefinition":
      return parent.computed || parent.value === node;
    case "ExportSpecifier":
      return parent.local === node;
    default:
      return !/^(Import\w*Specifier|(Labeled|Break|Continue)Statement)$/.test(parent.type);
  }
}

// kit/core/read/source.ts
var atSign = 64;
function decoratorsPlugin(parser) {
  return class extends parser {
    // https://github.com/sveltejs/acorn-typescript/issues/109
    parseExprList(close, _, ...more) {
      return super.parseExprList(close, true, ...more);
    }
    // After a type with no semicolon: https://github.com/sveltejs/acorn-typescript/pull/110
    getTokenFromCode(code) {
      const { inType } = this;
      this.inType &&= code !== atSign;
      const token = super.getTokenFromCode(code);
      this.inType = inType;
      return token;
    }
  };
}
var parseWith = (jsx2) => {
  const parser = Parser.extend(tsPlugin({ jsx: jsx2 }), decoratorsPlugin);
  return (code) => parser.parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
};
var dialects = [parseWith(false), parseWith(true)];
function sourceSyntax(source, file, faster) {
  return new Syntax(source, file, faster ? [faster, ...dialects] : dialects);
}

// src/migrate/app/limits.ts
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
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const sign = text[scanner.getTokenOffset()];
    if (sign === "{" || sign === "[") depth++;
    if (sign === "}" || sign === "]") depth--;
    if (depth > limits.depth) return scanner.getTokenOffset();
  }
  return void 0;
}

// src/migrate/evaluate/script.ts
var Reading = class {
  app;
  launch;
  /** What each script exports, and each JSON file holds, by path. */
  loaded = /* @__PURE__ */ new Map();
  /** `process.env`, as far as the command or a script has set it. */
  variables;
  /** Whether a script has loaded further variables from a file. */
  hasEnvFile = false;
  /** Places and findings, for the report. */
  notes = [];
  /** While statements are followed that may or may not run, the reason. */
  doubt;
  /** The functions that are being followed in doubt. One may pass itself on. */
  followed = /* @__PURE__ */ new Set();
  steps = 0;
  depth = 0;
  constructor(app, launch = { environment: "prod", variables: {}, args: [] }) {
    this.app = app;
    this.launch = launch;
    this.variables = { ...launch.variables };
  }
  report() {
    for (const [place, finding] of this.notes.splice(0)) this.app.leave(place, finding);
  }
};
var Script = class {
  path;
  reading;
  syntax;
  constructor(path, reading, source = reading.app.config(path)) {
    this.path = path;
    this.reading = reading;
    const plain2 = new Syntax(source, path);
    const isPlain3 = !/\.[cm]?ts$/.test(path) && (plain2.body.length > 0 || !plain2.failure);
    this.syntax = isPlain3 ? plain2 : sourceSyntax(source, path);
    const failure = this.syntax.body.length === 0 && this.syntax.failure;
    if (!failure) return;
    const [, reason, line = 1] = /^([^]*?)(?: \((\d+):\d+\))?$/.exec(failure);
    reading.app.damaged(`${path}:${line}`, /\bstack\b/.test(reason) ? tooDeep : reason);
  }
  placeOf(node) {
    return this.reading.app.placeAt(this.path, node.start, this.syntax.code);
  }
  unknown(node) {
    return new Unknown(this.placeOf(node), this.syntax.code.slice(node.start, node.end));
  }
  note(node, finding) {
    this.reading.notes.push([this.placeOf(node), `\`${this.unknown(node).source}\` ${finding}`]);
  }
  /** A plain value to go on with, if there is one. Taking today's value of an expression is reported. */
  settled(node, value) {
    if (!(value instanceof Expression)) return value;
    const { today: today2 } = value.traits;
    if (!today2) return this.unknown(node);
    this.note(
      node,
      `can differ from build to build. It was read as ${JSON.stringify(today2.value) ?? "unset"}, as under the app's own scripts. Check what depended on it.`
    );
    return today2.value;
  }
  /** Nothing, if that is not known. */
  isTrue(node, given) {
    const value = this.settled(node, given);
    return isKnownObject(value) || (isOpaque(value) ? void 0 : Boolean(value));
  }
  /** Follows what may or may not run. Whatever that changes is unknown afterwards. */
  doubting(reason, work) {
    const { doubt } = this.reading;
    this.reading.doubt = this.unknown(reason);
    const result = work();
    this.reading.doubt = doubt;
    return result;
  }
  /** Bounds the work and the stack, since a script may loop or recurse. */
  step(node, work) {
    const { reading } = this;
    if (++reading.steps > limits.steps || ++reading.depth > limits.depth)
      reading.app.damaged(
        this.placeOf(node),
        reading.steps > limits.steps ? `it does not come to an end in ${limits.steps.toLocaleString("en")} steps, which is the limit` : `it does not come to an end, or ${tooDeep}`
      );
    const result = work();
    reading.depth--;
    return result;
  }
};
var Scope = class {
  names = /* @__PURE__ */ new Map();
  outer;
  /** The doubt under which it began. Changes under the same one are certain, as far as it can see. */
  doubt;
  holdsVar;
  constructor(outer, doubt, holdsVar2 = !outer) {
    this.outer = outer;
    this.doubt = doubt;
    this.holdsVar = holdsVar2;
  }
  /** The one that declares the name, or else the outermost. */
  ownerOf(name) {
    return this.names.has(name) || !this.outer ? this : this.outer.ownerOf(name);
  }
  get forVar() {
    return this.holdsVar ? this : this.outer.forVar;
  }
};

// src/migrate/evaluate/statements.ts
function run(evaluator, nodes, scope) {
  const { script, valueOf } = evaluator;
  for (const node of nodes) {
    const declared = "declaration" in node && node.declaration || node;
    if (declared.type === "FunctionDeclaration" && declared.id)
      scope.names.set(declared.id.name, valueOf(declared, scope));
  }
  for (const [index, node] of nodes.entries()) {
    const ending = script.step(node, () => runOne(evaluator, node, scope));
    if (ending?.by === "maybe")
      script.doubting(node, () => run(evaluator, nodes.slice(index + 1), scope));
    if (ending) return ending;
  }
  return void 0;
}
function runBlock(evaluator, nodes, outer) {
  return run(evaluator, nodes, new Scope(outer, evaluator.script.reading.doubt));
}
function runMaybe(evaluator, reason, branches, scope) {
  const { script } = evaluator;
  const endings = branches.map(
    (branch) => branch && script.doubting(reason, () => runBlock(evaluator, [branch], scope))
  );
  const staysInside = /^(Switch|For|While|DoWhile)/.test(reason.type);
  const leaves = endings.some(
    (ending) => ending && (!staysInside || ending.by === "return" || ending.by === "maybe")
  );
  return leaves ? { by: "maybe", value: script.unknown(reason) } : void 0;
}
function runOne(evaluator, node, scope) {
  const { script, valueOf, bind } = evaluator;
  switch (node.type) {
    case "ReturnStatement":
      return { by: "return", value: node.argument ? valueOf(node.argument, scope) : void 0 };
    case "BreakStatement":
      return { by: "break" };
    case "ContinueStatement":
      return { by: "continue" };
    case "BlockStatement":
      return runBlock(evaluator, node.body, scope);
    case "ExpressionStatement": {
      const value = valueOf(node.expression, scope);
      if (isOpaque(value) && !isKnownObject(value) && node.expression.type === "CallExpression")
        script.note(node.expression, cannotFollow);
      return void 0;
    }
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        const owner = node.kind === "var" ? scope.forVar : scope;
        if (init || !owner.names.has(nameOf(id)))
          bind(id, init ? valueOf(init, scope) : void 0, scope, owner);
      }
      return void 0;
    case "IfStatement": {
      const isTrue = script.isTrue(node.test, valueOf(node.test, scope));
      if (isTrue === void 0)
        return runMaybe(evaluator, node.test, [node.consequent, node.alternate], scope);
      const branch = isTrue ? node.consequent : node.alternate;
      return branch ? runBlock(evaluator, [branch], scope) : void 0;
    }
    case "SwitchStatement":
      return runSwitch(evaluator, node, scope);
    case "ForOfStatement":
    case "ForInStatement":
      return runLoop(evaluator, node, scope);
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return runMaybe(evaluator, node, [node.body], scope);
    case "TryStatement":
      return runMaybe(evaluator, node, [node.block, node.handler?.body], scope) ?? (node.finalizer ? runBlock(evaluator, node.finalizer.body, scope) : void 0);
    case "ImportDeclaration":
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
      return void runModuleStatement(evaluator, node, scope);
    default:
      if (!/^(Empty|Throw|FunctionDecl|ClassDecl|TS)/.test(node.type))
        script.note(node, cannotFollow);
      return void 0;
  }
}
var cannotFollow = "cannot be followed without running the file. Carry over by hand what it did.";
function runSwitch(evaluator, node, scope) {
  const { script, valueOf } = evaluator;
  const subject = script.settled(node.discriminant, valueOf(node.discriminant, scope));
  const matches = node.cases.map(
    ({ test }) => test ? binary("===", subject, valueOf(test, scope)) : false
  );
  const bodyFrom = (index) => node.cases.slice(index).flatMap(({ consequent }) => consequent);
  if (matches.some((each) => typeof each !== "boolean"))
    return runMaybe(evaluator, node, bodyFrom(0), scope);
  const first2 = matches.includes(true) ? matches.indexOf(true) : node.cases.findIndex(({ test }) => !test);
  const ending = first2 < 0 ? void 0 : runBlock(evaluator, bodyFrom(first2), scope);
  return ending?.by === "break" ? void 0 : ending;
}
function runLoop(evaluator, node, scope) {
  const { script, valueOf, bind } = evaluator;
  const subject = valueOf(node.right, scope);
  const items = node.type === "ForOfStatement" ? subject : isTable(subject) && Object.keys(subject);
  const pattern = node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
  const scopeWith = (item) => {
    const inner = new Scope(scope, script.reading.doubt);
    bind(pattern, item, inner);
    return inner;
  };
  const runUnknown = () => runMaybe(evaluator, node, [node.body], scopeWith(script.unknown(node.right)));
  if (!Array.isArray(items) || items.some((item) => item instanceof Unknown)) return runUnknown();
  for (const item of items) {
    const ending = run(evaluator, [node.body], scopeWith(item));
    if (ending?.by === "maybe") return runUnknown();
    if (ending?.by === "return") return ending;
    if (ending?.by === "break") break;
  }
  return void 0;
}
function runModuleStatement(evaluator, node, scope) {
  const { module, valueOf, member, load } = evaluator;
  if (node.type === "ImportDeclaration") {
    const loaded = load(node.source.value, node);
    for (const each of node.specifiers)
      scope.names.set(
        each.local.name,
        each.type === "ImportSpecifier" ? member(loaded, nameOf(each.imported), node) : loaded
      );
  } else if (node.type === "ExportDefaultDeclaration") {
    module.exports = valueOf(node.declaration, scope);
  } else {
    const { declaration, specifiers } = node;
    if (declaration) runOne(evaluator, declaration, scope);
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : declaration ? [declaration] : [];
    const exported = Object.fromEntries([
      ...declared.map(({ id }) => [nameOf(id), scope.names.get(nameOf(id))]),
      ...specifiers.map((each) => [nameOf(each.exported), valueOf(each.local, scope)])
    ]);
    if ("default" in exported) module.exports = exported.default;
    else if (isTable(module.exports)) Object.assign(module.exports, exported);
  }
}

// src/migrate/evaluate/stubs.ts
import { posix } from "node:path";

// kit/core/project/env-files.ts
var longNames = {
  dev: "development",
  stage: "staging",
  prod: "production"
};
function envFilesOf(environment) {
  const names2 = [longNames[environment], environment].filter(Boolean);
  return ["", ...names2.map((name) => `.${name}`)].flatMap((part2) => [
    `.env${part2}`,
    `.env${part2}.local`
  ]);
}

// src/migrate/evaluate/easy-webpack.ts
var usual = /^(env-\w+|babel|typescript|html|css|json|fonts-and-images|global-regenerator|common-chunks-simple|uglify|external-source-maps|source-map-support|test-coverage-istanbul|tslint)$/;
function partOf(preset, metadata) {
  const name = preset.name.replace("@easy-webpack/config-", "");
  const options2 = tableOf(preset.args?.[0]);
  const plugin = (kind, given) => ({
    plugins: [new Foreign(kind, preset.place, [given], true)]
  });
  switch (name) {
    case "aurelia":
      Object.assign(metadata, options2);
      return plugin("aurelia-webpack-plugin", {});
    case "global-jquery":
      return plugin("ProvidePlugin", { $: "jquery", jQuery: "jquery" });
    case "global-bluebird":
      return plugin("ProvidePlugin", { Promise: "bluebird" });
    case "copy-files":
      return plugin("copy-webpack-plugin", options2.patterns ?? []);
    case "generate-index-html":
      return plugin("html-webpack-plugin", {
        template: "index.html",
        metadata,
        ...tableOf(options2.overrideOptions)
      });
    case "sass":
    case "less":
      return { module: { rules: [{ loader: `${name}-loader` }] } };
    default:
      return usual.test(name) ? {} : { plugins: [preset] };
  }
}
function easyWebpack(environment) {
  const metadata = { ENV: environment };
  const generateConfig = (...parts) => parts.filter(Boolean).reduce((all, part2) => {
    const table = part2 instanceof Foreign ? partOf(part2, metadata) : part2;
    return assign(all, isTable(table) ? table : { plugins: [table] }, true);
  }, {});
  return { generateConfig, stripMetadata: (config) => config };
}

// src/migrate/evaluate/stubs.ts
var onStrings = (use) => (...parts) => parts.every((part2) => typeof part2 === "string") ? use(...parts.map((part2) => part2.replaceAll("\\", "/"))) : cannotTell;
var onTable = (use) => (table) => isTable(table) && !Object.keys(table).some((key) => key.startsWith("...")) ? use(table) : cannotTell;
var merging = (isDeep) => (...tables) => tables.some(isOpaque) ? cannotTell : tables.filter(isTable).reduce((all, each) => assign(all, each, isDeep));
var converting = (name, convert) => (...args) => isPrimitive(args[0]) && (args[1] ?? 10) === 10 ? convert(args[0]) : callOf(new Expression(name), args);
var partly = (known) => new PartlyKnown(known, () => cannotTell);
var callable = (name, known = {}) => new PartlyKnown(
  known,
  (key) => memberOf(new Expression(`require('node:${name}')`, needsRequire), key)
);
function variable({ hasEnvFile, app }, name) {
  const text = isName(name) ? `process.env.${name}` : `process.env[${formatValue(name)}]`;
  if (name === "npm_package_version") return packageVersion(app.json("package.json").version);
  const today2 = hasEnvFile ? void 0 : { value: void 0 };
  return new Expression(text, [], { today: today2 });
}
function packageVersion(value) {
  return new Expression("require('./package.json').version", needsRequire, { today: { value } });
}
function loadVariables(reading, options2) {
  const path = at(options2, "path") ?? ".env";
  const usual6 = envFilesOf(reading.launch.environment);
  if (typeof path !== "string" || isOpaque(options2) || !usual6.includes(fromProject(path)))
    return cannotTell;
  reading.hasEnvFile ||= reading.app.has(fromProject(path));
  return partly({});
}
function stringify(value, ...rest) {
  if (!isWritable(value) || rest[0] != null) return cannotTell;
  if (isPlain(value)) return JSON.stringify(value, null, Number(rest[1]) || void 0);
  return new Expression(`JSON.stringify(${formatValue(value)})`, needsOf(value), {
    json: { value }
  });
}
function globalsOf(reading) {
  const { launch, variables } = reading;
  const ignore = () => {
  };
  return {
    undefined: void 0,
    process: partly({
      env: new PartlyKnown(variables, (name) => variable(reading, name)),
      argv: ["node", ...launch.args],
      cwd: () => rootPath,
      traceDeprecation: false
    }),
    require: partly({
      resolve: onStrings(
        (name) => posix.resolve(rootPath, name.startsWith(".") ? "" : "node_modules", name)
      )
    }),
    console: new PartlyKnown({}, () => ignore),
    Array: partly({
      isArray: (value) => isOpaque(value) && !isKnownObject(value) ? cannotTell : Array.isArray(value)
    }),
    Boolean: (value) => value instanceof Expression ? unary("!", unary("!", value)) : isKnownObject(value) || (isOpaque(value) ? value : Boolean(value)),
    String: converting("String", String),
    Number: converting("Number", Number),
    parseInt: converting("parseInt", (text) => parseInt(text, 10)),
    Date: new Expression("Date"),
    Math: new Expression("Math"),
    Object: partly({
      assign: (first2, ...rest) => isTable(first2) && !reading.doubt ? merging(false)(first2, ...rest) : cannotTell,
      keys: onTable(Object.keys),
      values: onTable(Object.values),
      entries: onTable(Object.entries),
      freeze: (value) => value
    }),
    JSON: partly({
      stringify,
      parse: (text) => callOf(new Expression("JSON.parse"), [text])
    })
  };
}
function modulesOf(reading) {
  const { app, launch } = reading;
  const merge = (...tables) => merging(true)({}, ...tables.flat());
  const inSeries = onStrings((...commands) => commands.join(" && "));
  const flagValue = onStrings(
    (name) => name === "env" ? launch.environment : launch.args.includes(`--${name}`) || null
  );
  return {
    path: partly({
      resolve: onStrings((...parts) => posix.resolve(rootPath, ...parts)),
      join: onStrings(posix.join),
      normalize: onStrings(posix.normalize),
      dirname: onStrings(posix.dirname),
      basename: onStrings(posix.basename),
      sep: "/"
    }),
    fs: callable("fs", {
      existsSync: onStrings((path) => {
        const file = fromProject(path);
        const isThere = app.has(file) || app.hasFolder(file);
        return isThere || cannotTell;
      })
    }),
    child_process: callable("child_process"),
    crypto: callable("crypto"),
    os: callable("os"),
    dotenv: partly({ config: (options2) => loadVariables(reading, options2) }),
    "webpack-merge": Object.assign(merge, { merge, smart: merge }),
    "@easy-webpack/core": partly(
      easyWebpack(launch.environment === "dev" ? "development" : "production")
    ),
    "nps-utils": new PartlyKnown(
      { series: inSeries, crossEnv: onStrings((command) => `cross-env ${command}`) },
      () => cannotTell
    ),
    "aurelia-cli": partly({
      CLIOptions: partly({
        getEnvironment: () => launch.environment,
        getFlagValue: flagValue,
        hasFlag: onStrings((name) => launch.args.includes(`--${name}`))
      })
    })
  };
}
var onPlainValues = /^(join|includes|indexOf|toString|toLowerCase|toUpperCase|startsWith|endsWith|trim|split|substring|substr|replace)$/;
var withCallback = /^(filter|map|flatMap|forEach|reduce|some|every|find)$/;
function methodOf(reading, object, name) {
  if (!(typeof object === "string" || Array.isArray(object)) || !(name in Object(object)))
    return cannotTell;
  const call = (args) => Reflect.apply(Object(object)[name], object, args);
  const isFlat = (value) => [value].flat().every(isPrimitive);
  if (onPlainValues.test(name))
    return (...args) => isFlat(object) && isFlat(args) ? call(args) : cannotTell;
  if (typeof object === "string")
    return /^(slice|concat)$/.test(name) ? (...args) => args.every(isPrimitive) ? call(args) : cannotTell : cannotTell;
  if (/^(push|unshift)$/.test(name))
    return (...args) => call(reading.doubt ? [reading.doubt] : args);
  if (name === "concat") return (...args) => call(args);
  if (/^(slice|flat)$/.test(name))
    return (...args) => args.every(isPrimitive) ? call(args) : cannotTell;
  if (!withCallback.test(name)) return cannotTell;
  return (callback, ...rest) => {
    if (typeof callback !== "function" || name === "reduce" && object.length + rest.length === 0)
      return cannotTell;
    const isTest = /^(filter|some|every|find)$/.test(name);
    let isKnown2 = true;
    const result = call([
      (...args) => {
        const value = callback(...args);
        const isKept = name === "filter" && value === args[0];
        if (value === cannotTell || isTest && isOpaque(value) && !isKept) isKnown2 = false;
        return value;
      },
      ...rest
    ]);
    const hasGaps = name !== "filter" && isTest && object.some((item) => item instanceof Unknown);
    return isKnown2 && !hasGaps ? result : cannotTell;
  };
}

// src/migrate/evaluate/evaluate.ts
function evaluateFile(path, reading, given = {}, source) {
  return new Evaluation(new Script(path, reading, source), given).runAll();
}
var Evaluation = class {
  script;
  module = { exports: {} };
  topScope = new Scope();
  #reading;
  constructor(script, given = {}) {
    this.script = script;
    this.#reading = script.reading;
    const { module } = this;
    const __dirname = posix2.join(rootPath, posix2.dirname(script.path));
    const globals = { ...globalsOf(script.reading), ...given, module, __dirname };
    for (const [name, value] of Object.entries({ ...globals, exports: module.exports }))
      this.topScope.names.set(name, value);
  }
  runAll() {
    run(this, this.script.syntax.body, this.topScope);
    return this.module.exports;
  }
  load = (request2, node) => {
    const { app, loaded } = this.#reading;
    if (typeof request2 !== "string") return this.script.unknown(node);
    const name = request2.replace(/^node:|^.*!/, "");
    const own2 = inProject(name) ?? (name.startsWith(".") && posix2.join(this.script.path, "..", name));
    if (!own2) {
      const modules = modulesOf(this.#reading);
      if (name === "dotenv/config")
        return this.#call(this.member(modules.dotenv, "config", node), [], node);
      return Object.hasOwn(modules, name) ? modules[name] : new Foreign(name, this.script.placeOf(node));
    }
    const file = ["", ".js", ".json", ".ts", "/index.js"].map((ending) => own2 + ending).find((each) => app.has(each));
    if (!file) return this.script.unknown(node);
    if (!/\.([cm]?[jt]s|json)$/.test(file)) return app.text(file);
    if (!loaded.has(file)) {
      loaded.set(file, this.script.unknown(node));
      const value = file.endsWith(".json") ? app.anyJson(file) : evaluateFile(file, this.#reading);
      if (file === "package.json" && isTable(value)) value.version = packageVersion(value.version);
      loaded.set(file, value);
    }
    return loaded.get(file);
  };
  member = (object, given, node) => {
    const key = this.script.settled(node, given);
    return this.#told(isPrimitive(key) ? this.#read(object, String(key), node) : cannotTell, node);
  };
  #read(object, key, node) {
    if (object instanceof Expression) return memberOf(object, key);
    if (object instanceof Foreign && !object.args)
      return key === "default" ? object : new Foreign(`${object.name}.${key}`, this.script.placeOf(node));
    if (object instanceof PartlyKnown) {
      if (object.known === this.#reading.variables && key === "NODE_ENV" && !(key in object.known))
        return this.#usualNodeEnv(node);
      return Object.hasOwn(object.known, key) ? object.known[key] : object.other(key);
    }
    if (isOpaque(object)) return cannotTell;
    if (object == null) return void 0;
    if (Object.hasOwn(Object(object), key) && (typeof object !== "function" || /^(merge|smart)$/.test(key)))
      return Object(object)[key];
    if (isTable(object))
      return key in object || Object.keys(object).some((each) => each.startsWith("...")) ? cannotTell : void 0;
    if (typeof object !== "function" && !(key in Object(object))) return void 0;
    return methodOf(this.#reading, object, key);
  }
  #usualNodeEnv(node) {
    if (this.#reading.launch.environment === "dev") return "development";
    this.script.note(
      node,
      "is set by none of the app's scripts. A production build was read with 'production'. Check what depended on it."
    );
    return "production";
  }
  #told(value, node) {
    return value === cannotTell ? this.script.unknown(node) : value;
  }
  bind = (pattern, value, scope, owner = scope) => {
    const bind = (inner, part2) => this.bind(inner, part2, scope, owner);
    if (pattern.type === "Identifier") this.#set(owner, pattern.name, value);
    else if (pattern.type === "AssignmentPattern") {
      const fallback = () => this.valueOf(pattern.right, scope);
      const usual6 = value instanceof Expression && fallback();
      if (!(value instanceof Expression))
        bind(pattern.left, value === void 0 ? fallback() : value);
      else if (isOperand(usual6))
        bind(pattern.left, logical("??", value, usual6));
      else bind(pattern.left, this.script.unknown(pattern));
    } else if (pattern.type === "RestElement") bind(pattern.argument, this.script.unknown(pattern));
    else if (pattern.type === "ArrayPattern") {
      for (const [index, each] of pattern.elements.entries())
        if (each) bind(each, this.member(value, index, each));
    } else if (pattern.type === "ObjectPattern") {
      for (const each of pattern.properties)
        if (each.type === "RestElement") bind(each, void 0);
        else
          bind(each.value, this.member(value, this.#keyOf(each.key, each.computed, scope), each));
    }
  };
  #set(owner, name, value) {
    const { doubt } = this.#reading;
    owner.names.set(name, doubt && doubt !== owner.doubt ? doubt : value);
  }
  #keyOf(key, isComputed, scope) {
    return !isComputed && key.type === "Identifier" ? key.name : this.valueOf(key, scope);
  }
  #closure(node, outer) {
    return (...args) => {
      const scope = new Scope(outer, this.#reading.doubt, true);
      for (const [index, parameter] of node.params.entries())
        if (parameter.type === "RestElement")
          this.bind(parameter.argument, args.slice(index), scope);
        else this.bind(parameter, args[index], scope);
      return node.body.type === "BlockStatement" ? run(this, node.body.body, scope)?.value : this.valueOf(node.body, scope);
    };
  }
  #listed(nodes, scope) {
    return nodes.flatMap((node) => {
      if (node?.type !== "SpreadElement") return [node && this.valueOf(node, scope)];
      const value = this.valueOf(node.argument, scope);
      return Array.isArray(value) ? value : [value instanceof Foreign ? value : this.script.unknown(node.argument)];
    });
  }
  valueOf = (node, scope) => this.#told(
    this.script.step(node, () => this.#workOut(node, scope)),
    node
  );
  #workOut(node, scope) {
    const of = (inner) => this.valueOf(inner, scope);
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier": {
        const { names: names2 } = scope.ownerOf(node.name);
        return names2.has(node.name) ? names2.get(node.name) : cannotTell;
      }
      case "TemplateLiteral":
        return joined(
          node.quasis.flatMap(
            ({ value, tail }, index) => tail ? [value.cooked] : [value.cooked, of(node.expressions[index])]
          )
        );
      case "ArrayExpression":
        return this.#listed(node.elements, scope);
      case "ObjectExpression":
        return this.#table(node, scope);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
        return this.#closure(node, scope);
      case "AwaitExpression":
        return of(node.argument);
      case "SequenceExpression":
        return node.expressions.map(of).at(-1);
      case "MemberExpression":
        return this.member(of(node.object), this.#keyOf(node.property, node.computed, scope), node);
      case "ConditionalExpression":
        return this.#choose(node, scope);
      case "LogicalExpression":
        return this.#either(node, scope);
      case "UnaryExpression": {
        const { operator, argument } = node;
        if (operator === "delete") return this.#assign(argument, void 0, scope);
        return unary(operator, of(argument));
      }
      case "BinaryExpression":
        return binary(node.operator, of(node.left), of(node.right));
      case "UpdateExpression":
        return this.#assign(node.argument, this.script.unknown(node), scope);
      case "AssignmentExpression": {
        const { operator, left, right } = node;
        const value = operator === "=" ? of(right) : binary(operator.slice(0, -1), of(left), of(right));
        return this.#assign(left, this.#told(value, node), scope);
      }
      case "CallExpression":
      case "NewExpression": {
        const args = this.#listed(node.arguments, scope);
        if (this.script.syntax.isGlobal(node.callee, "require")) return this.load(args[0], node);
        const callee = of(node.callee);
        return movedCall(this.script, node, args, () => this.#call(callee, args, node));
      }
      default:
        return /^(Chain|TS)/.test(node.type) && "expression" in node ? of(node.expression) : cannotTell;
    }
  }
  #table(node, scope) {
    const table = {};
    for (const each of node.properties) {
      if (each.type === "SpreadElement") {
        const value = this.script.settled(each.argument, this.valueOf(each.argument, scope));
        if (isTable(value)) assign(table, value);
        else if (!isPrimitive(value)) addUnknownEntries(table, this.script.unknown(each.argument));
        continue;
      }
      const key = this.#keyOf(each.key, each.computed, scope);
      this.#put(table, key, this.valueOf(each.value, scope), each);
    }
    return table;
  }
  #put(table, key, value, node) {
    if (!isPrimitive(key)) return addUnknownEntries(table, this.script.unknown(node));
    if (key === "__proto__") return;
    table[String(key)] = value;
    notePlace(table, String(key), this.script.placeOf(node));
  }
  #assign(target2, value, scope) {
    if (target2.type === "Identifier") this.#set(scope.ownerOf(target2.name), target2.name, value);
    else if (target2.type === "MemberExpression") {
      const object = this.valueOf(target2.object, scope);
      const key = this.#keyOf(target2.property, target2.computed, scope);
      const table = object instanceof PartlyKnown ? object.known : object;
      const certain = this.#reading.doubt ?? value;
      if (isTable(table)) this.#put(table, key, certain, target2);
      else if (Array.isArray(table) && typeof key === "number" && key <= table.length)
        table[key] = certain;
      else if (typeof table !== "function")
        this.script.note(target2, "could not be followed. Carry over by hand what it set.");
    } else this.bind(target2, value, scope);
    return value;
  }
  /** The value of what may or may not be reached. */
  #perhaps(reason, node, scope) {
    return this.script.doubting(reason, () => this.valueOf(node, scope));
  }
  #choose({ test, consequent, alternate }, scope) {
    const value = this.valueOf(test, scope);
    if (isOpaque(value) && !isKnownObject(value)) {
      const [yes, no] = [consequent, alternate].map((each) => this.#perhaps(test, each, scope));
      if (value instanceof Expression && isOperand(yes) && isOperand(no))
        return conditional(value, yes, no);
    }
    const isTrue = this.script.isTrue(test, value);
    return isTrue === void 0 ? cannotTell : this.valueOf(isTrue ? consequent : alternate, scope);
  }
  #either({ operator, left, right }, scope) {
    const given = this.valueOf(left, scope);
    if (isOpaque(given) && !isKnownObject(given)) {
      const other = this.#perhaps(left, right, scope);
      if (given instanceof Expression && isOperand(other))
        return logical(operator, given, other);
    }
    const value = this.script.settled(left, given);
    if (isOpaque(value) && !isKnownObject(value)) return cannotTell;
    return isSettledBy(operator, value) ? value : this.valueOf(right, scope);
  }
  #call(callee, args, node) {
    const result = callee instanceof Expression ? callOf(callee, args, node.type === "NewExpression") : typeof callee === "function" ? callee(...args) : cannotTell;
    if (result !== cannotTell) return result;
    const unknown2 = this.script.unknown(node);
    const { followed } = this.#reading;
    for (const each of args) {
      if (typeof each !== "function" || followed.has(each)) continue;
      followed.add(each);
      this.script.doubting(node, () => each(unknown2, unknown2, unknown2));
      followed.delete(each);
    }
    return callee instanceof Foreign ? new Foreign(callee.name, unknown2.place, args, node.type === "NewExpression") : unknown2;
  }
};

// src/migrate/app/old-app.ts
import { posix as posix3 } from "node:path";

// src/migrate/app/old-files.ts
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
    const deepest2 = offsetPastDepth(text);
    if (deepest2 !== void 0) this.damaged(this.placeAt(path, deepest2, text), tooDeep);
    const errors = [];
    const value = parse2(text, errors, { allowTrailingComma: true });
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
  placeAt(path, offset, text = this.text(path)) {
    const starts = remember(
      this.#lineStarts,
      text,
      () => [...text.matchAll(/\n/g)].map(({ index }) => index + 1)
    );
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (starts[middle] <= offset) low = middle + 1;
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

// src/migrate/app/old-app.ts
var OldApp = class extends OldFiles {
  #asked = /* @__PURE__ */ new Set();
  #left = /* @__PURE__ */ new Set();
  /** The folder of the sources. */
  src = "src";
  /** The id of the module that configures Aurelia. */
  main = "main";
  /** Where the old build went, and the address at which the page found that folder. */
  oldOutput;
  oldAddress;
  /** The names of the scripts that the old build wrote. */
  oldScripts = /* @__PURE__ */ new Set();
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
    replace: {},
    sass: {}
  };
  /** The keys of `copy` that some environments lack. */
  copiedOnlyIn = /* @__PURE__ */ new Map();
  /** The constants that could not be worked out. */
  lackingConstants = [];
  /** What Babel needs besides the usual, by package. */
  babel = /* @__PURE__ */ new Map();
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
  /** The installed packages that aurelia.json names, each with its place. */
  bundled = /* @__PURE__ */ new Map();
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
  /** A further folder in which ids are looked up. */
  addRoot(folder) {
    const target2 = `./${posix3.join(folder, "*")}`;
    if (![this.src, "node_modules"].includes(folder) && !this.aliases["*"]?.includes(target2))
      (this.aliases["*"] ??= []).push(target2);
  }
  isSource(path) {
    return path.startsWith(`${this.src}/`);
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

// src/migrate/read/launches.ts
function commandsIn(line) {
  const commands = [[]];
  for (const [word] of line.matchAll(/[;&|]+|(?:"[^"]*"|'[^']*'|[^\s;&|"'])+/g))
    if (/^[;&|]/.test(word)) commands.push([]);
    else commands.at(-1).push(word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  return commands;
}
function scriptsOf(app) {
  const scripts = new Map(Object.entries(textsOf(app.json("package.json").scripts)));
  const add2 = (name, value) => {
    if (typeof value === "string") scripts.set(name.replace(/(\.default|\.script)+$/, ""), value);
    else if (isTable(value) && name.length < 100)
      for (const [key, inner] of Object.entries(value))
        add2(name === "nps" ? `nps ${key}` : `${name}.${key}`, inner);
  };
  if (app.has("package-scripts.js"))
    add2("nps", Object(evaluateFile("package-scripts.js", new Reading(app))).scripts);
  for (const { match } of app.search(app.matching(/^[^/]*\.csproj$/), /<Exec Command="([^"]*)"/g))
    if (/webpack/.test(match[1])) scripts.set(`"${match[1]}"`, match[1]);
  return scripts;
}
function webpackCommands(scripts) {
  function follow(name, given, callers) {
    if (callers.includes(name) || callers.length > 5) return [];
    const lasting = { ...given.variables };
    const commands = commandsIn(scripts.get(name) ?? "");
    return commands.flatMap((all, index) => {
      const words = [...all, ...index === commands.length - 1 ? given.args : []];
      const variables = /^(set|export)$/i.test(words[0] ?? "") ? lasting : { ...lasting };
      const start = words.findIndex(
        (word) => !/^(\w+=|--?\w|(set|export|cross-env(-shell)?|env|npx|node)$)/i.test(word)
      );
      for (const word of start < 0 ? words : words.slice(0, start)) {
        const [, key, value] = /^(\w+)=(.*)/.exec(word) ?? [];
        if (key) variables[key] = value;
      }
      const [program = "", ...args] = start < 0 ? [] : words.slice(start);
      if (/^(npm|yarn|pnpm|nps)$/.test(program)) {
        const [called, ...more] = args.filter((word) => !/^(run|run-script|--|-s)$/.test(word));
        const next = program === "nps" ? `nps ${called}` : String(called);
        return follow(next, { ...given, args: more, variables }, [...callers, name]);
      }
      const tool = /(?:^|[/\\])webpack(-dev-server|-cli)?(\.js)?$/.exec(program);
      const isServer = tool?.[1] === "-dev-server" || /^(serve|server|s)$/.test(args[0] ?? "");
      return tool ? [{ script: given.script, isServer, args, variables }] : [];
    });
  }
  return [...scripts.keys()].flatMap(
    (script) => follow(script, { script, args: [], variables: {} }, [])
  );
}
function optionsOf({ args, isServer }, hasModernCli) {
  const options2 = {};
  const env2 = hasModernCli ? { [isServer ? "WEBPACK_SERVE" : "WEBPACK_BUILD"]: true } : {};
  for (const [index, word] of args.entries()) {
    if (!word.startsWith("-")) continue;
    const [, name = "", attached] = /^-+([^=]*)(?:=([^]*))?/.exec(word);
    const next = args[index + 1];
    const value = attached ?? (next === void 0 || next.startsWith("-") ? true : next);
    if (name.startsWith("env."))
      env2[name.slice(4)] = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
    else if (name === "env" && hasModernCli) {
      const [key = "", ...rest] = String(value).split("=");
      env2[key] = rest.length > 0 ? rest.join("=") : true;
    } else options2[name] = value;
  }
  if (Object.keys(env2).length > 0) options2.env = env2;
  if (options2.p) options2.mode ??= "production";
  if (options2.d === true) options2.mode ??= "development";
  return options2;
}
var wordsOf = ({ script, args, variables }) => [script, ...args, ...Object.values(variables)].join(" ");
var first = (commands) => commands.toSorted((a, b) => {
  const rank = ({ script }) => script.length + (/^(start|build|build:prod(uction)?)$/.test(script) ? 0 : 1e3);
  return rank(a) - rank(b);
})[0];
function chooseCommands(all) {
  const commands = all.filter(
    (each) => !/vendor|dll|analy[sz]|stats|karma|test\b|config[ =]\S*(server|ssr)/i.test(wordsOf(each))
  );
  const says = (pattern) => (each) => pattern.test(wordsOf(each));
  const [isStage, isProduction] = [says(/stag(e|ing)/i), says(/prod|release|live|(^| )-p( |$)/i)];
  const saysDev = says(/(?<![a-z])(dev(elop(ment)?)?|debug|watch|local)(?![a-z])/i);
  const builds = commands.filter((each) => !each.isServer && !isStage(each));
  const dev = first(commands.filter((each) => each.isServer && !isStage(each) && !isProduction(each))) ?? first(builds.filter((each) => saysDev(each) && !isProduction(each)));
  const givesValues = (each) => each !== void 0 && (Object.keys(each.variables).length > 0 || each.args.some((word) => /^--(env|mode|config)/.test(word)));
  const prod = first(builds.filter(isProduction)) ?? first(builds.filter((each) => !saysDev(each) && (givesValues(each) || givesValues(dev))));
  const stage = first(commands.filter((each) => !each.isServer && isStage(each)));
  const chosen = /* @__PURE__ */ new Map([["dev", dev]]);
  if (stage) chosen.set("stage", stage);
  const plain2 = prod && first(builds.filter((each) => !givesValues(each)));
  if (!dev && plain2 !== prod) chosen.set("dev", plain2);
  return chosen.set("prod", prod);
}
function usualLaunch(environment) {
  const production = environment === "prod";
  const mode = production ? "production" : "development";
  const off = "coverage analyze karma tests hmr port host ssr".split(" ");
  const env2 = {
    ...Object.fromEntries(off.map((name) => [name, void 0])),
    production,
    prod: production,
    extractCss: production,
    development: !production,
    dev: !production,
    server: !production
  };
  return {
    environment,
    variables: {},
    args: ["au", "build", "--env", environment],
    env: new PartlyKnown(env2, () => cannotTell),
    argv: new PartlyKnown(
      { mode, hmr: void 0, hot: void 0, port: void 0, host: void 0 },
      () => cannotTell
    )
  };
}
function webpackLaunches(app) {
  const declared = declaredPackages(app.json("package.json"));
  const major = (name) => Number(/\d+/.exec(declared[name] ?? "")?.[0]);
  const hasModernCli = (major("webpack-cli") || major("webpack") - 1) >= 4;
  return [...chooseCommands(webpackCommands(scriptsOf(app)))].map(([environment, command]) => {
    if (!command) return usualLaunch(environment);
    const argv = optionsOf(command, hasModernCli);
    const config = argv.config ?? argv.c;
    const nodeEnv = argv["node-env"] ?? argv["config-node-env"];
    return {
      environment,
      script: command.script,
      config: typeof config === "string" ? fromProject(config) : void 0,
      args: [command.isServer ? "webpack-dev-server" : "webpack", ...command.args],
      variables: {
        npm_lifecycle_event: command.script,
        ...typeof nodeEnv === "string" && { NODE_ENV: nodeEnv },
        ...command.variables
      },
      env: argv.env,
      argv
    };
  });
}

// src/migrate/read/webpack-config.ts
var byHand = "Carry it over by hand if the app needs it.";
var kindOf = (plugin) => plugin.name.split(".").at(-1);
function pluginsOf(config, kind) {
  return listOf(config.plugins).filter(
    (plugin) => plugin instanceof Foreign && kindOf(plugin) === kind
  );
}
function leaveOthers({ app, leave }, table, known, nameOf2) {
  if (table instanceof Unknown)
    app.leave(table.place, `\`${table.source}\` is not known without running the file. ${byHand}`);
  if (!isTable(table)) return;
  for (const [key, value] of Object.entries(table))
    if (!known.test(key) && value !== void 0)
      leave(table, key, `${nameOf2(key)} was not carried over. Add it by hand if the app needs it.`);
}
var pathOf = (app, { config }) => config && app.has(config) ? config : app.matching(/^webpack\.config(\.babel)?\.([cm]?js|ts)$/)[0];
function findWebpackConfig(app) {
  return webpackLaunches(app).map((launch) => pathOf(app, launch)).findLast(Boolean);
}
function configOf(app, path, launch, reading) {
  const exported = evaluateFile(path, reading);
  const call = (each) => typeof each === "function" ? each(launch.env, launch.argv) : each;
  const all = listOf(listOf(call(exported)).map(call));
  reading.report();
  const config = all.find((each) => !/^(node|electron-main)/.test(Object(each).target)) ?? all[0];
  if (all.length > 1)
    app.leave(`${path}:1`, `only one of its configurations, the page's, was read. ${byHand}`);
  if (isTable(config)) return config;
  app.leave(
    config instanceof Unknown || config instanceof Foreign ? config.place : `${path}:1`,
    "this configuration is not known without running it. Carry its globals, constants, aliases and copied files over to aurelia.config.mjs."
  );
  app.settings.include.push("**");
  return {};
}
function openWebpack(app, path) {
  const launches = webpackLaunches(app);
  const readings = new Map(launches.map((each) => [each.environment, new Reading(app, each)]));
  const configs = new Map(
    launches.map((launch) => {
      const file = pathOf(app, launch) ?? path;
      app.removed.add(file);
      return [launch.environment, configOf(app, file, launch, readings.get(launch.environment))];
    })
  );
  for (const { loaded } of readings.values())
    for (const part2 of loaded.keys())
      if (/(^|\/)webpack[^/]*\.[cm]?[jt]s$/.test(part2)) app.removed.add(part2);
  const ways = launches.map(
    ({ environment, script }) => `${environment} ${script ? `as the script ${script} ran it` : `with --env ${environment === "prod" ? "production" : "development"}, since no script says otherwise`}`
  );
  app.carried.push(`What ${path} gave for each environment: ${ways.join("; ")}.`);
  return {
    app,
    path,
    configs,
    readings,
    production: configs.get("prod"),
    development: configs.get("dev"),
    leave: (table, key, advice) => app.leave(placeOf(table, key) || `${path}:1`, advice)
  };
}

// src/migrate/read/babel.ts
var usual2 = /^(env|latest|es20\d\d.*|typescript|istanbul|add-module-exports|external-helpers|__coverage__|syntax-.*|dynamic-import-.*|(proposal|transform)-(decorators(-legacy)?|class-(properties|static-block)|(es2015|es3|modules|async|private|object|optional|nullish|logical|numeric|unicode|json)-.*|runtime|regenerator|exponentiation-operator|dynamic-import|export-namespace-from|typescript|classes|arrow-functions|block-scoping|spread|for-of|parameters|destructuring|template-literals|strict-mode))$/;
var jsx = "@babel/plugin-transform-react-jsx";
var flow = "@babel/plugin-transform-flow-strip-types";
var exportDefault = "@babel/plugin-proposal-export-default-from";
var successors = {
  react: "@babel/preset-react",
  "transform-react-jsx": jsx,
  "transform-export-extensions": exportDefault,
  "proposal-export-default-from": exportDefault,
  "transform-function-bind": "@babel/plugin-proposal-function-bind",
  "transform-do-expressions": "@babel/plugin-proposal-do-expressions"
};
var successorRange = "^7.27.1";
function add(app, name, options2, range = successorRange) {
  const kind = /(^|\/|babel-)preset-/.test(name) ? "presets" : "plugins";
  app.babel.set(name, { kind, range, options: isPlain(options2) ? options2 : void 0 });
}
function annotatedScripts(app) {
  const annotation = /\(\s*\w+\s*:\s*[A-Za-z]|\)\s*:\s*\w+(<.*>)?\s*\{|^\s*(@\w+(\(.*\))?\s+)*((let|const|var|static)\s+)?\w+\s*:\s*[A-Za-z][\w<>[\]]*\s*[=;]/m;
  return [...app.sources, ...app.filesIn("test")].filter(
    (path) => path.endsWith(".js") && annotation.test(app.text(path))
  );
}
function readRootImport(app, options2) {
  for (const each of listOf(at(options2, "paths") ?? options2 ?? {})) {
    const prefix2 = (textOf(at(each, "rootPathPrefix")) ?? "~").replace(/\/$/, "");
    const folder = posix4.join(fromProject(textOf(at(each, "rootPathSuffix")) ?? "."), "*");
    app.aliases[`${prefix2}/*`] = [`./${folder}`];
  }
}
function readModuleResolver(app, options2, place) {
  for (const folder of listOf(at(options2, "root"))) app.addRoot(fromProject(String(folder)));
  for (const [name, target2] of Object.entries(textsOf(at(options2, "alias")))) {
    const path = /^[./]/.test(target2) ? fromProject(target2) : `node_modules/${target2}`;
    if (name.startsWith("^"))
      app.leave(place, `the alias ${name} is a pattern. Add it to \`paths\` in the tsconfig.`);
    else
      Object.assign(app.aliases, {
        [name]: [`./${path}`],
        [`${name}/*`]: [`./${posix4.join(path, "*")}`]
      });
  }
}
function readEntry(app, kind, entry, place, environment) {
  const [given, options2] = Array.isArray(entry) ? entry : [entry];
  const written = given instanceof Foreign ? given.name : textOf(given)?.replace(/^.*node_modules\//, "");
  const name = written?.replace(/^(@babel\/|babel-)?((plugin|preset)-)?/, "") ?? "";
  const word = kind.slice(0, -1);
  const declared = declaredPackages(app.json("package.json"));
  const own2 = [written, `babel-${word}-${name}`, `@babel/${word}-${name}`].find(
    (each) => each && /babel/.test(each) && each in declared
  );
  const hasReadableOptions = !JSON.stringify(
    options2,
    (_, value) => value instanceof Unknown || value instanceof Foreign || typeof value === "function" ? "\0" : value
  )?.includes("\\u0000");
  if (/flow/.test(name) || name === "react") {
    if (annotatedScripts(app).length > 0) add(app, flow);
    if (name !== "react") return;
  }
  if (usual2.test(name)) return;
  if (/^stage-\d$/.test(name)) {
    if (app.search(app.sources, /^export (?!default\b)\w+(, *\{.*\})? from\b/gm)[0])
      add(app, exportDefault);
    return;
  }
  if (written && hasReadableOptions && !environment) {
    if (name === "root-import") return readRootImport(app, options2);
    if (name === "module-resolver") return readModuleResolver(app, options2, place);
    if (Object.hasOwn(successors, name)) return add(app, successors[name], options2);
    if (own2 && "@babel/core" in declared && isPlain(options2))
      return add(app, own2, options2, declared[own2]);
  }
  app.leave(
    given instanceof Unknown ? given.place : place,
    `Babel's ${written ?? word}${environment ? `, for ${environment},` : ""} was not carried over. Add its version for Babel 7 to babel.config.json if the app needs it.`
  );
}
function readBabelOptions(app, options2, place, environment) {
  const leave = (table, key, advice) => app.leave(placeOf(table, key) || place, advice);
  const known = /^(presets|plugins|env|sourceMaps?|sourceRoot|sourceType|moduleIds|comments|compact|code|cache\w+|babelrc|retainLines|filename|assumptions|targets)$/;
  leaveOthers({ app, leave }, options2, known, (key) => `Babel's option ${key}`);
  if (!isTable(options2)) return;
  for (const kind of ["presets", "plugins"]) {
    const entries = Array.isArray(options2[kind]) ? options2[kind] : [options2[kind]];
    for (const entry of entries.filter(Boolean))
      readEntry(app, kind, entry, placeOf(options2, kind) || place, environment);
  }
  for (const [name, inner] of Object.entries(environment ? {} : tableOf(options2.env)))
    readBabelOptions(app, inner, place, name);
}
function readBabelFiles(app) {
  const ignore = () => {
  };
  const api = new PartlyKnown(
    {
      cache: new PartlyKnown({ using: ignore, forever: ignore, never: ignore }, () => cannotTell),
      env: (name) => name === void 0 ? "production" : listOf(name).includes("production")
    },
    () => cannotTell
  );
  for (const path of app.matching(/^(\.babelrc(\.[cm]?js(on)?)?|babel\.config\.([cm]?js|json))$/)) {
    app.removed.add(path);
    const source = path.endsWith("js") ? void 0 : `module.exports = (${app.config(path).trim() ? app.config(path) : "{}"}
);`;
    const exported = evaluateFile(path, new Reading(app), {}, source);
    readBabelOptions(app, typeof exported === "function" ? exported(api) : exported, `${path}:1`);
  }
  const { babel } = app.json("package.json");
  if (babel) readBabelOptions(app, babel, app.placeInJson("package.json", ["babel"]));
}

// src/migrate/write/packages.ts
var import_valid7 = __toESM(require_valid2(), 1);
var import_valid8 = __toESM(require_valid(), 1);
import { isBuiltin as isBuiltin3 } from "node:module";

// src/migrate/app/core-packages.ts
var corePackages = "binding bootstrapper dependency-injection event-aggregator framework history history-browser loader loader-default logging logging-console metadata pal pal-browser path polyfills route-recognizer router task-queue templating templating-binding templating-resources templating-router".split(" ").map((name) => `aurelia-${name}`);
var officialPackages = /* @__PURE__ */ new Set([
  ...corePackages,
  ..."animator-css animator-velocity dialog fetch-client html-import-template-loader http-client i18n store testing ui-virtualization validation web-components".split(" ").map((name) => `aurelia-${name}`)
]);
var isOfficial = (name) => officialPackages.has(name);

// src/migrate/locks/locks.ts
var import_parsers = __toESM(require_lib(), 1);
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid4 = __toESM(require_valid(), 1);

// src/migrate/locks/locked.ts
function splitAtName(text) {
  const index = text.indexOf("@", 1);
  return index < 0 ? [text, ""] : [text.slice(0, index), text.slice(index + 1)];
}
function requested(name, spec) {
  return spec.startsWith("npm:") ? splitAtName(spec.slice("npm:".length)) : [name, spec];
}
function commitIn(address = "") {
  const isArchive = /\.tgz#/.test(address);
  return isArchive ? void 0 : /(?:#|commit=|\/)([\da-f]{40})(?:$|[&(_])/.exec(address)?.[1];
}
function soleVersions(packages) {
  const byName = /* @__PURE__ */ new Map();
  for (const each of packages) {
    const isSole = !byName.has(each.name) || byName.get(each.name)?.version === each.version;
    byName.set(each.name, isSole ? each : void 0);
  }
  return (name) => byName.get(name);
}

// src/migrate/locks/npm-lock.ts
var import_valid = __toESM(require_valid2(), 1);
function flatten(entry, parent, into) {
  for (const [name, value] of Object.entries(tableOf(entry.dependencies))) {
    const { version = "", resolved, integrity, requires, optional } = tableOf(value);
    const path = `${parent}node_modules/${name}`;
    const [realName, number] = requested(name, String(version));
    into[path] = {
      name: realName,
      version: number,
      resolved: (0, import_valid.default)(number) ? resolved : number,
      integrity,
      optional,
      dependencies: requires
    };
    flatten(tableOf(value), `${path}/`, into);
  }
}
function readNpmLock(path, json) {
  const isWhole = isTable(json.packages);
  const entries = {};
  if (!isWhole) flatten(json, "", entries);
  for (const [place, entry] of Object.entries(tableOf(json.packages)))
    entries[place] = tableOf(entry);
  const packages = /* @__PURE__ */ new Map();
  for (const [place, entry] of Object.entries(entries)) {
    const resolved = textOf(entry.resolved) ?? "";
    const commit = commitIn(resolved);
    const isFromRegistry = !commit && !entry.link && !/^(file:|git)/.test(resolved);
    const ranges = Object.entries(textsOf(entry.dependencies));
    const isOptional = ([name]) => !isWhole && entries[locate(name, place, entries) ?? ""]?.optional === true;
    packages.set(place, {
      name: textOf(entry.name) ?? place.split("node_modules/").pop(),
      version: isFromRegistry && (0, import_valid.default)(textOf(entry.version)) || void 0,
      commit,
      integrity: textOf(entry.integrity),
      dependencies: Object.fromEntries(ranges.filter((each) => !isOptional(each))),
      optionalDependencies: {
        ...Object.fromEntries(ranges.filter(isOptional)),
        ...textsOf(entry.optionalDependencies)
      },
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      npmEntry: isWhole ? entry : void 0,
      find: (name) => packages.get(locate(name, place, entries))
    });
  }
  const onTop = (name) => packages.get(`node_modules/${name}`);
  return { path, knowsPeers: isWhole, declared: onTop, hoisted: onTop };
}

// src/migrate/locks/pnpm-lock.ts
var import_valid2 = __toESM(require_valid2(), 1);
function readPnpmLock(path, yaml) {
  const hasSlashes = Number.parseFloat(String(yaml.lockfileVersion)) < 6;
  const packages = /* @__PURE__ */ new Map();
  function identify(key) {
    if (!hasSlashes) return splitAtName(key.replace(/^\/|\(.*/g, ""));
    const [, name = "", version = ""] = /^\/((?:@[^/]+\/)?[^/]+)\/([^_]+)/.exec(key) ?? [];
    return [name, version];
  }
  const follow = (name, reference = "") => [`${name}@${reference}`, `/${name}@${reference}`, `/${name}/${reference}`, reference].map((key) => packages.get(key)).find(Boolean);
  const links = [];
  for (const [key, value] of Object.entries(tableOf(yaml.snapshots ?? yaml.packages))) {
    const entry = { ...tableOf(at(yaml, "packages", key.replace(/\(.*/, ""))), ...tableOf(value) };
    const [name, version] = identify(key);
    const resolution = textsOf(entry.resolution);
    const references = { ...textsOf(entry.dependencies), ...textsOf(entry.optionalDependencies) };
    const locked = {
      name: textOf(entry.name) ?? name,
      version: (0, import_valid2.default)(version) ?? void 0,
      commit: resolution.commit ?? commitIn(resolution.tarball),
      integrity: resolution.integrity,
      dependencies: {},
      optionalDependencies: {},
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      find: (other) => follow(other, references[other])
    };
    packages.set(key, locked);
    const versionsIn = (section) => Object.fromEntries(
      Object.entries(textsOf(section)).filter(([other]) => !Object.hasOwn(locked.peerDependencies, other)).map(([other, reference]) => {
        const found = locked.find(other);
        return [other, found?.name === other && found.version || `pnpm:${reference}`];
      })
    );
    links.push(() => {
      locked.dependencies = versionsIn(entry.dependencies);
      locked.optionalDependencies = versionsIn(entry.optionalDependencies);
    });
  }
  for (const link of links) link();
  const root = at(yaml, "importers", ".") ?? yaml;
  return {
    path,
    knowsPeers: true,
    declared(name) {
      const entry = ["dependencies", "devDependencies", "optionalDependencies"].map((section) => at(root, section, name)).find(Boolean);
      return follow(name, textOf(at(entry, "version") ?? entry));
    },
    hoisted: soleVersions(packages.values())
  };
}

// src/migrate/locks/yarn-lock.ts
var import_valid3 = __toESM(require_valid2(), 1);
var plain = (spec) => spec.replace(/^npm:(?!.+@)/, "");
function readYarnLock(path, { __metadata: metadata, ...entries }) {
  const bySpec = /* @__PURE__ */ new Map();
  const declared = (name, spec) => bySpec.get(`${name}@${plain(spec)}`);
  for (const [key, value] of Object.entries(entries)) {
    const entry = tableOf(value);
    const specs = key.split(/, */).map(splitAtName);
    const source = textOf(entry.resolution ?? entry.resolved) ?? "";
    const commit = commitIn(source);
    const isFromRegistry = metadata ? splitAtName(source)[1].startsWith("npm:") : !commit && !/^(file|link):/.test(specs[0][1]);
    const [dependencies, optionalDependencies] = [
      {},
      textsOf(entry.optionalDependencies)
    ];
    for (const [name, spec] of Object.entries(textsOf(entry.dependencies))) {
      const isOptional = at(entry, "dependenciesMeta", name, "optional") === "true";
      (isOptional ? optionalDependencies : dependencies)[name] = plain(spec);
    }
    const locked = {
      name: requested(specs[0][0], plain(specs[0][1]))[0],
      version: isFromRegistry && (0, import_valid3.default)(textOf(entry.version)) || void 0,
      commit,
      integrity: textOf(entry.integrity),
      dependencies,
      optionalDependencies,
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      find: (name) => declared(name, dependencies[name] ?? optionalDependencies[name] ?? "")
    };
    for (const [name, spec] of specs) bySpec.set(`${name}@${plain(spec)}`, locked);
  }
  const hoisted = soleVersions([...bySpec.values()].filter(({ version }) => version));
  return {
    path,
    knowsPeers: metadata !== void 0,
    // package.json may have been edited since. The caller checks that the version still fits.
    declared: (name, spec) => declared(name, spec) ?? hoisted(requested(name, spec)[0]),
    hoisted
  };
}

// src/migrate/locks/locks.ts
var managers = {
  "npm-shrinkwrap.json": "npm",
  "package-lock.json": "npm",
  "yarn.lock": "yarn",
  "pnpm-lock.yaml": "pnpm"
};
function parseYaml(app, path) {
  const text = app.config(path);
  const isYarn1 = path === "yarn.lock" && !/^"?__metadata"?:/m.test(text);
  const start = isYarn1 ? 0 : text.lastIndexOf("\n---") + 1;
  const [before, linesBefore] = isYarn1 ? ["# yarn lockfile v1\n", -1] : ["", text.slice(0, start).split("\n").length - 1];
  try {
    return (0, import_parsers.parseSyml)(before + text.slice(start));
  } catch (error) {
    const { mark, location } = Object(error);
    const line = mark ? mark.line + 1 : location?.start.line;
    return app.damaged(
      line ? `${path}:${line + linesBefore}` : path,
      mark ? reasonOf(error).split(/ \(\d+:\d+\)/)[0] : "it is not in Yarn's format"
    );
  }
}
function readLockFile(app, path) {
  const conflict = /^<{7} /m.exec(app.config(path));
  if (conflict) app.damaged(app.placeAt(path, conflict.index), "it holds a merge conflict");
  if (path.endsWith(".json")) return readNpmLock(path, app.json(path));
  const table = parseYaml(app, path);
  if (path === "pnpm-lock.yaml")
    return table.lockfileVersion ? readPnpmLock(path, table) : app.damaged(path, "it has no lockfileVersion");
  const broken = Object.entries(table).find(([, entry]) => !isTable(entry) || !entry.version);
  return broken ? app.damaged(path, `${broken[0]} has no version`) : readYarnLock(path, table);
}
var isGit = (spec) => /^(git[+:@]|github:|gitlab:|bitbucket:|\w[\w.-]*\/[\w.-]+(#|$))|^https?:.*(\.git|github\.com\/[^/]+\/[^/]+)(#|$)/.test(
  spec
);
function lockedSpec(lock, name, spec) {
  const locked = lock.declared(name, spec);
  if (isGit(spec)) return locked?.commit && `${spec.split("#")[0]}#${locked.commit}`;
  const [realName, range] = requested(name, spec);
  if (!locked?.version || locked.name !== realName) return void 0;
  const fits = (0, import_valid4.default)(range, true) === null ? /^[a-z][\w.-]*$/i.test(range) : (0, import_satisfies.default)(locked.version, range, { loose: true, includePrerelease: true });
  if (!fits) return void 0;
  return spec.startsWith("npm:") ? `npm:${realName}@${locked.version}` : locked.version;
}
function readLock(app, manifest) {
  const present = Object.entries(managers).filter(([path]) => app.text(path).trim());
  const named = present.filter(
    ([, manager]) => textOf(manifest.packageManager)?.startsWith(`${manager}@`)
  );
  const specs = Object.entries({
    ...declaredPackages(manifest),
    ...textsOf(manifest.optionalDependencies)
  });
  const [best] = (named.length > 0 ? named : present).map(([path]) => readLockFile(app, path)).map((lock) => ({ lock, fit: specs.filter((entry) => lockedSpec(lock, ...entry)).length })).sort((a, b) => b.fit - a.fit);
  for (const [path] of present)
    if (path !== best?.lock.path)
      app.leave(
        `${path}:1`,
        `this lock was passed over for ${best?.lock.path}. If you installed from this one, go back, delete the other, and move again.`
      );
  return best?.lock;
}

// src/migrate/read/sources.ts
import { isBuiltin as isBuiltin2 } from "node:module";
import { posix as posix5 } from "node:path";

// kit/core/resolve/loader-requests.ts
var compilers = ["babel", "less", "postcss", "resolve-url", "sass", "source-map", "stylus", "ts"];
var knownLoaders = [
  ...compilers,
  "css",
  "exports",
  "expose",
  "file",
  "html",
  "imports",
  "json",
  "null",
  "raw",
  "script",
  "style",
  "text",
  "to-string",
  "url",
  "worker"
].sort();
function parseLoaderRequest(request2) {
  if (!request2.includes("!") || /!(text|json|css)?$/.test(request2)) return void 0;
  const parts = request2.replace(/^-?!+/, "").split(/!+/);
  const loaders = parts.slice(0, -1).map((part2) => {
    const [, name = "", options2 = ""] = /^([^?]*)\??(.*)$/s.exec(part2);
    return { name: name.replace(/-loader$/, ""), options: options2 };
  });
  return { loaders, resource: parts.at(-1) };
}
function isKnown({ name }) {
  return knownLoaders.includes(name);
}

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
    (name) => isBuiltin2(name) && !(name in declared) && !app.sources.some((path) => /^[./]/.test(path.replace(`${app.src}/${name}`, "")))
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
  for (const { place, match } of app.search(app.sources, /(?<=['"])!*[\w-]+-loader[?!][^'"]*/g))
    if (!parseLoaderRequest(match[0])?.loaders.every(isKnown))
      app.leave(
        place,
        `${match[0]} names a loader that the kit lacks. Use a plain import, with ?raw or ?url.`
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
    const name = posix5.basename(url).replaceAll("%20", " ");
    const tail = url.replace(/^(\.\.?\/)+/, "").replaceAll("%20", " ");
    const candidates = [
      posix5.join(posix5.dirname(path), posix5.dirname(url), name),
      tail,
      `${app.src}/${tail}`,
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
  const overlay = (under, over) => isTable(under) && isTable(over) ? assign(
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
function specsOf(app) {
  return [app.src, "test", "tests", "spec"].flatMap((folder) => app.filesIn(folder).filter((path) => !path.startsWith(`${folder}/e2e/`))).filter((path) => /[.-](spec|test)\.[jt]s$/.test(path));
}

// src/migrate/write/npm-lock.ts
var import_satisfies2 = __toESM(require_satisfies(), 1);
var import_valid5 = __toESM(require_valid2(), 1);
var npmFields = ["license", "bin", "engines", "os", "cpu", "libc", "hasInstallScript"];
var deepest = 6;
function canBeWritten({ version, npmEntry, dependencies, optionalDependencies }) {
  const specs = Object.values({ ...dependencies, ...optionalDependencies });
  return version !== void 0 && specs.every((spec) => spec.startsWith("npm:") || !/[:/]/.test(spec)) && // Which of its optional packages suits a platform, only npm's own entries tell.
  (npmEntry ? !npmEntry.bundleDependencies && !npmEntry.hasShrinkwrap : Object.keys(optionalDependencies).length === 0);
}
function entryOf(name, locked) {
  const { version, integrity, npmEntry = {}, optionalDependencies, peerDependencies } = locked;
  const tables = {
    dependencies: Object.fromEntries(
      Object.entries(locked.dependencies).map(([other, range]) => [
        other,
        isOfficial(other) && (0, import_valid5.default)(range) ? `^${range}` : range
      ])
    ),
    optionalDependencies,
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).filter((peer) => String(at(locked.peerDependenciesMeta, peer, "optional")) === "true").map((peer) => [peer, { optional: true }])
    )
  };
  return {
    ...locked.name !== name && { name: locked.name },
    version,
    integrity,
    ...Object.fromEntries(npmFields.map((field) => [field, npmEntry[field]])),
    ...Object.fromEntries(
      Object.entries(tables).filter(([, table]) => Object.keys(table).length > 0)
    )
  };
}
function giveWay(name, entries) {
  const top = `node_modules/${name}`;
  const moved = Object.entries(entries).filter(([path]) => `${path}/`.startsWith(`${top}/`));
  const dependents = Object.entries(entries).filter(
    ([path, { dependencies, optionalDependencies }]) => path !== "" && !path.startsWith(`${top}/`) && (dependencies?.[name] ?? optionalDependencies?.[name]) !== void 0 && locate(name, path, entries) === top
  );
  for (const [path, entry] of moved) {
    delete entries[path];
    for (const [dependent] of dependents) entries[`${dependent}/${path}`] = entry;
  }
}
function extendLock(text, own2, declared) {
  const lock = JSON.parse(text);
  const entries = lock.packages;
  const queue = [];
  const place = (parent, name, locked) => {
    const path = `${parent && `${parent}/`}node_modules/${name}`;
    entries[path] = entryOf(name, locked);
    queue.push([path, locked]);
  };
  const written = [...own2].filter(([, locked]) => canBeWritten(locked));
  for (const [name, { version }] of written) {
    const ofTools = entries[`node_modules/${name}`];
    if (ofTools && ofTools.version !== version) giveWay(name, entries);
  }
  for (const [name, locked] of written) place("", name, locked);
  for (const [path, locked] of queue) {
    const { dependencies, optionalDependencies, peerDependencies } = locked;
    const needs = { ...peerDependencies, ...dependencies, ...optionalDependencies };
    for (const [name, range] of Object.entries(needs)) {
      const needed = locked.find(name);
      if (isOfficial(name) || !needed || !canBeWritten(needed)) continue;
      if (needed.name === name && !(0, import_satisfies2.default)(needed.version, range, true)) continue;
      const found = locate(name, path, entries);
      if ((found ? entries[found].version : declared[name]) === needed.version) continue;
      if (!found && !(name in declared)) place("", name, needed);
      else if (!(name in peerDependencies) && path.split("node_modules/").length <= deepest)
        place(path, name, needed);
    }
  }
  const sorted2 = Object.entries(entries).sort(([a], [b]) => a.localeCompare(b, "en"));
  return `${JSON.stringify({ ...lock, packages: Object.fromEntries(sorted2) }, null, 2)}
`;
}

// src/migrate/write/old-tools.ts
var oldBuild = new RegExp(
  [
    "^(@babel/|babel-|gulp($|-)|vinyl|karma$|jest($|-(cli|jasmine2|matchers|transform-stub|environment-.*)$)|@jest/|jasmine-core$|istanbul|isparta|protractor|nps($|-))",
    "-loader$",
    "^aurelia-(cli|tools|protractor-plugin|bundler|hot-module-reload)$",
    "^(requirejs|requirejs-text|text|alameda|systemjs|systemjs-(builder|plugin-text)|promise-polyfill|regenerator-runtime|whatwg-fetch|tslib|object\\.assign)$",
    "^(node-sass|sass|less|stylus|autoprefixer|cssnano|postcss|postcss-(url|cssnext)|html-minifier|uglify-js|terser|typescript|ts-node)$",
    "^(browser-sync|connect|connect-(history-api-fallback|injector)|debounce|del|event-stream|merge2|minimatch|ope?n|serve-static|server-destroy|socket\\.io|through2|tree-kill|wait-on|http-server|cross-env|rimraf|run-sequence)$",
    "^@types/(tapable|gulp.*|jest|jasmine|karma)$"
  ].join("|")
);
var tied = /webpack|-extract-plugin$|^(jspm|typings|karma-.*|(ts|babel)-jest|gulp-(babel|typescript)|aurelia-.*nodejs)$/;
var linter = /eslint|tslint|^globals$/;
var webpackConfig = /(^|\/)webpack[^/]*(\/[^/]+)?$|[.-]webpack\.[^/]+$/;
function readUsage(app, theirs, ours, { scripts, files, lock }) {
  const declared = declaredPackages(theirs);
  const { globals, prepend, preload, copy } = app.settings;
  const inApp = /* @__PURE__ */ new Set([
    ...packagesNamedIn(app, app.sources).keys(),
    ...[Object.values(globals), prepend, preload, Object.keys(copy), Object.values(app.aliases)].flat(2).map((id) => packageOf(String(id)))
  ]);
  const isTied = (name) => name.startsWith("aurelia-") ? tied.test(name) : !inApp.has(name) && (tied.test(name) || lock?.declared(name, declared[name] ?? "")?.peerDependencies.webpack !== void 0);
  const used = new Set(inApp);
  const inOldConfigs = new Set(
    packagesNamedIn(
      app,
      [...app.removed].filter((path) => /^(build\/|gulpfile|webpack).*\.[cm]?[jt]s$/.test(path))
    ).keys()
  );
  for (const path of files) {
    const named = [...packagesNamedIn(app, [path])].filter(([name]) => !name.includes("!"));
    const lost = named.filter(([name]) => name in declared && isTied(name));
    const isConfig = webpackConfig.test(path);
    for (const [name] of named) (isConfig ? inOldConfigs : used).add(name);
    if (isConfig)
      app.leave(
        `${path}:1`,
        "this file was for the old webpack, which is gone with its loaders and plugins. No build reads it: port it, or delete it."
      );
    else if (lost[0])
      app.leave(
        lost[0][1],
        `this file uses ${lost.map(([name]) => name).join(", ")} of the old build, which cannot stay beside the new tools. Port it, or delete it.`
      );
  }
  const words = /* @__PURE__ */ new Set();
  for (const [script, command] of Object.entries(scripts))
    for (const word of command.split(/[\s&|;"']+/)) {
      words.add(word);
      if (word in declared && !(word in ours) && isTied(word) && !script.endsWith(":old"))
        app.leave(
          app.placeInJson("package.json", ["scripts", script]),
          `the script ${script} calls ${word}, which is gone with the old build.`
        );
    }
  const keepsLinter = /\b[et]slint\b/.test(Object.values(scripts).join(" "));
  if (!keepsLinter)
    app.remove(/^(\.eslintrc(\.\w+)?|\.eslintignore|eslint\.config\.m?js|tslint\.json)$/);
  const inPostcss = new Set(
    app.matching(/^postcss\.config\./).flatMap((path) => app.text(path).split(/['"\s:]+/))
  );
  const forDevelopment = textsOf(theirs.devDependencies);
  return {
    inApp,
    used,
    isOld(name) {
      if (isTied(name)) return true;
      if (linter.test(name)) return !keepsLinter || /^(gulp|babel)-|-loader$/.test(name);
      if (used.has(name) || words.has(name) || inPostcss.has(name)) return false;
      const isHelper = /-plugin$|^(require-dir|yargs|conventional-changelog)$/.test(name);
      return oldBuild.test(name) || isHelper && name in forDevelopment && inOldConfigs.has(name);
    }
  };
}

// src/migrate/write/overrides.ts
var import_satisfies3 = __toESM(require_satisfies(), 1);
var import_min_version = __toESM(require_min_version(), 1);
var import_valid6 = __toESM(require_valid(), 1);
function reachedFrom(packages) {
  const reached = new Set(packages);
  for (const each of reached)
    for (const name of Object.keys({ ...each.dependencies, ...each.peerDependencies })) {
      const found = !isOfficial(name) && each.find(name);
      if (found) reached.add(found);
    }
  return reached;
}
function overridesFor(app, declared, pinned, theirs) {
  const reached = [...reachedFrom(pinned)];
  const overrides = Object.fromEntries(
    Object.entries(theirs).filter(
      ([name]) => !/^(chokidar|glob-stream|glob-parent|micromatch)$/.test(name) && !corePackages.includes(name)
    ).map(([name, value]) => [name, typeof value === "string" && declared[name] || value])
  );
  const override = (owner, name, spec) => {
    const earlier = overrides[owner];
    const others = typeof earlier === "string" ? { ".": earlier } : tableOf(earlier);
    overrides[owner] = { ...others, [name]: spec };
  };
  const isPlugin = (name) => /aurelia|^au-/.test(name) && !corePackages.includes(name) && !/^aurelia-(kit|cli|testing|animator-css|(fetch|http)-client)$/.test(name);
  const needsAurelia = ({ dependencies, peerDependencies }) => corePackages.some((name) => name in dependencies || name in peerDependencies);
  if (Object.keys(declared).some(isPlugin) || reached.some(needsAurelia))
    for (const name of corePackages) overrides[name] = declared[name] ?? `^${testedVersion(name)}`;
  for (const [name, spec] of Object.entries(declared))
    if ("vite" in declared && /^(esbuild|jiti|terser|tsx|yaml)$/.test(name))
      override("vite", name, spec);
  for (const each of reached)
    for (const [peer, range] of Object.entries(each.peerDependencies)) {
      const spec = declared[peer] ?? each.find(peer)?.version;
      if (!spec || !(0, import_valid6.default)(spec) || corePackages.includes(peer)) continue;
      if ((0, import_satisfies3.default)((0, import_min_version.default)(spec) ?? "", range)) continue;
      override(each.name, peer, spec);
      app.leave(
        "package.json:1",
        `${each.name} asks for ${peer} ${range}, and gets ${spec} through overrides. Check that it works with that.`
      );
    }
  return Object.keys(overrides).length > 0 ? overrides : void 0;
}

// src/migrate/write/scripts.ts
var oldTool = /^(?:(?:cross-env|npx|node)\s+|\w+=\S+\s+|\S*\/)*(au|nps|gulp|webpack(-dev-server|-cli)?|karma|jest|protractor|webdriver-manager|typings|jspm)(\.js)?(\s|$)/;
var runsAtInstall = /^((pre|post)?(install|prepare)|prepublish)$/;
var buildsForProduction = /^(au build --env[ =]prod|nps (webpack\.)?build|webpack(-cli)?( (-p|--env[ .=]production|--mode[ =]production))+)( --(progress|color))*$/;
var testsOnce = /^(au (test|jest|karma)|nps test|jest|karma start --single-run)$/;
var isPlain2 = /^(au|nps|webpack|webpack-dev-server|jest|karma)( (run|build|test|start|server?))?( --(env[ .=]?\w*|watch|color|analyze|extractCss|hot|hmr|mode[ =]\w+|progress))*$/;
function translateStep(app, step, name, ours) {
  if (!step.split(/\s*[;|&]+\s*/).some((part2) => oldTool.test(part2))) return step;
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
      if (!(name in ours) || !isPlain2.test(command))
        app.leave(
          place,
          `the script ${name} (${command}) ran the old build. ${name in ours ? "Ours has its name now" : "It is gone"}; after the install, node_modules/aurelia-kit/docs/working.md lists ours.`
        );
      continue;
    }
    const isWhole = !moved.includes(void 0);
    const text = isWhole && moved.join() !== steps.join() ? moved.join(" && ") : command;
    const wouldBlock = !isWhole && (hooked in ours || runsAtInstall.test(name));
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
function movePackages(app, ours, ownFiles) {
  const theirs = app.json("package.json");
  const lock = readLock(app, theirs);
  const generated = declaredPackages(ours);
  const ourScripts = textsOf(ours.scripts);
  const scripts = moveScripts(app, textsOf(theirs.scripts), ourScripts);
  const { inApp, used, isOld } = readUsage(app, theirs, generated, {
    scripts: Object.fromEntries(
      Object.entries(scripts).filter(([name, command]) => ourScripts[name] !== command)
    ),
    files: ownFiles.filter((path) => !/(^|\/)jspm_packages\//.test(path)),
    lock
  });
  const gone = /* @__PURE__ */ new Set();
  const pins = /* @__PURE__ */ new Map();
  const kept = (section) => Object.fromEntries(
    Object.entries(textsOf(theirs[section])).flatMap(([name, range]) => {
      if (name in generated || name in app.needs) return [];
      if (isOld(name)) {
        gone.add(name);
        return [];
      }
      const moved = movedRange(name, range, lock);
      if (moved) return [[name, moved]];
      const spec = ownSpec(app, [section, name], range, lock);
      if (spec) pins.set(name, { spec, locked: lock.declared(name, range) });
      return [[name, spec ?? range]];
    })
  );
  const [dependencies, devDependencies, optionalDependencies] = [
    kept("dependencies"),
    kept("devDependencies"),
    kept("optionalDependencies")
  ];
  const own2 = { ...dependencies, ...devDependencies, ...optionalDependencies };
  const needs = Object.fromEntries(
    Object.entries(app.needs).map(([name, range]) => [name, movedRange(name, range) ?? range])
  );
  const isLocal = localNames(app);
  for (const name of used) {
    if (name in own2 || name in needs || name in generated || isBuiltin3(name)) continue;
    if (at(theirs, "jspm", "dependencies", name) && !corePackages.includes(name)) continue;
    const locked = !gone.has(name) && !isLocal(name) && !isOld(name) && lock?.hoisted(name);
    if (corePackages.includes(name)) needs[name] = `^${testedVersion(name)}`;
    else if (locked && locked.version && locked.name === name) {
      needs[name] = movedRange(name, locked.version) ?? locked.version;
      pins.set(name, { spec: locked.version, locked });
    } else if (app.bundled.has(name) && !gone.has(name) && !isOld(name)) {
      needs[name] = "*";
      app.leave(
        app.bundled.get(name),
        `the old build took ${name} from node_modules/, but neither package.json nor a lock names its version. The newest is installed: put in the one that you had.`
      );
    }
  }
  const sections = {
    dependencies: sorted({ ...needs, ...dependencies, ...textsOf(ours.dependencies) }),
    devDependencies: sorted({ ...devDependencies, ...textsOf(ours.devDependencies) }),
    ...theirs.optionalDependencies !== void 0 && { optionalDependencies }
  };
  for (const name of Object.keys(sections.dependencies)) delete sections.devDependencies[name];
  const floors = peerFloors();
  if (app.features.includes("typescript"))
    sections.devDependencies.typescript = `^${floors.get("typescript")}`;
  raisePeers(app, sections, floors);
  const declared = { ...optionalDependencies, ...declaredPackages(sections) };
  const pinned = new Map(
    [...pins].flatMap(
      ([name, { spec, locked }]) => declared[name] === spec ? [[name, locked]] : []
    )
  );
  const manifest = { ...theirs };
  for (const [key, value] of Object.entries(ours))
    if (!(key in theirs) || key === "engines") manifest[key] = value;
  if (ours.main || String(theirs.main).endsWith("bundle.js")) manifest.main = ours.main;
  Object.assign(manifest, { scripts }, sections);
  manifest.overrides = overridesFor(app, declared, pinned.values(), tableOf(theirs.overrides));
  for (const key of ["jest", "babel", "aurelia", "jspm"]) delete manifest[key];
  const staying = Object.keys({ ...own2, ...theirs.jspm !== void 0 && app.needs });
  app.carried.push(
    `${staying.length} packages of the app's own stay, and ${gone.size} of the old build are gone.`
  );
  if (lock && pinned.size > 0)
    app.carried.push(
      `The versions that ${lock.path} held, as exact ones in package.json: ${[...pinned.keys()].join(", ")}.`
    );
  if ([...gone].some((name) => name.includes("protractor")))
    app.leave(
      app.placeInJson("package.json", ["devDependencies", "protractor"]),
      "Protractor has ended, so the end-to-end tests do not run. Add the playwright feature, and port them."
    );
  return {
    manifest,
    fitInstall(texts) {
      const known = [...pinned].filter(([name, { npmEntry }]) => npmEntry ?? inApp.has(name));
      const ofTools = texts.get("package-lock.json");
      if (ofTools) texts.set("package-lock.json", extendLock(ofTools, new Map(known), declared));
      if (staying.some((name) => !isOfficial(name)) && hasUncheckedPeers(app, theirs, lock))
        ignorePeers(app, texts);
    }
  };
}
var sorted = (table) => Object.fromEntries(Object.entries(table).sort(([a], [b]) => a.localeCompare(b, "en")));
function localNames(app) {
  const names2 = /* @__PURE__ */ new Set([
    ...app.filesIn(app.src).map((path) => packageOf(path.slice(app.src.length + 1))).flatMap((name) => [name, name.replace(/\.\w+$/, "")]),
    ...Object.keys(app.aliases).map(packageOf)
  ]);
  return (name) => names2.has(name) || app.hasFolder(name) || app.has(name);
}
function movedRange(name, range, lock) {
  if (corePackages.includes(name) || name === "aurelia-testing" || name === "@types/node")
    return `^${testedVersion(name)}`;
  if (!isOfficial(name) || /[:/]/.test(range)) return void 0;
  const isOpen = /^(\*|latest|next|x|>.*|)$/.test(range);
  const start = (0, import_valid7.default)(range) ?? (isOpen && lock && lockedSpec(lock, name, range));
  return start ? `^${start}` : range;
}
function ownSpec(app, keys, range, lock) {
  const [, name] = keys;
  const spec = lock && lockedSpec(lock, name, range);
  const leave = (advice) => app.leave(app.placeInJson("package.json", keys), advice);
  if (/^(git|https?:|\w[\w.-]*\/)/.test(range))
    leave(
      `${name} comes from ${range}, not from the registry. If that is gone, name a published version.`
    );
  else if (lock && !spec && !(0, import_valid7.default)(range) && !/^(file:|link:|workspace:|[./]|~\/)/.test(range))
    leave(
      `${lock.path} holds ${lock.declared(name, range)?.version ?? "no version"} of ${name}, where this asks for ${range}. The newest in that range is installed: check it.`
    );
  return spec;
}
function raisePeers(app, sections, floors) {
  for (const [section, ranges] of Object.entries(sections)) {
    for (const [name, range] of Object.entries(ranges)) {
      const isFromGit = !(0, import_valid8.default)(range) && /^git|#/.test(range);
      const raised = raisedRange(isFromGit ? "*" : range, floors.get(name));
      if (!raised) continue;
      ranges[name] = raised;
      app.leave(
        app.placeInJson("package.json", [section, name]),
        `the move raised ${describeRaise(name, range, raised)}. Check what of yours uses it.`
      );
    }
  }
}
function hasUncheckedPeers(app, theirs, lock) {
  if (theirs.jspm !== void 0) return true;
  if (lock) return !lock.knowsPeers;
  const { webpack = "", "aurelia-cli": cli = "" } = declaredPackages(theirs);
  const isBeforeNpm7 = /^\D*[1-4]\./.test(webpack) || /^\D*[01]\./.test(cli);
  return isBeforeNpm7 || /^(legacy-peer-deps|force)\s*=\s*true/m.test(app.text(".npmrc"));
}
function ignorePeers(app, texts) {
  const rest = texts.get(".npmrc") ?? (app.removed.has(".npmrc") ? "" : app.text(".npmrc"));
  texts.set(".npmrc", `${rest.trimEnd()}
legacy-peer-deps=true
`.trimStart());
  app.carried.push(
    "The old install's disregard of peers, as legacy-peer-deps in .npmrc. Remove that line if npm installs without it."
  );
}

// src/migrate/write/settings-file.ts
var comments = {
  typeErrors: "Remove this once the build prints no type errors, so that new ones count.",
  unresolved: "Remove this once the build prints no warnings, so that a dead link or import counts."
};
function copiesOf({ settings, copiedOnlyIn }) {
  return Object.fromEntries(
    Object.entries(settings.copy).map(([source, target2]) => {
      const only = copiedOnlyIn.get(source);
      if (!only) return [source, target2];
      const lacking = ["dev", "stage", "prod"].find((name) => !only.includes(name));
      const test = only.length === 1 ? `=== '${only[0]}'` : `!== '${lacking}'`;
      return [
        source,
        new Spread(`environment ${test} && ${formatValue({ [source]: target2 }, "    ")}`)
      ];
    })
  );
}
function chosenSettings(app) {
  const { output, base, ...others } = app.settings;
  const src = app.src === "src" ? void 0 : app.src;
  return Object.entries({ src, output, base, ...others, copy: copiesOf(app) }).map(([key, value]) => [
    key,
    Array.isArray(value) ? [...new Set(value)] : value
  ]).filter(([, value]) => value instanceof Code || Object.keys(Object(value)).length > 0);
}
function warningOf({ lackingConstants }) {
  if (lackingConstants.length === 0) return [];
  const text = `Undefined since the move: ${lackingConstants.join(", ")}. See aurelia.config.mjs.`;
  return [
    `// Give these their values under \`constants\`, and then remove this warning.
console.warn(${formatValue(text)});`
  ];
}
function formatSettings(app) {
  const chosen = chosenSettings(app);
  const values = chosen.map(([, value]) => value);
  const body = chosen.map(
    ([key, value]) => `${comments[key] ? `  // ${comments[key]}
` : ""}  ${key}: ${formatValue(value, "  ")},
`
  ).join("");
  const object = codeIn(values).some(({ text }) => /\benvironment( [=!]==|\})/.test(text)) ? `({ environment }) => ({
${body}})` : `{
${body}}`;
  const needs = [...new Set(needsOf(values))];
  const isImport = (statement) => statement.startsWith("import ");
  const imports = [...needs.filter(isImport), "import { defineConfig } from 'aurelia-kit';"];
  return `${[
    imports.join("\n"),
    ...needs.filter((each) => !isImport(each)),
    ...warningOf(app),
    `export default defineConfig(${object});`
  ].join("\n\n")}
`;
}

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
  return parse(text, options).body.filter(isRemoved).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(end).replace(/^[ \t]*\r?\n/, ""),
    text
  );
}
var wordsOf2 = (text) => [...tokenizer(text, options)].map((token) => token.type.label === "name" && Object(token).value);
function moveSetupFile(app, path) {
  if (!app.has(path)) return [];
  let text = app.text(path);
  if (app.isSource(path) || !/aurelia-(polyfills|loader-nodejs|pal-nodejs)/.test(text))
    return [path];
  try {
    text = without(text, setsAureliaUp);
    if (wordsOf2(text).filter((word) => word === "path").length === 1)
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
var usualKeys = /^(modulePaths|moduleFileExtensions|moduleDirectories|transform|transformIgnorePatterns|testEnvironment|testRegex|testMatch|testURL|roots|preset|globals|verbose|collectCoverage.*|coverage(Directory|Reporters|Provider)|mapCoverage|setupFiles|moduleNameMapper|testPathIgnorePatterns|reporters)$/;
function moveTests(app, features, files) {
  const specs = specsOf(app);
  const { place, options: options2 } = readJestOptions(app);
  app.remove(
    /^(test\/)?(karma\.conf\.js|karma-bundle\.[jt]s|aurelia-karma\.js|protractor\.conf\.js)$/
  );
  const setupFiles = listOf(options2.setupFiles).flatMap(
    (entry) => moveSetupFile(app, String(entry).replace(/^(<rootDir>|\.)\//, ""))
  );
  if (specs.length === 0) return;
  const folders = [
    .../* @__PURE__ */ new Set([
      app.src,
      ...specs.filter((path) => !app.isSource(path)).map((path) => path.split("/")[0])
    ])
  ];
  const glob = `{${[...folders, "test"].filter((each, index, all) => all.indexOf(each) === index)}}/**/*[.-]{spec,test}.{js,ts}`;
  const edit = (path, from, to) => files.set(
    path,
    files.get(path).replace(from, () => to)
  );
  const others = Object.entries(options2).filter(([key]) => !usualKeys.test(key));
  const mapped = Object.entries(textsOf(options2.moduleNameMapper)).filter(
    ([, target2]) => !/node_modules\/aurelia-|stub|mock-css|identity-obj/.test(String(target2))
  );
  const report2 = (pattern, advice) => {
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
      if (!isPlain(value))
        app.leave(place, `Jest's ${key} is not a plain value. Add it to jest.config.mjs.`);
      else entries[key] = key === "setupFilesAfterEnv" ? [entries[key], value].flat() : value;
    const lines = Object.entries(entries).filter(([, value]) => typeof value !== "object" || Object.keys(value ?? {}).length > 0).map(([key, value]) => `${key}: ${formatValue(value, "  ")},`);
    edit("jest.config.mjs", /roots: .*/, lines.join("\n  "));
    report2(
      /(?<![.\w])(jasmine\.\w+|spyOn\()/g,
      "is Jasmine's. Karma needs the CLI bundler, so these tests run on Jest: use jest.fn and jest.spyOn."
    );
    report2(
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
    report2(
      /(?<![.\w])(jasmine\.\w+|jest\.(mock|unmock|require\w+)|spyOn\()/g,
      "does not work in Vitest, so this file fails. Use its counterpart on vi."
    );
    report2(
      /\(?\bdone\b\)?\s*=>|function\s*\(done\)/g,
      "is not supported by Vitest, so this file fails. Return a promise instead."
    );
  } else {
    for (const path of specs.filter(
      (each) => !/\.(spec|test)\./.test(each) || !(app.isSource(each) || each.startsWith("test/unit/"))
    ))
      app.leave(
        `${path}:1`,
        `Karma runs *.spec files in ${app.src}/ and test/unit/. Move it there.`
      );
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
      options: tableOf(app.json("package.json").jest)
    };
  app.removed.add(path);
  const options2 = path.endsWith(".json") ? app.json(path) : evaluateFile(path, new Reading(app));
  if (!isTable(options2))
    app.leave(
      `${path}:1`,
      "it is not known without running it. Carry it over to the new runner's configuration."
    );
  return { place: `${path}:1`, options: isTable(options2) ? options2 : {} };
}

// src/migrate/write/tsconfig.ts
import { posix as posix6 } from "node:path";
var dropped = /^(suppress\w+Errors|noImplicitUseStrict|noStrictGenericChecks|keyofStringsOnly|charset|importsNotUsedAsValues|preserveValueImports)$/;
var aboutOutput = /^(out|outFile|outDir|declaration|declarationDir|importHelpers|noEmitHelpers|noEmitOnError|inlineSourceMap|inlineSources|composite|incremental)$/;
function moveTsconfig(app, path, ours, manifest, backup) {
  const isTheirs = app.has(path);
  let text = isTheirs ? app.config(path) : `${JSON.stringify({ compilerOptions: { target: "es2022", experimentalDecorators: true }, include: [app.src] }, null, 2)}
`;
  const {
    compilerOptions,
    include,
    exclude = ["node_modules"],
    files,
    extends: parent
  } = isTheirs ? app.json(path) : tableOf(JSON.parse(text));
  const options2 = tableOf(compilerOptions);
  const set = (keys, value) => {
    const formattingOptions = {
      insertSpaces: !text.includes("\n	"),
      tabSize: /^ +/m.exec(text)?.[0].length ?? 2
    };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  const option = (name, value) => set(["compilerOptions", name], value);
  const base = textOf(options2.baseUrl) ?? ".";
  const declared = declaredPackages(manifest);
  const fromBase = (target2) => posix6.relative(base, target2).replace(/^(?!\.\.\/)/, "./");
  const changed = [];
  for (const [name, targets] of Object.entries(app.aliases)) {
    const types = `@types/${name}` in declared ? [`node_modules/@types/${name}`] : [];
    const earlier = listOf(at(options2.paths, name)).map(String);
    const added = [...types, ...targets].map(fromBase).filter(
      (target2) => !earlier.some((each) => posix6.normalize(each) === posix6.normalize(target2))
    );
    if (added.length > 0) changed.push([name, [...earlier, ...added]]);
  }
  if (changed.length > 20)
    option("paths", { ...tableOf(options2.paths), ...Object.fromEntries(changed) });
  else for (const [name, targets] of changed) set(["compilerOptions", "paths", name], targets);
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
  if (!options2.baseUrl && !at(options2.paths, "*") && !app.aliases["*"] && !parent)
    set(["compilerOptions", "paths", "*"], [`./${app.src}/*`]);
  if (/^es3$/i.test(String(options2.target))) option("target", "es5");
  if (!/^(es|preserve)/i.test(String(options2.module))) option("module", "esnext");
  if (!options2.moduleResolution) option("moduleResolution", "node");
  option("noEmit", true);
  option("skipLibCheck", true);
  option("useDefineForClassFields", false);
  if (options2.types) {
    const remaining = listOf(options2.types).map(String).filter(
      (name) => !/^(jest|jasmine|webpack.*|protractor)$/.test(name) || `@types/${name}` in declared
    );
    option("types", [.../* @__PURE__ */ new Set([...remaining, ...listOf(at(ours, "compilerOptions", "types"))])]);
  }
  if (options2.types && options2.typeRoots)
    option("typeRoots", [.../* @__PURE__ */ new Set([...listOf(options2.typeRoots), "./node_modules"])]);
  if (!options2.types && "vitest" in declared) {
    if (!include && !files && !parent) set(["include"], ["**/*"]);
    if (include || files || !parent)
      set(["files"], [...listOf(files), "node_modules/vitest/globals.d.ts"]);
  }
  if (!include && !files)
    set(
      ["exclude"],
      [
        .../* @__PURE__ */ new Set([
          ...listOf(exclude),
          "aurelia_project/*.ts",
          "aurelia_project/tasks",
          "aurelia_project/generators",
          app.settings.output ?? "dist",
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
  moveBabel(app, texts, editJson);
  moveTests(app, features, texts);
  if (features.includes("cli-bundler")) {
    app.settings.include = app.settings.include.filter(
      (glob) => glob !== "**" || [".js", ".ts"].every((ending) => app.sources.some((path) => path.endsWith(ending)))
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
  const ownFiles = app.matching(/\.[cm]?[jt]s$/).filter(
    (path) => !app.isSource(path) && !app.removed.has(path) && !app.rewritten.has(path) && !/^(dist|docs|static|bower_components|wwwroot)\/|\/e2e\/|^wallaby|\.min\.js$/.test(path)
  );
  const { manifest, fitInstall } = movePackages(
    app,
    JSON.parse(texts.get("package.json")),
    ownFiles
  );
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
  texts.set("aurelia.config.mjs", formatSettings(app));
  editJson(".oxlintrc.json", (json) => {
    json.categories.correctness = "warn";
    const annotated = [...app.babel.keys()].some((name) => name.includes("flow")) ? annotatedScripts(app) : [];
    json.ignorePatterns.push(
      backupFolder,
      ...annotated,
      ...app.settings.output?.match(/^[^.][^/]*/) ?? []
    );
  });
  texts.set(".gitignore", moveIgnored(app, texts.get(".gitignore")));
  moveNpmrc(app, texts);
  fitInstall(texts);
  const keys = chosenSettings(app).map(([key]) => key).filter((key) => !/^(typeErrors|unresolved)$/.test(key));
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
  for (const [name, { kind, range, options: options2 }] of app.babel) {
    if (!texts.has("babel.config.json")) {
      if (!name.includes("flow"))
        app.leave(
          "package.json:1",
          `Babel's ${name} was not carried over, since TypeScript now compiles the app. Set its counterpart in tsconfig.json.`
        );
      continue;
    }
    editJson(
      "babel.config.json",
      (json) => (json[kind] ??= []).unshift(options2 ? [name, options2] : name)
    );
    editJson("package.json", ({ devDependencies }) => devDependencies[name] = range);
    app.carried.push(`Babel's ${name}, in babel.config.json.`);
  }
}
function moveIgnored(app, ours) {
  const theirs = app.text(".gitignore");
  const names2 = theirs.split(/\r?\n/).map((line) => line.trim().replace(/^\/|\/$/g, ""));
  const wanted = [...ours.split("\n").filter(Boolean), `${backupFolder}/`].filter(
    (line) => !names2.includes(line.replace(/\/$/, ""))
  );
  const kit = names2.some((name) => /tgz|^vendor/.test(name)) ? ["!/vendor/", "!/vendor/aurelia-kit-*.tgz"] : [];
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
    const journal = JSON.parse(readFileSync2(journalPath, "utf8"));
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

// src/migrate/read/aurelia-json.ts
import { posix as posix13 } from "node:path";

// kit/core/project/dependency-entries.ts
import { posix as posix7 } from "node:path";
function pathsOfEntry({ name, path, main }, sourceRoot = "src") {
  if (path === void 0 && !main) return {};
  const place = path === void 0 ? `node_modules/${name}` : posix7.join(sourceRoot, path.replaceAll("\\", "/"));
  const inProject2 = (target2) => [
    target2.startsWith("../") ? target2 : `./${target2}`
  ];
  return {
    [name]: inProject2(main ? posix7.join(place, main) : place),
    [`${name}/*`]: inProject2(`${place.replace(/\/$/, "")}/*`)
  };
}
function shimOfEntry({ deps, exports }) {
  return deps?.length || exports ? { ...deps?.length && { deps }, ...exports && { exports } } : void 0;
}

// src/migrate/read/gulp-tasks.ts
import { posix as posix8 } from "node:path";

// kit/core/read/provenance.ts
var own = { root: { kind: "own" }, steps: [] };
var unknown = (name = "") => ({ root: { kind: "unknown", name }, steps: [] });
var longestChain = 200;
function provenanceOf(syntax, node, depth = 0) {
  if (depth > longestChain) return unknown();
  const from = (inner, ...more) => {
    const { root, steps } = provenanceOf(syntax, inner, depth + 1);
    return { root, steps: [...steps, ...more] };
  };
  switch (node?.type) {
    case "ThisExpression":
      return { root: { kind: "this" }, steps: [] };
    case "MemberExpression":
      return from(node.object, nameOf(node));
    case "SequenceExpression":
      return from(node.expressions.at(-1));
    case "ChainExpression":
      return from(node.expression);
    case "AwaitExpression":
      return from(node.argument);
    case "NewExpression":
      return from(node.callee, "new");
    case "ImportExpression":
      return moduleProvenance(node.source);
    case "CallExpression": {
      const required = [node, node.arguments[0]].find(
        (each) => each?.type === "CallExpression" && nameOf(each.callee) === "require"
      );
      return required?.type === "CallExpression" ? moduleProvenance(required.arguments[0]) : from(node.callee, "()");
    }
    case "Identifier": {
      const binding = syntax.bindingOf(node);
      if (!binding) return { root: { kind: "global", name: node.name }, steps: [] };
      const { declaration, keys } = binding;
      if (declaration.type !== "VariableDeclarator")
        return declaredProvenance(syntax, binding, node.name);
      return declaration.init ? from(declaration.init, ...keys) : unknown(node.name);
    }
    case "ObjectExpression":
    case "ArrayExpression":
    case "ClassExpression":
      return own;
    default:
      return isFunction(node ?? void 0) ? own : unknown();
  }
}
function moduleProvenance(specifier, steps = []) {
  const literal = stringOf(specifier);
  return literal ? { root: { kind: "module", specifier: literal.text }, steps } : unknown();
}
function declaredProvenance(syntax, { declaration, parameter, keys }, name) {
  const parent = syntax.parentOf(declaration);
  if (parent?.type === "ImportDeclaration") {
    if (declaration.type === "ImportNamespaceSpecifier") return moduleProvenance(parent.source);
    const isNamed = declaration.type === "ImportSpecifier";
    return moduleProvenance(parent.source, [isNamed ? nameOf(declaration.imported) : "default"]);
  }
  if (parameter === void 0 || !isFunction(declaration)) return own;
  const dependencies = parent?.type === "CallExpression" && nameOf(parent.callee) === "define" && parent.arguments.find(({ type }) => type === "ArrayExpression");
  if (dependencies && dependencies.type === "ArrayExpression")
    return moduleProvenance(dependencies.elements[parameter], keys);
  return { root: { kind: "parameter", owner: declaration, index: parameter, name }, steps: keys };
}

// src/migrate/read/style-options.ts
var usual3 = /^(sourceMaps?(Contents)?|outputStyle|style|implementation|fiber|api|precision|quietDeps|silenceDeprecations|errLogToConsole|sourceComments|indentedSyntax|webpackImporter|compress|keepQuery|ident)$/;
function report(app, table, known, tool, place) {
  const leave = (inner, key, advice) => app.leave(placeOf(inner, key) || place, advice);
  const both = new RegExp(`${usual3.source}|${known.source}`);
  leaveOthers({ app, leave }, table, both, (key) => `${tool}'s option ${key}`);
}
function foldersOf(app, value, place) {
  return listOf(value).flatMap((folder) => {
    if (typeof folder === "string") return [fromProject(folder)];
    app.leave(
      folder instanceof Unknown || folder instanceof Foreign ? folder.place : place,
      "a load path is not known without running the file. Add it to `sass` in aurelia.config.mjs, or to `paths` in the tsconfig."
    );
    return [];
  });
}
function readSassOptions(app, options2, place) {
  const sass = app.settings.sass;
  for (const table of [options2, at(options2, "sassOptions")]) {
    for (const folder of foldersOf(app, [at(table, "includePaths"), at(table, "loadPaths")], place))
      if (!sass.loadPaths?.includes(folder)) (sass.loadPaths ??= []).push(folder);
    for (const key of ["data", "prependData", "additionalData"]) {
      const text = at(table, key);
      if (text === void 0) continue;
      const own2 = typeof text === "string" ? text : void 0;
      if (own2 === void 0 || (sass.additionalData ?? own2) !== own2)
        app.leave(
          place,
          `Sass's option ${key} is not one text for all environments. Check \`sass\` in aurelia.config.mjs.`
        );
      const fromRoot = own2?.replaceAll(`${rootPath}/`, "");
      if (fromRoot !== own2 && !sass.loadPaths?.includes(".")) (sass.loadPaths ??= []).push(".");
      sass.additionalData = fromRoot ?? sass.additionalData;
    }
    report(
      app,
      table,
      /^(sassOptions|(include|load)Paths|data|(prepend|additional)Data)$/,
      "Sass",
      place
    );
  }
}
function readOtherOptions(app, tool, options2, place) {
  for (const table of [options2, at(options2, `${tool.toLowerCase()}Options`)]) {
    for (const folder of foldersOf(app, [at(table, "paths"), at(table, "include")], place))
      app.addRoot(folder);
    report(app, table, /^(paths|include|(less|stylus)Options|include css)$/, tool, place);
  }
}
function readPostcssPlugins(app, plugins, place) {
  const given = typeof plugins === "function" ? plugins() : plugins;
  for (const entry of Array.isArray(given) ? given.filter(Boolean) : listOf(given)) {
    const plugin = Array.isArray(entry) ? entry[0] : entry;
    const name = plugin instanceof Foreign ? plugin.name : plugin;
    const isUsual = typeof name === "string" && /^(autoprefixer|cssnano|postcss-(url|import|cssnext))$/.test(name);
    const browsers = plugin instanceof Foreign && at(plugin.args?.[0], "browsers");
    if (!isUsual)
      app.leave(
        place,
        `the PostCSS plugin ${typeof name === "string" ? name : "here"} was not carried over. Add it to postcss.config.mjs.`
      );
    else if (browsers && listOf(browsers).some((query) => !/^last [12] versions?$/.test(String(query))))
      app.leave(
        place,
        `${name}'s browsers were not carried over. List them under browserslist in package.json.`
      );
  }
}
function readPostcssOptions(app, options2, place) {
  for (const table of [options2, at(options2, "postcssOptions")]) {
    readPostcssPlugins(app, at(table, "plugins"), place);
    report(app, table, /^(plugins|postcssOptions)$/, "PostCSS", place);
    if (typeof table === "function")
      app.leave(place, `PostCSS's options could not be read. ${byHand}`);
  }
}

// src/migrate/read/gulp-tasks.ts
var usualTasks = /^(build|build-plugin|clear-cache|copy-files|cypress|dev-server|dotnet-run|environment|jest|karma|lint|process-(css|json|markup)|protractor|run|test|transpile|watch)$/;
var usualGenerators = /^(attribute|binding-behavior|component|element|generator|task|value-converter)$/;
var usualImports = /^(\.|gulp(-(babel|cache|changed-in-place|dart-sass|eslint(-new)?|htmlmin|if|less|notify|plumber|postcss|protractor|rename|util|sass|sourcemaps|stylus|tslint|typescript|watch))?$|aurelia-|(node:)?(fs|path|net|https?|child_process|os|util|_?stream)$|webpack|browser-sync|connect|debounce|del$|event-stream|merge2|minimatch|through2|karma|@?jest|autoprefixer|cssnano|postcss-(url|cssnext)|ope?n$|serve|socket\.io|tree-kill|typescript|ts-node|protractor|cypress|sass|node-sass|npm-which|supports-color|[et]slint|resolve$)/;
var buildingTasks = /^(build|environment|process-\w+|run|transpile)$/;
var usualFunctions = /^(build(JavaScript|TypeScript|Webpack)?|cleanArgs|clearDist|configureEnvironment|log|on(Build|Change)|(process|plugin|processPlugin)(CSS|Json|Markup)|readProjectConfiguration|reload|run(Webpack)?|serve|shutdown\w*|watch|writeBundles)$/;
var usualOptions = {
  "gulp-htmlmin": /^(removeComments|collapse\w+|removeAttributeQuotes|minify(CSS|JS)|remove\w+TypeAttributes|ignoreCustomFragments)$/,
  "browser-sync": /^(online|open|port|host|logLevel|server|notify|ghostMode|ui)$/
};
function readTasks(app) {
  for (const path of app.matching(/^aurelia_project\/(tasks|generators)\//)) {
    const { name, ext } = posix8.parse(path);
    const isTask = path.includes("/tasks/");
    if ((isTask ? usualTasks : usualGenerators).test(name)) {
      app.removed.add(path);
      if (isTask && /^\.[jt]s$/.test(ext)) readTask(app, path, buildingTasks.test(name));
    } else if (ext !== ".json")
      app.leave(
        `${path}:1`,
        `your own ${isTask ? "task" : "generator"} stays, but no build calls it. It runs with au, which Vite projects lack.`
      );
  }
}
function readTask(app, path, isBuilding) {
  try {
    readAdditions(app, new Script(path, new Reading(app)), isBuilding);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    app.leave(
      `${path}:1`,
      "this task could not be read, and has been replaced. Look through it for additions of your own."
    );
  }
}
function readAdditions(app, script, isBuilding) {
  const { syntax, path } = script;
  const calls = syntax.nodes("CallExpression");
  for (const { text, start } of [
    ...syntax.nodes("ImportDeclaration").flatMap(({ source }) => stringsIn(source)),
    ...calls.flatMap(
      (call) => nameOf(call.callee) === "require" ? stringsIn(call.arguments[0]) : []
    )
  ]) {
    if (/autoprefixer|postcss/.test(text)) app.features.push("postcss");
    if (!usualImports.test(text))
      app.leave(
        app.placeAt(path, start, syntax.code),
        `this task used ${text}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`
      );
  }
  if (!isBuilding) return;
  for (const node of syntax.nodes("FunctionDeclaration"))
    if (node.id && !usualFunctions.test(node.id.name))
      app.leave(
        script.placeOf(node),
        `the step ${node.id.name} is not a standard one, and has gone with this task. If it copied files, list them under \`copy\` in aurelia.config.mjs.`
      );
  const readers2 = calls.filter((call) => packageOf2(script, call));
  const evaluation = new Evaluation(script);
  if (readers2.some((call) => call.arguments.length > 0)) evaluation.runAll();
  for (const call of readers2) readCall(app, evaluation, call);
}
function packageOf2({ syntax }, call) {
  const { root, steps } = provenanceOf(syntax, call.callee);
  if (root.kind !== "module" || nameOf(call.callee) === "require") return void 0;
  const way = steps.filter((step) => !/^(default|sync|create|init|\(\))$/.test(step)).join(".");
  const name = way ? `${root.specifier}.${way}` : root.specifier;
  return /^(gulp-((dart-)?sass|less|stylus|postcss|babel|htmlmin|typescript\.createProject)|browser-sync|gulp\.src)$/.test(
    name
  ) ? name : void 0;
}
function argumentOf(evaluation, node) {
  const { script, topScope } = evaluation;
  if (!node) return void 0;
  for (const outer of [...script.syntax.ancestorsOf(node)].reverse())
    for (const statement of outer.type === "BlockStatement" ? outer.body : [])
      if (statement.type === "VariableDeclaration" && statement.end <= node.start)
        for (const { id, init } of statement.declarations)
          evaluation.bind(id, init && evaluation.valueOf(init, topScope), topScope);
  return evaluation.valueOf(node, topScope);
}
function readCall(app, evaluation, call) {
  const { script } = evaluation;
  const name = packageOf2(script, call);
  const place = script.placeOf(call);
  const [first2, second] = call.arguments;
  if (name === "gulp.src") {
    for (const { text } of stringsIn(first2))
      if (!text.startsWith("aurelia_project/") && !text.startsWith(`${app.src}/`))
        app.leave(
          place,
          `this task read ${text}, and has been replaced. If that was a copy, set it in aurelia.config.mjs.`
        );
    return;
  }
  const options2 = argumentOf(evaluation, name.endsWith("createProject") ? second : first2);
  const leave = (table, key, advice) => app.leave(placeOf(table, key) || place, advice);
  if (name.endsWith("sass")) readSassOptions(app, options2, place);
  else if (name === "gulp-less") readOtherOptions(app, "Less", options2, place);
  else if (name === "gulp-stylus") readOtherOptions(app, "Stylus", options2, place);
  else if (name === "gulp-postcss") readPostcssPlugins(app, options2, place);
  else if (name === "gulp-babel") readBabelOptions(app, options2, place);
  else if (name.startsWith("gulp-typescript"))
    leaveOthers(
      { app, leave },
      options2,
      /^(typescript|noEmitOnError)$/,
      (key) => `TypeScript's option ${key}`
    );
  else if (typeof options2 !== "string")
    leaveOthers({ app, leave }, options2, usualOptions[name], (key) => `${name}'s option ${key}`);
  if (name === "browser-sync")
    leaveOthers(
      { app, leave },
      at(options2, "server"),
      /^(baseDir|middleware)$/,
      (key) => `${name}'s option server.${key}`
    );
}

// src/migrate/read/page.ts
import { posix as posix10 } from "node:path";

// src/migrate/read/server-pages.ts
import { posix as posix9 } from "node:path";
var serverPage = /\.(cshtml|vbhtml|razor|aspx|master|php|erb|twig|jsp)$/i;
function serverPagesOf(app) {
  const pages = app.matching(serverPage).filter((path) => !/^(bin|obj)\//.test(path));
  return app.search(pages, /\saurelia-app(?:\s*=\s*["']([^"']*)["'])?/g);
}
function sharedTagsOf(app, page) {
  const output = posix9.basename(app.oldOutput ?? "dist");
  const tags = app.search(
    [...app.matching(/(^|\/)_Layout\.cshtml$/).slice(0, 1), page],
    /<(base|link|script)\b[^>]*?\s(?:href|src)="([^"@<>]*)"[^>]*>/g
  ).filter(({ match: [tag, name] }) => name !== "link" || tag.includes("stylesheet")).flatMap(({ match: [, name, given] }) => {
    const address = given.replace(/^~/, "");
    const file = posix9.join(siteFolderOf(app) ?? ".", address.replace(/\?.*/, ""));
    const isThere = /^(https?:)?\/\//.test(address) || app.has(file);
    if (name === "base") return `<base href="${address}">`;
    if (!isThere || address.includes(`${output}/`)) return [];
    return name === "link" ? `<link rel="stylesheet" href="${address}">` : `<script src="${address}"></script>`;
  });
  return [...new Set(tags)];
}
function siteFolderOf(app) {
  return /^(.*\/)?wwwroot(?=\/|$)/i.exec(app.oldOutput ?? "")?.[0];
}
function readOutput(app) {
  const { oldOutput: output = "dist", oldAddress = "" } = app;
  const pages = serverPagesOf(app);
  const site = siteFolderOf(app);
  const canBeOutput = output !== "." && !`${app.src}/`.startsWith(`${output}/`);
  if (!canBeOutput || !site && pages.length === 0) {
    if (output !== "dist")
      app.carried.push(
        `The build goes to dist/, with the page, instead of ${output}/. Point your deployment there, or set \`output\` in aurelia.config.mjs.`
      );
    return;
  }
  app.settings.output = output;
  if (site || pages.length > 0) delete app.settings.base;
  app.removed.add(`${output}/index.html`);
  const folder = site ? posix9.relative(site, output) : oldAddress;
  const script = `<script src="${posix9.join("/", folder, "aurelia-app.js")}"></script>`;
  const own2 = site && app.has(`${site}/index.html`) && output !== site;
  const places2 = [...pages.map(({ place }) => place), ...own2 ? [`${site}/index.html:1`] : []];
  if (places2.length === 0 && output !== site) places2.push(`${output}/`);
  for (const place of places2)
    app.leave(
      place,
      `a page that the server makes must load ${script} after the element with aurelia-app. That one file brings the build's scripts and stylesheets.`
    );
  const name = posix9.basename(output).replace(/\W/g, "\\$&");
  for (const { place, match } of app.search(
    app.matching(serverPage),
    new RegExp(`(?<=["'~/])${name}/[\\w.-]*(app|vendor|main|bundle)[\\w.-]*\\.(js|css)`, "g")
  ))
    app.leave(place, `${match[0]} is no longer built. Remove this line.`);
  for (const { place, match } of app.search(
    app.matching(/\.(csproj|cs)$/).filter((path) => !/^(bin|obj)\//.test(path)),
    /UseWebpackDevMiddleware|(?<=<Exec Command=")[^"]*\b(webpack|au build)\b[^"]*/g
  ))
    app.leave(
      place,
      `${match[0]} is for the old build. Run npm run build before you publish, and npm run build:dev as you work.`
    );
}

// src/migrate/read/page.ts
function renderTemplate(app, path, options2, reading = new Reading(app)) {
  const template = app.config(path);
  if (path !== "index.html" && !app.isSource(path)) app.removed.add(path);
  let page = "";
  const print = (given2, line = 1, isEscaped = false) => {
    const place = `${path}:${line}`;
    const today2 = given2 instanceof Expression ? given2.traits.today : void 0;
    const value = today2 ? today2.value : given2;
    const unknown2 = reading.doubt ?? value;
    if (reading.doubt || !isPrimitive(value) || !isWritable(value))
      return app.leave(
        reading.doubt?.place ?? place,
        `${unknown2 instanceof Unknown ? `\`${unknown2.source}\`` : "this value"} could not be filled in. Write it in index.html.`
      );
    if (today2)
      app.leave(
        place,
        "this value was worked out for each build, and is now fixed in index.html. Check it."
      );
    const text = String(value ?? "");
    page += isEscaped ? text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`) : text;
  };
  const script = template.replace(
    /<%([=-]?)([^]*?)-?%>|(?:(?!<%)[^])+/g,
    (part2, kind, code, offset) => {
      if (kind === void 0) return `print(${JSON.stringify(part2)});${part2.replace(/[^\n]/g, "")}`;
      return kind ? `print((${code.replace(/;\s*$/, "")}), ${lineAt(template, offset)}, ${kind === "-"});` : `${code}${/[{:]\s*$/.test(code) ? "" : ";"}`;
    }
  );
  const htmlWebpackPlugin = new PartlyKnown({ options: options2 }, () => cannotTell);
  const given = { ...tableOf(at(options2, "templateParameters")), print, htmlWebpackPlugin };
  evaluateFile(path, reading, given, script);
  reading.report();
  return page;
}
var loaderScript = /(^|\/)(webpack-dev-server|require(\.min)?|alameda|system(\.src)?)\.js$|[-.]bundle[\w.-]*\.js$/;
function readPage(app, source = "index.html") {
  if (!app.page && app.has(source))
    app.page = app.config(source).includes("<%") ? renderTemplate(app, source, {}) : app.config(source);
  if (!app.page) {
    const [served] = serverPagesOf(app);
    const head = (served ? sharedTagsOf(app, served.path) : []).map((tag) => `    ${tag}
`).join("");
    const main = (served?.match[1] || app.main).replace(/[^\w./-]/g, "");
    app.leave(
      "index.html:1",
      served ? `this page is new. It names the main module, and stands in for ${served.path} under npm start.` : "the app had no page of its own, so this one is new. Check it."
    );
    app.page = `<!doctype html>
<html>
  <head>
    <meta charset="utf-8">
${head}  </head>
  <body aurelia-app="${main}"></body>
</html>
`;
  }
  app.page = app.page.replace(
    /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
    (tag, attributes, code) => {
      const [, address = ""] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
      const isLoader = attributes.includes("aurelia-bootstrapper") || !/^(https?:)?\/\//.test(address) && app.oldScripts.has(posix10.basename(address, ".gz")) || loaderScript.test(address) && !/^(https?:)?\/\/|bootstrap|node_modules\/(?!requirejs|systemjs|alameda)/.test(address);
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

// src/migrate/read/served-files.ts
import { posix as posix12 } from "node:path";

// src/migrate/read/published.ts
import { posix as posix11 } from "node:path";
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
  `(^|/)(${secretNames.map((name) => name.replaceAll(".", "\\.").replaceAll("*", "[^/]*")).join("|")})(/|$)`,
  "i"
);
var clutter = /(^|\/)\.(gitkeep|keep|gitignore|DS_Store)$/;
var stylesAndMedia = "css,png,jpg,jpeg,gif,svg,ico,webp,avif,woff,woff2,ttf,otf,eot,mp3,mp4,ogg,wav,webm";
var plainKinds = new RegExp(
  `\\.(${stylesAndMedia.replaceAll(",", "|")}|map|scss|less|pdf|json|md|txt|csv|xml|html|webmanifest|vtt)$`,
  "i"
);
function publishMention(app, mention, place) {
  const { copy } = app.settings;
  const top = mention.split("/")[0];
  const isFile2 = app.has(mention);
  const startsFiles = !isFile2 && /[/_-]$/.test(mention) && app.filesIn(top).some((path) => path.startsWith(mention));
  const holdsOnlyPlainFiles = app.filesIn(top).every(
    (path) => clutter.test(path) || plainKinds.test(path) && !/\/(package|appsettings[^/]*)\.json$/.test(path)
  );
  if (holdsOnlyPlainFiles && (isFile2 || startsFiles)) return void (copy[top] = top);
  if (isFile2) copy[mention] = mention;
  if (isFile2 && mention.endsWith(".css")) copy[`${top}/**/*.{${stylesAndMedia}}`] = top;
  if (isFile2 ? mention.endsWith(".js") : !(top in copy))
    app.ask(
      top,
      `${place()}: does the app load ${isFile2 ? "further " : ""}files from ${top}/? Only those that it names in full are published. List any others under copy in aurelia.config.mjs.`
    );
}
function fitStaticFolder(app) {
  const { copy } = app.settings;
  const placeInSite = (source, target2) => app.has(source) && /(^\.?|\/)$/.test(target2) ? posix11.join(target2, posix11.basename(source)) : target2;
  const alike = Object.entries(copy).flatMap(
    ([source, target2]) => target2 !== false && !app.copiedOnlyIn.has(source) && posix11.resolve("/static", placeInSite(source, target2)) === `/${source}` ? [source] : []
  );
  const isWhole = app.filesIn("static").every(
    (path) => clutter.test(path) || alike.some((source) => `${path}/`.startsWith(`${source}/`))
  );
  if (isWhole) for (const source of alike) delete copy[source];
  else {
    app.settings.copy = {
      [["static", "static/**"].find((key) => !(key in copy)) ?? "static/"]: false,
      ...copy
    };
    app.carried.push(
      "Of static/, only what the old build published. To publish all of it, remove the first entry of `copy`."
    );
  }
  return isWhole;
}
function withholdSecrets(app) {
  const implied = fitStaticFolder(app) ? ["static"] : [];
  const { copy } = app.settings;
  for (const source of [...implied, ...Object.keys(copy).filter((key) => copy[key] !== false)]) {
    const folder = source.replace(/\/?[^/]*[*{].*/, "") || ".";
    const takesAll = folder === source || /\*(\.\*)?$/.test(source);
    const isShallow = folder !== source && !source.includes("**");
    const secrets = (app.has(source) ? [source] : takesAll ? app.filesIn(folder) : []).filter(
      (path) => secret.test(path) && !(isShallow && posix11.dirname(path) !== folder)
    );
    if (secrets.length === 0) continue;
    if (app.has(source)) delete copy[source];
    else {
      const names2 = secrets.every((path) => path.includes("/.")) ? ".*" : `{${secretNames.join()}}`;
      const glob = posix11.join(folder, `**/${names2}`);
      delete copy[glob];
      copy[glob] = false;
    }
    for (const path of secrets.filter((each) => !clutter.test(each)))
      app.leave(
        `${path}:1`,
        "hidden files and keys are not published. If visitors need this one, name it last under copy in aurelia.config.mjs."
      );
  }
}

// src/migrate/read/served-files.ts
function readServedFiles(app, folder) {
  const { copy } = app.settings;
  if (siteFolderOf(app)) return;
  if (folder !== ".") {
    const paths = app.filesIn(folder).filter((path) => !app.removed.has(path));
    for (const name of new Set(paths.map((path) => path.slice(folder.length + 1).split("/")[0])))
      if (name !== "index.html") copy[`${folder}/${name}`] = name;
    return;
  }
  const texts = [app.page, ...app.sources.map((path) => app.text(path))];
  const mentions = (text) => [
    ...text.replace(/\b(from|import|require|@import|@use)[\s(=]*['"][^'"]*['"]/g, "").matchAll(/['"`(]\s*(?:\.{0,2}\/)*([\w@][\w@. -]*(?:\/[\w@./ -]*)?)/g)
  ].map(([, path]) => path);
  const inPage = new Set(mentions(app.page));
  const placeOf2 = (text) => {
    const path = app.sources.find((each) => app.text(each).includes(text));
    return path ? app.placeAt(path, app.text(path).indexOf(text)) : "index.html:1";
  };
  for (const path of /* @__PURE__ */ new Set(["favicon.ico", ...texts.flatMap(mentions)])) {
    const [top = "", name = ""] = path.split("/");
    if (/^(aurelia_project|test|dist|index\.html|package\.json|README\.md|LICENSE)$/.test(top) || app.removed.has(path))
      continue;
    if (`${path}/`.startsWith(`${app.src}/`)) {
      if (inPage.has(path) && app.has(path)) copy[path] = path;
      const named = path.replace(/\/$/, "");
      if (named !== app.src && app.filesIn(named).some((each) => each.endsWith(".js")))
        app.ask(
          named,
          `${placeOf2(path)}: does the app fetch scripts from ${named}/? Sources are not published. List any such under copy in aurelia.config.mjs.`
        );
      copy[`${app.src}/**/*.{png,jpg,jpeg,gif,svg,ico,webp,json,woff,woff2,ttf,eot,mp3,mp4,ogg,wav,pdf,md,txt,csv,xml}`] = app.src;
    } else if (/^(node_modules|bower_components|jspm_packages)$/.test(top)) {
      const owner = posix12.join(top, name, name.startsWith("@") ? path.split("/")[2] : "");
      if (!inPage.has(path)) continue;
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
var usualKeys2 = /^(name|type|bundler|build|platform|loader|transpiler|markupProcessor|cssProcessor|jsonProcessor|editor|unitTestRunners?|integrationTestRunner|testFramework|paths|httpProtocol|features|packageManager|\$schema)$/;
var loaderScripts = /(^|\/)(require|alameda|system(\.src)?|text)(\.min)?\.js$|promise-polyfill|babel.polyfill|whatwg-fetch|regenerator-runtime|configure-bluebird/;
var pathOf2 = (value) => typeof value === "string" ? fromProject(posix13.normalize(value.replaceAll("\\", "/"))) : void 0;
function readAureliaProject(app, json) {
  for (const key of Object.keys(json).filter((each) => !usualKeys2.test(each)))
    app.leave(
      app.placeInJson(aureliaJson, [key]),
      `"${key}" is not aurelia-cli's. Move it to wherever it is read.`
    );
  app.src = pathOf2(at(json, "paths", "root")) ?? app.src;
  app.port = Number(at(json, "platform", "port")) || void 0;
  app.removed.add(aureliaJson);
  readTasks(app);
}
function readBundles(app, json) {
  const { bundles, loader, copyFiles, targets } = tableOf(json.build);
  const platform = { ...tableOf(listOf(targets)[0]), ...tableOf(json.platform) };
  const output = pathOf2(platform.output) ?? "scripts";
  const served = pathOf2(platform.baseDir) ?? (posix13.dirname(output) === "wwwroot" ? "wwwroot" : ".");
  app.oldOutput = output;
  app.oldAddress = textOf(platform.baseUrl) ?? posix13.relative(served, output);
  app.features.push(JSON.stringify(bundles).includes("alameda") ? "alameda" : "requirejs");
  app.settings.include.push("**");
  app.hadNodeModules = true;
  const oldFiles = /* @__PURE__ */ new Set(["require", "text"]);
  for (const [index, bundle] of listOf(bundles).entries()) {
    readBundle(app, tableOf(bundle), index);
    oldFiles.add(String(at(bundle, "name")).replace(/\.js$/, ""));
  }
  for (const path of app.filesIn(output)) {
    const name = posix13.relative(output, path).replace(/\.js(\.map)?$/, "");
    if (oldFiles.has(name) || oldFiles.has(name.replace(/-\w+$/, ""))) app.removed.add(path);
  }
  readLoader(app, tableOf(loader));
  readPaths(app, textsOf(json.paths));
  readCopyFiles(app, textsOf(copyFiles), served);
  readPage(app, pathOf2(platform.index) ?? posix13.join(served, "index.html"));
  readServedFiles(app, served);
}
function readBundle(app, bundle, index) {
  const place = (...keys) => app.placeInJson(aureliaJson, ["build", "bundles", index, ...keys]);
  for (const key of ["prepend", "append"]) {
    for (const [position, script] of listOf(bundle[key]).entries()) {
      const path = pathOf2(at(script, "path") ?? script) ?? "this script";
      if (loaderScripts.test(path)) {
        app.removed.add(path);
        continue;
      }
      if (!path.startsWith("node_modules/") && !app.has(path))
        app.leave(place(key, position), `${path} is not there, so it is not in \`prepend\`.`);
      else app.settings.prepend.push(path);
      if (path.startsWith("node_modules/")) app.bundled.set(packageOf(path), place(key, position));
      if (key === "append" || at(script, "env"))
        app.leave(
          place(key, position),
          `${path} now runs before the app, in every environment. Check that it may.`
        );
    }
  }
  for (const [position, given] of listOf(bundle.dependencies).entries()) {
    const entry = entryOf2(typeof given === "string" ? { name: given } : given);
    const folder = entry && (entry.path ?? `node_modules/${entry.name}`);
    if (folder?.includes("node_modules/"))
      app.bundled.set(packageOf(folder), place("dependencies", position));
    if (entry) readDependency(app, entry);
    else app.leave(place("dependencies", position), "this entry has no name, and was left out.");
  }
  const { name, source } = bundle;
  const takesAll = (glob) => /^\[?\*\*\/\*(\.|$)/.test(String(glob));
  if (source && !listOf(at(source, "include") ?? source).some(takesAll)) {
    app.amd.place = place("name");
    app.amd.bundles.push({ name, source });
  }
}
function entryOf2(given) {
  if (!isTable(given) || typeof given.name !== "string") return void 0;
  const texts = (value) => listOf(value).flatMap((each) => textOf(each) ?? []);
  return {
    name: given.name,
    path: textOf(given.path),
    main: textOf(given.main),
    exports: textOf(given.exports),
    deps: texts(given.deps),
    resources: texts(given.resources)
  };
}
function readLoader(app, { config, plugins }) {
  const place = (...keys) => app.placeInJson(aureliaJson, ["build", "loader", ...keys]);
  const { paths, shim, ...others } = tableOf(config);
  for (const [name, value] of Object.entries(tableOf(shim)))
    readDependency(app, entryOf2({ ...isTable(value) ? value : { deps: value }, name }));
  if (Object.keys(tableOf(paths)).length > 0)
    app.amd = { ...app.amd, paths: tableOf(paths), place: place("config", "paths") };
  for (const key of Object.keys(others))
    if (!/^(waitSeconds|wrapShim|baseUrl)$/.test(key))
      app.leave(
        place("config", key),
        `the loader's ${key} was not carried over. Use \`paths\` in the tsconfig for aliases.`
      );
  for (const [index, plugin] of listOf(plugins).entries()) {
    const name = textOf(at(plugin, "name")) ?? "here";
    if (!/^(text|json|css)$/.test(name))
      app.leave(
        place("plugins", index),
        `the loader plugin ${name} has no counterpart. Import such files with ?raw.`
      );
  }
}
function readPaths(app, paths) {
  const starts = new Set(
    app.search(app.sources, /['"]([^'"\s/]+)\//g).map(({ match }) => match[1])
  );
  for (const [name, given] of Object.entries(paths)) {
    const folder = pathOf2(given);
    const path = folder.startsWith(`${app.src}/`) ? folder : posix13.join(app.src, folder);
    if (name !== "root" && path !== `${app.src}/${name}` && starts.has(name.split("/")[0]))
      app.aliases[`${name}/*`] = [`./${path}/*`];
  }
}
function readCopyFiles(app, copies, served) {
  for (const [source, target2] of Object.entries(copies)) {
    const path = pathOf2(source);
    const inSite = posix13.relative(served, pathOf2(target2)) || ".";
    const isThere = path.startsWith("node_modules/") || app.has(path) || app.hasFolder(path.replace(/\/[^/]*[*{].*/, ""));
    if (isThere && !inSite.startsWith(".."))
      app.settings.copy[path] = path.includes("*") ? inSite : `${inSite}/`;
    else
      app.leave(
        app.placeInJson(aureliaJson, ["build", "copyFiles", source]),
        `${source} could not be carried over. Add it to \`copy\` if the app needs it.`
      );
  }
}
function readDependency(app, entry) {
  const { name, path = "", resources = [] } = entry;
  const { settings } = app;
  if (corePackages.includes(name) || /^(text|aurelia-testing)$/.test(name)) return;
  if (name === "jquery") Object.assign(settings.globals, { $: "jquery", jQuery: "jquery" });
  const isPlugin = path.includes(`node_modules/${name}/`) && /\/dist\/(amd|commonjs)\b/.test(path);
  if (isPlugin) return void (resources.length > 0 && settings.include.push(`${name}/**`));
  if (posix13.join(app.src, path) !== `node_modules/${name}` || entry.main)
    Object.assign(app.aliases, pathsOfEntry(entry, app.src));
  const shim = shimOfEntry(entry);
  if (shim) settings.shims[name] = { ...shim };
}
function readEnvironments(app) {
  const files = app.matching(/^aurelia_project\/environments\/(dev|prod)\.[jt]s$/);
  if (!files[0]) return;
  const ending = posix13.extname(files[0]);
  app.settings.replace[`${app.src}/environment${ending}`] = files.length > 1 ? new Code(`\`aurelia_project/environments/\${environment}${ending}\``) : files[0];
}

// src/migrate/read/jspm.ts
import { posix as posix15 } from "node:path";

// src/migrate/read/jspm-packages.ts
var import_valid9 = __toESM(require_valid2(), 1);
var import_valid10 = __toESM(require_valid(), 1);
var repositories = /* @__PURE__ */ new Map([
  ["adamwdraper/numeral-js", { name: "numeral" }],
  ["codeseven/toastr", { name: "toastr" }],
  ["components/jquery", { name: "jquery", folder: "dist" }],
  ["d3/d3", { name: "d3" }],
  ["daneden/animate.css", { name: "animate.css" }],
  ["dogfalo/materialize", { name: "materialize-css" }],
  ["fortawesome/font-awesome", { name: "font-awesome" }],
  ["github/fetch", { name: "whatwg-fetch" }],
  ["jashkenas/underscore", { name: "underscore" }],
  ["jquery/jquery", { name: "jquery" }],
  ["jquery/jquery-dist", { name: "jquery" }],
  ["leaflet/leaflet", { name: "leaflet" }],
  ["lodash/lodash", { name: "lodash" }],
  ["mbostock/d3", { name: "d3" }],
  ["moment/moment", { name: "moment" }],
  ["necolas/normalize.css", { name: "normalize.css" }],
  ["rstacruz/nprogress", { name: "nprogress" }],
  ["select2/select2", { name: "select2" }],
  ["twbs/bootstrap", { name: "bootstrap", folder: "dist", main: "js/bootstrap.js" }]
]);
var loaderPackage = /^(github:(systemjs\/plugin-(text|css|json|babel)|jspm\/nodelibs-.*|jmcriffey\/bower-traceur.*|frankwallis\/plugin-typescript)|npm:(systemjs-plugin-(text|css|json|babel)|jspm-nodelibs-.*))@/;
function registryPackageOf(target2) {
  const [, registry, rest = ""] = /^(npm|github):(.*)/.exec(target2) ?? [];
  const [name, tag] = splitAtName(rest);
  const version = (0, import_valid9.default)(tag) ?? tag;
  if (registry === "npm") return { name, version: version || "*" };
  const official = name.replace(/^aurelia\//, "aurelia-");
  if (isOfficial(official))
    return { name: official, version: /^\D*[1-9]/.test(tag) ? version : "*" };
  const known = repositories.get(name.toLowerCase());
  return known && tag && (0, import_valid10.default)(tag) ? { ...known, version } : void 0;
}

// src/migrate/read/jspm-page.ts
import { posix as posix14 } from "node:path";
function readJspmPage(app, jspm, folders) {
  const source = posix14.join(jspm.served, "index.html");
  const placeOf2 = (text) => app.placeAt(source, Math.max(app.text(source).indexOf(text), 0));
  const bundles = Object.keys(tableOf(jspm.config.bundles)).map((name) => posix14.basename(name));
  const isLoader = (address) => {
    const path = posix14.join(jspm.served, address);
    return jspm.files.includes(path) || posix14.dirname(path) === jspm.packagesFolder || bundles.includes(posix14.basename(address));
  };
  readPage(app, source);
  app.page = app.page.replace(
    /[ \t]*<script\b([^>]*)>([^]*?)<\/script>[ \t]*(\r?\n)?/gi,
    (tag, attributes, code) => {
      const [, address] = /\bsrc\s*=\s*["']?([^"'\s>?]+)/i.exec(attributes) ?? [];
      if (address && isLoader(address)) return "";
      if (address && /^\.?\/?dist\//.test(address)) {
        app.leave(
          placeOf2(address),
          `the old build made ${address}, so its tag is gone. If it was more than a bundle, list its parts under prepend.`
        );
        return "";
      }
      if (!/\bSystem(JS)?\s*\./.test(code)) return tag;
      app.leave(
        placeOf2(code),
        `this script used SystemJS, and is gone. Move what it did to ${app.src}/main.`
      );
      return "";
    }
  ).replace(
    /(?<=["'=(])[\w./-]*?([\w-]+)\/(npm|github)\/((?:@?[\w.-]+\/)?[\w.-]+)@([\w.+-]+)\//g,
    (link, parent, registry, name, version) => {
      if (parent !== posix14.basename(jspm.packagesFolder)) return link;
      const id = `${registry}:${name}`;
      const found = registryPackageOf(`${id}@${version}`);
      if (!found) return link;
      app.needs[found.name] ??= found.version;
      return `${folders.get(id) ?? posix14.join("node_modules", found.name, found.folder ?? "")}/`;
    }
  );
  readServedFiles(app, jspm.served);
  const { copy } = app.settings;
  delete copy[jspm.packagesFolder];
  const links = app.page.matchAll(/(?<=["'=(])(node_modules\/(?:@[^/]+\/)?[^/]+)\/[^"'\s>)?#]+/g);
  for (const [path, owner = ""] of jspm.served === "." ? [] : links)
    if (path.endsWith(".css"))
      copy[`${owner}/**/*.{css,png,gif,jpg,svg,woff,woff2,ttf,eot}`] = owner;
    else copy[path] = path;
}

// src/migrate/read/jspm.ts
var compilers2 = /^(babel(-core|-runtime)?|core-js|traceur(-runtime)?|typescript|clean-css)$/;
var usualBuild = /^build\/(args|babel-options|bundles|export|paths|tasks\/(build|bundle|clean|dev|doc|e2e|export-release|lint|prepare-release|serve|test|watch))\.js(on)?$|^build\/\.eslintrc/;
var usualImports2 = /^(gulp(-(babel|bump|changed|eslint|htmlmin|jshint|notify|plumber|protractor|sourcemaps|tslint|typescript|yuidoc))?|aurelia-.*|browser-sync|conventional-changelog|del|fs|isparta|jshint-stylish|jspm|karma|object\.assign|path|require-dir|run-sequence|typescript|vinyl-paths|yargs)$/;
var withoutVersion = (target2) => target2.replace(/(?<!:)@[^@]*$/, "");
function placeIn(app, { config }, table, key) {
  return placeOf(tableOf(config[table]), key) || app.placeInJson("package.json", ["jspm"]);
}
function readJspm(app, jspm) {
  app.features.push("webpack");
  if (!app.hasFolder(app.src)) app.src = posix15.join(jspm.served, "src");
  app.settings.include.push("**");
  app.hadNodeModules = true;
  for (const path of jspm.files) app.removed.add(path);
  readTasks2(app);
  readBabel(app);
  const folders = readPackages(app, jspm);
  for (const [name, target2] of Object.entries(textsOf(jspm.config.paths)))
    if (!/:\*?$/.test(name)) readLocalName(app, jspm, "paths", name, target2);
  for (const [name, meta] of Object.entries(tableOf(jspm.config.meta))) {
    const isRead = !/[*:]/.test(name) && addShim(app, name, meta);
    if (!isRead || at(meta, "loader") || at(meta, "globals"))
      app.leave(
        placeIn(app, jspm, "meta", name),
        `of the meta for ${name}, only deps and exports of a single module are carried over. See shims and globals in the settings.`
      );
  }
  readJspmPage(app, jspm, folders);
  for (const { place, match } of app.search(
    app.sources,
    /\bSystem(JS)?\.\w+|jspm_packages\/|(?<=['"])[\w./-]+\.\w+!(?!(text|css|json)\b)[\w-]+(?=['"])/g
  ))
    app.leave(
      place,
      `${match[0]} needs jspm or SystemJS, which are gone. Use a plain import, or import().`
    );
  if (app.hasFolder(jspm.packagesFolder))
    app.leave(`${jspm.packagesFolder}/`, "nothing reads this folder now. Delete it.");
  app.carried.push(
    `jspm's packages, from the npm registry: ${Object.keys(app.needs).join(", ")}.`,
    "The build goes to dist/, with the page."
  );
}
function readPackages(app, jspm) {
  const named = packagesNamedIn(app, app.sources);
  const overrides = new Map(
    Object.entries(jspm.overrides).map(([key, value]) => [withoutVersion(key), tableOf(value)])
  );
  const folders = /* @__PURE__ */ new Map();
  const isAlias = ([name, target2]) => Number(registryPackageOf(target2)?.name !== name);
  const targets = Object.entries(jspm.targets).sort((a, b) => isAlias(a) - isAlias(b));
  for (const [name, target2] of targets) {
    if (loaderPackage.test(target2)) continue;
    if (!/^(?!https?:)[\w-]+:/.test(target2)) {
      readLocalName(app, jspm, "map", name, target2);
      continue;
    }
    const found = registryPackageOf(target2);
    const leave = (advice) => app.leave(placeIn(app, jspm, "map", name), advice);
    if (!found) {
      leave(
        `${name} is ${target2}, which has no known match in the npm registry. Install its counterpart as ${name}, or copy its files into the app.`
      );
      continue;
    }
    if (compilers2.test(found.name) && !named.has(name)) continue;
    if (!target2.startsWith("npm:") && !isOfficial(found.name))
      app.carried.push(
        `${target2}, as ${found.name} from the registry. If that lacks ${found.version}, name the nearest version.`
      );
    const isSecond = (app.needs[found.name] ?? found.version) !== found.version;
    if (isSecond) app.needs[name] = `npm:${found.name}@${found.version}`;
    else app.needs[found.name] = found.version;
    const override = isOfficial(found.name) ? {} : overrides.get(withoutVersion(target2)) ?? {};
    const installed = { ...found, name: isSecond ? name : found.name };
    folders.set(withoutVersion(target2), linkPackage(app, name, installed, override));
    const others = Object.keys(override).filter((key) => /^(map|meta|browser)$/.test(key));
    if (others[0])
      leave(`the override's ${others.join(" and ")} for ${name} was not carried over. Check it.`);
  }
  return folders;
}
function linkPackage(app, name, found, override) {
  const root = `node_modules/${found.name}`;
  const { dist, lib } = textsOf(override.directories);
  const folder = posix15.join(root, found.folder ?? dist ?? lib ?? "");
  const main = found.main ?? textOf(override.main)?.replace(/!.*/, "");
  if (main || name !== found.name)
    app.aliases[name] = [`./${main ? posix15.join(folder, main) : root}`];
  if (folder !== root || name !== found.name)
    app.aliases[`${name}/*`] = [.../* @__PURE__ */ new Set([folder, root])].map((each) => `./${each}/*`);
  const bare = (path) => posix15.normalize(path).replace(/\.js$/, "");
  for (const [file, shim] of Object.entries(tableOf(override.shim)))
    addShim(app, main && bare(file) === bare(main) ? name : `${name}/${bare(file)}`, shim);
  if (found.name === "jquery")
    Object.assign(app.settings.globals, { $: "jquery", jQuery: "jquery" });
  return folder;
}
function addShim(app, name, given) {
  const deps = listOf(Array.isArray(given) ? given : at(given, "deps")).map(String).map((id) => id.startsWith(".") ? posix15.join(name.replace(/\/[^/]*$/, ""), id) : id);
  const shim = shimOfEntry({ name, deps, exports: textOf(at(given, "exports")) });
  if (shim) app.settings.shims[name] = { ...tableOf(app.settings.shims[name]), ...shim };
  return shim !== void 0;
}
function readLocalName(app, jspm, table, name, target2) {
  const tail = /\/?\*?(\.js)?$/;
  const path = posix15.normalize(target2.replace(/^\/(?!\/)/, "").replace(tail, "") || ".");
  const inSources = posix15.join(app.src, path.replace(/^dist(\/|$)/, ""));
  if (name === "*" && [path, inSources].includes(app.src)) return;
  const isFile2 = (each) => ["", ".js", ".ts"].some((end) => app.has(each + end));
  const place = [inSources, posix15.join(jspm.served, path), path].find(
    (each) => isFile2(each) || app.hasFolder(each)
  );
  if (!place || name === "*")
    return app.leave(
      placeIn(app, jspm, table, name),
      `${name} led to ${target2}, which was not carried over. Install it, or add an alias.`
    );
  if (isFile2(place)) app.aliases[name] = [`./${place}`];
  else app.aliases[`${name.replace(/\/?\*?$/, "")}/*`] = [`./${place}/*`];
}
function readBabel(app) {
  const path = "build/babel-options.js";
  const exported = app.has(path) ? evaluateFile(path, new Reading(app)) : {};
  const given = at(exported, "base") ?? exported;
  const { presets, plugins } = tableOf(typeof given === "function" ? given() : given);
  readBabelOptions(app, { presets: presets ?? ["stage-1", "flow"], plugins }, `${path}:1`);
}
function readTasks2(app) {
  const gulpfiles = app.matching(/^gulpfile(\.babel)?\.js$/i);
  const replaced = [...gulpfiles, ...app.matching(usualBuild)];
  for (const path of replaced) app.removed.add(path);
  for (const [name, place] of packagesNamedIn(app, replaced))
    if (!usualImports2.test(name))
      app.leave(
        place,
        `this task used ${name}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`
      );
  for (const { place, match } of app.search(gulpfiles, /\.task\(\s*['"](?!default['"])([^'"]+)/g))
    app.leave(place, `the gulp task ${match[1]} is gone. Add a script for it if you need it.`);
  for (const path of app.filesIn("build/tasks").filter((each) => !app.removed.has(each)))
    app.leave(`${path}:1`, "your own task stays, but the gulpfile that loaded it is gone.");
}

// src/migrate/read/jspm-config.ts
import { posix as posix16 } from "node:path";
function readJspmConfig(app, manifest) {
  const jspm = { ...manifest, dependencies: {}, devDependencies: {}, ...tableOf(manifest.jspm) };
  const folder = (value, usual6) => posix16.normalize(textOf(value) ?? usual6).replace(/\/$/, "");
  const served = folder(at(jspm, "directories", "baseURL"), ".");
  const named = [at(jspm, "configFile"), ...Object.values(tableOf(at(jspm, "configFiles")))].flatMap((path) => textOf(path) ?? []).map((path) => posix16.normalize(path));
  const present = (...names2) => names2.map((name) => posix16.join(served, name)).filter((path) => app.has(path));
  const found = [
    ...named.filter((path) => app.has(path)),
    ...present("jspm.browser.js", "jspm.dev.js", "jspm.config.js")
  ];
  const files = found.length > 0 ? [...new Set(found)] : present("config.js");
  const config = {};
  const loader = {
    config(given) {
      for (const part2 of [given, at(given, "devConfig"), at(given, "browserConfig")])
        if (isTable(part2)) assign(config, part2, true);
    }
  };
  const reading = new Reading(app);
  for (const path of files) evaluateFile(path, reading, { System: loader, SystemJS: loader });
  reading.report();
  const asked = ["devDependencies", "peerDependencies", "dependencies"].flatMap((section) => Object.entries(textsOf(at(jspm, section)))).map(([name, spec]) => {
    if (spec.includes(":")) return [name, spec];
    return [name, spec.includes("/") ? `github:${spec}` : `npm:${name}@${spec}`];
  });
  const map = textsOf(config.map);
  for (const [name, spec] of asked)
    if (!(name in map))
      app.leave(
        app.placeInJson("package.json", ["jspm"]),
        `${files[0] ?? "config.js"} holds no version of ${name}, so the newest of ${spec} is installed. Check it.`
      );
  return {
    served,
    packagesFolder: folder(
      at(jspm, "directories", "packages"),
      posix16.join(served, "jspm_packages")
    ),
    files,
    config,
    targets: { ...Object.fromEntries(asked), ...map },
    overrides: tableOf(at(jspm, "overrides"))
  };
}

// src/migrate/read/webpack.ts
import { posix as posix19 } from "node:path";

// src/migrate/read/webpack-constants.ts
function valueOfText(code) {
  try {
    return JSON.parse(code);
  } catch {
    const [statement, ...more] = new Syntax(`(${code})`).body;
    const isOne = statement?.type === "ExpressionStatement" && more.length === 0;
    if (code === "undefined") return void 0;
    return (isOne ? stringOf(statement.expression)?.text : void 0) ?? cannotTell;
  }
}
function valueOfCode(code) {
  if (typeof code === "string") return valueOfText(code);
  if (Array.isArray(code)) return code.map(valueOfCode);
  if (!(code instanceof Expression)) return isPlain(code) ? code : cannotTell;
  const { json, parts = [], kind } = code.traits;
  if (json) return json.value;
  if (kind) return kind === "literal" ? code : callOf(new Expression("JSON.parse"), [code]);
  const [start, end] = [parts[0], parts.at(-1)];
  const inner = parts.map(
    (part2, index) => typeof part2 === "string" ? part2.slice(index === 0 ? 1 : 0, index === parts.length - 1 ? -1 : void 0) : part2
  );
  const isQuoted = typeof start === "string" && typeof end === "string" && /^['"]/.test(start) && end.endsWith(start[0]) && !inner.some((part2) => typeof part2 === "string" && /['"\\]/.test(part2));
  return isQuoted ? joined(inner) : cannotTell;
}
function defined(table, place, prefix2 = "", depth = 0) {
  if (!isTable(table) || depth > 20)
    return [{ name: prefix2.slice(0, -1), value: cannotTell, place }];
  return Object.entries(table).flatMap(([key, code]) => {
    const own2 = placeOf(table, key) || place;
    return isTable(code) ? defined(code, own2, `${prefix2}${key}.`, depth + 1) : [{ name: prefix2 + key, value: valueOfCode(code), place: own2 }];
  });
}
function fromVariable(reading, name, place, usual6) {
  const own2 = variable(reading, name);
  const value = reading.variables[name] ?? (usual6 === void 0 ? own2 : isOperand(usual6) ? logical("??", own2, usual6) : cannotTell);
  return { name: `process.env.${name}`, value, place };
}
function constantsOf(config, reading) {
  const { app } = reading;
  return [
    ...pluginsOf(config, "dotenv-webpack").flatMap(({ args = [], place }) => {
      const isLoaded = loadVariables(reading, args[0]) !== cannotTell;
      const names2 = app.search(app.sources, /\bprocess\.env\.(\w+)/g).map(({ match }) => match[1]);
      return [...new Set(names2)].map((name) => ({
        ...fromVariable(reading, name, place),
        ...!isLoaded && { value: cannotTell }
      }));
    }),
    ...pluginsOf(config, "EnvironmentPlugin").flatMap(
      ({ args = [], place }) => isTable(args[0]) ? Object.entries(args[0]).map(([name, usual6]) => fromVariable(reading, name, place, usual6)) : listOf(args).map(
        (name) => typeof name === "string" ? fromVariable(reading, name, place) : { name: "", value: cannotTell, place }
      )
    ),
    ...pluginsOf(config, "DefinePlugin").flatMap(({ args = [], place }) => defined(args[0], place))
  ].filter(({ name }) => name !== "process.env.NODE_ENV");
}
function readConstants({ app, configs, readings }) {
  const tables = [...configs].map(([environment, config]) => {
    const constants = constantsOf(config, readings.get(environment));
    return [environment, new Map(constants.map((each) => [each.name, each]))];
  });
  const lacking = [];
  for (const name of new Set(tables.flatMap(([, table]) => [...table.keys()]))) {
    const isName2 = /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(name);
    const values = /* @__PURE__ */ new Map();
    let failure;
    for (const [environment, table] of tables) {
      const { value, place } = table.get(name) ?? {};
      if (isName2 && isWritable(value)) values.set(environment, value);
      else failure ??= place;
    }
    if (!failure) app.settings.constants[name] = byEnvironment(values);
    else {
      app.leave(
        failure,
        `${isName2 ? `the constant ${name} is` : "these constants are"} not known without running the file. Add ${isName2 ? "it" : "them"} to \`constants\` in aurelia.config.mjs.`
      );
      lacking.push(isName2 ? name : `each constant that ${failure} defined`);
    }
  }
  app.lackingConstants = lacking;
  const others = [...readings.values()].flatMap(({ loaded }) => [...loaded.keys()]);
  for (const path of new Set(Object.keys(app.settings.constants).length > 0 ? others : []))
    if (!/^(package|aurelia_project\/aurelia|tsconfig)\.json$|manifest|webpack/.test(path))
      app.leave(
        `${path}:1`,
        "the old configuration read this file, and the new one does not. Any constants from it are now written in aurelia.config.mjs: change them there, and look for secrets before you commit."
      );
}

// src/migrate/read/webpack-copies.ts
import { posix as posix17 } from "node:path";
var isText2 = (value) => typeof value === "string";
function copyOf(app, config, pattern, shared, place) {
  const given = isTable(pattern) ? pattern : { from: pattern };
  const { from, to = "", context = at(shared, "context") ?? "", noErrorOnMissing, flatten: flatten2 } = given;
  const ignored = listOf([given.ignore, at(given, "globOptions", "ignore"), at(shared, "ignore")]);
  const isPlain3 = Object.keys(given).every(
    (key) => /^(from|to|context|globOptions|ignore|toType|noErrorOnMissing|flatten|force|cache|info)$/.test(
      key
    )
  );
  const folder = isText2(to) ? to.replace(/\[name\]\.?\[ext\]$/, "") : void 0;
  if (!isText2(from) || !isText2(context) || !isPlain3 || folder?.includes("[") !== false || !ignored.every(isText2)) {
    app.leave(
      place,
      "a copied file could not be carried over whole. Add it to `copy` in aurelia.config.mjs."
    );
    return [];
  }
  const source = posix17.join(inProject(from) ? "" : inProject(context) ?? context, inProject(from) ?? from).replace(/\/$/, "");
  const output = at(config, "output", "path");
  let target2 = folder.startsWith(rootPath) ? posix17.relative(isText2(output) ? output : `${rootPath}/dist`, folder) : folder;
  if (source.includes("*") && !flatten2 && folder === to && !inProject(from))
    target2 = posix17.join(target2, from.replace(/[^/]*\*.*/, ""));
  if (!posix17.extname(target2) && posix17.extname(source) && given.toType !== "file")
    target2 = `${target2 || "."}/`.replace("//", "/");
  const base = source.replace(/\/[^/]*\*.*/, "");
  const isThere = source.startsWith("node_modules/") || app.has(source) || app.hasFolder(base);
  if (target2.startsWith("..") || !isThere) {
    if (!noErrorOnMissing)
      app.leave(
        place,
        `${source} is ${isThere ? "copied out of the build" : "not there"}, so it is not in \`copy\`. Add it if the app needs it.`
      );
    return [];
  }
  const inBase = (glob) => inProject(glob) ?? posix17.join(base, glob.includes("/") ? glob : `**/${glob}`);
  return [{ source, target: target2 || ".", ignored: app.has(source) ? [] : ignored.map(inBase) }];
}
function copiesOf2(app, config) {
  return pluginsOf(config, "copy-webpack-plugin").flatMap(
    ({ args: [options2, shared] = [], place }) => listOf(at(options2, "patterns") ?? options2).flatMap(
      (pattern) => copyOf(app, config, pattern, shared, place)
    )
  );
}
function readCopies({ app, configs }) {
  const copies = new Map([...configs].map(([name, config]) => [name, copiesOf2(app, config)]));
  const ofProduction = copies.get("prod");
  const ofDevelopment = copies.get("dev");
  const taken2 = new Set(ofDevelopment.map(({ target: target2 }) => target2).filter(posix17.extname));
  ofDevelopment.push(...ofProduction.filter(({ target: target2 }) => !taken2.has(target2)));
  const users = /* @__PURE__ */ new Map();
  for (const [environment, list] of copies) {
    for (const { source, target: target2, ignored } of list) {
      const earlier = app.settings.copy[source];
      if (earlier !== void 0 && earlier !== target2)
        app.leave(
          `${source}:1`,
          `it was copied to both ${earlier} and ${target2}, and \`copy\` takes one place. Add the other by hand if the app needs it.`
        );
      app.settings.copy[source] = target2;
      for (const glob of ignored) app.settings.copy[glob] ??= false;
      users.set(source, (users.get(source) ?? /* @__PURE__ */ new Set()).add(environment));
    }
  }
  for (const [source, environments] of users) {
    if (environments.has("prod") && !copies.has("stage")) environments.add("stage");
    if (environments.size < 3) app.copiedOnlyIn.set(source, [...environments]);
  }
}

// src/migrate/read/webpack-plugins.ts
import { posix as posix18 } from "node:path";
var usual4 = /extract|clean|duplicate|analyzer|terser|uglify|optimize|minimi|commonschunk|hotmodule|namedmodules|hashedmodule|noemit|progress|tsconfigpaths|checker|loaderoptions|sourcemap|\.Dll/i;
var readElsewhere = /^(DefinePlugin|EnvironmentPlugin|NormalModuleReplacementPlugin|dotenv-webpack|(copy|html)-webpack-plugin)$/;
var readers = {
  ProvidePlugin({ app, leave }, table) {
    const idOf = (request2) => inProject(request2)?.replace(/^node_modules\//, "").replace(`${app.src}/`, "") ?? request2;
    for (const [name, value] of Object.entries(table)) {
      const [id, exportName = "default", ...deeper] = listOf(value);
      if (typeof id !== "string" || typeof exportName !== "string" || deeper.length > 0)
        leave(
          table,
          name,
          `the global ${name} could not be read. Add it to \`globals\` in aurelia.config.mjs.`
        );
      else if (!/promise-polyfill|regenerator|whatwg-fetch/.test(id))
        app.settings.globals[name.replace(/^(window|global)\./, "")] = exportName === "default" ? idOf(id) : [idOf(id), exportName];
    }
  },
  ModuleDependenciesPlugin({ app, leave }, table) {
    for (const [owner, ids] of Object.entries(table)) {
      if (owner === "aurelia-testing") continue;
      const isOwn = ["js", "ts"].some((ending) => app.has(`${app.src}/${owner}.${ending}`));
      for (const id of listOf(ids).map((each) => textOf(at(each, "name") ?? each))) {
        if (id === void 0)
          leave(
            table,
            owner,
            "a module id could not be read. Add it to `include` in aurelia.config.mjs."
          );
        else
          app.settings.include.push(
            id.startsWith(".") ? posix18.join(isOwn ? posix18.dirname(owner) : owner, id) : id
          );
      }
    }
  },
  GlobDependenciesPlugin({ app, leave }, table) {
    for (const [owner, globs] of Object.entries(table))
      for (const glob of listOf(globs))
        if (typeof glob === "string")
          app.settings.include.push(fromProject(glob).replace(`${app.src}/`, ""));
        else
          leave(
            table,
            owner,
            "a glob could not be read. Add it to `include` in aurelia.config.mjs."
          );
  },
  AureliaPlugin(webpack, options2) {
    if (options2.includeAll) webpack.app.settings.include.push("**");
    const known = /^(includeAll|features|aureliaApp|dist|pal|noHtmlLoader|noWebpackLoader)$/;
    leaveOthers(webpack, options2, known, (key) => `AureliaPlugin's option ${key}`);
  },
  // Its first version took in all of the sources.
  "aurelia-webpack-plugin": ({ app }) => void app.settings.include.push("**")
};
function readPlugins(webpack, configs = [...webpack.configs.values()]) {
  const { app, path } = webpack;
  for (const plugin of configs.flatMap(({ plugins }) => listOf(plugins))) {
    if (!(plugin instanceof Foreign)) {
      const { place = `${path}:1`, source = "a plugin" } = plugin instanceof Unknown ? plugin : {};
      app.leave(place, `${source} was not carried over. ${addByHand}`);
      continue;
    }
    const kind = kindOf(plugin);
    const [options2 = {}] = plugin.args ?? [];
    if (Object.hasOwn(readers, kind) && isTable(options2)) readers[kind](webpack, options2, plugin);
    else if (!usual4.test(plugin.name) && !readElsewhere.test(kind))
      app.leave(plugin.place, `${plugin.name} was not carried over. ${addByHand}`);
  }
}
var addByHand = "Add it to the bundler's configuration if the app needs it.";
function readTemplate({ app, configs, readings }) {
  const pageOf = (environment) => {
    const plugins = pluginsOf(configs.get(environment), "html-webpack-plugin");
    const isIndex = ({ args = [] }) => /(^|\/)index\.html$/.test(textOf(at(args[0], "filename")) ?? "index.html");
    const plugin = plugins.find(isIndex) ?? plugins[0];
    for (const { place } of plugins.filter((each) => each !== plugin))
      app.leave(
        place,
        "this further page was not carried over. List it under `pages` in aurelia.config.mjs."
      );
    if (!plugin) return void 0;
    const [options2 = {}] = plugin.args ?? [];
    const template = isTable(options2) ? options2.template ?? "src/index.ejs" : options2;
    const path = typeof template === "string" && fromProject(template.replace(/^.*!/, ""));
    if (path === false)
      app.leave(plugin.place, "the page's template could not be read. Check index.html.");
    if (!path || !app.has(path)) return void 0;
    return { path, page: renderTemplate(app, path, options2, readings.get(environment)) };
  };
  const built = pageOf("prod");
  const served = pageOf("dev");
  app.page = (built ?? served)?.page ?? "";
  const essence = (page) => page.replace(/<script[^>]*webpack-dev-server[^>]*>\s*<\/script>|<!--[^]*?-->|\s/g, "");
  if (built && served && essence(built.page) !== essence(served.page))
    app.leave(
      `${built.path}:1`,
      "the page differed between development and production. index.html is production's, and now serves both."
    );
}
function readReplacements({ app, configs }) {
  const replacements = /* @__PURE__ */ new Map();
  const scripts = app.sources.filter((path) => /\.[jt]s$/.test(path));
  for (const [environment, config] of configs) {
    for (const { args: [pattern, other] = [], place } of pluginsOf(
      config,
      "NormalModuleReplacementPlugin"
    )) {
      const [file, ...more] = scripts.filter(
        (path) => pattern instanceof RegExp && path.search(pattern) >= 0
      );
      const target2 = file && typeof other === "string" && (inProject(other) ?? posix18.join(file, "..", other));
      if (!file || more.length > 0 || !target2 || !app.has(target2)) {
        app.leave(
          place,
          "this replacement could not be read. Add it to `replace` in aurelia.config.mjs."
        );
        continue;
      }
      const unchanged = new Map([...configs.keys()].map((name) => [name, file]));
      replacements.set(file, (replacements.get(file) ?? unchanged).set(environment, target2));
    }
  }
  for (const [file, targets] of replacements) app.settings.replace[file] = byEnvironment(targets);
}

// src/migrate/read/webpack-rules.ts
var usualOptions2 = [
  [
    /^(awesome-typescript|ts)$/,
    /^(silent|transpileOnly|happyPackMode|experimentalWatchApi|use\w*Cache|reportFiles|onlyCompileBundledFiles|logLevel)$/
  ],
  [/^css$/, /^(sourceMap|minimize|importLoaders|esModule|modules|localIdentName|camelCase)$/],
  [
    /^(style|resolve-url|source-map|json|raw)$/,
    /^(sourceMap|hmr|esModule|singleton|keepQuery|debug)$/
  ],
  [
    /^html$/,
    /^(minimize|esModule|attrs|attributes|sources|interpolate|removeComments|collapseWhitespace)$/
  ],
  [/^(file|url)$/, /^(limit|mimetype|name|esModule|outputPath|publicPath|fallback)$/],
  [/^(istanbul-instrumenter|app-settings|cache|thread|eslint|tslint)$|extract/i, /./]
];
function optionsOfQuery(query) {
  if (query.startsWith("{")) {
    try {
      return JSON.parse(query);
    } catch {
      return { [query]: true };
    }
  }
  const options2 = {};
  for (const [key, value] of new URLSearchParams(query.replaceAll(",", "&"))) {
    const name = key.replace(/\[\]$/, "").trim();
    options2[name] = key.endsWith("[]") ? [...listOf(options2[name]), value] : value || true;
  }
  return options2;
}
function usesOf(webpack, rule, given, depth = 0) {
  const place = placeOf(rule, "test") || `${webpack.path}:1`;
  return listOf(given).flatMap((use) => {
    const loader = isTable(use) ? use.loader : use;
    const options2 = at(use, "options") ?? at(use, "query");
    if (loader instanceof Foreign && /extract/i.test(loader.name))
      return depth > 2 ? [] : listOf(loader.args).flatMap(
        (each) => usesOf(webpack, rule, at(each, "use") ?? at(each, "loader") ?? each, depth + 1)
      );
    const text = loader instanceof Foreign ? loader.name : textOf(loader);
    if (text === void 0) {
      if (Array.isArray(loader) && depth < 2) return usesOf(webpack, rule, loader, depth + 1);
      webpack.app.leave(
        loader instanceof Unknown ? loader.place : place,
        `a loader could not be read. ${byHand}`
      );
      return [];
    }
    return text.split("!").filter(Boolean).map((each) => {
      const [request2 = "", query] = each.split(/\?(.*)/);
      const name = request2.replace(/^.*node_modules\/|-loader\b.*/g, "");
      return { name, options: query ? optionsOfQuery(query) : options2, rule, place };
    });
  });
}
function readRules(webpack) {
  const rulesOf = (rules, depth = 0) => listOf(depth < 10 && rules).flatMap((rule) => [
    rule,
    ...rulesOf(at(rule, "oneOf") ?? at(rule, "rules"), depth + 1)
  ]);
  for (const { module } of webpack.configs.values()) {
    leaveOthers(
      webpack,
      module,
      /^(rules|loaders|preLoaders|noParse|\w+Critical)$/,
      (key) => `module.${key}`
    );
    for (const rule of rulesOf([at(module, "rules"), at(module, "loaders")])) {
      if (rule instanceof Unknown)
        webpack.app.leave(rule.place, `the rule \`${rule.source}\` could not be read. ${byHand}`);
      if (!isTable(rule)) continue;
      for (const use of usesOf(webpack, rule, [rule.use, rule.loaders, rule.loader && rule]))
        readUse(webpack, use);
      checkMeaning(webpack, rule);
    }
  }
}
function checkMeaning(webpack, rule) {
  const { test, type } = rule;
  const [last] = usesOf(webpack, rule, [rule.use, rule.loaders, rule.loader && rule]);
  const kind = last?.name ?? textOf(type) ?? "";
  const wasText = /^(raw|html|text|asset\/source)$/.test(kind);
  if (!(test instanceof RegExp) || !(wasText || /^(file|url|asset.*)$/.test(kind))) return;
  const file = webpack.app.filesIn(webpack.app.src).find((path) => path.search(test) >= 0 && !(wasText ? isText(path) : assetPattern.test(path)));
  if (file)
    webpack.leave(
      rule,
      "test",
      `importing a file such as ${file} gave its ${wasText ? "text" : "address"}. Add ${wasText ? "?raw" : "?url"} to each such import.`
    );
}
function readUse(webpack, use) {
  const { app } = webpack;
  const { name, options: options2, rule, place } = use;
  if (/^(sass|fast-sass|less|stylus|postcss)$/.test(name))
    app.features.push(name.replace("fast-", ""));
  if (name.endsWith("sass")) {
    readSassOptions(app, options2, place);
    const takesCss = rule.test instanceof RegExp && "a.css".search(rule.test) >= 0;
    if (takesCss && app.sources.some((path) => path.endsWith(".css")))
      app.leave(
        place,
        ".css files went through Sass. Rename those that use its syntax to .scss; views may go on naming them .css."
      );
  } else if (name === "less" || name === "stylus")
    readOtherOptions(app, name === "less" ? "Less" : "Stylus", options2, place);
  else if (name === "postcss") readPostcssOptions(app, options2, place);
  else if (name === "babel") readBabelOptions(app, options2, place);
  else if (name === "expose") readExposed(webpack, use);
  else {
    const [, known] = usualOptions2.find(([loader]) => loader.test(name)) ?? [];
    if (known)
      leaveOthers(
        { app, leave: (table, key, advice) => app.leave(placeOf(table, key) || place, advice) },
        options2,
        known,
        (key) => `${name}-loader's option ${key}`
      );
    else
      app.leave(
        place,
        `${name}-loader${rule.test instanceof RegExp ? ` for ${rule.test}` : ""} has no counterpart. Import such files with ?raw or ?url, or add it to the bundler's configuration.`
      );
    if (name === "css" && at(options2, "modules"))
      app.leave(
        place,
        "css-loader scoped these classes. Add the css-modules feature, and name global stylesheets *.global.css."
      );
  }
}
function readExposed({ app }, { rule, options: options2, place }) {
  const { test } = rule;
  const file = test instanceof RegExp ? test.source : textOf(test) ?? "";
  const [, name] = /node_modules\W+([\w.-]*\w)/.exec(file) ?? [];
  const exposed = listOf(
    at(options2, "exposes") ?? (isTable(options2) ? Object.keys(options2) : options2)
  );
  for (const each of exposed.map((entry) => at(entry, "globalName") ?? entry))
    if (name && typeof each === "string" && /^[\w$.]+$/.test(each))
      app.settings.globals[each] = name;
    else app.leave(place, "expose-loader set a global. Add it to `globals` in aurelia.config.mjs.");
}

// src/migrate/read/webpack.ts
var usual5 = {
  top: /^(mode|entry|output|resolve|module|plugins|optimization|performance|devtool|devServer|stats|context|cache|watchOptions|resolveLoader|name|bail|node)$/,
  resolve: /^(extensions|modules|modulesDirectories|root|alias|symlinks|fallback|plugins)$/,
  devServer: /^(contentBase|static|historyApiFallback|hot|port|proxy|open|host|stats|inline|compress|overlay|client|publicPath)$/
};
function readWebpack(app, path) {
  const webpack = openWebpack(app, path);
  const { production, development } = webpack;
  if (production.target === "web") delete production.target;
  leaveOthers(webpack, production, usual5.top, (key) => key);
  leaveOthers(webpack, production.resolve, usual5.resolve, (key) => `resolve.${key}`);
  leaveOthers(webpack, development.devServer, usual5.devServer, (key) => `devServer.${key}`);
  readRoots(webpack);
  readOutput2(webpack);
  readScriptNames(webpack);
  readAliases(webpack);
  readRules(webpack);
  readPlugins(webpack);
  readLibraries(webpack);
  readTemplate(webpack);
  readConstants(webpack);
  readCopies(webpack);
  readReplacements(webpack);
  readEntries(webpack, production);
  readProxy(webpack);
  const port = at(development, "devServer", "port");
  app.port = Number(port instanceof Expression ? port.traits.today?.value : port) || app.port;
}
function readRoots({ app, production, leave }) {
  const resolve = tableOf(production.resolve);
  const folders = listOf([resolve.modules, resolve.modulesDirectories, resolve.root]).flatMap(
    (folder) => {
      if (typeof folder === "string") return [fromProject(folder)];
      leave(
        resolve,
        "modules",
        "a folder of modules could not be read. Add it to `paths` in the tsconfig."
      );
      return [];
    }
  );
  app.main = textOf(at(pluginsOf(production, "AureliaPlugin")[0]?.args?.[0], "aureliaApp")) ?? app.main;
  const holdsMain = (folder) => ["ts", "js"].some((ending) => app.has(`${folder}/${app.main}.${ending}`));
  app.src = [app.src, ...folders].find(holdsMain) ?? [app.src, ...folders].find((folder) => folder !== "." && app.hasFolder(folder)) ?? app.src;
  for (const folder of folders) app.addRoot(folder);
}
function readOutput2({ app, production, leave }) {
  const output = tableOf(production.output);
  const { publicPath: given, path } = output;
  const publicPath = given instanceof Expression ? given.traits.today?.value : given;
  app.oldOutput = typeof path === "string" ? fromProject(path) : void 0;
  app.oldAddress = textOf(publicPath);
  if (typeof publicPath === "string" && /^\/[^/]/.test(publicPath))
    app.settings.base = given instanceof Expression ? given : publicPath;
  else if (given instanceof Expression || given && !/^(\.?\/|auto|[\w/-]*dist\/)$/.test(textOf(given) ?? ""))
    leave(
      output,
      "publicPath",
      "assets are now served beside the page. Set `base` if that is a folder of the site."
    );
}
function readScriptNames({ app, configs }) {
  for (const { entry, output } of configs.values()) {
    const pattern = posix19.basename(textOf(at(output, "filename")) ?? "[name].js");
    for (const name of isTable(entry) ? Object.keys(entry) : ["main"])
      app.oldScripts.add(pattern.replace("[name]", () => name).replace(/\?.*/, ""));
  }
}
function readAliases({ app, configs, leave }) {
  const targetOf = (value) => inProject(value) ?? (typeof value === "string" && /^[\w@]/.test(value) ? `node_modules/${value}` : void 0);
  const fileOf = (target2 = "") => ["", ".ts", ".js", ".json"].map((ending) => target2 + ending).find((path) => app.has(path));
  for (const kind of ["alias", "fallback"]) {
    const tables = [...configs].map(
      ([name, config]) => [name, at(config, "resolve", kind)]
    );
    for (const [, table] of tables) leaveOthers({ app, leave }, table, /^(?!\.\.\.)/, (key) => key);
    for (const key of new Set(tables.flatMap(([, table]) => Object.keys(tableOf(table))))) {
      const table = tableOf(tables.findLast(([, each]) => at(each, key) !== void 0)?.[1]);
      const name = key.replace(/\$$/, "");
      const target2 = targetOf(table[key]);
      if (target2 === `node_modules/${name}` || table[key] === false && kind === "fallback")
        continue;
      if (!target2) {
        leave(
          table,
          key,
          `the alias ${key} could not be read. Add it to \`paths\` in the tsconfig.`
        );
        continue;
      }
      app.aliases[name] = [`./${target2}`];
      if (name === key && !/\.\w+$/.test(target2)) app.aliases[`${name}/*`] = [`./${target2}/*`];
      const targets = tables.map(([each, all]) => [each, targetOf(at(all, key))]);
      if (targets.every(([, each]) => each === target2)) continue;
      const files = new Map(
        targets.map(([each, path]) => [each, fileOf(path)])
      );
      if ([...files.values()].every(Boolean))
        app.settings.replace[fileOf(target2)] = byEnvironment(files);
      else
        leave(
          table,
          key,
          `the alias ${key} differed by environment, and is now ${target2} in all. Use \`replace\` in aurelia.config.mjs.`
        );
    }
  }
}
function readLibraries(webpack) {
  const { app, production } = webpack;
  const [path] = app.matching(/^webpack\.(config\.)?(vendor|dll)(\.config)?\.js$/);
  if (!path || pluginsOf(production, "DllReferencePlugin").length === 0) return;
  const launch = webpackLaunches(app).at(-1);
  const config = configOf(app, path, launch, new Reading(app, launch));
  app.removed.add(path);
  readPlugins(webpack, [config]);
  const entries = listOf(isTable(config.entry) ? Object.values(config.entry) : config.entry);
  readEntries(webpack, {
    entry: entries.filter((each) => /\.(css|scss|less)$/.test(String(each)))
  });
}
function readEntries({ app, leave }, config) {
  const { entry } = config;
  const provided = new Set(Object.values(app.settings.globals).flat());
  for (const each of listOf(isTable(entry) ? Object.values(entry) : entry)) {
    if (typeof each !== "string") {
      leave(
        config,
        "entry",
        "an entry could not be read. List it under `preload` in aurelia.config.mjs."
      );
      continue;
    }
    const id = fromProject(each);
    const isOurs = /^aurelia-|^webpack|^(whatwg-fetch|promise-polyfill|regenerator-runtime)/.test(id) || id.replace(/\.\w+$/, "") === `${app.src}/${app.main}`;
    if (!isOurs && !provided.has(id)) app.settings.preload.push(id === each ? id : `./${id}`);
  }
}
function readProxy({ app, development, leave }) {
  const devServer = tableOf(development.devServer);
  const { proxy = {} } = devServer;
  const rules = isTable(proxy) && !proxy.target ? Object.entries(proxy) : listOf(proxy).map((rule) => [at(rule, "context") ?? at(rule, "path"), rule]);
  for (const [paths, given] of rules) {
    const rule = isTable(given) ? given : { target: given };
    const { target: target2, pathRewrite, secure } = rule;
    const prefixes = listOf(paths).map((path) => textOf(path)?.replace(/\/?\*+$/, "") ?? "*");
    const entry = pathRewrite || secure === false ? { target: target2, pathRewrite, secure } : target2;
    const isReadable = (typeof target2 === "string" || target2 instanceof Expression) && prefixes.length > 0 && prefixes.every((path) => /^(\/[^*]*)?$/.test(path));
    if (!isReadable || !isWritable(entry)) {
      leave(
        devServer,
        "proxy",
        "a proxy rule could not be read. Add it to `proxy` in aurelia.config.mjs."
      );
      continue;
    }
    for (const key of Object.keys(rule))
      if (!/^(target|pathRewrite|secure|context|path|changeOrigin|ws|logLevel)$/.test(key))
        leave(rule, key, `the proxy's option ${key} has no counterpart. ${byHand}`);
    for (const prefix2 of prefixes) app.settings.proxy[prefix2 || "/"] = entry;
  }
}

// src/migrate/read/recognise.ts
function refuse(what) {
  throw new Refusal(
    `--migrate cannot move ${what}. Nothing was changed. It takes Aurelia 1 apps made with aurelia-cli, jspm, the official skeleton or a webpack skeleton.`
  );
}
function refuseOthers(app, manifest, json, webpackConfig2, jspm) {
  const declared = { ...declaredPackages(manifest), ...jspm?.targets };
  if ("aurelia" in declared || Object.keys(declared).some((name) => name.startsWith("@aurelia/")))
    refuse("an Aurelia 2 app");
  if (!Object.keys(declared).some((name) => name.startsWith("aurelia-")))
    refuse("this folder, whose package.json names no Aurelia package");
  if (json?.type === "project:plugin" || app.hasFolder("dev-app")) refuse("a plugin project");
  if (!at(json, "build", "bundles") && !webpackConfig2 && !jspm) {
    const [tool] = app.matching(
      /^(vite|rollup|snowpack)\.config\.|^(gulpfile|Gruntfile|fuse|brunch-config)\./i
    );
    refuse(
      tool ? `an app that is built by ${tool}` : "an app with neither a webpack configuration nor bundles in aurelia_project/aurelia.json"
    );
  }
}
function readOldApp(app) {
  if (!app.has("package.json")) refuse("a folder with no package.json");
  const manifest = app.json("package.json");
  const json = app.has(aureliaJson) ? app.json(aureliaJson) : void 0;
  const webpackConfig2 = findWebpackConfig(app);
  const jspm = manifest.jspm && !json && !webpackConfig2 ? readJspmConfig(app, manifest) : void 0;
  refuseOthers(app, manifest, json, webpackConfig2, jspm);
  const declared = declaredPackages(manifest);
  if (json) readAureliaProject(app, json);
  const hasBundles = Array.isArray(at(json, "build", "bundles"));
  if (jspm) readJspm(app, jspm);
  else if (json && hasBundles && (at(json, "bundler", "id") !== "webpack" || !webpackConfig2))
    readBundles(app, json);
  else {
    app.features.push("webpack");
    app.hadNodeModules = !/^\D*[5-9]/.test(declared.webpack ?? "");
    readWebpack(app, webpackConfig2);
    readPage(app);
  }
  if (app.sources.length === 0 || /^\.\.?(\/|$)/.test(app.src))
    refuse(
      `an app whose sources are not in a folder of the project, such as src/ (it looked in ${app.src}/)`
    );
  if (!jspm) readOutput(app);
  readBabelFiles(app);
  readEnvironments(app);
  readSources(app, jspm ? { dependencies: { ...declared, ...app.needs } } : manifest);
  withholdSecrets(app);
  const hasTypeScript = app.sources.some((path) => /(?<!\.d)\.ts$/.test(path));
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
  if (specsOf(app).length > 0)
    app.features.push(
      "jest" in declared || "jest-cli" in declared || app.features.includes("webpack") ? "jest" : "karma"
    );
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
  const copyOf2 = (path) => `${backupFolder}/edited-${hashFile(contentsOf(path)).slice(0, 6)}/${path}`;
  const notes = [
    ...inPlace.map((path) => `  - ${path} keeps your edit.`),
    ...aside.map(
      (path) => `  - ${path} had not been moved yet. Your version is now ${copyOf2(path)}: carry the edit over.`
    )
  ];
  return {
    ...journal,
    writes: [
      ...aside.map((path) => [
        copyOf2(path),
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
var target = (path) => {
  const found = readTarget(".")(path);
  return found === "not a file" && isFile(path) ? readFileSync3(path) : found;
};
function listFiles(parent = "") {
  return readdirSync2(parent || ".", { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", ".git", backupFolder].includes(entry.name) || entry.name.endsWith(".makes-staging"))
      return [];
    if (entry.isDirectory()) return listFiles(`${parent}${entry.name}/`);
    return entry.isFile() || isFile(parent + entry.name) ? [parent + entry.name] : [];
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
    ...[...app.removed].filter((path) => app.has(path) && !files.has(path) && !app.isSource(path)).map((path) => ({ action: "remove", path }))
  ];
  const contentsOf = (path) => target(path);
  const isOnlyHere = (path) => !history.has(path, contentsOf(path));
  const touched = steps.filter(({ action, path }) => action !== "create" && app.has(path)).map(({ path }) => path);
  const saved = touched.filter(isOnlyHere);
  const keptAside = app.filesIn("dist").filter((path) => !app.settings.output && !touched.includes(path) && isOnlyHere(path));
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
      `The app, as ${abbreviate(features).join(", ")}. Nothing in ${app.src}/ has changed.`,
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
