import { createFixture, setPlatform } from '@aurelia/testing';
import { CustomElement, PLATFORM } from 'aurelia';
import { onTestFinished } from 'vitest';
// @slot test-registrations

setPlatform(PLATFORM);

/** Renders a view with the global resources, and with those given, until the test ends. */
export async function stage<ViewModel extends object>(
  view: string,
  resources: (new () => ViewModel)[] = [],
  bindingContext: object = {},
): Promise<{ element: Element; viewModel: ViewModel }> {
  const fixture = createFixture(view, bindingContext, [registrations, resources].flat());
  onTestFinished(() => fixture.stop(true));
  await fixture.started;
  const element = fixture.appHost.firstElementChild!;
  return {
    element,
    viewModel: CustomElement.for<ViewModel>(element, { searchParents: true }).viewModel,
  };
}

/** Lets bindings, and whatever else is queued, catch up. */
export function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
