// Keeps the build's files, so that the app opens offline. Only a production build has it.
import { files, proxyPaths } from 'aurelia-kit/pwa';
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const home = new URL('./', location.href);
const isBelow = (path: string, folder: string): boolean =>
  `${path}/`.startsWith(folder.replace(/\/?$/, '/'));

// These are left to the server. Add any other path that is not the app's, such as a login page.
const serverPaths = ['/api', `${home.pathname}api`, ...proxyPaths].filter(
  (path) => !isBelow(home.pathname, path),
);

const isTheApps = ({ origin, pathname }: URL): boolean =>
  origin === home.origin && !serverPaths.some((path) => isBelow(pathname, path));
const isFile = ({ pathname }: URL): boolean => /\.\d*[a-z]\w*$|\/\./i.test(pathname);

const precache = new PrecacheController();
precache.addToCacheList(files.filter(({ url }) => isTheApps(new URL(url, home))));
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));

// Each of the app's routes is its page.
registerRoute(
  ({ request, url }) => request.mode === 'navigate' && isTheApps(url) && !isFile(url),
  precache.createHandlerBoundToURL('index.html'),
);

// A tab that still runs an earlier version gets that version's lazy pages.
const { cacheName } = precache.strategy;
registerRoute(
  ({ request, url }) => /^(script|style|font|image)$/.test(request.destination) && isTheApps(url),
  async ({ request }) =>
    (await caches.match(request, { cacheName, ignoreSearch: true })) ?? fetch(request),
);

async function takeOver(event: ExtendableEvent): Promise<void> {
  await self.clients.claim();
  // This deletes the files of earlier versions, so it waits for an update with no second tab.
  if ((await self.clients.matchAll()).length <= 1) await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(takeOver(event)));
self.addEventListener('message', ({ data }) => {
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
