import type { PeriodFigures } from '../analysis/period-figures';
import { hasFiled } from '../analysis/derived-periods';
import { Decimal, sum, type DecimalString } from '../decimal';
import { isPerShare, KEYS_BY_KIND, type LineKey } from '../statements/keys';
import { piecesAddingUpTo } from '../statements/roll-up';
import { ROUNDING } from './lines';

/** The totals in between only repeat these. */
const WATCHED: readonly LineKey[] = [
  'netRevenue',
  'costOfGoodsSold',
  'financialIncome',
  'financialExpenses',
  'shareOfAssociates',
  'sellingExpenses',
  'adminExpenses',
  'otherIncome',
  'otherExpenses',
];

/** The lines that are more than `threshold` percent off their plan, by at least `floor` percent of planned revenue. */
export function variancesToExplain(
  figures: PeriodFigures,
  threshold: DecimalString,
  floor: DecimalString,
): LineKey[] {
  const { plan } = figures;
  if (!plan) return [];
  const revenue = plan.number('netRevenue') ?? figures.number('netRevenue') ?? new Decimal(0);
  const profit: LineKey = plan.lines.has('netProfit') ? 'netProfit' : 'profitBeforeTax';
  return [...WATCHED, profit].filter((key) => {
    const planned = plan.number(key);
    const size = planned && figures.number(key)?.minus(planned).abs().times(100);
    return size?.gt(planned!.abs().times(threshold)) && size.gte(revenue.abs().times(floor));
  });
}

/** Whether a planned year differs from its own quarters or months, as when a file revised only one of the two. */
export function differsFromParts(year: PeriodFigures): boolean {
  const { plan } = year.books;
  const shorter = [...plan.values()].filter((each) => each.period.months <= 3 && hasFiled(each, 'income'));
  const pieces = piecesAddingUpTo(
    year.period,
    shorter.map(({ period }) => period),
  );
  return KEYS_BY_KIND.income.some((key) => {
    const whole = isPerShare(key) ? undefined : year.filed.get(key);
    const amounts = pieces?.flatMap(({ period }) => plan.get(period.id)!.filed.get(key) ?? []);
    if (!whole || !amounts || amounts.length < pieces!.length) return false;
    return sum(amounts).minus(whole).abs().gt(whole.abs().times(ROUNDING));
  });
}
