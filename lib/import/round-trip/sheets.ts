import type { Decimal } from '../../core/decimal';
import type { StatementKind } from '../../core/statements/keys';
import type { MadeStatement, Random } from './company';

export type Value = string | number | null;
export type Sheet = Value[][];

const grouped = (amount: Decimal, separator: string) =>
  amount
    .abs()
    .toFixed()
    .replace(/\B(?=(\d{3})+$)/g, separator);
const signed = (separator: string, negative: (digits: string) => string) => (amount: Decimal) =>
  amount.isNeg() ? negative(grouped(amount, separator)) : grouped(amount, separator);

export const NUMBER_STYLES = {
  // A double cannot hold the largest amounts, so a sheet has them as text.
  numeric: (amount: Decimal) => (amount.abs().lt(1e15) ? amount.toNumber() : amount.toFixed()),
  points: signed('.', (digits) => `(${digits})`),
  commas: signed(',', (digits) => `-${digits}`),
  spaces: signed(' ', (digits) => `( ${digits})`),
  trailingMinus: signed('.', (digits) => `${digits}-`),
} satisfies Record<string, (amount: Decimal) => Value>;

export const UNITS = { '1': 'VND', '1000': 'nghìn đồng', '1000000': 'Triệu đồng' };

interface Dating {
  title: string;
  /** A heading, and the period that it stands for. */
  columns: [string, string][];
}

const YEARS: Dating = { title: '', columns: ['2023', '2024', '2025'].map((year) => [`Năm ${year}`, year]) };
const QUARTERS: Dating = {
  title: '',
  columns: [
    ['Q1/2025', '2025-Q1'],
    ['Q4/2024', '2024-Q4'],
  ],
};
const YEAR: Dating = {
  title: 'Năm 2025',
  columns: [
    ['Năm nay', '2025'],
    ['Năm trước', '2024'],
  ],
};
const TO_DATE: Dating['columns'] = [
  ['Lũy kế năm nay', '2026-H1'],
  ['Lũy kế năm trước', '2025-H1'],
];

export const DATINGS = {
  years: { balance: YEARS, income: YEARS, cashflow: YEARS },
  quarters: { balance: QUARTERS, income: QUARTERS, cashflow: QUARTERS },
  annual: {
    balance: {
      title: 'Tại ngày 31 tháng 12 năm 2025',
      columns: [
        ['Số đầu năm', '2024'],
        ['Số cuối năm', '2025'],
      ],
    },
    income: YEAR,
    cashflow: YEAR,
  },
  interim: {
    balance: {
      title: 'Tại ngày 30/06/2026',
      columns: [
        ['Số cuối quý', '2026-Q2'],
        ['01/01/2026', '2025'],
      ],
    },
    income: {
      title: 'Quý II năm 2026',
      columns: [['Quý này năm nay', '2026-Q2'], ['Quý này năm trước', '2025-Q2'], ...TO_DATE],
    },
    cashflow: { title: 'Quý II năm 2026', columns: TO_DATE },
  },
} satisfies Record<string, Record<StatementKind, Dating>>;

const TITLES = {
  balance: 'BẢNG CÂN ĐỐI KẾ TOÁN',
  income: 'BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH',
  cashflow: 'BÁO CÁO LƯU CHUYỂN TIỀN TỆ',
};

export const SHAPES = ['plain', 'paged', 'wrapped', 'periodsInRows'] as const;

export interface Look {
  shape: (typeof SHAPES)[number];
  dating: keyof typeof DATINGS;
  numbers: keyof typeof NUMBER_STYLES;
  unit: keyof typeof UNITS;
  language: 'vi' | 'en';
  hasCodes: boolean;
  hasNotes: boolean;
  hasNegativeExpenses: boolean;
}

const ROWS_OF_A_PAGE = 23;

function wrapped([label, ...rest]: Value[], random: Random): Sheet {
  const words = String(label).split(' ');
  if (words.length < 7) return [[label!, ...rest]];
  const pieces = [words.slice(0, 3), words.slice(3, 5), words.slice(5)].map((piece) => piece.join(' '));
  const figuresAt = random(pieces.length);
  return pieces.map((piece, at) => (at === figuresAt ? [piece, ...rest] : [piece]));
}

/** A statement as someone might lay it out. */
export function sheetOf({ form, lines, columns }: MadeStatement, look: Look, random: Random): Sheet {
  const { title, columns: dated } = DATINGS[look.dating][form.kind];
  const titles = [
    ['CÔNG TY TNHH GIẢ ĐỊNH'],
    [TITLES[form.kind]],
    [title],
    [`Đơn vị tính: ${UNITS[look.unit]}`],
  ];
  const figuresOf = (line: (typeof lines)[number]) => {
    const isTurned = look.hasNegativeExpenses && (line.sign === -1 || line.key === 'interestExpense');
    return columns.map((amounts) =>
      NUMBER_STYLES[look.numbers](amounts.get(line.code)!.times(isTurned ? -1 : 1)),
    );
  };
  const headings = dated.map(([heading]) => heading);

  if (look.shape === 'periodsInRows') {
    const figures = lines.map(figuresOf);
    return [
      ...titles,
      ['Mã CK', 'Kỳ báo cáo', ...lines.map(({ label }) => label[look.language])],
      ...headings.map((heading, at) => ['ABC', heading, ...figures.map((row) => row[at]!)]),
    ];
  }
  const row = (label: string, code: string, note: Value, figures: Value[]) => [
    label,
    ...(look.hasCodes ? [code] : []),
    ...(look.hasNotes ? [note, null] : []),
    ...figures,
  ];
  const header = row('Chỉ tiêu', 'Mã số', 'Thuyết minh', headings);
  const body = lines.flatMap((line, at) => {
    const note = [null, null, `V.${1 + random(20)}`, 1 + random(30)][random(4)]!;
    const cells = row(line.label[look.language], line.code, note, figuresOf(line));
    if (look.shape === 'paged' && at > 0 && at % ROWS_OF_A_PAGE === 0) {
      return [[at / ROWS_OF_A_PAGE], [`${TITLES[form.kind]} (tiếp theo)`], header, cells];
    }
    return look.shape === 'wrapped' ? wrapped(cells, random) : [cells];
  });
  return [...titles, header, ...body];
}

export const stacked = (sheets: readonly Sheet[]): Sheet => sheets.flatMap((sheet) => [...sheet, []]);

export function sideBySide(sheets: readonly Sheet[]): Sheet {
  const widths = sheets.map((sheet) => 1 + Math.max(...sheet.map((row) => row.length)));
  return Array.from({ length: Math.max(...sheets.map((sheet) => sheet.length)) }, (_, row) =>
    sheets.flatMap((sheet, at) =>
      Array.from({ length: widths[at]! }, (_, column) => sheet[row]?.[column] ?? null),
    ),
  );
}
