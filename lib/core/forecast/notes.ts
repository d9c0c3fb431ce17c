import type { Analysis } from '../analysis/analysis';
import { ratio, sum, toText, type DecimalString } from '../decimal';
import type { PeriodId } from '../statements/periods';
import { EVERY_YEAR, type Assumptions } from './assumptions';
import type { PastYear } from './history';
import { wholeDong } from './numbers';
import { RECENT_YEARS, shown } from './observations';
import type { ProjectedYear } from './project';
import type { Start } from './start';

/** What a reader should know before leaning on a forecast. */
export type ForecastNote =
  | { kind: 'rounding' | 'minorities' | 'incomeNotCarried'; amount: DecimalString }
  | { kind: 'interestFalls' | 'workingCapitalFreed' | 'subtotalsDiffer'; amount: DecimalString }
  | { kind: 'shortHistory'; count: number }
  | { kind: 'borrowingsUnknown' | 'cashUnknown' | 'depreciationUnknown' | 'costsNotItemised' | 'noRevenue' }
  | { kind: 'marginRecovers'; from: DecimalString; to: DecimalString }
  | { kind: 'revenueLeapt'; change: DecimalString }
  | { kind: 'newerActuals'; period: PeriodId }
  | { kind: 'unusedYears'; years: PeriodId[] };

const coreProfitOf = ({ revenue, costs }: PastYear) => revenue!.minus(sum(Object.values(costs!)));

const NOTABLE_LEAP = '0.5';

/** A rise of the core margin in the first year that is worth pointing out. */
const NOTABLE_RECOVERY = '0.02';

function recoveryOf({ last }: Start, first: ProjectedYear): ForecastNote[] {
  const from = ratio(coreProfitOf(last), last.revenue);
  const to = ratio(first.income.coreProfit, first.income.lines.netRevenue);
  return from && to?.minus(from).gt(NOTABLE_RECOVERY)
    ? [{ kind: 'marginRecovers', from: shown(from), to: shown(to) }]
    : [];
}

/** Of the last year's profit before tax. */
const NOTABLE_INCOME = '0.2';

/** Says why a forecast earns less than the year that it starts from. */
function incomeLeftOut({ last }: Start, { income }: ProjectedYear): ForecastNote[] {
  if (!last.profitBeforeTax) return [];
  const before = last.profitBeforeTax.plus(last.interest ?? 0).minus(coreProfitOf(last));
  const after = income.lines.profitBeforeTax.plus(income.lines.interestExpense).minus(income.coreProfit);
  const amount = wholeDong(before.minus(after));
  return before.gt(0) && amount.gt(last.profitBeforeTax.abs().times(NOTABLE_INCOME))
    ? [{ kind: 'incomeNotCarried', amount: toText(amount) }]
    : [];
}

/** Of the last year's interest. */
const NOTABLE_SAVING = '0.5';

/** Loans that are paid down for the year's end cost more than the closing sheet shows. */
function interestLeftOut(
  { last: { interest, profitBeforeTax } }: Start,
  { income }: ProjectedYear,
): ForecastNote[] {
  if (!interest || !profitBeforeTax) return [];
  const amount = wholeDong(interest.minus(income.lines.interestExpense));
  return amount.gt(interest.abs().times(NOTABLE_SAVING)) &&
    amount.gt(profitBeforeTax.abs().times(NOTABLE_INCOME))
    ? [{ kind: 'interestFalls', amount: toText(amount) }]
    : [];
}

/** Of the first year's EBITDA. */
const NOTABLE_RELEASE = '0.25';

/** Cash from falling sales or from collecting old debts lifts the cover, and comes only once. */
function workingCapitalFreed({
  workingCapitalIncrease,
  income,
  depreciation,
}: ProjectedYear): ForecastNote[] {
  const amount = wholeDong(workingCapitalIncrease.neg());
  return amount.gt(income.coreProfit.plus(depreciation).abs().times(NOTABLE_RELEASE))
    ? [{ kind: 'workingCapitalFreed', amount: toText(amount) }]
    : [];
}

/** The sheet balances, but its current and non-current parts do not make up a total. The gap is carried as it is. */
function subtotalsDiffer({ sheet: { lines, tolerance } }: Start): ForecastNote[] {
  return [
    lines.currentAssets?.plus(lines.nonCurrentAssets ?? 0).minus(lines.totalAssets),
    lines.currentLiabilities?.plus(lines.nonCurrentLiabilities ?? 0).minus(lines.liabilities),
  ].flatMap((gap) =>
    gap?.abs().gt(tolerance) ? { kind: 'subtotalsDiffer', amount: toText(gap.abs()) } : [],
  );
}

export function notesOn(
  analysis: Analysis,
  start: Start,
  years: readonly ProjectedYear[],
  { drivers = {} }: Assumptions,
): ForecastNote[] {
  const { last, sheet } = start;
  const notes: ForecastNote[] = [];
  if (sheet.adjustment) notes.push({ kind: sheet.adjustment.cause, amount: toText(sheet.adjustment.amount) });
  notes.push(...subtotalsDiffer(start));
  const count = start.history.filter(({ costs, year }) => costs && last.year - year < RECENT_YEARS).length;
  if (count < RECENT_YEARS) notes.push({ kind: 'shortHistory', count });
  if (!start.knowsBorrowings) notes.push({ kind: 'borrowingsUnknown' });
  if (!sheet.lines.cashAndEquivalents) notes.push({ kind: 'cashUnknown' });
  if (!last.figures.number('depreciationUsed') && years.every(({ depreciation }) => depreciation.isZero()))
    notes.push({ kind: 'depreciationUnknown' });
  const hasCostOfSales = last.figures.number('costOfGoodsSold') ?? last.figures.number('grossProfit');
  if (!hasCostOfSales || !last.figures.number('adminExpenses')) notes.push({ kind: 'costsNotItemised' });
  if (start.trade.revenue.isZero()) notes.push({ kind: 'noRevenue' });
  const before = start.history.find(({ year }) => year === last.year - 1);
  const change = ratio(last.revenue, before?.revenue)?.minus(1);
  if (change?.gt(NOTABLE_LEAP)) notes.push({ kind: 'revenueLeapt', change: shown(change) });
  notes.push(...recoveryOf(start, years[0]!), ...incomeLeftOut(start, years[0]!));
  notes.push(...interestLeftOut(start, years[0]!), ...workingCapitalFreed(years[0]!));

  const newest = [...analysis.values()].findLast(({ isForecast, filed }) => !isForecast && filed.size > 0);
  if (newest && newest.period.year > last.year) notes.push({ kind: 'newerActuals', period: newest.id });
  const used = new Set([EVERY_YEAR, ...years.map(({ closing }) => String(closing.year))]);
  const unused = new Set(
    Object.values(drivers).flatMap((byYear) => Object.keys(byYear).filter((key) => !used.has(key))),
  );
  if (unused.size > 0) notes.push({ kind: 'unusedYears', years: [...unused].sort() });
  return notes;
}
