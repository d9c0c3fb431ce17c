import { METHOD_IDS, topicOf, TOPICS } from '../lib/core/methods/registry';
import { button, expect, expectSoundPage, signUp, switchToEnglish, test } from './fixtures';

const answer = (page) => page.getByRole('region', { name: /^(Kết luận|The answer)$/ });

async function open(page, id) {
  await page.goto(`/worksheets/${id}`);
  await expect(button(page, 'Xóa hết')).toBeEnabled();
}

/** A key's name, a text's path or a placeholder. */
const NOT_FOR_READERS = /\b[a-z]{2,}[A-Z][a-z]+\w*|\bworksheet\.\w|[{}@]\w|undefined|NaN|Infinity/;

for (const half of [0, 1]) {
  test(`every worksheet opens with an example and its result, part ${half + 1}`, async ({ page }) => {
    await signUp(page);
    for (const id of METHOD_IDS.filter((_, at) => at % 2 === half)) {
      await test.step(id, async () => {
        await open(page, id);
        await expect(answer(page)).toHaveText(/\d/);
        await expect(answer(page)).not.toContainText('Chưa tính được');
        await expect(page.locator('main .recharts-surface, main ol[aria-label]').first()).toBeVisible();
        const { text, width } = await page.evaluate(() => {
          for (const details of document.querySelectorAll('details')) details.open = true;
          const typed = [...document.querySelectorAll('main input')].map(
            (input) => input.getAttribute('aria-label') ?? '',
          );
          return {
            text: [document.querySelector('main').innerText, ...typed].join('\n'),
            width: document.documentElement.scrollWidth,
          };
        });
        expect(text).not.toMatch(NOT_FOR_READERS);
        expect(width).toBeLessThanOrEqual(page.viewportSize().width);
        if (
          TOPICS.indexOf(topicOf(id)) % 4 === 0 &&
          METHOD_IDS.find((each) => topicOf(each) === topicOf(id)) === id
        )
          await expectSoundPage(page);
      });
    }
  });
}

test('a worksheet follows typing and pasting, marks a bad input, and loads no other method', async ({
  page,
}) => {
  await signUp(page);
  // The page after sign-up is still prefetching scripts of its own.
  await page.goto('about:blank');
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  await open(page, 'project-appraisal');
  const code = (await Promise.all(scripts)).join('');
  expect([
    code.includes('breakEvenOutlay'),
    code.includes('avoidableFixedCosts'),
    code.includes('profitReserves'),
  ]).toEqual([true, false, false]);

  await button(page, 'Xóa hết').click();
  await expect(answer(page)).toContainText('Chưa tính được');
  await page.getByLabel('Dòng tiền thuần từng năm 0').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '(1.600)\t10.000\t-10.000\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  const rate = page.getByLabel('Tỷ lệ chiết khấu', { exact: true });
  await rate.fill('12.5');
  await expect(rate).toHaveAccessibleDescription(/Hãy viết như 1\.234,5/);
  await expect(rate).toHaveValue('12.5');
  await rate.fill('100');
  // −1,600 + 10,000 / 2 − 10,000 / 4, in millions.
  await expect(answer(page)).toContainText(/NPV là 900\striệu\sđồng.*nhiều IRR \(25%; 400%\)/);
  await expectSoundPage(page);

  page.on('dialog', (dialog) => dialog.accept());
  await switchToEnglish(page);
  await expect(answer(page)).toContainText('The project is worth doing');
});

test('cards take a block from Excel, by columns or by rows', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await signUp(page);
  await open(page, 'project-comparison');
  await button(page, 'Xóa hết').click();
  await page.getByLabel('Tỷ lệ chiết khấu', { exact: true }).fill('10');
  const names = page.getByRole('group', { name: /^Các dự án \d$/ }).getByLabel('Tên', { exact: true });
  await page.evaluate(() =>
    navigator.clipboard.writeText('Năm\tKho\tXưởng\r\n0\t(100)\t(200)\r\n1\t110\t110\r\n2\t121\t363\r\n'),
  );
  await names.first().press('ControlOrMeta+v');
  // Xưởng: −200 + 110 / 1.1 + 363 / 1.21 = 200. Kho: −100 + 110 / 1.1 + 121 / 1.21 = 100.
  const verdict = /Nên chọn “Xưởng”.*NPV đạt 200\striệu\sđồng, hơn “Kho” 100\striệu\sđồng/;
  await expect(answer(page)).toContainText(verdict);
  await expect(page.getByText('Đã dán mỗi cột thành một mục. Đã bỏ qua tiêu đề.')).toBeVisible();
  await expectSoundPage(page);

  await button(page, 'Đổi dòng và cột').click();
  await expect(names).toHaveCount(3);
  await button(page, 'Đổi dòng và cột').click();
  await expect(names).toHaveCount(2);
  await expect(answer(page)).toContainText(verdict);
});
