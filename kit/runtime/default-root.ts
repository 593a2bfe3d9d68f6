// With the `base` setting, a router that names no root of its own starts there.
// https://github.com/aurelia/router/issues/321
import { BrowserHistory } from 'aurelia-history-browser';

const { activate } = BrowserHistory.prototype;

BrowserHistory.prototype.activate = function (options?: { root?: string; pushState?: boolean }) {
  const isOpen = options?.pushState && (options.root ?? '/') === '/';
  return activate.call(
    this,
    isOpen ? { ...options, root: new URL('.', document.baseURI).pathname } : options,
  );
};
