'use client';

import { useTranslations } from 'next-intl';
import { Section } from '../trace/section';
import { useIsAllowed } from '../ui/allowed';
import { NoteList } from './note-list';
import { useNotes, type NotesPlace } from './use-notes';

/** All the notes on one figure of a period. `isOnPlan` says whether a new one concerns the plan. */
export function FigureNotes(place: Required<NotesPlace>) {
  const t = useTranslations('notes');
  const notes = useNotes(place);
  const mayWrite = useIsAllowed('notes:write');
  if (!mayWrite && !notes.hasFailed && !notes.model?.notes.length) return null;
  return (
    <Section title={t('ofFigure')}>
      <NoteList key={notes.here} notes={notes} addLabel={t('addToFigure')} />
    </Section>
  );
}
