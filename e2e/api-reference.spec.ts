import { button, expect, expectSoundPage, signUp, test } from './fixtures';

test('the tokens page leads to a reference of every operation, served from here alone', async ({
  page,
  request,
  baseURL,
}) => {
  const origins = new Set();
  page.on('request', (each) => origins.add(new URL(each.url()).origin));
  await signUp(page);
  await page.goto('/settings/tokens');
  await page.getByRole('link', { name: 'Tài liệu API' }).click();

  const { paths } = await (await request.get('/api/v1/openapi.json')).json();
  await expect(page.locator('section > details')).toHaveCount(
    Object.values(paths).flatMap(Object.keys).length,
  );
  const report = page.locator('#getReport');
  await report.getByText('Lấy kết quả phân tích').click();
  await expect(report.locator('pre')).toContainText('/api/v1/companies/<id>/report');
  await expect(report.getByText('Bên cho vay')).toBeVisible();
  await expectSoundPage(page);
  await report.getByRole('link', { name: 'Decomposition' }).first().click();
  await expect(page.getByRole('heading', { name: 'Decomposition' })).toBeInViewport();

  await button(page, 'English').click();
  await expect(report).toContainText('Read the analysis, whole or in part');
  expect([...origins]).toEqual([new URL(baseURL).origin]);
});
