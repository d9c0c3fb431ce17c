import { amount, choice, group, list, mode, rate, rows, type InputOf, type RawGroup } from '../fields';
import { chain } from '../maths/chain';
import { ONE, over, runningSums, sum, sumOf, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod, type Company } from '../method';
import { InputRefusal, refuse, required, type Path } from '../refusal';
import { debtCost, debtFields } from './cost-of-debt';
import { commonCostsOf, commonShares, preferredCostOf, preferredShares } from './cost-of-equity';
import { deductibleShare, order, tax, taxRate, taxShield } from './rules';
import { afterTax, isWhole, kind, MOST_SOURCES, type Kind } from './sources';

const COST_KEYS = ['cost', 'afterTaxCost', 'interest', 'costOfDebt', 'preferred', 'costOfEquity'] as const;
type CostKey = (typeof COST_KEYS)[number];

const ONLY_FOR: Partial<Record<CostKey, Kind>> = {
  afterTaxCost: 'debt',
  interest: 'debt',
  costOfDebt: 'debt',
  preferred: 'preferred',
  costOfEquity: 'equity',
};

const WEIGHED_BY = { book: 'bookValue', market: 'marketValue', target: 'targetWeight' } as const;
type Weighting = keyof typeof WEIGHED_BY;

const costFrom = (key: CostKey) =>
  ({ optional: true, when: (source: RawGroup) => source.costFrom === key }) as const;

const capital = {
  sources: rows(
    {
      kind,
      bookValue: amount({ signed: true, optional: true }),
      marketValue: amount({ optional: true }),
      costFrom: mode(COST_KEYS, (source) => COST_KEYS.find((key) => source[key]) ?? 'cost'),
      cost: rate(costFrom('cost')),
      afterTaxCost: rate(costFrom('afterTaxCost')),
      interest: group(
        { interestExpense: amount(), openingBalance: amount(), closingBalance: amount() },
        costFrom('interest'),
      ),
      costOfDebt: group(debtFields, costFrom('costOfDebt')),
      preferred: group(preferredShares, costFrom('preferred')),
      costOfEquity: group(commonShares, costFrom('costOfEquity')),
      targetWeight: rate({ optional: true, rare: true }),
    },
    { max: MOST_SOURCES },
  ),
  weighting: choice(['book', 'market', 'target'], { default: 'book' }),
  taxRate,
  deductibleShare,
};
const earnings = {
  ebit: amount({ signed: true, optional: true }),
  investedCapital: amount({ above: 0, optional: true, rare: true }),
};
type Capital = InputOf<typeof capital>;
type Source = Capital['sources'][number];

/** Refusals from `work` are placed under `path`. */
function within<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputRefusal)) throw error;
    const [{ path: inner, code, values }] = error.faults;
    return refuse([...path, ...inner], code, values);
  }
}

/** Null when the sources do not allow this weighting. */
function weightsOf(sources: Source[], weighting: Weighting) {
  const values = sources.map((source) => source[WEIGHED_BY[weighting]]);
  if (!values.every((value) => value !== null)) return null;
  const total = sum(values);
  const isUsable = weighting === 'target' ? isWhole(total) : total.gt(0);
  return isUsable ? { total, weights: values.map((value) => value.div(total)) } : null;
}

function modelledCost(shares: InputOf<typeof commonShares>, given: Capital, debtToEquity: Decimal | null) {
  const { capm } = shares;
  const relevered =
    capm?.unleveredBeta && !capm.debtToEquity
      ? { ...capm, debtToEquity: debtToEquity ?? refuse('capm', 'noEquityWeight') }
      : capm;
  const costs = commonCostsOf({ ...shares, capm: relevered }, given.taxRate);
  return costs.newSharesCost ?? costs.retainedEarningsCost ?? refuse([], 'noModel');
}

