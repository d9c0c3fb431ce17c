import { rows, text } from '../fields';
import { growth, minus, ONE, overPositive } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { directionOf, observation } from './observations';

const MOST_DRAWN = 24;

export const method = defineMethod({
  input: {
    series: rows({ value: observation }, { min: 2 }),
    basePeriod: text({ optional: true }),
  },

  compute({ series, basePeriod }) {
    const [first, last, spans] = [series[0]!.value, series.at(-1)!.value, series.length - 1];
    const base =
      basePeriod === null
        ? first
        : (series.find(({ name }) => name === basePeriod)?.value ?? refuse('basePeriod', 'noSuchPeriod'));
    return {
      points: series.map(({ name, value }, at) => {
        const previous = series[at - 1]?.value;
        return {
          name,
          chainedChange: minus(value, previous),
          chainedIndex: overPositive(value, previous),
          chainedGrowth: growth(value, previous),
          fixedChange: value.minus(base),
          fixedIndex: overPositive(value, base),
          fixedGrowth: growth(value, base),
        };
      }),
      averageChange: last.minus(first).div(spans),
      averageGrowth: series.every(({ value }) => value.gt(0))
        ? last.div(first).pow(ONE.div(spans)).minus(1)
        : null,
    };
  },

  example: {
    unit: 'billion',
    input: {
      series: ['412', '455', '438', '521', '604'].map((value, at) => ({ name: `@year${at + 1}`, value })),
    },
  },

  prefill: ({ figure, history, periodName }) => ({
    series: history.map((period) => ({ name: periodName(period), value: figure('netRevenue', period) })),
  }),

  units: {
    chainedChange: 'number',
    chainedIndex: 'rate',
    chainedGrowth: 'rate',
    fixedChange: 'number',
    fixedIndex: 'rate',
    fixedGrowth: 'rate',
    averageChange: 'number',
    'averageGrowth.value': 'rate',
    size: 'number',
    pace: 'rate',
    direction: 'word',
  },

  present({ points, averageChange, averageGrowth }, { series }) {
    const all = points.map((point, at) => ({ ...point, value: series[at]!.value }));
    const [first, last] = [all[0]!, all.at(-1)!];
    const span = { from: first.name, to: last.name };
    const stride = Math.ceil(all.length / MOST_DRAWN);
    const drawn = all.filter((_, at) => (all.length - 1 - at) % stride === 0);
    const table = (title: 'chained' | 'fixed') => ({
      title,
      corner: 'period',
      data: all.map((row) => ({
        name: row.name,
        value: row.value,
        ...Object.fromEntries(
          ([`${title}Change`, `${title}Index`, `${title}Growth`] as const).map((key) => [key, row[key]]),
        ),
      })),
    });
    return {
      answer: [
        averageChange.isZero()
          ? ['level', span]
          : [
              averageGrowth ? 'compounded' : 'averaged',
              {
                ...span,
                direction: directionOf(averageChange),
                size: averageChange.abs(),
                pace: averageGrowth?.abs(),
              },
            ],
        all.length > 2 &&
          last.chainedGrowth &&
          (last.chainedGrowth.isZero()
            ? 'lastLevel'
            : ['lastly', { direction: directionOf(last.chainedGrowth), pace: last.chainedGrowth.abs() }]),
      ],
      warnings: [!averageGrowth && 'notPositive', stride > 1 && ['sampled', { count: stride }]],
      charts: [
        {
          kind: 'series',
          title: 'chart',
          unit: 'rate',
          corner: 'period',
          categories: drawn.map(({ name }) => ({ text: name })),
          series: [
            { label: 'chainedGrowth', shape: 'bar', values: drawn.map((row) => row.chainedGrowth) },
            { label: 'fixedIndex', shape: 'line', values: drawn.map((row) => row.fixedIndex) },
          ],
        },
      ],
      tables: [
        table('chained'),
        table('fixed'),
        { title: 'averages', data: { averageChange, averageGrowth } },
      ],
    };
  },
});
