import { METHOD_IDS, topicOf } from '../core/methods/registry';
import type { Locale } from '../i18n/locales';
import { wordsOf } from './words';

export const catalogueOf = (locale: Locale) =>
  METHOD_IDS.map((id) => {
    const { name, question } = wordsOf(id, locale);
    return { id, topic: topicOf(id), name, question };
  });

export type CatalogueEntry = ReturnType<typeof catalogueOf>[number];
