import { pair, price, quantity, rows } from '../fields';
import { bySide, compared, fromSteps, type Side } from '../maths/chain';
import { compare, overPositive, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { effectOf, judged, mainCause } from './variances';

const THOUSAND = 1000;

export const method = defineMethod({
  input: { products: rows({ quantity: pair(quantity()), unitCost: pair(price()), price: pair(price()) }) },

  compute({ products }) {
    const totalAt = (key: 'unitCost' | 'price', made: Side, side: Side) =>
      sumOf(products, (each) => each.quantity[made].times(each[key][side]));
    const perThousand = (made: Side, cost: Side, sold: Side) =>
      overPositive(totalAt('unitCost', made, cost).times(THOUSAND), totalAt('price', made, sold)) ??
      refuse('products', 'noValue');
    const base = perThousand('base', 'base', 'base');
    const costPerThousand = fromSteps(base, {
      volume: base,
      mix: perThousand('actual', 'base', 'base'),
      unitCost: perThousand('actual', 'actual', 'base'),
      price: perThousand('actual', 'actual', 'actual'),
    });
    const outputValue = bySide((side) => totalAt('price', side, side));
    return {
      costPerThousand,
      totalCost: bySide((side) => totalAt('unitCost', side, side)),
      outputValue,
      overspend: costPerThousand.change.times(outputValue.actual).div(THOUSAND),
      products: products.map((each) => ({
        name: each.name,
        ...bySide((side) => overPositive(each.unitCost[side].times(THOUSAND), each.price[side])),
      })),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@floorTile',
          quantity: { base: '60000', actual: '56000' },
          unitCost: { base: '128', actual: '131' },
          price: { base: '160', actual: '172' },
        },
        {
          name: '@wallTile',
          quantity: { base: '40000', actual: '41000' },
          unitCost: { base: '102', actual: '101' },
          price: { base: '120', actual: '124' },
        },
        {
          name: '@roofTile',
          quantity: { base: '10000', actual: '18000' },
          unitCost: { base: '150', actual: '156' },
          price: { base: '230', actual: '235' },
        },
      ],
    },
  },

  // The cost of a thousand dong is in dong, whatever the worksheet's unit of money.
  units: {
    costPerThousand: 'number',
    now: 'number',
    before: 'number',
    size: 'number',
    gap: 'amount',
    factor: 'word',
  },

  present({ costPerThousand, totalCost, outputValue, overspend, products }) {
    const { tone, verdict, gap } = judged(overspend);
    const isLoss = costPerThousand.actual.gt(THOUSAND);
    const losing = products.filter(({ actual }) => actual?.gt(THOUSAND)).map(({ name }) => name);
    const signOf = (factor: string) => compare(effectOf(costPerThousand, factor), 0);
    const isMasked = verdict === 'saved' && signOf('unitCost') > 0;
    return {
      tone: isLoss ? 'bad' : isMasked ? 'watch' : tone,
      answer: [
        [verdict, { now: costPerThousand.actual, before: costPerThousand.base, gap }],
        mainCause(costPerThousand.effects),
        isLoss && 'loss',
      ],
      warnings: [
        isMasked && 'notByControl',
        products.length > 1 && losing.length > 0 && ['belowCost', { names: losing }],
      ],
      charts: [{ kind: 'waterfall', title: 'bridge', unit: 'number', of: costPerThousand, better: 'down' }],
      tables: [
        {
          title: 'summary',
          unit: 'amount',
          bold: ['costPerThousand'],
          data: {
            totalCost: compared(totalCost),
            outputValue: compared(outputValue),
            costPerThousand: compared(costPerThousand),
            overspend: { actual: overspend },
          },
        },
        {
          title: 'byProduct',
          corner: 'product',
          unit: 'number',
          data: products.map(({ name, ...sides }) => ({ name, ...compared(sides) })),
        },
      ],
    };
  },
});
