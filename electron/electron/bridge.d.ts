// Read from the shell's declarations, which each build writes, so that Node's globals stay out.
type Calls = typeof import('./calls').calls;

/** Every call crosses to another process, so each gives a promise. */
type Bridge = {
  [Name in keyof Calls]: (
    ...args: Parameters<Calls[Name]>
  ) => Promise<Awaited<ReturnType<Calls[Name]>>>;
};

declare module 'electron' {
  const bridge: Bridge | null;
  export default bridge;
}

interface Window {
  callMain?: (name: string, args: unknown[]) => Promise<unknown>;
}
