import { HttpCard } from '../../src/examples/http-card';
import { settle, stage } from './stage';

describe('HttpCard', () => {
  afterEach(() => vi.unstubAllGlobals());

  it.each([
    [200, 'Rest'],
    [500, 'The server answered 500.'],
  ])('shows what came with the status %i', async (status, text) => {
    vi.stubGlobal('fetch', async () => Response.json([{ text: 'Rest' }], { status }));
    const { element, viewModel } = await stage('<http-card></http-card>', [HttpCard]);
    await viewModel.load();
    await settle();
    expect(element.textContent).toContain(text);
  });
});
