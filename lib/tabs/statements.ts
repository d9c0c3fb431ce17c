import { commentOnStatement } from '../commentary/statements';
import { withSharedBalances } from '../core/statements/assemble';
import { STATEMENT_KINDS, type StatementKind } from '../core/statements/keys';
import { lowerFirst } from '../i18n/names';
import { periodCount } from './cells';
import { seriesChart } from './chart-builders';
import type { View } from './view';
import type { QueryChoice } from '../display/query-choice';
import type { Row, TableModel } from '../display/table-model';
import { LAYOUTS, type LayoutId } from './statement-layouts';
import { formLineOf, hasStatement, readRows, type NamedRow, type ReadFiled } from './statement-rows';

const STRUCTURES = {
  assets: ['currentAssets', 'nonCurrentAssets'],
  resources: ['equity', 'nonCurrentLiabilities', 'currentLiabilities'],
  costs: ['costOfGoodsSold', 'sellingExpenses', 'adminExpenses', 'financialExpenses'],
};

const STRUCTURES_OF = { balance: ['assets', 'resources'], income: ['costs'], cashflow: [] } as const;

export const structureChart = (view: View, id: keyof typeof STRUCTURES) =>
  seriesChart(
    view,
    view.t(`statements.structures.${id}`),
    STRUCTURES[id].map((name) => ({ name, shape: 'stack' })),
  );

function rowHeading({ t }: View, row: NamedRow): Omit<Row, 'cells'> {
  const { label, line } = row;
  const known = formLineOf(row);
  return {
    label,
    code: line.code ?? line.formCode,
    hint: known || line.key ? undefined : t('statements.unmapped'),
    depth: known?.depth ?? 2,
    isBold: known?.isSubtotal,
  };
}

export async function statementsModel(view: View, readFiled: ReadFiled) {
  const { dossier, analysis, figures, query, format, t } = view;
  // An interim balance sheet is read beside the one that opened its year, as the form prints it.
  const yearStart = figures.period.months < 12 ? analysis.get(String(figures.period.year - 1)) : undefined;
  const showsYearStart =
    yearStart?.isForecast === false &&
    (query.kind ?? 'balance') === 'balance' &&
    !view.history.some(({ period }) => period.end === yearStart.period.end);
  const history = showsYearStart
    ? [...view.history, yearStart].sort((a, b) => a.period.end - b.period.end)
    : view.history;
  const periodsWith = (kind: StatementKind) =>
    (kind === 'balance' ? history : view.history).filter((each) => hasStatement(each, kind)).reverse();
  const kind = query.kind ?? STATEMENT_KINDS.find((each) => periodsWith(each).length > 0) ?? 'balance';
  const layoutIds: LayoutId[] =
    kind === 'cashflow' ? ['filed', 'horizontal'] : ['filed', 'horizontal', 'vertical'];
  const layoutId = layoutIds.find((each) => each === query.layout) ?? 'filed';

  const periods = periodsWith(kind);
  const rows = await readRows(view, kind, periods, readFiled);
  const own = withSharedBalances(dossier.statements).find(
    (each) => each.kind === kind && each.period === figures.id,
  );

  const layout = LAYOUTS[layoutId];
  const shown = periods.slice(0, periodCount(view, layout.periodCount));
  const inSight = [
    ...shown,
    ...shown.flatMap(({ base }) => (base && layoutId === 'horizontal' ? [base] : [])),
  ];
  const present = rows.filter((row) => shown.some(row.amountIn));
  const nonZero = present.filter((row) => inSight.some((each) => row.amountIn(each)?.isZero() === false));
  const table: TableModel = {
    caption: t(`kinds.${kind}`),
    corner: t('common.item'),
    columns: shown.flatMap((period) => layout.columns(view, period)),
    rows: (query.zeros === 'show' ? present : nonZero).map((row) => ({
      ...rowHeading(view, row),
      cells: shown.flatMap((period) => layout.cells(view, row, period, kind)),
    })),
  };

  const choices: QueryChoice[] = [
    {
      name: 'kind',
      label: t('statements.kind'),
      value: kind,
      options: STATEMENT_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) })),
    },
    {
      name: 'layout',
      label: t('statements.layout'),
      value: layoutId,
      options: layoutIds.map((value) => ({
        value,
        label: t(value === 'filed' && figures.isForecast ? 'common.amount' : `statements.layouts.${value}`),
      })),
    },
  ];
  const zeroCount = present.length - nonZero.length;
  const zeros: QueryChoice = {
    name: 'zeros',
    label: t('statements.zeros', { count: zeroCount }),
    value: query.zeros ?? 'hide',
    options: (['hide', 'show'] as const).map((value) => ({ value, label: t(`statements.${value}`) })),
  };
  const structures = layoutId === 'vertical' ? STRUCTURES_OF[kind] : [];

  return {
    versions: own
      ? {
          id: own.id,
          label: t('versions.open', { period: lowerFirst(format.period(figures.id)) }),
        }
      : null,
    choices,
    zeros: zeroCount > 0 ? zeros : null,
    lead: commentOnStatement(kind, figures, format),
    subtitle: [t('common.unit', { unit: format.scaleName }), t(`scopes.${dossier.scope}`)].join(' · '),
    help:
      layoutId === 'filed'
        ? figures.isForecast
          ? t('forecastView.unmodelled')
          : null
        : t(`statements.help.${layoutId}`, {
            whole: t(kind === 'balance' ? 'lines.totalAssets' : 'lines.netRevenue'),
          }),
    charts: structures.flatMap((id) => structureChart(view, id) ?? []),
    table,
  };
}

export type StatementsModel = Awaited<ReturnType<typeof statementsModel>>;
