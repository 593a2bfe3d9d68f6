import { ValidationCard } from '../../src/examples/validation-card';
import { settle, stage } from './stage';

describe('ValidationCard', () => {
  it('wants an email address', async () => {
    const { element, viewModel } = await stage('<validation-card></validation-card>', [
      ValidationCard,
    ]);
    await viewModel.subscribe();
    await settle();
    expect(element.textContent).toContain('Email is required.');

    viewModel.email = 'someone@example.com';
    await viewModel.subscribe();
    expect(viewModel.isSubscribed).toBe(true);
  });
});
