import { pair, price, rate, type InputOf } from '../fields';
import { bySide, type Pair } from '../maths/chain';
import { refuse, required } from '../refusal';

/** The columns that give a product's unit cost. The base is the plan. */
export const UNIT_COST_FIELDS = {
  priorUnitCost: price({ above: 0, optional: true }),
  unitCost: pair(price({ above: 0 }), { optional: true }),
  costChangeRate: pair(rate({ above: -1 }), { optional: true }),
};

/** The products, each with its unit cost whichever way that was given. */
export const withUnitCosts = <Product extends InputOf<typeof UNIT_COST_FIELDS>>(products: Product[]) =>
  products.map((product, at): Product & { cost: Pair } => {
    const { priorUnitCost, unitCost, costChangeRate } = product;
    if (!unitCost === !costChangeRate) refuse(['products', at], 'costOrRate');
    const cost =
      unitCost ??
      bySide((side) =>
        required(priorUnitCost, ['products', at, 'priorUnitCost']).times(costChangeRate![side].plus(1)),
      );
    return { ...product, cost };
  });

export const EXAMPLE_PRODUCTS = [
  {
    name: '@deskFan',
    quantity: { base: '20000', actual: '23000' },
    priorUnitCost: '250',
    unitCost: { base: '242', actual: '236' },
  },
  {
    name: '@standFan',
    quantity: { base: '12000', actual: '11000' },
    priorUnitCost: '420',
    unitCost: { base: '412', actual: '423' },
  },
  {
    name: '@ceilingFan',
    quantity: { base: '3000', actual: '2800' },
    unitCost: { base: '680', actual: '675' },
  },
];
