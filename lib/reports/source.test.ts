import { expect, it } from 'vitest';
import { sourceOf } from '../../test/reports';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../test/statements';
import { findingsOf } from '../core/analysis/findings';
import { METRICS } from '../core/analysis/metrics';
import { reportOptions } from './options';
import { narrowSource, openSource } from './source';

/** 2016 to 2025, each year a different multiple of the first. */
async function tenYears() {
  const source = await sourceOf([BALANCE_SHEET, INCOME_STATEMENT]);
  const statements = [3, 1, 4, 15, 9, 2, 6, 5, 35, 8].flatMap((times, at) =>
    source.statements
      .filter(({ period }) => period === (at % 2 ? '2025' : '2024'))
      .map((statement) => ({
        ...statement,
        period: String(2016 + at),
        lines: statement.lines.map((line) => ({ ...line, amount: String(Number(line.amount) * times) })),
      })),
  );
  return { ...source, statements };
}

it('drops later and distant periods without changing a figure that is shown', async () => {
  const [whole, asked] = [await tenYears(), reportOptions.parse({ period: '2024', periods: 2 })];
  const { source, options } = narrowSource(whole, asked);
  expect([...new Set(source.statements.map(({ period }) => period))]).toEqual([
    '2020',
    '2021',
    '2022',
    '2023',
    '2024',
  ]);
  const shown = ({ history }) =>
    history.map((figures) => [findingsOf(figures), METRICS.map(({ id }) => figures.number(id)?.toFixed())]);
  expect(shown(openSource(source, options))).toEqual(shown(openSource(whole, asked)));
});

it('keeps the quarters behind a year to date, and settles that period', async () => {
  const asked = reportOptions.parse({ periods: 1, onlyShownPeriods: true });
  const { source, options } = narrowSource(await sourceOf('quarterly-services'), asked);
  expect(
    source.statements
      .filter(({ kind }) => kind === 'income')
      .map(({ period }) => period)
      .sort(),
  ).toEqual(['2025-Q1', '2025-Q2', '2025-Q3']);
  expect(openSource(source, options).figures.period).toMatchObject({ year: 2025, months: 9 });
});
