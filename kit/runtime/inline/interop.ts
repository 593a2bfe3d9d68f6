type Namespace = Record<string, unknown>;

/** What `require` would have given for a module that was imported instead. */
export function asRequired(namespace: Namespace): unknown {
  const value = Object(namespace.default);
  const isWrapped =
    namespace.default !== undefined &&
    (value.__esModule || Object.keys(namespace).every((key) => key === 'default' || key in value));
  return isWrapped ? namespace.default : namespace;
}

/** What a default import gets of a CommonJS module. */
export function asDefault(exported?: Namespace): unknown {
  return exported?.__esModule ? exported.default : exported;
}

/** An ES module's default export, with the other exports as its members. */
export function asValue(namespace: Namespace): unknown {
  const value = namespace.default as object;
  if (Object.isExtensible(value))
    for (const name of Object.keys(namespace))
      if (!(name in value))
        Object.defineProperty(value, name, {
          value: namespace[name],
          writable: true,
          configurable: true,
          enumerable: name !== 'default',
        });
  return value;
}

/** What a classic script exports: its global, unless it has found `module` and used that. */
export function shimmedExports(exported: unknown, path: string[]): unknown {
  const isUnused = typeof exported === 'object' && Object.keys(exported ?? {}).length === 0;
  return isUnused ? path.reduce((value, key) => value?.[key], Object(globalThis)) : exported;
}

/** Gives a module's exports to globals, whose names may have dots. */
export function expose(exported: unknown, names: string[]): unknown {
  for (const name of names) {
    const path = name.split('.');
    const key = path.pop()!;
    path.reduce((owner, step) => (owner[step] ??= {}), Object(globalThis))[key] = exported;
  }
  return exported;
}

/** What webpack's `require.context` gives. */
export function contextOf(modules: Record<string, () => unknown>): (key: string) => unknown {
  const load = (key: string): unknown => {
    if (!Object.prototype.hasOwnProperty.call(modules, key))
      throw new Error(`Cannot find module '${key}'`);
    return modules[key]();
  };
  return Object.assign(load, { keys: () => Object.keys(modules), resolve: (key: string) => key });
}

/** An `import()` of one of these modules. */
export function importerOf(modules: Record<string, () => unknown>): (path: string) => unknown {
  return (path) =>
    Object.hasOwn(modules, path)
      ? modules[path]()
      : Promise.reject(new Error(`Cannot find module '${path}'`));
}