function preTaxCostOf(source: Source, given: Capital, debtToEquity: Decimal | null): Decimal {
  const [key, another] = COST_KEYS.filter((each) => source[each]);
  if (!key || another) refuse([], key ? 'severalCosts' : 'noCost');
  if ((ONLY_FOR[key] ?? source.kind) !== source.kind) refuse('costFrom', 'notForKind');
  const { afterTaxCost, interest, costOfDebt, preferred, costOfEquity } = source;
  const cost = within([key], () => {
    if (afterTaxCost) return afterTaxCost.div(ONE.minus(taxShield(given)));
    if (interest)
      return (
        over(interest.interestExpense.times(2), interest.openingBalance.plus(interest.closingBalance)) ??
        refuse([], 'noBalance')
      );
    if (costOfDebt) return debtCost(costOfDebt).preTaxCost;
    if (preferred) return preferredCostOf(preferred);
    return costOfEquity ? modelledCost(costOfEquity, given, debtToEquity) : source.cost!;
  });
  return order(cost, 0) < 0 ? refuse(key, 'negativeCost') : cost;
}

function costed(given: Capital) {
  const { sources, weighting } = given;
  const field = WEIGHED_BY[weighting];
  sources.forEach((source, at) => {
    if (source.bookValue?.lt(0)) refuse(['sources', at, 'bookValue'], 'negativeBookValue');
    required(source[field], ['sources', at, field]);
  });
  const { total, weights } =
    weightsOf(sources, weighting) ??
    refuse('sources', weighting === 'target' ? 'weightsNotWhole' : 'noCapital');
  const weightOf = (of: Kind) => sum(weights.filter((_, at) => sources[at]!.kind === of));
  const mix = {
    debtWeight: weightOf('debt'),
    preferredWeight: weightOf('preferred'),
    equityWeight: weightOf('equity'),
  };
  const shield = taxShield(given);
  return {
    mix,
    shield,
    totalCapital: weighting === 'target' ? null : total,
    sources: sources.map((source, at) => {
      const preTaxCost = within(['sources', at], () =>
        preTaxCostOf(source, given, over(mix.debtWeight, mix.equityWeight)),
      );
      const [weight, afterTaxCost] = [weights[at]!, afterTax(source.kind, preTaxCost, shield)];
      return {
        name: source.name,
        kind: source.kind,
        weight,
        preTaxCost,
        afterTaxCost,
        contribution: weight.times(afterTaxCost),
      };
    }),
  };
}
type Costed = ReturnType<typeof costed>;

function varianceOf(sides: { base: Costed; actual: Costed }) {
  const named = (side: Costed, name: string) => side.sources.find((source) => source.name === name);
  sides.base.sources.forEach((source, at) => {
    if ((named(sides.actual, source.name) ?? source).kind !== source.kind)
      refuse(['base', 'sources', at, 'kind'], 'kindDiffers');
  });
  const all = [
    ...sides.actual.sources,
    ...sides.base.sources.filter(({ name }) => !named(sides.actual, name)),
  ];
  return chain(['structure', 'debtCost', 'equityCost', 'tax'], (sideOf) =>
    sumOf(all, (source) => {
      const priced =
        named(sides[source.kind === 'debt' ? sideOf.debtCost : sideOf.equityCost], source.name) ?? source;
      const weight = named(sides[sideOf.structure], source.name)?.weight ?? ZERO;
      return weight.times(afterTax(source.kind, priced.preTaxCost, sides[sideOf.tax].shield));
    }),
  );
}

function valueCreationOf(ebit: Decimal, invested: Decimal | null, wacc: Decimal, given: Capital) {
  const investedCapital =
    invested ?? weightsOf(given.sources, 'book')?.total ?? refuse('investedCapital', 'capitalNeeded');
  const nopat = ebit.minus(tax(ebit, given));
  const [returnOnCapital, capitalCharge] = [nopat.div(investedCapital), wacc.times(investedCapital)];
  return {
    nopat,
    investedCapital,
    returnOnCapital,
    spread: returnOnCapital.minus(wacc),
    capitalCharge,
    economicProfit: nopat.minus(capitalCharge),
  };
}

function baseOf(given: Capital & InputOf<typeof earnings>) {
  const side = costed(given);
  const wacc = sumOf(side.sources, ({ contribution }) => contribution);
  return { side, value: given.ebit && valueCreationOf(given.ebit, given.investedCapital, wacc, given) };
}

