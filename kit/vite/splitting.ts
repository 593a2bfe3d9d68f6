// A file's hash covers the names of the files that it imports. So what lazy pages import is kept out
// of the entry, which names them all.
import type { Rolldown } from 'vite';
import { parseVirtual } from '../core/link/specifiers.ts';
import type { Project } from '../core/project/project.ts';

/** Nothing, if the owner says how to split the build. */
export function stableSplitting(project: Project, ownOutput: object): Rolldown.OutputOptions {
  const keys = /^(codeSplitting|advancedChunks|manualChunks|inlineDynamicImports|preserveModules)$/;
  if (Object.keys(ownOutput).some((key) => keys.test(key))) return {};
  const isFromPackage = (id: string): boolean =>
    /^\0(vite\/|@oxc-project)/.test(id) ||
    project.isInstalled(project.path(parseVirtual(id)?.argument ?? id));
  return {
    // Modules run in the order of their imports, whichever file they are in.
    strictExecutionOrder: true,
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        { name: 'vendor', tags: ['$initial'], test: isFromPackage, priority: 1 },
        {
          debugName: 'shared',
          name: (id, graph) => (isUsedLater(id, graph) ? 'shared' : null),
          tags: ['$initial'],
        },
      ],
    },
  };
}

/** Whether some `import()` leads to the module. */
function isUsedLater(id: string, graph: Rolldown.ChunkingContext): boolean {
  const users = new Set([id]);
  for (const user of users) {
    const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(user) ?? {};
    if (dynamicImporters.length > 0) return true;
    for (const importer of importers) users.add(importer);
  }
  return false;
}
