import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkAureliaJson } from '../au/own-settings.ts';
import { configurationFrom } from '../au/own-webpack.ts';
import { checkViteConfig, ownConfigPlugin } from '../vite/own-config.ts';
import { packageBuild } from '../vite/package-build.ts';
import { admissionFor, serverOptions } from '../webpack/server-options.ts';
import { projectWith } from './support.js';

/** `{ a: { b: value } }` for `a.b`. */
const nested = (key, value) =>
  key.split('.').reduceRight((inner, name) => ({ [name]: inner }), value);
const refusal = (key, advice = '') => new RegExp(`${key}.* cannot take effect\\. .*${advice}`);
const project = projectWith({}, { settings: { base: '/shop/', allowedHosts: ['a.test'] } });

test("webpack's configuration is one, from a function", async () => {
  const config = {
    output: { path: project.path('dist'), publicPath: '/shop/', filename: '[name].js' },
    resolve: { extensions: ['.ts', '.js'], modules: ['src'] },
    module: { rules: [false, { test: /\.svg$/ }, { test: /\.css$/, resourceQuery: /own/ }] },
  };
  for (const exported of [() => config, async () => [config], Promise.resolve(() => config)])
    assert.equal(await configurationFrom(project, exported, {}), config);
  await assert.rejects(configurationFrom(project, config, {}), /must be a function/);
  for (const made of [[config, config], undefined])
    await assert.rejects(
      configurationFrom(project, () => made, {}),
      /one configuration/,
    );

  for (const [key, value, advice] of [
    ['output.path', project.path('www'), 'output in aurelia'],
    ['output.publicPath', '/other/', 'base in aurelia'],
    ['output.filename', '[name].js?[contenthash]'],
    ['output.module', true],
    ['output.clean', true],
    ['resolve.mainFields', ['main'], 'alias'],
    ['resolve.symlinks', false],
    ['resolve.modules', ['theme', 'src'], 'replace'],
    ['resolve.extensions', ['.mock.ts', '.ts'], 'replace'],
    ['module.rules', [{ test: /\.s?css$/i, use: 'css-loader' }], 'postcss'],
    ['amd', { jQuery: true }, 'shims'],
    ['watch', true],
    ['cache.type', 'filesystem'],
  ])
    await assert.rejects(
      configurationFrom(project, () => nested(key, value), {}),
      refusal(key, advice),
    );
});

test('devServer is laid over what the kit needs', () => {
  const own = {
    hot: false,
    compress: true,
    static: 'mocks',
    server: { type: 'https', options: { key: 'a', cert: 'b' } },
    open: true,
  };
  const options = serverOptions(project, {
    ...own,
    watchFiles: 'mocks/**',
    historyApiFallback: { disableDotRule: false },
    devMiddleware: { writeToDisk: true },
    webSocketServer: 'sockjs',
    client: { overlay: false, webSocketURL: { port: 443 } },
  });
  assert.deepEqual(options, {
    ...own,
    allowedHosts: 'all',
    watchFiles: [project.path('static'), 'mocks/**'],
    historyApiFallback: {
      index: '/shop/index.html',
      disableDotRule: false,
      htmlAcceptHeaders: ['text/html'],
    },
    devMiddleware: { writeToDisk: true, publicPath: '/shop/' },
    webSocketServer: { type: 'sockjs', options: { path: '/__webpack' } },
    client: {
      logging: 'warn',
      reconnect: 100,
      overlay: false,
      webSocketURL: { hostname: '0.0.0.0', port: 443 },
    },
  });
  for (const key of ['historyApiFallback', 'client', 'webSocketServer'])
    assert.equal(serverOptions(project, { [key]: false })[key], false);

  assert.throws(() => serverOptions(project, { server: 'https' }), refusal('no key', 'https in'));
  const secure = projectWith({}, { settings: { https: { key: 'dev.key', cert: 'dev.crt' } } });
  for (const [key, value, advice] of [
    ['https', true, 'https in aurelia'],
    ['server', 'http2'],
    ['devMiddleware.publicPath', '/other/', 'base'],
    ['ipc', true],
    ['webSocketServer.options.port', 9001, 'guard'],
  ])
    assert.throws(() => serverOptions(secure, nested(key, value)), refusal(key, advice));
  assert.throws(() => serverOptions(secure, { static: [{ directory: '.' }] }), /private key/);
});

test('devServer.allowedHosts adds names, and opens the server only with a warning', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  assert.deepEqual(admissionFor(project, { allowedHosts: 'b.test' }, 'c.test'), {
    allowedHosts: ['a.test', 'c.test', 'b.test'],
  });
  assert.deepEqual(admissionFor(project, { allowedHosts: 'auto' }), { allowedHosts: ['a.test'] });
  assert.equal(warn.mock.callCount(), 0);
  assert.deepEqual(admissionFor(project, { allowedHosts: ['all'] }), { allowedHosts: true });
  assert.match(warn.mock.calls[0].arguments[0], /devServer\.allowedHosts lets any web site/);
});

