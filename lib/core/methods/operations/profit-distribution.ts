import { amount, group, INCOME_TAX, mode, months, rate, rows, yesNo, type InputOf } from '../fields';
import { fromEffects } from '../maths/chain';
import { compare, Decimal, minus, sumOf, times, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const stateRules = {
  stateCapital: amount(),
  selfRaisedCapital: amount(),
  developmentRate: rate({ max: 1 }),
  managementBonusRate: rate({ max: 1, default: '0' }),
  managementBonusCap: amount({ optional: true }),
  monthlyPayroll: amount({ optional: true }),
  staffCapMonths: months({ optional: true }),
  staffFloorMonths: months({ optional: true }),
  targetMet: yesNo({ default: true }),
  publicService: yesNo({ default: false }),
};

/** A sum from which no step takes more than is left. */
function pot(start: Decimal) {
  let left = start;
  return {
    left: () => left,
    take(wanted: Decimal) {
      const taken = Decimal.min(left, Decimal.max(0, wanted));
      left = left.minus(taken);
      return taken;
    },
  };
}

function sharedByState(remainder: Decimal, rules: InputOf<typeof stateRules>) {
  const {
    stateCapital,
    developmentRate,
    managementBonusRate,
    monthlyPayroll,
    staffCapMonths,
    staffFloorMonths,
  } = rules;
  const fault = (key: keyof typeof rules, code: string) => refuse(['stateEnterprise', key], code);
  const capital = stateCapital.plus(rules.selfRaisedCapital);
  if (capital.isZero()) fault('stateCapital', 'noCapital');
  if (developmentRate.plus(managementBonusRate).gt(1)) fault('managementBonusRate', 'ratesAboveWhole');
  if ((staffCapMonths || staffFloorMonths) && !monthlyPayroll) fault('monthlyPayroll', 'payrollNeeded');
  if (staffCapMonths && staffFloorMonths?.gt(staffCapMonths)) fault('staffFloorMonths', 'floorAboveCap');

  const all = pot(remainder);
  const state = pot(all.take(remainder.times(stateCapital).div(capital)));
  const own = all.left();
  const setAside = all.take(own.times(developmentRate));
  const bonus = rules.targetMet ? own.times(managementBonusRate) : ZERO;
  const managementBonusFund = all.take(Decimal.min(bonus, rules.managementBonusCap ?? bonus));
  const staff = all.take(times(staffCapMonths, monthlyPayroll) ?? all.left());
  const development = pot(setAside.plus(all.left()));

  const floor = times(staffFloorMonths, monthlyPayroll) ?? ZERO;
  const toppedUp = staff.plus(development.take(floor.minus(staff)));
  const shortfall = rules.publicService ? Decimal.max(0, floor.minus(toppedUp)) : ZERO;
  const stateSubsidy = shortfall.minus(state.take(shortfall));
  return {
    stateShare: state.left(),
    developmentFund: development.left(),
    managementBonusFund,
    staffFunds: toppedUp.plus(shortfall),
    stateSubsidy,
  };
}

export const method = defineMethod({
  input: {
    profitBeforeTax: amount({ signed: true }),
    incomeTaxRate: rate({ max: 1, suggest: INCOME_TAX }),
    deductibleLosses: amount({ default: '0' }),
    funds: rows(
      { rate: rate({ max: 1 }), balance: amount({ default: '0' }), cap: amount({ optional: true }) },
      { optional: true },
    ),
    ownership: mode(['private', 'state'], ({ stateEnterprise }) => (stateEnterprise ? 'state' : 'private')),
    payoutRate: rate({ max: 1, optional: true, when: ({ ownership }) => ownership === 'private' }),
    stateEnterprise: group(stateRules, { optional: true, when: ({ ownership }) => ownership === 'state' }),
    partnerShare: amount({ default: '0', rare: true }),
    expiredLosses: amount({ default: '0', rare: true }),
  },

  compute(input) {
    const { payoutRate, stateEnterprise } = input;
    if (payoutRate && stateEnterprise) refuse('payoutRate', 'payoutWithState');
    const taxable = Decimal.max(0, input.profitBeforeTax.minus(input.deductibleLosses));
    const incomeTax = taxable.times(input.incomeTaxRate);
    const distributable = taxable.minus(incomeTax);
    const profit = pot(distributable);
    const paidToPartners = profit.take(input.partnerShare);
    const expiredLossesCovered = profit.take(input.expiredLosses);
    const fundBase = profit.left();
    const funds = (input.funds ?? []).map((fund) => {
      const wanted = fundBase.times(fund.rate);
      return {
        name: fund.name,
        amount: profit.take(Decimal.min(wanted, minus(fund.cap, fund.balance) ?? wanted)),
      };
    });
    const remainder = profit.left();
    const dividends = stateEnterprise ? null : remainder.times(payoutRate ?? 0);
    return {
      incomeTax,
      distributable,
      paidToPartners,
      expiredLossesCovered,
      funds: funds.length > 0 ? funds : null,
      remainder,
      dividends,
      retained: minus(remainder, dividends),
      stateEnterprise: stateEnterprise && sharedByState(remainder, stateEnterprise),
    };
  },

  example: {
    unit: 'million',
    input: {
      profitBeforeTax: '36000',
      incomeTaxRate: '0.2',
      deductibleLosses: '3500',
      payoutRate: '0.6',
      funds: [
        { name: '@development', rate: '0.2' },
        { name: '@welfare', rate: '0.08', balance: '1400', cap: '3000' },
      ],
    },
  },

  prefill: ({ figure }) => ({
    profitBeforeTax: figure('profitBeforeTax'),
    incomeTaxRate: figure('taxRate'),
    deductibleLosses: null,
    funds: null,
  }),

  units: {
    incomeTax: 'amount',
    distributable: 'amount',
    toFunds: 'amount',
    dividends: 'amount',
    retained: 'amount',
    stateShare: 'amount',
    developmentFund: 'amount',
    managementBonusFund: 'amount',
    staffFunds: 'amount',
    stateSubsidy: 'amount',
    shortfall: 'amount',
  },

  present(result, { profitBeforeTax, deductibleLosses, stateEnterprise: rules }) {
    const {
      incomeTax,
      distributable,
      paidToPartners,
      expiredLossesCovered,
      funds,
      stateEnterprise: state,
    } = result;
    const { remainder, dividends, retained } = result;
    const lossesOffset = Decimal.min(deductibleLosses, Decimal.max(0, profitBeforeTax));
    const toFunds = sumOf(funds ?? [], (fund) => fund.amount);
    const { stateShare, stateSubsidy, ...stateFunds } = state ?? {};
    const uses = {
      lossesOffset,
      incomeTax,
      paidToPartners,
      expiredLossesCovered,
      toFunds,
      ...(state ? stateFunds : { dividends }),
    };
    const steps = Object.entries({ ...uses, stateSubsidy: stateSubsidy?.neg() }).flatMap(([key, value]) =>
      value && !value.isZero() ? [[key, value.neg()] as const] : [],
    );
    const shortfall = minus(times(rules?.staffFloorMonths, rules?.monthlyPayroll), state?.staffFunds);
    const unlessZero = (value: Decimal) => (value.isZero() ? null : value);
    return {
      tone: profitBeforeTax.lt(0) ? 'bad' : undefined,
      answer: distributable.gt(0)
        ? [
            ['distributable', { incomeTax, distributable }],
            state
              ? ['stateParts', state]
              : [toFunds.gt(0) ? 'partsWithFunds' : 'parts', { toFunds, dividends, retained }],
          ]
        : [profitBeforeTax.gt(0) ? 'usedUp' : 'noProfit'],
      warnings: [
        stateSubsidy?.gt(0) && ['subsidy', { stateSubsidy }],
        shortfall && compare(shortfall, 0) > 0 && ['staffShort', { shortfall }],
      ],
      charts: [
        profitBeforeTax.gt(0) && {
          kind: 'waterfall',
          title: 'bridge',
          unit: 'amount',
          from: 'profitBeforeTax',
          to: state ? 'stateShare' : 'retained',
          of: fromEffects(profitBeforeTax, Object.fromEntries(steps)),
        },
      ],
      tables: [
        {
          title: 'order',
          unit: 'amount',
          bold: ['distributable', 'remainder'],
          data: {
            profitBeforeTax,
            lossesOffset: unlessZero(lossesOffset),
            incomeTax,
            distributable,
            paidToPartners: unlessZero(paidToPartners),
            expiredLossesCovered: unlessZero(expiredLossesCovered),
            toFunds: funds && toFunds,
            remainder,
            dividends,
            retained,
          },
        },
        funds && {
          title: 'toFunds',
          corner: 'fund',
          unit: 'amount',
          data: funds,
          total: { amount: toFunds },
        },
        { title: 'stateParts', data: state },
      ],
    };
  },
});
