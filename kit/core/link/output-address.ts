// A build for the `output` folder cannot know where that is served. Its views and stylesheets are
// text, in which a browser takes a relative address from the page's route. So addresses start with a
// mark, which in the finished scripts gives way to what aurelia-app.js has found out.
import { applyEdits } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.ts';
import { Syntax } from '../read/syntax.ts';

export const folderVariable = 'aureliaOutputUrl';

/** Longer than the code that takes its place, so that source maps hold. */
export const folderMark = '/aurelia-kit-address-of-the-output-folder-comes-here/';

/** For a build that will be published, unlike a dev server's or a test's. */
export function markAddresses(project: Project): void {
  if (project.settings.output) project.publicPath = folderMark;
}

/** `fallback` is what addresses start with in the build's own page. */
export function resolveMarks(code: string, file: string, fallback: string): string {
  const syntax = new Syntax(code, file);
  const folder = `(globalThis.${folderVariable}||${JSON.stringify(fallback)})`;
  const edits = syntax
    .nodes('Literal', 'TemplateElement')
    .flatMap(({ type, start, end }): Edit[] => {
      const raw = code.slice(start, end);
      const [quote] = raw;
      if (!raw.includes(folderMark)) return [];
      const text =
        type === 'Literal'
          ? `(${raw.replaceAll(folderMark, `${quote}+${folder}+${quote}`)})`
          : raw.replaceAll(folderMark, () => `\${${folder}}`);
      // In a template, spaces are harmless only inside the braces.
      const spaces = ' '.repeat(raw.length - text.length);
      return [{ start, end, text: text.replace(folder, () => folder + spaces) }];
    });
  if (syntax.failure)
    throw new Problem(
      `The addresses in the built ${file} cannot be set, as it is not plain JavaScript: ${syntax.failure}`,
    );
  return applyEdits(code, edits);
}
