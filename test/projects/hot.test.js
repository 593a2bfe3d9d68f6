import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { Project, bundlers, namesOf } from '../support/project.js';
import { expectFeatures } from '../support/prove.js';
import { eventually } from '../support/shell.js';

for (const bundler of ['vite', 'webpack']) {
  test(`${bundler}: saving a stylesheet or a view keeps the state`, async (t) => {
    const project = await Project.create([
      bundler,
      'typescript',
      'css-modules',
      'scaffold-navigation',
      ...namesOf('addons'),
    ]);
    project.write({
      'src/frame.html': '<template><u>old</u><slot></slot></template>',
      'src/extra.css': 'body { order: 1 }',
    });
    project.replace(
      'src/pages/home.html',
      '<h1>',
      '<require from="frame.html"></require><frame-box></frame-box><h1>',
    );
    project.replace(
      'src/pages/home.html',
      'from="frame.html"></require><frame-box>',
      'from="frame.html" as="frame-box"></require><frame-box><s>inside</s>',
    );
    project.replace('src/app.ts', 'export class', "import './extra.css';\nexport class");
    const { url } = await project.serve(t);
    const page = await openApp(url);
    await page.evaluate(() => (window.hasNotReloaded = true));
    await page.getByLabel('Your name').fill('Ada');
    await page.getByLabel('Highlight').check();

    project.replace('src/app.css', 'font-weight: 600', 'font-weight: 300');
    await expectStyle(page, '[class*=brand]', 'font-weight', '300');
    project.replace('src/extra.css', '1', '2');
    await expectStyle(page, 'body', 'order', '2');

    project.replace('src/examples/note-card.html', 'Scoped styles', 'Edited card');
    await expectText(page, 'note-card h2', 'Edited card');
    project.replace('src/pages/home.html', '${greeting}', '${greeting} Again.');
    await expectText(page, 'h1', 'Hello, Ada! Again.');
    project.replace('src/app.html', 'My App', 'Edited app');
    await expectText(page, 'header span', 'Edited app');
    project.replace('src/frame.html', 'old', 'new');
    await expectText(page, 'frame-box', 'newinside');
    project.replace('src/examples/animation-card.ts', 'score = 0', 'score = 5');
    await expectText(page, 'animation-card output', '5 points');

    await expectText(page, 'h1', 'Hello, Ada! Again.');
    assert.ok(await page.getByLabel('Highlight').isChecked());
    await page.getByRole('link', { name: 'Items' }).click();
    await expectText(page, 'h1', 'Items');
    await page.getByRole('link', { name: 'Home' }).click();
    await expectText(page, 'h1', 'Hello, World! Again.');
    assert.ok(await page.evaluate(() => window.hasNotReloaded));
    // A route's view-model and a plain module take a reload.
    project.replace('src/pages/home.ts', 'Hello', 'Welcome');
    await expectText(page, 'h1', 'Welcome, World! Again.');
    await expectText(page, 'header span', 'Edited app');
    await expectStyle(page, '[class*=brand]', 'font-weight', '300');
    project.replace('src/api/http-client.ts', 'export', "document.body.id = 'reloaded';\nexport");
    await expectText(page, '#reloaded h1', /Welcome/);
    project.write({ 'src/extra.css': 'h1 { order: 3 }' });
    await expectStyle(page, 'h1', 'order', '3');
    await expectStyle(page, 'body', 'order', '0');
    await expectFeatures(page, project, ['scaffold-navigation']);
  });

  test(`${bundler}: a page that an element broke comes back with its repair`, async (t) => {
    const project = await Project.create([bundler, 'babel']);
    const note = (body) => ({
      'src/my-note.js': `export class MyNote { constructor() { ${body} } }`,
    });
    project.write({
      ...note("this.text = 'one';"),
      'src/my-note.html': '<template><i>${text}</i></template>',
    });
    project.replace(
      'src/app.html',
      '</main>',
      '<require from="./my-note"></require><my-note></my-note></main>',
    );
    const page = await openApp((await project.serve(t)).url);
    await expectText(page, 'i', 'one');

    // The failed update reloads the page, and the app then fails to start.
    const reloaded = page.waitForEvent('framenavigated');
    project.write(note("throw new Error('oops');"));
    await reloaded;
    page.problems.length = 0;
    await eventually(() => assert.match(page.problems.join(), /oops/));
    assert.equal(await page.locator('h1').count(), 0);
    project.write(note("this.text = 'two';"));
    await expectText(page, 'i', 'two');
    project.write({
      ...note("this.text = 'three';"),
      'src/my-note.html': '<template><i>${text}!</i></template>',
    });
    await expectText(page, 'i', 'three!');
  });
}

for (const bundler of bundlers) {
  test(`${bundler}: a shadow DOM's styles and an HTML-only element's bindables show after a save`, async (t) => {
    const project = await Project.create([bundler, 'babel']);
    project.write({
      'src/shade.js':
        "import { useShadowDOM } from 'aurelia-framework';\n@useShadowDOM()\nexport class MyShade {}",
      'src/shade.html':
        '<template><require from="./shade.css" as="scoped"></require><i>shade</i></template>',
      'src/shade.css': 'i { order: 1 }',
      'src/note.html': '<template bindable="one">${one} ${two}</template>',
      'src/app.html': `<template><require from="./shade"></require><require from="./note.html"></require>
        <h1 click.trigger="more = true">Up</h1><my-shade></my-shade><my-shade id="late" if.bind="more"></my-shade><note one="a" two="b"></note></template>`,
    });
    const page = await openApp((await project.serve(t)).url);
    await expectStyle(page, 'my-shade i', 'order', '1');
    project.write({ 'src/shade.css': 'i { order: 2 }' });
    await expectStyle(page, 'my-shade i', 'order', '2');
    await page.click('h1');
    await expectStyle(page, '#late i', 'order', '2');
    project.replace('src/note.html', '"one"', '"one, two"');
    await expectText(page, 'note', 'a b');
  });
}
