// The dev server sends a script with its view inside, as one request instead of three. Saving the view
// must not run the script again, so one more module fetches each view that has been saved.
import { isFile } from '../core/project/files.ts';
import { virtualFile } from '../core/link/specifiers.ts';
import type { Project } from '../core/project/project.ts';

export const savedViewsId = 'virtual:aurelia-saved-views';

export function savedViewsModule(project: Project, views: Set<string>): string {
  const imports = [...views]
    .filter(isFile)
    .map((view) => `import(${JSON.stringify(virtualFile(project, 'text', view))});`);
  return `if (import.meta.hot.data.hasRun) { ${imports.join(' ')} }
import.meta.hot.data.hasRun = true;
import.meta.hot.accept();`;
}
