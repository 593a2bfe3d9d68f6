// `aurelia-kit check`: what a production build would say of scripts and views, with no build.
import { hasTypes } from './core/check/types.ts';
import { isFile } from './core/project/files.ts';
import { importConfig } from './core/project/import-config.ts';
import { findRoot } from './core/project/manifest.ts';
import type { Project } from './core/project/project.ts';
import {
  adoptViteAliases,
  adoptWebpackAliases,
  webpackConfigFile,
} from './core/resolve/bundler-aliases.ts';
import { BuildCheck } from './open/build-check.ts';
import { findInWorker } from './open/check-thread.ts';
import { openProject } from './open/project.ts';

export async function runCheck(): Promise<void> {
  const project = await openProject(findRoot(), 'prod');
  project.mode = 'production';
  const checksViews = project.settings.viewErrors !== 'off';
  if (checksViews) await adoptAliases(project);
  const check = new BuildCheck(project, (each, signal) => findInWorker(each, signal, true));
  if (await check.withTypes().report()) return;
  const checked = [hasTypes(project) && 'scripts', checksViews && 'views'].filter(Boolean);
  const lines = [
    checked.length > 0 && `No errors in ${checked.join(' or ')}.`,
    !checksViews && "Views are not checked, since viewErrors is 'off'.",
  ];
  console.log(lines.filter(Boolean).join(' '));
}

/** A view may use the aliases in the bundler's own configuration. */
async function adoptAliases(project: Project): Promise<void> {
  if (project.declares('vite')) {
    const config = await (await import('./vite/config-file.ts')).loadViteConfig(project.root);
    if (config) return adoptViteAliases(project, config);
  }
  const isAu =
    project.declares('aurelia-cli') && isFile(project.path('aurelia_project/aurelia.json'));
  const webpackFile = [
    webpackConfigFile,
    ...(isAu ? [] : ['webpack.config.js', 'webpack.config.cjs']),
  ]
    .map((name) => project.path(name))
    .find(isFile);
  if (project.declares('webpack') && webpackFile) {
    const settings = { environment: 'prod', minify: true, sourceMaps: false, hashNames: true };
    const made = await importConfig(webpackFile, (config: object) =>
      typeof config === 'function' ? config(settings, { mode: 'production' }) : config,
    );
    for (const config of [made ?? {}].flat()) adoptWebpackAliases(project, config);
  } else if (isAu) (await import('./au/dependencies.ts')).adoptBundlePaths(project);
}
