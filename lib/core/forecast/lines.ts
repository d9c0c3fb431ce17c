import { sum, ZERO, type Decimal } from '../decimal';
import { KEYS_BY_KIND, type LineKey } from '../statements/keys';
import { atLeastZero, lesser } from './numbers';
import { firstPosition, type Position } from './position';
import type { ProjectedYear } from './project';
import type { Start } from './start';
import type { BalanceKey } from './starting-sheet';
import { allReceivables, tradeAssets, tradeLiabilities } from './working-capital';

/** Lines whose whole is unknown if the starting sheet lacks them, however their parts move. */
const TOTALS: ReadonlySet<BalanceKey> = new Set([
  'currentAssets',
  'shortTermReceivables',
  'tradeReceivables',
  'nonCurrentAssets',
  'fixedAssets',
  'tangibleFixedAssets',
  'tangibleFixedAssetsCost',
  'tangibleFixedAssetsDepreciation',
  'currentLiabilities',
  'nonCurrentLiabilities',
  'contributedCapital',
  'retainedEarnings',
]);

/** Shown only when they are not nil, or the company reports them. */
const OCCASIONAL: ReadonlySet<LineKey> = new Set([
  'shareOfAssociates',
  'netProfitParent',
  'netProfitNonControlling',
]);

/** The moving part of each line. Assets and resources are added up apart: that they agree is not arranged. */
function movingParts(position: Position, { sheet }: Start): Partial<Record<BalanceKey, Decimal>> {
  const { workingCapital: items, cash, fixedAssets, investmentProperty, longTermInvestments } = position;
  const currentAssets = cash.plus(tradeAssets(items));
  const nonCurrentAssets = sum([fixedAssets, investmentProperty, longTermInvestments]);
  const currentLiabilities = position.shortTermBorrowings.plus(tradeLiabilities(items));
  const termLoans = position.oldTermLoans.plus(position.newTermLoans);
  // Loans are repaid before convertible bonds.
  const convertibleBonds = lesser(atLeastZero(sheet.lines.convertibleBonds ?? ZERO), position.oldTermLoans);
  const liabilities = currentLiabilities.plus(termLoans);
  const equity = sum([position.capitalRaised, position.retainedEarnings, position.minorities]);
  return {
    currentAssets,
    cashAndEquivalents: cash,
    shortTermReceivables: allReceivables(items),
    tradeReceivables: items.receivables,
    prepaymentsToSuppliers: items.prepaymentsToSuppliers,
    inventories: items.inventories,
    otherCurrentAssets: items.otherCurrentAssets,
    nonCurrentAssets,
    fixedAssets,
    tangibleFixedAssets: position.tangibleAssets,
    tangibleFixedAssetsCost: position.capitalSpent,
    tangibleFixedAssetsDepreciation: position.tangibleAssets.minus(position.capitalSpent),
    investmentProperty,
    longTermInvestments,
    totalAssets: currentAssets.plus(nonCurrentAssets),
    liabilities,
    currentLiabilities,
    tradePayables: items.tradePayables,
    customerAdvances: items.customerAdvances,
    taxesPayable: items.taxesPayable,
    payablesToEmployees: items.payablesToEmployees,
    accruedExpenses: items.accruedExpenses,
    shortTermBorrowings: position.shortTermBorrowings,
    nonCurrentLiabilities: termLoans,
    longTermBorrowings: termLoans.minus(convertibleBonds),
    convertibleBonds,
    equity,
    contributedCapital: position.capitalRaised,
    retainedEarnings: position.retainedEarnings,
    nonControllingInterests: position.minorities,
    totalResources: liabilities.plus(equity),
  };
}

function cashFlowLines(year: ProjectedYear): Partial<Record<LineKey, Decimal>> {
  const { operating, investing, financing } = year.cashFlow;
  return {
    operatingCashFlow: operating,
    capitalExpenditure: year.capitalSpending.neg(),
    investingCashFlow: investing,
    borrowingsReceived: year.newLoans.plus(atLeastZero(year.borrowed)),
    borrowingsRepaid: year.principal.plus(atLeastZero(year.borrowed.neg())).neg(),
    dividendsPaid: year.dividends.neg(),
    financingCashFlow: financing,
    netCashFlow: sum([operating, investing, financing]),
    openingCash: year.opening.cash,
    closingCash: year.closing.cash,
  };
}

/** Each year's three statements. A line that the company's own statements leave unknown stays unknown. */
export function linesOf(start: Start, years: readonly ProjectedYear[]): Map<LineKey, Decimal>[] {
  const opening = start.sheet.lines;
  const first = movingParts(firstPosition(start), start);
  const sheets = years.map(({ closing }) => movingParts(closing, start));
  const moves = (key: BalanceKey) => sheets.some((sheet) => first[key] && !sheet[key]!.eq(first[key]));
  const balanceKeys = KEYS_BY_KIND.balance.filter((key) => {
    if (!opening[key]) return key === 'cashAndEquivalents' || (!TOTALS.has(key) && moves(key));
    const isListed =
      start.last.sheet!.lines.has(key) || key === 'shortTermBorrowings' || key === 'cashAndEquivalents';
    return isListed || TOTALS.has(key) || !opening[key].isZero() || moves(key);
  });
  const reported = start.last.figures;
  const hasMinorities = years.some(({ income }) => !income.lines.netProfitNonControlling.isZero());
  const hasAssociates = years.some(({ income }) => !income.lines.shareOfAssociates.isZero());
  const isShown = (key: LineKey) =>
    !OCCASIONAL.has(key) ||
    reported.lines.has(key) ||
    (key === 'shareOfAssociates' ? hasAssociates : hasMinorities);
  const knowsDepreciation =
    reported.number('depreciationUsed') || years.some((year) => !year.depreciation.isZero());

  return years.map((year, at) => {
    const lines = new Map<LineKey, Decimal>();
    for (const key of balanceKeys)
      lines.set(key, (opening[key] ?? ZERO).plus(sheets[at]![key]?.minus(first[key]!) ?? ZERO));
    for (const [key, amount] of Object.entries({ ...year.income.lines, ...cashFlowLines(year) }))
      if (isShown(key as LineKey)) lines.set(key as LineKey, amount);
    if (knowsDepreciation) lines.set('depreciation', year.depreciation);
    return lines;
  });
}
