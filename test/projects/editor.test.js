import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findErrors } from '../../kit/open/check.ts';
import { openProject } from '../../kit/open/project.ts';
import { listFiles } from '../../scripts/lib/repository.ts';
import { Editor } from '../support/editor.js';
import { Project } from '../support/project.js';
import { eventually, succeed, temporaryFolder } from '../support/shell.js';

const frameworks = {
  aurelia1: {
    core: 'aurelia-framework',
    wrap: (markup) => `<template>${markup}</template>`,
    use: (id) => `<require from="${id}"></require>`,
    extras: ['electron', 'jest'],
  },
  aurelia2: {
    core: 'aurelia',
    wrap: (markup) => markup,
    use: (id) => `<import from="${id}"></import>`,
    extras: ['dialog', 'vitest'],
  },
};

const shop = `export class Shop {
  user = { name: 'Ada' };
  private secret = 7;
  orders = [{ total: 1 }];
}`;

const placesOf = (mistakes) =>
  mistakes.map(({ line, column, length }) => `${line}:${column}+${length}`);
const marked = async (editor, file) => (await editor.marks(file)).map(({ text }) => text);

async function expectCleanViews(editor, ...folders) {
  const views = folders.flatMap((folder) =>
    listFiles(editor.project.path(folder))
      .filter((path) => path.endsWith('.html'))
      .map((path) => `${folder}/${path}`),
  );
  assert.ok(views.length > 1);
  for (const view of views) {
    editor.type(view);
    assert.deepEqual(await editor.marks(view), [], view);
  }
  assert.deepEqual([...editor.configErrors.values()].flat(), []);
}

