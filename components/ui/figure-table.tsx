import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { Sparkline } from '../charts/sparkline';
import { TableMenu, type TableMenuProps } from '../downloads/table-menu';
import { Traced } from '../trace/traced';
import { shadeColour } from '@/lib/display/palette';
import { footnoteMarks, footnotesOf, groupsOf } from '@/lib/display/table-parts';
import type { Cell, Column, Row } from '@/lib/display/table-model';
import { VerdictText } from './verdict-text';

const INDENTS = ['pl-3', 'pl-3 sm:pl-6', 'pl-5 sm:pl-9', 'pl-7 sm:pl-12'];
const LONG_TABLE_ROWS = 30;
const LONGEST_UNBROKEN_HEADING = 16;

const stickyClass = 'sticky left-0 z-[1] bg-inherit pr-2 text-left max-sm:shadow-[1px_0_0_var(--color-line)]';
const headClass = 'px-2.5 sm:px-3 py-2 text-right align-bottom font-semibold';

/** What the cells of one table share. */
interface Shared {
  footnotes: string[];
  /** The one figure that the Tab key stops at. */
  entry: Cell | undefined;
  isNarrow?: boolean;
}

function CellContent({ cell, footnotes, entry }: Shared & { cell: Cell }) {
  const t = useTranslations('common');
  if (cell.trend) return <Sparkline points={cell.trend} label={cell.text} />;
  return (
    <span className="relative" title={cell.notes?.join(' ') || undefined}>
      {cell.isEstimate && (
        <abbr title={t('estimate')} className="mr-0.5 text-muted no-underline">
          ≈
        </abbr>
      )}
      <VerdictText verdict={cell.verdict}>
        <Traced trace={cell.trace} page={cell.tracePage} isSkipped={cell !== entry}>
          {cell.text}
        </Traced>
      </VerdictText>
      {cell.notes?.length ? (
        <sup className="absolute top-1 left-full ml-px text-[10px] font-normal text-accent">
          {footnoteMarks(cell, footnotes)}
        </sup>
      ) : null}
    </span>
  );
}

function BodyRow({ row, columns, ...shared }: Shared & { row: Row; columns: Column[] }) {
  const isHeading = row.cells.length === 0;
  return (
    <tr
      className={clsx(
        '*:border-b *:border-line last:*:border-b-0',
        isHeading ? 'bg-wash' : 'bg-white hover:bg-wash',
        (row.isBold || isHeading) && 'font-semibold',
      )}
    >
      <th
        scope="row"
        className={clsx(stickyClass, 'py-2 font-[weight:inherit]', INDENTS[Math.min(row.depth ?? 0, 3)])}
      >
        <div
          className={clsx(
            'flex gap-2 break-words',
            !shared.isNarrow && ['w-36 sm:w-auto sm:min-w-44', columns.length > 5 && '@4xl:min-w-72'],
          )}
        >
          <span className="min-w-0 flex-1">
            {row.label}
            {row.hint && (
              <span className="mt-0.5 block text-[11px] leading-snug font-normal text-muted sm:text-xs">
                {row.hint}
              </span>
            )}
          </span>
          {row.code && (
            <span className="text-xs leading-5 font-normal text-muted max-sm:hidden">{row.code}</span>
          )}
        </div>
      </th>
      {isHeading && <td colSpan={columns.length} />}
      {row.cells.map((cell, position) => (
        <td
          key={position}
          className={clsx(
            'px-2.5 py-2 text-right whitespace-nowrap last:pr-4 sm:px-3',
            columns[position]?.isFocus && 'bg-accent-soft/60',
            cell.shade !== undefined && '[print-color-adjust:exact]',
          )}
          style={cell.shade === undefined ? undefined : { background: shadeColour(cell.shade) }}
        >
          <CellContent cell={cell} {...shared} />
        </td>
      ))}
    </tr>
  );
}

/** What it takes besides the table is for the files that its menu makes. */
export function FigureTable({ table, ...forFiles }: TableMenuProps) {
  const t = useTranslations('common');
  const { caption, corner, columns, rows } = table;
  const cells = rows.flatMap((row) => row.cells);
  const footnotes = footnotesOf(table);
  const entry = cells.find(({ trace }) => trace);
  const hasGroups = columns.some(({ group }) => group);
  return (
    <div className="@container relative">
      <TableMenu table={table} {...forFiles} />
      <div
        role="group"
        aria-label={caption}
        tabIndex={0}
        className={clsx(
          'relative isolate overflow-auto border-line max-sm:-mx-4 max-sm:border-y sm:rounded-lg sm:border print:max-h-none print:overflow-visible',
          rows.length > LONG_TABLE_ROWS && 'max-h-[82vh]',
        )}
      >
        <table className="w-full border-separate border-spacing-0 text-[13px] tabular-nums sm:text-sm print:text-[10px]">
          <caption className="sr-only">{caption}</caption>
          <thead className="sticky top-0 z-[2] text-xs text-muted">
            {hasGroups && (
              <tr className="bg-wash">
                <td className={stickyClass} />
                {groupsOf(columns).map(({ label, span }, position) =>
                  label ? (
                    <th
                      key={position}
                      scope="colgroup"
                      colSpan={span}
                      className="px-3 pt-2 whitespace-nowrap"
                    >
                      <span className="block border-b border-slate-300 pb-1 text-center font-semibold text-ink">
                        {label}
                      </span>
                    </th>
                  ) : (
                    <td key={position} colSpan={span} />
                  ),
                )}
              </tr>
            )}
            <tr className="bg-wash *:border-b *:border-line">
              <th scope="col" className={clsx(stickyClass, 'py-2 pl-3 align-bottom font-semibold')}>
                {corner}
              </th>
              {columns.map(({ label, isFocus, isWide }, position) => (
                <th
                  key={position}
                  scope="col"
                  className={clsx(
                    headClass,
                    'last:pr-4',
                    label.length <= LONGEST_UNBROKEN_HEADING ? 'whitespace-nowrap' : 'min-w-24',
                    isFocus && 'text-accent',
                    table.isAligned && (isWide ? 'w-40' : 'w-24'),
                  )}
                >
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, position) => (
              <BodyRow key={position} {...{ row, columns, footnotes, entry }} isNarrow={table.isNarrow} />
            ))}
          </tbody>
        </table>
      </div>
      {footnotes.length > 0 && (
        <ul className="mt-2 space-y-0.5 text-xs text-muted">
          {cells.some((cell) => cell.isEstimate) && <li>≈ {t('estimate')}</li>}
          {footnotes.map((note, position) => (
            <li key={note}>
              <sup className="text-accent">{position + 1}</sup> {note}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
