import { amount, rate } from '../fields';
import { normalCdf, normalDensity, normalQuantile } from '../maths/normal';
import { Decimal, highest, steps, sum, sumOf } from '../maths/numbers';
import { defineMethod, MONEY_UNITS, type Company } from '../method';
import type { Point } from '../presentation';
import { order } from './rules';

const UNIT = 'billion';

/** A probability below this would be printed as zero, which it never is. */
const LEAST_SHOWN = '0.0001';

/** The worst year's free cash flow, and the deviation over the years: starting points for a recession's. */
function pastFlows({ figure, history }: Company) {
  const years = history.flatMap((period) => {
    const sourced = figure('freeCashFlow', period);
    return sourced ? { sourced, flow: new Decimal(period.number('freeCashFlow')!) } : [];
  });
  if (years.length < 2) return { recessionFreeCashFlow: years[0]?.sourced ?? null, standardDeviation: null };
  const mean = sum(years.map(({ flow }) => flow)).div(years.length);
  const deviation = sumOf(years, ({ flow }) => flow.minus(mean).pow(2))
    .div(years.length - 1)
    .sqrt();
  return {
    recessionFreeCashFlow: highest(years, ({ flow }) => flow.neg()).sourced,
    standardDeviation: deviation.isZero()
      ? null
      : deviation.div(MONEY_UNITS[UNIT]).toSignificantDigits(4).toFixed(),
  };
}

export const method = defineMethod({
  input: {
    openingCash: amount(),
    recessionFreeCashFlow: amount({ signed: true }),
    standardDeviation: amount({ above: 0 }),
    addedFixedCharges: amount({ default: '0' }),
    minimumCash: amount({ default: '0' }),
    toleratedProbability: rate({ above: 0, below: 1, default: '0.05' }),
  },

  compute({
    openingCash,
    recessionFreeCashFlow,
    standardDeviation,
    addedFixedCharges,
    minimumCash,
    toleratedProbability,
  }) {
    const closingCashBefore = openingCash.plus(recessionFreeCashFlow);
    const closingCash = closingCashBefore.minus(addedFixedCharges);
    const z = minimumCash.minus(closingCash).div(standardDeviation);
    const requiredClosingCash = minimumCash.minus(
      standardDeviation.times(normalQuantile(toleratedProbability)),
    );
    return {
      closingCashBefore,
      closingCash,
      z,
      shortfallProbabilityBefore: normalCdf(minimumCash.minus(closingCashBefore).div(standardDeviation)),
      shortfallProbability: normalCdf(z),
      requiredClosingCash,
      maxAddedFixedCharges: closingCashBefore.minus(requiredClosingCash),
      acceptable: order(closingCash, requiredClosingCash) >= 0,
    };
  },

  example: {
    unit: UNIT,
    input: {
      openingCash: '120',
      recessionFreeCashFlow: '45',
      standardDeviation: '60',
      addedFixedCharges: '70',
      minimumCash: '25',
      toleratedProbability: '0.05',
    },
  },

  prefill: (company) => ({
    openingCash: company.figure('cashAndEquivalents + [shortTermInvestments]'),
    ...pastFlows(company),
    addedFixedCharges: null,
    minimumCash: null,
  }),

  units: {
    closingCashBefore: 'amount',
    closingCash: 'amount',
    requiredClosingCash: 'amount',
    maxAddedFixedCharges: 'amount',
    z: 'number',
    shortfallProbability: 'rate',
    shortfallProbabilityBefore: 'rate',
    missing: 'amount',
    least: 'rate',
  },

  present(result, { standardDeviation, minimumCash, addedFixedCharges, toleratedProbability }) {
    const { closingCash, closingCashBefore, shortfallProbability, maxAddedFixedCharges, acceptable } = result;
    const isAdding = addedFixedCharges.gt(0);
    const reach = standardDeviation.times('3.5');
    const bell = (mean: Decimal, upTo = mean.plus(reach)): Point[] =>
      upTo.lte(mean.minus(reach))
        ? []
        : steps(mean.minus(reach), Decimal.min(upTo, mean.plus(reach)), 56).map((cash) => [
            cash,
            normalDensity(cash.minus(mean).div(standardDeviation)),
          ]);
    const isRemote = shortfallProbability.lt(LEAST_SHOWN);
    return {
      tone: acceptable ? 'good' : 'bad',
      answer: [
        isRemote ? ['remote', { least: new Decimal(LEAST_SHOWN) }] : [isAdding ? 'rises' : 'stands', result],
        [acceptable ? 'within' : 'beyond', { toleratedProbability }],
        maxAddedFixedCharges.gte(0)
          ? ['room', { maxAddedFixedCharges }]
          : ['noRoom', { missing: maxAddedFixedCharges.neg() }],
      ],
      warnings: [!acceptable && 'remedy'],
      charts: [
        {
          kind: 'curves',
          title: 'bell',
          x: { label: 'cashAtEnd', unit: 'amount' },
          y: { label: 'likelihood', unit: 'fine' },
          series: [
            { label: isAdding ? 'after' : 'cashAtEnd', shape: 'line', points: bell(closingCash) },
            { label: 'shortfall', shape: 'area', points: bell(closingCash, minimumCash) },
            isAdding && { label: 'before', shape: 'dashed', points: bell(closingCashBefore) },
          ],
          marks: [{ label: 'minimumCash', x: minimumCash }],
        },
      ],
      tables: [{ title: 'results', data: result, bold: ['shortfallProbability', 'maxAddedFixedCharges'] }],
    };
  },
});
