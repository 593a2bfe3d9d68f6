// Applies a saved stylesheet, view or element to the running page. Only the dev server loads this.
import './setup';
import {
  Container,
  DOM,
  Loader,
  ModuleAnalyzer,
  TemplateRegistryEntry,
  ViewCompileInstruction,
  ViewEngine,
} from 'aurelia-framework';
import type { ModuleLoader } from '../../runtime/module-loader';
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

/** Renders the views that require this script again, with its new classes. */
export function updateScript(id: string, next: object): void {
  replaceScript(id, next).catch(reload);
}

async function replaceScript(id: string, next: object): Promise<void> {
  const loader = currentLoader();
  const oldClasses = Object.values(await loader.loadModule(id));
  aureliaModules[id] = () => next;
  loader.forget(id);
  delete loader.templateRegistry[`${id}.html`];
  delete Reflect.get(Container.instance.get(ModuleAnalyzer), 'cache')[id];

  for (const { address, dependencies } of Object.values(loader.templateRegistry)) {
    const isRequired = dependencies?.some(({ src }) => loader.canonicalId(src) === id);
    if (isRequired) await updateView(address, await loader.loadText(address));
  }
  // Such as one that <compose> made.
  if ([...liveViews].some((view) => oldClasses.includes(view.bindingContext?.constructor)))
    location.reload();
}

function currentLoader(): ModuleLoader & {
  templateRegistry: Record<string, TemplateRegistryEntry>;
} {
  return Container.instance.get(Loader as never);
}

async function updateView(id: string, html: string): Promise<void> {
  const registry = currentLoader().templateRegistry;
  if (!registry[id]) return;
  const { factory } = registry[id];
  const views = [...liveViews].filter((view) => view.viewFactory === factory);

  const entry = new TemplateRegistryEntry(id);
  entry.template = DOM.createTemplateFromMarkup(html);
  registry[id].dependencies = entry.dependencies;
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
