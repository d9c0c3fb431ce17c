import { amount, group, INCOME_TAX, list, rate, whole } from '../fields';
import { compare, Decimal, runningSums, sum, sumOf, ZERO } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { MOST_FLOWS } from './project-appraisal';

const NONE = { default: '0' } as const;

/** What is left to tax each year once earlier losses are set off, the oldest first. */
function afterLosses(profits: Decimal[], carryYears: number): Decimal[] {
  const losses = profits.map((profit) => Decimal.max(profit.neg(), 0));
  return profits.map((profit, year) => {
    let left = Decimal.max(profit, 0);
    for (let from = Math.max(0, year - carryYears); from < year; from++) {
      const used = Decimal.min(left, losses[from]!);
      losses[from] = losses[from]!.minus(used);
      left = left.minus(used);
    }
    return left;
  });
}

export const method = defineMethod({
  input: {
    years: list(
      group({
        fixedInvestment: amount(NONE),
        workingCapitalInvestment: amount({ ...NONE, signed: true }),
        revenue: amount(NONE),
        cashCosts: amount(NONE),
        depreciation: amount(NONE),
      }),
      { min: 2, max: MOST_FLOWS, from: 0 },
    ),
    taxRate: rate({ below: 1, suggest: INCOME_TAX }),
    salvageValue: amount(NONE),
    lossCarryYears: whole('years', { max: 1000, optional: true, suggest: { value: '5', asOf: '2025-10' } }),
    salvageBookValue: amount({ optional: true, rare: true }),
  },

  compute({ years: given, taxRate, salvageValue, salvageBookValue, lossCarryYears }) {
    for (const key of ['revenue', 'cashCosts', 'depreciation'] as const)
      if (!given[0]![key].isZero()) refuse(['years', 0, key], 'notInYearZero');
    const life = given.length - 1;
    const undepreciated = sumOf(given, (year) => year.fixedInvestment.minus(year.depreciation));
    const bookValue = salvageBookValue ?? Decimal.max(undepreciated, 0);
    const disposalGain = salvageValue.minus(bookValue);
    const recovered = salvageValue.plus(sumOf(given, (year) => year.workingCapitalInvestment));

    const ebits = given.map((year) => year.revenue.minus(year.cashCosts).minus(year.depreciation));
    const profits = ebits.with(life, ebits[life]!.plus(disposalGain));
    const taxed = lossCarryYears === null ? profits : afterLosses(profits, lossCarryYears);
    const invested = given.map((year) => year.fixedInvestment.plus(year.workingCapitalInvestment));
    const investedSoFar = runningSums(invested);
    const chargedSoFar = runningSums(given.map((year) => year.depreciation));
    const years = given.map(({ depreciation }, at) => {
      const [ebit, tax] = [ebits[at]!, taxed[at]!.times(taxRate)];
      return {
        ebit,
        tax,
        netProfit: profits[at]!.minus(tax),
        operatingCashFlow: ebit.minus(tax).plus(depreciation),
        capitalEmployed: at === 0 ? null : investedSoFar[at]!.minus(chargedSoFar[at - 1]!),
      };
    });
    const averageProfit = sumOf(years, (year) => year.netProfit).div(life);
    const averageCapital = sumOf(years, (year) => year.capitalEmployed ?? ZERO).div(life);
    return {
      salvageBookValue: bookValue,
      disposalGain,
      years,
      cashFlows: years.map((year, at) =>
        year.operatingCashFlow.minus(invested[at]!).plus(at === life ? recovered : 0),
      ),
      averageProfit,
      averageCapital,
      averageReturn: compare(averageCapital, 0) > 0 ? averageProfit.div(averageCapital) : null,
      overDepreciated: compare(undepreciated, 0) < 0,
    };
  },

  example: {
    unit: 'million',
    input: {
      years: [
        { fixedInvestment: '15000', workingCapitalInvestment: '1500' },
        { workingCapitalInvestment: '600', revenue: '11000', cashCosts: '8600', depreciation: '3000' },
        { revenue: '17500', cashCosts: '12400', depreciation: '3000' },
        { revenue: '21000', cashCosts: '14300', depreciation: '3000' },
        { revenue: '21000', cashCosts: '14500', depreciation: '3000' },
        { revenue: '19000', cashCosts: '13600', depreciation: '3000' },
      ],
      taxRate: '0.2',
      salvageValue: '1200',
      lossCarryYears: 5,
    },
  },

  units: {
    averageReturn: 'rate',
    averageProfit: 'amount',
    averageCapital: 'amount',
    needed: 'amount',
    net: 'amount',
  },

  present(result, { years: given, salvageValue, lossCarryYears }) {
    const { years, cashFlows, averageProfit, averageCapital, averageReturn, salvageBookValue, disposalGain } =
      result;
    const totals = runningSums(cashFlows);
    const [needed, net] = [Decimal.min(...totals).neg(), sum(cashFlows)];
    const atEnd = (at: number, value: Decimal) => (at === years.length - 1 && !value.isZero() ? value : null);
    const released = sumOf(given, (year) => year.workingCapitalInvestment);
    const sign = compare(net, 0);
    return {
      tone: sign > 0 ? undefined : 'bad',
      answer: [
        compare(needed, 0) > 0 && ['needs', { needed }],
        [sign > 0 ? 'surplus' : sign < 0 ? 'deficit' : 'even', { net: net.abs() }],
        averageReturn ? ['returns', { averageReturn, averageProfit, averageCapital }] : 'noCapital',
      ],
      warnings: [
        result.overDepreciated && 'overDepreciated',
        lossCarryYears === null && years.some(({ tax }) => compare(tax, 0) < 0) && 'negativeTax',
        'undiscounted',
      ],
      charts: [
        {
          kind: 'series',
          title: 'cashByYear',
          unit: 'amount',
          corner: 'year',
          categories: years.map((_, at) => at),
          series: [
            { label: 'cashFlow', shape: 'bar', values: cashFlows },
            { label: 'cumulative', shape: 'line', values: totals },
          ],
        },
      ],
      tables: [
        {
          title: 'cashByYear',
          corner: 'year',
          from: 0,
          unit: 'amount',
          data: given.map((year, at) => ({
            operatingCashFlow: years[at]!.operatingCashFlow,
            fixedInvestment: year.fixedInvestment.neg(),
            workingCapitalInvestment: year.workingCapitalInvestment.neg(),
            salvageValue: atEnd(at, salvageValue),
            released: atEnd(at, released),
            cashFlow: cashFlows[at],
            cumulative: totals[at],
          })),
        },
        {
          title: 'profitByYear',
          corner: 'year',
          unit: 'amount',
          data: years
            .map(({ ebit, tax, netProfit, capitalEmployed }, at) => ({
              ebit,
              disposalGain: atEnd(at, disposalGain),
              tax,
              netProfit,
              capitalEmployed,
            }))
            .slice(1),
        },
        {
          title: 'results',
          unit: 'amount',
          bold: ['averageReturn'],
          data: { averageProfit, averageCapital, averageReturn, salvageBookValue, disposalGain },
        },
      ],
    };
  },
});
