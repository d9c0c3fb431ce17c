import { formById, type Form, type FormFamily } from '../../core/statements/forms';
import type { StatementKind } from '../../core/statements/keys';
import { isFigure, isPercent } from '../amounts/figure';
import { foldToWords } from '../../core/text';
import type { Context } from '../context';
import type { Place } from '../draft';
import { placeOfRows } from '../places';
import { placeOf } from '../read/grid';
import type { Table } from '../tables';
import { chooseReading, evidentFamily, readOnEveryForm, settleBySums, type FormReading } from './choose-form';
import { cellAt, codeIn, findCodeColumn } from './codes';
import { applyCorrections } from './corrections';
import { mapLines, type MappedRow } from './map-lines';
import { refuseOtherBusinesses } from './other-businesses';
import { confirmForm, familyNamedIn, refuseOtherFormTitles } from './other-forms';
import { codedRows, splitByKind, type CodedRow } from './split-by-kind';
import { trialColumns, type TrialColumn } from './sums';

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

const isNotes = ({ grid, title }: Table) => title.isNotes || NOTES_SHEET.test(foldToWords(grid.sheet ?? ''));
const isKnown = (row: MappedRow) => row.line !== null || row.extra !== null || row.basis === 'user';
const lineCount = (rows: readonly MappedRow[]) => new Set(rows.flatMap((row) => row.line ?? [])).size;

function firstRowWithCode(table: Table) {
  const codeColumn = findCodeColumn(table);
  return table.rows.find((row) => row.cells.length > 1 && codeIn(cellAt(row, codeColumn)) !== null);
}

/** One statement's rows before its form is chosen. */
interface Part {
  table: Table;
  place: Place;
  codeColumn: number | undefined;
  columns: TrialColumn[];
  readings: FormReading[];
  isAnswered: boolean;
}

/** An answer that names no place is for the statements of its kind that have only their codes to go by. */
function generalAnswer(kind: StatementKind | null, rows: readonly CodedRow[], context: Context) {
  const answer = context.generalAnswer('form');
  const isUnlabelled =
    rows.filter(({ code, meanings }) => code !== null && meanings.length === 0).length * 2 > rows.length;
  return isUnlabelled && (answer === 'skip' || formById(answer ?? '')?.kind === kind) ? answer : undefined;
}

function partsOf(table: Table, context: Context): Part[] {
  const codeColumn = findCodeColumn(table);
  const isRate = ({ cells, label, code }: CodedRow) =>
    (code === null && label?.text.endsWith('(%)')) ||
    cells.some(({ text }) => text === '%') ||
    (cells.some(isPercent) && !cells.some((cell) => cell.column !== codeColumn && isFigure(cell)));
  const coded = codedRows(table, codeColumn);
  const groups: [StatementKind | null, CodedRow[]][] = [...splitByKind(table, coded)];
  if (groups.length === 0 && coded.length > 0) groups.push([null, coded]);

  return groups.flatMap(([kind, all]): Part[] => {
    const place = placeOfRows(table.grid, all);
    const answer = context.answer('form', place) ?? generalAnswer(kind, all, context);
    const given = formById(answer ?? '');
    const rows = all.filter((row) => (row.label || row.code) && !isRate(row));
    if (!given && (answer === 'skip' || kind === null || isNotes(table))) return [];
    const columns = trialColumns(rows, codeColumn);
    const readings = given
      ? [{ form: given, rows: mapLines(rows, given), score: 0, wording: 0 }]
      : readOnEveryForm(kind!, rows, table, columns);
    return [{ table, place, codeColumn, columns, readings, isAnswered: given !== undefined }];
  });
}

/** Statements that are filed together are on one family of forms, though a cash flow alone seldom shows which. */
function familyOfFile(parts: readonly Part[]): FormFamily | undefined {
  const filed = parts[0]?.table.grid.filing;
  if (filed) return filed.family;
  const full = parts.filter(({ readings }) => lineCount(readings[0]!.rows) >= LINES_OF_A_STATEMENT);
  const shown = new Set(full.flatMap(({ readings }) => evidentFamily(readings) ?? []));
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** A section, with the forms that fit it as well as its own. */
type Found = Section & { isAnswered: boolean; rivals: Form[] };

function sectionOf(part: Part, family: FormFamily | undefined, context: Context): Found[] {
  const { table, place, codeColumn, columns, readings, isAnswered } = part;
  const { chosen, rivals } = chooseReading(readings, family, familyNamedIn(table.grid));
  const { form } = chosen;
  const rows = applyCorrections(settleBySums(chosen, columns), form, table.grid, context).filter(
    (row) => row.role === 'figures',
  );
  const isWanted = isAnswered ? rows.length > 0 : rows.some((row) => row.line || row.basis === 'user');
  return isWanted ? [{ table, place, form, codeColumn, rows, isPlanOnly: false, isAnswered, rivals }] : [];
}

/** Stage 3: the tables of one file to the statements in them, leaving out notes, ratios and the user's own models. */
export function findSections(allTables: readonly Table[], context: Context): Section[] {
  const { warn } = context;
  const isSkipped = ({ grid, rows }: Table) => context.answer('form', placeOfRows(grid, rows)) === 'skip';
  const isRead = (table: Table) => !isNotes(table) && !isSkipped(table);
  // A sheet of notes is long, and is looked at only if the user may have named a statement in it.
  const tables = allTables.filter((table) => !isNotes(table) || context.hasAnswers('form'));
  const parts = tables.map((table) => partsOf(table, context));
  const family = familyOfFile(parts.flat());

  const candidates = tables.flatMap((table, at) => {
    const sections = parts[at]!.flatMap((part) => sectionOf(part, family, context));
    const coded = sections.length === 0 && isRead(table) ? firstRowWithCode(table) : undefined;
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
    if (section.isAnswered) return [section];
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
  refuseOtherBusinesses(tables.filter(isRead), trusted);
  const trustedRows = trusted.flatMap(({ rows }) => rows);
  const titled = sections.length > 0 ? trusted.map(({ table }) => table) : tables.filter(isRead);
  for (const grid of new Set(titled.map((table) => table.grid))) refuseOtherFormTitles(grid, trustedRows);
  for (const { table, place, rows, form, rivals } of trusted) {
    confirmForm(table.grid, rows, form, warn);
    const choices = [form, ...rivals].map(({ id }) => id);
    if (rivals.length > 0)
      context.ask({ field: 'form', problem: { code: 'unconfirmedCodes', place }, choices });
  }
  return sections;
}
