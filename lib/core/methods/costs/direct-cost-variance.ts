import { pair, price, quantity, rate, rows } from '../fields';
import { chain, type Decomposition, type Pair } from '../maths/chain';
import { compare, overPositive, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { effectOf, judged, mainCause } from './variances';

const FACTORS = ['quantity', 'usage', 'price'] as const;

type Line = Record<(typeof FACTORS)[number], Pair> & { name: string };

const varianceOf = (lines: readonly Line[]) =>
  chain(FACTORS, (sideOf) =>
    sumOf(lines, (line) =>
      line.quantity[sideOf.quantity].times(line.usage[sideOf.usage]).times(line.price[sideOf.price]),
    ),
  );

const asRow = (variance: Decomposition) => ({
  base: variance.base,
  actual: variance.actual,
  change: variance.change,
  owedTo: Object.fromEntries(variance.effects.map(({ factor, effect }) => [factor, effect])),
});

export const method = defineMethod({
  input: {
    products: rows(
      {
        quantity: pair(quantity()),
        resources: rows({ usage: pair(quantity()), price: pair(price()) }, { max: 40 }),
      },
      { max: 100 },
    ),
    outputIndex: rate({ above: 0, optional: true, rare: true }),
  },

  compute({ products, outputIndex }) {
    const lines = products.map((product) =>
      product.resources.map((resource) => ({ ...resource, quantity: product.quantity })),
    );
    const byName = new Map<string, Line[]>();
    for (const line of lines.flat()) byName.set(line.name, [...(byName.get(line.name) ?? []), line]);
    const total = varianceOf(lines.flat());
    const allowedCost = outputIndex?.times(total.base) ?? total.base.plus(effectOf(total, 'quantity'));
    return {
      total,
      index: overPositive(total.actual, total.base),
      allowedCost,
      overspend: total.actual.minus(allowedCost),
      byProduct: products.map(({ name }, at) => ({ name, ...varianceOf(lines[at]!) })),
      byResource: [...byName].map(([name, own]) => ({ name, ...varianceOf(own) })),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@shirt',
          quantity: { base: '12000', actual: '13000' },
          resources: [
            { name: '@fabric', usage: { base: '1.6', actual: '1.52' }, price: { base: '55', actual: '61' } },
            { name: '@sewing', usage: { base: '0.8', actual: '0.75' }, price: { base: '42', actual: '45' } },
          ],
        },
        {
          name: '@trousers',
          quantity: { base: '8000', actual: '7800' },
          resources: [
            { name: '@fabric', usage: { base: '1.4', actual: '1.42' }, price: { base: '55', actual: '61' } },
            { name: '@sewing', usage: { base: '1', actual: '0.95' }, price: { base: '42', actual: '45' } },
          ],
        },
      ],
    },
  },

  units: {
    'owedTo.quantity': 'amount',
    'owedTo.usage': 'amount',
    'owedTo.price': 'amount',
    factor: 'word',
    spent: 'amount',
    allowedCost: 'amount',
    gap: 'amount',
    size: 'amount',
  },

  present({ total, index, allowedCost, overspend, byProduct, byResource }, { outputIndex }) {
    const { tone, verdict, gap } = judged(overspend);
    const table = (title: string, corner: string, data: typeof byProduct) => ({
      title,
      corner,
      unit: 'amount' as const,
      total: data.length > 1 ? asRow(total) : null,
      data: data.map((row) => ({ name: row.name, ...asRow(row) })),
    });
    const controllable = total.effects.filter(({ factor }) => factor !== 'quantity');
    return {
      tone,
      answer: [[verdict, { spent: total.actual, allowedCost, gap }], mainCause(controllable)],
      warnings: [
        outputIndex &&
          compare(
            overspend,
            sumOf(controllable, ({ effect }) => effect),
          ) !== 0 &&
          'ownIndex',
      ],
      // Not coloured, since more output costs more without being adverse.
      charts: [{ kind: 'waterfall', title: 'bridge', unit: 'amount', of: total }],
      tables: [
        table('byResource', 'resource', byResource),
        table('byProduct', 'product', byProduct),
        {
          title: 'summary',
          unit: 'amount',
          bold: ['overspend'],
          data: { spent: total.actual, index, allowedCost, overspend },
        },
      ],
    };
  },
});
