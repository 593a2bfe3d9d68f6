import { PLATFORM } from 'aurelia-framework';
import { settle, stage } from './stage';

describe('StoreCard', () => {
  it('shows the count in the store', async () => {
    const { element, viewModel } = await stage('<store-card></store-card>', [
      PLATFORM.moduleName('examples/store-card'),
    ]);
    await viewModel.add();
    await settle();
    expect(element.querySelector('output')?.textContent).toBe('1');
  });
});
