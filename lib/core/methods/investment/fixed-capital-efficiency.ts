import { amount, group, quantity, rows, type RawGroup } from '../fields';
import { compare, minus, over, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

/** From this share written off, the assets are called near the end of their lives. */
const WORN = '0.7';

const movement = amount({
  default: '0',
  when: ({ closingAccumulated }: RawGroup) => closingAccumulated === undefined,
});

export const method = defineMethod({
  input: {
    netRevenue: amount(),
    profit: amount({ signed: true, optional: true }),
    openingCost: amount(),
    closingCost: amount(),
    openingAccumulated: amount(),
    closingAccumulated: amount({ optional: true }),
    depreciationCharged: movement,
    depreciationRemoved: movement,
    workers: quantity({ optional: true }),
    groups: rows({ cost: amount() }, { optional: true, unique: undefined }),
    obsolescence: group(
      {
        originalPrice: amount(),
        currentPrice: amount({ optional: true }),
        unrecoverableValue: amount({ optional: true }),
      },
      { optional: true, rare: true },
    ),
  },

  compute(given) {
    const { netRevenue, openingCost, closingCost, openingAccumulated, groups, obsolescence } = given;
    const closingAccumulated =
      given.closingAccumulated ??
      openingAccumulated.plus(given.depreciationCharged).minus(given.depreciationRemoved);
    if (compare(openingAccumulated, openingCost) > 0) refuse('openingAccumulated', 'outsideCost');
    if (compare(closingAccumulated, 0) < 0 || compare(closingAccumulated, closingCost) > 0)
      refuse('closingAccumulated', 'outsideCost');
    const averageCost = openingCost.plus(closingCost).div(2);
    const averageCapital = averageCost.minus(openingAccumulated.plus(closingAccumulated).div(2));
    const grouped = sumOf(groups ?? [], ({ cost }) => cost);
    const originalPrice = obsolescence?.originalPrice;
    return {
      closingAccumulated,
      averageCapital,
      averageCost,
      capitalTurnover: over(netRevenue, averageCapital),
      capitalIntensity: over(averageCapital, netRevenue),
      returnOnCapital: over(given.profit, averageCapital),
      costTurnover: over(netRevenue, averageCost),
      openingWear: over(openingAccumulated, openingCost),
      closingWear: over(closingAccumulated, closingCost),
      costPerWorker: over(averageCost, given.workers),
      groups: groups && groups.map(({ name, cost }) => ({ name, share: over(cost, grouped) })),
      priceObsolescence: over(minus(originalPrice, obsolescence?.currentPrice), originalPrice),
      technicalObsolescence: over(obsolescence?.unrecoverableValue, originalPrice),
    };
  },

  example: {
    unit: 'million',
    input: {
      netRevenue: '142000',
      profit: '9800',
      openingCost: '68000',
      closingCost: '83900',
      workers: '240',
      openingAccumulated: '27200',
      closingAccumulated: '33400',
      groups: [
        { name: '@buildings', cost: '31500' },
        { name: '@machines', cost: '47600' },
        { name: '@vehicles', cost: '4800' },
      ],
    },
  },

  prefill: ({ figure, figures: { opening } }) => ({
    netRevenue: figure('netRevenue'),
    profit: figure('profitBeforeTax'),
    openingCost: figure('tangibleFixedAssetsCost', opening),
    closingCost: figure('tangibleFixedAssetsCost'),
    openingAccumulated: figure('-tangibleFixedAssetsDepreciation', opening),
    closingAccumulated: figure('-tangibleFixedAssetsDepreciation'),
    workers: null,
    groups: null,
  }),

  units: {
    capitalTurnover: 'times',
    capitalIntensity: 'times',
    costTurnover: 'times',
    perDong: 'number',
    returnOnCapital: 'rate',
    openingWear: 'rate',
    closingWear: 'rate',
    wear: 'rate',
    costPerWorker: 'price',
    priceObsolescence: 'rate',
    technicalObsolescence: 'rate',
  },

  present({ groups, closingAccumulated, openingWear, closingWear, ...measures }, given) {
    const { capitalTurnover, returnOnCapital } = measures;
    const ends = [
      { label: 'opening', cost: given.openingCost, accumulated: given.openingAccumulated, wear: openingWear },
      { label: 'closing', cost: given.closingCost, accumulated: closingAccumulated, wear: closingWear },
    ].map(({ wear, ...end }) => ({ ...end, netValue: end.cost.minus(end.accumulated), wear }));
    const isWorn = closingWear?.gte(WORN);
    return {
      tone: isWorn || returnOnCapital?.lt(0) ? 'watch' : undefined,
      answer: [
        capitalTurnover ? ['turnover', { perDong: capitalTurnover }] : 'noCapital',
        returnOnCapital && ['returns', { returnOnCapital }],
        closingWear && [openingWear ? 'wearSince' : 'wear', { openingWear, closingWear }],
      ],
      warnings: [isWorn && 'worn'],
      charts: [
        {
          kind: 'series',
          title: 'costSplit',
          unit: 'amount',
          categories: ends.map(({ label }) => label),
          series: (['netValue', 'accumulated'] as const).map((label) => ({
            label,
            shape: 'stack',
            values: ends.map((end) => end[label]),
          })),
        },
      ],
      tables: [
        { title: 'measures', unit: 'amount', data: measures, bold: ['capitalTurnover'] },
        { title: 'condition', unit: 'amount', data: ends, isTurned: true },
        groups && {
          title: 'structure',
          corner: 'groups',
          data: given.groups!.map((each, at) => ({ ...each, share: groups[at]!.share })),
        },
      ],
    };
  },
});
