import { amount, list, rate } from '../fields';
import { annuityFactor, discounted, internalRates, presentValue } from '../maths/discounting';
import { compare, Decimal, ONE, over, range, runningSums, steps, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

export const MOST_FLOWS = 121;

const inflows = (flows: Decimal[]) => flows.map((flow) => Decimal.max(flow, 0));
const outflows = (flows: Decimal[]) => flows.map((flow) => Decimal.max(flow.neg(), 0));

/** From the last time that the running total is negative, since a project can pay back and then lose it again. */
function paybackOf(flows: Decimal[]): Decimal | null {
  const totals = runningSums(flows);
  const last = totals.findLastIndex((total) => compare(total, 0) < 0);
  if (last < 0) return ZERO;
  return last === flows.length - 1
    ? null
    : totals[last]!.neg()
        .div(flows[last + 1]!)
        .plus(last);
}

/** What is asked of any project, alone or beside others. */
export function appraise(flows: Decimal[], discountRate: Decimal) {
  const npv = presentValue(flows, discountRate);
  const irrs = internalRates(flows);
  return {
    npv,
    irrs,
    irr: irrs.length === 1 ? irrs[0]! : null,
    profitabilityIndex: over(
      presentValue(inflows(flows), discountRate),
      presentValue(outflows(flows), discountRate),
    ),
    paybackYears: paybackOf(flows),
    equivalentAnnuity: npv.div(annuityFactor(discountRate, flows.length - 1)),
  };
}

function modifiedRate(flows: Decimal[], financeRate: Decimal, reinvestmentRate: Decimal): Decimal | null {
  const life = flows.length - 1;
  const atEnd = presentValue(inflows(flows), reinvestmentRate).times(reinvestmentRate.plus(1).pow(life));
  const gain = over(atEnd, presentValue(outflows(flows), financeRate));
  return gain?.gt(0) ? gain.pow(ONE.div(life)).minus(1) : null;
}

/** Rates to draw NPV over: from 0, or just under the lowest of `marked`, to a little past the highest. */
export function ratesAround(marked: Decimal[]): Decimal[] {
  const [low, high] = [Decimal.min(0, ...marked), Decimal.max('0.1', ...marked)];
  return steps(low.lt(0) ? low.minus(low.plus(1).div(10)) : low, high.times('1.4'), 40);
}

export const method = defineMethod({
  input: {
    cashFlows: list(amount({ signed: true }), { min: 2, max: MOST_FLOWS, from: 0 }),
    discountRate: rate({ above: -1 }),
    withoutProject: list(amount({ signed: true }), { max: MOST_FLOWS, from: 0, optional: true, rare: true }),
    financeRate: rate({ above: -1, optional: true, rare: true }),
    reinvestmentRate: rate({ above: -1, optional: true, rare: true }),
    trialRates: list(rate({ above: -1 }), { min: 2, max: 2, optional: true, rare: true }),
  },

  compute({ cashFlows, discountRate, withoutProject, financeRate, reinvestmentRate, trialRates }) {
    const flows = range(Math.max(cashFlows.length, withoutProject?.length ?? 0)).map((year) =>
      (cashFlows[year] ?? ZERO).minus(withoutProject?.[year] ?? 0),
    );
    if (flows.every((flow) => flow.isZero())) refuse('cashFlows', 'allZero');
    const appraisal = appraise(flows, discountRate);
    const trialNpvs = trialRates && trialRates.map((trial) => presentValue(flows, trial));
    const [first, second] = trialNpvs ?? [];
    const straddles = first && second && compare(first, 0) * compare(second, 0) < 0;
    return {
      netCashFlows: flows,
      ...appraisal,
      irrCount: appraisal.irrs.length,
      mirr: modifiedRate(flows, financeRate ?? discountRate, reinvestmentRate ?? discountRate),
      discountedPaybackYears: paybackOf(discounted(flows, discountRate)),
      breakEvenOutlay: appraisal.npv.minus(cashFlows[0]!),
      decision: (['reject', 'indifferent', 'accept'] as const)[compare(appraisal.npv, 0) + 1]!,
      trialNpvs,
      interpolatedIrr: straddles
        ? trialRates![1]!.minus(trialRates![0]!).times(first).div(first.minus(second)).plus(trialRates![0]!)
        : null,
    };
  },

  example: {
    unit: 'million',
    input: { cashFlows: ['-12000', '2800', '3600', '4200', '4200', '4900'], discountRate: '0.12' },
  },

  prefill: ({ figure }) => {
    const wacc = figure('wacc');
    return wacc ? { discountRate: wacc } : {};
  },

  units: {
    npv: 'amount',
    equivalentAnnuity: 'amount',
    breakEvenOutlay: 'amount',
    profitabilityIndex: 'times',
    irr: 'rate',
    irrs: 'rate',
    mirr: 'rate',
    interpolatedIrr: 'rate',
    trial: 'rate',
    paybackYears: 'years',
    discountedPaybackYears: 'years',
    wholeYears: 'number',
    restMonths: 'number',
  },

  present(result, { discountRate, trialRates }) {
    const { netCashFlows: flows, npv, irr, irrs, mirr, paybackYears, decision, trialNpvs } = result;
    const present = discounted(flows, discountRate);
    const [totals, presentTotals] = [runningSums(flows), runningSums(present)];
    const signs = flows.filter((flow) => !flow.isZero()).map((flow) => flow.isNegative());
    const isOrdinary = signs[0] && signs.lastIndexOf(true) < signs.indexOf(false);
    const monthsBack = paybackYears?.times(12).round().toNumber();
    const {
      profitabilityIndex,
      discountedPaybackYears,
      equivalentAnnuity,
      breakEvenOutlay,
      interpolatedIrr,
    } = result;
    return {
      tone: decision === 'accept' ? 'good' : decision === 'reject' ? 'bad' : 'watch',
      answer: [
        [decision, { npv, discountRate }],
        irr ? ['oneRate', { irr }] : irrs.length > 1 ? ['severalRates', { irrs }] : 'noRate',
        monthsBack === undefined
          ? 'neverPaysBack'
          : monthsBack === 0
            ? paybackYears!.gt(0) && 'paysBackAtOnce'
            : [
                monthsBack % 12 ? 'paysBack' : 'paysBackInYears',
                { wholeYears: Math.floor(monthsBack / 12), restMonths: monthsBack % 12 },
              ],
      ],
      warnings: [irr && !isOrdinary && 'unusualFlows'],
      charts: [
        {
          kind: 'curves',
          title: 'profile',
          x: { label: 'discountRate', unit: 'rate' },
          y: { label: 'npv', unit: 'amount' },
          series: [
            {
              label: 'npv',
              shape: 'line',
              points: ratesAround([discountRate, ...irrs]).map((each) => [each, presentValue(flows, each)]),
            },
          ],
          marks: [
            { label: 'chosenRate', x: discountRate, y: npv },
            ...irrs.map((x) => ({ label: 'irrMark', x, y: ZERO })),
          ],
        },
      ],
      tables: [
        {
          title: 'measures',
          bold: ['npv'],
          data: {
            npv,
            irr,
            mirr,
            profitabilityIndex,
            paybackYears,
            discountedPaybackYears,
            equivalentAnnuity,
            breakEvenOutlay,
            interpolatedIrr,
          },
        },
        {
          title: 'yearByYear',
          corner: 'year',
          from: 0,
          unit: 'amount',
          data: flows.map((flow, year) => ({
            flow,
            cumulative: totals[year],
            present: present[year],
            presentCumulative: presentTotals[year],
          })),
        },
        trialNpvs && {
          title: 'trialRates',
          data: trialNpvs.map((each, at) => ({ trial: trialRates![at], npv: each })),
        },
      ],
    };
  },
});
