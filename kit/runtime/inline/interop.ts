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
