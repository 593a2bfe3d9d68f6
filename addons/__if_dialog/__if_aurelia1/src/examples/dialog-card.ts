import { DialogService } from 'aurelia-dialog';
import { inject } from 'aurelia-framework';
import { ConfirmDialog } from './confirm-dialog';

@inject(DialogService)
export class DialogCard {
  answer = '';
  private dialogs: DialogService;

  constructor(dialogs: DialogService) {
    this.dialogs = dialogs;
  }

  async ask(): Promise<void> {
    const settings = { viewModel: ConfirmDialog, model: 'Shall we go on?', lock: false };
    const { wasCancelled } = await this.dialogs.open(settings).whenClosed();
    this.answer = wasCancelled ? 'You said no.' : 'You said yes.';
  }
}
