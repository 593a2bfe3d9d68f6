// Renders an element's view again, with the same view-model, and with the data of the elements in it.
import { IRendering, Rendering } from '@aurelia/runtime-html';
import type {
  Controller,
  CustomElementDefinition,
  IHydratedController,
} from '@aurelia/runtime-html';

/** For each element, how many of its bindings are its view-model's watchers, which come before the view's. */
const watcherCounts = new WeakMap<Controller, number>();
const rendered = new Set<WeakRef<Controller>>();
/** While a view renders again, the view-models that it had before. */
let predecessors: object[] = [];

const { render } = Rendering.prototype;
Rendering.prototype.render = function (target, ...rest) {
  const controller = target as unknown as Controller;
  if (controller.vmKind === 'customElement' && !watcherCounts.has(controller)) {
    watcherCounts.set(controller, controller.bindings?.length ?? 0);
    rendered.add(new WeakRef(controller));
    inheritData(controller.viewModel!);
  }
  render.call(this, target, ...rest);
};

/** Services and Aurelia's own notes belong to the new instance. */
function inheritData(viewModel: object): void {
  const index = predecessors.findIndex((each) => each.constructor === viewModel.constructor);
  if (index < 0) return;
  for (const [key, value] of Object.entries(predecessors.splice(index, 1)[0])) {
    const isData =
      Object(value) !== value || [Object, Array, Map, Set, Date].includes(value.constructor);
    if (isData && !key.startsWith('$')) Reflect.set(viewModel, key, value);
  }
}

export function controllersWith(
  matches: (definition: CustomElementDefinition) => boolean,
): Controller[] {
  return [...rendered].flatMap((reference) => {
    const controller = reference.deref();
    if (controller?.viewModel)
      return matches(controller.definition as CustomElementDefinition) ? [controller] : [];
    rendered.delete(reference);
    return [];
  });
}

const isViewport = ({ definition }: Controller): boolean => definition?.name === 'au-viewport';

function descendantsOf(controller: Controller): Controller[] {
  const found: Controller[] = [];
  controller.accept(
    (each) => void (each !== (controller as unknown) && found.push(each as unknown as Controller)),
  );
  return found;
}

export async function rerender(controller: Controller): Promise<void> {
  // An outer element with the same view has replaced it.
  if (!controller.viewModel) return;
  const { isActive, parent, scope, container, host } = controller;
  const outerScope = scope?.parent;
  const self = controller as IHydratedController;
  const children = controller.children ?? [];
  const viewports = children.filter(isViewport);
  const inner = descendantsOf(controller);
  if (inner.some((each) => isViewport(each) && !viewports.includes(each)))
    throw new Error('Its <au-viewport> is inside another element.');
  predecessors = inner
    .filter((each) => each.vmKind === 'customElement' && !each.definition!.name.startsWith('au-'))
    .map(({ viewModel }) => viewModel!);

  if (isActive) await controller.deactivate(self, parent);
  for (const child of children) if (!isViewport(child)) child.dispose();
  controller.children = null;
  controller.bindings = controller.bindings?.slice(0, watcherCounts.get(controller)) ?? null;

  const rendering = container.get(IRendering);
  const compiled = rendering.compile(controller.definition as CustomElementDefinition, container);
  controller.nodes = rendering.createNodes(compiled);
  rendering.render(self as never, controller.nodes.findTargets(), compiled, host);
  keepViewports(controller, viewports);
  if (isActive) await controller.activate(self, parent, outerScope);
  predecessors = [];
}

/** The router's state is in the old viewports, so each moves into the place of a new one. */
function keepViewports({ children }: Controller, viewports: Controller[]): void {
  const fresh = children?.filter(isViewport) ?? [];
  if (fresh.length !== viewports.length) throw new Error('It has gained or lost an <au-viewport>.');
  for (const [index, viewport] of viewports.entries()) {
    viewport.host = fresh[index].host;
    children![children!.indexOf(fresh[index])] = viewport;
    fresh[index].dispose();
  }
}
