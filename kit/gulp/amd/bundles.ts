// The bundles that aurelia.json describes.
import picomatch from 'picomatch';
import { aureliaJson } from '../../au/command.ts';
import { adoptBundlePaths, dependenciesOf, inBuild } from '../../au/dependencies.ts';
import type { Dependent } from '../../au/dependencies.ts';
import { browsersOf } from '../../core/project/browsers.ts';
import { shimOfEntry } from '../../core/project/dependency-entries.ts';
import type { DependencyEntry } from '../../core/project/dependency-entries.ts';
import { pathFrom } from '../../core/project/files.ts';
import { perProject } from '../../core/project/project.ts';
import type { Project } from '../../core/project/project.ts';
import { packageAround } from '../../core/resolve/packages.ts';

type Script = string | { path: string; env?: string };

interface BundleEntry extends Dependent {
  name: string;
  source?: string[] | { include: string[]; exclude?: string[] };
  prepend?: Script[];
  append?: Script[];
}

export interface Bundle {
  /** Without `.js`. */
  name: string;
  takes(path: string): boolean;
  takesAll: boolean;
  prepend: string[];
  append: string[];
  dependencies: DependencyEntry[];
}

function readBundle({
  name,
  source = [],
  prepend = [],
  append = [],
  dependencies = [],
}: BundleEntry): Bundle {
  const { include, exclude = [] } = Array.isArray(source) ? { include: source } : source;
  const plain = (patterns: string[]): string[] =>
    patterns.map((pattern) => pattern.replace(/^\[(.*)\]$/, '$1'));
  const pathsOf = (items: Script[]): string[] =>
    inBuild(items).map((item) => (typeof item === 'string' ? item : item.path));
  return {
    name: name.replace(/\.js$/, ''),
    takes: picomatch(plain(include), { dot: true, ignore: plain(exclude) }),
    takesAll: plain(include).some((pattern) => /^\*\*\/\*(\.|$)/.test(pattern)),
    prepend: pathsOf(prepend),
    append: pathsOf(append),
    dependencies: dependenciesOf({ dependencies }),
  };
}

export interface Bundling {
  bundles: Bundle[];
  /** The one that the page loads. It has the AMD loader, and whatever no other takes. */
  vendor: Bundle;
  bundleOf(file: string): Bundle | undefined;
  /** The AMD loader's own settings. */
  loaderConfig: { paths?: Record<string, string> };
  baseUrl: string;
}

export const bundlingOf = perProject((project): Bundling => {
  // A mistake in the list is reported once, and not for each file.
  browsersOf(project);
  const { bundles: entries = [], loader = {}, targets = [] } = aureliaJson.build ?? {};
  // A file goes to the first bundle that matches it, so the one that matches everything comes last.
  const bundles = (entries as BundleEntry[])
    .map(readBundle)
    .sort((a, b) => Number(a.takesAll) - Number(b.takesAll));
  const vendor = bundles.find(({ name }) => `${name}.js` === loader.configTarget);
  if (!vendor)
    throw new Error('aurelia.json: build.loader.configTarget must name one of build.bundles.');
  adoptEntries(
    project,
    bundles.flatMap(({ dependencies }) => dependencies),
  );

  function bundleOf(file: string): Bundle | undefined {
    if (!project.isOwn(file)) {
      const { name } = packageAround(project, file);
      return bundles.find(({ dependencies }) => dependencies.some((entry) => entry.name === name));
    }
    const paths = [project.root, project.layout.sourceDir].map((folder) =>
      pathFrom(folder, file).replace(/\.ts$/, '.js'),
    );
    return bundles.find(({ takes }) => paths.some((path) => takes(path))) ?? vendor;
  }
  return {
    bundles,
    vendor,
    bundleOf,
    loaderConfig: loader.config ?? {},
    baseUrl: targets[0]?.baseUrl ?? 'assets',
  };
});

function adoptEntries(project: Project, entries: DependencyEntry[]): void {
  const { settings } = project;
  // aurelia-cli has always filled in Node's modules.
  project.polyfillSources.push('aurelia-cli');
  adoptBundlePaths(project, entries);
  for (const entry of entries) {
    const shim = shimOfEntry(entry);
    if (shim) settings.shims = { [entry.name]: shim, ...settings.shims };
    // Under an AMD loader, jQuery sets these itself.
    if (entry.name === 'jquery')
      settings.globals = { $: 'jquery', jQuery: 'jquery', ...settings.globals };
  }
}
