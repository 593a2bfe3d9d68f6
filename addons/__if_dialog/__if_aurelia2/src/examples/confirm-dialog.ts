import { IDialogController } from '@aurelia/dialog';
import { resolve } from 'aurelia';

export class ConfirmDialog {
  question = '';
  controller = resolve(IDialogController);

  activate(question: string): void {
    this.question = question;
  }
}
