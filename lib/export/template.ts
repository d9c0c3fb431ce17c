import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/node';
import { TT200, type Form, type FormLine } from '../core/statements/forms';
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

const withKeys = (form: Form, keys: readonly LineKey[]) =>
  form.lines.filter(({ key }) => key && keys.includes(key));

const PLAN_LINES: readonly FormLine[] = [
  ...TT200.income.lines.filter(({ code }) => code <= '60'),
  ...withKeys(TT200.balance, [
    'cashAndEquivalents',
    'shortTermReceivables',
    'inventories',
    'totalAssets',
    'liabilities',
    'shortTermBorrowings',
    'longTermBorrowings',
    'equity',
  ]),
  ...withKeys(TT200.indirect, ['operatingCashFlow', 'capitalExpenditure']),
];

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

function statementSheet(
  name: keyof Texts['sheets'],
  lines: readonly FormLine[],
  headings: readonly string[],
  locale: Locale,
  texts: Texts,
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
    [{ ...TITLE, value: texts.titles[name] }],
    [{ value: texts.unit, fontStyle: 'italic', textColor: MUTED, height: ROW_HEIGHT }],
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

function guideSheet({ guide }: Texts) {
  const steps = Object.values(guide.steps).map((step, at): Row => [
    { value: `${at + 1}. ${step}`, wrap: true, height: 36, alignVertical: 'top' },
  ]);
  const data: Row[] = [
    [{ ...TITLE, value: guide.title }],
    [{ value: guide.subtitle, textColor: MUTED, height: 30, alignVertical: 'top' }],
    ...steps,
  ];
  return { sheet: guide.sheet, data, columns: [{ width: 100 }], showGridLines: false };
}

/** The Circular 200 statements to fill in for `years`, with a plan for the last of them and the next. */
export async function statementTemplate({
  locale,
  years,
}: {
  locale: Locale;
  years: readonly number[];
}): Promise<Uint8Array> {
  const texts = inLanguage(TEMPLATE_TEXTS, locale);
  const headings = years.map((year) => `${texts.year} ${year}`);
  const lastYear = Math.max(...years);
  const planHeadings = [lastYear, lastYear + 1].map((year) => `${texts.planned} ${year}`);
  const sheets = [
    guideSheet(texts),
    ...(['balance', 'income', 'indirect', 'direct'] as const).map((name) =>
      statementSheet(name, TT200[name].lines, headings, locale, texts),
    ),
    statementSheet('plan', PLAN_LINES, planHeadings, locale, texts),
  ];
  return new Uint8Array(await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer());
}
