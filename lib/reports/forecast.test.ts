import { describe, expect, it } from 'vitest';
import { plainSpaces } from '../../test/figures';
import { reportOf, sourceOf } from '../../test/reports';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../test/statements';
import { compareWithCore } from '../../test/workbook-against-core';
import { valuesOf } from '../../test/workbooks';
import { BUILT_IN_SCENARIOS } from '../core/forecast';
import { writeWorkbook } from '../export/workbook';
import { importFiles } from '../import';
import { reportOptions, SECTION_IDS } from './options';
import { openSource } from './source';

const FILES = [BALANCE_SHEET, INCOME_STATEMENT];

/** Revenue of 1,200 million becomes 1,320 and 1,452. */
const forecast = {
  id: 'x',
  name: 'Expansion',
  revision: 1,
  assumptions: { years: 2, drivers: { revenueGrowth: { all: '0.1' } } },
};
const stress = { id: 'stress', name: null, revision: 0, assumptions: BUILT_IN_SCENARIOS.stress };

const textOf = (part) =>
  plainSpaces(JSON.stringify(part, (key, value) => (key === 'trace' ? undefined : value)));

it('gives a report on an actual year a section of forecast, and its assumptions', async () => {
  const { document, options } = await reportOf(FILES, { language: 'en' }, { forecast });
  const section = (id) => document.sections.find((each) => each.id === id);
  expect(options.period).toBe('2025');
  expect(plainSpaces(section('forecast').commentary[0])).toMatch(
    /^In FY2027 \(forecast\), net revenue would come to 1.45 billion dong, up 10.0% on FY2026 \(forecast\)\./,
  );
  const { table } = section('forecast').blocks.find(({ kind }) => kind === 'table');
  expect(table.columns.map(({ label }) => label).slice(0, 4)).toEqual(['2027F', '2026F', '2025', '2024']);
  expect(table.rows[0].cells.map(({ text }) => text).slice(0, 3)).toEqual(['1,452', '1,320', '1,200']);
  const [{ table: drivers }] = section('sources').blocks;
  expect(drivers.caption).toContain('“Expansion”');
  expect(drivers.rows[0]).toEqual({
    label: 'Revenue growth',
    cells: [{ text: '10%' }, { text: 'Set in the scenario.' }],
  });
  expect(textOf(section('results'))).not.toMatch(/2026|2027|forecast/);
});

describe.each(['abc-three-years', 'loss-negative-equity'])('a report on a forecast year of %s', (company) => {
  const settings = { costOfEquity: '0.15' };
  async function compose(language) {
    const whole = openSource(
      await sourceOf(company, { settings, forecast: stress }),
      reportOptions.parse({}),
    );
    const years = whole.dossier.forecast.years.map(({ year }) => year);
    const options = {
      language,
      period: years[2],
      sections: SECTION_IDS,
      periods: 2,
      onlyShownPeriods: language === 'en',
    };
    return { whole, years, report: await reportOf(company, options, { settings, forecast: stress }) };
  }

  it.each(['vi', 'en'])('marks the year wherever it names it, in %s', async (language) => {
    const { whole, years, report } = await compose(language);
    const shown = textOf(report.document.sections);
    expect(shown).toContain(`${years[2]}F`);
    expect(
      shown.match(
        new RegExp(`.{0,30}(?<![\\d/])(${years.join('|')})(?!F| \\((forecast|dự báo)\\)).{0,20}`, 'g'),
      ),
    ).toBeNull();
    expect(openSource(report.source, report.options).dossier.forecast.lines).toEqual(
      whole.dossier.forecast.lines,
    );
  });

  it('says nothing of it in the past tense', async () => {
    const { sections } = (await compose('en')).report.document;
    const said = sections
      .slice(0, -1)
      .flatMap(({ commentary, blocks }) => [
        ...commentary,
        ...blocks.flatMap(({ items = [] }) => items.map(({ text }) => text)),
      ]);
    expect(said.length).toBeGreaterThan(10);
    expect(said.filter((text) => !/forecast/.test(text))).toEqual([]);
    expect(
      said.filter((text) => /\b(was|were|came|rose|fell|grew|took|made|brought|earned|moved)\b/.test(text)),
    ).toEqual([]);
  });
});

it.each(['2025', '2027'])(
  'keeps a workbook on %s true, and its forecast out of an import',
  async (period) => {
    const report = await reportOf(FILES, { language: 'en', period, sections: SECTION_IDS }, { forecast });
    const bytes = await writeWorkbook(report);
    const sheets = valuesOf(bytes);
    expect(JSON.stringify(sheets['Forecast income'])).toMatch(/FY2027 \(forecast\).*1452/);
    const { faults, counts } = compareWithCore(sheets, report);
    expect(faults).toEqual([]);
    expect(counts.ratios).toBeGreaterThan(100);
    const { draft } = await importFiles([{ name: 'a.xlsx', bytes }], {});
    expect(new Set(draft.statements.map((each) => each.period))).toEqual(new Set(['2024', '2025']));
  },
);

it('gives the cause of a refused forecast with the actual figures, even those of an earlier year', async () => {
  const files = [BALANCE_SHEET.replace('400,650,550', '400,600,550'), INCOME_STATEMENT];
  const { document, source } = await reportOf(files, { language: 'en', period: '2024' }, { forecast });
  expect(document.sections[0].blocks[0].text).toMatch(/^No forecast could be made.*2025/);
  expect(source.forecast).toBeUndefined();
});
