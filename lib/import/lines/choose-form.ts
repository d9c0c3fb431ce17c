import { FORMS, TT200, type Form, type FormFamily } from '../../core/statements/forms';
import { conceptOf, isDirectMethod, lineFor } from '../../core/statements/forms/counterparts';
import type { StatementKind } from '../../core/statements/keys';
import { isFigure } from '../amounts/figure';
import type { Table } from '../tables';
import { codeIn } from './codes';
import { linesNamedBy, mapLines, type MappedRow } from './map-lines';
import type { CodedRow } from './split-by-kind';
import { fitOfRows, isBetterFit, type TrialColumn } from './sums';
import { rivalsOf } from './vocabulary';

/** A statement's rows as one form would have them. */
export interface FormReading {
  form: Form;
  rows: MappedRow[];
  /** From its codes, lines and sums. */
  score: number;
  /** How many of the labels are this form's own. Filers keep old wording for years, so it counts for less. */
  wording: number;
}

/** What each piece of evidence for a form is worth. */
const POINTS = {
  codeBesideItsLabel: 6,
  line: 4,
  lineOfThisFormAlone: 3,
  ownWording: 1,
  keyedLineLost: -8,
  sumHeld: 2,
  sumFailed: -4,
  /** For the form that the rest of the file shows. It settles near ties, and never outweighs a line or a code. */
  expected: 2.5,
};

/** Sums are tried on the forms that are this close to the best. */
const CONTENDING = 12;

export const hasAmount = ({ cells, code }: CodedRow): boolean =>
  cells.some((cell) => /[1-9]/.test(cell.text) && codeIn(cell) !== (code ?? '') && isFigure(cell));

/** Above 0 when more of the labels belong to the direct method alone than to the indirect. */
function leaningToDirect(rows: readonly CodedRow[]): number {
  const isOn = ({ meanings }: CodedRow, isDirect: boolean) =>
    Number(meanings.some(({ form }) => form.kind === 'cashflow' && isDirectMethod(form) === isDirect));
  return rows.reduce((total, row) => total + isOn(row, true) - isOn(row, false), 0);
}

/** Cash-flow codes mean different lines under the two methods, so the labels, or failing them the title, decide. */
function candidatesFor(kind: StatementKind, rows: readonly CodedRow[], table: Table): Form[] {
  if (kind !== 'cashflow') return FORMS.filter((form) => form.kind === kind);
  const leaning = leaningToDirect(rows.filter(hasAmount)) || leaningToDirect(rows);
  const codes = rows.flatMap(({ code, meanings }) => (code !== null && meanings.length === 0 ? [code] : []));
  const looksIndirect =
    table.title.isIndirect || codes.length === 0 || codes.some((code) => code >= '08' && code <= '18');
  return rivalsOf(leaning > 0 || (leaning === 0 && !looksIndirect) ? TT200.direct : TT200.indirect);
}

/** A line counts once, or a form that folds two lines into one would seem to know both. */
function scoreOf(rows: readonly MappedRow[], form: Form, reference: Form): number {
  const best = new Map<unknown, number>();
  for (const row of rows) {
    const points = pointsOf(row, form, reference);
    best.set(row.line ?? row, Math.max(points, best.get(row.line ?? row) ?? points));
  }
  return [...best.values()].reduce((total, points) => total + points, 0);
}

function pointsOf(row: MappedRow, form: Form, reference: Form): number {
  const { line, meanings } = row;
  if (!line)
    return !row.extra?.key && linesNamedBy(row, reference).some(({ key }) => key) ? POINTS.keyedLineLost : 0;
  if (!meanings.some((each) => each.line === line)) return POINTS.line;
  return (
    POINTS.line +
    (row.code === line.code ? POINTS.codeBesideItsLabel : 0) +
    (line.key && form !== reference && !lineFor(reference, conceptOf(line)) ? POINTS.lineOfThisFormAlone : 0)
  );
}

