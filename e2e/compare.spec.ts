import {
  addCompany,
  button,
  chooseFiles,
  confirmUpload,
  expect,
  expectSoundPage,
  rowOf,
  signUp,
  test,
} from './fixtures';

/** On revenue of 200. */
const PROFITS = { 'Công ty An': 20, 'Công ty Bình': 8, 'Công ty Cường': 12 };

test('compares companies side by side and against a group, down to a trace', async ({ page }) => {
  await signUp(page);
  for (const [name, profit] of Object.entries(PROFITS)) {
    await addCompany(page, name);
    await chooseFiles(page, {
      'kqkd.csv': `Đơn vị tính: triệu đồng\nChỉ tiêu,2025\nDoanh thu thuần,200\nLợi nhuận sau thuế,${profit}\n`,
    });
    await confirmUpload(page);
  }
  const chooseAll = async () => {
    for (const name of Object.keys(PROFITS)) await page.getByRole('checkbox', { name }).check();
  };

  await page.getByRole('link', { name: 'So sánh', exact: true }).click();
  await chooseAll();
  await button(page, 'Xem so sánh').click();
  await button(page, 'Chọn chỉ tiêu').click();
  await button(page, 'Bỏ chọn hết').click();
  await page.getByLabel('Tìm chỉ tiêu').fill('ros');
  await page.getByRole('checkbox', { name: /ROS/ }).first().check();
  await button(page, 'Xem so sánh').click();
  await page.waitForURL(/metrics=netMargin/);
  await page.reload();
  await expect(
    page.getByText(/cao nhất ở Công ty An \(10,0%\) và thấp nhất ở Công ty Bình \(4,0%\)/),
  ).toBeVisible();
  await expectSoundPage(page);

  await page.getByRole('link', { name: 'Nhóm so sánh' }).click();
  await button(page, 'Lập nhóm').click();
  await page.getByLabel('Tên nhóm').fill('Đối thủ');
  await button(page, 'Lưu').click();
  await expect(page.getByText('Hãy chọn ít nhất một doanh nghiệp.')).toBeVisible();
  await chooseAll();
  await button(page, 'Lưu').click();
  await page.getByRole('link', { name: 'Công ty An' }).click();

  // The median of 4% and 6%.
  await expect(rowOf(page, 'Trung vị')).toContainText('5,0%');
  await expect(rowOf(page, 'Hạng')).toContainText('1/3');
  await expect(page.getByText(/Cần ít nhất 4 doanh nghiệp/)).toBeVisible();
  await expectSoundPage(page);

  await rowOf(page, 'Công ty Bình').getByRole('link', { name: '4,0%' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Công ty Bình');
  await expect(page.getByRole('dialog')).toContainText('4,0%');
});
