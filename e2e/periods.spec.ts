import {
  addCompany,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  openTab,
  rowOf,
  signUp,
  test,
} from './fixtures';

const INCOME = `Đơn vị tính: tỷ đồng
Chỉ tiêu,Mã số,Quý 1/2024,Quý 2/2024,Quý 3/2024,Quý 4/2024,Năm 2024,Quý 1/2025,Quý 2/2025
Doanh thu thuần,10,100,200,300,400,990,110,230
Giá vốn hàng bán,11,60,120,180,240,600,70,130
`;

test('goes from the year to date to a trailing year, and sets a year beside its quarters', async ({
  page,
}) => {
  await signUp(page);
  const company = await addCompany(page);
  await chooseFiles(page, { 'kqkd.csv': INCOME });
  await confirmUpload(page);

  await page.goto(company);
  const revenue = page.getByRole('region', { name: 'Doanh thu thuần' }).first();
  await expect(revenue).toContainText('340,0');
  await page.getByLabel('Cách xem').selectOption('ttm');
  await expect(revenue).toContainText('1.040,0');
  await openTab(page, 'DuPont');
  await expect(page.getByRole('combobox').first()).toHaveValue('2025-TTM06');

  await page.getByRole('combobox').first().selectOption('2024');
  await page.getByText('lệch với tổng các kỳ ngắn hơn ở').first().click();
  await expect(rowOf(page, 'Doanh thu thuần').first()).toContainText(/\(10,0\)\s*990,0\s*1\.000,0/);
  await expectSoundPage(page);
});
