import { PLATFORM } from 'aurelia-framework';
import { settle, stage } from './stage';

describe('I18nCard', () => {
  it("switches its own translations and the app's", async () => {
    const { element, viewModel } = await stage('<i18n-card></i18n-card>', [
      PLATFORM.moduleName('examples/i18n-card'),
    ]);
    expect(element.textContent).toMatch(/Translations\s+Language/);
    await viewModel.i18n.setLocale('de');
    await settle();
    expect(element.textContent).toMatch(/Übersetzungen\s+Sprache/);
  });
});
