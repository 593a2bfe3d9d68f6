// Makes a finished build installable and able to open offline, whichever bundler made it.
import { readFileSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { filesUnder, isFile, pathFrom, readText } from '../project/files.ts';
import { checkJson } from '../project/json.ts';
import { Problem } from '../project/problems.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { serviceWorkerOf, workerName } from '../project/pwa.ts';
import { parseView } from '../read/view.ts';
import { offlineFiles } from './offline-files.ts';
import { addToHead, baseAttribute } from './page.ts';
import { bundlePwaScript } from './pwa-scripts.ts';

const manifestName = 'manifest.webmanifest';
const registerName = 'aurelia-register.js';
const copiedOf = perProject(() => new Set<string>());

/** `publicPath` is what addresses start with in the build's page. A watch may pass the same folder again. */
export async function addPwa(
  project: Project,
  folder = project.layout.outputDir,
  publicPath = '',
): Promise<void> {
  const worker = serviceWorkerOf(project);
  if (!worker) return;
  const register = project.findScript('pwa/register');
  if (!register)
    throw new Problem(
      `Nothing starts ${project.relativePath(worker)}, as pwa/register.${project.language} is missing. Restore it, or delete the whole of pwa/.`,
    );
  const pageFile = join(folder, 'index.html');
  if (!isFile(pageFile))
    throw new Problem(
      `The service worker needs ${project.relativePath(pageFile)}, which the build did not write. Choose the build's folder with output in aurelia.config.mjs, and not in the bundler's configuration.`,
    );

  await copyStaticFiles(project, folder);
  writeFileSync(join(folder, registerName), await bundlePwaScript(project, register));
  writeFileSync(pageFile, withTags(project, readText(pageFile), folder, publicPath));
  const build = {
    files: offlineFiles(folder),
    proxyPaths: Object.keys(project.settings.proxy ?? {}),
  };
  writeFileSync(join(folder, workerName), await bundlePwaScript(project, worker, build));
}

/** An app that had one of these files before keeps its own. */
async function copyStaticFiles(project: Project, folder: string): Promise<void> {
  const source = project.path('pwa/static');
  const copied = copiedOf(project);
  for (const file of filesUnder(source)) {
    const path = pathFrom(source, file);
    const [target, contents] = [join(folder, path), readFileSync(file)];
    if (path === manifestName) checkJson(String(contents), file);
    if (isFile(target) && !copied.has(path) && !contents.equals(readFileSync(target))) {
      project.warnOnce(
        `The build has another ${path}, so pwa/static/${path} is not used. Delete one of them.`,
      );
    } else {
      await cp(file, target, { dereference: true });
      copied.add(path);
    }
  }
}

function withTags(project: Project, html: string, folder: string, publicPath: string): string {
  const { attributes } = parseView(html);
  if (attributes.some(({ value }) => value === publicPath + registerName)) return html;
  const base = baseAttribute(html)?.value ?? '';
  if (/^(https?:)?\/\//.test(base))
    project.warnOnce(
      `The page's base is ${base}. Browsers take a service worker only from the page's own site, so the app works offline only if its page is served there too.`,
    );

  const hasManifest = isFile(join(folder, manifestName));
  const isLinked = attributes.some(
    ({ element, name, value }) => element === 'link' && name === 'rel' && value === 'manifest',
  );
  const namesOurs = attributes.some(({ value }) => value.endsWith(manifestName));
  if (hasManifest && isLinked && !namesOurs)
    project.warnOnce(
      `index.html links a manifest of its own, so ${manifestName} is not used. Delete that file, or the link.`,
    );
  return addToHead(html, [
    ...(hasManifest && !isLinked
      ? [`<link rel="manifest" href="${publicPath}${manifestName}">`]
      : []),
    `<script defer src="${publicPath}${registerName}" data-worker="${publicPath}${workerName}"></script>`,
  ]);
}
