import { ratio, ZERO, type Decimal } from '../decimal';
import { DRIVER_IDS, DRIVERS, type Driver, type DriverId, type DriverValues } from './drivers';
import type { Model } from './forecast';
import { atLeastZero } from './numbers';
import { project, type ProjectedYear } from './project';
import { shifted } from './resolve';

/** What can be moved in every year at once: a driver, by adding to it, or revenue, by a share of itself. */
export type Lever = DriverId | 'revenueLevel';

export const LEVERS: readonly Lever[] = [
  'revenueLevel',
  ...DRIVER_IDS.filter((id) => DRIVERS[id].unit !== 'count'),
];

export const unitOfLever = (lever: Lever): Driver['unit'] =>
  lever === 'revenueLevel' ? 'percent' : DRIVERS[lever].unit;

/** Cash costs and working capital follow revenue. Depreciation does not, so the cost of sales takes a larger share. */
function atRevenueLevel(
  { drivers, depreciation, income }: ProjectedYear,
  at: number,
  level: Decimal,
): DriverValues {
  const share = ratio(depreciation, income.lines.netRevenue) ?? ZERO;
  const rise = ratio(share, level)?.minus(share) ?? ZERO;
  return {
    ...drivers,
    revenueGrowth: at === 0 ? drivers.revenueGrowth.plus(1).times(level).minus(1) : drivers.revenueGrowth,
    addedRevenue: drivers.addedRevenue.times(level),
    costOfSalesShare: atLeastZero(drivers.costOfSalesShare.plus(rise)),
  };
}

/** The scenario with one lever moved. Every other driver stays as it was, capital spending included. */
export function withLever({ start, years }: Model, lever: Lever, change: Decimal): ProjectedYear[] {
  return project(
    start,
    years.map((year, at) =>
      lever === 'revenueLevel'
        ? atRevenueLevel(year, at, change.plus(1))
        : { ...year.drivers, [lever]: shifted(lever, year.drivers[lever], change) },
    ),
  );
}
