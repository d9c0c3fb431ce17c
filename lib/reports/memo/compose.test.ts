import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPdf } from '../../../test/read-pdf';
import { sourceOf } from '../../../test/reports';
import { BALANCE_SHEET, INCOME_STATEMENT } from '../../../test/statements';
import { NO_INPUTS } from '../../core/credit/assessment';
import { BUILT_IN_SCENARIOS } from '../../core/forecast/assumptions';
import { writePdf } from '../../export/pdf';
import { reportOptions } from '../options';
import { openSource } from '../source';
import { composeMemo } from './compose';
import { memoContent } from './content';
import { memoFigures, memoViews } from './figures';

const SMALL = [BALANCE_SHEET, INCOME_STATEMENT];
const SCENARIOS = Object.entries(BUILT_IN_SCENARIOS).map(([id, assumptions]) => ({
  id,
  name: null,
  assumptions,
  revision: 0,
}));
const REQUEST = {
  kind: 'line',
  amount: '300000000',
  purpose: 'Timber',
  termMonths: 12,
  annualRate: '0.09',
  isFloating: true,
  graceMonths: 0,
  repayment: 'bullet',
  isInForecast: false,
};

async function memoOf(files, written = {}, scenario = SCENARIOS[0]) {
  const source = await sourceOf(files);
  const content = memoContent.parse({ language: 'en', ...written });
  const { dossier, analysis } = openSource(source, reportOptions.parse({}));
  const { view, latest } = memoViews(dossier, analysis, content.language);
  const today = '2026-03-31';
  const credit = {
    request: REQUEST,
    inputs: { ...NO_INPUTS, request: REQUEST },
    company: { sector: 'trade', size: null, fiscalYearStart: 1 },
    ...{ scorecards: [], versions: [], termLoans: [], scenario, today },
  };
  const loans = { today, exposure: '0', status: null, facilities: [] };
  const figures = memoFigures(view, latest, { source, credit, scenarios: SCENARIOS, loans });
  const author = { name: 'Officer', at: new Date(source.createdAt) };
  return composeMemo(view, source, figures, { content, author, submitter: null });
}

const textOf = ({ sections }, id) =>
  JSON.stringify(sections.find((each) => each.id === id)).replaceAll('\u00a0', ' ');

const COMPANIES = readdirSync('test/fixtures/companies').flatMap(
  (file) => /^(.*)\.csv$/.exec(file)?.[1] ?? [],
);

test.each(COMPANIES)('every section of a memo on %s says something, in words', async (name) => {
  const { sections } = await memoOf(name, { language: 'vi' });
  for (const { id, commentary, blocks } of sections)
    expect(commentary.length + blocks.length, id).toBeGreaterThan(0);
  expect(JSON.stringify(sections)).not.toMatch(/"(memo|credit|forecastTab)\.|undefined|NaN/);
});

test('an amount above the request is pointed out, and a refusal drops the amount and conditions', async () => {
  const written = { amount: '300000001', conditions: '- A mortgage', reasons: 'Sound' };
  const granted = await memoOf(SMALL, { ...written, decision: 'grant' });
  for (const id of ['summary', 'recommendation'])
    expect(textOf(granted, id)).toMatch(
      /granting 300,000,001 .*more than the borrower asks for \(300,000,000 /,
    );
  expect(textOf(granted, 'recommendation')).toContain('{"text":"A mortgage"}');
  expect(
    textOf(await memoOf(SMALL, { ...written, decision: 'grant', amount: '300000000' }), 'summary'),
  ).not.toContain('more than the borrower');
  expect(JSON.stringify(await memoOf(SMALL, { ...written, decision: 'decline' }))).not.toMatch(
    /300,000,001|mortgage/,
  );
});

test('a loss since the last full year reaches the first page', async () => {
  const half =
    'Đơn vị tính: triệu đồng\nChỉ tiêu,6 tháng 2026\nDoanh thu thuần,400\nLợi nhuận sau thuế,-77\n';
  const memo = await memoOf([...SMALL, half]);
  expect(memo.period).toMatch(/2025/);
  expect(textOf(memo, 'summary')).toMatch(/2026: [^"]*77\.0 million/);
  expect(textOf(memo, 'analysis')).toContain('"(77)"');
});

test('the forecast that is printed is the one that the limit and the cover rest on', async () => {
  expect(textOf(await memoOf(SMALL, {}, SCENARIOS[1]), 'forecast')).toMatch(/Assumptions[^"]*Upside/i);
});

test('a loss-maker’s summary keeps to the first page, with its negative equity among the risks', async () => {
  const risks = Array.from({ length: 12 }, () => ({
    risk: 'One buyer takes most of the output. '.repeat(6),
  }));
  const memo = await memoOf('loss-negative-equity', {
    decision: 'decline',
    addressee: 'The committee',
    risks,
  });
  const { pages } = await readPdf(await writePdf(memo));
  expect(pages[0].lines.map(({ text }) => text).join(' ')).toMatch(
    /Main risks.*below zero.*more are in section 9/i,
  );
  expect(pages[1].lines[2].text).toBe('1. The borrower');
}, 60_000);
