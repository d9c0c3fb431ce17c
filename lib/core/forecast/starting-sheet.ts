import type { PeriodFigures } from '../analysis/period-figures';
import { Decimal, toText, ZERO } from '../decimal';
import { Refusal } from '../refusal';
import { roundingOf } from '../statements/checks';
import { KEYS_BY_KIND, type LineKey } from '../statements/keys';
import type { PeriodId } from '../statements/periods';

export type BalanceKey = (typeof KEYS_BY_KIND.balance)[number];

/** A balance sheet's known lines. */
export type Sheet = Partial<Record<BalanceKey, Decimal>>;

export interface StartingSheet {
  /** Balances exactly. */
  lines: Sheet & Record<'totalAssets' | 'liabilities' | 'equity', Decimal>;
  /** What was added to the filed equity to make it so, and why. */
  adjustment: { amount: Decimal; cause: 'rounding' | 'minorities' } | null;
  /** A difference up to this is the file's rounding. */
  tolerance: Decimal;
}

const STEPS = [1e9, 1e6, 1e3];
/** In a small sheet of round numbers, a unit or two is a real gap. */
const LARGEST_ROUNDING_SHARE = '0.0001';

/** What the importer allows a total of two terms, at the last digit that the sheet shows. */
function toleranceOf(lines: Sheet, totalAssets: Decimal): Decimal {
  const amounts = Object.values(lines);
  const step = STEPS.find((each) => amounts.every((amount) => amount.mod(each).isZero())) ?? 1;
  return Decimal.min(roundingOf(new Decimal(step), 2), totalAssets.abs().times(LARGEST_ROUNDING_SHARE));
}

/** The known lines, with the halves of a total that follow from the other half. */
export function sheetOf(figures: PeriodFigures): Sheet {
  const lines: Sheet = {};
  for (const key of KEYS_BY_KIND.balance) {
    const amount = figures.number(key);
    if (amount) lines[key] = amount;
  }
  const complete = (total: BalanceKey, a: BalanceKey, b: BalanceKey) => {
    if (lines[a] && lines[b]) lines[total] ??= lines[a].plus(lines[b]);
    else if (lines[total] && lines[a]) lines[b] = lines[total].minus(lines[a]);
    else if (lines[total] && lines[b]) lines[a] = lines[total].minus(lines[b]);
  };
  complete('totalAssets', 'currentAssets', 'nonCurrentAssets');
  complete('liabilities', 'currentLiabilities', 'nonCurrentLiabilities');
  if (!lines.liabilities || !lines.equity) complete('totalAssets', 'liabilities', 'equity');
  complete('liabilities', 'currentLiabilities', 'nonCurrentLiabilities');
  if (lines.tangibleFixedAssetsCost && lines.tangibleFixedAssetsDepreciation)
    lines.tangibleFixedAssets ??= lines.tangibleFixedAssetsCost.plus(lines.tangibleFixedAssetsDepreciation);
  return lines;
}

export const lacking = (year: PeriodId, line: LineKey) =>
  new Refusal('startIncomplete', [line], { year, line });

/** Refuses a sheet that lacks a main total or does not balance. */
export function startingSheetOf(year: PeriodId, lines: Sheet): StartingSheet {
  const { totalAssets, liabilities, equity, totalResources, nonControllingInterests } = lines;
  if (!totalAssets) throw lacking(year, 'totalAssets');
  if (!liabilities || !equity) throw lacking(year, 'equity');

  const tolerance = toleranceOf(lines, totalAssets);
  const isRounding = (difference: Decimal) => difference.abs().lte(tolerance);
  const unbalanced = (resources: Decimal) =>
    new Refusal('unbalancedStart', ['unbalanced'], {
      year,
      assets: toText(totalAssets),
      resources: toText(resources),
      gap: toText(totalAssets.minus(resources).abs()),
    });

  const gap = totalAssets.minus(liabilities).minus(equity);
  // Before 2015 the minorities stood between liabilities and equity.
  const cause = isRounding(gap) ? 'rounding' : 'minorities';
  if (cause === 'minorities' && !isRounding(gap.minus(nonControllingInterests ?? ZERO)))
    throw unbalanced(liabilities.plus(equity));
  if (totalResources && !isRounding(totalAssets.minus(totalResources))) throw unbalanced(totalResources);

  return {
    lines: { ...lines, totalAssets, liabilities, equity: equity.plus(gap), totalResources: totalAssets },
    adjustment: gap.isZero() ? null : { amount: gap, cause },
    tolerance,
  };
}
