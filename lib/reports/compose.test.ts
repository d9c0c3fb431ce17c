import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { plainSpaces } from '../../test/figures';
import { reportOf, sourceOf } from '../../test/reports';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../test/statements';
import { composeReport } from './compose';
import { reportOptions, SECTION_IDS } from './options';

const SMALL = [BALANCE_SHEET, INCOME_STATEMENT];
const PLAN = { plan: { netRevenue: { 2025: '1000000000' }, netProfit: { 2025: '150000000' } } };

const section = ({ document }, id) => document.sections.find((each) => each.id === id);
const blocksOf = ({ document }) => document.sections.flatMap(({ blocks }) => blocks);
const textOf = (value) => plainSpaces(JSON.stringify(value));

function cells(report, caption, label) {
  const { table } = blocksOf(report).find((block) => block.table?.caption === caption);
  return table.rows.find((row) => row.label.startsWith(label)).cells.map(({ text }) => plainSpaces(text));
}

describe('the full analysis', async () => {
  const report = await reportOf(SMALL, { language: 'en' });

  it('follows an analyst’s order and ends with its sources', () => {
    expect(report.document.sections.map(({ id }) => id).join()).toBe(
      'overview,structure,balance,results,efficiency,solvency,cashFlow,risk,conclusions,sources',
    );
    expect(textOf(section(report, 'sources'))).toMatch(
      /2024, 2025.*bctc-1\.csv.*bctc-2\.csv.*Average balances.*360.*20%/,
    );
  });

  it('has the figures worked by hand', () => {
    // 240 / 1,100 and 210 / 900.
    expect(cells(report, 'Assets', 'Inventories')).toEqual(['240', '210', '30', '14.3%', '21.8%', '23.3%']);
    expect(cells(report, 'Liabilities and equity', 'Equity').slice(0, 4)).toEqual([
      '650',
      '550',
      '100',
      '18.2%',
    ]);
    expect(cells(report, 'Growth and margins', 'Net margin')).toEqual(['10.0%', '8.0%', '+2.0 pts']);
    expect(cells(report, 'Long-term and short-term balance', 'Net working capital')).toEqual([
      '300',
      '250',
      '+50',
    ]);
    expect(cells(report, 'Liquidity and cover', 'Current ratio').slice(0, 2)).toEqual(['2.00', '2.00']);
  });

  it('gives its advice once, in the conclusions, or where it arises if there are none', async () => {
    const advice = 'ask whether the company is a going concern';
    const holders = async (sections) =>
      (await reportOf('loss-negative-equity', { language: 'en', sections })).document.sections.flatMap(
        (each) => (textOf(each).includes(advice) ? each.id : []),
      );
    expect(await holders(['structure', 'conclusions'])).toEqual(['conclusions']);
    expect(await holders(['structure'])).toEqual(['structure']);
  });
});

it('sets an interim balance sheet beside the opening one that its commentary speaks of', async () => {
  const report = await reportOf('quarterly-services', { language: 'en', sections: ['structure'] });
  expect(textOf(section(report, 'structure').commentary)).toContain('since the end of FY2024');
  // Cash fell from 8,450 to 6,880.
  expect(cells(report, 'Assets', 'Cash').slice(0, 4)).toEqual(['6,880', '8,450', '(1,570)', '(18.6%)']);
});

