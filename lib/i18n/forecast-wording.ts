import { createTranslator } from 'use-intl/core';
import type { PeriodFigures } from '../core/analysis/period-figures';
import type { Locale } from './locales';
import { lowerFirst } from './names';
import { messagesFor, translatorFor, type Messages, type Translator } from './translator';

// The commentary and the findings are written of what happened. Of a forecast they are said in the conditional.

/** As `past:infinitive`. Each becomes "would" and its infinitive. */
const VERBS = `added:add bore:bear borrowed:borrow brought:bring came:come changed:change closed:close covered:cover
  did:do earned:earn ended:end fell:fall freed:free grew:grow had:have invested:invest left:leave lengthened:lengthen
  lost:lose lowered:lower made:make moved:move narrowed:narrow paid:pay raised:raise repaid:repay rose:rise sank:sink
  saved:save shortened:shorten stayed:stay tied:tie took:take turned:turn used:use was:be widened:widen worked:work
  worsened:worsen`;

/** These look like such verbs, and are not. */
const KEPT = [
  '{earned}',
  'added debt',
  'are covered',
  'be worked',
  'capital tied',
  'dividends paid',
  'invested capital',
  'left over',
  'little changed',
];

const REWORDINGS: Record<Locale, Record<string, string>> = {
  vi: { ' đã ': ' sẽ ' },
  en: {
    ...Object.fromEntries(KEPT.map((phrase) => [phrase, phrase])),
    ...Object.fromEntries(VERBS.split(/\s+/).map((pair) => pair.replace(':', ':would ').split(':'))),
    '{cost}': '{would cost}',
    '{size} lost in': 'loss of {size} in',
    'hardly moved': 'would hardly move',
    'has not come': 'would not come',
    'have used': 'would have used',
    'that fell due': 'falling due',
  },
};

/** Longest first, so that a phrase wins over the verb in it. */
function patternOf(phrases: string[]): RegExp {
  const choices = phrases
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[{}]/g, '\\$&').replace(/^(?=\w)|(?<=\w)$/g, '\\b'));
  return new RegExp(choices.join('|'), 'g');
}

function create(locale: Locale): { messages: Messages; t: Translator } {
  const rewordings = REWORDINGS[locale];
  const pattern = patternOf(Object.keys(rewordings));
  const all = messagesFor(locale);
  const { commentary, concerns, findings, findingNotes } = all;
  const reworded = JSON.parse(JSON.stringify({ commentary, concerns, findings, findingNotes }), (_, value) =>
    typeof value === 'string' ? value.replace(pattern, (found) => rewordings[found]!) : value,
  ) as Partial<Messages>;
  const messages = { ...all, ...reworded };
  return { messages, t: createTranslator({ locale, messages, timeZone: 'UTC' }) };
}

const conditional: Partial<Record<Locale, ReturnType<typeof create>>> = {};

/** The texts in which to speak of these figures. */
export const wordsAbout = ({ isForecast }: PeriodFigures, locale: Locale) =>
  isForecast
    ? (conditional[locale] ??= create(locale))
    : { messages: messagesFor(locale), t: translatorFor(locale) };

/** A sentence that may be read on its own says at once that it is of a forecast. */
export const saidOf = ({ isForecast }: PeriodFigures, sentence: string, locale: Locale): string =>
  isForecast ? translatorFor(locale)('forecastView.said', { sentence: lowerFirst(sentence) }) : sentence;
