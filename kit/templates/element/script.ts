import { bindable, customElement } from 'aurelia-framework';

@customElement('kebab-name')
export class PascalName {
  @bindable value = '';
}
