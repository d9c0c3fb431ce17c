import { amount, pair, rows } from '../fields';
import { bySide, compared, fromSteps, type Pair } from '../maths/chain';
import { overPositive, sumOf } from '../maths/numbers';
import { defineMethod } from '../method';
import { barsOf, effectOf, judged, worstRow } from './variances';

export const method = defineMethod({
  input: {
    revenue: pair(amount({ above: 0 })),
    costs: rows({ base: amount({ signed: true }), actual: amount({ signed: true }) }),
  },

  compute({ revenue, costs }) {
    function analysed(cost: Pair) {
      const ratio = bySide((side) => cost[side].div(revenue[side]));
      const allowedCost = cost.base.times(revenue.actual).div(revenue.base);
      return {
        change: cost.actual.minus(cost.base),
        index: overPositive(cost.actual, cost.base),
        baseRatio: ratio.base,
        actualRatio: ratio.actual,
        ratioChange: ratio.actual.minus(ratio.base),
        allowedCost,
        overspend: cost.actual.minus(allowedCost),
      };
    }

    const cost = bySide((side) => sumOf(costs, (line) => line[side]));
    const profit = bySide((side) => revenue[side].minus(cost[side]));
    const total = analysed(cost);
    return {
      costs: costs.map((line) => ({ name: line.name, ...analysed(line) })),
      total,
      totalCost: fromSteps(cost.base, { revenue: total.allowedCost, costRatio: cost.actual }),
      profit: fromSteps(profit.base, {
        revenue: revenue.actual.minus(total.allowedCost),
        costRatio: profit.actual,
      }),
      margin: bySide((side) => profit[side].div(revenue[side])),
    };
  },

  example: {
    unit: 'million',
    input: {
      revenue: { base: '84000', actual: '96600' },
      costs: [
        { name: '@goods', base: '63000', actual: '71100' },
        { name: '@selling', base: '7560', actual: '9180' },
        { name: '@admin', base: '5040', actual: '5410' },
      ],
    },
  },

  prefill({ figure, figures, nameOf }) {
    const both = (line: string) => ({ base: figure(line, figures.priorYear), actual: figure(line) });
    return {
      revenue: both('netRevenue'),
      costs: ['costOfGoodsSold', 'sellingExpenses', 'adminExpenses']
        .map((line) => ({ name: nameOf(line), ...both(line) }))
        .filter(({ base, actual }) => base ?? actual),
    };
  },

  units: {
    baseRatio: 'rate',
    actualRatio: 'rate',
    ratioChange: 'points',
    margin: 'rate',
    gap: 'amount',
    overspend: 'amount',
  },

  present({ costs, total, totalCost, profit, margin }, input) {
    const { tone, verdict, gap } = judged(total.overspend);
    const { shown, frame } = barsOf(costs, (line) => line.actualRatio);
    const byLine = (title: string, columns: (line: Pair & typeof total) => object) => ({
      title,
      corner: 'costs',
      unit: 'amount' as const,
      total: columns({ ...totalCost, ...total }),
      data: costs.map((line, at) => ({ name: line.name, ...columns({ ...input.costs[at]!, ...line }) })),
    });
    return {
      tone,
      answer: [
        ['ratio', { baseRatio: total.baseRatio, actualRatio: total.actualRatio }],
        [verdict, { gap }],
        worstRow(costs),
      ],
      warnings: [
        !effectOf(totalCost, 'revenue').isZero() &&
          (input.revenue.actual.gt(input.revenue.base) ? 'growthFlatters' : 'declineBlames'),
      ],
      charts: [
        {
          ...frame,
          unit: 'rate',
          series: [
            { label: 'base', shape: 'bar', values: shown.map((line) => line.baseRatio) },
            { label: 'actual', shape: 'bar', values: shown.map((line) => line.actualRatio) },
          ],
        },
        { kind: 'waterfall', title: 'profitBridge', unit: 'amount', of: profit, better: 'up' },
        { kind: 'waterfall', title: 'costBridge', unit: 'amount', of: totalCost },
      ],
      tables: [
        byLine('savings', ({ allowedCost, actual, overspend }) => ({ allowedCost, actual, overspend })),
        byLine('costRatio', ({ baseRatio, actualRatio, ratioChange }) => ({
          baseRatio,
          actualRatio,
          ratioChange,
        })),
        byLine('amounts', ({ base, actual, change, index }) => ({ base, actual, change, index })),
        {
          title: 'summary',
          unit: 'amount',
          bold: ['profit'],
          data: {
            revenue: compared(input.revenue),
            totalCost: compared(totalCost),
            profit: compared(profit),
            margin: { ...compared(margin), changeRate: null },
          },
        },
      ],
    };
  },
});
