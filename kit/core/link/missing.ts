// What many files miss is one problem, so each of them gets the same words, and those are printed once.
import { dirname, resolve } from 'node:path';
import { readFileSync } from 'node:fs';
import { isAppModule } from '../project/app-modules.ts';
import { filesUnder, isFolder, statOf } from '../project/files.ts';
import { packageNameOf } from '../project/manifest.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { describeMissing } from '../project/unresolved.ts';
import { stringsIn } from '../read/nodes.ts';
import { sourceSyntax } from '../read/source.ts';
import { requestAttributesOf } from '../read/view-requests.ts';
import { parseView } from '../read/view.ts';
import { isRelative, locationsOf } from '../resolve/locations.ts';

/** Which of the app's files name what, at one moment. */
class Mentions {
  readonly time = Date.now();
  /** By cause: the first file that met it, and what that was told. */
  readonly told = new Map<string, { file: string; message: string }>();
  /** By the text alone, so some are only in a comment. */
  readonly #candidates = new Map<string, Set<string>>();
  readonly #parsed = new Map<string, Set<string>>();

  constructor(project: Project) {
    const files = project.layout.moduleRoots.flatMap(({ dir }) => filesUnder(dir));
    for (const file of files.filter((each) => isAppModule(project, each)))
      for (const [, text] of readFileSync(file, 'utf8').matchAll(/['"`]([^'"`\s]+)(?=['"`])/g))
        for (const cause of causesOf(text, file))
          this.#candidates.set(cause, (this.#candidates.get(cause) ?? new Set<string>()).add(file));
  }

  othersThan(file: string, cause: string): string[] {
    return [...(this.#candidates.get(cause) ?? [])].filter(
      (each) => each !== file && this.#causesIn(each).has(cause),
    );
  }

  #causesIn(file: string): Set<string> {
    if (!this.#parsed.has(file))
      this.#parsed.set(file, new Set(namesIn(file).flatMap((name) => causesOf(name, file))));
    return this.#parsed.get(file)!;
  }
}

function namesIn(file: string): string[] {
  const text = statOf(file) ? readFileSync(file, 'utf8') : '';
  if (file.endsWith('.html')) return requestAttributesOf(parseView(text)).map(({ value }) => value);
  return sourceSyntax(text, file)
    .nodes('Literal')
    .flatMap(stringsIn)
    .map((literal) => literal.text);
}

/** A request may fail for want of its file, or of its whole package. */
function causesOf(request: string, file: string): string[] {
  return isRelative(request)
    ? [resolve(dirname(file), request)]
    : [request, `${packageNameOf(request)}/*`];
}

const latestOf = perProject((): { mentions?: Mentions } => ({}));

/** Names the first file that met this cause, and counts the others. */
export function describeMissingOnce(project: Project, request: string, file: string): string {
  if (!project.isOwn(file)) return describeMissing(project, request, file);
  const [exact, wholePackage] = causesOf(request, file);
  const lacksPackage =
    wholePackage &&
    !locationsOf(project, `${packageNameOf(request)}/x`, file)
      .map(dirname)
      .some(isFolder);
  const cause = lacksPackage ? wholePackage : exact;

  const latest = latestOf(project);
  const { time = 0, told } = latest.mentions ?? {};
  const hasChanged = (path = file): boolean => {
    const changed = Math.floor(statOf(path)?.ctimeMs ?? Date.now());
    return changed > time && changed <= Date.now();
  };
  if (!latest.mentions || hasChanged() || hasChanged(told?.get(cause)?.file))
    latest.mentions = new Mentions(project);
  const { mentions } = latest;
  if (!mentions.told.has(cause)) {
    const { length } = mentions.othersThan(file, cause);
    const others =
      length === 1 ? ' 1 other file needs it too.' : ` ${length} other files need it too.`;
    const message = describeMissing(project, request, file) + (length > 0 ? others : '');
    mentions.told.set(cause, { file, message });
  }
  return mentions.told.get(cause)!.message;
}
