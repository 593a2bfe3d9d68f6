// The places where a view, a script or the page names a file.
import assert from 'node:assert/strict';
import { expectStyle, expectText, newPage } from '../browser.js';
import { backgroundWidth } from '../fixtures.js';

export const pagesSetting = "pages: ['admin.html', 'auth/callback.html'],";

/** Each picture has a width of its own, which tells it from any other. */
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const widthAt = (page, url) =>
  page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image.naturalWidth;
  }, url);
const addressOf = (page, selector, name) =>
  page
    .locator(selector)
    .evaluate((element, key) => new URL(element.getAttribute(key), document.baseURI).href, name);
const linkedWidth = async (page, selector, name) =>
  widthAt(page, await addressOf(page, selector, name));
const textAt = (page, url) => page.evaluate(async (each) => (await fetch(each)).text(), url);

const answerOf = (worker) =>
  `await new Promise((done, fail) => Object.assign(${worker}, { onmessage: ({ data }) => done(data), onerror: fail }))`;

async function inPage(beside, path, check) {
  const page = await newPage();
  await page.goto(new URL(path, beside.url()).href);
  await check(page);
  assert.deepEqual(page.problems, []);
  await page.close();
}

export const fileCases = {
  "files in a view's styles": {
    files: {
      'src/cases/files/hero.svg': svg(11),
      'src/cases/files/sheet.css': '#in-import { background: url(hero.svg) }',
    },
    fields: "tint = 'red';",
    markup: `<i id="in-style" style="background-image: url('./files/hero.svg')"></i>
      <i id="in-css" css="color: \${tint}; background-image: url(./files/hero.svg)"></i>
      <i id="in-element"></i><i id="in-import"></i>
      <style>@import './files/sheet.css'; /* url(./gone.svg) */ #in-element { background: image-set("./files/hero.svg" 1x) }</style>`,
    async check(page) {
      await expectStyle(page, '#in-import', 'background-image', await backgroundOf(page));
      for (const id of ['#in-style', '#in-css', '#in-element'])
        assert.equal(await backgroundWidth(page, id), 11, id);
    },
  },
  "files in a view's attributes": {
    files: {
      'src/cases/files/words.vtt': 'WEBVTT',
      'src/cases/files/price list.csv': 'tea,3',
      'src/cases/files/sprite.svg':
        '<svg xmlns="http://www.w3.org/2000/svg"><rect id="bar" width="13" height="2"/></svg>',
    },
    markup: `<picture><source id="at-source" srcset="./files/hero.svg"></picture>
      <video id="at-poster" poster="./files/hero.svg"><track id="at-track" src="./files/words.vtt"></video>
      <object id="at-object" data="./files/hero.svg"></object><embed id="at-embed" src="./files/hero.svg">
      <input id="at-input" type="image" src="./files/hero.svg" alt="Go">
      <a id="at-download" href="./files/price%20list.csv" download>Prices</a>
      <svg><use id="at-use" href="./files/sprite.svg#bar"></use><use id="at-xlink" xlink:href="./files/sprite.svg#bar"></use>
        <image id="at-image" href="./files/hero.svg"></image></svg>`,
    async check(page) {
      for (const [id, name] of Object.entries({
        source: 'srcset',
        poster: 'poster',
        object: 'data',
        embed: 'src',
        input: 'src',
        image: 'href',
      }))
        assert.equal(await linkedWidth(page, `#at-${id}`, name), 11, id);
      assert.equal(await textAt(page, await addressOf(page, '#at-track', 'src')), 'WEBVTT');
      assert.equal(await textAt(page, await addressOf(page, '#at-download', 'href')), 'tea,3');
      assert.equal(await page.getAttribute('#at-download', 'download'), 'price list.csv');
      await page.waitForFunction(() =>
        ['at-use', 'at-xlink'].every((id) => document.getElementById(id).getBBox().width === 13),
      );
    },
  },
  'files in the page': {
    files: {
      'src/badge.svg': svg(12),
      'src/page.scss': '$mark: url(./badge.svg);\n#by-link { background: $mark }',
      'src/shop.webmanifest': '{ "start_url": ".", "icons": [{ "src": "badge.svg" }] }',
    },
    markup: '<i id="by-link"></i><i id="by-style"></i>',
    prepare: (project) =>
      project.replace(
        'index.html',
        '</head>',
        `<link rel="apple-touch-icon" href="./src/badge.svg"><link rel="mask-icon" href="/src/badge.svg">
        <link rel="manifest" href="src/shop.webmanifest"><meta property="og:image" content="./src/badge.svg">
        <link rel="stylesheet" href="./src/page.scss"><style>#by-style { background: url(./src/badge.svg) }</style></head>`,
      ),
    async check(page) {
      assert.equal(await linkedWidth(page, '[rel=apple-touch-icon]', 'href'), 12);
      assert.equal(await linkedWidth(page, '[rel=mask-icon]', 'href'), 12);
      assert.equal(await linkedWidth(page, '[property="og:image"]', 'content'), 12);
      for (const id of ['#by-link', '#by-style']) assert.equal(await backgroundWidth(page, id), 12);
      const url = await addressOf(page, '[rel=manifest]', 'href');
      const manifest = JSON.parse(await textAt(page, url));
      assert.equal(new URL(manifest.start_url, url).pathname, '/shop/');
      assert.equal(await widthAt(page, new URL(manifest.icons[0].src, url).href), 12);
    },
  },
  'a file whose name is put together at run time': {
    files: { 'src/cases/flags/de.txt': 'Hallo', 'src/cases/flags/fr.txt': 'Salut' },
    fields: "first = 'de'; second = 'fr';",
    value: `await Promise.all([new URL(\`./flags/\${this.first}.txt\`, import.meta.url), new URL('./flags/' + this.second + '.txt', import.meta.url)]
      .map(async (url) => (await fetch(url)).text()))`,
    shows: 'Hallo,Salut',
  },
  'classic and shared workers': {
    files: {
      'src/cases/files/till.ts':
        "export const total: number = 7;\nimportScripts('data:text/javascript,');\npostMessage(total);",
      'src/cases/files/hub.ts':
        "export const word = 'shared';\nself.onconnect = ({ ports }) => ports[0].postMessage(word);",
    },
    imports: "const tillUrl = new URL('./files/till.ts', import.meta.url);",
    value: `[${answerOf("new Worker(new URL('./files/till.ts', import.meta.url))")}, ${answerOf('new Worker(tillUrl.href)')},
      ${answerOf("new SharedWorker(new URL('./files/hub.ts', import.meta.url)).port")}]`,
    shows: '7,7,shared',
  },
  'a worker that imports a package, and starts another and itself': {
    files: {
      'src/cases/files/boss.ts': `import { nanoid } from 'nanoid';
        import { hire } from './hire';
        const next = self.name ? new Worker(new URL('./till.ts', import.meta.url)) : hire('deputy');
        next.onmessage = ({ data }) => postMessage(data + nanoid(2).length);`,
      'src/cases/files/hire.ts':
        "export const hire = (name = '') => new Worker(new URL('./boss.ts', import.meta.url), { type: 'module', name });",
    },
    imports: "import { hire } from './files/hire';",
    value: answerOf('hire()'),
    shows: '11',
  },
  'a worklet': {
    files: {
      'src/cases/files/hum.ts': `export const word: string = 'hum';
        registerProcessor(word, class extends AudioWorkletProcessor { constructor() { super(); this.port.postMessage(word); } process() {} });`,
    },
    fields: 'audio = new OfflineAudioContext(1, 128, 8000);',
    value: `(await this.audio.audioWorklet.addModule(new URL('./files/hum.ts', import.meta.url)),
      ${answerOf("new AudioWorkletNode(this.audio, 'hum').port")})`,
    shows: 'hum',
  },
  'a further script in the page shares its modules with the app': {
    files: {
      'src/visits.ts': 'export const visits: string[] = [];',
      'src/extra.ts': "import { visits } from './visits';\nvisits.push('extra');",
    },
    prepare: (project) =>
      project.replace(
        'index.html',
        '</head>',
        '<script type="module" src="./src/extra.ts"></script></head>',
      ),
    imports: "import { visits } from '../visits';",
    value: 'visits',
    shows: 'extra',
  },
  'a further page with an app of its own': {
    files: {
      'admin.html':
        '<!doctype html><link rel="icon" href="favicon.svg"><body aurelia-app="admin/main"></body>',
      'src/admin/main.ts': `export async function configure(aurelia) {
        aurelia.use.standardConfiguration();
        await aurelia.start();
        await aurelia.setRoot('admin/desk');
      }`,
      'src/admin/desk.ts':
        "import { visits } from '../visits';\nexport class Desk { seen = [visits.length, typeof $, order[0]].join(); }",
      'src/admin/desk.html': '<template><h1>${seen}</h1><img src="../badge.svg"></template>',
    },
    check: (beside) =>
      inPage(beside, 'admin.html', async (page) => {
        await expectText(page, 'h1', '0,function,first');
        assert.equal(await linkedWidth(page, 'img', 'src'), 12);
      }),
  },
  'a further page in a folder, with only a script': {
    files: {
      'auth/callback.html': `<!doctype html><head><link rel="icon" href="/favicon.svg">
        <link rel="preload" as="image" href="../src/badge.svg"></head>
        <h1 style="background: url('../src/badge.svg')"></h1><img src="../src/badge.svg">
        <script type="module" src="../src/callback.ts"></script>`,
      'src/callback.ts': `import { visits } from './visits';
        document.querySelector('h1')!.textContent = [...visits, location.search].join();`,
    },
    check: (beside) =>
      inPage(beside, 'auth/callback.html?code=1', async (page) => {
        await expectText(page, 'h1', '?code=1');
        assert.equal(await backgroundWidth(page, 'h1'), 12);
        assert.equal(await linkedWidth(page, 'img', 'src'), 12);
        assert.equal(await linkedWidth(page, '[rel=preload]', 'href'), 12);
      }),
  },
};

function backgroundOf(page) {
  return page.locator('#in-style').evaluate((element) => getComputedStyle(element).backgroundImage);
}
