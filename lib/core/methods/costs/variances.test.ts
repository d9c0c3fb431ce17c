import fc from 'fast-check';
import { expect, it } from 'vitest';
import { latest } from '../../../../test/figures';
import { texts } from '../../../i18n/methods/costs/overhead-variance';
import { prefilled } from '../../../worksheets/prefill';
import { wordsFrom } from '../../../worksheets/words';
import { method as scorecard } from '../credit/credit-scorecard';
import { runMethod } from '../method';
import { method as costPerThousand } from './cost-per-thousand';
import { method as costReduction } from './cost-reduction-task';
import { method as costSavings } from './cost-savings';
import { method as directCost } from './direct-cost-variance';
import { method as overhead } from './overhead-variance';
import { method as productCost } from './product-cost-comparison';
import { method as wageFund } from './wage-fund';

const figure = fc.integer({ min: 1, max: 500 });
const pair = fc.record({ base: figure, actual: figure });
const named = (fields) =>
  fc
    .array(fc.record(fields), { minLength: 1, maxLength: 5 })
    .map((rows) => rows.map((row, at) => ({ name: `row ${at}`, ...row })));

const holds = (fields, check) => fc.assert(fc.property(fc.record(fields), check), { seed: 6, numRuns: 50 });
const run = (method, input) => runMethod(method, input).json;
const total = (rows, value) => rows.reduce((sum, row) => sum + Number(value(row)), 0);
const effect = ({ effects }, name) => Number(effects.find(({ factor }) => factor === name).effect);
const same = (a, b) => expect(Number(a)).toBeCloseTo(Number(b), 4);
const explains = ({ effects }, value) =>
  same(
    total(effects, (each) => each.effect),
    value('actual') - value('base'),
  );

it('turns each dong saved into a dong of profit', () => {
  holds({ revenue: pair, costs: named({ base: figure, actual: figure }) }, (input) => {
    const { profit, costs } = run(costSavings, input);
    explains(profit, (side) => input.revenue[side] - total(input.costs, (line) => line[side]));
    same(
      -effect(profit, 'costRatio'),
      total(costs, (line) => line.overspend),
    );
  });
});

it('splits direct cost alike by product and by resource', () => {
  holds({ products: named({ quantity: pair, resources: named({ usage: pair, price: pair }) }) }, (input) => {
    const result = run(directCost, input);
    explains(result.total, (side) =>
      total(input.products, ({ quantity, resources }) =>
        total(resources, ({ usage, price }) => quantity[side] * usage[side] * price[side]),
      ),
    );
    for (const rows of [result.byProduct, result.byResource])
      same(
        total(rows, (row) => effect(row, 'usage') + effect(row, 'price')),
        result.overspend,
      );
  });
});

it('explains the wage bill by groups and by hours', () => {
  holds({ groups: named({ headcount: pair, wages: pair }), output: pair, hours: pair }, (input) => {
    const result = run(wageFund, input);
    for (const fund of [result.fund, result.fundByHours])
      explains(fund, (side) => total(input.groups, ({ wages }) => wages[side]));
    expect(result.productivityOutpacesWage).toBe(Number(result.productivityIndex) > Number(result.wageIndex));
  });
});

it('leaves no fixed cost to spread when all overhead is variable', () => {
  holds({ activity: pair, items: named({ base: figure, actual: figure }) }, ({ activity, items }) => {
    const result = run(overhead, {
      activity,
      items: items.map((item) => ({ ...item, baseVariable: item.base })),
    });
    same(effect(result.perUnit, 'fixedCostSpread'), 0);
    explains(result.perUnit, (side) => total(items, (item) => item[side]) / activity[side]);
  });
});

it('estimates variable overhead from the years before the one judged', () => {
  const year = (revenue, selling, admin) => ({
    netRevenue: revenue * 1e6,
    sellingExpenses: selling * 1e6,
    adminExpenses: admin * 1e6,
  });
  const figures = latest({ 2023: year(1000, 150, 90), 2024: year(1200, 170, 80), 2025: year(1500, 260, 95) });
  const { input } = prefilled(overhead, wordsFrom(texts, 'en'), figures);
  expect(input.activity).toEqual({ base: '1200', actual: '1500' });
  expect(input.items.map(({ baseVariable }) => baseVariable)).toEqual(['120', null]);
});

it('agrees on the effect of unit costs across the analyses of product cost', () => {
  holds(
    { products: named({ quantity: pair, unitCost: pair, price: pair, priorUnitCost: figure }) },
    (input) => {
      const sum = (side, value) => total(input.products, (each) => each.quantity[side] * value(each));
      const [comparison, task] = [run(productCost, input), run(costReduction, input)];
      same(effect(task.amount, 'unitCost'), comparison.againstPlan.change);
      explains(task.amount, (side) => sum(side, (each) => each.unitCost[side] - each.priorUnitCost));
      explains(
        run(costPerThousand, input).costPerThousand,
        (side) => (1000 * sum(side, (each) => each.unitCost[side])) / sum(side, (each) => each.price[side]),
      );
    },
  );
});

it('never scores a borrower higher for owing more', () => {
  holds({ liabilities: figure, more: figure, size: fc.constantFrom('large', 'medium', 'small') }, (given) => {
    const scoreAt = (liabilities) =>
      Number(
        run(scorecard, {
          sector: 'trade-services',
          size: given.size,
          actual: {
            ...scorecard.example.input.actual,
            totalAssets: 600,
            liabilities,
            equity: 600 - liabilities,
          },
        }).score,
      );
    expect(scoreAt(given.liabilities + given.more)).toBeLessThanOrEqual(scoreAt(given.liabilities));
  });
});
