import { _electron, expect, test } from '@playwright/test';

test('the window shows the app, which reaches the main process', async () => {
  // The first launch downloads Electron.
  test.setTimeout(300_000);
  const app = await _electron.launch({ args: ['.'] });
  const window = await app.firstWindow();
  await expect(window.getByRole('heading', { level: 1 })).toHaveText('Hello, World!');
  await expect(window.getByText(/on Electron \d+/)).toBeVisible();
  await app.close();
});
