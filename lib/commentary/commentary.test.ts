import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { INCOME, latest, linesOf, plainSpaces, SHEET, YEAR, type Column } from '../../test/figures';
import { openAnalysis } from '../core/analysis/analysis';
import { findingsOf } from '../core/analysis/findings';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { readReference } from '../core/explain/figure';
import { figureText } from '../i18n/figures';
import { createFormat, type Format } from '../i18n/format';
import { LOCALES, type Locale } from '../i18n/locales';
import { advice } from '../i18n/messages/commentary';
import { tracedFinding } from '../i18n/readings';
import { piecesOfSentence, withoutTraces } from '../i18n/traced';
import { commentOnCashFlow } from './cash-flow';
import { commentOnCostOfCapital } from './cost-of-capital';
import { commentOnDupont } from './dupont';
import { commentOnOverview } from './overview';
import { commentOnPlan } from './plan';
import { commentOnRatios } from './ratios';
import { commentOnStatement } from './statements';

type Writer = (figures: PeriodFigures, format: Format) => string | null;

const TABS = {
  overview: commentOnOverview,
  balance: (figures, format) => commentOnStatement('balance', figures, format),
  income: (figures, format) => commentOnStatement('income', figures, format),
  cashStatement: (figures, format) => commentOnStatement('cashflow', figures, format),
  ratios: commentOnRatios,
  dupont: commentOnDupont,
  cash: commentOnCashFlow,
  capital: commentOnCostOfCapital,
  plan: commentOnPlan,
} satisfies Record<string, Writer>;

const read = (tab: keyof typeof TABS, figures: PeriodFigures, locale: Locale = 'en') =>
  plainSpaces(withoutTraces(TABS[tab](figures, createFormat(locale)) ?? ''))!.replace(/ (dong|đồng)/g, '');

// prettier-ignore
const SQUEEZED = {
  ...SHEET, inventories: 300, currentAssets: 500, totalAssets: 1100,
  shortTermBorrowings: 200, currentLiabilities: 350, liabilities: 650,
  ...INCOME, netRevenue: 2000, costOfGoodsSold: 1500, grossProfit: 500, profitBeforeTax: 100, currentTax: 20, netProfit: 80,
  operatingCashFlow: -30, capitalExpenditure: -50, investingCashFlow: -50, financingCashFlow: 80, netCashFlow: 0,
  borrowingsReceived: 150, borrowingsRepaid: -50, dividendsPaid: -20,
} satisfies Column;

describe('a year in which the margin was squeezed and stock piled up', () => {
  const figures = latest({ 2024: YEAR, 2025: SQUEEZED }, { balanceBasis: 'closing', costOfEquity: 0.16 });

  it.each([
    [
      'overview',
      'In FY2025, net revenue came to 2,000, up 11.1% on FY2024. Net profit came to 80, down 50.0% on FY2024. ' +
        'The result moved mainly on a fall of 100 in gross profit (mostly from a thinner margin). ' +
        'Look first at the cash that operations used despite the profit',
    ],
    [
      'balance',
      'total assets came to 1,100, up 10.0% since the end of FY2024. Among the assets, the main move was a rise of 100 in ' +
        'inventories. The funding changed most through a rise of 100 in short-term borrowings. ' +
        'Short-term loans exceed cash and short-term investments by 120',
    ],
    // (25% − 33.3%) × 2,000 = −166.7, and 200 × 33.3% = 66.7.
    [
      'income',
      'A gross margin that narrowed from 33.3% to 25.0% cost 167, while higher revenue added 67 to gross profit.',
    ],
    [
      'cashStatement',
      'free cash flow was minus 80. The company borrowed a net 100 and paid 20 in dividends.',
    ],
    // 240 ÷ 40 = 6 and 140 ÷ 40 = 3.5.
    [
      'ratios',
      'interest cover fell from 6.00× to 3.50×, mainly on a fall of 41.7% in EBIT, which alone took off 2.50×.',
    ],
    // (4% − 8.89%) × 1.8 × 1,000 ÷ 450 = −19.6 points.
    [
      'dupont',
      'ROE was 17.8%, down from 35.6% in FY2024. Above all, net margin fell from 8.9% to 4.0%, which cost 19.6 pts. ' +
        'The margin moved mainly with cost of goods sold, which rose from 66.7% to 75.0% of revenue.',
    ],
    ['cash', 'Operating cash was 110 below the net profit, one reason being a rise of 100 in inventories.'],
    // Capital is 950 and costs 500 × 8% × 0.8 + 450 × 16% = 104; it earns 80 + 32 = 112.
    [
      'capital',
      'An assumed cost of equity of 16.0% gives a WACC of 10.9%; invested capital earned 11.8%, for an EVA of 8.',
    ],
    // (112 − 32) ÷ 450.
    ['capital', 'EVA stays positive as long as equity costs no more than 17.8%.'],
  ] as const)('%s', (tab, words) => expect(read(tab, figures)).toContain(words));

  it('reads in Vietnamese', () => {
    expect(read('overview', figures, 'vi')).toContain(
      'Lợi nhuận sau thuế là 80, giảm 50,0% so với năm 2024. ' +
        'Lợi nhuận biến động chủ yếu do lợi nhuận gộp giảm 100 (phần lớn vì tỷ lệ giá vốn cao hơn).',
    );
  });
});

