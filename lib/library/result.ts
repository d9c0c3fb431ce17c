import { Refusal } from '../core/refusal';
import { DEFAULT_LOCALE, isLocale, type Locale } from '../i18n/locales';
import { withoutControls } from '../i18n/problems';
import { describeRefusal } from '../i18n/refusals';

/** Input that Candoi does not accept. */
export interface Refused {
  ok: false;
  /** The cause, or the key of the input at fault. */
  refused: string;
  /** The same in words, with its place. */
  message: string;
}

/** Bad data is a result. Only a wrong call, or a fault of Candoi's, throws. */
export type Result<Value> = ({ ok: true } & Value) | Refused;

export interface Language {
  /** Of names and messages. The default is `vi`. */
  locale?: 'vi' | 'en';
}

/** @internal */
export function localeOf({ locale = DEFAULT_LOCALE }: Language): Locale {
  if (!isLocale(locale)) throw new TypeError(`options.locale must be "vi" or "en", not "${String(locale)}".`);
  return locale;
}

/** @internal */
export function resultOf<Value>(locale: Locale, work: () => Value): Result<Value> {
  try {
    return { ok: true, ...work() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ok: false, refused: error.key, message: withoutControls(describeRefusal(error, locale)) };
  }
}
