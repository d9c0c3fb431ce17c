import { z } from 'zod';
import { FREQUENCIES, MONTHS, periodEndingAt } from '../../core/covenants/calendar';
import { readCovenantFormula } from '../../core/covenants/read-formula';
import { BASES, MOST_STEPS, RULES } from '../../core/covenants/terms';
import { Decimal, toText } from '../../core/decimal';
import { formulasOf, MEASURE_UNITS } from '../../core/measures/measure';
import { SCOPES } from '../../core/statements/statement';
import { DECIMAL_MARKS, describeFault, writtenInWords } from '../../i18n/formula-language';
import type { Locale } from '../../i18n/locales';
import { parseTypedNumber } from '../../i18n/numbers';
import { seenRecord } from '../facilities/loan-fields';
import { jsonField, requiredText, typedRate } from '../fields';
import { measureNames } from '../measures/measure-names';

/** `end` is that of the step's first period, on the scale of `Period`. */
const step = z.object({
  end: z
    .int()
    .min(1989 * 12)
    .max(2112 * 12),
  limit: z.string().max(100),
});

export const typedTerms = z.object({
  formula: z.string('required').trim().min(1, 'required'),
  unit: z.enum(MEASURE_UNITS),
  rule: z.enum(RULES),
  frequency: z.enum(FREQUENCIES),
  basis: z.enum(BASES),
  scope: z.enum(SCOPES),
  steps: jsonField(z.array(step).min(1).max(MOST_STEPS)),
});

/** Each step's faults are named by its own fields: `from0`, `limit0` and so on. */
export function readSteps({ steps, unit, frequency }: z.output<typeof typedTerms>, locale: Locale) {
  const faults: { path: string[]; message: string }[] = [];
  const limits = steps.map(({ end, limit: typed }, at) => {
    const isInStep = end % MONTHS[frequency] === 0;
    if (!isInStep) faults.push({ path: [`from${at}`], message: 'other' });
    else if (at > 0 && end <= steps[at - 1]!.end)
      faults.push({ path: [`from${at}`], message: 'covenantStepOrder' });
    const number = parseTypedNumber(unit === 'percent' ? typed.replace(/%\s*$/, '') : typed, locale);
    if (number === null) faults.push({ path: [`limit${at}`], message: typed.trim() ? 'number' : 'required' });
    else if (!/^-?\d{1,18}(\.\d{1,6})?$/.test(number))
      faults.push({ path: [`limit${at}`], message: 'covenantLimit' });
    return {
      from: periodEndingAt(end - (end % MONTHS[frequency]), frequency),
      limit: toText(new Decimal(number ?? 0).div(unit === 'percent' ? 100 : 1)),
    };
  });
  return { limits, faults };
}

export const covenantSchema = (locale: Locale) =>
  typedTerms
    .extend({
      loan: z.string(),
      /** Of the covenant being changed; none for a new one. */
      ...seenRecord.partial().shape,
      name: requiredText(120),
      margin: typedRate(locale).pipe(z.string('required')),
    })
    .transform((typed, context) => {
      const { steps, ...rest } = typed;
      const { limits, faults } = readSteps(typed, locale);
      for (const fault of faults) context.addIssue({ code: 'custom', ...fault });
      return { ...rest, limits, typedIn: locale };
    });

/** The formula as it is stored and as it reads, or what is wrong with it. */
export async function checkFormula(workspaceId: string, text: string, typedIn: Locale, locale: Locale) {
  const own = new Map(await measureNames(workspaceId));
  const reading = readCovenantFormula(text, DECIMAL_MARKS[typedIn], formulasOf(own));
  return reading.fault
    ? { fault: describeFault(reading.fault, text, own, locale) }
    : { stored: reading.stored, words: writtenInWords(reading.formula, own, locale) };
}
