import { pair, quantity, rows } from '../fields';
import { bySide, fromSteps, SIDES, type Decomposition, type Side } from '../maths/chain';
import { sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { EXAMPLE_PRODUCTS, UNIT_COST_FIELDS, withUnitCosts } from './product-costs';
import { effectOf, judged } from './variances';

export const method = defineMethod({
  input: { products: rows({ quantity: pair(quantity()), ...UNIT_COST_FIELDS }) },

  compute(input) {
    const all = withUnitCosts(input.products);
    const comparable = all.flatMap((each) =>
      each.priorUnitCost ? { ...each, prior: each.priorUnitCost } : [],
    );
    if (comparable.length === 0) refuse('products', 'noneComparable');
    const atPrior = bySide((side) => sumOf(comparable, (each) => each.quantity[side].times(each.prior)));
    if (SIDES.some((side) => atPrior[side].isZero())) refuse('products', 'noneMade');

    const reduction = (made: Side, cost: Side) =>
      sumOf(comparable, (each) => each.quantity[made].times(each.cost[cost].minus(each.prior)));
    const [planned, atPlannedCost, achieved] = [
      reduction('base', 'base'),
      reduction('actual', 'base'),
      reduction('actual', 'actual'),
    ];
    const plannedRate = planned.div(atPrior.base);
    const amount = fromSteps(planned, {
      volume: planned.times(atPrior.actual).div(atPrior.base),
      mix: atPlannedCost,
      unitCost: achieved,
    });
    const rate = fromSteps(plannedRate, {
      volume: plannedRate,
      mix: atPlannedCost.div(atPrior.actual),
      unitCost: achieved.div(atPrior.actual),
    });
    return {
      volumeIndex: atPrior.actual.div(atPrior.base),
      amount,
      rate,
      taskMet: amount.change.lte(0) && rate.change.lte(0),
      products: comparable.map(({ name, quantity: made, cost, prior }) => ({
        name,
        amount: bySide((side) => made[side].times(cost[side].minus(prior))),
        rate: bySide((side) => cost[side].div(prior).minus(1)),
      })),
      excluded: all.filter(({ priorUnitCost }) => !priorUnitCost).map(({ name }) => ({ name })),
    };
  },

  example: { unit: 'thousand', input: { products: EXAMPLE_PRODUCTS } },

  units: {
    amount: 'amount',
    rate: 'rate',
    volumeIndex: 'rate',
    gap: 'amount',
    amountChange: 'amount',
    rateChange: 'points',
    moved: 'amount',
    movedRate: 'rate',
    planned: 'amount',
    plannedRate: 'rate',
  },

  present({ volumeIndex, amount, rate, taskMet, products, excluded }) {
    const direction = (side: Side) =>
      amount[side].isZero() ? 'Level' : amount[side].gt(0) ? 'Rise' : 'Fall';
    const control = judged(effectOf(amount, 'unitCost'));
    const [isAmountMet, isRateMet] = [amount.change.lte(0), rate.change.lte(0)];
    const sides = ({ base, actual }: Decomposition) => ({ base, actual });
    return {
      tone: !taskMet ? 'bad' : control.verdict === 'overspent' ? 'watch' : 'good',
      answer: [
        taskMet ? 'met' : isAmountMet ? 'rateMissed' : isRateMet ? 'amountMissed' : 'missed',
        [
          `planned${direction('base')}Actual${direction('actual')}`,
          {
            moved: amount.actual.abs(),
            movedRate: rate.actual.abs(),
            planned: amount.base.abs(),
            plannedRate: rate.base.abs(),
          },
        ],
        [control.verdict, { gap: control.gap }],
      ],
      warnings: [
        taskMet && control.verdict === 'overspent' && 'notByControl',
        excluded.length > 0 && ['excluded', { names: excluded.map(({ name }) => name) }],
      ],
      charts: [
        { kind: 'waterfall', title: 'amountBridge', unit: 'amount', of: amount, better: 'down' },
        { kind: 'waterfall', title: 'rateBridge', unit: 'rate', of: rate, better: 'down' },
      ],
      tables: [
        {
          title: 'byProduct',
          corner: 'product',
          data: products,
          total: { amount: sides(amount), rate: sides(rate) },
        },
        {
          title: 'summary',
          bold: ['taskMet'],
          data: { volumeIndex, amountChange: amount.change, rateChange: rate.change, taskMet },
        },
      ],
    };
  },
});
