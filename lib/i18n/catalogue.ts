import { LOCALES, type Locale } from './locales';

/** One text in ICU message syntax. Writing both languages together means that neither can be forgotten. */
export type Text = readonly [vi: string, en: string];

export interface Catalogue {
  readonly [key: string]: Text | Catalogue;
}

export type InOneLanguage<T> = T extends Text ? string : { [Key in keyof T]: InOneLanguage<T[Key]> };

const isText = (entry: Text | Catalogue): entry is Text => Array.isArray(entry);

export function inLanguage<T extends Catalogue>(catalogue: T, locale: Locale): InOneLanguage<T> {
  const position = LOCALES.indexOf(locale);
  const entries = Object.entries(catalogue).map(([key, entry]) => [
    key,
    isText(entry) ? entry[position] : inLanguage(entry, locale),
  ]);
  return Object.fromEntries(entries);
}
