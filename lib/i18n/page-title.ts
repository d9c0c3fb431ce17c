import type { Metadata } from 'next';
import { getLocale } from 'next-intl/server';
import { translatorFor, type Translator } from './translator';

/** A page's `generateMetadata`. */
export const titled = (title: (t: Translator) => string) => async (): Promise<Metadata> => ({
  title: title(translatorFor(await getLocale())),
});
