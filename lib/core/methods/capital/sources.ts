import { choice, type ValueOf } from '../fields';
import { ONE, type Decimal } from '../maths/numbers';

// What the average and the marginal cost of capital both say of a source of capital.

export const MOST_SOURCES = 20;

export const kind = choice(['debt', 'preferred', 'equity']);
export type Kind = ValueOf<typeof kind>;

/** Only interest saves tax. */
export const afterTax = (of: Kind, cost: Decimal, shield: Decimal): Decimal =>
  of === 'debt' ? cost.times(ONE.minus(shield)) : cost;

export const isWhole = (weights: Decimal): boolean => weights.minus(1).abs().lte('1e-9');
