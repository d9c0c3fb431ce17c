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
  signUp,
  test,
} from './fixtures';

test('a borrower is assessed, a loan is asked for, and the lender’s own card grades it', async ({ page }) => {
  const link = (name) => page.getByRole('link', { name, exact: true }).first();
  await signUp(page);
  const company = await addCompany(page);
  await chooseFiles(page, { 'cân đối.csv': BALANCE_SHEET, 'kết quả.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Tín dụng');
  await expect(page.getByText('không lấy từ báo cáo năm đã kiểm toán')).toBeVisible();
  await expectSoundPage(page);

  await link('Nhập đề nghị').click();
  await page.getByLabel('Hình thức cấp tín dụng').selectOption('term');
  await page.getByLabel('Số tiền đề nghị').fill('120,5');
  await page.getByLabel('Lãi suất năm').fill('9,5');
  await button(page, 'Lưu và xem kết quả').click();
  await expect(refusal(page)).toContainText('thời hạn');
  await page.getByLabel('Thời hạn', { exact: true }).fill('36');
  await expectSoundPage(page);
  await button(page, 'Lưu và xem kết quả').click();
  await expect(page.getByText('120.500.000 đồng')).toBeVisible();
  await link('Trả nợ').click();
  await expect(page.getByRole('region', { name: 'Khả năng trả nợ' })).toContainText(
    'So với 120,5 triệu đồng đề nghị',
  );
  await expectSoundPage(page);

  await page.goto('/scorecards');
  await button(page, 'Tiếp tục').click();
  await page.getByLabel('Thang xếp hạng 1, Hạng').fill('Đạt chuẩn');
  await page.getByLabel('Thang xếp hạng 1, Điểm tối thiểu').fill('0');
  await expectSoundPage(page);
  await button(page, 'Lưu thành phiên bản 1').click();
  await expect(link('Mọi ngành · Mọi quy mô')).toBeVisible();
  await page.goto(`${company}/credit?part=scores`);
  // On the preset for large traders: 4 + 4 + 2 + 2 + 1 + 4 + 3. Collection takes 360 × 200 / 1,200 = 60 days, just on the last band.
  await expect(page.getByRole('region', { name: 'Bảng điểm nội bộ' })).toContainText(
    /20 trên 35 điểm.*“Đạt chuẩn”.*phiên bản 1/,
  );
  await expectSoundPage(page);
});
