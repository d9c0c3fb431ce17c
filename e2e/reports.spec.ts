import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { BALANCE_SHEET, INCOME_STATEMENT, RESTATED_INCOME } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  openTab,
  rowOf,
  signUp,
  test,
} from './fixtures';

const TITLE = 'Họp HĐQT <b>2025</b>';
const WORDS = 'Doanh thu tăng nhờ hợp đồng mới <script>alert(1)</script>';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const report = (page) => page.getByRole('article');
const profit = (page) => rowOf(page, /^Lợi nhuận sau thuế/).first();

async function downloadedPdf(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const { text } = await extractText(new Uint8Array(readFileSync(await download.path())), {
    mergePages: true,
  });
  return { name: download.suggestedFilename(), text };
}

test('a report is written, exported, published to a lender, outdated and withdrawn', async ({
  page,
  browser,
}, { project }) => {
  await signUp(page);
  await page.goto('/settings');
  await page.getByLabel('Đơn vị lập báo cáo').fill('Ban Tài chính');
  await button(page, 'Lưu tên và logo').click();
  await expect(page.getByText('Đã lưu.')).toBeVisible();

  const company = await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Chia sẻ');
  await page.getByLabel('Bên nhận').fill('Ngân hàng Giả Định');
  for (const year of ['Năm 2024', 'Năm 2025']) await page.getByLabel(year).check();
  await button(page, 'Tạo liên kết').click();
  const invitation = await page.getByRole('status').locator('code').innerText();

  await openTab(page, 'Báo cáo phân tích');
  await expect(page.getByText('Chưa có báo cáo nào được phát hành')).toBeVisible();
  await link(page, 'Báo cáo tóm tắt cho lãnh đạo').click();
  await expect(report(page)).toContainText('Ban Tài chính');
  await expect(profit(page)).toContainText('120');
  await page.getByLabel('Tiêu đề').fill(TITLE);
  await button(page, 'Sửa nhận xét').click();
  await page.getByRole('textbox', { name: 'Nhận xét: Tóm tắt' }).fill(WORDS);
  await expect(button(page, 'Xuất PDF')).toBeEnabled();
  await expectSoundPage(page);

  await link(page, 'Tất cả báo cáo').click();
  await expect(page.getByText('Đang soạn dở', { exact: true })).toBeVisible();
  await link(page, 'Báo cáo tóm tắt cho lãnh đạo').click();
  await expect(report(page).getByText(WORDS)).toBeVisible();
  const period = page.getByRole('combobox', { name: 'Kỳ', exact: true });
  await period.selectOption('2024');
  await expect(page.getByText(/Nhận xét này được viết cho: Năm 2025/)).toBeVisible();
  await period.selectOption('2025');
  await expect(page.getByText(/Nhận xét này được viết cho/)).toBeHidden();

  const exported = await downloadedPdf(page, button(page, 'Xuất PDF'));
  expect(exported.name).toMatch(/^Công ty Thử Nghiệm - Họp HĐQT .* - Năm 2025\.pdf$/);
  expect(exported.text).toContain(WORDS);

  await button(page, 'Lưu thành mẫu').click();
  await page.getByLabel('Tên mẫu').fill('Họp năm');
  await button(page, 'Lưu').click();
  await expect(page.getByText('Đã lưu mẫu.')).toBeVisible();

  await button(page, 'Phát hành').click();
  await page.getByLabel('Cho bên cho vay đọc').check();
  await expect(page.getByText('Ngân hàng Giả Định đọc được.')).toBeVisible();
  await button(page, 'Chốt và phát hành').click();
  await expect(page.getByText(/Kế toán viên phát hành ngày/)).toBeVisible();
  const address = page.url();

  await page.goto(`${company}/upload`);
  await chooseFiles(page, { 'restated.csv': RESTATED_INCOME });
  await page.getByRole('radio', { name: 'Dùng bản mới' }).check();
  await confirmUpload(page);
  await openTab(page, 'Báo cáo phân tích');
  await expect(page.getByText('Số liệu đã cũ')).toBeVisible();
  await expect(page.getByText(/Kết quả kinh doanh, năm 2025: đã được thay/i)).toBeVisible();
  await expectSoundPage(page);
  await button(page, 'Xóa').click();
  await button(page, 'Xóa mẫu').click();
  await expect(link(page, 'Họp năm')).toBeHidden();

  const lender = await (await browser.newContext(project.use)).newPage();
  await signUp(lender);
  await lender.goto(invitation);
  await button(lender, 'Nhận hồ sơ').click();
  await openTab(lender, 'Báo cáo phân tích');
  await link(lender, `${TITLE} · Năm 2025`).click();
  await expect(report(lender).getByText(WORDS)).toBeVisible();
  await expect(lender.getByText(/Số liệu đã thay đổi sau khi phát hành/)).toBeVisible();
  // The restated profit is 112.
  await expect(profit(lender)).toContainText('120');
  await expect(report(lender).locator('a.traced')).toHaveCount(0);
  await expect(lender.getByText(/^(Thu hồi|Soạn bản mới|Sửa nhận xét)$/)).toHaveCount(0);
  expect((await downloadedPdf(lender, link(lender, 'Tải về PDF'))).text).toContain(TITLE);
  await expectSoundPage(lender);

  await page.goto(address);
  await button(page, 'Thu hồi').click();
  await button(page, 'Thu hồi báo cáo').click();
  await expect(page.getByText(/đã bị thu hồi ngày/)).toBeVisible();
  await lender.reload();
  await expect(lender.getByText('Không tìm thấy trang này')).toBeVisible();
  await lender.context().close();
});
