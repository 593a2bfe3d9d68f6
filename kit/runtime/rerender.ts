// This reaches into Aurelia's views, beyond what their declarations admit.
import { Container, TaskQueue, View } from 'aurelia-framework';
import type { HtmlBehaviorResource, ViewFactory, ViewSlot } from 'aurelia-framework';

export interface LiveView extends Omit<View, 'controller' | 'viewFactory'> {
  viewFactory: ViewFactory;
  controller: LiveController | null;
  controllers: LiveController[];
  children: (LiveView | { children: LiveView[] })[];
  hasSlots: boolean;
  isBound: boolean;
  isAttached: boolean;
  firstChild: ChildNode;
}

interface LiveController {
  behavior: HtmlBehaviorResource & {
    elementName: string | null;
    properties: { name: string }[];
    target: Function;
    targetShadowDOM: boolean;
  };
  instruction: never;
  viewModel: Record<string, unknown> & { viewSlot: ViewSlot & { children: View[] } };
  view: LiveView | null;
}

interface Saved {
  behavior: object;
  fields: [string, unknown][];
  routedViews: View[];
  inner: Saved[];
}

export const liveViews = new Set<LiveView>();

export const onBind: ((view: LiveView) => void)[] = [];

const { bind, unbind } = View.prototype;
Object.assign(View.prototype, {
  bind(this: LiveView, ...args: Parameters<View['bind']>) {
    for (const listener of onBind) listener(this);
    bind.apply(this, args);
    liveViews.add(this);
  },
  unbind(this: LiveView) {
    liveViews.delete(this);
    unbind.call(this);
  },
});

/** The controller of the custom element whose view this is. */
export function controllerOf(view: LiveView): LiveController | undefined {
  const controller: LiveController | undefined = Reflect.get(view.container, 'element')?.au
    ?.controller;
  return controller?.view === view ? controller : undefined;
}

/** Gives a view new content from its factory. Its view-model stays, and hears nothing of it. */
export function rerender(view: LiveView): void {
  const { container, controller, bindingContext, overrideContext, isAttached, viewFactory } = view;
  const element = controllerOf(view);
  const fresh = viewFactory.create(
    container,
    element?.instruction,
    Reflect.get(container, 'element'),
  );
  if (view.hasSlots || Reflect.get(fresh, 'hasSlots')) {
    // Only the surrounding view can project its content again.
    const owner = [...liveViews].find(
      ({ controllers }) => element && controllers.includes(element),
    );
    return owner ? rerender(owner) : location.reload();
  }

  const saved = save(view);
  const place = document.createComment('');
  view.firstChild.before(place);
  view.controller = null;
  view.detached();
  view.unbind();
  view.removeNodes();

  for (const key of [
    'resources',
    'fragment',
    'firstChild',
    'lastChild',
    'controllers',
    'bindings',
    'children',
  ]) {
    Reflect.set(view, key, Reflect.get(fresh, key));
  }
  view.bind(bindingContext, overrideContext);
  view.insertNodesBefore(place);
  place.remove();
  restore(view, saved);
  if (isAttached) view.attached();
  view.controller = controller;
}

/** The custom elements in a view, those under `if` and `repeat` included. */
function* elementsOf(view: LiveView): Generator<LiveController> {
  // A <slot> is among the controllers, but has no behavior.
  yield* view.controllers.filter(({ behavior }) => behavior?.elementName);
  for (const child of view.children) {
    for (const inner of 'controllers' in child ? [child] : child.children) yield* elementsOf(inner);
  }
}

/** Elements in the view are made anew. This keeps their plain data, and the router's current page. */
function save(view: LiveView): Saved[] {
  return Array.from(elementsOf(view), ({ behavior, viewModel, view: inner }) => {
    const routedViews =
      behavior.elementName === 'router-view' ? [...viewModel.viewSlot.children] : [];
    if (routedViews.length > 0) void viewModel.viewSlot.removeAll(false, true);
    const fields = Object.entries(viewModel).filter(
      ([name, value]) =>
        isData(value) &&
        !/^(__|overrideContext$)/.test(name) &&
        !behavior.properties.some((bindable) => bindable.name === name),
    );
    return { behavior, fields: inner ? fields : [], routedViews, inner: inner ? save(inner) : [] };
  });
}

function restore(view: LiveView, saved: Saved[]): void {
  for (const { behavior, viewModel, view: innerView } of elementsOf(view)) {
    const index = saved.findIndex((each) => each.behavior === behavior);
    if (index < 0) continue;
    const [{ fields, routedViews, inner }] = saved.splice(index, 1);
    for (const [name, value] of fields) Reflect.set(viewModel, name, value);
    for (const routed of routedViews) {
      viewModel.view = routed;
      void viewModel.viewSlot.add(routed);
    }
    Container.instance.get(TaskQueue).flushMicroTaskQueue();
    if (innerView) restore(innerView, inner);
  }
}

function isData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
