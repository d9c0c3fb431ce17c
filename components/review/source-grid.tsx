import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import { columnName } from '@/lib/core/statements/cell-name';
import type { SourceWindow } from '@/lib/import/review';

export const paneClass =
  'relative isolate h-[26rem] overflow-auto rounded-lg border border-line lg:h-[32rem]';

const edgeClass = 'sticky border-r border-b border-line bg-wash px-2 py-1 text-center font-medium text-muted';

/** The file's own cells, as a spreadsheet shows them. Columns that are empty throughout are left out. */
export function SourceGrid({
  source,
  hidden,
  cell,
}: {
  source: SourceWindow;
  hidden: ReadonlySet<string>;
  cell: string | null;
}) {
  const t = useTranslations('review');
  const pane = useRef<HTMLDivElement>(null);
  const columns = [...new Set(source.rows.flatMap(({ cells }) => cells.map(({ column }) => column)))]
    .filter((column) => !hidden.has(columnName(column)))
    .sort((a, b) => a - b);

  // Scrolls the pane alone: `scrollIntoView` would move the page under the user's pointer.
  useEffect(() => {
    const marked = pane.current?.querySelector<HTMLElement>('[aria-current]');
    if (!pane.current || !marked) return;
    const { clientWidth, clientHeight } = pane.current;
    pane.current.scrollTo({
      top: marked.offsetTop - clientHeight / 2,
      left: marked.offsetLeft + marked.offsetWidth + 24 - clientWidth,
    });
  }, [cell]);

  return (
    <div ref={pane} role="group" aria-label={t('source')} tabIndex={0} className={paneClass}>
      <table className="border-separate border-spacing-0 text-xs tabular-nums">
        <thead>
          <tr>
            <td className={clsx(edgeClass, 'top-0 left-0 z-[2]')} />
            {columns.map((column) => (
              <th key={column} scope="col" className={clsx(edgeClass, 'top-0 z-[1]')}>
                {columnName(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {source.rows.map(({ index, cells }) => {
            const texts = new Map(cells.map(({ column, text }) => [column, text]));
            return (
              <tr key={index}>
                <th scope="row" className={clsx(edgeClass, 'left-0')}>
                  {index + 1}
                </th>
                {columns.map((column) => {
                  const text = texts.get(column);
                  return (
                    <td
                      key={column}
                      title={text}
                      aria-current={`${columnName(column)}${index + 1}` === cell || undefined}
                      className={clsx(
                        'max-w-56 truncate border-r border-b border-line px-2 py-1 aria-[current]:bg-accent-soft aria-[current]:font-semibold aria-[current]:outline-2 aria-[current]:-outline-offset-2 aria-[current]:outline-accent',
                        text && !/\p{L}/u.test(text) && 'text-right',
                      )}
                    >
                      {text}
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
