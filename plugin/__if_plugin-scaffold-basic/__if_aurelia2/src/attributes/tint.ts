import { INode, bindable, resolve } from 'aurelia';

/** `<p tint="teal">` colours the element's text. */
export class TintCustomAttribute {
  @bindable value = '';
  private element = resolve(INode) as HTMLElement;

  bound(): void {
    this.valueChanged();
  }

  valueChanged(): void {
    this.element.style.color = this.value;
  }
}
