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

test('a plan is built from last year, spread, frozen and copied', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'cđkt.csv': BALANCE_SHEET, 'kqkd.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Kế hoạch');
  await page.getByRole('link', { name: 'Lập kế hoạch' }).click();
  const cell = (line, column) => page.getByLabel(`${line}, ${column}`, { exact: true });
  const planRow = (name) => page.getByRole('listitem').filter({ hasText: name });

  await test.step('build', async () => {
    await page.getByLabel('Tên kế hoạch').fill('Ngân sách');
    await page.getByLabel('Tăng, giảm chung').fill('10');
    await button(page, 'Lập từ số năm trước').click();
    await cell('Doanh thu thuần', '% tăng, giảm').fill('12');
    // 1,120 of revenue, less 1.1 × (730 + 16 + 84 + 70 + 20).
    await expect(cell('Lợi nhuận sau thuế', 'Kế hoạch 2025')).toHaveAttribute('placeholder', '108');

    await page.getByLabel('Chia kỳ').selectOption('quarters');
    await expect(button(page, 'Chia theo tỷ trọng năm trước')).toBeDisabled();
    await button(page, 'Chia đều').click();
    await expect(cell('Doanh thu thuần', 'Q1/2025')).toHaveValue('280');
    await cell('Doanh thu thuần', 'Q1/2025').evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', '250\t270\t290\t320\r\n');
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    });
    await button(page, 'Lưu kế hoạch').click();
    await expect(refusal(page)).toContainText('còn 1 ô cần sửa');
    await expect(page.getByText('Các kỳ cộng lại là 1.130')).toBeVisible();
    await expectSoundPage(page);
    await cell('Doanh thu thuần', 'Q4/2025').fill('310');
    await page.keyboard.press('Control+Enter');
    await expect(planRow('Ngân sách')).toContainText('Chính thức');
  });

  await test.step('freeze and copy', async () => {
    await button(page, 'Chốt').click();
    await button(page, 'Chốt kế hoạch').click();
    await expect(planRow('Ngân sách')).toContainText('Đã chốt');
    await expect(page.getByRole('link', { name: 'Sửa số liệu' })).toHaveCount(0);
    await button(page, 'Sao chép').click();
    await button(page, 'Sao chép kế hoạch').click();
    await expect(planRow('(điều chỉnh)')).toBeVisible();
    await expectSoundPage(page);
    await page.getByRole('link', { name: 'Sửa số liệu' }).click();
    await expect(cell('Doanh thu thuần', 'Q4/2025')).toHaveValue('310');
  });

  await test.step('compare', async () => {
    await openTab(page, 'Kế hoạch');
    await expect(rowOf(page, 'Doanh thu thuần')).toContainText('1.2001.120107,1%80');
    await expect(planRow('Chi phí bán hàng').getByRole('link', { name: 'Viết giải trình' })).toBeVisible();
  });
});
