import type { Analysis } from '../analysis/analysis';
import { ratio, sum, toText, type DecimalString } from '../decimal';
import type { PeriodId } from '../statements/periods';
import { EVERY_YEAR, type Assumptions } from './assumptions';
import { RECENT_YEARS, shown } from './observations';
import type { ProjectedYear } from './project';
import type { Start } from './start';

/** What a reader should know before leaning on a forecast. */
export type ForecastNote =
  | { kind: 'rounding' | 'minorities'; amount: DecimalString }
  | { kind: 'shortHistory'; count: number }
  | { kind: 'borrowingsUnknown' | 'cashUnknown' | 'depreciationUnknown' | 'costsNotItemised' | 'noRevenue' }
  | { kind: 'marginRecovers'; from: DecimalString; to: DecimalString }
  | { kind: 'newerActuals'; period: PeriodId }
  | { kind: 'unusedYears'; years: PeriodId[] };

/** A rise of the core margin in the first year that is worth pointing out. */
const NOTABLE_RECOVERY = '0.02';

function recoveryOf({ last }: Start, first: ProjectedYear): ForecastNote[] {
  const from = ratio(last.revenue!.minus(sum(Object.values(last.costs!))), last.revenue);
  const to = ratio(first.income.coreProfit, first.income.lines.netRevenue);
  return from && to?.minus(from).gt(NOTABLE_RECOVERY)
    ? [{ kind: 'marginRecovers', from: shown(from), to: shown(to) }]
    : [];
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
  const count = start.history.filter(({ costs, year }) => costs && last.year - year < RECENT_YEARS).length;
  if (count < RECENT_YEARS) notes.push({ kind: 'shortHistory', count });
  if (!start.knowsBorrowings) notes.push({ kind: 'borrowingsUnknown' });
  if (!sheet.lines.cashAndEquivalents) notes.push({ kind: 'cashUnknown' });
  if (!last.figures.number('depreciationUsed') && years.every(({ depreciation }) => depreciation.isZero()))
    notes.push({ kind: 'depreciationUnknown' });
  const hasCostOfSales = last.figures.number('costOfGoodsSold') ?? last.figures.number('grossProfit');
  if (!hasCostOfSales || !last.figures.number('adminExpenses')) notes.push({ kind: 'costsNotItemised' });
  if (start.trade.revenue.isZero()) notes.push({ kind: 'noRevenue' });
  notes.push(...recoveryOf(start, years[0]!));

  const newest = [...analysis.values()].findLast(({ isForecast, filed }) => !isForecast && filed.size > 0);
  if (newest && newest.period.year > last.year) notes.push({ kind: 'newerActuals', period: newest.id });
  const used = new Set([EVERY_YEAR, ...years.map(({ closing }) => String(closing.year))]);
  const unused = new Set(
    Object.values(drivers).flatMap((byYear) => Object.keys(byYear).filter((key) => !used.has(key))),
  );
  if (unused.size > 0) notes.push({ kind: 'unusedYears', years: [...unused].sort() });
  return notes;
}
