import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  openTab,
  refusal,
  rowOf,
  signUp,
  test,
} from './fixtures';

test('a scenario is changed, stressed, valued and adopted as a plan', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'cđkt.csv': BALANCE_SHEET, 'kqkd.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Dự báo');
  const openPart = (name) =>
    page.getByRole('navigation', { name: 'Các phần của dự báo' }).getByRole('link', { name }).click();
  await expect(page.getByText('Theo kịch bản “Cơ sở”')).toBeVisible();
  await expectSoundPage(page);

  await openPart('Giả định');
  const growth = page.getByLabel('Tăng trưởng doanh thu, 2026F');
  await growth.fill('12.5');
  await button(page, 'Lưu giả định').click();
  await expect(refusal(page)).toContainText('Tăng trưởng doanh thu, 2026F: Hãy viết số');
  await growth.fill('12,5');
  // 1,200 × 1.125, before it is saved.
  await expect(rowOf(page, /^Doanh thu thuần/)).toContainText('1.350');
  await expectSoundPage(page);
  await button(page, 'Lưu giả định').click();
  await expect(page.getByText('Đã lưu.')).toBeVisible();

  await openPart('Độ nhạy');
  await expect(page.getByText('Tác động mạnh nhất')).toBeVisible();
  await expectSoundPage(page);

  await openPart('Định giá');
  await expect(page.getByText('Chưa có WACC để chiết khấu')).toBeVisible();
  await page.getByLabel('Tỷ suất chiết khấu (WACC)').fill('12');
  await button(page, 'Tính giá trị').click();
  await expect(page.getByText('giá trị doanh nghiệp tại cuối năm 2025')).toBeVisible();
  await expectSoundPage(page);

  await button(page, 'Dùng làm kế hoạch').click();
  await button(page, 'Lập kế hoạch từ kịch bản').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Kế hoạch 2026 (Cơ sở)' })).toContainText(
    'Chính thức',
  );
});
