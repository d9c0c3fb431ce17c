import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { piecesOfSentence } from '@/lib/i18n/traced';
import { Traced } from '../trace/traced';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import type { QueryChoice } from '@/lib/display/query-choice';
import { QuerySelect } from '../ui/query-controls';
import type { Cell, TableModel } from '@/lib/display/table-model';
import { VerdictText } from '../ui/verdict-text';
import type { LeadModel } from './lead-model';

export function ChoiceBar({ choices, children }: { choices: QueryChoice[]; children: ReactNode }) {
  return (
    <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
      <div className="flex flex-wrap gap-2 print:hidden">{children}</div>
      <div className="grid grid-cols-2 gap-x-3 gap-y-2 max-sm:w-full sm:flex sm:flex-wrap sm:gap-x-5">
        {choices.map((choice) => (
          <QuerySelect key={choice.name} {...choice} />
        ))}
      </div>
    </div>
  );
}

export function Cautions({ children }: { children: string[] }) {
  return (
    children.length > 0 && (
      <Notice tone="watch">
        {children.map((caution) => (
          <p key={caution}>{caution}</p>
        ))}
      </Notice>
    )
  );
}

export function CompareLead({ text, cells }: LeadModel) {
  return (
    <p className="max-w-5xl text-base leading-relaxed font-medium text-pretty break-words sm:text-lg">
      {piecesOfSentence(text).map((piece, position) => {
        const cell = cells[Number(piece.trace)];
        return (
          <Traced key={position} trace={cell?.trace} page={cell?.tracePage}>
            {piece.text}
          </Traced>
        );
      })}
    </p>
  );
}

/** A cell outside a table. */
export function Figure({ cell }: { cell: Cell }) {
  const t = useTranslations('common');
  return (
    <span className="whitespace-nowrap tabular-nums" title={cell.notes?.join(' ') || undefined}>
      {cell.isEstimate && (
        <abbr title={t('estimate')} className="mr-0.5 text-muted no-underline">
          ≈
        </abbr>
      )}
      <VerdictText verdict={cell.verdict}>
        <Traced trace={cell.trace} page={cell.tracePage}>
          {cell.text}
        </Traced>
      </VerdictText>
    </span>
  );
}

/** Its columns are headed by long names, which must wrap. */
export function NamedColumns({ table }: { table: TableModel }) {
  return (
    <div className="[&_thead_th]:min-w-24 [&_thead_th]:whitespace-normal">
      <FigureTable table={table} />
    </div>
  );
}

export function Notes({ children }: { children: string[] }) {
  const t = useTranslations('peers');
  return (
    <aside aria-label={t('notes')} className="px-1 text-xs text-muted">
      <p className="font-semibold">{t('notes')}</p>
      <ul className="mt-1 list-disc space-y-0.5 pl-4">
        {children.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </aside>
  );
}
