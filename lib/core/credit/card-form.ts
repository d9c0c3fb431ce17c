import {
  areInOrder,
  RATIOS,
  RULES,
  TOP_POINTS,
  type Ratio,
  type Rule,
} from '../methods/credit/credit-scorecard';
import { choice, group, list, number, text } from '../methods/fields';
import { Decimal, sumOf } from '../methods/maths/numbers';
import { refuse } from '../methods/refusal';
import { defineForm } from './form';
import type { Card } from './scorecard';

/** The thresholds, named after the points that each earns. */
export const BANDS = ['five', 'four', 'three', 'two'] as const;

const band = number({ signed: true });

/** A share's thresholds are typed as percentages, and stored as fractions. */
const typedPerStored = (ratio: Ratio) => (RULES[ratio].unit === 'rate' ? 100 : 1);

export const mostPointsOf = (criteria: { weight: Decimal | string }[]): Decimal =>
  sumOf(criteria, ({ weight }) => new Decimal(weight)).times(TOP_POINTS);

/** Its result is a `Card` with a note. */
export const cardForm = defineForm(
  {
    criteria: list(
      group({
        ratio: choice(RATIOS),
        weight: number({ above: 0, max: 1000, default: '1' }),
        five: band,
        four: band,
        three: band,
        two: band,
      }),
      { max: RATIOS.length, unique: 'ratio' },
    ),
    grades: list(group({ name: text({ longest: 20 }), minScore: number() }), {
      default: [],
      max: 30,
      unique: 'name',
    }),
    note: text({ longest: 300, optional: true }),
  },
  ({ criteria: typed, grades, note }) => {
    const criteria = typed.map(({ ratio, weight, ...bands }, at) => {
      const rule: Rule = RULES[ratio];
      const thresholds = BANDS.map((name) => bands[name].div(typedPerStored(ratio)));
      if (!areInOrder(rule, thresholds))
        refuse(['criteria', at], rule.isLowerBetter ? 'mustRise' : 'mustFall');
      return { ratio, weight, thresholds };
    });
    const most = mostPointsOf(criteria);
    grades.forEach(({ minScore }, at) => {
      if (minScore.gt(most)) refuse(['grades', at, 'minScore'], 'outOfReach', { most });
      if (grades.findIndex((other) => other.minScore.eq(minScore)) < at)
        refuse(['grades', at, 'minScore'], 'repeated');
    });
    if (grades.length > 0 && !grades.some(({ minScore }) => minScore.isZero())) refuse('grades', 'noFloor');
    return { criteria, grades: grades.toSorted((a, b) => b.minScore.cmp(a.minScore)), note };
  },
);

/** A card as its form shows it. */
export const typedCard = ({ criteria, grades }: Card) => ({
  criteria: criteria.map(({ ratio, weight, thresholds }) => ({
    ratio,
    weight,
    ...(Object.fromEntries(
      BANDS.map((name, at) => [name, new Decimal(thresholds[at]!).times(typedPerStored(ratio)).toFixed()]),
    ) as Record<(typeof BANDS)[number], string>),
  })),
  grades,
});
