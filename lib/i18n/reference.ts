import { CASH_FLOW_ROWS, CASH_FLOW_SECTIONS } from '../core/analysis/cash-flow-rows';
import { DEFINITIONS, typeOfName, unitOf } from '../core/analysis/definitions';
import { isMetricId, METRIC_GROUPS, metricOf, METRICS, type Metric } from '../core/analysis/metrics';
import { FACTS } from '../core/analysis/settings';
import { TERMS } from '../core/analysis/terms';
import { Decimal } from '../core/decimal';
import { formulaText } from '../core/formula/print';
import { isLineKey, KEYS_BY_KIND, STATEMENT_KINDS } from '../core/statements/keys';
import type { Locale } from './locales';
import { meaningOf } from './meanings';
import { inWords, lowerFirst, nameOf } from './names';
import { formatNumber } from './numbers';
import { translatorFor } from './translator';

export interface ReferenceEntry {
  id: string;
  name: string;
  otherLanguageName: string;
  meaning: string;
  /** Null for an input. */
  formula: { words: string; typed: string } | null;
  /** Its unit, better direction and rule of thumb, as far as it has them. */
  traits: string[];
}

export interface ReferenceSection {
  id: string;
  title: string;
  entries: ReferenceEntry[];
}

const SETTINGS = ['k', 'daysInYear', 'balanceBasis', 'waccWeights'];

function ruleOfThumb({ threshold, unit }: Metric, locale: Locale): string | undefined {
  if (!threshold) return undefined;
  const t = translatorFor(locale);
  const [rule, text] = threshold;
  const limit = isMetricId(text)
    ? lowerFirst(nameOf(text, locale))
    : unit === 'percent'
      ? `${formatNumber(new Decimal(text).times(100).toFixed(), locale, 0, 2)}%`
      : formatNumber(text, locale, 0, 2);
  return t('reference.threshold', { rule: t(`ratios.rules.${rule}`, { limit }) });
}

function traitsOf(id: string, locale: Locale): string[] {
  if (typeOfName(id) !== 'number') return [];
  const t = translatorFor(locale);
  const unit = unitOf(id);
  const metric = isMetricId(id) ? metricOf(id) : undefined;
  return [
    t('reference.unit', { unit: t(unit === 'amount' ? 'reference.amount' : `units.${unit}`) }),
    metric?.good && t(`reference.good.${metric.good}`),
    metric && ruleOfThumb(metric, locale),
  ].filter((trait) => trait !== undefined);
}

function entryOf(id: string, locale: Locale): ReferenceEntry {
  const formula = DEFINITIONS.get(id)?.formula;
  return {
    id,
    name: nameOf(id, locale),
    otherLanguageName: nameOf(id, locale === 'vi' ? 'en' : 'vi'),
    meaning: meaningOf(id, locale)!,
    // For a whole year, yearly revenue would read as revenue itself.
    formula: formula
      ? { words: inWords(formula, locale, id !== 'annualRevenue'), typed: formulaText(formula) }
      : null,
    traits: traitsOf(id, locale),
  };
}

/** Every metric by group, then every name that their formulas use. The page and docs/metrics.md both show this. */
export function referenceOf(locale: Locale): ReferenceSection[] {
  const t = translatorFor(locale);
  const section = (id: string, title: string, names: readonly string[]) => ({
    id,
    title,
    entries: names.map((name) => entryOf(name, locale)),
  });
  return [
    ...METRIC_GROUPS.map((group) =>
      section(
        group,
        t(`groups.${group}`),
        METRICS.flatMap((each) => (each.group === group ? each.id : [])),
      ),
    ),
    section('terms', t('reference.sections.terms'), Object.keys(TERMS)),
    ...STATEMENT_KINDS.map((kind) => section(`${kind}Lines`, t(`kinds.${kind}`), KEYS_BY_KIND[kind])),
    section(
      'facts',
      t('reference.sections.facts'),
      FACTS.filter((fact) => !isLineKey(fact)),
    ),
    section('settings', t('reference.sections.settings'), SETTINGS),
    ...CASH_FLOW_SECTIONS.map((part) =>
      section(
        part,
        t('reference.sections.derived', { part: t(`reference.derivedParts.${part}`) }),
        [...Object.keys(CASH_FLOW_ROWS[part]), 'total'].map((row) => `${part}.${row}`),
      ),
    ),
  ];
}

/** What a reader needs to know before the entries. */
export function referencePreface(locale: Locale) {
  const t = translatorFor(locale);
  return { intro: t('reference.intro', { count: METRICS.length }), conventions: t('reference.conventions') };
}
