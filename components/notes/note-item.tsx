import { useTranslations } from 'next-intl';
import { Traced } from '../trace/traced';
import { Badge } from '../ui/badge';
import type { FormAction } from '../ui/form';
import { useDates } from '../ui/use-dates';
import type { ShownNote } from './model';
import { DeleteForm, NoteForm } from './note-form';
import { useOpenForm } from './use-open-form';

const linkClass = 'min-h-8 rounded font-medium text-accent hover:underline print:hidden';

export function NoteItem({ note, edit, remove }: { note: ShownNote; edit: FormAction; remove: FormAction }) {
  const t = useTranslations('notes');
  const { day } = useDates();
  const { form, open, close, opener } = useOpenForm<'edit' | 'delete'>();
  const { about, isOnPlan, text, author, writtenBy, createdAt, editedAt, mayChange } = note;
  const byline = [author, day(createdAt), editedAt && t('edited', { day: day(editedAt) })];
  return (
    <li className="space-y-1 border-l-2 border-accent-pale pl-3 text-sm wrap-anywhere">
      {(about || isOnPlan || writtenBy) && (
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-semibold">
          {about && <Traced trace={about.trace}>{about.label}</Traced>}
          {writtenBy && (
            <Badge tone={writtenBy === 'borrower' ? 'watch' : undefined}>{t(`writtenBy.${writtenBy}`)}</Badge>
          )}
          {isOnPlan && <Badge tone="info">{t('onPlan')}</Badge>}
          {about && !about.trace && <Badge>{t('gone')}</Badge>}
        </p>
      )}
      {form === 'edit' ? (
        <NoteForm action={edit} {...{ text, close }} />
      ) : (
        <p className="max-w-4xl leading-relaxed whitespace-pre-line">{text}</p>
      )}
      {form === 'delete' && <DeleteForm action={remove} close={close} />}
      {!form && (
        <p className="flex flex-wrap items-center gap-x-4 text-xs text-muted">
          {byline.filter(Boolean).join(' · ')}
          {mayChange && (
            <span className="flex gap-4">
              <button ref={opener} type="button" className={linkClass} onClick={() => open('edit')}>
                {t('edit')}
              </button>
              <button type="button" className={linkClass} onClick={() => open('delete')}>
                {t('delete')}
              </button>
            </span>
          )}
        </p>
      )}
    </li>
  );
}
