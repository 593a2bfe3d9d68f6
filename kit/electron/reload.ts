/**
 * Written into the main script, in development only. electron-reload breaks when it is bundled, and
 * would report that it cannot restart Electron, which is the launcher's job.
 * https://github.com/yan-foto/electron-reload/issues/66
 */
export function reloadOnStamp(load: NodeJS.Require, stampFile: string): void {
  const { log } = console;
  console.log = () => {};
  load('electron-reload')(stampFile, { ignored: [] });
  console.log = log;
  load('electron').app.on('window-all-closed', () => load('electron').app.quit());
}
