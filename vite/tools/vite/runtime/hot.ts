// What the dev server's modules call when they are replaced.
import './setup';
import { Container, Loader } from 'aurelia-framework';
import {
  attempt,
  stylesLike,
  updateScript,
  updateStyle,
  updateView,
} from '../../runtime/hot-updates';
import type { ModuleLoader } from '../../runtime/module-loader';

export function applyStyle(css: string): void {
  const [style = document.head.appendChild(document.createElement('style'))] = stylesLike(css);
  style.textContent = css;
}

export function replaceText(id: string, previous: string, text: string): void {
  if (text !== previous)
    void attempt(() => (id.endsWith('.html') ? updateView(id, text) : updateStyle(text)));
}

export function replaceScript(id: string, next: object): void {
  void attempt(async () => {
    const loader: ModuleLoader = Container.instance.get(Loader as never);
    const previous = await loader.loadModule(id);
    aureliaModules[id] = () => next;
    loader.forget(id);
    await updateScript(id, previous, (src) => loader.canonicalId(src));
  });
}
