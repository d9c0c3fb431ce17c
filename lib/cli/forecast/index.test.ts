import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { translatorFor } from '../../i18n/translator';
import { command } from '.';

const COMPANY = 'test/fixtures/companies/abc-three-years.csv';

function written(name, text) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

async function forecast(options, { file = COMPANY, json = true } = {}) {
  let printed = '';
  const output = { print: (text) => (printed += text), warn() {} };
  await command.run({ operands: [file], options, json, locale: 'en', t: translatorFor('en'), ...output });
  return json ? JSON.parse(printed) : printed;
}

it('adds the years to the report, with their drivers and origins', async () => {
  const drivers = written('drivers.json', '{ "years": 9, "revenueGrowth": { "2024": 0.5 } }');
  const report = await forecast({ years: '2', drivers });
  expect(report.periods).toEqual(['2021', '2022', '2023', '2024', '2025']);
  expect(report.forecastPeriods).toEqual(['2024', '2025']);
  expect(report.metrics.revenueGrowth[2024]).toBe('0.5');
  expect(report.cashFlow[2025].unreconciled).toBe('0');
  expect(report.forecast.years[0].drivers).toMatchObject({
    revenueGrowth: { value: '0.5', source: 'typed' },
    costOfSalesShare: { source: 'default', originText: expect.stringContaining('Median of 2021–2023') },
  });
});

it('prints tables that mark the forecast years', async () => {
  const text = await forecast({ years: '1' }, { json: false });
  expect(text).toMatch(/Income statement +2022 +2023 +2024F\n/);
  expect(text).toContain('• Revenue growth. Median of 2022–2023');
});

it('starts from a year that was filed as four quarters', async () => {
  const row = (name, code, amount) => [name, code, ...Array(4).fill(amount)].join();
  const head = 'Chỉ tiêu,Mã số,2025-Q1,2025-Q2,2025-Q3,2025-Q4';
  // prettier-ignore
  const file = written('quarters.csv', [
    'Đơn vị tính: đồng', 'BẢNG CÂN ĐỐI KẾ TOÁN', head, row('Tài sản ngắn hạn', 100, 900), row('Tiền và các khoản tương đương tiền', 110, 900),
    row('Tổng cộng tài sản', 270, 900), row('Nợ phải trả', 300, 0), row('Vốn chủ sở hữu', 400, 900), row('Tổng cộng nguồn vốn', 440, 900),
    '', 'BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH', head, row('Doanh thu thuần', 10, 250), row('Giá vốn hàng bán', 11, 200),
    row('Lợi nhuận gộp', 20, 50), row('Tổng lợi nhuận kế toán trước thuế', 50, 50),
  ].join('\n'));
  const { lines } = await forecast({ years: '1' }, { file });
  expect(lines.netRevenue).toMatchObject({ 2025: '1000', 2026: '1000' });
});

it.each([undefined, '0', '11', '2.5', 'x', '-1'])('refuses --years %s', (years) =>
  expect(forecast({ years })).rejects.toMatchObject({
    refused: 'years',
    message: expect.stringContaining('from 1 to 10'),
  }),
);

it.each([
  ['{', 'drivers'],
  ['[]', 'drivers'],
  ['{ "drivers": { "taxRate": 20 } }', 'taxRate'],
  ['{ "payout": 0, "growth": 0.1 }', 'growth'],
])('refuses the drivers %s', (text, refused) =>
  expect(forecast({ years: '1', drivers: written('drivers.json', text) })).rejects.toMatchObject({ refused }),
);
