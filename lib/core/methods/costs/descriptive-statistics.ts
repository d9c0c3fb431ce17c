import { list, number } from '../fields';
import { deviations, dot, mean } from '../maths/least-squares';
import { Decimal, minus, over, sum, sumOf, times } from '../maths/numbers';
import { criticalT } from '../maths/student';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { confidenceLevel, observation } from './observations';

/** The first to occur of the most frequent values; null if none repeats. */
function modeOf(values: Decimal[]): Decimal | null {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value.toFixed(), (counts.get(value.toFixed()) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return most > 1 ? values.find((value) => counts.get(value.toFixed()) === most)! : null;
}

function shapeOf(away: Decimal[], deviation: Decimal | null) {
  const n = away.length;
  const moment = (power: number) =>
    over(
      sumOf(away, (each) => each.pow(power)),
      deviation?.pow(power),
    );
  return {
    skewness: over(moment(3)?.times(n), new Decimal((n - 1) * (n - 2))),
    kurtosis: over(
      moment(4)
        ?.times(n * (n + 1))
        .minus(3 * (n - 1) ** 3),
      new Decimal((n - 1) * (n - 2) * (n - 3)),
    ),
  };
}

export const method = defineMethod({
  input: {
    values: list(observation),
    weights: list(number(), { optional: true, rare: true }),
    confidenceLevel,
  },

  compute({ values, weights, confidenceLevel: confidence }) {
    const count = values.length;
    if (weights && weights.length !== count) refuse('weights', 'oneWeightEach', { count });
    if (weights && sum(weights).isZero()) refuse('weights', 'noWeight');
    const sorted = values.toSorted((a, b) => a.cmp(b));
    const [minimum, maximum] = [sorted[0]!, sorted.at(-1)!];
    const [total, average, away, spans] = [
      sum(values),
      mean(values),
      deviations(values),
      new Decimal(count - 1),
    ];
    const variance = over(dot(away, away), spans);
    const standardDeviation = variance && variance.sqrt();
    const standardError = variance && variance.div(count).sqrt();
    const margin = standardError && times(standardError, criticalT(confidence, count - 1));
    return {
      count,
      sum: total,
      mean: average,
      minimum,
      maximum,
      range: maximum.minus(minimum),
      median: mean([sorted[(count - 1) >> 1]!, sorted[count >> 1]!]),
      mode: modeOf(values),
      variance,
      standardDeviation,
      standardError,
      meanLower: minus(average, margin),
      meanUpper: margin && average.plus(margin),
      ...shapeOf(away, standardDeviation),
      chronologicalMean: over(total.minus(mean([values[0]!, values.at(-1)!])), spans),
      weightedMean: weights && dot(values, weights).div(sum(weights)),
    };
  },

  example: {
    unit: 'million',
    input: { values: ['820', '640', '760', '790', '845', '810', '775', '790', '860', '905', '980', '1240'] },
  },

  prefill: ({ figure, history }) => ({ values: history.map((period) => figure('netRevenue', period)) }),

  units: Object.fromEntries(
    ['mean', 'median', 'standardDeviation', 'meanLower', 'meanUpper', 'weightedMean'].map((key) => [
      key,
      'number',
    ]),
  ),

  present(result, { values, confidenceLevel: confidence }) {
    const { count, mean: average, median, range, skewness, weightedMean } = result;
    const table = (title: string, ...keys: (keyof typeof result)[]) => ({
      title,
      data: Object.fromEntries(keys.map((key) => [key, result[key]])),
      unit: 'number' as const,
      bold: ['mean', 'standardDeviation'],
    });
    return {
      answer: range.isZero()
        ? [[count === 1 ? 'alone' : 'allEqual', result]]
        : [
            ['typical', result],
            ['interval', { ...result, confidenceLevel: confidence }],
            weightedMean && ['weighted', result],
          ],
      warnings: [skewness?.abs().gt(1) && (skewness.gt(0) ? 'highTail' : 'lowTail')],
      charts: [
        {
          kind: 'curves',
          title: 'chart',
          x: { label: 'order', unit: 'number' },
          y: { label: 'value', unit: 'number' },
          series: [
            {
              label: 'values',
              shape: 'dots',
              points: values.map((value, at) => [new Decimal(at + 1), value]),
            },
            { label: 'mean', shape: 'line', points: [1, count].map((at) => [new Decimal(at), average]) },
            { label: 'median', shape: 'dashed', points: [1, count].map((at) => [new Decimal(at), median]) },
          ],
        },
      ],
      tables: [
        table('level', 'count', 'sum', 'mean', 'weightedMean', 'chronologicalMean', 'median', 'mode'),
        table(
          'spread',
          'minimum',
          'maximum',
          'range',
          'variance',
          'standardDeviation',
          'skewness',
          'kurtosis',
        ),
        table('precision', 'standardError', 'meanLower', 'meanUpper'),
      ],
    };
  },
});
