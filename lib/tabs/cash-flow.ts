import { commentOnCashFlow } from '../commentary/cash-flow';
import { CASH_FLOW_ROWS, type CashFlowSection } from '../core/analysis/cash-flow-rows';
import { filedName } from '../core/analysis/definitions';
import { fundsName, isAssetItem, sourcesAndUses } from '../core/analysis/sources-and-uses';
import { Decimal } from '../core/decimal';
import { figureOf } from '../core/explain/figure';
import { binary, named, type Formula } from '../core/formula/tree';
import { KEYS_BY_KIND } from '../core/statements/keys';
import { tracedFigure } from '../i18n/figures';
import { lowerFirst, nameOf } from '../i18n/names';
import { aspectCell, figuresTable, periodColumns, tablePeriods } from './cells';
import { seriesChart } from './chart-builders';
import type { View } from './view';
import type { Row, TableModel } from '../display/table-model';

const REPORTED_TOTALS = [
  'operatingCashFlow',
  'investingCashFlow',
  'financingCashFlow',
  'netCashFlow',
  'closingCash',
];
const REPORTED = KEYS_BY_KIND.cashflow;
const WORKING_CAPITAL = [
  'netWorkingCapital',
  'workingCapitalNeed',
  'netCash',
  'inventoryDays',
  'receivableDays',
  'payableDays',
  'cashCycle',
  'cashCycleCapitalEffect',
];

function reportedTable(view: View): TableModel | null {
  const { t } = view;
  const periods = tablePeriods(view).filter(({ lines }) => REPORTED.some((key) => lines.has(key)));
  if (periods.length === 0) return null;
  const rows = REPORTED.filter((key) => periods.some(({ lines }) => lines.has(key))).map((key): Row => ({
    label: t(`lines.${key}`),
    isBold: REPORTED_TOTALS.includes(key),
    depth: REPORTED_TOTALS.includes(key) ? 0 : 1,
    cells: periods.map((period) => aspectCell(view, figureOf(filedName(key), period))),
  }));
  return {
    caption: t(view.figures.isForecast ? 'forecastView.cashFlow' : 'cashFlow.reported'),
    corner: t('common.item'),
    columns: periodColumns(view, periods),
    rows,
  };
}

function derivedTables(view: View) {
  const { figures, format, locale, t } = view;
  const periods = tablePeriods(view).filter((period) => period.number('operating.total'));
  if (periods.length === 0) return null;

  const row = (name: string, isBold = false): Row[] =>
    isBold || periods.some((period) => period.number(name)?.isZero() === false)
      ? [
          {
            label: nameOf(name, locale),
            isBold,
            depth: isBold ? 0 : 1,
            cells: periods.map((period) => aspectCell(view, figureOf(name, period))),
          },
        ]
      : [];
  const section = (id: CashFlowSection) =>
    [...Object.keys(CASH_FLOW_ROWS[id]), 'total'].flatMap((key) => row(`${id}.${key}`, key === 'total'));
  const table = (caption: string, rows: Row[]): TableModel => ({
    caption,
    corner: t('common.item'),
    columns: periodColumns(view, periods),
    rows,
  });

  const unreconciled = figureOf('cash.unreconciled', figures);
  return {
    indirect: table(t('cashFlow.derived'), [
      ...section('operating'),
      ...section('investing'),
      ...section('financing'),
      ...row('cash.netCashFlow', true),
      ...['openingCash', 'exchangeDifference', 'unreconciled'].flatMap((key) => row(`cash.${key}`)),
      ...row('cash.closingCash', true),
    ]),
    direct: periods.some((period) => period.number('direct.total'))
      ? table(t('cashFlow.direct'), section('direct'))
      : null,
    warning:
      figures.number('cash.unreconciled')?.isZero() === false
        ? t('cashFlow.unreconciledWarning', { amount: tracedFigure(unreconciled, format) })
        : null,
  };
}

function fundsTables(view: View): TableModel[] | null {
  const { figures, format, locale, t } = view;
  const funds = sourcesAndUses(figures);
  if (!funds) return null;
  const cell = (subject: string | Formula) => aspectCell(view, figureOf(subject, figures));
  return (['sources', 'uses'] as const).map((side) => ({
    caption: t(`cashFlow.${side}`),
    corner: t(`cashFlow.${side}`),
    columns: [{ label: t('common.amount') }, { label: t('common.share') }],
    rows: [
      ...funds[side]
        .toSorted((a, b) => new Decimal(b.amount).cmp(a.amount))
        .map(({ name }) => ({
          label: t(isAssetItem(name) === (side === 'uses') ? 'cashFlow.rise' : 'cashFlow.fall', {
            item: lowerFirst(nameOf(name, locale)),
          }),
          cells: [
            cell(fundsName(name, side)),
            cell(binary(named(fundsName(name, side)), '/', named(`funds.${side}`))),
          ],
        })),
      {
        label: t('common.total'),
        isBold: true,
        cells: [cell(`funds.${side}`), { text: format.cell(funds[side].length > 0 ? '1' : null, 'percent') }],
      },
    ],
  }));
}

export function cashFlowModel(view: View) {
  const { format, t } = view;
  const isEstimated = view.history.some((period) => period.value('cashFlowDerived') === true);
  return {
    lead: commentOnCashFlow(view.figures, format),
    unit: format.scaleName,
    charts: [
      seriesChart(
        view,
        t(isEstimated ? 'cashFlow.chartEstimated' : 'cashFlow.chart'),
        ['cfo', 'cfi', 'cff'].map((name) => ({ name, shape: 'bar' })),
      ),
      seriesChart(view, t('metrics.cashCycle'), [
        { name: 'inventoryDays', shape: 'bar' },
        { name: 'receivableDays', shape: 'bar' },
        { name: 'payableDays', shape: 'bar' },
        { name: 'cashCycle', shape: 'line' },
      ]),
    ].filter((chart) => chart !== null),
    reported: reportedTable(view),
    derived: derivedTables(view),
    funds: fundsTables(view),
    workingCapital: figuresTable(view, t('cashFlow.workingCapital'), WORKING_CAPITAL, [
      'netCash',
      'cashCycle',
    ]),
  };
}

export type CashFlowModel = ReturnType<typeof cashFlowModel>;
