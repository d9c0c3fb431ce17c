import { amount, group, list, rate, rows, text, whole, type InputOf } from '../fields';
import { compare, Decimal, highest, minus, over, range, sum, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const MOST_GROUPS = 100;
const MONTHS = range(12, 1);
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const change = {
  month: whole('number', { min: 1, max: 12 }),
  day: whole('number', { min: 1, max: 31, optional: true }),
  group: text(),
  cost: amount({ signed: true }),
  source: text({ optional: true }),
  monthFraction: rate({ max: 1, optional: true }),
};

/** How much of its own month a change counts for. From a day, it is that day and those after it. */
function fractionOf({ month, day, monthFraction }: InputOf<typeof change>, at: number): Decimal {
  if (day === null) return monthFraction ?? ZERO;
  if (monthFraction) refuse(['changes', at, 'monthFraction'], 'dayOrFraction');
  const length = month === 2 && day === 29 ? day : MONTH_LENGTHS[month - 1]!;
  if (day > length) refuse(['changes', at, 'day'], 'noSuchDay');
  return new Decimal(length - day + 1).div(length);
}

const openingOf = (parts: { openingCost: Decimal }[]) => sumOf(parts, (part) => part.openingCost);
const weightOf = (changes: { weighted: Decimal }[]) => sumOf(changes, (each) => each.weighted);

export const method = defineMethod({
  input: {
    groups: rows({ openingCost: amount(), rate: rate() }, { max: MOST_GROUPS }),
    changes: list(group(change), { optional: true }),
    sources: rows({ openingCost: amount() }, { max: MOST_GROUPS, optional: true }),
    ledgerCost: amount({ optional: true, rare: true }),
  },

  compute(given) {
    const { groups } = given;
    const sources = given.sources?.length ? given.sources : null;
    const changes = (given.changes ?? []).map((each, at) => {
      if (!groups.some(({ name }) => name === each.group)) refuse(['changes', at, 'group'], 'unknownGroup');
      if (sources && !sources.some(({ name }) => name === each.source))
        refuse(['changes', at, 'source'], 'unknownSource');
      const fraction = fractionOf(each, at);
      return { ...each, at, fraction, weighted: each.cost.times(fraction.plus(12 - each.month)).div(12) };
    });
    const byGroup = groups.map(({ name, openingCost, rate: yearly }) => {
      const own = changes.filter((each) => each.group === name);
      let held = openingCost;
      return MONTHS.map((month) => {
        const now = own.filter((each) => each.month === month);
        const counted = held.plus(sumOf(now, ({ cost, fraction }) => cost.times(fraction)));
        held = held.plus(sumOf(now, ({ cost }) => cost));
        if (compare(held, 0) < 0)
          refuse(['changes', now.findLast(({ cost }) => cost.lt(0))!.at, 'cost'], 'removesTooMuch');
        return counted.times(yearly).div(12);
      });
    });
    const opening = openingOf(groups);
    if (sources && compare(openingOf(sources), opening) !== 0) refuse('sources', 'sourcesDiffer');

    const monthlyCharges = MONTHS.map((_, at) => sumOf(byGroup, (charges) => charges[at]!));
    const directCharge = sum(monthlyCharges);
    const compositeRate = over(
      sumOf(groups, (each) => each.openingCost.times(each.rate)),
      opening,
    );
    const averageCost = opening.plus(weightOf(changes));
    const indirectCharge = times(averageCost, compositeRate);
    return {
      monthlyCharges,
      directCharge,
      groups: groups.map(({ name }, at) => ({ name, charge: sum(byGroup[at]!) })),
      compositeRate,
      averageAdded: weightOf(changes.filter(({ cost }) => cost.gt(0))),
      averageRemoved: weightOf(changes.filter(({ cost }) => cost.lt(0))).abs(),
      averageCost,
      indirectCharge,
      difference: minus(indirectCharge, directCharge),
      closingCost: opening.plus(sumOf(changes, ({ cost }) => cost)),
      sources:
        sources &&
        sources.map(({ name, openingCost }) => {
          const funded = openingCost.plus(weightOf(changes.filter(({ source }) => source === name)));
          return { name, averageCost: funded, charge: times(funded, compositeRate) };
        }),
    };
  },

  example: {
    unit: 'million',
    input: {
      groups: [
        { name: '@buildings', openingCost: '24000', rate: '0.04' },
        { name: '@machines', openingCost: '38000', rate: '0.125' },
        { name: '@vehicles', openingCost: '6000', rate: '0.1' },
      ],
      changes: [
        { month: 4, day: 16, group: '@machines', cost: '9600', source: '@loans' },
        { month: 7, day: 1, group: '@vehicles', cost: '-1200', source: '@equity' },
        { month: 10, day: 1, group: '@buildings', cost: '7500', source: '@equity' },
      ],
      sources: [
        { name: '@equity', openingCost: '46000' },
        { name: '@loans', openingCost: '22000' },
      ],
    },
  },

  prefill: ({ figure }) => ({ ledgerCost: figure('tangibleFixedAssetsCost') }),

  units: {
    compositeRate: 'rate',
    directCharge: 'amount',
    indirectCharge: 'amount',
    charge: 'amount',
    lowest: 'amount',
    most: 'amount',
  },

  present({ monthlyCharges, groups, sources, ...summary }, given) {
    const { directCharge, indirectCharge, compositeRate, averageCost, averageAdded, averageRemoved } =
      summary;
    const { ledgerCost } = given;
    const openingCost = openingOf(given.groups);
    const [lowest, most] = [Decimal.min(...monthlyCharges), Decimal.max(...monthlyCharges)];
    const overdrawn = (sources ?? []).filter((each) => compare(each.averageCost, 0) < 0);
    return {
      answer: [
        [compare(lowest, most) === 0 ? 'level' : 'varies', { directCharge, lowest, most }],
        groups.length > 1 && directCharge.gt(0) && ['largest', highest(groups, ({ charge }) => charge)],
        indirectCharge && ['estimate', { indirectCharge, compositeRate }],
      ],
      warnings: [
        ledgerCost &&
          compare(ledgerCost, openingCost) !== 0 && ['ledgerDiffers', { ledgerCost, openingCost }],
        overdrawn.length > 0 && ['overdrawn', { names: overdrawn.map(({ name }) => name) }],
      ],
      charts: [
        {
          kind: 'series',
          title: 'byMonth',
          unit: 'amount',
          corner: 'month',
          categories: MONTHS,
          series: [{ label: 'charge', shape: 'bar', values: monthlyCharges }],
        },
      ],
      tables: [
        {
          title: 'byGroup',
          corner: 'group',
          total: { openingCost, charge: directCharge },
          data: given.groups.map((each, at) => ({ ...each, charge: groups[at]!.charge })),
        },
        {
          title: 'indirect',
          unit: 'amount',
          bold: ['averageCost', 'indirectCharge'],
          data: {
            openingCost,
            averageAdded,
            averageRemoved,
            averageCost,
            compositeRate,
            indirectCharge,
            directCharge,
            difference: summary.difference,
            closingCost: summary.closingCost,
          },
        },
        sources && {
          title: 'bySource',
          corner: 'source',
          unit: 'amount',
          data: sources,
          total: { averageCost, charge: indirectCharge },
        },
        {
          title: 'byMonth',
          corner: 'month',
          total: { charge: directCharge },
          data: monthlyCharges.map((charge) => ({ charge })),
        },
      ],
    };
  },
});
