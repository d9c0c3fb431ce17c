import { number, rate } from '../fields';
import type { Decimal } from '../maths/numbers';

/** A figure in the user's own unit, which need not be money. */
export const observation = number({ signed: true });

export const confidenceLevel = rate({ min: '0.5', max: '0.999', default: '0.95', rare: true });

/** The key of the word for a change. */
export const directionOf = (change: Decimal) => (change.lt(0) ? 'down' : 'up');

/** Exact, where `compare` would take very small figures for equal. */
export const exactly = (a: Decimal, b: Decimal | number | string): number => a.cmp(b);
