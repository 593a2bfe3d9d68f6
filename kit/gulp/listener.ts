import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { Socket } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { host, port, running } from '../au/command.ts';
import { credentialsOf } from '../core/serve/https.ts';
import { listenFailure } from '../core/serve/port.ts';

/** A function that gives the listening server: a new one, if the `https` setting has changed. */
export function listener(connect: (server: Server) => void): () => Promise<Server> {
  const sockets = new Set<Socket>();
  let current: { server: Server; https: unknown } | undefined;
  return async () => {
    const { https } = running.project.settings;
    if (current && isDeepStrictEqual(https, current.https)) return current.server;
    const credentials = credentialsOf(running.project);
    current?.server.close();
    for (const socket of sockets) socket.destroy();

    const server: Server = credentials ? createSecureServer(credentials) : createServer();
    current = { server, https };
    server.on('connection', (socket) => {
      sockets.add(socket);
      socket.on('close', () => sockets.delete(socket));
    });
    connect(server);
    await once(server.listen(port(), host()), 'listening').catch((error) => {
      throw listenFailure(error, port(), host());
    });
    return server;
  };
}
