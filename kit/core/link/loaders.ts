// What a request meant by the loaders that it names.
import { stylesheetPattern } from '../project/files.ts';
import { linesOf } from '../project/places.ts';
import { plainError } from '../project/problems.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { placeOf } from '../project/unresolved.ts';
import { isCompiler, isKnown, parseLoaderRequest } from '../resolve/loader-requests.ts';
import type { Loader } from '../resolve/loader-requests.ts';

/** What imports-loader, exports-loader and expose-loader put around a script. */
export interface Wrapping {
  /** Its variables, `this` among them: each is a module or an expression. */
  variables: { name: string; request?: string; code?: string }[];
  /** The expression that it exports. */
  exported?: string;
  /** The globals that get its exports. */
  globals: string[];
}

/** `plain` is what a request with no loader would give. */
type Meaning =
  'plain' | 'empty' | 'inline' | 'json' | 'raw' | 'script' | 'url' | 'worker' | Wrapping;

const wrappers = ['imports', 'exports', 'expose'];
const dottedName = /^[a-z_$][\w$]*(\.[\w$]+)*$/i;

/** Nothing, if the loaders' order or options are more than the kit can follow. */
export function meaningOf(loaders: Loader[], file: string): Meaning | undefined {
  const steps = loaders.filter((each) => !isCompiler(each));
  if (steps.length === 0) return 'plain';
  if (steps.every(({ name }) => wrappers.includes(name))) return wrappingOf(steps);
  const chain = steps.map(({ name }) => name).join(' ');
  const isCompiled = steps.length < loaders.length;
  if (stylesheetPattern.test(file)) {
    // These names are not the ones that the kit would give.
    if (steps.some(({ options }) => /\bmodules\b(?!"?[=:]false)/.test(options))) return undefined;
    if (/^style( css| raw)?$/.test(chain)) return 'plain';
    if (/^(to-string )?css$/.test(chain) || (chain === 'raw' && isCompiled)) return 'inline';
  }
  if (chain === 'worker') return 'worker';
  if (chain === 'null') return 'empty';
  if (isCompiled) return undefined;
  if (chain === 'file' || chain === 'url') return 'url';
  if (chain === 'json') return file.endsWith('.json') ? 'plain' : 'json';
  if (chain === 'html' && file.endsWith('.html')) return 'plain';
  if (chain === 'script') return 'script';
  return ['raw', 'text', 'html'].includes(chain) ? 'raw' : undefined;
}

function wrappingOf(loaders: Loader[]): Wrapping | undefined {
  const itemsOf = (wanted: string): string[] =>
    loaders
      .filter(({ name }) => name === wanted)
      .flatMap(({ options }) => options.split(/[,&]/))
      .filter(Boolean);
  const pairsOf = (wanted: string): string[][] =>
    itemsOf(wanted).map((item) => /^([^=]*)=(.*)$/s.exec(item)?.slice(1) ?? [item, item]);
  const [imported, exported] = [pairsOf('imports'), pairsOf('exports')];
  const globals = itemsOf('expose').map((item) => item.replace(/^exposes(\[\])?=/, ''));
  // From version 1 on, these two loaders have named options, with a language of their own.
  const isUnclear =
    [...imported, ...exported].some(([name]) =>
      /^(imports|exports|type|wrapper|additionalCode)$/.test(name),
    ) ||
    imported.some(([name]) => !/^[a-z_$][\w$]*$/i.test(name)) ||
    ![...exported.flat(), ...globals].every((name) => dottedName.test(name));
  if (isUnclear) return undefined;
  const members = exported.map(([name, value]) => `${JSON.stringify(name)}: ${value}`);
  const isOneValue = exported.length === 1 && exported[0][0] === exported[0][1];
  return {
    variables: imported.map(([name, value]) =>
      value.startsWith('>') ? { name, code: value.slice(1) } : { name, request: value },
    ),
    exported: isOneValue ? exported[0][1] : members[0] && `{ ${members.join(', ')} }`,
    globals,
  };
}

const firstUsesOf = perProject(() => new Map<string, { importer: string; request: string }>());

/** Stops the build, whatever the settings say: nothing can stand in for what a loader would have made. */
export function refuseLoaders(project: Project, request: string, importer: string): never {
  const unknown = parseLoaderRequest(request)?.loaders.find((each) => !isKnown(each));
  const cause = unknown
    ? `the kit does not know the loader "${unknown.name}"`
    : 'the kit cannot follow these loaders with these options';
  const fix = project.isOwn(importer)
    ? 'Import the file itself: with ?url for its address, ?raw for its text, or the shims setting for a classic script.'
    : 'Import a file of that package which names no loader, or put one in its place with the replace setting.';
  // Each file gets the words that the first did, while that has its request, so they are printed once.
  const key = `${unknown?.name ?? request} ${fix}`;
  const known = firstUsesOf(project).get(key);
  const first =
    known && linesOf(known.importer).some((line) => line.includes(known.request))
      ? known
      : { importer, request };
  firstUsesOf(project).set(key, first);
  const place = placeOf(project, first.importer, first.request);
  throw plainError(`${place} needs "${first.request}", but ${cause}. ${fix}`);
}

export function refuseUnknownLoaders(project: Project, request: string, importer: string): void {
  if (parseLoaderRequest(request)?.loaders.every(isKnown) === false)
    refuseLoaders(project, request, importer);
}
