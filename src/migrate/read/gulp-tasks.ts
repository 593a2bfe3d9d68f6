// What the owner added to aurelia-cli's standard tasks, which the move replaces.
import { posix } from 'node:path';
import type { AnyNode } from 'acorn';
import { nameOf, stringsIn } from '../../../kit/core/read/nodes.ts';
import type { NodeOf } from '../../../kit/core/read/nodes.ts';
import { provenanceOf } from '../../../kit/core/read/provenance.ts';
import { Refusal } from '../../shared/refusal.ts';
import { readBabelOptions } from './babel.ts';
import { Evaluation } from '../evaluate/evaluate.ts';
import { at } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading, Script } from '../evaluate/script.ts';
import { readOtherOptions, readPostcssPlugins, readSassOptions } from './style-options.ts';
import { placeOf } from '../evaluate/values.ts';
import { leaveOthers } from './webpack-config.ts';

const usualTasks =
  /^(build|build-plugin|clear-cache|copy-files|cypress|dev-server|dotnet-run|environment|jest|karma|lint|process-(css|json|markup)|protractor|run|test|transpile|watch)$/;
const usualGenerators =
  /^(attribute|binding-behavior|component|element|generator|task|value-converter)$/;
const usualImports =
  /^(\.|gulp(-(babel|cache|changed-in-place|dart-sass|eslint(-new)?|htmlmin|if|less|notify|plumber|postcss|protractor|rename|util|sass|sourcemaps|stylus|tslint|typescript|watch))?$|aurelia-|(node:)?(fs|path|net|https?|child_process|os|util|_?stream)$|webpack|browser-sync|connect|debounce|del$|event-stream|merge2|minimatch|through2|karma|@?jest|autoprefixer|cssnano|postcss-(url|cssnext)|ope?n$|serve|socket\.io|tree-kill|typescript|ts-node|protractor|cypress|sass|node-sass|npm-which|supports-color|[et]slint|resolve$)/;
/** The tasks that shape what is built or served, and the functions that they came with. */
const buildingTasks = /^(build|environment|process-\w+|run|transpile)$/;
const usualFunctions =
  /^(build(JavaScript|TypeScript|Webpack)?|cleanArgs|clearDist|configureEnvironment|log|on(Build|Change)|(process|plugin|processPlugin)(CSS|Json|Markup)|readProjectConfiguration|reload|run(Webpack)?|serve|shutdown\w*|watch|writeBundles)$/;

/** The options that each package was given by the standard tasks. */
const usualOptions: Record<string, RegExp> = {
  'gulp-htmlmin':
    /^(removeComments|collapse\w+|removeAttributeQuotes|minify(CSS|JS)|remove\w+TypeAttributes|ignoreCustomFragments)$/,
  'browser-sync': /^(online|open|port|host|logLevel|server|notify|ghostMode|ui)$/,
};

