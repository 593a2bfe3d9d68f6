type Calls = typeof import('./calls').calls;

/** Every call crosses to another process, so each gives a promise. */
type Bridge = {
  [Name in keyof Calls]: (
    ...args: Parameters<Calls[Name]>
  ) => Promise<Awaited<ReturnType<Calls[Name]>>>;
};

// Electron's declarations own the name "electron". This adds the polyfill as their default export.
declare namespace Electron.CrossProcessExports {
  const bridge: Bridge | null;
  export { bridge as default };
}

interface Window {
  callMain?: (name: string, args: unknown[]) => Promise<unknown>;
}
