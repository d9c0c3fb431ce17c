import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import { addCompany, chooseFiles, confirmUpload, expect, expectSoundPage, signUp, test } from './fixtures';

test('the forecast follows the reader from tab to tab, into a trace and out again', async ({ page }) => {
  const link = (name) => page.getByRole('link', { name, exact: true });
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);

  await link('Xem kèm dự báo').click();
  await page.getByLabel('Kịch bản').selectOption('stress');
  await expect(page.getByText('theo kịch bản “Bất lợi”')).toBeVisible();
  await page.locator('a[href*="/statements?"]').first().click();
  await expect(page.getByRole('columnheader', { name: '2026F' })).toBeVisible();
  await expectSoundPage(page);

  await page.locator('a[href="#trace=inventories~2026"]').click();
  await expect(page.getByRole('dialog')).toContainText(/“Bất lợi”, không lấy từ tệp nào.*Số ngày tồn kho/);
  await expectSoundPage(page);
  await page.keyboard.press('Escape');

  await link('Chỉ xem số thực tế').click();
  await expect(link('Xem kèm dự báo')).toBeVisible();
  await expect(page.getByRole('columnheader', { name: '2026F' })).toHaveCount(0);
});
