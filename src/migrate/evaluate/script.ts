// One configuration script, parsed, in one reading of the app's configuration.
import type { AnyNode } from 'acorn';
import { sourceSyntax } from '../../../kit/core/read/source.ts';
import { Syntax } from '../../../kit/core/read/syntax.ts';
import type { EnvironmentName } from '../app/code.ts';
import { limits, tooDeep } from '../app/limits.ts';
import type { OldApp } from '../app/old-app.ts';
import { Expression, Unknown, isKnownObject, isOpaque } from './values.ts';

/** How a script was started. */
export interface Launch {
  environment: EnvironmentName;
  /** The environment variables that the command set. */
  variables: Record<string, string>;
  args: string[];
}

/** What the scripts that load each other share. */
export class Reading {
  readonly app: OldApp;
  readonly launch: Launch;
  /** What each script exports, and each JSON file holds, by path. */
  readonly loaded = new Map<string, unknown>();
  /** `process.env`, as far as the command or a script has set it. */
  readonly variables: Record<string, unknown>;
  /** Whether a script has loaded further variables from a file. */
  hasEnvFile = false;
  /** Places and findings, for the report. */
  readonly notes: [string, string][] = [];
  /** While statements are followed that may or may not run, the reason. */
  doubt?: Unknown;
  /** The functions that are being followed in doubt. One may pass itself on. */
  readonly followed = new Set<unknown>();
  steps = 0;
  depth = 0;

  constructor(app: OldApp, launch: Launch = { environment: 'prod', variables: {}, args: [] }) {
    this.app = app;
    this.launch = launch;
    this.variables = { ...launch.variables };
  }

  report(): void {
    for (const [place, finding] of this.notes.splice(0)) this.app.leave(place, finding);
  }
}

export class Script {
  readonly path: string;
  readonly reading: Reading;
  readonly syntax: Syntax;

  constructor(path: string, reading: Reading, source = reading.app.config(path)) {
    this.path = path;
    this.reading = reading;
    const plain = new Syntax(source, path);
    const isPlain = !/\.[cm]?ts$/.test(path) && (plain.body.length > 0 || !plain.failure);
    this.syntax = isPlain ? plain : sourceSyntax(source, path);
    const failure = this.syntax.body.length === 0 && this.syntax.failure;
    if (!failure) return;
    const [, reason, line = 1] = /^([^]*?)(?: \((\d+):\d+\))?$/.exec(failure)!;
    reading.app.damaged(`${path}:${line}`, /\bstack\b/.test(reason!) ? tooDeep : reason!);
  }

  placeOf(node: AnyNode): string {
    return this.reading.app.placeAt(this.path, node.start, this.syntax.code);
  }

  unknown(node: AnyNode): Unknown {
    return new Unknown(this.placeOf(node), this.syntax.code.slice(node.start, node.end));
  }

  note(node: AnyNode, finding: string): void {
    this.reading.notes.push([this.placeOf(node), `\`${this.unknown(node).source}\` ${finding}`]);
  }

  /** A plain value to go on with, if there is one. Taking today's value of an expression is reported. */
  settled(node: AnyNode, value: unknown): unknown {
    if (!(value instanceof Expression)) return value;
    const { today } = value.traits;
    if (!today) return this.unknown(node);
    this.note(
      node,
      `can differ from build to build. It was read as ${JSON.stringify(today.value) ?? 'unset'}, as under the app's own scripts. Check what depended on it.`,
    );
    return today.value;
  }

  /** Nothing, if that is not known. */
  isTrue(node: AnyNode, given: unknown): boolean | undefined {
    const value = this.settled(node, given);
    return isKnownObject(value) || (isOpaque(value) ? undefined : Boolean(value));
  }

  /** Follows what may or may not run. Whatever that changes is unknown afterwards. */
  doubting<Result>(reason: AnyNode, work: () => Result): Result {
    const { doubt } = this.reading;
    this.reading.doubt = this.unknown(reason);
    const result = work();
    this.reading.doubt = doubt;
    return result;
  }

  /** Bounds the work and the stack, since a script may loop or recurse. */
  step<Result>(node: AnyNode, work: () => Result): Result {
    const { reading } = this;
    if (++reading.steps > limits.steps || ++reading.depth > limits.depth)
      reading.app.damaged(
        this.placeOf(node),
        reading.steps > limits.steps
          ? `it does not come to an end in ${limits.steps.toLocaleString('en')} steps, which is the limit`
          : `it does not come to an end, or ${tooDeep}`,
      );
    const result = work();
    reading.depth--;
    return result;
  }
}

export class Scope {
  readonly names = new Map<string, unknown>();
  readonly outer?: Scope;
  /** The doubt under which it began. Changes under the same one are certain, as far as it can see. */
  readonly doubt?: Unknown;
  readonly holdsVar: boolean;

  constructor(outer?: Scope, doubt?: Unknown, holdsVar = !outer) {
    this.outer = outer;
    this.doubt = doubt;
    this.holdsVar = holdsVar;
  }

  /** The one that declares the name, or else the outermost. */
  ownerOf(name: string): Scope {
    return this.names.has(name) || !this.outer ? this : this.outer.ownerOf(name);
  }

  get forVar(): Scope {
    return this.holdsVar ? this : this.outer!.forVar;
  }
}
