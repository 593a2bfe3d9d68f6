import { join } from 'node:path';
import { BrowserWindow, app, ipcMain, protocol, session } from 'electron';
import { respond, scheme, startUrl } from './protocol';
import { answerCall, confine, denyPermissions } from './security';
// @slot shell-imports

function showWindow(): void {
  const [existing] = BrowserWindow.getAllWindows();
  if (existing) {
    if (existing.isMinimized()) existing.restore();
    existing.focus();
    return;
  }
  // Shown at once: under Wayland, a hidden window may never report that it is ready.
  // https://github.com/electron/electron/issues/48859
  const window = new BrowserWindow({
    width: 1000,
    height: 750,
    webPreferences: {
      preload: join(app.getAppPath(), 'dist-electron/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    },
  });
  window.loadURL(startUrl).catch(console.error);
}

async function start(): Promise<void> {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  // The user agent holds the product's name, and a letter outside ASCII would fail every request.
  // https://github.com/electron/electron/issues/42244
  app.userAgentFallback = app.userAgentFallback.replace(/[^ -~]/g, '');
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
  // @slot shell-ready
}

// The lock lives in this folder too, so development can run beside the installed app.
if (!app.isPackaged) app.setPath('userData', `${app.getPath('userData')}-development`);

if (app.requestSingleInstanceLock()) void start();
else app.quit();
