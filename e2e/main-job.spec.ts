import { readFileSync } from 'node:fs';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN } from '../test/statements';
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
  switchToEnglish,
  test,
} from './fixtures';

const tile = (page, name) => page.getByRole('region', { name, exact: true });

async function dropFiles(page, files) {
  await expect(page.locator('input[type=file]')).toBeEnabled();
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, content] of Object.entries(contents)) transfer.items.add(new File([content], name));
    return transfer;
  }, files);
  await page.getByText('Kéo tệp vào đây').dispatchEvent('drop', { dataTransfer });
}

test('an accountant signs up, uploads statements and a plan, and reads every tab', async ({
  page,
  browser,
}) => {
  test.slow();
  await signUp(page);
  await expectSoundPage(page);
  const company = await addCompany(page, 'Công ty Đường <b>Thử</b>');

  await test.step('upload', async () => {
    await dropFiles(page, { 'cân đối.csv': BALANCE_SHEET, 'kết quả.csv': INCOME_STATEMENT });
    await expect(page.getByRole('list', { name: 'Các báo cáo' }).getByRole('listitem')).toHaveText([
      /Bảng cân đối kế toán.*2024, 2025/,
      /Kết quả kinh doanh.*2024, 2025/,
    ]);
    await expect(page.getByRole('list', { name: 'Đơn vị tính của từng tệp' })).toContainText(
      'triệu đồng (ghi trong tệp)',
    );
    await expectSoundPage(page);
    await confirmUpload(page);
  });

  await test.step('overview', async () => {
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Công ty Đường <b>Thử</b>');
    await expect(tile(page, 'Doanh thu thuần')).toContainText('1.200 triệu đồng');
    await expect(tile(page, 'Doanh thu thuần')).toContainText('+20,0%');
    await expect(tile(page, 'Tỷ suất sinh lời vốn chủ sở hữu (ROE)')).toContainText('20,0%');
    await expect(
      page.getByRole('list', { name: 'Những điểm đáng chú ý nhất' }).getByRole('listitem'),
    ).toHaveCount(5);
    await expect(page.locator('.recharts-bar-rectangle').first()).toBeVisible();
    await expectSoundPage(page);
  });

  await test.step('statements', async () => {
    await openTab(page, 'Báo cáo tài chính');
    const inventories = rowOf(page, 'Hàng tồn kho').getByRole('cell');
    await expect(inventories).toHaveText(['240', '210']);
    await page.getByRole('link', { name: 'Chiều ngang' }).click();
    await expect(inventories).toHaveText(['240', '30', '14,3%', '114', '210', '–', '–', '100']);
    await expectSoundPage(page);
    await page.getByRole('link', { name: 'Chiều dọc' }).click();
    await expect(inventories).toHaveText(['240', '21,8%', '(1,5)', '210', '23,3%', '–']);
    await expectSoundPage(page);
  });

  await test.step('ratios', async () => {
    await openTab(page, 'Chỉ số');
    await expect(rowOf(page, 'Hệ số thanh toán hiện hành')).toContainText(
      'Tài sản ngắn hạn ÷ nợ ngắn hạn2,00',
    );
    await expect(rowOf(page, 'Tỷ trọng tiền trong tài sản ngắn hạn')).toBeHidden();
    await page.getByText('chỉ số khác trong nhóm').first().click();
    await expect(rowOf(page, 'Tỷ trọng tiền trong tài sản ngắn hạn')).toContainText('25,0%');
    await expectSoundPage(page);
  });

  await test.step('DuPont', async () => {
    await openTab(page, 'DuPont');
    const steps = page.getByRole('list', { name: 'Điều gì làm ROE thay đổi' }).getByRole('listitem');
    // The margin's effect is (10% − 8%) × 1,000 / 550.
    await expect(steps).toHaveText([/14,5%/, /\+3,6/, /\+1,5/, /\+0,4/, /20,0%/]);
    await page.getByRole('link', { name: '5 nhân tố' }).click();
    await expect(steps).toHaveCount(7);
    await expectSoundPage(page);
  });

  await test.step('cash flow', async () => {
    await openTab(page, 'Dòng tiền');
    // 120 of profit, less 20 of receivables, 30 of inventories and 50 of payables.
    await expect(
      page.getByText(/Ước tính trong năm 2025, hoạt động kinh doanh thu thuần 20,0\striệu/),
    ).toBeVisible();
    await expectSoundPage(page);
  });

  await test.step('cost of capital', async () => {
    await openTab(page, 'Chi phí vốn');
    const wacc = tile(page, 'Chi phí sử dụng vốn bình quân (WACC)');
    await expect(wacc).toContainText('Thiếu: chi phí vốn chủ sở hữu');
    const costOfEquity = page.getByLabel('Chi phí vốn chủ sở hữu', { exact: true });
    await costOfEquity.fill('14.5');
    await button(page, 'Lưu và tính lại').click();
    await expect(costOfEquity).toHaveAccessibleDescription(/1\.234,5/);
    await expect(costOfEquity).toHaveValue('14.5');
    await costOfEquity.fill('14');
    await button(page, 'Lưu và tính lại').click();
    // 35% of debt at 8% less tax, and 65% of equity at 14%; then at 3.5% + 1.25 × 10%.
    await expect(wacc).toContainText('11,3%');
    await page.getByLabel('Cách xác định').selectOption('capm');
    await page.getByLabel('Lãi suất phi rủi ro').fill('3,5');
    await page.getByLabel('Hệ số beta').fill('1,25');
    await page.getByLabel('Phần bù rủi ro').fill('10');
    await button(page, 'Lưu và tính lại').click();
    await expect(wacc).toContainText('12,6%');
    await expectSoundPage(page);
  });

  await test.step('plan', async () => {
    await openTab(page, 'Kế hoạch');
    await page.getByRole('link', { name: 'Tải kế hoạch lên' }).click();
    await chooseFiles(page, { 'kế hoạch.csv': PLAN });
    await page.getByLabel('Tên kế hoạch').fill('Ngân sách 2025');
    await confirmUpload(page);
    await expect(rowOf(page, 'Doanh thu thuần').getByRole('cell')).toHaveText([
      '1.200',
      '1.250',
      '96,0%',
      '(50)',
      '1.000',
      '200',
      '20,0%',
    ]);
    await expect(rowOf(page, 'Lợi nhuận sau thuế')).toContainText('120,0%20');
    await expectSoundPage(page);
  });

  await test.step('settings', async () => {
    await openTab(page, 'Thiết lập');
    await page.getByLabel('Số cổ phiếu phổ thông').fill('40.000');
    await button(page, 'Lưu thông tin bổ sung').click();
    await expect(page.getByText('Đã lưu.')).toBeVisible();
    await expectSoundPage(page);
    await openTab(page, 'Chỉ số');
    await expect(rowOf(page, /^Thu nhập mỗi cổ phiếu/)).toContainText('≈3.000');
  });

  await openTab(page, 'Tệp');
  const original = page.getByRole('link', { name: 'cân đối.csv' });
  const fileAddress = await original.getAttribute('href');

  await test.step('files', async () => {
    await expect(page.getByText('Người tải lên: Kế toán viên')).toHaveCount(2);
    await expectSoundPage(page);
    const [download] = await Promise.all([page.waitForEvent('download'), original.click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(BALANCE_SHEET);
  });

  await test.step('the list', async () => {
    await page.goto('/companies?q=duong+thu');
    await expect(page.getByRole('list', { name: 'Doanh nghiệp' })).toContainText(
      /1,2\stỷ.*120,0\striệu.*20,0%/,
    );
    await expectSoundPage(page);
    await page.getByRole('searchbox').fill('không có');
    await expect(page.getByText('Không có doanh nghiệp nào khớp')).toBeVisible();
  });

  await test.step('a second user sees none of it', async () => {
    const other = await (await browser.newContext()).newPage();
    await signUp(other);
    for (const address of [
      company,
      `${company}/statements`,
      `${company}/plan`,
      `${company}/files`,
      fileAddress,
    ]) {
      const response = await other.request.get(address);
      expect([address, response.status()]).toEqual([address, 404]);
      expect(await response.text()).not.toContain('Công ty Đường');
      expect((await page.request.get(address)).status()).toBe(200);
    }
    await other.goto(company);
    await expect(other.getByText('Không tìm thấy trang này')).toBeVisible();
  });
});

test('the demo company opens in one click, and the view follows the address and the language', async ({
  page,
}) => {
  await signUp(page);
  await button(page, 'Thêm công ty mẫu').click();
  await expect(page.getByText('Số liệu hư cấu', { exact: true })).toBeVisible();
  await expect(tile(page, 'Doanh thu thuần')).toContainText('đạt');

  await page.getByRole('combobox', { name: 'Kỳ', exact: true }).selectOption('2025-Q3');
  await expect(tile(page, 'Doanh thu thuần')).toContainText('Quý 3/2024');
  await page.getByRole('combobox', { name: 'Đơn vị' }).selectOption('million');
  await expect(tile(page, 'Doanh thu thuần')).toContainText(/\d{3}\.\d{3} triệu đồng/);
  await switchToEnglish(page);
  await expect(tile(page, 'Net revenue')).toContainText(/\d{3},\d{3} million dong/);
  await expectSoundPage(page);
  await page.getByRole('link', { name: 'Ratios' }).click();
  await expect(page).toHaveURL(/ratios\?period=2025-Q3&unit=million/);
  await expect(page.getByText('Turnovers and returns are scaled to a year.')).toBeVisible();
});
