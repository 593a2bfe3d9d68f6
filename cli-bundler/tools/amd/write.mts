import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Bundle } from 'aurelia-cli';
import { used } from '../au/each-file.mjs';
import { renderPage } from '../au/output.mjs';
import { hashNames, minify, project, sourceMaps } from '../au/settings.mjs';
import { outputDir, relativePath } from '../paths.mjs';
import { bundler } from './modules.mjs';
import { traceModules } from './trace.mjs';

let lastListing = '';

const [{ baseUrl }] = project.build.targets;

export async function writeBundles(folder: string = outputDir): Promise<void> {
  await traceModules();
  const { bundles, configTargetBundle: vendor } = bundler;
  // The vendor bundle lists the other bundles' modules, so a new module dates it too.
  const listing = JSON.stringify(
    bundles.map((bundle) => bundle !== vendor && [...bundle.getRawBundledModuleIds()]),
  );
  vendor.requiresBuild ||= listing !== lastListing || hashNames;
  lastListing = listing;

  for (const bundle of bundles.filter(({ requiresBuild }) => requiresBuild)) {
    await bundle.write({ baseUrl, output: relativePath(join(folder, baseUrl)) });
    if (minify) await minifyBundle(bundle, join(folder, urlOf(bundle)));
  }
  for (const [url, file] of used.assets) await cp(file, join(folder, url), { dereference: true });
  used.assets.clear();
  const script = `<script defer src="${urlOf(vendor)}" data-main="aurelia-bootstrapper"></script>`;
  await writeFile(join(folder, 'index.html'), renderPage([script]));
}

function urlOf({ moduleId, hash }: Bundle): string {
  return `${baseUrl}/${moduleId}${hash && `-${hash}`}.js`;
}

async function minifyBundle(bundle: Bundle, file: string): Promise<void> {
  const { build } = await import('esbuild');
  await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    minify: true,
    sourcemap: sourceMaps,
    logLevel: 'error',
    // Not the project's tsconfig.json: its "strict" would put old packages in strict mode.
    tsconfigRaw: {},
    // Aurelia leaves out its polyfills for old browsers when these exist.
    define: { FEATURE_NO_IE: 'true', FEATURE_NO_ES2015: 'true', FEATURE_NO_ES2016: 'true' },
    // Aurelia's conventions read the app's class names. The AMD loader needs its globals.
    ...(bundle !== bundler.configTargetBundle && { keepNames: true, format: 'iife' }),
  });
}
