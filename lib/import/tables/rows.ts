import { isFigure, isPercent, isPlaceholder, readingsOf } from '../amounts/figure';
import { foldText, foldToWords } from '../../core/text';
import { meaningsOf, type Meaning } from '../lines/vocabulary';
import type { Cell, Row } from '../read/grid';
import { namesAColumn, parseHeading } from './heading';
import { LENGTH_CAPTION, spellLengths } from './period-length';
import { isAboutAnotherDate, kindNamedBy } from './title';

export interface LabelledRow extends Row {
  /**
   * A `header` names columns and a `subheader` only qualifies them ("VND", "Số tiền | %"). A `ruler` is the
   * printed row of column numbers.
   */
  role: 'header' | 'subheader' | 'ruler' | 'figures' | 'text';
  label: Cell | null;
  /** The lines that the label could name; none when it is not known. */
  meanings: readonly Meaning[];
}

const CAPTIONS = {
  label:
    /^((ten |cac )?(chi tieu|khoan muc|noi dung|dien giai|tai san|nguon von) ?)?(line items?|items?|description|assets|resources)?$(?<=.)/,
  code: /^(ma( ?so| chi tieu| ct)?( code)?|ms|codes?|line code)$/,
  unit: /^(dvt|don vi( tinh)?|units?)$/,
  aside:
    /^(thuyet ?minh( notes?)?|thuyet|t minh|tm|ghi chu|notes?|stt|tt|so tt|no|id|index|item (id|en)|unnamed \d+|levels?|row number)$/,
};

export type Caption = keyof typeof CAPTIONS;

/** The heading of a column that holds no amounts. */
export function captionOf(cell: Cell): Caption | undefined {
  const words = foldToWords(cell.text.replace(/\(.*\)/, ''));
  return (Object.keys(CAPTIONS) as Caption[]).find((caption) => CAPTIONS[caption].test(words));
}

const NUMBERING_OR_NOTE = /^\(?([a-z]|[ivx]+)\b[\d.,;()> -]*[a-z]?\d?\)?$|^\d+[a-z]$/i;
const IDENTIFIER = /^[a-z0-9.]+_[a-z0-9_.]+$/;

export const isWordy = (cell: Cell) =>
  cell.type === 'text' &&
  /\p{L}.*\p{L}/u.test(cell.text) &&
  !NUMBERING_OR_NOTE.test(cell.text) &&
  !isPlaceholder(cell) &&
  !isFigure(cell);

/** The label is in the first run of words, wherever that stands; a translation or an id may stand beside it. */
function labelOf(cells: readonly Cell[]): Pick<LabelledRow, 'label' | 'meanings'> {
  const start = cells.findIndex(isWordy);
  if (start < 0) return { label: null, meanings: [] };
  const run: Cell[] = [];
  for (let at = start; at < cells.length && isWordy(cells[at]!) && run.length < 4; at++) run.push(cells[at]!);
  // Folded, "Dự phóng" over forecasts is "Dự phòng", an allowance.
  const isForecast = ({ text }: Cell, at: number) =>
    /^dự phóng$/i.test(text) || (at > 0 && foldText(text) === 'du phong');
  const candidates = run.filter(
    (cell, at) => (at === 0 || !IDENTIFIER.test(cell.text)) && !isForecast(cell, at),
  );
  for (const label of candidates) {
    const meanings = meaningsOf(label.text);
    if (meanings.length > 0) return { label, meanings };
  }
  return { label: candidates.find((cell) => cell.text.includes(' ')) ?? run[0]!, meanings: [] };
}

