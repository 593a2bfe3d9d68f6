import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { app, autoUpdater as macInstaller } from 'electron';
import { autoUpdater } from 'electron-updater';

const downloaded = new Promise<string>((resolve) => {
  autoUpdater.on('update-downloaded', ({ version }) => {
    // macOS has yet to accept the download, and never will if the app is unsigned.
    if (process.platform === 'darwin')
      macInstaller.once('update-downloaded', () => resolve(version));
    else resolve(version);
  });
});

// Whatever the feed says, a stable version never moves to one such as 2.0.0-beta.1.
const { isUpdateSupported } = autoUpdater;
autoUpdater.isUpdateSupported = (update) =>
  (autoUpdater.allowPrerelease || !/^[\d.]+-/.test(update.version)) && isUpdateSupported(update);

/** Downloads a newer version in the background. It is installed when the app quits. */
export async function checkForUpdates(): Promise<void> {
  // electron-builder writes this file when it knows a feed.
  if (!app.isPackaged || !existsSync(join(process.resourcesPath, 'app-update.yml'))) return;
  if ((await download()) || !autoUpdater.allowPrerelease) return;
  // A prerelease whose own channel has nothing newer moves on to the stable version.
  autoUpdater.channel = 'latest';
  autoUpdater.allowPrerelease = false;
  // Setting a channel turns this on.
  autoUpdater.allowDowngrade = false;
  await download();
}

async function download(): Promise<boolean> {
  try {
    const result = await autoUpdater.checkForUpdates();
    return Boolean(await result?.downloadPromise);
  } catch {
    // Offline, or a damaged download. The updater has logged it, and the next start tries again.
    return false;
  }
}

export const updateCalls = {
  /** Gives the new version once it is downloaded. With no update, it never settles. */
  async whenUpdateIsReady(): Promise<string> {
    return downloaded;
  },

  async restartToUpdate(): Promise<void> {
    await downloaded;
    autoUpdater.quitAndInstall();
  },
};
