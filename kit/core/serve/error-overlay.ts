// Brings a check's errors to the pages of a dev server. A WebSocket takes none of a browser's six
// connections to a host, and is no request that a test would wait for.
import type { Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { stripVTControlCharacters as withoutColours } from 'node:util';
import type { PageErrors } from '../../runtime/inline/page-errors.ts';
import type { Verdict } from '../check/verdict.ts';
import { escapeAttribute } from '../compile/edits.ts';
import { runtimeFile } from '../project/kit.ts';
import { errorsPath, isErrorsSocket, serveFiles } from './middleware.ts';
import type { Middleware } from './middleware.ts';
import { acceptSocket, textFrame } from './web-socket.ts';

const scriptPath = `${errorsPath}.js`;
const mostErrors = 100;

export class ErrorOverlay {
  readonly #pages = new Set<Duplex>();
  #frame = textFrame('null');

  /** The server's guard stands in front of this listener too. */
  listen(server: Pick<Server, 'on'>): void {
    server.on('upgrade', (request, socket) => {
      if (!isErrorsSocket(request) || !acceptSocket(request, socket)) return;
      this.#pages.add(socket);
      socket.on('close', () => this.#pages.delete(socket));
      socket.write(this.#frame);
    });
  }

  /** Tells the open pages, and those that open later. */
  readonly show = (verdict: Verdict | undefined): void => {
    this.#frame = textFrame(JSON.stringify(verdict ? pageErrorsOf(verdict) : null));
    for (const page of this.#pages) if (page.writable) page.write(this.#frame);
  };
}

export function serveOverlayScript(base: string): Middleware {
  return serveFiles(base, (path) =>
    path === scriptPath ? runtimeFile('error-overlay') : undefined,
  );
}

export function withOverlayScript(html: string, base: string): string {
  return `${html}<script type="module" src="${escapeAttribute(base + scriptPath)}"></script>`;
}

/** The kit's `file:3:9  cause`, and tsc's `file(3,9): cause` and `file:3:9 - cause`. */
const heading = /^(?!\d+ )(\S.*?)(?::(\d+):(\d+)(?: {2}| - )|\((\d+),(\d+)\): )(.*)/;

export function pageErrorsOf({ fails, details, count, summary }: Verdict): PageErrors {
  const errors: PageErrors['errors'] = [];
  // In a terminal, tsc ends with a table of its own.
  const text = withoutColours(details).replace(
    /^Found \d+ errors?\b.*(\s+Errors {2}Files(\r?\n +\d.*)*)?/gm,
    '',
  );
  for (const line of text.split(/\r?\n/)) {
    const [, file, ...rest] = heading.exec(line) ?? [];
    const last = errors.at(-1);
    if (file) {
      const place = [file, ...rest.slice(0, 4)].filter(Boolean).join(':');
      errors.push({ place, cause: rest[4], excerpt: '' });
    } else if (last) last.excerpt += `${line}\n`;
    else if (line) errors.push({ place: '', cause: line, excerpt: '' });
  }
  const more = errors.length - mostErrors;
  return {
    fails,
    count,
    note: more > 0 ? `The terminal has ${more} more. ${summary}` : summary,
    errors: errors
      .slice(0, mostErrors)
      .map((error) => ({ ...error, excerpt: error.excerpt.replace(/^\n+/, '').trimEnd() })),
  };
}
