import { sourcesOf } from '../analysis/derived-periods';
import type { PeriodFigures } from '../analysis/period-figures';
import { toText, type DecimalString } from '../decimal';
import { parseFormula } from '../formula/parse';
import { withSharedBalances } from '../statements/assemble';
import type { StatementVersion } from '../statements/select';
import type { Scope } from '../statements/statement';

/** How a period's figures were worked out. Companies compare fairly only where these are alike. */
export interface Conventions {
  /** `noOpening` is closing balances for lack of opening ones. */
  balanceBasis: 'average' | 'closing' | 'noOpening';
  daysInYear: number;
  taxRate: DecimalString;
  vatRate: DecimalString;
}

/** More companies than this are counted rather than named. */
export const MOST_NAMED = 4;

/** Companies that are alike in all that a comparison warns of. */
export interface Cohort {
  count: number;
  /** At most `MOST_NAMED` of them. */
  names: string[];
  fiscalYearStart: number;
  scope: Scope;
  /** Null when they lack the period. */
  conventions: Conventions | null;
  failsChecks: boolean;
}

export const conventionsOf = (figures: PeriodFigures): Conventions => ({
  balanceBasis: figures.value('closingBalanceUsed') === true ? 'noOpening' : figures.settings.balanceBasis,
  daysInYear: figures.settings.daysInYear,
  taxRate: toText(figures.number('taxRate')!),
  vatRate: toText(figures.number('vatRate')!),
});

/** Beyond a ten-thousandth, since a quarter of the sheets that are rounded to millions miss by one. */
const UNBALANCED = parseFormula(
  'max(totalAssets - liabilities - equity, liabilities + equity - totalAssets) > totalAssets * 0.0001',
);

/** In the statements of the period, or in those that it is worked out from. */
export const failsChecks = (
  statements: readonly (StatementVersion & { failedChecks: number })[],
  figures: PeriodFigures,
): boolean =>
  figures.holds(UNBALANCED) ||
  (statements.some(({ failedChecks }) => failedChecks > 0) &&
    withSharedBalances(statements).some(
      ({ kind, period, failedChecks }) =>
        failedChecks > 0 && sourcesOf(figures, kind).some(({ id }) => id === period),
    ));
