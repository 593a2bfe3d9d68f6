import { bindingBehavior } from 'aurelia';
import type { Scope } from 'aurelia';

@bindingBehavior('camelName')
export class PascalNameBindingBehavior {
  bindings = new Set<object>();

  bind(_scope: Scope, binding: object): void {
    this.bindings.add(binding);
  }

  unbind(_scope: Scope, binding: object): void {
    this.bindings.delete(binding);
  }
}
