import { unitOf } from '@/lib/core/analysis/definitions';
import type { Unit } from '@/lib/core/analysis/metrics';
import {
  endAround,
  endsBetween,
  FREQUENCIES,
  MONTHS,
  periodEndingAt,
  type Frequency,
} from '@/lib/core/covenants/calendar';
import { endsReported } from '@/lib/core/covenants/owed';
import { STARTERS } from '@/lib/core/covenants/starters';
import { withDecimalMark } from '@/lib/core/formula/tokens';
import { periodOf } from '@/lib/core/statements/periods';
import { covenantWords } from '@/lib/i18n/covenant-words';
import { DECIMAL_MARKS } from '@/lib/i18n/formula-language';
import type { Locale } from '@/lib/i18n/locales';
import { nameOf } from '@/lib/i18n/names';
import { asTyped, asTypedRate } from '@/lib/i18n/typed-values';
import type { openCovenant, tryCovenant } from '@/lib/server/covenants/draft-covenant';
import { layOutTests } from '@/lib/tabs/loans/tests';
import { editorModel } from '../measures/editor-model';
import type { PreviewModel } from '../measures/preview-model';

type Opened = Awaited<ReturnType<typeof openCovenant>>;

const USUAL_MARGIN = '0.1';
const YEARS_AHEAD = 10;
const TESTS_TRIED = 6;
const VALUE_COLUMN = 1;

/** Whole years, from the earliest that anything is known of to well past today. */
function periodChoices({ loan, covenant, received, calendar }: Opened, locale: Locale) {
  const { format } = covenantWords(locale);
  const yearEnd = (day: string) => endAround(day, 'year', calendar.fiscalYearStart);
  const now = yearEnd(calendar.today);
  const ends = [
    ...[now - 12, now + YEARS_AHEAD * 12, yearEnd(loan.startsOn), yearEnd(loan.maturesOn ?? calendar.today)],
    ...received.map(({ end }) => end),
    ...(covenant?.terms.limits.map(({ from }) => periodOf(from).end) ?? []),
  ].map((end) => Math.ceil(end / 12) * 12);
  const choices = (frequency: Frequency) =>
    endsBetween(Math.min(...ends) - 12 + MONTHS[frequency], Math.max(...ends), frequency).map((end) => ({
      value: String(end),
      label: format.period(periodEndingAt(end, frequency)),
    }));
  return Object.fromEntries(FREQUENCIES.map((each) => [each, choices(each)])) as Record<
    Frequency,
    ReturnType<typeof choices>
  >;
}

/** A new covenant starts from the latest year on file, so that its headroom shows at once. */
function startOf({ covenant, received, loan, calendar }: Opened, locale: Locale) {
  const typed = (limit: string, unit: Unit) => (unit === 'percent' ? asTypedRate : asTyped)(limit, locale);
  if (covenant) {
    const { formula, limits, margin, ...terms } = covenant.terms;
    return {
      ...terms,
      name: covenant.name,
      formula: withDecimalMark(formula, DECIMAL_MARKS[locale]),
      margin: asTypedRate(margin, locale),
      steps: limits.map(({ from, limit }) => ({ end: periodOf(from).end, limit: typed(limit, terms.unit) })),
    };
  }
  const years = endsReported(received).filter((end) => end % 12 === 0);
  const end =
    years.length > 0 ? Math.max(...years) : endAround(loan.startsOn, 'year', calendar.fiscalYearStart);
  const isGroup = received.some((each) => each.scope === 'consolidated' && each.end >= end);
  return {
    name: '',
    formula: '',
    unit: 'times',
    rule: 'atLeast',
    frequency: 'year',
    basis: 'period',
    scope: isGroup ? 'consolidated' : 'separate',
    margin: asTypedRate(USUAL_MARGIN, locale),
    steps: [{ end, limit: '' }],
  } as const;
}

export interface CovenantDraft extends Record<
  'name' | 'formula' | 'rule' | 'basis' | 'scope' | 'margin',
  string
> {
  unit: Unit;
  frequency: Frequency;
  steps: readonly { end: number; limit: string }[];
}

export function covenantEditorModel(opened: Opened, locale: Locale) {
  const { loan, covenant, own, isShared } = opened;
  const { t } = covenantWords(locale);
  const { terms, guide, limits } = editorModel(undefined, own, locale);
  const start: CovenantDraft = startOf(opened, locale);
  return {
    title: t(covenant ? 'covenants.editCovenantTitle' : 'covenants.addCovenant'),
    loan: { id: loan.id, name: loan.name },
    stored: covenant && { id: covenant.id, revision: covenant.revision },
    start,
    terms,
    guide,
    limits,
    periods: periodChoices(opened, locale),
    starters: STARTERS.filter(({ needsFacts }) => !(needsFacts && isShared)).map(
      ({ formula, rule, basis, limit }) => ({
        name: nameOf(formula, locale),
        formula,
        unit: unitOf(formula),
        rule,
        basis,
        limit: asTyped(limit, locale),
      }),
    ),
    notes: [
      ...(isShared ? [t('covenants.editor.standard')] : []),
      ...(own.size > 0 ? [t('covenants.editor.ownMetrics')] : []),
      ...(covenant ? [t('covenants.editor.keepsBreaches')] : []),
    ],
  };
}

export type CovenantEditorModel = ReturnType<typeof covenantEditorModel>;

export function trialModel(
  { fault, words, tried }: Awaited<ReturnType<typeof tryCovenant>>,
  locale: Locale,
): PreviewModel {
  if (!tried?.tests.length) return { fault, words };
  const { terms, hasLimits } = tried;
  const tests = tried.tests.slice(-TESTS_TRIED);
  const wording = covenantWords(locale);
  const layout = layOutTests({ words: wording, name: '', terms }, tests);
  const { columns, rows, ...table } = layout.history(tests);
  const shown = <T>(all: T[]) => (hasLimits ? all : [all[VALUE_COLUMN]!]);
  return {
    words,
    table: {
      ...table,
      caption: wording.t('loanForm.trial'),
      corner: `${table.corner} (${layout.unitName})`,
      columns: shown(columns),
      rows: rows.map((row) => ({ ...row, cells: shown(row.cells) })),
    },
  };
}
