import type { Decomposition } from '../maths/chain';
import { compare, highest, type Decimal } from '../maths/numbers';
import type { Saying } from '../presentation';

// What the analyses of cost share in telling their results.

const MOST_BARS = 12;

const VERDICTS = [
  { tone: 'good', verdict: 'saved' },
  { tone: undefined, verdict: 'even' },
  { tone: 'bad', verdict: 'overspent' },
] as const;

/** `verdict` is the key of a sentence, and `gap` the overspend without its sign. */
export const judged = (overspend: Decimal) => ({
  ...VERDICTS[compare(overspend, 0) + 1]!,
  gap: overspend.abs(),
});

export const effectOf = ({ effects }: Decomposition, name: string): Decimal =>
  effects.find(({ factor }) => factor === name)!.effect;

/** Names the largest effect, unless nothing moved. */
export function mainCause(effects: Decomposition['effects']): Saying | false {
  const { factor, effect } = highest(effects, (each) => each.effect.abs());
  return (
    compare(effect, 0) !== 0 && [effect.gt(0) ? 'raisedBy' : 'loweredBy', { factor, size: effect.abs() }]
  );
}

/** Names the row that is overspent most, where there are several to choose from. */
export function worstRow(rows: readonly { name: string; overspend: Decimal }[]): Saying | false {
  const { name, overspend } = highest(rows, (row) => row.overspend);
  return rows.length > 1 && compare(overspend, 0) > 0 && ['worst', { name, overspend }];
}

/** The rows that a bar chart has room for: the largest, in their own order. Its title says when some are left out. */
export function barsOf<Row extends { name: string }>(rows: readonly Row[], size: (row: Row) => Decimal) {
  const kept = rows.toSorted((a, b) => size(b).abs().cmp(size(a).abs())).slice(0, MOST_BARS);
  const shown = rows.filter((row) => kept.includes(row));
  return {
    shown,
    frame: {
      kind: 'series',
      title: shown.length < rows.length ? 'largestBars' : 'bars',
      categories: shown.map(({ name }) => ({ text: name })),
    } as const,
  };
}
