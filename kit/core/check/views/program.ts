// Checks every view, and writes what needs types as files for the compiler.
import { join } from 'node:path';
import { lastAtOrBefore, positionsIn } from '../../project/places.ts';
import type { Mistake } from '../../project/places.ts';
import { didYouMean } from '../../project/suggest.ts';
import type { Finding } from '../../read/view-tree.ts';
import type { App } from '../app/app.ts';
import { missingViewsIn } from '../app/missing-views.ts';
import { remembered } from '../app/modules.ts';
import { checkView } from './check-view.ts';
import { Code } from './code.ts';
import type { Check, Destination, Question } from './translation.ts';

export interface ViewProgram {
  /** Those that take no types to find. */
  mistakes: Mistake[];
  /** TypeScript, by file. */
  files: Map<string, string>;
  /** The mistake that an error in one of those files stands for, if any. */
  mistakeAt(file: string, line: number, column: number, message: string): Mistake | undefined;
}

/** The compiler gives each file to one of its threads. */
const viewsPerFile = 100;

export function checkViews(app: App, folder: string, isTyped: Destination['isTyped']): ViewProgram {
  const { modules, owners } = app;
  const positionsOf = remembered((file: string) => positionsIn(modules.text(file)));
  const mistakeOf = (file: string, { start, end, cause }: Finding): Mistake => ({
    file,
    ...positionsOf(file)(start),
    length: end - start,
    cause,
  });
  const views = [
    ...modules.viewFiles
      .map(modules.view)
      .filter((view) => owners.isView(view))
      .map((view) => ({ view, classes: owners.ownersOf(view.file) })),
    ...owners.inlineViews().map(({ view, owner }) => ({ view, classes: [owner] })),
  ];
  const mistakes = owners
    .scripts()
    .flatMap((script) => missingViewsIn(app, script).map((each) => mistakeOf(script, each)));
  const files = new Map<string, string>();
  const checksByFile = new Map<string, (Check & { file: string })[]>();
  for (let first = 0; first < views.length; first += viewsPerFile) {
    const file = join(folder, `views-${files.size}.ts`);
    const code = new Code({ file, isForEditor: false, isTyped }, app.clues);
    const checks = views.slice(first, first + viewsPerFile).flatMap(({ view, classes }) => {
      const result = checkView(app, view, classes, code);
      for (const finding of result.findings) mistakes.push(mistakeOf(view.file, finding));
      return result.checks.map((check) => ({ ...check, file: view.file }));
    });
    if (checks.length === 0) continue;
    files.set(file, `${code.finish()}export {};\n`);
    checksByFile.set(file, checks);
  }

  const lineStartsOf = remembered((file: string) => [
    0,
    ...Array.from(
      files.get(file)!.matchAll(/\r\n?|[\n\u2028\u2029]/g),
      (match) => match.index + match[0].length,
    ),
  ]);
  return {
    mistakes,
    files,
    mistakeAt(file, line, column, message) {
      const offset = lineStartsOf(file)[line - 1] + column - 1;
      const checks = checksByFile.get(file)!;
      const check = checks[lastAtOrBefore(checks, offset, ({ generated }) => generated.start)];
      if (!check || offset >= check.generated.end) return undefined;
      return mistakeOf(check.file, { ...check.original, cause: causeOf(check.question, message) });
    },
  };
}

const clipped = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest)}…` : text;

function causeOf(question: Question, message: string): string {
  const [, known, type] =
    /on type 'NoMember<((?:"(?:\\.|[^"\\])*"(?: \| )?)+|\w+), (.*)>'/.exec(message) ?? [];
  if (question.kind === 'type' || !type) {
    const sentence = message.replace(/'(.{100})[^']+'/g, "'$1…'");
    return clipped(question.kind === 'type' ? `${question.lead} ${sentence}` : sentence, 400);
  }
  const names = known.split(' | ').map((each) => each.slice(1, -1));
  return `${clipped(type, 80)} has no member "${question.name}".${didYouMean(question.name, [...names, ...question.nearby()])}`;
}
