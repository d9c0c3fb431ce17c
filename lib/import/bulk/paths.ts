import { foldToWords } from '../../core/text';
import type { Identifiers } from '../company-tables/identifiers';
import { cleanText } from '../read/grid';
import { LONGEST_PATH } from './limits';

export const cleanPath = (path: string): string =>
  path
    .split(/[\\/]/)
    .map(cleanText)
    .filter((part) => !['', '.', '..'].includes(part))
    .join('/')
    .slice(-LONGEST_PATH)
    .toWellFormed() || 'file';

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** What macOS, Windows and Office leave beside a user's files. */
export const isLitter = (path: string): boolean =>
  /(^|\/)(__MACOSX\/|\.[^/]|~\$|(thumbs\.db|desktop\.ini)$)/i.test(path);

/** Words of a report's name that say nothing of whose it is. Many are tickers too: "cân" is CAN. */
const FILLER = new RegExp(
  `\\b(${[
    'bao cao|tai chinh|bang|can doi|ke toan|ket qua|hoat dong|kinh doanh|luu chuyen|tien te|hop nhat|rieng|kiem toan',
    'bctc|b?cdkt|kq(hd)?kd|lctt|nam|quy|thang|mst|ma so thue|moi|[qh]\\d|fy\\d*|\\d+|v\\d+|b0\\d\\w?|tt\\d+',
    'balance|sheet|income|cash|flows?|cashflow|financial|statements?|reports?|annual|quarterly|audited|consolidated',
    'bs|is|cf|pl|pnl|new|old|all|tmp|doc|final|copy|pdf|xml|csv|xlsx?|zip|vnd|usd|vas|ssi|cafef|vietcap|vietstock|vnstock',
  ].join('|')})\\b`,
  'g',
);

const TICKER_SET_APART = /^([A-Z][A-Z0-9]{2}) [-–] |[([]([A-Z][A-Z0-9]{2})[)\]]/;

/** A word of a company's name is no ticker, so a ticker counts only where it stands alone. */
function tickerNamedBy(stem: string): string | null {
  const apart = TICKER_SET_APART.exec(stem);
  const words = foldToWords(apart?.[1] ?? apart?.[2] ?? stem)
    .replace(FILLER, '')
    .trim()
    .toUpperCase();
  const isUnaccented = stem.toUpperCase().includes(words);
  return /^[A-Z][A-Z0-9]{2}$/.test(words) && isUnaccented ? words : null;
}

/** What the names on a path say of whose file it is: the file's own first, then each folder's outwards. */
export function identifiersOn(path: string): Identifiers[] {
  return path
    .split('/')
    .toReversed()
    .map((name) => {
      const stem = name.replace(/\.[a-z]\w{1,4}$/i, '');
      // Ten digits that start like a year are a time stamp.
      const [, company, branch = ''] =
        /(?<!\d)(?!20[12]\d[01]\d[0-3])(\d{10})(?:-?(\d{3}))?(?!\d)/.exec(stem) ?? [];
      return { taxId: company ? company + branch.replace('000', '') : null, ticker: tickerNamedBy(stem) };
    });
}
