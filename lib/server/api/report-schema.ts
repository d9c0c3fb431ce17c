import { z } from 'zod';
import { CASH_SUMMARY } from '../../core/analysis/cash-flow-rows';
import { REASONS } from '../../core/formula/value';
import { byPeriod, decimal, lines, period, warnings } from './fields';

const figure = decimal.nullable();
const byName = <T extends z.ZodType>(value: T) => z.record(z.string(), value);
const verdict = z.enum(['favourable', 'adverse', 'neutral']);

export const reason = z.enum(REASONS);

export const decomposition = z
  .object({
    base: decimal,
    actual: decimal,
    change: decimal,
    effects: z
      .array(z.object({ factor: z.string(), effect: decimal }))
      .describe('They add up to the change.'),
  })
  .meta({ id: 'Decomposition', description: 'A change, split among its factors.' });

const comparison = z
  .object({
    base: decimal,
    change: decimal,
    changePct: figure,
    ratio: figure.describe('The share of the plan, or of the prior year, that was achieved.'),
    verdict,
    scaledBase: figure.describe('The base, grown in proportion to revenue.'),
    scaledChange: figure,
    scaledVerdict: verdict.nullable(),
  })
  .meta({ id: 'Comparison' });

const funds = z.array(z.object({ name: z.string(), amount: decimal, share: decimal }));
const cashRows = byName(decimal);
const models = byPeriod(byName(decomposition.nullable())).describe('By period, then by model.');

/** What `sections` chooses among. */
const SECTIONS = {
  basePeriod: byPeriod(period.nullable()).describe('What each period is compared with.'),
  openingPeriod: byPeriod(period.nullable()).describe('Whose balance sheet opens each period.'),
  lines,
  metrics: byName(byPeriod(figure)).describe('By metric, then by period. Null is undefined, never zero.'),
  horizontal: byName(
    byPeriod(
      z.object({ change: figure, changePct: figure, negativeBase: z.boolean(), index: figure, cagr: figure }),
    ),
  ).describe('By line, then by period.'),
  vertical: byName(byPeriod(z.object({ share: figure, shareChange: figure }))).describe(
    'By line, then by period.',
  ),
  sourcesAndUses: byPeriod(
    z.object({ sources: funds, uses: funds, totalSources: decimal, totalUses: decimal }).nullable(),
  ).describe('By period.'),
  cashFlow: byPeriod(
    z
      .object({
        operating: cashRows,
        investing: cashRows,
        financing: cashRows,
        direct: cashRows.nullable(),
        ...Object.fromEntries(Object.keys(CASH_SUMMARY).map((name) => [name, decimal])),
      })
      .nullable(),
  ).describe('By period, derived from the balance sheets and the income statement.'),
  dupont: models,
  turnoverFactors: models,
  profitBridge: byPeriod(decomposition.nullable()).describe(
    'From the base period’s profit to each period’s.',
  ),
  planBridge: byPeriod(decomposition.nullable()).describe('From the planned profit to each period’s.'),
  variance: byPeriod(
    byName(
      z.object({
        actual: decimal,
        plan: comparison.nullable(),
        priorYear: comparison.nullable(),
        planToPriorYear: figure,
      }),
    ),
  ).describe('By period, then by line.'),
  flags: byPeriod(z.array(z.string())).describe('By period: caveats about the data.'),
  findings: byPeriod(z.array(z.string())).describe('By period: what the figures show.'),
};

export const REPORT_SECTIONS = Object.keys(SECTIONS) as (keyof typeof SECTIONS)[];

export const report = z
  .object({
    periods: z.array(period),
    ...z.object(SECTIONS).partial().shape,
    reasons: byName(byPeriod(reason)).optional().describe('Why a metric is null. It comes with `metrics`.'),
    warnings,
  })
  .meta({ id: 'Report', description: 'Amounts are in dong, and rates are fractions.' });
