import { CAPITAL_FIELDS, CAPITAL_SOURCES } from '../../../core/analysis/capital-parts';
import { DEFINITIONS } from '../../../core/analysis/definitions';
import { METRIC_GROUPS, METRICS } from '../../../core/analysis/metrics';
import { labelOf } from '../../../tabs/cells';
import { cellOf, wordsOf } from '../model/figures';
import type { Model } from '../model/model';
import { periodColumns, resultNotes, shownPeriods, underHeading, type Sheet, type SheetRow } from './sheet';

/** A name in each period shown. The first sheet to show a ratio holds its formula; the others link to it. */
export function namedRow(model: Model, name: string, isBold = false): SheetRow {
  const isDefined = DEFINITIONS.has(name);
  return {
    label: labelOf(model.view, name),
    code: name,
    isBold,
    cells: shownPeriods(model).map((figures) => {
      const cell = cellOf(model, name, figures);
      return isDefined ? model.moved(cell) : model.shown(cell.kind, cell);
    }),
    remark: isDefined ? wordsOf(model, name) : undefined,
  };
}

function sheetOfNames(model: Model, topic: 'ratios' | 'capital', rows: SheetRow[]): Sheet {
  const { t } = model.view;
  return {
    name: t(`workbook.${topic}.sheet`),
    title: t(`workbook.${topic}.title`),
    notes: resultNotes(model),
    codes: t('workbook.name'),
    remarks: t('workbook.formula'),
    columns: periodColumns(model, shownPeriods(model)),
    rows,
  };
}

export function ratiosSheet(model: Model): Sheet {
  const rows = METRIC_GROUPS.flatMap((group) =>
    underHeading(
      model.view.t(`groups.${group}`),
      METRICS.filter((metric) => metric.group === group).map(({ id, isHeadline }) =>
        namedRow(model, id, isHeadline),
      ),
    ),
  );
  return sheetOfNames(model, 'ratios', rows);
}

export function capitalSheet(model: Model): Sheet {
  const { t } = model.view;
  const rowsOf = (names: string[]) =>
    names.map((name) => namedRow(model, name, name === 'wacc' || name === 'eva'));
  return sheetOfNames(model, 'capital', [
    ...CAPITAL_SOURCES.flatMap((source) =>
      underHeading(
        t(`capital.sources.${source}`),
        rowsOf(CAPITAL_FIELDS.map((field) => `capital.${source}.${field}`)),
      ),
    ),
    ...underHeading('WACC', rowsOf(['capital.amount', 'taxRate', 'wacc'])),
    ...underHeading(t('workbook.capital.value'), rowsOf(['nopat', 'investedCapital', 'roic', 'eva'])),
  ]);
}
