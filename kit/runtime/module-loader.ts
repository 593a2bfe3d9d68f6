import { DOM, Loader, Origin } from 'aurelia-framework';
import type { LoaderPlugin, TemplateRegistryEntry } from 'aurelia-framework';

/** What Aurelia asks of a loader, built on one method. A view or stylesheet is a module with `text`. */
export abstract class ModuleLoader extends Loader {
  private plugins = new Map<string, LoaderPlugin>();
  private modules = new Map<string, Promise<object>>();

  constructor() {
    super();
    this.addPlugin('template-registry-entry', { fetch: (address) => this.loadTemplate(address) });
  }

  abstract importModule(id: string): Promise<object>;

  /** The one id of a module that has several. */
  canonicalId(id: string): string {
    return id;
  }

  /** Whether a class that the module exports is at home there. */
  isOrigin(_id: string, _exported: Function): boolean {
    return true;
  }

  forget(id: string): void {
    this.modules.delete(id);
  }

  loadModule(request: string): Promise<object> {
    const id = this.canonicalId(request);
    const module = this.modules.get(id) ?? this.fetchModule(id);
    this.modules.set(id, module);
    // A chunk that failed to arrive may arrive next time.
    module.catch(() => this.modules.delete(id));
    return module;
  }

  private async fetchModule(id: string): Promise<object> {
    const [pluginName, address] = id.split('!');
    const plugin = this.plugins.get(pluginName);
    const module: object = await (plugin && address
      ? plugin.fetch(this.canonicalId(address))
      : this.importModule(id));
    // Aurelia finds views, and tells routes apart, by where a module and its classes came from.
    Origin.set(module as Function, new Origin(id, 'default'));
    for (const [name, value] of Object.entries(module)) {
      if (typeof value === 'function' && this.isOrigin(id, value))
        Origin.set(value, new Origin(id, name));
    }
    return module;
  }

  loadAllModules(ids: string[]): Promise<object[]> {
    return Promise.all(ids.map((id) => this.loadModule(id)));
  }

  async loadText(id: string): Promise<string> {
    return Reflect.get(await this.importModule(id), 'text');
  }

  async loadTemplate(id: string): Promise<TemplateRegistryEntry> {
    const entry = this.getOrCreateTemplateRegistryEntry(this.canonicalId(id));
    const text = await this.loadText(id);
    if (!entry.templateIsLoaded) entry.template = DOM.createTemplateFromMarkup(text);
    return entry;
  }

  addPlugin(name: string, plugin: LoaderPlugin): void {
    this.plugins.set(name, plugin);
  }

  applyPluginToUrl(url: string, name: string): string {
    return `${name}!${url}`;
  }

  map(): void {}

  normalizeSync(id: string): string {
    return id;
  }

  async normalize(id: string): Promise<string> {
    return id;
  }
}
