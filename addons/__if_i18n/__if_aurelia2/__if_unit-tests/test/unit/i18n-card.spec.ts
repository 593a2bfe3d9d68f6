import { I18nCard } from '../../src/examples/i18n-card';
import { settle, stage } from './stage';

describe('I18nCard', () => {
  it('switches its language', async () => {
    const { element, viewModel } = await stage('<i18n-card></i18n-card>', [I18nCard]);
    expect(element.textContent).toMatch(/Translations\s+Language/);
    await viewModel.i18n.setLocale('de');
    await settle();
    expect(element.textContent).toMatch(/Übersetzungen\s+Sprache/);
  });
});
