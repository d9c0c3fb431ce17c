import { TT200 } from '../core/statements/forms';
import type { InputFile } from '../import/draft';
import type { Books } from './model';

export type HeadedBooks = readonly [heading: string, books: Partial<Books>];

const STATEMENTS = [
  ['balance', TT200.balance, 'BẢNG CÂN ĐỐI KẾ TOÁN'],
  ['income', TT200.income, 'BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH'],
  ['cashflow', TT200.indirect, 'BÁO CÁO LƯU CHUYỂN TIỀN TỆ (Theo phương pháp gián tiếp)'],
] as const;

const quoted = (field: string) => (field.includes(',') ? `"${field}"` : field);

/** With a byte-order mark, without which Excel shows Vietnamese as garbage. */
export function statementsCsv(name: string, company: string, columns: readonly HeadedBooks[]): InputFile {
  const rows = STATEMENTS.flatMap(([kind, form, title]) => {
    const present = columns.flatMap(([heading, books]) =>
      books[kind] ? [{ heading, amounts: books[kind] }] : [],
    );
    const lines = form.lines
      .filter(({ code }) => present.some(({ amounts }) => code in amounts))
      .map(({ code, label }) => [
        label.vi,
        code,
        ...present.map(({ amounts }) => amounts[code]?.toFixed() ?? ''),
      ]);
    return [[], [title], ['Chỉ tiêu', 'Mã số', ...present.map(({ heading }) => heading)], ...lines];
  });
  const text = [[company], ['Đơn vị tính: đồng'], ...rows]
    .map((row) => row.map(quoted).join(','))
    .join('\r\n');
  return { name, bytes: new TextEncoder().encode(`\uFEFF${text}\r\n`) };
}
