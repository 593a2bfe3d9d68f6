// What the app gets from `import electron from 'electron'`: the calls, or null outside Electron.
const { callMain } = window;

export default callMain
  ? new Proxy(
      {},
      {
        // Promises look for `then`, and Aurelia keeps notes under names that start with "__".
        get: (target, name) =>
          typeof name === 'symbol' || name in target || /^(then|toJSON|__.*)$/.test(name)
            ? Reflect.get(target, name)
            : (...args: unknown[]) => callMain(name, args),
      },
    )
  : null;
