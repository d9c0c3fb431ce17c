import { createTranslator } from 'use-intl/core';
import { inLanguage } from './catalogue';
import type { Locale } from './locales';
import { catalogue } from './messages';

const messages = { vi: inLanguage(catalogue, 'vi'), en: inLanguage(catalogue, 'en') };

export type Messages = (typeof messages)[Locale];

export const messagesFor = (locale: Locale): Messages => messages[locale];

const create = (locale: Locale) => createTranslator({ locale, messages: messages[locale], timeZone: 'UTC' });
const translators = { vi: create('vi'), en: create('en') };

export type Translator = (typeof translators)[Locale];

/** Every text of the product, for code that runs outside a React tree. */
export const translatorFor = (locale: Locale): Translator => translators[locale];
