import { CAPITAL_FIELDS, CAPITAL_SOURCES } from '../core/analysis/capital-parts';
import { filedKeyOf, isOwnName } from '../core/analysis/definitions';
import type { PeriodFigures } from '../core/analysis/period-figures';
import { FUNDS_ITEMS, isAssetItem } from '../core/analysis/sources-and-uses';
import type { Locale } from './locales';
import { messagesFor } from './translator';

function allMeanings(locale: Locale): Map<string, string> {
  const { names, details } = messagesFor(locale).meanings;
  const { rise, fall, capital, bridge: _, ...byRow } = details;
  const meanings = new Map(Object.entries(names));
  for (const [family, texts] of Object.entries(byRow))
    for (const [row, text] of Object.entries(texts)) meanings.set(`${family}.${row}`, text);
  for (const item of FUNDS_ITEMS) {
    const side = isAssetItem(item) ? 'asset' : 'resource';
    meanings.set(`rise.${item}`, rise[side]).set(`fall.${item}`, fall[side]);
  }
  for (const source of CAPITAL_SOURCES)
    for (const field of CAPITAL_FIELDS) meanings.set(`capital.${source}.${field}`, capital[field]);
  return meanings.set('capital.amount', capital.total);
}

const MEANINGS = { vi: allMeanings('vi'), en: allMeanings('en') };

/** What a name tells a reader, in a sentence. An own name has one only if its author wrote it. */
export function meaningOf(name: string, locale: Locale, figures?: PeriodFigures): string | undefined {
  if (isOwnName(name)) return figures?.ownName(name)?.meaning;
  if (name.startsWith('bridge.')) return messagesFor(locale).meanings.details.bridge;
  return MEANINGS[locale].get(filedKeyOf(name) ?? name);
}
