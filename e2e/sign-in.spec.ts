import { randomUUID } from 'node:crypto';
import { TOTP } from 'otpauth';
import { button, expect, expectSoundPage, PASSWORD, refusal, signUp, test } from './fixtures';

const SECURITY = '/account/security';

async function givePassword(page, email) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Mật khẩu').fill(PASSWORD);
  await button(page, 'Đăng nhập').click();
}

async function comeBack(page, next) {
  await page.context().clearCookies();
  await page.goto(`/sign-in?next=${next}`);
}

async function giveCode(page, label, code) {
  await page.getByLabel(label).fill(code);
  await button(page, 'Xác nhận').click();
}

async function finishSetup(page) {
  await button(page, 'Tiếp tục').click();
  const app = new TOTP({ secret: (await page.locator('code').innerText()).replaceAll(' ', '') });
  await expectSoundPage(page);
  const used = app.generate();
  await page.getByLabel('Mã 6 chữ số').fill(used);
  await button(page, 'Hoàn tất').click();
  const codes = page.getByRole('list', { name: 'Mã khôi phục' }).getByRole('listitem');
  await expect(codes).toHaveCount(10);
  await expectSoundPage(page);
  const nextCode = () => app.generate({ timestamp: Date.now() + 30_000 });
  return { used, nextCode, recoveryCode: await codes.first().innerText() };
}

test('the second factor is asked at sign-in, and a recovery code stands in for it', async ({ page }) => {
  const email = await signUp(page);
  await page.goto(SECURITY);
  await button(page, 'Bật xác thực hai bước').click();
  await page.getByLabel('Mật khẩu hiện tại').fill(PASSWORD);
  const { used, nextCode, recoveryCode } = await finishSetup(page);

  await comeBack(page, '/companies/new');
  await givePassword(page, email);
  await giveCode(page, 'Mã 6 chữ số', used);
  await expect(refusal(page)).toHaveText('Mã không đúng hoặc đã được dùng.');
  await expectSoundPage(page);
  await giveCode(page, 'Mã 6 chữ số', nextCode());
  await expect(page).toHaveURL('/companies/new');

  await comeBack(page, '//elsewhere.invalid');
  await givePassword(page, email);
  await expect(page).toHaveURL('/sign-in/code');
  await page.goto('/companies');
  await expect(page).toHaveURL(/sign-in\/code/);
  await button(page, 'Dùng mã khôi phục').click();
  await giveCode(page, 'Mã khôi phục', recoveryCode);
  await expect(page).toHaveURL('/companies');
  await page.goto(SECURITY);
  await expect(page.getByText('Còn 9 mã khôi phục.')).toBeVisible();
});

test('a device is ended from another', async ({ page, browser }) => {
  const email = await signUp(page);
  const userAgent = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';
  const other = await (await browser.newContext({ userAgent })).newPage();
  await other.goto('/sign-in?notice=passwordReset');
  await expect(other.getByText('Đã đổi mật khẩu.')).toBeVisible();
  await givePassword(other, email);
  await expect(other).toHaveURL('/companies');

  await page.goto(SECURITY);
  const devices = page.getByRole('list', { name: 'Thiết bị đang đăng nhập' }).getByRole('listitem');
  await expect(devices).toHaveText([/Thiết bị này/, /Firefox · Windows.*IP /]);
  await button(page, 'Đăng xuất thiết bị').click();
  await expect(page.getByText('Thiết bị đó sẽ bị đăng xuất ngay.')).toBeVisible();
  await expectSoundPage(page);
  await page.getByLabel('Mật khẩu hiện tại').fill(PASSWORD);
  await button(page, 'Đăng xuất thiết bị').click();
  await expect(devices).toHaveCount(1);
  await other.reload();
  await expect(other).toHaveURL(/sign-in/);
});

test.describe('single sign-on', () => {
  test.skip(!process.env.CANDOI_E2E_SSO, 'A server given by CANDOI_E2E_URL has no test provider.');

  async function allow(page, email, isVerified = true) {
    await page.getByLabel('Account').fill(email);
    await page.getByLabel('Verified').setChecked(isVerified);
    await button(page, 'Allow').click();
  }

  async function useSso(page, email, isVerified = true) {
    await comeBack(page, SECURITY);
    await button(page, 'Tiếp tục với Sao Mai ID').click();
    await allow(page, email, isVerified);
  }

  test('only a verified address gets an account, whose second factor is still asked', async ({ page }) => {
    const email = `${randomUUID()}@example.test`;
    await useSso(page, email, false);
    await expect(refusal(page)).toContainText('chưa xác minh email');
    await expectSoundPage(page);

    await useSso(page, email);
    await expect(page).toHaveURL(SECURITY);
    await button(page, 'Bật xác thực hai bước').click();
    const { nextCode } = await finishSetup(page);
    await useSso(page, email);
    await giveCode(page, 'Mã 6 chữ số', nextCode());
    await expect(page).toHaveURL(SECURITY);
  });

  test('an account whose address was never proved is linked only by its password', async ({ page }) => {
    const email = await signUp(page);
    await useSso(page, email);
    await expect(refusal(page)).toContainText('Hãy đăng nhập bằng mật khẩu');
    await page.context().clearCookies();
    await givePassword(page, email);
    await button(page, 'Liên kết').click();
    await page.getByLabel('Mật khẩu hiện tại').fill(PASSWORD);
    await button(page, 'Liên kết').click();
    await allow(page, email);
    await expect(page.getByText('Đã liên kết')).toBeVisible();
    await useSso(page, email);
    await expect(page).toHaveURL(SECURITY);
  });
});
