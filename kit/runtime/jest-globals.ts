// Runs the `globals` and `preload` of the settings, which Jest's environment has looked up.
const wanted: { name?: string; file: string; exportName?: string }[] =
  Reflect.get(globalThis, 'aureliaGlobals') ?? [];

for (const { name, file, exportName } of wanted) {
  const all = require(file);
  if (name)
    Object(globalThis)[name.replace(/^(window|globalThis|global|self)\./, '')] = exportName
      ? all[exportName]
      : (all.default ?? all);
}
