import { isOpen } from '../../core/covenants/facility';
import type { Loans, TestedCovenant } from '../../core/covenants/tested';
import { covenantWords, type CovenantWords } from '../../i18n/covenant-words';
import { DASH } from '../../i18n/format';
import { upperFirst } from '../../i18n/names';
import { asTypedRate } from '../../i18n/typed-values';
import { forecastWarnings, latestInWords } from '../../tabs/loans/covenant';
import { overdueInWords } from '../../tabs/loans/loan';
import { loansLead } from '../../tabs/loans/loans';
import type { View } from '../../tabs/view';
import { heading, paragraph } from '../blocks';
import type { Block } from '../document';

const wordsTable = (
  caption: string,
  corner: string,
  columns: string[],
  rows: [string, string, ...string[]][],
): Block[] =>
  rows.length === 0
    ? []
    : [
        {
          kind: 'table',
          unit: null,
          isWords: true,
          table: {
            caption,
            corner,
            columns: columns.map((label) => ({ label })),
            rows: rows.map(([label, hint, ...texts]) => ({
              label,
              hint,
              cells: texts.map((text) => ({ text, isText: true })),
            })),
          },
        },
      ];

function latestTest(words: CovenantWords, covenant: TestedCovenant): string {
  const { isEstimate, failsChecks } = covenant.tests.at(-1) ?? {};
  return [
    latestInWords(words, covenant),
    isEstimate && words.t('covenants.estimated'),
    failsChecks && words.t('covenants.failsChecks'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The open loans with their latest tests, what the forecast warns of, and every breach on record. */
export function covenantBlocks({ locale }: Pick<View, 'locale'>, loans: Loans): Block[] {
  const words = covenantWords(locale);
  const { t, format, day } = words;
  if (loans.facilities.length === 0) return paragraph(t('covenants.memo.none'));
  const open = loans.facilities.filter(({ closedAt }) => !closedAt);
  const covenants = open.flatMap((loan) => loan.covenants.map((covenant) => ({ loan, covenant })));
  const warnings = new Set([
    ...open.map((loan) => overdueInWords(words, loan, loans.today)),
    ...covenants.flatMap(({ covenant }) => forecastWarnings(words, covenant)),
  ]);
  const items = loans.facilities.flatMap(({ name, breaches }) =>
    breaches.map((breach) => {
      const { title, text } = words.breach(breach);
      const ended = t(breach.endedBy === 'waived' ? 'covenants.statuses.waived' : 'covenants.breach.cured');
      return {
        text: `${title} (${name}). ${text}`,
        label: isOpen(breach) ? t('covenants.statuses.breached') : ended,
        tone: isOpen(breach) ? ('bad' as const) : ('info' as const),
      };
    }),
  );
  return [
    ...paragraph(loansLead(words, loans)),
    ...wordsTable(
      t('covenants.memo.loans'),
      t('covenants.columns.loan'),
      (['limit', 'outstanding', 'rate', 'maturesOn', 'collateral'] as const).map((key) =>
        t(`loanForm.${key}`),
      ),
      open.map((loan) => [
        loan.name,
        t(`loanForm.kinds.${loan.kind}`),
        format.money(loan.limit),
        t('covenants.asOf', { amount: format.money(loan.outstanding), day: day(loan.outstandingOn) }),
        loan.rate ? `${asTypedRate(loan.rate, locale)}%` : DASH,
        loan.maturesOn ? day(loan.maturesOn) : DASH,
        loan.collateral ?? DASH,
      ]),
    ),
    ...wordsTable(
      t('covenants.memo.tests'),
      t('covenants.columns.covenant'),
      [t('covenants.columns.limit'), t('covenants.memo.latest'), t('covenants.columns.result')],
      covenants.map(({ loan, covenant }) => [
        covenant.name,
        `${loan.name} · ${t(`scopes.${covenant.terms.scope}`)}`,
        upperFirst(words.limits(covenant.terms)),
        latestTest(words, covenant),
        t(`covenants.statuses.${covenant.status ?? 'pending'}`),
      ]),
    ),
    ...[...warnings].flatMap((text) => paragraph(text, 'warning')),
    ...(items.length > 0 ? [heading(t('covenants.memo.breaches')), { kind: 'list', items } as const] : []),
  ];
}
