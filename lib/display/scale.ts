const MOST_STEPS = 5;

/** Round ticks that enclose zero and every value, and little more. */
export const ticksFor = (values: readonly number[]): number[] => ticksAround([0, ...values]);

/** The same without zero, for a curve. */
export function ticksAround(values: readonly number[]): number[] {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  // Closer than this, floats could not tell the ticks apart.
  if (high - low <= Math.abs(high) * 1e-9) return low === 0 ? [0, 1] : ticksFor(values);
  const rough = (high - low) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 2.5, 5].map((each) => each * power).find((each) => each >= rough) ?? 10 * power;
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.ceil(high / step) - first + 1 },
    (_, position) => (first + position) * step,
  );
}
