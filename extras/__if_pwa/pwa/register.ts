// Starts the service worker, and looks for new versions. A production build adds this to the page.
import { Workbox } from 'workbox-window';
import { offerUpdate } from './update-offer';

async function register(address: string): Promise<void> {
  const workbox = new Workbox(address);

  function update(): void {
    // Another tab may have let the new version in already.
    if (!registration?.waiting) return location.reload();
    workbox.addEventListener('controlling', () => location.reload());
    workbox.messageSkipWaiting();
  }

  function check(): void {
    // It fails offline, and the next one makes up for that.
    if (!document.hidden) registration?.update().catch(() => {});
  }

  workbox.addEventListener('waiting', () => offerUpdate(update));
  const registration = await workbox.register();
  check();
  document.addEventListener('visibilitychange', check);
}

// Only the build's own index.html names the worker, and a page that a server renders does not.
const address = document.currentScript?.dataset.worker;
if (address && 'serviceWorker' in navigator) void register(new URL(address, document.baseURI).href);
