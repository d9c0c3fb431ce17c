import { expect, test } from 'vitest';
import { sourceOf } from '../../../test/reports';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { BUILT_IN_SCENARIO_IDS, BUILT_IN_SCENARIOS } from '../../core/forecast/assumptions';
import { reportOptions } from '../../reports/options';
import { openSource } from '../../reports/source';
import { comparisonModel } from './comparison';
import { editorModel } from './editor';
import { goalModel } from './goal';
import { projectionOf } from './projection';
import { resultsModel } from './results';
import { tornadoModel } from './tornado';
import { valueModel } from './value';

async function pagesOf(company, locale = 'en') {
  const view = openSource(await sourceOf(company), reportOptions.parse({ language: locale }));
  const all = BUILT_IN_SCENARIO_IDS.map((id) =>
    projectionOf(view, { id, name: null, revision: 0, assumptions: { ...BUILT_IN_SCENARIOS[id], years: 2 } }),
  );
  const [base] = all;
  return {
    results: resultsModel(base),
    editor: editorModel(base, ''),
    comparison: comparisonModel(all, 'base'),
    tornado: tornadoModel(base, {}),
    goal: goalModel(base, { measure: 'lowestCover' }),
    value: valueModel(base, { wacc: '12' }),
  };
}

test.each(['vi', 'en'])(
  'every page has its words for a loss-maker with negative equity, in %s',
  async (locale) => {
    const pages = await pagesOf('loss-negative-equity', locale);
    expect(JSON.stringify(pages)).not.toMatch(/forecastTab\.|NaN|Infinity/);
    expect(pages.results.lead).toMatch(/Equity would be negative|Vốn chủ sở hữu âm/);
    expect(pages.goal.lead).toMatch(/misses the limit|không đạt ngưỡng/);
  },
);

test('statements that do not show the borrowings have no cover and no value, and say why', async () => {
  const summary = BALANCE_SHEET.replace(/^(Phải trả người bán|Vay và nợ).*\n/gm, '');
  const { results, tornado, goal, value } = await pagesOf([summary, INCOME_STATEMENT]);
  expect(results.noCover).toMatch(/do not show the borrowings/);
  expect(results.keyFigures.rows.at(-1).cells.at(-1)).toEqual({ text: '–', notes: [results.noCover] });
  expect(tornado.choice.value).toBe('totalNetProfit');
  expect(goal.lead).toMatch(/cannot be computed/);
  expect(value).toMatchObject({
    value: null,
    refusal: expect.stringMatching(/does not show the borrowings/),
  });
});
