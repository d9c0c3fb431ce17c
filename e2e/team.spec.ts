import { randomUUID } from 'node:crypto';
import { addCompany, button, expect, expectSoundPage, PASSWORD, signOut, signUp, test } from './fixtures';

const HOSTILE_NAME = '<script>"Lan" =1+1';

const anotherBrowser = async (browser, page) =>
  (await browser.newContext({ viewport: page.viewportSize() })).newPage();
const switcher = (page) => page.getByRole('button', { name: /^Chuyển không gian làm việc/ });

async function invite(page, email) {
  await page.getByLabel('Email người được mời').fill(email);
  await button(page, 'Mời').click();
  return page.getByText(/\/join\//).innerText();
}

test('an invited viewer sees one company, by a link that works once, until removed', async ({
  page,
  browser,
}) => {
  await signUp(page);
  const hidden = await addCompany(page, 'Công ty Mẹ');
  const shown = await addCompany(page, 'Công ty Huế');
  await page.goto('/settings/members');
  await expect(button(page, 'Mời')).toBeEnabled();
  const unlocking = page.getByRole('row', { name: /^Mở khóa kỳ/ });
  await expect(unlocking).toHaveAccessibleName('Mở khóa kỳ Có Không Không Không');
  await page.getByLabel('Giới hạn ở một số doanh nghiệp').check();
  await page.getByRole('searchbox').fill('hue');
  await page.getByRole('checkbox', { name: 'Công ty Huế' }).check();
  await expect(page.getByRole('checkbox', { name: 'Công ty Mẹ' })).toBeHidden();
  await expectSoundPage(page);
  const link = await invite(page, `${randomUUID()}@example.test`);

  const guest = await anotherBrowser(browser, page);
  await guest.goto(link);
  await expectSoundPage(guest);
  await guest.getByLabel('Họ và tên').fill(HOSTILE_NAME);
  await guest.getByLabel('Mật khẩu').fill(PASSWORD);
  await button(guest, 'Tạo tài khoản và tham gia').click();
  await expect(guest.getByRole('link', { name: 'Công ty Huế' })).toBeVisible();
  await expect(guest.getByText('Công ty Mẹ')).toHaveCount(0);
  await guest.goto(hidden);
  await expect(guest.getByText('Không tìm thấy trang này')).toBeVisible();
  await guest.goto(link);
  await expect(guest.getByRole('heading', { name: 'Lời mời không còn hiệu lực' })).toBeVisible();

  await page.reload();
  const member = page.getByRole('listitem').filter({ hasText: HOSTILE_NAME });
  await button(member, 'Đổi quyền').click();
  await member.getByLabel('Vai trò').selectOption('analyst');
  await button(member, 'Lưu').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(member).toContainText(/Chuyên viên phân tích.*Chỉ: Công ty Huế/);
  await button(member, 'Gỡ').click();
  await button(member, 'Gỡ thành viên').click();
  await expect(member).toHaveCount(0);
  await guest.goto(shown);
  await expect(guest.getByText('Không tìm thấy trang này')).toBeVisible();
  await guest.goto('/companies');
  await expect(guest.getByText('Bạn chưa thuộc không gian làm việc nào')).toBeVisible();
  await expectSoundPage(guest);
});

test('a user signs in to accept, switches between workspaces by keyboard, and leaves one', async ({
  page,
  browser,
}) => {
  const email = await signUp(page);
  await addCompany(page, 'Công ty Nhà');
  await signOut(page);
  await expect(page).toHaveURL(/sign-in/);

  const host = await anotherBrowser(browser, page);
  await signUp(host);
  await host.goto('/workspaces');
  await host.getByLabel('Tên không gian làm việc').fill('Tập đoàn Sao Mai');
  await button(host, 'Tạo không gian làm việc').click();
  await expect(switcher(host)).toHaveText('Tập đoàn Sao Mai');
  await host.goto('/settings/members');
  const link = await invite(host, email);
  await host.goto(link);
  await expect(host.getByText('lời mời này dành cho một email khác')).toBeVisible();
  await button(host, 'Đăng xuất').click();
  await expect(button(host, 'Tạo tài khoản và tham gia')).toBeVisible();

  await page.goto(link);
  await page.getByRole('link', { name: 'Đăng nhập' }).click();
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Mật khẩu').fill(PASSWORD);
  await button(page, 'Đăng nhập').click();
  await button(page, 'Nhận lời mời').click();
  await expect(switcher(page)).toHaveText('Tập đoàn Sao Mai');
  await expect(page.getByText('Công ty Nhà')).toHaveCount(0);

  await switcher(page).press('Enter');
  await expectSoundPage(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(switcher(page)).toHaveText('Kế toán viên');
  await expect(page.getByRole('link', { name: 'Công ty Nhà' })).toBeVisible();

  await switcher(page).click();
  await page.getByRole('link', { name: 'Quản lý hoặc tạo mới' }).click();
  await button(page, 'Rời khỏi').click();
  await button(page, 'Xác nhận rời khỏi').click();
  await expect(page.getByText('Tập đoàn Sao Mai')).toHaveCount(0);
});
