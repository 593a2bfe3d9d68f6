import { join } from 'node:path';
import type { UserConfig } from 'vite';
import { packageNameOf } from '../core/project/manifest.ts';
import type { Project } from '../core/project/project.ts';

/** Builds a plugin's src/ into one ES module, which imports the packages that its users install. */
export function packageBuild(project: Project): UserConfig {
  const { dependencies, peerDependencies } = project.manifest;
  const installed = { ...dependencies, ...peerDependencies };
  const entry = project.findScript(join(project.layout.sourceDir, 'index'));
  if (!entry) throw new Error(`A plugin needs src/index.${project.language}, which exports it.`);
  return {
    publicDir: false,
    build: {
      lib: { entry, formats: ['es'], fileName: () => 'index.js' },
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        external: (id) => id.startsWith('@aurelia/') || packageNameOf(id) in installed,
      },
    },
  };
}
