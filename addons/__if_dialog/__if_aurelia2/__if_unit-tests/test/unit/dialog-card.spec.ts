import { DialogCard } from '../../src/examples/dialog-card';
import { settle, stage } from './stage';

// jsdom's <dialog> can neither open nor close.
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};
HTMLDialogElement.prototype.close = function () {
  this.open = false;
};

describe('DialogCard', () => {
  it("reports the dialog's answer", async () => {
    const { viewModel } = await stage('<dialog-card></dialog-card>', [DialogCard]);
    const asked = viewModel.ask();
    await settle();
    document.querySelector('dialog button')?.dispatchEvent(new MouseEvent('click'));
    await asked;
    expect(viewModel.answer).toBe('You said yes.');
  });
});
