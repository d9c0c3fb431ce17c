import { HandCoins } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { LoansModel } from '@/lib/tabs/loans/loans';
import { Lead } from '../analysis/tab-frame';
import { Allowed } from '../ui/allowed';
import { EmptyState } from '../ui/empty-state';
import type { LoanActions } from './actions';
import { LoanCard } from './loan-card';
import { LoanDialog } from './loan-dialog';

interface LoansProps {
  model: LoansModel;
  actions: LoanActions;
  isShared: boolean;
}

export function Loans({ model: { lead, loans, blank }, actions, isShared }: LoansProps) {
  const t = useTranslations('covenants');
  const add = (
    <Allowed to="credit:write">
      <LoanDialog fields={blank} save={actions.save} />
    </Allowed>
  );
  return (
    <div className="space-y-4">
      {loans.length === 0 ? (
        <EmptyState icon={HandCoins} title={t('emptyTitle')} text={t('emptyText')}>
          <div className="text-left">{add}</div>
        </EmptyState>
      ) : (
        <div className="flex flex-wrap items-center justify-between gap-3">
          <Lead>{lead}</Lead>
          {add}
        </div>
      )}
      {loans.map((loan) => (
        <LoanCard key={loan.id} {...{ loan, actions }} />
      ))}
      {isShared && (
        <p className="text-xs text-muted">
          {t('private')} {t('editor.standard')}
        </p>
      )}
    </div>
  );
}
