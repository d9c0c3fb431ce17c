import { ArrowLeft } from 'lucide-react';
import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import type { MemoChanges, MemoOutline, Return } from '@/lib/server/memos/read-memos';
import { Changes } from '../reports/publication-parts';
import { restatementTexts } from '../reports/publication-model';
import { Quote } from '../requests/message';
import { Badge } from '../ui/badge';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { memosAddress } from './addresses';

const TONES = { draft: 'plain', returned: 'watch', submitted: 'info', approved: 'good' } as const;

export function StateBadge({ state }: Pick<MemoOutline, 'state'>) {
  return <Badge tone={TONES[state]}>{useTranslations('memos.states')(state)}</Badge>;
}

export function BackToMemos({ companyId }: { companyId: string | null }) {
  return (
    <Link
      href={memosAddress(companyId)}
      className="mr-auto inline-flex min-h-8 items-center gap-1.5 text-sm font-medium text-accent hover:underline"
    >
      <ArrowLeft className="size-4" />
      {useTranslations('memos')('back')}
    </Link>
  );
}

/** Newest first. */
export function Returns({ returns }: { returns: Return[] }) {
  const [t, { moment }] = [useTranslations('memos'), useDates()];
  return returns
    .toReversed()
    .map(({ by, at, comment }) => (
      <Quote key={at} label={t('returnedBy', { name: by, moment: moment(new Date(at)) })} text={comment} />
    ));
}

const MOST_NAMED = 5;

/** Who can approve it, or how to get someone who can. */
export function Approvers({ names, mayInvite }: { names: string[]; mayInvite: boolean }) {
  const t = useTranslations('memos');
  if (names.length > 0)
    return (
      <Notice tone="info">
        {t('approvers', {
          names: names.slice(0, MOST_NAMED).join(', '),
          more: Math.max(0, names.length - MOST_NAMED),
        })}
      </Notice>
    );
  return (
    <Notice tone="watch">
      {t('noApprover')}{' '}
      {mayInvite ? (
        <Link href="/settings/members" className="font-medium underline">
          {t('invite')}
        </Link>
      ) : (
        t('askOwner')
      )}
    </Notice>
  );
}

export function ChangesSince({ changes }: { changes: MemoChanges | null }) {
  const [t, locale] = [useTranslations('memos.changes'), useLocale()];
  if (!changes) return <Notice tone="info">{t('dossierGone')}</Notice>;
  const { period } = createFormat(locale);
  const texts = [
    ...(['newer', 'unshared'] as const).flatMap((name) =>
      changes[name].length > 0 ? t(name, { periods: changes[name].map(period).join(', ') }) : [],
    ),
    ...restatementTexts(changes.restatements, locale),
  ];
  return (
    texts.length > 0 && (
      <Notice tone="watch">
        <p className="font-medium">{t('title')}</p>
        <Changes changes={texts} />
      </Notice>
    )
  );
}
