import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { figureOf, type Aspect } from '../../../core/explain/figure';
import { isNumber } from '../../../core/formula/value';
import { STATEMENT_KINDS, type StatementKind } from '../../../core/statements/keys';
import type { Column } from '../../../display/table-model';
import { headingOf } from '../line-labels';
import { firstOf, formula, formulaCell, type Cell } from '../model/cells';
import { figureOverCells } from '../model/figures';
import type { Model } from '../model/model';
import { statementRows, type StatementRow } from '../model/rows';
import { periodColumns, resultNotes, shownPeriods, underHeading, type Sheet } from './sheet';

const SUBJECT = 'subject';

function aspectOf(
  model: Model,
  { row, amountIn }: StatementRow,
  figures: PeriodFigures,
  aspect: Aspect,
): Cell {
  const own = (name: string, at: PeriodFigures) => (name === SUBJECT ? amountIn(at) : undefined);
  const kind = aspect !== 'change' ? 'percent' : row.isPerShare ? 'dong' : 'amount';
  return model.shown(kind, figureOverCells(model, figureOf(SUBJECT, figures, aspect, figures.base), own));
}

const withBase = (model: Model) => shownPeriods(model).filter(({ base }) => base);

function pairColumns(model: Model, group: string): Column[] {
  const { t, format } = model.view;
  return withBase(model).map(({ id, base }) => ({
    label: t('workbook.horizontal.pair', {
      period: format.shortPeriod(id),
      base: format.shortPeriod(base!.id),
    }),
    group,
  }));
}

/** The lines that have a figure in some period shown or compared with, statement after statement. */
function lineRows(
  model: Model,
  kinds: readonly StatementKind[],
  cellsOf: (row: StatementRow, kind: StatementKind) => Cell[] | null,
) {
  const { t, locale } = model.view;
  const periods = shownPeriods(model).flatMap((each) => [each, each.base ?? each]);
  return kinds.flatMap((kind) =>
    underHeading(
      t(`kinds.${kind}`),
      statementRows(model, kind).flatMap((each) => {
        const isWanted =
          each.row.line.key || periods.some((figures) => isNumber(each.amountIn(figures).value));
        const cells = isWanted && cellsOf(each, kind);
        return cells ? { ...headingOf(each.row, each.table, locale), cells } : [];
      }),
    ),
  );
}

export function horizontalSheet(model: Model): Sheet {
  const { t } = model.view;
  const periods = shownPeriods(model);
  const indexed = periods.slice(0, -1);
  return {
    name: t('workbook.horizontal.sheet'),
    title: t('workbook.horizontal.title'),
    notes: resultNotes(model),
    codes: t('workbook.code'),
    columns: [
      ...periodColumns(model, periods, t('common.amount')),
      ...pairColumns(model, t('workbook.horizontal.change')),
      ...pairColumns(model, t('workbook.horizontal.growth')),
      ...periodColumns(model, indexed, t('workbook.horizontal.index')),
      { label: t('workbook.horizontal.origin'), group: t('workbook.horizontal.index') },
    ],
    rows: lineRows(model, STATEMENT_KINDS, (row) => {
      const amounts = periods.map(row.amountIn).map((amount) => model.shown(amount.kind, amount));
      const origin = formulaCell(row.row.isPerShare ? 'dong' : 'amount', firstOf(amounts.toReversed()));
      return [
        ...amounts,
        ...withBase(model).map((figures) => aspectOf(model, row, figures, 'change')),
        ...withBase(model).map((figures) => aspectOf(model, row, figures, 'growth')),
        ...indexed.map((_, at) => model.shown('percent', formula`${amounts[at]!} / ${origin}`)),
        origin,
      ];
    }),
  };
}

export function verticalSheet(model: Model): Sheet {
  const { t } = model.view;
  const periods = shownPeriods(model);
  return {
    name: t('workbook.vertical.sheet'),
    title: t('workbook.vertical.title'),
    notes: [`${t('workbook.vertical.note')} ${t('workbook.dash')}`],
    codes: t('workbook.code'),
    columns: [
      ...periodColumns(model, periods, t('common.share')),
      ...pairColumns(model, t('workbook.vertical.change')),
    ],
    rows: lineRows(model, ['balance', 'income'], (row, kind) => {
      if (row.row.isPerShare) return null;
      const share = kind === 'balance' ? 'ofAssets' : 'ofRevenue';
      return [
        ...periods.map((figures) => aspectOf(model, row, figures, share)),
        ...withBase(model).map((figures) => aspectOf(model, row, figures, `${share}Change`)),
      ];
    }),
  };
}
