import { liveViews, onBind } from './rerender.ts';

/** The latest rules of each saved stylesheet, by the comment with which it ends while serving. */
const saved = new Map<string, string>();
const markOf = (css: string): string => /\/\* aurelia-kit .*? \*\//.exec(css)?.[0] ?? '';

function refresh(root: ParentNode): void {
  for (const style of root.querySelectorAll('style')) {
    const css = saved.get(markOf(style.textContent));
    if (css !== undefined && css !== style.textContent) style.textContent = css;
  }
}

export function updateStyle(css: string): void {
  saved.set(markOf(css), css);
  const roots = [...liveViews].map(
    ({ firstChild }) => firstChild?.getRootNode() as ParentNode | undefined,
  );
  for (const root of new Set([document, ...roots])) if (root) refresh(root);
}

// A shadow DOM's styles are part of its template, so a new instance comes with the old ones.
onBind.push(({ firstChild }) => {
  if (saved.size > 0)
    refresh((firstChild?.getRootNode() as ParentNode | undefined) ?? document.head);
});
