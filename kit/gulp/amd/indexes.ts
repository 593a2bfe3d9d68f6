// The modules that tell Aurelia's loader what is in each bundle.
import picomatch from 'picomatch';
import { bootstrapperOf } from '../../aurelia1/linker.ts';
import { entries, linkAlias, linkFile, loaderOf } from '../../aurelia1/registry.ts';
import type { Registration } from '../../aurelia1/registry.ts';
import { linkText } from '../../aurelia1/texts.ts';
import type { LinkedText } from '../../aurelia1/texts.ts';
import { pairedStylesheets } from '../../core/compile/views/classes.ts';
import type { LinkOptions } from '../../core/link/options.ts';
import { appModuleIds, readPage } from '../../core/link/page.ts';
import { virtual } from '../../core/link/specifiers.ts';
import { findTarget } from '../../core/link/targets.ts';
import { filesUnder, pathFrom, withSlashes } from '../../core/project/files.ts';
import type { Inputs } from '../../core/project/inputs.ts';
import { runtimeFile } from '../../core/project/kit.ts';
import type { Project } from '../../core/project/project.ts';
import { idOf, resolveId } from '../../core/resolve/ids.ts';
import { findPackage } from '../../core/resolve/packages.ts';
import { bundlingOf } from './bundles.ts';
import type { Bundle } from './bundles.ts';
import type { Memory } from './memory.ts';
import { compiledOf, registeredFiles } from './modules.ts';

const json = JSON.stringify;
export const indexPrefix = '\0aurelia-bundle:';
export const entryId = '\0aurelia-bundles';

/** The bundle with the app's first module. It loads at once, so its ids need no list. */
export function firstBundle(project: Project): Bundle {
  const { bundleOf, vendor } = bundlingOf(project);
  const main = resolveId(
    project,
    appModuleIds(readPage(project))[0] || 'main',
    project.layout.pageFile,
  );
  return (main && bundleOf(main)) || vendor;
}

function ownFiles(project: Project, bundle: Bundle): string[] {
  return registeredFiles().filter((file) => bundlingOf(project).bundleOf(file) === bundle);
}

/** The ids that a bundle's `dependencies` stand for. */
function dependencyIds(project: Project, { dependencies }: Bundle): string[] {
  return dependencies.flatMap(({ name, main, resources = [] }) => {
    const dir = findPackage(project, name, project.layout.pageFile)?.dir;
    const paths = resources.flatMap((pattern) => {
      if (!dir || !picomatch.scan(pattern).isGlob) return [pattern];
      return filesUnder(dir)
        .map((file) => pathFrom(dir, file))
        .filter((path) => picomatch.isMatch(path, pattern));
    });
    return [...(main === false ? [] : [name]), ...paths.map((path) => `${name}/${path}`)];
  });
}

export function entryModule(project: Project): string {
  const { bundles, vendor } = bundlingOf(project);
  const first = firstBundle(project);
  const load = (bundle: Bundle): string =>
    `import(${json(indexPrefix + bundle.name)}).then((index) => (defineModules(), index))`;
  const listed = bundles
    .filter((bundle) => bundle !== first && bundle !== vendor)
    .map((bundle) => ({
      bundle,
      ids: [
        ...ownFiles(project, bundle).map((file) => idOf(project, file)),
        ...dependencyIds(project, bundle),
      ],
    }))
    .filter(({ ids }) => ids.length > 0);
  return [
    `import ${json(virtual('setup'))};`,
    `import ${json(indexPrefix + vendor.name)};`,
    `import { defineModules, listBundle } from ${json(withSlashes(runtimeFile('amd')))};`,
    ...listed.map(({ bundle, ids }) => `listBundle(${json(ids)}, () => ${load(bundle)});`),
    `export const started = ${load(first)}.then((index) => index.start());`,
  ].join('\n');
}

function compiledTextsOf(project: Project, view: string): string {
  const { views, stylesheets } = compiledOf(project);
  const styles = pairedStylesheets(view).map((file) => stylesheets.get(file)?.css);
  return [views.get(view)?.html, ...styles].join('\0');
}

export async function indexModule(
  name: string,
  inputs: Inputs,
  options: LinkOptions,
  memory: Memory,
  isForTests: boolean,
): Promise<string> {
  const { project } = inputs;
  const bundle = bundlingOf(project).bundles.find((each) => each.name === name)!;
  const lines = [];
  const components = new Map<string, Registration[]>();
  for (const file of ownFiles(project, bundle).sort()) {
    const { links, texts }: LinkedText = file.endsWith('.html')
      ? await memory.reuse(file, compiledTextsOf(project, file), inputs, (used) =>
          linkText(file, used, options),
        )
      : { links: [], texts: [[idOf(project, file), loaderOf(project, file, options)]] };
    const stem = file.replace(/\.\w+$/, '');
    components.set(stem, [...(components.get(stem) ?? []), ...texts]);
    lines.push(...links);
  }
  lines.push(...[...components.values()].map(entries));
  for (const id of dependencyIds(project, bundle)) {
    const file = findTarget(inputs, { id }, project.path('aurelia_project/aurelia.json'), options);
    if (file)
      lines.push(
        linkFile(project, file, options, { replaces: true }),
        linkAlias(project, id, project.layout.pageFile, file, { replaces: true }),
      );
  }
  const starter = isForTests ? withSlashes(bootstrapperOf(project)) : virtual('start');
  if (bundle === firstBundle(project))
    lines.push(`export const start = () => require(${json(starter)}).starting;`);
  return lines.join('\n');
}
