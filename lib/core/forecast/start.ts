import type { Analysis } from '../analysis/analysis';
import { mayHideBorrowings } from '../analysis/unlisted-borrowings';
import { isBelowZero, ZERO, type Decimal } from '../decimal';
import { Refusal } from '../refusal';
import { historyOf, orZero, type PastYear } from './history';
import { atLeastZero } from './numbers';
import { lacking, startingSheetOf, type Sheet, type StartingSheet } from './starting-sheet';
import { afterLosses, type TaxLosses } from './tax-losses';
import { workingCapitalOf, type Trade, type WorkingCapital } from './working-capital';

/** All that a forecast takes from the actual years. */
export interface Start {
  history: PastYear[];
  /** The last full year. */
  last: PastYear;
  sheet: StartingSheet;
  trade: Trade;
  workingCapital: WorkingCapital;
  taxLosses: TaxLosses;
  daysInYear: number;
  /** False for a summary that does not say how much of its liabilities is borrowed. */
  knowsBorrowings: boolean;
  /** Interest on those unseen borrowings, which goes on unchanged. */
  unlistedInterest: Decimal;
}

/** What capital spending adds to. A summary's non-current assets stand in for the fixed assets that it does not list. */
export function fixedAssetsOf(sheet: Sheet): Decimal {
  const listed = sheet.fixedAssets ?? sheet.tangibleFixedAssets;
  if (listed) return atLeastZero(listed);
  const others = [
    sheet.longTermReceivables,
    sheet.investmentProperty,
    sheet.assetsInProgress,
    sheet.longTermInvestments,
    sheet.otherNonCurrentAssets,
  ];
  return atLeastZero(
    others.reduce((rest: Decimal, line) => rest.minus(line ?? ZERO), sheet.nonCurrentAssets ?? ZERO),
  );
}

export const depreciableOf = (sheet: Sheet): Decimal =>
  fixedAssetsOf(sheet).plus(atLeastZero(sheet.investmentProperty ?? ZERO));

export const termLoansOf = (sheet: Sheet): Decimal =>
  atLeastZero(sheet.longTermBorrowings ?? ZERO).plus(atLeastZero(sheet.convertibleBonds ?? ZERO));

function taxLossesOf(history: readonly PastYear[]): TaxLosses {
  return history.reduce<TaxLosses>((losses, { year, profitBeforeTax, figures }) => {
    const profit = profitBeforeTax ?? ZERO;
    // A year that was charged tax had no loss for tax, whatever its accounts show.
    return afterLosses(losses, year, orZero(figures, 'currentTax').gt(0) ? atLeastZero(profit) : profit).left;
  }, []);
}

/** Refuses a company whose last full year cannot carry a forecast. */
export function startOf(analysis: Analysis): Start {
  const history = historyOf(analysis);
  const last = history.at(-1);
  if (!last) throw new Refusal('noFullYear', ['noFullYear']);
  const sheet = startingSheetOf(last.id, last.balances ?? {});
  if (!last.revenue) throw lacking(last.id, 'netRevenue');
  if (!last.costs) throw lacking(last.id, 'profitBeforeTax');
  if (isBelowZero(last.revenue)) throw new Refusal('negativeStartRevenue', ['netRevenue'], { year: last.id });

  const knowsBorrowings =
    Boolean(sheet.lines.shortTermBorrowings ?? sheet.lines.longTermBorrowings) &&
    !mayHideBorrowings(last.sheet!, last.interest);
  return {
    history,
    last,
    sheet,
    trade: { revenue: last.revenue, costOfSales: last.revenue.isZero() ? ZERO : last.costs.costOfSales },
    workingCapital: workingCapitalOf(sheet.lines, sheet.tolerance),
    taxLosses: taxLossesOf(history),
    daysInYear: last.figures.settings.daysInYear,
    knowsBorrowings,
    unlistedInterest: knowsBorrowings ? ZERO : atLeastZero(last.interest ?? ZERO),
  };
}
