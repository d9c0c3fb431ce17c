import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { plainSpaces } from '../../../test/figures';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { translatorFor } from '../../i18n/translator';
import { command } from '.';

async function explain(name, period, options = {}, json = true) {
  const folder = scratchFolder();
  const files = Object.entries({ 'b.csv': BALANCE_SHEET, 'i.csv': INCOME_STATEMENT }).map(([file, text]) => {
    writeFileSync(path.join(folder, file), text);
    return path.join(folder, file);
  });
  let printed = '';
  const output = { print: (text) => (printed += text), warn() {} };
  await command.run({
    operands: [name, period, ...files],
    options,
    json,
    locale: 'en',
    t: translatorFor('en'),
    ...output,
  });
  return json ? JSON.parse(printed) : plainSpaces(printed).replace(/ +/g, ' ');
}

it('gives the value, the formula, the cells and the effects', async () => {
  const cell = (file, name) => ({ file, sheet: null, cell: name });
  expect(await explain('netMargin', '2025')).toMatchObject({
    value: '0.1',
    formula: 'netProfit / netRevenue',
    inputs: [
      { key: 'netProfit', period: '2025', value: '120000000', source: cell('i.csv', 'C14') },
      { key: 'netRevenue', period: '2025', value: '1200000000', source: cell('i.csv', 'C4') },
    ],
    change: {
      base: '0.08',
      actual: '0.1',
      change: '0.02',
      effects: [
        { factor: 'netProfit', effect: '0.04' },
        { factor: 'netRevenue', effect: '-0.02' },
      ],
    },
  });
});

it('explains a forecast year by its drivers, and never by a cell', async () => {
  const drivers = path.join(scratchFolder(), 'drivers.json');
  writeFileSync(drivers, JSON.stringify({ drivers: { revenueGrowth: 0.1 } }));
  expect(await explain('netRevenue', '2027', { years: '2', drivers })).toMatchObject({
    isForecast: true,
    value: '1452000000',
    inputs: [{ origin: 'forecast', source: null, drivers: ['revenueGrowth', 'addedRevenue'] }],
  });
  expect(await explain('netRevenue', '2026', { years: '2', drivers }, false)).toMatch(
    /^Net revenue, FY2026 \(forecast\): 1.32 billion dong[^]*2026F 1,320,000,000 Forecast › Revenue growth/,
  );
});

it('lists settings and what is missing, and has no change without a base', async () => {
  const { value, reason, inputs, change } = await explain('wacc', '2024');
  expect([value, reason, change]).toEqual([null, 'missingInput', null]);
  expect(inputs).toContainEqual({
    key: 'taxRate',
    period: '2024',
    value: '0.2',
    source: null,
    origin: 'setting',
  });
  expect(inputs).toContainEqual({
    key: 'costOfEquity',
    period: '2024',
    value: null,
    source: null,
    origin: 'missing',
  });
});

it('tells it in words', async () => {
  const text = await explain('roe', '2025', {}, false);
  expect(text).toContain('120.0 million dong ÷ 600.0 million dong = 20.0%');
  expect(text).toContain('b.csv › D17');
  expect(text).toContain('Cost of goods sold to revenue 73.0% 70.0% −3.0 pts +3.0 pts');
});

it.each([
  ['metric', 'row', '2025', {}, 'nearest name is ro'],
  ['period', 'roe', '2030', {}, 'They have: 2024, 2025.'],
  ['method', 'roe', '2025', { method: 'x' }, 'chain, shapley'],
])('refuses an unknown %s', async (refused, name, period, options, words) => {
  await expect(explain(name, period, options)).rejects.toMatchObject({
    refused,
    message: expect.stringContaining(words),
  });
});
