import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  signUp,
  test,
} from './fixtures';

test('notes are written on a period and on a figure, edited and deleted', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  const notes = page.getByRole('region', { name: 'Ghi chú · Năm 2025' });
  async function write(text) {
    await page.getByLabel('Nội dung ghi chú').fill(text);
    await button(page, 'Lưu ghi chú').click();
  }

  await button(page, 'Thêm ghi chú cho kỳ này').click();
  await write('a'.repeat(1001));
  await expect(page.getByLabel('Nội dung ghi chú')).toHaveAccessibleDescription('Nội dung quá dài.');
  await write('<b>Chưa kiểm toán</b>');
  await expect(notes.getByRole('listitem')).toContainText('<b>Chưa kiểm toán</b>');
  await expect(button(page, 'Thêm ghi chú cho kỳ này')).toBeFocused();

  await page.locator('a[href="#trace=roe~2025"]').first().click();
  await button(page, 'Thêm ghi chú cho số liệu này').click();
  await write('Nhờ dây chuyền mới');
  await page.getByRole('dialog').getByRole('button', { name: 'Sửa', exact: true }).click();
  await write('Nhờ giá bán tăng');
  await expect(page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'sửa ngày' })).toContainText(
    'Nhờ giá bán tăng',
  );
  await page.keyboard.press('Escape');

  const onRoe = notes.getByRole('listitem').filter({ has: page.getByRole('link', { name: 'ROE' }) });
  await expect(onRoe).toContainText('Nhờ giá bán tăng');
  await expectSoundPage(page);
  await onRoe.getByRole('button', { name: 'Xóa' }).click();
  await button(page, 'Xóa ghi chú').click();
  await expect(notes.getByRole('listitem')).toHaveCount(1);
});

test('the reference finds a metric without accents', async ({ page }) => {
  await signUp(page);
  await page.goto('/metrics/reference');
  await page.getByRole('searchbox').fill('he so thanh toan hien hanh');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Hệ số thanh toán hiện hành']);
  await expect(page.getByRole('main')).toContainText('Tài sản ngắn hạn ÷ nợ ngắn hạn');
  await expectSoundPage(page);
});
