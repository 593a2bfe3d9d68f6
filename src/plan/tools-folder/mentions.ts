import { posix } from 'node:path';

/** Finds where a project's files name its tools, in an import or otherwise. */
export class Mentions {
  readonly #byStem = new Map<string, string>();

  constructor(tools: string[]) {
    for (const tool of tools) this.#byStem.set(tool, tool).set(tool.replace(/\.\w+$/, ''), tool);
  }

  /** The tool that a path means, as it is written in the file `from`. */
  toolAt(path: string, from: string): string | undefined {
    const beside = posix.join(posix.dirname(from), path);
    return (
      this.#byStem.get(beside) ?? this.#byStem.get(/(?<![\w-])tools\/.*/.exec(path)?.[0] ?? '')
    );
  }

  in(from: string, text: string): string[] {
    const code = text.replace(/^\s*(\/\/|#).*/gm, '').replaceAll('\\\\', '/');
    const paths = code.match(/[\w./-]+\.\w+|[\w.-]*\/[\w./-]+/g) ?? [];
    return [...new Set(paths.flatMap((path) => this.toolAt(path, from) ?? []))];
  }
}
