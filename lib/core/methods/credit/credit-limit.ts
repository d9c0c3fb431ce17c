import { amount, choice, group, multiple, rate, rows, type InputOf } from '../fields';
import { daysInYear } from '../investment/year-length';
import { fromEffects } from '../maths/chain';
import { compare, Decimal, highest, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';

const MONTHS = 12;

const line = amount({ optional: true });
const cost = amount({ default: '0' });
const cycleBalances = { tradeReceivables: line, inventories: line, tradePayables: line };

const planLines = {
  costOfGoodsSold: amount(),
  sellingExpenses: cost,
  adminExpenses: cost,
  interestExpense: cost,
  depreciation: cost,
};
const actualLines = {
  currentAssets: amount(),
  currentLiabilities: amount(),
  netRevenue: line,
  costOfGoodsSold: line,
  ...cycleBalances,
};
const baseLines = { currentAssets: line, ...cycleBalances };

const input = {
  plan: group(planLines),
  turnsBasis: choice(['current-assets', 'cash-cycle'], { default: 'current-assets' }),
  requestedLimit: amount({ optional: true }),
  actual: group(actualLines),
  base: group(baseLines, { optional: true }),
  otherFunding: rows({ amount: amount() }, { optional: true }),
  collateral: rows({ value: amount(), advanceRate: rate({ max: 1 }) }, { optional: true }),
  plannedTurns: multiple({ above: 0, optional: true, rare: true }),
  ownWorkingCapital: amount({ optional: true, rare: true }),
  daysInYear,
};

/** The length of one turn, in years. */
function cycleOf({ actual, base, turnsBasis, plannedTurns }: InputOf<typeof input>): Decimal {
  if (plannedTurns) return plannedTurns.pow(-1);
  function held(balance: keyof typeof baseLines, flow: 'netRevenue' | 'costOfGoodsSold') {
    const closing = actual[balance] ?? refuse(['actual', balance], 'neededForTurns');
    const divisor = actual[flow] ?? refuse(['actual', flow], 'neededForTurns');
    if (compare(divisor, 0) <= 0) refuse(['actual', flow], 'above', { limit: 0 });
    const opening = base ? (base[balance] ?? refuse(['base', balance], 'neededForTurns')) : closing;
    return opening.plus(closing).div(2).div(divisor);
  }
  return turnsBasis === 'current-assets'
    ? held('currentAssets', 'netRevenue')
    : held('tradeReceivables', 'netRevenue')
        .plus(held('inventories', 'costOfGoodsSold'))
        .minus(held('tradePayables', 'costOfGoodsSold'));
}

export const method = defineMethod({
  input,

  compute(given) {
    const { actual, collateral, requestedLimit, daysInYear } = given;
    const { depreciation, ...costs } = given.plan;
    const cashCosts = sum(Object.values(costs)).minus(depreciation);
    if (compare(cashCosts, 0) <= 0) refuse('plan', 'noCashCosts');
    const cycle = cycleOf(given);
    const cycleDays = cycle.times(daysInYear);
    const turns = compare(cycleDays, 0) > 0 ? (given.plannedTurns ?? cycle.pow(-1)) : null;
    const requirement = turns ? cashCosts.div(turns) : ZERO;
    const netWorkingCapital = actual.currentAssets.minus(actual.currentLiabilities);
    const ownWorkingCapital = given.ownWorkingCapital ?? Decimal.max(0, netWorkingCapital);
    const otherFundingTotal = sumOf(given.otherFunding ?? [], (each) => each.amount);
    const fundingGap = requirement.minus(ownWorkingCapital).minus(otherFundingTotal);
    const collateralCap = collateral?.length
      ? sumOf(collateral, (each) => each.value.times(each.advanceRate))
      : null;
    const bounds = Object.entries({
      need: Decimal.max(0, fundingGap),
      collateral: collateralCap,
      request: requestedLimit,
    }).flatMap(([limitedBy, limit]) => (limit ? { limit, limitedBy } : []));
    return {
      cashCosts,
      cycleDays,
      turns,
      requirement,
      netWorkingCapital,
      longTermShortfall: compare(netWorkingCapital, 0) < 0,
      ownWorkingCapital,
      otherFundingTotal,
      fundingGap,
      collateralCap,
      ...highest(bounds, ({ limit }) => limit.neg()),
      drawdownMonths: turns && cycle.times(MONTHS).toDecimalPlaces(10).ceil().clamp(1, MONTHS).toNumber(),
    };
  },

  example: {
    unit: 'million',
    input: {
      plan: {
        costOfGoodsSold: '204000',
        sellingExpenses: '9500',
        adminExpenses: '7800',
        interestExpense: '3200',
        depreciation: '6500',
      },
      requestedLimit: '40000',
      actual: { currentAssets: '76000', currentLiabilities: '62000', netRevenue: '216000' },
      base: { currentAssets: '68000' },
      otherFunding: [
        { name: '@suppliers', amount: '17000' },
        { name: '@otherBank', amount: '8000' },
      ],
      collateral: [
        { name: '@warehouse', value: '34000', advanceRate: '0.7' },
        { name: '@stock', value: '14000', advanceRate: '0.5' },
      ],
    },
  },

  prefill({ figure, figures, nameOf }) {
    const linesOf = (lines: object, period: typeof figures | null) =>
      Object.fromEntries(Object.keys(lines).map((key) => [key, figure(key, period)]));
    // Without a plan for next year, this year's costs are the starting point.
    const nextYear = figures.books.plan.get(String(Number(figures.id) + 1));
    return {
      plan: linesOf(planLines, nextYear?.number('costOfGoodsSold') ? nextYear : figures),
      actual: linesOf(actualLines, figures),
      base: linesOf(baseLines, figures.opening),
      otherFunding: ['tradePayables', 'customerAdvances'].flatMap((key) => {
        const owed = figure(key);
        return owed ? { name: nameOf(key), amount: owed } : [];
      }),
      collateral: null,
      requestedLimit: null,
      daysInYear: figures.settings.daysInYear,
    };
  },

  units: {
    cashCosts: 'amount',
    requirement: 'amount',
    netWorkingCapital: 'amount',
    otherFundingTotal: 'amount',
    fundingGap: 'amount',
    collateralCap: 'amount',
    limit: 'amount',
    shortfall: 'amount',
    cycleDays: 'days',
    turns: 'times',
    limitedBy: 'word',
    drawdownMonths: 'months',
    // A table's lone column has the same key as the collateral's value, which is an amount.
    'cycleDays.value': 'days',
    'turns.value': 'times',
    'drawdownMonths.value': 'months',
  },

  present(result, { collateral, requestedLimit, turnsBasis, plannedTurns }) {
    const {
      cashCosts,
      cycleDays,
      turns,
      requirement,
      netWorkingCapital,
      longTermShortfall,
      ownWorkingCapital,
    } = result;
    const { otherFundingTotal, fundingGap, collateralCap, limit, limitedBy, drawdownMonths } = result;
    const isNeeded = compare(fundingGap, 0) > 0;
    const isGranted = isNeeded && compare(limit, 0) > 0;
    const isCut = requestedLimit && compare(limit, requestedLimit) < 0;
    const isCashCycle = !plannedTurns && turnsBasis === 'cash-cycle';
    const lastStep = isNeeded ? limitedBy : 'surplus';
    return {
      tone: longTermShortfall || isCut || limitedBy === 'collateral' ? 'watch' : undefined,
      answer: [
        isNeeded ? [limitedBy, result] : [turns ? 'noNeed' : 'noCycle', result],
        isGranted && ['drawdown', { drawdownMonths }],
        isCut && ['belowRequest', { requestedLimit, shortfall: requestedLimit.minus(limit) }],
      ],
      warnings: [
        longTermShortfall && ['imbalance', { shortfall: netWorkingCapital.neg() }],
        isCashCycle && otherFundingTotal.gt(0) && 'payablesNetted',
        !isCashCycle && isNeeded && otherFundingTotal.isZero() && 'noOtherFunding',
      ],
      charts: [
        {
          kind: 'waterfall',
          title: 'chart',
          unit: 'amount',
          of: fromEffects(requirement, {
            ownWorkingCapital: ownWorkingCapital.neg(),
            otherFunding: otherFundingTotal.neg(),
            ...(compare(limit, fundingGap) !== 0 && { [lastStep]: limit.minus(fundingGap) }),
          }),
          from: 'requirement',
          to: 'limit',
        },
      ],
      tables: [
        { title: 'needs', data: { cashCosts, cycleDays, turns, requirement }, bold: ['requirement'] },
        {
          title: 'sizing',
          data: {
            requirement,
            ownWorkingCapital,
            otherFundingTotal,
            fundingGap,
            collateralCap,
            requestedLimit,
            limit,
            limitedBy,
            drawdownMonths: isGranted ? drawdownMonths : null,
          },
          bold: ['fundingGap', 'limit'],
        },
        { title: 'balance', data: { netWorkingCapital, longTermShortfall } },
        collateral && {
          title: 'byCollateral',
          corner: 'collateral',
          data: collateral.map((each) => ({ ...each, collateralCap: each.value.times(each.advanceRate) })),
          total: collateralCap && { value: sumOf(collateral, (each) => each.value), collateralCap },
        },
      ],
    };
  },
});
