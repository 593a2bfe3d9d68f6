import { contextBridge, ipcRenderer } from 'electron';

// The page gets this one channel, on which the main process answers only for the names in `calls`.
contextBridge.exposeInMainWorld('callMain', (name: string, args: unknown[]) =>
  ipcRenderer.invoke('call', name, args),
);
