import { NewInstance, inject } from 'aurelia-framework';
import { ValidationController, ValidationRules } from 'aurelia-validation';

@inject(NewInstance.of(ValidationController))
export class ValidationCard {
  email = '';
  isSubscribed = false;
  controller: ValidationController;

  constructor(controller: ValidationController) {
    this.controller = controller;
    ValidationRules.ensure('email').required().email().on(this);
  }

  async subscribe(): Promise<void> {
    const { valid } = await this.controller.validate();
    this.isSubscribed = valid;
  }
}