it.each([
  [-30, 20, 'The company lost 30 after tax, after a profit of 20 in FY2024.'],
  [-30, -50, 'The company lost 30 after tax, less than the 50 lost in FY2024.'],
  [-30, -10, 'The company lost 30 after tax, more than the 10 lost in FY2024.'],
  [30, -10, 'Net profit came to 30, after a loss of 10 in FY2024.'],
  [500, 100, 'Net profit came to 500, against 100 in FY2024.'],
  [1003, 1000, 'Net profit came to 1,003, little changed from FY2024.'],
])('a profit of %i after %i has no percentage', (now, before, sentence) => {
  expect(read('overview', latest({ 2024: { netProfit: before }, 2025: { netProfit: now } }))).toBe(sentence);
});

it('sets the parent’s loss beside a group’s profit', () => {
  const figures = latest({ 2025: { netProfit: 10, netProfitParent: -5, netProfitNonControlling: 15 } });
  expect(read('overview', figures)).toBe('Net profit came to 10; the parent’s owners bore a loss of 5.');
});

it('leads with the largest effect on ROE, even where that went against the change', () => {
  // Margin 10% to 8% costs 8 points; turnover 2 to 2.4 adds 6.4; the multiplier 2 to 2.4 adds 7.68.
  const figures = latest(
    {
      2024: { netRevenue: 1200, netProfit: 120, totalAssets: 600, equity: 300 },
      2025: { netRevenue: 2880, netProfit: '230.4', totalAssets: 1200, equity: 500 },
    },
    { balanceBasis: 'closing' },
  );
  expect(read('dupont', figures)).toContain(
    'Above all, net margin fell from 10.0% to 8.0%, which cost 8.0 pts; the equity multiplier rose from 2.00× to 2.40×, which added 7.7 pts.',
  );
});

it('under negative equity, explains ROA and warns', () => {
  const figures = latest({ 2025: { ...YEAR, equity: -100, liabilities: 1100 } }, { costOfEquity: 0.15 });
  expect(read('dupont', figures)).toMatch(/^ROE means nothing.*ROA was 16\.0%/);
  expect(read('overview', figures)).toContain('Look first at the negative equity');
  expect(read('capital', figures)).toContain('WACC and EVA cannot be worked out');
});

it('marks a derived cash flow as an estimate, and draws no conclusion from it', () => {
  const stocked = { ...YEAR, inventories: 500, currentAssets: 700, totalAssets: 1300, equity: 750 };
  const text = read('cash', latest({ 2024: YEAR, 2025: stocked }));
  expect(text).toMatch(/^By estimate, in FY2025 operations used 140/);
  expect(text).not.toContain('None of the');
});

it('tells a quarter, its year to date and the outlook against a plan of two lines', () => {
  const quarter = (netRevenue: number, netProfit: number) => ({ netRevenue, netProfit });
  const plan = linesOf(Object.fromEntries([1, 2, 3, 4].map((n) => [`2025-Q${n}`, quarter(100, 10)])));
  const lines = linesOf({ '2025-Q1': quarter(90, 8), '2025-Q2': quarter(120, -3) });
  const analysis = openAnalysis(lines, { plan }, { mayDerive: () => true });
  expect(read('plan', analysis.get('2025-Q2')!)).toBe(
    'In Q2 2025, net revenue beat the plan by 20 (120.0% achieved); the company lost 3 after tax, against a plan of 10. ' +
      'Over the first half of 2025 as a whole, net revenue beat the plan by 10 (105.0% achieved); net profit missed the plan by 15 (25.0% achieved). ' +
      'If the remaining months go to plan, the year ends with net revenue of 410 (102.5% of plan) and net profit of 25 (62.5% of plan).',
  );
});

it('gives each finding’s advice to one tab', () => {
  const findings = Object.values(advice).flatMap(Object.keys);
  expect(findings).toEqual([...new Set(findings)]);
});

