import { createHook } from 'node:async_hooks';
import type { AsyncHook } from 'node:async_hooks';

/**
 * gulp runs a task in a `domain`, whose hook on every promise and callback slows webpack by a tenth.
 * Node shows that hook only as a new domain enables it, which gulp's next task does again.
 */
export function pauseDomainHook(): void {
  if (!Reflect.get(process, 'domain')) return;
  const prototype: AsyncHook = Object.getPrototypeOf(createHook({}));
  const { enable } = prototype;
  prototype.enable = prototype.disable;
  try {
    process.getBuiltinModule('node:domain').create();
  } finally {
    prototype.enable = enable;
  }
}
