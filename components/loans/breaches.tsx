import { useTranslations } from 'next-intl';
import type { LoanModel } from '@/lib/tabs/loans/loan';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { TextField } from '../ui/field';
import type { FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { FormDialog } from './form-dialog';

export function OpenBreaches({ loan, waive }: { loan: LoanModel; waive: FormAction }) {
  const t = useTranslations();
  if (loan.openBreaches.length === 0) return null;
  return (
    <div className="space-y-3 rounded-lg border border-bad/30 bg-bad-soft p-3.5">
      <h3 className="text-sm font-semibold text-bad">{t('covenants.breach.open')}</h3>
      <Rows label={t('covenants.breach.open')}>
        {loan.openBreaches.map(({ id, title, text, note }) => (
          <Row
            key={id}
            title={title}
            detail={
              <p className="text-ink">
                {text} {note}
              </p>
            }
            actions={
              <Allowed to="credit:write">
                <FormDialog
                  label={t('loanForm.waive')}
                  title={t('loanForm.waiveTitle')}
                  answer={t('loanForm.waiveTitle')}
                  action={waive}
                  hidden={{ loan: loan.id, id }}
                >
                  <p>
                    {title}. {text}
                  </p>
                  <TextField
                    name="reason"
                    label={t('loanForm.waiveReason')}
                    hint={t('loanForm.waiveHint')}
                    autoComplete="off"
                  />
                </FormDialog>
              </Allowed>
            }
          />
        ))}
      </Rows>
      <p className="text-xs text-muted">{t('covenants.breach.rule')}</p>
    </div>
  );
}

export function EndedBreaches({ breaches }: { breaches: LoanModel['endedBreaches'] }) {
  const t = useTranslations('covenants');
  if (breaches.length === 0) return null;
  const label = t('breach.ended', { count: breaches.length });
  return (
    <Disclosure summary={label}>
      <Rows label={label}>
        {breaches.map(({ id, title, text, isWaived }) => (
          <Row
            key={id}
            detail={text}
            title={
              <>
                {title}
                <Badge tone={isWaived ? 'info' : 'good'}>
                  {t(isWaived ? 'statuses.waived' : 'breach.cured')}
                </Badge>
              </>
            }
          />
        ))}
      </Rows>
    </Disclosure>
  );
}
