import { pair, quantity, rows } from '../fields';
import { chain, type Pair } from '../maths/chain';
import { growth, minus, sumOf, times, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { EXAMPLE_PRODUCTS, UNIT_COST_FIELDS, withUnitCosts } from './product-costs';
import { barsOf, judged } from './variances';

const MOST_NAMED = 5;

export const method = defineMethod({
  input: { products: rows({ quantity: pair(quantity(), { optional: true }), ...UNIT_COST_FIELDS }) },

  compute(input) {
    const products = withUnitCosts(input.products);
    const hasQuantities = products.some((product) => product.quantity);
    const uncounted = products.findIndex((product) => !product.quantity);
    if (hasQuantities && uncounted >= 0) refuse(['products', uncounted, 'quantity', 'base'], 'allOrNone');

    /** The actual output at its actual cost, against the same output at another. */
    function against(some: typeof products, other: (product: (typeof products)[number]) => Decimal) {
      if (!hasQuantities || some.length === 0) return null;
      const base = sumOf(some, (each) => each.quantity!.actual.times(other(each)));
      const actual = sumOf(some, (each) => each.quantity!.actual.times(each.cost.actual));
      return { base, actual, change: actual.minus(base), growth: growth(actual, base) };
    }

    return {
      products: products.map(({ name, quantity: made, priorUnitCost: prior, cost }) => ({
        name,
        changeOnPlan: cost.actual.minus(cost.base),
        growthOnPlan: growth(cost.actual, cost.base),
        changeOnPrior: minus(cost.actual, prior),
        growthOnPrior: growth(cost.actual, prior),
        plannedGrowth: growth(cost.base, prior),
        totalChangeOnPlan: times(made?.actual, cost.actual.minus(cost.base)),
      })),
      againstPlan: against(products, ({ cost }) => cost.base),
      againstPrior: against(
        products.filter(({ priorUnitCost }) => priorUnitCost),
        ({ priorUnitCost }) => priorUnitCost!,
      ),
      totalCost: hasQuantities
        ? chain(['quantity', 'unitCost'], (sideOf) =>
            sumOf(products, (each) => each.quantity![sideOf.quantity].times(each.cost[sideOf.unitCost])),
          )
        : null,
    };
  },

  example: { unit: 'thousand', input: { products: EXAMPLE_PRODUCTS } },

  units: { growthOnPlan: 'rate', growthOnPrior: 'rate', plannedGrowth: 'rate', gap: 'amount' },

  present({ products, againstPlan, againstPrior, totalCost }, input) {
    const all = withUnitCosts(input.products).map((each, at) => ({ ...each, ...products[at]! }));
    const dearer = all.filter(({ changeOnPlan }) => changeOnPlan.gt(0));
    const named = (key: string, some: typeof all) =>
      some.length > 0 &&
      ([
        key,
        { names: [...some.slice(0, MOST_NAMED).map(({ name }) => name), ...(some[MOST_NAMED] ? ['…'] : [])] },
      ] as const);
    const [onPlan, onPrior] = [againstPlan, againstPrior].map((total) => total && judged(total.change));
    const { shown, frame } = barsOf(all, (each) => each.totalChangeOnPlan ?? each.growthOnPlan!);
    const totalRow = (total: (Pair & { change: Decimal; growth: Decimal | null }) | null) =>
      total && { benchmark: total.base, actual: total.actual, change: total.change, growth: total.growth };
    const byProduct = { corner: 'product', unit: 'price' } as const;
    return {
      tone: onPlan ? onPlan.tone : dearer.length > 0 ? 'watch' : 'good',
      answer: [
        onPlan && [`${onPlan.verdict}OnPlan`, { gap: onPlan.gap }],
        onPrior && [`${onPrior.verdict}OnPrior`, { gap: onPrior.gap }],
        named('dearer', dearer) || 'noneDearer',
      ],
      warnings: [
        named(
          'dearerThanBoth',
          dearer.filter(({ changeOnPrior }) => changeOnPrior?.gt(0)),
        ),
        named(
          'newOverPlan',
          dearer.filter(({ priorUnitCost }) => !priorUnitCost),
        ),
      ],
      charts: [
        {
          ...frame,
          unit: 'price',
          corner: 'product',
          series: [
            { label: 'prior', shape: 'bar', values: shown.map(({ priorUnitCost }) => priorUnitCost) },
            { label: 'base', shape: 'bar', values: shown.map(({ cost }) => cost.base) },
            { label: 'actual', shape: 'bar', values: shown.map(({ cost }) => cost.actual) },
          ],
        },
        totalCost && { kind: 'waterfall', title: 'bridge', unit: 'amount', of: totalCost },
      ],
      tables: [
        {
          ...byProduct,
          title: 'onPlan',
          data: all.map(({ name, cost, changeOnPlan, growthOnPlan, totalChangeOnPlan }) => ({
            name,
            ...cost,
            changeOnPlan,
            growthOnPlan,
            totalChangeOnPlan,
          })),
        },
        {
          ...byProduct,
          title: 'onPrior',
          data: all.flatMap(
            ({ name, priorUnitCost: prior, cost, changeOnPrior, growthOnPrior, plannedGrowth }) =>
              prior ? { name, prior, actual: cost.actual, changeOnPrior, growthOnPrior, plannedGrowth } : [],
          ),
        },
        {
          title: 'totals',
          unit: 'amount',
          data: { againstPlan: totalRow(againstPlan), againstPrior: totalRow(againstPrior) },
        },
      ],
    };
  },
});
