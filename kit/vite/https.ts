// Vite's part in the `https` setting.
import { resolveConfig } from 'vite';
import type { UserConfig } from 'vite';
import { withSlashes } from '../core/project/files.ts';
import { keyPathsOf } from '../core/project/private-key.ts';
import type { Project } from '../core/project/project.ts';
import { refuse } from '../core/project/refusals.ts';
import { credentialsOf } from '../core/serve/https.ts';

/** A glob for this path alone. Vite would take a backslash for a slash. */
export const globOf = (path: string): string =>
  withSlashes(path).replace(/[*?(){}[\]+@|]/g, '[$&]');

/** What to add to `server`, which `preview` follows. */
export async function httpsOptions(
  project: Project,
  { server = {}, preview = {} }: UserConfig,
): Promise<UserConfig['server']> {
  if (!project.settings.https || process.env.VITEST) return {};
  const advice = 'Remove it, or https in aurelia.config.mjs.';
  refuse(
    [
      ['server.https', server.https, advice],
      ['preview.https', preview.https, advice],
      [
        'server.fs.strict',
        server.fs?.strict === false,
        'It would serve the key of https. Use server.fs.allow instead.',
      ],
    ],
    "Vite's configuration",
  );
  // A list replaces Vite's own, which keeps .env and the like private.
  const usual = server.fs?.deny
    ? []
    : (await resolveConfig({ configFile: false, envDir: false }, 'serve')).server.fs.deny;
  return {
    https: server.middlewareMode ? undefined : credentialsOf(project),
    fs: { deny: [...usual, ...keyPathsOf(project).map(globOf)] },
  };
}
