export const LOCALES = ['vi', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

export const DEFAULT_LOCALE: Locale = 'vi';

export const isLocale = (value: unknown): value is Locale => LOCALES.some((locale) => locale === value);

export const LOCALE_COOKIE = 'locale';
