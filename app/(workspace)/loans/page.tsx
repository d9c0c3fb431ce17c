import { FolderCheck } from 'lucide-react';
import { getLocale, getTranslations } from 'next-intl/server';
import { z } from 'zod';
import { LoanCard } from '@/components/loans/loan-card';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { covenantWords } from '@/lib/i18n/covenant-words';
import { titled } from '@/lib/i18n/page-title';
import { todayInVietnam } from '@/lib/server/covenants/today';
import { enterWorkspace } from '@/lib/server/doors/page';
import { listLoansWithoutDossier } from '@/lib/server/facilities/without-dossier';
import { loanModel } from '@/lib/tabs/loans/loan';
import {
  closeKeptLoanAction,
  deleteKeptLoanAction,
  saveKeptLoanAction,
  waiveKeptBreachAction,
} from './actions';

export const generateMetadata = titled((t) => t('covenants.closedDossiers.title'));

const actions = {
  save: saveKeptLoanAction,
  close: closeKeptLoanAction,
  remove: deleteKeptLoanAction,
  waive: waiveKeptBreachAction,
};

const pageNumber = z.coerce.number().int().min(1).catch(1);

export default async function KeptLoansPage({ searchParams }: { searchParams: Promise<{ page?: string }> }) {
  const access = await enterWorkspace('company:read');
  const { loans, page, pages, exposure } = await listLoansWithoutDossier(
    access,
    pageNumber.parse((await searchParams).page),
  );
  const [words, t] = [covenantWords(await getLocale()), await getTranslations('covenants.closedDossiers')];
  return (
    <main key={access.workspaceId} className="mx-auto max-w-5xl space-y-4 px-4 py-6">
      <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
      {loans.length === 0 ? (
        <EmptyState icon={FolderCheck} title={t('emptyTitle')} text={t('emptyText')}>
          <ButtonLink href="/companies">{t('back')}</ButtonLink>
        </EmptyState>
      ) : (
        <p>
          {t('exposure', { amount: words.format.money(exposure) })} {t('text')}
        </p>
      )}
      {loans.map((loan) => (
        <LoanCard
          key={loan.id}
          loan={loanModel(words, loan, todayInVietnam())}
          borrowerName={loan.borrowerName}
          actions={actions}
        />
      ))}
      <div className="flex justify-end gap-2">
        {page > 1 && <ButtonLink href={`/loans?page=${page - 1}`}>{t('previous')}</ButtonLink>}
        {page < pages && <ButtonLink href={`/loans?page=${page + 1}`}>{t('next')}</ButtonLink>}
      </div>
    </main>
  );
}
