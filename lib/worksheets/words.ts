import type { MethodId } from '../core/methods/registry';
import type { Locale } from '../i18n/locales';
import { METHOD_TEXTS } from '../i18n/methods';
import { wordsIn, type MethodTexts } from '../i18n/methods/texts';
import { messagesFor } from '../i18n/translator';
import type { Words } from './wording';

export function wordsFrom(texts: MethodTexts, locale: Locale): Words {
  const { labels, units, faults } = messagesFor(locale).worksheet;
  return { ...wordsIn(texts, locale), locale, common: { labels, units, faults } };
}

/** For the server and the command: this loads the texts of every method. */
export const wordsOf = (id: MethodId, locale: Locale): Words => wordsFrom(METHOD_TEXTS[id], locale);
