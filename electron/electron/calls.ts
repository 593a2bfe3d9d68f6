import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { app, dialog } from 'electron';
// @slot calls-imports

/**
 * All that the page may ask of the main process. A function added here is at once a method of
 * `import electron from 'electron'`. Its arguments come from the page, so check them.
 */
export const calls = {
  // @slot calls
  async versions(): Promise<{ app: string; electron: string; chrome: string }> {
    const { electron, chrome } = process.versions;
    return { app: app.getVersion(), electron, chrome };
  },

  /** Gives null if the user cancels. */
  async openTextFile(): Promise<{ name: string; text: string } | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog({
      properties: ['openFile'],
      filters: [{ name: 'Text', extensions: ['txt', 'md', 'json', 'csv', 'log'] }],
    });
    if (canceled) return null;
    const [path] = filePaths;
    if ((await stat(path)).size > 10_000_000) throw new Error('That file is larger than 10 MB.');
    return { name: basename(path), text: await readFile(path, 'utf8') };
  },
};
