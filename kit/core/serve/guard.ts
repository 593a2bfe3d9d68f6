// Who may talk to a dev server. Any web site that the developer visits can send it requests.
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { warningOnce } from '../project/problems.ts';
import type { Project } from '../project/project.ts';

export interface Admission {
  /** Names besides the loopback ones, or all. One with a dot first covers those below it. */
  allowedHosts?: readonly string[] | true;
  /** Whether the owner has opened pages and files to other sites, as with `vite --cors`. */
  isCorsOpen?: boolean;
}

/** The name that a server listens on is one that it answers to. */
export function admissionOf({ settings }: Project, host?: string, more: string[] = []): Admission {
  return { allowedHosts: [...(settings.allowedHosts ?? []), ...(host ? [host] : []), ...more] };
}

export const guardIsOff = (key: string): string =>
  `${key} lets any web site that you visit read from the dev server. List the names that you trust in allowedHosts in aurelia.config.mjs instead.`;

type Warn = (message: string) => void;
type Request = Pick<IncomingMessage, 'headers'> & { socket: { localAddress?: string } };

function urlOf(text = ''): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

export function isLoopback(name: string): boolean {
  const address = name.replace(/^\[|\]$|^::ffff:/g, '');
  return isIP(address) ? /^(127\.|::1$)/.test(address) : /(^|\.)localhost$/.test(name);
}

function isAdmitted(name: string, { allowedHosts = [] }: Admission): boolean {
  if (allowedHosts === true || isLoopback(name)) return true;
  return allowedHosts
    .map((allowed) => allowed.toLowerCase())
    .some((allowed) => (allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed));
}

const advice = (name: string): string =>
  `If you trust it, add "${name}" to allowedHosts in aurelia.config.mjs.`;

/** Why the request is refused, if it is. */
export function refusalOf({ headers, socket }: Request, admission: Admission): string | undefined {
  const host = urlOf(`http://${headers[':authority'] ?? headers.host ?? ''}`);
  if (!host) return 'The dev server needs a Host header: a loopback name, or one of allowedHosts.';
  // Only a name can be pointed at this machine by its owner. An address reaches it if --host opened it.
  const isOwnAddress =
    host.hostname === '0.0.0.0' ||
    (isIP(host.hostname.replace(/^\[|\]$/g, '')) > 0 && !isLoopback(socket.localAddress ?? '::1'));
  if (!isOwnAddress && !isAdmitted(host.hostname, admission))
    return `The dev server does not answer to "${host.hostname}". ${advice(host.hostname)}`;

  // A script or picture that another site embeds is asked for with no Origin. A link may be followed.
  const isEmbedded =
    headers['sec-fetch-site'] === 'cross-site' && headers['sec-fetch-mode'] !== 'navigate';
  if (headers.origin === undefined && !isEmbedded) return undefined;
  if (admission.allowedHosts === true || (admission.isCorsOpen && !headers.upgrade))
    return undefined;
  const { hostname: site } = urlOf(headers.origin ?? headers.referer) ?? {};
  if (!site)
    return 'The dev server does not answer a page that hides its site. It admits loopback names and allowedHosts.';
  return site === host.hostname || isAdmitted(site, admission)
    ? undefined
    : `The dev server does not answer pages of "${site}". ${advice(site)}`;
}

/** Answers a request that is refused, and says whether it was. */
export function refuseRequest(
  request: IncomingMessage,
  response: ServerResponse,
  admission: Admission,
  warn: Warn,
): boolean {
  const refusal = refusalOf(request, admission);
  if (refusal) {
    warn(refusal);
    response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' }).end(refusal);
    return true;
  }
  // Over plain HTTP, a browser does not say who is asking. It then has to do the refusing.
  const { origin, referer, 'sec-fetch-site': site } = request.headers;
  const isVouchedFor = origin ?? site ?? isAdmitted(urlOf(referer)?.hostname ?? '', admission);
  if (!isVouchedFor && !admission.isCorsOpen)
    response.setHeader('cross-origin-resource-policy', 'same-origin');
  return false;
}

function refuseSocket(
  request: IncomingMessage,
  socket: Duplex,
  admission: Admission,
  warn: Warn,
): boolean {
  const refusal = refusalOf(request, admission);
  if (!refusal) return false;
  warn(refusal);
  socket.on('error', () => socket.destroy());
  socket.end(
    `HTTP/1.1 403 Forbidden\r\ncontent-type: text/plain; charset=utf-8\r\nconnection: close\r\n\r\n${refusal}`,
  );
  return true;
}

/** Stands in front of all the server's listeners, as none of them can keep the next from running. */
export function guardServer(server: EventEmitter, admissionNow: () => Admission): void {
  const warn = warningOnce();
  const emit = server.emit.bind(server);
  server.emit = (event, ...args) =>
    (event === 'request' && refuseRequest(args[0], args[1], admissionNow(), warn)) ||
    (event === 'upgrade' && refuseSocket(args[0], args[1], admissionNow(), warn)) ||
    emit(event, ...args);
}
