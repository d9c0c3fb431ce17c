import { amount, group, yesNo, type InputOf } from '../fields';
import { compare, Decimal, over, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { DEBT_LINES, longTermDebt, prefillYears } from './two-years';

const BASE = {
  totalAssets: amount({ above: 0 }),
  currentAssets: amount(),
  currentLiabilities: amount(),
  ...DEBT_LINES,
  contributedCapital: amount({ optional: true }),
  netRevenue: amount(),
  costOfGoodsSold: amount(),
  netProfit: amount({ signed: true }),
};
const ACTUAL = { ...BASE, operatingCashFlow: amount({ signed: true, optional: true }) };

/** Where each group of signals starts and ends among the nine. */
const GROUPS = { profitability: [0, 4], funding: [4, 7], efficiency: [7, 9] } as const;
const SIGNALS = 9;
const TONES = { strong: 'good', middle: 'watch', weak: 'bad' } as const;

function ratiosOf(year: InputOf<typeof BASE>, openingAssets: Decimal | null) {
  return {
    roa: over(year.netProfit, openingAssets),
    leverage: over(longTermDebt(year), openingAssets?.plus(year.totalAssets).div(2)),
    liquidity: over(year.currentAssets, year.currentLiabilities),
    grossMargin: over(year.netRevenue.minus(year.costOfGoodsSold), year.netRevenue),
    assetTurnover: over(year.netRevenue, openingAssets),
  };
}

function signal(
  name: string,
  value: Decimal | null,
  reference: Decimal | null,
  passes = (order: number) => order > 0,
) {
  return { name, value, reference, point: value && reference && Number(passes(compare(value, reference))) };
}

const tally = (signals: { point: number | null }[]) => ({
  score: signals.filter(({ point }) => point === 1).length,
  signalsScored: signals.filter(({ point }) => point !== null).length,
});

const bandOf = (score: number): keyof typeof TONES =>
  score >= 8 ? 'strong' : score <= 1 ? 'weak' : 'middle';

export const method = defineMethod({
  input: {
    base: group(BASE),
    actual: group(ACTUAL),
    openingTotalAssets: amount({ above: 0, optional: true }),
    issuedShares: yesNo({ optional: true }),
  },

  compute({ base, actual, openingTotalAssets, issuedShares }) {
    const [before, now] = [ratiosOf(base, openingTotalAssets), ratiosOf(actual, base.totalAssets)];
    const cashFlow = over(actual.operatingCashFlow, base.totalAssets);
    const capital = signal(
      'noShareIssue',
      actual.contributedCapital,
      base.contributedCapital,
      (order) => order <= 0,
    );
    const signals = [
      signal('roa', now.roa, ZERO),
      signal('cashFlow', cashFlow, ZERO),
      signal('roaChange', now.roa, before.roa),
      signal('accruals', cashFlow, now.roa),
      signal('leverage', now.leverage, before.leverage, (order) => order < 0),
      signal('liquidity', now.liquidity, before.liquidity),
      issuedShares === null ? capital : { ...capital, point: Number(!issuedShares) },
      signal('grossMargin', now.grossMargin, before.grossMargin),
      signal('assetTurnover', now.assetTurnover, before.assetTurnover),
    ];
    const { score, signalsScored } = tally(signals);
    return { signals, score, signalsScored, band: signalsScored === SIGNALS ? bandOf(score) : null };
  },

  example: {
    unit: 'billion',
    input: {
      base: {
        totalAssets: '840',
        currentAssets: '390',
        currentLiabilities: '290',
        longTermBorrowings: '180',
        contributedCapital: '250',
        netRevenue: '1020',
        costOfGoodsSold: '826',
        netProfit: '36',
      },
      actual: {
        totalAssets: '900',
        currentAssets: '420',
        currentLiabilities: '330',
        longTermBorrowings: '165',
        contributedCapital: '250',
        netRevenue: '1150',
        costOfGoodsSold: '938',
        netProfit: '42',
        operatingCashFlow: '68',
      },
      openingTotalAssets: '790',
    },
  },

  prefill: (company) => ({
    ...prefillYears(company, BASE, ACTUAL),
    openingTotalAssets: company.figure('totalAssets', company.figures.priorYear?.opening ?? null),
  }),

  units: {
    roa: 'rate',
    cashFlow: 'rate',
    roaChange: 'rate',
    accruals: 'rate',
    leverage: 'rate',
    grossMargin: 'rate',
    liquidity: 'times',
    assetTurnover: 'times',
    noShareIssue: 'amount',
    band: 'word',
    missed: 'word',
  },

  present({ signals, score, signalsScored, band }, { base, actual, issuedShares }) {
    const missed = signals.filter(({ point }) => point === 0).map(({ name }) => name);
    const groups = Object.values(GROUPS).map(([from, to]) => tally(signals.slice(from, to)));
    return {
      tone: band ? TONES[band] : undefined,
      answer: [
        band ? ['scored', { score, band }] : ['partly', { score, signalsScored }],
        missed.length > 0 && ['missed', { missed }],
      ],
      warnings: [
        issuedShares === null && missed.includes('noShareIssue') && 'capitalRose',
        missed.includes('leverage') &&
          [base, actual].every((year) => longTermDebt(year).isZero()) &&
          'noDebt',
      ],
      charts: [
        {
          kind: 'series',
          title: 'byGroup',
          unit: 'number',
          categories: Object.keys(GROUPS),
          series: [
            { label: 'score', shape: 'bar', values: groups.map((each) => new Decimal(each.score)) },
            {
              label: 'possible',
              shape: 'marker',
              values: groups.map((each) => new Decimal(each.signalsScored)),
            },
          ],
        },
      ],
      tables: [
        {
          title: 'checklist',
          corner: 'signal',
          data: signals.map(({ name, value, reference, point }) => ({
            label: name,
            value,
            reference,
            isMet: point === null ? null : point === 1,
          })),
        },
      ],
    };
  },
});
