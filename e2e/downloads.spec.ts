import { readFile } from 'node:fs/promises';
import ExcelJS from 'exceljs';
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

const STATEMENTS = `Đơn vị tính: triệu đồng
BẢNG CÂN ĐỐI KẾ TOÁN
Chỉ tiêu,Mã số,2025,2024
A. TÀI SẢN NGẮN HẠN,100,6000,5000
B. TÀI SẢN DÀI HẠN,200,4000,3000
TỔNG CỘNG TÀI SẢN,270,10000,8000
C. NỢ PHẢI TRẢ,300,5000,4000
D. VỐN CHỦ SỞ HỮU,400,5000,4000
TỔNG CỘNG NGUỒN VỐN,440,10000,8000

BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
Chỉ tiêu,Mã số,2025,2024
Doanh thu bán hàng và cung cấp dịch vụ,01,12500,10000
Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,12500,10000
Giá vốn hàng bán,11,13000,9000
Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,-500,1000
Tổng lợi nhuận kế toán trước thuế,50,-500,1000
Lợi nhuận sau thuế thu nhập doanh nghiệp,60,-500,1000`;

async function download(page, menu, choice) {
  await button(page, menu).first().click();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, choice).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function rowsOf({ bytes }) {
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets;
  return sheet.getSheetValues().map((row) => row.slice(1));
}

/** Its width, and whether it has a drawing in the accent colour and text in the ink's. */
const lookAt = (page, { bytes }) =>
  page.evaluate(async (data) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return { width: image.width, isDrawn: pixels.includes(0xff9c4f1f) && pixels.includes(0xff3a2114) };
  }, bytes.toString('base64'));

test('a statement leaves as Excel, CSV and a copy, and a chart as a picture', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await signUp(page);
  const company = await addCompany(page, '=Sông Đà');
  await chooseFiles(page, { 'bctc.csv': STATEMENTS });
  await confirmUpload(page);

  const chart = await download(page, 'Xuất biểu đồ', 'Tải ảnh PNG');
  expect(await lookAt(page, chart)).toEqual({ width: 1520, isDrawn: true });
  const drawing = String((await download(page, 'Xuất biểu đồ', 'Tải ảnh véc-tơ SVG')).bytes);
  for (const part of ['Đơn vị: ', '=Sông Đà · Năm 2025', '@font-face']) expect(drawing).toContain(part);

  await page.goto(`${company}/statements?kind=income&unit=million`);
  const workbook = await download(page, 'Xuất bảng', 'Tải tệp Excel');
  expect(workbook.name).toMatch(/^[a-z-]+_song-da_nam-2025\.xlsx$/);
  const rows = await rowsOf(workbook);
  expect(rows[2][0]).toMatch(/^=Sông Đà · Năm 2025 · /);
  expect(rows[3][0]).toContain('triệu đồng');
  expect(rows.find((row) => row?.[1] === '01').slice(2, 4)).toEqual([12500, 10000]);
  expect(rows.find((row) => row?.[1] === '60').slice(2, 4)).toEqual([-500, 1000]);

  const csv = String((await download(page, 'Xuất bảng', 'Tải tệp CSV')).bytes);
  expect(csv).toMatch(/^\ufeff.*\r\n'=Sông Đà/);
  expect(csv).toContain('Giá vốn hàng bán,11,13000,9000');

  await button(page, 'Xuất bảng').press('Enter');
  await expect(button(page, 'Sao chép số liệu')).toBeFocused();
  await expectSoundPage(page);
  await page.keyboard.press('Enter');
  await expect(page.getByText('Đã sao chép')).toBeVisible();
  await expect(button(page, 'Xuất bảng')).toBeFocused();
  const copied = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read({ unsanitized: ['text/html'] });
    return Promise.all(['text/plain', 'text/html'].map(async (type) => (await item.getType(type)).text()));
  });
  expect(copied[0]).toContain('\t60\t-500\t1000');
  expect(copied[1]).toMatch(/x:num="-500"[^>]*>\(500\)</);

  await page.goto(`${company}/dupont`);
  const tree = await download(page, 'Xuất biểu đồ', 'Tải ảnh PNG');
  expect(await lookAt(page, tree)).toEqual({ width: 2200, isDrawn: true });
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: /^Xuất/ })).toHaveCount(0);
});

test('a long worksheet leaves whole, with its inputs and its answer', async ({ page, isMobile }) => {
  test.skip(isMobile, 'The file is the same on a phone.');
  await signUp(page);
  await page.goto('/worksheets/loan-schedule');
  // Past 160 kB a sheet is zipped in a worker, which the content security policy must allow.
  await page
    .getByLabel(/^Tổng số kỳ/)
    .first()
    .fill('600');
  await expect(page.locator('th', { hasText: /^600$/ }).last()).toBeAttached();
  const rows = await rowsOf(await download(page, 'Xuất bảng tính', 'Tải tệp Excel'));
  const answer = await page.getByRole('region', { name: 'Kết luận' }).textContent();
  expect(rows.flat()).toContain(answer.replaceAll('\u00a0', ' '));
  expect(rows.find((row) => row?.[1] === 6000)[0]).toMatch(/\(triệu đồng\)$/);
  expect(rows.filter((row) => row?.[1] === 0.095)).toHaveLength(1);
  expect(rows.filter((row) => /^\d+$/.test(row?.[0])).length).toBeGreaterThanOrEqual(600);
});
