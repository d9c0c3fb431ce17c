import { amount, group } from '../fields';
import { bySide, compared, fromEffects } from '../maths/chain';
import { compare, over } from '../maths/numbers';
import { defineMethod } from '../method';
import { EFFECT_UNITS, effectsTable, verdictOn } from './profit-effects';

const statement = {
  netRevenue: amount({ above: 0 }),
  costOfGoodsSold: amount(),
  sellingExpenses: amount({ default: '0' }),
  adminExpenses: amount({ default: '0' }),
  financialIncome: amount({ default: '0' }),
  financialExpenses: amount({ signed: true, default: '0' }),
  shareOfAssociates: amount({ signed: true, default: '0', rare: true }),
  averageCapital: amount({ optional: true, rare: true }),
};

const LINES = ['costOfGoodsSold', 'grossProfit', 'sellingExpenses', 'adminExpenses', 'coreProfit'] as const;

export const method = defineMethod({
  input: { base: group(statement), actual: group(statement) },

  compute(input) {
    const sides = bySide((side) => {
      const given = input[side];
      const grossProfit = given.netRevenue.minus(given.costOfGoodsSold);
      return {
        ...given,
        grossProfit,
        coreProfit: grossProfit.minus(given.sellingExpenses).minus(given.adminExpenses),
      };
    });
    const { base, actual } = sides;
    const rise = (key: Exclude<keyof typeof base, 'averageCapital'>) => actual[key].minus(base[key]);
    function line(name: (typeof LINES)[number]) {
      const revenueEffect = rise('netRevenue').times(base[name]).div(base.netRevenue);
      return {
        name,
        ratio: compared(bySide((side) => sides[side][name].div(sides[side].netRevenue))),
        revenueEffect,
        rateEffect: rise(name).minus(revenueEffect),
      };
    }
    const core = line('coreProfit');
    const operatingProfit = fromEffects(
      base.coreProfit.plus(base.financialIncome).minus(base.financialExpenses).plus(base.shareOfAssociates),
      {
        coreProfit: rise('coreProfit'),
        financialIncome: rise('financialIncome'),
        financialExpenses: rise('financialExpenses').neg(),
        shareOfAssociates: rise('shareOfAssociates'),
      },
    );
    return {
      lines: LINES.map(line),
      coreProfit: {
        ...fromEffects(base.coreProfit, {
          netRevenue: core.revenueEffect,
          grossMargin: line('grossProfit').rateEffect,
          sellingRate: line('sellingExpenses').rateEffect.neg(),
          adminRate: line('adminExpenses').rateEffect.neg(),
        }),
        // Exact, where the sum of the effects carries a division's last digit.
        actual: actual.coreProfit,
        change: rise('coreProfit'),
      },
      costEfficiencyEffect: core.rateEffect,
      operatingProfit,
      profitToCost: compared(
        bySide((side) => over(sides[side].coreProfit, sides[side].netRevenue.minus(sides[side].coreProfit))),
      ),
      profitToCapital:
        (base.averageCapital ?? actual.averageCapital) &&
        compared(bySide((side) => over(operatingProfit[side], sides[side].averageCapital))),
    };
  },

  example: {
    unit: 'million',
    input: {
      base: {
        netRevenue: '180000',
        costOfGoodsSold: '135000',
        sellingExpenses: '14400',
        adminExpenses: '10800',
        financialIncome: '900',
        financialExpenses: '4200',
      },
      actual: {
        netRevenue: '216000',
        costOfGoodsSold: '165240',
        sellingExpenses: '17820',
        adminExpenses: '11340',
        financialIncome: '1100',
        financialExpenses: '4900',
      },
    },
  },

  prefill: ({ figure, figures, history }) =>
    bySide((side) =>
      Object.fromEntries(
        Object.keys(statement).map((key) => [
          key,
          figure(
            key === 'averageCapital' ? 'avg(totalAssets)' : key,
            side === 'actual' ? figures : (history.at(-2) ?? null),
          ),
        ]),
      ),
    ),

  units: {
    ...EFFECT_UNITS,
    coreProfit: 'amount',
    operatingProfit: 'amount',
    revenueEffect: 'amount',
    rateEffect: 'amount',
    ratio: 'rate',
    profitToCost: 'rate',
    profitToCapital: 'rate',
  },

  present({ lines, coreProfit, costEfficiencyEffect, operatingProfit, profitToCost, profitToCapital }) {
    const { tone, answer } = verdictOn(coreProfit, 'profit');
    const efficiency = compare(costEfficiencyEffect, 0);
    const isHidden = efficiency < 0 && coreProfit.change.gt(0);
    return {
      tone: isHidden && tone === 'good' ? 'watch' : tone,
      answer,
      warnings: [isHidden && ['hidden', { by: costEfficiencyEffect.neg() }]],
      charts: [{ kind: 'waterfall', title: 'bridge', unit: 'amount', better: 'up', of: coreProfit }],
      tables: [
        {
          title: 'overview',
          data: {
            coreProfit: compared(coreProfit),
            operatingProfit: compared(operatingProfit),
            profitToCost,
            profitToCapital,
          },
        },
        {
          title: 'lines',
          data: lines.map(({ name, ratio: { base, actual, change }, ...effects }) => ({
            label: name,
            ratio: { base, actual, change },
            ...effects,
          })),
          bold: ['grossProfit', 'coreProfit'],
        },
        {
          title: 'growthOrSaving',
          corner: 'factor',
          data: {
            growthEffect: { effect: coreProfit.effects[0]!.effect },
            costEfficiencyEffect: { effect: costEfficiencyEffect },
          },
          total: { effect: coreProfit.change },
        },
        effectsTable('operatingEffects', operatingProfit),
      ],
    };
  },
});
