import { IValidationRules } from '@aurelia/validation';
import { IValidationController } from '@aurelia/validation-html';
import { newInstanceForScope, resolve } from 'aurelia';

export class ValidationCard {
  email = '';
  problems: (string | undefined)[] = [];
  isSubscribed = false;
  private controller = resolve(newInstanceForScope(IValidationController));

  constructor() {
    resolve(IValidationRules).on(this).ensure('email').required().email();
  }

  async subscribe(): Promise<void> {
    const { valid, results } = await this.controller.validate();
    this.problems = results.filter((result) => !result.valid).map(({ message }) => message);
    this.isSubscribed = valid;
  }
}
