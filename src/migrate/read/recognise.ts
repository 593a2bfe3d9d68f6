// Tells what made an app, and reads it.
import { testedVersion } from '../../compose/lock.ts';
import { Refusal } from '../../shared/refusal.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { aureliaJson, readAureliaProject, readBundles, readEnvironments } from './aurelia-json.ts';
import { readBabelFiles } from './babel.ts';
import { readJspm } from './jspm.ts';
import { readJspmConfig } from './jspm-config.ts';
import type { Jspm } from './jspm-config.ts';
import { at } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { readPage } from './page.ts';
import { withholdSecrets } from './published.ts';
import { readOutput } from './server-pages.ts';
import { readSources, specsOf } from './sources.ts';
import { findWebpackConfig } from './webpack-config.ts';
import { readWebpack } from './webpack.ts';

function refuse(what: string): never {
  throw new Refusal(
    `--migrate cannot move ${what}. Nothing was changed. It takes Aurelia 1 apps made with aurelia-cli, jspm, the official skeleton or a webpack skeleton.`,
  );
}

function refuseOthers(
  app: OldApp,
  manifest: Table,
  json: Table | undefined,
  webpackConfig: string | undefined,
  jspm: Jspm | undefined,
): void {
  const declared = { ...declaredPackages(manifest), ...jspm?.targets };
  if ('aurelia' in declared || Object.keys(declared).some((name) => name.startsWith('@aurelia/')))
    refuse('an Aurelia 2 app');
  if (!Object.keys(declared).some((name) => name.startsWith('aurelia-')))
    refuse('this folder, whose package.json names no Aurelia package');
  if (json?.type === 'project:plugin' || app.hasFolder('dev-app')) refuse('a plugin project');
  if (!at(json, 'build', 'bundles') && !webpackConfig && !jspm) {
    const [tool] = app.matching(
      /^(vite|rollup|snowpack)\.config\.|^(gulpfile|Gruntfile|fuse|brunch-config)\./i,
    );
    refuse(
      tool
        ? `an app that is built by ${tool}`
        : 'an app with neither a webpack configuration nor bundles in aurelia_project/aurelia.json',
    );
  }
}

export function readOldApp(app: OldApp): void {
  if (!app.has('package.json')) refuse('a folder with no package.json');
  const manifest = app.json('package.json');
  const json = app.has(aureliaJson) ? app.json(aureliaJson) : undefined;
  const webpackConfig = findWebpackConfig(app);
  const jspm = manifest.jspm && !json && !webpackConfig ? readJspmConfig(app, manifest) : undefined;
  refuseOthers(app, manifest, json, webpackConfig, jspm);

  const declared = declaredPackages(manifest);
  if (json) readAureliaProject(app, json);
  const hasBundles = Array.isArray(at(json, 'build', 'bundles'));
  if (jspm) readJspm(app, jspm);
  else if (json && hasBundles && (at(json, 'bundler', 'id') !== 'webpack' || !webpackConfig))
    readBundles(app, json);
  else {
    app.features.push('webpack');
    app.hadNodeModules = !/^\D*[5-9]/.test(declared.webpack ?? '');
    readWebpack(app, webpackConfig!);
    readPage(app);
  }
  if (app.sources.length === 0 || /^\.\.?(\/|$)/.test(app.src))
    refuse(
      `an app whose sources are not in a folder of the project, such as src/ (it looked in ${app.src}/)`,
    );
  if (!jspm) readOutput(app);
  readBabelFiles(app);
  readEnvironments(app);
  readSources(app, jspm ? { dependencies: { ...declared, ...app.needs } } : manifest);
  withholdSecrets(app);

  const hasTypeScript = app.sources.some((path) => /(?<!\.d)\.ts$/.test(path));
  app.features.push(hasTypeScript ? 'typescript' : 'babel');
  Object.assign(app.settings, { unresolved: 'warn' }, hasTypeScript && { typeErrors: 'warn' });

  // The kit reads the app's own PostCSS configuration.
  if (app.matching(/^postcss\.config\.[cm]?js$/)[0])
    app.features = app.features.filter((name) => name !== 'postcss');
  else if ('postcss-cssnext' in declared)
    app.features = [...app.features.filter((name) => name !== 'postcss'), 'cssnext'];

  const [dialect, ...others] = new Set(
    app.features.filter((name) => /^(sass|less|stylus)$/.test(name)),
  );
  app.features = [
    ...new Set(app.features.filter((name) => name === dialect || !others.includes(name))),
  ];
  for (const name of others) app.needs[name] = `^${testedVersion(name)}`;

  if (specsOf(app).length > 0)
    app.features.push(
      'jest' in declared || 'jest-cli' in declared || app.features.includes('webpack')
        ? 'jest'
        : 'karma',
    );
}
