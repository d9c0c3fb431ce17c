import { foldText } from '../../core/text';
import { unitNamedBy } from '../tables/unit-words';

const ABBREVIATIONS: Record<string, string> = {
  bds: 'bat dong san',
  bdsdt: 'bat dong san dau tu',
  bh: 'ban hang',
  ccdv: 'cung cap dich vu',
  cd: 'co dong',
  cltg: 'chenh lech ty gia',
  cp: 'chi phi',
  csh: 'chu so huu',
  cty: 'cong ty',
  dn: 'doanh nghiep',
  dt: 'doanh thu',
  dtt: 'doanh thu thuan',
  dv: 'dich vu',
  gtcl: 'gia tri con lai',
  gtgt: 'gia tri gia tang',
  gvhb: 'gia von hang ban',
  hd: 'hoat dong',
  hddt: 'hoat dong dau tu',
  hdkd: 'hoat dong kinh doanh',
  hdtc: 'hoat dong tai chinh',
  htk: 'hang ton kho',
  kd: 'kinh doanh',
  lctt: 'luu chuyen tien thuan',
  ln: 'loi nhuan',
  lnst: 'loi nhuan sau thue',
  lntt: 'loi nhuan truoc thue',
  nsnn: 'ngan sach nha nuoc',
  qldn: 'quan ly doanh nghiep',
  sxkd: 'san xuat kinh doanh',
  tndn: 'thu nhap doanh nghiep',
  ts: 'tai san',
  tscd: 'tai san co dinh',
  tsdh: 'tai san dai han',
  tsnh: 'tai san ngan han',
  vcsh: 'von chu so huu',
  vld: 'von luu dong',
  xdcb: 'xay dung co ban',
  // One word, two spellings.
  ki: 'ky',
  li: 'ly',
  ti: 'ty',
  qui: 'quy',
  amortization: 'amortisation',
  stabilization: 'stabilisation',
  unrealized: 'unrealised',
};

const SMALL_WORDS = new Set('cac khoan va cua ve cho tu hoac o and of the from for to s'.split(' '));

/** Phrases that filers use interchangeably. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(trong do|(in )?which) /, ''],
  [/ trong do$/, ''],
  [/^tong cong /, 'tong '],
  [/\b(lo lai|lai lo|loi nhuan lo|lo loi nhuan|loi nhuan)\b/g, 'lai'],
  [/\bgiam tang\b|^thay doi(?= (phai t|hang ton|chi phi))/g, 'tang giam'],
  [/\b(trong|dau|cuoi) ky nam$/, '$1 ky'],
  [/\bluu chuyen thuan\b/, 'luu chuyen tien'],
  [/\blien ket( cong ty)? lien doanh\b|\blien doanh cong ty lien ket\b/g, 'lien doanh lien ket'],
  [/\bthieu so\b/g, 'khong kiem soat'],
  [/\bkhau hao luy ke\b/g, 'hao mon luy ke'],
  [/\bchi phi di vay\b/g, 'chi phi lai vay'],
  [/\bluu chuyen tien( te)?( thuan| rong)?\b/g, 'luu chuyen tien'],
  [/\bsan xuat kinh doanh$/g, 'kinh doanh'],
  [/\b(profit|gain|income) los(s|se)\b/g, '$1'],
];

const BRACKETED = /[([{][^()[\]{}]*[)\]}]/g;
const NUMBERING = /^(\d{1,3}|[a-e]|[ivxl]{1,4}|\d{1,2}[a-e])$/;

const isAside = (bracketed: string) =>
  /^.[\d\s+*=.,-]*.$|^.(ma so |ms )?\d+ ?=|^.(dong|vnd) ?\//.test(bracketed) ||
  // The abbreviation that an auditor's report defines.
  /^.["'“‘]\w+["'”’].$/.test(bracketed) ||
  // A vendor's remark on when or by which method a line applies, and a reference to a note.
  /^.((ap dung )?(tu|truoc|sau|from|before|after)( nam)? 201[45]|tt|gt|[ivx]+\.\d+).$/.test(bracketed) ||
  unitNamedBy(bracketed) !== null;

/** A label without its numbering, formula, unit, accents and small words: what two spellings of one line share. */
export function labelKey(label: string): string {
  const words = foldText(label)
    .replace(/^(cdkt|kqkd|lctt)\. ?/, '')
    .replace(/[([{]? ?\b\d{2,3}\)? ?=.*$/, '')
    .replace(/[[{][\d\s+()-]+[\]}]$/, '')
    .replace(BRACKETED, (bracketed) => (isAside(bracketed) ? ' ' : bracketed))
    .split(/[^a-z0-9%]+/)
    .filter((word) => word !== '');
  const start = words.findIndex((word) => !NUMBERING.test(word));
  const plain = words
    .slice(Math.max(0, start))
    .flatMap((word) => (Object.hasOwn(ABBREVIATIONS, word) ? ABBREVIATIONS[word]!.split(' ') : word))
    .filter((word) => !SMALL_WORDS.has(word))
    // No Vietnamese word ends in s, so this touches English plurals alone.
    .map((word) => word.replace(/ies$/, 'y').replace(/(?<=[a-z]{2}[^s])s$/, ''))
    .join(' ');
  return SYNONYMS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), plain);
}
