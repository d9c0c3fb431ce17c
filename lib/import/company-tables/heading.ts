import { memoized } from '../../core/memo';
import type { StatementKind } from '../../core/statements/keys';
import { foldText, foldToWords } from '../../core/text';
import { labelKey } from '../lines/label';
import { meaningsLike } from '../lines/likeness';
import { meaningsOf, type Meaning } from '../lines/vocabulary';
import { parseHeading, type Heading } from '../tables/heading';
import { TAX_ID_CAPTION } from '../tables/identity';
import { unitStatedIn } from '../tables/unit-words';

/** Against folded words: the columns that describe a row, and hold no amounts. */
const CAPTIONS = {
  ticker: /^(ticker|symbol|stock (code|symbol)|cp|mck|ma( ck| cp| chung khoan| co phieu| niem yet)?)$/,
  taxId: TAX_ID_CAPTION,
  name: /^(ten|(ten )?(cong ty|doanh nghiep|dn|khach hang|to chuc)|ten don vi|(company|borrower|customer|organ) ?(name)?|name)$/,
  year: /^(year( ?report)?|(report|fiscal|financial) ?(year|date)|fy|nam( tai chinh| bao cao)?|date|ngay( bao cao)?|thoi gian)$/,
  quarter: /^(quy|quarter)$/,
  period: /^(length ?report|ky( bao cao)?|(report(ing)? ?)?period)$/,
  industry:
    /^((ten |nhom |phan )?nganh( nghe)?( kinh doanh| kinh te)?|linh vuc|(icb )?((sub|super) ?)?(sector|industry)|icb)( icb| name)?( (cap|level|l) ?\d| \d)?$/,
  audit: /^((trang thai|tinh trang) kiem toan|(da )?kiem toan|audit(ed| status)?)$/,
  scope: /^(loai (bao cao|bctc)|pham vi( bao cao)?|scope|(report|statement) type|consolidation)$/,
  unit: /^(dvt|don vi (tinh|tien te)|tien te|loai tien|units?|currency)$/,
  /** "Đơn vị" heads a company's name as often as a unit. */
  nameOrUnit: /^don vi$/,
  aside: /^(stt|tt|so tt|no|san( giao dich)?|exchange|ghi chu|notes?|dia chi|address)$/,
};

export type Caption = keyof typeof CAPTIONS;

/** What one cell over a column says: what the column holds, and then of when, whose and in what unit. */
export interface ColumnWords {
  label: string;
  caption?: Caption;
  meanings: readonly Meaning[];
  /** A vendor's prefix, such as `CĐKT.` */
  kind?: StatementKind;
  qualifiers: Heading;
}

const PREFIXES: Record<string, StatementKind> = { cdkt: 'balance', kqkd: 'income', lctt: 'cashflow' };

/** Without this, "Doanh thu hoạt động" would pass for "Doanh thu" with words that a heading may hold. */
const START_OF_QUALIFIERS =
  /^\W*($|\d|(q|h|fy) ?\d|cong ty me quy:|(hop nhat|rieng|don le|consolidated|separate|standalone|quy|nam|year|quarter|don vi|dvt|unit|in|t[yi]|trieu|tr|nghin|ngan|vnd|usd|eur|dong|billions?|millions?|thousands?|bn|mn|dau (nam|ky)|cuoi (nam|ky)|tai ngay|as (at|of)|ke hoach|kh|thuc hien|th|plan|budget|actual|uoc|du bao|forecast)\b)/;

/** Screeners write "Quý: Hàng năm Năm: 2024 Đơn vị: Tỷ VND". */
export const qualifiersIn = (text: string): Heading =>
  parseHeading(
    foldText(text)
      .replace(/\b(quy|quarter): (hang nam|ca nam|annual(ly)?|yearly|5)\b/, ' ')
      .replace(/\b(quy|quarter): q?(?=[1-4]\b)/, 'quy ')
      .replace(/\b(don vi( tinh)?|dvt|units?):/, ' ')
      .replace(/\b(nam|year):/, '$1 ')
      .replace(/[()[\]|]/g, ' ')
      .replace(/\s+/g, ' '),
  );

const captionOf = (label: string) =>
  (Object.keys(CAPTIONS) as Caption[]).find((caption) => CAPTIONS[caption].test(foldToWords(label)));

const LEADING_PERIOD = /^((?:FY ?|Năm |[QH]\d[ /-])?20\d\d)\b[ :.-]*(\p{L}.*)$/iu;
const MOST_WORDS = 60;

/** Every way to cut a text into a label and its qualifiers, the longest label first. */
function cutsOf(text: string): { label: string; qualifiers: Heading }[] {
  const spaced = text.replaceAll('_', ' ').replace(LEADING_PERIOD, '$2 $1');
  const ends = [...spaced.matchAll(/(?<=\S)(?=[ ([]|$)/g)].map(({ index }) => index).slice(0, MOST_WORDS);
  return ends.toReversed().flatMap((end) => {
    const [label, rest] = [spaced.slice(0, end), spaced.slice(end)];
    if (!START_OF_QUALIFIERS.test(foldText(rest)) || /%/.test(rest)) return [];
    const qualifiers = qualifiersIn(rest);
    return qualifiers.isUnderstood && !qualifiers.isComparison ? [{ label, qualifiers }] : [];
  });
}

/** A label's key ignores what stands in brackets, so a year left in there would be lost. */
const holdsAYear = (label: string) => /\b20\d\d\b/.test(label.replace(/ 201[45]\)/, ''));

function readColumnWords(text: string): ColumnWords | null {
  const cuts = cutsOf(text).filter(({ label }) => !holdsAYear(label));
  const kind = PREFIXES[/^(cdkt|kqkd|lctt)\./.exec(foldText(text))?.[1] ?? ''];
  for (const lookUp of [meaningsOf, meaningsLike]) {
    for (const cut of cuts) {
      const caption = captionOf(cut.label);
      if (caption) return { ...cut, caption, meanings: [] };
      const meanings = lookUp(cut.label);
      if (meanings.length === 0) continue;
      const { label, qualifiers } = cuts.findLast((each) => labelKey(each.label) === labelKey(cut.label))!;
      const inLabel = unitStatedIn(foldText(label));
      const unit = qualifiers.unit ?? (inLabel === 'unreadable' ? null : inLabel) ?? undefined;
      const plain = label.replace(/^(CĐKT|KQKD|LCTT)\. ?|[ ,:–-]+$/gi, '');
      return { label: plain, meanings, kind, qualifiers: { ...qualifiers, unit } };
    }
  }
  return null;
}

/** Null when the text names neither a line nor a caption. */
export const columnWordsOf = memoized(readColumnWords);
