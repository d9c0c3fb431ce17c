import { FORM_SETS, type Form, type TemplateForm } from '../../../core/statements/forms';
import { foldToWords } from '../../../core/text';
import { refuse } from '../../refusal';
import { cleanText } from '../grid';
import type { Sheets } from '../sheets';
import { walkXml } from './walk';

/** The text of each element, by the path of its parent below `HSoKhaiThue`, and then by its name. */
export type Elements = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface TaxReturn {
  elements: Elements;
  forms: Form[];
  /** The path of the balance sheet's columns. */
  balancePath: string;
  company: string;
  taxId: string | null;
  /** The last day of the financial year, as dd/mm/yyyy. */
  yearEnd: string;
}

const MAIN = 'CTieuTKhaiChinh';
const RETURN = 'TTinChung/TTinTKhaiThue/TKhaiThue';
const TAXPAYER = 'TTinChung/TTinTKhaiThue/NNT';

const STATEMENT_RETURNS = new Map<string, readonly [TemplateForm, string]>([
  ['402', ['tt200', `${MAIN}/CDKT_HoatDongLienTuc`]],
  ['683', ['tt133a', MAIN]],
  ['684', ['tt133b', MAIN]],
  ['1281', ['tt99', `${MAIN}/BCTHTC_HoatDongLienTuc`]],
]);

const FILERS_NOT_COVERED = new Map([
  ['685', 'notGoingConcern'],
  ['686', 'micro'],
  ['1254', 'publicBody'],
]);

/** The same names recur with note references and with account numbers, so only a full path tells a figure. */
function elementsOf(xml: string, sheets: Sheets): Elements {
  const elements = new Map<string, Map<string, string>>();
  const path: string[] = [];
  let text = '';
  walkXml(sheets.file, xml, {
    open(name) {
      sheets.count(1);
      path.push(name.slice(0, 60));
      text = '';
    },
    text: (more) => void (text += more),
    close() {
      const name = path.pop()!;
      if (path[1] === 'HSoKhaiThue' && path.length < 8 && text.trim()) {
        const parent = path.slice(2).join('/');
        elements.set(parent, (elements.get(parent) ?? new Map()).set(name, cleanText(text)));
      }
      text = '';
    },
  });
  return elements;
}

function dateIn(text: string | undefined): Date | null {
  const written = text?.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
  const [, day, month, year] = (/^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(written ?? '') ?? []).map(Number);
  return year ? new Date(Date.UTC(year, month! - 1, day)) : null;
}

const written = (date: Date) => date.toISOString().slice(0, 10).split('-').reverse().join('/');

function yearEndOf(elements: Elements, { file, warn }: Sheets): string {
  const period = Object.fromEntries(elements.get(`${RETURN}/KyKKhaiThue`) ?? []);
  const { kieuKy: kind = 'Y', kyKKhai: year, kyKKhaiTuNgay: from, kyKKhaiDenNgay: to } = period;
  const [start, end] = [dateIn(from), dateIn(to ?? `31/12/${year}`)];
  const text = from && to ? `${from} – ${to}` : (year ?? '');
  const next = end && new Date(end.getTime() + 24 * 3600 * 1000);
  if (kind !== 'Y' || !end || next?.getUTCDate() !== 1)
    return refuse('taxPeriodUnclear', { place: { file }, values: { text } });
  next.setUTCFullYear(next.getUTCFullYear() - 1);
  if (start && start.getTime() !== next.getTime())
    warn('taxYearIrregular', { place: { file }, values: { text } });
  return written(end);
}

function refuseForeignCurrency(elements: Elements, file: string): void {
  for (const children of elements.values()) {
    const currency = children.get('donViTinh_ten') ?? children.get('donViTinh');
    const isDong = /^(vnd|dong|(dong )?viet ?nam( dong)?|vnd .*|.* vnd|\d*)$/.test(
      foldToWords(currency ?? ''),
    );
    if (!isDong) refuse('foreignCurrency', { place: { file }, values: { currency: currency! } });
  }
}

/** What a filing says of itself. Any return but a going concern's annual statements in dong is refused. */
export function openTaxReturn(xml: string, sheets: Sheets): TaxReturn {
  const elements = elementsOf(xml, sheets);
  const place = { file: sheets.file };
  const valueAt = (path: string, name: string) => elements.get(path)?.get(name) ?? '';

  const code = valueAt(RETURN, 'maTKhai') || refuse('damagedFile', { place });
  const isWindingUp = /^(true|1)$/i.test(valueAt(MAIN, 'hoatDongKhongLienTuc'));
  const filer = isWindingUp ? 'notGoingConcern' : FILERS_NOT_COVERED.get(code);
  if (filer) refuse('taxFormNotCovered', { place, values: { filer } });
  const [formSet, balancePath] =
    STATEMENT_RETURNS.get(code) ??
    refuse('otherTaxReturn', { place, values: { code, name: valueAt(RETURN, 'tenTKhai') } });
  refuseForeignCurrency(elements, sheets.file);

  return {
    elements,
    forms: FORM_SETS[formSet],
    // Early versions of a return have no element around the going concern's balance sheet.
    balancePath: elements.has(`${MAIN}/SoCuoiNam`) ? MAIN : balancePath,
    company: valueAt(TAXPAYER, 'tenNNT'),
    taxId: valueAt(TAXPAYER, 'mst').replace(/\D/g, '') || null,
    yearEnd: yearEndOf(elements, sheets),
  };
}
