// With the shadowDom setting every view asks for a shadow root, but not every host can have one. Such an
// element renders into the tree around it, and takes its stylesheets there.
import { LifecycleHooks } from '@aurelia/runtime-html';
import type { Controller, CustomElementDefinition } from '@aurelia/runtime-html';

/** Of HTML's own elements a few could, but a shadow root on <body> would hide every dialog. */
const canHost = ({ definition, host, location }: Controller): boolean =>
  !location &&
  !(definition as CustomElementDefinition).containerless &&
  host!.localName.includes('-');

/** A dependency for a view with these stylesheets. */
export function shadowWherePossible(stylesheets: string[]): object {
  const lightDefinitions = new WeakMap<object, object>();
  const lightControllers = new WeakSet<Controller>();
  const styledTrees = new WeakSet<Node>();

  class Hooks {
    hydrating(_: object, controller: Controller): void {
      const definition = controller.definition as CustomElementDefinition;
      if (!definition.shadowOptions || canHost(controller)) return;
      if (!lightDefinitions.has(definition)) {
        const light = Object.create(Object.getPrototypeOf(definition));
        lightDefinitions.set(definition, Object.assign(light, definition, { shadowOptions: null }));
      }
      Object.assign(controller, { definition: lightDefinitions.get(definition) });
      lightControllers.add(controller);
    }

    attaching(viewModel: { $controller: Controller }): void {
      const controller = viewModel.$controller;
      if (!lightControllers.has(controller)) return;
      const root = (controller.location ?? controller.host!).getRootNode();
      const tree = root instanceof ShadowRoot ? root : document.head;
      if (styledTrees.has(tree)) return;
      styledTrees.add(tree);
      for (const css of stylesheets)
        tree.appendChild(document.createElement('style')).textContent = css;
    }
  }
  return LifecycleHooks.define({}, Hooks);
}
