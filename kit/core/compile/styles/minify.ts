// A trip to esbuild's process costs more than minifying a small stylesheet, so plain ones go together.
import { setImmediate } from 'node:timers/promises';
import { browsersOf } from '../../project/browsers.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';

interface Queue {
  /** The batch that still takes sheets. */
  open?: { sheets: string[]; results: Promise<Map<number, string>> };
  last: Promise<unknown>;
}

const queueOf = perProject((): Queue => ({ last: Promise.resolve() }));

/** Lowers syntax and adds prefixes, for the project's browsers. */
export async function transformCss(
  project: Project,
  css: string,
  { minify = true, hasMap = false } = {},
): Promise<string> {
  const esbuild = await import('esbuild');
  const { code } = await esbuild.transform(css, {
    loader: 'css',
    minify,
    target: browsersOf(project).targets,
    charset: 'utf8',
    sourcemap: hasMap && 'inline',
  });
  return code.trimEnd();
}

/** A block of its own keeps each one's rules from being merged with another's. An empty one is dropped. */
async function transformTogether(project: Project, sheets: string[]): Promise<Map<number, string>> {
  const blocks = sheets.map((css, index) => `@media sheet${index}{${css}\n}`);
  const output = await transformCss(project, blocks.join('\n'));
  return new Map(
    [...output.matchAll(/@media sheet(\d+)\{([^@]*)\}/g)].map(([, index, css]) => [+index, css]),
  );
}

/** Flat rules alone, with nothing in which a brace could hide, and no bracket left open. */
function isPlain(css: string): boolean {
  if (/[@\\'"<[\]]|\/\*/.test(css) || !/^([^{};]+\{[^{}]*\})*$/.test(css.trim())) return false;
  return !/[()]/.test(css.replace(/\([^(){}]*(\([^(){}]*\)[^(){}]*)*\)/g, ''));
}

export async function minifyCss(project: Project, css: string, hasMap: boolean): Promise<string> {
  if (hasMap || !isPlain(css)) return transformCss(project, css, { hasMap });
  const queue = queueOf(project);
  if (!queue.open) {
    const sheets: string[] = [];
    const results = queue.last
      .then(() => setImmediate())
      .then(() => {
        queue.open = undefined;
        return transformTogether(project, sheets);
      });
    queue.open = { sheets, results };
    queue.last = results.catch(() => undefined);
  }
  const index = queue.open.sheets.push(css) - 1;
  return (await queue.open.results).get(index) ?? '';
}
