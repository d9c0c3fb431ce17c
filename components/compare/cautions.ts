import { sourcesOf } from '@/lib/core/analysis/derived-periods';
import { withSharedBalances } from '@/lib/core/statements/assemble';
import { lowerFirst } from '@/lib/i18n/names';
import type { View } from '@/lib/tabs/view';
import type { Comparison, Entrant } from './comparison';

const MOST_NAMED = 3;

type Present = Entrant & { view: View };

function namesOf(companies: { name: string }[], { t }: View): string {
  const names = companies.map(({ name }) => name);
  if (names.length <= MOST_NAMED + 1) return names.join(', ');
  return t('peers.andOthers', {
    names: names.slice(0, MOST_NAMED).join(', '),
    count: names.length - MOST_NAMED,
  });
}

/** What must be alike for figures to be comparable, each in words. */
function traitsOf({ fiscalYearStart, dossier: { scope, settings }, view: { figures, format, t } }: Present) {
  const rate = (name: string) => `${format.number(figures.number(name)!.times(100), 0, 4)}%`;
  return {
    financialYear: t('peers.startsIn', { month: String(fiscalYearStart) }),
    scope: lowerFirst(t(`scopes.${scope}`)),
    balanceBasis:
      figures.value('closingBalanceUsed') === true
        ? t('peers.noOpening')
        : lowerFirst(t(`choices.balanceBasis.${settings.balanceBasis}`)),
    daysInYear: t('formats.days', { value: String(settings.daysInYear) }),
    taxRate: rate('taxRate'),
    vatRate: rate('vatRate'),
  };
}

function differences(present: Present[], shared: View): string[] {
  const traits = present.map(traitsOf);
  return (Object.keys(traits[0]!) as (keyof ReturnType<typeof traitsOf>)[]).flatMap((trait) => {
    const kinds = [...new Set(traits.map((each) => each[trait]))]
      .map((kind) => ({ kind, companies: present.filter((_, at) => traits[at]![trait] === kind) }))
      .sort((a, b) => a.companies.length - b.companies.length)
      .map(({ kind, companies }) => {
        // The exceptions are what the reader needs by name.
        const isUsual = companies.length * 2 > present.length;
        return `${kind} (${isUsual ? shared.t('peers.theRest') : namesOf(companies, shared)})`;
      });
    return kinds.length > 1 ? shared.t(`peers.differ.${trait}`, { kinds: kinds.join('; ') }) : [];
  });
}

/** In the statements of the period, or in those that it is worked out from. */
function failsChecks({ dossier, view: { figures } }: Present): boolean {
  return (
    figures.value('unbalanced') === true ||
    withSharedBalances(dossier.statements).some(
      ({ kind, period, failedChecks }) =>
        failedChecks > 0 && sourcesOf(figures, kind).some(({ id }) => id === period),
    )
  );
}

/** Why these companies' figures may not be like for like. */
export function cautionsOn({ entrants, shared }: Comparison): string[] {
  const { figures, format, t } = shared;
  const present = entrants.filter((entrant): entrant is Present => entrant.view !== null);
  const about = (key: 'lacksPeriod' | 'failsChecks', companies: Entrant[]) =>
    companies.length > 0
      ? [
          t(`peers.${key}`, {
            period: lowerFirst(format.period(figures.id)),
            names: namesOf(companies, shared),
          }),
        ]
      : [];
  return [
    ...about(
      'lacksPeriod',
      entrants.filter(({ view }) => !view),
    ),
    ...about('failsChecks', present.filter(failsChecks)),
    ...differences(present, shared),
  ];
}

export const notesOn = ({ shared: { figures, t } }: Comparison): string[] => [
  ...(figures.period.months < 12 ? [t('flags.annualised')] : []),
  t('peers.growthBase'),
  t('bar.rounding'),
  t('peers.traceHint'),
];
