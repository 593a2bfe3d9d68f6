import { expect, test } from '@playwright/test';

test('the greeting follows the name', async ({ page }) => {
  await page.goto('./');
  await page.getByLabel('Your name').fill('Ada');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hello, Ada!');
});
// @if scaffold-navigation

test('an item survives a reload', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Items' }).click();
  await page.getByRole('link', { name: 'Item 7' }).click();
  await expect(page).toHaveURL(/items\/7$/);
  await page.reload();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Item 7');
});
// @endif
