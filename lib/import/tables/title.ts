import type { StatementKind } from '../../core/statements/keys';
import type { Origin, Scope } from '../../core/statements/statement';
import { foldText, foldToWords } from '../../core/text';
import type { Cell, Row } from '../read/grid';
import { parseHeading, type Heading } from './heading';
import type { PeriodWords } from './period-words';
import { unitStatedIn, type StatedUnit } from './unit-words';

/** What the rows above a table say about it. */
export interface Title {
  kind?: StatementKind;
  when?: PeriodWords;
  scenario?: Heading['scenario'];
  scope?: Scope;
  origin?: Origin;
  unit?: { stated: StatedUnit | 'unreadable'; cell: Cell };
  isIndirect?: boolean;
  /** From the title of the notes up to that of the next statement. */
  isNotes?: boolean;
}

const KINDS: readonly (readonly [StatementKind, RegExp])[] = [
  ['balance', /\b(can doi ke toan|tinh hinh tai chinh|b?cdkt|bcthtc|balance shee+t|financial position)\b/],
  [
    'income',
    /\b(ket qua (hoat dong )?(san xuat )?kinh doanh|(bc)?kq(hd)?(sx)?kd|income statement|statement of income|profit (and|or) loss)\b/,
  ],
  [
    'cashflow',
    /\b(luu chuyen tien t[ea](?! (rong|thuan|tu)\b)|(bc)?lctt|cash ?flows? statement|statement of cash flows?)\b|^cash ?flows?$/,
  ],
];

const NOTES_TITLE =
  /^(ban )?thuyet minh (bao cao tai chinh|bctc)( (hop nhat|rieng|tong hop|giua nien do|chon loc))*$/;

const PLAN_TITLE =
  /^(\w{1,3} )?(bang |bao cao )?(ke hoach|kh|du toan|ngan sach|budget|(business |annual |financial )?plan)\b/;
const FORECAST_TITLE =
  /^(\w{1,3} )?(bang |bao cao )?(du bao|du phong (bao cao|ket qua|tai chinh|bctc|kqkd|cdkt|lctt|bang)|forecast(s|ed)?|project(ions?|ed)|pro ?forma)\b/;

/** After a statement's name, or alone as a sheet's; elsewhere "dự phòng" is an allowance. */
const FORECAST_SUFFIX = /\b(du bao|du phong|du kien|forecast|projections?)$/;

function originIn(words: string): Origin | undefined {
  if (/\b(chua( duoc)?|truoc) kiem toan\b|\bunaudited\b/.test(words)) return undefined;
  if (/\b(da( duoc)?|sau|tai chinh|bctc) kiem toan\b|\baudited\b/.test(words)) return 'audited';
  if (/\b(nop|quyet toan) thue\b/.test(words)) return 'tax';
  return /\b(bao cao quan tri|noi bo|management accounts)\b/.test(words) ? 'management' : undefined;
}

/** Their dates are those of a regulation, a signature or a download, not of the statement. */
const OTHER_DATES =
  /\b(ban hanh|thong tu|quyet dinh|circular|lap|phe duyet|kem theo|ngay (in|xuat|tai|ky)|cap nhat|extract|export(ed)?|printed|updated)\b/;

export const isAboutAnotherDate = (row: Row): boolean => OTHER_DATES.test(foldToWords(row.cells[0]!.text));

export const kindNamedBy = (text: string): StatementKind | undefined => {
  const words = foldToWords(text);
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0];
};

function readTitleText(text: string): Title {
  const words = foldToWords(text);
  const kind = kindNamedBy(text);
  if (NOTES_TITLE.test(words)) return { isNotes: true };
  const heading = parseHeading(text);
  const isPlan = PLAN_TITLE.test(words) && !/\b(thuc hien|th|actuals?)\b/.test(words);
  const isForecast =
    FORECAST_TITLE.test(words) ||
    (FORECAST_SUFFIX.test(words) && (kind !== undefined || words === 'du phong'));
  const isTitle =
    kind !== undefined ||
    isPlan ||
    isForecast ||
    /^(bao cao (tai chinh|quan tri)|bctc|((un)?audited |consolidated |separate |interim )*financial statements)\b/.test(
      words,
    );
  const isBare = heading.isUnderstood && (heading.scenario ?? 'actual') === 'actual';
  if (/\bb ?0\d ?a? dn hn\b/.test(words)) return { scope: 'consolidated' };
  if (/\b(gian tiep|indirect)\b/.test(words) && !kind) return { isIndirect: true };
  if (!isTitle && !isBare) return {};
  return {
    kind,
    isNotes: kind ? false : undefined,
    when: Object.keys(heading.when).length > 0 && !OTHER_DATES.test(words) ? heading.when : undefined,
    scenario: isPlan ? 'plan' : isForecast ? 'forecast' : heading.scenario,
    scope: heading.scope,
    origin: originIn(words),
    isIndirect: /\b(gian tiep|indirect)\b/.test(words) || undefined,
  };
}

/** `later` wins, except for what it leaves unsaid. */
export function overlay(earlier: Title, later: Title): Title {
  const said = Object.entries(later).filter(([, value]) => value !== undefined);
  return { ...earlier, ...Object.fromEntries(said) };
}

/** A sheet's name is a weak title: "2025" or "Q1" there may be anything. */
export const titleOfSheet = (name: string | null): Title => {
  const { kind, scenario, scope, origin, isIndirect } = readTitleText(name ?? '');
  return { kind, scenario, scope, origin, isIndirect };
};

export function unitOfRows(rows: readonly Row[]): Title['unit'] {
  const found = rows.flatMap(({ cells }) =>
    cells.flatMap((cell, at) => {
      if (cell.type !== 'text') return [];
      const own = foldText(cell.text);
      // The unit may stand in the cell after its caption.
      const isCaption = /^(don vi( tinh)?|dvt|units?|currency|tien te) ?:?$/.test(own) && cells.length <= 4;
      const stated = unitStatedIn(isCaption ? `${own} ${foldText(cells[at + 1]?.text ?? '')}`.trim() : own);
      return stated && !(isCaption && stated === 'unreadable' && cells.length > 2) ? [{ stated, cell }] : [];
    }),
  );
  // "Tiền tệ: VND" names only the currency when another line gives the scale.
  const rank = ({ stated }: (typeof found)[number]) =>
    stated === 'unreadable' ? 1 : stated.currency ? 3 : stated.unit === '1' ? 0 : 2;
  return found.reduce<Title['unit']>(
    (best, each) => (best && rank(best) > rank(each) ? best : each),
    undefined,
  );
}

export function readTitle(rows: readonly Row[]): Title {
  const parts = rows
    .filter((row) => !isAboutAnotherDate(row))
    .flatMap(({ cells }) => {
      const texts = cells.map((cell) => cell.text);
      const whole = readTitleText(texts.join(' '));
      return cells.length > 1 && !whole.when ? texts.map(readTitleText) : [whole];
    });
  // What stands above a statement's name may be the signature date of the statement before.
  const nameAt = parts.findLastIndex((part) => part.kind);
  const dated = (from: number) => parts.slice(from).flatMap((part) => (part.when ? [part.when] : []));
  const below = dated(Math.max(0, nameAt));
  const isSignature = ({ end, after, quarter, months, isYearEnd }: PeriodWords) =>
    end !== undefined && (after ?? quarter ?? months ?? isYearEnd) === undefined;
  const whens = below.length > 0 ? below : dated(0).filter((when) => !isSignature(when));
  const when = whens.length > 0 ? whens.reduce((all, each) => ({ ...each, ...all })) : undefined;
  return { ...parts.reduce(overlay, {}), when };
}
