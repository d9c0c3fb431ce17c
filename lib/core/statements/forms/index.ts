import { defineForm, type Form, type FormFamily, type FormLine } from './form';
import { QD15_BALANCE } from './qd15-balance';
import { QD15_CASHFLOW_DIRECT, QD15_CASHFLOW_INDIRECT } from './qd15-cashflow';
import { QD15_INCOME } from './qd15-income';
import { TT133_BALANCE_A, TT133_BALANCE_B } from './tt133-balance';
import { TT133_CASHFLOW_DIRECT, TT133_CASHFLOW_INDIRECT } from './tt133-cashflow';
import { TT133_INCOME } from './tt133-income';
import { TT200_BALANCE } from './tt200-balance';
import { TT200_CASHFLOW_DIRECT, TT200_CASHFLOW_INDIRECT } from './tt200-cashflow';
import { TT200_INCOME } from './tt200-income';
import { TT99_BALANCE } from './tt99-balance';
import { TT99_CASHFLOW_DIRECT, TT99_CASHFLOW_INDIRECT } from './tt99-cashflow';
import { TT99_INCOME } from './tt99-income';

export type { Form, FormFamily, FormLine };

export const TT200 = {
  balance: defineForm('tt200.balance', 'balance', TT200_BALANCE),
  income: defineForm('tt200.income', 'income', TT200_INCOME),
  indirect: defineForm('tt200.cashflow_indirect', 'cashflow', TT200_CASHFLOW_INDIRECT),
  direct: defineForm('tt200.cashflow_direct', 'cashflow', TT200_CASHFLOW_DIRECT),
} as const;

export const TT99 = {
  balance: defineForm('tt99.balance', 'balance', TT99_BALANCE),
  income: defineForm('tt99.income', 'income', TT99_INCOME),
  indirect: defineForm('tt99.cashflow_indirect', 'cashflow', TT99_CASHFLOW_INDIRECT),
  direct: defineForm('tt99.cashflow_direct', 'cashflow', TT99_CASHFLOW_DIRECT),
} as const;

export const TT133 = {
  balanceA: defineForm('tt133.balance_a', 'balance', TT133_BALANCE_A),
  balanceB: defineForm('tt133.balance_b', 'balance', TT133_BALANCE_B),
  income: defineForm('tt133.income', 'income', TT133_INCOME),
  indirect: defineForm('tt133.cashflow_indirect', 'cashflow', TT133_CASHFLOW_INDIRECT),
  direct: defineForm('tt133.cashflow_direct', 'cashflow', TT133_CASHFLOW_DIRECT),
} as const;

export const QD15 = {
  balance: defineForm('qd15.balance', 'balance', QD15_BALANCE),
  income: defineForm('qd15.income', 'income', QD15_INCOME),
  indirect: defineForm('qd15.cashflow_indirect', 'cashflow', QD15_CASHFLOW_INDIRECT),
  direct: defineForm('qd15.cashflow_direct', 'cashflow', QD15_CASHFLOW_DIRECT),
} as const;

/** Where a table fits several forms equally, the first is taken. */
export const FORMS: readonly Form[] = [TT200, TT99, TT133, QD15].flatMap((family) => Object.values(family));

export const TEMPLATE_FORMS = ['tt200', 'tt99', 'tt133a', 'tt133b', 'qd15'] as const;
export type TemplateForm = (typeof TEMPLATE_FORMS)[number];

/** The statements that a company files together: balance sheet, income, indirect and direct cash flow. */
export const FORM_SETS: Record<TemplateForm, Form[]> = {
  tt200: Object.values(TT200),
  tt99: Object.values(TT99),
  tt133a: [TT133.balanceA, TT133.income, TT133.indirect, TT133.direct],
  tt133b: [TT133.balanceB, TT133.income, TT133.indirect, TT133.direct],
  qd15: Object.values(QD15),
};

const FORM_BY_ID = new Map(FORMS.map((form) => [form.id, form]));

export const formById = (form: string): Form | undefined => FORM_BY_ID.get(form);

/** In printed order; none for an unknown form. */
export const formLines = (form: string): readonly FormLine[] => formById(form)?.lines ?? [];

export const formLine = (form: string, code: string): FormLine | undefined =>
  formById(form)?.byCode.get(code);
