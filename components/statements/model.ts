import { Decimal } from '@/lib/core/decimal';
import { withSharedBalances } from '@/lib/core/statements/assemble';
import { alignStatements, type AlignedRow } from '@/lib/core/statements/align';
import { formLine } from '@/lib/core/statements/forms';
import { lineOfKey } from '@/lib/core/statements/forms/counterparts';
import { STATEMENT_KINDS, type StatementKind } from '@/lib/core/statements/keys';
import type { Statement } from '@/lib/core/statements/statement';
import { lowerFirst } from '@/lib/i18n/names';
import { seriesChart } from '../analysis/chart-builders';
import { amountSentence, paragraph } from '../analysis/sentences';
import type { View } from '../analysis/view';
import type { QueryChoice } from '../ui/query-controls';
import type { Row, TableModel } from '../ui/table-model';
import { LAYOUTS, type LayoutId } from './layouts';

const LEAD_LINES: Record<StatementKind, string[]> = {
  balance: ['totalAssets', 'equity'],
  income: ['netRevenue', 'profitBeforeTax'],
  cashflow: ['operatingCashFlow', 'closingCash'],
};

const STRUCTURES = {
  assets: ['currentAssets', 'nonCurrentAssets'],
  resources: ['equity', 'nonCurrentLiabilities', 'currentLiabilities'],
  costs: ['costOfGoodsSold', 'sellingExpenses', 'adminExpenses', 'financialExpenses'],
};

const STRUCTURES_OF = { balance: ['assets', 'resources'], income: ['costs'], cashflow: [] } as const;

function rowHeading({ locale, t }: View, { line, form }: AlignedRow): Omit<Row, 'cells'> {
  const derived = line.key && !line.source ? lineOfKey(line.key) : undefined;
  const known = line.formCode ? formLine(form, line.formCode) : derived;
  return {
    // Vietnamese readers get the file's own words.
    label: known && (locale !== 'vi' || !line.source) ? known.label[locale] : line.label,
    code: line.code ?? line.formCode,
    hint: known || line.key ? undefined : t('statements.unmapped'),
    depth: known?.depth ?? 2,
    isBold: known?.isSubtotal,
  };
}

export async function statementsModel(
  view: View,
  readFiled: (ids: string[]) => Promise<Map<string, Statement>>,
) {
  const { dossier, analysis, figures, query, format, t } = view;
  // An interim balance sheet is read beside the one that opened its year, as the form prints it.
  const yearStart = figures.period.months < 12 ? analysis.get(String(figures.period.year - 1)) : undefined;
  const showsYearStart =
    yearStart &&
    (query.kind ?? 'balance') === 'balance' &&
    !view.history.some(({ period }) => period.end === yearStart.period.end);
  const history = showsYearStart
    ? [...view.history, yearStart].sort((a, b) => a.period.end - b.period.end)
    : view.history;
  const available = withSharedBalances(dossier.statements).filter(({ kind, period }) =>
    (kind === 'balance' ? history : view.history).some(({ id }) => id === period),
  );
  const kind =
    query.kind ??
    STATEMENT_KINDS.find((each) => available.some((statement) => statement.kind === each)) ??
    'balance';
  const layoutIds: LayoutId[] =
    kind === 'cashflow' ? ['filed', 'horizontal'] : ['filed', 'horizontal', 'vertical'];
  const layoutId = layoutIds.find((each) => each === query.layout) ?? 'filed';

  const ofKind = new Map(
    available.filter((each) => each.kind === kind).map((each) => [each.period, each.id]),
  );
  const periods = history.filter(({ id }) => ofKind.has(id)).reverse();
  const filed = await readFiled([...ofKind.values()]);
  const aligned = alignStatements(periods.map(({ id }) => ({ ...filed.get(ofKind.get(id)!)!, period: id })));

  const layout = LAYOUTS[layoutId];
  const shown = periods.slice(0, layout.periodCount);
  const inSight = [
    ...shown,
    ...shown.flatMap(({ base }) => (base && layoutId === 'horizontal' ? [base] : [])),
  ];
  const present = aligned.filter(({ amounts }) => shown.some(({ id }) => amounts.has(id)));
  const nonZero = present.filter(({ amounts }) =>
    inSight.some(({ id }) => !(amounts.get(id) ?? new Decimal(0)).isZero()),
  );
  const table: TableModel = {
    caption: t(`kinds.${kind}`),
    corner: t('common.item'),
    columns: shown.flatMap((period) => layout.columns(view, period)),
    rows: (query.zeros === 'show' ? present : nonZero).map((row) => ({
      ...rowHeading(view, row),
      cells: layout.cells(view, row, shown, kind),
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
      options: layoutIds.map((value) => ({ value, label: t(`statements.layouts.${value}`) })),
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
    versions: ofKind.has(figures.id)
      ? {
          id: ofKind.get(figures.id)!,
          label: t('versions.open', { period: lowerFirst(format.period(figures.id)) }),
        }
      : null,
    choices,
    zeros: zeroCount > 0 ? zeros : null,
    lead: paragraph(LEAD_LINES[kind].map((name) => amountSentence(view, name, { earlier: figures.base }))),
    subtitle: [t('common.unit', { unit: format.scaleName }), t(`scopes.${dossier.scope}`)].join(' · '),
    help:
      layoutId === 'filed'
        ? null
        : t(`statements.help.${layoutId}`, {
            whole: t(kind === 'balance' ? 'lines.totalAssets' : 'lines.netRevenue'),
          }),
    charts: structures.flatMap(
      (id) =>
        seriesChart(
          view,
          t(`statements.structures.${id}`),
          STRUCTURES[id].map((name) => ({ name, shape: 'stack' })),
        ) ?? [],
    ),
    table,
  };
}

export type StatementsModel = Awaited<ReturnType<typeof statementsModel>>;
