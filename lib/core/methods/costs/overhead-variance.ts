import { amount, group, quantity, rows } from '../fields';
import { bySide, fromSteps } from '../maths/chain';
import { fitLine } from '../maths/least-squares';
import { Decimal, growth, overPositive, sumOf } from '../maths/numbers';
import { defineMethod, MONEY_UNITS, type Company } from '../method';
import { refuse } from '../refusal';
import { barsOf, judged, worstRow } from './variances';

const UNIT = 'million';

/** By least squares on the years up to the base, so that the year judged does not set its own budget. Null unless the line is plausible. */
function variablePartOf(line: string, { history }: Company): string | null {
  const years = history.slice(0, -1).map((year) => {
    const [revenue, cost] = [year.number('netRevenue'), year.number(line)];
    return revenue && cost && { revenue: new Decimal(revenue), cost: new Decimal(cost) };
  });
  const [base, known] = [years.at(-1), years.filter((year) => year !== null)];
  if (!base) return null;
  const fit = fitLine(
    known.map(({ revenue }) => revenue),
    known.map(({ cost }) => cost),
  );
  if (!fit || fit.slope.lt(0) || fit.intercept.toDecimalPlaces(0).lt(0)) return null;
  return Decimal.min(fit.slope.times(base.revenue), base.cost).floor().div(MONEY_UNITS[UNIT]).toFixed();
}

export const method = defineMethod({
  input: {
    activity: group({ base: quantity({ above: 0 }), actual: quantity() }),
    items: rows({ base: amount(), actual: amount(), baseVariable: amount({ default: '0' }) }),
  },

  compute({ activity, items }) {
    const cost = bySide((side) => sumOf(items, (item) => item[side]));
    const analysed = items.map(({ name, base, actual, baseVariable }, at) => {
      if (baseVariable.gt(base)) refuse(['items', at, 'baseVariable'], 'aboveBase');
      const flexibleBudget = baseVariable
        .times(activity.actual)
        .div(activity.base)
        .plus(base)
        .minus(baseVariable);
      return {
        name,
        change: actual.minus(base),
        growth: growth(actual, base),
        baseShare: overPositive(base, cost.base),
        actualShare: overPositive(actual, cost.actual),
        flexibleBudget,
        overspend: actual.minus(flexibleBudget),
      };
    });
    const flexibleBudget = sumOf(analysed, (item) => item.flexibleBudget);
    return {
      activityIndex: activity.actual.div(activity.base),
      items: analysed,
      flexibleBudget,
      total: fromSteps(cost.base, { activity: flexibleBudget, spending: cost.actual }),
      perUnit: activity.actual.isZero()
        ? null
        : fromSteps(cost.base.div(activity.base), {
            fixedCostSpread: flexibleBudget.div(activity.actual),
            spending: cost.actual.div(activity.actual),
          }),
    };
  },

  example: {
    unit: UNIT,
    input: {
      activity: { base: '800', actual: '920' },
      items: [
        { name: '@staff', base: '1080', actual: '1125', baseVariable: '0' },
        { name: '@tools', base: '420', actual: '545', baseVariable: '340' },
        { name: '@depreciation', base: '1500', actual: '1500', baseVariable: '0' },
        { name: '@power', base: '960', actual: '1045', baseVariable: '800' },
      ],
    },
  },

  prefill(company) {
    const { figure, figures, nameOf } = company;
    const both = (formula: string) => ({ base: figure(formula, figures.priorYear), actual: figure(formula) });
    return {
      // Activity is no amount of money, so it is not scaled with the costs: this counts revenue in millions.
      activity: both(`netRevenue / ${MONEY_UNITS[UNIT]}`),
      items: ['sellingExpenses', 'adminExpenses']
        .map((line) => ({ name: nameOf(line), ...both(line), baseVariable: variablePartOf(line, company) }))
        .filter(({ base, actual }) => base ?? actual),
    };
  },

  units: {
    activityIndex: 'rate',
    baseShare: 'rate',
    actualShare: 'rate',
    spent: 'amount',
    flexibleBudget: 'amount',
    gap: 'amount',
    overspend: 'amount',
  },

  present({ activityIndex, items, flexibleBudget, total, perUnit }, input) {
    const overspend = total.actual.minus(flexibleBudget);
    const { tone, verdict, gap } = judged(overspend);
    const { shown, frame } = barsOf(items, (item) => item.overspend);
    const byItem = { corner: 'items', unit: 'amount' } as const;
    return {
      tone,
      answer: [
        ['allowed', { activityIndex, flexibleBudget }],
        [verdict, { spent: total.actual, gap }],
        worstRow(items),
      ],
      warnings: [
        !activityIndex.eq(1) && input.items.every(({ baseVariable }) => baseVariable.isZero()) && 'allFixed',
      ],
      charts: [
        {
          ...frame,
          unit: 'amount',
          series: [{ label: 'overspend', shape: 'bar', values: shown.map((item) => item.overspend) }],
        },
        { kind: 'waterfall', title: 'bridge', unit: 'amount', of: total },
        perUnit && { kind: 'waterfall', title: 'perUnit', unit: 'price', of: perUnit },
      ],
      tables: [
        {
          ...byItem,
          title: 'againstBudget',
          data: items.map((item, at) => ({
            name: item.name,
            base: input.items[at]!.base,
            flexibleBudget: item.flexibleBudget,
            actual: input.items[at]!.actual,
            overspend: item.overspend,
          })),
          total: { base: total.base, flexibleBudget, actual: total.actual, overspend },
        },
        {
          ...byItem,
          title: 'againstBase',
          data: items.map(({ flexibleBudget, overspend, ...item }) => item),
          total: { change: total.change, growth: growth(total.actual, total.base) },
        },
      ],
    };
  },
});
