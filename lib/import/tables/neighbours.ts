import type { Period } from '../../core/statements/periods';
import { foldToWords } from '../../core/text';
import type { HeadedColumn } from './column-headings';
import type { PeriodWords } from './period-words';

export const says = ({ when }: HeadedColumn, field: keyof PeriodWords): boolean =>
  Object.keys(when).join() === field;

const isPrior = ({ when }: HeadedColumn) =>
  when.relative === 'priorYear' || when.relative === 'previousPeriod';

/** Under an interim title, "Năm 2026" and "Năm 2025" are "Năm nay" and "Năm trước"; beside quarters, they are cumulative. */
function yearsAsParts(
  columns: readonly HeadedColumn[],
  titled: Period,
  isCashFlow: boolean,
): PeriodWords[] | null {
  const isBare = (column: HeadedColumn) => says(column, 'year') || says(column, 'relative');
  const bare = columns.filter((column) => isBare(column) && Object.keys(column.group).length === 0);
  const quarters = columns.filter(
    ({ when, group }) => !when.isCumulative && (when.quarter ?? group.quarter ?? when.isThisQuarter),
  );
  const years = bare.map((column) => column.when.year ?? titled.year - Number(isPrior(column)));
  const isPair =
    years[0] !== years[1] &&
    years.includes(titled.year) &&
    years.every((year) => year >= titled.year - 1 && year <= titled.year);
  if (bare.length > 2 || !isPair || bare.length + quarters.length < columns.length) return null;
  const isCumulative = quarters.length === bare.length;
  // Under the fourth quarter's title, an income statement for "Năm 2025" may be the quarter's or the year's.
  if (!isCumulative && (quarters.length > 0 || (titled.lastMonth === 12 && !isCashFlow))) return null;
  return columns.map((column) => {
    if (!bare.includes(column) || (!isCumulative && column.when.relative)) return column.when;
    const relative = years[bare.indexOf(column)] === titled.year ? 'current' : 'priorYear';
    return isCumulative ? { relative, isCumulative } : { relative };
  });
}

/** This year and last, twice, with "Lũy kế" over either of the last two: a group heading that lost its span. */
function asTheFormHasThem(columns: readonly HeadedColumn[]): PeriodWords[] | null {
  const isPaired =
    columns.length === 4 &&
    columns.every((column, at) => (at % 2 ? isPrior(column) : column.when.relative === 'current'));
  const [a, b, c, d] = columns.map(({ when }) => Boolean(when.isCumulative));
  if (!isPaired || a || b || c === d) return null;
  return columns.map((column, at) =>
    at < 2 ? column.when : { relative: column.when.relative, isCumulative: true },
  );
}

/** Beside a balance sheet's closing column, one that is headed only "Trình bày lại" is the opening one. */
export function withRestatedOpening(columns: readonly HeadedColumn[]): readonly HeadedColumn[] {
  const [closing, opening, other] = columns;
  if (!closing || !opening || other || closing.when.isFirstOfMonth) return columns;
  const isRestated =
    (closing.when.end !== undefined || closing.when.relative === 'current') &&
    /^(da )?(trinh bay|phan loai) lai( vnd)?$/.test(foldToWords(opening.text));
  return isRestated ? [closing, { ...opening, when: { relative: 'yearOpening' } }] : columns;
}

/** The columns of an interim flow, each with what its neighbours show of its period. */
export function readTogether(
  all: readonly HeadedColumn[],
  titled: Period | null,
  isCashFlow: boolean,
): HeadedColumn[] {
  const columns = all.filter(
    ({ when, isComparison, scenario }) => !isComparison && !scenario && Object.keys(when).length > 0,
  );
  const isInterim = titled !== null && titled.span !== 'year';
  const whens = asTheFormHasThem(columns) ?? (isInterim ? yearsAsParts(columns, titled, isCashFlow) : null);
  return all.map((column) =>
    whens && columns.includes(column) ? { ...column, when: whens[columns.indexOf(column)]! } : column,
  );
}
