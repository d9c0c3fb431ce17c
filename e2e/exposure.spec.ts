import { expect, test } from '@playwright/test';

// Playwright's own `test`, since the browser reports what it blocked as console errors.
for (const path of ['/sign-in', '/no-such-page']) {
  test(`markup that slipped into ${path} neither runs nor restyles it`, async ({ page }) => {
    await page.addInitScript(() => {
      window.blocked = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        window.blocked.push(event.effectiveDirective),
      );
    });
    await page.route(`**${path}`, async (route) => {
      const response = await route.fetch();
      const injected = `<script>window.ran = true</script><style>body { display: none }</style>
        <img src="data:," onerror="window.ran = true">`;
      await route.fulfill({
        response,
        body: (await response.text()).replace('</body>', `${injected}</body>`),
      });
    });
    await page.goto(path);

    await expect
      .poll(() => page.evaluate(() => window.blocked.toSorted()))
      .toEqual(['script-src-attr', 'script-src-elem', 'style-src-elem']);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    await expect(page.getByRole('main')).toBeVisible();
  });
}
