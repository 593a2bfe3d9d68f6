// Applies a saved view to a running Aurelia 2 app. Only a dev server loads this.
import { Rendering } from '@aurelia/runtime-html';
import type { CustomElementDefinition } from '@aurelia/runtime-html';
import { controllersWith, rerender } from './rerender.ts';

interface View {
  template: string;
  dependencies: object[];
  outline: string;
}

const latest = new Map<string, View & { definitions: WeakMap<object, CustomElementDefinition> }>();
const registered = new WeakMap<object, Set<unknown>>();

const idOf = ({ template }: CustomElementDefinition): string =>
  /<!--aurelia-kit (.*)-->$/.exec(typeof template === 'string' ? template : '')?.[1] ?? '';

// Compiled views hold on to the definitions of the elements in them, so these stay, and compile to the latest.
const { compile } = Rendering.prototype;
Rendering.prototype.compile = function (definition, container) {
  const view = latest.get(idOf(definition));
  if (!view) return compile.call(this, definition, container);
  const known = registered.get(container) ?? new Set(definition.dependencies);
  registered.set(container, known);
  const added = view.dependencies.filter((each) => !known.has(each));
  container.register(...added);
  for (const each of added) known.add(each);
  if (!view.definitions.has(definition))
    view.definitions.set(definition, {
      ...definition,
      template: view.template,
    } as CustomElementDefinition);
  return compile.call(this, view.definitions.get(definition)!, container);
};

let queue = Promise.resolve();

function view(id: string, saved: View): void {
  const previous = latest.get(id);
  latest.set(id, { ...saved, definitions: new WeakMap() });
  if (!previous) return;
  // A shadow DOM's styles are among the dependencies, and are fixed once an element exists.
  if (previous.outline !== saved.outline || saved.outline.includes('shadowOptions'))
    return location.reload();
  if (previous.template === saved.template) return;
  queue = queue
    .then(async () => {
      if (!hasStarted) return location.reload();
      for (const controller of controllersWith((definition) => idOf(definition) === id))
        await rerender(controller);
    })
    .catch((reason) => {
      console.warn('The change could not be applied in place, so the page reloads.', reason);
      location.reload();
    });
}

let hasStarted = false;
document.addEventListener('au-started', () => (hasStarted = true));
Object.assign(aureliaHot, { view });
