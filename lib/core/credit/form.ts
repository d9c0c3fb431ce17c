import type { Fields, InputOf } from '../methods/fields';
import type { Method } from '../methods/method';

/** A form that is typed, checked and worded like a worksheet, and whose result is what gets stored. */
export const defineForm = <F extends Fields, Stored extends object>(
  input: F,
  compute: (given: InputOf<F>) => Stored,
): Method<F, Stored> => ({
  input,
  compute,
  example: { unit: 'dong', input: {} },
  units: { most: 'number' },
  present: () => ({ answer: [], charts: [], tables: [] }),
});
