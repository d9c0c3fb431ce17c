import { ZERO, type Decimal } from '../decimal';
import type { LineKey } from '../statements/keys';

/** In the order in which they are tried: a zero found by one counts as present in the next. */
const SUBTOTALS: { total: LineKey; plus: LineKey[]; minus?: LineKey[] }[] = [
  { total: 'totalAssets', plus: ['currentAssets', 'nonCurrentAssets'] },
  { total: 'liabilities', plus: ['currentLiabilities', 'nonCurrentLiabilities'] },
  {
    total: 'currentAssets',
    plus: [
      'cashAndEquivalents',
      'shortTermInvestments',
      'shortTermReceivables',
      'inventories',
      'otherCurrentAssets',
    ],
  },
  {
    total: 'nonCurrentAssets',
    plus: [
      'longTermReceivables',
      'fixedAssets',
      'investmentProperty',
      'assetsInProgress',
      'longTermInvestments',
      'otherNonCurrentAssets',
    ],
  },
  { total: 'grossProfit', plus: ['netRevenue'], minus: ['costOfGoodsSold'] },
  {
    total: 'operatingProfit',
    plus: ['grossProfit', 'financialIncome', 'shareOfAssociates'],
    minus: ['financialExpenses', 'sellingExpenses', 'adminExpenses'],
  },
];

const BORROWINGS: LineKey[] = ['shortTermBorrowings', 'longTermBorrowings', 'convertibleBonds'];
const ITEMISED_LIABILITIES: LineKey[] = [
  'tradePayables',
  'customerAdvances',
  'taxesPayable',
  'payablesToEmployees',
  'accruedExpenses',
  ...BORROWINGS,
];

/** Adds a zero for each absent line that the other figures prove to be nil. The rest stay unknown. */
export function withKnownZeros(lines: ReadonlyMap<LineKey, Decimal>): Map<LineKey, Decimal> {
  const known = new Map(lines);
  const isZero = (key: LineKey) => known.get(key)?.isZero() ?? false;
  const zeroIfAbsent = (keys: LineKey[]) => keys.forEach((key) => known.has(key) || known.set(key, ZERO));
  const add = (keys: LineKey[]) => keys.reduce((total, key) => total.plus(known.get(key) ?? ZERO), ZERO);

  for (const { total, plus, minus = [] } of SUBTOTALS) {
    const parts = [...plus, ...minus];
    if (parts.every((key) => known.has(key))) continue;
    if (known.get(total)?.eq(add(plus).minus(add(minus)))) zeroIfAbsent(parts);
  }
  if (isZero('liabilities') || ITEMISED_LIABILITIES.some((key) => known.has(key))) zeroIfAbsent(BORROWINGS);
  if (known.has('profitBeforeTax') && (isZero('financialExpenses') || BORROWINGS.every(isZero))) {
    zeroIfAbsent(['interestExpense']);
  }
  return known;
}
