import { hasTypes, reportTypeErrors, typeErrorsOf } from '../core/check/types.ts';
import { describeVerdict, noFindings, verdictOf } from '../core/check/verdict.ts';
import type { Findings } from '../core/check/verdict.ts';
import { Problem, plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { findSafely } from './check-thread.ts';
import type { Find } from './check-thread.ts';

/** The check of one build. It starts at once, and tells each finding once, however many steps ask. */
export class BuildCheck {
  readonly #project: Project;
  readonly #stopper = new AbortController();
  readonly #isOff: boolean;
  #found: Promise<Findings> = Promise.resolve(noFindings);
  #countsTypes = false;
  #hasToldViews = false;
  #hasToldTypes = false;
  #failure?: Problem;

  constructor(project: Project, find?: Find) {
    this.#project = project;
    this.#isOff = project.settings.viewErrors === 'off';
    if (!this.#isOff) this.#found = findSafely(project, this.#stopper.signal, find);
  }

  /** Type errors count only in a build that asks for them. */
  withTypes(): this {
    if (this.#isOff && !this.#countsTypes && hasTypes(this.#project))
      this.#found = typeErrorsOf(this.#project).then(
        (types) => ({ ...noFindings, types }),
        (error) => ({ ...noFindings, typesCrash: plainError(error).message }),
      );
    this.#countsTypes = true;
    return this;
  }

  /** Prints warnings, and throws what fails the build. Says whether there was anything to tell. */
  async report(): Promise<boolean> {
    const found = await this.#found;
    if (this.#failure) throw this.#failure;
    if (this.#countsTypes && found.typesCrash) throw new Problem(found.typesCrash);
    const types = this.#countsTypes && !this.#hasToldTypes ? found.types : '';
    const untold = { ...(this.#hasToldViews ? noFindings : found), types };
    this.#hasToldViews = true;
    this.#hasToldTypes = this.#countsTypes;
    const verdict = verdictOf(this.#project, untold);
    if (!verdict) return false;
    if (this.#isOff) reportTypeErrors(this.#project, types);
    else if (verdict.fails) throw (this.#failure = new Problem(describeVerdict(verdict)));
    else console.warn(describeVerdict(verdict));
    return true;
  }

  /** For a build that has failed elsewhere. */
  stop(): void {
    this.#stopper.abort();
  }
}
