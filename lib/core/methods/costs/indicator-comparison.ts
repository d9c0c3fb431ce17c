import { number, multiple, rows, text, yesNo } from '../fields';
import { SIDES } from '../maths/chain';
import { growth, highest, minus, overPositive, sumOf, times, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { directionOf, exactly, observation } from './observations';

interface Row {
  base: Decimal;
  actual: Decimal;
  prior: Decimal | null;
}

const MOST_DRAWN = 12;
const MOST_STACKED = 6;
const LINES = ['netRevenue', 'costOfGoodsSold', 'sellingExpenses', 'adminExpenses', 'netProfit'];

const summed = (items: Row[]): Row => ({
  base: sumOf(items, ({ base }) => base),
  actual: sumOf(items, ({ actual }) => actual),
  prior: items.every(({ prior }) => prior) ? sumOf(items, ({ prior }) => prior!) : null,
});

export const method = defineMethod({
  input: {
    items: rows({ base: observation, actual: observation, prior: number({ signed: true, optional: true }) }),
    additive: yesNo({ default: false }),
    shareOf: text({ optional: true }),
    scaleIndex: multiple({ above: 0, optional: true }),
  },

  compute({ items, additive, shareOf, scaleIndex }) {
    const total = additive ? summed(items) : null;
    const whole =
      shareOf === null
        ? total
        : (items.find(({ name }) => name === shareOf) ?? refuse('shareOf', 'noSuchItem'));

    function measured({ base, actual, prior }: Row) {
      const [baseShare, actualShare] = [overPositive(base, whole?.base), overPositive(actual, whole?.actual)];
      const adjustedBase = times(base, scaleIndex);
      return {
        change: actual.minus(base),
        index: overPositive(actual, base),
        growth: growth(actual, base),
        baseShare,
        actualShare,
        priorShare: overPositive(prior, whole?.prior),
        shareChange: minus(actualShare, baseShare),
        planTaskIndex: overPositive(base, prior),
        growthOnPrior: growth(actual, prior),
        adjustedBase,
        adjustedChange: minus(actual, adjustedBase),
        adjustedIndex: overPositive(actual, adjustedBase),
      };
    }

    return {
      items: items.map((item) => ({ name: item.name, ...measured(item) })),
      total: total && { base: total.base, actual: total.actual, ...measured(total) },
    };
  },

  example: {
    unit: 'million',
    input: {
      items: [
        { name: '@north', base: '42000', actual: '48300', prior: '39500' },
        { name: '@centre', base: '18000', actual: '16900', prior: '17200' },
        { name: '@south', base: '55000', actual: '58600', prior: '50800' },
      ],
      additive: true,
      scaleIndex: '1.04',
    },
  },

  prefill: ({ figure, figures, nameOf }) => ({
    items: LINES.map((line) => ({
      name: nameOf(line),
      base: figure(line, figures.base),
      actual: figure(line),
    })),
    additive: false,
    shareOf: nameOf('netRevenue'),
    scaleIndex: figure('netRevenue / base(netRevenue)'),
  }),

  units: {
    baseShare: 'rate',
    actualShare: 'rate',
    priorShare: 'rate',
    shareChange: 'points',
    planTaskIndex: 'rate',
    growthOnPrior: 'rate',
    adjustedIndex: 'rate',
    size: 'number',
    pace: 'rate',
    direction: 'word',
  },

  present(result, { items, shareOf, scaleIndex }) {
    const all = result.items.map((each, at) => ({ ...items[at]!, ...each }));
    const total = result.total && { ...summed(items), ...result.total };
    type Measured = NonNullable<typeof total>;
    const table = (title: string, ...keys: (keyof Measured)[]) => {
      const picked = (row: Measured) => Object.fromEntries(keys.map((key) => [key, row[key]]));
      const data = all.map((row) => ({ name: row.name, ...picked(row) }));
      return { title, data, total: total && picked(total), unit: 'number' as const };
    };
    const moved = (key: string, row: Measured & { name?: string }) =>
      [
        row.growth ? key : `${key}FromNil`,
        {
          name: row.name,
          direction: directionOf(row.change),
          size: row.change.abs(),
          pace: row.growth?.abs(),
        },
      ] as const;

    const changed = all.filter(({ change }) => !change.isZero());
    // Indicators that do not add up may be in different units, so only their rates can be ranked.
    const rated = changed.filter((row) => row.growth);
    const leader =
      !total && rated.length > 0
        ? highest(rated, (row) => row.growth!.abs())
        : changed.length > 0 && highest(changed, ({ change }) => change.abs(), exactly);
    const drawn = all.slice(0, MOST_DRAWN);
    const isStacked =
      shareOf === null &&
      all.length <= MOST_STACKED &&
      all.every(({ base, actual }) => base.gte(0) && actual.gte(0));
    const categories = drawn.map(({ name }) => ({ text: name }));
    return {
      answer: [
        total && leader && (total.change.isZero() ? 'totalUnchanged' : moved('total', total)),
        leader
          ? moved(
              all.length === 1 || (!total && !leader.growth) ? 'item' : total ? 'largest' : 'fastest',
              leader,
            )
          : 'unchanged',
        scaleIndex && [
          'adjusted',
          {
            scaleIndex: scaleIndex.toDecimalPlaces(4),
            above: all.filter(({ adjustedChange }) => adjustedChange!.gt(0)).length,
            count: all.length,
          },
        ],
      ],
      warnings: [all.length > MOST_DRAWN && ['firstDrawn', { count: MOST_DRAWN }]],
      charts: [
        {
          kind: 'series',
          title: 'sideBySide',
          unit: 'number',
          categories,
          series: SIDES.map((label) => ({ label, shape: 'bar', values: drawn.map((row) => row[label]) })),
        },
        {
          kind: 'series',
          title: 'structure',
          unit: 'rate',
          categories: isStacked ? SIDES : categories,
          series: isStacked
            ? all.map((row) => ({
                label: { text: row.name },
                shape: 'stack',
                values: [row.baseShare, row.actualShare],
              }))
            : SIDES.map((label) => ({
                label,
                shape: 'bar',
                values: drawn.map((row) => row[`${label}Share`]),
              })),
        },
      ],
      tables: [
        table('changes', 'base', 'actual', 'change', 'index', 'growth'),
        table('shares', 'priorShare', 'baseShare', 'actualShare', 'shareChange'),
        table('againstPrior', 'prior', 'planTaskIndex', 'growthOnPrior'),
        table('afterScale', 'adjustedBase', 'adjustedChange', 'adjustedIndex'),
      ],
    };
  },
});
