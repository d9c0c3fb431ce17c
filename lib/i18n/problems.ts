import type { Place, Problem } from '../import/draft';
import { createFormat } from './format';
import type { Locale } from './locales';
import { problems } from './messages/problems';
import { formatNumber } from './numbers';
import { translatorFor } from './translator';

/** File names reach a message as the user gave them, and may hold anything. */
export const withoutControls = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, ' ');

function describePlace({ file, sheet, cell }: Place, locale: Locale): string {
  const t = translatorFor(locale);
  // A PDF's sheets are named after their pages.
  const pages = /^p\. (\d.*)/.exec(sheet ?? '')?.[1];
  const parts = [
    t('problems.place.file', { file }),
    pages ? t('problems.place.pages', { pages }) : sheet && t('problems.place.sheet', { sheet }),
    cell && t('problems.place.cell', { cell }),
  ];
  return parts.filter(Boolean).join(', ');
}

function describeCause({ code, kind, period, values, amounts = {} }: Problem, locale: Locale): string {
  const t = translatorFor(locale);
  const group = (['refusals', 'warnings'] as const).find((each) => Object.hasOwn(problems[each], code));
  if (!group) return t('problems.unknown', { code });

  const format = createFormat(locale);
  const periodName =
    period && (locale === 'vi' ? format.period(period).toLowerCase() : format.shortPeriod(period));
  const figures = Object.entries(amounts).map(([name, amount]) => [name, formatNumber(amount, locale, 0, 2)]);
  // A problem may have been stored, so its code and values are data that the compiler cannot match to a text.
  const translate = t as (key: string, values: Record<string, string | number>) => string;
  return translate(`problems.${group}.${code}`, {
    statement: kind ? t(`problems.statements.${kind}`) : '',
    period: periodName ?? '',
    ...values,
    ...Object.fromEntries(figures),
  });
}

/** A warning or a refusal as a sentence: where, what, and what to do about it. */
export function describeProblem(problem: Problem, locale: Locale): string {
  const cause = describeCause(problem, locale);
  const sentence = problem.place
    ? `${describePlace(problem.place, locale)}: ${cause}`
    : cause.charAt(0).toUpperCase() + cause.slice(1);
  return withoutControls(sentence);
}
