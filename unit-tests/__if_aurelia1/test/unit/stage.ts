import { bootstrap } from 'aurelia-bootstrapper';
import { PLATFORM } from 'aurelia-framework';
import { StageComponent } from 'aurelia-testing';
import type { ComponentTester } from 'aurelia-testing';
// @if addons
import { configurePlugins } from '../../src/plugins';
// @endif

const staged: ComponentTester[] = [];

afterEach(() => {
  for (const tester of staged.splice(0)) tester.dispose();
});

/** Renders a view with the global resources, and with the modules named, until the test ends. */
export async function stage(
  view: string,
  moduleIds: string[] = [],
  bindingContext: object = {},
): Promise<ComponentTester> {
  const tester = StageComponent.withResources(moduleIds).inView(view).boundTo(bindingContext);
  tester.bootstrap(({ use }) => {
    use.standardConfiguration();
    // @if addons
    configurePlugins(use);
    // @endif
    // @if app
    use.feature(PLATFORM.moduleName('resources/index'));
    // @endif
    // @if plugin
    use.plugin(PLATFORM.moduleName('{{name}}'));
    // @endif
    return use;
  });
  await tester.create(bootstrap);
  staged.push(tester);
  return tester;
}

/** Lets bindings, and whatever else is queued, catch up. */
export function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
