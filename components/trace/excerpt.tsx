import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import { columnName } from '@/lib/core/statements/cell-name';
import { formatNumber } from '@/lib/i18n/numbers';
import type { Excerpt } from '@/lib/import/excerpt';

const edgeClass = 'bg-wash px-1.5 py-1 text-center font-medium text-muted';

/** A few cells of the file, as a spreadsheet shows them. A phone keeps the labels and the figure's own column. */
export function ExcerptGrid({ excerpt: { at, labelColumn, columns, rows } }: { excerpt: Excerpt }) {
  const t = useTranslations('trace');
  const locale = useLocale();
  const onPhone = (column: number) => column !== at.column && column !== labelColumn && 'max-sm:hidden';
  return (
    <table
      aria-label={t('excerpt')}
      className="w-full text-xs tabular-nums **:[td,th]:border **:[td,th]:border-line"
    >
      <thead>
        <tr>
          <td className={edgeClass} />
          {columns.map((column) => (
            <th key={column} scope="col" className={clsx(edgeClass, onPhone(column))}>
              {columnName(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ index, cells }) => (
          <tr key={index}>
            <th scope="row" className={edgeClass}>
              {index + 1}
            </th>
            {cells.map(({ text, isAmount }, position) => {
              const column = columns[position]!;
              return (
                <td
                  key={column}
                  title={text || undefined}
                  aria-current={(index === at.row && column === at.column) || undefined}
                  className={clsx(
                    'truncate px-2 py-1 aria-[current]:bg-accent-soft aria-[current]:font-semibold aria-[current]:outline-2 aria-[current]:-outline-offset-2 aria-[current]:outline-accent',
                    column === labelColumn ? 'w-full max-w-0' : 'max-w-36 text-right',
                    onPhone(column),
                  )}
                >
                  {isAmount ? formatNumber(text, locale, 0, 10) : text}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
