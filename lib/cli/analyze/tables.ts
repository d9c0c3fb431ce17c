import {
  highlightsOf,
  METRIC_GROUPS,
  METRICS,
  type Analysis,
  type LineKey,
  type PeriodFigures,
} from '../../core';
import { caveatsOn, isEstimate } from '../../core/analysis/caveats';
import { unitOf } from '../../core/analysis/definitions';
import { DUPONT_MODELS, factorEffects } from '../../core/analysis/factor-models';
import { comparablePeriods } from '../../core/analysis/focus';
import { variances } from '../../core/analysis/variance';
import { Decimal, ZERO } from '../../core/decimal';
import { isInView, type CumulativeView } from '../../core/statements/periods';
import { createFormat, DASH, scaleFor, type Format, type Scale } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { lowerFirst, nameOf } from '../../i18n/names';
import { describeFinding } from '../../i18n/readings';
import { translatorFor } from '../../i18n/translator';
import { layOut, type TextTable } from './text-table';

/** Of each length of period, so that forty quarters still fit a terminal. */
const MAX_COLUMNS = 5;

// prettier-ignore
const HEADLINES = {
  income: ['netRevenue', 'costOfGoodsSold', 'grossProfit', 'financialExpenses', 'sellingExpenses', 'adminExpenses', 'operatingProfit', 'profitBeforeTax', 'netProfit', 'netProfitParent'],
  balance: ['currentAssets', 'cashAndEquivalents', 'shortTermReceivables', 'inventories', 'nonCurrentAssets', 'totalAssets', 'liabilities', 'shortTermBorrowings', 'longTermBorrowings', 'equity'],
  cashflow: ['operatingCashFlow', 'investingCashFlow', 'financingCashFlow', 'netCashFlow'],
} as const satisfies Record<string, LineKey[]>;

const DERIVED_TOTALS = ['operating.total', 'investing.total', 'financing.total'];

const hasFigure = (row: readonly string[]) => row.slice(1).some((cell) => cell !== DASH);

export function periodTables(periods: readonly PeriodFigures[], format: Format): TextTable[] {
  const { locale } = format;
  const t = translatorFor(locale);
  const table = (title: string, rows: string[][]) => ({
    header: [title, ...periods.map(({ id }) => format.shortPeriod(id))],
    rows: rows.filter(hasFigure),
  });
  const filed = (key: LineKey) => [
    nameOf(key, locale),
    ...periods.map(({ lines }) => format.cell(lines.get(key))),
  ];
  const worked = (name: string) => [
    nameOf(name, locale),
    ...periods.map((figures) => {
      const value = figures.number(name);
      return (
        format.cell(value, unitOf(name)) + (value && caveatsOn(name, figures).some(isEstimate) ? '*' : '')
      );
    }),
  ];
  const derived = (name: string) => [
    nameOf(name, locale),
    ...periods.map((figures) =>
      format.cell(figures.lines.has('operatingCashFlow') ? null : figures.number(name)),
    ),
  ];
  const { factors } = DUPONT_MODELS.roe3;
  const changes = periods.map((figures) => factorEffects(DUPONT_MODELS.roe3, figures));
  const effect = (factor: string, at: number) => [
    t('analyzeCommand.effectOf', { factor: lowerFirst(nameOf(factor, locale)) }),
    ...changes.map((change) => (change ? format.change(change.effects[at]!.effect, 'percent') : DASH)),
  ];
  const headlinesOf = (group: string) =>
    METRICS.filter((metric) => metric.group === group && metric.isHeadline);

  return [
    table(t('kinds.income'), HEADLINES.income.map(filed)),
    table(t('kinds.balance'), HEADLINES.balance.map(filed)),
    table(t('analyzeCommand.reportedCashFlow'), HEADLINES.cashflow.map(filed)),
    table(t('analyzeCommand.derivedCashFlow'), DERIVED_TOTALS.map(derived)),
    ...METRIC_GROUPS.map((group) =>
      table(
        t(`groups.${group}`),
        headlinesOf(group).map(({ id }) => worked(id)),
      ),
    ),
    table(t('analyzeCommand.dupont'), [...[...factors, 'roe'].map(worked), ...factors.map(effect)]),
  ];
}

