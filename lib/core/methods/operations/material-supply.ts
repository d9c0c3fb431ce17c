import { pair, quantity, rows, whole, type InputOf } from '../fields';
import { bySide, compared, fromEffects } from '../maths/chain';
import { compare, Decimal, highest, over } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, required } from '../refusal';
import {
  bothSides,
  changeOf,
  comparedRatio,
  completionChart,
  completionOf,
  effectsOf,
  foremost,
  listed,
  per,
  planTone,
  scaled,
} from './production';

const MOST_CHARTS = 3;

const input = {
  materials: rows(
    {
      openingStock: pair(quantity()),
      purchases: pair(quantity()),
      closingStock: pair(quantity()),
      usagePerUnit: pair(quantity({ above: 0 })),
    },
    { optional: true },
  ),
  parts: rows(
    {
      perUnit: quantity({ above: 0 }),
      actualProduction: quantity(),
      openingStock: pair(quantity(), { default: '0' }),
      plannedClosingStock: quantity({ default: '0' }),
    },
    { optional: true },
  ),
  plannedUnits: quantity({ above: 0, optional: true }),
  periodDays: whole('days', { min: 1, max: 36_600, default: 360, rare: true }),
};

type Input = InputOf<typeof input>;

function materialFigures(given: NonNullable<Input['materials']>, periodDays: number) {
  const materials = given.map(({ name, openingStock, purchases, closingStock, usagePerUnit: usage }, at) => {
    const consumed = bySide((side) => {
      const used = openingStock[side].plus(purchases[side]).minus(closingStock[side]);
      return used.lt(0) ? refuse(['materials', at, 'closingStock', side], 'aboveSupply') : used;
    });
    const made = per(consumed, usage);
    const effects = {
      openingStock: changeOf(openingStock).div(usage.base),
      purchases: changeOf(purchases).div(usage.base),
      closingStock: changeOf(closingStock).div(usage.base).neg(),
      usagePerUnit: made.actual.minus(consumed.actual.div(usage.base)),
    };
    return {
      name,
      supplyCompletion: completionOf(purchases),
      consumed: compared(consumed),
      daysOfStock: comparedRatio(scaled(closingStock, new Decimal(periodDays)), consumed),
      // The sum of the effects has a rounding error, which could put an output of 0 below zero.
      output: { ...fromEffects(made.base, effects), actual: made.actual, change: changeOf(made) },
    };
  });
  return {
    materials,
    supportedOutput: compared(bySide((side) => Decimal.min(...materials.map(({ output }) => output[side])))),
    limitingMaterial: highest(materials, ({ output }) => output.actual.neg()).name,
  };
}

