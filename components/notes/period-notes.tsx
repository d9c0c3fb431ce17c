'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { surfaceClass } from '../ui/card';
import { NoteList } from './note-list';
import { useNotes, type NotesPlace } from './use-notes';

/** The notes on a period and on its figures. While there are none it is one quiet button, or nothing. */
export function PeriodNotes(place: Pick<NotesPlace, 'companyId' | 'period'>) {
  const t = useTranslations('notes');
  const notes = useNotes(place);
  const title = notes.model?.notes.length ? t('ofPeriod', { period: notes.model.periodName }) : undefined;
  return (
    <section
      aria-label={title}
      className={clsx('space-y-3 empty:hidden', title && [surfaceClass, 'p-4 sm:p-5'])}
    >
      {title && <h2 className="text-base font-semibold">{title}</h2>}
      <NoteList key={notes.here} notes={notes} addLabel={t('addToPeriod')} />
    </section>
  );
}
