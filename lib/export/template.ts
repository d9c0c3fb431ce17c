import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/node';
import { FORM_SETS, type Form, type FormLine, type TemplateForm } from '../core/statements/forms';
import type { LineKey } from '../core/statements/keys';
import { inLanguage, type InOneLanguage } from '../i18n/catalogue';
import type { Locale } from '../i18n/locales';
import { TEMPLATE_TEXTS } from './template-texts';

type Texts = InOneLanguage<typeof TEMPLATE_TEXTS>;

const ACCENT = '#1F4E79';
const TINT = '#EAF1F8';
const MUTED = '#5B6675';
const RULE = '#D5DCE4';

const LABEL_WIDTH = 76;
const ROW_HEIGHT = 19;

const TITLE: CellObject = {
  fontSize: 15,
  fontWeight: 'bold',
  textColor: ACCENT,
  height: 32,
  alignVertical: 'center',
};

// prettier-ignore
const PLAN_KEYS: ReadonlySet<LineKey | null> = new Set([
  'cashAndEquivalents', 'shortTermReceivables', 'inventories', 'totalAssets', 'liabilities', 'shortTermBorrowings',
  'longTermBorrowings', 'equity', 'operatingCashFlow', 'capitalExpenditure',
] as const);

/** In the order of `FORM_SETS`. */
const STATEMENT_SHEETS = ['balance', 'income', 'indirect', 'direct'] as const;

function planLines([balance, income, indirect]: readonly Form[]): FormLine[] {
  return [
    ...income!.lines.filter(({ code }) => code <= '60'),
    ...[...balance!.lines, ...indirect!.lines].filter(({ key }) => PLAN_KEYS.has(key)),
  ];
}

/** Totals are typed, not computed: a formula would only agree with its terms, and hide a mistyped one. */
function lineRow(line: FormLine, locale: Locale, columnCount: number): Row {
  const label = line.label[locale];
  const style: CellObject = {
    borderColor: RULE,
    borderStyle: 'thin',
    alignVertical: 'center',
    ...(line.isSubtotal && { fontWeight: 'bold' }),
    ...(line.depth === 0 && line.isSubtotal && { backgroundColor: TINT }),
  };
  const height = label.length > LABEL_WIDTH ? ROW_HEIGHT * 1.7 : ROW_HEIGHT;
  return [
    { ...style, value: label, indent: line.depth, align: 'left', wrap: true, height },
    { ...style, value: line.code, align: 'center', textColor: MUTED },
    ...Array.from({ length: columnCount }, () => ({ ...style, type: Number, format: '#,##0;(#,##0);0' })),
  ];
}

/** These two circulars call the balance sheet a statement of financial position. */
const isPosition = (form: TemplateForm) => form !== 'tt200' && form !== 'qd15';

function statementSheet(
  name: keyof Texts['sheets'],
  lines: readonly FormLine[],
  headings: readonly string[],
  { locale, texts, form }: { locale: Locale; texts: Texts; form: TemplateForm },
) {
  const heading = (value: string, align: CellObject['align']): CellObject => {
    return {
      value,
      align,
      fontWeight: 'bold',
      textColor: '#FFFFFF',
      backgroundColor: ACCENT,
      height: 24,
      alignVertical: 'center',
    };
  };
  const top: Row[] = [
    [{ ...TITLE, value: texts.titles[name === 'balance' && isPosition(form) ? 'position' : name] }],
    ...[texts.unit, texts.forms[form]].map((value): Row => [
      { value, fontStyle: 'italic', textColor: MUTED, height: ROW_HEIGHT },
    ]),
    [
      heading(texts.line, 'left'),
      heading(texts.code, 'center'),
      ...headings.map((text) => heading(text, 'right')),
    ],
  ];
  return {
    sheet: texts.sheets[name],
    data: [...top, ...lines.map((line) => lineRow(line, locale, headings.length))],
    columns: [{ width: LABEL_WIDTH }, { width: 8 }, ...headings.map(() => ({ width: 22 }))],
    stickyRowsCount: top.length,
    showGridLines: false,
  };
}

function guideSheet({ guide, forms }: Texts, form: TemplateForm) {
  const steps = Object.values(guide.steps).map((step, at): Row => [
    { value: `${at + 1}. ${step}`, wrap: true, height: 36, alignVertical: 'top' },
  ]);
  const data: Row[] = [
    [{ ...TITLE, value: guide.title }],
    [{ value: forms[form], textColor: MUTED, height: 30, alignVertical: 'top' }],
    ...steps,
  ];
  return { sheet: guide.sheet, data, columns: [{ width: 100 }], showGridLines: false };
}

/** The statements of one form to fill in for `years`, with a plan for the last of them and the next. */
export async function statementTemplate({
  locale,
  years,
  form = 'tt200',
}: {
  locale: Locale;
  years: readonly number[];
  form?: TemplateForm;
}): Promise<Uint8Array> {
  const texts = inLanguage(TEMPLATE_TEXTS, locale);
  const headings = years.map((year) => `${texts.year} ${year}`);
  const lastYear = Math.max(...years);
  const planHeadings = [lastYear, lastYear + 1].map((year) => `${texts.planned} ${year}`);
  const edition = { locale, texts, form };
  const sheets = [
    guideSheet(texts, form),
    ...FORM_SETS[form].map(({ lines }, at) =>
      statementSheet(STATEMENT_SHEETS[at]!, lines, headings, edition),
    ),
    statementSheet('plan', planLines(FORM_SETS[form]), planHeadings, edition),
  ];
  return new Uint8Array(await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer());
}
