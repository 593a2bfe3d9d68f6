interface Listener {
  callSource?(event: KeyboardEvent): unknown;
}

/** `keydown.trigger="save() & onEnter"` ignores every other key. */
export class OnEnterBindingBehavior {
  private originals = new WeakMap<Listener, Listener['callSource']>();

  bind(listener: Listener): void {
    const { callSource } = listener;
    this.originals.set(listener, callSource);
    listener.callSource = (event) => event.key === 'Enter' && callSource?.call(listener, event);
  }

  unbind(listener: Listener): void {
    listener.callSource = this.originals.get(listener);
  }
}
