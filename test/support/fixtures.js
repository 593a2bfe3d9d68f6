/** A PNG of 3 by 2 pixels. */
export const png = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAAEElEQVR4nGP4z8AAQQxwFgBB0gX7h/C5SAAAAABJRU5ErkJggg==',
  'base64',
);

export const windowsText = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

/** The width of the image that an element shows as its background, or an error if it does not load. */
export function backgroundWidth(page, selector) {
  return page.locator(selector).evaluate(async (element) => {
    const image = new Image();
    image.src = /url\("(.*?)"\)/.exec(getComputedStyle(element).backgroundImage)[1];
    await image.decode();
    return image.naturalWidth;
  });
}
