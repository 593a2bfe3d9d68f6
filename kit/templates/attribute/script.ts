import { customAttribute, inject } from 'aurelia-framework';

@customAttribute('kebab-name')
@inject(Element)
export class PascalNameCustomAttribute {
  private element: Element;

  constructor(element: Element) {
    this.element = element;
  }

  valueChanged(value: string): void {
    this.element.setAttribute('data-kebab-name', value);
  }
}
