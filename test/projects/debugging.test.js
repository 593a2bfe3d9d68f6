import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { test } from 'node:test';
import { TraceMap, generatedPositionFor } from '@jridgewell/trace-mapping';
import { openApp } from '../support/browser.js';
import { Project, bundlers } from '../support/project.js';

/** VS Code's rules: its default overrides for webpack's addresses, and else the URL's path under webRoot. */
function fileFor(source, mapUrl, webRoot) {
  const path = /^webpack:\/\/[^/]*\/(.*)/.exec(source)?.[1] ?? new URL(source, mapUrl).pathname;
  return posix.join(webRoot, decodeURI(path));
}

for (const bundler of bundlers) {
  test(`${bundler}: a breakpoint in src/app.ts is hit`, async (t) => {
    const project = await Project.create([bundler, 'typescript', 'vscode']);
    project.write({
      'src/app.html': '<template><h1 click.trigger="poke()">Poke</h1></template>',
      'src/app.ts':
        "interface Unused {\n  a: 1;\n}\n\nexport class App {\n  poke(): void {\n    document.title = 'poked';\n  }\n}\n",
    });
    const [{ serverReadyAction }] = JSON.parse(project.read('.vscode/launch.json')).configurations;
    const webRoot = serverReadyAction.webRoot.replace('${workspaceFolder}', project.dir);
    const server = await project.serve(t);
    const page = await openApp(server.url);
    assert.match(server.output, new RegExp(serverReadyAction.pattern));

    const session = await page.context().newCDPSession(page);
    const scripts = [];
    session.on('Debugger.scriptParsed', (script) => scripts.push(script));
    await session.send('Debugger.enable');
    let breakpoints = 0;
    for (const { scriptId, url, sourceMapURL } of scripts.filter(
      (each) => each.url.startsWith('http') && each.sourceMapURL,
    )) {
      const mapUrl = new URL(sourceMapURL, url);
      const map = new TraceMap(await (await fetch(mapUrl)).text());
      const from = mapUrl.protocol === 'data:' ? url : mapUrl;
      const source = map.sources.find(
        (each) => fileFor(each, from, webRoot) === project.path('src/app.ts'),
      );
      if (!source) continue;
      const { line, column } = generatedPositionFor(map, { source, line: 7, column: 4 });
      await session.send('Debugger.setBreakpoint', {
        location: { scriptId, lineNumber: line - 1, columnNumber: column },
      });
      breakpoints++;
    }
    assert.equal(breakpoints, 1);
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve));
    const clicked = page.click('h1').then(() => ({ callFrames: [{}] }));
    assert.equal((await Promise.race([paused, clicked])).callFrames[0].functionName, 'poke');
    await session.send('Debugger.resume');
    await clicked;
  });
}
