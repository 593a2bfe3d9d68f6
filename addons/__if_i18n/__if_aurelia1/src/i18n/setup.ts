import type { I18N } from 'aurelia-i18n';
import de from './de.json';
import en from './en.json';

export function setUpI18n(i18n: I18N): Promise<unknown> {
  i18n.i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  return i18n.setup({
    lng: 'en',
    fallbackLng: 'en',
    resources: { en: { translation: en }, de: { translation: de } },
    // Aurelia sets translations as text, so they need no escaping.
    interpolation: { escapeValue: false },
  });
}
