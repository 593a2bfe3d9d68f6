// What each module calls under a dev server, every time that it runs. This runs before all of them.

export interface Updates {
  text(id: string, text: string): void;
  script(id: string, exports: () => object): void;
}

const modules = (globalThis.aureliaModules ??= {});
const styles = new Map<string, { element: Element; names: object }>();
const importsOf = new Map<string, string[]>();

const hooks = {
  /** Set once Aurelia has loaded. */
  updates: undefined as Updates | undefined,

  /** Runs a module that Aurelia asks for. A dev server may know a faster way. */
  load: (importModule: () => Promise<object>): Promise<object> => importModule(),

  text(id: string, text: string): void {
    const previous = modules[id];
    modules[id] = text;
    if (typeof previous === 'string' && previous !== text) hooks.updates?.text(id, text);
  },

  style(id: string, css: string, classNames: object, isReadByScript: boolean): object {
    const {
      element = document.head.appendChild(document.createElement('style')),
      names = classNames,
    } = styles.get(id) ?? {};
    styles.set(id, { element, names });
    element.textContent = css;
    // Scripts hold on to the old names.
    if (isReadByScript && JSON.stringify(names) !== JSON.stringify(classNames)) location.reload();
    return classNames;
  },

  script(id: string, exports: (() => object) | undefined, imported: string[]): void {
    const hasRun = importsOf.has(id);
    importsOf.set(id, imported);
    if (!hasRun) return;
    const isImported = [...importsOf.values()].some((ids) => ids.includes(id));
    if (isImported || !exports || !hooks.updates) location.reload();
    else hooks.updates.script(id, exports);
  },
};

declare global {
  var aureliaHot: typeof hooks;
}

globalThis.aureliaHot = hooks;
