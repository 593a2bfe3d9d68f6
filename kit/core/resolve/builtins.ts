// Node's modules do not exist in a page, but many have a polyfill that does.
import { findPackageDir } from '../project/manifest.ts';
import type { Project } from '../project/project.ts';
import { packageAround } from './packages.ts';
import { polyfillNames } from './polyfills.ts';

/** The polyfill that someone has asked for, with the folder from which it is found. */
export function findPolyfill(
  project: Project,
  builtin: string,
  referrer: string,
): { name: string; from: string } | undefined {
  const names = [builtin, polyfillNames[builtin] ?? builtin];
  const owner = project.isOwn(referrer) ? undefined : packageAround(project, referrer);
  const sources = [
    { from: owner?.dir, declared: owner?.dependencies ?? [] },
    { from: project.root, declared: project.dependencies },
    ...project.polyfillSources.map((source) => ({
      from: findPackageDir(source, project.root),
      declared: Object.hasOwn(polyfillNames, builtin) ? names.slice(1) : names,
    })),
  ];
  for (const { from, declared } of sources) {
    const name =
      from && names.find((each) => declared.includes(each) && findPackageDir(each, from));
    if (name) return { name, from };
  }
  return undefined;
}
