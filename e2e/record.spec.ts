import { readFile } from 'node:fs/promises';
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

const NAME = '=1+1 <script>"An Phát"';
const REASON = '<b>Hóa đơn</b> về muộn';

test('a period is locked and unlocked, its company deleted and restored, and the log tells of it', async ({
  page,
}) => {
  await signUp(page);
  const company = await addCompany(page, NAME);
  await chooseFiles(page, { 'kết quả.csv': INCOME_STATEMENT });
  await confirmUpload(page);

  await page.goto(`${company}/files`);
  const year = page
    .getByRole('list', { name: 'Duyệt và khóa kỳ' })
    .getByRole('listitem')
    .filter({ hasText: 'Năm 2025' });
  await button(year, 'Duyệt').click();
  await button(year, 'Duyệt và khóa').click();
  await expect(year).toContainText('Kế toán viên duyệt ngày');
  await button(page, 'Hoàn tác').click();
  await expect(refusal(page)).toContainText('Kỳ 2025 đã được duyệt và khóa');

  await button(year, 'Mở khóa').click();
  await button(year, 'Mở khóa kỳ này').click();
  await expect(year.getByLabel('Lý do mở khóa')).toHaveAttribute('aria-invalid', 'true');
  await expectSoundPage(page);
  await year.getByLabel('Lý do mở khóa').fill(REASON);
  await button(year, 'Mở khóa kỳ này').click();
  await expect(year).toContainText('Chưa duyệt');

  await page.goto(`${company}/settings`);
  await button(page, 'Xóa doanh nghiệp').click();
  await button(page, 'Xác nhận xóa').click();
  await expect(page.getByRole('list', { name: 'Doanh nghiệp đã xóa' })).toContainText(NAME);
  await button(page, 'Khôi phục').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(NAME);

  await page.goto('/settings/audit');
  const events = page.getByRole('listitem').filter({ has: page.locator('time') });
  await expect(events).toContainText([
    'Khôi phục doanh nghiệp',
    'Xóa doanh nghiệp',
    REASON,
    'Duyệt và khóa kỳ',
  ]);
  await expectSoundPage(page);
  await page.getByLabel('Loại sự kiện').selectOption({ label: 'Mở khóa kỳ' });
  await button(page, 'Lọc').click();
  await expect(events).toHaveCount(1);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Xuất CSV' }).click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toContain(`"'=1+1 <script>""An Phát""","Năm 2025"`);
});
