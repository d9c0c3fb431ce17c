import { daysBetween, type Day } from '../../core/covenants/calendar';
import { isOpen, type Breach, type LoanTerms } from '../../core/covenants/facility';
import type { TestedFacility } from '../../core/covenants/tested';
import { Decimal } from '../../core/decimal';
import { periodOf } from '../../core/statements/periods';
import type { CovenantWords } from '../../i18n/covenant-words';
import type { Locale } from '../../i18n/locales';
import { asTyped, asTypedRate } from '../../i18n/typed-values';
import { covenantModel, type TracePage } from './covenant';

export type LoanFields = Record<keyof LoanTerms, string>;

export const newLoanFields = (today: Day): LoanFields => ({
  name: '',
  kind: 'workingCapital',
  limit: '',
  outstanding: '',
  outstandingOn: today,
  rate: '',
  startsOn: today,
  maturesOn: '',
  repayment: '',
  collateral: '',
  reportsEvery: 'year',
  reportDays: '90',
});

const fieldsOf = (loan: LoanTerms, locale: Locale): LoanFields => ({
  name: loan.name,
  kind: loan.kind,
  limit: asTyped(loan.limit, locale),
  outstanding: asTyped(loan.outstanding, locale),
  outstandingOn: loan.outstandingOn,
  rate: asTypedRate(loan.rate, locale),
  startsOn: loan.startsOn,
  maturesOn: loan.maturesOn ?? '',
  repayment: loan.repayment ?? '',
  collateral: loan.collateral ?? '',
  reportsEvery: loan.reportsEvery ?? '',
  reportDays: String(loan.reportDays),
});

export function overdueInWords({ t, day, period }: CovenantWords, { owed }: TestedFacility, today: Day) {
  const [first, ...later] = owed.filter(({ dueOn }) => dueOn < today);
  if (!first) return null;
  const values = {
    period: period(first.period),
    day: day(first.dueOn),
    days: daysBetween(first.dueOn, today),
  };
  const more = later.length > 0 ? ` ${t('covenants.owed.more', { count: later.length })}` : '';
  return t('covenants.owed.overdue', values) + more;
}

function termsInWords({ t, format, day }: CovenantWords, loan: TestedFacility, today: Day) {
  const next = loan.owed.find(({ dueOn }) => dueOn >= today);
  const frequency = loan.reportsEvery && t(`loanForm.frequencies.${loan.reportsEvery}`);
  const terms = [
    [
      t('loanForm.outstanding'),
      t('covenants.asOf', { amount: format.money(loan.outstanding), day: day(loan.outstandingOn) }),
    ],
    [t('loanForm.limit'), format.money(loan.limit)],
    [t('loanForm.rate'), loan.rate && `${asTypedRate(loan.rate, format.locale)}%`],
    [t('loanForm.startsOn'), day(loan.startsOn)],
    [t('loanForm.maturesOn'), loan.maturesOn && day(loan.maturesOn)],
    [
      t('loanForm.reportsEvery'),
      frequency ? t('covenants.owed.terms', { frequency, days: loan.reportDays }) : t('loanForm.noReports'),
    ],
    [
      t('covenants.owed.next'),
      next && t('covenants.owed.due', { period: format.period(next.period), day: day(next.dueOn) }),
    ],
    [t('loanForm.repayment'), loan.repayment],
    [t('loanForm.collateral'), loan.collateral],
  ] as const;
  return terms.flatMap(([label, value]) => (value ? { label, value } : []));
}

/** Why an open breach is not to be found in the tests below it. */
function noteOn({ t }: CovenantWords, breach: Breach, { covenants }: TestedFacility): string | null {
  const covenant = covenants.find(({ id }) => id === breach.covenantId);
  if (!covenant) return t('covenants.breach.covenantDeleted');
  const test = covenant.tests.find(({ period }) => periodOf(period).end === periodOf(breach.period).end);
  return test?.status === 'breached' ? null : t('covenants.breach.noLongerShown');
}

/** Without `tracePage`, its dossier cannot be opened. */
export function loanModel(words: CovenantWords, loan: TestedFacility, today: Day, tracePage?: TracePage) {
  const { t, day } = words;
  const { id, name, revision, closedAt, breaches } = loan;
  const isTested = tracePage && !closedAt;
  return {
    id,
    name,
    revision,
    isClosed: closedAt !== null,
    kind: t(`loanForm.kinds.${loan.kind}`),
    fields: fieldsOf(loan, words.format.locale),
    badges: closedAt
      ? [{ text: t('covenants.closedOn', { day: day(closedAt) }), tone: 'plain' as const }]
      : [
          ...(new Decimal(loan.outstanding).gt(loan.limit) ? [t('covenants.overLimit')] : []),
          ...(loan.maturesOn && loan.maturesOn < today ? [t('covenants.pastMaturity')] : []),
        ].map((text) => ({ text, tone: 'watch' as const })),
    terms: termsInWords(words, loan, today),
    overdue: overdueInWords(words, loan, today),
    openBreaches: breaches.filter(isOpen).map((breach) => ({
      id: breach.id,
      ...words.breach(breach),
      note: isTested ? noteOn(words, breach, loan) : null,
    })),
    endedBreaches: breaches
      .filter((breach) => !isOpen(breach))
      .toReversed()
      .map((breach) => ({ id: breach.id, ...words.breach(breach), isWaived: breach.endedBy === 'waived' })),
    covenants: loan.covenants.map((covenant) => covenantModel(words, loan, covenant, tracePage)),
  };
}

export type LoanModel = ReturnType<typeof loanModel>;
