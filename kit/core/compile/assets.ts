import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, parse, resolve } from 'node:path';
import { lookup } from 'mrmime';
import { filesUnder, isFile, pathFrom } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { refuseKey } from '../project/private-key.ts';
import { proxyFor } from '../project/proxy-rules.ts';
import { findPublicFile } from '../project/public-files.ts';
import { placeOf, reportUnresolved } from '../project/unresolved.ts';
import { locationsOf } from '../resolve/locations.ts';

/** Publishes a file under a name made from its contents, so that it can be cached for ever. */
export function assetUrl(file: string, inputs: Inputs): string {
  refuseKey(inputs.project, file);
  inputs.track(file);
  const bytes = readFileSync(file);
  const { name, ext } = parse(file);
  // A package cannot know where an app would serve a file.
  if (inputs.project.isPlugin)
    return `data:${lookup(ext) ?? 'application/octet-stream'};base64,${bytes.toString('base64')}`;
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 10);
  // Not every server knows the type of .mjs.
  const url = `assets/${name.replace(/[^\w-]/g, '-')}-${hash}${ext.replace('.mjs', '.js')}`;
  inputs.assets.set(url, file);
  return inputs.project.publicPath + url;
}

/** Publishes what the build has made. The caller tracks its sources. */
export function publishContents(
  name: string,
  contents: string | Uint8Array,
  inputs: Inputs,
): string {
  const hash = createHash('sha256').update(contents).digest('hex').slice(0, 20);
  const file = join(inputs.project.layout.cacheDir, hash, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
  const url = assetUrl(file, inputs);
  inputs.files.delete(file);
  return url;
}

/** Whether a URL names no file: it is another site's, the page's own, or not known yet. */
export function isElsewhere(url: string): boolean {
  return /^([a-z][\w+.-]*:|\/\/|[#?]|$)|\$\{/i.test(url);
}

export function pathIn(url: string): string {
  const path = url.replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The file that a URL points at, unless it is one that is published as it is. */
export function findAsset(url: string, referrers: string[], project: Project): string | undefined {
  if (isElsewhere(url)) return undefined;
  const path = pathIn(url);
  const from = path.startsWith('/') ? [] : referrers;
  const neighbour = from.map((referrer) => resolve(dirname(referrer), path)).find(isFile);
  if (neighbour || findPublicFile(project, path)) return neighbour;
  const request = path.replace(/^[~/]/, '');
  return [
    ...from.flatMap((referrer) => locationsOf(project, request, referrer)),
    // Older apps were served from the project's folder.
    project.path(request.replace(/^(\.\.\/)+/, '')),
  ].find(isFile);
}

/**
 * Publishes the file that a URL in a view or stylesheet points at, and returns its new URL. Other
 * URLs come back as they are. `referrers` are the files that it may be relative to, the likeliest
 * first and the one being compiled last.
 */
export function publishAsset(url: string, referrers: string[], inputs: Inputs): string {
  if (isElsewhere(url)) return url;
  const { project } = inputs;
  const file = findAsset(url, referrers, project);
  if (file)
    return (withItsFolder(file, inputs) ?? assetUrl(file, inputs)) + (/#.*/.exec(url)?.[0] ?? '');

  const path = pathIn(url);
  const isRooted = path.startsWith('/');
  if (findPublicFile(project, path)) {
    // A server's page may be anywhere, so there a static file's address starts as an asset's does.
    if (project.settings.output && project.publicPath)
      return project.publicPath + url.replace(/^(\.{0,2}\/)+/, '');
    return isRooted ? (project.settings.base ?? '/') + url.slice(1) : url;
  }

  // The server may know an address that the project does not.
  const isServers =
    isRooted || proxyFor(project, `/${path}`) || (!/^[.~]/.test(path) && !extname(path));
  if (isServers) return url;
  inputs.track(resolve(dirname(referrers[0]), path));
  const author = referrers.find((referrer) => inputs.read(referrer).includes(url)) ?? referrers[0];
  reportUnresolved(
    project,
    referrers[referrers.length - 1],
    `${placeOf(project, author, url)} links to ${url}, which does not exist.`,
  );
  return url;
}

/**
 * A package's script may work out its other pictures' addresses from one in its stylesheet, as
 * Leaflet's does. So a package's small folder of pictures is published whole, under their own names.
 */
function withItsFolder(file: string, inputs: Inputs): string | undefined {
  const { project } = inputs;
  const folder = dirname(file);
  if (project.isPlugin || project.isOwn(file) || !/^(images?|img)$/.test(basename(folder)))
    return undefined;
  const files = filesUnder(folder);
  if (
    files.length > 12 ||
    files.some((each) => !/^[\w@.-]+$/.test(pathFrom(folder, each)) || statSync(each).size > 20_000)
  )
    return undefined;
  const hash = files.reduce(
    (sum, each) => sum.update(basename(each)).update(readFileSync(each)),
    createHash('sha256'),
  );
  const prefix = `assets/images-${hash.digest('hex').slice(0, 10)}/`;
  for (const each of files) inputs.assets.set(prefix + basename(each), each);
  return project.publicPath + prefix + basename(file);
}
