import { extname, join, parse } from 'node:path';
import { filesUnder, readText } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import type { Project } from '../core/project/project.ts';
import { withoutWrapper } from '../aurelia2/bare-view.ts';

export interface Template {
  /** `script`, `view`, `style` or `test`, or whatever the project has added. */
  role: string;
  ending: string;
  text: string;
}

const dialects = { sass: '.scss', less: '.less', stylus: '.styl' };

/** The kit's templates for a kind, and over them the project's. An empty one leaves its file out. */
export function templatesOf(project: Project, kind: string): Template[] {
  const [, dialect = '.css'] =
    Object.entries(dialects).find(([name]) => project.declares(name)) ?? [];
  const read = (folder: string): Template[] =>
    filesUnder(folder).map((file) => ({
      role: parse(file).name,
      ending: extname(file),
      text: readText(file),
    }));
  const folder = join(kitDir, 'dist/templates', project.language);
  const isAurelia2 = project.framework.name === 'aurelia2';
  const shared = read(join(folder, kind)).map((template) =>
    isAurelia2 ? forAurelia2(template) : template,
  );
  const ours = overlay(shared, read(join(folder, project.framework.name, kind)))
    .filter(
      ({ role }) =>
        role !== 'test' || project.findScript(join(project.layout.testDir, 'unit/stage')),
    )
    .map(({ role, ending, text }) => ({
      role,
      ending: ending === '.css' ? dialect : ending,
      text: text.replace('.css"', `${dialect}"`),
    }));
  const theirs = read(project.path(`tools/generate/templates/${kind}`));
  return overlay(ours, theirs).filter(({ text }) => text.trim());
}

function overlay(under: Template[], over: Template[]): Template[] {
  return [...under.filter(({ role }) => !over.some((each) => each.role === role)), ...over];
}

function forAurelia2({ role, ending, text }: Template): Template {
  const adapted =
    role === 'view'
      ? withoutWrapper(text, 'kebab-name.html')
      : text.replace("'aurelia-framework'", "'aurelia'");
  return { role, ending, text: adapted };
}
