import { amount, choice, INCOME_TAX, rate, whole, type InputOf } from '../fields';
import { internalRates, presentValue } from '../maths/discounting';
import { compare, ONE, range, sum, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const input = {
  assetCost: amount({ above: 0 }),
  lifeYears: whole('years', { min: 1, max: 100 }),
  salvageValue: amount({ default: '0' }),
  ownerCosts: amount({ default: '0' }),
  rent: amount({ above: 0 }),
  leaseYears: whole('years', { min: 1, max: 100 }),
  rentTiming: choice(['end', 'start'], { default: 'end' }),
  buyoutPrice: amount({ optional: true }),
  loanRate: rate(),
  taxRate: rate({ below: 1, suggest: INCOME_TAX }),
  taxTreatment: choice(['rent', 'depreciation'], { default: 'rent' }),
  annualIncome: amount({ default: '0', rare: true }),
  depositRate: rate({ optional: true, rare: true }),
  registrationFeeRate: rate({ default: '0', rare: true }),
  insuranceRate: rate({ default: '0', rare: true }),
};
type Input = InputOf<typeof input>;

function onlyRate(flows: Decimal[]): Decimal | null {
  const rates = internalRates(flows);
  return rates.length === 1 ? rates[0]! : null;
}

/** By year, from 0 to the end of the asset's life: `value` from `first` to `last`, and otherwise 0. */
const yearly =
  (lifeYears: number) =>
  (value: Decimal, first: number, last = first): Decimal[] =>
    range(lifeYears + 1).map((year) => (year >= first && year <= last ? value : ZERO));

const added = (...lists: Decimal[][]) => lists[0]!.map((_, year) => sum(lists.map((list) => list[year]!)));

/** The interest within a finance lease's payments, by year. */
function interestIn(payments: Decimal[], implicitRate: Decimal, { assetCost, leaseYears }: Input) {
  let balance = assetCost;
  return payments.map((payment, year) => {
    const interest = year >= 1 && year <= leaseYears ? balance.times(implicitRate) : ZERO;
    balance = balance.plus(interest).minus(payment);
    return interest;
  });
}

export const method = defineMethod({
  input,

  compute(given) {
    const { assetCost, lifeYears, leaseYears, rent, buyoutPrice, taxRate, depositRate } = given;
    const isDepreciated = given.taxTreatment === 'depreciation';
    if (leaseYears > lifeYears) refuse('leaseYears', 'longerThanLife');
    if (!buyoutPrice && (leaseYears < lifeYears || isDepreciated)) refuse('buyoutPrice', 'buyoutNeeded');

    const inYears = yearly(lifeYears);
    const kept = ONE.minus(taxRate);
    const income = inYears(given.annualIncome.times(kept), 1, lifeYears);
    const ownerCostsFrom = (year: number) => inYears(given.ownerCosts.times(kept).neg(), year, lifeYears);
    const salvage = inYears(given.salvageValue.times(kept), lifeYears);
    const depreciation = inYears(assetCost.div(lifeYears), 1, lifeYears);
    const taxSaved = (deductions: Decimal[]) => deductions.map((each) => each.times(taxRate));
    const outlay = inYears(assetCost.neg(), 0);
    const buyCashFlows = added(outlay, income, ownerCostsFrom(1), taxSaved(depreciation), salvage);

    const firstRent = given.rentTiming === 'start' ? 0 : 1;
    const rents = inYears(rent, firstRent, firstRent + leaseYears - 1);
    const buyout = buyoutPrice ?? ZERO;
    const payments = added(rents, inYears(buyout, leaseYears));
    const implicitLeaseRate = onlyRate(added(outlay, payments));
    const writeOffYears = Math.max(1, lifeYears - leaseYears);
    const deductions = isDepreciated
      ? added(
          depreciation,
          interestIn(payments, implicitLeaseRate ?? refuse('rent', 'noImplicitRate'), given),
        )
      : added(rents, inYears(buyout.div(writeOffYears), lifeYears - writeOffYears + 1, lifeYears));
    const leaseCashFlows = added(
      payments.map((payment) => payment.neg()),
      inYears(assetCost.times(given.registrationFeeRate).neg(), 0),
      income,
      ownerCostsFrom(leaseYears + 1),
      inYears(assetCost.times(given.insuranceRate).times(kept).neg(), 0, leaseYears - 1).map((full, year) =>
        full.times(leaseYears - year).div(leaseYears),
      ),
      taxSaved(deductions),
      ...(buyoutPrice ? [salvage] : []),
    );

    const discountRate = given.loanRate.times(kept);
    const npvBuy = presentValue(buyCashFlows, discountRate);
    const npvLease = presentValue(leaseCashFlows, discountRate);
    const leaseAdvantage = npvLease.minus(npvBuy);
    return {
      buyCashFlows,
      leaseCashFlows,
      implicitLeaseRate,
      discountRate,
      npvBuy,
      npvLease,
      leaseAdvantage,
      decision: (['buy', 'indifferent', 'lease'] as const)[compare(leaseAdvantage, 0) + 1]!,
      npvOwnFunds: depositRate && presentValue(buyCashFlows, depositRate.times(kept)),
      irrBuy: onlyRate(buyCashFlows),
      breakEvenRent: isDepreciated
        ? null
        : leaseAdvantage.times(rent).div(presentValue(rents, discountRate).times(kept)).plus(rent),
    };
  },

  example: {
    unit: 'million',
    input: {
      assetCost: '4800',
      lifeYears: 5,
      salvageValue: '400',
      ownerCosts: '90',
      rent: '1230',
      leaseYears: 5,
      loanRate: '0.095',
      taxRate: '0.2',
    },
  },

  units: {
    npvBuy: 'amount',
    npvLease: 'amount',
    npvOwnFunds: 'amount',
    leaseAdvantage: 'amount',
    breakEvenRent: 'amount',
    saving: 'amount',
    discountRate: 'rate',
    implicitLeaseRate: 'rate',
    irrBuy: 'rate',
  },

  present({ buyCashFlows, leaseCashFlows, decision, ...figures }, { annualIncome }) {
    const { discountRate, npvBuy, npvLease, leaseAdvantage, breakEvenRent, implicitLeaseRate } = figures;
    const hasIncome = annualIncome.gt(0);
    return {
      answer: [
        [decision, { saving: leaseAdvantage.abs(), discountRate }],
        breakEvenRent && (breakEvenRent.gt(0) ? ['mostRent', { breakEvenRent }] : 'noRentIsLowEnough'),
      ],
      warnings: [hasIncome && npvBuy.lt(0) && npvLease.lt(0) && 'neitherPays'],
      charts: [
        {
          kind: 'series',
          title: 'flows',
          unit: 'amount',
          corner: 'year',
          categories: range(buyCashFlows.length),
          series: [
            { label: 'buying', shape: 'bar', values: buyCashFlows },
            { label: 'leasing', shape: 'bar', values: leaseCashFlows },
          ],
        },
      ],
      tables: [
        {
          title: 'comparison',
          bold: ['leaseAdvantage'],
          data: {
            discountRate,
            npvBuy,
            npvLease,
            leaseAdvantage,
            breakEvenRent,
            implicitLeaseRate,
            npvOwnFunds: figures.npvOwnFunds,
            // Without the asset's income, its rate of return means nothing.
            irrBuy: hasIncome ? figures.irrBuy : null,
          },
        },
        {
          title: 'flows',
          corner: 'year',
          from: 0,
          unit: 'amount',
          data: buyCashFlows.map((buying, year) => ({
            buying,
            leasing: leaseCashFlows[year],
            difference: leaseCashFlows[year]!.minus(buying),
          })),
        },
      ],
    };
  },
});
