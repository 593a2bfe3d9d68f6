// Screen readers announce what is put into a region that the page has already.
const region = document.createElement('div');
region.role = 'status';
// Aurelia may empty the body when it starts.
document.body.after(region);

function button(label: string, onClick: () => void): HTMLButtonElement {
  const element = document.createElement('button');
  element.textContent = label;
  element.addEventListener('click', onClick);
  return element;
}

/** Shows the offer over the page, and leaves the focus where it is. */
export function offerUpdate(accept: () => void): void {
  const offer = document.createElement('div');
  offer.style.cssText = `
    position: fixed; inset: auto 1rem 1rem; z-index: 1000; width: fit-content; margin: auto;
    display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem; padding: 0.75rem 1rem;
    border: 1px solid GrayText; border-radius: 0.75rem; box-shadow: 0 0.25rem 1rem #0003;
    background: Canvas; color: CanvasText; font: 1rem/1.5 system-ui, sans-serif;`;
  offer.append(
    'A new version is ready.',
    button('Update', accept),
    button('Later', () => offer.remove()),
  );
  region.replaceChildren(offer);
}