function capitalIn({ figure, nameOf }: Company, period: Company['figures']) {
  // A reciprocal has a value only where its figure is not 0.
  const hasDebt = [period, period.opening].some((each) => figure('1 / borrowings', each));
  const [closingBalance, openingBalance] = [
    figure('borrowings', period),
    figure('borrowings', period.opening),
  ];
  const interestExpense = figure('interestExpense', period);
  const debt = {
    name: nameOf('borrowings'),
    kind: 'debt',
    bookValue: closingBalance,
    interest: { interestExpense, openingBalance, closingBalance },
  };
  const equity = {
    name: nameOf('equity'),
    kind: 'equity',
    bookValue: figure('equity', period),
    cost: figure('costOfEquity', period),
  };
  return {
    isKnown: Boolean(equity.bookValue && (!hasDebt || (interestExpense && openingBalance && closingBalance))),
    inputs: {
      sources: hasDebt ? [debt, equity] : [equity],
      taxRate: figure('taxRate', period),
      ebit: figure('ebit', period),
    },
  };
}

export const method = defineMethod({
  input: {
    ...capital,
    ...earnings,
    shifts: list(rate({ above: -1 }), { max: 11, optional: true, rare: true }),
    base: group({ ...capital, ...earnings }, { optional: true, rare: true }),
  },

  compute(given) {
    const { ebit, base } = given;
    const actual = costed(given);
    const { sources, mix, shield, totalCapital } = actual;
    const wacc = sumOf(sources, ({ contribution }) => contribution);
    const preTaxSum = (some: typeof sources) =>
      sumOf(some, ({ weight, preTaxCost }) => weight.times(preTaxCost));
    const costOf = (of: Kind) =>
      over(preTaxSum(sources.filter((source) => source.kind === of)), mix[`${of}Weight`]);
    const [ofDebt, ofEquity] = [costOf('debt'), costOf('equity')];
    const weighedBy = (weighting: Weighting) => {
      const weights = weightsOf(given.sources, weighting)?.weights;
      return weights ? sumOf(sources, ({ afterTaxCost }, at) => afterTaxCost.times(weights[at]!)) : null;
    };
    const before = base && within(['base'], () => baseOf(base));
    const shifts = given.shifts ?? [];
    return {
      wacc,
      preTaxWacc: preTaxSum(sources),
      totalCapital,
      sources,
      ...mix,
      debtCost: ofDebt,
      equityCost: ofEquity,
      equityToDebt: over(ONE.minus(mix.debtWeight), mix.debtWeight),
      equityCheaperThanDebt: Boolean(ofDebt && ofEquity && order(ofEquity, ofDebt) < 0),
      waccByWeighting: { book: weighedBy('book'), market: weighedBy('market'), target: weighedBy('target') },
      valueCreation: ebit && valueCreationOf(ebit, given.investedCapital, wacc, given),
      sensitivity: shifts.map((ofLenders) =>
        shifts.map((ofOwners) =>
          wacc
            .plus(afterTax('debt', ofLenders, shield).times(mix.debtWeight))
            .plus(ofOwners.times(mix.equityWeight)),
        ),
      ),
      variance: before && varianceOf({ base: before.side, actual }),
      baseReturnOnCapital: before?.value?.returnOnCapital ?? null,
    };
  },

  example: {
    unit: 'million',
    input: {
      sources: [
        { name: '@loans', kind: 'debt', bookValue: '180000', cost: '0.085' },
        { name: '@bonds', kind: 'debt', bookValue: '100000', cost: '0.105' },
        { name: '@equity', kind: 'equity', bookValue: '420000', cost: '0.145' },
      ],
      taxRate: '0.2',
      ebit: '118000',
      shifts: ['-0.01', '0', '0.01'],
    },
  },

  prefill(company) {
    const { figures } = company;
    const before = figures.priorYear && capitalIn(company, figures.priorYear);
    return {
      ...capitalIn(company, figures).inputs,
      base: before?.isKnown ? before.inputs : null,
    };
  },

  units: {
    wacc: 'rate',
    preTaxWacc: 'rate',
    weight: 'rate',
    preTaxCost: 'rate',
    contribution: 'rate',
    debtWeight: 'rate',
    preferredWeight: 'rate',
    equityWeight: 'rate',
    debtCost: 'rate',
    equityCost: 'rate',
    totalCapital: 'amount',
    nopat: 'amount',
    capitalCharge: 'amount',
    economicProfit: 'amount',
    size: 'amount',
    equityToDebt: 'times',
    returnOnCapital: 'rate',
    before: 'rate',
    driver: 'word',
    spread: 'points',
    move: 'points',
  },

  present(result, given) {
    const {
      wacc,
      sources,
      valueCreation: value,
      variance,
      waccByWeighting,
      sensitivity,
      baseReturnOnCapital,
      equityCheaperThanDebt,
      ...mix
    } = result;
    const verdict = value && order(value.spread, 0);
    const edges = [ZERO, ...runningSums(sources.map(({ weight }) => weight))];
    const periods = [
      ...(variance ? [{ label: 'base', earned: baseReturnOnCapital, cost: variance.base }] : []),
      { label: 'actual', earned: value?.returnOnCapital ?? null, cost: wacc },
    ];
    const shifts = { unit: 'points', steps: given.shifts ?? [] } as const;
    const largest = variance?.effects.reduce((most, each) =>
      each.effect.abs().gt(most.effect.abs()) ? each : most,
    );
    return {
      tone: verdict === null ? undefined : (['bad', 'watch', 'good'] as const)[verdict + 1],
      answer: [
        ['costs', { wacc, debtWeight: mix.debtWeight }],
        value && [
          (['destroys', 'earnsItsCost', 'creates'] as const)[verdict! + 1]!,
          { returnOnCapital: value.returnOnCapital, size: value.economicProfit.abs() },
        ],
        variance &&
          (order(variance.change, 0) === 0
            ? 'unchanged'
            : [
                variance.change.gt(0) ? 'rose' : 'fell',
                { before: variance.base, driver: largest!.factor, move: largest!.effect },
              ]),
      ],
      warnings: [
        equityCheaperThanDebt && 'equityCheaper',
        mix.equityToDebt?.lt(1) && 'mostlyDebt',
        given.sources.some(({ interest }) => interest) && 'fromStatements',
      ],
      charts: [
        {
          kind: 'curves',
          title: 'blocks',
          x: { label: 'weight', unit: 'rate' },
          y: { label: 'afterTaxCost', unit: 'rate' },
          series: sources.map(
            ({ name, weight, afterTaxCost }, at) =>
              weight.gt(0) && {
                label: { text: name },
                shape: 'area',
                points: [
                  [edges[at]!, afterTaxCost],
                  [edges[at + 1]!, afterTaxCost],
                ],
              },
          ),
          marks: [{ label: 'wacc', y: wacc }],
        },
        periods.some(({ earned }) => earned) && {
          kind: 'series',
          title: 'returnAndCost',
          unit: 'rate',
          corner: 'period',
          categories: periods.map(({ label }) => label),
          series: [
            { label: 'returnOnCapital', shape: 'bar', values: periods.map(({ earned }) => earned) },
            { label: 'wacc', shape: 'bar', values: periods.map(({ cost }) => cost) },
          ],
        },
        variance && { kind: 'waterfall', title: 'variance', unit: 'rate', of: variance, better: 'down' },
        {
          kind: 'heatMap',
          title: 'sensitivity',
          unit: 'rate',
          down: { label: 'debtShift', ...shifts },
          across: { label: 'equityShift', ...shifts },
          values: sensitivity,
        },
      ],
      tables: [
        {
          title: 'bySource',
          corner: 'source',
          data: sources.map((source) => ({ ...source, kind: null })),
          total: { weight: ONE, preTaxCost: mix.preTaxWacc, afterTaxCost: wacc, contribution: wacc },
        },
        { title: 'valueCreation', data: value, bold: ['economicProfit'] },
        {
          title: 'mix',
          data: { wacc, ...mix, preferredWeight: mix.preferredWeight.isZero() ? null : mix.preferredWeight },
          bold: ['wacc'],
        },
        Object.values(waccByWeighting).filter(Boolean).length > 1 && {
          title: 'byWeighting',
          corner: 'weighting',
          data: Object.entries(waccByWeighting).flatMap(([key, each]) =>
            each ? { label: `weighting.${key}`, wacc: each } : [],
          ),
        },
      ],
    };
  },
});
