import { readFileSync } from 'node:fs';
import { BALANCE_SHEET, INCOME_STATEMENT, RESTATED_INCOME } from '../test/statements';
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

let company;

test.beforeEach(async ({ page }) => {
  await signUp(page);
  company = await addCompany(page);
});

const understood = (page) => page.getByRole('group', { name: 'Candoi đã hiểu' });
const understoodRow = (page, label) => understood(page).getByRole('row').filter({ hasText: label });
const profitTile = (page) => page.getByRole('region', { name: 'Lợi nhuận sau thuế', exact: true });

test('an empty template is refused by name, and nothing is stored', async ({ page }) => {
  await page.getByText('Tải tệp mẫu Excel').click();
  const [template] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Thông tư 99' }).click(),
  ]);
  await chooseFiles(page, { 'cân đối.csv': BALANCE_SHEET, 'mẫu.xlsx': readFileSync(await template.path()) });
  await expect(refusal(page)).toContainText('mẫu.xlsx');
  await expect(button(page, 'Xác nhận và phân tích')).toBeHidden();
  await openTab(page, 'Tệp');
  await expect(page.getByText('Chưa có tệp nào')).toBeVisible();
});

test('a pasted table without a unit raises a question, and its imbalance is kept with a warning', async ({
  page,
}) => {
  const table = BALANCE_SHEET.replace('Đơn vị tính: triệu đồng\n', '')
    .replace('400,650', '400,600')
    .replaceAll(',', '\t');
  await expect(page.locator('input[type=file]')).toBeEnabled();
  await page.getByText('Dán bảng từ Excel').click();
  await page.getByRole('textbox', { name: 'Dán bảng từ Excel' }).fill(table);
  await button(page, 'Đọc bảng đã dán').click();
  await expect(page.getByRole('heading', { name: 'Cần bạn trả lời 1 câu hỏi' })).toBeVisible();
  await expect(button(page, 'Xác nhận và phân tích')).toBeHidden();
  await expectSoundPage(page);
  await button(page, 'triệu đồng').click();
  await expect(page.getByText(/1\.100\.000\.000.*1\.050\.000\.000/).first()).toBeVisible();
  await confirmUpload(page);
  await expect(page.getByText('Bảng cân đối không cân')).toBeVisible();
});

test('a figure shows its cell and can be corrected, and a corrected mapping is remembered', async ({
  page,
}) => {
  const oddly = BALANCE_SHEET.replaceAll(/,(Mã số|\d{3}),/g, ',').replace('Hàng tồn kho', 'Đồ để trong nhà');
  await chooseFiles(page, { 'lạ.csv': oddly.replace('tương đương tiền,150', 'tương đương tiền,15') });
  const inspector = page.getByRole('region', { name: 'Số đang chọn' });

  await understoodRow(page, 'Đồ để trong nhà').getByRole('button', { name: '240.000.000' }).click();
  await expect(page.getByRole('group', { name: 'Tệp gốc' }).locator('[aria-current]')).toHaveText('240');
  await inspector.getByLabel('Dòng này là chỉ tiêu').selectOption('140');
  await expect(understoodRow(page, 'Đồ để trong nhà').getByRole('rowheader')).toHaveText(/^140/);
  await expect(
    understoodRow(page, 'TÀI SẢN NGẮN HẠN').getByRole('img', { name: 'Không khớp' }),
  ).toBeVisible();
  await expectSoundPage(page);

  await understoodRow(page, 'Đồ để trong nhà').getByRole('button').first().focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await inspector.getByLabel('Số trong ô B5').fill('150');
  await page.keyboard.press('Enter');
  await expect(understood(page).getByRole('img', { name: 'Không khớp' })).toHaveCount(0);
  await confirmUpload(page);
  await openTab(page, 'Báo cáo tài chính');
  await expect(page.getByText('Số này đã được sửa so với ô trong tệp.')).toBeVisible();

  await addCompany(page, 'Công ty Thứ Hai');
  await chooseFiles(page, { 'khác.csv': oddly });
  await expect(understoodRow(page, 'Đồ để trong nhà').getByRole('rowheader')).toHaveText(
    /^140.*theo lần sửa trước/,
  );
});

test('a restatement shows its differences, keeps both versions, and can be switched and undone', async ({
  page,
}) => {
  await chooseFiles(page, { '2025.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await page.goto(`${company}/upload`);
  await chooseFiles(page, { '2025.csv': INCOME_STATEMENT });
  await expect(page.getByText('Các số liệu này đã có trong hồ sơ')).toBeVisible();
  await button(page, 'Bỏ tệp 2025.csv').click();

  await chooseFiles(page, { '2026.csv': RESTATED_INCOME });
  const overlap = page.getByRole('radiogroup', { name: 'Kết quả kinh doanh, năm 2025' });
  await expect(overlap.getByRole('row', { name: 'Lợi nhuận sau thuế' }).getByRole('cell')).toHaveText([
    '120.000.000',
    '112.000.000',
    '(8.000.000)',
  ]);
  await expect(button(page, 'Xác nhận và phân tích')).toBeDisabled();
  await expectSoundPage(page);
  await overlap.getByLabel('Dùng bản mới').check();
  await confirmUpload(page);
  await expect(profitTile(page)).toContainText('Năm 2025 112');

  await openTab(page, 'Tệp');
  await page.getByRole('link', { name: '2025', exact: true }).click();
  await expect(rowOf(page, 'Lợi nhuận sau thuế').getByRole('cell')).toHaveText([
    '112.000.000',
    '120.000.000',
  ]);
  await expectSoundPage(page);
  await button(page, 'Dùng bản này').click();
  await expect(page.getByText('Bản 1 Đang dùng')).toBeVisible();
  await openTab(page, 'Tổng quan');
  await expect(profitTile(page)).toContainText('Năm 2025 120');

  await openTab(page, 'Tệp');
  await button(page, 'Hoàn tác').first().click();
  await expect(page.getByText('Lần tải này đã được hoàn tác')).toBeVisible();
  await openTab(page, 'Tổng quan');
  await expect(profitTile(page)).toContainText('120 triệu đồng');
});
