import { Decimal, sum } from '../../../core/decimal';
import { TT133, type Form } from '../../../core/statements/forms';
import { refuse } from '../../refusal';
import { storedNumber, type Sheets } from '../sheets';
import { openTaxReturn, type Elements, type TaxReturn } from './tax-return';

const FLOW_COLUMNS = { NamNay: 'Năm nay', NamTruoc: 'Năm trước' };
const BALANCE_COLUMNS = { SoCuoiNam: 'Số cuối năm', SoDauNam: 'Số đầu năm' };

function layoutOf(form: Form, { balancePath }: TaxReturn) {
  const flows = (sheet: string, title: string) => ({
    sheet,
    title,
    path: `PLuc/${sheet}`,
    columns: FLOW_COLUMNS,
  });
  if (form.kind === 'income') return flows('PL_KQHDSXKD', 'BÁO CÁO KẾT QUẢ HOẠT ĐỘNG KINH DOANH');
  if (form.id.endsWith('_direct')) return flows('PL_LCTTTT', 'BÁO CÁO LƯU CHUYỂN TIỀN TỆ (trực tiếp)');
  if (form.kind === 'cashflow') return flows('PL_LCTTGT', 'BÁO CÁO LƯU CHUYỂN TIỀN TỆ (gián tiếp)');
  const title = form.id.startsWith('tt200') ? 'BẢNG CÂN ĐỐI KẾ TOÁN' : 'BÁO CÁO TÌNH HÌNH TÀI CHÍNH';
  return { sheet: 'CTieuTKhaiChinh', title, path: balancePath, columns: BALANCE_COLUMNS };
}

/** HTKK fills in the opening and closing cash even for the method that the company did not use. */
const isCashBalance = (form: Form, name: string) => form.kind === 'cashflow' && /^ct(60|70)$/.test(name);

const EXPENSE_ACCOUNTS = { ct6421: 'Chi phí bán hàng', ct6422: 'Chi phí quản lý doanh nghiệp' };

/** Circular 133 has one line for both. The trial balance splits this year's, if its two accounts add up to the line. */
function expenseParts(elements: Elements): { label: string; amount: string }[] {
  const debits = elements.get('PLuc/PL_CDTK/SoPhatSinhTrongKy/No');
  const whole = elements.get('PLuc/PL_KQHDSXKD/NamNay')?.get('ct24') ?? '';
  const parts = Object.entries(EXPENSE_ACCOUNTS).map(([name, label]) => ({
    label,
    amount: debits?.get(name) ?? '0',
  }));
  const areFigures = [whole, ...parts.map(({ amount }) => amount)].every((text) =>
    /^-?\d+(\.\d+)?$/.test(text),
  );
  return areFigures && Number(whole) !== 0 && sum(parts.map(({ amount }) => new Decimal(amount))).eq(whole)
    ? parts
    : [];
}

/** Lays a statement out as its printed form, so that it is read and reviewed like any other. False if it is unused. */
function addStatement(form: Form, filed: TaxReturn, sheets: Sheets): boolean {
  const { elements, company, taxId, yearEnd } = filed;
  const { sheet, title, path, columns } = layoutOf(form, filed);
  const used = Object.entries(columns).flatMap(([element, heading]) => {
    const figures = new Map(
      [...(elements.get(`${path}/${element}`) ?? [])].filter(([name]) => /^ct\d/.test(name)),
    );
    const isUsed = [...figures].some(([name, text]) => Number(text) !== 0 && !isCashBalance(form, name));
    return isUsed ? [{ heading, figures }] : [];
  });
  if (used.length === 0) return false;

  sheets.open(sheet).filing = { family: form.family, taxId };
  let row = 0;
  const addRow = (texts: string[], amounts: string[] = []) => {
    texts.forEach((text, column) => sheets.add(row, column, { type: 'text', text }));
    amounts.forEach((amount, at) => sheets.add(row, texts.length + at, storedNumber(amount)));
    row++;
  };

  const dated =
    form.kind === 'balance' ? `Tại ngày ${yearEnd}` : `Cho năm tài chính kết thúc ngày ${yearEnd}`;
  for (const text of [company, taxId ? `Mã số thuế: ${taxId}` : '', title, dated, 'Đơn vị tính: đồng'])
    addRow([text]);
  addRow(['Chỉ tiêu', 'Mã số', ...used.map(({ heading }) => heading)]);
  const filedCodes = used.flatMap(({ figures }) => [...figures.keys()].map((name) => name.slice(2)));
  for (const code of new Set([...form.byCode.keys(), ...filedCodes])) {
    const amounts = used.map(({ figures }) => figures.get(`ct${code}`) ?? '');
    const label = form.byCode.get(code)?.label.vi;
    const isWorthKeeping = amounts.some((amount) => (label ? amount !== '' : Number(amount) !== 0));
    if (isWorthKeeping) addRow([label ?? `Chỉ tiêu mã ${code}`, code], amounts);
    if (form === TT133.income && code === '24') {
      for (const part of expenseParts(elements)) addRow([`Trong đó: ${part.label}`, ''], [part.amount]);
    }
  }
  return true;
}

/** The financial statements that HTKK exports for the tax office. */
export function readTaxFiling(xml: string, sheets: Sheets): void {
  const filed = openTaxReturn(xml, sheets);
  const added = filed.forms.filter((form) => addStatement(form, filed, sheets));
  if (added.length === 0) refuse('empty', { place: { file: sheets.file } });
}
