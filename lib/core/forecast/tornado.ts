import type { Analysis } from '../analysis/analysis';
import { Decimal, sum, toText, type DecimalString } from '../decimal';
import type { Assumptions } from './assumptions';
import { modelOf, type Model } from './forecast';
import { withLever, type Lever } from './levers';
import { wholeDong } from './numbers';
import { readOutcome, textOf, type Outcome } from './outcomes';

/** How far each lever is moved either way. */
const STEPS = {
  revenueLevel: '0.1',
  revenueGrowth: '0.03',
  costOfSalesShare: '0.02',
  sellingShare: '0.01',
  adminShare: '0.01',
  receivableDays: '15',
  inventoryDays: '15',
  payableDays: '15',
  termRate: '0.02',
  shortTermRate: '0.02',
  taxRate: '0.05',
  payout: '0.2',
} satisfies Partial<Record<Lever, DecimalString>>;

/** Amounts move by this share of their yearly average. */
const AMOUNT_STEP = '0.25';

export interface TornadoBar {
  lever: Lever;
  /** In the lever's unit, taken from and added to every year, as far as the driver's range allows. */
  step: DecimalString;
  /** The outcome with the lever lowered, and raised. Null where it cannot be computed. */
  low: DecimalString | null;
  high: DecimalString | null;
  /** From the least to the greatest of those two and the baseline. */
  swing: DecimalString;
}

export interface Tornado {
  baseline: DecimalString | null;
  /** Widest first. A lever that changes nothing has no bar, and without a baseline none has. */
  bars: TornadoBar[];
}

function stepsOf({ years }: Model): [Lever, Decimal][] {
  const amounts = (['capitalSpending', 'termRepayment'] as const).map((id): [Lever, Decimal] => [
    id,
    wholeDong(
      sum(years.map(({ drivers }) => drivers[id]))
        .times(AMOUNT_STEP)
        .div(years.length),
    ),
  ]);
  return [
    ...Object.entries(STEPS).map(([lever, step]): [Lever, Decimal] => [lever as Lever, new Decimal(step)]),
    ...amounts,
  ];
}

/** What the outcome becomes as each lever alone is moved down and up. */
export function tornado(analysis: Analysis, assumptions: Assumptions, outcome: Outcome): Tornado {
  const model = modelOf(analysis, assumptions);
  const baseline = textOf(readOutcome(model, model.years, outcome));
  if (baseline === null) return { baseline, bars: [] };
  const bars = stepsOf(model).flatMap(([lever, step]) => {
    const moved = (change: Decimal) => textOf(readOutcome(model, withLever(model, lever, change), outcome));
    const [low, high] = [moved(step.neg()), moved(step)];
    const known = [baseline, low, high].filter((value) => value !== null);
    const swing = Decimal.max(...known).minus(Decimal.min(...known));
    return swing.isZero() ? [] : { lever, step: toText(step), low, high, swing: toText(swing) };
  });
  return { baseline, bars: bars.sort((a, b) => new Decimal(b.swing).cmp(a.swing)) };
}
