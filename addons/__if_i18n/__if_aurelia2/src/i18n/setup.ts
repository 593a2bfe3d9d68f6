import { I18N, I18nConfiguration } from '@aurelia/i18n';
import { AppTask } from 'aurelia';
import de from './de.json';
import en from './en.json';

export const translations = [
  I18nConfiguration.customize((options) => {
    options.initOptions = {
      lng: 'en',
      fallbackLng: 'en',
      resources: { en: { translation: en }, de: { translation: de } },
      // Aurelia sets translations as text, so they need no escaping.
      interpolation: { escapeValue: false },
    };
  }),
  AppTask.activating(I18N, ({ i18next }) => {
    i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  }),
];
