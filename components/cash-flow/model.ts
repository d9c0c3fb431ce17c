import { derivedCashFlow } from '@/lib/core/analysis/cash-flow';
import { CASH_FLOW_ROWS, type CashFlowSection } from '@/lib/core/analysis/cash-flow-rows';
import { isAssetItem, sourcesAndUses, type FundsEntry } from '@/lib/core/analysis/sources-and-uses';
import { Decimal } from '@/lib/core/decimal';
import { KEYS_BY_KIND } from '@/lib/core/statements/keys';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { figuresTable, periodColumns, tablePeriods } from '../analysis/cells';
import { seriesChart } from '../analysis/chart-builders';
import { paragraph } from '../analysis/sentences';
import type { View } from '../analysis/view';
import type { Row, TableModel } from '../ui/table-model';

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
  const { format, t } = view;
  const periods = tablePeriods(view).filter(({ lines }) => REPORTED.some((key) => lines.has(key)));
  if (periods.length === 0) return null;
  const rows = REPORTED.filter((key) => periods.some(({ lines }) => lines.has(key))).map((key): Row => ({
    label: t(`lines.${key}`),
    isBold: REPORTED_TOTALS.includes(key),
    depth: REPORTED_TOTALS.includes(key) ? 0 : 1,
    cells: periods.map(({ lines }) => ({ text: format.cell(lines.get(key)) })),
  }));
  return {
    caption: t('cashFlow.reported'),
    corner: t('common.item'),
    columns: periodColumns(view, periods),
    rows,
  };
}

function derivedTables(view: View) {
  const { figures, format, locale, t } = view;
  const flows = tablePeriods(view).flatMap((period) => {
    const flow = derivedCashFlow(period);
    return flow ? [{ period, flow }] : [];
  });
  if (flows.length === 0) return null;

  const row = (label: string, values: (Decimal | string | null)[], isBold = false): Row[] =>
    isBold || values.some((value) => value && !new Decimal(value).isZero())
      ? [
          {
            label,
            isBold,
            depth: isBold ? 0 : 1,
            cells: values.map((value) => ({ text: format.cell(value) })),
          },
        ]
      : [];
  const section = (id: CashFlowSection) =>
    [...Object.keys(CASH_FLOW_ROWS[id]), 'total'].flatMap((key) =>
      row(
        nameOf(`${id}.${key}`, locale),
        flows.map(({ period }) => period.number(`${id}.${key}`)),
        key === 'total',
      ),
    );
  const summary = (
    key: 'netCashFlow' | 'openingCash' | 'exchangeDifference' | 'closingCash',
    isBold = false,
  ) =>
    row(
      nameOf(key, locale),
      flows.map(({ flow }) => flow[key]),
      isBold,
    );
  const table = (caption: string, rows: Row[]): TableModel => ({
    caption,
    corner: t('common.item'),
    columns: periodColumns(
      view,
      flows.map(({ period }) => period),
    ),
    rows,
  });

  const unreconciled = flows.find(({ period }) => period === figures)?.flow.unreconciled ?? '0';
  return {
    indirect: table(t('cashFlow.derived'), [
      ...section('operating'),
      ...section('investing'),
      ...section('financing'),
      ...summary('netCashFlow', true),
      ...summary('openingCash'),
      ...summary('exchangeDifference'),
      ...row(
        t('cashFlow.unreconciled'),
        flows.map(({ flow }) => flow.unreconciled),
      ),
      ...summary('closingCash', true),
    ]),
    direct: flows.some(({ flow }) => flow.direct) ? table(t('cashFlow.direct'), section('direct')) : null,
    warning:
      unreconciled === '0' ? null : t('cashFlow.unreconciledWarning', { amount: format.money(unreconciled) }),
  };
}

function fundsTables({ figures, format, locale, t }: View): TableModel[] | null {
  const funds = sourcesAndUses(figures);
  if (!funds) return null;
  const table = (side: 'sources' | 'uses', entries: FundsEntry[], total: string): TableModel => ({
    caption: t(`cashFlow.${side}`),
    corner: t(`cashFlow.${side}`),
    columns: [{ label: t('common.amount') }, { label: t('common.share') }],
    rows: [
      ...entries
        .toSorted((a, b) => new Decimal(b.amount).cmp(a.amount))
        .map(({ name, amount, share }) => ({
          label: t(isAssetItem(name) === (side === 'uses') ? 'cashFlow.rise' : 'cashFlow.fall', {
            item: lowerFirst(nameOf(name, locale)),
          }),
          cells: [{ text: format.cell(amount) }, { text: format.cell(share, 'percent') }],
        })),
      {
        label: t('common.total'),
        isBold: true,
        cells: [
          { text: format.cell(total) },
          { text: format.cell(entries.length > 0 ? '1' : null, 'percent') },
        ],
      },
    ],
  });
  return [table('sources', funds.sources, funds.totalSources), table('uses', funds.uses, funds.totalUses)];
}

function lead({ figures, format, t }: View): string | null {
  const flows = (['cfo', 'cfi', 'cff'] as const).flatMap((name) => {
    const value = figures.number(name);
    return value
      ? t(value.gte(0) ? 'cashFlow.brought' : 'cashFlow.used', {
          activity: t(`cashFlow.activities.${name}`),
          amount: format.money(value.abs()),
        })
      : [];
  });
  const cash = figures.number('cashAndEquivalents');
  const basis = figures.number('operatingCashFlow') ? 'cashFlow.leadReported' : 'cashFlow.leadEstimated';
  return paragraph([
    flows.length > 0 && t(basis, { period: lowerFirst(format.period(figures.id)), flows: flows.join(', ') }),
    cash && t('cashFlow.closing', { amount: format.money(cash) }),
  ]);
}

export function cashFlowModel(view: View) {
  const { format, t } = view;
  const isEstimated = view.history.some((period) => period.value('cashFlowDerived') === true);
  return {
    lead: lead(view),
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