describe('the author’s choices', () => {
  it('set the period, the unit and the sections', async () => {
    const report = await reportOf(SMALL, {
      language: 'en',
      period: '2024',
      unit: 'thousand',
      sections: ['results', 'overview'],
    });
    expect(report.document.sections.map(({ id }) => id)).toEqual(['overview', 'results', 'sources']);
    expect(cells(report, 'Key figures', 'Net revenue')).toEqual(['1,000,000']);
    expect(textOf([report.document.sections, report.source.statements])).not.toContain('2025');
  });

  it('give no report on a period without figures', async () => {
    expect(await reportOf(SMALL, { period: '2019' })).toBeNull();
    expect(await reportOf(SMALL, { period: '2025-Q2' })).toBeNull();
  });

  it('replace a commentary, and the last page says so', async () => {
    const report = await reportOf(SMALL, {
      language: 'en',
      commentary: { results: ' One.\r\n\n<b>Two</b> {x}', risk: '' },
    });
    expect(section(report, 'results').commentary).toEqual(['One.', '<b>Two</b> {x}']);
    expect(section(report, 'risk').commentary).toEqual([]);
    expect(textOf(section(report, 'sources'))).toContain('The author wrote the commentary of: Results.');
  });

  it('keep other periods out of averages when only the shown ones may be used', async () => {
    const options = { language: 'en', periods: 1 };
    expect(cells(await reportOf(SMALL, options), 'Key figures', 'Return on equity')[0]).toBe('20.0%');
    const alone = await reportOf(SMALL, { ...options, onlyShownPeriods: true });
    // 120 / 650, on the closing balance.
    expect(cells(alone, 'Key figures', 'Return on equity')).toEqual(['18.5%']);
    expect(textOf(alone)).not.toContain('2024');
  });

  it('compare with the plan, or leave no trace of it', async () => {
    const options = { language: 'en', template: 'plan' };
    const planned = await reportOf(SMALL, options, { settings: PLAN });
    expect(cells(planned, 'Income statement: FY2025', 'Net profit').slice(0, 4)).toEqual([
      '120',
      '150',
      '80.0%',
      '(30)',
    ]);
    expect(section(planned, 'variances').blocks[0].items.map(({ tone }) => tone)).toContain('good');
    // Revenue is 200 above plan and profit 30 below, so costs that the plan does not itemise took 230.
    expect(textOf(section(planned, 'plan'))).toMatch(
      /largest drag came from [^.]*itemised: 230\.0 million dong/,
    );
    const without = await reportOf(SMALL, { ...options, withPlan: false }, { settings: PLAN });
    expect(textOf(without.document)).toContain('There is no plan for FY2025');
    expect(textOf(without.source.planLines)).not.toMatch(/\d/);
  });

  it('add a worksheet before the appendix', async () => {
    const input = { fixedCosts: 400, totals: { revenue: 1500, variableCosts: 900 } };
    const worksheets = [{ id: '1', name: 'Nhà máy 2', method: 'break-even', scale: 'million', input }];
    const report = await reportOf(
      SMALL,
      { language: 'en', sections: ['overview', 'statements'] },
      { worksheets },
    );
    expect(report.document.sections.map(({ id }) => id)).toEqual([
      'overview',
      'worksheet-1',
      'statements',
      'sources',
    ]);
    expect(cells(report, 'Inputs', 'Fixed costs')).toEqual(['400']);
    // 400 ÷ 40% is 1,000 million.
    expect(textOf(section(report, 'worksheet-1').commentary)).toContain('1 billion dong');
  });
});

it('neither scales nor adds up a figure per share that is no line of the form', async () => {
  const quarters = `${INCOME_STATEMENT.replace('2025,2024', 'Q2/2025,Q1/2025')}Giá trị sổ sách trên mỗi cổ phiếu,,15000,14000\n`;
  const shown = async (period) =>
    cells(
      await reportOf([quarters], { language: 'en', period, sections: ['statements'] }),
      'Income statement',
      'Giá trị sổ',
    );
  expect(await shown('2025-Q2')).toEqual(['15,000', '14,000']);
  const half = await reportOf([quarters], { language: 'en', period: '2025-H1', sections: ['statements'] });
  expect(cells(half, 'Income statement', 'Net revenue')).toEqual(['2,200']);
  expect(textOf(half.document)).not.toContain('Giá trị sổ');
});

describe.each(readdirSync('test/fixtures/companies').flatMap((name) => /(.*)\.csv$/.exec(name)?.[1] ?? []))(
  '%s',
  (name) => {
    it.each(['vi', 'en'])('has no empty part, loose placeholder or ragged table in %s', async (language) => {
      const report = await reportOf(
        name,
        { language, sections: [...SECTION_IDS] },
        { settings: { costOfEquity: '0.14' } },
      );
      expect(textOf(report.document)).not.toMatch(
        /undefined"|NaN|\{\w+\}|report\.\w|[\uE000-\uE002]|"trend"/,
      );
      for (const { commentary, blocks } of report.document.sections) {
        expect(commentary.length + blocks.length).toBeGreaterThan(0);
        expect(blocks.at(-1)?.kind).not.toBe('heading');
      }
      for (const { table, charts = [] } of blocksOf(report)) {
        for (const row of table?.rows ?? []) expect([0, table.columns.length]).toContain(row.cells.length);
        for (const { series } of charts.filter((chart) => chart.series))
          expect(series.some(({ points }) => points.some(({ at }) => at !== null))).toBe(true);
      }
    });

    it('comes out the same from its stored source and options', async () => {
      const report = await composeReport(await sourceOf(name), reportOptions.parse({ periods: 2 }));
      const { source, options } = JSON.parse(JSON.stringify(report));
      expect((await composeReport(source, reportOptions.parse(options))).document).toEqual(report.document);
    });
  },
);
