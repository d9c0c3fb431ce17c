import { INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  refusal,
  signUp,
  test,
} from './fixtures';

const cell = (page, code, column = 0) =>
  page.getByRole('textbox', { name: new RegExp(`^${code} `) }).nth(column);
const profitTile = (page) => page.getByRole('region', { name: 'Lợi nhuận sau thuế', exact: true });

test('a Circular 133 statement is typed and pasted by keyboard, with live subtotals', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await page.getByRole('link', { name: 'Nhập tay vào mẫu biểu' }).click();
  await page.getByRole('combobox', { name: 'Mẫu biểu' }).selectOption('tt133a');
  await page.getByLabel('Báo cáo đang nhập').selectOption({ label: 'Kết quả kinh doanh' });
  await page.getByLabel('Đơn vị của số liệu').selectOption({ label: 'triệu đồng' });

  // Lines 01, 02, 10, 11, 20, 21, 22, 23 and 24; a new line is the Enter key.
  await cell(page, '01').focus();
  await page.keyboard.type('2050\n50\n\n1500\n\n\n\n\n3oo');
  await expect(cell(page, '01')).toHaveValue('2.050');
  await expect(cell(page, '20')).toHaveAttribute('placeholder', '500');
  await page.keyboard.press('Control+Enter');
  await expect(refusal(page)).toContainText('có ô chưa phải là số');
  await cell(page, '24').fill('300');
  await expect(cell(page, '60')).toHaveAttribute('placeholder', '200');

  await cell(page, '01', 1).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1.800\r\n-\r\n\r\n1.640\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(cell(page, '60', 1)).toHaveAttribute('placeholder', '160');
  await expectSoundPage(page);

  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('list', { name: 'Các báo cáo' })).toContainText(
    'Kết quả kinh doanh · Thông tư 133',
  );
  await button(page, 'Xác nhận và phân tích').press('Enter');
  await expect(profitTile(page)).toContainText('200 triệu đồng');
  await expect(profitTile(page)).toContainText('+25,0%');
});

test("a correction over someone else's newer one is refused, and what was typed stays", async ({
  page,
  context,
}) => {
  await signUp(page);
  const company = await addCompany(page);
  await chooseFiles(page, { 'kết quả.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await page.goto(`${company}/statements?kind=income`);
  await page.getByRole('link', { name: 'Phiên bản và sửa số' }).click();
  await page.getByRole('link', { name: 'Sửa số', exact: true }).click();
  await cell(page, '26').fill('90.000.000');
  await button(page, 'Kiểm tra trước khi lưu').click();
  await expect(page.getByLabel('Dùng bản mới')).toBeChecked();

  const colleague = await context.newPage();
  await colleague.goto(page.url());
  await cell(colleague, '25').fill('100.000.000');
  await button(colleague, 'Kiểm tra trước khi lưu').click();
  await confirmUpload(colleague);
  await expect(profitTile(colleague)).toContainText('128 triệu đồng');

  await button(page, 'Xác nhận và phân tích').click();
  await expect(refusal(page)).toContainText('vừa có người lưu một bản mới hơn');
  await expect(cell(page, '26')).toHaveValue('90.000.000');
  await page.getByLabel('Dùng bản mới').check();
  await confirmUpload(page);
  await expect(profitTile(page)).toContainText('110 triệu đồng');
});
