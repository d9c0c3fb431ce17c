import { amount, hours, mode, pair, price, quantity, rows, yesNo, type RawGroup } from '../fields';
import { compared, fromEffects, type Pair } from '../maths/chain';
import { compare, minus, over, overPositive, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import {
  assortmentCompletion,
  assortmentSaying,
  changeOf,
  comparedRatio,
  completionChart,
  completionOf,
  listed,
  planTone,
  scaled,
  totalOf,
} from './production';

const isTotals = ({ basis }: RawGroup) => basis === 'totals';

const NONE: Pair = { base: ZERO, actual: ZERO };

export const method = defineMethod({
  input: {
    basis: mode(['products', 'totals'], ({ productValue }) => (productValue ? 'totals' : 'products')),
    products: rows(
      {
        quantity: pair(quantity()),
        fixedPrice: price(),
        standardHours: hours({ optional: true }),
        isMain: yesNo({ default: true }),
      },
      { optional: true, when: ({ basis }) => basis === 'products' },
    ),
    productValue: pair(amount(), { optional: true, when: isTotals }),
    totalStandardHours: pair(hours(), { optional: true, when: isTotals }),
    industrialServices: pair(amount(), { default: '0' }),
    byProducts: pair(amount(), { optional: true }),
    equipmentRental: pair(amount(), { default: '0', rare: true }),
    workInProgressChange: pair(amount({ signed: true }), { default: '0', rare: true }),
  },

  compute(given) {
    const products = listed(given.products)?.map((each) => ({
      ...each,
      value: scaled(each.quantity, each.fixedPrice),
    }));
    if (!products === !given.productValue) refuse('products', 'productsOrTotal');
    const isTimed = products?.some(({ standardHours }) => standardHours);
    const untimed = products?.findIndex(({ standardHours }) => !standardHours) ?? -1;
    if (isTimed && untimed >= 0) refuse(['products', untimed, 'standardHours'], 'hoursOnAll');

    const productValue = given.productValue ?? totalOf(products!, ({ value }) => value);
    const time = isTimed
      ? totalOf(products!, (each) => scaled(each.quantity, each.standardHours!))
      : given.totalStandardHours;
    const { industrialServices, byProducts, equipmentRental, workInProgressChange } = given;
    const elements = Object.entries({
      productValue,
      industrialServices,
      byProducts: byProducts ?? NONE,
      equipmentRental,
      workInProgressChange,
    });
    const outputValue = fromEffects(
      sumOf(elements, ([, { base }]) => base),
      Object.fromEntries(elements.map(([factor, sides]) => [factor, changeOf(sides)])),
    );
    const valuePerStandardHour = comparedRatio(productValue, time);
    const mixEffect = times(valuePerStandardHour?.change, time?.actual);
    const valueExcludingMix = minus(productValue.actual, mixEffect);
    return {
      products:
        products?.map((each) => ({
          name: each.name,
          completion: completionOf(each.quantity),
          value: compared(each.value),
        })) ?? null,
      productValue: compared(productValue),
      outputValue,
      completion: overPositive(outputValue.actual, outputValue.base),
      productCompletion: completionOf(productValue),
      mainProductCompletion: products
        ? assortmentCompletion(products.filter(({ isMain }) => isMain).map(({ value }) => value))
        : null,
      byProductRatio: comparedRatio(byProducts, productValue),
      valuePerStandardHour,
      mixEffect,
      valueExcludingMix,
      completionExcludingMix: over(valueExcludingMix, productValue.base),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      products: [
        {
          name: '@standFan',
          quantity: { base: '12000', actual: '13500' },
          fixedPrice: '650',
          standardHours: '2',
        },
        {
          name: '@wallFan',
          quantity: { base: '9000', actual: '7800' },
          fixedPrice: '420',
          standardHours: '1.8',
        },
        {
          name: '@ceilingFan',
          quantity: { base: '4000', actual: '4300' },
          fixedPrice: '1250',
          standardHours: '3.2',
        },
      ],
      industrialServices: { base: '400000', actual: '460000' },
      byProducts: { base: '150000', actual: '140000' },
    },
  },

  units: {
    outputValue: 'amount',
    mixEffect: 'amount',
    valueExcludingMix: 'amount',
    size: 'amount',
    completion: 'rate',
    productCompletion: 'rate',
    mainProductCompletion: 'rate',
    completionExcludingMix: 'rate',
    byProductRatio: 'rate',
    valuePerStandardHour: 'price',
  },

  present(result, given) {
    const { products, productValue, outputValue, byProductRatio, valuePerStandardHour, ...figures } = result;
    const { completion, mainProductCompletion, mixEffect, completionExcludingMix } = figures;
    const { industrialServices, byProducts, equipmentRental, workInProgressChange } = given;
    const others = Object.entries({
      industrialServices,
      byProducts,
      equipmentRental,
      workInProgressChange,
    }).flatMap(([key, sides]) =>
      sides && !(sides.base.isZero() && sides.actual.isZero()) ? [[key, compared(sides)]] : [],
    );
    const mix = mixEffect && completionExcludingMix ? compare(mixEffect, 0) : 0;
    return {
      tone: planTone(completion, mainProductCompletion, completionExcludingMix),
      answer: [
        [completion ? 'reached' : 'noPlan', { outputValue: outputValue.actual, completion }],
        products &&
          assortmentSaying(
            mainProductCompletion,
            products.filter((_, at) => given.products![at]!.isMain),
          ),
        mix !== 0 && [mix > 0 ? 'mixAdded' : 'mixTook', { size: mixEffect!.abs(), completionExcludingMix }],
      ],
      warnings: [
        byProductRatio?.change && compare(byProductRatio.change, 0) > 0 && 'moreScrap',
        changeOf(equipmentRental).gt(0) && productValue.change!.lt(0) && 'moreRental',
      ],
      charts: [
        products && completionChart(products, 'product'),
        { kind: 'waterfall', title: 'elementsChart', unit: 'amount', of: outputValue },
      ],
      tables: [
        { title: 'planMet', data: figures, bold: ['completion'] },
        products && {
          title: 'byProduct',
          corner: 'product',
          data: products.map(({ value, ...each }) => ({ ...each, productValue: value })),
        },
        {
          title: 'elements',
          data: { productValue, ...Object.fromEntries(others), outputValue: compared(outputValue) },
          bold: ['outputValue'],
        },
        { title: 'ratios', data: { valuePerStandardHour, byProductRatio } },
      ],
    };
  },
});
