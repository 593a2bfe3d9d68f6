import { I18N } from '@aurelia/i18n';
import { resolve } from 'aurelia';

export class I18nCard {
  i18n = resolve(I18N);
}
