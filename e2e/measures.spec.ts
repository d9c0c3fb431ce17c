import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  rowOf,
  signUp,
  test,
} from './fixtures';

const NAME = 'Tỷ lệ <b>chi phí</b> bán hàng';

test('a metric is defined, traced to its factors, and pinned with a warning band', async ({ page }) => {
  await signUp(page);
  const company = await addCompany(page);
  await chooseFiles(page, { 'cân đối.csv': BALANCE_SHEET, 'kết quả.csv': INCOME_STATEMENT });
  await confirmUpload(page);

  await page.goto('/metrics');
  await page.getByRole('link', { name: 'Thêm chỉ tiêu' }).click();
  await page.getByLabel('Tên chỉ tiêu').fill(NAME);
  await page.getByLabel('Chiều có lợi').selectOption('down');
  const formula = page.getByRole('combobox', { name: 'Công thức' });
  await formula.pressSequentially('chi phi ban h');
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('Chi phí bán hàng');
  await expectSoundPage(page);
  await formula.press('Enter');
  await formula.pressSequentially(' / netRevenu * 1,0');
  await expect(page.locator('mark')).toHaveText('netRevenu');
  await button(page, 'Thay bằng netRevenue').click();
  await expect(formula).toHaveValue('sellingExpenses / netRevenue * 1,0');
  // 108 / 1,200 and 84 / 1,000.
  await expect(rowOf(page, 'Kết quả')).toContainText('9,0%8,4%');
  await button(page, 'Lưu').click();
  await expect(page.getByRole('list', { name: 'Chỉ tiêu riêng' })).toContainText(NAME);

  await button(page, 'Đặt mục tiêu').click();
  await page.getByLabel('Cảnh báo khi trên').fill('8,5');
  await page.getByLabel('Ghim lên trang Tổng quan').check();
  await expectSoundPage(page);
  await button(page, 'Lưu').click();
  await expect(page.getByText('Cảnh báo khi trên 8,5%')).toBeVisible();

  await page.goto(company);
  await expect(page.getByText('là 9,0%, vượt ngưỡng cảnh báo 8,5%')).toBeVisible();
  const tile = page.getByRole('region', { name: NAME });
  await expect(tile).toContainText('Vượt ngưỡng');
  await tile.getByRole('link', { name: '9,0%' }).click();
  // 108 / 1,000 − 8.4% = +2.4 points, and 9% − 10.8% = −1.8 points.
  const factors = page.getByRole('dialog').getByRole('list', { name: 'Vì sao thay đổi' });
  await expect(factors).toContainText(/Chi phí bán hàng.*\+2,4.*Doanh thu thuần.*−1,8/);
});
