import { useTranslations } from 'next-intl';
import type { ListedShare } from '@/lib/server/sharing/list-shares';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { Form, Submit, type FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { TermsFields, type TermChoices } from './terms-fields';
import { useTerms } from './use-terms';

const TONES = { waiting: 'watch', active: 'good', expired: 'plain', revoked: 'plain' } as const;

interface Controls {
  choices: TermChoices;
  change: FormAction;
  revoke: FormAction;
}

function ShareRow({ share, choices, change, revoke }: Controls & { share: ListedShare }) {
  const t = useTranslations('sharing');
  const common = useTranslations('common');
  const { day, moment } = useDates();
  const { periods, extras } = useTerms()(share);
  const { id, recipient, state, lenderName, acceptedBy, looks, files } = share;
  const isLive = state === 'waiting' || state === 'active';
  const named = <input type="hidden" name="id" value={id} />;
  return (
    <Row
      title={
        <>
          {recipient} <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>
        </>
      }
      detail={
        <>
          <p>{[periods, ...extras].join(' · ')}</p>
          {isLive && share.includesFiles && <p>{t('openFiles', files)}</p>}
          {lenderName && <p>{t('acceptedBy', { workspace: lenderName, email: acceptedBy ?? '' })}</p>}
          {share.revokedAt && <p>{t('revokedOn', { date: moment(share.revokedAt) })}</p>}
          {isLive && <p>{t('until', { date: day(share.expiresAt) })}</p>}
          {lenderName && (
            <p className="text-ink">
              {looks[0] ? t('lastLook', { date: moment(looks[0].at) }) : t('noLook')}
            </p>
          )}
        </>
      }
      actions={
        isLive && (
          <Form action={revoke}>
            {named}
            <Submit tone="danger">{t('revoke')}</Submit>
          </Form>
        )
      }
    >
      {looks.length > 0 && (
        <Disclosure summary={t('looks')}>
          <ul className="space-y-1 text-muted">
            {looks.map(({ at, userName }, position) => (
              <li key={position} className="wrap-anywhere">
                {moment(at)} · {userName}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
      {isLive && (
        <Disclosure summary={t('change')}>
          <Form action={change} confirms>
            {named}
            <TermsFields {...choices} share={share} />
            <Submit>{common('save')}</Submit>
          </Form>
        </Disclosure>
      )}
    </Row>
  );
}

export function ShareList({ shares, ...controls }: Controls & { shares: ListedShare[] }) {
  const t = useTranslations('sharing');
  if (shares.length === 0) return <p className="text-sm text-muted">{t('none')}</p>;
  return (
    <Rows label={t('listTitle')}>
      {shares.map((share) => (
        <ShareRow key={share.id} share={share} {...controls} />
      ))}
    </Rows>
  );
}