test("what Vite's configuration says in vain is refused", () => {
  checkViteConfig({ build: { outDir: 'www', minify: false, assetsInlineLimit: 0 }, css: {} });
  for (const [key, value, advice] of [
    ['oxc', { jsx: 'preserve' }],
    ['esbuild', { drop: ['console'] }],
    ['css.preprocessorOptions', { scss: {} }, 'sass in aurelia'],
    ['css.postcss', { plugins: [] }, 'postcss.config'],
    ['css.modules', { localsConvention: 'camelCase' }],
    ['css.transformer', 'lightningcss'],
    ['resolve.conditions', ['mine'], 'alias'],
    ['build.cssMinify', false, 'build.minify'],
    ['build.cssCodeSplit', false],
    ['css.devSourcemap', false],
    ['build.assetsDir', 'files'],
    ['build.assetsInlineLimit', 8192],
    ['build.rolldownOptions.output', [{}]],
    ['build.rolldownOptions.output.minify', false, 'build.minify'],
    ['build.rolldownOptions.shimMissingExports', true, 'unresolved'],
    ['worker.rolldownOptions.output', { entryFileNames: 'a.js' }],
  ])
    assert.throws(() => checkViteConfig(nested(key, value)), refusal(key, advice));
});

test("a plugin's build leaves to its owner what they have chosen", () => {
  const own = { build: { minify: true, sourcemap: false, lib: { formats: ['cjs'] } } };
  const { minify, sourcemap, lib } = packageBuild(projectWith({ 'src/index.js': '' }), own).build;
  assert.deepEqual([minify, sourcemap, Object.keys(lib)], [true, false, ['entry', 'fileName']]);
});

test('what aurelia.json says in vain is refused', (t) => {
  // The first release wrote this loader.
  const loader = {
    type: 'require',
    includeBundleMetadataInConfig: 'auto',
    plugins: [{ name: 'text', stub: true }],
  };
  checkAureliaJson(projectWith({}, { settings: { src: 'ClientApp' } }), {
    platform: {
      port: 9000,
      host: '::',
      open: false,
      hmr: false,
      index: 'index.html',
      output: './dist/',
    },
    paths: { root: 'src' },
    build: { loader, targets: [{ baseUrl: 'assets' }], options: { minify: { prod: true } } },
  });
  for (const [key, value, advice] of [
    ['platform.output', 'scripts', 'output in aurelia'],
    ['platform.index', 'main.html'],
    ['platform.baseDir', 'wwwroot'],
    ['platform.baseUrl', '/shop/', 'base in aurelia'],
    ['platform.open', true],
    ['platform.hmr', true],
    ['paths.root', 'app', 'src in aurelia'],
    ['transpiler.options', { plugins: [] }],
    ['transpiler.source', 'lib/**', 'src or include'],
    ['cssProcessor', { source: 'theme/**' }],
    ['build.targets', [{ output: 'scripts' }], 'output in aurelia'],
    ['build.copyFiles', { a: 'b' }, 'copy in aurelia'],
    ['build.options.sourceMaps', true, 'sourcemaps'],
    ['build.options.minify', { prod: { mangle: false } }],
    ['build.loader.type', 'system'],
    ['build.loader.plugins', [{ name: 'svg' }]],
    ['build.bundles', [{ options: { minify: false } }]],
  ])
    assert.throws(() => checkAureliaJson(project, nested(key, value)), refusal(key, advice));

  const withTask = projectWith({
    'package.json': { devDependencies: { webpack: '5' } },
    'aurelia_project/tasks/copy.js': 'copy(project.build.copyFiles);',
  });
  checkAureliaJson(withTask, { platform: { open: true }, build: { copyFiles: { a: 'b' } } });
  assert.equal(withTask.warnings.size, 0);
  t.mock.method(console, 'warn', () => {});
  checkAureliaJson(withTask, { build: { bundles: [{ name: 'a.js' }] } });
  assert.match([...withTask.warnings].join(), /build\.bundles is the CLI bundler's/);
});

test('an order of endings is refused only where it would choose another script', async () => {
  const twins = projectWith({ 'tsconfig.json': {}, 'src/a.ts': '', 'src/a.js': '' });
  const single = projectWith({ 'tsconfig.json': {}, 'src/a.ts': '' });
  const ordered = (app, ...extensions) =>
    configurationFrom(app, () => ({ resolve: { extensions } }), {});
  await ordered(twins, '.ts', '.js');
  await ordered(single, '.js', '.ts');
  await assert.rejects(ordered(twins, '.js', '.ts'), refusal('order of resolve.extensions'));

  const plugin = ownConfigPlugin({ project: twins });
  plugin.config.handler({ resolve: { extensions: ['.js', '.ts'] } });
  assert.throws(() => plugin.configResolved({}), refusal('order of resolve.extensions'));
});
