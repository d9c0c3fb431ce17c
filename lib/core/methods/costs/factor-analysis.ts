import { chainEffects, METHODS, shapleyEffects } from '../../formula/attribute';
import { choice, mode, number, rows, text, type InputOf, type RawGroup } from '../fields';
import { Decimal, highest, overPositive, range, sum } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';
import { isFactorName, parseExpression, planOf, type Factor } from './factor-formula';
import { directionOf, exactly, observation } from './observations';

const MOST_SHAPLEY_FACTORS = 10;

/** Twice what a product of 10 factors of 500 items takes by Shapley. A chain is bounded by the formula's length. */
const MOST_WORK = 3_200_000;

const LINES = ['netRevenue', 'costOfGoodsSold', 'sellingExpenses', 'adminExpenses'];

const side = number({ signed: true, optional: true, when: ({ kind }: RawGroup) => kind === 'single' });

const input = {
  formula: text({ longest: 500 }),
  factors: rows(
    {
      label: text({ optional: true }),
      base: side,
      actual: side,
      kind: mode(['single', 'perItem'], ({ items }) => (items ? 'perItem' : 'single')),
      items: rows(
        { base: observation, actual: observation },
        { min: 1, optional: true, when: ({ kind }) => kind === 'perItem' },
      ),
    },
    { max: 20 },
  ),
  attribution: choice(METHODS, { default: 'chain' }),
};

function factorsOf(given: InputOf<typeof input>['factors']): Factor[] {
  const first = given.find(({ items }) => items)?.items ?? [];
  return given.map(({ name, base, actual, items }, at) => {
    const place = (key: string) => ['factors', at, key];
    if (!isFactorName(name)) refuse(place('name'), 'badName');
    if (!items) {
      const pair = { base: required(base, place('base')), actual: required(actual, place('actual')) };
      return { name, isPerItem: false, values: [pair] };
    }
    if (base || actual) refuse(place('items'), 'singleOrPerItem');
    if (items.length !== first.length || items.some((item, row) => item.name !== first[row]!.name))
      refuse(place('items'), 'itemsDiffer');
    return { name, isPerItem: true, values: items };
  });
}

const bitsOf = (replaced: readonly number[]) => replaced.reduce((bits, at) => bits | (1 << at), 0);

export const method = defineMethod({
  input,

  compute(given) {
    const factors = factorsOf(given.factors);
    const formula = parseExpression(given.formula, factors);
    const unused = factors.findIndex((_, at) => !(formula.uses & (1 << at)));
    if (unused >= 0) refuse(['factors', unused, 'name'], 'unused');
    const [count, isChain] = [factors.length, given.attribution === 'chain'];
    if (!isChain && count > MOST_SHAPLEY_FACTORS)
      refuse('attribution', 'tooManyForShapley', { count: MOST_SHAPLEY_FACTORS });

    const inOrder = range(count + 1).map((replaced) => bitsOf(range(replaced)));
    const itemCount = Math.max(...factors.map(({ values }) => values.length));
    const { work, run } = planOf(formula, isChain ? inOrder : range(2 ** count), itemCount);
    if (!isChain && work > MOST_WORK) refuse('attribution', 'tooMuchWork');
    // A mix without a value has been refused by `run`.
    const found = (isChain ? chainEffects : shapleyEffects)(count, (replaced) =>
      run(bitsOf(replaced)),
    ) as Decimal[];
    const effects = found.map((effect) => new Decimal(effect));
    const reached = inOrder.map(run);
    const [base, actual] = [reached[0]!, reached[count]!];
    return {
      base,
      actual,
      change: actual.minus(base),
      index: overPositive(actual, base),
      effects: factors.map(({ name }, at) => ({ factor: name, effect: effects[at]! })),
      steps: isChain
        ? factors.map(({ name }, at) => ({
            factor: name,
            value: reached[at + 1]!,
            index: overPositive(reached[at + 1], reached[at]),
          }))
        : null,
      totalIncrease: sum(effects.filter((effect) => effect.gt(0))),
      totalDecrease: sum(effects.filter((effect) => effect.lt(0))),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      formula: 'Q * M * P',
      factors: [
        { name: 'Q', label: '@output', base: '12000', actual: '13500' },
        { name: 'M', label: '@usage', base: '1.6', actual: '1.52' },
        { name: 'P', label: '@price', base: '62', actual: '66' },
      ],
    },
  },

  prefill: ({ figure, figures, nameOf }) => ({
    formula: LINES.join(' - '),
    factors: LINES.map((name) => ({
      name,
      label: nameOf(name),
      base: figure(name, figures.base),
      actual: figure(name),
    })),
  }),

  units: { base: 'number', actual: 'number', size: 'number', stepIndex: 'rate', direction: 'word' },

  present(result, { formula, factors }) {
    const { base, actual, change, index, steps, totalIncrease, totalDecrease } = result;
    const names = factors.map(({ name, label }) => label ?? name);
    const effects = result.effects.map(({ effect }, at) => ({ factor: names[at]!, effect }));
    const strongest = (key: string, sign: number) => {
      const { factor, effect } = highest(effects, (each) => each.effect.times(sign), exactly);
      return effect.times(sign).gt(0) && ([key, { name: factor, size: effect.abs() }] as const);
    };
    const pulls = [strongest('raises', 1), strongest('lowers', -1)];
    return {
      answer: [
        change.isZero()
          ? ['unchanged', { base }]
          : ['moved', { base, actual, direction: directionOf(change), size: change.abs() }],
        ...(change.lt(0) ? pulls.toReversed() : pulls),
      ],
      warnings: [/(?<![\w.])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(formula) && 'decimalPoint'],
      charts: [
        {
          kind: 'waterfall',
          title: 'chart',
          unit: 'number',
          isNamedByUser: true,
          of: { base, actual, change, effects },
        },
      ],
      tables: [
        {
          title: steps ? 'inOrder' : 'overAllOrders',
          corner: 'factor',
          unit: 'number',
          data: effects.map(({ factor, effect }, at) => ({
            name: factor,
            reached: steps?.[at]!.value,
            effect,
            stepIndex: steps?.[at]!.index,
          })),
          total: { effect: change, stepIndex: steps && index },
        },
        {
          title: 'results',
          unit: 'number',
          bold: ['change'],
          data: { base, totalIncrease, totalDecrease, actual, change, index },
        },
      ],
    };
  },
});