function partFigures(given: NonNullable<Input['parts']>, plannedUnits: Decimal) {
  const parts = given.map(({ name, perUnit, actualProduction, openingStock, plannedClosingStock }) => {
    const needed = plannedUnits.times(perUnit).plus(plannedClosingStock);
    const available = openingStock.actual.plus(actualProduction);
    const plannedProduction = Decimal.max(0, needed.minus(openingStock.base));
    return {
      name,
      required: needed,
      available,
      completion: available.div(needed),
      plannedProduction,
      productionCompletion: over(actualProduction, plannedProduction),
      sets: available.divToInt(perUnit),
    };
  });
  const scarcest = highest(parts, ({ sets }) => sets.neg());
  return {
    parts,
    synchronisationRate: Decimal.min(...parts.map(({ completion }) => completion)),
    completeSets: scarcest.sets,
    limitingPart: scarcest.name,
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const [materials, parts] = [listed(given.materials), listed(given.parts)];
    if (!materials && !parts) refuse('materials', 'eitherList');
    return {
      ...(materials
        ? materialFigures(materials, given.periodDays)
        : { materials: null, supportedOutput: null, limitingMaterial: null }),
      ...(parts
        ? partFigures(parts, required(given.plannedUnits, 'plannedUnits'))
        : { parts: null, synchronisationRate: null, completeSets: null, limitingPart: null }),
    };
  },

  example: {
    unit: 'dong',
    input: {
      materials: [
        {
          name: '@tube',
          openingStock: { base: '3000', actual: '2400' },
          purchases: { base: '30000', actual: '27600' },
          closingStock: { base: '3000', actual: '2160' },
          usagePerUnit: { base: '6', actual: '5.8' },
        },
        {
          name: '@paint',
          openingStock: { base: '200', actual: '240' },
          purchases: { base: '2000', actual: '2200' },
          closingStock: { base: '200', actual: '340' },
          usagePerUnit: { base: '0.4', actual: '0.42' },
        },
      ],
      parts: [
        {
          name: '@frame',
          perUnit: '1',
          actualProduction: '4800',
          openingStock: { base: '200', actual: '150' },
          plannedClosingStock: '200',
        },
        {
          name: '@wheel',
          perUnit: '2',
          actualProduction: '9000',
          openingStock: { base: '400', actual: '300' },
          plannedClosingStock: '400',
        },
        {
          name: '@saddle',
          perUnit: '1',
          actualProduction: '5400',
          openingStock: { base: '100', actual: '100' },
          plannedClosingStock: '100',
        },
      ],
      plannedUnits: '5000',
    },
  },

  units: {
    supplyCompletion: 'rate',
    completion: 'rate',
    productionCompletion: 'rate',
    synchronisationRate: 'rate',
    daysOfStock: 'days',
    consumed: 'quantity',
    supportedOutput: 'quantity',
    required: 'quantity',
    available: 'quantity',
    plannedProduction: 'quantity',
    sets: 'quantity',
    completeSets: 'quantity',
    output: 'quantity',
    effects: 'quantity',
    limitingMaterial: 'text',
    limitingPart: 'text',
  },

  present(result, { plannedUnits }) {
    const {
      materials,
      supportedOutput,
      limitingMaterial,
      parts,
      synchronisationRate,
      completeSets,
      limitingPart,
    } = result;
    const planMet = [
      over(supportedOutput?.actual, supportedOutput?.base),
      over(completeSets, plannedUnits),
    ].flatMap((each) => each ?? []);
    const isShortOfSets = completeSets?.lt(plannedUnits!);
    return {
      tone: planTone(planMet.length > 0 ? Decimal.min(...planMet) : null, synchronisationRate),
      answer: [
        supportedOutput && [
          'supported',
          { supportedOutput: supportedOutput.actual, output: supportedOutput.base, limitingMaterial },
        ],
        parts && [isShortOfSets ? 'setsShort' : 'setsEnough', { completeSets, plannedUnits, limitingPart }],
      ],
      warnings: [
        synchronisationRate && !isShortOfSets && compare(synchronisationRate, 1) < 0 && 'stockShort',
      ],
      charts: [
        ...foremost(materials ?? [], ({ output }) => output.actual, MOST_CHARTS).map(
          ({ name, output }) =>
            ({
              kind: 'waterfall',
              title: { text: name },
              unit: 'quantity',
              of: output,
              better: 'up',
              from: 'plannedOutput',
              to: 'actualOutput',
            }) as const,
        ),
        parts && completionChart(parts, 'part'),
      ],
      tables: [
        materials && {
          title: 'outputByMaterial',
          corner: 'material',
          data: [
            ...materials.map(({ name, output }) => ({
              name,
              output: bothSides(output),
              effects: effectsOf(output),
            })),
            ...(materials.length > 1
              ? [{ label: 'supportedOutput', output: bothSides(supportedOutput) }]
              : []),
          ],
          bold: ['supportedOutput'],
        },
        materials && {
          title: 'supply',
          corner: 'material',
          data: materials.map(({ name, supplyCompletion, consumed, daysOfStock }) => ({
            name,
            supplyCompletion,
            consumed: bothSides(consumed),
            daysOfStock: bothSides(daysOfStock),
          })),
        },
        parts && { title: 'byPart', corner: 'part', data: parts },
        { title: 'assembly', data: { completeSets, synchronisationRate, limitingPart } },
      ],
    };
  },
});
