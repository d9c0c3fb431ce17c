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

const HOSTILE = `<script>alert(1)</script> "=1+1"`;

test('a company shares one year with a lender, sees the visit, and revokes it', async ({ page, browser }, {
  project,
}) => {
  await signUp(page);
  const company = await addCompany(page, HOSTILE);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await expect(page.getByRole('main')).toContainText('20,0%');
  await openTab(page, 'Chia sẻ');
  await page.getByLabel('Bên nhận').fill('Ngân hàng Giả Định');
  await button(page, 'Tạo liên kết').click();
  await expect(page.getByText('Hãy chọn ít nhất một kỳ.')).toBeVisible();
  await page.getByLabel('Năm 2025').check();
  await button(page, 'Tạo liên kết').click();
  const link = await page.getByRole('status').locator('code').innerText();

  const lender = await (await browser.newContext(project.use)).newPage();
  await lender.goto(link);
  await expect(lender.getByRole('link', { name: 'Đăng nhập để nhận hồ sơ' })).toBeVisible();
  await signUp(lender);
  await lender.goto(link);
  await expect(lender.getByText(HOSTILE)).toBeVisible();
  await expectSoundPage(lender);
  await button(lender, 'Nhận hồ sơ').click();
  await expect(lender.getByRole('heading', { level: 1 })).toHaveText(HOSTILE);
  // ROE on the closing balance alone, 120 / 650: the average would give away 2024.
  await expect(lender.getByRole('main')).toContainText('18,5%');
  await expect(lender.getByRole('main')).not.toContainText('2024');
  await expect(lender.getByRole('link', { name: /Tải báo cáo|Chia sẻ|Kế hoạch/ })).toHaveCount(0);
  await expectSoundPage(lender);

  await page.reload();
  await expect(page.getByText(/Xem lần cuối/)).toBeVisible();
  await expectSoundPage(page);
  await button(page, 'Thu hồi ngay').click();
  await expect(page.getByText('Đã thu hồi')).toBeVisible();

  await lender.goto(`${company}/ratios`);
  await expect(lender.getByText('Không tìm thấy trang này')).toBeVisible();
  await lender.goto(link);
  await expect(lender.getByText(/Liên kết này không đúng/)).toBeVisible();
  await lender.context().close();
});
