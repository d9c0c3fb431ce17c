import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { SavedView } from '@/lib/server/portfolio/views';
import { AskFirst } from '../team/ask-first';
import type { FormAction } from '../ui/form';
import { segmentClass, segmentsClass } from '../ui/segments';

/** `current` is the query of the list as it is shown. */
export function SavedViews({
  views,
  current,
  remove,
}: {
  views: SavedView[];
  current: string;
  remove: FormAction;
}) {
  const t = useTranslations('portfolioControls');
  if (views.length === 0) return null;
  const open = views.find(({ query }) => query === current);
  return (
    <div className="flex flex-wrap items-center gap-2">
      <nav aria-label={t('views.title')} className={`${segmentsClass} flex-wrap wrap-anywhere`}>
        {[{ id: 'all', name: t('any'), query: '' }, ...views].map(({ id, name, query }) => (
          <Link
            key={id}
            href={`/companies?${query}`}
            prefetch={false}
            aria-current={query === current ? 'true' : undefined}
            className={segmentClass}
          >
            {name}
          </Link>
        ))}
      </nav>
      {open && (
        <AskFirst
          key={open.id}
          label={t('views.remove')}
          question={t('views.removeQuestion', { name: open.name })}
          answer={t('views.removeAnswer')}
          action={remove}
          fields={{ id: open.id }}
        />
      )}
    </div>
  );
}