describe('on any statements', () => {
  const amount = fc.integer({ min: -20, max: 400 });
  /** Mostly adding up, so that causes are found; then a few lines are lost or overwritten. */
  const column = fc
    .tuple(
      fc.array(amount, { minLength: 18, maxLength: 18 }),
      fc.subarray(Object.keys(SQUEEZED), { maxLength: 4 }),
      fc.dictionary(
        fc.constantFrom(...Object.keys(SQUEEZED), 'netProfitParent', 'nonControllingInterests'),
        amount,
        { maxKeys: 2 },
      ),
    )
    .map(([amounts, lost, overwritten]): Column => {
      const left = [...amounts];
      const next = () => left.pop()!;
      const [cash, receivables, stock, fixed, payables, loans] = [
        next(),
        next(),
        next(),
        next(),
        next(),
        next(),
      ];
      const [revenue, cost, admin, interest, tax] = [
        3 * next(),
        2 * next(),
        next(),
        next() >> 2,
        next() >> 4,
      ];
      const [assets, pretax] = [cash + receivables + stock + fixed, revenue - cost - admin - interest];
      // prettier-ignore
      const all = {
        cashAndEquivalents: cash, shortTermReceivables: receivables, inventories: stock, currentAssets: assets - fixed,
        fixedAssets: fixed, nonCurrentAssets: fixed, totalAssets: assets, tradePayables: payables, shortTermBorrowings: loans,
        currentLiabilities: payables + loans, liabilities: payables + loans, equity: assets - payables - loans,
        netRevenue: revenue, costOfGoodsSold: cost, grossProfit: revenue - cost, adminExpenses: admin,
        financialExpenses: interest, interestExpense: interest, profitBeforeTax: pretax, currentTax: tax, netProfit: pretax - tax,
        operatingCashFlow: next() - 100, capitalExpenditure: -next(), investingCashFlow: -next(), financingCashFlow: next() - 200,
        borrowingsReceived: next(), borrowingsRepaid: -next(), dividendsPaid: -next(),
        ...overwritten,
      };
      return Object.fromEntries(Object.entries(all).filter(([key]) => !lost.includes(key)));
    });
  const periods = fc.constantFrom(
    ['2025'],
    ['2024', '2025'],
    ['2023', '2024', '2025'],
    ['2024-Q1', '2024-Q2', '2024-Q3', '2024-Q4', '2025-Q1', '2025-Q2'],
  );
  const columns = fc.array(column, { minLength: 10, maxLength: 10 });
  const PERIOD_NAME =
    /FY\d{4}|Q\d \d{4}|(\d+ tháng \S+ )?(năm|quý|tháng) [\d/]+|12 months to month \d+, \d{4}|(half|\d months)( of)? \d{4}/gi;

  function expectTraced(text: string, figures: PeriodFigures, format: Format) {
    expect(withoutTraces(text)).not.toMatch(/[{}]|\s–|undefined|null|false|commentary\./);
    for (const { text: shown, trace } of piecesOfSentence(text).filter((piece) => piece.trace)) {
      const figure = readReference(trace!, figures.books);
      expect(figure, trace).not.toBeNull();
      expect([figureText(figure!, format), figureText(figure!, format, true)]).toContain(shown);
    }
  }

  it('every number is traced to the figure shown, and no sentence is said twice', () => {
    fc.assert(
      fc.property(periods, columns, fc.constantFrom(...LOCALES), (ids, all, locale) => {
        const planned = ids.length > 3 ? ['2025-Q1', '2025-Q2', '2025-Q3', '2025-Q4'] : ['2025'];
        const lines = (names: string[], from: number) =>
          linesOf(Object.fromEntries(names.map((id, at) => [id, all[from + at]!])));
        const settings = { costOfEquity: 0.14, plan: lines(planned, 6) };
        const format = createFormat(locale);
        for (const figures of [
          ...openAnalysis(lines(ids, 0), settings, { mayDerive: () => true }).values(),
        ].slice(-3)) {
          const comments = Object.values(TABS).flatMap((write) => write(figures, format) ?? []);
          const findings = findingsOf(figures).map((finding) => tracedFinding(finding, figures, format));
          for (const text of [...comments, ...findings]) expectTraced(text, figures, format);
          for (const text of comments) {
            const words = piecesOfSentence(text).flatMap((piece) => (piece.trace ? [] : piece.text));
            expect(words.join(' ').replace(PERIOD_NAME, '')).not.toMatch(/\d/);
          }
          const quoting = (text: string) =>
            text
              .split(/(?<=\.) /)
              .filter((each) => each !== withoutTraces(each))
              .map(withoutTraces);
          const sentences = [...comments.flatMap(quoting), ...new Set(findings.flatMap(quoting))];
          expect(sentences).toEqual([...new Set(sentences)]);
        }
      }),
      { seed: 5, numRuns: 80, endOnFailure: true },
    );
  }, 60_000);
});
