import { defineForm, type Form, type FormLine } from './form';
import { TT200_BALANCE } from './tt200-balance';
import { TT200_CASHFLOW_DIRECT, TT200_CASHFLOW_INDIRECT } from './tt200-cashflow';
import { TT200_INCOME } from './tt200-income';

export type { Form, FormLine };

export const TT200 = {
  balance: defineForm('tt200.balance', 'balance', TT200_BALANCE),
  income: defineForm('tt200.income', 'income', TT200_INCOME),
  indirect: defineForm('tt200.cashflow_indirect', 'cashflow', TT200_CASHFLOW_INDIRECT),
  direct: defineForm('tt200.cashflow_direct', 'cashflow', TT200_CASHFLOW_DIRECT),
} as const;

export const FORMS: readonly Form[] = Object.values(TT200);

const FORM_BY_ID = new Map(FORMS.map((form) => [form.id, form]));

export const formById = (form: string): Form | undefined => FORM_BY_ID.get(form);

/** In printed order; none for an unknown form. */
export const formLines = (form: string): readonly FormLine[] => formById(form)?.lines ?? [];

export const formLine = (form: string, code: string): FormLine | undefined =>
  formById(form)?.byCode.get(code);
