import { readFile } from 'node:fs/promises';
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

/** On revenue of 200. */
const PROFITS = { 'Công ty An': 25, 'Công ty Bình': -8 };

test('chooses a metric, filters by its range, saves the view and exports it', async ({ page }) => {
  await signUp(page);
  for (const [name, profit] of Object.entries(PROFITS)) {
    await addCompany(page, name);
    await chooseFiles(page, {
      'kqkd.csv': `Đơn vị tính: triệu đồng\nChỉ tiêu,2025\nDoanh thu thuần,200\nLợi nhuận sau thuế,${profit}\n`,
    });
    await confirmUpload(page);
  }
  const rows = page.getByRole('list', { name: 'Doanh nghiệp', exact: true }).getByRole('listitem');

  await page.goto('/companies?attention=1');
  await expect(rows).toHaveText([/Công ty Bình.*Lỗ/]);
  await button(page, 'Chọn chỉ tiêu').click();
  await page.getByLabel('Tìm chỉ tiêu').fill('ros');
  await page.getByRole('checkbox', { name: /ROS/ }).first().check();
  await button(page, 'Áp dụng').click();
  await expect(rows).toHaveText([/\(4,0%\)/]);

  await button(page, 'Bộ lọc').click();
  await page.getByRole('checkbox', { name: 'Cần chú ý' }).uncheck();
  await page.getByLabel('Theo khoảng giá trị của chỉ tiêu').selectOption('netMargin');
  await page.getByLabel('Từ (%)').fill('12.5');
  await button(page, 'Áp dụng').click();
  await expect(page.getByText(/Hãy viết số theo dạng/)).toBeVisible();
  await expectSoundPage(page);
  await page.getByLabel('Từ (%)').fill('12,5');
  await button(page, 'Áp dụng').click();
  await expect(rows).toHaveText([/Công ty An.*12,5%/]);

  await button(page, 'Lưu chế độ xem').click();
  await page.getByLabel('Tên chế độ xem').fill('Biên cao');
  await button(page, 'Lưu').click();
  await page.getByRole('link', { name: 'Tất cả', exact: true }).click();
  await expect(rows).toHaveCount(2);
  await page.getByRole('link', { name: 'Biên cao' }).click();
  await expect(rows).toHaveCount(1);
  await expectSoundPage(page);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Tải tệp CSV' }).click(),
  ]);
  expect((await readFile(await download.path(), 'utf8')).match(/^Công ty .*?,/gm)).toEqual(['Công ty An,']);
});
