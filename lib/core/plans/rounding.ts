import { Decimal } from '../decimal';

/** The power of ten, from one dong up to `unit`, that a generated figure is rounded to. It keeps four digits. */
export function stepFor(amount: Decimal, unit: number): Decimal {
  let step = new Decimal(unit);
  while (step.gt(1) && step.times(1000).gt(amount.abs())) step = step.div(10);
  return step;
}
