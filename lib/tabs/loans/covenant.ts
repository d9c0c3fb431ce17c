import { waives } from '../../core/covenants/breaches';
import type { CovenantStatus } from '../../core/covenants/standing';
import type { ShownTest, TestedCovenant, TestedFacility } from '../../core/covenants/tested';
import { Decimal } from '../../core/decimal';
import { parseFormula } from '../../core/formula/parse';
import type { Scope } from '../../core/statements/statement';
import type { CovenantWords } from '../../i18n/covenant-words';
import { writtenInWords } from '../../i18n/formula-language';
import { DEFINITIONS } from '../../core/analysis/definitions';
import { forWholeYear, upperFirst } from '../../i18n/names';
import { layOutTests } from './tests';

const TESTS_IN_SIGHT = 8;

export const STATUS_TONES = {
  breached: 'bad',
  untestable: 'watch',
  near: 'watch',
  waived: 'info',
  met: 'good',
} as const satisfies Record<CovenantStatus, string>;

export type TracePage = (scope: Scope, scenario?: string) => string | undefined;

export function latestInWords(words: CovenantWords, { terms, tests }: TestedCovenant): string {
  const { t } = words;
  const test = tests.at(-1);
  if (!test) return t('covenants.latest.pending', { period: words.period(terms.limits[0]!.from) });
  const values = { period: words.format.period(test.period), required: words.required(terms, test.limit) };
  if (test.value === null) return t('covenants.latest.noFigure', { ...values, cause: words.cause(test)! });
  return t(`covenants.latest.${test.status === 'breached' ? 'failed' : 'passed'}`, {
    ...values,
    value: words.inWords(test.value, terms.unit, test.limit),
    headroom: words.headroom(new Decimal(test.headroom!).abs(), terms.unit),
  });
}

/** The first year in which each scenario fails. */
export const forecastWarnings = (
  { t, period }: CovenantWords,
  { name, forecasts }: TestedCovenant,
): string[] =>
  forecasts.flatMap(({ scenario, tests }) => {
    const failed = tests.find(({ status }) => status === 'breached');
    const values = { name, scenario: t(`covenants.forecast.${scenario}`) };
    return failed ? t('covenants.forecast.warning', { ...values, period: period(failed.period) }) : [];
  });

/** A metric is shown by its own formula, since its name says no more than the covenant's. */
function formulaInWords({ format }: CovenantWords, { terms }: TestedCovenant): string {
  const typed = parseFormula(terms.formula);
  const formula = (typed.type === 'name' && DEFINITIONS.get(typed.name)?.formula) || typed;
  const isYear = terms.basis === 'trailingYear' || terms.frequency === 'year';
  return writtenInWords(isYear ? forWholeYear(formula) : formula, new Map(), format.locale);
}

/** Without `tracePage`, it is on a closed loan or a dossier that cannot be opened. */
export function covenantModel(
  words: CovenantWords,
  facility: TestedFacility,
  covenant: TestedCovenant,
  tracePage?: TracePage,
) {
  const { t } = words;
  const { id, name, terms, status, tests, forecasts } = covenant;
  const isWaived = (test: ShownTest) =>
    facility.breaches.some((breach) => breach.covenantId === id && waives(breach, terms, test));
  const layout = layOutTests(
    { words, name, terms, isWaived, tracePage: (scenario) => tracePage?.(terms.scope, scenario) },
    [tests, ...forecasts.map((each) => each.tests)].flat(),
  );
  const earlier = tests.slice(0, -TESTS_IN_SIGHT);
  return {
    id,
    name,
    badge: facility.closedAt
      ? null
      : {
          text: t(`covenants.statuses.${status ?? 'pending'}`),
          tone: status ? STATUS_TONES[status] : ('plain' as const),
        },
    formula: formulaInWords(words, covenant),
    terms: [
      upperFirst(words.limits(terms)),
      t(`loanForm.frequencies.${terms.frequency}`),
      ...(terms.frequency === 'year' ? [] : [t(`loanForm.bases.${terms.basis}`)]),
      t(`scopes.${terms.scope}`),
    ].join(' · '),
    latest: facility.closedAt
      ? null
      : tracePage
        ? latestInWords(words, covenant)
        : `${t('covenants.causes.noDossier')}.`,
    warnings: forecastWarnings(words, covenant),
    forecastNote: forecasts.some(({ isRefused }) => isRefused) ? t('covenants.forecast.refused') : null,
    unit: layout.unitName,
    chart: layout.chart(tests, forecasts),
    history: tests.length > 0 ? layout.history(tests.slice(-TESTS_IN_SIGHT)) : null,
    earlier: earlier.length > 0 ? layout.history(earlier) : null,
    outlook: layout.outlook(forecasts),
  };
}

export type CovenantModel = ReturnType<typeof covenantModel>;
