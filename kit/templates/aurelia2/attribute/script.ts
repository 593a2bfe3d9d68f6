import { INode, bindable, customAttribute, resolve } from 'aurelia';

@customAttribute('kebab-name')
export class PascalNameCustomAttribute {
  @bindable value = '';
  private element = resolve(INode) as Element;

  bound(): void {
    this.valueChanged();
  }

  valueChanged(): void {
    this.element.setAttribute('data-kebab-name', this.value);
  }
}
