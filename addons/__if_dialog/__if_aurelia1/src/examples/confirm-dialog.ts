import { DialogController } from 'aurelia-dialog';
import { inject } from 'aurelia-framework';

@inject(DialogController)
export class ConfirmDialog {
  question = '';
  controller: DialogController;

  constructor(controller: DialogController) {
    this.controller = controller;
  }

  activate(question: string): void {
    this.question = question;
  }
}
