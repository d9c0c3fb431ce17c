import { actAs, newCompany, newUser, outcomeOf, STATEMENTS, upload } from '../../../../test/web-app';
import { beforeAll, expect, test } from 'vitest';
import { piecesOfSentence, withoutTraces } from '@/lib/i18n/traced';
import { shareWith } from '../../../../test/access/world';
import { plainSpaces } from '../../../../test/figures';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN } from '../../../../test/statements';
import { saveFactsAction } from './actions';
import * as tabs from './analysis-actions';

let owner, id;
const trace = async (reference, company = id, more = {}) =>
  (await tabs.traceFigure(company, { trail: [reference], ...more })).data;
const inputsOf = (model) => model.inputs.map(({ trace: reference }) => reference);

async function dossierOf(files, options?) {
  actAs(owner);
  const company = await newCompany();
  await upload(company, files, options);
  return company;
}

beforeAll(async () => {
  owner = await newUser();
  id = await dossierOf(STATEMENTS);
  await upload(id, { 'plan.csv': PLAN });
});

test('ROE opens, input by input, down to a cell among its rows', async () => {
  const roe = await trace('roe~2025');
  expect(plainSpaces(withoutTraces(roe.numbers))).toBe('120.0 million dong ÷ 600.0 million dong = 20.0%');
  expect(inputsOf(roe)).toEqual(['netProfit~2025', 'averageEquity~2025']);
  expect(inputsOf(await trace('averageEquity~2025'))).toEqual(['equity~2025', 'equity~2024']);

  const [cell] = (await trace('equity~2024')).cells;
  expect(cell).toMatchObject({ place: 'File balance.csv, cell D17' });
  expect(cell.excerpt.rows.map(({ index }) => index + 1)).toEqual([3, 14, 15, 16, 17, 18]);
  expect(cell.excerpt.rows[4].cells.map(({ text }) => text)).toEqual(['D. VỐN CHỦ SỞ HỮU', '650', '550']);
});

test('a planned figure comes from the plan’s file, and a change is explained against it', async () => {
  expect((await trace('netProfit~2025.plan')).cells).toMatchObject([{ place: 'File plan.csv, cell B4' }]);
  const { steps } = (await trace('netProfit~2025', id, { against: '2025.plan' })).why.level;
  expect(steps.map(({ text }) => plainSpaces(text).replace(' million dong', ''))).toEqual([
    '100.0',
    '−50.0',
    '+70.0',
    '120.0',
  ]);
});

test('a figure that is typed, derived, nil or a fact says so', async () => {
  const typed = await dossierOf(STATEMENTS, { isTyped: 'true' });
  expect((await trace('equity~2025', typed)).cells).toMatchObject([
    { place: null, excerpt: null, notes: [expect.stringContaining('typed in')] },
  ]);
  await saveFactsAction(typed, { period: '2025', interestExpense: '30000000' });
  expect((await trace('interestExpense~2025', typed)).origin).toContain('typed in for this period');
  expect(plainSpaces((await trace('filed.interestExpense~2025', typed)).text)).toBe('22.0 million dong');

  const partial = await dossierOf({ 'income.csv': INCOME_STATEMENT.replace(/^Lợi nhuận gộp.*\n/m, '') });
  const derived = await trace('grossProfit~2025', partial);
  expect(derived.cells[0].notes).toEqual([expect.stringContaining('derived')]);
  expect(inputsOf(derived)).toEqual(['netRevenue~2025', 'costOfGoodsSold~2025']);
  expect((await trace('shortTermInvestments~2025')).origin).toContain('nil');
});

test('a dash says what is missing, and where to supply it', async () => {
  const paths = async (reference, company?) =>
    (await trace(reference, company)).remedies.map(({ path }) => path);
  expect((await trace('wacc~2025')).notes).toEqual(['Missing: cost of equity']);
  expect(await paths('wacc~2025')).toEqual(['/cost-of-capital?period=2025']);
  expect(await paths('marketCap~2025')).toEqual(['/settings?period=2025', '/settings?period=2025']);
  expect(await paths('tradeReceivables~2025')).toEqual([expect.stringContaining('/enter?statement=')]);
  expect(await paths('revenueGrowth~2024')).toEqual(['/upload']);
  expect(await paths('netMargin~2025', await dossierOf({ 'balance.csv': BALANCE_SHEET }))).toEqual([
    '/upload',
  ]);
});

test('a row that has no key is traced from the Statements tab, with its change', async () => {
  const company = await dossierOf({
    'balance.csv': BALANCE_SHEET.replace('Các khoản phải thu', 'Tiền,111,90,60\n$&'),
  });
  const { table } = (await tabs.analyzeStatements(company, { layout: 'horizontal' })).data.content;
  const [amount, , growth] = table.rows.find(({ code }) => code === '111').cells;
  expect((await trace(amount.trace, company)).cells).toMatchObject([{ place: 'File balance.csv, cell C6' }]);
  expect([growth.text, (await trace(growth.trace, company)).text]).toEqual(['50.0%', '50.0%']);
});

test('every figure of every tab opens a trace that has its value', async () => {
  const found = new Map();
  const collect = (part) => {
    if (typeof part === 'string')
      piecesOfSentence(part)
        .filter((piece) => piece.trace)
        .forEach(collect);
    else if (part?.trace) found.set(part.trace, part.text);
    else if (part && typeof part === 'object') Object.values(part).forEach(collect);
  };
  for (const tab of ['Overview', 'Dupont', 'CashFlow', 'CostOfCapital'])
    collect((await tabs[`analyze${tab}`](id, { unit: 'million' })).data);
  collect((await tabs.analyzeDupont(id, { unit: 'million', factors: '5' })).data);
  expect(found.size).toBeGreaterThan(100);
  const size = (text) => Math.round(parseFloat(/[\d,.]*\d/.exec(text)?.[0].replaceAll(',', '')));
  for (const [reference, text] of found) {
    const model = await trace(reference, id, { unit: 'million' });
    const shown =
      /billion/.test(model.text) && !/billion/.test(text)
        ? Math.round(size(model.exact) / 1e6)
        : size(model.text);
    expect(shown, reference).toBe(size(text));
  }
});

test('a lender traces no unshared period or plan, and sees no file unless it is shared whole', async () => {
  const [partly, wholly] = [await newUser(), await newUser()];
  await shareWith(partly, id, { periods: ['2025'] });
  await shareWith(wholly, id);
  actAs(partly);
  for (const reference of [
    'equity~2024',
    'netProfit~2025.plan',
    'equity~2025~change~2024',
    'row.balance_2024_0~2025',
  ])
    expect(await trace(reference), reference).toBeNull();
  const withheld = await trace('equity~2025');
  expect(withheld.cells).toMatchObject([{ place: null, excerpt: null, fileId: null }]);
  expect(JSON.stringify(withheld)).not.toMatch(/550|balance\.csv|2024/);
  actAs(wholly);
  expect((await trace('equity~2025')).cells[0].excerpt).not.toBeNull();
  expect(await outcomeOf(() => tabs.traceFigure(id, { trail: 'junk' }))).toBe('ok');
});
