import type { Analysis } from '../analysis/analysis';
import { hasResults } from '../analysis/focus';
import type { PeriodFigures } from '../analysis/period-figures';
import { isAboveZero, isBelowZero, type Decimal } from '../decimal';
import { kindOfKey, STATEMENT_KINDS, type StatementKind } from '../statements/keys';
import type { Period } from '../statements/periods';
import type { StatementVersion } from '../statements/select';
import { isMaterial, type VersionPair } from './versions';

export const YEAR_CHECKS = ['audit', 'balance', 'cash', 'restated', 'rival'] as const;
export type YearCheck = (typeof YEAR_CHECKS)[number];

/** What a check can find. `unknown` is a check that could not be made, and never a pass. */
export const VERDICTS = {
  audited: 'pass',
  unaudited: 'watch',
  balanced: 'pass',
  rounded: 'pass',
  faultySubtotals: 'watch',
  unbalanced: 'fail',
  noSheet: 'unknown',
  backed: 'pass',
  thinCash: 'watch',
  noCash: 'fail',
  noProfit: 'moot',
  noCashFlow: 'unknown',
  unchanged: 'pass',
  restated: 'watch',
  oneVersion: 'unknown',
  agree: 'pass',
  disagree: 'fail',
  oneOrigin: 'unknown',
  fresh: 'pass',
  noInterim: 'watch',
  stale: 'fail',
  notEnded: 'fail',
} as const;

export type Verdict = keyof typeof VERDICTS;
export type CheckStatus = (typeof VERDICTS)[Verdict];

export interface Checked {
  verdict: Verdict;
  /** The figures that it rests on. */
  amounts?: Record<string, Decimal>;
  count?: number;
  kinds?: StatementKind[];
  pairs?: VersionPair[];
  isEstimate?: boolean;
}

type Used = StatementVersion & { failedChecks: number };

/** A gap below this share of total assets is put down to rounding. */
const ROUNDING = '0.0001';
/** The least share of profit that should arrive as operating cash. */
const CASH_SHARE = '0.5';
/** Annual statements are due 90 days after the year, so a year older than this has a successor. */
const OLDEST_YEAR_MONTHS = 15;
const OLDEST_PERIOD_MONTHS = 6;

/** A statement that is pieced together from interim ones is not an audited year. */
function auditOf(year: PeriodFigures, statements: Used[]): Checked {
  const present = new Set([...year.lines.keys()].map(kindOfKey));
  const kinds = STATEMENT_KINDS.filter(
    (kind) => present.has(kind) && statements.find((each) => each.kind === kind)?.origin !== 'audited',
  );
  return { verdict: kinds.length > 0 ? 'unaudited' : 'audited', kinds };
}

function balanceOf(year: PeriodFigures, statements: Used[]): Checked {
  const [assets, liabilities, equity, total] = ['totalAssets', 'liabilities', 'equity', 'totalResources'].map(
    (key) => year.number(key),
  );
  const sum = liabilities && equity ? liabilities.plus(equity) : total;
  // Forms before 2015 show minorities beside equity, not within it.
  const withMinorities = sum?.plus(year.number('nonControllingInterests') ?? 0);
  const resources = withMinorities && total?.eq(withMinorities) ? total : sum;
  const count = statements.reduce((all, { failedChecks }) => all + failedChecks, 0);
  if (!assets || !resources) return { verdict: count > 0 ? 'faultySubtotals' : 'noSheet', count };
  const gap = assets.minus(resources).abs();
  const amounts = { assets, resources, gap };
  if (gap.gt(assets.abs().times(ROUNDING))) return { verdict: 'unbalanced', amounts };
  return { verdict: count > 0 ? 'faultySubtotals' : gap.isZero() ? 'balanced' : 'rounded', amounts, count };
}

/** Its sheet misses by more than rounding. */
export const isUnbalanced = (figures: PeriodFigures): boolean =>
  balanceOf(figures, []).verdict === 'unbalanced';

function cashOf(year: PeriodFigures): Checked {
  const [profit, cash] = [year.number('netProfit'), year.number('cfo')];
  if (profit && !isAboveZero(profit)) return { verdict: 'noProfit' };
  if (!profit || !cash) return { verdict: 'noCashFlow' };
  return {
    verdict: isBelowZero(cash) ? 'noCash' : cash.lt(profit.times(CASH_SHARE)) ? 'thinCash' : 'backed',
    amounts: { profit, cash },
    isEstimate: !year.number('operatingCashFlow'),
  };
}

function versionsOf(all: VersionPair[], [none, same, different]: [Verdict, Verdict, Verdict]): Checked {
  const material = all.filter(isMaterial);
  const pairs = material.length > 0 ? material : all;
  return {
    verdict: all.length === 0 ? none : material.length > 0 ? different : same,
    kinds: STATEMENT_KINDS.filter((kind) => pairs.some((pair) => pair.kind === kind)),
    count: material.flatMap(({ lines }) => lines.filter((line) => line.isMaterial)).length,
    pairs,
  };
}

/** `statements` are those that the analysis uses, and `pairs` those of its scope. */
export function checkYear(
  year: PeriodFigures,
  statements: Used[],
  pairs: VersionPair[],
): Record<YearCheck, Checked> {
  const own = statements.filter(({ period }) => period === year.id);
  const related = (relation: VersionPair['relation']) =>
    pairs.filter((pair) => pair.period === year.id && pair.relation === relation);
  return {
    audit: auditOf(year, own),
    balance: balanceOf(year, own),
    cash: cashOf(year),
    restated: versionsOf(related('restated'), ['oneVersion', 'unchanged', 'restated']),
    rival: versionsOf(related('rival'), ['oneOrigin', 'agree', 'disagree']),
  };
}

/** Counted in calendar months: a period that ended last month is 1 old. A year is named after that in which it ends. */
function ageOf({ end }: Period, fiscalYearStart: number, today: string): number {
  const [year, month] = today.split('-').map(Number) as [number, number];
  return year * 12 + month - (end - ((13 - fiscalYearStart) % 12));
}

/** `count` is the whole months since the end of `period`, the one that the verdict is about. */
export function checkAge(
  analysis: Analysis,
  { period: year }: PeriodFigures,
  fiscalYearStart: number,
  today: string,
): Checked & { period: Period } {
  const latest = [...analysis.values()].findLast((each) => !each.isForecast && hasResults(each))!.period;
  const found = (verdict: Verdict, period: Period) => ({
    verdict,
    period,
    count: Math.max(0, ageOf(period, fiscalYearStart, today) - 1),
  });
  const age = ageOf(year, fiscalYearStart, today);
  if (age < 1) return found('notEnded', year);
  if (age > OLDEST_YEAR_MONTHS) return found('stale', year);
  return found(ageOf(latest, fiscalYearStart, today) > OLDEST_PERIOD_MONTHS ? 'noInterim' : 'fresh', latest);
}
