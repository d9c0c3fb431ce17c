import { useLocale, useTranslations } from 'next-intl';
import { createFormat } from '@/lib/i18n/format';
import type { Approval } from '@/lib/server/approvals/approvals';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { PeriodRow, type ApprovalActions } from './period-row';

const SHOWN_AT_FIRST = 4;

export function Approvals({ approvals, ...actions }: ApprovalActions & { approvals: Approval[] }) {
  const t = useTranslations('approvals');
  const format = createFormat(useLocale());
  const dates = useDates();
  const inWords = ({ approvedAt, approvedBy }: NonNullable<Approval['lock']>) => {
    const moment = dates.moment(approvedAt);
    return approvedBy ? t('approvedBy', { name: approvedBy, moment }) : t('approvedAt', { moment });
  };
  const rows = approvals.map(({ lock, ...approval }) => (
    <PeriodRow
      // A new key closes the row's question once it is answered.
      key={`${approval.period} ${lock === null}`}
      name={format.period(approval.period)}
      approved={lock && inWords(lock)}
      {...approval}
      {...actions}
    />
  ));
  const earlier = rows.slice(SHOWN_AT_FIRST);
  const earlierLabel = t('earlier', { count: earlier.length });
  return (
    <Card title={t('title')} subtitle={t('help')}>
      <Rows label={t('title')}>{rows.slice(0, SHOWN_AT_FIRST)}</Rows>
      {earlier.length > 0 && (
        <Disclosure summary={earlierLabel}>
          <Rows label={earlierLabel}>{earlier}</Rows>
        </Disclosure>
      )}
    </Card>
  );
}
