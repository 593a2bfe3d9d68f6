// What happens around a check. The check itself is a stand-in here.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeLeftovers } from '../core/check/leftovers.ts';
import { viewErrorsOf } from '../core/check/severity.ts';
import { noFindings, verdictOf } from '../core/check/verdict.ts';
import { watchChecked } from '../core/check/watch.ts';
import { ErrorOverlay, pageErrorsOf } from '../core/serve/error-overlay.ts';
import { guardServer } from '../core/serve/guard.ts';
import { textFrame } from '../core/serve/web-socket.ts';
import { BuildCheck } from '../open/build-check.ts';
import { LiveCheck } from '../open/live-check.ts';
import { projectWith, write } from './support.js';

const views = 'src/a.html:3:9  No "usr".\n  3 | ${usr}\n        ~~~';
const types = "src/a.ts(1,2): error TS2322: No.\n  Why not.\nsrc/b.ts(3,4): error TS1005: ';'.\n";
const both = { views, viewCount: 1, types };
const typed = { 'package.json': { devDependencies: { typescript: '7' } }, 'tsconfig.json': {} };
const projectOf = (settings) => projectWith(typed, { settings });

function listen(t) {
  const printed = [];
  for (const name of ['log', 'warn', 'error'])
    t.mock.method(console, name, (text) => printed.push(text.trim()));
  return printed;
}

async function until(isMet) {
  for (let tries = 0; !isMet(); tries++) {
    assert.ok(tries < 3000, `${isMet} never held`);
    await sleep(10);
  }
}

test('view errors fail only where the settings or a sound record say so', () => {
  const strict = '{ "viewErrors": "fail" }';
  for (const [record, viewErrors, expected] of [
    [strict, undefined, 'fail'],
    [`\uFEFF${strict}`, undefined, 'fail'],
    [strict, 'warn', 'warn'],
    [strict, 'off', 'off'],
    [undefined, 'fail', 'fail'],
    ...[undefined, '{}', 'null', '{ "viewErrors": "fail"', '{ "viewErrors": "off" }'].map(
      (damaged) => [damaged, undefined, 'warn'],
    ),
  ]) {
    const files = record ? { '.aurelia-kit.json': record } : {};
    assert.equal(viewErrorsOf(projectWith(files, { settings: { viewErrors } })), expected, record);
  }
});

test('each kind of error fails or warns by its own setting', () => {
  for (const [settings, findings, fails, summary] of [
    [{ viewErrors: 'fail' }, both, true, /^The check failed: 2 type errors and 1 view error\.$/],
    [{}, both, true, /^The check failed: .* View errors stop no build/],
    [{}, { ...noFindings, types }, true, /^The type check failed: 2 type errors\.$/],
    [{ typeErrors: 'warn', viewErrors: 'fail' }, both, true, /typeErrors is 'warn'\.$/],
    [{ typeErrors: 'warn' }, both, false, /^Warning: .*'fail' in aurelia\.config\.mjs\.$/],
  ]) {
    const verdict = verdictOf(projectOf(settings), findings);
    assert.equal(verdict.fails, fails);
    assert.match(verdict.summary, summary);
  }
  assert.equal(verdictOf(projectOf({}), noFindings), undefined);
});

test('a build checks once, tells once, and counts types only when asked', async (t) => {
  const printed = listen(t);
  const find = t.mock.fn(async () => both);
  const check = new BuildCheck(projectOf({}), find);
  await Promise.all([check.report(), check.report()]);
  assert.equal(printed.length, 1);
  assert.match(printed[0], /^src\/a\.html[^]*Warning: 1 view error\./);
  await assert.rejects(check.withTypes().report(), /^[^~]*failed: 2 type errors\.$/);
  assert.equal(find.mock.callCount(), 1);
});

test("'off' starts no worker", async (t) => {
  const find = t.mock.fn(async () => both);
  assert.equal(await new BuildCheck(projectOf({ viewErrors: 'off' }), find).report(), false);
  assert.equal(find.mock.callCount(), 0);
});

test('a crash of the view check counts as its errors do, and hides no type error', async (t) => {
  const printed = listen(t);
  const crashing = (scripts) => async (project) => {
    if (project.settings.viewErrors !== 'off') throw new RangeError('Too deep');
    return { ...noFindings, types: scripts() };
  };
  const report = (settings, scripts) =>
    new BuildCheck(projectOf(settings), crashing(scripts)).withTypes().report();

  await report({}, () => '');
  assert.match(printed.join(), /view check stopped: Too deep\s+Warning: /);
  await assert.rejects(
    report({ viewErrors: 'fail' }, () => ''),
    /Too deep[^]*viewErrors: 'warn'/,
  );
  await assert.rejects(
    report({}, () => types),
    /TS2322[^]*failed: 2 type errors/,
  );
  await assert.rejects(
    report({}, () => assert.fail('No tsc')),
    { message: 'No tsc' },
  );
});

