import { unitOf } from '../core/analysis/definitions';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { figureOf, type Aspect } from '../core/explain/figure';
import { TT200 } from '../core/statements/forms';
import type { LineKey } from '../core/statements/keys';
import type { Cell, Column, Row, TableModel } from '../display/table-model';
import { aspectCell, figureCell, labelOf, turnOf } from './cells';
import type { View } from './view';

/** Where each key stands on the form, for its weight and indentation. */
export const FORM_LINES = new Map(
  Object.values(TT200).flatMap(({ lines }) => lines.map((line) => [line.key, line] as const)),
);

export type LineColumn = Column & { cell: (key: LineKey) => Cell };

/** A side that lacks a line shows a plain dash: a footnote for each would bury the table. */
export const amountIn = (view: View, figures: PeriodFigures) => (key: LineKey) =>
  figures.number(key) ? figureCell(view, key, figures) : aspectCell(view, figureOf(key, figures));

export const compared =
  (view: View, figures: PeriodFigures, aspect: Aspect, other: PeriodFigures) => (key: LineKey) =>
    aspectCell(view, figureOf(key, figures, aspect, other));

export const growth =
  (view: View, figures: PeriodFigures, other: PeriodFigures) =>
  (key: LineKey): Cell => {
    const [value, base] = [figures.number(key), other.number(key)];
    const turn = value && base && turnOf(view, key, value, base);
    return turn
      ? { ...compared(view, figures, 'change', other)(key), text: turn }
      : compared(view, figures, 'growth', other)(key);
  };

export const grouped = (group: string, columns: LineColumn[]) =>
  columns.map((column) => ({ ...column, group }));

export function lineTable(
  view: View,
  caption: string,
  keys: readonly LineKey[],
  columns: LineColumn[],
): TableModel {
  const rows = keys.map((key): Row => {
    const { isSubtotal: isBold, depth } = FORM_LINES.get(key)!;
    const label = unitOf(key) === 'amount' ? view.t(`lines.${key}`) : labelOf(view, key);
    return { label, isBold, depth, cells: columns.map(({ cell }) => cell(key)) };
  });
  return {
    caption,
    corner: view.t('common.item'),
    columns: columns.map(({ cell, ...column }) => column),
    rows,
  };
}
