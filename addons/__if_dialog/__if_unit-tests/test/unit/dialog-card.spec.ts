import { DefaultDialogSettings } from 'aurelia-dialog';
import { Container, PLATFORM } from 'aurelia-framework';
import { waitForDocumentElement } from 'aurelia-testing';
import { settle, stage } from './stage';

describe('DialogCard', () => {
  it("reports the dialog's answer", async () => {
    const { viewModel } = await stage('<dialog-card></dialog-card>', [
      PLATFORM.moduleName('examples/dialog-card'),
    ]);
    // Closed before it has faded in, a dialog would wait for a fade-out that never comes.
    Container.instance.get(DefaultDialogSettings).ignoreTransitions = true;
    const asked = viewModel.ask();
    const yes = await waitForDocumentElement('ux-dialog button');
    await settle();
    yes.dispatchEvent(new MouseEvent('click'));
    await asked;
    expect(viewModel.answer).toBe('You said yes.');
  });
});
