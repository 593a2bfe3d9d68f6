// aurelia-router leaves its root out of the links that it makes, so that they lead out of the app's folder.
// https://github.com/aurelia/router/issues/457
import { DefaultLinkHandler } from 'aurelia-history-browser';
import { Router } from 'aurelia-router';

let root = '';

function noteRoot({ history }: Router): void {
  const { _hasPushState: hasPushState, root: folder = '/' } = Object(history);
  root = hasPushState ? folder.slice(0, -1) : '';
}

const addRoot = (href: string): string => (/^\/(?!\/)/.test(href) ? root + href : href);
const dropRoot = (href: string): string =>
  root && href?.startsWith(root) && /^($|[/?#])/.test(href.slice(root.length))
    ? `/${href.slice(root.length).replace(/^\//, '')}`
    : href;

const { generate, navigate, refreshNavigation } = Router.prototype;
let depth = 0;

Object.assign(Router.prototype, {
  generate(this: Router, ...args: Parameters<Router['generate']>) {
    noteRoot(this);
    // A router asks its parent for a route that it lacks.
    depth++;
    try {
      const href = generate.apply(this, args);
      return depth === 1 ? addRoot(href) : href;
    } finally {
      depth--;
    }
  },
  refreshNavigation(this: Router) {
    refreshNavigation.call(this);
    noteRoot(this);
    if (root) for (const link of this.navigation) link.href = addRoot(dropRoot(link.href));
  },
  navigate(this: Router, fragment: string, options?: object) {
    noteRoot(this);
    return navigate.call(this, dropRoot(fragment), options);
  },
});

const { getEventInfo } = DefaultLinkHandler;
DefaultLinkHandler.getEventInfo = (event) => {
  const info = getEventInfo(event);
  return { ...info, href: dropRoot(info.href) };
};
