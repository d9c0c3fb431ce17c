import { expect, test } from 'vitest';
import { ticksFor } from './scale';

test.each([
  [
    [85, 141],
    [0, 50, 100, 150],
  ],
  [
    [-27, 0.6],
    [-30, -20, -10, 0, 10],
  ],
  [[1086], [0, 250, 500, 750, 1000, 1250]],
  [
    [0, 0],
    [0, 1],
  ],
  [[], [0, 1]],
])('the axis for %j has the ticks %j', (values, ticks) => {
  expect(ticksFor(values)).toEqual(ticks);
});
