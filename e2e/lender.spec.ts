import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { readPdf } from '../test/read-pdf';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../test/statements';
import {
  addCompany,
  button,
  chooseFiles,
  expect,
  expectSoundPage,
  openTab,
  PASSWORD,
  signUp,
  test,
} from './fixtures';

const BORROWER = 'Công ty Gỗ Thử';
const APPROVER = 'Trưởng phòng tín dụng';
const REASONS = 'Nguồn trả nợ là tiền bán hàng. <b>Đủ</b> tài sản bảo đảm.';

/** In 2024 the current ratio is 600 / 300 = 2. */
const GOOD_YEARS = {
  'cân đối 2024.csv': BALANCE_SHEET.replace('2025,2024', '2024,2023'),
  'kết quả 2024.csv': INCOME_STATEMENT.replace('2025,2024', '2024,2023'),
};

/** A loss of 350, and a current ratio of 480 / 600 = 0.8. */
const WORSE_YEAR = {
  'cân đối 2025.csv': `BẢNG CÂN ĐỐI KẾ TOÁN
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2025
A. TÀI SẢN NGẮN HẠN,100,480
Tiền và các khoản tương đương tiền,110,20
Các khoản phải thu ngắn hạn,130,200
Hàng tồn kho,140,260
B. TÀI SẢN DÀI HẠN,200,520
Tài sản cố định,220,520
TỔNG CỘNG TÀI SẢN,270,1000
C. NỢ PHẢI TRẢ,300,700
Nợ ngắn hạn,310,600
Phải trả người bán ngắn hạn,311,200
Vay và nợ thuê tài chính ngắn hạn,320,400
Nợ dài hạn,330,100
Vay và nợ thuê tài chính dài hạn,338,100
D. VỐN CHỦ SỞ HỮU,400,300
TỔNG CỘNG NGUỒN VỐN,440,1000
`,
  'kết quả 2025.csv': `BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH
Đơn vị tính: triệu đồng
Chỉ tiêu,Mã số,2025
Doanh thu thuần về bán hàng và cung cấp dịch vụ,10,800
Giá vốn hàng bán,11,900
Lợi nhuận gộp về bán hàng và cung cấp dịch vụ,20,-100
Chi phí tài chính,22,50
Trong đó: Chi phí lãi vay,23,50
Chi phí bán hàng,25,110
Chi phí quản lý doanh nghiệp,26,90
Lợi nhuận thuần từ hoạt động kinh doanh,30,-350
Tổng lợi nhuận kế toán trước thuế,50,-350
Lợi nhuận sau thuế thu nhập doanh nghiệp,60,-350
`,
};

const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, label) => page.getByLabel(label, { exact: true });

