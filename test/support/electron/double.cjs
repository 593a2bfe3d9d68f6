// As much of the `electron` module as the shell uses. It reports what is asked of it to `record`.
const { EventEmitter } = require('node:events');

module.exports = function createElectron(
  appPath,
  record,
  { hasLock = true, isPackaged = false, version = '1.2.3' } = {},
) {
  const windows = [];
  const handlers = {};
  const paths = { userData: `${appPath}/.generated/user-data` };
  let isReady = false;
  const app = Object.assign(new EventEmitter(), {
    getAppPath: () => appPath,
    getVersion: () => version,
    getName: () => 'my-app',
    isPackaged,
    isReady: () => isReady,
    userAgentFallback: "Mozilla/5.0 Tom'sCafé&Co/1.2.3 Chrome/150.0",
    getPath: (name) => paths[name],
    setPath: (name, path) => (paths[name] = path),
    requestSingleInstanceLock() {
      handlers.lockFolder = paths.userData;
      return hasLock;
    },
    whenReady: async () => void (isReady = true),
    quit: () => record('quit'),
  });

  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows;
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: (handler) => (handlers.windowOpen = handler),
      reloadIgnoringCache: () => record('reload'),
    });
    constructor(options) {
      super();
      this.options = options;
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
      app.emit('browser-window-created', {}, this);
    }
    async loadURL(url) {
      this.url = url;
      record('load');
    }
    isMinimized = () => true;
    restore = () => record('restore');
    focus = () => record('focus');
    close() {
      windows.splice(windows.indexOf(this), 1);
      this.emit('closed');
      app.emit('window-all-closed');
    }
  }

  const electron = {
    app,
    BrowserWindow,
    dialog: {},
    autoUpdater: Object.assign(new EventEmitter(), {
      setFeedURL() {},
      checkForUpdates: () => record('mac check'),
    }),
    net: { request: (options) => require('node:http').request(options) },
    ipcMain: { handle: (channel, handler) => (handlers[`ipc ${channel}`] = handler) },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        if (isReady || handlers.schemes)
          throw new Error('Schemes are registered once, before ready.');
        handlers.schemes = schemes;
      },
      handle: (scheme, handler) => (handlers[`protocol ${scheme}`] = handler),
    },
    session: {
      fromPartition: () => ({}),
      defaultSession: {
        setPermissionRequestHandler: (handler) => (handlers.permissionRequest = handler),
        setPermissionCheckHandler: (handler) => (handlers.permissionCheck = handler),
      },
    },
    shell: { openExternal: async (url) => record(`external ${url}`) },
  };
  return { electron, handlers, windows };
};
