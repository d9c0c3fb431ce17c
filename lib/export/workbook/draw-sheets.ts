import type { DataValidation, Workbook, Worksheet } from 'exceljs';
import { isNumber, Undefined } from '../../core/formula/value';

import { groupsOf } from '../../display/table-parts';
import { DASH } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import type { ReportDocument } from '../../reports/document';
import type { View } from '../../tabs/view';
import { numberFormat, storedValue, validationOf, wordFor } from './cell-values';
import type { Cell } from './model/cells';
import { addSheet } from './page-setup';
import { FIRST_COLUMN, hasGroups, headerRowOf, type FormulaWriter } from './places';
import { cellsOn, type Sheet, type SheetRow } from './sheets/sheet';

import { aligned, bold, colourVerdicts, putAcross, putText, STYLES, type CellStyle } from './styles';

const [LABEL_WIDTH, CODE_WIDTH, NAME_WIDTH, FIGURE_WIDTH, WIDE_WIDTH, REMARK_WIDTH] = [54, 8, 25, 12, 22, 70];

/** Titles span no more than a screen shows. */
const TITLE_COLUMNS = 7;

const notesOf = ({ notes, isImported }: Sheet, { t }: View) =>
  isImported ? notes : notes.with(-1, `${notes.at(-1)} ${t('workbook.notImported')}`);

/** A number that is wider than its column shows as ###, so there is room for its separators, a sign and one digit more. */
function widthsOf(sheet: Sheet): number[] {
  const digits = ({ value, kind }: Cell) => (isNumber(value) ? value.e + (kind === 'percent' ? 4 : 1) : 0);
  const most = cellsOn(sheet).reduce((longest, cell) => Math.max(longest, digits(cell)), 0);
  const figures = Math.max(FIGURE_WIDTH, Math.ceil(most * 1.2) + 4);
  const hasNames = sheet.rows.some(({ code = '' }) => code.length > CODE_WIDTH);
  return [
    LABEL_WIDTH,
    hasNames ? NAME_WIDTH : CODE_WIDTH,
    ...sheet.columns.map(({ isWide }) => (isWide ? WIDE_WIDTH : figures)),
    ...(sheet.remarks ? [REMARK_WIDTH] : []),
  ];
}

function drawHeader(target: Worksheet, sheet: Sheet, view: View): void {
  const row = headerRowOf(sheet);
  const across = [1, Math.min(target.columns.length, TITLE_COLUMNS)] as const;
  putAcross(target, 1, across, sheet.title, STYLES.title);
  notesOf(sheet, view).forEach((note, at) => putAcross(target, 2 + at, across, note, STYLES.note));

  if (hasGroups(sheet)) {
    for (const column of [1, 2]) putText(target.getCell(row - 1, column), '', { fill: STYLES.group.fill });
    let column = FIRST_COLUMN;
    for (const { label, span } of groupsOf(sheet.columns))
      putAcross(target, row - 1, [column, (column += span) - 1], label, STYLES.group);
  }
  const words = aligned(STYLES.header, { horizontal: 'left' });
  const headings: [string, CellStyle][] = [
    [view.t('common.item'), words],
    [sheet.codes, words],
    ...sheet.columns.map(({ label }): [string, CellStyle] => [label, STYLES.header]),
  ];
  if (sheet.remarks) headings.push([sheet.remarks, aligned(words, { indent: 1 })]);
  headings.forEach(([text, style], at) => putAcross(target, row, [at + 1, at + 1], text, style));

  target.views = [{ state: 'frozen', xSplit: 1, ySplit: row, showGridLines: false }];
  target.pageSetup.printTitlesColumn = 'A:A';
  target.pageSetup.printTitlesRow = `${row - Number(hasGroups(sheet))}:${row}`;
}

function drawLabels(
  target: Worksheet,
  row: number,
  { label, code, depth, isBold, cells, remark }: SheetRow,
  sheet: Sheet,
): void {
  const last = target.columns.length;
  if (!cells) return putAcross(target, row, [1, last], label, STYLES.band);
  putAcross(target, row, [1, 1], label, aligned(bold(STYLES.text, isBold), { indent: depth }));
  putText(target.getCell(row, 2), code ?? '', STYLES.code);
  if (sheet.remarks) putAcross(target, row, [last, last], remark ?? '', STYLES.remark);
}

/** One rule to a row. Given cell by cell, the library joins them into ranges that overlap. */
function validateInputs(
  target: Worksheet,
  row: number,
  cells: NonNullable<SheetRow['cells']>,
  locale: Locale,
): void {
  const accepted = cells.map((cell) => (typeof cell === 'object' ? cell.accepts : undefined));
  const [first, last] = [accepted.findIndex(Boolean), accepted.findLastIndex(Boolean)];
  if (first < 0) return;
  const range = [first, last].map((at) => target.getCell(row, FIRST_COLUMN + at).address).join(':');
  const { dataValidations } = target as Worksheet & {
    dataValidations: { add(range: string, rule: DataValidation): void };
  };
  dataValidations.add(range, validationOf(accepted[first]!, locale));
}

export function drawSheets(
  workbook: Workbook,
  sheets: Sheet[],
  document: ReportDocument,
  view: View,
  written: FormulaWriter,
): void {
  const { locale, format } = view;

  for (const sheet of sheets) {
    const target = addSheet(workbook, sheet.name, widthsOf(sheet), document);
    // The library remembers a style by its object, and compares it in full otherwise.
    const styles = new Map<string, CellStyle>();
    const styleOf = (base: 'input' | 'figure', numFmt: string, isBold?: boolean) => {
      const key = `${base} ${isBold} ${numFmt}`;
      if (!styles.has(key)) styles.set(key, { ...bold(STYLES[base], isBold), numFmt });
      return styles.get(key)!;
    };

    drawHeader(target, sheet, view);
    sheet.rows.forEach((row, at) => {
      const number = headerRowOf(sheet) + 1 + at;
      drawLabels(target, number, row, sheet);
      if (!row.cells) return;
      validateInputs(target, number, row.cells, locale);
      sheet.columns.forEach((_, column) => {
        const [cell = '', place] = [row.cells![column], target.getCell(number, FIRST_COLUMN + column)];
        if (typeof cell === 'string') return putText(place, cell, STYLES.figure);

        place.style = styleOf(
          cell.accepts ? 'input' : 'figure',
          numberFormat(cell, format, sheet.amounts),
          row.isBold,
        );
        if (!cell.accepts) place.value = cell.formula ? written(cell, sheet) : DASH;
        else if (!(cell.value instanceof Undefined)) place.value = storedValue(cell, locale);
        const says = (verdict: string) => `${place.address}="${wordFor(verdict, locale)}"`;
        if (cell.kind === 'choice' && cell.formula)
          colourVerdicts(target, place.address, says('favourable'), says('adverse'));
      });
    });
  }
}