for (const [framework, { core, wrap, use, extras }] of Object.entries(frameworks)) {
  const badge = (members) =>
    `import { bindable } from '${core}';\nexport class Badge { ${members} }`;

  test(`${framework}: an app's views in the editor`, async (t) => {
    const features = [framework, 'typescript', 'vscode', 'scaffold-navigation', ...extras];
    const project = await Project.create(features);
    const [view, script] = ['src/shop.html', 'src/shop.ts'];
    const right = wrap(`${use('./badge')}
      <p title="Grüße 😀">\${user.name} \${secret}</p>
      <badge repeat.for="order of orders"
        count.bind="order.total"></badge>`);
    project.write({
      [view]: right,
      [script]: shop,
      'src/badge.ts': badge('@bindable count = 0;'),
      'src/badge.html': wrap('${count}'),
    });
    const editor = await Editor.start(t, project);

    await t.test('the samples draw no mark', () => expectCleanViews(editor, 'src'));

    await t.test('the errors are those of the build, and go on repair', async () => {
      const wrong = [
        use('./badge'),
        '<p title="Grüße 😀">${usr.name} ${user.nmae}</p>',
        '<badge cuont.bind="1" count.bind="user"></badge>',
        '<p repeat.for="order of orders">é ${order.totl | nowhere}</p>',
        '<p title.bnd="secret">${1 +}</p>',
      ].join('\r\n');
      editor.save(view, `\uFEFF${wrap(wrong)}`);
      editor.type(view, project.read(view).slice(1));
      const { views } = await findErrors(await openProject(project.dir));
      const marks = await editor.marks(view);
      assert.equal(views.length, 8);
      assert.deepEqual(placesOf(marks), placesOf(views));
      assert.match(marks[0].message, /usr.*Did you mean .user./);
      const { cause } = views.find((each) => each.cause.includes('cuont'));
      assert.equal(marks[2].message, cause);

      // Some editors leave the byte-order mark in.
      editor.type(view, project.read(view));
      assert.deepEqual(placesOf(await editor.marks(view)), placesOf(views));

      editor.type(view, right);
      assert.deepEqual(await editor.marks(view), []);
      editor.save(view);
    });

    await t.test('hover and definition reach members and locals', async () => {
      assert.match(await editor.hover(view, 'name}'), /name: string/);
      assert.match(await editor.hover(view, 'total'), /total: number/);
      assert.deepEqual(await editor.definitions(view, 'user.'), [`${script}:2 user`]);
      assert.deepEqual(await editor.definitions(view, 'secret'), [`${script}:3 secret`]);
      assert.deepEqual(await editor.definitions(view, 'order.'), [`${view}:3 order`]);
      assert.deepEqual(await editor.definitions(view, 'badge repeat'), ['src/badge.ts:2 Badge']);
      assert.deepEqual(await editor.definitions(view, 'count.'), ['src/badge.ts:2 count']);
      assert.match(await editor.hover(view, 'count.'), /count: number/);
    });

    await t.test('half-typed text does not put the mapper out of service', async () => {
      for (const text of ['', '😀', wrap('${user.😀}'), wrap('<p title.bind="')]) {
        editor.type(view, text);
        assert.doesNotMatch(JSON.stringify(await editor.marks(view)), /mapper/, text);
      }
      editor.type(view, right);
      assert.match(await editor.hover(view, 'total'), /total: number/);
    });

    await t.test("an unsaved change of the view-model's types counts", async () => {
      editor.type(script);
      editor.type(script, shop.replace('name:', 'title:'));
      assert.deepEqual(await marked(editor, view), ['name']);
      editor.type(script, shop);
      assert.deepEqual(await marked(editor, view), []);
    });

    await t.test('findings follow a saved script, and a new one', async () => {
      editor.type(view, wrap(`${use('./badge')}<badge tone.bind="1"></badge>`));
      assert.equal((await editor.marks(view)).length, 1);
      editor.type('src/badge.ts');
      editor.type('src/badge.ts', badge('@bindable count = 0; @bindable tone = 0;'));
      editor.save('src/badge.ts');
      assert.deepEqual(await editor.marks(view), []);

      editor.type(view, wrap(`${use('./loud')}\${user.name | loud | lod}`));
      // A module that is not there might define any name.
      assert.deepEqual(await marked(editor, view), ['./loud']);
      editor.save(
        'src/loud.ts',
        'export class LoudValueConverter { toView(text: string) { return text; } }',
      );
      await eventually(async () => assert.deepEqual(await marked(editor, view), ['lod']));
    });

    await t.test('findings follow the settings, even broken ones', async () => {
      editor.type(view, wrap('${usr} ${user.name | nowhere}'));
      editor.save('aurelia.config.mjs', 'export default { viewErrors: ');
      const [{ message }, ...others] = await editor.marks(view);
      assert.match(message, /cannot be checked\. aurelia\.config\.mjs:1/);
      assert.deepEqual(others, []);

      editor.save('aurelia.config.mjs', "console.log('Hi');\nexport default { viewErrors: 'off' }");
      assert.deepEqual(await editor.marks(view), []);
      assert.match(await editor.hover(view, 'name'), /name: string/);

      editor.save('aurelia.config.mjs', 'export default {}');
      assert.deepEqual(await marked(editor, view), ['usr', 'nowhere']);
    });

    await t.test(
      'a script that imports a view gets the types that plain tsc gives it',
      async () => {
        const isFirst = framework === 'aurelia1';
        editor.save(
          'src/uses.ts',
          `import markup, * as view from './shop.html';
        // @ts-expect-error
        markup satisfies number;
        markup satisfies string;
        // @ts-expect-error
        view.${isFirst ? 'template' : 'template satisfies number'};
        view.${isFirst ? 'default' : 'template'} satisfies string;`,
        );
        editor.type('src/uses.ts');
        assert.deepEqual(await editor.marks('src/uses.ts'), []);
        const tsc = (...args) =>
          succeed(project.path('node_modules/.bin/tsc'), args, { cwd: project.dir });
        if (project.has('electron')) await tsc('-p', 'electron');
        await tsc();
      },
    );
  });

  test(`${framework}: a plugin's views, in a folder that is opened through a link`, async (t) => {
    const plugin = await Project.create([
      framework,
      'plugin-scaffold-basic',
      'typescript',
      'vscode',
    ]);
    const link = join(temporaryFolder(), 'länk');
    symlinkSync(plugin.dir, link, 'junction');
    const editor = await Editor.start(t, new Project(link, plugin.features));
    await expectCleanViews(editor, 'src', 'dev-app');
    for (const view of ['src/elements/hello-world.html', 'dev-app/app.html']) {
      editor.type(view, wrap('${missing} ${1 | nowhere}'));
      assert.deepEqual(await marked(editor, view), ['missing', 'nowhere']);
    }
  });
}

test('in a large project, findings follow a save that TypeScript is not told to watch', async (t) => {
  const project = await Project.create(['vite', 'typescript', 'vscode']);
  project.write({
    ...Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`src/m${at}.ts`, 'export {};'])),
    // If the mapper made it, that change alone might bring the save to light.
    '.generated/editor-signal': '',
    'src/loud.ts': 'export {};',
    'src/app.html': '<template><require from="./loud"></require>${1 | loud}</template>',
  });
  const editor = await Editor.start(t, project);
  editor.type('src/app.html');
  assert.deepEqual(await marked(editor, 'src/app.html'), ['loud']);
  editor.save('src/loud.ts', 'export class LoudValueConverter {}');
  await eventually(async () => assert.deepEqual(await editor.marks('src/app.html'), []));
  const watched = JSON.stringify(editor.registrations);
  assert.match(watched, /editor-signal/);
  assert.doesNotMatch(watched, /loud\.ts/);
});
