import { join } from 'node:path';
import type { LibraryOptions, UserConfig } from 'vite';
import { packageNameOf } from '../core/project/manifest.ts';
import type { Project } from '../core/project/project.ts';

/** Builds a plugin's src/ into one ES module, which imports the packages that its users install. */
export function packageBuild(project: Project, own: UserConfig): UserConfig {
  const { dependencies, peerDependencies } = project.manifest;
  const installed = { ...dependencies, ...peerDependencies };
  const entry = project.findScript(join(project.layout.sourceDir, 'index'));
  if (!entry) throw new Error(`A plugin needs src/index.${project.language}, which exports it.`);
  return {
    publicDir: own.publicDir ?? false,
    build: {
      // Vite merges this with the owner's, and would join two lists.
      lib: Object.fromEntries(
        Object.entries({ entry, formats: ['es'], fileName: () => 'index.js' }).filter(
          ([key]) => !(key in Object(own.build?.lib)),
        ),
      ) as LibraryOptions,
      minify: own.build?.minify ?? false,
      sourcemap: own.build?.sourcemap ?? true,
      rolldownOptions: {
        external: (id) => id.startsWith('@aurelia/') || packageNameOf(id) in installed,
      },
    },
  };
}