function isRuler(cells: readonly Cell[]): boolean {
  if (cells.length < 2 || !cells.every(({ text }) => /^[(-]?([A-Z]|\d\d?)\)?( ?=.*)?$/.test(text)))
    return false;
  const numbers = cells.flatMap(({ text }) => /^[(-]?(\d+)/.exec(text)?.[1] ?? []);
  return numbers.every((_, at) => numbers.includes(String(at + 1)));
}

const YEAR = /^(19[89]|20[0-6])\d(\.0)?$/;

/** An unknown line may happen to hold 2010 and 2050; years in a header stand under a caption or in sequence. */
function areYearsAHeader(years: readonly Cell[], label: Cell | null): boolean {
  if (!label || !label.text.includes(' ') || captionOf(label) || kindNamedBy(label.text)) return true;
  if (/\b(don vi|dvt|nam|years?|chi tieu)\b/.test(foldToWords(label.text))) return true;
  const values = years.map((cell) => Number(cell.text)).sort((a, b) => a - b);
  return values.length > 1 && values.every((value, at) => at === 0 || value - values[at - 1]! <= 1);
}

/** A row "Quý | 1 | 2" is read as "Quý 1 | Quý 2". */
function withSpanSpelledOut(row: Row): Row {
  const [first, ...rest] = row.cells;
  if (rest.length === 0 || !rest.every(({ text }) => /^(\d\d?(\.0)?|[IV]+)$/.test(text))) return row;
  const caption = foldToWords(first!.text);
  const isMonths = /^(thang|month)$/.test(caption);
  if (!isMonths && !LENGTH_CAPTION.test(caption)) return row;
  const texts = rest.map(({ text }) => text);
  const spans = isMonths ? texts.map((text) => `Tháng ${text}`) : spellLengths(texts);
  const spelled = rest.map((cell, at): Cell => ({ ...cell, type: 'text', text: spans[at] || 'Cả năm' }));
  return { ...row, cells: [first!, ...spelled] };
}

/** The first or last day of a month, as the count of days that a spreadsheet keeps when a date loses its format. */
function dateIn({ text }: Cell): string | undefined {
  if (!/^[345]\d{4}$/.test(text)) return undefined;
  const dayAt = (days: number) => new Date(Date.UTC(1899, 11, 30 + days));
  const isEdge = [0, 1].some((later) => dayAt(Number(text) + later).getUTCDate() === 1);
  return isEdge ? dayAt(Number(text)).toISOString().slice(0, 10) : undefined;
}

/** In a header, a year or a date may have been formatted like the figures below it: "2,025". */
function withPlainYears(row: Row): Row {
  const yearIn = (cell: Cell) => Object.values(readingsOf(cell) ?? {}).find((text) => YEAR.test(text ?? ''));
  return {
    ...row,
    cells: row.cells.map((cell) => ({ ...cell, text: yearIn(cell) ?? dateIn(cell) ?? cell.text })),
  };
}

/** "Chỉ tiêu | Mã số". On its own, "Nguồn vốn" only opens the second half of a balance sheet. */
function hasCaptions(cells: readonly Cell[]): boolean {
  const captions = cells
    .filter(isWordy)
    .filter((cell) => !/^(tai san|nguon von|assets|resources)$/.test(foldToWords(cell.text)))
    .map(captionOf);
  return (cells.length > 1 && captions.includes('label')) || (cells.length > 2 && captions.includes('code'));
}

function roleOf(row: Row, label: Cell | null, isKnown: boolean): LabelledRow['role'] {
  const { cells } = row;
  if (isRuler(cells)) return 'ruler';
  const isAmount = (cell: Cell) => isFigure(cell) || isPercent(cell);
  if (isKnown)
    return cells.some((cell) => isAmount(cell) || /\d/.test(cell === label ? '' : cell.text))
      ? 'figures'
      : 'text';

  const isDated = (cell: Cell) =>
    /^20\d{6}$|^\d\d?\.20\d\d$/.test(cell.text) && namesAColumn(parseHeading(cell.text));
  if (cells.some((cell) => isAmount(cell) && !YEAR.test(cell.text) && !isDated(cell))) return 'figures';
  const years = cells.filter((cell) => YEAR.test(cell.text));
  if (isAboutAnotherDate(row) || (cells.length === 1 && cells[0]!.column === 0)) return 'text';

  const headings = cells.filter((cell) => !YEAR.test(cell.text)).map((cell) => parseHeading(cell.text));
  if (headings.some(namesAColumn)) return 'header';
  if (years.length > 0) return areYearsAHeader(years, label) ? 'header' : 'figures';

  const qualifiers = cells[0]!.column === 0 ? headings.slice(1) : headings;
  const isAnnouncement = cells.some((cell) => /^(don vi|dvt)\b/.test(foldText(cell.text)));
  return !isAnnouncement && qualifiers.every((heading) => heading.isUnderstood) ? 'subheader' : 'text';
}

export function classifyRow(original: Row): LabelledRow {
  const row = withSpanSpelledOut(original);
  const { label, meanings } = labelOf(row.cells);
  // Whatever else it holds: taken for a line, it would leave the rows below under the previous table's periods.
  if (meanings.length === 0 && hasCaptions(row.cells)) {
    const header = withPlainYears(row);
    return { ...header, ...labelOf(header.cells), role: 'header' };
  }
  return { ...row, label, meanings, role: roleOf(row, label, meanings.length > 0) };
}
