import Link from 'next/link';
import { useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import type { MemoOutline } from '@/lib/server/memos/read-memos';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { memoAddress } from './addresses';
import { StateBadge } from './memo-parts';

interface MemoListProps {
  memos: MemoOutline[];
  /** The address of the page after. */
  older: string | null;
  namesBorrowers?: boolean;
}

export function MemoList({ memos, older, namesBorrowers }: MemoListProps) {
  const [t, { money }, { moment }] = [useTranslations('memos'), createFormat(useLocale()), useDates()];
  const recommendationOf = ({ decision, amount }: MemoOutline) =>
    decision === 'grant' && amount
      ? t('recommends.amount', { amount: money(amount) })
      : t(`recommends.${decision ?? 'nothing'}`);
  return (
    <>
      <Rows label={t('title')}>
        {memos.map((memo) => (
          <Row
            key={memo.id}
            title={
              <>
                <Link
                  href={memoAddress(memo.companyId, memo.id)}
                  prefetch={false}
                  className="text-accent hover:underline"
                >
                  {namesBorrowers ? memo.borrowerName : recommendationOf(memo)}
                </Link>
                <StateBadge state={memo.state} />
                {!memo.companyId && <Badge>{t('dossierGone')}</Badge>}
              </>
            }
            detail={[
              namesBorrowers && recommendationOf(memo),
              memo.reference.trim() && t('numbered', { reference: memo.reference }),
              t('writtenBy', { name: memo.authorName }),
              memo.approverName && t('approvedBy', { name: memo.approverName }),
              moment(memo.at),
            ]
              .filter(Boolean)
              .join(' · ')}
          />
        ))}
      </Rows>
      {older && <ButtonLink href={older}>{t('older')}</ButtonLink>}
    </>
  );
}
