import { amount, group, price, quantity, rate, rows, type InputOf } from '../fields';
import { fromEffects } from '../maths/chain';
import { Decimal, highest, overPositive, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const CHANGE = { signed: true, default: '0' } as const;

const input = {
  price: price({ above: 0 }),
  unitVariableCost: price(),
  quantity: quantity(),
  fixedCosts: amount(),
  capacity: quantity({ optional: true }),
  scenarios: rows(
    {
      priceChangeRate: rate(CHANGE),
      unitVariableCostChangeRate: rate(CHANGE),
      quantityChangeRate: rate(CHANGE),
      fixedCostsChangeRate: rate(CHANGE),
      priceChange: price(CHANGE),
      unitVariableCostChange: price(CHANGE),
      quantityChange: quantity(CHANGE),
      fixedCostsChange: amount(CHANGE),
    },
    { optional: true, max: 50 },
  ),
  specialOrder: group(
    {
      quantity: quantity({ above: 0 }),
      price: price(),
      unitVariableCost: price({ optional: true }),
      extraFixedCosts: amount({ default: '0' }),
      targetProfit: amount({ default: '0' }),
    },
    { optional: true },
  ),
};

type Input = InputOf<typeof input>;

function scenariosOf(now: Input, currentProfit: Decimal) {
  if (!now.scenarios?.length) return null;
  return now.scenarios.map((scenario, at) => {
    function changed(key: 'price' | 'unitVariableCost' | 'quantity' | 'fixedCosts') {
      const value = now[key].times(scenario[`${key}ChangeRate`].plus(1)).plus(scenario[`${key}Change`]);
      const cell = ['scenarios', at, scenario[`${key}Change`].lt(0) ? `${key}Change` : `${key}ChangeRate`];
      if (key === 'price' && value.lte(0)) refuse(cell, 'noPriceLeft');
      return value.lt(0) ? refuse(cell, 'turnsNegative') : value;
    }
    const next = {
      price: changed('price'),
      unitVariableCost: changed('unitVariableCost'),
      quantity: changed('quantity'),
      fixedCosts: changed('fixedCosts'),
    };
    const unitContribution = next.price.minus(next.unitVariableCost);
    const profit = fromEffects(currentProfit, {
      quantity: next.quantity.minus(now.quantity).times(now.price.minus(now.unitVariableCost)),
      price: next.quantity.times(next.price.minus(now.price)),
      unitVariableCost: next.quantity.times(now.unitVariableCost.minus(next.unitVariableCost)),
      fixedCosts: now.fixedCosts.minus(next.fixedCosts),
    });
    const breakEvenQuantity = overPositive(next.fixedCosts, unitContribution);
    const withinCapacity = !now.capacity || next.quantity.lte(now.capacity);
    return {
      name: scenario.name,
      ...next,
      revenue: next.quantity.times(next.price),
      contribution: next.quantity.times(unitContribution),
      profit,
      breakEvenQuantity,
      breakEvenRevenue: times(breakEvenQuantity, next.price),
      quantityToKeepProfit: overPositive(
        Decimal.max(0, next.fixedCosts.plus(currentProfit)),
        unitContribution,
      ),
      withinCapacity,
      worthwhile: withinCapacity && profit.change.gt(0),
    };
  });
}

function orderOf({ specialOrder: order, capacity, ...now }: Input) {
  if (!order) return null;
  if (capacity?.lt(order.quantity)) refuse(['specialOrder', 'quantity'], 'orderAboveCapacity');
  const displacedQuantity = capacity
    ? Decimal.max(0, now.quantity.plus(order.quantity).minus(capacity))
    : ZERO;
  const lostContribution = displacedQuantity.times(now.price.minus(now.unitVariableCost));
  const costs = order.quantity
    .times(order.unitVariableCost ?? now.unitVariableCost)
    .plus(order.extraFixedCosts)
    .plus(lostContribution);
  const incrementalProfit = order.quantity.times(order.price).minus(costs);
  return {
    displacedQuantity,
    lostContribution,
    incrementalProfit,
    minimumPrice: costs.div(order.quantity),
    priceForTarget: costs.plus(order.targetProfit).div(order.quantity),
    accept: incrementalProfit.gt(0) && incrementalProfit.gte(order.targetProfit),
  };
}

export const method = defineMethod({
  input,

  compute(now) {
    if (now.capacity?.lt(now.quantity)) refuse('capacity', 'belowQuantity');
    if (!now.scenarios?.length && !now.specialOrder) refuse('scenarios', 'nothingToWeigh');
    const currentProfit = now.quantity.times(now.price.minus(now.unitVariableCost)).minus(now.fixedCosts);
    const scenarios = scenariosOf(now, currentProfit);
    const worthwhile = scenarios?.filter((each) => each.worthwhile) ?? [];
    return {
      currentProfit,
      scenarios,
      bestScenario: worthwhile.length > 0 ? highest(worthwhile, ({ profit }) => profit.actual).name : null,
      specialOrder: orderOf(now),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      price: '320',
      unitVariableCost: '200',
      quantity: '40000',
      fixedCosts: '3300000',
      capacity: '50000',
      scenarios: [
        { name: '@cut', priceChangeRate: '-0.08', quantityChangeRate: '0.2' },
        { name: '@advertise', quantityChangeRate: '0.15', fixedCostsChange: '400000' },
        {
          name: '@fabric',
          priceChangeRate: '0.1',
          unitVariableCostChangeRate: '0.09',
          quantityChangeRate: '-0.07',
        },
      ],
      specialOrder: { quantity: '12000', price: '255', extraFixedCosts: '90000' },
    },
  },

  units: {
    currentProfit: 'amount',
    revenue: 'amount',
    contribution: 'amount',
    profit: 'amount',
    gain: 'amount',
    breakEvenRevenue: 'amount',
    lostContribution: 'amount',
    incrementalProfit: 'amount',
    by: 'amount',
    breakEvenQuantity: 'quantity',
    quantityToKeepProfit: 'quantity',
    displacedQuantity: 'quantity',
    minimumPrice: 'price',
    priceForTarget: 'price',
  },

  present({ currentProfit, scenarios, bestScenario, specialOrder: order }, { specialOrder: offer }) {
    const best = scenarios?.find(({ name }) => name === bestScenario);
    const bars = [
      ...(scenarios ?? []).map(({ name, profit }) => ({ label: { text: name }, value: profit.actual })),
      ...(order ? [{ label: 'withOrder', value: currentProfit.plus(order.incrementalProfit) }] : []),
    ];
    const beyond = scenarios?.filter((each) => !each.withinCapacity).map(({ name }) => name) ?? [];
    const table = (title: string, row: (scenario: NonNullable<typeof best>) => object) =>
      scenarios && {
        title,
        corner: 'scenario',
        data: scenarios.map((each) => ({ name: each.name, ...row(each) })),
      };
    return {
      tone: best || order?.accept ? 'good' : 'watch',
      answer: [
        best
          ? ['best', { name: best.name, profit: best.profit.actual, gain: best.profit.change }]
          : scenarios && ['changeNothing', { currentProfit }],
        order && [order.accept ? 'accept' : order.incrementalProfit.gt(0) ? 'belowTarget' : 'decline', order],
      ],
      warnings: [
        beyond.length > 0 && ['beyondCapacity', { name: beyond }],
        order?.displacedQuantity.gt(0) && ['displaces', order],
        best && order?.accept && 'separate',
      ],
      charts: [
        {
          kind: 'series',
          title: 'chart',
          unit: 'amount',
          corner: 'scenario',
          categories: bars.map(({ label }) => label),
          series: [
            { label: 'profit', shape: 'bar', values: bars.map(({ value }) => value) },
            { label: 'currentProfit', shape: 'marker', values: bars.map(() => currentProfit) },
          ],
        },
      ],
      tables: [
        table('outcomes', ({ revenue, contribution, profit, withinCapacity, worthwhile }) => ({
          revenue,
          contribution,
          profit: profit.actual,
          gain: profit.change,
          withinCapacity,
          worthwhile,
        })),
        table('effects', ({ profit }) => ({
          by: Object.fromEntries(profit.effects.map(({ factor, effect }) => [`${factor}Effect`, effect])),
          gain: profit.change,
        })),
        table('positions', (each) => ({
          price: each.price,
          unitVariableCost: each.unitVariableCost,
          quantity: each.quantity,
          fixedCosts: each.fixedCosts,
          breakEvenQuantity: each.breakEvenQuantity,
          breakEvenRevenue: each.breakEvenRevenue,
          quantityToKeepProfit: each.quantityToKeepProfit,
        })),
        order && {
          title: 'specialOrder',
          data: { ...order, priceForTarget: offer?.targetProfit.gt(0) ? order.priceForTarget : null },
          bold: ['incrementalProfit'],
        },
      ],
    };
  },
});
