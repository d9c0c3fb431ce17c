import { amount, pair, price, quantity, rows, type InputOf } from '../fields';
import { bySide, compared, fromSteps, SIDES } from '../maths/chain';
import { compare, over, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { SeriesChart } from '../presentation';
import { refuse } from '../refusal';
import {
  bothSides,
  changeOf,
  comparedRatio,
  effectsOf,
  exceeds,
  foremost,
  hasZero,
  listed,
  per,
  scaled,
  totalOf,
  trendOf,
} from './production';

const MOST_CHARTS = 3;

const input = {
  gradedProducts: rows(
    { grades: rows({ price: price(), quantity: pair(quantity()) }, { max: 12 }) },
    { optional: true, max: 50 },
  ),
  defects: rows(
    {
      productionCost: pair(amount()),
      scrapCost: pair(amount(), { default: '0' }),
      repairCost: pair(amount(), { default: '0' }),
      goodUnits: pair(quantity(), { optional: true }),
      defectiveUnits: pair(quantity(), { optional: true }),
    },
    { optional: true },
  ),
};

type Input = InputOf<typeof input>;
type Graded = NonNullable<Input['gradedProducts']>[number];

function gradesOf(products: Graded[]) {
  const measured = products.map(({ name, grades }, at) => {
    const [top, path] = [grades[0]!, ['gradedProducts', at, 'grades']];
    if (top.price.isZero()) refuse([...path, 0, 'price'], 'above', { limit: 0 });
    const dearer = grades.findIndex((grade) => grade.price.gt(top.price));
    if (dearer >= 0) refuse([...path, dearer, 'price'], 'aboveFirstGrade');
    const made = totalOf(grades, (grade) => grade.quantity);
    if (hasZero(made)) refuse(path, 'nothingMade');
    const value = totalOf(grades, (grade) => scaled(grade.quantity, grade.price));
    return { name, top, made, value, atTopPrice: scaled(made, top.price) };
  });
  const gradedProducts = measured.map(({ name, top, made, value, atTopPrice }) => ({
    name,
    gradeCoefficient: compared(per(value, atTopPrice)),
    averagePrice: compared(per(value, made)),
    topGradeShare: compared(per(top.quantity, made)),
    valueEffect: changeOf(per(value, made)).times(made.actual),
  }));
  return {
    gradedProducts,
    gradeCoefficient: comparedRatio(
      totalOf(measured, ({ value }) => value),
      totalOf(measured, ({ atTopPrice }) => atTopPrice),
    ),
    gradeValueEffect: sumOf(gradedProducts, ({ valueEffect }) => valueEffect),
  };
}

function defectsOf(products: NonNullable<Input['defects']>) {
  const measured = products.map((each, at) => {
    const loss = totalOf([each.scrapCost, each.repairCost], (cost) => cost);
    const side = exceeds(loss, each.productionCost);
    if (side) refuse(['defects', at, 'productionCost', side], 'lossAboveCost');
    return { ...each, loss, defectRate: comparedRatio(loss, each.productionCost)! };
  });
  const cost = totalOf(measured, ({ productionCost }) => productionCost);
  if (hasZero(cost)) refuse('defects', 'noCost');
  const average = per(
    totalOf(measured, ({ loss }) => loss),
    cost,
  );
  // A new product has no earlier rate to be judged by, so it counts wholly as mix.
  const atBaseRates = sumOf(measured, ({ productionCost, defectRate }) =>
    productionCost.actual.times(defectRate.base ?? defectRate.actual ?? ZERO),
  );
  return {
    defects: measured.map(({ name, defectRate, goodUnits, defectiveUnits }) => ({
      name,
      defectRate,
      physicalDefectRate:
        goodUnits &&
        defectiveUnits &&
        comparedRatio(
          defectiveUnits,
          bySide((side) => goodUnits[side].plus(defectiveUnits[side])),
        ),
    })),
    averageDefectRate: fromSteps(average.base, {
      mix: atBaseRates.div(cost.actual),
      productDefectRate: average.actual,
    }),
  };
}

function gradeChart({ name, grades }: Graded): SeriesChart {
  const made = totalOf(grades, (grade) => grade.quantity);
  return {
    kind: 'series',
    title: { text: name },
    unit: 'rate',
    corner: 'period',
    categories: SIDES,
    series: grades.map((grade) => ({
      label: { text: grade.name },
      shape: 'stack',
      values: SIDES.map((side) => over(grade.quantity[side], made[side])),
    })),
  };
}

const GRADE_SAYINGS = { rose: 'gradesBetter', fell: 'gradesWorse', held: 'gradesSame' };
const DEFECT_SAYINGS = { rose: 'defectsWorse', fell: 'defectsBetter', held: 'defectsSame' };

export const method = defineMethod({
  input,

  compute(given) {
    const [graded, defects] = [listed(given.gradedProducts), listed(given.defects)];
    if (!graded && !defects) refuse('gradedProducts', 'eitherList');
    return {
      ...(graded
        ? gradesOf(graded)
        : { gradedProducts: null, gradeCoefficient: null, gradeValueEffect: null }),
      ...(defects ? defectsOf(defects) : { defects: null, averageDefectRate: null }),
    };
  },

  example: {
    unit: 'thousand',
    input: {
      gradedProducts: [
        {
          name: '@floorTile',
          grades: [
            { name: '@first', price: '180', quantity: { base: '140000', actual: '168000' } },
            { name: '@second', price: '150', quantity: { base: '44000', actual: '38000' } },
            { name: '@third', price: '110', quantity: { base: '16000', actual: '9000' } },
          ],
        },
      ],
      defects: [
        {
          name: '@basin',
          productionCost: { base: '8000000', actual: '12000000' },
          scrapCost: { base: '120000', actual: '204000' },
          repairCost: { base: '40000', actual: '60000' },
        },
        {
          name: '@bath',
          productionCost: { base: '10000000', actual: '7000000' },
          scrapCost: { base: '380000', actual: '280000' },
          repairCost: { base: '120000', actual: '84000' },
        },
      ],
    },
  },

  units: {
    gradeCoefficient: 'fine',
    averagePrice: 'price',
    topGradeShare: 'rate',
    valueEffect: 'amount',
    size: 'amount',
    defectRate: 'rate',
    physicalDefectRate: 'rate',
    averageDefectRate: 'rate',
    earlierRate: 'rate',
    mix: 'points',
    productDefectRate: 'points',
    gap: 'points',
  },

  present({ gradedProducts, gradeCoefficient, gradeValueEffect, defects, averageDefectRate }, given) {
    const own = averageDefectRate && effectsOf(averageDefectRate).productDefectRate!;
    const verdicts = [gradeValueEffect, own?.neg()].map((gain) => (gain ? compare(gain, 0) : 0));
    const [isBetter, isWorse] = [verdicts.includes(1), verdicts.includes(-1)];
    const charted = foremost(
      gradedProducts?.map(({ valueEffect }, at) => ({ valueEffect, at })) ?? [],
      ({ valueEffect }) => valueEffect.abs().neg(),
      MOST_CHARTS,
    );
    return {
      tone: isWorse ? (isBetter ? 'watch' : 'bad') : isBetter ? 'good' : undefined,
      answer: [
        gradeValueEffect && [GRADE_SAYINGS[trendOf(gradeValueEffect)], { size: gradeValueEffect.abs() }],
        averageDefectRate && [
          'average',
          { defectRate: averageDefectRate.actual, earlierRate: averageDefectRate.base },
        ],
        own && [DEFECT_SAYINGS[trendOf(own)], { gap: own.abs() }],
      ],
      warnings: [own && compare(own, 0) > 0 && compare(averageDefectRate.change, 0) <= 0 && 'hiddenByMix'],
      charts: [
        ...charted.map(({ at }) => gradeChart(given.gradedProducts![at]!)),
        averageDefectRate && {
          kind: 'waterfall',
          title: 'defectChart',
          unit: 'rate',
          of: averageDefectRate,
          better: 'down',
        },
      ],
      tables: [
        gradedProducts && {
          title: 'coefficients',
          corner: 'product',
          data: gradedProducts.map((each) => ({
            name: each.name,
            gradeCoefficient: each.gradeCoefficient,
            valueEffect: each.valueEffect,
          })),
          total: gradedProducts.length > 1 ? { gradeCoefficient, valueEffect: gradeValueEffect } : null,
        },
        gradedProducts && {
          title: 'prices',
          corner: 'product',
          data: gradedProducts.map((each) => ({
            name: each.name,
            averagePrice: bothSides(each.averagePrice),
            topGradeShare: bothSides(each.topGradeShare),
          })),
        },
        defects && {
          title: 'defectRates',
          corner: 'product',
          data: defects.map((each) => ({ ...each, physicalDefectRate: bothSides(each.physicalDefectRate) })),
          total: { defectRate: compared(averageDefectRate) },
        },
      ],
    };
  },
});