const byScore = (a: FormReading, b: FormReading) => b.score - a.score;

/** Every form that the rows could be on, best first, by their codes, their wording and their sums. */
export function readOnEveryForm(
  kind: StatementKind,
  rows: readonly CodedRow[],
  table: Table,
  columns: readonly TrialColumn[],
): FormReading[] {
  const forms = candidatesFor(kind, rows, table);
  const readings = forms.map((form) => {
    const mapped = mapLines(rows, form);
    const wording = mapped.filter(({ line, meanings }) =>
      meanings.some((each) => each.line === line && each.isOwnWording),
    ).length;
    return { form, rows: mapped, score: scoreOf(mapped, form, forms[0]!), wording };
  });
  const best = Math.max(...readings.map(({ score }) => score));
  const contenders = readings.filter(({ score }) => score >= best - CONTENDING);
  if (contenders.length === 1 || columns.length === 0) return contenders.sort(byScore);
  for (const reading of contenders) {
    const { held, failed } = fitOfRows(reading.form, reading.rows, columns);
    reading.score += (held * POINTS.sumHeld + failed * POINTS.sumFailed) / columns.length;
  }
  return contenders.sort(byScore);
}

/** The family that a statement shows beyond doubt. */
export const evidentFamily = ([best, next]: readonly FormReading[]): FormFamily | undefined =>
  !next || best!.score - next.score > POINTS.expected ? best!.form.family : undefined;

/** The best reading, and those as good in which a row that has only its code to go by is another keyed line. */
export function chooseReading(
  readings: readonly FormReading[],
  ofFile: FormFamily | undefined,
  titled: FormFamily = 'tt200',
) {
  const total = ({ form, score, wording }: FormReading) =>
    score +
    (form.family === (ofFile ?? titled) ? POINTS.expected : 0) +
    (ofFile ? 0 : wording * POINTS.ownWording);
  const chosen = readings.reduce((best, each) => (total(each) > total(best) ? each : best));
  const differs = (other: FormReading) =>
    chosen.rows.some((row, at) => {
      const key = other.rows[at]!.line?.key ?? null;
      return row.basis === 'code' && key !== row.line!.key && hasAmount(row);
    });
  const isOpen = chosen.form.family !== ofFile;
  const rivals = readings.filter((other) => isOpen && other.score >= chosen.score && differs(other));
  return { chosen, rivals: rivals.map(({ form }) => form) };
}

/** The most rows that are tried on another line. */
const MAX_TRIALS = 12;

/** Where a label names several lines and the sums fail, moves its row to the line on which they hold. */
export function settleBySums({ form, rows }: FormReading, columns: readonly TrialColumn[]): MappedRow[] {
  const isOpen = (row: MappedRow) =>
    row.basis === 'place' &&
    linesNamedBy(row, form).length === 2 &&
    linesNamedBy(row, form).some(({ key }) => key);
  const open = rows.flatMap((row, at) => (isOpen(row) && hasAmount(row) ? [at] : [])).slice(0, MAX_TRIALS);
  if (open.length === 0) return rows;

  let best = { rows, fit: fitOfRows(form, rows, columns) };
  for (const at of open) {
    if (best.fit.failed === 0) break;
    const row = best.rows[at]!;
    const other = linesNamedBy(row, form).find((line) => line !== row.line)!;
    const holder = best.rows.find(({ line, role }) => line === other && role === 'figures');
    if (holder && !(isOpen(holder) && linesNamedBy(holder, form).includes(row.line!))) continue;
    const moved = best.rows.map((each) =>
      each === row ? { ...row, line: other } : each === holder ? { ...each, line: row.line } : each,
    );
    const fit = fitOfRows(form, moved, columns);
    // A reading that merely leaves less to check is no better.
    if (fit.held > best.fit.held && isBetterFit(fit, best.fit)) best = { rows: moved, fit };
  }
  return best.rows;
}
