import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import { addCompany, button, chooseFiles, expect, expectSoundPage, signUp, test } from './fixtures';

const MESSAGE = '<script>alert(1)</script> Báo cáo năm 2025';

test('a borrower sends statements through a link, and the lender accepts them and withdraws it', async ({
  page,
  browser,
}) => {
  await signUp(page);
  await addCompany(page);
  await page.getByRole('link', { name: 'Yêu cầu bên vay gửi báo cáo' }).click();
  await page.getByLabel('Bạn cần những báo cáo nào?').fill(MESSAGE);
  await button(page, 'Tạo liên kết').click();
  const link = await page.locator('code').innerText();
  await expectSoundPage(page);

  const context = await browser.newContext({ viewport: page.viewportSize() });
  const borrower = await context.newPage();
  await borrower.goto(link);
  await expect(borrower.getByText('đề nghị bạn gửi báo cáo của Công ty Thử Nghiệm')).toBeVisible();
  await expect(borrower.getByText(MESSAGE)).toBeVisible();
  const flawed = BALANCE_SHEET.replace('Đơn vị tính: triệu đồng\n', '').replace('110,150', '110,15');
  await chooseFiles(borrower, { 'cân đối.csv': flawed });
  await expect(borrower.getByRole('heading', { name: 'Cần bạn trả lời 1 câu hỏi' })).toBeVisible();
  await expect(button(borrower, 'Gửi báo cáo')).toBeHidden();
  await button(borrower, 'triệu đồng').click();
  const understood = borrower.getByRole('group', { name: 'Candoi đã hiểu' });
  await understood.getByRole('button', { name: '15.000.000', exact: true }).click();
  await expect(understood.getByRole('img', { name: 'Không khớp' })).toBeVisible();
  await borrower.getByLabel('Số trong ô C4').fill('150');
  await borrower.keyboard.press('Enter');
  await expect(understood.getByRole('img', { name: 'Không khớp' })).toHaveCount(0);
  await chooseFiles(borrower, { 'kết quả.csv': INCOME_STATEMENT });
  await borrower.getByLabel('Nguồn số liệu').selectOption('audited');
  await borrower.getByLabel('Ghi chú cho bên nhận').fill('Đã sửa số tiền mặt.');
  await expectSoundPage(borrower);
  await button(borrower, 'Gửi báo cáo').click();
  await expect(borrower.getByRole('list', { name: 'Các tệp đã gửi' }).getByRole('listitem')).toHaveText([
    'cân đối.csv',
    'kết quả.csv',
  ]);

  await page.reload();
  await page.getByRole('link', { name: 'Xem xét', exact: true }).click();
  await expect(page.getByText('Nguồn số liệu: “Đã kiểm toán”')).toBeVisible();
  await expect(page.getByText('Số mới (cân đối.csv, C4): 150')).toBeVisible();
  await expectSoundPage(page);
  await button(page, 'Chấp nhận và lưu vào hồ sơ').click();
  await page.getByRole('link', { name: 'Xem phân tích' }).click();
  await expect(page.getByRole('region', { name: 'Lợi nhuận sau thuế', exact: true })).toContainText(
    '120 triệu đồng',
  );

  await page.goBack();
  await page.getByRole('link', { name: 'Về danh sách yêu cầu' }).click();
  await expect(page.getByText('Đã chấp nhận', { exact: true })).toBeVisible();
  await button(page, 'Thu hồi').click();
  await expect(page.getByText('Thu hồi liên kết này?')).toBeVisible();
  await button(page, 'Thu hồi').click();
  await expect(page.getByText('Đã thu hồi')).toBeVisible();
  await button(borrower, 'Gửi thêm tệp').click();
  await chooseFiles(borrower, { 'kết quả.csv': INCOME_STATEMENT });
  await expect(borrower.getByRole('heading', { name: 'Liên kết này không dùng được' })).toBeVisible();
  await expect(borrower.getByText('Công ty Thử Nghiệm')).toBeHidden();
  await context.close();
});
