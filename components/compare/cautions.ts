import { Decimal } from '@/lib/core/decimal';
import { conventionsOf, failsChecks, MOST_NAMED, type Cohort } from '@/lib/core/peers/conventions';
import { lowerFirst } from '@/lib/i18n/names';
import type { View } from '@/lib/tabs/view';
import type { Comparison, Entrant } from './comparison';

type Present = Cohort & { conventions: NonNullable<Cohort['conventions']> };

const countOf = (cohorts: Cohort[]) => cohorts.reduce((total, { count }) => total + count, 0);

function namesOf(cohorts: Cohort[], { t }: View): string {
  const [names, count] = [cohorts.flatMap((cohort) => cohort.names), countOf(cohorts)];
  if (count <= MOST_NAMED) return names.join(', ');
  const shown = names.slice(0, MOST_NAMED - 1);
  return t('peers.andOthers', { names: shown.join(', '), count: count - shown.length });
}

const cohortOf = ({ name, fiscalYearStart, dossier, view }: Entrant): Cohort => ({
  count: 1,
  names: [name],
  fiscalYearStart,
  scope: dossier.scope,
  conventions: view && conventionsOf(view.figures),
  failsChecks: view !== null && failsChecks(dossier.statements, view.figures),
});

/** What must be alike for figures to be comparable, each in words. */
function traitsOf({ fiscalYearStart, scope, conventions }: Present, { format, t }: View) {
  const { balanceBasis, daysInYear, taxRate, vatRate } = conventions;
  const rate = (value: string) => `${format.number(new Decimal(value).times(100), 0, 4)}%`;
  return {
    financialYear: t('peers.startsIn', { month: String(fiscalYearStart) }),
    scope: lowerFirst(t(`scopes.${scope}`)),
    balanceBasis:
      balanceBasis === 'noOpening'
        ? t('peers.noOpening')
        : lowerFirst(t(`choices.balanceBasis.${balanceBasis}`)),
    daysInYear: t('formats.days', { value: String(daysInYear) }),
    taxRate: rate(taxRate),
    vatRate: rate(vatRate),
  };
}

function differences(present: Present[], shared: View): string[] {
  const traits = present.map((cohort) => traitsOf(cohort, shared));
  return (Object.keys(traits[0]!) as (keyof ReturnType<typeof traitsOf>)[]).flatMap((trait) => {
    const kinds = [...new Set(traits.map((each) => each[trait]))]
      .map((kind) => ({ kind, cohorts: present.filter((_, at) => traits[at]![trait] === kind) }))
      .sort((a, b) => countOf(a.cohorts) - countOf(b.cohorts))
      .map(({ kind, cohorts }) => {
        // The exceptions are what the reader needs by name.
        const isUsual = countOf(cohorts) * 2 > countOf(present);
        return `${kind} (${isUsual ? shared.t('peers.theRest') : namesOf(cohorts, shared)})`;
      });
    return kinds.length > 1 ? shared.t(`peers.differ.${trait}`, { kinds: kinds.join('; ') }) : [];
  });
}

/** Why the figures of these companies, and of their `peers`, may not be like for like. */
export function cautionsOn({ entrants, shared }: Comparison, peers: Cohort[] = []): string[] {
  const { figures, format, t } = shared;
  const all = [...entrants.map(cohortOf), ...peers];
  const present = all.filter((cohort): cohort is Present => cohort.conventions !== null);
  const about = (key: 'lacksPeriod' | 'failsChecks', cohorts: Cohort[]) =>
    cohorts.length > 0
      ? [
          t(`peers.${key}`, {
            period: lowerFirst(format.period(figures.id)),
            names: namesOf(cohorts, shared),
          }),
        ]
      : [];
  return [
    ...about(
      'lacksPeriod',
      all.filter(({ conventions }) => !conventions),
    ),
    ...about(
      'failsChecks',
      present.filter((cohort) => cohort.failsChecks),
    ),
    ...differences(present, shared),
  ];
}

export const notesOn = ({ shared: { figures, t } }: Comparison): string[] => [
  ...(figures.period.months < 12 ? [t('flags.annualised')] : []),
  t('peers.growthBase'),
  t('bar.rounding'),
  t('peers.traceHint'),
];
