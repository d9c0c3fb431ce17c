import type { Decimal, DecimalString } from '../decimal';
import type { PeriodId } from '../statements/periods';

export const DRIVER_GROUPS = [
  'operations',
  'workingCapital',
  'investment',
  'financing',
  'distribution',
] as const;
export type DriverGroup = (typeof DRIVER_GROUPS)[number];

export interface Driver {
  group: DriverGroup;
  /** A `percent` is a fraction, an `amount` is in dong, and a `count` is whole years. */
  unit: 'percent' | 'days' | 'amount' | 'count';
  /** What may be typed. A company's own history may lie above `max`. */
  min: DecimalString;
  max: DecimalString;
  /** Seldom changed, so a form may fold it away. */
  isDetail?: true;
}

const LARGEST_AMOUNT = '1000000000000000000';

const amount = { unit: 'amount', min: '0', max: LARGEST_AMOUNT } as const;
const signedAmount = { ...amount, min: `-${LARGEST_AMOUNT}` } as const;
const share = { unit: 'percent', min: '0', max: '10' } as const;
const fraction = { unit: 'percent', min: '0', max: '1' } as const;
const days = { unit: 'days', min: '0', max: '36500' } as const;

const TABLE = {
  revenueGrowth: { group: 'operations', unit: 'percent', min: '-1', max: '4' },
  addedRevenue: { group: 'operations', ...amount, isDetail: true },
  costOfSalesShare: { group: 'operations', ...share },
  sellingShare: { group: 'operations', ...share },
  adminShare: { group: 'operations', ...share },
  fixedOverheads: { group: 'operations', ...amount, isDetail: true },
  otherFinancialCostShare: { group: 'operations', ...share, isDetail: true },
  associatesProfit: { group: 'operations', ...signedAmount, isDetail: true },
  otherProfit: { group: 'operations', ...signedAmount, isDetail: true },
  receivableDays: { group: 'workingCapital', ...days },
  inventoryDays: { group: 'workingCapital', ...days },
  payableDays: { group: 'workingCapital', ...days },
  otherCurrentAssetsShare: { group: 'workingCapital', ...share },
  otherCurrentLiabilitiesShare: { group: 'workingCapital', ...share },
  capitalSpending: { group: 'investment', ...amount },
  depreciationRate: { group: 'investment', ...fraction },
  termRepayment: { group: 'financing', ...amount },
  newLoans: { group: 'financing', ...amount },
  newLoanYears: { group: 'financing', unit: 'count', min: '1', max: '50' },
  newLoanGraceYears: { group: 'financing', unit: 'count', min: '0', max: '49', isDetail: true },
  termRate: { group: 'financing', ...fraction },
  shortTermRate: { group: 'financing', ...fraction },
  depositRate: { group: 'financing', ...fraction, isDetail: true },
  newEquity: { group: 'financing', ...amount },
  minimumCash: { group: 'financing', ...amount },
  taxRate: { group: 'distribution', ...fraction },
  payout: { group: 'distribution', ...fraction },
  minorityShare: { group: 'distribution', ...fraction, isDetail: true },
} as const satisfies Record<string, Driver>;

export type DriverId = keyof typeof TABLE;

export const DRIVERS: Record<DriverId, Driver> = TABLE;
export const DRIVER_IDS = Object.keys(TABLE) as DriverId[];

export const isDriverId = (name: string): name is DriverId => Object.hasOwn(TABLE, name);

/** One year's drivers, as the projection takes them. */
export type DriverValues = Record<DriverId, Decimal>;

/** Where a default comes from. `lib/i18n/forecast.ts` puts it into words. */
export interface Origin {
  kind:
    | 'median'
    /** The median growth, fading to `target`. */
    | 'fading'
    /** From the `observed` last figure to `target`, in three steps. */
    | 'converging'
    | 'latest'
    | 'lowestCash'
    | 'medianOfRevenue'
    | 'upkeep'
    | 'principalDue'
    | 'pastRepayments'
    | 'evenRepayment'
    | 'setting'
    | 'standard'
    | 'notCarried'
    | 'none'
    | 'noHistory'
    | 'noRevenue';
  /** The actual years that it rests on. */
  years?: PeriodId[];
  /** What those years show, before any bound. */
  observed?: DecimalString;
  /** The bound that took the place of `observed`. */
  bound?: DecimalString;
  target?: DecimalString;
}

/** One driver in one year. */
export interface DriverSetting {
  value: DecimalString;
  source: 'default' | 'shifted' | 'typed';
  default: DecimalString;
  /** Of the default. */
  origin: Origin;
}
