// The scripts of pwa/ run outside the app and its bundler, each as one classic script.
import type { Message, Plugin } from 'esbuild';
import { scriptTargetOf } from '../compile/scripts/lower.ts';
import { definitionsOf } from '../project/constants.ts';
import { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.ts';
import type { OfflineFile } from './offline-files.ts';
import { parseVirtual, resolveImport } from './specifiers.ts';

const buildModule = 'aurelia-kit/pwa';

/** What the worker imports from `buildModule`. */
interface Build {
  files: OfflineFile[];
  proxyPaths: string[];
}

export async function bundlePwaScript(
  project: Project,
  file: string,
  facts?: Build,
): Promise<Uint8Array> {
  const plugin: Plugin = {
    name: 'aurelia-kit',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path: request, importer, kind }) => {
        const refuse = (reason: string) => ({ errors: [{ text: `"${request}" ${reason}` }] });
        if (kind === 'entry-point') return { path: file };
        if (request === buildModule)
          return facts
            ? { path: request, namespace: 'build' }
            : refuse('is for the service worker alone.');
        const path = resolveImport(project, request, importer);
        if (!path) return refuse('cannot be found. Check the spelling, or install the package.');
        return parseVirtual(path)
          ? refuse('is not a script. Put it in pwa/static/, and use its address.')
          : { path };
      });
      onLoad({ filter: /./, namespace: 'build' }, () => ({
        contents: JSON.stringify(facts),
        loader: 'json',
      }));
    },
  };
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: project.root,
    bundle: true,
    format: 'iife',
    target: 'es2020',
    ...(await scriptTargetOf(project)),
    minify: true,
    define: definitionsOf(project),
    plugins: [plugin],
    logLevel: 'silent',
    write: false,
  }).catch((error: Error & { errors?: Message[] }) => {
    throw new Problem(error.errors?.map(describe).join('\n') ?? error.message);
  });
  return outputFiles[0].contents;
}

function describe({ location, text }: Message): string {
  return location ? `${location.file}:${location.line}:${location.column + 1}  ${text}` : text;
}
