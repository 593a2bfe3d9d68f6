import assert from 'node:assert/strict';
import { expectStyle, expectText, styleOf } from './browser.js';

async function expectGreeting(page) {
  await expectText(page, 'h1', 'Hello, World!');
  await expectStyle(page, 'h1', 'font-weight', '700');
  const size = parseFloat(await styleOf(page, 'h1', 'font-size'));
  assert.ok(size >= 32, `the heading is ${size}px`);
  await expectStyle(page, 'h1', 'line-height', `${size * 1.5}px`);
  assert.notEqual(await styleOf(page, 'h1', 'margin-top'), '0px');
  await page.getByLabel('Your name').fill('Ada');
  await expectText(page, 'h1', 'Hello, Ada!');
}

/** The same on both frameworks, whose plugins draw a dialog with different elements. */
async function expectDialogLook(page) {
  const dialog = 'dialog, ux-dialog';
  for (const [colorScheme, surface, line, text] of [
    ['dark', 'rgb(33, 29, 43)', 'rgb(59, 53, 73)', 'rgb(238, 235, 245)'],
    ['light', 'rgb(255, 255, 255)', 'rgb(222, 218, 232)', 'rgb(34, 29, 46)'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expectStyle(page, dialog, 'background-color', surface);
    await expectStyle(page, dialog, 'border-top', `1px solid ${line}`);
    await expectStyle(page, dialog, 'color', text);
  }
  const backdrop = await page
    .locator('dialog, ux-dialog-overlay')
    .evaluate(
      (element) =>
        getComputedStyle(element, element.matches('dialog') ? '::backdrop' : null).backgroundColor,
    );
  assert.equal(backdrop, 'rgba(0, 0, 0, 0.5)');

  const box = await page.locator(dialog).boundingBox();
  const middle = (await page.evaluate(() => innerWidth)) / 2;
  assert.ok(Math.abs(box.x + box.width / 2 - middle) < 10, 'the dialog is off centre');
  const [yes, no] = await Promise.all(
    ['Yes', 'No'].map((name) => page.getByRole('button', { name, exact: true }).boundingBox()),
  );
  assert.equal(Math.round(no.x - yes.x - yes.width), 8, 'the gap between the buttons');
}

/** These add nothing of their own to the page. */
export const notInBrowser = [
  // The sample is built with them, so its check is theirs.
  'aurelia1 aurelia2 app web babel typescript plugin-scaffold-minimum',
  'webpack cli-bundler vite requirejs alameda sass less stylus postcss cssnext',
  // proveProject runs their scripts.
  'jest karma vitest playwright',
  // They have tests of their own.
  'vscode docker github-actions',
].flatMap((names) => names.split(' '));

/** What each feature must show in the running app. Each leaves the app on its first page. */
export const inBrowser = {
  async 'scaffold-minimum'(page) {
    await expectGreeting(page);
    await expectStyle(page, 'h1', 'color', 'rgb(109, 59, 212)');
  },
  async 'scaffold-navigation'(page) {
    await expectGreeting(page);
    await page.getByRole('link', { name: 'Items' }).click();
    await page.getByRole('link', { name: 'Item 7' }).click();
    await expectText(page, 'h2', 'Item 7');
    await expectStyle(page, 'a[aria-current=page]', 'background-color', 'rgb(109, 59, 212)');
    await expectText(page, 'a[aria-current=page]', 'Items');
    await page.reload();
    await expectText(page, 'h2', 'Item 7');
    await page.goto(page.url().replace('items/7', 'no/such-page'));
    await expectText(page, 'main p', /nothing at \/no\/such-page/);
    await expectStyle(page, 'main a', 'text-decoration-line', 'underline');
    await page.getByRole('link', { name: 'Go to the home page' }).click();
    await expectText(page, 'h1', 'Hello, World!');
  },
  async plugin(page) {
    await expectText(page, 'hello-world h1', 'Hello, World!');
    await expectStyle(page, 'h1', 'color', 'rgb(109, 59, 212)');
  },
  async 'plugin-scaffold-basic'(page) {
    await expectStyle(page, 'p:has-text("Initials")', 'color', 'rgb(0, 128, 128)');
    await page.getByLabel('Rename').pressSequentially('Old Oak');
    await expectText(page, 'p:has-text("Initials")', 'Initials: W');
    await page.keyboard.press('Enter');
    await expectText(page, 'p:has-text("Initials")', 'Initials: OO');
  },
  async 'css-modules'(page, project) {
    if (project.has('plugin'))
      return assert.match(await page.getAttribute('h1', 'class'), /__hello-world_/);
    await expectStyle(page, 'note-card h2', 'text-transform', 'uppercase');
    await expectStyle(page, 'note-card h2', 'color', 'rgb(34, 29, 46)');
    await expectStyle(page, '[class*=app__header]', 'text-transform', 'none');
  },
  electron: (page) => expectText(page, 'desktop-card p', /In Electron, this card opens files/),
  async 'auto-update'(page) {
    await expectText(page, 'update-notice', '');
    // A tag that Aurelia does not know is empty too.
    const isComponent = (element) =>
      Boolean(element.au?.controller ?? element.$au?.['au:resource:custom-element']);
    assert.ok(await page.locator('update-notice').evaluate(isComponent), 'it is no component');
  },
  async tailwindcss(page) {
    await expectStyle(page, 'tailwind-card p', 'font-style', 'italic');
    await expectStyle(page, 'tailwind-card label', 'column-gap', '8px');
    await page.getByLabel('Louder').check();
    await expectStyle(page, 'tailwind-card p', 'background-color', 'rgb(109, 59, 212)');
  },
  async htmlmin(page, project) {
    // A plugin's dev app is a development build.
    const html = project.has('plugin')
      ? project
          .read(
            project.has('aurelia1') ? 'dist/commonjs/elements/hello-world.html' : 'dist/index.js',
          )
          .match(/<h1[^]*?<\/h1>[^<]*/)[0]
      : await page.innerHTML('main');
    assert.doesNotMatch(html, /\n\s+</);
  },
  async http(page) {
    await page.getByText('Load notes').click();
    await expectText(page, 'http-card li', 'Water the plants');
    await expectStyle(page, 'http-card li', 'list-style-type', 'disc');
    await expectStyle(page, 'http-card ul', 'margin-top', '16px');
  },
  async i18n(page) {
    await expectText(page, 'i18n-card', /Translations\s+Language/);
    await page.getByText('Deutsch').click();
    await expectText(page, 'i18n-card', /Übersetzungen\s+Sprache/);
    assert.equal(await page.getAttribute('html', 'lang'), 'de');
  },
  async validation(page) {
    await page.getByLabel('Email').fill('nonsense');
    await page.keyboard.press('Enter');
    await expectText(page, 'validation-card [role=alert]', 'Email is not a valid email.');
    await expectStyle(page, 'validation-card [role=alert]', 'color', 'rgb(179, 38, 30)');
  },
  async dialog(page) {
    await page.getByText('Ask me').click();
    await expectDialogLook(page);
    await page.getByRole('button', { name: 'Yes' }).click();
    await expectText(page, 'dialog-card span', 'You said yes.');
  },
  async store(page) {
    await page.getByText('Add one').click();
    await expectText(page, 'store-card output', '1');
  },
  async 'virtual-list'(page) {
    await expectText(page, 'list-card p', 'Row 1');
    await page.getByRole('group').evaluate((list) => (list.scrollTop = list.scrollHeight));
    await expectText(page, 'list-card', /Row 100000/);
    assert.ok((await page.locator('list-card p').count()) < 50);
  },
  async animation(page) {
    await page.evaluate(() =>
      addEventListener(
        'animationstart',
        ({ animationName }) => (window.played = animationName),
        true,
      ),
    );
    await page.getByRole('button', { name: 'Score' }).click();
    await page.waitForFunction(() => window.played === 'changed');
  },
  async pwa(page) {
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    assert.ok((await page.reload()).fromServiceWorker(), 'the page came from the network');
    await expectText(page, 'h1', 'Hello, World!');
  },
};
