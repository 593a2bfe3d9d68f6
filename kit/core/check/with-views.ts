// One run of the compiler, for the scripts and for the TypeScript that stands for the views.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, parse } from 'node:path';
import { createFilesMatcher, parseTsconfig } from 'get-tsconfig';
import { withSlashes } from '../project/files.ts';
import { describeMistake } from '../project/places.ts';
import type { Mistake } from '../project/places.ts';
import type { Project } from '../project/project.ts';
import { configuredPaths } from '../resolve/aliases.ts';
import type { App } from './app/app.ts';
import { remembered } from './app/modules.ts';
import { findTypeErrors, hasTypes, typeErrorsOf } from './types.ts';
import { checkViews } from './views/program.ts';
import type { ViewProgram } from './views/program.ts';

export interface Errors {
  views: Mistake[];
  /** What the compiler says of the scripts. */
  types: string;
}

/** A script that the project's own check leaves out must not come into it by way of a view. */
export function typedScripts(project: Project): (script: string) => boolean {
  if (!hasTypes(project)) return () => false;
  const path = withSlashes(project.path('tsconfig.json'));
  const matches = createFilesMatcher({ path, config: parseTsconfig(path) });
  return remembered(
    (script: string) => /\.[cm]?tsx?$/.test(script) && matches(withSlashes(script)) !== undefined,
  );
}

/** The project's own, with more files. Its paths are made absolute, since it stands elsewhere. */
function configWith(project: Project, more: string[]): object {
  const path = project.path('tsconfig.json');
  const {
    compilerOptions: options = {},
    files,
    include = files ? [] : ['**/*'],
    exclude,
    references,
  } = parseTsconfig(path);
  const absolute = (each: string): string => withSlashes(project.path(each));
  const usualExclude = [
    'node_modules',
    'bower_components',
    'jspm_packages',
    options.outDir ?? [],
  ].flat();
  const { paths, typeRoots, rootDirs } = options;
  return {
    extends: withSlashes(path),
    compilerOptions: {
      // An absolute target may have come from ${configDir}, which would now mean the new folder.
      paths: Object.values(paths ?? {})
        .flat()
        .some(isAbsolute)
        ? Object.fromEntries(configuredPaths(project))
        : undefined,
      typeRoots: typeRoots?.map(absolute),
      rootDirs: rootDirs?.map(absolute),
      rootDir: withSlashes(parse(project.root).root),
      noEmit: true,
      emitDeclarationOnly: false,
      composite: false,
      incremental: false,
      tsBuildInfoFile: null,
      noErrorTruncation: true,
    },
    contentMappers: [],
    files: [...(files ?? []), ...more].map(absolute),
    include: include.map(absolute),
    exclude: (exclude ?? usualExclude).map(absolute),
    references: references?.map((each) => ({ ...each, path: absolute(each.path) })),
  };
}

/** Moves the errors in the views' files from the compiler's report to the program's mistakes. */
function split(project: Project, program: ViewProgram, report: string): string {
  return report
    .split(/^(?=\S)/m)
    .flatMap((diagnostic) => {
      const [, path, line, column, message] =
        /^(.*?)\((\d+),(\d+)\): error TS\d+: (.*)/.exec(diagnostic) ?? [];
      const file = path && project.path(path);
      if (!program.files.has(file)) {
        const short = diagnostic.replace(/^(.{500}).+/gm, '$1…');
        const excerpt =
          file &&
          describeMistake({ file, line: +line, column: +column, cause: '' }).replace(/^.*\n?/, '');
        return excerpt ? `${short}${excerpt}\n` : short;
      }
      const mistake = program.mistakeAt(file, +line, +column, message);
      if (mistake) program.mistakes.push(mistake);
      return [];
    })
    .join('');
}

/** Gives the errors of the scripts. */
async function compile(project: Project, folder: string, program: ViewProgram): Promise<string> {
  // After a fault of syntax or configuration the compiler checks no types. Only this error shows that it has.
  const proof = join(folder, 'proof.ts');
  const files = new Map([...program.files, [proof, "export const proof: number = '';\n"]]);
  const config = join(folder, 'tsconfig.json');
  for (const [file, code] of files) writeFileSync(file, code);
  writeFileSync(config, JSON.stringify(configWith(project, [...files.keys()])));
  const report = await findTypeErrors(project, config, { isPlain: true });
  const withoutProof = report.replace(/^.*[/\\]views-\w+[/\\]proof\.ts\(.*\r?\n/m, '');
  if (withoutProof !== report) return split(project, program, withoutProof);
  const errors = await findTypeErrors(project, 'tsconfig.json');
  if (!errors)
    throw new Error(
      `The types in views could not be checked, by a fault of the kit's. Set viewErrors to 'off' in aurelia.config.mjs, and report this:\n${report}`,
    );
  return `${errors}Until that is mended, the types in views are not checked.\n`;
}

export async function checkWithViews(app: App): Promise<Errors> {
  const { project } = app.modules;
  const isTyped = hasTypes(project);
  // A build and a dev server may check at once.
  if (isTyped) mkdirSync(project.layout.cacheDir, { recursive: true });
  const folder = isTyped
    ? mkdtempSync(join(project.layout.cacheDir, 'views-'))
    : project.layout.cacheDir;
  try {
    const program = checkViews(app, folder, typedScripts(project));
    const withViews = (): Promise<string> => compile(project, folder, program);
    const types = isTyped
      ? await typeErrorsOf(project, program.files.size > 0 ? withViews : undefined)
      : '';
    return { views: inOrder(program.mistakes), types };
  } finally {
    if (isTyped) rmSync(folder, { recursive: true, force: true });
  }
}

/** One for each place. */
function inOrder(mistakes: Mistake[]): Mistake[] {
  const byPlace = new Map(
    mistakes.toReversed().map((each) => [`${each.line}:${each.column} ${each.file}`, each]),
  );
  return [...byPlace.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
