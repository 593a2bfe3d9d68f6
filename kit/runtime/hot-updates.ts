import {
  Container,
  DOM,
  Loader,
  ModuleAnalyzer,
  TemplateRegistryEntry,
  ViewCompileInstruction,
  ViewEngine,
} from 'aurelia-framework';
import type { ModuleLoader } from './module-loader.ts';
import { controllerOf, liveViews, rerender } from './rerender.ts';

type Templates = Record<string, TemplateRegistryEntry>;

const loader = (): ModuleLoader & { templateRegistry: Templates } =>
  Container.instance.get(Loader as never);

let queue = Promise.resolve();

/** Runs one update at a time. Reloads the page instead, if it fails or the app never started. */
export function attempt(update: () => Promise<void> | void): void {
  queue = queue
    .then(() => (liveViews.size > 0 ? update() : location.reload()))
    .catch((reason) => {
      console.warn('The change could not be applied in place, so the page reloads.', reason);
      location.reload();
    });
}

export async function updateView(id: string, html: string): Promise<void> {
  const registry = loader().templateRegistry;
  if (!registry[id]) return;
  const { factory } = registry[id];
  const views = [...liveViews].filter((view) => view.viewFactory === factory);

  const entry = new TemplateRegistryEntry(id);
  entry.template = DOM.createTemplateFromMarkup(html);
  // An HTML-only element's class was made from its list of bindables.
  const bindablesOf = ({ template }: TemplateRegistryEntry): string | null =>
    template.getAttribute('bindable');
  if (bindablesOf(entry) !== bindablesOf(registry[id])) return location.reload();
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

/** Renders the views that require this script again, with its new exports. */
export async function updateScript(id: string, exports: () => object): Promise<void> {
  const registry = loader().templateRegistry;
  const users = Object.values(registry).filter(({ dependencies }) =>
    dependencies?.some(({ src }) => loader().canonicalId(src) === id),
  );
  // With no user on the page, it may be a route, a global resource, or the reason that a page failed.
  const isShown = users.some(({ factory }) =>
    [...liveViews].some((view) => view.viewFactory === factory),
  );
  if (!isShown) return location.reload();

  const oldExports = await loader().loadModule(id);
  aureliaModules[id] = exports;
  loader().forget(id);
  delete registry[`${id}.html`];
  delete Reflect.get(Container.instance.get(ModuleAnalyzer), 'cache')[id];
  for (const { address } of users) await updateView(address, await loader().loadText(address));
  // Such as one that <compose> made.
  const oldClasses = Object.values(oldExports);
  if ([...liveViews].some((view) => oldClasses.includes(view.bindingContext?.constructor)))
    location.reload();
}
