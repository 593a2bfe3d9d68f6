import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { autoUpdater } from 'electron-updater';

const downloaded = new Promise<string>((resolve) => {
  autoUpdater.on('update-downloaded', ({ version }) => resolve(version));
});

/** Downloads a newer version in the background. It is installed when the app quits. */
export async function checkForUpdates(): Promise<void> {
  // electron-builder writes this file when it knows a feed.
  if (!app.isPackaged || !existsSync(join(process.resourcesPath, 'app-update.yml'))) return;
  try {
    const result = await autoUpdater.checkForUpdates();
    await result?.downloadPromise;
  } catch {
    // Offline, or a damaged download. The updater has logged it, and the next start tries again.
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
