// Stands in for aurelia-hot-module-reload, which Aurelia's webpack loader calls with replaced modules.
import type { Loader } from 'aurelia-framework';
import { attempt, updateScript, updateStyle, updateView } from '../../runtime/hot-updates';

interface WebpackLoader extends Loader {
  moduleRegistry: Record<string, object>;
  loaderPlugins: Record<string, { hot?: (id: string) => void }>;
}

export class HmrContext {
  private loader: WebpackLoader;

  constructor(loader: WebpackLoader) {
    this.loader = loader;
    for (const [name, plugin] of Object.entries(loader.loaderPlugins)) {
      if (/^(css|less|sass|scss|styl)-resource-plugin$/.test(name))
        plugin.hot = (id) => void attempt(async () => updateStyle(await this.newText(id)));
    }
  }

  handleViewChange(id: string): Promise<void> {
    return attempt(async () => updateView(id, await this.newText(id)));
  }

  handleModuleChange(id: string): Promise<void> {
    const { moduleRegistry } = this.loader;
    const previous = moduleRegistry[id];
    delete moduleRegistry[id];
    delete moduleRegistry[`template-registry-entry!${id}.html`];
    return attempt(() => updateScript(id, previous));
  }

  private newText(id: string): Promise<string> {
    delete this.loader.moduleRegistry[id];
    return this.loader.loadText(id);
  }
}
