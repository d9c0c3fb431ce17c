import type { Locale } from '@/lib/i18n/locales';
import { formatNumber } from '@/lib/i18n/numbers';
import { translatorFor } from '@/lib/i18n/translator';
import { ANSWER_FIELDS, type AnswerField } from '@/lib/import/answers';
import type { BorrowerChoices } from '@/lib/server/requests/submissions';
import { answerLabel } from '../review/model';

/** These put another amount in the place of the one that the file prints. */
const EDITS: AnswerField[] = ['figure', 'sign'];

/** What rests on the borrower's word alone. */
export function claimsModel({ origin, scope, unit, answers }: BorrowerChoices, locale: Locale) {
  const t = translatorFor(locale);
  const valueOf = (field: AnswerField, value: string) => {
    if (field !== 'figure') return answerLabel(field, value, locale);
    return value === 'none' ? t('requests.claims.blank') : formatNumber(value, locale, 0, 12);
  };
  const given = (fields: readonly AnswerField[]) =>
    fields.flatMap((field) =>
      Object.entries(answers)
        .filter(([key]) => key.split('@')[0] === field)
        .map(([key, value]) => {
          const place = key.slice(field.length + 1).replaceAll('!', ', ');
          return `${t(`requests.claims.fields.${field}`)}${place && ` (${place})`}: ${valueOf(field, value)}`;
        }),
    );
  return {
    stated: [
      origin ? t('requests.claims.origin', { origin: t(`origins.${origin}`) }) : t('requests.claims.origins'),
      ...(scope ? [`${t('upload.options.scope')}: ${t(`scopes.${scope}`)}.`] : []),
      ...(unit ? [`${t('upload.options.unit')}: ${answerLabel('unit', unit, locale)}.`] : []),
    ],
    edits: given(EDITS),
    others: given(ANSWER_FIELDS.filter((field) => !EDITS.includes(field))),
  };
}

export type Claims = ReturnType<typeof claimsModel>;
