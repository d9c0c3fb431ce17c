import type { Analysis } from '../analysis/analysis';
import type { PeriodFigures } from '../analysis/period-figures';
import { isAboveZero, ONE, sum, ZERO, type Decimal } from '../decimal';
import type { PeriodId } from '../statements/periods';
import { atLeastZero } from './numbers';
import { sheetOf, type Sheet } from './starting-sheet';

/** One actual year, reduced to what the defaults rest on. Null is unknown. */
export interface PastYear {
  id: PeriodId;
  year: number;
  figures: PeriodFigures;
  /** The figures that hold its closing balance sheet, which may have been filed with its last quarter. */
  sheet: PeriodFigures | null;
  balances: Sheet | null;
  revenue: Decimal | null;
  costs: Record<'costOfSales' | 'selling' | 'admin', Decimal> | null;
  profitBeforeTax: Decimal | null;
  interest: Decimal | null;
}

export const STANDARD_LOAN_RATE = '0.09';

export const orZero = (figures: PeriodFigures, ...names: string[]): Decimal =>
  sum(names.map((name) => figures.number(name) ?? ZERO));

function profitBeforeTaxOf(figures: PeriodFigures): Decimal | null {
  const stated = figures.number('profitBeforeTax');
  const netProfit = figures.number('netProfit');
  if (stated || !netProfit) return stated;
  if (figures.number('currentTax')) return netProfit.plus(orZero(figures, 'currentTax', 'deferredTax'));
  return isAboveZero(netProfit) ? netProfit.div(ONE.minus(figures.number('taxRate')!)) : netProfit;
}

/** The forecast charges interest on the borrowings, so interest that a summary leaves out must not pass for a cost too. */
const financialCostOf = (figures: PeriodFigures, borrowings: Decimal): Decimal =>
  figures.number('financialExpenses') ??
  figures.number('interestExpense') ??
  borrowings.times(figures.number('costOfDebt') ?? STANDARD_LOAN_RATE);

/** A cost that a summary leaves out is what its profit leaves unexplained: never nil. */
function costsOf(
  figures: PeriodFigures,
  revenue: Decimal,
  beforeTax: Decimal | null,
  borrowings: Decimal,
): PastYear['costs'] {
  const grossProfit = figures.number('grossProfit');
  const costOfSales = figures.number('costOfGoodsSold') ?? (grossProfit && revenue.minus(grossProfit));
  const [selling, admin] = [figures.number('sellingExpenses'), figures.number('adminExpenses')];
  const otherProfit =
    figures.number('otherProfit') ?? orZero(figures, 'otherIncome').minus(orZero(figures, 'otherExpenses'));
  const operatingProfit = figures.number('operatingProfit') ?? beforeTax?.minus(otherProfit);
  if (!operatingProfit && !(costOfSales && admin)) return null;

  const known = { costOfSales: costOfSales ?? ZERO, selling: selling ?? ZERO, admin: admin ?? ZERO };
  const lacking = !costOfSales ? 'costOfSales' : !admin ? 'admin' : !selling ? 'selling' : null;
  if (!lacking || !operatingProfit) return known;
  const unexplained = revenue
    .plus(orZero(figures, 'financialIncome', 'shareOfAssociates'))
    .minus(financialCostOf(figures, borrowings))
    .minus(sum(Object.values(known)))
    .minus(operatingProfit);
  return { ...known, [lacking]: atLeastZero(unexplained) };
}

/** The actual full years, oldest first. */
export function historyOf(analysis: Analysis): PastYear[] {
  const actual = [...analysis.values()].filter(({ isForecast }) => !isForecast);
  return actual
    .filter(({ period }) => period.span === 'year')
    .map((figures) => {
      const { id, year, end } = figures.period;
      const revenue =
        figures.number('netRevenue') ??
        figures.number('grossRevenue')?.minus(orZero(figures, 'revenueDeductions')) ??
        null;
      const profitBeforeTax = profitBeforeTaxOf(figures);
      const sheet = actual.findLast(({ period, lines }) => period.end === end && lines.has('totalAssets'));
      const borrowings = atLeastZero(sheet?.number('borrowings') ?? ZERO);
      return {
        id,
        year,
        figures,
        sheet: sheet ?? null,
        balances: sheet ? sheetOf(sheet) : null,
        revenue,
        costs: revenue && costsOf(figures, revenue, profitBeforeTax, borrowings),
        profitBeforeTax,
        interest:
          figures.number('interestExpense') ??
          (borrowings.gt(0) ? figures.number('financialExpenses') : null),
      };
    });
}
