import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { makeCertificate } from '../../test/support/certificate.js';
import { assetUrl } from '../core/compile/assets.ts';
import { Inputs } from '../core/project/inputs.ts';
import { checkSettingsFit } from '../core/project/load-settings.ts';
import { refuseKeyAmong } from '../core/project/private-key.ts';
import { validateSettings } from '../core/project/settings.ts';
import { addressesOf, hostFlag, parseHost } from '../core/serve/address.ts';
import { admissionOf, refusalOf } from '../core/serve/guard.ts';
import { credentialsOf } from '../core/serve/https.ts';
import { listenFailure } from '../core/serve/port.ts';
import { projectWith } from './support.js';

test('--host is read with a value and without', () => {
  for (const [line, host] of [
    ['--watch', 'localhost'],
    ['--host', undefined],
    ['--host --port 9000', undefined],
    ['--port 9000 --host 0.0.0.0', '0.0.0.0'],
    ['--host=::', '::'],
    ['--host [::1] --watch', '::1'],
    ['--host a.test --host shop.test', 'shop.test'],
  ])
    assert.equal(parseHost(hostFlag(line.split(' '))), host, line);
  for (const typed of ['', 'http://shop.test', 'shop.test:80', 8080])
    assert.throws(() => parseHost(typed), /no scheme or port/);
  assert.match(
    listenFailure({ code: 'ENOTFOUND', syscall: 'getaddrinfo' }, 80, 'shop.test').message,
    /"shop\.test", which is not a name or an address of this machine/,
  );
});

const interfaces = () => ({
  lo: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
  eth: [
    { address: '192.0.2.7', family: 'IPv4' },
    { address: '2001:db8::7', family: 'IPv6', scopeid: 0 },
    { address: 'fe80::7', family: 'IPv6', scopeid: 2 },
  ],
});

for (const [host, address, local, network] of [
  ['localhost', '::1', ['localhost'], []],
  ['::1', '::1', ['[::1]'], []],
  ['0.0.0.0', '0.0.0.0', ['localhost'], ['192.0.2.7']],
  [undefined, '::', ['localhost'], ['192.0.2.7', '[2001:db8::7]']],
  ['Shop.test', '192.0.2.7', [], ['Shop.test']],
])
  test(`the guard admits each address that is printed for ${host}`, () => {
    const urls = (names) => names.map((name) => `https://${name}:9000/shop/`);
    const site = { host, isHttps: true, base: '/shop/' };
    assert.deepEqual(addressesOf({ address, port: 9000 }, site, interfaces), {
      local: urls(local),
      network: urls(network),
    });
    for (const name of [...local, ...network]) {
      const socket = { localAddress: local.includes(name) ? '::1' : '192.0.2.7' };
      const headers = { host: `${name}:9000`, origin: `https://${name}:9000` };
      assert.equal(refusalOf({ headers, socket }, admissionOf({ settings: {} }, host)), undefined);
    }
  });

const { key, cert } = await makeCertificate();
const https = { key: 'dev.key', cert: 'dev.crt' };
const secure = (files, settings) =>
  projectWith({ 'dev.key': key, 'dev.crt': cert, ...files }, { settings: { https, ...settings } });

test('https takes two paths, and never prints a key', () => {
  for (const [value, message] of [
    [true, /https must be an object, as in \{ key/],
    [{ key: 'dev.key' }, /https\.cert must be a path/],
    [{ ...https, crt: 'a' }, /unknown key "https\.crt"/],
    [{ key, cert }, /^Error: https takes the paths of the files, and not their contents\.$/],
    [{ key: Buffer.from(key), cert: 'a' }, /not their contents\.$/],
  ])
    assert.throws(() => validateSettings({ https: value }), message);
});

test('a key or certificate that cannot serve is named', async () => {
  assert.equal(String(credentialsOf(secure()).key), key);
  const other = await makeCertificate();
  for (const [files, names, message] of [
    [{}, { key: 'gone.key' }, /https\.key names "gone\.key", which does not exist/],
    [{ 'certs/a': '' }, { cert: 'certs' }, /https\.cert names "certs", which cannot be read/],
    [{}, { key: 'dev.crt' }, /"dev\.crt", which is not a private key/],
    [{}, { cert: 'dev.key' }, /"dev\.key", which is not a certificate/],
    [{ 'dev.key': other.key }, {}, /"dev\.key" is not the key of https\.cert "dev\.crt"/],
  ])
    assert.throws(() => credentialsOf(secure(files, { https: { ...https, ...names } })), message);
});

test('AURELIA_KIT_HTTPS=off needs no key', (t) => {
  process.env.AURELIA_KIT_HTTPS = 'off';
  t.after(() => delete process.env.AURELIA_KIT_HTTPS);
  assert.equal(credentialsOf(projectWith({}, { settings: { https } })), undefined);
});

test('the key is kept out of all that is published', () => {
  const refusal = /The private key .* anyone could fetch it/;
  const at = (path) => ({ https: { ...https, key: path } });
  checkSettingsFit(secure({ 'static/a.txt': '' }, { copy: { 'dev.crt': '.' } }));
  for (const settings of [
    at('static/dev.key'),
    at('dist/dev.key'),
    { ...at('wwwroot/dev.key'), output: 'wwwroot/dist' },
    { copy: { 'dev.*': 'files' } },
  ])
    assert.throws(() => checkSettingsFit(secure({}, settings)), refusal);

  const project = secure({ 'static/a.txt': '' });
  const file = project.path('dev.key');
  assert.throws(() => assetUrl(file, new Inputs(project)), refusal);
  assert.throws(() => new Inputs(project).read(file), refusal);
  refuseKeyAmong(project, () => [cert]);
  for (const built of [Buffer.from(key), JSON.stringify(key), `data:;base64,${btoa(key)}`])
    assert.throws(() => refuseKeyAmong(project, () => [built]), refusal);
  symlinkSync(file, project.path('static/b.txt'));
  assert.throws(() => checkSettingsFit(project), refusal);
});
