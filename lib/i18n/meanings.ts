import type { PeriodFigures } from '../core/analysis/period-figures';
import type { Locale } from './locales';
import { messagesFor } from './translator';

/** What a name tells a reader, in a sentence. */
export function meaningOf(name: string, locale: Locale, figures?: PeriodFigures): string | undefined {
  const meanings: Record<string, string> = messagesFor(locale).meanings;
  return figures?.ownName(name)?.meaning ?? (Object.hasOwn(meanings, name) ? meanings[name] : undefined);
}
