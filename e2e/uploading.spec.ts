import { readFileSync } from 'node:fs';
import { BALANCE_SHEET } from '../test/statements';
import { addCompany, button, chooseFiles, confirmUpload, expect, openTab, signUp, test } from './fixtures';

const refusal = (page) => page.getByRole('main').getByRole('alert');

test.beforeEach(async ({ page }) => {
  await signUp(page);
  await addCompany(page);
});

test('an unreadable file is named and nothing is stored', async ({ page }) => {
  const [template] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Tải tệp mẫu Excel' }).click(),
  ]);
  await chooseFiles(page, { 'cân đối.csv': BALANCE_SHEET, 'mẫu.xlsx': readFileSync(await template.path()) });
  await expect(refusal(page)).toContainText('mẫu.xlsx');
  await expect(button(page, 'Xác nhận và phân tích')).toBeHidden();
  await openTab(page, 'Tệp');
  await expect(page.getByText('Chưa có tệp nào')).toBeVisible();
});

test('a missing unit is asked for, and a sheet that does not balance is kept with a warning', async ({
  page,
}) => {
  const sheet = BALANCE_SHEET.replace('Đơn vị tính: triệu đồng\n', '').replace('400,650', '400,600');
  await chooseFiles(page, { 'cân đối.csv': sheet });
  await expect(refusal(page)).toContainText('đơn vị tính');
  await page.getByRole('combobox', { name: 'Đơn vị tính' }).selectOption({ label: 'triệu đồng' });
  await expect(page.getByText(/1\.100\.000\.000.*1\.050\.000\.000/).first()).toBeVisible();
  await confirmUpload(page);
  await expect(page.getByText('Bảng cân đối không cân')).toBeVisible();
});
