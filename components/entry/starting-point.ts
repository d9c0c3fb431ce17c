import { Decimal } from '@/lib/core/decimal';
import { FORM_SETS, formById, TEMPLATE_FORMS, type TemplateForm } from '@/lib/core/statements/forms';
import type { PeriodId } from '@/lib/core/statements/periods';
import { runningTotals } from '@/lib/core/statements/running-totals';
import type { Locale } from '@/lib/i18n/locales';
import type { StoredVersion } from '@/lib/server/versions/read-versions';
import type { UploadRequest } from '../upload/use-upload';
import { cellId, shownAmount, type CarriedLine, type Texts } from './typed-statements';

export interface StartingPoint {
  set: TemplateForm;
  formId: string;
  periods: PeriodId[];
  texts: Texts;
  carried: CarriedLine[];
  request: Partial<UploadRequest>;
  /** The stored version that is being corrected. */
  basedOn: string | null;
}

/** Last year's statements are the ones at hand, and a plan is for this year. */
export function blankStart(year: number, scenario: 'actual' | 'plan'): StartingPoint {
  const periods = (scenario === 'plan' ? [year] : [year - 1, year - 2]).map(String);
  const formId = scenario === 'plan' ? 'tt200.income' : 'tt200.balance';
  return { set: 'tt200', formId, periods, texts: {}, carried: [], request: { scenario }, basedOn: null };
}

/** A stored version in the grid. Subtotals that add up are left blank, so that they follow a correction. */
export function startFrom(
  { id, form: formId, period, lines, scope, origin, planName }: StoredVersion,
  locale: Locale,
): StartingPoint {
  const form = formById(formId)!;
  const typed = new Map<string, Decimal>();
  const carried: CarriedLine[] = [];
  let after: string | null = null;
  for (const { formCode, key, label, amount, source } of lines) {
    if (formCode) typed.set(formCode, new Decimal(amount).plus(typed.get(formCode) ?? 0));
    else if (source && amount !== '0')
      carried.push({ formId, period, after, label, amount, hasKey: key !== null });
    after = formCode ?? after;
  }
  const filed = new Map(typed);
  for (const [code, amount] of filed) {
    if (!form.terms.has(code)) continue;
    typed.delete(code);
    const { totals } = runningTotals(form, typed);
    const changesNothing = [...filed].every(([each, figure]) =>
      (typed.get(each) ?? totals.get(each))?.eq(figure),
    );
    if (!changesNothing) typed.set(code, amount);
  }
  return {
    set: TEMPLATE_FORMS.find((set) => FORM_SETS[set].includes(form))!,
    formId,
    periods: [period],
    carried,
    texts: Object.fromEntries(
      [...typed].map(([code, amount]) => [cellId(form, 0, code), shownAmount(amount, locale)]),
    ),
    request: { scenario: planName ? 'plan' : 'actual', scope, origin, planName: planName ?? '' },
    basedOn: id,
  };
}
