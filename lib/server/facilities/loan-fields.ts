import { z } from 'zod';
import { FREQUENCIES } from '../../core/covenants/calendar';
import { FACILITY_KINDS, type LoanTerms } from '../../core/covenants/facility';
import type { Locale } from '../../i18n/locales';
import { translatorFor } from '../../i18n/translator';
import { asTyped, asTypedRate } from '../../i18n/typed-values';
import { todayInVietnam } from '../covenants/today';
import { optionalChoice, optionalText, requiredText, typedNumber, typedRate } from '../fields';

const isDay = (text: string) => z.iso.date().safeParse(text).success && text >= '1990' && text < '2101';

const day = z
  .string('required')
  .min(1, { error: 'required', abort: true })
  .refine(isDay, { error: 'loanDay', abort: true });

const amount = (locale: Locale) =>
  typedNumber(locale).pipe(z.string('required').regex(/^\d{1,18}$/, 'loanAmount'));

/** Names a record as the page showed it. */
export const seenRecord = z.object({ id: z.string(), revision: z.coerce.number().int() });

export const loanSchema = (locale: Locale) =>
  z
    .object({
      /** Of the loan being changed; none for a new one. */
      ...seenRecord.partial().shape,
      name: requiredText(120),
      kind: z.enum(FACILITY_KINDS),
      limit: amount(locale),
      outstanding: amount(locale),
      outstandingOn: day.refine((text) => text <= todayInVietnam(), 'loanDayAhead'),
      rate: typedRate(locale),
      startsOn: day,
      maturesOn: optionalText(40).refine((text) => text === null || isDay(text), 'loanDay'),
      repayment: optionalText(300),
      collateral: optionalText(1000),
      reportsEvery: optionalChoice(FREQUENCIES),
      reportDays: z
        .string('required')
        .trim()
        .regex(/^\d{1,3}$/, 'loanReportDays')
        .transform(Number)
        .refine((days) => days >= 1 && days <= 365, 'loanReportDays'),
    })
    .refine(({ startsOn, maturesOn }) => !maturesOn || maturesOn > startsOn, {
      path: ['maturesOn'],
      error: 'loanMaturity',
    });

export function loggedLoan(terms: LoanTerms, locale: Locale) {
  const t = translatorFor(locale);
  return {
    loanName: terms.name,
    loanKind: t(`loanForm.kinds.${terms.kind}`),
    loanLimit: asTyped(terms.limit, locale),
    loanOutstanding: asTyped(terms.outstanding, locale),
    loanOutstandingOn: terms.outstandingOn,
    loanRate: terms.rate && `${asTypedRate(terms.rate, locale)}%`,
    loanStartsOn: terms.startsOn,
    loanMaturesOn: terms.maturesOn,
    loanRepayment: terms.repayment,
    loanCollateral: terms.collateral,
    loanReportsEvery: terms.reportsEvery && t(`loanForm.frequencies.${terms.reportsEvery}`),
    loanReportDays: terms.reportDays,
  };
}
