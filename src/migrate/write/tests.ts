// Carries the app's unit tests over to its new runner.
import { formatValue, isPlain } from '../app/code.ts';
import type { Writable } from '../app/code.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { isTable, listOf, tableOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { specsOf } from '../read/sources.ts';
import { moveSetupFile } from './setup-file.ts';

/** The kit does what these did. */
const usualKeys =
  /^(modulePaths|moduleFileExtensions|moduleDirectories|transform|transformIgnorePatterns|testEnvironment|testRegex|testMatch|testURL|roots|preset|globals|verbose|collectCoverage.*|coverage(Directory|Reporters|Provider)|mapCoverage|setupFiles|moduleNameMapper|testPathIgnorePatterns|reporters)$/;

/** Gives the runner's configuration, changed to find and set up the app's tests. */
export function moveTests(app: OldApp, features: string[], files: Map<string, string>): void {
  const specs = specsOf(app);
  const { place, options } = readJestOptions(app);
  app.remove(
    /^(test\/)?(karma\.conf\.js|karma-bundle\.[jt]s|aurelia-karma\.js|protractor\.conf\.js)$/,
  );
  const setupFiles = listOf(options.setupFiles).flatMap((entry) =>
    moveSetupFile(app, String(entry).replace(/^(<rootDir>|\.)\//, '')),
  );
  if (specs.length === 0) return;

  const folders = [
    ...new Set([
      app.src,
      ...specs.filter((path) => !app.isSource(path)).map((path) => path.split('/')[0]!),
    ]),
  ];
  const glob = `{${[...folders, 'test'].filter((each, index, all) => all.indexOf(each) === index)}}/**/*[.-]{spec,test}.{js,ts}`;
  const edit = (path: string, from: RegExp, to: string): unknown =>
    files.set(
      path,
      files.get(path)!.replace(from, () => to),
    );
  const others = Object.entries(options).filter(([key]) => !usualKeys.test(key));
  const mapped = Object.entries(textsOf(options.moduleNameMapper)).filter(
    ([, target]) => !/node_modules\/aurelia-|stub|mock-css|identity-obj/.test(String(target)),
  );
  const report = (pattern: RegExp, advice: string): void => {
    for (const path of specs)
      for (const found of app.search([path], pattern).slice(0, 1))
        app.leave(found.place, `\`${found.match[0].trim()}\` ${advice}`);
  };

  if (features.includes('jest')) {
    const roots = [...folders, ...(app.hasFolder('__mocks__') ? ['__mocks__'] : [])].map(
      (folder) => `<rootDir>/${folder}`,
    );
    const entries: Record<string, Writable> = {
      roots,
      testMatch: [`<rootDir>/${glob}`, '!**/e2e/**'],
      setupFilesAfterEnv: setupFiles.map((path) => `<rootDir>/${path}`),
      moduleNameMapper: Object.fromEntries(mapped),
      snapshotFormat: hasOldSnapshots(app) ? { escapeString: true, printBasicPrototype: true } : {},
    };
    for (const [key, value] of others)
      if (!isPlain(value))
        app.leave(place, `Jest's ${key} is not a plain value. Add it to jest.config.mjs.`);
      else entries[key] = key === 'setupFilesAfterEnv' ? [entries[key], value].flat() : value;
    const lines = Object.entries(entries)
      .filter(([, value]) => typeof value !== 'object' || Object.keys(value ?? {}).length > 0)
      .map(([key, value]) => `${key}: ${formatValue(value, '  ')},`);
    edit('jest.config.mjs', /roots: .*/, lines.join('\n  '));
    report(
      /(?<![.\w])(jasmine\.\w+|spyOn\()/g,
      "is Jasmine's. Karma needs the CLI bundler, so these tests run on Jest: use jest.fn and jest.spyOn.",
    );
    report(
      /(?<![.\w])fail\(/g,
      'is gone from Jest, so a failure here shows as a timeout. Throw instead.',
    );
  } else if (features.includes('vitest')) {
    if (app.search([...specs, ...setupFiles], /(?<![.\w])jest\b(?!-)/g).length > 0) {
      files.set(
        'test/jest-global.js',
        "import { vi } from 'vitest';\n\n// The tests were written for Jest, whose functions Vitest has too.\nglobalThis.jest = { ...vi, setTimeout: (testTimeout) => vi.setConfig({ testTimeout }) };\n",
      );
      setupFiles.unshift('test/jest-global.js');
    }
    const setup =
      setupFiles.length > 0 ? `\n      setupFiles: ${formatValue(setupFiles, '      ')},` : '';
    edit('vitest.config.mjs', /include: \['\{src.*/, `include: ['${glob}', '!**/e2e/**'],${setup}`);
    for (const [key] of [...others, ...(mapped.length > 0 ? [['moduleNameMapper']] : [])])
      app.leave(
        place,
        `Jest's ${key} was not carried over. Add its counterpart to vitest.config.mjs.`,
      );
    report(
      /(?<![.\w])(jasmine\.\w+|jest\.(mock|unmock|require\w+)|spyOn\()/g,
      'does not work in Vitest, so this file fails. Use its counterpart on vi.',
    );
    report(
      /\(?\bdone\b\)?\s*=>|function\s*\(done\)/g,
      'is not supported by Vitest, so this file fails. Return a promise instead.',
    );
  } else {
    for (const path of specs.filter(
      (each) =>
        !/\.(spec|test)\./.test(each) || !(app.isSource(each) || each.startsWith('test/unit/')),
    ))
      app.leave(
        `${path}:1`,
        `Karma runs *.spec files in ${app.src}/ and test/unit/. Move it there.`,
      );
  }
  app.carried.push(`${specs.length} test file${specs.length > 1 ? 's' : ''}, for npm test.`);
}

/** Jest 29 changed how it writes snapshots. */
function hasOldSnapshots(app: OldApp): boolean {
  const major = Number(/\d+/.exec(declaredPackages(app.json('package.json')).jest ?? '')?.[0]);
  return major < 29 && app.matching(/\.snap$/).length > 0;
}

function readJestOptions(app: OldApp): { place: string; options: Table } {
  const [path] = app.matching(/^jest\.config\.(json|[cm]?js|ts)$/);
  if (!path)
    return {
      place: app.placeInJson('package.json', ['jest']),
      options: tableOf(app.json('package.json').jest),
    };
  app.removed.add(path);
  const options = path.endsWith('.json') ? app.json(path) : evaluateFile(path, new Reading(app));
  if (!isTable(options))
    app.leave(
      `${path}:1`,
      "it is not known without running it. Carry it over to the new runner's configuration.",
    );
  return { place: `${path}:1`, options: isTable(options) ? options : {} };
}
