import { list, number, rows, type InputOf } from '../fields';
import { dot, fitPlane, mean } from '../maths/least-squares';
import { compare, Decimal, ONE, over, steps, ZERO } from '../maths/numbers';
import { criticalT, pValueOfF, pValueOfT } from '../maths/student';
import { defineMethod } from '../method';
import type { CurveChart, Point } from '../presentation';
import { refuse } from '../refusal';
import { confidenceLevel, directionOf, observation } from './observations';

const MOST_PREDICTORS = 10;
const MOST_LISTED = 10;
const PERFECT_FIT = '1e-24';

const input = {
  dependent: list(observation, { min: 3 }),
  predictors: rows({ values: list(observation) }, { max: MOST_PREDICTORS }),
  confidenceLevel,
  forecasts: rows({ values: list(observation, { max: MOST_PREDICTORS }) }, { optional: true, max: 100 }),
  targetChange: number({ signed: true, optional: true, rare: true }),
};

type Input = InputOf<typeof input>;

function fitOf({ dependent, predictors }: Input) {
  const count = dependent.length;
  if (count < predictors.length + 2) refuse('dependent', 'tooFew', { count: predictors.length + 2 });
  predictors.forEach(({ values }, at) => {
    if (values.length !== count) refuse(['predictors', at, 'values'], 'onePerObservation', { count });
    if (values.every((value) => value.eq(values[0]!))) refuse(['predictors', at, 'values'], 'constant');
  });
  const columns = predictors.map(({ values }) => values);
  return fitPlane(columns, dependent) ?? refuse('predictors', 'collinear');
}

function strengthOf(r: Decimal) {
  if (compare(r, '0.8') > 0) return 'strong';
  return compare(r, '0.4') >= 0 ? 'moderate' : 'weak';
}

/** The observations about the line of one predictor, with the band in which a new one should fall. */
function lineChart(given: Input, tCritical: Decimal, residualMs: Decimal): CurveChart {
  const { name, values } = given.predictors[0]!;
  const fit = fitOf(given);
  const wanted = (given.forecasts ?? []).map((forecast) => forecast.values[0]!);
  const band = steps(Decimal.min(...values, ...wanted), Decimal.max(...values, ...wanted), 9).map((x) => ({
    x,
    y: fit.valueAt([x]),
    margin: fit.leverageAt([x]).plus(1).times(residualMs).sqrt().times(tCritical),
  }));
  const edge = (side: number) => band.map(({ x, y, margin }): Point => [x, margin.times(side).plus(y)]);
  return {
    kind: 'curves',
    title: 'lineChart',
    x: { label: { text: name }, unit: 'number' },
    y: { label: 'dependent', unit: 'number' },
    series: [
      { label: 'observed', shape: 'dots', points: values.map((x, at) => [x, given.dependent[at]!]) },
      { label: 'fitted', shape: 'line', points: edge(0) },
      { label: 'predictionUpper', shape: 'dashed', points: edge(1) },
      { label: 'predictionLower', shape: 'dashed', points: edge(-1) },
    ],
  };
}

