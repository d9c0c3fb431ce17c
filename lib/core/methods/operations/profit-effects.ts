import type { Decomposition } from '../maths/chain';
import { compare, highest } from '../maths/numbers';
import type { Presentation, Saying, Table } from '../presentation';

export const EFFECT_UNITS = {
  from: 'amount',
  to: 'amount',
  by: 'amount',
  effect: 'amount',
  factor: 'word',
} as const;

/** The tone, and sentences on the change and on the factors that helped and hurt most. */
export function verdictOn({ base, actual, change, effects }: Decomposition, subject: string) {
  const sign = compare(change, 0);
  const strongest = (direction: 1 | -1, key: string): Saying | false => {
    const { factor, effect } = highest(effects, (each) => each.effect.times(direction));
    return compare(effect, 0) === direction && [key, { factor, by: effect.abs() }];
  };
  return {
    tone: sign < 0 || actual.lt(0) ? 'bad' : sign > 0 ? 'good' : undefined,
    answer: [
      [subject + ['Fell', 'Held', 'Rose'][sign + 1], { from: base, to: actual, by: change.abs() }],
      strongest(1, 'helped'),
      strongest(-1, 'hurt'),
    ],
  } satisfies Partial<Presentation>;
}

export const effectsTable = (title: string, { effects, change }: Decomposition): Table => ({
  title,
  corner: 'factor',
  data: effects.map(({ factor, effect }) => ({ label: `factor.${factor}`, effect })),
  total: { effect: change },
});
