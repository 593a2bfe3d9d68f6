import { importConfig } from '../core/project/import-config.ts';
import { perProject } from '../core/project/project.ts';
import { webpackConfigFile } from '../core/resolve/bundler-aliases.ts';
import { buildSettings } from './command.ts';
import { configurationFrom } from './own-webpack.ts';

/** Made once for a build and its check, since the owner's function may do more than describe. */
export const webpackConfigOf = perProject((project) =>
  importConfig(project.path(webpackConfigFile), (exported) =>
    configurationFrom(project, exported, buildSettings),
  ),
);
