import { isAboveZero, sum, ZERO, type Decimal } from '../decimal';
import { atLeastZero, wholeDong } from './numbers';
import type { DriverValues } from './drivers';
import type { BalanceKey, Sheet } from './starting-sheet';

/** `unlisted…` is the part of a total that has no keyed line. */
const OTHER_ASSETS = [
  'prepaymentsToSuppliers',
  'unlistedReceivables',
  'otherCurrentAssets',
  'unlistedAssets',
] as const;
const OTHER_LIABILITIES = [
  'customerAdvances',
  'taxesPayable',
  'payablesToEmployees',
  'accruedExpenses',
  'unlistedLiabilities',
] as const;
const ASSETS = ['receivables', 'inventories', 'provision', ...OTHER_ASSETS] as const;
const LIABILITIES = ['tradePayables', ...OTHER_LIABILITIES] as const;

type Item = (typeof ASSETS)[number] | (typeof LIABILITIES)[number];

/** The balances that move with trade. What is not here, such as a rounding difference, stays as it is. */
export type WorkingCapital = Record<Item, Decimal>;

const totalOf = (items: WorkingCapital, names: readonly Item[]) => sum(names.map((name) => items[name]));

export const tradeAssets = (items: WorkingCapital): Decimal => totalOf(items, ASSETS);
export const tradeLiabilities = (items: WorkingCapital): Decimal => totalOf(items, LIABILITIES);
export const otherAssets = (items: WorkingCapital): Decimal => totalOf(items, OTHER_ASSETS);
export const otherLiabilities = (items: WorkingCapital): Decimal => totalOf(items, OTHER_LIABILITIES);
export const allReceivables = (items: WorkingCapital): Decimal =>
  totalOf(items, ['receivables', 'prepaymentsToSuppliers', 'unlistedReceivables', 'provision']);

export function workingCapitalOf(sheet: Sheet, tolerance: Decimal = ZERO): WorkingCapital {
  const line = (key: BalanceKey) => atLeastZero(sheet[key] ?? ZERO);
  const restOf = (total: BalanceKey, ...parts: (Decimal | undefined)[]) =>
    sheet[total]?.minus(sum(parts.map((part) => part ?? ZERO))) ?? ZERO;
  const unlisted = (rest: Decimal) => (rest.gt(tolerance) ? rest : ZERO);

  const prepayments = line('prepaymentsToSuppliers');
  const receivables = atLeastZero(sheet.tradeReceivables ?? restOf('shortTermReceivables', prepayments));
  const otherReceivables = restOf('shortTermReceivables', receivables, prepayments);
  return {
    receivables,
    prepaymentsToSuppliers: prepayments,
    unlistedReceivables: atLeastZero(otherReceivables),
    provision: atLeastZero(otherReceivables.neg()).neg(),
    inventories: line('inventories'),
    otherCurrentAssets: line('otherCurrentAssets'),
    unlistedAssets: unlisted(
      restOf(
        'currentAssets',
        sheet.cashAndEquivalents,
        sheet.shortTermInvestments,
        sheet.shortTermReceivables ?? receivables.plus(prepayments),
        sheet.inventories,
        sheet.otherCurrentAssets,
      ),
    ),
    tradePayables: line('tradePayables'),
    customerAdvances: line('customerAdvances'),
    taxesPayable: line('taxesPayable'),
    payablesToEmployees: line('payablesToEmployees'),
    accruedExpenses: line('accruedExpenses'),
    unlistedLiabilities: unlisted(
      restOf(
        'currentLiabilities',
        sheet.tradePayables,
        sheet.customerAdvances,
        sheet.taxesPayable,
        sheet.payablesToEmployees,
        sheet.accruedExpenses,
        sheet.shortTermBorrowings,
      ),
    ),
  };
}

export interface Trade {
  revenue: Decimal;
  costOfSales: Decimal;
}

/** A balance that had no flow behind it in the starting year has no days or share, and is kept beside the driven one. */
export function workingCapitalFor(
  trade: Trade,
  drivers: DriverValues,
  start: { trade: Trade; workingCapital: WorkingCapital; daysInYear: number },
): WorkingCapital {
  const first = start.workingCapital;
  const driven = (flow: keyof Trade, amount: Decimal, balance: Decimal) =>
    wholeDong(amount).plus(isAboveZero(start.trade[flow]) ? ZERO : balance);
  const byDays = (flow: keyof Trade, days: Decimal, item: Item) =>
    driven(flow, trade[flow].times(days).div(start.daysInYear), first[item]);

  const items = {
    ...first,
    receivables: byDays('revenue', drivers.receivableDays, 'receivables'),
    inventories: byDays('costOfSales', drivers.inventoryDays, 'inventories'),
    tradePayables: byDays('costOfSales', drivers.payableDays, 'tradePayables'),
  };
  const spread = (names: readonly Item[], share: Decimal, fallback: Item) => {
    const before = totalOf(first, names);
    const total = driven('revenue', trade.revenue.times(share), before);
    if (before.isZero()) items[fallback] = total;
    else for (const name of names) items[name] = wholeDong(first[name].times(total).div(before));
  };
  spread(OTHER_ASSETS, drivers.otherCurrentAssetsShare, 'otherCurrentAssets');
  spread(OTHER_LIABILITIES, drivers.otherCurrentLiabilitiesShare, 'accruedExpenses');

  const gross = (each: WorkingCapital) => each.receivables.plus(each.prepaymentsToSuppliers);
  if (!first.provision.isZero() && isAboveZero(gross(first)))
    items.provision = wholeDong(first.provision.times(gross(items)).div(gross(first)));
  return items;
}
