import { Decimal } from '../../../core/decimal';
import { alignStatements, type AlignedRow } from '../../../core/statements/align';
import { assembleLines } from '../../../core/statements/assemble';
import { formLine, formLines } from '../../../core/statements/forms';
import { STATEMENT_KINDS, type LineKey, type Lines, type StatementKind } from '../../../core/statements/keys';
import { asLine, statementsOnForms } from '../../../core/statements/on-forms';
import { comparePeriods, periodOf, type PeriodId } from '../../../core/statements/periods';
import type { FiledLine, Statement } from '../../../core/statements/statement';
import { isPerShareLine } from '../../../core/statements/per-share';
import type { ReportSource } from '../../../reports/source';
import { inputCell, type Cell } from './cells';

/** One statement, as a column of inputs. */
export interface InputColumn extends Statement {
  isPlan: boolean;
  isForecast: boolean;
  /** As the figures of its period and side have it: `2025`, or `2025.plan`. */
  address: string;
}

/** The maps are by a column's address. */
export interface InputRow {
  line: FiledLine;
  isPerShare: boolean;
  /** Where it stands among each statement's lines. */
  positions: Map<string, number>;
  keys: Map<string, LineKey | null>;
  /** A vendor's 0 for a figure that it lacks has lost its key. It has it again once another figure is typed over it. */
  zeroKeys: Map<string, LineKey>;
  /** What the statement prints. Empty for a line that none prints. */
  filed: Map<string, Cell>;
  /** What the importer derived. It stands apart, or another import would take it as filed. */
  derived: Map<string, Cell>;
}

/** All the statements that are on one form. */
export interface InputTable {
  kind: StatementKind;
  form: string;
  /** A forecast has sheets of its own, which no import takes for statements. */
  isForecast: boolean;
  columns: InputColumn[];
  rows: InputRow[];
}

const figuresIn = (lines: Lines) =>
  Object.entries(lines)
    .flatMap(([key, amounts]) =>
      Object.entries(amounts).map(([id, amount]) => `${key} ${id} ${new Decimal(amount)}`),
    )
    .sort()
    .join();

function plannedStatements({ planStatements, planLines }: ReportSource): {
  statements: Statement[];
  sharesSheets: boolean;
} {
  if (!planLines || figuresIn(planLines) === figuresIn(assembleLines(planStatements)))
    return { statements: planStatements, sharesSheets: true };
  return { statements: statementsOnForms(planLines), sharesSheets: false };
}

/** A forecast, or a plan that was typed in, has no cell of a file behind it. */
const isDerived = (line: FiledLine, { isPlan, isForecast }: InputColumn) =>
  !line.source && (!(isPlan || isForecast) || line.isEstimate === true);

const BLANK_FORM = 'blank';

/**
 * The form's lines that formulas read and no statement has, so that they can be typed in. The rest hold them in place.
 * They also make a short statement long enough for an import to trust it beside a full one on another form.
 */
function blankForm(form: string, kind: StatementKind, columns: InputColumn[]): Statement {
  const filed = columns.flatMap(({ lines }) => lines);
  const [codes, keys] = [
    new Set(filed.map(({ formCode }) => formCode)),
    new Set(filed.map(({ key }) => key)),
  ];
  const lines = formLines(form).filter(({ code, key }) => codes.has(code) || (key && !keys.has(key)));
  return { kind, form, period: BLANK_FORM, lines: lines.map((line) => asLine(line)) };
}

function inputRow({ line, form, positions }: AlignedRow, columns: InputColumn[], scale: number): InputRow {
  const lineIn = ({ address, lines }: InputColumn): FiledLine | undefined =>
    lines[positions.get(address) ?? -1];
  const usualKey = columns.map(lineIn).find((each) => each?.key)?.key ?? line.key;
  const formKey = formLine(form, line.formCode ?? '')?.key ?? null;
  const perShare = isPerShareLine({ ...line, key: usualKey }, form);
  const isWithheld = (own?: FiledLine) => own?.formCode && !own.key && new Decimal(own.amount).isZero();
  const cellsOf = (wantsDerived: boolean) => {
    const amounts = columns.map((column) => {
      const own = lineIn(column);
      return own && isDerived(own, column) === wantsDerived
        ? new Decimal(own.amount).div(perShare ? 1 : scale)
        : null;
    });
    const isWanted = amounts.some(Boolean) || (!wantsDerived && !columns.some(lineIn));
    const kind = perShare ? 'dong' : 'amount';
    return new Map(
      isWanted ? columns.map(({ address }, at) => [address, inputCell(kind, amounts[at], 'number')]) : [],
    );
  };
  return {
    line: { ...line, key: usualKey },
    isPerShare: perShare,
    positions,
    zeroKeys: new Map(
      columns.flatMap((column) => (formKey && isWithheld(lineIn(column)) ? [[column.address, formKey]] : [])),
    ),
    keys: new Map(columns.map((column) => [column.address, lineIn(column) ? lineIn(column)!.key : usualKey])),
    filed: cellsOf(false),
    derived: cellsOf(true),
  };
}

export const addressOf = (period: PeriodId, isPlan: boolean): string => (isPlan ? `${period}.plan` : period);

/** Every line of every statement as an input, in units of `scale` dong. Newest first, with the plans after the actuals. */
export function inputTables(source: ReportSource, forecast: Statement[], scale: number) {
  const planned = plannedStatements(source);
  const all = [[...source.statements, ...forecast], planned.statements].flatMap((statements, side) =>
    statements
      .toSorted((a, b) => comparePeriods(periodOf(b.period), periodOf(a.period)))
      .map((each): InputColumn => ({
        ...each,
        isPlan: side > 0,
        isForecast: forecast.includes(each),
        address: addressOf(each.period, side > 0),
      })),
  );
  const tablesOf = (isForecast: boolean) =>
    STATEMENT_KINDS.flatMap((kind) => {
      const ofKind = all.filter((each) => each.kind === kind && each.isForecast === isForecast);
      return [...new Set(ofKind.map(({ form }) => form))].map((form): InputTable => {
        const columns = ofKind.filter((each) => each.form === form);
        const statements = columns.map((each) => ({ ...each, period: each.address }));
        const rows = alignStatements([...statements, blankForm(form, kind, columns)]);
        return { kind, form, isForecast, columns, rows: rows.map((row) => inputRow(row, columns, scale)) };
      });
    });
  return { tables: [...tablesOf(false), ...tablesOf(true)], planSharesSheets: planned.sharesSheets };
}