export const method = defineMethod({
  input,

  compute(given) {
    const { dependent, predictors, confidenceLevel: confidence, targetChange } = given;
    const fit = fitOf(given);
    const [observations, regressionDf] = [dependent.length, predictors.length];
    const residualDf = observations - regressionDf - 1;
    const totalSs = fit.totalSquares;
    const left = Decimal.min(dot(fit.residuals, fit.residuals), totalSs);
    const isPerfect = left.lte(totalSs.times(PERFECT_FIT));
    const residuals = isPerfect ? dependent.map(() => ZERO) : fit.residuals;
    const residualSs = isPerfect ? ZERO : left;
    const regressionSs = totalSs.minus(residualSs);
    const [regressionMs, residualMs] = [regressionSs.div(regressionDf), residualSs.div(residualDf)];
    const rSquared = over(regressionSs, totalSs);
    const multipleR = rSquared && rSquared.sqrt();
    const fStat = over(regressionMs, residualMs);
    const tCritical = criticalT(confidence, residualDf);
    const errorOf = (variance: Decimal) => residualMs.times(variance).sqrt();

    function tested(coefficient: Decimal, variance: Decimal) {
      const standardError = errorOf(variance);
      const tStat = over(coefficient, standardError);
      const pValue = tStat && pValueOfT(tStat, residualDf);
      return {
        coefficient,
        standardError,
        tStat,
        pValue,
        lower: coefficient.minus(tCritical.times(standardError)),
        upper: coefficient.plus(tCritical.times(standardError)),
        significant: pValue && pValue.lt(ONE.minus(confidence)),
      };
    }

    const ranges = predictors.map(({ values }) => ({
      low: Decimal.min(...values),
      high: Decimal.max(...values),
    }));
    const average = mean(dependent);
    return {
      observations,
      standardError: errorOf(ONE),
      rSquared,
      multipleR,
      tCritical,
      adjustedRSquared: rSquared && ONE.minus(residualMs.times(observations - 1).div(totalSs)),
      strength: multipleR && strengthOf(multipleR),
      anova: {
        regressionDf,
        residualDf,
        regressionSs,
        residualSs,
        totalSs,
        regressionMs,
        residualMs,
        fStat,
        pValue: fStat && pValueOfF(fStat, regressionDf, residualDf),
      },
      intercept: tested(fit.intercept, fit.leverageAt(predictors.map(() => ZERO))),
      slopes: fit.slopes.map((slope, at) => ({
        name: predictors[at]!.name,
        ...tested(slope, fit.slopeVariances[at]!),
        elasticityAtMean: over(slope.times(fit.means[at]!), average),
        changeForTarget: over(targetChange, slope),
      })),
      residuals,
      outlierIndexes: residuals.flatMap((residual, at) =>
        !isPerfect && compare(residual.pow(2).div(residualMs), 4) > 0 ? at : [],
      ),
      forecasts: (given.forecasts ?? []).map(({ name, values }, at) => {
        if (values.length !== regressionDf)
          refuse(['forecasts', at, 'values'], 'onePerPredictor', { count: regressionDf });
        const [value, leverage] = [fit.valueAt(values), fit.leverageAt(values)];
        const [ofMean, ofOne] = [
          errorOf(leverage).times(tCritical),
          errorOf(leverage.plus(1)).times(tCritical),
        ];
        return {
          name,
          value,
          meanLower: value.minus(ofMean),
          meanUpper: value.plus(ofMean),
          predictionLower: value.minus(ofOne),
          predictionUpper: value.plus(ofOne),
          extrapolated: ranges.some(
            ({ low, high }, which) => values[which]!.lt(low) || values[which]!.gt(high),
          ),
        };
      }),
    };
  },

  example: {
    unit: 'million',
    input: {
      dependent: ['4120', '4480', '4310', '5050', '5390', '4870', '5720', '6010'],
      predictors: [
        { name: '@advertising', values: ['110', '135', '140', '170', '205', '180', '220', '255'] },
      ],
      forecasts: [{ name: '@nextMonth', values: ['240'] }],
    },
  },

  prefill: ({ figure, history, nameOf }) => ({
    dependent: history.map((period) => figure('sellingExpenses + adminExpenses', period)),
    predictors: [
      { name: nameOf('netRevenue'), values: history.map((period) => figure('netRevenue', period)) },
    ],
    forecasts: null,
  }),

  units: {
    rSquared: 'rate',
    adjustedRSquared: 'rate',
    multipleR: 'fine',
    pValue: 'rate',
    tStat: 'number',
    freedom: 'quantity',
    forecast: 'number',
    predictionLower: 'number',
    predictionUpper: 'number',
    size: 'fine',
    strength: 'word',
    direction: 'word',
  },

  present(result, given) {
    const { anova, intercept, slopes, residuals, outlierIndexes, forecasts, ...summary } = result;
    const { rSquared, tCritical } = summary;
    const { dependent, confidenceLevel: confidence } = given;
    const fitted = dependent.map((y, at) => y.minus(residuals[at]!));
    const ends = [Decimal.min(...fitted), Decimal.max(...fitted)];
    const doubtful = slopes.filter(({ significant }) => significant === false).map(({ name }) => name);
    const isSound = !anova.pValue || anova.pValue.lt(ONE.minus(confidence));
    const only = slopes.length === 1 ? slopes[0]! : null;
    const x = { label: 'fitted', unit: 'number' } as const;
    return {
      tone: isSound ? undefined : 'watch',
      answer: rSquared
        ? [
            [isSound ? 'explains' : 'unproven', { ...summary, confidenceLevel: confidence }],
            isSound &&
              only && [
                'slope',
                { name: only.name, direction: directionOf(only.coefficient), size: only.coefficient.abs() },
              ],
            isSound &&
              forecasts[0] && [
                'forecast',
                { ...forecasts[0], forecast: forecasts[0].value, confidenceLevel: confidence },
              ],
          ]
        : ['constant'],
      warnings: [
        rSquared && !anova.pValue && 'perfect',
        !only && doubtful.length > 0 && ['doubtful', { names: doubtful }],
        outlierIndexes.length > 0 && [
          'outliers',
          {
            count: outlierIndexes.length,
            positions: outlierIndexes.slice(0, MOST_LISTED).map((at) => at + 1),
          },
        ],
        forecasts.some(({ extrapolated }) => extrapolated) && 'beyondRange',
      ],
      charts: [
        only
          ? lineChart(given, tCritical, anova.residualMs)
          : {
              kind: 'curves',
              title: 'fitChart',
              x,
              y: { label: 'observed', unit: 'number' },
              series: [
                {
                  label: 'observed',
                  shape: 'dots',
                  points: fitted.map((each, at) => [each, dependent[at]!]),
                },
                { label: 'exactFit', shape: 'dashed', points: ends.map((each) => [each, each]) },
              ],
            },
        {
          kind: 'curves',
          title: 'residualChart',
          x,
          y: { label: 'residual', unit: 'number' },
          series: [
            { label: 'residual', shape: 'dots', points: fitted.map((each, at) => [each, residuals[at]!]) },
          ],
        },
      ],
      tables: [
        {
          title: 'coefficients',
          corner: 'variable',
          unit: 'fine',
          data: [
            { label: 'intercept', ...intercept },
            ...slopes.map(({ elasticityAtMean, changeForTarget, ...slope }) => slope),
          ],
        },
        {
          title: 'forecastTable',
          data: forecasts.map(({ value, ...rest }) => ({ forecast: value, ...rest })),
          unit: 'number',
        },
        {
          title: 'sensitivity',
          corner: 'variable',
          unit: 'fine',
          data: slopes.map(({ name, elasticityAtMean, changeForTarget }) => ({
            name,
            elasticityAtMean,
            changeForTarget,
          })),
        },
        { title: 'fit', data: summary, unit: 'number', bold: ['rSquared'] },
        {
          title: 'anova',
          corner: 'source',
          unit: 'number',
          data: [
            {
              label: 'explained',
              freedom: anova.regressionDf,
              squares: anova.regressionSs,
              meanSquare: anova.regressionMs,
              fStat: anova.fStat,
              pValue: anova.pValue,
            },
            {
              label: 'residual',
              freedom: anova.residualDf,
              squares: anova.residualSs,
              meanSquare: anova.residualMs,
            },
          ],
          total: { freedom: dependent.length - 1, squares: anova.totalSs },
        },
        {
          title: 'byObservation',
          unit: 'number',
          data: dependent.map((observed, at) => ({
            observed,
            fitted: fitted[at],
            residual: residuals[at],
            isOutlier: outlierIndexes.length > 0 ? outlierIndexes.includes(at) : null,
          })),
        },
      ],
    };
  },
});
