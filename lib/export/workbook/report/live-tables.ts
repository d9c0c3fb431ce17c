import { filedKeyOf, isOwnName } from '../../../core/analysis/definitions';
import type { PeriodFigures } from '../../../core/analysis/period-figures';
import { readReference, unitOfFigure } from '../../../core/explain/figure';
import type { Formula } from '../../../core/formula/tree';
import { isNumber } from '../../../core/formula/value';
import { withSharedBalances } from '../../../core/statements/assemble';
import { isLineKey, STATEMENT_KINDS } from '../../../core/statements/keys';
import type { Cell as ShownCell, TableModel } from '../../../display/table-model';
import { DASH } from '../../../i18n/format';
import type { ReportDocument } from '../../../reports/document';
import { nameRows } from '../../../tabs/statement-rows';
import { shownFigure, type ShownFigure } from '../../shown-figure';
import { constant, formula, NOTHING, onlyIf, type Cell } from '../model/cells';
import { figureOverCells } from '../model/figures';
import { line } from '../model/lines';
import type { Model } from '../model/model';
import { statementRows } from '../model/rows';

/** The formulas behind the cells of the report's tables. */
export type LiveTables = Map<TableModel, Map<ShownCell, Cell>>;

type OwnCells = (name: string, figures: PeriodFigures) => Formula | undefined;

/** The cells of the filed rows that traces name by their place, as `row.income_2025_3`. */
function filedRowCells(model: Model): OwnCells {
  const statements = [
    ...withSharedBalances(model.source.statements).toReversed(),
    ...(model.view.dossier.forecast?.statements ?? []),
  ];
  for (const kind of STATEMENT_KINDS)
    nameRows(
      model.view,
      kind,
      statements.filter((each) => each.kind === kind),
    );
  const rows = new Map(STATEMENT_KINDS.map((kind) => [kind, statementRows(model, kind)]));
  return (name, figures) => {
    if (!isOwnName(name)) return undefined;
    const { kind, positions } = figures.ownName(name)!.row!;
    const found = rows
      .get(kind)!
      .find(({ row }) => [...row.positions].some(([id, at]) => positions.get(id) === at));
    return found?.amountIn(figures) ?? NOTHING;
  };
}

/** Whether a result, rounded as the report rounds it, is the figure that the report prints. */
function isShownAs({ value }: Cell, shown: ShownFigure): boolean {
  const [, decimals = '', percent] = /0(?:\.(0+))?(%)?(?![#,\d])/.exec(shown.format)!;
  const step = 10 ** -(decimals.length + (percent ? 2 : 0));
  return isNumber(value) && Math.abs(value.toNumber() - shown.value) <= step * 0.5001;
}

/** Null unless its result is what the report prints. */
function liveCell(model: Model, { text, trace }: ShownCell, rowCells: OwnCells): Cell | null {
  const { figures, locale } = model.view;
  const figure = readReference(trace!, figures.books);
  // An effect's formula leaves out the lines that are blank today.
  if (!figure || typeof figure.aspect === 'number') return null;
  const [unit, shown] = [unitOfFigure(figure), shownFigure(text, locale)];
  const result = figureOverCells(model, figure, rowCells);

  if (shown) {
    const isInPoints = unit === 'percent' && !shown.format.includes('0%');
    const cell = isInPoints ? model.shown('times', formula`${result} * 100`) : model.shown(unit, result);
    return isShownAs(cell, shown) ? cell : null;
  }
  const cell = model.shown(unit, result);
  if (text !== DASH) {
    // Words such as "Loss narrowed" hold only for the figure that they were chosen for.
    if (!isNumber(cell.value)) return null;
    const drift = formula`${cell.formula!} - ${constant(cell.value.toSignificantDigits(14))}`;
    const limit = constant(cell.value.abs().times(1e-9).toSignificantDigits(1));
    return model.shown(
      'choice',
      onlyIf({ type: 'text', value: text }, formula`max(${drift}, -${drift}) <= ${limit}`),
    );
  }
  if (!isNumber(cell.value)) return cell;
  // A table of filed lines shows a dash for a blank that formulas take as 0.
  const asFiled = figureOverCells(model, figure, (name, at) => {
    const key = filedKeyOf(name) ?? name;
    return isLineKey(key) ? line(model, key, at) : rowCells(name, at);
  });
  const blank = model.shown(unit, asFiled);
  return isNumber(blank.value) ? null : blank;
}

/** A table is live only if all its figures can be, so that no old total stands under new lines. */
export function liveTables(model: Model, { sections, locale }: ReportDocument): LiveTables {
  const rowCells = filedRowCells(model);
  const live: LiveTables = new Map();
  // A worksheet has inputs of its own.
  for (const block of sections.flatMap(({ id, blocks }) => (id.startsWith('worksheet') ? [] : blocks))) {
    if (block.kind !== 'table' || block.isWords) continue;
    const cells = block.table.rows.flatMap((row) => row.cells);
    const isWorkedOut = ({ text }: ShownCell) => shownFigure(text, locale) && !/^100([.,]0)?%$/.test(text);
    if (cells.some((cell) => !cell.trace && isWorkedOut(cell))) continue;
    const formulas = new Map(
      cells.flatMap((cell) => (cell.trace && cell.text ? [[cell, liveCell(model, cell, rowCells)]] : [])),
    );
    if (formulas.size > 0 && [...formulas.values()].every(Boolean))
      live.set(block.table, formulas as Map<ShownCell, Cell>);
  }
  return live;
}
