/** The page's types know no service worker's globals. */
interface WorkerScope {
  registration: ServiceWorkerRegistration;
  clients: { matchAll(options: object): Promise<{ url: string; navigate(url: string): void }[]> };
  skipWaiting(): void;
  addEventListener(
    type: string,
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
}

/** A service worker that takes another's place, removes itself with Workbox's caches, and reloads its tabs. */
export function removeWorker(worker: WorkerScope): void {
  const remove = async (): Promise<void> => {
    await worker.registration.unregister();
    for (const name of await caches.keys())
      if (name.endsWith(`-${worker.registration.scope}`)) await caches.delete(name);
    for (const tab of await worker.clients.matchAll({ type: 'window' })) tab.navigate(tab.url);
  };
  worker.addEventListener('install', () => worker.skipWaiting());
  worker.addEventListener('activate', (event) => event.waitUntil(remove()));
}
