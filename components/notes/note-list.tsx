import { MessageSquarePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Allowed } from '../ui/allowed';
import { Button } from '../ui/button';
import { useIsHydrated } from '../ui/form';
import { NoteForm } from './note-form';
import { NoteItem } from './note-item';
import type { LoadedNotes } from './use-notes';
import { useOpenForm } from './use-open-form';

export function NoteList({ notes, addLabel }: { notes: LoadedNotes; addLabel: string }) {
  const t = useTranslations('notes');
  const { form, open, close, opener } = useOpenForm<'add'>();
  const isHydrated = useIsHydrated();
  const { model, hasFailed, reload, add, edit, remove } = notes;
  return (
    <>
      {hasFailed && (
        <p className="flex flex-wrap items-center gap-x-1 text-sm text-muted">
          {t('notLoaded')}
          <Button tone="quiet" onClick={reload}>
            {t('retry')}
          </Button>
        </p>
      )}
      {model && model.notes.length > 0 && (
        <ul className="space-y-3">
          {model.notes.map((note) => (
            <NoteItem key={note.id} note={note} edit={edit(note.id)} remove={remove(note.id)} />
          ))}
        </ul>
      )}
      <Allowed to="notes:write">
        {form ? (
          <NoteForm action={add} close={close} />
        ) : (
          <Button
            ref={opener}
            tone="quiet"
            className="-ml-2.5"
            disabled={!isHydrated}
            onClick={() => open('add')}
          >
            <MessageSquarePlus />
            {addLabel}
          </Button>
        )}
      </Allowed>
    </>
  );
}
