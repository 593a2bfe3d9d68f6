import { CssAnimator } from 'aurelia-animator-css';
import { inject } from 'aurelia-framework';

/** `animate-on-change.bind="value"` plays the `.changed-add` animation whenever the value changes. */
@inject(Element, CssAnimator)
export class AnimateOnChangeCustomAttribute {
  private element: Element;
  private animator: CssAnimator;

  constructor(element: Element, animator: CssAnimator) {
    this.element = element;
    this.animator = animator;
  }

  // With a bind method, Aurelia does not report the first value as a change.
  bind(): void {}

  async valueChanged(): Promise<void> {
    await this.animator.animate(this.element, 'changed');
  }
}
