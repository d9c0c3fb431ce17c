import type { Form } from '../../core/statements/forms';
import { isFigure, isPercent } from '../amounts/figure';
import { foldToWords } from '../../core/text';
import type { Context } from '../context';
import type { Place } from '../draft';
import { placeOfRows } from '../places';
import { placeOf } from '../read/grid';
import type { Table } from '../tables';
import { cellAt, codeIn, findCodeColumn } from './codes';
import { mapLines, type MappedRow } from './map-lines';
import { confirmForm } from './other-forms';
import { formOf, splitByKind } from './split-by-kind';
import { refuseOtherBusinesses, refuseOtherFormTitles, refuseSideBySide } from './unsupported';

/** The rows of one statement within a table, tied to its form. */
export interface Section {
  table: Table;
  /** Where its `form` is answered. The review shows this key, and `placeOfRows` of any table left out. */
  place: Place;
  form: Form;
  codeColumn: number | undefined;
  /** Those that have figures. */
  rows: MappedRow[];
  /** Among other figures or beside fuller statements, a short table is trusted only for its plan columns. */
  isPlanOnly: boolean;
}

const NOTES_SHEET = /^(notes?|thuyet minh|tm|tmbctc)\b/;

/** The share of a table's rows that must be known lines for it to be a statement, and not notes or a model. */
const SHARE_OF_A_STATEMENT = 0.6;
const SHARE_OF_A_SUMMARY = 0.25;

/** With this many lines a table is a statement whatever else was added to it. */
const LINES_OF_A_STATEMENT = 10;

const isKnown = (row: MappedRow) => row.line !== null || row.extra !== null;
const lineCount = (rows: readonly MappedRow[]) => new Set(rows.flatMap((row) => row.line ?? [])).size;

function firstRowWithCode(table: Table) {
  const codeColumn = findCodeColumn(table);
  return table.rows.find((row) => row.cells.length > 1 && codeIn(cellAt(row, codeColumn)) !== null);
}

function sectionsOf(table: Table): Section[] {
  const codeColumn = findCodeColumn(table);
  const isRate = ({ cells }: MappedRow) =>
    cells.some(({ text }) => text === '%') ||
    (cells.some(isPercent) && !cells.some((cell) => cell.column !== codeColumn && isFigure(cell)));
  return [...splitByKind(table, codeColumn)].flatMap(([kind, kindRows]) => {
    const form = formOf(kind, kindRows, table);
    const rows = mapLines(kindRows, form).filter(
      (row) => row.role === 'figures' && (row.label || row.code) && !isRate(row),
    );
    const place = placeOfRows(table.grid, kindRows);
    return rows.some((row) => row.line) ? [{ table, place, form, codeColumn, rows, isPlanOnly: false }] : [];
  });
}

/** Stage 3: the tables of one file to the statements in them, leaving out notes, ratios and the user's own models. */
export function findSections(allTables: readonly Table[], context: Context): Section[] {
  const { warn } = context;
  const tables = allTables.filter(({ grid }) => !NOTES_SHEET.test(foldToWords(grid.sheet ?? '')));
  refuseOtherBusinesses(tables);

  const candidates = tables.flatMap((table) => {
    const sections = sectionsOf(table);
    const coded = sections.length === 0 ? firstRowWithCode(table) : undefined;
    if (coded) warn('codesSkipped', { place: placeOf(table.grid, coded.cells[0]!) });
    const known = sections.reduce((count, { rows }) => count + rows.filter(isKnown).length, 0);
    const share =
      known /
      table.rows.filter(
        (row) => row.role === 'figures' && (row.label || sections[0]?.codeColumn !== undefined),
      ).length;
    return sections.map((section) => {
      const isLong = lineCount(section.rows) >= LINES_OF_A_STATEMENT && share >= SHARE_OF_A_SUMMARY;
      return { section, share, isLong, isStatement: isLong || share >= SHARE_OF_A_STATEMENT };
    });
  });
  const hasStatement = candidates.some((each) => each.isStatement);
  const long = candidates.filter((each) => each.isLong).map(({ section }) => section);
  const isLongElsewhere = ({ form, table }: Section) => {
    const rivals = long.filter((other) => other.form.kind === form.kind);
    return rivals.length > 0 && rivals.every((other) => other.table.grid !== table.grid);
  };

  const sections = candidates.flatMap(({ section, share, isLong, isStatement }) => {
    if (share < SHARE_OF_A_SUMMARY) {
      const { grid } = section.table;
      const isWorthTelling = hasStatement && section.rows.filter((row) => row.line?.key).length > 2;
      if (isWorthTelling) warn('tableSkipped', { place: placeOf(grid, section.rows[0]!.cells[0]!) });
      return [];
    }
    const isPlanOnly = isStatement ? !isLong && isLongElsewhere(section) : hasStatement;
    return [{ ...section, isPlanOnly }];
  });

  const trusted = sections.filter((section) => !section.isPlanOnly);
  for (const grid of new Set(trusted.map(({ table }) => table.grid))) refuseOtherFormTitles(grid);
  for (const table of new Set(trusted.map((section) => section.table))) refuseSideBySide(table);
  for (const { table, rows, form } of trusted) confirmForm(table.grid, rows, form, warn);
  return sections;
}