/** Removes the standard tasks and generators, and carries over or reports what was added to them. */
export function readTasks(app: OldApp): void {
  for (const path of app.matching(/^aurelia_project\/(tasks|generators)\//)) {
    const { name, ext } = posix.parse(path);
    const isTask = path.includes('/tasks/');
    if ((isTask ? usualTasks : usualGenerators).test(name)) {
      app.removed.add(path);
      if (isTask && /^\.[jt]s$/.test(ext)) readTask(app, path, buildingTasks.test(name));
    } else if (ext !== '.json')
      app.leave(
        `${path}:1`,
        `your own ${isTask ? 'task' : 'generator'} stays, but no build calls it. It runs with au, which Vite projects lack.`,
      );
  }
}

function readTask(app: OldApp, path: string, isBuilding: boolean): void {
  try {
    readAdditions(app, new Script(path, new Reading(app)), isBuilding);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // The move can do without it, so it is no reason to refuse.
    app.leave(
      `${path}:1`,
      'this task could not be read, and has been replaced. Look through it for additions of your own.',
    );
  }
}

function readAdditions(app: OldApp, script: Script, isBuilding: boolean): void {
  const { syntax, path } = script;
  const calls = syntax.nodes('CallExpression');
  for (const { text, start } of [
    ...syntax.nodes('ImportDeclaration').flatMap(({ source }) => stringsIn(source)),
    ...calls.flatMap((call) =>
      nameOf(call.callee) === 'require' ? stringsIn(call.arguments[0]) : [],
    ),
  ]) {
    if (/autoprefixer|postcss/.test(text)) app.features.push('postcss');
    if (!usualImports.test(text))
      app.leave(
        app.placeAt(path, start, syntax.code),
        `this task used ${text}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`,
      );
  }
  if (!isBuilding) return;

  for (const node of syntax.nodes('FunctionDeclaration'))
    if (node.id && !usualFunctions.test(node.id.name))
      app.leave(
        script.placeOf(node),
        `the step ${node.id.name} is not a standard one, and has gone with this task. If it copied files, list them under \`copy\` in aurelia.config.mjs.`,
      );
  const readers = calls.filter((call) => packageOf(script, call));
  const evaluation = new Evaluation(script);
  if (readers.some((call) => call.arguments.length > 0)) evaluation.runAll();
  for (const call of readers) readCall(app, evaluation, call);
}

/** The package that a call gives options to, if the move looks at those. */
function packageOf({ syntax }: Script, call: NodeOf<'CallExpression'>): string | undefined {
  const { root, steps } = provenanceOf(syntax, call.callee);
  if (root.kind !== 'module' || nameOf(call.callee) === 'require') return undefined;
  const way = steps.filter((step) => !/^(default|sync|create|init|\(\))$/.test(step)).join('.');
  const name = way ? `${root.specifier}.${way}` : root.specifier;
  return /^(gulp-((dart-)?sass|less|stylus|postcss|babel|htmlmin|typescript\.createProject)|browser-sync|gulp\.src)$/.test(
    name,
  )
    ? name
    : undefined;
}

/** The value of an argument, with the variables of the functions that it is in. */
function argumentOf(evaluation: Evaluation, node: AnyNode | undefined): unknown {
  const { script, topScope } = evaluation;
  if (!node) return undefined;
  for (const outer of [...script.syntax.ancestorsOf(node)].reverse())
    for (const statement of outer.type === 'BlockStatement' ? outer.body : [])
      if (statement.type === 'VariableDeclaration' && statement.end <= node.start)
        for (const { id, init } of statement.declarations)
          evaluation.bind(id, init && evaluation.valueOf(init, topScope), topScope);
  return evaluation.valueOf(node, topScope);
}

function readCall(app: OldApp, evaluation: Evaluation, call: NodeOf<'CallExpression'>): void {
  const { script } = evaluation;
  const name = packageOf(script, call)!;
  const place = script.placeOf(call);
  const [first, second] = call.arguments;
  if (name === 'gulp.src') {
    for (const { text } of stringsIn(first))
      if (!text.startsWith('aurelia_project/') && !text.startsWith(`${app.src}/`))
        app.leave(
          place,
          `this task read ${text}, and has been replaced. If that was a copy, set it in aurelia.config.mjs.`,
        );
    return;
  }
  const options = argumentOf(evaluation, name.endsWith('createProject') ? second : first);
  const leave = (table: object, key: string, advice: string): void =>
    app.leave(placeOf(table, key) || place, advice);
  if (name.endsWith('sass')) readSassOptions(app, options, place);
  else if (name === 'gulp-less') readOtherOptions(app, 'Less', options, place);
  else if (name === 'gulp-stylus') readOtherOptions(app, 'Stylus', options, place);
  else if (name === 'gulp-postcss') readPostcssPlugins(app, options, place);
  else if (name === 'gulp-babel') readBabelOptions(app, options, place);
  else if (name.startsWith('gulp-typescript'))
    leaveOthers(
      { app, leave },
      options,
      /^(typescript|noEmitOnError)$/,
      (key) => `TypeScript's option ${key}`,
    );
  else if (typeof options !== 'string')
    leaveOthers({ app, leave }, options, usualOptions[name]!, (key) => `${name}'s option ${key}`);
  if (name === 'browser-sync')
    leaveOthers(
      { app, leave },
      at(options, 'server'),
      /^(baseDir|middleware)$/,
      (key) => `${name}'s option server.${key}`,
    );
}
