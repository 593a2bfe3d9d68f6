import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { addPackages, editJson, link, settingsFor } from '../support/ordinary/app.js';
import { cases } from '../support/ordinary/cases.js';
import { Project, namesOf } from '../support/project.js';
import { run } from '../support/shell.js';

const spec = (order) => `
  import { PLATFORM } from 'aurelia-framework';
  import electron from 'electron';
  import { Counter } from '../../src/counter';
  import names from '../../src/counter.scss';
  import { word } from 'only-exports/words';
  import { Inline } from '@parts/inline';
  import classic from 'classic';
  import amd from 'amd-only';
  import logo from '../../static/favicon.svg';
  import api from '../../config/api.json';
  import { settle, stage } from './stage';

  describe('Counter', () => {
    it("has the build's scoped names and observes", async () => {
      const { element, viewModel } = await stage('<counter></counter>', [PLATFORM.moduleName('counter')]);
      expect(viewModel instanceof Counter).toBe(true);
      expect(names.total).toMatch(/^counter__total_/);
      expect(getComputedStyle(element.querySelector('.' + names.total) ?? element).order).toBe('${order}');
      viewModel.count = 2;
      await settle();
      expect(element.textContent).toBe('count is 2');
      expect(electron).toBe(null);

      expect([process.env.SHOP, EDITION, BUILT_FOR, typeof $, order.join(), word, api.name].join()).toBe('a "b",3,dev,function,first,second,exported,mock');
      expect(classic.word + ', ' + amd).toBe('shimmed function, amd part');
      expect(logo).toMatch(/favicon.*svg$/);
      const inline = await stage('<inline></inline>', [PLATFORM.moduleName('@parts/inline')]);
      expect(inline.viewModel instanceof Inline).toBe(true);
      expect(inline.element.querySelector('b').className).toBe(names.total);
    });
  });`;

for (const [index, runner] of namesOf('unit').entries()) {
  test(`${runner}: stages a component through the build's pipeline, and fails when it should`, async () => {
    const project = await Project.create([
      runner,
      'sass',
      'css-modules',
      'electron',
      index % 2 ? 'babel' : 'typescript',
    ]);
    addPackages(project);
    link(project, 'jquery');
    editJson(
      project,
      project.has('babel') ? 'jsconfig.json' : 'tsconfig.json',
      ({ compilerOptions }) => (compilerOptions.paths['@parts/*'] = ['./src/parts/*']),
    );
    project.write({
      ...cases.copy.files,
      ...cases.replace.files,
      ...cases['globals, prepend and shims'].files,
      ...cases['ids that are put together at run time'].files,
      'aurelia.config.mjs': settingsFor(''),
      [`src/parts/inline.${project.ext}`]: `import { inlineView } from 'aurelia-framework';
        @inlineView('<template><require from="../counter.scss"></require><b class="total"></b></template>') export class Inline {}`,
      [`src/counter.${project.ext}`]: `
        import { observable } from 'aurelia-framework';
        export class Counter {
          @observable count = 0;
          seen = '';
          countChanged() { this.seen = 'count is ' + this.count; }
        }`,
      'src/counter.html':
        '<template><require from="./counter.scss"></require><b class="total">${seen}</b></template>',
      'src/counter.scss': "@use 'order'; .total { order: order.$value }",
      'src/_order.scss': '$value: 4;',
      [`test/unit/counter.spec.${project.ext}`]: spec(4),
    });
    project.write({
      [`src/partly.${project.ext}`]: `import { inject } from 'aurelia-framework';

        @inject()
        export class Partly {
          unused() {
            return 'never';
          }
        }`,
    });
    project.replace(`test/unit/counter.spec.${project.ext}`, /^/, "import '../../src/partly';\n");
    const table = await project.script('test', ['--coverage']);
    assert.match(table, /counter\.[jt]s +\| +100 /);
    assert.match(table, /partly\.[jt]s .*\| (5-)?6(-7)? *$/m);
    assert.doesNotMatch(table, /\.spec\.[jt]s +\|/);
    assert.ok(existsSync(project.path('coverage')));

    // Only a partial changes, so a stale cache would hide the failure.
    project.write({ 'src/_order.scss': '$value: 5;' });
    const [command, ...args] = project.has('vite')
      ? ['npm', 'test']
      : [project.path('node_modules/.bin/au'), 'test'];
    const { status, output } = await run(command, args, { cwd: project.dir });
    assert.notEqual(status, 0, output);
    assert.match(output, /Expected '5' to be '4'|Expected: "4"/);
  });
}
