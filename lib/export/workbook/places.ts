import type { CellFormulaValue } from 'exceljs';
import { columnName } from '../../core/statements/cell-name';
import type { Locale } from '../../i18n/locales';
import { storedValue, wordFor } from './cell-values';
import { NOTHING, type Cell } from './model/cells';
import type { Sheet } from './sheets/sheet';
import { spreadsheetFormula } from './spreadsheet-formula';

/** Labels and codes come before the figures. Rows and columns count from 1. */
export const FIRST_COLUMN = 3;

export const hasGroups = ({ columns }: Sheet): boolean => columns.some(({ group }) => group);

export const headerRowOf = (sheet: Sheet): number => 2 + sheet.notes.length + Number(hasGroups(sheet));

/** A cell's formula with its result, as it is written on a sheet; without one, on the report. */
export type FormulaWriter = (cell: Cell, on?: Sheet) => CellFormulaValue;

/** Gives each cell of these sheets its address. */
export function formulaWriter(sheets: Sheet[], locale: Locale): FormulaWriter {
  const places = new Map<Cell, { sheet: Sheet; address: string }>();
  for (const sheet of sheets)
    sheet.rows.forEach(({ cells = [] }, row) =>
      cells.forEach((cell, column) => {
        const address = `${columnName(FIRST_COLUMN - 1 + column)}${headerRowOf(sheet) + 1 + row}`;
        if (typeof cell === 'object' && cell !== NOTHING) places.set(cell, { sheet, address });
      }),
    );
  return (cell, on) => ({
    formula: spreadsheetFormula(cell, {
      wordFor: (choice) => wordFor(choice, locale),
      addressOf(other) {
        const { sheet, address } = places.get(other)!;
        return sheet === on ? address : `'${sheet.name}'!${address}`;
      },
    }),
    result: storedValue(cell, locale),
  });
}