test('a newer save supersedes a check, and a failed bundler holds the next', async (t) => {
  const printed = listen(t);
  const project = projectOf({});
  const [runs, shown] = [[], []];
  const live = new LiveCheck(project, {
    find: (_, signal) => new Promise((finish) => runs.push({ signal, finish })),
    onVerdict: (verdict) => shown.push(verdict?.count),
  });
  t.after(() => live.stop());
  const finish = async (index, findings) => {
    await until(() => runs[index]);
    runs[index].finish(findings);
    await sleep(0);
  };
  live.resume();
  await until(() => runs[0]);
  write(project, { 'src/a.html': '' });
  await until(() => runs[0].signal.aborted);
  await finish(0, both);
  await finish(1, { ...both, types: '' });
  live.recheck();
  await finish(2, { ...both, types: '' });

  live.pause();
  live.recheck();
  await sleep(400);
  assert.equal(runs.length, 3);
  live.resume();
  await finish(3, noFindings);
  assert.deepEqual(shown, ['1 view error', undefined]);
  assert.deepEqual(printed.slice(1), [
    'Still 1 view error: see above.',
    'The check passes now: no errors are left.',
  ]);
});

test('the watch follows sources through new and replaced folders, and skips output', async (t) => {
  const project = projectWith({ 'src/a.ts': '', 'dist/a.js': '', '.generated/a.ts': '' });
  let changes = 0;
  t.after(watchChecked(project, () => changes++));
  async function expectNoticed(change) {
    await sleep(50);
    changes = 0;
    change();
    await until(() => changes > 0);
  }
  const files = ['dist/a.js', '.generated/a.ts', 'node_modules/a/a.js', 'src/.a.ts.swp', 'a.md'];
  write(project, Object.fromEntries(files.map((file) => [file, 'new'])));
  await sleep(200);
  assert.equal(changes, 0);

  await expectNoticed(() => mkdirSync(project.path('src/a/b'), { recursive: true }));
  await expectNoticed(() => write(project, { 'src/a/b/c.html': '' }));
  await expectNoticed(() => renameSync(project.path('src/a'), project.path('src/z')));
  await expectNoticed(() => write(project, { 'src/z/b/c.html': 'new' }));
  await expectNoticed(() => {
    rmSync(project.path('src'), { recursive: true });
    write(project, { 'src/a.ts': '' });
  });
  await expectNoticed(() => write(project, { 'src/a.ts': 'new' }));
});

test('only the old folders of interrupted checks are removed', () => {
  const project = projectOf({});
  const { cacheDir } = project.layout;
  write({ root: cacheDir }, { 'views-old/a.ts': '', 'views-new/a.ts': '', 'webpack-prod': '' });
  for (const name of ['views-old', 'webpack-prod']) utimesSync(`${cacheDir}/${name}`, 1, 1);
  removeLeftovers(project);
  assert.deepEqual(readdirSync(cacheDir).sort(), ['views-new', 'webpack-prod']);
});

test("a page gets each error by its place, in the kit's form and in both of tsc's", () => {
  const pretty =
    "\x1b[96msrc/c d.ts\x1b[0m:5:6 - error TS1: Odd.\n\n5 at('x:1:2  y');\n  ~~\n\nFound 1 error in src/c d.ts:5\n";
  const verdict = verdictOf(projectOf({}), { ...both, types: types + pretty });
  assert.deepEqual(pageErrorsOf(verdict).errors, [
    { place: 'src/a.ts:1:2', cause: 'error TS2322: No.', excerpt: '  Why not.' },
    { place: 'src/b.ts:3:4', cause: "error TS1005: ';'.", excerpt: '' },
    { place: 'src/c d.ts:5:6', cause: 'error TS1: Odd.', excerpt: "5 at('x:1:2  y');\n  ~~" },
    { place: 'src/a.html:3:9', cause: 'No "usr".', excerpt: '  3 | ${usr}\n        ~~~' },
  ]);
  const many = pageErrorsOf({ ...verdict, details: `${views}\n`.repeat(130) });
  assert.equal(many.errors.length, 100);
  assert.match(many.note, /30 more/);
});

test('a frame gives its length in bytes, in the shortest form', () => {
  for (const [text, head] of [
    ['é', '8102'],
    ['a'.repeat(125), '817d'],
    ['a'.repeat(126), '817e007e'],
    ['a'.repeat(65_536), '817f0000000000010000'],
  ])
    assert.deepEqual(textFrame(text), Buffer.concat([Buffer.from(head, 'hex'), Buffer.from(text)]));
});

test('the errors go only to pages that the guard admits', async (t) => {
  listen(t);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close());
  guardServer(server, () => ({}));
  new ErrorOverlay().listen(server);
  const ask = (headers) =>
    new Promise((resolve, reject) =>
      request(`http://127.0.0.1:${server.address().port}/shop/__aurelia-kit/errors`, {
        headers: { connection: 'upgrade', upgrade: 'websocket', ...headers },
      })
        .on('response', (response) => resolve(response.resume().statusCode))
        .on('upgrade', (response, socket) => {
          socket.destroy();
          resolve(response.headers['sec-websocket-accept']);
        })
        .on('error', reject)
        .end(),
    );
  // The example of RFC 6455.
  const key = { 'sec-websocket-key': 'dGhlIHNhbXBsZSBub25jZQ==' };
  assert.equal(await ask(key), 's3pPLMBiTxaQ9kYGzzhZRbK+xOo=');
  assert.equal(await ask({ ...key, origin: 'https://other.test' }), 403);
  assert.equal(await ask({}), 400);
});
