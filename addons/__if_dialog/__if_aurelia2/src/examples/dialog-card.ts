import { IDialogService } from '@aurelia/dialog';
import { resolve } from 'aurelia';
import { ConfirmDialog } from './confirm-dialog';

export class DialogCard {
  answer = '';
  private dialogs = resolve(IDialogService);

  async ask(): Promise<void> {
    const settings = {
      component: ConfirmDialog,
      model: 'Shall we go on?',
      options: { modal: true },
    };
    const { dialog } = await this.dialogs.open(settings);
    const { status } = await dialog.closed;
    this.answer = status === 'ok' ? 'You said yes.' : 'You said no.';
  }
}
