import fc from 'fast-check';
import { expect, it } from 'vitest';
import { linesOf, type Column, type Columns } from '../../../test/figures';
import { Decimal } from '../decimal';
import { KEYS_BY_KIND, LINE_KEYS } from '../statements/keys';
import { METRICS } from './metrics';
import { analyze } from './report';
import { FACTS, isRate, isSignedFact } from './settings';

const RUNS = { seed: 2025, numRuns: 40 };
const Exact = Decimal.clone({ precision: 300 });

const positive = fc.bigInt(1n, 10n ** 16n);
const signed = fc.bigInt(-(10n ** 16n), 10n ** 16n);
const some = <T>(keys: readonly string[], value: (key: string) => fc.Arbitrary<T>) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, value(key)])), { requiredKeys: [] });

/** Only the totals agree; the parts are anything, or absent. */
const balanced = fc
  .tuple(
    some([...KEYS_BY_KIND.balance, ...KEYS_BY_KIND.income, 'depreciation', 'dividendsPaid'], () => signed),
    fc.record({
      liabilities: positive,
      equity: positive,
      currentAssets: positive,
      currentLiabilities: positive,
    }),
    fc.record({
      cashAndEquivalents: positive,
      netRevenue: positive,
      costOfGoodsSold: positive,
      netProfit: signed,
    }),
  )
  .map(([parts, totals, rest]): Column => ({
    ...parts,
    ...totals,
    ...rest,
    totalAssets: totals.liabilities + totals.equity,
  }));
const twoYears = fc.record({ 2024: balanced, 2025: balanced });

const facts = some(
  FACTS.filter((fact) => !isRate(fact)),
  (fact) =>
    (FACTS.filter(isSignedFact).some((each) => each === fact)
      ? signed
      : fc.oneof(positive, fc.constant(0n))
    ).map(String),
);

const odd = fc.dictionary(
  fc.constantFrom(
    '2023',
    '2024',
    '2025',
    '2024-Q4',
    '2025-Q1',
    '2025-H1',
    '2025-01',
    '2025-02',
    '2025-YTD09',
    '2025-TTM09',
  ),
  some(LINE_KEYS, () =>
    fc.oneof(
      fc.constantFrom('0', '-0', '1', '-1', '0.000000000001', `1${'0'.repeat(40)}`),
      signed.map(String),
    ),
  ).map((column): Column => ({ totalResources: 0, ...column })),
  { minKeys: 1, maxKeys: 5 },
);

it('splits every change into effects that add up to it exactly', () => {
  fc.assert(
    fc.property(twoYears, balanced, (columns, plan) => {
      const report = analyze(linesOf(columns), { plan: linesOf({ 2025: plan }) });
      const { dupont, turnoverFactors, profitBridge, planBridge } = report;
      const models = Object.values({ ...dupont[2025], ...turnoverFactors[2025] }).filter(
        (each) => each !== null,
      );
      for (const { base, actual, change, effects } of [
        ...models,
        dupont[2025]!.roe3!,
        profitBridge[2025]!,
        planBridge[2025]!,
      ]) {
        expect(Exact.sum(...effects.map(({ effect }) => effect)).toFixed()).toBe(change);
        expect(Exact.sub(actual, base).toFixed()).toBe(change);
      }
    }),
    RUNS,
  );
});

it('reconciles the cash flow of any two balanced sheets, whatever the facts', () => {
  fc.assert(
    fc.property(twoYears, facts, (columns, given) => {
      const { cashFlow, sourcesAndUses } = analyze(linesOf(columns), { facts: { 2025: given } });
      expect(cashFlow[2025]!.unreconciled).toBe('0');
      expect(cashFlow[2025]!.direct!.total).toBe(cashFlow[2025]!.operating.total);
      expect(sourcesAndUses[2025]!.totalSources).toBe(sourcesAndUses[2025]!.totalUses);
    }),
    RUNS,
  );
});

it('changes no ratio when every amount is scaled', () => {
  const ratios = METRICS.filter(({ unit }) => unit !== 'amount' && unit !== 'dong');
  fc.assert(
    fc.property(twoYears, fc.bigInt(2n, 10n ** 6n), (columns, factor) => {
      const scale = (column: Column) =>
        Object.fromEntries(Object.entries(column).map(([key, amount]) => [key, BigInt(amount) * factor]));
      const [plain, scaled] = [columns, { 2024: scale(columns[2024]), 2025: scale(columns[2025]) }].map(
        (each) => {
          const { metrics } = analyze(linesOf(each), { costOfEquity: '0.14' });
          return ratios.map(({ id }) => metrics[id][2025] && new Decimal(metrics[id][2025]).toPrecision(15));
        },
      );
      expect(scaled).toEqual(plain);
    }),
    RUNS,
  );
});

it('gives the same report for any order of periods and keys', () => {
  const reversed = <T>(record: Record<string, T>) => Object.fromEntries(Object.entries(record).reverse());
  fc.assert(
    fc.property(odd, (columns) => {
      const turned: Columns = Object.fromEntries(
        Object.entries(reversed(columns)).map(([id, column]) => [id, reversed(column)]),
      );
      expect(JSON.stringify(analyze(linesOf(turned)))).toBe(JSON.stringify(analyze(linesOf(columns))));
    }),
    RUNS,
  );
});

it('reports only plain decimals, and a reason for each null metric, however odd the input', () => {
  fc.assert(
    fc.property(odd, odd, facts, fc.constantFrom('book', 'market'), (columns, plan, given, waccWeights) => {
      const settings = { plan: linesOf(plan), facts: { 2025: given }, costOfEquity: '0', waccWeights };
      const report = analyze(linesOf(columns), settings);
      expect(JSON.stringify(report)).not.toMatch(/NaN|Infinity|\de[+-]?\d|"-0"/);
      const unexplained = METRICS.filter(({ id }) =>
        report.periods.some(
          (period) => (report.metrics[id][period] === null) !== Boolean(report.reasons[id]?.[period]),
        ),
      );
      expect(unexplained).toEqual([]);
    }),
    RUNS,
  );
});
