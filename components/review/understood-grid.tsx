import clsx from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { memo } from 'react';
import { formatNumber } from '@/lib/i18n/numbers';
import type { Answers } from '@/lib/import/answers';
import type { ReviewRow } from '@/lib/import/review';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import type { ShownTable } from './model';
import { paneClass } from './source-grid';

export interface Selection {
  row: number;
  column: number;
}

interface RowProps {
  row: ReviewRow;
  position: number;
  /** The columns in sight. */
  from: number;
  to: number;
  /** Null unless the selection is in this row, so that moving it redraws two rows and not all. */
  selectedColumn: number | null;
  answers: Answers;
  select: (selection: Selection) => void;
}

const GridRow = memo(function GridRow({
  row,
  position,
  from,
  to,
  selectedColumn,
  answers,
  select,
}: RowProps) {
  const t = useTranslations('review');
  const locale = useLocale();
  const note = row.line
    ? row.line.isRemembered
      ? t('remembered')
      : row.formCode
        ? null
        : t('unmapped')
    : t('derived');
  return (
    <tr className={clsx('*:border-b *:border-line', selectedColumn === null ? 'bg-white' : 'bg-wash')}>
      <th scope="row" className="sticky left-0 bg-inherit px-2 py-1 text-left font-normal">
        <div className="flex w-40 gap-2 sm:w-60">
          <span className="w-7 shrink-0 font-medium text-accent">{row.formCode}</span>
          <span className="min-w-0 break-words">
            {row.label}{' '}
            {note && (
              <span className={clsx('font-medium', row.formCode ? 'text-accent' : 'text-watch')}>
                ({note})
              </span>
            )}
          </span>
        </div>
      </th>
      {row.figures.slice(from, to).map((figure, offset) => {
        const column = from + offset;
        const isCorrected = figure?.printed && figure.printed.key in answers;
        return (
          <td key={column} className="p-0">
            <button
              type="button"
              {...gridCell(position, column)}
              tabIndex={column === selectedColumn ? 0 : -1}
              aria-pressed={column === selectedColumn}
              onFocus={() => select({ row: position, column })}
              onClick={() => select({ row: position, column })}
              className={clsx(
                'flex min-h-7 w-full scroll-mt-14 scroll-ml-44 items-center justify-end gap-1 px-2 whitespace-nowrap -outline-offset-2 hover:bg-accent-soft aria-pressed:bg-accent-soft aria-pressed:outline-2 aria-pressed:outline-accent sm:scroll-ml-64',
                figure?.computed && 'font-semibold text-bad',
                isCorrected && 'underline decoration-accent decoration-dotted decoration-2',
              )}
            >
              {figure?.computed && (
                <TriangleAlert
                  role="img"
                  aria-hidden={false}
                  aria-label={t('doesNotAddUp')}
                  className="size-3.5"
                />
              )}
              {figure?.amount ? formatNumber(figure.amount, locale, 0, 2) : '–'}
            </button>
          </td>
        );
      })}
    </tr>
  );
});

export function UnderstoodGrid({
  table,
  from,
  to,
  selection,
  answers,
  select,
}: Pick<RowProps, 'from' | 'to' | 'answers' | 'select'> & { table: ShownTable; selection: Selection }) {
  const t = useTranslations('review');
  return (
    <div role="group" aria-label={t('understood')} className={paneClass} onKeyDown={moveInGrid}>
      <table className="w-full border-separate border-spacing-0 text-xs tabular-nums">
        <thead className="sticky top-0 z-[1]">
          <tr className="bg-wash *:border-b *:border-line *:px-2 *:py-1">
            <th scope="col" className="sticky left-0 bg-wash text-left font-medium text-muted">
              {t('lineAndDong')}
            </th>
            {table.columns.slice(from, to).map(({ heading, periodName, scenario }, column) => (
              <th key={column} scope="col" className="text-right whitespace-nowrap">
                <span className={clsx('block', !periodName && 'text-watch')}>
                  {periodName && scenario.value
                    ? `${periodName}${scenario.value === 'plan' ? ` · ${t('answers.plan')}` : ''}`
                    : t('leftOut')}
                </span>
                <span className="ml-auto block max-w-36 truncate font-normal text-muted">
                  {heading !== periodName && heading}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, position) => (
            <GridRow
              key={position}
              {...{ row, position, from, to, answers, select }}
              selectedColumn={position === selection.row ? selection.column : null}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
