import { PLATFORM } from 'aurelia-framework';
import { stage } from './stage';

describe('ListCard', () => {
  it('puts few of its rows in the page', async () => {
    const card = await stage('<list-card></list-card>', [
      PLATFORM.moduleName('examples/list-card'),
    ]);
    const rows = await card.waitForElements('p');
    expect(card.viewModel.rows.length).toBe(100_000);
    expect(rows.length).toBeLessThan(100);
  });
});
