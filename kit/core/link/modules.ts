// The linker's face to the adapters: the code of each module.
import { failAsMissing, workerClass } from '../../runtime/inline/assets.ts';
import { asValue } from '../../runtime/inline/interop.ts';
import { assetUrl } from '../compile/assets.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { compileScript } from '../compile/scripts/compile.ts';
import { rewriteScript } from '../compile/scripts/rewrite.ts';
import type { Script } from '../compile/scripts/script.ts';
import { publishStylesheet } from '../compile/views/linked-files.ts';
import { debug } from '../project/debug.ts';
import { isText, stylesheetPattern, withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { checkJson } from '../project/json.ts';
import { Syntax } from '../read/syntax.ts';
import { fileUrlEdits, urlExpression } from './file-urls.ts';
import { importMetaEdits } from './import-meta.ts';
import type { Format } from './file-urls.ts';
import { namespaceEdits } from './interop.ts';
import { nameEdits } from './names.ts';
import type { LinkOptions } from './options.ts';
import { patternEdits } from './path-patterns.ts';
import { parseVirtual, virtual, wrappingIn } from './specifiers.ts';
import { publishStandalone } from './standalone.ts';
import { globalModule, setupModule, startModule } from './start.ts';
import { styleModule, stylesheetOf } from './stylesheets.ts';
import { warnOfUnlistedVariables } from './unlisted-variables.ts';
import { contextEdits, defaultEdits } from './webpack-idioms.ts';
import { wrappedModule } from './wrapped.ts';

const json = JSON.stringify;

export async function loadScript(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
  source?: string,
): Promise<Script> {
  const { project } = inputs;
  const compile = (): Promise<Script & { syntax?: Syntax }> => {
    const { code, map } = options.linker.prepareScript(source ?? inputs.read(file), file, inputs);
    return compileScript(project, code, file, { ...options, inputMap: map });
  };
  const script = options.compiled?.script(file, inputs) ?? (await compile());
  const { syntax = new Syntax(script.code, file) } = script;
  const edits = [...namespaceEdits(project, syntax), ...(await linkEdits(syntax, inputs, options))];
  warnOfUnlistedVariables(project, syntax);
  if (syntax.failure)
    project.warnOnce(
      `${project.relativePath(file)} is not plain JavaScript once it is compiled (${syntax.failure}), so the modules that it names to Aurelia are not linked. Have the compiler lower that syntax.`,
    );
  return rewriteScript(script, file, edits, options);
}

/** Nothing, if the script needs no change. */
export async function loadPackageScript(
  script: Script,
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<Script | undefined> {
  const edits = await linkEdits(new Syntax(script.code, file), inputs, options);
  return edits.length > 0 ? rewriteScript(script, file, edits, options) : undefined;
}

async function linkEdits(syntax: Syntax, inputs: Inputs, options: LinkOptions): Promise<Edit[]> {
  const linked = await options.linker.linkScript(syntax, inputs, options);
  const urls = await fileUrlEdits(syntax, inputs, (script, format) =>
    bundle(script, inputs, options, format),
  );
  const idioms = [
    ...defaultEdits(inputs.project, syntax),
    ...contextEdits(syntax, inputs, options),
    ...importMetaEdits(syntax, inputs, options),
    ...patternEdits(syntax, inputs, options),
  ];
  const names = options.isBundled ? nameEdits(inputs.project, syntax, linked) : [];
  // At one place, what opens a statement goes after the linker's additions, and what ends one before them.
  const opens = ({ text }: Edit): boolean => text.startsWith('let ');
  const edits = [
    ...names.filter((edit) => !opens(edit)),
    ...linked,
    ...names.filter(opens),
    ...urls,
    ...idioms,
  ];
  debug.link('%s: %d edits', syntax.file, edits.length);
  return edits;
}

function bundle(
  script: string,
  inputs: Inputs,
  options: LinkOptions,
  format?: Format,
): Promise<string> {
  return publishStandalone(script, inputs, options, { loadScript, loadVirtual }, format);
}

export async function loadVirtual(
  specifier: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const { kind, argument } = parseVirtual(specifier)!;
  const file = project.path(argument);
  debug.link('%s: as %s', argument || 'the app', kind);
  // As CommonJS, the value is what both `import` and `require` get.
  const exporting = (code: string): string =>
    `${options.isBundled ? 'module.exports =' : 'export default'} ${code};`;
  switch (kind) {
    case 'start':
      return startModule(inputs, options, argument);
    case 'setup':
      return setupModule(inputs, options);
    case 'global':
      return globalModule(project, argument);
    case 'text':
      return options.linker.textModule(file, inputs, options);
    case 'style':
      return styleModule(file, inputs, options);
    case 'inline':
      return exporting(json((await stylesheetOf(file, inputs, options)).css));
    case 'url': {
      const url = stylesheetPattern.test(file)
        ? await publishStylesheet(file, { file, inputs, minify: options.minify })
        : assetUrl(file, inputs);
      return exporting(`${urlExpression(url)}.href`);
    }
    case 'worker':
      return exporting(
        inlineCall(workerClass, `${urlExpression(await bundle(file, inputs, options))}.href`),
      );
    case 'bundled':
      return exporting(`${urlExpression(await bundle(file, inputs, options, 'either'))}.href`);
    case 'raw':
      return exporting(json(inputs.read(file)));
    case 'json': {
      const text = inputs.read(file);
      checkJson(text, file);
      return exporting(`JSON.parse(${json(text)})`);
    }
    case 'script':
      return `globalThis.eval(${json(inputs.read(file))}); ${exporting('{}')}`;
    case 'wrapped':
      return wrappedModule(file, wrappingIn(specifier), inputs, options);
    case 'value': {
      const specifier = isText(file) ? virtual('text', argument) : withSlashes(file);
      return `module.exports = ${inlineCall(asValue, `require(${json(specifier)})`)};`;
    }
    case 'empty':
      return exporting('{}');
    case 'missing':
      return `${exporting('{}')} ${inlineCall(failAsMissing, json(argument))};`;
  }
}
