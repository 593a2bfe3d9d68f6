// Applies a saved view to a running Aurelia 2 app. Only a dev server loads this.
import { Rendering } from '@aurelia/runtime-html';
import type { CustomElementDefinition } from '@aurelia/runtime-html';
import { controllersWith, rerender } from './rerender.ts';

interface View {
  template: string;
  dependencies: object[];
  /** What is fixed once an element exists: its bindables, say, and its shadow DOM's styles. */
  outline: unknown;
  /** A script holds on to the old markup. */
  isReadByScript: boolean;
}

const latest = new Map<string, View & { definitions: WeakMap<object, CustomElementDefinition> }>();
const registered = new WeakMap<object, Set<unknown>>();

/** One of a view's dependencies, by which the elements that have the view are found. */
class Mark {
  id: string;
  template: string;
  constructor(id: string, template: string) {
    this.id = id;
    this.template = template;
  }
  register(): void {}
}

/** A local template has its owner's dependencies, but not its markup. */
function idOf({ dependencies, template }: CustomElementDefinition): string {
  const marks = (dependencies as unknown[]).filter((each) => each instanceof Mark);
  return marks.find((mark) => mark.template === template)?.id ?? '';
}

/** Rendering again undoes neither what a view has set on its host, nor the local elements that it has registered. */
function fixedParts({ template, outline }: View): string {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: template });
  const first = content.firstElementChild;
  const wrapper =
    content.childElementCount === 1 && first instanceof HTMLTemplateElement ? first : undefined;
  const locals = (wrapper?.content ?? content).querySelectorAll('template[as-custom-element]');
  return JSON.stringify([
    outline,
    Array.from(wrapper?.attributes ?? [], ({ name, value }) => [name, value]),
    Array.from(locals, ({ outerHTML }) => outerHTML),
  ]);
}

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
  saved.dependencies.push(new Mark(id, saved.template));
  const previous = latest.get(id);
  latest.set(id, { ...saved, definitions: new WeakMap() });
  if (!previous) return;
  if (fixedParts(previous) !== fixedParts(saved)) return location.reload();
  if (previous.template === saved.template) return;
  if (saved.isReadByScript) return location.reload();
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
