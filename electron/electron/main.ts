import { join } from 'node:path';
import { BrowserWindow, app, ipcMain, protocol, session } from 'electron';
import { respond, scheme, startUrl } from './protocol';
import { answerCall, confine, denyPermissions } from './security';

function showWindow(): void {
  const [existing] = BrowserWindow.getAllWindows();
  if (existing) {
    if (existing.isMinimized()) existing.restore();
    existing.focus();
    return;
  }
  const window = new BrowserWindow({
    width: 1000,
    height: 750,
    show: false,
    webPreferences: {
      preload: join(app.getAppPath(), 'dist-electron/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.loadURL(startUrl).catch(console.error);
}

async function start(): Promise<void> {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => confine(contents));
  app.on('window-all-closed', () => {
    // On macOS an app stays in the Dock until the user quits it.
    if (process.platform !== 'darwin') app.quit();
  });

  await app.whenReady();
  denyPermissions(session.defaultSession);
  protocol.handle(scheme, (request) => respond(join(app.getAppPath(), 'dist'), request));
  ipcMain.handle('call', answerCall);
  app.on('activate', showWindow);
  app.on('second-instance', showWindow);
  showWindow();
}

if (app.requestSingleInstanceLock()) void start();
else app.quit();
