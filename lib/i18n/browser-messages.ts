import type { Locale } from './locales';
import { messagesFor } from './translator';

/** The texts that client components use. The rest, which is most of them, never leaves the server. */
export function browserMessages(locale: Locale) {
  const {
    common,
    tabs,
    company,
    companies,
    upload,
    plan,
    capital,
    facts,
    choices,
    units,
    scopes,
    origins,
    verdicts,
    faults,
  } = messagesFor(locale);
  return {
    common,
    tabs,
    company,
    companies,
    upload,
    plan,
    capital,
    facts,
    choices,
    units,
    scopes,
    origins,
    verdicts,
    faults,
  };
}
