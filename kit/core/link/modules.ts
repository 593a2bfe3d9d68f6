// The linker's face to the adapters: the code of each module.
import { assetUrl, pageUrl } from '../compile/assets.ts';
import { scriptPattern, withSlashes } from '../project/files.ts';
import { frameworkOf } from '../../open/linker.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { compileScript, isTypeScript } from '../compile/scripts/compile.ts';
import type { Script } from '../compile/scripts/compile.ts';
import { withFileUrls } from './file-urls.ts';
import { withCallableNamespaces } from './interop.ts';
import { publishStandalone } from './standalone.ts';
import type { LinkOptions } from './options.ts';
import { parseVirtual, virtual } from './specifiers.ts';
import { globalModule, setupModule, startModule } from './start.ts';
import { styleModule, stylesheetOf } from '../../aurelia1/texts.ts';

const json = JSON.stringify;

/** The project's scripts, and a linked package's TypeScript. */
export function needsCompiling(project: Project, file: string): boolean {
  return scriptPattern.test(file) && (project.isOwn(file) || isTypeScript(file));
}

export async function loadScript(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
  source?: string,
): Promise<Script> {
  const { prepareScript, linkScript } = frameworkOf(inputs.project);
  const compile = (): Promise<Script> => {
    const { code, map } = prepareScript(source ?? inputs.read(file), file, inputs);
    return compileScript(inputs.project, code, file, { ...options, inputMap: map });
  };
  const script = options.compiled?.script(file, inputs) ?? (await compile());
  const code = await withFileUrls(
    withCallableNamespaces(inputs.project, script.code, file),
    file,
    inputs,
    options,
  );
  return { code: (await linkScript(code, file, inputs, options)) ?? code, map: script.map };
}

/** Nothing, if the script needs no change. */
export async function loadPackageScript(
  source: string,
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string | undefined> {
  const code = await withFileUrls(
    (await frameworkOf(inputs.project).linkScript(source, file, inputs, options)) ?? source,
    file,
    inputs,
    options,
  );
  return code === source ? undefined : code;
}

export async function loadVirtual(
  specifier: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const { kind, argument } = parseVirtual(specifier)!;
  const file = project.path(argument);
  // As CommonJS, the value is what both `import` and `require` get.
  const exportValue = options.isBundled ? 'module.exports =' : 'export default';
  switch (kind) {
    case 'start':
      return startModule(inputs, options);
    case 'setup':
      return setupModule(inputs, options);
    case 'global':
      return globalModule(project, argument);
    case 'text':
      return frameworkOf(project).textModule(file, inputs, options);
    case 'style':
      return styleModule(file, inputs, options);
    case 'inline':
      return `${exportValue} ${json((await stylesheetOf(file, inputs, options)).css)};`;
    case 'url':
      return `${exportValue} new URL(${json(assetUrl(file, inputs))}, ${pageUrl}).href;`;
    case 'worker':
      return `import url from ${json(virtual('bundled', argument))};\nexport default function (options) { return new Worker(url, { type: 'module', ...options }); }`;
    case 'bundled':
      return `${exportValue} new URL(${json(await publishStandalone(file, inputs, options))}, ${pageUrl}).href;`;
    case 'raw':
      return `${exportValue} ${json(inputs.read(file))};`;
    case 'value':
      return `const all = require(${json(withSlashes(file))});
const value = (module.exports = all.default);
if (Object.isExtensible(value)) for (const name of Object.keys(all)) if (!(name in value)) Object.defineProperty(value, name, { value: all[name], writable: true, configurable: true, enumerable: name !== 'default' });`;
    case 'empty':
      return `${exportValue} {};`;
    case 'missing':
      return `${exportValue} {}; throw new Error(${json(`"${argument}" could not be found when the app was built.`)});`;
  }
}
