// What a build tells pwa/service-worker. The module exists nowhere else.

/** The files to keep for offline use. Each address is relative to the worker. */
export const files: { url: string; revision: string }[];

/** The paths in the `proxy` setting. */
export const proxyPaths: string[];
