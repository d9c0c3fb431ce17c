import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  openTab,
  signUp,
  test,
} from './fixtures';

test('a covenant is breached, raises a notice and is waived', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Khoản vay');

  await button(page, 'Thêm khoản vay').click();
  await page.getByLabel('Tên hoặc số hợp đồng').fill('HĐTD 01');
  await page.getByLabel('Hạn mức', { exact: true }).fill('500.000.000');
  await page.getByLabel('Dư nợ', { exact: true }).fill('350.000.000');
  await button(page, 'Lưu').click();
  await expect(page.getByText(/Dư nợ 350,0\striệu\sđồng trên tổng hạn mức/)).toBeVisible();

  // The current ratio of 2025 is 600 / 300.
  await page.getByRole('link', { name: 'Thêm cam kết' }).click();
  await page.getByRole('button', { name: /hiện hành/ }).click();
  await page.getByLabel('Ngưỡng', { exact: true }).fill('2,5');
  await expect(page.getByRole('row', { name: /2025/ })).toContainText('−0,50');
  await expectSoundPage(page);
  await button(page, 'Lưu').click();
  await expect(page.getByText('Có 1 vi phạm cam kết chưa xử lý.')).toBeVisible();
  await expectSoundPage(page);

  await page.getByRole('link', { name: 'Thông báo: 1 chưa đọc' }).click();
  await expect(page.getByText(/Thực tế 2,00\slần, yêu cầu tối thiểu 2,50\slần/)).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Thông báo' })).toBeVisible();
  await expectSoundPage(page);
  await button(page, 'Xem khoản vay').click();
  await expect(page.getByRole('link', { name: 'Thông báo', exact: true })).toBeVisible();

  await button(page, 'Miễn trừ').click();
  await page.getByLabel('Lý do miễn trừ').fill('Hội đồng tín dụng chấp thuận');
  await button(page, 'Miễn trừ vi phạm').click();
  await page.getByText('Vi phạm đã khép lại (1)').click();
  await expect(page.getByText(/Kế toán viên miễn trừ ngày .*Hội đồng tín dụng chấp thuận/)).toBeVisible();

  await page.getByRole('link', { name: '2,00', exact: true }).first().click();
  await expect(page.getByRole('dialog').getByText('Tài sản ngắn hạn').first()).toBeVisible();
});
