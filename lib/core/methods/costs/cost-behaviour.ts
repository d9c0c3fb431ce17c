import { amount, list, quantity, rows } from '../fields';
import { fitLine, mean } from '../maths/least-squares';
import { Decimal, overPositive, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

/** Below this, activity explains too little of the cost to plan by. */
const LOOSE_FIT = '0.5';

function lineOf(intercept: Decimal, slope: Decimal) {
  // A part that is truly nil must not turn negative by a rounding error.
  const [fixedCost, variableRate] = [intercept.toDecimalPlaces(24), slope.toDecimalPlaces(45)];
  return { fixedCost, variableRate, plausible: fixedCost.gte(0) && variableRate.gte(0) };
}

const costAt = ({ fixedCost, variableRate }: ReturnType<typeof lineOf>, activity: Decimal) =>
  variableRate.times(activity).plus(fixedCost);

export const method = defineMethod({
  input: {
    observations: rows({ activity: quantity(), cost: amount() }, { min: 2 }),
    forecastActivities: list(quantity(), { optional: true, max: 100 }),
  },

  compute({ observations, forecastActivities }) {
    const [activities, costs] = [
      observations.map((row) => row.activity),
      observations.map((row) => row.cost),
    ];
    const fit = fitLine(activities, costs) ?? refuse('observations', 'neverVaries');
    const [low, high] = [Decimal.min(...activities), Decimal.max(...activities)];
    const observedAt = (level: Decimal) => mean(costs.filter((_, at) => activities[at]!.eq(level)));
    const slope = observedAt(high).minus(observedAt(low)).div(high.minus(low));
    const highLow = lineOf(observedAt(high).minus(slope.times(high)), slope);
    const line = lineOf(fit.intercept, fit.slope);
    return {
      highLow,
      leastSquares: {
        ...line,
        correlation: fit.correlation,
        rSquared: fit.correlation && fit.correlation.pow(2),
        fixedShare: overPositive(line.fixedCost, mean(costs)),
      },
      forecasts: (forecastActivities ?? []).map((activity) => ({
        activity,
        highLowCost: costAt(highLow, activity),
        leastSquaresCost: costAt(line, activity),
        costPerUnit: overPositive(costAt(line, activity), activity),
        extrapolated: activity.lt(low) || activity.gt(high),
      })),
    };
  },

  // In dong, so that the variable rate still reads well when the activity is revenue.
  example: {
    unit: 'dong',
    input: {
      observations: [
        ['3200', '186000000'],
        ['2100', '151000000'],
        ['3600', '197000000'],
        ['4100', '221000000'],
        ['4800', '238000000'],
        ['4400', '234000000'],
      ].map(([activity, cost], at) => ({ name: `@month${at + 1}`, activity, cost })),
      forecastActivities: ['4500'],
    },
  },

  prefill: ({ figure, history, periodName }) => ({
    observations: history.map((period) => ({
      name: periodName(period),
      activity: figure('netRevenue', period),
      cost: figure('costOfGoodsSold + sellingExpenses + adminExpenses', period),
    })),
    forecastActivities: null,
  }),

  units: {
    fixedCost: 'amount',
    variableRate: 'price',
    correlation: 'fine',
    rSquared: 'rate',
    fixedShare: 'rate',
    highLowCost: 'amount',
    leastSquaresCost: 'amount',
    costPerUnit: 'price',
  },

  present({ highLow, leastSquares, forecasts }, { observations }) {
    const { plausible, rSquared } = leastSquares;
    const reach = Decimal.max(...[...observations, ...forecasts].map(({ activity }) => activity));
    const drawn = (cost: (activity: Decimal) => Decimal) => [ZERO, reach].map((x) => [x, cost(x)] as const);
    const isLoose = rSquared?.lt(LOOSE_FIT);
    return {
      tone: !plausible || isLoose ? 'watch' : undefined,
      answer: [
        [plausible ? 'split' : 'noSplit', leastSquares],
        plausible && observations.length > 2 && rSquared && ['explained', leastSquares],
        plausible && forecasts[0] && ['forecast', forecasts[0]],
      ],
      warnings: [
        !highLow.plausible && 'highLowImplausible',
        isLoose && 'loose',
        observations.length === 2 && 'twoPoints',
        forecasts.some(({ extrapolated }) => extrapolated) && 'beyondRange',
      ],
      charts: [
        {
          kind: 'curves',
          title: 'chart',
          x: { label: 'activity', unit: 'quantity' },
          y: { label: 'cost', unit: 'amount' },
          series: [
            { label: 'observed', shape: 'dots', points: observations.map((row) => [row.activity, row.cost]) },
            { label: 'leastSquares', shape: 'line', points: drawn((x) => costAt(leastSquares, x)) },
            { label: 'highLow', shape: 'dashed', points: drawn((x) => costAt(highLow, x)) },
            plausible && { label: 'fixedCost', shape: 'dashed', points: drawn(() => leastSquares.fixedCost) },
          ],
        },
      ],
      tables: [
        { title: 'estimates', corner: 'method', data: { leastSquares, highLow }, bold: ['leastSquares'] },
        { title: 'forecasts', data: forecasts },
      ],
    };
  },
});
