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

const answer = (page) => page.getByRole('region', { name: 'Kết luận' });
const firstNumber = (page) => page.locator('input.text-right:visible').first();
const link = (page, name) => page.getByRole('link', { name, exact: true });
const unsaved = (page) => page.getByText('Có thay đổi chưa lưu');

async function giveName(page, label, name) {
  await button(page, label).click();
  await page.getByRole('textbox', { name: 'Tên bảng tính' }).fill(name);
  await button(page.getByRole('dialog'), 'Lưu').click();
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
}

test('a worksheet of each area is edited, saved and reopened', async ({ page }) => {
  await signUp(page);
  for (const id of ['indicator-comparison', 'break-even', 'loan-schedule', 'project-appraisal', 'altman-z']) {
    await page.goto(`/worksheets/${id}`);
    const ofExample = await answer(page).textContent();
    await firstNumber(page).fill('777');
    await expect(answer(page)).not.toHaveText(ofExample);
    await expect(unsaved(page)).toBeVisible();
    const edited = await answer(page).textContent();
    await giveName(page, 'Lưu bảng tính', `Bản ${id}`);
    await link(page, 'Tất cả bảng tính').click();
    await link(page, `Bản ${id}`).click();
    await expect(firstNumber(page)).toHaveValue('777');
    await expect(answer(page)).toHaveText(edited);
    await expect(unsaved(page)).toBeHidden();
  }
});

test('a worksheet is found, copied, changed, compared, renamed and deleted', async ({ page }) => {
  await signUp(page);
  await link(page, 'Bảng tính').click();
  for (const query of ['hoa von', 'hòa vốn', 'break even']) {
    await page.getByRole('searchbox').fill(query);
    await expect(page.getByRole('link', { name: /^Điểm hòa vốn/ })).toBeVisible();
    await expect(page.getByRole('link', { name: /Altman/ })).toBeHidden();
  }
  await page.getByRole('link', { name: /^Điểm hòa vốn/ }).click();
  await expect(page).toHaveTitle(/Điểm hòa vốn/);
  await giveName(page, 'Lưu bảng tính', 'Giá cũ');
  await giveName(page, 'Lưu bản sao', 'Giá mới');
  await firstNumber(page).fill('abc');
  await button(page, 'Lưu').click();
  await expect(page.getByText('Chưa lưu: có số liệu không hợp lệ')).toBeVisible();
  await firstNumber(page).fill('900');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await link(page, 'Tất cả bảng tính').click();
  await asked;
  await button(page, 'Lưu').click();
  await expect(unsaved(page)).toBeHidden();

  await link(page, 'Tất cả bảng tính').click();
  for (const name of ['Giá cũ', 'Giá mới']) await page.getByLabel(`Chọn ${name} để so sánh`).check();
  await expectSoundPage(page);
  await link(page.getByRole('main'), 'So sánh').click();
  await expect(page.getByRole('group', { name: 'Số liệu khác nhau' }).getByRole('cell')).toHaveText([
    '850',
    '900',
  ]);
  await expectSoundPage(page);

  await link(page, 'Giá cũ').click();
  await giveName(page, 'Đổi tên', 'Bỏ đi');
  await button(page, 'Xóa').click();
  await button(page, 'Xóa bảng tính').click();
  await expect(page.getByRole('list', { name: 'Bảng tính đã lưu' }).getByRole('link')).toHaveText([
    'Giá mới',
  ]);
});

test('within a company, inputs are prefilled and follow a restatement, and a rate is applied', async ({
  page,
}) => {
  await signUp(page);
  const company = await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  await openTab(page, 'Bảng tính');
  await page.getByRole('link', { name: /^Chỉ số Z của Altman/ }).click();
  const profit = page.getByLabel('Lợi nhuận trước thuế', { exact: true });
  await page.getByLabel('Số liệu của').selectOption('2024');
  await expect(profit).toHaveValue('0,1');
  await page.getByLabel('Số liệu của').selectOption('2025');
  await expect(profit).toHaveValue('0,15');
  await page.getByRole('link', { name: /^Từ: Doanh thu thuần/ }).click();
  await expect(page.getByRole('dialog')).toContainText('1.200');
  await page.keyboard.press('Escape');
  await page.getByLabel('Lợi nhuận chưa phân phối', { exact: true }).fill('0,1');
  await giveName(page, 'Lưu bảng tính', 'Z 2025');
  const address = page.url();

  await page.goto(`${company}/upload`);
  await chooseFiles(page, { 'restated.csv': RESTATED_INCOME });
  await page.getByRole('radio', { name: 'Dùng bản mới' }).check();
  await confirmUpload(page);
  await page.goto(address);
  await expect(rowOf(page, /trước thuế, năm 2025/).getByRole('cell')).toHaveText([/^0,15/, /^0,14/]);
  await expect(profit).toBeEnabled();
  await expectSoundPage(page);
  await button(page, 'Lấy số mới').click();
  await expect(profit).toHaveValue('0,14');
  await button(page, 'Lưu').click();
  await expect(unsaved(page)).toBeHidden();

  await page.goto(`${company}/worksheets/cost-of-equity`);
  await button(page, 'Dùng ví dụ').click();
  await button(page, 'Áp dụng cho doanh nghiệp').click();
  await expect(page.getByRole('dialog')).toContainText('toàn bộ phân tích');
  await button(page, 'Áp dụng').click();
  // The example's CAPM: 3.5% + 1.1 × 9%.
  await expect(page.getByRole('dialog')).toContainText('Chi phí vốn chủ sở hữu, hiện là 13,40%');
});
