import { Decimal, toText } from '../decimal';
import type { PeriodId } from '../statements/periods';
import { DEFAULT_YEARS, EVERY_YEAR, type Assumptions } from './assumptions';
import { DRIVER_IDS, DRIVERS, type DriverId, type DriverSetting, type DriverValues } from './drivers';
import {
  depositRateDefault,
  instalmentDefault,
  loanRateDefault,
  minimumCashDefault,
  minorityShareDefault,
  otherFinancialCostDefault,
  payoutDefault,
  standardTerm,
} from './financing-defaults';
import { depreciationDefault, spendingDefault } from './investment-defaults';
import { lesser, wholeDong, within } from './numbers';
import { nil, type Default } from './observations';
import {
  associatesDefault,
  balanceDefault,
  costShareDefault,
  growthDefault,
  overheadsDefault,
  type ByYear,
} from './operating-defaults';
import { revenueAfter } from './income';
import { depreciableOf, termLoansOf, type Start } from './start';
import { otherAssets, otherLiabilities } from './working-capital';

/** A default is rounded as a person would type it, so that the forecast can be redone from what is shown. */
const PLACES = { percent: 4, days: 1, amount: 0, count: 0 };

/** The two that are left out depend on the years before. */
type PlainDriver = Exclude<DriverId, 'capitalSpending' | 'termRepayment'>;

function defaultsOf(start: Start): Record<PlainDriver, Default | ByYear> {
  const loanRate = loanRateDefault(start);
  return {
    revenueGrowth: growthDefault(start),
    addedRevenue: nil('none'),
    costOfSalesShare: costShareDefault(start, 'costOfSales'),
    sellingShare: costShareDefault(start, 'selling'),
    adminShare: costShareDefault(start, 'admin'),
    fixedOverheads: overheadsDefault(start),
    otherFinancialCostShare: otherFinancialCostDefault(start),
    associatesProfit: associatesDefault(start),
    otherProfit: nil('notCarried'),
    receivableDays: balanceDefault(start, ({ receivables }) => receivables, 'revenue', 'days'),
    inventoryDays: balanceDefault(start, ({ inventories }) => inventories, 'costOfSales', 'days'),
    payableDays: balanceDefault(start, ({ tradePayables }) => tradePayables, 'costOfSales', 'days'),
    otherCurrentAssetsShare: balanceDefault(start, otherAssets, 'revenue', 'share'),
    otherCurrentLiabilitiesShare: balanceDefault(start, otherLiabilities, 'revenue', 'share'),
    depreciationRate: depreciationDefault(start),
    newLoans: nil('none'),
    newLoanYears: standardTerm,
    newLoanGraceYears: nil('none'),
    termRate: loanRate,
    shortTermRate: loanRate,
    depositRate: depositRateDefault(start),
    newEquity: nil('none'),
    minimumCash: minimumCashDefault(start),
    taxRate: { value: start.last.figures.number('taxRate')!, origin: { kind: 'setting' } },
    payout: payoutDefault(start),
    minorityShare: minorityShareDefault(start),
  };
}

/** Moves a value, but not out of the driver's range, or further out than it was. */
export function shifted(id: DriverId, value: Decimal, shift: Decimal | string): Decimal {
  const { min, max } = DRIVERS[id];
  return within(value.plus(shift), min, Decimal.max(max, value));
}

export interface YearDrivers {
  year: PeriodId;
  values: DriverValues;
  settings: Record<DriverId, DriverSetting>;
}

/** Every driver in every year: typed, or else the default with its shift. */
export function resolveDrivers(start: Start, assumptions: Assumptions): YearDrivers[] {
  const defaults = defaultsOf(start);
  const [spending, instalment] = [spendingDefault(start), instalmentDefault(start)];
  let revenue = start.trade.revenue;
  let depreciable = depreciableOf(start.sheet.lines);
  let owed = termLoansOf(start.sheet.lines);

  return Array.from({ length: assumptions.years ?? DEFAULT_YEARS }, (_, at) => {
    const year = String(start.last.year + at + 1);
    const values = {} as DriverValues;
    const settings = {} as YearDrivers['settings'];
    const settle = (id: DriverId, { value, origin }: Default) => {
      const usual = value.toDecimalPlaces(PLACES[DRIVERS[id].unit]);
      let source: DriverSetting['source'] = 'default';
      values[id] = usual;
      for (const { drivers, shifts } of [assumptions.base ?? {}, assumptions]) {
        const typed = drivers?.[id]?.[year] ?? drivers?.[id]?.[EVERY_YEAR];
        const shift = shifts?.[id]?.[at + 1] ?? shifts?.[id]?.[EVERY_YEAR];
        const before = values[id];
        values[id] = typed ? new Decimal(typed) : shift ? shifted(id, before, shift) : before;
        source = typed ? 'typed' : values[id].eq(before) ? source : 'shifted';
      }
      settings[id] = { value: toText(values[id]), source, default: toText(usual), origin };
    };

    for (const [id, each] of Object.entries(defaults))
      settle(id as PlainDriver, typeof each === 'function' ? each(at + 1) : each);
    const { revenueGrowth: growth, depreciationRate } = values;
    revenue = revenueAfter(revenue, values);
    settle('capitalSpending', spending({ revenue, growth, depreciable, depreciationRate }));
    settle('termRepayment', { ...instalment, value: lesser(instalment.value, owed) });
    depreciable = depreciable
      .minus(wholeDong(depreciable.times(depreciationRate)))
      .plus(values.capitalSpending);
    owed = owed.minus(lesser(owed, values.termRepayment));

    const inOrder = Object.fromEntries(DRIVER_IDS.map((id) => [id, settings[id]])) as YearDrivers['settings'];
    return { year, values, settings: inOrder };
  });
}
