import {
  addCompany,
  button,
  expect,
  expectSoundPage,
  PASSWORD,
  refusal,
  signOut,
  signUp,
  test,
} from './fixtures';

async function signIn(page, email, password) {
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Mật khẩu', { exact: true }).fill(password);
  await button(page, 'Đăng nhập').click();
}

const card = (page, name) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name, exact: true }) });

test('signing out kills a copied cookie, and only the right password signs in again', async ({
  page,
  browser,
}) => {
  await page.goto('/');
  await expect(page).toHaveURL(/sign-in/);
  await expectSoundPage(page);
  const email = await signUp(page);

  const copy = await (
    await browser.newContext({ storageState: await page.context().storageState() })
  ).newPage();
  await copy.goto('/companies');
  await expect(copy).toHaveURL(/companies/);
  await signOut(page);
  await expect(page).toHaveURL(/sign-in/);
  await copy.goto('/companies');
  await expect(copy).toHaveURL(/sign-in/);

  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Mật khẩu').fill('một mật khẩu khác');
  await button(page, 'Đăng nhập').click();
  await expect(page.getByText('Email hoặc mật khẩu không đúng.')).toBeVisible();
  await expect(page.getByLabel('Email')).toHaveValue(email);
  await page.getByLabel('Mật khẩu').fill(PASSWORD);
  await button(page, 'Đăng nhập').click();
  await expect(page).toHaveURL(/companies/);
});

test('each mistake in the sign-up form is told at its field', async ({ page }) => {
  await page.goto('/sign-up');
  await page.getByLabel('Email').fill('không phải email');
  await page.getByLabel('Mật khẩu').fill('ngắn');
  await button(page, 'Tạo tài khoản').click();
  await expect(page.getByLabel('Họ và tên')).toHaveAccessibleDescription('Cần điền ô này.');
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription(/chưa đúng dạng/);
  await expect(page.getByLabel('Mật khẩu')).toHaveAccessibleDescription(/ít nhất 8 ký tự/);
  await expectSoundPage(page);
});

test('an API token is shown once, and stops working when it is revoked', async ({ page, request }) => {
  await signUp(page);
  await page.goto('/settings/tokens');
  await page.getByLabel('Tên gợi nhớ').fill('Phần mềm kế toán');
  await page.getByLabel('Quyền').selectOption({ label: 'Đọc và ghi' });
  await button(page, 'Tạo mã').click();
  const token = await page.getByText(/^candoi_/).innerText();
  const addByApi = async () =>
    (
      await request.post('/api/v1/companies', {
        data: { name: 'Qua API' },
        headers: { Authorization: `Bearer ${token}` },
      })
    ).status();
  expect(await addByApi()).toBe(201);
  await expectSoundPage(page);

  await page.reload();
  await expect(page.getByRole('listitem')).toContainText('Phần mềm kế toán');
  expect(await page.content()).not.toContain(token);
  await button(page, 'Thu hồi').click();
  await button(page, 'Thu hồi mã').click();
  await expect(page.getByText('Bạn chưa có mã nào.')).toBeVisible();
  expect(await addByApi()).toBe(401);
});

test('a new password signs the other browser out, and this one stays in', async ({ page, browser }) => {
  const email = await signUp(page);
  const other = await (await browser.newContext()).newPage();
  await signIn(other, email, PASSWORD);
  await expect(other).toHaveURL(/companies/);

  await page.goto('/account');
  await card(page, 'Mật khẩu').getByLabel('Mật khẩu hiện tại').fill(PASSWORD);
  await page.getByLabel('Mật khẩu mới').fill('Password1');
  await button(page, 'Đổi mật khẩu').click();
  await expect(page.getByLabel('Mật khẩu mới')).toHaveAccessibleDescription(/quá phổ biến/);
  await page.getByLabel('Mật khẩu mới').fill('một mật khẩu mới');
  await button(page, 'Đổi mật khẩu').click();
  await expect(page.getByText('Đã lưu mật khẩu mới')).toBeVisible();
  await expectSoundPage(page);

  await other.reload();
  await expect(other).toHaveURL(/sign-in/);
  await signIn(other, email, 'một mật khẩu mới');
  await expect(other).toHaveURL(/companies/);
  await page.reload();
  await expect(page).toHaveURL(/account$/);
});

test('a user downloads their data, and erases the account with its workspace', async ({ page }) => {
  const email = await signUp(page);
  await addCompany(page);
  await page.goto('/account');
  const downloaded = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Tải dữ liệu về' }).click();
  expect((await downloaded).suggestedFilename()).toMatch(/^candoi-account-.*json$/);

  await page.getByText('Tôi muốn xóa tài khoản').click();
  await expect(page.getByText('Kế toán viên · 1 doanh nghiệp')).toBeVisible();
  await expectSoundPage(page);
  await card(page, 'Xóa tài khoản').getByLabel('Mật khẩu hiện tại').fill(PASSWORD);
  await page.getByLabel('Tôi hiểu rằng').check();
  await button(page, 'Xóa vĩnh viễn tài khoản').click();
  await expect(page.getByRole('heading', { name: 'Tài khoản đã được xóa' })).toBeVisible();
  await signIn(page, email, PASSWORD);
  await expect(refusal(page)).toHaveText('Email hoặc mật khẩu không đúng.');
});
