// Draws a check's errors over the page. The app stays usable: errors get a panel, and warnings a badge that opens one.
import { panelStyles } from './error-panel-styles.ts';
import type { PageErrors } from './inline/page-errors.ts';

function element(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

// Plain elements with roles, and classes of their own: a test's selector for `li` or `.title` reaches into shadow roots.
const part = (name: string, ...children: (Node | string)[]): HTMLElement =>
  element('div', { class: `kit-${name}` }, ...children);

function listOf({ errors, note }: PageErrors): HTMLElement {
  const items = errors.map(({ place, cause, excerpt }) =>
    element(
      'div',
      { class: 'kit-error', role: 'listitem' },
      part('place', place),
      part('cause', cause),
      part('excerpt', excerpt),
    ),
  );
  return element(
    'div',
    { id: 'kit-list', role: 'group', 'aria-label': 'Errors', tabindex: '0' },
    element('div', { role: 'list' }, ...items),
    part('note', note),
  );
}

/** Gives a function that takes them away. */
export function showErrors(errors: PageErrors): () => void {
  const list = listOf(errors);
  const toggle = element(
    'button',
    { class: 'kit-toggle', 'aria-controls': list.id },
    errors.fails ? errors.count : `Warning: ${errors.count}`,
  );
  const dismiss = element(
    'button',
    { class: 'kit-dismiss', 'aria-label': 'Dismiss', title: 'Dismiss (Escape)' },
    '×',
  );
  const panel = element(
    'section',
    { class: errors.fails ? 'kit-fails' : 'kit-warns', 'aria-label': 'Check of scripts and views' },
    element('div', { class: 'kit-bar', role: errors.fails ? 'alert' : 'status' }, toggle, dismiss),
    list,
  );
  const host = element('aurelia-kit-errors', {});
  const root = host.attachShadow({ mode: 'open' });
  // Unlike a <style>, this passes a page's Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(panelStyles);
  root.adoptedStyleSheets = [sheet];
  root.append(panel);

  function setOpen(isOpen: boolean): void {
    list.hidden = !isOpen;
    toggle.setAttribute('aria-expanded', String(isOpen));
  }
  function onKey({ key }: KeyboardEvent): void {
    if (key === 'Escape') hide();
  }
  function hide(): void {
    host.remove();
    removeEventListener('keydown', onKey, true);
  }
  setOpen(errors.fails);
  toggle.addEventListener('click', () => setOpen(Boolean(list.hidden)));
  dismiss.addEventListener('click', hide);
  addEventListener('keydown', onKey, true);
  // Outside the body, which Aurelia may empty.
  document.documentElement.append(host);
  return hide;
}
