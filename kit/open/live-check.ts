import { hasTypes } from '../core/check/types.ts';
import { describeVerdict, noFindings, verdictOf } from '../core/check/verdict.ts';
import type { Findings, Verdict } from '../core/check/verdict.ts';
import { watchChecked } from '../core/check/watch.ts';
import { checkJsonConfigs } from '../core/project/json.ts';
import { reasonOf } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { findSafely } from './check-thread.ts';
import type { Find } from './check-thread.ts';

export interface LiveOptions {
  /** Gets each verdict that differs from the last. */
  onVerdict?: (verdict: Verdict | undefined) => void;
  ignoresTypes?: boolean;
  /** Whether the bundler clears the terminal, so that errors which remain must be printed again. */
  isScreenCleared?: boolean;
  find?: Find;
}

/** In milliseconds. The page comes first, and one save may write several files. */
const pauses = { first: 1000, later: 200 };

/** Checks after each change, and prints what it finds. Nothing waits for it. It starts at the first `resume`. */
export class LiveCheck {
  readonly #options: LiveOptions;
  readonly #stopWatching: () => void;
  #project: Project;
  #isPaused = true;
  #isStale = true;
  #pause = pauses.first;
  #timer?: NodeJS.Timeout;
  #stopper?: AbortController;
  /** Checks write to the same files, so each waits for the last to end. */
  #queue = Promise.resolve();
  #told = '';

  constructor(project: Project, options: LiveOptions = {}) {
    this.#project = project;
    this.#options = options;
    this.#stopWatching = watchChecked(project, () => this.recheck());
  }

  /** Supersedes a check that is under way. */
  recheck(project: Project = this.#project): void {
    this.#project = project;
    this.#isStale = true;
    this.#schedule();
  }

  /** While the bundler works, it has the processor. Once it has failed, the check would repeat its message. */
  pause(): void {
    this.#isPaused = true;
    this.#schedule();
  }

  resume(): void {
    this.#isPaused = false;
    this.#schedule();
  }

  /** For a server that compiles on demand: the first check waits until the first page has its modules. */
  postpone(): void {
    if (this.#pause === pauses.first) this.#schedule();
  }

  stop(): void {
    this.#stopWatching();
    this.#isStale = false;
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#stopper?.abort();
    if (this.#isPaused || !this.#isStale) return;
    const { signal } = (this.#stopper = new AbortController());
    const enqueue = (): void => {
      this.#pause = pauses.later;
      this.#queue = this.#queue
        .then(() => this.#check(signal))
        .catch((error) => console.error(reasonOf(error)));
    };
    this.#timer = setTimeout(enqueue, this.#pause).unref();
  }

  async #check(signal: AbortSignal): Promise<void> {
    const project = this.#project;
    const { ignoresTypes, find } = this.#options;
    if (signal.aborted || hasDamagedJson(project)) return;
    const isNeeded = project.settings.viewErrors !== 'off' || (!ignoresTypes && hasTypes(project));
    const found = isNeeded ? await findSafely(project, signal, find) : noFindings;
    if (signal.aborted) return;
    this.#isStale = false;
    this.#tell(verdictOf(project, ignoresTypes ? { ...found, types: '' } : withCrashOnce(found)));
  }

  #tell(verdict: Verdict | undefined): void {
    const text = verdict ? describeVerdict(verdict) : '';
    const isNew = text !== this.#told;
    this.#told = text;
    if (isNew) this.#options.onVerdict?.(verdict);
    if (!verdict) {
      if (isNew) console.log('The check passes now: no errors are left.');
    } else if (isNew || this.#options.isScreenCleared)
      console[verdict.fails ? 'error' : 'warn'](`\n${text}\n`);
    else console.log(`Still ${verdict.count}: see above.`);
  }
}

/** Whoever watches the settings has said so already. */
function hasDamagedJson({ root }: Project): boolean {
  try {
    checkJsonConfigs(root);
    return false;
  } catch {
    return true;
  }
}

/** What stops the scripts' check has stopped that of the views too. */
function withCrashOnce(found: Findings): Findings {
  return found.typesCrash ? { ...noFindings, types: found.typesCrash } : found;
}
