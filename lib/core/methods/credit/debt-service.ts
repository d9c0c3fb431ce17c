import {
  amount,
  choice,
  group,
  INCOME_TAX,
  list,
  multiple,
  rate,
  rows,
  text,
  whole,
  yesNo,
  type InputOf,
} from '../fields';
import { compare, Decimal, highest, ONE, over, range, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import type { Label } from '../presentation';
import { refuse, required, type Path } from '../refusal';

const MOST_YEARS = 50;
const PREFILLED_YEARS = 5;
const CHANGE = { signed: true, default: '0' } as const;

const terms = {
  principal: amount(),
  annualRate: rate(),
  termYears: whole('years', { min: 1, max: MOST_YEARS, optional: true }),
  graceYears: whole('years', { max: MOST_YEARS - 1, default: 0 }),
  repayment: choice(['equal-principal', 'annuity', 'bullet', 'revolving'], { default: 'equal-principal' }),
  floating: yesNo({ default: true }),
};

const input = {
  years: list(
    group({
      netRevenue: amount(),
      costOfGoodsSold: amount(),
      sellingExpenses: amount({ default: '0' }),
      adminExpenses: amount({ default: '0' }),
      depreciation: amount({ default: '0' }),
      workingCapitalIncrease: amount(CHANGE),
      capitalExpenditure: amount({ ...CHANGE, max: 0 }),
    }),
    { max: MOST_YEARS },
  ),
  taxRate: rate({ below: 1, suggest: INCOME_TAX }),
  minimumDscr: multiple({ min: 1 }),
  existingLoans: rows(terms, { optional: true, max: 40 }),
  proposedLoan: group({ name: text(), ...terms }, { optional: true }),
  stresses: rows(
    {
      revenueChange: rate({ above: -1, default: '0' }),
      marginChange: rate(CHANGE),
      rateChange: rate(CHANGE),
    },
    { optional: true, max: 10 },
  ),
};

type Input = InputOf<typeof input>;
type Loan = InputOf<typeof terms>;
type Stress = NonNullable<Input['stresses']>[number];

/** One year's payments on debt that follows none of the standard schedules, such as a forecast's. */
export interface OtherDebt {
  interest: Decimal;
  principal: Decimal;
  /** The opening balance on which a change of rates falls. */
  floating: Decimal;
}

const UNSTRESSED: Stress = { name: 'base', revenueChange: ZERO, marginChange: ZERO, rateChange: ZERO };

const lowest = <T>(items: T[], value: (item: T) => Decimal) =>
  items.length > 0 ? highest(items, (item) => value(item).neg()) : null;

function checkTerm({ repayment, termYears, graceYears }: Loan, path: Path) {
  if (repayment !== 'revolving') required(termYears, [...path, 'termYears']);
  if (termYears !== null && graceYears >= termYears) refuse([...path, 'graceYears'], 'graceTooLong');
}

/** What one unit of a loan costs in each year of the forecast. */
function unitPayments(loan: Loan, { rateChange }: Stress, count: number) {
  const annualRate = Decimal.max(0, loan.annualRate.plus(loan.floating ? rateChange : 0));
  if (loan.repayment === 'revolving')
    return range(count).map(() => ({ interest: annualRate, principal: ZERO }));
  const term = loan.termYears!;
  const grace = loan.repayment === 'bullet' ? term - 1 : loan.graceYears;
  // Under a level payment the principal grows at the loan's rate, which holds at a rate of 0 too.
  const step = loan.repayment === 'annuity' ? annualRate.plus(1) : ONE;
  const weights = [ONE];
  while (weights.length < term - grace) weights.push(weights.at(-1)!.times(step));
  const perWeight = ONE.div(sum(weights));
  let balance = ONE;
  return range(count).map((at) => {
    const principal = weights[at - grace]?.times(perWeight) ?? ZERO;
    const interest = at < term ? balance.times(annualRate) : ZERO;
    balance = balance.minus(principal);
    return { interest, principal };
  });
}

function scenarioOf(
  { years: forecast, taxRate, minimumDscr, existingLoans, proposedLoan }: Input,
  stress: Stress,
  otherDebt: readonly OtherDebt[],
) {
  const scheduled = (loan: Loan) => ({
    size: loan.principal,
    units: unitPayments(loan, stress, forecast.length),
  });
  const existing = (existingLoans ?? []).map(scheduled);
  const proposed = proposedLoan && scheduled(proposedLoan);

  const worked = forecast.map((lines, at) => {
    const owed = (loans: typeof existing, part: 'interest' | 'principal') =>
      sumOf(loans, ({ size, units }) => size.times(units[at]![part]));
    const ebitda = lines.netRevenue
      .times(stress.marginChange.plus(1))
      .minus(sum([lines.costOfGoodsSold, lines.sellingExpenses, lines.adminExpenses]))
      .plus(lines.depreciation)
      .times(stress.revenueChange.plus(1));
    const cashBeforeTax = ebitda.minus(lines.workingCapitalIncrease).plus(lines.capitalExpenditure);
    const ebit = ebitda.minus(lines.depreciation);
    const other = otherDebt[at];
    const otherInterest = other
      ? Decimal.max(0, other.floating.times(stress.rateChange).plus(other.interest))
      : 0;
    const oldInterest = owed(existing, 'interest').plus(otherInterest);
    const oldPrincipal = owed(existing, 'principal').plus(other?.principal ?? 0);
    const added = proposed ? [proposed] : [];
    const interest = oldInterest.plus(owed(added, 'interest'));
    const principal = oldPrincipal.plus(owed(added, 'principal'));
    const debtService = interest.plus(principal);
    const tax = Decimal.max(0, ebit.minus(interest)).times(taxRate);
    const cfads = cashBeforeTax.minus(tax);
    const dscr = compare(debtService, 0) > 0 ? cfads.div(debtService) : null;

    // The largest loan must keep the cover both where its interest wipes out the tax and where it does not.
    function capFor(unit: { interest: Decimal; principal: Decimal }) {
      const cost = unit.interest.plus(unit.principal);
      if (compare(cost, 0) <= 0) return null;
      const room = cashBeforeTax.minus(oldInterest.plus(oldPrincipal).times(minimumDscr));
      const needed = cost.times(minimumDscr);
      const taxed = over(
        room.minus(ebit.minus(oldInterest).times(taxRate)),
        needed.minus(unit.interest.times(taxRate)),
      );
      return Decimal.min(room.div(needed), taxed ?? Infinity);
    }
    return {
      year: at + 1,
      cap: proposed && capFor(proposed.units[at]!),
      figures: { ebitda, interest, principal, tax, cfads, debtService, dscr },
    };
  });

  const serviced = worked.flatMap(({ year, figures }) =>
    figures.dscr ? { ...figures, year, dscr: figures.dscr } : [],
  );
  const weakest = lowest(serviced, ({ dscr }) => dscr);
  const binding = lowest(
    worked.flatMap(({ year, cap }) => (cap ? { year, cap } : [])),
    ({ cap }) => cap,
  );
  return {
    name: stress.name,
    years: worked.map(({ figures }) => figures),
    lowestDscr: weakest?.dscr ?? null,
    lowestYear: weakest?.year ?? null,
    averageDscr: over(
      sumOf(serviced, ({ cfads }) => cfads),
      sumOf(serviced, ({ debtService }) => debtService),
    ),
    passes: !weakest || compare(weakest.dscr, minimumDscr) >= 0,
    maxLoan: binding && Decimal.max(0, binding.cap),
    bindingYear: binding?.year ?? null,
  };
}

export function coverOf(given: Input, otherDebt: readonly OtherDebt[] = []) {
  const { existingLoans, proposedLoan, years, stresses } = given;
  existingLoans?.forEach((loan, at) => checkTerm(loan, ['existingLoans', at]));
  if (proposedLoan) {
    if (proposedLoan.repayment === 'revolving') refuse(['proposedLoan', 'repayment'], 'proposedRevolves');
    checkTerm(proposedLoan, ['proposedLoan']);
    if (proposedLoan.termYears! > years.length) refuse(['proposedLoan', 'termYears'], 'outlastsForecast');
  }
  const scenarios = [UNSTRESSED, ...(stresses ?? [])].map((stress) => scenarioOf(given, stress, otherDebt));
  return {
    scenarios,
    maxLoan: proposedLoan && Decimal.min(...scenarios.map(({ maxLoan }) => maxLoan!)),
    passes: scenarios.every(({ passes }) => passes),
  };
}

export const method = defineMethod({
  input,

  compute: (given) => coverOf(given),

  example: {
    unit: 'million',
    input: {
      years: [
        ['120000', '96000', '5400', '5600', '6000', '1500'],
        ['134000', '106800', '6000', '6000', '7600', '1800'],
        ['146000', '116000', '6500', '6400', '7600', '1500'],
        ['154000', '122400', '6900', '6800', '7600', '1000'],
      ].map(
        ([
          netRevenue,
          costOfGoodsSold,
          sellingExpenses,
          adminExpenses,
          depreciation,
          workingCapitalIncrease,
        ]) => ({
          netRevenue,
          costOfGoodsSold,
          sellingExpenses,
          adminExpenses,
          depreciation,
          workingCapitalIncrease,
          capitalExpenditure: '-1500',
        }),
      ),
      taxRate: '0.2',
      minimumDscr: '1.3',
      existingLoans: [
        { name: '@line', principal: '18000', annualRate: '0.075', repayment: 'revolving' },
        { name: '@workshop', principal: '9000', annualRate: '0.09', termYears: 3 },
      ],
      proposedLoan: {
        name: '@machines',
        principal: '18000',
        annualRate: '0.095',
        termYears: 4,
        graceYears: 1,
      },
      stresses: [
        { name: '@slump', revenueChange: '-0.1', marginChange: '-0.01' },
        { name: '@dearMoney', rateChange: '0.02' },
      ],
    },
  },

  prefill({ figure, nameOf }) {
    const lines = [
      'netRevenue',
      'costOfGoodsSold',
      'sellingExpenses',
      'adminExpenses',
      'depreciation',
      'capitalExpenditure',
    ];
    const year = Object.fromEntries(lines.map((key) => [key, figure(key)]));
    // A quotient has a value only if its divisor is above zero.
    const loan = (key: string, repayment: Loan['repayment']) =>
      figure(`1 / ${key}`) ? [{ name: nameOf(key), principal: figure(key), repayment }] : [];
    return {
      years: range(PREFILLED_YEARS).map(() => year),
      taxRate: figure('taxRate'),
      existingLoans: [
        ...loan('shortTermBorrowings', 'revolving'),
        ...loan('longTermBorrowings', 'equal-principal'),
      ],
      proposedLoan: null,
    };
  },

  units: {
    dscr: 'times',
    lowestDscr: 'times',
    averageDscr: 'times',
    maxLoan: 'amount',
    lowestYear: 'number',
    bindingYear: 'number',
  },

  present({ scenarios, maxLoan, passes }, { minimumDscr, existingLoans, proposedLoan, years: forecast }) {
    const base = scenarios[0]!;
    const labelOf = ({ name }: typeof base, at: number): Label => (at === 0 ? 'unstressed' : { text: name });
    const worst = lowest(
      scenarios.slice(1).filter(({ lowestDscr }) => lowestDscr),
      ({ lowestDscr }) => lowestDscr!,
    );
    const cover = ({ name, lowestDscr, lowestYear }: typeof base) => ({
      name,
      lowestDscr,
      lowestYear,
      minimumDscr,
    });
    const isShortOfCash = ({ lowestDscr }: typeof base) => lowestDscr && compare(lowestDscr, 1) < 0;
    const categories = range(forecast.length, 1);
    const valuesOf = (key: 'interest' | 'principal' | 'cfads') => base.years.map((year) => year[key]);
    return {
      tone: !base.passes ? 'bad' : !passes ? 'watch' : base.lowestDscr ? 'good' : undefined,
      answer: [
        base.lowestDscr ? [base.passes ? 'covered' : 'notCovered', cover(base)] : 'noDebtService',
        worst && [worst.passes ? 'stressCovered' : 'stressNotCovered', cover(worst)],
        maxLoan &&
          (maxLoan.isZero()
            ? 'noRoom'
            : [
                scenarios.length > 1 ? 'largestUnderStress' : 'largest',
                { maxLoan, principal: proposedLoan!.principal },
              ]),
      ],
      warnings: [
        isShortOfCash(base) ? 'shortOfCash' : scenarios.some(isShortOfCash) && 'shortOfCashUnderStress',
        !passes && maxLoan?.gt(0) && maxLoan.gte(proposedLoan!.principal) && 'failsWithoutIt',
        existingLoans?.some(
          ({ repayment, termYears }) => repayment !== 'revolving' && termYears! > forecast.length,
        ) && 'beyondForecast',
        existingLoans?.some(({ repayment }) => repayment === 'revolving') && 'rolledOver',
      ],
      charts: [
        {
          kind: 'series',
          title: 'cashAgainstService',
          unit: 'amount',
          corner: 'year',
          categories,
          series: [
            { label: 'interest', shape: 'stack', values: valuesOf('interest') },
            { label: 'repaid', shape: 'stack', values: valuesOf('principal') },
            { label: 'cfads', shape: 'line', values: valuesOf('cfads') },
          ],
        },
        {
          kind: 'series',
          title: 'coverByYear',
          unit: 'times',
          corner: 'year',
          categories,
          series: [
            ...scenarios.map((each, at) => ({
              label: labelOf(each, at),
              shape: 'line' as const,
              values: each.years.map(({ dscr }) => dscr),
            })),
            { label: 'minimumDscr', shape: 'marker', values: categories.map(() => minimumDscr) },
          ],
        },
      ],
      tables: [
        {
          title: 'byScenario',
          corner: 'scenario',
          data: scenarios.map((each, at) => ({
            label: labelOf(each, at),
            lowestDscr: each.lowestDscr,
            lowestYear: each.lowestYear,
            averageDscr: each.averageDscr,
            passes: each.passes,
            maxLoan: each.maxLoan,
            bindingYear: each.bindingYear,
          })),
        },
        ...scenarios.map((each, at) => ({
          title: labelOf(each, at),
          corner: 'year',
          unit: 'amount' as const,
          data: each.years.map(({ ebitda, tax, cfads, interest, principal, debtService, dscr }) => ({
            ebitda,
            tax,
            cfads,
            interest,
            repaid: principal,
            debtService,
            dscr,
          })),
        })),
      ],
    };
  },
});
