import { INCOME_STATEMENT } from '../test/statements';
import { button, expect, expectSoundPage, signUp, test } from './fixtures';

const FILES = {
  'danh sách.csv': `Năm 2024
Mã CK,Tên công ty,Ngành,Doanh thu thuần,Lợi nhuận sau thuế
AAA,Công ty An,Xây dựng,900,90
BBB,Ngân hàng Bình,Ngân hàng,800,80
`,
  'kết quả.csv': INCOME_STATEMENT.replace('2025,2024', '2023,2022'),
  'ghi chú.txt': 'Gọi lại khách hàng',
};

test('imports a table and a file, asking for the unit and the company', async ({ page }) => {
  await signUp(page);
  await page.goto('/companies/import');
  const files = Object.entries(FILES).map(([name, text]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(text),
  }));
  await page.locator('input[type=file][multiple]:enabled').setInputFiles(files);
  await expectSoundPage(page);
  await button(page, 'Bắt đầu nhập').click();

  const item = (name) => page.getByRole('listitem').filter({ has: page.getByRole('heading', { name }) });
  await expect(page.getByText('2 mục cần bạn trả lời. 1 mục bị từ chối.')).toBeVisible({ timeout: 60_000 });
  await expectSoundPage(page);
  await item('danh sách.csv').getByRole('radio', { name: 'triệu đồng' }).check();
  await button(item('danh sách.csv'), 'Xác nhận').click();
  await expect(page.getByRole('heading', { name: 'Đã lưu 1 trên 4 mục.' })).toBeVisible({ timeout: 60_000 });

  await item('kết quả.csv').getByRole('radio', { name: 'Chọn hồ sơ có sẵn' }).check();
  await item('kết quả.csv').getByRole('radio', { name: 'Công ty An' }).check();
  await button(item('kết quả.csv'), 'Xác nhận').click();
  await expect(page.getByRole('heading', { name: 'Đã lưu 2 trên 4 mục.' })).toBeVisible({ timeout: 60_000 });

  await page.getByRole('link', { name: 'Xem 1 tổ chức tài chính bị bỏ qua' }).click();
  await expect(item('Ngân hàng Bình')).toContainText('Candoi chỉ phân tích doanh nghiệp phi tài chính');
  await page.getByRole('link', { name: 'Đã lưu 2' }).click();
  await page.getByRole('link', { name: 'Công ty An' }).first().click();
  await expect(page.getByText('AAA · Xây dựng')).toBeVisible();
});
