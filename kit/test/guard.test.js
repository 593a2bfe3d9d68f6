import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refusalOf } from '../core/serve/guard.ts';

const allowedHosts = ['Shop.test', '.team.test'];
const judge = (headers, { localAddress = '127.0.0.1', ...admission } = {}) =>
  refusalOf(
    { headers: { host: 'localhost:8080', ...headers }, socket: { localAddress } },
    { allowedHosts, ...admission },
  );
const embedded = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' };

for (const [headers, options] of [
  ...['localhost', 'a.localhost:1', '127.0.0.9:80', '[::1]:8080', 'SHOP.test:8080'].map((host) => [
    { host },
  ]),
  [{ host: 'team.test' }],
  [{ host: 'a.team.test', origin: 'https://shop.test' }],
  [{ origin: 'http://127.0.0.1:3000' }],
  [
    { host: '192.0.2.7:8080', origin: 'http://192.0.2.7:8080' },
    { localAddress: '::ffff:192.0.2.7' },
  ],
  [{ ...embedded, 'sec-fetch-mode': 'navigate', referer: 'https://other.test/' }],
  [{ ...embedded, referer: 'http://127.0.0.1:8080/' }],
  [{ host: 'other.test', origin: 'null' }, { allowedHosts: true }],
  [{ origin: 'https://other.test' }, { isCorsOpen: true }],
]) {
  test(`admitted: ${JSON.stringify([headers, options])}`, () =>
    assert.equal(judge(headers, options), undefined));
}

for (const [headers, options] of [
  ...[
    'other.test',
    'localhost.other.test',
    '127.0.0.1.other.test',
    'notlocalhost',
    'a.shop.test',
    'myteam.test',
    'localhost@other.test',
    '192.0.2.7',
    '',
    undefined,
  ].map((host) => [{ host }]),
  [{ ':authority': 'other.test' }],
  [{ host: 'other.test' }, { localAddress: '192.0.2.7' }],
  [{ host: '192.0.2.7', origin: 'http://192.0.2.8' }, { localAddress: '192.0.2.7' }],
  [{ origin: 'https://other.test' }],
  [{ origin: 'null', referer: 'http://localhost/' }],
  [{ ...embedded, referer: 'https://other.test/' }],
  [embedded],
  [{ origin: 'https://other.test', upgrade: 'websocket' }, { isCorsOpen: true }],
]) {
  test(`refused: ${JSON.stringify([headers, options])}`, () =>
    assert.match(judge(headers, options), /allowedHosts/));
}
