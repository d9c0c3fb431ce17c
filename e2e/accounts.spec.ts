import { button, expect, expectSoundPage, PASSWORD, signUp, test } from './fixtures';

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
  await button(page, 'Đăng xuất').click();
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
  await page.getByRole('link', { name: 'Cài đặt tài khoản' }).click();
  await page.getByLabel('Tên gợi nhớ').fill('Phần mềm kế toán');
  await page.getByLabel('Quyền').selectOption({ label: 'Đọc và ghi' });
  await button(page, 'Tạo mã').click();
  const token = await page.getByText(/^candoi_/).innerText();
  const addCompany = async () =>
    (
      await request.post('/api/v1/companies', {
        data: { name: 'Qua API' },
        headers: { Authorization: `Bearer ${token}` },
      })
    ).status();
  expect(await addCompany()).toBe(201);
  await expectSoundPage(page);

  await page.reload();
  await expect(page.getByRole('listitem')).toContainText('Phần mềm kế toán');
  expect(await page.content()).not.toContain(token);
  await button(page, 'Thu hồi').click();
  await expect(page.getByText('Bạn chưa có mã nào.')).toBeVisible();
  expect(await addCompany()).toBe(401);
});
