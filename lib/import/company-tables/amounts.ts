import { Decimal, ONE, type DecimalString } from '../../core/decimal';
import { isPrintedNegative } from '../../core/statements/forms/counterparts';
import { EXPENSE_KEYS, isPerShare } from '../../core/statements/keys';
import {
  hasLostDigits,
  isPlaceholder,
  readingsOf,
  type NumberFormat,
  type Readings,
} from '../amounts/figure';
import type { Context } from '../context';
import { groupBy } from '../group-by';
import { placeOf, type Cell } from '../read/grid';
import { refuse } from '../refusal';
import type { CompanyTable } from './find-tables';
import type { LineColumn } from './line-columns';

/** How a table writes its figures. It is settled from all its rows, and never row by row. */
export interface Notation {
  format: NumberFormat | null;
  /** A cell's figure as printed; null for a blank. Text that is no number refuses its company. */
  read: (cell: Cell | undefined) => Decimal | null;
  /** The last digit that the table shows, in dong. */
  stepIn: (unit: DecimalString) => Decimal;
  /** The columns that print a deduction with the other sign than the form does. */
  turned: ReadonlySet<LineColumn>;
}

/** With so many more proofs of one format than of the other, those of the other are slips. */
const CLEAR_MAJORITY = 20;

function formatOf({ grid }: CompanyTable, figures: ReadonlyMap<Cell, Readings>, context: Context) {
  const all = [...figures];
  const vi = all.filter(([, { en }]) => en === null);
  const en = all.filter(([, { vi }]) => vi === null);
  if (vi.length > en.length * CLEAR_MAJORITY) return 'vi';
  if (en.length > vi.length * CLEAR_MAJORITY) return 'en';
  const [cell] = en[0] ?? all.find(([, readings]) => readings.vi !== readings.en) ?? [];
  if (!cell) return null;
  const other = vi[0] && { other: vi[0][0].text, otherCell: placeOf(grid, vi[0][0]).cell };
  const problem = {
    code: other ? 'mixedNumberFormats' : 'ambiguousNumberFormat',
    place: placeOf(grid, cell),
    values: { text: cell.text, ...other },
  } as const;
  const answer = context.ask({
    field: 'numbers',
    place: { file: grid.file },
    problem,
    choices: ['vi', 'en'],
  });
  return answer === 'en' ? 'en' : 'vi';
}

/** The sign that the form gives a deduction; 0 for any other line. */
export const usualSignOf = ({ form, line, key }: Pick<LineColumn, 'form' | 'line' | 'key'>): number =>
  key && EXPENSE_KEYS.has(key) ? 1 : line && isPrintedNegative(form, line) ? -1 : 0;

/** Most companies have an expense where a few have a reversal. Tax is too often a credit to speak for itself. */
function turnedColumns(columns: readonly LineColumn[], figuresIn: (column: LineColumn) => string[]) {
  const votes = columns.filter(usualSignOf).map((column) => {
    const signs = figuresIn(column).map((figure) => Math.sign(Number(figure)));
    const against = -usualSignOf(column) * signs.reduce((total, sign) => total + sign, 0);
    return { column, against, isTax: column.key === 'currentTax' || column.key === 'deferredTax' };
  });
  const ofKind = ({ form }: LineColumn, counts: (vote: (typeof votes)[number]) => boolean) =>
    votes.reduce((total, vote) => total + (vote.column.form === form && counts(vote) ? vote.against : 0), 0);
  const isTurned = ({ column, against, isTax }: (typeof votes)[number]) =>
    ((isTax ? 0 : against) ||
      ofKind(column, (vote) => !vote.isTax) ||
      ofKind(column, (vote) => vote.column.key === 'currentTax')) > 0;
  return new Set(votes.filter(isTurned).map(({ column }) => column));
}

export function notationOf(table: CompanyTable, columns: readonly LineColumn[], context: Context): Notation {
  const byIndex = new Map(columns.map((column) => [column.index, column]));
  const figures = new Map<Cell, Readings>();
  for (const { cells } of table.records) {
    for (const cell of cells) {
      const readings = byIndex.has(cell.column) && readingsOf(cell);
      if (readings) figures.set(cell, readings);
    }
  }
  const format = formatOf(table, figures, context);
  const figureOf = (cell: Cell) => figures.get(cell)?.[format ?? 'en'] ?? null;
  const byColumn = groupBy(figures.keys(), ({ column }) => column);
  const figuresIn = ({ index }: LineColumn) =>
    (byColumn.get(index) ?? []).flatMap((cell) => figureOf(cell) ?? []);
  const decimals = columns
    .flatMap((column) => (isPerShare(column.key) ? [] : figuresIn(column)))
    .reduce((most, figure) => Math.max(most, /\.(\d*[1-9])/.exec(figure)?.[1]!.length ?? 0), 0);
  // Pasted into a spreadsheet that expects 1,234.5, "1.234.567" stays text but "1.234" turns into a fraction.
  const isPasted = [...figures.keys()].some(
    ({ type, text }) => type === 'text' && /\d\.\d{3}\.\d{3}/.test(text),
  );
  const isConverted = ({ type, text }: Cell) =>
    isPasted && type === 'number' && /^-?\d{1,3}\.\d{1,3}$/.test(text);

  return {
    format,
    read(cell) {
      if (!cell || isPlaceholder(cell)) return null;
      const figure = figureOf(cell);
      const isCutShort = cell.type === 'text' && hasLostDigits(cell.text);
      if (figure !== null && !isCutShort && !isConverted(cell)) return new Decimal(figure);
      const details = { place: placeOf(table.grid, cell), values: { text: cell.text } };
      return refuse(isCutShort ? 'lostDigits' : 'unreadableFigure', details);
    },
    stepIn: (unit) => Decimal.max(ONE, new Decimal(`1e-${decimals}`).times(unit)),
    turned: turnedColumns(columns, figuresIn),
  };
}
