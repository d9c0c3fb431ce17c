import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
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

test('ROE on the Overview leads to why it moved, and to a cell of the uploaded file', async ({ page }) => {
  await signUp(page);
  await addCompany(page);
  await chooseFiles(page, { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT });
  await confirmUpload(page);
  const panel = page.getByRole('dialog');
  const title = panel.getByRole('heading', { level: 2 });
  const input = (name) => panel.getByRole('list', { name: 'Số liệu đầu vào' }).getByRole('link', { name });

  await page
    .getByRole('region', { name: /\(ROE\)/ })
    .getByRole('link', { name: '20,0%' })
    .click();
  await expect(panel).toContainText('120,0 triệu đồng ÷ 600,0 triệu đồng = 20,0%');
  // The margin went from 8% to 10%, and the cost of sales from 73% of revenue to 70%.
  await panel.getByRole('button', { name: /^Mở các nhân tố của Tỷ suất lợi nhuận ròng/ }).click();
  await expect(
    panel
      .getByRole('list', { name: /^Các nhân tố của/ })
      .getByRole('listitem')
      .first(),
  ).toContainText(/Giá vốn hàng bán.*73,0%.*70,0%.*\+3,0/);
  await button(panel, 'Shapley').click();
  await expect(panel).toContainText('bình quân của mọi thứ tự');
  await expectSoundPage(page);

  await input('Vốn chủ sở hữu bình quân').click();
  await input('Vốn chủ sở hữu Năm 2024').press('Enter');
  await expect(title).toHaveText('Vốn chủ sở hữu');
  await expect(title).toBeFocused();
  await page.reload();
  await expect(panel).toContainText('Tệp balance.csv, ô D17');
  await expect(panel.locator('td[aria-current]')).toHaveText('550');
  await expectSoundPage(page);
  await page.goBack();
  await expect(title).toHaveText('Vốn chủ sở hữu bình quân');
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  expect(page.url()).not.toContain('#');

  await openTab(page, 'Chi phí vốn');
  const over = page.getByRole('group', { name: 'Hiệu quả vốn đầu tư qua từng kỳ' });
  await over.getByRole('link').first().focus();
  for (let row = 0; row < 5; row++) await page.keyboard.press('ArrowDown');
  const dash = rowOf(page, /WACC/).last().getByRole('link').first();
  await expect(dash).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('Thiếu: chi phí vốn chủ sở hữu');
  await page.keyboard.press('Escape');
  await expect(dash).toBeFocused();
  await page.keyboard.press('Enter');
  await panel.getByRole('link', { name: 'Nhập chi phí vốn chủ sở hữu' }).click();
  await expect(panel).toBeHidden();
});
