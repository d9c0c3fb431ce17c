import { isOpen } from '../../core/covenants/facility';
import type { Loans } from '../../core/covenants/tested';
import { Decimal, sum } from '../../core/decimal';
import { covenantWords, type CovenantWords } from '../../i18n/covenant-words';
import type { Locale } from '../../i18n/locales';
import { loanModel, newLoanFields } from './loan';

export function loansLead(
  { t, format }: CovenantWords,
  { facilities, exposure, status, today }: Loans,
): string {
  const open = facilities.filter(({ closedAt }) => !closedAt);
  if (open.length === 0) return t('covenants.lead.allClosed');
  const covenants = open.flatMap((each) => each.covenants);
  const counts = {
    breached: open.flatMap(({ breaches }) => breaches.filter(isOpen)).length,
    ...Object.fromEntries(
      (['untestable', 'near', 'waived'] as const).map((each) => [
        each,
        covenants.filter(({ status }) => status === each).length,
      ]),
    ),
  };
  const limit = format.money(sum(open.map((each) => new Decimal(each.limit))));
  return [
    t('covenants.lead.exposure', { exposure: format.money(exposure), limit, count: open.length }),
    ...Object.entries(counts).flatMap(([each, count]) =>
      count > 0 ? t(`covenants.lead.${each as 'breached'}`, { count }) : [],
    ),
    ...(status === 'met' || (!status && covenants.length > 0)
      ? [t(`covenants.lead.${status ?? 'none'}`)]
      : []),
    ...(open.some(({ owed }) => owed.some(({ dueOn }) => dueOn < today))
      ? [t('covenants.lead.overdue')]
      : []),
  ].join(' ');
}

/** `query` is the page's own. A trace reads its scope from there, so a figure of another opens under its own address. */
export function loansModel(loans: Loans, query: Record<string, unknown>, locale: Locale) {
  const words = covenantWords(locale);
  const tracePage = (scope: string, forecast?: string) =>
    (query.scope ?? loans.usualScope) === scope &&
    query.forecast === forecast &&
    !query.origin &&
    !query.compare
      ? undefined
      : `?${new URLSearchParams({ scope, ...(forecast && { forecast }) })}`;
  return {
    lead: loansLead(words, loans),
    blank: newLoanFields(loans.today),
    loans: loans.facilities.map((loan) => loanModel(words, loan, loans.today, tracePage)),
  };
}

export type LoansModel = ReturnType<typeof loansModel>;
