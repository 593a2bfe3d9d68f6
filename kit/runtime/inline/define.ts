type Table = Record<string, () => unknown>;

/** AMD's `define` for one CommonJS script, over the modules in `table`. */
export function createDefine(self: { exports: unknown }, table: Table): object {
  const get = (id: string): unknown => {
    if (id in table) return table[id]();
    throw new Error(`An AMD module asked for ${id}, which is not in the app.`);
  };
  const load = (ids: string | string[], then?: (...modules: unknown[]) => void): unknown =>
    typeof ids === 'string' ? get(ids) : void Promise.resolve().then(() => then?.(...ids.map(get)));
  const defineModule = (...args: unknown[]): void => {
    const factory = args.pop();
    const given: Record<string, unknown> = {
      require: load,
      exports: self.exports,
      module: Object.assign(self, { config: () => ({}) }),
    };
    const ids: string[] = args.find(Array.isArray) ?? Object.keys(given);
    const value =
      typeof factory === 'function'
        ? factory.apply(
            self.exports,
            ids.map((id) => given[id] ?? get(id)),
          )
        : factory;
    if (value !== undefined) self.exports = value;
    if (typeof args[0] === 'string') table[args[0]] = () => value;
  };
  return Object.assign(defineModule, { amd: {} });
}
