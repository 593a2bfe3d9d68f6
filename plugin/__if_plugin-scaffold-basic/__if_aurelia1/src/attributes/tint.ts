import { inject } from 'aurelia-framework';

/** `<p tint="teal">` colours the element's text. */
@inject(Element)
export class TintCustomAttribute {
  private element: HTMLElement;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  valueChanged(colour: string): void {
    this.element.style.color = colour;
  }
}
