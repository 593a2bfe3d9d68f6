import { PLATFORM } from 'aurelia-framework';
import { waitForDocumentElement } from 'aurelia-testing';
import { settle, stage } from './stage';

// Closed before it has faded in, a dialog would wait for a fade-out that never comes.
const noFade = '<style>ux-dialog-container { transition: none !important }</style>';

describe('DialogCard', () => {
  it("reports the dialog's answer", async () => {
    const { viewModel } = await stage(`<div>${noFade}<dialog-card></dialog-card></div>`, [
      PLATFORM.moduleName('examples/dialog-card'),
    ]);
    const asked = viewModel.ask();
    const yes = await waitForDocumentElement('ux-dialog button');
    await settle();
    yes.dispatchEvent(new MouseEvent('click'));
    await asked;
    expect(viewModel.answer).toBe('You said yes.');
  });
});
