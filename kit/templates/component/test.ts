import { PLATFORM } from 'aurelia-framework';
import { stage } from './stage';

describe('PascalName', () => {
  it('shows its message', async () => {
    const tester = await stage('<compose view-model.bind="id"></compose>', [], {
      id: PLATFORM.moduleName('module-id'),
    });
    await tester.waitForElement('div');
    expect(tester.element.textContent).toContain('PascalName works');
  });
});
