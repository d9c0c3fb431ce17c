import { Plus } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { LoanModel } from '@/lib/tabs/loans/loan';
import { AskFirst } from '../team/ask-first';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { Form, Submit } from '../ui/form';
import { Notice } from '../ui/notice';
import type { LoanActions } from './actions';
import { EndedBreaches, OpenBreaches } from './breaches';
import { Covenant } from './covenant';
import { FormDialog } from './form-dialog';
import { LoanDialog } from './loan-dialog';

interface LoanCardProps {
  loan: LoanModel;
  actions: LoanActions;
  /** Where the page does not say whose loans these are. */
  borrowerName?: string;
}

function Controls({ loan: { id, name, revision, fields, isClosed }, actions }: LoanCardProps) {
  const t = useTranslations('covenants');
  return (
    <div className="flex flex-wrap gap-2">
      <LoanDialog fields={fields} stored={{ id, revision }} save={actions.save} />
      {isClosed ? (
        <Form action={actions.close} className="">
          <input type="hidden" name="id" value={id} />
          <input type="hidden" name="isClosed" value="false" />
          <Submit tone="secondary">{t('reopen')}</Submit>
        </Form>
      ) : (
        <FormDialog
          label={t('close')}
          title={t('closeAnswer')}
          answer={t('closeAnswer')}
          action={actions.close}
          hidden={{ id, isClosed: 'true' }}
        >
          <p>{t('closeQuestion', { name })}</p>
        </FormDialog>
      )}
      <AskFirst
        label={t('delete')}
        question={t('deleteQuestion', { name })}
        answer={t('deleteAnswer')}
        action={actions.remove}
        fields={{ id }}
      />
    </div>
  );
}

export function LoanCard({ loan, actions, borrowerName }: LoanCardProps) {
  const t = useTranslations('covenants');
  const covenantActions = loan.isClosed ? undefined : actions.covenants;
  return (
    <Card
      title={borrowerName ? `${borrowerName} · ${loan.name}` : loan.name}
      subtitle={loan.kind}
      aside={
        <Allowed to="credit:write">
          <Controls {...{ loan, actions }} />
        </Allowed>
      }
    >
      {loan.badges.length > 0 && (
        <p className="flex flex-wrap gap-2">
          {loan.badges.map(({ text, tone }) => (
            <Badge key={text} tone={tone}>
              {text}
            </Badge>
          ))}
        </p>
      )}
      <OpenBreaches loan={loan} waive={actions.waive} />
      {loan.overdue && (
        <Notice tone="watch">
          <p>
            {loan.overdue}{' '}
            {actions.requests && (
              <Allowed to="requests:manage">
                <Link href={actions.requests} className="font-medium underline">
                  {t('owed.ask')}
                </Link>
              </Allowed>
            )}
          </p>
        </Notice>
      )}
      <dl className="grid grid-cols-2 gap-x-6 gap-y-3 text-sm md:grid-cols-4">
        {loan.terms.map(({ label, value }) => (
          <div key={label} className="min-w-0 break-words">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="font-medium tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <EndedBreaches breaches={loan.endedBreaches} />
      {loan.covenants.map((covenant) => (
        <Covenant key={covenant.id} covenant={covenant} loanId={loan.id} actions={covenantActions} />
      ))}
      {covenantActions && (
        <div className="flex flex-wrap items-center gap-3 border-t border-line pt-4 text-sm text-muted empty:hidden">
          <Allowed to="credit:write">
            <ButtonLink href={`${covenantActions.editor}?loan=${loan.id}`}>
              <Plus />
              {t('addCovenant')}
            </ButtonLink>
          </Allowed>
          {loan.covenants.length === 0 && t('noCovenants')}
        </div>
      )}
    </Card>
  );
}
