import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, newPage, openApp } from '../support/browser.js';
import { Project } from '../support/project.js';

const parts = Array.from({ length: 20 }, (_, index) => `part${index}`);

const app = {
  'aurelia.config.mjs': "export default { base: '/shop/' };",
  'src/app.html': `<template>
    ${parts.map((name) => `<require from="./parts/${name}"></require><${name}></${name}>`).join('')}
    <h1>\${facts}</h1>
  </template>`,
  'src/app.ts': `import { Part0 } from './parts/part0';
import { address } from './own-address';
import { count, runs, trace } from './größe';

globalThis.fetch = () => new Promise(() => {});

export class App {
  facts = '';
  async attached(): Promise<void> {
    const again = await import('./parts/part0');
    const other = await import('./parts/part1');
    this.facts = JSON.stringify({ runs, count, same: again.Part0 === Part0, other: other.Part1.name, address, trace: trace() });
  }
}`,
  '../outside.ts': "export default 'hidden words';",
  '../outside.html': '<template>hidden words</template>',
  '.env.local': 'KEY="hidden words"',
  'src/own-address.ts': 'export const address = new URL(import.meta.url).pathname;',
  'src/größe.ts': `export let count = 0;
export const runs = ((globalThis as any).runs = ((globalThis as any).runs ?? 0) + 1);
export const add = (): number => count++;
export const trace = (): string => decodeURI(new Error().stack!.match(/\\/src\\/[^:]*/)![0]);`,
  ...Object.fromEntries(
    parts.flatMap((name, index) => [
      [
        `src/parts/${name}.ts`,
        `import { add } from '../größe';\nadd();\nexport class Part${index} {}`,
      ],
      [`src/parts/${name}.html`, `<template>${name}</template>`],
    ]),
  ),
};

const facts = JSON.stringify({
  runs: 1,
  count: parts.length,
  same: true,
  other: 'Part1',
  address: '/shop/src/own-address.ts',
  trace: '/src/größe.ts',
});

test("Vite's dev server", async (t) => {
  const project = await Project.create(['vite', 'typescript']);
  project.write(app);
  const { url } = await project.serve(t);

  /** Checks that every module ran once, and gives the scripts that took a request of their own. */
  async function visit({ userAgent, prepare, policy, isQuiet = true } = {}) {
    const page = await newPage({ userAgent });
    if (prepare) await page.addInitScript(prepare);
    const fetched = [];
    page.on('request', (request) =>
      fetched.push(...(/^http.*\/src\/(.*)/.exec(request.url())?.slice(1) ?? [])),
    );
    if (policy)
      await page.route(`${url}shop/`, async (route) => {
        const response = await route.fetch();
        const headers = { ...response.headers(), 'content-security-policy': policy };
        await route.fulfill({ response, headers });
      });
    await page.goto(`${url}shop/`);
    await expectText(page, 'h1', facts);
    if (isQuiet) assert.deepEqual(page.problems, []);
    await page.close();
    return fetched;
  }

  await t.test('sends scripts together, but for one that reads its own address', async () => {
    assert.deepEqual(await visit(), ['own-address.ts']);
  });

  await t.test('whatever a browser calls itself', async () => {
    assert.deepEqual(await visit({ userAgent: 'Firefox/140.0' }), ['own-address.ts']);
  });

  await t.test('sends them one by one to a browser that takes no late import map', async () => {
    const prepare = () =>
      Object.defineProperty(HTMLScriptElement.prototype, 'type', {
        set(type) {
          this.setAttribute('type', type === 'importmap' ? 'text/plain' : type);
        },
      });
    assert.ok((await visit({ prepare })).includes('parts/part7.ts'));
  });

  await t.test('and where a proxy adds a policy against data: scripts', async () => {
    const fetched = await visit({ policy: "script-src 'self' 'unsafe-inline'", isQuiet: false });
    assert.ok(fetched.includes('parts/part7.ts'));
  });

  await t.test("keeps a script's source map after its view is saved", async () => {
    const page = await openApp(url);
    project.write({ 'src/parts/part7.html': '<template>saved</template>' });
    await expectText(page, 'part7', 'saved');
    const session = await page.context().newCDPSession(page);
    const maps = new Map();
    session.on('Debugger.scriptParsed', (script) => maps.set(script.url, script.sourceMapURL));
    await session.send('Debugger.enable');
    const map = await (await fetch(maps.get(`${url}shop/src/parts/part7.ts`))).json();
    assert.deepEqual(map.sourcesContent, [app['src/parts/part7.ts']]);
    await page.close();
  });

  await t.test("makes no attempt that the page's own policy would report", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
    project.replace('index.html', '<head>', `<head>${policy}`);
    assert.ok((await visit()).includes('parts/part0.ts'));
  });

  await t.test('gives no file that server.fs denies, unless the app imports it', async () => {
    const outside = `@fs/${project.path('../outside.ts').replaceAll('\\', '/').replace(/^\//, '')}`;
    const shows = async (path, options) =>
      (await (await fetch(`${url}shop/${path}`, options)).text()).includes('hidden words');
    for (const path of [
      outside,
      'aurelia-kit:raw/.env.local.js',
      '@id/aurelia-kit:raw/.env.local.js',
      '@id/__x00__aurelia-kit:raw/~~2e./outside.ts.js',
      '@id/__x00__aurelia-kit:text/~~2e./outside.html.js',
    ])
      assert.equal(await shows(path), false, path);

    const batch = async (body) =>
      fetch(`${url}shop/virtual:aurelia-batches`, { method: 'POST', body });
    const urls = [outside, '.env.local'].map((path) => `${url}shop/${path}`);
    assert.deepEqual(await (await batch(JSON.stringify({ urls, known: [] }))).json(), []);
    assert.equal((await batch('{')).status, 400);

    project.write({
      'src/app.html': '<template><h1>${words}</h1></template>',
      'src/app.ts':
        "import words from '../../outside';\nimport view from '../../outside.html?raw';\nexport class App { words = `${words} ${view.length}`; }",
    });
    const page = await newPage();
    await page.goto(url);
    await expectText(page, 'h1', 'hidden words 33');
  });
});
