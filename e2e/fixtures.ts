import { randomUUID } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export const PASSWORD = 'một mật khẩu dài';

/** Any console error or uncaught exception fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function signUp(page) {
  const email = `${randomUUID()}@example.test`;
  await page.goto('/sign-up');
  await page.getByLabel('Họ và tên').fill('Kế toán viên');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Mật khẩu').fill(PASSWORD);
  await button(page, 'Tạo tài khoản').click();
  await expect(page.getByText('Bắt đầu với doanh nghiệp đầu tiên')).toBeVisible();
  return email;
}

/** Ends on the new company's upload page, and gives the company's address. */
export async function addCompany(page, name = 'Công ty Thử Nghiệm') {
  await page.goto('/companies/new');
  await page.getByLabel('Tên doanh nghiệp').fill(name);
  await button(page, 'Tạo hồ sơ').click();
  await page.waitForURL('**/upload');
  return new URL(page.url()).pathname.replace('/upload', '');
}

export function chooseFiles(page, files) {
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(content),
  }));
  return page.locator('input[type=file]:enabled').setInputFiles(chosen);
}

export const refusal = (page) => page.getByRole('main').getByRole('alert');

export async function confirmUpload(page) {
  await button(page, 'Xác nhận và phân tích').click();
  await page.waitForURL(/scope=/);
}

export async function openTab(page, name) {
  const link = page
    .getByRole('navigation', { name: 'Các phần phân tích' })
    .getByRole('link', { name, exact: true });
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
}

export const rowOf = (page, label) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: label }) });

/** No serious accessibility fault, and nothing wider than the screen. */
export async function expectSoundPage(page) {
  await expect(page).toHaveTitle(/Candoi/);
  await expect(page.locator('button[type=submit]:disabled')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

export const openUserMenu = (page) => button(page, 'Tài khoản và cài đặt').click();

export async function signOut(page) {
  await openUserMenu(page);
  await button(page, 'Đăng xuất').click();
}

export async function switchToEnglish(page) {
  await openUserMenu(page);
  await button(page, 'English').click();
}
