import assert from 'node:assert/strict';
import { expectStyle, expectText } from './browser.js';
import { backgroundWidth, png } from './fixtures.js';

const element = (sheets, body) =>
  `<template>${sheets.map((id) => `<require from="${id}"></require>`).join('')}${body}</template>`;

/** An app in which every rule sets `order`, so that a number shows which rule reached an element. */
export function writeScopedApp(project) {
  project.write({
    [`src/app.${project.ext}`]: `
      import names from './app.css';
      export class App {
        done = true; open = false; mode = 'row'; kind = 'row'; fromServer = 'note'; stock = 2; price = 5;
        chosen = names.note;
      }`,
    'src/app.html': element(
      [
        './app.css',
        ' /second.css ',
        'look.global.css',
        'styled-package/index.css',
        './a/card.html',
        './ok.html',
        './bad.html',
        './bare.html',
      ],
      `<h1 class="header">Scoped</h1>
      <p id="note" class="note" if.bind="done && !open">Type &lt;b&gt;</p>
      <svg id="icon" class="note" viewBox="0 0 8 8"><circle r="3"/></svg>
      <p id="stock">\${stock <= 3 ? 'few' : 'many'}</p><b id="after" CLASS=note>!</b>
      <i id="three" class="row \${done ? 'ticked' : ''} wide"></i>
      <i id="compared" class="\${mode === 'row' ? 'wide' : ''}"></i>
      <i id="bound" class.bind="open ? 'wide' : 'row'"></i>
      <i id="glued" class="btn-\${kind}"></i><i id="server" class="\${fromServer}"></i>
      <template repeat.for="a of 1"><template repeat.for="b of 1"><i id="deep" class='note'></i></template></template>
      <i id="escaped" class="lg:wide"></i><i id="package" class="btn"></i><i id="global" class="loud"></i>
      <i id="active" class="active"></i><i id="second" class="extra note"></i><i id="chosen" class="\${chosen}"></i>
      <i id="spin" class="spinner"></i><i id="picture" class="picture"></i><i id="by-id"></i>
      <card></card><ok></ok><bad></bad><bare></bare>`,
    ),
    'src/app.css': `
      .header { composes: underline; order: 1 }
      .underline { text-decoration-line: underline }
      .note { order: 2 } .row { order: 3 } .ticked { z-index: 4 } .wide { flex-grow: 5 }
      .lg\\:wide { order: 6 } :global(.active) { order: 7 } #by-id { order: 8 }
      .spinner { animation: spin 1000s paused } @keyframes spin { from, to { order: 9 } }
      .picture { background: url(./bg.png) }`,
    'src/bg.png': png,
    'src/second.css':
      '.extra { flex-grow: 10 } .note { z-index: 11 } @keyframes spin { from, to { order: 99 } }',
    'src/look.global.css': '.loud { order: 12 }',
    'node_modules/styled-package/package.json':
      '{ "name": "styled-package", "version": "1.0.0", "main": "index.js" }',
    'node_modules/styled-package/index.js': '',
    'node_modules/styled-package/index.css': '.btn { order: 13 }',
    'src/a/card.html': element(
      ['./card.css', '../b/other.html'],
      '<i id="a" class="title header"></i><other></other>',
    ),
    'src/a/card.css': '.title { order: 14 } .header { z-index: 15 }',
    'src/b/other.html': element(['b/card.css'], '<i id="b" class="title"></i>'),
    'src/b/card.css': '.title { order: 16 }',
    'src/base.css': '.chip { order: 17; z-index: 18 }',
    'src/ok.html': element(['./ok.css'], '<i id="ok" class="chip"></i>'),
    'src/ok.css': ".chip { composes: chip from './base.css'; order: 19 }",
    'src/bad.html': element(['./bad.css'], '<i id="bad" class="chip"></i>'),
    'src/bad.css': ".chip { composes: chip from './base.css'; order: 20 }",
    'src/bare.html': element([], '<i id="bare" class="note"></i>'),
  });
}

const orders = {
  note: 2,
  icon: 2,
  after: 2,
  three: 3,
  bound: 3,
  glued: 0,
  server: 0,
  deep: 2,
  escaped: 6,
  package: 13,
  global: 12,
  active: 7,
  second: 2,
  chosen: 2,
  spin: 9,
  'by-id': 8,
  a: 14,
  b: 16,
  ok: 19,
  bad: 20,
  bare: 0,
};
const others = [
  ['h1', 'order', '1'],
  ['h1', 'text-decoration-line', 'underline'],
  ['h1', 'z-index', 'auto'],
  ['#three', 'z-index', '4'],
  ['#three', 'flex-grow', '5'],
  ['#compared', 'flex-grow', '5'],
  ['#second', 'flex-grow', '10'],
  ['#second', 'z-index', '11'],
  ['#a', 'z-index', '15'],
  ['#ok', 'z-index', '18'],
  ['#bad', 'z-index', '18'],
];

export async function expectScopedApp(page) {
  for (const [id, order] of Object.entries(orders))
    await expectStyle(page, `#${id}`, 'order', String(order));
  for (const expectation of others) await expectStyle(page, ...expectation);
  await expectText(page, '#note', 'Type <b>');
  await expectText(page, '#stock', 'few');
  assert.match(await page.getAttribute('h1', 'class'), /^app__header_\w{6} app__underline_\w{6}$/);
  assert.equal(await backgroundWidth(page, '#picture'), 3);
  assert.deepEqual(page.problems, []);
}