function planTable(figures: PeriodFigures, format: Format): TextTable {
  const t = translatorFor(format.locale);
  const byKey = variances(figures);
  const planned = (Object.keys(byKey) as LineKey[]).filter((key) => byKey[key]!.plan);
  const headlines = Object.values(HEADLINES)
    .flat()
    .filter((key) => planned.includes(key));
  const isShort = planned.length <= HEADLINES.income.length;
  const rows = (isShort ? planned : headlines).map((key) => {
    const { actual, plan } = byKey[key]!;
    const { base, change, ratio, verdict } = plan!;
    const amounts = [base, actual, change].map((amount) => format.cell(amount, unitOf(key)));
    const judged = verdict === 'neutral' ? '' : t(`analyzeCommand.plan.${verdict}`);
    return [nameOf(key, format.locale), ...amounts, format.cell(ratio, 'percent'), judged];
  });
  const columns = (['planned', 'actual', 'change', 'achieved'] as const).map((name) =>
    t(`analyzeCommand.plan.${name}`),
  );
  return {
    header: [t('analyzeCommand.plan.title', { period: format.period(figures.id) }), ...columns],
    rows,
  };
}

function findingsText(figures: PeriodFigures, format: Format): string[] {
  const { leading } = highlightsOf(figures);
  if (leading.length === 0) return [];
  const title = translatorFor(format.locale)('analyzeCommand.findings', {
    period: format.period(figures.id),
  });
  return [
    [title, ...leading.map((finding) => `• ${describeFinding(finding, figures, format.locale)}`)].join('\n'),
  ];
}

/** Years first, then each shorter length. */
function seriesBySpan(all: readonly PeriodFigures[]): PeriodFigures[][] {
  const spans = new Set(
    all.toSorted((a, b) => b.period.months - a.period.months).map(({ period }) => period.span),
  );
  return [...spans].map((span) => all.filter(({ period }) => period.span === span));
}

/** The view's latest total beside its like, each set against the prior year. Null if gaps leave none. */
function seriesInView(analysis: Analysis, view: CumulativeView): PeriodFigures[][] | null {
  const latest = [...analysis.values()].findLast(
    ({ period, lines }) => isInView(view, period) && (lines.has('netRevenue') || lines.has('netProfit')),
  );
  return latest
    ? [comparablePeriods(analysis, latest, view).map((each) => each.against(each.priorYear))]
    : null;
}

export function scaleOf(periods: readonly PeriodFigures[]): Scale {
  const largest = periods
    .flatMap(({ lines }) => [...lines.values()])
    .reduce((most, each) => Decimal.max(most, each.abs()), ZERO);
  return scaleFor(largest, 100);
}

/** The analysis for a terminal: the periods, the plan and the findings. */
export function renderAnalysis(analysis: Analysis, locale: Locale, view?: CumulativeView): string {
  const t = translatorFor(locale);
  const all = [...analysis.values()];
  const format = createFormat(locale, scaleOf(all));

  const series = (view && seriesInView(analysis, view)) ?? seriesBySpan(all);
  const shown = series.map((periods) => periods.slice(-MAX_COLUMNS));
  const tables = shown.flatMap((periods) => layOut(periodTables(periods, format)));
  const planned = series.flatMap((periods) => periods.findLast(({ plan }) => plan) ?? []);
  // Findings rest on a period's flows, so a year that only opens an interim report has little to say.
  const latest =
    series.flatMap((periods) => periods.findLast(({ lines }) => lines.has('netRevenue')) ?? [])[0] ??
    all.at(-1)!;

  const notes = [
    tables.some((table) => table.includes('*')) && t('analyzeCommand.estimate'),
    shown.flat().length < all.length && t('analyzeCommand.earlierPeriods', { count: all.length }),
  ].filter((note) => note !== false);
  return [
    t('analyzeCommand.amountsIn', { scale: format.scaleName }),
    ...tables,
    ...notes,
    ...layOut(planned.map((figures) => planTable(figures, format))),
    ...findingsText(latest, format),
  ].join('\n\n');
}
