import { pair, price, quantity, rows, yesNo } from '../fields';
import { bySide, compared, fromEffects, SIDES } from '../maths/chain';
import { compare, Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import {
  assortmentCompletion,
  assortmentSaying,
  bothSides,
  changeOf,
  completionOf,
  foremost,
  planTone,
  scaled,
  totalOf,
} from './production';

const STOCK_INPUTS = ['openingStock', 'receipts'] as const;

export const method = defineMethod({
  input: {
    products: rows({
      price: price(),
      sold: pair(quantity()),
      openingStock: pair(quantity(), { optional: true }),
      receipts: pair(quantity(), { optional: true }),
      isMain: yesNo({ default: true }),
    }),
  },

  compute(given) {
    const hasStock = given.products.some((each) => STOCK_INPUTS.some((key) => each[key]));
    const products = given.products.map((each, at) => {
      if (!hasStock) return { ...each, closingStock: null };
      const [opening, receipts] = STOCK_INPUTS.map(
        (key) => each[key] ?? refuse(['products', at, key, 'base'], 'stockOnAll'),
      );
      const closingStock = bySide((side) => {
        const left = opening![side].plus(receipts![side]).minus(each.sold[side]);
        return left.lt(0) ? refuse(['products', at, 'sold', side], 'aboveStock') : left;
      });
      return { ...each, closingStock };
    });
    const valueOf = (key: 'sold' | 'openingStock' | 'receipts' | 'closingStock') =>
      totalOf(products, (each) => scaled(each[key]!, each.price));
    const sold = valueOf('sold');
    const stock = hasStock
      ? { opening: valueOf('openingStock'), receipts: valueOf('receipts'), closing: valueOf('closingStock') }
      : null;
    return {
      products: products.map((each) => ({
        name: each.name,
        completion: completionOf(each.sold),
        sold: compared(each.sold),
        openingStock: each.openingStock && compared(each.openingStock),
        receipts: each.receipts && compared(each.receipts),
        closingStock: each.closingStock && compared(each.closingStock),
      })),
      soldValue: compared(sold),
      openingStockValue: stock && compared(stock.opening),
      receiptsValue: stock && compared(stock.receipts),
      closingStockValue: stock && compared(stock.closing),
      completion: completionOf(sold),
      mainProductCompletion: assortmentCompletion(
        products.filter(({ isMain }) => isMain).map((each) => scaled(each.sold, each.price)),
      ),
      salesBalance:
        stock &&
        fromEffects(sold.base, {
          openingStock: changeOf(stock.opening),
          receipts: changeOf(stock.receipts),
          closingStock: changeOf(stock.closing).neg(),
        }),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@ground',
          price: '160',
          sold: { base: '50000', actual: '56000' },
          openingStock: { base: '4000', actual: '4500' },
          receipts: { base: '50000', actual: '55500' },
        },
        {
          name: '@instant',
          price: '210',
          sold: { base: '30000', actual: '26500' },
          openingStock: { base: '2500', actual: '2500' },
          receipts: { base: '30000', actual: '31000' },
        },
        {
          name: '@beans',
          price: '240',
          sold: { base: '12000', actual: '13200' },
          openingStock: { base: '1000', actual: '800' },
          receipts: { base: '12000', actual: '13500' },
        },
      ],
    },
  },

  units: {
    soldValue: 'amount',
    openingStockValue: 'amount',
    receiptsValue: 'amount',
    closingStockValue: 'amount',
    size: 'amount',
    completion: 'rate',
    mainProductCompletion: 'rate',
    closingStock: 'quantity',
  },

  present({ products, salesBalance, completion, mainProductCompletion, ...values }, given) {
    const { soldValue, openingStockValue, receiptsValue, closingStockValue } = values;
    const valued = given.products.map((each) => ({ name: each.name, value: scaled(each.sold, each.price) }));
    const shown = foremost(valued, ({ value }) => Decimal.max(value.base, value.actual).neg());
    const excess = closingStockValue?.change;
    const isPilingUp =
      receiptsValue?.changeRate &&
      soldValue.changeRate &&
      compare(receiptsValue.changeRate, soldValue.changeRate) > 0;
    return {
      tone: planTone(completion, mainProductCompletion),
      answer: [
        [completion ? 'reached' : 'noPlan', { soldValue: soldValue.actual, completion }],
        assortmentSaying(
          mainProductCompletion,
          products.filter((_, at) => given.products[at]!.isMain),
        ),
        excess && [
          excess.isZero() ? 'stockAsPlanned' : excess.gt(0) ? 'stockAbove' : 'stockBelow',
          { closingStockValue: closingStockValue.actual, size: excess.abs() },
        ],
      ],
      warnings: [isPilingUp && excess?.gt(0) && 'pilingUp'],
      charts: [
        {
          kind: 'series',
          title: shown.length < valued.length ? 'largestChart' : 'chart',
          unit: 'amount',
          corner: 'product',
          categories: shown.map(({ name }) => ({ text: name })),
          series: SIDES.map((side) => ({
            label: side,
            shape: 'bar',
            values: shown.map(({ value }) => value[side]),
          })),
        },
        salesBalance && { kind: 'waterfall', title: 'balanceChart', unit: 'amount', of: salesBalance },
      ],
      tables: [
        { title: 'planMet', data: { completion, mainProductCompletion } },
        {
          title: 'byProduct',
          corner: 'product',
          data: products.map(({ name, sold, completion: own }) => ({
            name,
            sold: { ...bothSides(sold), change: sold.change },
            completion: own,
          })),
        },
        {
          title: 'atPlanPrices',
          data: { openingStockValue, receiptsValue, soldValue, closingStockValue },
          bold: ['soldValue'],
        },
        salesBalance && {
          title: 'stockByProduct',
          corner: 'product',
          data: products.map((each) => ({
            name: each.name,
            openingStock: bothSides(each.openingStock),
            receipts: bothSides(each.receipts),
            closingStock: bothSides(each.closingStock),
          })),
        },
      ],
    };
  },
});
