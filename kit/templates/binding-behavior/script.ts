import { bindingBehavior } from 'aurelia-framework';
import type { Binding } from 'aurelia-framework';

@bindingBehavior('camelName')
export class PascalNameBindingBehavior {
  bindings = new Set<Binding>();

  bind(binding: Binding): void {
    this.bindings.add(binding);
  }

  unbind(binding: Binding): void {
    this.bindings.delete(binding);
  }
}
