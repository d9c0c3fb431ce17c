import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { useIsHydrated } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { MOST_SIDE_BY_SIDE, savedAddress, sideBySideAddress } from './addresses';
import type { IndexModel } from './index-model';
import { Manage, type WorksheetActions } from './manage';

/** More would push the catalogue out of sight. */
const SHOWN_AT_FIRST = 6;

interface SavedListProps {
  /** Those that match the search. A choice among `all` outlasts it. */
  shown: IndexModel['saved'];
  all: IndexModel['saved'];
  hasOlder: boolean;
  companyId?: string;
  actions: WorksheetActions | null;
}

export function SavedList({ shown, all, hasOlder, companyId, actions }: SavedListProps) {
  const t = useTranslations('saved.list');
  const { moment } = useDates();
  const isHydrated = useIsHydrated();
  const [ticked, setTicked] = useState<string[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  if (all.length === 0) return <p className="text-sm text-muted">{t('none')}</p>;

  const chosen = ticked.flatMap((id) => all.find((each) => each.id === id) ?? []);
  const ids = chosen.map(({ id }) => id);
  const mayJoin = (method: string) =>
    ids.length < MOST_SIDE_BY_SIDE && chosen.every((each) => each.method === method);
  const rows = showsAll ? shown : shown.slice(0, SHOWN_AT_FIRST);
  return (
    <Card
      title={t('title')}
      subtitle={t('howToCompare', { most: MOST_SIDE_BY_SIDE })}
      aside={
        ids.length > 1 ? (
          <ButtonLink tone="primary" prefetch={false} href={sideBySideAddress(ids, companyId)}>
            {t('compare')}
          </ButtonLink>
        ) : (
          <Button disabled>{t('compare')}</Button>
        )
      }
    >
      <Rows label={t('title')}>
        {rows.map((worksheet) => {
          const { id, name, method, details, updatedAt } = worksheet;
          const isChosen = ids.includes(id);
          return (
            <Row
              key={id}
              title={
                <>
                  <input
                    type="checkbox"
                    aria-label={t('choose', { name })}
                    checked={isChosen}
                    disabled={!isHydrated || (!isChosen && !mayJoin(method))}
                    onChange={() => setTicked(isChosen ? ids.filter((each) => each !== id) : [...ids, id])}
                    className="size-4 accent-accent"
                  />
                  <Link
                    href={savedAddress(worksheet)}
                    prefetch={false}
                    className="min-w-0 flex-1 text-accent hover:underline"
                  >
                    {name}
                  </Link>
                </>
              }
              detail={<p className="pl-6">{[...details, moment(updatedAt)].join(' · ')}</p>}
              actions={actions && <Manage {...{ id, name, actions }} />}
            />
          );
        })}
      </Rows>
      {rows.length < shown.length ? (
        <Button onClick={() => setShowsAll(true)}>{t('showAll', { count: shown.length })}</Button>
      ) : (
        hasOlder && <p className="text-sm text-muted">{t('hasOlder')}</p>
      )}
    </Card>
  );
}
