import { amount, group, list, mode, rate, years, type InputOf } from '../fields';
import { presentValue } from '../maths/discounting';
import { Decimal, ONE, steps, sum, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse, type Path } from '../refusal';
import { bondPayments, MOST_PERIODS, periodsOf } from './bond';
import { deductibleShare, effectiveRate, periodsPerYear, taxRate, taxShield, yieldOf } from './rules';

/** A debt's terms, apart from tax. */
export const debtFields = {
  amountRaised: amount({ above: 0 }),
  flotationRate: rate({ below: 1, default: '0' }),
  debtForm: mode(['repayments', 'bond'], ({ bond }) => (bond ? 'bond' : 'repayments')),
  repayments: list(amount(), {
    max: MOST_PERIODS,
    optional: true,
    when: ({ debtForm }) => debtForm === 'repayments',
  }),
  bond: group(
    { faceValue: amount({ above: 0 }), couponRate: rate({ default: '0' }), years: years({ above: 0 }) },
    { optional: true, when: ({ debtForm }) => debtForm === 'bond' },
  ),
  periodsPerYear,
};

type Debt = InputOf<typeof debtFields>;

function paymentsOf({ repayments, bond, periodsPerYear }: Debt, at: Path = []): Decimal[] {
  if (!repayments === !bond) refuse([...at, 'repayments'], 'repaymentsOrBond');
  if (bond)
    return bondPayments(
      bond.faceValue.times(bond.couponRate).div(periodsPerYear),
      bond.faceValue,
      periodsOf(bond.years, periodsPerYear, [...at, 'bond', 'years']),
    );
  return sum(repayments!).isZero() ? refuse([...at, 'repayments'], 'nothingRepaid') : repayments!;
}

/** `at` is where the terms are, when they are a part of another method's input. */
export function debtCost(debt: Debt, at: Path = []) {
  const netProceeds = debt.amountRaised.times(ONE.minus(debt.flotationRate));
  const ratePerPeriod =
    yieldOf(netProceeds, paymentsOf(debt, at)) ?? refuse([...at, 'amountRaised'], 'noRateFits');
  return {
    netProceeds,
    ratePerPeriod,
    nominalAnnualRate: ratePerPeriod.times(debt.periodsPerYear),
    preTaxCost: effectiveRate(ratePerPeriod, debt.periodsPerYear),
  };
}

export const method = defineMethod({
  input: { ...debtFields, taxRate, deductibleShare },

  compute(input) {
    const cost = debtCost(input);
    return { ...cost, afterTaxCost: cost.preTaxCost.times(ONE.minus(taxShield(input))) };
  },

  example: {
    unit: 'million',
    input: {
      amountRaised: '20000',
      flotationRate: '0.015',
      repayments: ['5800', '5440', '5080', '4720', '4360'],
      taxRate: '0.2',
    },
  },

  prefill: ({ figure }) => ({ taxRate: figure('taxRate') }),

  units: {
    netProceeds: 'amount',
    fees: 'amount',
    totalRepaid: 'amount',
    gap: 'amount',
    ratePerPeriod: 'rate',
    nominalAnnualRate: 'rate',
    preTaxCost: 'rate',
    afterTaxCost: 'rate',
  },

  present({ netProceeds, ...rates }, input) {
    const { ratePerPeriod, preTaxCost, afterTaxCost } = rates;
    const payments = paymentsOf(input);
    const fees = input.amountRaised.minus(netProceeds);
    const reach = Decimal.min(
      Decimal.max(ratePerPeriod.abs(), new Decimal('0.02').div(input.periodsPerYear)),
      ratePerPeriod.plus(1).div(8),
    );
    const flows = [netProceeds.neg(), ...payments];
    return {
      answer: [
        taxShield(input).isZero()
          ? ['costsWithoutShield', { preTaxCost }]
          : ['costs', { preTaxCost, afterTaxCost }],
        fees.gt(0) && ['afterFees', { fees, netProceeds }],
      ],
      warnings: [preTaxCost.lt(0) && 'repaysLess'],
      offers: [preTaxCost.gte(0) && { label: 'preTaxCost', setting: 'costOfDebt', value: preTaxCost }],
      charts: [
        {
          kind: 'curves',
          title: 'profile',
          x: { label: 'yearlyRate', unit: 'rate' },
          y: { label: 'gap', unit: 'amount' },
          series: [
            {
              label: 'gap',
              shape: 'line',
              points: steps(ratePerPeriod.minus(reach), ratePerPeriod.plus(reach)).map((each) => [
                effectiveRate(each, input.periodsPerYear),
                presentValue(flows, each),
              ]),
            },
          ],
          marks: [{ label: 'preTaxCost', x: preTaxCost, y: ZERO }],
        },
      ],
      tables: [
        {
          title: 'cost',
          data: input.periodsPerYear > 1 ? rates : { preTaxCost, afterTaxCost },
          bold: ['afterTaxCost'],
        },
        {
          title: 'money',
          data: { amountRaised: input.amountRaised, fees, netProceeds, totalRepaid: sum(payments) },
        },
      ],
    };
  },
});