async function takeStep(page, label, answer, comment) {
  await button(page, label).click();
  if (comment) await page.getByRole('dialog').getByRole('textbox').fill(comment);
  await button(page.getByRole('dialog'), answer).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** The text of each page. */
async function downloadPdf(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const { pages } = await readPdf(new Uint8Array(await readFile(await download.path())));
  return pages.map(({ lines }) => lines.map(({ text }) => text).join(' '));
}

test('from a borrower’s upload link to an approved memo, and then to a breach', async ({ page, browser }) => {
  test.slow();
  const anotherBrowser = async () => (await browser.newContext({ viewport: page.viewportSize() })).newPage();
  const [borrower, approver] = [await anotherBrowser(), await anotherBrowser()];
  const memo = page.getByRole('article');
  await signUp(page);
  const company = await addCompany(page, BORROWER);
  await link(page, 'Yêu cầu bên vay gửi báo cáo').click();
  await button(page, 'Tạo liên kết').click();
  const uploadLink = await page.locator('code').innerText();

  async function receive(files) {
    await borrower.goto(uploadLink);
    await chooseFiles(borrower, files);
    await button(borrower, 'Gửi báo cáo').click();
    await expect(borrower.getByRole('list', { name: 'Các tệp đã gửi' })).toBeVisible();
    await page.goto(`${company}/requests`);
    await link(page, 'Xem xét').click();
    await button(page, 'Chấp nhận và lưu vào hồ sơ').click();
    await link(page, 'Xem phân tích').click();
  }

  await test.step('the borrower sends statements, and the officer records the request', async () => {
    await receive(GOOD_YEARS);
    await openTab(page, 'Tín dụng');
    await link(page, 'Nhập đề nghị').click();
    await page.getByLabel('Hình thức cấp tín dụng').selectOption('line');
    await page.getByLabel('Số tiền đề nghị').fill('300');
    await button(page, 'Lưu và xem kết quả').click();
    await expect(link(page, 'Sửa đề nghị')).toBeVisible();
  });

  await test.step('a loan with a covenant that is met', async () => {
    await openTab(page, 'Khoản vay');
    await button(page, 'Thêm khoản vay').click();
    await field(page, 'Tên hoặc số hợp đồng').fill('HĐ 01');
    await field(page, 'Hạn mức').fill('200.000.000');
    await field(page, 'Dư nợ').fill('150.000.000');
    await button(page, 'Lưu').click();
    await link(page, 'Thêm cam kết').click();
    await page.getByRole('button', { name: /thanh toán (hiện hành|ngắn hạn)/i }).click();
    await field(page, 'Ngưỡng').fill('1,5');
    await button(page, 'Lưu').click();
    await expect(page.getByRole('row', { name: /^2024 Đạt.* 2,00 1,50/ })).toBeVisible();
  });

  await test.step('the officer writes the memo, and loses nothing on the way', async () => {
    await openTab(page, 'Báo cáo phân tích');
    await link(page, 'Tờ trình thẩm định tín dụng').click();
    await button(page, 'Lập tờ trình').click();
    await expect(memo).toContainText('Cán bộ thẩm định chưa ghi đề xuất.');
    await expect(link(page, 'Mời thêm thành viên')).toBeVisible();
    await expect(button(page, 'Trình ký')).toBeEnabled();
    await field(page, 'Căn cứ đề xuất').fill(REASONS);
    await page.reload();
    await expect(field(page, 'Căn cứ đề xuất')).toHaveValue(REASONS);
    await field(page, 'Ý kiến đề xuất').selectOption('grant');
    await field(page, 'Số tiền đề xuất (đồng)').fill('250.5');
    await expect(page.getByText('Nhập số đồng lớn hơn 0')).toBeVisible();
    await field(page, 'Số tiền đề xuất (đồng)').fill('250.000.000');
    await button(page, 'Thêm rủi ro').click();
    await field(page, 'Rủi ro 1').fill('Phụ thuộc một người mua.');
    await expect(memo).toContainText('Phụ thuộc một người mua.');
    await expectSoundPage(page);
    for (const text of await downloadPdf(page, button(page, 'Tải dự thảo dạng PDF')))
      expect(text).toMatch(/^DỰ THẢO/);
    await takeStep(page, 'Trình ký', 'Trình phê duyệt');
    await expect(button(page, 'Rút lại')).toBeVisible();
    await expect(button(page, 'Phê duyệt')).toHaveCount(0);
  });
  const memoAddress = page.url();

  await test.step('a second person returns it, and then approves it', async () => {
    await link(page, 'Mời thêm thành viên').click();
    await expect(button(page, 'Mời')).toBeEnabled();
    await page.getByLabel('Email người được mời').fill(`${randomUUID()}@example.test`);
    await field(page, 'Vai trò').selectOption('analyst');
    await button(page, 'Mời').click();
    await approver.goto(await page.getByText(/\/join\//).innerText());
    await approver.getByLabel('Họ và tên').fill(APPROVER);
    await approver.getByLabel('Mật khẩu').fill(PASSWORD);
    await button(approver, 'Tạo tài khoản và tham gia').click();
    await link(approver, 'Tờ trình').click();
    await expect(approver.getByText('Có 1 tờ trình đang chờ bạn phê duyệt.')).toBeVisible();
    await expectSoundPage(approver);
    await link(approver, BORROWER).click();
    await takeStep(approver, 'Trả lại', 'Trả lại người lập', 'Thiếu điều kiện bảo đảm.');

    await page.goto(memoAddress);
    await expect(page.getByText('Thiếu điều kiện bảo đảm.')).toBeVisible();
    await expect(button(page, 'Trình ký')).toBeEnabled();
    await field(page, 'Điều kiện cấp tín dụng').fill('Thế chấp nhà xưởng.');
    await takeStep(page, 'Trình ký', 'Trình phê duyệt');
    await approver.reload();
    await takeStep(approver, 'Phê duyệt', 'Phê duyệt tờ trình');
    await expectSoundPage(approver);

    const pages = await downloadPdf(approver, approver.getByRole('link', { name: /PDF/ }));
    for (const text of pages)
      expect(text).toMatch(new RegExp(`^TỜ TRÌNH ĐÃ ĐƯỢC PHÊ DUYỆT · [\\d/]+ [\\d:]+ · ${APPROVER}`));
    for (const text of [
      BORROWER,
      'hạn mức vốn lưu động 300.000.000 đồng',
      'Đề xuất cấp tín dụng với số tiền 250.000.000 đồng',
      'Doanh thu thuần (triệu đồng) 1.200 1.000',
      'Phụ thuộc một người mua.',
    ])
      expect(pages[0]).toContain(text);
    for (const text of ['HĐ 01', REASONS, 'Thế chấp nhà xưởng.', `Người phê duyệt ${APPROVER}`])
      expect(pages.join(' ')).toContain(text);
  });

  await test.step('a worse year breaches the covenant', async () => {
    await receive(WORSE_YEAR);
    await openTab(page, 'Khoản vay');
    await expect(page.getByText('Có 1 vi phạm cam kết chưa xử lý.')).toBeVisible();
    await page.getByRole('link', { name: /^Thông báo/ }).click();
    await expect(page.getByRole('listitem').filter({ hasText: 'Vi phạm cam kết' })).toHaveText(
      /Công ty Gỗ Thử.*HĐ 01.*2025.*0,80/,
    );
    await page.goto('/companies?attention=1');
    await expect(page.getByRole('list', { name: 'Doanh nghiệp', exact: true })).toContainText(
      /Công ty Gỗ Thử.*Vi phạm/,
    );

    await page.goto(memoAddress);
    await expect(page.getByText('Đã có báo cáo mới hơn: Năm 2025.')).toBeVisible();
    await expect(memo).not.toContainText('(350)');
  });
  await Promise.all([borrower, approver].map((each) => each.context().close()));
});
