import { useTranslations } from 'next-intl';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { useDates } from '../ui/use-dates';
import type { PublicationModel } from './publication-model';

const MOST_CHANGES_SHOWN = 3;

export function Marks({ withdrawnAt, changes, isForLenders }: PublicationModel) {
  const t = useTranslations('reportsTab.published');
  if (withdrawnAt) return <Badge tone="bad">{t('withdrawn')}</Badge>;
  return (
    <>
      {changes.length > 0 && <Badge tone="watch">{t('outdated')}</Badge>}
      {isForLenders && (
        <Allowed to="workspace:read">
          <Badge tone="info">{t('forLenders')}</Badge>
        </Allowed>
      )}
    </>
  );
}

export function Byline({ author, publishedAt }: PublicationModel) {
  const t = useTranslations('reportsTab.published');
  return t('by', { author, moment: useDates().moment(publishedAt) });
}

/** What has changed in the statements since a report was published. */
export function Changes({ changes }: Pick<PublicationModel, 'changes'>) {
  const t = useTranslations('reportsTab.published');
  const list = (texts: string[]) => (
    <ul className="list-disc space-y-0.5 pl-4">
      {texts.map((text, position) => (
        <li key={position}>{text}</li>
      ))}
    </ul>
  );
  const rest = changes.slice(MOST_CHANGES_SHOWN);
  return (
    <div>
      {list(changes.slice(0, MOST_CHANGES_SHOWN))}
      {rest.length > 0 && (
        <Disclosure summary={t('moreChanges', { count: rest.length })}>{list(rest)}</Disclosure>
      )}
    </div>
  );
}
