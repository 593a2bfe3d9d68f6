import { inject } from 'aurelia-framework';
import { I18N } from 'aurelia-i18n';
import { translations } from '../i18n/translations';

@inject(I18N)
@translations('i18n-card', {
  en: { title: 'Translations' },
  de: { title: 'Übersetzungen' },
})
export class I18nCard {
  i18n: I18N;

  constructor(i18n: I18N) {
    this.i18n = i18n;
  }
}
