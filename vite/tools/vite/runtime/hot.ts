// Applies a saved stylesheet or view to the running page. Only the dev server loads this.
import './setup';
import {
  Container,
  DOM,
  Loader,
  TemplateRegistryEntry,
  ViewCompileInstruction,
  ViewEngine,
} from 'aurelia-framework';
import { controllerOf, liveViews, rerender } from './rerender';

function stylesOf(id: string): HTMLStyleElement[] {
  return [...document.querySelectorAll('style')].filter((style) =>
    style.textContent?.startsWith(`/* ${id} */`),
  );
}

export function applyStyle(id: string, css: string): void {
  const [style = document.head.appendChild(document.createElement('style'))] = stylesOf(id);
  style.textContent = css;
}

export function update(id: string, previous: string, text: string): void {
  if (text === previous) return;
  if (id.endsWith('.html')) updateView(id, text).catch(reload);
  else for (const style of stylesOf(id)) style.textContent = text;
}

async function updateView(id: string, html: string): Promise<void> {
  const registry: Record<string, TemplateRegistryEntry> = Reflect.get(
    Container.instance.get(Loader as never) as object,
    'templateRegistry',
  );
  if (!registry[id]) return;
  const { factory } = registry[id];
  const views = [...liveViews].filter((view) => view.viewFactory === factory);

  const entry = new TemplateRegistryEntry(id);
  entry.template = DOM.createTemplateFromMarkup(html);
  const behavior = views.map(controllerOf)[0]?.behavior;
  const instruction = new ViewCompileInstruction(behavior?.targetShadowDOM, true);
  // Resources that the view-model's module exports, such as a converter, are the view's too.
  Object.assign(instruction, { associatedModuleId: id.replace(/\.html$/, '') });
  // Aurelia holds on to the factory in many places, so it is changed rather than replaced.
  Object.assign(
    factory,
    await Container.instance
      .get(ViewEngine)
      .loadViewFactory(entry, instruction, undefined, behavior?.target),
  );
  for (const view of views) if (view.isBound) rerender(view);
}

function reload(reason: unknown): void {
  console.warn('The view could not be updated in place, so the page reloads.', reason);
  location.reload();
}
