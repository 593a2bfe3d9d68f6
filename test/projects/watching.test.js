import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { Project, bundlers } from '../support/project.js';
import { eventually } from '../support/shell.js';

for (const bundler of bundlers) {
  test(`${bundler}: the dev server follows saves and survives mistakes`, async (t) => {
    const project = await Project.create([bundler, 'typescript']);
    const server = await project.serve(t);
    const page = await openApp(server.url);

    project.replace('src/app.ts', 'Hello', 'Welcome');
    await expectText(page, 'h1', 'Welcome, World!');

    const script = project.read('src/app.ts');
    project.write({ 'src/app.ts': 'export class App {{{' });
    await eventually(() => assert.match(server.output, /app\.ts:1/));
    project.write({ 'src/app.ts': script.replace('Welcome', 'Back') });
    await expectText(page, 'h1', 'Back, World!');

    project.write({ 'src/app.css': '\n\n.box { color:' });
    await eventually(() => assert.match(server.output, /app\.css:3/));
    project.write({ 'src/app.css': 'h1 { color: rgb(1, 2, 3) }' });
    await expectStyle(page, 'h1', 'color', 'rgb(1, 2, 3)');

    project.write({ 'src/new-note.html': '<template><i>new</i></template>' });
    project.replace(
      'src/app.html',
      '</main>',
      '<require from="./new-note.html"></require><new-note></new-note></main>',
    );
    await expectText(page, 'i', 'new');

    project.replace('index.html', 'My App', 'Renamed');
    await expectText(page, 'title', 'Renamed');

    await project.refuses('start', ['--port', new URL(server.url).port], /in use/);
    await project.refuses('start', ['--port', 'eighty'], /port/i);
  });
}
