import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { Block, Tile } from '@/lib/reports/document';
import { AnyChart } from '../charts/any-chart';
import { TableMenu } from '../downloads/table-menu';
import { Badge } from '../ui/badge';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { VerdictText } from '../ui/verdict-text';

type BlockOf<Kind> = Extract<Block, { kind: Kind }>;

export const proseClass = 'text-[15px] leading-relaxed break-words print:text-xs';

function Paragraph({ text, style }: BlockOf<'paragraph'>) {
  if (style === 'warning') return <Notice tone="watch">{text}</Notice>;
  return <p className={style === 'note' ? 'text-xs break-words text-muted' : proseClass}>{text}</p>;
}

function List({ items }: BlockOf<'list'>) {
  const hasLabels = items.some(({ label }) => label);
  return (
    <ul className={clsx(proseClass, 'space-y-2', !hasLabels && 'list-disc pl-5 marker:text-muted')}>
      {items.map(({ text, label, tone }, position) => (
        <li
          key={position}
          className={clsx('break-inside-avoid', hasLabels && 'gap-3 sm:grid sm:grid-cols-[6.5rem_1fr]')}
        >
          {label && (
            <span className="max-sm:mr-2">
              <Badge tone={tone}>{label}</Badge>
            </span>
          )}
          <span className="col-start-2 min-w-0">{text}</span>
        </li>
      ))}
    </ul>
  );
}

function FigureTile({ label, figure, unit, comparisons }: Tile) {
  return (
    <li className="min-w-0 break-inside-avoid rounded-lg bg-wash p-3 tabular-nums">
      <p className="text-xs font-medium text-muted">{label}</p>
      <p className="my-1 text-xl font-semibold tracking-tight break-words">
        {figure}
        {unit && <span className="text-xs font-normal tracking-normal text-muted"> {unit}</span>}
      </p>
      {comparisons.map(({ label: against, text, verdict }) => (
        <p key={against} className="flex flex-wrap justify-between gap-x-2 text-xs">
          <span className="text-muted">{against}</span>
          <VerdictText verdict={verdict}>{text}</VerdictText>
        </p>
      ))}
    </li>
  );
}

const wordCellClass = 'border-b border-line py-2 pr-3 text-left align-top last:pr-0';

function WordTable({ table: { caption, corner, columns, rows } }: BlockOf<'table'>) {
  return (
    <div role="group" aria-label={caption} tabIndex={0} className="overflow-x-auto">
      <table className="w-full text-[13px] sm:text-sm print:text-[10px]">
        <thead className="text-xs text-muted">
          <tr>
            {[corner, ...columns.map(({ label }) => label)].map((label, position) => (
              <th key={position} scope="col" className={clsx(wordCellClass, 'font-semibold')}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, hint, cells }, position) => (
            <tr key={position} className="break-inside-avoid">
              <th scope="row" className={clsx(wordCellClass, 'font-medium')}>
                {label}
                {hint && <span className="block text-xs font-normal text-muted">{hint}</span>}
              </th>
              {cells.map(({ text, verdict }, column) => (
                <td key={column} className={wordCellClass}>
                  <VerdictText verdict={verdict}>{text}</VerdictText>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const MOST_ROOMY_COLUMNS = 5;

/** A document's page is narrower than a tab's, and paper does not scroll. */
const tightClass = clsx(
  'not-print:sm:[&_:is(td,thead_th+th)]:px-2 not-print:sm:[&_table]:text-[13px] not-print:sm:[&_tbody_th>div]:min-w-40',
  'print:[&_:is(td,th)]:p-1 print:[&_tbody_th>div]:w-auto print:[&_tbody_th>div]:min-w-24 print:[&_thead]:text-[9px] print:[&_thead_th]:w-auto print:[&_thead_th]:min-w-0 print:[&_thead_th]:whitespace-normal print:[&_th_span_span]:text-[8px]',
);

function Table(block: BlockOf<'table'>) {
  const t = useTranslations('common');
  const { table, unit, isWords } = block;
  return (
    <figure
      className={clsx('space-y-3', !isWords && table.columns.length > MOST_ROOMY_COLUMNS && tightClass)}
    >
      <figcaption className="flex break-after-avoid flex-wrap items-baseline justify-between gap-x-4">
        <span className="min-w-0 text-sm font-semibold break-words">{table.caption}</span>
        {unit && <span className="pr-10 text-xs text-muted print:pr-0">{t('unit', { unit })}</span>}
      </figcaption>
      {isWords ? (
        <div className="relative">
          <TableMenu table={table} unit={unit ?? ''} />
          <WordTable {...block} />
        </div>
      ) : (
        <FigureTable table={table} unit={unit ?? ''} />
      )}
    </figure>
  );
}

export function ReportBlock({ block }: { block: Block }) {
  switch (block.kind) {
    case 'heading':
      return <h3 className="break-after-avoid pt-2 font-semibold break-words">{block.text}</h3>;
    case 'paragraph':
      return <Paragraph {...block} />;
    case 'list':
      return <List {...block} />;
    case 'tiles':
      return (
        <ul
          className={clsx(
            'grid gap-2 @2xs:grid-cols-2',
            block.tiles.length % 4 === 0 ? '@2xl:grid-cols-4' : '@xl:grid-cols-3',
          )}
        >
          {block.tiles.map((tile) => (
            <FigureTile key={tile.label} {...tile} />
          ))}
        </ul>
      );
    case 'table':
      return <Table {...block} />;
    case 'charts':
      return (
        <div className={clsx('grid gap-4', block.charts.length > 1 && '@2xl:grid-cols-2')}>
          {block.charts.map((chart, position) => (
            <AnyChart key={position} chart={chart} />
          ))}
        </div>
      );
  }
}
